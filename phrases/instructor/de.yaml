# German, for instructors. ../en.yaml explains the syntax.
# A model made this translation, and no native speaker has checked it.

# ==== Pieces
quoted: „{text}“
either: "{others} oder {last}"
# A property or a task, as a spec writes it or in words.
keyword: "{keyword}"
keyword--page: "{words}"
did-you-mean: "{fault}; ist „{nearest}“ gemeint?"
did-you-mean-or: "{fault}; ist „{nearest}“ gemeint? Zur Wahl stehen {choices:30}."
no-such-key: unbekannter Schlüssel „{word:60}“
no-such-value: unbekannter Wert „{word:60}“
no-such-property: unbekannte Eigenschaft „{word:60}“
no-such-ready-spec: unbekannte fertige Vorgabe „{word:60}“
no-such-language: unbekannte Sprache „{word:60}“
no-such-trait: unbekanntes Merkmal „{word:60}“
no-such-step: unbekannte Teilaufgabe „{word:60}“
no-such-column: unbekannte Spalte „{word:60}“

# ==== What a step can be
task-title-grammar: Grammatik angeben
task-title-automaton: Automaten angeben
task-title-leftmost-derivation: Linksableitung
task-title-rightmost-derivation: Rechtsableitung
task-title-derivation: Beliebige Ableitung
task-title-tree: Ableitungsbaum
task-title-ambiguity: Mehrdeutigkeit zeigen
task-title-membership: Welche Wörter dazugehören
task-title-cyk: CYK-Tabelle
task-title-finite-automaton: Endlichen Automaten angeben
task-title-regex: Regulären Ausdruck angeben
task-title-subset-construction: Potenzmengenkonstruktion
task-title-epsilon-closures: ε-Hüllen
task-title-state-classes: Klassen äquivalenter Zustände
task-title-pair-table: Tabelle der Zustandspaare
task-title-first-follow: FIRST und FOLLOW
task-title-ll1-table: LL(1)-Tabelle
task-title-predictive-parse: Prädiktive Analyse
task-title-decide: Frage entscheiden
task-title-run: Lauf des Automaten
task-title-shift-reduce: Shift-Reduce-Analyse
task-title-evaluate: Spiegelungen auswerten
task-title-substitution: Substitutionslemma
task-title-middle-reversal: Mittlere Spiegelung
task-title-true-false: Wahr oder falsch
task-title-multiple-choice: Auswahlfrage
task-title-manual: Beweis oder Frage, die Sie selbst bewerten
question-title-unambiguous: Ist die Grammatik eindeutig?
question-title-ll1: Ist es eine LL(1)-Grammatik?
question-title-deterministic: Ist der Automat deterministisch?
question-title-empty: Ist die Sprache leer?
question-title-finite: Ist die Sprache endlich?
question-title-equivalent: Sind zwei reguläre Sprachen gleich?
ask-title-nullable: Die nullierbaren Nichtterminale
ask-title-generating: Die produktiven Nichtterminale
ask-title-reachable: Die erreichbaren Nichtterminale
ask-title-ordering: Die Reihenfolge der Nichtterminale

# ==== Specs
# YAML
bad-yaml: "dies ist kein gültiges YAML: {cause}"
yaml-too-deep: "dies ist kein gültiges YAML: Es ist zu tief verschachtelt"
yaml-advice-backslash: Setzen Sie Text mit Backslashs in einfache Anführungszeichen
yaml-advice-quote: Ein Anführungszeichen wird nicht geschlossen
yaml-advice-tabs: Rücken Sie mit Leerzeichen ein, nicht mit Tabulatoren
yaml-advice-colon: Setzen Sie Text, der einen Doppelpunkt enthält, in Anführungszeichen
yaml-brackets-too-deep: die Klammern sind zu tief verschachtelt
yaml-open-quote: dieses Anführungszeichen wird vor der Zeile „{text:40}“ nicht geschlossen
yaml-indented-less: diese Zeile ist weniger eingerückt als der erste Schlüssel; rücken Sie beide gleich ein
yaml-second-document: hier beginnt ein zweites YAML-Dokument; eine Datei darf nur eines enthalten
yaml-hash: "Für YAML beginnt mit diesem # ein Kommentar. Ist es ein Terminalsymbol, setzen Sie den Text in Anführungszeichen."
yaml-escape-in-formula: YAML hat den Backslash einer Formel als Steuerzeichen gelesen; setzen Sie den Text in einfache Anführungszeichen
# These three are a {place}.
yaml-file: die Datei
yaml-key: ein Schlüssel
yaml-item: jeder Eintrag in {place}
must-be-a-map: "{place} muss Schlüssel mit Werten in der Form „Schlüssel: Wert“ enthalten"
must-be-text: "{place} muss Text sein; setzen Sie ihn in Anführungszeichen, oder leiten Sie mehrere Zeilen mit | ein"
must-be-in-range: "{place} muss eine Zahl von {least} bis {most} sein"
must-be-whole: "{place} muss eine ganze Zahl sein"
key-twice: der Schlüssel „{key}“ kommt zweimal vor
# The sheet and its problems
format-too-new: Format {number} erfordert ein neueres cfgrade; dieses liest Format {limit}
generator-too-new: Generator {number} erfordert ein neueres cfgrade; dieses hat Generatoren bis {limit}
no-such-locale: die Sprache „{word:40}“ ist nicht eingebaut. Wählen Sie {choices}, oder geben Sie mit --locale eine Datei mit eigenen Texten an
no-such-locale--page: die Sprache „{word:40}“ ist nicht eingebaut. Wählen Sie {choices}
points-misplaced: „points“ gehört zu einer Teilaufgabe oder zu einer Aufgabe unter „problems“
key-of-a-problem: „{key}“ gehört zu einer Aufgabe unter „problems“, nicht daneben
key-of-the-sheet: „{key}“ gilt für das ganze Aufgabenblatt und gehört neben „problems“
problems-no-list: "„problems“ muss eine Liste mit Einträgen wie „- {from: cnf}“ sein"
too-many-problems: ein Aufgabenblatt hat höchstens {limit} Aufgaben mit zusammen {most} Teilaufgaben
sheet-as-problem: „{name}“ ist ein ganzes Aufgabenblatt und kann keine einzelne Aufgabe sein
no-points-to-scale: die Teilaufgaben haben keine Punkte, die sich umrechnen ließen
no-source: eine Aufgabe braucht genau einen der Schlüssel „grammar“, „automaton“, „regex“ und „generate“
several-sources: eine Aufgabe braucht genau einen der Schlüssel „grammar“, „automaton“ und „generate“, hat aber {keys}
key-without-language: eine Aufgabe mit „key“ braucht auch „language“
sealed-key-damaged: dieser Schlüssel ist beschädigt; exportieren Sie ihn erneut
key-too-short: der Schlüssel gibt nicht an, ob ein Wort dieser Länge in der Sprache liegt
only-a-spec: dies ist eine Vorgabe, die noch keine Grammatik hat; erzeugen Sie daraus Aufgaben mit „cfgrade generate“
only-a-spec--page: dies ist eine Vorgabe, die noch keine Grammatik hat; erzeugen Sie daraus Aufgaben unter „Stellen“
terminals-no-list: „terminals“ muss eine Liste wie [a, b] sein
terminals-unfit: Terminalsymbole müssen verschieden und nicht leer sein und die Grenzen einhalten
# Steps
no-steps: "eine Aufgabe braucht Teilaufgaben unter „steps“, etwa „- {id: G1, require: [gnf], points: 1}“"
no-steps--page: eine Aufgabe braucht mindestens eine Teilaufgabe unter „steps“
too-many-steps: eine Aufgabe hat höchstens {limit} Teilaufgaben
unfit-step-id: die Bezeichnung einer Teilaufgabe besteht aus höchstens 24 Buchstaben, Ziffern, - und _, da sie in Antworten als Überschrift dient
same-step-id: zwei Teilaufgaben heißen {id}; eine ohne Bezeichnung heißt nach ihrer Position G1, G2 und so weiter
id-in-earlier-problem: die Bezeichnung {id} gibt es schon in einer früheren Aufgabe, und der Text dieser Aufgabe nennt sie; benennen Sie die Teilaufgaben verschieden
id-becomes-a-label: "die Teilaufgabe {id} erhält die Bezeichnung {label}, aber der Text dieser Aufgabe nennt die alte; schreiben Sie dort {label}, oder behalten Sie die Bezeichnungen mit „labels: ids“"
rules-have-top-right: Regeln wie Zpa → ZAq haben die Kellerspitze immer rechts
all-weights-zero: mindestens ein Gewicht muss größer als 0 sein
task-has-no-properties: Eigenschaften hat nur eine Teilaufgabe, die eine Grammatik oder einen Automaten verlangt
only-for-automata: "„{property}“ ist eine Eigenschaft von Automaten; ergänzen Sie in dieser Teilaufgabe „task: automaton“"
takes-words: dieser Aufgabentyp erwartet eine Liste unter „words“
takes-no-word: dieser Aufgabentyp hat kein Wort
takes-no-words: dieser Aufgabentyp hat keine Liste von Wörtern
key-not-for-task: der Aufgabentyp {task} hat kein „{key}“
needs-a-text: eine Teilaufgabe, die Sie selbst bewerten, braucht einen „text“ mit dem Auftrag
rubric-no-mapping: ein Bewertungsschema hat bis zu {limit} Kriterien, jedes als Name, Doppelpunkt und Punkte
unfit-rubric-item: jedes Kriterium einer Teilaufgabe braucht einen eigenen, einzeiligen Namen
needs-right-and-wrong: hier fehlen die Listen „right“ und „wrong“ mit je mindestens einer Aussage
pool-too-small: es sollen {count} Aussagen gezeigt werden, aber die Listen reichen nur für {most}
statement-twice: diese Aussage steht doppelt da
statements-and-pool: „statements“ sind für alle gleich, daher kann „{key}“ nicht daneben stehen
statement-without-side: "jede der „statements“ braucht „right: true“ oder „right: false“"
one-right-option: eine Auswahlfrage braucht eine richtige und mindestens eine falsche Möglichkeit; für mehrere richtige gibt es den Typ true-false
key-of-a-question: „{key}“ gehört in jede der „questions“
needs-a-rule: das Substitutionslemma braucht die Regel („rule“), auf die es angewendet wird
rule-not-in-grammar: hier muss eine Regel der Grammatik oder ihre Nummer stehen
nothing-to-substitute: hier steht kein Nichtterminal, für das man einsetzen könnte
rule-is-drawn: in einer Vorgabe wird die Regel für jede Person ausgelost
substitution-adds-nothing: diese Substitution ergibt keine neue Regel
no-word-has-a-mark: kein Wort der Grammatik hat eine Marke ®
takes-no-verdict: dieser Aufgabentyp kann keine Entscheidung verlangen
word-is-drawn: "das Wort wählt der Generator für jede Person; schreiben Sie „word: drawn“"
words-are-drawn: die Wörter wählt der Generator für jede Person
words-no-list: „words“ muss eine Liste wie [ab, ba] sein
too-many-asked-words: eine Teilaufgabe hat höchstens {limit} Wörter
word-twice: dieses Wort kommt zweimal vor
word-past-limit: dieses Wort hat mehr als die erlaubten {limit} Terminalsymbole
letter-no-terminal: „{text}“ in diesem Wort ist kein Terminalsymbol der Aufgabe
decides-nothing: dieser Aufgabentyp entscheidet keine Eigenschaft; ist „require“ gemeint?
no-yes-to-cancel: nur beim Aufgabentyp „decide“ lässt sich ein Ja aufheben
needs-a-property: "der Aufgabentyp „{task}“ braucht den Schlüssel „property“: {choices}"
needs-a-word: der Aufgabentyp „{task}“ braucht ein Wort unter „word“
needs-words: der Aufgabentyp „{task}“ braucht Wörter unter „words“, etwa [ab, ba]
# These two are the {given} that a task needs.
a-grammar: eine Grammatik
an-automaton: einen Automaten
a-pushdown-automaton: einen Kellerautomaten
a-finite-automaton: einen endlichen Automaten
two-regular-languages: einen endlichen Automaten oder Ausdruck und einen weiteren unter „second“
second-is-not-regular: „second“ muss ein endlicher Automat oder ein regulärer Ausdruck sein
second-without-first: eine zweite Sprache gehört zu einem gegebenen „automaton“ oder „regex“; sonst werden beide ausgelost
operation-needs-regular: "„operation“ braucht einen endlichen Automaten oder einen Ausdruck auf dem Aufgabenblatt. Ein Kellerautomat kann nur geschnitten werden, mit „task: automaton“"
operation-needs-second: "„operation: {word}“ braucht einen weiteren endlichen Automaten oder Ausdruck unter „second“"
needs-most-states: "geben Sie der Teilaufgabe ihre Zahl, etwa „max-states: 4“"
needs-more-states: "ein solcher Automat braucht mindestens {count} Zustände"
needs-determinism: der gegebene Automat ist nicht deterministisch
states-for-pairs: "eine Paartabelle braucht 2 bis {limit} Zustände"
copy-is-right: "Teilaufgabe {id} verlangt nur, was gegeben ist; eine Abschrift bekommt also alle Punkte"
needs-a-given: der Aufgabentyp „{task}“ braucht {given} auf dem Aufgabenblatt
needs-a-given-or-of: der Aufgabentyp „{task}“ braucht {given} auf dem Aufgabenblatt, oder „of“ mit der Teilaufgabe, in der die Studierenden {given} angeben
of-unknown: „of“ muss eine frühere Teilaufgabe nennen, und keine heißt {id}
of-not-for-task: der Aufgabentyp „{task}“ bezieht sich auf keine Grammatik und keinen Automaten und hat daher kein „of“
of-another-kind: der Aufgabentyp „{task}“ braucht {given}, aber Teilaufgabe {id} verlangt etwas anderes
cannot-ask: Mengen oder eine Reihenfolge kann nur eine Teilaufgabe verlangen, die eine gegebene Grammatik umformt
solution-for-all: alle erhalten verschiedene Aufgaben, daher kann eine „solution“ nicht für alle passen; jede Ihrer Grammatiken unter „grammars“ kann eigene „solutions“ haben
# Steps that cannot be solved
unsolvable: "Teilaufgabe {id} ist nicht lösbar: {cause}"
too-long-to-parse: ihr Wort ist für die Analyse zu lang
word-not-generated: die Grammatik erzeugt das Wort nicht
word-not-accepted: der Automat akzeptiert das Wort nicht
word-outside-language: das Wort liegt nicht in der Sprache
word-only-by-marks: die Grammatik erzeugt das Wort nur mit einer Marke, und eine Ableitung wertet Marken nicht aus
derivation-past-limit: die Ableitung hat mehr als die erlaubten {limit} Schritte oder {most} Symbole in einer Satzform
too-many-rows: ihre Antwort hat {count} Zeilen; erlaubt sind höchstens {limit}
is-unambiguous: die Grammatik ist eindeutig
only-one-tree: das Wort hat nur einen Ableitungsbaum
no-ambiguous-word: es wurde kein Wort mit zwei Ableitungsbäumen gefunden
no-table-for-epsilon: das leere Wort hat keine CYK-Tabelle
cyk-past-limit: für eine CYK-Tabelle darf das Wort höchstens {limit} Terminalsymbole und die Grammatik höchstens {most} Regeln haben
not-ll1: "es ist keine LL(1)-Grammatik: In {cell} steht mehr als eine Regel"
no-sets-with-marks: eine Grammatik mit Marken hat keine FIRST- und FOLLOW-Mengen
sets-with-useless: die Lehrbücher definieren FIRST und FOLLOW verschieden, wenn ein Symbol nutzlos ist, wie hier {name}
undecided-with-marks: für eine Grammatik mit Marken wird dies nicht entschieden
undecidable-here: „{property}“ lässt sich hier weder beweisen noch widerlegen
undecidable-here--page: auf die Frage „{property}“ lässt sich hier keine der beiden Antworten beweisen
forms-clash: keine Grammatik für diese Sprache erfüllt zugleich „{first}“ und „{second}“
two-ways-of-accepting: kein Automat erfüllt zugleich „{first}“ und „{second}“. Verlangen Sie für Endzustand und leeren Keller zusammen nur „{both}“
source-must-require: Teilaufgabe {id} muss „{property}“ verlangen
# Worked solutions
unsolved: "Teilaufgabe {id} hat keine Musterlösung: {cause}"
source-unsolved: Teilaufgabe {id} hat keine Musterlösung, weil {source} keine hat
too-large-a-step: Teilaufgabe {id} ist zu groß, um sie zu lösen
too-large-to-solve: sie ist zu groß, um sie zu lösen
nothing-to-solve-from: diese Aufgabe hat weder Grammatik noch Automat, aus denen sie sich lösen ließe
own-solution-fails: die „solution“ von Teilaufgabe {id} erhält nicht die volle Punktzahl
graded-without-solution: "{cause}. Antworten werden dennoch bewertet; um sicherzugehen, dass es eine richtige gibt, geben Sie der Teilaufgabe eine „solution“"
solution-loses-points: die Lösung für {student} erhält in Teilaufgabe {id} nicht die volle Punktzahl, daher wurde nichts geschrieben
raise-the-budget: erhöhen Sie „budget“, oder senken Sie „min-length“
# Drawing
given-with-bank: „bank“ enthält Sprachen und widerspricht daher „given“
given-against-step: "„given: {given}“ widerspricht „task“ oder „ask“ in Teilaufgabe {id}"
key-is-for-drawing: „{key}“ dient dem Auslosen und widerspricht Ihrer eigenen Liste „{list}“
list-size: „{list}“ muss 1 bis {limit} Einträge haben
item-lacks-key: hier fehlt „{key}“
size-of-bank: „bank“ muss 1 bis {limit} Sprachen enthalten
language-undescribed: eine Sprache braucht für das Aufgabenblatt „set“ oder „words“
language-without-reference: eine Sprache braucht als Referenz „grammar“, „automaton“ oder „regex“
languages-need-terminals: "„languages“ und „terminals“ widersprechen sich: Diese Sprachen brauchen mehr Terminalsymbole"
in-language: "in der Sprache „{name}“: {cause}"
references-differ: ihre Grammatik und ihr Automat unterscheiden sich bei {word}
no-fitting-word: für Teilaufgabe {id} findet sich hier kein passendes Wort
traits-misplaced: "„traits“, „without“ und „substitution-depth“ gelten nur für „given: grammar“"
traits-with-task: "„traits“, „without“ und „substitution-depth“ gelten nur für „given: grammar“ und nicht mit dem Aufgabentyp „{task}“"
trait-ruled-out: "„traits“ und „without“ widersprechen sich: Beide nennen {name}"
implied-trait-ruled-out: "„traits“ und „without“ widersprechen sich: {name} erfordert {other}"
too-few-nonterminals: "„nonterminals“ und „{key}“ widersprechen sich: {count} ist zu wenig"
same-answer-for-all: Teilaufgabe {id} hätte für alle dieselbe Antwort; erlauben Sie mehr „nonterminals“ oder „terminals“, oder machen Sie daraus eine eigene Aufgabe
too-few-variants: diese Vorgabe hat nur etwa {count} verschiedene Varianten; erlauben Sie mehr „terminals“ oder „nonterminals“
no-variant: für {id} wurde keine Variante gefunden; lockern Sie „traits“, oder erhöhen Sie „max-rules“
no-variant-because: "für {id} wurde keine Variante gefunden: {cause}"
no-draft-will-do: "diese Vorgabe lässt sich mit „nonterminals: {count}“ nicht erfüllen. Jeder Versuch scheitert: {cause}"
no-regular-draft-will-do: "diese Spezifikation ist nicht erfüllbar. Kein Entwurf taugt: {cause}"
key-not-for-regular: "zu „given: {given}“ passt einer dieser Schlüssel nicht: „nonterminals“, „substitution-depth“, „accept“, „traits“, „without“"
regular-languages-need-terminals: diese Sprachen brauchen mindestens zwei Terminale, die Binärdarstellungen 0 und 1
# Its {cause}.
or-because: "{first}, oder {second}"
no-room-for-a-grammar: „nonterminals“ und „terminals“ lassen keinen Raum für eine gute Grammatik
draft-unnatural: das Ergebnis wirkt nicht wie von Hand geschrieben
draft-unlike-others: das Ergebnis gleicht den anderen Varianten nicht
draft-lacks-trait: „traits“ verlangt {name}
draft-has-trait: „without“ schließt {name} aus
draft-loses-trait: „traits“ verlangt {name}, was schon vor der zugehörigen Teilaufgabe verschwindet
draft-of-other-depth: „substitution-depth“ ist nicht erfüllt
draft-hides-a-mistake: Raten oder ein typischer Fehler käme durch
draft-past-rules: die Lösung ist länger als „max-rules“ ({limit})
draft-too-large: die Lösung ist länger als „max-rules“
draft-too-easy: Teilaufgabe {id} ist zu leicht
draft-without-work: „require“ in Teilaufgabe {id} lässt nichts zu tun übrig
draft-with-short-cut: „needs-method“ ist in Teilaufgabe {id} nicht erfüllt
draft-unsolvable: "„require“ lässt sich nicht erfüllen: {cause}"
draft-without-word: für Teilaufgabe {id} findet sich kein Wort passender Länge
# Warnings
the-step: Teilaufgabe {id}
the-step-on-line: Teilaufgabe {id} (Zeile {line})
needs-cnf: "{step} braucht die Chomsky-Normalform, in der die Grammatik nicht ist. Stellen Sie eine Teilaufgabe voran, die „{property}“ verlangt"
ordering-is-idle: "{step} verlangt eine Reihenfolge, aber die Grammatik hat keine Linksrekursion; daher ist jede Aufzählung ihrer Nichtterminale richtig"
seems-not-regular: "{step} verlangt „{property}“, aber die Sprache scheint nicht regulär zu sein. Dann ist keine Antwort richtig"
requires-nothing-new: "{step} verlangt nur, was die Grammatik schon erfüllt; eine Abschrift erhält also alle Punkte"
meaning-of-nothing: für {name} ist eine Bedeutung angegeben, aber es gibt kein solches Nichtterminal und keinen solchen Zustand
no-word-for-slot: Teilaufgabe {id} hat kein Wort, das sich für {word} einsetzen ließe
slot-in-only-one: die Sprache „{name}“ hat {slot} entweder nur in der Beschreibung oder nur in den Regeln
terminal-like-slot: die Sprache „{name}“ hat das Terminalsymbol {terminal}, das auch für einen ihrer Platzhalter eingesetzt werden kann
needs-no-reversal: "einige dieser Sprachen brauchen keine Spiegelung; um sie wegzulassen, ergänzen Sie unter „generate“ die Zeile „needs-method: true“"
formula-not-typeset: eine Formel mit {text} lässt sich nicht setzen und erscheint so, wie sie eingegeben wurde
uneven-variants: "die Varianten sind ungleich schwer: {spread}. Ergänzen Sie für einen neuen Kurs in der Vorgabe „generator: 2“"
uneven-problem: "die Varianten von Aufgabe {number} sind ungleich schwer: {spread}. Ergänzen Sie für einen neuen Kurs in der Vorgabe „generator: 2“"
work-in-range: nach dem Verfahren der Vorlesung erfordern sie {least} bis {most} Regeln
work-up-to-beyond: nach dem Verfahren der Vorlesung erfordern sie {least} bis über {most} Regeln
work-beyond: nach dem Verfahren der Vorlesung erfordern sie über {most} Regeln
guess-gets-far: in Teilaufgabe {id} kann man mit Raten oder einem typischen Fehler weit kommen, da zu wenige Varianten das ausschließen. Erlauben Sie mehr „nonterminals“ oder „terminals“
guess-gets-far-in-own: in Teilaufgabe {id} kann man mit Raten oder einem typischen Fehler weit kommen, da die Antwort zu {source} nicht dafür ausgelost wird. Um das zu verhindern, machen Sie daraus eine eigene Aufgabe
yes-pays: "wer immer mit Ja antwortet, erhält {percent} % der Punkte für {steps}. Fragen Sie in einem neuen Kurs mit „wrong-yes-cancels: true“ nach mindestens vier Grammatiken, wie die fertige Vorgabe decide-several, oder losen Sie ohne diesen Schlüssel eine einzige mit „generator: 2“ aus"
yes-pays--page: "wer immer mit Ja antwortet, erhält {percent} % der Punkte für {steps}. Fragen Sie in einem neuen Kurs mit „wrong-yes-cancels: true“ nach mindestens vier Grammatiken, wie die fertige Vorgabe „Welche Grammatiken haben die LL(1)-Eigenschaft?“, oder losen Sie ohne diesen Schlüssel eine einzige mit „generator: 2“ aus"
true-pays: wer in {id} jede Aussage wahr nennt, erhält {percent} % der Punkte; ergänzen Sie falsche, oder zeigen Sie weniger
false-pays: wer in {id} jede Aussage falsch nennt, erhält {percent} % der Punkte; ergänzen Sie wahre, oder zeigen Sie weniger
platform-cannot-score: im Ergebnis der Plattform fehlen die Punkte für {ids}; die ganze Bewertung erhalten Sie aus den heruntergeladenen Antworten

# ==== The self-test
selftest-solutions: "Lösungen: {count} bewertet, {proved} als richtig bewiesen, {rejected} abgelehnt."
selftest-slips: "Kleine Fehler: {caught} erkannt, {harmless} als harmlos bewiesen, {open} offen, {passed} zu Unrecht anerkannt. Das längste nötige Gegenbeispiel hat {length} {length|Terminalsymbol|Terminalsymbole}."
selftest-left-out: Die Antwort ist so lang, dass {count} weitere nicht ausprobiert wurden.
selftest-unsolved: "Nicht getestete Teilaufgaben; geben Sie ihnen eine „solution“:"
selftest-rejected: "Richtige Antworten, die Punkte verloren haben:"
selftest-passed: "Falsche Antworten, die anerkannt werden:"
selftest-undecided: "Änderungen, die weder als falsch noch als harmlos erwiesen sind (sie können durchaus richtig sein):"
selftest-sound: In der Bewertung wurde kein Mangel gefunden.
selftest-unsound: Die Bewertung ist nicht zuverlässig; ein höheres „budget“ oder „min-length“ kann helfen.
too-large-for-slips: die Lösung ist zu groß, um darin jeden kleinen Fehler auszuprobieren
variant: Variante {id}
lost-points: die Antwort hat Punkte verloren
slip-dropped: "{text} weggelassen"
slip-changed: "{text} als {other} geschrieben"
slip-of-a-line: eine Zeile weggelassen oder vertauscht
slip-of-a-symbol: "{text} bei Byte {place} als „{other}“ geschrieben"

# ==== Files and folders
unknown-encoding: unbekannte Zeichenkodierung „{word:60}“; verwenden Sie einen Namen wie windows-1250, iso-8859-2, koi8-r, gbk, shift_jis oder utf-16le
no-such-path: diesen Ordner oder diese Datei gibt es nicht
cannot-write: "diese Datei lässt sich nicht schreiben: {cause}"
folder-in-use: hier arbeitet gerade ein anderes cfgrade; versuchen Sie es erneut, wenn es fertig ist
folder-just-made: ein anderes cfgrade hat diesen Ordner soeben angelegt; versuchen Sie es erneut
run-interrupted: der letzte Lauf in diesen Ordner wurde abgebrochen, daher passen seine Dateien nicht zusammen. Führen Sie jenen Befehl erneut aus
run-interrupted--page: das Schreiben wurde abgebrochen, daher passen diese Dateien nicht zusammen. Erzeugen Sie sie erneut
foreign-file-in-the-way: cfgrade hat diese Datei nicht geschrieben und ersetzt sie nicht. Verschieben Sie sie, oder wählen Sie ein anderes --out
foreign-file-in-the-way--page: cfgrade hat diese Datei nicht geschrieben und ersetzt sie nicht. Nehmen Sie sie heraus, und öffnen Sie den Rest erneut
edited-files-kept: von Ihnen bearbeitete Dateien wurden ersetzt; Ihre Fassungen bleiben als {names:4} erhalten
zip-damaged: dieses ZIP-Archiv ist beschädigt
zip-too-large: das ZIP-Archiv enthält mehr als {limit} MiB
zip-lacks: in diesem ZIP-Archiv fehlt {name}
path-leads-out: ihr Pfad führt aus dem Archiv hinaus
holds-none: hier fehlt {names}
holds-several: dies enthält {names:4}; nehmen Sie nur einen dieser Ordner
archive-not-written: "ein Archiv lässt sich nicht schreiben: {cause}"
archive-too-large: dieses Archiv wäre größer als die erlaubten {limit} MiB
no-such-templates: diesen Ordner mit Vorlagen gibt es nicht
no-template-in-folder: dieser Ordner enthält keine Vorlage; „cfgrade new --templates DIR“ schreibt alle
no-template-in-folder--page: dieser Ordner enthält keine Vorlage
bad-template: "dies ist keine gültige Mustache-Vorlage: {cause}"

# ==== Rosters and other tables
no-table-file: eine Tabelle muss eine CSV-Datei oder eine Arbeitsmappe (.xlsx, .ods) ohne Passwort sein; speichern Sie sie in einem dieser Formate
workbook-too-large: eine Arbeitsmappe darf höchstens {count} Zellen mit {limit} MiB Text haben
open-quote-in-table: hier wird ein Anführungszeichen geöffnet und nie geschlossen
wrong-header: "die Kopfzeile muss lauten: {text}"
try-another-encoding: Falls Namen entstellt sind, verwenden Sie --encoding.
try-another-encoding--page: Falls Namen entstellt sind, wählen Sie eine andere „Zeichenkodierung“.
roster-empty: unter der Kopfzeile steht niemand
no-id-column: keine Spalte heißt „id“ oder „email“
no-column-called: keine Spalte heißt „{name}“
first-row-has: die erste Zeile enthält {headers}
name-the-id-column: Nennen Sie die Spalte der Matrikelnummern mit --id-column
name-the-id-column--page: Nennen Sie die richtige Spalte unter „Spalte der Matrikelnummern“
row-without-id: in dieser Zeile fehlt die Matrikelnummer; ergänzen Sie sie, oder entfernen Sie die Zeile
id-twice: die Matrikelnummer „{id}“ steht in Zeile {first} und nochmals in Zeile {line}
unfit-id: diese Matrikelnummer ist zu lang oder enthält Steuerzeichen
id-rounded: eine Tabellenkalkulation hat die Matrikelnummer zu {id} gerundet; formatieren Sie die Spalte als Text, und exportieren Sie erneut
roster-row-too-wide: diese Zeile hat mehr Zellen als die Kopfzeile; setzen Sie eine Zelle, die das Trennzeichen enthält, in Anführungszeichen
no-such-id: niemand hat die Matrikelnummer „{id}“
no-such-number: niemand hat die Matrikelnummer „{id}“; hat eine Tabellenkalkulation führende Nullen entfernt?
columns-taken: "Teilnehmerliste: {uses}."
columns-taken-on-sheet: "Teilnehmerliste im Tabellenblatt „{name}“: {uses}."
columns-unused: "Nicht verwendet: {columns:8}."
field-from: "{field} aus {columns}"
field-from-either: "{field} aus {first}, sonst aus {second}"
roster-field-id: Matrikelnummer
roster-field-name: Name
roster-field-group: Gruppe
roster-field-email: E-Mail-Adresse
roster-field-login: Anmeldename
roster-field-platform-id: Nutzernummer der Plattform
roster-field-github: GitHub-Konto
roster-field-participant: Teilnehmernummer
roster-field-team: Team

# ==== Classes
needs-a-seed: ein neuer Kurs braucht --seed. Halten Sie den Startwert vor den Studierenden geheim
needs-a-seed--page: ein neuer Kurs braucht einen Startwert. Halten Sie ihn vor den Studierenden geheim
zip-exists: dieses ZIP-Archiv gibt es schon. Mit --update fügen Sie seinem Kurs Studierende hinzu
class-exists: diesen Kurs gibt es schon. Mit --update fügen Sie Studierende hinzu, mit --force ersetzen Sie ihn
exists-as-no-class: dies gibt es schon, und es ist kein erzeugter Kurs; wählen Sie ein anderes --out
another-seed: dieser Kurs wurde mit einem anderen --seed erzeugt; lassen Sie die Option weg
another-spec: dieser Kurs wurde aus einer anderen Vorgabe erzeugt; verwenden Sie seine spec.yaml, damit Neue dieselbe Aufgabenstellung erhalten
student-without-group: "„variants: per-group“ braucht eine Teilnehmerliste, in der alle eine Gruppe haben, und {id} hat keine"
record-against-spec: die class.json dieses Kurses passt nicht zu seiner Vorgabe
class-too-new: dieser Kurs wurde mit einem neueren cfgrade erzeugt
class-damaged: "seine class.json ist beschädigt: {cause}"
class-lacks: in diesem Kurs fehlt {name}
folder-is-no-class: dieser Ordner enthält weder die roster.csv eines erzeugten Kurses noch eine exercise.yaml
say-whose: dies ist ein Kurs; geben Sie mit --student an, wessen Aufgabe gemeint ist
not-on-roster: in der Teilnehmerliste steht niemand als {names}
fits-several: dies passt auf {ids}, die verschiedene Aufgaben haben
sheets-will-differ: die neuen Aufgabenblätter werden anders aussehen als {file}. Stammt es aus einer früheren Version, ist das harmlos. Wurde es mit --templates erzeugt, geben Sie diese erneut an
sheets-will-differ--page: die neuen Aufgabenblätter werden anders aussehen als die früheren. Stammen diese aus einer früheren Version, ist das harmlos
sheets-changed: die Aufgabenblätter für {ids:4} haben sich geändert oder sind entfallen; die ausgeteilten gelten also nicht mehr. --update fügt Nachzügler hinzu und ändert kein Blatt
letters-beyond-pdflatex: pdflatex fehlen Buchstaben in den Namen von {ids:4}; es gibt sie bestenfalls in lateinischer Umschrift wieder. Verwenden Sie lualatex, oder drucken Sie sheets.html

# ==== Exports
program-not-static: dieses cfgrade ist nicht statisch gebunden und startet auf der Plattform womöglich nicht; geben Sie mit --program ein statisches an
program-not-static--page: dieses cfgrade ist nicht statisch gebunden und startet auf der Plattform womöglich nicht; wählen Sie das aus dem .tar.gz-Archiv
known-by-email: Gradescope erkennt Studierende an der E-Mail-Adresse, die in roster.csv für {ids:3} fehlt; stattdessen wird die Matrikelnummer verwendet
known-by-github: Classroom 50 erkennt Studierende am GitHub-Konto, das in roster.csv für {ids:3} fehlt; stattdessen wird die Matrikelnummer verwendet
known-by-account: VPL erkennt Studierende an der E-Mail-Adresse oder der Nutzernummer in Moodle, die in roster.csv für {ids:3} fehlt; stattdessen wird die Matrikelnummer verwendet
known-alike: zwei Personen der Teilnehmerliste heißen dort {id}
readable-only-for-page: --feedback readable vergibt keine Punkte und eignet sich daher nur für „export page“
readable-only-for-page--page: nur die Seite für Studierende kann zeigen, wie eine Antwort gelesen wird, ohne Punkte zu vergeben
no-page-beside: bei diesem cfgrade fehlt die Seite für Studierende; führen Sie in seinem Quellverzeichnis ci/web aus, oder installieren Sie eines seiner Pakete
shell-damaged: die Seite {name} ist beschädigt; führen Sie ci/web erneut aus
secrets-in-the-page: die Seite enthält {name} vollständig, samt eigenen Grammatiken und Lösungen
ids-too-alike: die Seite kann die Matrikelnummer {id} nicht von einer anderen unterscheiden, die nur in Großschreibung oder führenden Nullen abweicht
no-login-for-scorm: Moodle nennt dem Paket nur den Anmeldenamen, und der fehlt in der Teilnehmerliste für {ids:3}. Ist er nicht die Matrikelnummer oder E-Mail-Adresse, fragt die Seite nach einer von beiden
sheets-need-worksheet: Moodle stellt Dateien nach seinen Teilnehmernummern zu; geben Sie die Bewertungstabelle der Aufgabe mit --moodle an
sheets-need-worksheet--page: Moodle stellt Dateien nach seinen Teilnehmernummern zu; wählen Sie die Bewertungstabelle der Aufgabe aus
sheets-for-teams: in dieser Aufgabe geben Teams gemeinsam ab, und Moodle stellt Dateien dann nach Nummern zu, die in der Bewertungstabelle fehlen. Verteilen Sie die Aufgabenblätter über eine andere Aufgabe ohne Gruppenabgabe
sheet-for-all: haben alle dieselbe Aufgabe, hängen Sie das Aufgabenblatt direkt in Moodle an
worksheet-anonymous: die Bewertung ist anonym, daher sagt diese Bewertungstabelle nicht, wer wer ist. Erzeugen Sie den Kurs mit ihr als Teilnehmerliste
nobody-in-worksheet: niemand aus dem Kurs steht mit E-Mail-Adresse, Matrikelnummer oder Namen in dieser Bewertungstabelle
sheets-without-row: in der Bewertungstabelle gehört keine Zeile sicher zu {ids}, daher fehlen deren Aufgabenblätter im ZIP-Archiv
rows-without-sheet: in Moodle {names|erhält|erhalten} {names} kein Aufgabenblatt. Fügen Sie Nachzügler mit „generate --update“ hinzu
rows-without-sheet--page: in Moodle {names|erhält|erhalten} {names} kein Aufgabenblatt. Fügen Sie Nachzügler unter „Die Studierenden“ hinzu

# ==== Grading a class
# The submissions
no-download: dies ist weder ein Ordner noch ein vollständiges ZIP-Archiv noch Moodles Bericht zu einem SCORM-Paket
download-damaged: das Archiv ist nach {count} {count|Datei|Dateien} beschädigt. Laden Sie es erneut herunter
nothing-handed-in: hier hat niemand etwas abgegeben
several-worksheets: "{names} sind alles Bewertungstabellen. Legen Sie nur die neueste ab"
several-downloads: "{names} sind alles Downloads. Legen Sie sie einzeln ab, den ältesten zuerst"
not-among-submissions: diese Datei ist nicht unter den Abgaben
report-without-emails: dieser Bericht zeigt keine E-Mail-Adressen, daher lassen sich Gleichnamige nicht unterscheiden. Bitten Sie die Moodle-Administration, sie für Lehrende anzuzeigen
report-without-scores: diese Person hat mehrere Versuche, und keine Spalte heißt „Score“. Laden Sie den Bericht auf Englisch herunter
report-without-answers: dieser Bericht enthält Punkte, aber keine Antworten. Laden Sie den Interaktionsbericht („Interactions report“) mit der Zusammenfassung der Antworten („Summary of responses“) herunter. Pakete aus Versionen vor cfgrade 1.2.0 senden keine Antworten
class-has-a-roster: ein erzeugter Kurs hat seine eigene Teilnehmerliste, daher gilt --roster hier nicht
class-has-a-roster--page: ein erzeugter Kurs hat seine eigene Teilnehmerliste und nimmt keine andere
roster-not-used: die Bewertung ist anonym, daher wird die Teilnehmerliste nicht verwendet, und es gelten die Teilnehmernummern
download-anonymous: die Bewertung ist anonym, daher sagt der Download nicht, wem welche Datei gehört. Decken Sie in Moodle die Identitäten auf, und laden Sie Abgaben und Bewertungstabelle erneut herunter
# Earlier runs
grades-too-new: diese Bewertungen stammen von einem neueren cfgrade; verwenden Sie dieses
record-damaged: diese Aufzeichnung des letzten Laufs ist beschädigt. Löschen Sie sie, und geben Sie alle Abgaben an
imports-damaged: diese Aufzeichnung der Importe ist beschädigt. Löschen Sie sie
no-copy-kept: von {names:4} ließ sich keine Kopie aufbewahren; behalten Sie daher diesen Download
another-homework: dieser Ordner enthielt die Bewertungen einer anderen Hausaufgabe, auf die sich die Änderungen beziehen. Geben Sie jeder ihren eigenen Ordner
another-homework--page: die früheren Bewertungen gehören zu einer anderen Hausaufgabe, auf die sich die Änderungen beziehen. Führen Sie die Bewertungen jeder Hausaufgabe getrennt
answers-gone: im früheren Lauf gab es eine Antwort von {ids}, in diesem nicht. Um sie zu behalten, geben Sie alle Abgaben an
answers-gone--page: im früheren Lauf gab es eine Antwort von {ids}, in diesem nicht. Um sie zu behalten, legen Sie alle Abgaben ab
import-not-updated: "{name} stammt aus einem früheren Lauf und wurde nicht aktualisiert"
# The instructor's decisions
unfit-points: die Punkte müssen eine nicht negative Zahl, „first reading“ oder „other reading“ sein
reading-without-step: nennen Sie die Teilaufgabe, für die diese Lesart gilt
mark-twice: Zeile {line} legt diese Bewertung schon fest
total-and-steps: legen Sie für {id} entweder die Gesamtpunktzahl oder einzelne Teilaufgaben fest
marks-row-too-wide: diese Zeile hat mehr Zellen als die Kopfzeile; setzen Sie eine Zahl oder einen Kommentar mit Komma in Anführungszeichen
comma-in-points: "{file}:{line}: {whole},{fraction} wurde als Punktzahl gelesen, nicht als Punkte und Kommentar"
comma-in-points--page: "overrides.csv:{line}: {whole},{fraction} wurde als Punktzahl gelesen, nicht als Punkte und Kommentar"
for-student: "bei {id}: {cause}"
points-above-maximum: hier {most|ist|sind} höchstens {most} {most|Punkt|Punkte} möglich
items-without-step: Kriterien brauchen eine Teilaufgabe und die Punkte, von denen sie ausgehen
no-such-item: das Bewertungsschema von {id} hat kein Kriterium „{word:60}“
unfit-points-of-item: ein Kriterium braucht die Punkte, die es gibt, oder mit Minus die, die es abzieht
too-many-items: eine Teilaufgabe hat höchstens {limit} Kriterien
rubric-of-no-step: "{file} enthält Kriterien für {id}, aber diese Teilaufgabe gibt es hier nicht"
rubric-of-no-step--page: "rubric.csv enthält Kriterien für {id}, aber diese Teilaufgabe gibt es hier nicht"
item-like-another: "„{word:80}“ ist ein neues Kriterium; um „{text:80}“ zu ändern, schreiben Sie es genau so"
unfit-points-of-step: „{text:20}“ kann nicht die Punktzahl für {id} sein
column-twice: für {id} gibt es zwei Spalten
column-of-no-step: in {file} gehört die Spalte „{text:40}“ zu keiner Teilaufgabe, ihre Zahlen wurden nicht gezählt
column-of-no-step--page: in points.csv gehört die Spalte „{text:40}“ zu keiner Teilaufgabe, ihre Zahlen wurden nicht gezählt
points-overruled: "einige Punkte in {file} zählen nicht, weil overrides.csv andere festlegt: {ids}"
points-overruled--page: "einige Punkte in points.csv zählen nicht, weil overrides.csv andere festlegt: {ids}"
steps-to-mark: "Noch zu bewerten: {ids}."
answers-to-mark: Zu {id} {count|ist|sind} noch {count} {count|Antwort|Antworten} zu bewerten.
row-without-file: diese Zeile nennt keine Datei
name-with-separator: setzen Sie einen Namen, der das Trennzeichen enthält, in Anführungszeichen
several-of-this-name: mehrere Dateien heißen so; schreiben Sie {names}
assigned-but-absent: "diese Dateien sind von Hand zugeordnet, aber nicht unter den Abgaben: {names:4}"
mended-copy-of-nobody: niemand hat diese Matrikelnummer; eine nachgebesserte Kopie heißt wie der Bericht, etwa {name}
two-mended-copies: auch {name} ist eine nachgebesserte Kopie für diese Person; entfernen Sie eine von beiden
mended-copy-blank: diese nachgebesserte Kopie enthält keine Antwort; tragen Sie eine ein, oder entfernen Sie die Kopie
decisions-stale: Ihre Entscheidungen zu {ids} galten einer früheren Fassung der Antwort oder der Aufgabe, und kein Import enthält diese Bewertungen. Ändern oder entfernen Sie die Entscheidungen, oder nennen Sie die Matrikelnummern bei --confirm
decisions-stale--page: Ihre Entscheidungen zu {ids} galten einer früheren Fassung der Antwort oder der Aufgabe, und kein Import enthält diese Bewertungen. Bestätigen oder widerrufen Sie die Entscheidungen unter „Prüfen“
# Why a person should look at an answer
in-step: "In {id}: {finding:300}"
solves-variant-of: Diese Antwort löst die Variante von {id}.
opened-variant-of: Diese Person hat im Kurs die Variante von {id} geöffnet.
rival-files: Mehrere Dateien kommen als Antwort infrage; bewertet wurde {name:100}.
file-in-doubt: "Es ist unsicher, ob die Datei {name:100} zu dieser Person gehört: {cause}."
is-a-draft: Es ist ein Entwurf, der in Moodle nicht abgegeben wurde.
came-after-decision: Nach Ihrer Entscheidung {names|kam|kamen} noch {names:3} hinzu.
your-copy-is-blank: Ihre nachgebesserte Kopie enthält keine Antwort.
stale-exercise: "{decision} galt einer anderen Fassung der Aufgabe."
stale-answer: "{decision} galt einer anderen Antwort."
stale-before-answer: "{decision} ist älter als diese Antwort."
stale-maximum: "{decision} galt für die Höchstpunktzahl {before}; jetzt beträgt sie {now}."
stale-unknown-maximum: "{decision} galt für eine andere Höchstpunktzahl; jetzt beträgt sie {now}."
stale-points: "{decision} passt nicht: {cause}."
stale-step: "{decision} passt nicht: {cause}"
# Their {decision}.
your-mended-copy: Ihre nachgebesserte Kopie
your-total: Ihre Bewertung mit {points} {points|Punkt|Punkten}
your-mark: Ihre Bewertung von {id} mit {points} {points|Punkt|Punkten}
your-mark-by-rubric: Ihre Bewertung von {id} nach Kriterien
your-first-reading: Ihre Wahl der ersten Lesart von {id}
your-other-reading: Ihre Wahl der anderen Lesart von {id}
# Why a file was not graded, or may be somebody else's. Each follows the file's name and a colon. The record of a run stores these keys.
candidates: "{ids:4}"
file-hidden: es ist eine versteckte oder temporäre Datei
file-blank: sie ist nicht ausgefüllt
file-without-answer: sie enthält keine Antwort
file-no-better: bewertet wurde eine andere Datei, und diese brächte nicht mehr Punkte
file-for-the-marker: sie kann die Antwort zu einer Teilaufgabe enthalten, die Sie selbst bewerten
file-a-rival: auch sie könnte die Antwort sein
file-needs-a-person: auch sie muss von Hand geprüft werden
file-not-chosen: Sie haben eine andere Datei gewählt
file-set-aside: Sie haben sie beiseitegelegt
file-came-later: sie kam nach Ihrer Entscheidung
file-came-again: sie kam erneut als {name}
file-grading-failed: die Bewertung ist fehlgeschlagen
file-of-nobody: sie passt zu niemandem
file-doubted-earlier: sie war schon in einem früheren Lauf zweifelhaft
file-not-the-decided: es ist nicht die gleichnamige Datei, über die Sie zuvor entschieden haben
file-in-unknown-folder: sie liegt in einem Ordner, der zu niemandem passt
file-folder-against-name: ihr Ordner passt zu einer Person, ihr Name zu einer anderen
file-number-against-name: die Nummer gehört zu einer Person, der Name zu einer anderen
file-id-against-name: sie trägt die Matrikelnummer einer Person und den Namen einer anderen
file-id-or-name: ihr Name ist die Matrikelnummer einer Person und der Name einer anderen
file-number-only: die Nummer passt, der Name nicht. Ist es der eines Teams, ergänzen Sie in der Teilnehmerliste eine Spalte „team“
file-participant-only: nur die Teilnehmernummer passt, und sie ist keine Matrikelnummer. Geben Sie die Bewertungstabelle mit --moodle an
file-participant-only--page: nur die Teilnehmernummer passt, und sie ist keine Matrikelnummer. Legen Sie die Bewertungstabelle ab
file-user-id-only: nur die Nutzernummer passt. Stammen die Nummern der Teilnehmerliste aus Canvas, tragen Sie sie auch in eine Spalte „canvas id“ ein
file-name-partly: nur ein Teil des Namens passt
file-name-shared: der Name passt zu mehreren Personen
file-of-namesakes: mehrere Personen dieses Namens haben abgegeben
file-email-shared: die Teilnehmerliste nennt diese E-Mail-Adresse für mehrere Personen
file-number-shared: die Teilnehmerliste nennt diese Nummer für mehrere Personen
file-login-shared: ihr Name ist die Matrikelnummer oder der Anmeldename mehrerer Personen
file-several-ids: sie trägt die Matrikelnummern mehrerer Personen
file-other-email: der Name passt, die E-Mail-Adresse nicht
file-other-number: der Name passt, aber die Nummer gehört jemand anderem
file-other-id: sie trägt den Namen dieser Person, aber eine andere Matrikelnummer
file-other-name: sie trägt die Matrikelnummer dieser Person, aber einen anderen Namen
file-id-by-chance: die Matrikelnummer in ihrem Namen könnte etwas anderes bedeuten
file-like-a-group: sie heißt wie eine Gruppe, vielleicht zufällig
file-team-or-student: sie könnte zu einem Team oder zu einer anderen Person gehören
file-of-mixed-team: sie gehört zu einem Team, dessen Mitglieder verschiedene Aufgaben haben

# ==== Moodle and Canvas
bad-column-setting: --moodle-columns erwartet Angaben wie grade=Nota, nicht „{text}“
bad-column-setting--page: „Spaltenköpfe in anderer Sprache“ erwartet Angaben wie grade=Nota, nicht „{text}“
worksheet-empty: diese Bewertungstabelle ist leer
worksheet-lacks-column: diese Bewertungstabelle hat keine Spalte „{name}“, sondern {headers:12}. Nennen Sie sie mit --moodle-columns {role}=SPALTENKOPF
worksheet-lacks-column--page: diese Bewertungstabelle hat keine Spalte „{name}“, sondern {headers:12}. Nennen Sie sie unter „Spaltenköpfe in anderer Sprache“ als {role}=SPALTENKOPF
maximum-not-positive: die Bestwertung muss eine Zahl über 0 sein
worksheet-of-another: die Bewertungstabelle enthält keine der Teilnehmernummern des Downloads; sie gehört also zu einer anderen Aufgabe und sagt nichts über Entwürfe und Verspätungen
worksheet-older: die Bewertungstabelle ist älter als die Abgabe von {names:3}. Sie zeigt Entwürfe und Verspätungen nicht, und Moodle kann Zeilen des Imports stillschweigend überspringen. Laden Sie die Tabelle erneut herunter
download-older: die Bewertungstabelle zeigt eine Abgabe von {names:3}, die im Download fehlt. Ist dieser älter, laden Sie die Abgaben erneut herunter
worksheet-left-out: ein früherer Lauf hatte Moodles Bewertungstabelle. Ohne sie werden Entwürfe bewertet, Verspätungen nicht vermerkt und Gleichnamige und Teams womöglich nicht gefunden. Geben Sie sie mit --moodle an
worksheet-left-out--page: ein früherer Lauf hatte Moodles Bewertungstabelle. Ohne sie werden Entwürfe bewertet, Verspätungen nicht vermerkt und Gleichnamige und Teams womöglich nicht gefunden. Legen Sie sie hier ab
upload-marks: Laden Sie in Moodle moodle.csv ({count} {count|Person|Personen}) als Bewertungstabelle hoch.
upload-with-reports: Laden Sie in Moodle zuerst moodle.csv ({count} {count|Person|Personen}) als Bewertungstabelle hoch und danach moodle-reports.zip als Feedbackdateien.
moodle-skips: Moodle überspringt alle, die dort nach dem Herunterladen der Bewertungstabelle geöffnet, bewertet oder mit einer Feedbackdatei versehen wurden.
upload-replaces: Das Hochladen ersetzt die Bewertungen von {grades:20}.
both-grades: "{id} ({theirs} in Moodle, {ours} hier)"
marked-by-hand: moodle.csv lässt {grades:20} aus, da sonst von Hand eingetragene Bewertungen ersetzt würden. Um eine zu behalten, setzen Sie hier dieselben Punkte; um sie zu ersetzen, nennen Sie die Matrikelnummer bei --moodle-overwrite
marked-by-hand--page: moodle.csv lässt {grades:20} aus, da sonst von Hand eingetragene Bewertungen ersetzt würden. Um eine zu behalten, setzen Sie hier dieselben Punkte; sonst wählen Sie „In Moodle von Hand Eingetragenes ersetzen“
commented-by-hand: moodle.csv lässt {ids} aus, da sonst in Moodle geschriebene Kommentare ersetzt würden. Laden Sie auch moodle-grades-only.csv hoch, das nur diese Bewertungen enthält, und korrigieren Sie Punktzahlen, die in jenen Kommentaren stehen
corrections-skipped: falls Sie schon eine frühere moodle.csv hochgeladen haben, überspringt Moodle die neuen Bewertungen von {ids} stillschweigend. Laden Sie die Bewertungstabelle erneut herunter, und bewerten Sie damit
dates-unreadable: Moodle kann Datumsangaben dieser Sprache nicht wieder einlesen und überspringt Zeilen von moodle.csv, wenn Sie das Aktualisieren später geänderter Datensätze nicht erlauben („Allow updating records that have been modified more recently in Moodle“)
no-date-column: die Datumsangaben der Bewertungstabelle stehen in einer unbekannten Spalte, daher kann Moodle Zeilen von moodle.csv überspringen, wenn Sie das Aktualisieren später geänderter Datensätze nicht erlauben („Allow updating records that have been modified more recently in Moodle“)
grades-locked: die Bewertungen von {ids} sind in Moodle gesperrt oder überschrieben, daher überspringt es sie in moodle.csv
marks-without-row: in moodle.csv {ids|fehlt|fehlen} {ids}, da sich keine Zeile der Bewertungstabelle sicher zuordnen lässt
no-team-report: moodle-reports.zip enthält keinen Bericht für {ids}. Moodle gibt einem ganzen Team eine Datei; dazu muss das Team abgegeben haben, und alle Mitglieder müssen in diesem Lauf denselben Bericht erhalten
graded-on-a-scale: diese Aufgabe wird mit einer Skala bewertet, die keine Punkte annimmt; daher enthält moodle.csv keine neuen Bewertungen. Stellen Sie auf Punkte um, oder tragen Sie die Bewertungen von Hand ein
no-maximum-column: die Bewertungstabelle zeigt keine Bestwertung, daher sind die Punkte in moodle.csv nicht umgerechnet; mit --moodle-columns lässt sich diese Spalte nennen
no-maximum-column--page: die Bewertungstabelle zeigt keine Bestwertung, daher sind die Punkte in moodle.csv nicht umgerechnet; unter „Spaltenköpfe in anderer Sprache“ lässt sich diese Spalte nennen
no-feedback-column: die Bewertungstabelle hat keine Spalte für Feedback-Kommentare, daher enthält moodle.csv keine
unfit-canvas-points: --canvas-points erwartet eine Zahl über 0
unfit-canvas-points--page: „Punkte in Canvas“ erwartet eine Zahl über 0
canvas-unscaled: canvas.csv geht von der Höchstpunktzahl {most} aus. Hat die Aufgabe in Canvas eine andere, geben Sie --canvas-points an
canvas-unscaled--page: canvas.csv geht von der Höchstpunktzahl {most} aus. Hat die Aufgabe in Canvas eine andere, tragen Sie sie unter „Punkte in Canvas“ ein

# ==== The overview of a class
overview: Kursübersicht
overview-summary: "{count} {count|Person|Personen}: {counts}."
count-graded: "{count} bewertet"
count-review: "{count} zu prüfen"
count-unreadable: "{count} nicht lesbar"
count-missing: "{count} ohne Antwort"
status-graded: bewertet
status-review: zu prüfen
status-unreadable: nicht lesbar
status-missing: fehlt
bare-score: "{score}"
score-with-status: "{score} ({status})"
mean: "{score} von {most}"
band: "{least}–{most} %"
band-full: 100 %
overview-answers: Von Hand zu prüfende Antworten
overview-files: Von Hand zu prüfende Dateien
overview-changes: In diesem Lauf geänderte Bewertungen
overview-late: Verspätete Abgaben
overview-scores: Punkte der bewerteten Antworten
overview-steps: Ergebnisse nach Teilaufgaben
overview-mistakes: Häufigste Fehler
overview-students: Alle Studierenden
overview-other-files: Weitere nicht bewertete Dateien
overview-none: Keine.
how-to-override: Legen Sie Punkte oder eine Lesart mit einer Zeile in `overrides.csv` fest, oder legen Sie eine nachgebesserte Kopie in `mended/` ab, und starten Sie cfgrade erneut. Mit `--confirm` und einer Matrikelnummer gelten Ihre früheren Entscheidungen für das, was Sie hier sehen.
overview-marking: Korrektur von Hand
how-to-mark: Bewerten Sie sie auf der Seite für Lehrende, mit Zeilen in `overrides.csv` oder mit Punkten in `points.csv`, und starten Sie cfgrade erneut.
how-to-assign: Ordnen Sie eine Datei mit einer Zeile in `senders.csv` einer Person zu, und starten Sie cfgrade erneut.
head-id: Matrikelnummer
head-name: Name
head-status: Status
head-why: Grund
head-file: Datei
head-student: Person
head-students: Studierende
head-before: Vorher
head-now: Jetzt
head-lateness: Laut Moodle
head-score: Punkte
head-step: Teilaufgabe
head-mean: Mittelwert
head-right: Richtig
head-partly: Teilweise
head-wrong: Falsch
head-not-graded: Nicht bewertet
head-mistake: Fehler
head-example: Beispiel
head-report: Im Bericht steht
# The kinds of mistakes
another-fault: ein anderer Fehler bei „{name}“
fault-language: falsche Sprache, ohne typischen Fehler
fault-syntax: nicht lesbare Antwort
fault-lost-epsilon: leeres Wort verloren
fault-nullable-combination: Kombination nullierbarer Symbole vergessen
fault-useless-order: nutzlose Symbole in falscher Reihenfolge eliminiert
fault-recursion-beta: A → β vergessen
fault-recursion-alpha: A' → α vergessen
fault-recursion-tail: A → βA' oder A' → αA' vergessen
fault-substitution: Alternative beim Einsetzen ausgelassen
fault-unit-chain: Folge von Kettenregeln nicht bis zum Ende verfolgt
fault-conventions: andere Akzeptanzart oder umgedrehter Keller
fault-cancelled: richtiges Ja durch ein falsches aufgehoben
fault-pasted: endgültige Grammatik unter jeder Überschrift
fault-helper-rules: Hilfsregel wie Xa → a vergessen
fault-rule-to-blame: kleiner Fehler in einer Regel
fault-rules-fall-short: fehlende Regel
fault-never-finish: Nichtterminal, aus dem sich kein Terminalwort ableiten lässt
fault-move-to-blame: kleiner Fehler in einem Übergang
fault-moves-fall-short: fehlender Übergang
fault-finals-to-blame: falsche Endzustände
fault-closure-forgotten: ε-Hülle vergessen
fault-sink-forgotten: Fangzustand vergessen
fault-complement-of-nondeterministic: Endzustände in einem nichtdeterministischen Automaten vertauscht
fault-states-differ: nicht äquivalente Zustände verschmolzen
fault-states-equivalent: äquivalente Zustände nicht verschmolzen
fault-regex-part: ein Fehler in einem Teil des Ausdrucks
fault-grammar-extra-word: überzählige Wörter, nicht durch einen kleinen Fehler
fault-grammar-missing-word: fehlende Wörter, nicht durch einen kleinen Fehler
fault-start-on-right-side: S → ε mit S auf einer rechten Seite
fault-unit-rule: verbliebene Kettenregel
fault-too-long-for-cnf: rechte Seite mit mehr als zwei Symbolen in der Chomsky-Normalform
fault-terminal-not-alone: Terminalsymbol neben einem anderen Symbol in der Chomsky-Normalform
fault-no-leading-terminal: rechte Seite, die nicht mit einem Terminalsymbol beginnt
fault-inner-terminal: Terminalsymbol nach dem ersten Symbol in der Greibach-Normalform
fault-inner-nonterminal: Nichtterminal vor dem Ende einer rechtslinearen Regel
fault-epsilon-rule: verbliebene ε-Regel
fault-useless-without-rule: verbliebenes nicht produktives Symbol
fault-unreachable: verbliebenes unerreichbares Symbol
fault-cycle: verbliebener Zyklus
fault-left-recursion: verbliebene Linksrekursion
fault-common-prefix: verbliebenes gemeinsames Präfix
fault-ll1-conflict: verbliebener LL(1)-Konflikt
fault-two-trees: Wort mit zwei Ableitungsbäumen
fault-rival-moves: zwei konkurrierende Übergänge
fault-other-acceptance: andere als die verlangte Akzeptanzart
fault-cell-has-stranger: überzähliges Nichtterminal in einer CYK-Zelle
fault-cell-incomplete: fehlendes Nichtterminal in einer CYK-Zelle
fault-set-left-out: FIRST- oder FOLLOW-Menge ausgelassen
fault-set-lacks-a-member: fehlendes Element einer FIRST- oder FOLLOW-Menge
fault-stranger-in-first: überzähliges Symbol in einer FIRST-Menge
fault-epsilon-in-first: ε in FIRST eines nicht nullierbaren Nichtterminals
fault-stranger-in-follow: überzähliges Symbol in einer FOLLOW-Menge
fault-epsilon-in-follow: ε in einer FOLLOW-Menge
fault-cell-by-first: Regel fehlt unter einem Terminalsymbol ihrer FIRST-Menge
fault-cell-by-follow: nullierbare Regel fehlt unter einem Symbol aus FOLLOW
fault-cell-lacks-a-rule: Regel fehlt in der LL(1)-Tabelle
fault-cell-has-rule-outside-first: Regel unter einem Terminalsymbol außerhalb ihrer FIRST-Menge
fault-cell-has-rule-outside-follow: nullierbare Regel unter einem Symbol außerhalb von FOLLOW
fault-column-for-epsilon: Spalte für ε in der LL(1)-Tabelle
fault-step-not-leftmost: Schritt, der nicht zu einer Linksableitung passt
fault-step-not-rightmost: Schritt, der nicht zu einer Rechtsableitung passt
fault-step-by-no-rule: Regel, die es in der Grammatik nicht gibt
fault-derivation-unfinished: Ableitung, Baum, Ablaufprotokoll oder Lauf unvollendet
fault-derivation-goes-astray: Ableitung oder Baum eines anderen Wortes
fault-derivations-alike: zweimal derselbe Baum
fault-row-shows-other-state: Zeile mit falschem Keller oder falscher Eingabe
fault-row-impossible: falsche Aktion des Parsers
fault-word-is-a-member: Wort der Sprache abgelehnt
fault-word-is-no-member: Wort außerhalb der Sprache angenommen
fault-verdict-should-be-yes: Nein statt Ja
fault-verdict-should-be-no: Ja statt Nein
fault-evidence-missing: Nein ohne Beleg
fault-cell-has-no-conflict: Konflikt für eine konfliktfreie Zelle behauptet
fault-ordering-contradicted: Reihenfolge, der die Regeln widersprechen
fault-stranger-in-set-nullable: Nichtterminal fälschlich nullierbar genannt
fault-incomplete-set-nullable: nullierbares Nichtterminal übersehen
fault-stranger-in-set-generating: Nichtterminal fälschlich produktiv genannt
fault-incomplete-set-generating: produktives Nichtterminal übersehen
fault-stranger-in-set-reachable: Nichtterminal fälschlich erreichbar genannt
fault-incomplete-set-reachable: erreichbares Nichtterminal übersehen
