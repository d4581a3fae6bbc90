# German. en.yaml explains the syntax.
# A model made this translation, and no native speaker has checked it.

# ==== The language
locale-code: de
locale-name: Deutsch
# As LaTeX's package babel calls it.
locale-babel: ngerman
locale-decimal-sign: ","

# ==== Sheets and worked solutions
and: und
nothing: nichts Neues
point: "{number} Punkt"
# For any number but 1.
points: "{number} Punkte"
label-name: Name
label-id: Matrikelnummer
label-group: Gruppe
label-untitled: Übungsaufgabe
label-problem: Aufgabe {number}
label-problem-with-title: "Aufgabe {number}: {title}"
label-tasks: Aufgabenstellung
label-conventions: Konventionen
label-answer: Hinweise zur Schreibweise
label-solution: Lösung
label-solution--untitled: Lösung der Übungsaufgabe
label-why: Begründung
label-result: Ergebnis
label-model-answer: Musterantwort
label-rubric: Bewertungsschema
label-variant: Variante
label-total: Summe
label-spare-page: Diese Seite ist frei. Wenn Sie hier eine Antwort fortsetzen, geben Sie an, welche.
label-key: Lösungsschlüssel
key-notice: Eine Grammatik, ein Automat, eine Ableitung oder ein Beweis kann anders aussehen und dennoch richtig sein.
bare-number: "{number}"
own-text: "{text}"

given-grammar: "Gegeben sei die Grammatik G = ({nonterminals}, {terminals}, P, {start}), wobei P aus den folgenden Regeln besteht:"
given-automaton: "Gegeben sei der folgende Kellerautomat M mit dem Eingabealphabet {terminals}:"
given-finite-automaton: "Sei {language} die Sprache dieses endlichen Automaten {name} über dem Alphabet {terminals}:"
given-regex: "Sei {language} die Sprache des regulären Ausdrucks {regex} über dem Alphabet {terminals}."
given-language-of-automaton: Sei L die Sprache von M.
finite-tuple: "{name} = ({states}, {terminals}, δ, {start}, {finals})"
automaton-tuple: M = ({states}, {terminals}, {stack}, δ, {start}, {bottom}, {finals})
automaton-tuple-without-bottom: M = ({states}, {terminals}, {stack}, δ, {start}, {finals})
diagram-legend: An jeder Kante steht, was der Übergang liest, was er vom Keller nimmt und, nach dem Schrägstrich, was er auf den Keller legt.
diagram-joins-chains: Eine Kante, die mehrere Eingabesymbole liest, steht für eine Kette nummerierter Zustände.
automaton-accepts: Wörter werden {way}.
automaton-flips: M darf seinen Keller höchstens {count}-mal umkehren.
given-language: "Über dem Alphabet {terminals} sei L die folgende Sprache: {language}."
given-set: Über dem Alphabet {terminals} sei L = {language}.
given-language-alone: "Es sei L die folgende Sprache: {language}."
given-set-alone: Es sei L = {language}.
sample-words: L enthält zum Beispiel {words}.
sample-words-and-miss: L enthält zum Beispiel {words}, nicht aber {word}.
the-language: die Sprache L
language-of-grammar: die Sprache von G
language-of-automaton: die Sprache von M
language-by-complement: das Komplement von L
language-by-reversal: die Spiegelung von L
language-by-star: die Kleenesche Hülle von L
language-by-intersection: den Schnitt von L und K
language-by-union: die Vereinigung von L und K
language-by-difference: die Differenz von L und K
language-by-concatenation: die Konkatenation LK

task-grammar: Geben Sie eine Grammatik für {language} an.
task-grammar-with: Geben Sie für {language} eine Grammatik an, die {properties}.
task-grammar-with--given: Geben Sie eine zu {name} äquivalente Grammatik an, die {properties}.
task-automaton: Geben Sie einen Kellerautomaten für {language} an.
task-automaton-with: Geben Sie für {language} einen Kellerautomaten an, der {properties}.
task-automaton-with--given: Geben Sie einen zu {name} äquivalenten Kellerautomaten an, der {properties}.
task-leftmost-derivation: Geben Sie eine Linksableitung des Wortes {word} an.
task-rightmost-derivation: Geben Sie eine Rechtsableitung des Wortes {word} an.
task-ambiguity: "Zeigen Sie, dass G mehrdeutig ist: Geben Sie für ein Wort zwei verschiedene Linksableitungen oder zwei verschiedene Ableitungsbäume an."
task-cyk: Füllen Sie die CYK-Tabelle für das Wort {word} aus.
task-cyk-with-verdict: "Füllen Sie die CYK-Tabelle für das Wort {word} aus. Geben Sie außerdem mit einer Zeile `in der Sprache: ja` oder `in der Sprache: nein` an, ob {language} dieses Wort enthält."
task-cyk-with-verdict--paper: Füllen Sie die CYK-Tabelle für das Wort {word} aus, und geben Sie an, ob {language} dieses Wort enthält.
task-derivation: Geben Sie eine Ableitung des Wortes {word} an. Es muss keine Linksableitung sein.
task-tree: Geben Sie einen Ableitungsbaum für das Wort {word} an.
task-ambiguity-of-word: "Zeigen Sie, dass G mehrdeutig ist: Geben Sie für das Wort {word} zwei verschiedene Linksableitungen oder zwei verschiedene Ableitungsbäume an."
task-membership: "Geben Sie für jedes der folgenden Wörter an, ob {language} es enthält: {word}."
word: "{word}"
the-word-is: Das Wort lautet {word}.
the-words-are: Die Wörter lauten {word}.
task-first-follow: Geben Sie für jedes Nichtterminal die FIRST-Menge und die FOLLOW-Menge an.
task-ll1-table: Geben Sie die LL(1)-Tabelle an. Tragen Sie bei einem Konflikt alle Regeln der Zelle ein.
task-predictive-parse: Geben Sie das Ablaufprotokoll des prädiktiven Parsers für das Wort {word} an.
task-run: Geben Sie einen akzeptierenden Lauf von M auf dem Wort {word} an.
task-shift-reduce: Geben Sie ein akzeptierendes Ablaufprotokoll des Shift-Reduce-Parsers für das Wort {word} an.
task-shift-reduce-flip: Geben Sie ein akzeptierendes Ablaufprotokoll des Shift-Reduce-Flip-Parsers für das Wort {word} an.
task-evaluate: Berechnen Sie ρ({word}).
task-substitution: Wenden Sie das Substitutionslemma auf {name} in der Regel {rule} an, und geben Sie die entstehende Grammatik an.
task-substitution-at: Wenden Sie das Substitutionslemma auf das {name} an, das an {number}. Stelle der rechten Seite von {rule} steht, und geben Sie die entstehende Grammatik an.
task-middle-reversal: Welche Nichtterminale erzeugen die mittlere Marke eines Wortes?
task-true-false: Geben Sie für jede Aussage an, ob sie wahr oder falsch ist.
task-multiple-choice: Genau eine dieser Aussagen ist wahr. Welche?
task-manual: Antworten Sie in eigenen Worten.
task-finite-automaton: "Geben Sie einen endlichen Automaten für {language} an."
task-finite-automaton-with: "Geben Sie für {language} einen endlichen Automaten an, der {properties}."
task-regex: "Geben Sie einen regulären Ausdruck für {language} an."
task-subset-construction: Wenden Sie die Potenzmengenkonstruktion auf M an. Geben Sie die erreichbaren Teilmengen mit ihren Übergängen an, und markieren Sie Start- und Endzustände.
task-epsilon-closures: Geben Sie die ε-Hülle jedes Zustands von M an.
task-state-classes: Geben Sie die Klassen äquivalenter Zustände von M an.
task-pair-table: Markieren Sie in der Tabelle der Zustandspaare von M jedes Paar, das nicht äquivalent ist.
scoring-of-verdicts: Eine richtige Antwort bringt {points} {points|Punkt|Punkte}, eine falsche kostet ebenso viel, und keine Antwort zählt 0.
step-may-be-negative: Die Summe kann negativ sein.
step-is-never-negative: Die Summe fällt nie unter 0.
scoring-of-options: Eine falsche Wahl kostet {points} {points|Punkt|Punkte}, keine Wahl zählt 0.
on-paper-decide: Ein Nein zählt nur mit einem Beleg.
on-paper-membership: Eine falsche Entscheidung kostet so viel, wie eine richtige einbringt.
task-decide: "{question} Falls nicht, geben Sie als Beleg Folgendes an: {evidence}."
task-with-cancelling: "{task} Ein falsches Ja hebt ein richtiges Ja bei einer anderen Frage auf."
question-unambiguous: Ist G eindeutig?
question-ll1: Ist G eine LL(1)-Grammatik?
question-deterministic: Ist M deterministisch?
question-empty: Ist die Sprache von G leer?
question-finite: Ist die Sprache von G endlich?
question-equivalent: Sind L und K gleich?
evidence-unambiguous: zwei verschiedene Linksableitungen oder Ableitungsbäume für dasselbe Wort
evidence-ll1: eine Zelle der LL(1)-Tabelle, die einen Konflikt enthält
evidence-deterministic: zwei Übergänge, die auf dieselbe Konfiguration anwendbar sind
evidence-empty: ein Wort der Sprache
evidence-finite: eine Ableitung, die von einem Nichtterminal zu diesem zurückführt und durch deren Wiederholung immer längere Wörter der Sprache entstehen
evidence-equivalent: ein Wort, das nur in einer der beiden Sprachen liegt
in-own-grammar: Hier ist G Ihre eigene Grammatik aus Teilaufgabe {step}.
in-own-automaton: Hier ist M Ihr eigener Automat aus Teilaufgabe {step}.
in-own-language: "Hier ist L die Sprache Ihrer eigenen Antwort zu Teilaufgabe {step}."
advice: Empfohlen wird, dass Ihre Lösung {properties}; Punkte gibt es dafür nicht.
ask-nullable: Geben Sie die Menge der nullierbaren Nichtterminale an.
ask-generating: Geben Sie die Menge der produktiven Nichtterminale an.
ask-reachable: Geben Sie die Menge der erreichbaren Nichtterminale an.
ask-ordering: Geben Sie an, welche Reihenfolge der Nichtterminale Sie verwendet haben.

property-reduced: keine nutzlosen Symbole enthält
property-no-epsilon: keine ε-Regeln enthält
property-no-unit: keine Kettenregeln enthält
property-no-cycles: keine Zyklen A ⇒ … ⇒ A hat
property-proper: bereinigt ist
property-no-left-recursion: frei von Linksrekursion ist
property-no-direct-left-recursion: keine Regel A → Aα enthält
property-cnf: in Chomsky-Normalform ist
property-reversal-normal-form: in der Normalform für Spiegelungen ist
property-gnf: in Greibach-Normalform ist
property-weak-gnf: in schwacher Greibach-Normalform ist
property-right-linear: rechtslinear ist
property-left-linear: linkslinear ist
property-strictly-regular: streng regulär ist
property-left-factored: linksfaktorisiert ist
property-ll1: die LL(1)-Eigenschaft hat
property-unambiguous: eindeutig ist
property-deterministic: deterministisch ist
property-ordinary: kein erweiterter Automat ist
property-top-down: nach dem Top-down-Verfahren arbeitet
property-bottom-up: nach dem Bottom-up-Verfahren arbeitet
property-final-state: mit Endzustand akzeptiert
property-empty-stack: mit leerem Keller akzeptiert
property-both: mit Endzustand und leerem Keller zugleich akzeptiert
property-no-epsilon-moves: keine ε-Übergänge hat
property-total: vollständig ist
property-minimal: minimal ist
property-max-states: "höchstens {count} {count|Zustand|Zustände} hat"

convention-epsilon-kept: Liegt das leere Wort ε in der Sprache, so muss es erhalten bleiben. Dazu darf das Startsymbol eine ε-Regel haben, sofern es auf keiner rechten Seite vorkommt.
convention-epsilon-kept-freely: Liegt das leere Wort ε in der Sprache, so muss es erhalten bleiben. Dazu darf das Startsymbol eine ε-Regel haben.
convention-epsilon-dropped: Das leere Wort ε darf verloren gehen, und „ohne ε-Regeln“ gilt ausnahmslos, also auch für das Startsymbol.
convention-start-never-on-right: In einer Normalform kommt das Startsymbol auf keiner rechten Seite vor.
convention-reduced: Ein Symbol heißt nutzlos, wenn es in keiner Ableitung eines Wortes aus dem Startsymbol vorkommt.
convention-no-unit: Eine Kettenregel ist eine Regel, deren rechte Seite aus einem einzigen Nichtterminal besteht.
convention-proper: Eine Grammatik heißt bereinigt, wenn sie keine nutzlosen Symbole, keine ε-Regeln und keine Zyklen A ⇒ … ⇒ A hat.
convention-no-left-recursion: Als Linksrekursion gilt jede Ableitung A ⇒ … ⇒ Aβ in einem oder mehreren Schritten.
convention-nullable: Ein Nichtterminal heißt nullierbar, wenn sich aus ihm ε ableiten lässt.
convention-generating: Ein Nichtterminal heißt produktiv, wenn sich aus ihm ein Terminalwort ableiten lässt.
convention-reachable: Ein Nichtterminal heißt erreichbar, wenn es in einer aus dem Startsymbol ableitbaren Satzform vorkommt.
convention-ordering: Gemeint ist die Reihenfolge, in der Sie die Nichtterminale beim Eliminieren der Linksrekursion bearbeiten.
convention-cnf: In der Chomsky-Normalform besteht jede rechte Seite aus einem Terminalsymbol oder aus zwei Nichtterminalen.
convention-gnf: In der Greibach-Normalform besteht jede rechte Seite aus einem Terminalsymbol, auf das nur Nichtterminale folgen.
convention-weak-gnf: In der schwachen Greibach-Normalform besteht jede rechte Seite aus einem Terminalsymbol, auf das beliebige Symbole folgen.
convention-unambiguous: Eine Grammatik heißt eindeutig, wenn kein Wort zwei verschiedene Ableitungsbäume hat.
convention-ll1: Eine Grammatik heißt LL(1)-Grammatik, wenn in einer Linksableitung stets das nächste Terminalsymbol des Wortes bzw. das Wortende bestimmt, welche Regel anzuwenden ist.
convention-left-factored: Eine Grammatik heißt linksfaktorisiert, wenn keine zwei rechten Seiten desselben Nichtterminals mit demselben Symbol beginnen.
convention-right-linear: In einer rechtslinearen Grammatik darf nur das letzte Symbol einer rechten Seite ein Nichtterminal sein.
convention-left-linear: In einer linkslinearen Grammatik darf nur das erste Symbol einer rechten Seite ein Nichtterminal sein.
convention-strictly-regular: Eine streng reguläre Grammatik hat nur Regeln A → aB und A → a.
convention-finite-automaton: Das Tupel eines endlichen Automaten nennt Zustände, Alphabet, Übergangsfunktion, Start und Endzustände. In der Tabelle steht → vor einem Startzustand und * vor einem Endzustand.
convention-regex: "In einem regulären Ausdruck ist {sign} die Vereinigung. Der Stern bindet am stärksten, die Vereinigung am schwächsten."
convention-finite-deterministic: Ein endlicher Automat ist deterministisch, wenn er einen Startzustand, keine ε-Übergänge und zu jedem Zustand und Zeichen höchstens einen Übergang hat.
convention-total: Ein Automat ist vollständig, wenn er zu jedem Zustand und Zeichen einen Übergang hat.
convention-minimal: Ein minimaler Automat ist deterministisch und hat weder unerreichbare noch äquivalente Zustände. Einen Fangzustand darf er haben oder weglassen.
convention-minimal-total: Ein minimaler Automat hat weder unerreichbare noch äquivalente Zustände. Ein Fangzustand zählt mit.
convention-equivalent-states: Zwei Zustände sind äquivalent, wenn von beiden aus dieselben Wörter akzeptiert werden.
convention-first-follow: FIRST(α) enthält die Terminalsymbole, mit denen ein aus α ableitbares Wort beginnen kann, sowie ε, falls ε aus α ableitbar ist. FOLLOW(A) enthält die Terminalsymbole, die in einer Satzform unmittelbar hinter A stehen können, sowie das Eingabeende {end}, falls A an letzter Stelle stehen kann.
convention-ll1-table: In der LL(1)-Tabelle M enthält die Zelle M[A, x] die Regel A → α, wenn x ein Terminalsymbol aus FIRST(α) ist oder wenn ε in FIRST(α) und x in FOLLOW(A) liegt. Stehen in einer Zelle mehrere Regeln, so liegt ein Konflikt vor. Eine Grammatik ist eine LL(1)-Grammatik, wenn ihre Tabelle konfliktfrei ist.
convention-predictive-parser: Der prädiktive Parser beginnt mit dem Startsymbol im Keller. Liegt ein Nichtterminal oben, so ersetzt er es gemäß dem Tabelleneintrag für das nächste Eingabesymbol; liegt ein Terminalsymbol oben, so gleicht er es mit diesem Eingabesymbol ab.
convention-deterministic: Ein Automat heißt deterministisch, wenn auf keine Konfiguration zwei Übergänge anwendbar sind.
convention-top-down: Ein Automat arbeitet nach dem Top-down-Verfahren, wenn er ein Terminalsymbol nur liest, indem er dasselbe Symbol vom Keller nimmt. Seine übrigen Übergänge ersetzen ein Nichtterminal durch eine rechte Seite.
convention-bottom-up: Ein Automat arbeitet nach dem Bottom-up-Verfahren, wenn er ein Terminalsymbol nur liest, indem er dasselbe Symbol auf den Keller legt. Seine übrigen Übergänge ersetzen eine rechte Seite durch ihr Nichtterminal und dürfen mehrere Symbole auf einmal vom Keller nehmen.
convention-final-state: Ein Automat akzeptiert mit Endzustand, wenn er sich nach dem Lesen des Wortes in einem Endzustand befindet, unabhängig vom Kellerinhalt.
convention-empty-stack: Ein Automat akzeptiert mit leerem Keller, wenn sein Keller nach dem Lesen des Wortes leer ist, unabhängig vom Zustand.
convention-tuple: Das Tupel eines Automaten nennt der Reihe nach die Zustände, das Eingabealphabet, das Kelleralphabet, die Übergangsfunktion, den Startzustand, gegebenenfalls das Kellerbodensymbol, das anfangs im Keller liegt, und die Endzustände.
convention-moves: "(q, γ) in δ(p, a, Z) bedeutet: Im Zustand p mit Z als oberstem Kellersymbol darf der Automat a lesen, nach q wechseln und Z durch γ ersetzen. Steht ε anstelle von a, so liest er nichts."
convention-flips: "q in Δ(p) bedeutet: Der Automat darf von p nach q wechseln und dabei seinen Keller umkehren, also alles umdrehen, was über dem Kellerbodensymbol liegt."
convention-value: Der Wert eines Wortes mit Marken ® ist durch ρ(u) = u und ρ(u®v) = u ρ(vᴿ) definiert, wobei u keine Marke enthält und vᴿ die Spiegelung von v ist.
convention-shift-reduce: Der Shift-Reduce-Parser beginnt mit leerem Keller; die Kellerspitze steht rechts. Ein Schiebeschritt legt das nächste Terminalsymbol auf den Keller, eine Reduktion ersetzt eine oben liegende rechte Seite durch die zugehörige linke Seite. Der Parser akzeptiert, wenn die Eingabe gelesen ist und nur noch das Startsymbol im Keller liegt.
convention-divider: Der Keller des Shift-Reduce-Flip-Parsers enthält ein Trennzeichen ‖, das anfangs direkt über dem Kellerbodensymbol ⊢ liegt. Eine Kellerumkehrung legt ® auf den Keller und dreht alles um, was über dem Kellerbodensymbol liegt, auch das Trennzeichen. Bei einer Reduktion liegt die rechte Seite oben im Keller, nach einer ungeraden Anzahl von Umkehrungen gespiegelt. Nach dem letzten Schiebeschritt und der letzten Umkehrung darf eine Reduktion auch den Anfang dieser Seite vom Keller nehmen, den Keller umdrehen und dort den Rest entnehmen.
convention-cyk: Die Zelle V[i,j] der CYK-Tabelle enthält die Nichtterminale, aus denen sich das Teilwort von Position i bis Position j ableiten lässt.
convention-ordinary: Ein gewöhnlicher, also nicht erweiterter Automat beginnt mit einem Kellerbodensymbol im Keller; jeder Übergang nimmt genau ein Symbol vom Keller und liest höchstens eines.
convention-stack: Die Kellerspitze wird links notiert. Ein Lauf muss das ganze Wort lesen.
convention-stack-right: Die Kellerspitze wird rechts notiert. Ein Lauf muss das ganze Wort lesen.
convention-move-as: "{move} bedeutet: Im Zustand p mit Z als oberstem Kellersymbol darf der Automat a lesen, nach q wechseln und Z durch γ ersetzen. Ohne a liest er nichts."
convention-table-of-moves: Jede Zeile der Tabelle eines Automaten ist ein Übergang. Steht ε in einer Spalte, so wird nichts gelesen, entnommen bzw. abgelegt.
convention-substitution: Das Substitutionslemma ersetzt eine Regel A → αBγ durch je eine Regel A → αβγ für jede Regel B → β. Alle übrigen Regeln bleiben.
convention-reversal-normal-form: In der Normalform für Spiegelungen erzeugt ein Nichtterminal in jeder Ableitung dieselben Marken, etwa die Marken 2 bis 3 von 4, oder nie eine. Ausgenommen ist ein Startsymbol, das auf keiner rechten Seite steht.
convention-middle-reversal: Von n Marken ist die mittlere die mit der Nummer (n + 1)/2, aufgerundet. Ein Nichtterminal erzeugt sie, wenn sie in dem Teil des Wortes liegt, der aus ihm abgeleitet wird.
convention-marks: Eine Grammatik mit der Marke ® erzeugt die Werte ihrer Wörter. Ein Wort darf höchstens {marks} dieser Marken enthalten, ein Lauf höchstens ebenso viele Kellerumkehrungen.
convention-no-pasting: Zu jeder Teilaufgabe ist deren eigenes Ergebnis anzugeben. Wer die endgültige Grammatik unter jede Überschrift schreibt, erhält nur die Punkte der letzten Teilaufgabe.

write-sections: Geben Sie eine reine Textdatei ab. Schreiben Sie über jede Teilaufgabe eine Zeile wie {heading}.
for-steps: "{steps}:"
write-grammar: Schreiben Sie Regeln in der Form `S -> aSb | ε`, für jede linke Seite eine Zeile; statt ε genügt `eps`. Die erste linke Seite ist das Startsymbol. Nichtterminale beginnen mit einem Großbuchstaben, etwa `A`, `A'` oder `X1`.
write-marks: Statt der Marke ® genügt `@R`.
write-automaton: "Schreiben Sie zuerst die Zeilen `start: p`, `stack: Z`, `final: f` und `accept: final-state` (oder `empty-stack` oder `both`), danach Übergänge wie `d(p, a, Z) = (q, AZ)`; statt ε genügt `eps`."
write-flips-in-automaton: "Schreiben Sie eine Kellerumkehrung als `Delta(p) = {q}` und die Höchstzahl der Umkehrungen als `flips: 1`."
write-derivation: Schreiben Sie eine Ableitung als Folge von Satzformen, `S => aSb => ab`, oder als Folge von Regelnummern, `1 2`.
write-ambiguity: Schreiben Sie jede Ableitung in eine eigene Zeile, als Folge von Satzformen, `S => aSb => ab`, oder als Folge von Regelnummern, `1 2`. Einen Baum schreiben Sie als `S(a S(ε) b)`.
write-cyk: Schreiben Sie jede Zelle in der Form `V[2,4] = {A, B}`. Für eine leere Zelle schreiben Sie `{}`.
write-any-derivation: Schreiben Sie eine Ableitung als Folge von Satzformen, `S => AB => Ab => ab`, und ersetzen Sie in jedem Schritt genau ein Nichtterminal.
write-tree: Schreiben Sie bei einem Baum die Kinder jedes Knotens in Klammern hinter den Knoten, etwa `S(a S(ε) b)`, oder schreiben Sie jeden Knoten in eine eigene Zeile, eingerückt unter seinem Elternknoten. Statt ε genügt `eps`.
write-membership: "Schreiben Sie für jedes Wort eine Zeile, etwa `ab: ja` oder `ba: nein`. Auf die Wörter der Sprache und auf die übrigen Wörter entfällt je die Hälfte der Punkte; eine falsche Entscheidung kostet so viel, wie eine richtige einbringt."
write-first-follow: Schreiben Sie die Mengen in der Form `FIRST(A) = {a, ε}` und `FOLLOW(A) = {b, $}` oder als Tabelle; statt ε genügt `eps`.
write-ll1-table: Schreiben Sie für jede Regel in jeder Zelle eine Zeile, etwa `M[A, a] = A -> aB` oder `M[A, $] = 3`; leere Zellen lassen Sie weg. Auch eine Tabelle mit `|` zwischen den Zellen ist möglich.
write-predictive-parse: Schreiben Sie für jeden Schritt eine Zeile mit Keller (Spitze zuerst), Eingabe und Aktion, etwa `S $ | a b $ | S -> a S b` und `a S b $ | a b $ | match a`. Schließen Sie mit `accept` ab.
write-decide: Beginnen Sie die Antwort auf eine Frage mit `ja` oder `nein`. Ein Nein zählt nur, wenn darunter ein Beleg steht, etwa {example}.
write-run: Schreiben Sie Konfigurationen als (Zustand, Resteingabe, Keller), etwa `(p, ab, Z) |- (q, b, AZ)`.
write-run-top-right: Schreiben Sie Konfigurationen als (Zustand, Resteingabe, Keller), etwa `(p, ab, Z) |- (q, b, ZA)`.
write-run-in-a-row: Schreiben Sie eine Konfiguration als Keller, Zustand und Resteingabe hintereinander, etwa `Zpab |- ZAqb`.
write-finite-automaton: "Schreiben Sie die Zeilen `start: p` und `final: q, r`, danach Übergänge wie `d(p, a) = q`; statt ε genügt `eps`. Oder schreiben Sie eine Tabelle mit einer Spalte je Zeichen und einer Zeile je Zustand, mit `->` vor dem Startzustand und `*` vor jedem Endzustand."
write-regex: "Schreiben Sie den Ausdruck in eine eigene Zeile, etwa {example}; statt ε genügt `eps`."
write-subset-construction: "Schreiben Sie eine Zeile mit den Zeichen und darunter eine Zeile je Teilmenge, etwa `-> {p,q} | {q} | {}`. Setzen Sie `->` vor den Startzustand und `*` vor jeden Endzustand."
write-epsilon-closures: "Schreiben Sie für jeden Zustand eine Zeile wie `E(p) = {p, q}`."
write-state-classes: "Schreiben Sie die Klassen als `{p, q} {r, s}`. Wenn Sie die Runden zeigen, zählt die letzte."
write-pair-table: "Schreiben Sie für jedes markierte Paar eine Zeile `(p, q): X`, oder die Tabelle mit `X` in den markierten Feldern und `-` in den übrigen."
write-finite-run: Schreiben Sie Konfigurationen als (Zustand, restliche Eingabe), etwa `(p, ab) |- (q, b)`.
write-middle-reversal: Schreiben Sie die Nichtterminale als Menge, etwa `{S, A}`.
write-true-false: "Schreiben Sie für jede Aussage eine Zeile, etwa `1: wahr` oder `2: falsch`."
write-multiple-choice: Schreiben Sie den Buchstaben Ihrer Wahl, etwa `B`.
write-manual: Schreiben Sie frei; die Antwort wird von Hand korrigiert.
write-shift-reduce: "Schreiben Sie in jede Zeile eine Operation: `shift`, `reduce A -> ab` (oder `reduce 3`) bzw. `accept`. Keller und Eingabe dürfen Sie davorschreiben."
write-flips-in-shift-reduce: Schreiben Sie eine Kellerumkehrung als `flip`. In einer Regel oder im Keller genügt `@R` für die Marke ® und `||` für das Trennzeichen.
write-evaluate: Schreiben Sie das Wort auf, das sich ergibt.
write-nullable: Schreiben Sie die nullierbaren Nichtterminale in der Form `N_eps = {S, A}`.
write-generating: Schreiben Sie die produktiven Nichtterminale in der Form `produktiv = {S, A}`.
write-reachable: Schreiben Sie die erreichbaren Nichtterminale in der Form `erreichbar = {S, A}`.
write-ordering: "Schreiben Sie die Reihenfolge in der Form `Reihenfolge: S < A < B`."
# The beginnings of the lines that a blank answer has for filling in.
typed-generating: produktiv
typed-reachable: erreichbar
typed-ordering: Reihenfolge
typed-in-the-language: in der Sprache
typed-yes: ja
typed-no: nein
typed-true: wahr
typed-false: falsch
# The operations of a parser.
typed-shift: shift
typed-reduce: reduce
typed-flip: flip
typed-match: match
typed-accept: accept

result: Ergebnis von {id}
changes: "Die Grammatik lautet nun (neue Regeln hervorgehoben, entfernte durchgestrichen):"
changes-in-text: "Die Grammatik lautet nun, mit [+ neuen] und [- entfernten] Regeln:"
round: "Runde {number}: {set}"

title-useless-symbols: Elimination nutzloser Symbole
idea-useless-symbols: Zuerst entfallen die Symbole, aus denen sich kein Wort ableiten lässt, danach diejenigen, die vom Startsymbol aus nicht mehr erreichbar sind. Die Reihenfolge ist wichtig, denn der erste Teil kann ein Symbol unerreichbar machen.
title-epsilon-rules: Elimination der ε-Regeln
idea-epsilon-rules: "Ein Nichtterminal ist nullierbar, wenn sich aus ihm ε ableiten lässt. Statt es später verschwinden zu lassen, lässt man es gleich weg: Jede Regel erhält für jede Auswahl nullierbarer Symbole eine Variante ohne diese Symbole."
title-unit-rules: Elimination der Kettenregeln
idea-unit-rules: Statt Kettenregeln A → B zu durchlaufen, übernimmt jedes Nichtterminal die übrigen Regeln aller Nichtterminale, die es über Kettenregeln erreicht.
title-cycles: Elimination der Zyklen
idea-cycles: Nichtterminale, die einander über Kettenregeln erreichen, erzeugen dieselben Wörter. Daher kann eines von ihnen alle vertreten.
title-fresh-start: Ein eigenes Startsymbol
idea-fresh-start: Das Startsymbol darf auf keiner rechten Seite vorkommen.
title-left-recursion: Elimination der Linksrekursion
idea-left-recursion: Die Nichtterminale werden der Reihe nach bearbeitet. Beginnt eine rechte Seite mit einem früheren Nichtterminal, so werden dafür dessen aktuelle rechte Seiten eingesetzt. Danach werden Regeln A → Aα in Rechtsrekursion umgewandelt. Am Ende beginnt jede rechte Seite mit einem Terminalsymbol oder einem späteren Nichtterminal, sodass keines mehr zu sich selbst zurückführen kann.
title-back-substitution: Terminalsymbole an den Anfang bringen
idea-back-substitution: Die Nichtterminale werden so angeordnet, dass jede rechte Seite mit einem Terminalsymbol oder einem späteren Nichtterminal beginnt. Die rechten Seiten des letzten Nichtterminals beginnen dann mit Terminalsymbolen. Vom letzten zum ersten wird nun jedes führende Nichtterminal durch seine fertigen rechten Seiten ersetzt.
title-wrap-terminals: Ersetzen von Terminalsymbolen
idea-wrap-terminals: Wo die Normalform kein Terminalsymbol erlaubt, tritt ein neues Nichtterminal an dessen Stelle.
title-split-rules: Aufspalten langer Regeln
idea-split-rules: Eine rechte Seite mit mehr als zwei Symbolen behält ihr erstes Symbol; den Rest erzeugt ein neues Nichtterminal.
title-left-factoring: Linksfaktorisierung
idea-left-factoring: Beginnen mehrere rechte Seiten eines Nichtterminals gleich, so wird die Wahl zwischen ihnen aufgeschoben. Eine Regel behält das längste gemeinsame Präfix, und ein neues Nichtterminal erzeugt die verschiedenen Reste.
title-left-corner: Die Left-Corner-Transformation
title-reversal-normal-form: Die Normalform für Spiegelungen
idea-reversal-normal-form: "Vom Startsymbol abwärts werden die Marken jeder linken Seite auf die Symbole ihrer Regeln verteilt. Ein Nichtterminal, das an verschiedenen Stellen verschiedene Marken erhält, bekommt für jeden Fall eine Kopie: [A,2-3/4] ist ein A, das die Marken 2 bis 3 von 4 erzeugt."
idea-left-corner: Durch Einsetzen entstünden hier zu viele Regeln, daher wird ein polynomielles Verfahren verwendet. Jedes neue Nichtterminal erzeugt das, was von einem A noch fehlt, wenn dessen ganz links stehender Nachfahre X bereits erkannt ist.

step-generating: "Ein Nichtterminal ist produktiv, sobald eine seiner rechten Seiten nur aus Terminalsymbolen und produktiven Nichtterminalen besteht. Die Menge wächst wie folgt: {rounds}. Danach kommt nichts mehr hinzu."
step-reachable: "Das Startsymbol ist erreichbar, ebenso jedes Nichtterminal auf einer rechten Seite eines erreichbaren Nichtterminals: {rounds}. Danach kommt nichts mehr hinzu."
step-nullable: "Ein Nichtterminal ist nullierbar, sobald eine seiner rechten Seiten leer ist oder nur aus nullierbaren Symbolen besteht: {rounds}. Die Menge der nullierbaren Nichtterminale ist also {set}."
step-non-generating-removed: "Nicht produktiv sind damit die Nichtterminale in {set}. Daher entfallen diese Regeln: {before}."
step-unreachable-removed: "Unerreichbar sind damit die Nichtterminale in {set}. Daher entfallen diese Regeln: {before}."
step-empty-language: Aus dem Startsymbol lässt sich kein Wort ableiten. Die Sprache ist also leer, und es bleibt keine Regel übrig.
step-nullable-omitted: Aus {before} erhält man außerdem {after}.
step-epsilon-rules-removed: "Die ε-Regeln entfallen: {before}."
step-new-start: "Das Startsymbol ist nullierbar, also liegt ε in der Sprache. Mit einem neuen Startsymbol {subject} bleibt das leere Wort erhalten: {after}."
step-fresh-start: "Das neue Startsymbol {subject} erhält die Regeln des alten: {after}."
step-epsilon-dropped: Auf das leere Wort wird verzichtet, wie es die Konventionen erlauben.
step-unit-closure: Über Kettenregeln erreicht {subject} die Nichtterminale in {set}. Anstelle von {before} erhält es {after}.
step-cycle-merged: Die Nichtterminale in {set} bilden einen Zyklus und werden alle durch {subject} vertreten.
step-ordering: Die Reihenfolge ist {order}.
step-substitution: Die rechte Seite von {before} beginnt mit {subject}, und es gilt {used}. Durch Einsetzen erhält man stattdessen {after}.
step-direct-recursion: "{subject} ist direkt linksrekursiv: {before}. Mit einem neuen Nichtterminal {new} wird jede Regel A → β zu A → β | βA' und jede Regel A → Aα zu A' → α | αA'. Hier ergibt das {after}."
step-direct-recursion-with-epsilon: "{subject} ist direkt linksrekursiv: {before}. Mit einem neuen Nichtterminal {new} wird jede Regel A → β zu A → βA' und jede Regel A → Aα zu A' → αA'; die Regel A' → ε beendet die Rekursion. Hier ergibt das {after}."
step-nothing-to-do: Keine rechte Seite von {subject} beginnt mit einem früheren Nichtterminal oder mit {subject} selbst; die Regeln bleiben also unverändert.
step-terminal-wrapped: "Eine neue Regel: {after}."
step-prefix-factored: Die rechten Seiten in {before} beginnen gleich. Mit einem neuen Nichtterminal {new} erhält man {after}.
step-rule-split: "{before} wird zu {after}."

build-expand: "Der Keller enthält das, was noch abzuleiten ist. Ein oben liegendes Nichtterminal wird durch eine seiner rechten Seiten ersetzt:"
build-match: "Ein oben liegendes Terminalsymbol muss mit dem nächsten Eingabesymbol übereinstimmen; beide werden dann entfernt:"
build-shift: "Der Keller enthält das bisher Gelesene, beliebig weit reduziert. Ein Schiebeschritt bringt ein Terminalsymbol von der Eingabe auf den Keller:"
build-reduce: "Eine Reduktion ersetzt eine oben liegende rechte Seite durch die zugehörige linke Seite. Da die Kellerspitze links steht, erscheint die rechte Seite gespiegelt:"
build-accept-start: "Das Wort wird akzeptiert, sobald über dem Kellerbodensymbol nur noch das Startsymbol liegt:"
build-read-and-expand: "Jede Regel A → aα wird zu einem Übergang, der a liest, A vom Keller nimmt und α auf den Keller legt:"
build-push-start: "Das Startsymbol wird auf ein Kellerbodensymbol gelegt, das bei einer Kellerumkehrung an seinem Platz bleibt:"
build-expand-reversed: "Nach einer ungeraden Anzahl von Kellerumkehrungen ist der Automat im Zustand {subject}. Dort wird alles rückwärts abgeleitet, die rechten Seiten kommen also gespiegelt auf den Keller:"
build-flip-at-mark: "Eine oben liegende Marke wird vom Keller genommen, und der Keller wird umgekehrt:"
build-new-bottom: "Ein neuer Startzustand legt den alten Kellerinhalt auf ein neues Kellerbodensymbol {subject}. Kein alter Übergang entfernt dieses Symbol; es liegt also genau dann oben, wenn der alte Keller leer ist:"
build-pop-one-at-a-time: "Der Übergang {move} wird Symbol für Symbol ausgeführt. Nimmt er nichts vom Keller, so wird das jeweils oberste Symbol entnommen und wieder zurückgelegt:"
build-drain: "Aus einem Endzustand darf der Automat in den neuen Zustand {subject} wechseln, in dem er den Keller leert:"
build-detect-bottom: "Liegt {subject} in einem Zustand oben, in dem der Automat akzeptieren darf, so wird es beim Wechsel in einen neuen, letzten Zustand vom Keller genommen:"
build-start-triples: "Das Nichtterminal [p,X,q] erzeugt das, was der Automat liest, während er von p nach q gelangt und dabei X vom Keller abbaut. Aufgeführt sind nur die Tripel, die in einem akzeptierenden Lauf vorkommen. Das Startsymbol baut das Kellerbodensymbol ab:"
build-move-triples: "Nach dem Übergang {move} müssen die auf den Keller gelegten Symbole nacheinander abgebaut werden, und zwar über alle dafür möglichen Zwischenzustände:"
build-pop-triple: "Der Übergang {move} entfernt das oberste Symbol unmittelbar:"
build-idle-move: Der Übergang {move} kommt in keinem akzeptierenden Lauf vor und liefert keine Regel.
build-balanced-pairs: Jedes Nichtterminal erzeugt das, was der Automat zwischen zwei Zuständen liest, wenn er den Keller so hinterlässt, wie er ihn vorgefunden hat. Ein solcher Abschnitt ist leer, endet mit einem Leseschritt oder endet damit, dass ein Symbol auf den Keller gelegt und nach einem inneren Abschnitt wieder entnommen wird.
build-backward-simulation: Nach einer Kellerumkehrung wird der Rest des Laufs rückwärts auf der gespiegelten Eingabe verfolgt; so trifft er den Keller in der ursprünglichen Reihenfolge an. Für die Umkehrung steht eine Marke.

solve-reference: Es gibt viele richtige Antworten. Die folgende orientiert sich am Aufbau der Beschreibung.
solve-leftmost: "Jeder Schritt ersetzt das am weitesten links stehende Nichtterminal. Wählen Sie die Regel so, dass die Terminalsymbole davor stets mit dem Anfang des Wortes übereinstimmen:"
solve-rightmost: "Jeder Schritt ersetzt das am weitesten rechts stehende Nichtterminal. Wählen Sie die Regel so, dass die Terminalsymbole dahinter stets mit dem Ende des Wortes übereinstimmen:"
solve-ambiguity: "Das Wort {word} hat zwei verschiedene Linksableitungen und damit zwei Ableitungsbäume:"
solve-cyk: "V[i,i] enthält die Nichtterminale, die eine Regel für das i-te Terminalsymbol haben. Probieren Sie bei einem längeren Teilwort jede Zerlegung aus: A liegt in V[i,j], wenn es eine Regel A → BC mit B in V[i,k] und C in V[k+1,j] gibt."
cyk-reason: "{rule} aus {left} und {right}"
cyk-member: Das Startsymbol steht in der letzten Zelle, also liegt das Wort in der Sprache.
cyk-not-member: Das Startsymbol steht nicht in der letzten Zelle, also liegt das Wort nicht in der Sprache.
solve-any-order: Die Reihenfolge der Schritte ist beliebig. Hier ist die Linksableitung angegeben.
solve-tree: "Beginnen Sie mit dem Startsymbol und dem ganzen Wort. Suchen Sie zu jedem Nichtterminal eine Regel, auf deren rechte Seite sich sein Teilwort verteilen lässt:"
tree-as-typed: "In Klammerschreibweise: {tree}"
solve-by-a-grammar: "Die folgende Grammatik erzeugt L:"
solve-member: "Das Wort {word} liegt in der Sprache:"
solve-no-member: Das Wort {word} liegt nicht in der Sprache.
run: "{run}"
solve-first: "FIRST: Gehen Sie die Regeln so lange durch, bis keine Menge mehr wächst. Eine Regel A → X Y … liefert für A die Terminalsymbole, mit denen X beginnen kann, ferner die von Y, falls X nullierbar ist, und so weiter. Ist die ganze rechte Seite nullierbar, so liefert sie ε."
solve-follow: "FOLLOW: Das Startsymbol erhält {end}. Gehen Sie dann die Regeln auf dieselbe Weise durch. Ein Nichtterminal auf einer rechten Seite erhält die Terminalsymbole, mit denen der Rest der Regel beginnen kann. Ist dieser Rest nullierbar, so erhält es außerdem die FOLLOW-Menge der linken Seite."
by-the-start: Startsymbol
no-more-members: "In einer weiteren Runde kommt nichts hinzu. Die Mengen lauten:"
sets-for-the-table: "Die Tabelle beruht auf diesen Mengen:"
solve-ll1-table: "Eine Regel wird bei den Terminalsymbolen gewählt, mit denen ihre rechte Seite beginnen kann. Ist diese Seite nullierbar, so wird die Regel auch bei den Elementen der FOLLOW-Menge ihrer linken Seite gewählt:"
table-without-conflict: Keine Zelle enthält zwei Regeln, das nächste Eingabesymbol bestimmt also stets die Regel. Es liegt eine LL(1)-Grammatik vor.
table-with-conflicts: In {cells} steht mehr als eine Regel, also liegt keine LL(1)-Grammatik vor.
solve-predictive-parse: "Jede Zeile zeigt den Keller (Spitze links) und die Resteingabe. Liegt ein Nichtterminal oben, so liefert die Tabelle die Regel:"
solve-yes: Die Antwort lautet ja.
solve-no: Die Antwort lautet nein.
unambiguous-as-ll1: "Jedes Wort hat nur eine Linksableitung und damit nur einen Ableitungsbaum, denn sein nächstes Terminalsymbol bestimmt stets die Regel:"
unambiguous-from-the-right: "Jedes Wort hat nur eine Rechtsableitung und damit nur einen Ableitungsbaum, denn liest man es von rechts, so bestimmt das nächste Terminalsymbol stets die Regel. Das sieht man, wenn man jede rechte Seite spiegelt:"
unambiguous-by-a-test: "Die Grammatik ist eindeutig, wie ein maschineller Test beweist: Entweder hat ein Bottom-up-Parser mit einem Symbol Vorausschau nie eine Wahl, oder Anfang, Ende und Länge eines Wortes bestimmen stets die Regel."
deterministic-by-reads: "Keine zwei Übergänge konkurrieren. Gibt es zu einem Zustand und einem obersten Kellersymbol mehrere Übergänge, so lesen sie verschiedene Terminalsymbole:"
deterministic-plainly: Keine zwei Übergänge konkurrieren, denn kein Zustand hat zwei Übergänge für dasselbe oberste Kellersymbol.
moves-read-apart: Im Zustand {state} mit {top} an der Kellerspitze lesen die Übergänge {words}.
solve-rivals: Es gibt eine Konfiguration, auf die sowohl {first} als auch {second} anwendbar ist.
solve-empty: Das Startsymbol gehört nicht dazu, also lässt sich aus ihm kein Wort ableiten.
solve-not-empty: "Das Startsymbol gehört dazu; aus ihm lässt sich das Wort {word} ableiten: {derivation}"
solve-useless: "Die Nichtterminale in {set} werden für kein Wort gebraucht. Es bleiben diese Regeln:"
solve-finite: Kein nützliches Nichtterminal führt zu sich selbst zurück und erzeugt dabei mehr als nur ε. Die Wörter können also nicht beliebig lang werden.
solve-infinite: "Das nützliche Nichtterminal {name} führt zu sich selbst zurück und erzeugt dabei mehr als nur ε: {derivation}. Jede Wiederholung verlängert das Wort."
in-model-answer: Zugrunde liegt die obige Antwort zu Teilaufgabe {step}. Mit einer anderen richtigen Antwort dort fällt das Ergebnis hier anders aus.
no-solution: Zu dieser Teilaufgabe gibt es keine Musterlösung.
meaning: "{name} {meaning}"
meaning-of-numbered-states: Die Zustände {states} lesen nur Symbol für Symbol den Rest eines Blocks.
sample-derivation: "Zum Beispiel wird das Wort {word} so abgeleitet: {derivation}"
sample-derivation-with-marks: "Zum Beispiel ist das Wort {word} der Wert dieser Ableitung: {derivation}"
sample-run: "Zum Beispiel wird das Wort {word} mit diesem Lauf akzeptiert: {run}"
solve-run: "Jede Zeile zeigt eine Konfiguration und den Übergang, der von ihr aus weiterführt:"
solve-from-reference: "Es gibt viele richtige Antworten. Ein Weg geht von dieser Beschreibung der Sprache aus:"
solve-second: "Dieser Automat akzeptiert K:"
solve-without-stack: Ein endlicher Automat ist ein Kellerautomat, der seinen Keller nie benutzt.
solve-pushdown-product: Lassen Sie M, mit Endzustand akzeptierend, gleichzeitig mit einem deterministischen Automaten für K laufen. Ein Zustand ist ein Paar ihrer Zustände und ist Endzustand, wenn beide es sind. Ein Übergang, der nichts liest, ändert den zweiten nicht.
solve-only-in-first: "Das Wort {word} liegt in L, aber nicht in K."
solve-only-in-second: "Das Wort {word} liegt in K, aber nicht in L."
solve-equivalent: "Lassen Sie deterministische Automaten für L und K gleichzeitig laufen. In jedem erreichbaren Paar sind beide Zustände Endzustände oder keiner:"
solve-pairs: "Markieren Sie jedes Paar aus einem Endzustand und einem anderen Zustand. Markieren Sie dann jedes Paar, das ein Zeichen in ein markiertes Paar überführt, bis sich nichts mehr ändert. Jede Markierung ist hier ein kürzestes Wort, das die beiden Zustände unterscheidet:"
regular-stage-positions: Vom Ausdruck zum Automaten
regular-method-positions: Nummerieren Sie die Zeichen des Ausdrucks von links. Jedes ist ein Zustand, den man durch Lesen dieses Zeichens betritt; 0 ist der Start. Ein Übergang führt zu jeder Position, die folgen kann, und mögliche letzte Positionen sind Endzustände.
regular-stage-from-right-linear: Von der Grammatik zum Automaten
regular-method-from-right-linear: Jedes Nichtterminal ist ein Zustand. Eine Regel A → aB ist ein Übergang von A nach B, A → a führt in einen neuen Endzustand, und A → ε macht A zum Endzustand. Eine Regel mit mehreren Terminalen wird zu einer Kette von Übergängen.
regular-stage-from-left-linear: Von der linkslinearen Grammatik zum Automaten
regular-method-from-left-linear: Jedes Nichtterminal ist ein Zustand, das Startsymbol ist der Endzustand. Eine Regel A → Ba ist ein Übergang von B nach A, A → a einer von einem neuen Startzustand, und A → ε macht A zum Startzustand.
regular-stage-closures: Die ε-Hüllen
regular-method-closures: Die Hülle eines Zustands enthält ihn selbst und alles, was er allein mit ε-Übergängen erreicht.
regular-stage-no-epsilon: Entfernen der ε-Übergänge
regular-method-no-epsilon: Jeder Zustand übernimmt die übrigen Übergänge seiner Hülle und ist Endzustand, wenn sie einen enthält.
regular-stage-subsets: Die Potenzmengenkonstruktion
regular-method-subsets: Beginnen Sie mit der Menge aller Zustände, die ohne Lesen erreichbar sind. Sammeln Sie für jedes Zeichen, wohin ihre Elemente führen, samt anschließenden ε-Übergängen. Jede neue Menge bekommt eine Zeile und ist Endzustand, wenn sie einen enthält.
regular-stage-sink: Hinzufügen eines Fangzustands
regular-method-sink: Jeder fehlende Übergang führt in einen neuen Zustand, der kein Endzustand ist und nie verlassen wird.
regular-stage-reachable: Entfernen unerreichbarer Zustände
regular-method-reachable: Es bleiben nur die Zustände, zu denen ein Wort führt.
regular-stage-useful: Entfernen nutzloser Zustände
regular-method-useful: Es bleiben nur die Zustände auf einem Weg vom Start zu einem Endzustand.
regular-stage-rounds: Die äquivalenten Zustände
regular-method-rounds: Trennen Sie zuerst die Endzustände ab. Teilen Sie in jeder Runde eine Klasse, wenn ein Zeichen ihre Elemente in verschiedene Klassen führt. Teilt sich nichts mehr, kann jede Klasse zu einem Zustand werden, der hier wie ihr erstes Element heißt.
regular-stage-elimination: Zustandselimination
regular-method-elimination: Fügen Sie einen neuen Start- und einen neuen Endzustand mit ε-Übergängen hinzu. Entfernen Sie dann die alten Zustände nacheinander. Ein Weg durch den entfernten Zustand wird zu einer Kante, beschriftet mit dem Hinweg, der Schleife mit Stern und dem Weiterweg. Die letzte Beschriftung ist der Ausdruck.
regular-stage-right-linear: Vom Automaten zur Grammatik
regular-method-right-linear: Jeder Zustand ist ein Nichtterminal. Ein Übergang von A nach B, der a liest, ergibt die Regel A → aB, und ein Endzustand A ergibt A → ε.
regular-stage-left-linear: Vom Automaten zur linkslinearen Grammatik
regular-method-left-linear: Jeder Zustand ist ein Nichtterminal für die Wörter, die zu ihm führen. Ein Übergang von A nach B, der a liest, ergibt die Regel B → Aa, und ein Startzustand A ergibt A → ε. Das Startsymbol steht für die Endzustände.
regular-stage-strictly-regular: Vom Automaten zur streng regulären Grammatik
regular-method-strictly-regular: Ein Übergang von A nach B, der a liest, ergibt die Regel A → aB, und auch A → a, wenn B Endzustand ist. Das leere Wort braucht ein Startsymbol, das auf keiner rechten Seite vorkommt.
regular-stage-complement: Das Komplement
regular-method-complement: In einem vollständigen deterministischen Automaten führt jedes Wort zu genau einem Zustand. Also genügt es, die Endzustände mit den übrigen zu vertauschen.
regular-stage-reversal: Die Spiegelung
regular-method-reversal: Drehen Sie jeden Übergang um, und vertauschen Sie die Start- mit den Endzuständen.
regular-stage-star: Der Stern
regular-method-star: Ein neuer Startzustand ist wegen des leeren Wortes Endzustand. Von ihm und von jedem Endzustand führt ein ε-Übergang zum alten Start.
regular-stage-intersection: Das Produkt
regular-method-intersection: Lassen Sie beide Automaten gleichzeitig laufen. Ein Zustand ist ein Paar ihrer Zustände und ist Endzustand, wenn beide es sind.
regular-stage-union-of-pairs: Das Produkt für die Vereinigung
regular-method-union-of-pairs: Vervollständigen Sie beide Automaten, und lassen Sie sie gleichzeitig laufen. Ein Paar ist Endzustand, wenn mindestens einer der beiden es ist.
regular-stage-difference: Das Produkt für die Differenz
regular-method-difference: Lassen Sie vollständige deterministische Automaten für beide gleichzeitig laufen. Ein Paar ist Endzustand, wenn nur der erste es ist.
regular-stage-union: Die Vereinigung
regular-method-union: Von einem neuen Startzustand führen ε-Übergänge zu den Startzuständen beider Automaten.
regular-stage-concatenation: Die Konkatenation
regular-method-concatenation: Von jedem Endzustand des ersten Automaten führt ein ε-Übergang zum Start des zweiten. Nur die Endzustände des zweiten bleiben Endzustände.
solve-substitution: Die Regeln für {name} sind {used}. An die Stelle von {before} treten also {after}.
solve-is-right: ({label}) trifft zu.
solve-is-wrong: ({label}) trifft nicht zu.
no-model-answer: Zu dieser Teilaufgabe gibt es keine Musterantwort.
middle-is-among-them: Die mittlere hat die Nummer {number} und gehört also dazu.
solve-shift-reduce: "Der Parser baut eine Rechtsableitung rückwärts auf. Er schiebt, bis die rechte Seite der nächsten Regel oben liegt, und reduziert dann. Jede Zeile zeigt den Keller (Spitze rechts) vor der Operation:"
solve-shift-reduce-flip: "Der Parser baut das Wort samt Marken von beiden Enden her auf, links und rechts des Trennzeichens ‖. Eine Kellerumkehrung legt ® auf den Keller und dreht ihn um. Mit den Regeln, die die mittlere Marke erzeugen, wird zuletzt reduziert, und zwar über das Trennzeichen hinweg. Jede Zeile zeigt den Keller vor der Operation:"
solve-evaluate: "Was vor der ersten Marke steht, bleibt erhalten; was auf sie folgt, wird gespiegelt und dann ebenso ausgewertet:"
column-form: Satzform
column-rule: Mit Regel
column-node: Knoten
column-part: Sein Teilwort
column-round: Runde
column-set: Menge
column-new-members: Neue Elemente
column-nonterminal: Nichtterminal
column-the-rule: Regel
column-first-of-body: FIRST der rechten Seite
column-lookaheads: Gewählt bei
column-action: Aktion
column-length: Länge
column-configuration: Konfiguration
column-move: Übergang
column-stack: Keller
column-input: Eingabe
column-operation: Operation
column-state: Zustand
column-reads: Liest
column-pops: Entnimmt
column-next-state: Folgezustand
column-pushes: Legt ab
column-position: Position
column-followers: Kann folgen
column-closure: ε-Hülle
column-classes: Klassen
column-removed: Entfernter Zustand
column-edge: Kante
column-label: Neue Beschriftung
column-statement: Aussage
column-verdict: Antwort

# ==== The ready specs
# A title or another text that reads like one of these in English is translated. {1}, {2} and so on are its formulas.
spec-acceptance: Die Akzeptanzart ändern
spec-ambiguity: Die Mehrdeutigkeit einer Grammatik zeigen
spec-automaton-to-grammar: Vom Kellerautomaten zur Grammatik
spec-cnf-then-cyk: Chomsky-Normalform und CYK-Algorithmus
spec-cnf: Chomsky-Normalform
spec-cycles: Zyklen eliminieren
spec-cyk: Der CYK-Algorithmus
spec-write-finite-automaton: Einen endlichen Automaten angeben
spec-write-regex: Einen regulären Ausdruck angeben
spec-regex-to-automaton: Vom Ausdruck zum minimalen Automaten
spec-automaton-to-regex: Vom endlichen Automaten zum Ausdruck
spec-regular-grammars: Reguläre Grammatiken
spec-subset-construction: Determinisieren mit Teilmengen
spec-epsilon-moves: ε-Hüllen und ε-Übergänge
spec-minimisation: Minimieren mit Klassen
spec-pair-table: Minimieren mit der Paartabelle
spec-complement: Komplement, Spiegelung und Stern
spec-product: Produkt und Konkatenation
spec-pushdown-product: Kellerautomat geschnitten mit endlichem Automaten
spec-finite-run: Läufe eines endlichen Automaten
spec-decide-equivalent: Sind zwei Automaten äquivalent?
spec-decide-deterministic: Ist der Automat deterministisch?
spec-decide-empty: Ist die Sprache leer?
spec-decide-finite: Ist die Sprache endlich?
spec-decide-ll1: Hat die Grammatik die LL(1)-Eigenschaft?
spec-decide-several: Welche Grammatiken haben die LL(1)-Eigenschaft?
spec-decide-unambiguous: Ist die Grammatik eindeutig?
spec-derivations: Links- und Rechtsableitungen
spec-direct-left-recursion: Direkte Linksrekursion eliminieren
spec-epsilon-rules: ε-Regeln eliminieren
spec-evaluate: Ein Wort mit Spiegelungen auswerten
spec-exam-easy: Klausur zur Umformung von Grammatiken (leicht)
spec-exam-hard: Klausur zur Umformung von Grammatiken (schwer)
spec-exam-medium: Klausur zur Umformung von Grammatiken (mittel)
spec-extended-automaton: Vom erweiterten zum gewöhnlichen Automaten
spec-final-exam: Klausur zu kontextfreien Sprachen
spec-final-exam-description: Bearbeiten Sie alle fünf Aufgaben. {1} und {2} bezeichnen die Sprache einer Grammatik {3} bzw. eines Automaten {4}.
spec-final-exam-1: Eine Grammatik angeben
spec-final-exam-2: Ableitungsbäume
spec-final-exam-4: Top-down-Analyse
spec-final-exam-5: Einen Automaten konstruieren
spec-first-follow: FIRST- und FOLLOW-Mengen
spec-substitution: Das Substitutionslemma
spec-middle-reversal: Die mittlere Spiegelung
spec-reversal-normal-form: Normalform für Spiegelungen
spec-written-exam: Klausur
spec-written-exam-description: Antworten Sie auf diesem Bogen. Unterlagen sind nicht erlaubt.
spec-written-exam-1: Theorie
spec-written-exam-4: Ein Kellerautomat
spec-written-exam-5: Ein Beweis
spec-written-exam-regular: Jede reguläre Sprache ist kontextfrei.
spec-written-exam-reversal: Die Spiegelung einer kontextfreien Sprache ist kontextfrei.
spec-written-exam-ll1: Jede LL(1)-Grammatik ohne nutzlose Symbole ist eindeutig.
spec-written-exam-with-regular: Der Schnitt einer kontextfreien mit einer regulären Sprache ist kontextfrei.
spec-written-exam-complement: Das Komplement jeder kontextfreien Sprache ist kontextfrei.
spec-written-exam-subset: Jede Teilmenge einer kontextfreien Sprache ist kontextfrei.
spec-written-exam-deterministic: Zu jeder kontextfreien Sprache gibt es einen deterministischen Kellerautomaten.
spec-written-exam-cnf: Jede Grammatik in Chomsky-Normalform ist eindeutig.
spec-written-exam-question: Welche dieser Sprachen ist nicht kontextfrei?
spec-written-exam-proof: Beweisen Sie, dass die Vereinigung zweier kontextfreier Sprachen kontextfrei ist.
spec-written-exam-model: Man nehme Grammatiken mit den Startsymbolen {1} und {2} und benenne ihre Nichtterminale so um, dass sie keines gemeinsam haben. Man vereinige ihre Regeln und füge ein neues Startsymbol mit {3} hinzu. Ein Wort einer der beiden Sprachen wird mit einer dieser Regeln und dann wie zuvor abgeleitet. Umgekehrt kommen nach dem ersten Schritt nur Nichtterminale einer Grammatik vor, also liegt das Wort in deren Sprache.
spec-written-exam-construction: Die Konstruktion stimmt
spec-written-exam-forwards: Jedes Wort der Vereinigung ist ableitbar
spec-written-exam-backwards: Kein anderes Wort ist ableitbar
spec-written-exam-shared: Die Grammatiken können Nichtterminale gemeinsam haben
spec-gnf-from-cnf: Über die Chomsky-Normalform zur Greibach-Normalform
spec-gnf: Greibach-Normalform
spec-grammar-to-automaton: Von der Grammatik zum Kellerautomaten
spec-homework: Eine bereinigte Grammatik ohne Linksrekursion
spec-left-factoring: Linksfaktorisierung
spec-left-recursion: Indirekte Linksrekursion eliminieren
spec-ll1-table: Die LL(1)-Tabelle und ihre Konflikte
spec-make-ll1: In eine LL(1)-Grammatik umformen
spec-membership: Welche Wörter liegen in der Sprache?
spec-predictive-parse: Prädiktive Analyse
spec-run: Einen akzeptierenden Lauf angeben
spec-shift-reduce-flip: Shift-Reduce-Flip-Analyse
spec-shift-reduce: Shift-Reduce-Analyse
spec-starter: ε-Regeln und Linksrekursion eliminieren
spec-tree: Eine Ableitung und ihr Baum
spec-unit-rules: Kettenregeln eliminieren
spec-useless-symbols: Nutzlose Symbole eliminieren
spec-write-automaton: Einen Kellerautomaten für eine Sprache konstruieren
spec-write-deterministic-automaton: Einen deterministischen Kellerautomaten für eine Sprache konstruieren
spec-write-grammar: Eine Grammatik für eine Sprache angeben
spec-write-ll1-grammar: Eine LL(1)-Grammatik für eine Sprache angeben
spec-write-reversal-grammar: Eine Grammatik mit Spiegelungen für eine Sprache angeben
spec-write-unambiguous-grammar: Eine eindeutige Grammatik für eine Sprache angeben

# ==== The bank
# A set follows "let L =". All that begins with a small letter follows the name of a nonterminal or a state.
bank-matched-s: setzt auf jede Seite einen Block, sodass beide gleich oft wiederholt werden
bank-matched-state-s: hat noch nichts gelesen und akzeptiert das leere Wort
bank-matched-state-p: liest die Blöcke {1} und legt für jeden ein A auf den Keller
bank-matched-state-q: nimmt für jeden Block {1} ein A vom Keller
bank-matched-state-f: wird erreicht, wenn kein A mehr übrig ist
bank-centred-s: setzt auf jede Seite einen Block und zum Schluss {1} dazwischen
bank-centred-state-q: hat {1} gelesen und nimmt für jeden Block {2} ein A vom Keller
bank-at-least-as-many-s: erzeugt die {1} Blöcke {2}, die keinen Partner haben
bank-at-least-as-many-a: erzeugt {1} mit {2}
bank-at-least-as-many-state-q: nimmt für jeden Block {1} ein A vom Keller und blockiert, wenn keines mehr da ist
bank-fewer-s: erzeugt die {1} Blöcke {2}, die keinen Partner haben, und zwar mindestens einen
bank-fewer-state-f: hat einen Block {1} mehr gelesen, als Symbole A im Keller lagen, und liest alle weiteren
bank-free-middle-s: setzt auf jede Seite einen äußeren Block
bank-free-middle-state-t: liest im Fall {2} die Blöcke {1}
bank-free-middle-state-r: liest die Blöcke {1} und lässt den Keller unverändert
bank-marked-palindromes-set: "{1}, wobei {2} die Spiegelung von {3} ist"
bank-marked-palindromes-s: erzeugt den Rahmen
bank-marked-palindromes-a: erzeugt {1} von außen nach innen
bank-marked-palindromes-state-s: liest das Anfangsstück {1}
bank-marked-palindromes-state-p: legt {1} auf den Keller, und zwar A für {2} und B für {3}
bank-marked-palindromes-state-q: hat das {1} gelesen und vergleicht die Eingabe mit dem Keller, der {2} gespiegelt zurückgibt
bank-marked-palindromes-state-f: hat das Endstück {1} gelesen
bank-framed-palindromes-a: erzeugt die Palindrome von außen nach innen
bank-framed-palindromes-state-p: legt die erste Hälfte auf den Keller, und zwar A für {1} und B für {2}, und rät die Mitte, die auch ein Buchstabe sein kann
bank-framed-palindromes-state-q: vergleicht die zweite Hälfte mit dem Keller
bank-two-pairs-s: setzt die beiden unabhängigen Teile nebeneinander
bank-two-pairs-state-q: nimmt für jedes {1} ein A vom Keller
bank-two-pairs-state-r: beginnt von Neuem und legt für jeden Block {1} ein B auf den Keller
bank-two-pairs-state-t: nimmt für jedes {1} ein B vom Keller
bank-two-pairs-state-f: wird erreicht, wenn kein B mehr übrig ist
bank-nested-pairs-s: erzeugt die äußeren Paare und danach das erste {1}
bank-nested-pairs-state-r: legt für jedes {1} ein B auf den Keller
bank-nested-pairs-state-q: nimmt für jedes {1} ein B und danach für jeden Block {2} ein A vom Keller
bank-nested-pairs-state-f: wird erreicht, wenn nur noch das Kellerbodensymbol übrig ist
bank-sum-s: ordnet jedem Block {1} einen der letzten {2} Blöcke {3} zu
bank-sum-state-r: legt für jeden Block {1} ein weiteres A auf den Keller
bank-sum-in-the-middle-s: teilt das Wort nach den ersten {1} Blöcken {2}
bank-sum-in-the-middle-state-t: hat zu allen Blöcken {1} die Partner gelesen und akzeptiert im Fall {2}
bank-sum-in-the-middle-state-r: legt für jeden weiteren Block {1} ein B auf den Keller
bank-sum-in-the-middle-state-k: nimmt für jeden Block {1} ein B vom Keller
bank-between-why-unambiguous: Jedes Wort legt {1} und {2} fest. Seine Ableitung muss die rekursive Regel von {3} genau {4} Mal und die von {5} genau {6} Mal anwenden. Die Regel von {7} kann nicht nach der von {8} angewendet werden, also gibt es nur eine Ableitung.
bank-between-s: gibt einem Block {1} einen Partner
bank-between-a: gibt jedem weiteren Block {1} zwei Partner
bank-between-state-p: legt für jeden Block {1} nichtdeterministisch ein oder zwei A auf den Keller
bank-balanced-set: "{1}, wobei {2} die Menge der korrekt geklammerten Wörter mit {3} als öffnender und {4} als schließender Klammer ist und auch ε in {5} liegt"
bank-balanced-a: "erzeugt {1}: die erste Klammer, ihren Inhalt, ihr Gegenstück und den Rest"
bank-balanced-state-p: hält für jede offene Klammer ein A im Keller
bank-odd-with-centre-s: erzeugt das Anfangsstück
bank-odd-with-centre-a: setzt auf jede Seite einen Buchstaben und zum Schluss {1} dazwischen
bank-odd-with-centre-b: steht für einen beliebigen Buchstaben
bank-odd-with-centre-state-p: legt für jeden Buchstaben von {1} ein A auf den Keller und rät, wo {2} beginnt
bank-odd-with-centre-state-q: nimmt für jeden Buchstaben von {1} ein A vom Keller
bank-unequal-s: wählt zwischen {1} und {2}
bank-unequal-a: fügt links mindestens einen Block hinzu
bank-unequal-b: fügt rechts mindestens einen Block hinzu
bank-unequal-state-g: rät, dass das Wort endet, solange noch ein A übrig ist
bank-equal-counts-set: "{1}, wobei {2} die Anzahl der Buchstaben {3} in {4} ist"
bank-equal-counts-x: erzeugt die Wörter, in denen beide Buchstaben gleich oft vorkommen
bank-equal-counts-a: erzeugt die Wörter, die ein {1} mehr enthalten, ohne dass dies schon für ein kürzeres Präfix gilt
bank-equal-counts-b: leistet dasselbe für {1}
bank-equal-counts-state-p: "hält den Überschuss im Keller: ein A für jedes {1} bzw. ein B für jedes {2}, das noch keinen Partner hat"
bank-equal-counts-state-f: hat das Endstück {1} gelesen, ohne dass ein Überschuss bleibt
bank-more-of-one-m: setzt die überzähligen Buchstaben {1} zwischen ausgeglichene Teile
bank-more-of-one-state-f: hat das Endstück {1} gelesen, wobei ein Überschuss an {2} bleibt
bank-either-pair-s: wählt, welche Gleichung gilt
bank-either-pair-c: erzeugt beliebig viele Blöcke {1}
bank-either-pair-state-s: rät, welche Gleichung gilt
bank-either-pair-state-p: liest im Fall {1} die Blöcke {2} und legt für jeden ein A auf den Keller
bank-either-pair-state-g: liest beliebig viele Blöcke {1}
bank-either-pair-state-t: liest im Fall {1} beliebig viele Blöcke {2}
bank-either-pair-state-r: legt für jeden Block {1} ein B auf den Keller
bank-not-palindromes-a: setzt auf beide Seiten gleiche Buchstaben, bis zum ersten ungleichen Paar
bank-not-palindromes-b: erzeugt ein beliebiges Wort
bank-not-palindromes-state-p: zählt Buchstaben und rät einen, der sich von seinem spiegelbildlichen Gegenstück unterscheidet
bank-not-palindromes-state-r: merkt sich, dass dieser Buchstabe {1} war, und rät das Gegenstück
bank-not-palindromes-state-t: merkt sich, dass dieser Buchstabe {1} war, und verfährt ebenso
bank-not-palindromes-state-q: prüft, ob so viele Buchstaben folgen, wie gezählt wurden
bank-prefix-expressions-set: "{1}, wobei {2} die Menge der Ausdrücke ist; ein Ausdruck ist entweder {3}, oder er besteht aus {4} und zwei nachfolgenden Ausdrücken oder aus {5} und drei nachfolgenden Ausdrücken"
bank-prefix-expressions-s: fügt das Endstück an
bank-prefix-expressions-e: erzeugt die Ausdrücke
bank-prefix-expressions-state-s: verlangt einen Ausdruck
bank-prefix-expressions-state-p: hält für jeden noch ausstehenden Ausdruck ein A im Keller
bank-copy-a: erzeugt {1}, dann {2} und die Marke und schließlich die Spiegelung von {3}, die durch die Marke wieder umgedreht wird
bank-copy-swapped-set: "{1}, wobei {2} die Buchstaben {3} und {4} vertauscht"
bank-crossed-s: ordnet jedem Block {1} ein {2} am anderen Ende zu
bank-crossed-a: ordnet jedem Block {1} ein {2} zu; die Paare sind also geschachtelt, bis die Marke den Teil hinter ihr spiegelt
bank-sum-in-front-s: ordnet jedem der ersten {1} Blöcke {2} einen Block {3} zu
bank-more-state-s: liest den ersten Block {1}, der ohne Partner bleiben muss
bank-more-state-p: legt für jeden weiteren Block ein A auf den Keller
bank-more-state-q: hat {1} gelesen, nimmt für jeden Block {2} ein A vom Keller und blockiert, wenn keines mehr da ist
bank-fewer-in-front-s: setzt hinter den gepaarten Teil mindestens einen weiteren Block {1}
bank-fewer-in-front-b: erzeugt die weiteren Blöcke {1}; sie stehen am Schluss, weil der Parser sie nur dort von den anderen unterscheiden kann
bank-at-most-half-s: setzt den Überschuss hinter den gepaarten Teil
bank-at-most-half-state-p: legt für jeden Block {1} zwei A auf den Keller
bank-at-most-half-state-f: liest alle weiteren Blöcke {1}
bank-between-in-front-state-q: hat {1} gelesen und nimmt für jeden Block {2} ein A vom Keller oder rät, dass es zwei sein müssen
bank-between-in-front-state-r: nimmt das zweite A vom Keller
bank-regular-begins-with: "alle Wörter, die mit {1} beginnen"
bank-regular-does-not-begin-with: "alle Wörter, die nicht mit {1} beginnen"
bank-regular-letter-from-the-start: "alle Wörter, die an Stelle {1} das Zeichen {2} haben"
bank-regular-ends-with: "alle Wörter, die auf {1} enden"
bank-regular-does-not-end-with: "alle Wörter, die nicht auf {1} enden"
bank-regular-ends-with-long: "alle Wörter mit dem Suffix {1}"
bank-regular-ends-with-either: "alle Wörter, die auf {1} oder auf {2} enden"
bank-regular-letter-from-the-end: "alle Wörter, die an Stelle {1} von hinten das Zeichen {2} haben"
bank-regular-has-factor: "alle Wörter, die das Teilwort {1} enthalten"
bank-regular-has-long-factor: "alle Wörter, in denen das Teilwort {1} vorkommt"
bank-regular-lacks-factor: "alle Wörter, die das Teilwort {1} nicht enthalten"
bank-regular-factor-twice: "alle Wörter, die das Teilwort {1} mindestens zweimal ohne Überlappung enthalten"
bank-regular-factors-in-order: "alle Wörter, die das Teilwort {1} und irgendwo nach dessen Ende das Teilwort {2} enthalten"
bank-regular-either-factor: "alle Wörter, die mindestens eines der Teilwörter {1} und {2} enthalten"
bank-regular-both-factors: "alle Wörter, die beide Teilwörter {1} und {2} enthalten, auch überlappend"
bank-regular-one-factor-only: "alle Wörter, die das Teilwort {1} enthalten, aber nicht {2}"
bank-regular-exact-count: "alle Wörter, in denen die Anzahl der Zeichen {1} genau {2} ist"
bank-regular-least-count: "alle Wörter, in denen die Anzahl der Zeichen {1} mindestens {2} ist"
bank-regular-greatest-count: "alle Wörter, in denen die Anzahl der Zeichen {1} höchstens {2} ist"
bank-regular-count-is-multiple: "alle Wörter, in denen die Anzahl der Zeichen {1} durch {2} teilbar ist"
bank-regular-count-has-remainder: "alle Wörter, in denen die Anzahl der Zeichen {1} den Rest {2} bei Division durch {3} lässt"
bank-regular-length-has-remainder: "alle Wörter, deren Länge den Rest {1} bei Division durch {2} lässt"
bank-regular-numeral-is-multiple: "alle Binärdarstellungen durch {1} teilbarer Zahlen, wobei führende Nullen erlaubt sind und ε als null gilt"
bank-regular-numeral-has-remainder: "alle Binärdarstellungen von Zahlen, die den Rest {1} bei Division durch {2} lassen, wobei führende Nullen erlaubt sind"
bank-regular-begins-and-ends: "alle Wörter, die mit {1} beginnen und auf {2} enden"
bank-regular-begins-and-has: "alle Wörter, die mit {1} beginnen und das Teilwort {2} enthalten"
bank-regular-begins-and-lacks: "alle Wörter, die mit {1} beginnen und das Teilwort {2} nicht enthalten"
bank-regular-begins-or-ends: "alle Wörter, die mit {1} beginnen oder auf {2} enden, oder beides"
bank-regular-even-and-ends: "alle Wörter, die eine gerade Anzahl von Zeichen {1} haben und auf {2} enden"
bank-regular-odd-and-has: "alle Wörter, die eine ungerade Anzahl von Zeichen {1} haben und das Teilwort {2} enthalten"
bank-regular-even-length-and-lacks: "alle Wörter gerader Länge, die das Teilwort {1} nicht enthalten"
bank-regular-odd-length-and-multiple: "alle Wörter ungerader Länge, in denen die Anzahl der Zeichen {1} durch {2} teilbar ist"
bank-regular-state: "steht für {1} und alle Anfänge, die denselben Rest brauchen"
bank-regular-idea-prefixes: Die Zustände zählen die ersten Zeichen, bis diese die Sache endgültig entschieden haben.
bank-regular-idea-suffixes: Ein Zustand merkt sich so viel von den letzten Zeichen, wie noch zum gesuchten Ende werden kann.
bank-regular-idea-factors: Ein Zustand merkt sich, was gefunden wurde und wie viel eines weiteren Vorkommens die letzten Zeichen sind.
bank-regular-idea-counts: Ein Zustand merkt sich die Anzahl, soweit sie noch eine Rolle spielt.
bank-regular-idea-remainders: Ein Zustand merkt sich nur den Rest der Anzahl.
bank-regular-idea-numerals: Ein Zustand merkt sich den Rest der bisherigen Zahl. Eine weitere Ziffer verdoppelt diese Zahl und kommt hinzu.
bank-regular-idea-combinations: Ein Zustand merkt sich, wie weit jede der beiden Bedingungen ist. Paare, die denselben Rest brauchen, sind verschmolzen.

# ==== The student's page
page-welcome: Alle im Kurs erhalten eine eigene Aufgabe. Geben Sie Ihre Matrikelnummer ein, um Ihre Aufgabe zu öffnen.
page-private: Die Seite funktioniert ohne Internetverbindung und überträgt keine Daten.
page-your-id: Ihre Matrikelnummer
page-start: Beginnen
page-unknown-id: Zur Matrikelnummer „{id}“ gibt es keine Aufgabe. Geben Sie die Matrikelnummer so ein, wie sie auf Ihrem Blatt steht, oder fragen Sie die Kursleitung.
page-id: "Matrikelnummer: {id}"
page-change-id: Nicht Ihre Matrikelnummer?
page-empty-id: Geben Sie zuerst Ihre Matrikelnummer ein.
page-stays-behind: Ihre Arbeit bleibt in diesem Browser, wo die nächste Person sie öffnen kann. Entfernen Sie sie auf einem gemeinsam genutzten Rechner, bevor Sie gehen.
page-shared-computer: An einem gemeinsam genutzten Rechner?
page-remove-work: Meine Arbeit aus diesem Browser entfernen
page-before-leaving: Die Arbeit an diesem Blatt liegt in diesem Browser, wo die nächste Person sie öffnen kann. Nach dem Entfernen steht sie nur noch in einer gespeicherten Datei.
page-save-and-remove: answer.txt speichern und entfernen
page-only-remove: Ohne Speichern entfernen
page-keep-work: Hier behalten
page-work-removed: Die Arbeit wurde aus diesem Browser entfernt. Eine gespeicherte answer.txt liegt weiter bei den Downloads.
page-given: Was gegeben ist
page-your-answer-to: Ihre Antwort auf {step}
page-conventions: Konventionen
page-how-to-write: Schreibweise
page-your-answer: Ihre Antwort
page-type-here: Geben Sie hier Ihre Antwort ein
page-symbols: Symbole
page-insert: "{symbol} einfügen"
page-add-header: Kopfzeilen eines Automaten einfügen
page-add-sets: Zeilen zum Ausfüllen einfügen
page-undo: Rückgängig
page-yes: ja
page-no: nein
page-word: Wort
page-in-the-language: In der Sprache?
page-cell-of-row: "{column}, Zeile {row}"
page-grid-or-text: Die Tabelle und der Text darunter sind dieselbe Antwort. Verwenden Sie, was Ihnen lieber ist.
page-grid-cannot-show: Die Tabelle kann Zeile {line} des Textes nicht darstellen. Sie gehört trotzdem zu Ihrer Antwort.
page-read-as: Gelesen als
page-nothing-read: Hier sehen Sie, wie Ihre Antwort gelesen wird.
page-not-readable: Dies lässt sich noch nicht lesen.
page-passed-over: Diese Zeile wird nicht als Teil der Antwort gelesen.
page-line: Zeile {line}
page-heading-here: Diese Zeile ist die Überschrift von Teilaufgabe {step}; was darauf folgt, zählt also für jene Teilaufgabe. Löschen Sie die Zeile oder setzen Sie // davor.
page-heading-elsewhere: Eine Überschrift in der Antwort zu {step} fügt dieser Teilaufgabe Zeilen hinzu.
page-before: "Vorher:"
page-keep-reading: Ja, so übernehmen
page-read-otherwise: Nein, {other} übernehmen
page-check: Prüfen
page-check-key: Strg+Eingabe
page-checking: Wird geprüft …
page-cancel: Abbrechen
page-cancelled: Die Überprüfung wurde abgebrochen.
page-changed: Seit der letzten Überprüfung geändert.
page-from-last-check: "Aus der letzten Überprüfung:"
page-lacks-evidence: Beleg fehlt
page-give-evidence: Ein Nein erhält nur mit Beleg Punkte. Ergänzen Sie den Beleg, den die Aufgabe nennt.
page-not-checked: Nicht geprüft.
page-readable-steps: "Eindeutig lesbar: {readable} von {count} {count|Teilaufgabe|Teilaufgaben}. Über die Richtigkeit sagt das nichts aus."
page-crashed: Das Prüfprogramm wurde unerwartet beendet ({cause}). Das sagt nichts über Ihre Antwort aus, und Ihr Text ist noch da.
page-too-much-work: Dies erfordert mehr Rechenaufwand, als die Seite zulässt.
page-faulty-exercise: Diese Aufgabe lässt sich so nicht verwenden. Bitte sagen Sie der Kursleitung Bescheid.
page-not-kept: In diesem Browser kann die Seite Ihre Arbeit nicht aufbewahren. Speichern Sie sie in einer Datei, bevor Sie die Seite verlassen.
page-try-it: Mit Wörtern testen
page-words-to-try: Ein Wort pro Zeile (eps für ε)
page-too-many-words: Nur die ersten {limit} Wörter werden getestet.
page-word-too-long: Ein Wort darf hier aus höchstens {limit} Terminalsymbolen bestehen.
page-nothing-to-try: Sie können Wörter testen, sobald die Antwort lesbar ist.
page-try-witness: Ihre Antwort mit {word} testen
page-is-accepted: "{word} wird akzeptiert"
page-is-rejected: "{word} wird nicht akzeptiert"
page-back: Zurück
page-next: Weiter
page-position: Position in der Ableitung oder im Lauf
page-frame: Schritt {frame} von {last}
page-form: Satzform
page-tree: Der bisherige Ableitungsbaum
page-state: Zustand
page-input: Eingabe
page-stack: Keller, Spitze zuerst
page-hand-in: Abgabe
page-hand-in-advice: Über diese Seite wird nichts abgegeben. Speichern Sie Ihre Antwort und geben Sie die Datei dort ab, wo die Kursleitung es vorsieht.
page-files: Dateien
page-files-advice: Speichern Sie eine Kopie Ihrer Antwort oder öffnen Sie eine Text- oder JFLAP-Datei.
page-save: answer.txt speichern
page-save-anyway: Trotzdem speichern
page-saved: answer.txt liegt bei Ihren heruntergeladenen Dateien.
page-copy: Antwort kopieren
page-copy-anyway: Trotzdem kopieren
page-copied: Die Antwort ist in der Zwischenablage.
page-copy-by-hand: Der Browser verweigert dieser Seite den Zugriff auf die Zwischenablage. Kopieren Sie diesen Text bitte selbst.
page-still-reading: "Die Antwort wird noch gelesen. "
page-before-handing-in: "Sehen Sie sich zuerst Folgendes an:"
page-step-empty: Zu {step} fehlt die Antwort.
page-step-unreadable: Die Antwort zu {step} ist nicht lesbar.
page-step-in-doubt: Die Antwort zu {step} lässt zwei Lesarten zu. Geben Sie dort an, welche Sie meinen.
page-step-passed-over: Bei {step} gibt es Zeilen, die nicht als Teil der Antwort gelesen werden.
page-open: Datei öffnen
page-opened: "{file} wurde in {steps} übernommen."
page-would-replace: "{file} würde ersetzen, was Sie bei {steps} geschrieben haben. "
page-replace: Ersetzen
page-close: Meldung schließen
page-opened-nothing: "{file} enthält keine Antwort, daher wurde nichts geändert."
page-not-opened: "{file} wurde nicht geöffnet. {cause}"
page-file-fits-no-step: Die Art der Antwort in dieser Datei passt zu keiner Teilaufgabe.
page-best-score: "Ihr bestes Ergebnis: {percent} %."
page-finish: Abschließen
page-finish-warning: Ihre Antwort wird noch einmal geprüft, und der Versuch wird beendet. Es zählt Ihr bestes Ergebnis, und nur ein neuer Versuch kann es ändern.
page-finish-now: Versuch beenden
page-course-closed: Dieser Versuch ist abgeschlossen, daher wird im Kurs nichts mehr gespeichert.
page-course-missing: Die Seite hat den Kurs nicht gefunden, daher wird kein Ergebnis gespeichert. Öffnen Sie die Seite aus dem Kurs heraus.
page-course-refused: Ihre Arbeit und Ihr Ergebnis konnten nicht im Kurs gespeichert werden. Prüfen Sie die Antwort gleich noch einmal und speichern Sie eine Kopie in einer Datei.
page-course-too-long: Ihre Antwort ist zu lang, um im Kurs gespeichert zu werden; die letzten Änderungen bleiben daher nur in diesem Browser. Ihr Ergebnis ist gespeichert.
page-course-one-tab: Dieser Browser speichert nichts für die Seite. Arbeiten Sie daher nur in einem Tab. Ein weiterer würde Ihre Arbeit im Kurs überschreiben.
page-course-preview: Dies ist eine Vorschau, daher wird im Kurs nichts gespeichert. Ihr Text bleibt für Ihren Versuch in diesem Browser.
page-course-paused: Die Seite war lange geöffnet und speichert daher nicht mehr im Kurs. Wenn Sie inzwischen an einem anderen Gerät gearbeitet haben, öffnen Sie sie erneut aus dem Kurs heraus.
page-course-resume: Wieder von hier speichern
page-course-held: Im Kurs werden nur die bisherigen Punkte gespeichert. Die Kursleitung sieht diese Antwort nur, wenn sie die Antworten abruft. Bessern Sie sie daher möglichst nach, oder sagen Sie der Kursleitung Bescheid.
page-course-answer-not-sent: Ihre Antwort ist zu lang, um über den Kurs die Kursleitung zu erreichen. Ihr Ergebnis ist gespeichert; speichern Sie die Antwort zusätzlich in einer Datei und geben Sie diese ab.
page-course-welcome: Alle im Kurs erhalten eine eigene Aufgabe, und der Kurs hat der Seite nicht mitgeteilt, welche Ihre ist. Geben Sie Ihre Matrikelnummer oder Ihre E-Mail-Adresse aus dem Kurs ein.
page-your-id-or-email: Ihre Matrikelnummer oder E-Mail-Adresse
page-course-go-on: Mit der begonnenen Aufgabe weitermachen
page-course-lacks-work: Im Kurs ist nicht die ganze Arbeit gespeichert. Sichern Sie sie zuerst in einer Datei, sonst geht sie verloren.
page-course-left: Was der Kurs gespeichert hat, bleibt dort. Melden Sie sich auch vom Kurs ab.
page-practice-title: Grammatiken und Automaten üben
page-practice-advice: Wählen Sie ein Thema, und Sie erhalten eine neue Aufgabe mit Tipps und Musterlösung.
page-topics: Themen
page-locale: Sprache
page-unknown-topic: Ein Thema „{name}“ gibt es auf dieser Seite nicht.
page-damaged-link: Dieser Link ist beschädigt oder gehört zu einer anderen Seite und kann die gemeinte Aufgabe daher nicht öffnen.
page-subject-grammars: Kontextfreie Grammatiken
page-subject-regular: Reguläre Sprachen
page-subject-forms: Normalformen
page-subject-parsing: Syntaxanalyse
page-subject-reversals: Spiegelungen
page-difficulty: Schwierigkeit
page-easy: Leicht
page-medium: Mittel
page-hard: Schwer
page-kind-writing: Sprachen beschreiben
page-kind-transforming: Grammatiken umformen
page-kind-converting: Konstruktionen
page-kind-automata: Kellerautomaten
page-kind-parsing: Ableiten und analysieren
page-kind-deciding: Entscheiden
page-kind-exams: Klausuren
page-solved: "{count} gelöst"
page-is-solved: Gelöst
page-is-revealed: Lösung gesehen, zählt nicht
page-counted: Diese Aufgabe zählt als gelöst.
page-not-counted: Das ist richtig, zählt aber nicht als gelöst, weil Sie die Lösung gesehen haben. Eine neue Aufgabe zählt wieder.
page-number: Nr. {number}
page-copy-link: Link kopieren
page-link-copied: Der Link zu dieser Aufgabe ist in der Zwischenablage.
page-new-exercise: Neue Aufgabe
page-hint: Tipp
page-hints-need-an-answer: Die Tipps beziehen sich auf Ihre eigene Antwort; machen Sie also zunächst einen Versuch. Oder lesen Sie die Musterlösung und nehmen Sie sich danach eine neue Aufgabe vor.
page-no-more-hints: Zu dieser Antwort gibt es keinen weiteren Tipp, wohl aber die Musterlösung.
page-show-solution: Lösung anzeigen
page-solution-comes-last: Die Lösung kommt nach dem letzten Tipp.
page-solution-forfeits: Sobald Sie die Lösung gesehen haben, zählt diese Aufgabe nicht mehr als gelöst.
page-show-it: Trotzdem anzeigen
page-solution: Musterlösung
page-workbench: Werkstatt
page-workbench-advice: Geben Sie eine beliebige Grammatik oder einen Kellerautomaten ein oder öffnen Sie eine Datei. Sie können Eigenschaften ansehen, Wörter testen, schrittweise umwandeln oder zwei Eingaben vergleichen.
page-grammar-or-automaton: eine Grammatik oder ein Automat
page-properties: Eigenschaften
page-open-question: offen
page-no-two-trees: Kein Wort bis zur Länge {length} hat zwei Ableitungsbäume; ein Beweis ist das nicht.
page-working: Wird berechnet …
page-compare: A und B vergleichen
page-equal: A und B beschreiben dieselbe Sprache. Das ist bewiesen.
page-equal-so-far: A und B stimmen auf allen Wörtern bis zur Länge {length} überein. Ein Beweis ist das nicht.
page-only-in-first: "Die Sprachen sind verschieden: Das Wort {word} liegt in der Sprache von A, aber nicht in der von B."
page-only-in-second: "Die Sprachen sind verschieden: Das Wort {word} liegt in der Sprache von B, aber nicht in der von A."
page-try-word-in: "{name} mit {word} testen"
page-proof: Beweis
page-convert-to: Zielform für A
page-convert: Schritte anzeigen
page-take-result: Ergebnis in B übernehmen
page-result-would-replace: Das Ergebnis würde ersetzen, was Sie in B geschrieben haben.
page-result-taken: Das Ergebnis steht jetzt in B.
page-bring-back: Alten Text zurückholen
page-editor-empty: "{name} ist leer."
page-editor-unreadable: "{name} ist nicht lesbar."
page-form-reduced: Ohne nutzlose Symbole
page-form-no-epsilon: Ohne ε-Regeln
page-form-no-unit: Ohne Kettenregeln
page-form-no-cycles: Ohne Zyklen
page-form-proper: Bereinigte Grammatik
page-form-no-left-recursion: Ohne Linksrekursion
page-form-no-direct-left-recursion: Ohne direkte Linksrekursion
page-form-cnf: Chomsky-Normalform
page-form-weak-gnf: Schwache Greibach-Normalform
page-form-gnf: Greibach-Normalform
page-form-right-linear: Rechtslinear
page-form-left-factored: Linksfaktorisiert
page-form-ll1: LL(1)
page-form-unambiguous: Eindeutig
page-form-deterministic: Deterministisch
page-form-ordinary: Gewöhnlicher Automat
page-form-top-down: Top-down-Parser
page-form-bottom-up: Bottom-up-Parser
page-form-final-state: Akzeptanz mit Endzustand
page-form-empty-stack: Akzeptanz mit leerem Keller
page-form-both: Akzeptanz mit beidem zugleich
page-form-grammar: Grammatik aus einem Automaten
page-form-reversal-normal-form: Normalform für Spiegelungen
page-form-pda-top-down: Top-down-Automat
page-form-pda-bottom-up: Bottom-up-Automat
page-form-pda-from-gnf: Automat über die GNF
page-form-flip-pda: Automat mit Kellerumkehrungen
page-form-first-follow: FIRST- und FOLLOW-Mengen
page-form-ll1-table: LL(1)-Tabelle
page-form-left-linear: Linkslinear
page-form-strictly-regular: Streng regulär
page-form-no-epsilon-moves: Ohne ε-Übergänge
page-form-total: Vollständig
page-form-minimal: Minimal
page-form-finite-automaton: Endlicher Automat
page-form-regex: Regulärer Ausdruck
page-form-complement: Komplement
page-form-reversal: Spiegelung
page-form-star: Kleene-Stern

# ==== Reports
# Lists, and text that is passed on
untranslated: "{text}"
and-more: und {count} weitere
line-range: "{first}–{last}"
the-empty-word: ε
long-word: "{text:120} ({count} {count|Terminalsymbol|Terminalsymbole})"
and-more-lines: und {count} weitere {count|Zeile|Zeilen}

# Limits
grammar-limit-rules: es gibt {count} Regeln; erlaubt sind höchstens {limit}
grammar-limit-nonterminals: es gibt {count} Nichtterminale; erlaubt sind höchstens {limit}
grammar-limit-rule-length: diese Regel enthält {count} Symbole; erlaubt sind höchstens {limit}
grammar-limit-size: die rechten Seiten enthalten {count} Symbole; erlaubt sind höchstens {limit}
grammar-limit-terminals: es gibt {count} Terminalsymbole; erlaubt sind höchstens {limit}
grammar-limit-name-length: der Name eines Symbols ist {count} Byte lang; erlaubt sind höchstens {limit}
automaton-limit-moves: der Automat hat {count} Übergänge; erlaubt sind höchstens {limit}
automaton-limit-move-length: ein Übergang des Automaten enthält {count} Symbole; erlaubt sind höchstens {limit}
automaton-limit-size: die Übergänge des Automaten enthalten {count} Symbole; erlaubt sind höchstens {limit}
automaton-limit-states: der Automat hat {count} Zustände; erlaubt sind höchstens {limit}
automaton-limit-stack-symbols: der Automat hat {count} Kellersymbole; erlaubt sind höchstens {limit}
automaton-limit-terminals: der Automat hat {count} Eingabesymbole; erlaubt sind höchstens {limit}
automaton-limit-flips: der Automat hat {count} Kellerumkehrungen; erlaubt sind höchstens {limit}
automaton-limit-name-length: ein Name im Automaten ist {count} Byte lang; erlaubt sind höchstens {limit}
automaton-too-large: der Automat ist zu groß, um ihn in eine Grammatik umzuwandeln
too-many-ways-to-flip: der Automat hat zu viele Möglichkeiten, den Keller umzukehren
too-many-quoted-symbols: es stehen zu viele Symbole in Anführungszeichen
range-too-large: dies steht für mehr als die erlaubten {limit} Übergänge
too-much-working: die Regeln überschreiten samt Zwischenschritten die Obergrenze von {limit} Symbolen
too-large-for-sets: die Grammatik hat mehr als {limit} Symbole; das ist die Obergrenze für die Berechnung der FIRST- und FOLLOW-Mengen
too-many-lines: die Datei hat mehr als die erlaubten {limit} Zeilen
too-many-rules: es gibt mehr als die erlaubten {limit} Regeln
too-many-moves: es gibt mehr als die erlaubten {limit} Übergänge
too-many-states: es gibt mehr als die erlaubten {limit} Zustände

# Files
file-pdf: eine PDF-Datei
file-rtf: eine Word- oder RTF-Datei
file-office: eine Word- oder Excel-Datei
file-zip: eine Word-Datei, ein Tabellendokument oder ein ZIP-Archiv
file-png: ein PNG-Bild
file-jpeg: ein JPEG-Bild
file-gif: ein GIF-Bild
file-tiff: ein TIFF-Bild
file-webp: ein WebP-Bild
file-heic: ein HEIC-Bild
file-gzip: ein gzip-Archiv
file-rar: ein RAR-Archiv
file-binary: eine Binärdatei
file-7zip: ein 7-Zip-Archiv
not-text: dies ist kein Text, sondern {kind}. Tippen oder kopieren Sie den Inhalt in eine reine Textdatei (.txt) und verwenden Sie diese
double-byte-code-page: Die Datei ist nicht in UTF-8 kodiert; Pfeile und griechische Buchstaben wurden als Windows-{page} gelesen, andere Sonderzeichen gar nicht.
code-page: Die Datei ist nicht in UTF-8 kodiert; sie wurde als Windows-{page} gelesen.
file-too-large: die Datei ist größer als die erlaubten {limit} MiB
other-encoding: Die Datei ist nicht in UTF-8 kodiert; sie wurde als {name} gelesen.
stray-bytes: Die Datei ist bis auf einzelne Bytes in UTF-8 kodiert; diese wurden als Latin-1 gelesen.
html-too-nested: diese Seite hat mehr als {limit} ineinander verschachtelte Elemente oder zu viele, die nie geschlossen werden. Kopieren Sie ihren Text in eine reine Textdatei (.txt) und verwenden Sie diese
garbled-encoding: Die Datei enthielt UTF-8-Text, der durch Windows-1252 verfälscht war; er wurde repariert.
cannot-open: "diese Datei lässt sich nicht öffnen: {cause}"
cannot-read: "diese Datei lässt sich nicht lesen: {cause}"
file-graphviz: eine Graphviz-Zeichnung
file-mermaid: eine Mermaid-Zeichnung
file-plantuml: eine PlantUML-Zeichnung
file-drawio: eine draw.io-Zeichnung
file-svg: eine SVG-Grafik
file-python: ein Python-Programm
file-tikz: eine TikZ-Zeichnung
foreign-file: dies ist {kind} und kann nicht gelesen werden. Schreiben Sie die Regeln oder Übergänge als Text oder speichern Sie sie mit JFLAP oder Automatarium
exercise-as-answer: Dies ist die Aufgabenstellung, keine Antwort darauf.
file-for-one-step: Eine JSON- oder JFLAP-Datei enthält genau eine Grammatik oder einen Automaten; diese Aufgabe verlangt aber etwas anderes. Geben Sie eine Textdatei mit einer Überschrift für jede Teilaufgabe ab.
past-a-limit: Hier ist eine Obergrenze überschritten – {cause}.
automaton-for-grammar: Diese Teilaufgabe verlangt eine Grammatik, dies ist aber ein Automat.
grammar-for-automaton: Diese Teilaufgabe verlangt einen Automaten, dies ist aber eine Grammatik.

# Headings and comments
line-under-no-heading: Diese Zeile steht unter keiner Überschrift dieser Aufgabe ({steps:12}) und wurde nicht bewertet.
steps-under-one-heading: Die Teilaufgaben {steps} scheinen unter einer gemeinsamen Überschrift zu stehen; die Kursleitung wird sie daher voneinander trennen. Schreiben Sie über jede Teilaufgabe deren Bezeichnung.
lines-under-no-heading: Die Zeilen {first} bis {last} stehen unter keiner Überschrift dieser Aufgabe ({steps:12}) und wurden nicht bewertet.
no-heading: Es gibt keine Überschrift, daher ist unklar, zu welcher Teilaufgabe die Regeln gehören. Schreiben Sie über die Antwort zu dieser Teilaufgabe eine Zeile „{step}:“.
guess-step: Diese Zeilen wurden als Antwort zu {step} gewertet, obwohl diese Bezeichnung nicht darüber steht.
guess-heading-in-prose: Was auf diese Zeile folgt, wurde als Teil der Antwort zu {other} gewertet, obwohl es für {step} gedacht sein könnte.
guess-verdict-in-words: Es ist nicht sicher, was „{text:40}“ über die Aussage besagt.
guess-option-in-words: Dieser Satz wurde als Wahl von {text} gewertet.
guess-names-in-a-sentence: Alle Nichtterminale in diesem Satz wurden als Antwort gewertet.
rules-above-headings: Die Regeln oberhalb der ersten Überschrift wurden als Antwort zu {step} gelesen.
second-answer: Mit dieser Überschrift beginnt eine zweite Antwort, obwohl nur eine erwartet wird. Lassen Sie nur diejenige stehen, die zählen soll.
comment-or-terminal: Der Rest dieser Zeile wurde als Kommentar gelesen. Setzen Sie das Zeichen in Anführungszeichen, falls es ein Terminalsymbol ist.
rest-is-comment: Der Rest dieser Zeile wurde als Kommentar gelesen.
open-comment: Dieser Kommentar wird nicht geschlossen. Beenden Sie ihn mit */.
guess-heading-ends-step: Diese Überschrift wurde als Ende der Teilaufgabe {step} aufgefasst.
with-the-sequel: mitsamt dem nachfolgenden Text
move-the-heading: Setzen Sie die Überschrift „{step}:“ über die Antwort, die zählen soll.
ask-above-heading: Diese Zeile oberhalb der Überschrift wurde als Antwort zu „{ask}“ aufgefasst.

# Doubts. A doubt has a guess, a name for the other reading, and a settlement that would bring that reading about.
all-passed-over: "{passed|Zeile|Zeilen} {passed:6} {passed|wurde als Bemerkung oder Zwischenschritt|wurden als Bemerkungen oder Zwischenschritte} übergangen."
some-passed-over: Als Antwort {taken|wurde Zeile|wurden die Zeilen} {taken:6} gewertet. {passed|Zeile|Zeilen} {passed:6} {passed|wurde als Bemerkung oder Zwischenschritt|wurden als Bemerkungen oder Zwischenschritte} übergangen.
doubt: "{guess} Falls dies {other} gelesen werden soll: {settlement}"
announce-the-answer: Schreiben Sie „Ergebnis:“ über Zeile {line}.
guess-fault-in-grammar: Der nicht lesbare Text wurde als Teil der Grammatik aufgefasst.
with-fault-as-remark: mit dem nicht lesbaren Text als Bemerkung
comment-out-text: Setzen Sie // vor diesen Text in {lines|Zeile|den Zeilen} {lines:6}.
with-commas-as-bars: mit Kommas als Trennung der Alternativen
write-bars: Schreiben Sie | zwischen die Alternativen.
without-lines: ohne {lines|Zeile|die Zeilen} {lines:6}
mend-or-delete: Korrigieren oder löschen Sie {lines|Zeile|die Zeilen} {lines:6}.
guess-labelled-rule: Die Regel hinter dieser Beschriftung wurde als Teil der Antwort aufgefasst.
comment-out-lines: Setzen Sie // vor {lines|Zeile|die Zeilen} {lines:6}.
with-lines-as-answer: mit {lines|Zeile|den Zeilen} {lines:6} als Antwort
guess-quoted-rule: Dies wurde als Bemerkung aufgefasst, die eine Regel zitiert.
guess-derivation: Dies wurde als Ableitung aufgefasst.
guess-new-grammar: Es wurde angenommen, dass hier eine neue Grammatik beginnt.
with-earlier-rules: mit den früheren Regeln für die fehlenden Nichtterminale
repeat-the-grammar: Schreiben Sie die ganze Grammatik am Ende noch einmal auf.
as-one-grammar: zusammen mit {lines|Zeile|den Zeilen} {lines:6} als eine einzige Grammatik
merge-the-rules: Setzen Sie // vor Zeile {line} und fügen Sie deren Regeln zu den obigen hinzu.
guess-continuation: Diese Zeile wurde als Fortsetzung der obigen Grammatik aufgefasst.
as-the-beginning: als Anfang der Antwort
guess-rules-added: Spätere Regeln eines Nichtterminals wurden zu seinen früheren hinzugefügt.
with-later-rules: mit den späteren Regeln anstelle der früheren
guess-rules-after-remark: Die Regeln nach der Bemerkung wurden als Teil der Antwort aufgefasst.
write-among-the-rules: Schreiben Sie jede Regel zu den übrigen, mit demselben Pfeil und ohne weiteren Text in der Zeile.
with-rules-in-lines: mit den Regeln in {lines|Zeile|den Zeilen} {lines:6}
guess-closer: Das Zeichen am Ende dieser Regel wurde als Terminalsymbol aufgefasst.
as-punctuation: als Satzzeichen
delete-closers: Löschen Sie die Zeichen, die nur eine Regel abschließen.
guess-last-grammar: Die letzte Grammatik wurde als Antwort gewertet.
delete-grammars: Löschen Sie die Grammatiken unterhalb von Zeile {line}.
guess-start-symbol: "{name} wurde als Startsymbol aufgefasst."
with-start-symbol: mit {name} als Startsymbol
add-line: Ergänzen Sie die Zeile „{line}“.
guess-nonterminal: "{name} wurde als Nichtterminal aufgefasst."
as-empty-word: als leeres Wort
as-a-bar: als Strich zwischen Alternativen
write-epsilon: Schreiben Sie stattdessen ε.
guess-fault-in-automaton: Der nicht verwertbare Text wurde als Teil des Automaten aufgefasst.
with-sound-moves: nur mit den fehlerfreien Übergängen und den letzten Kopfzeilen
guess-labelled-move: Der Übergang hinter diesen Worten wurde als Teil der Antwort aufgefasst.
without-labelled-moves: ohne solche Übergänge
comment-out-moves: Setzen Sie // vor jeden Übergang, der nicht zählen soll.
guess-quoted-move: Dies wurde als Bemerkung aufgefasst, die einen Übergang zitiert.
with-quoted-moves: mit den Übergängen aus dem Fließtext
write-moves-apart: Schreiben Sie jeden Übergang in eine eigene Zeile.
guess-sentence: Ein Satz wurde als Angabe dazu aufgefasst, wie der Automat startet oder akzeptiert.
without-sentences: mit den Sätzen als bloßen Bemerkungen
comment-out-remarks: Setzen Sie // vor die Bemerkungen.
guess-columns: Die Reihenfolge der fünf Spalten wurde aus ihrem Inhalt erschlossen.
with-other-columns: mit einer anderen Spaltenreihenfolge
write-delta: Schreiben Sie die Übergänge in der Form „δ(p, a, Z) = (q, AZ)“.
guess-new-automaton: Es wurde angenommen, dass hier ein neuer Automat beginnt.
with-earlier-moves: mitsamt den obigen Übergängen
repeat-the-automaton: Schreiben Sie den ganzen Automaten am Ende noch einmal auf.
guess-last-automaton: Der letzte Automat wurde als Antwort gewertet.
with-earlier-automaton: mit dem vorherigen Automaten als Antwort
delete-automaton: Löschen Sie den Automaten, der nicht zählen soll.
guess-acceptance: Angenommen wurde {way}.
with-acceptance: als {way}
guess-finals: Keine Zeile nennt die Endzustände.
with-finals: mit {states:6} als {states|Endzustand|Endzuständen}
guess-bottom: Als anfänglicher Kellerinhalt wurde {symbol} angenommen.
guess-empty-stack: Es wurde angenommen, dass der Keller anfangs leer ist.
with-empty-stack: mit anfangs leerem Keller
with-bottom: mit {symbol} als Kellerbodensymbol
guess-start-state: "{state} wurde als Startzustand aufgefasst."
with-start-state: mit {state} als Startzustand
guess-bottom-popped-first: Dieser Übergang erwartet das Kellerbodensymbol an der Kellerspitze.
guess-bottom-pushed-last: Nach diesem Übergang liegt das Kellerbodensymbol an der Kellerspitze.
pop-reversed: "{guess} Stehen die Symbole, die er vom Keller nimmt, in umgekehrter Reihenfolge?"
push-reversed: "{guess} Stehen die Symbole, die er auf den Keller legt, in umgekehrter Reihenfolge?"
with-other-top: mit der Kellerspitze am anderen Ende
say-where-the-top-is: "Geben Sie mit der Zeile „top: right“ oder „top: left“ an, wo die Kellerspitze steht."
guess-stack-symbol: "{symbol} wurde als Kellersymbol aufgefasst, obwohl es nie auf den Keller gelangt."
as-wildcard: als beliebiges Kellersymbol
write-for-all: Schreiben Sie den Übergang für jedes Symbol einzeln auf oder ergänzen Sie ihn um „for all X in Γ“.

# Reading an automaton
no-first-move: "Kein erster Übergang ist möglich: Dieser hier nimmt {pop:40} vom Keller, anfangs liegt dort aber das Kellerbodensymbol {bottom}."
no-first-move-on-empty-stack: "Kein erster Übergang ist möglich: Dieser hier nimmt {pop:40} vom Keller, der Keller ist anfangs aber leer."
no-final-state: Dieser Automat akzeptiert nichts, weil kein Endzustand angegeben ist.
no-way-to-accept: "Dieser Automat akzeptiert nichts: Es ist kein Endzustand angegeben, und kein Übergang nimmt das Kellerbodensymbol {bottom} vom Keller."
stack-never-empty: "Dieser Automat akzeptiert nichts: Er muss seinen Keller leeren, aber kein Übergang nimmt das Kellerbodensymbol {bottom} vom Keller."
final-state-not-entered: Dieser Automat akzeptiert nichts, weil kein Übergang in einen Endzustand führt.
broken-move: Dies ist weder eine Kopfzeile noch ein Übergang. Schreiben Sie Übergänge in der Form „δ(p, a, Z) = (q, AZ)“ und beginnen Sie Bemerkungen mit //.
no-move: Hier steht kein Übergang. Schreiben Sie Übergänge wie „δ(p, a, Z) = (q, AZ)“.
finite-no-move: Hier steht kein Übergang. Schreiben Sie Übergänge wie „δ(p, a) = q“ oder eine Tabelle mit den Zeichen in der ersten Zeile.
finite-broken-move: Das ist weder eine Kopfzeile noch ein Übergang. Schreiben Sie einen Übergang als „δ(p, a) = q“, und beginnen Sie eine Bemerkung mit //.
finite-unlabelled-move: Das ist eine Regel oder ein Übergang ohne gelesenes Zeichen. Schreiben Sie einen Übergang als „δ(p, a) = q“.
finite-has-a-stack: Ein endlicher Automat hat keinen Keller. Schreiben Sie einen Übergang als „δ(p, a) = q“.
finite-reads-one-terminal: "Ein Übergang liest ein Zeichen oder ε, und „{text:40}“ ist keins von beidem. Trennen Sie die Zeichen mehrerer Übergänge mit Kommas."
finite-cell-unclear: "„{text:40}“ ist weder ein Zustand noch eine Menge von Zuständen."
finite-row-unclear: Die Felder dieser Zeile passen nicht zu den Spalten. Schreiben Sie ein - in jedes leere Feld und geschweifte Klammern um mehrere Zustände.
guess-no-final-state: "Es wurde kein Endzustand gefunden. Nennen Sie sie in einer Zeile „final: p, q“, oder schreiben Sie „final: none“."
guess-all-named-states: "Die Start- oder Endzustände sind zweimal und verschieden angegeben. Es wurden alle genommen: {states:12}."
guess-two-states: "{first} und {second} wurden als zwei Zustände gelesen."
not-a-finite-automaton: Diese Teilaufgabe verlangt einen endlichen Automaten, und das ist etwas anderes.
not-a-regex: Diese Teilaufgabe verlangt einen regulären Ausdruck, und das ist etwas anderes.
regular-for-other: "Der Inhalt dieser Datei ist {kind}, die Teilaufgabe verlangt aber etwas anderes."
structure-finite-automaton: ein endlicher Automat
structure-regular-expression: ein regulärer Ausdruck
no-regex: Hier steht kein regulärer Ausdruck. Schreiben Sie ihn in eine eigene Zeile.
regex-lacks-a-part: Hier fehlt ein Teil des Ausdrucks. Das leere Wort schreibt man ε.
regex-bracket-open: Diese Klammer des Ausdrucks wird nie geschlossen.
regex-bracket-not-opened: Diese Klammer des Ausdrucks schließt keine.
regex-power-unclear: Ein Exponent ist eine Zahl, * oder +. Für beliebig viele Wiederholungen schreibt man *.
regex-too-large: "ausgeschrieben hat der Ausdruck mehr als {limit} Symbole, die Obergrenze"
plus-unsettled: Dieses + kann eine Vereinigung oder eine Wiederholung sein. Schreiben Sie | für die Vereinigung und ^+ für die Wiederholung.
guess-plus-is-union: Dieses + wurde als Vereinigung gelesen.
guess-plus-repeats: Dieses + wurde als ein- oder mehrmalige Wiederholung gelesen.
with-plus-repeating: mit + als Wiederholung
with-plus-as-union: mit + als Vereinigung
write-plus-plainly: Schreiben Sie | für die Vereinigung und ^+ für die Wiederholung.
guess-sign-as-in-books: Wie in Lehrbüchern wurde ein Punkt als Konkatenation, geschweifte Klammern als Menge und ein Exponent als eine Ziffer gelesen.
with-sign-as-in-programs: wie in einem Programm
write-sign-out: "Schreiben Sie Σ für ein beliebiges Zeichen und eine Potenz als ^{12}."
guess-regex-in-sentence: "„{text:60}“ wurde als der Ausdruck gelesen, die Wörter daneben als Bemerkung."
too-many-subsets: "der Automat hätte mehr als {limit} Zustände, die Obergrenze"
not-plainly-regular: dafür braucht es einen endlichen Automaten, einen regulären Ausdruck oder eine rechts- oder linkslineare Grammatik
headers-disagree: In Zeile {line} steht dazu eine andere Angabe. Lassen Sie nur eine der beiden stehen.
five-columns: "Die fünf Spalten wurden so gelesen: Zustand, {columns}."
field-next-state: Folgezustand
field-input: Eingabe
field-pop: vom Keller genommen
field-push: auf den Keller gelegt
name-just-one: Hier ist nur eine einzige Angabe erlaubt.
state-in-no-move: Der Zustand {state} kommt in keinem Übergang vor. Ist das ein Tippfehler?
no-start-state: Es gibt weder einen Startzustand noch einen Übergang.
start-assumed: Als Startzustand wurde {state} angenommen, weil dort der erste Übergang beginnt.
bottom-assumed: "Als anfänglicher Kellerinhalt wurde {symbol} angenommen. Geben Sie dies mit einer Zeile „stack: {symbol}“ an."
empty-stack-assumed: "Es wurde angenommen, dass der Keller anfangs leer ist. Geben Sie dies mit einer Zeile „stack: ε“ an."
misspelt-acceptance: unbekannte Akzeptanzart „{word:60}“; meinten Sie „{nearest}“?
unknown-acceptance: unbekannte Akzeptanzart „{word:60}“; meinten Sie „{nearest}“? Zur Wahl stehen {choices}.
finals-assumed: "Es ist kein Endzustand angegeben, daher {states|wurde|wurden} {states} als {states|Endzustand|Endzustände} angenommen. Geben Sie dies mit einer Zeile „final: {first}“ an."
acceptance-assumed: "Keine Zeile gibt an, wie der Automat akzeptiert; angenommen wurde „accept: {way}“."
unbounded-flips: "Mit unbeschränkt vielen Kellerumkehrungen ist ein Automat so mächtig wie eine Turingmaschine. Geben Sie eine Schranke an, etwa „flips: 1“."
rule-without-state: "In einer Regel „Apa -> wq“ enthält die linke Seite genau einen Zustand, und die rechte Seite endet mit einem Zustand. Zählen Sie die Zustände mit „states: p q“ auf und benennen Sie sie anders als die Symbole."
unknown-top: "Schreiben Sie „top: left“ oder „top: right“."
top-on-the-right: In dieser Schreibweise steht die Kellerspitze rechts.
field-read-as-epsilon: "{text} wurde als ε gelesen."
stray-sign-in-move: Das Zeichen „{sign}“ in diesem Übergang wäre ein Kellersymbol. Geben Sie je eine Zeichenkette an, die vom Keller genommen bzw. auf den Keller gelegt wird, und beginnen Sie Bemerkungen mit //.
move-too-long: dieser Übergang überschreitet die erlaubte Länge einer Regel
not-a-terminal-to-read: "„{text:40}“ ist kein Terminalsymbol dieser Aufgabe (Terminalsymbole: {terminals:12}). Soll nichts gelesen werden, schreiben Sie ε."
not-a-terminal: "„{text:40}“ ist kein Terminalsymbol dieser Aufgabe (Terminalsymbole: {terminals:12})."

# Reading a grammar
no-terminals: keine
no-rule: Hier steht keine Regel. Schreiben Sie Regeln wie „S -> aSb | ε“.
second-arrow: Mit einem zweiten Pfeil ist dies eine Ableitung und keine Regel. Schreiben Sie jede Regel in eine eigene Zeile, etwa „A -> aB | b“.
rule-mixed-with-words: "Diese Zeile vermischt Text mit einer Regel. Schreiben Sie die Regel in eine eigene Zeile oder beginnen Sie die Bemerkung mit #."
read-as-arrow: „{text}“ wurde als Pfeil gelesen.
doubled-bar: Die senkrechten Striche am Ende der vorigen und am Anfang dieser Zeile wurden als ein einziger gelesen. Schreiben Sie ε für eine leere Alternative.
no-arrow: "In dieser Zeile steht kein Pfeil. Schreiben Sie Regeln in der Form „A -> aB | b“; beginnen Sie Fortsetzungszeilen mit | und Bemerkungen mit #."
no-left-side: Vor diesem Pfeil steht keine linke Seite. Schreiben Sie Regeln wie „A -> aB“, keine Ableitung.
rule-in-heading: "Da es keine andere Regel gibt, wurde dieses # als Beginn einer Überschrift und nicht als Beginn eines Kommentars gelesen."
too-many-terminals: es sind mehr als die erlaubten {limit} Terminalsymbole deklariert
foreign-terminals-declared: "Die folgenden hier deklarierten Terminalsymbole gibt es in der Aufgabe nicht: {names}."
start-without-rule: Das Startsymbol {name:40} hat keine Regel. Ist das ein Tippfehler?
tuple-without-start: Keines der hier genannten Symbole hat eine Regel, daher ist die erste linke Seite, {name}, das Startsymbol.
grammar-too-large: die Grammatik überschreitet die Obergrenzen von {rules} Regeln und {symbols} Symbolen
name-one-start: "Geben Sie genau ein Startsymbol an, etwa „start: S“."
marks-not-a-number: "Geben Sie die Höchstzahl der Marken in einem Wort als Zahl an, etwa „marks: 2“."
rest-is-remark: Der Rest dieser Zeile wurde als Bemerkung gelesen.
word-read-as-bar: „{text}“ wurde als | gelesen.
closer-as-terminal: Das Zeichen „{sign}“ am Ende wurde als Terminalsymbol gelesen.
closer-as-end: Das Zeichen „{sign}“ am Ende wurde als Abschluss der Regel gelesen. Setzen Sie es in Anführungszeichen, falls es ein Terminalsymbol ist.
ebnf-operator: Das Zeichen „{sign}“ gehört hier zu einem EBNF-Operator, und solche Operatoren sind nicht erlaubt. Schreiben Sie gewöhnliche Regeln, etwa „A -> aA | ε“ für a*.
ebnf-sign-as-terminal: Das Zeichen „{sign}“ wurde hier als Terminalsymbol gelesen, nicht als EBNF-Operator. Schreiben Sie für eine Wiederholung gewöhnliche Regeln, etwa „A -> aA | ε“.
rule-for-epsilon: "{name} ist das leere Wort und kann daher keine Regel haben. Schreiben Sie vor den Pfeil ein Nichtterminal."
rule-for-terminal: "{name} ist ein Terminalsymbol und kann daher keine Regel haben. Geben Sie dem Nichtterminal einen anderen Namen."
left-side-of-several: Die linke Seite {name} ist kein einzelnes Nichtterminal, daher ist diese Regel nicht kontextfrei. Schreiben Sie vor den Pfeil genau ein Nichtterminal.
left-side-as-one-name: "{name} wurde hier und auf den rechten Seiten als ein einziger Name gelesen. Sind mehrere Symbole gemeint, schreiben Sie {symbols} mit Leerzeichen; auf einer linken Seite wäre das allerdings nicht kontextfrei."
empty-alternative: Eine leere Alternative wurde als ε gelesen.
rule-too-long: Diese Regel hat mehr als die erlaubten {limit} Symbole.
slash-as-bar: "{text} wurde als | gelesen."
read-as-empty-word: "{text} wurde als das leere Wort ε gelesen."
terminal-not-epsilon: "{text} wurde als Terminalsymbol gelesen. Schreiben Sie ε für das leere Wort."
read-as-mark: "{text} wurde als Spiegelungsmarke ® gelesen."
quote-split: „{text:40}“ wurde als Folge der Terminalsymbole {terminals:80} gelesen.
digits-in-name: "{text} wurde als ein einziger Name gelesen. Trennen Sie die Ziffern durch Leerzeichen ab, falls sie anders gemeint sind."
read-as-name: "{text} wurde als {name} gelesen."
word-without-rule: "{name} hat keine Regel und erzeugt daher nichts. Falls das leere Wort gemeint ist, schreiben Sie ε."
name-without-rule: "{name} hat keine Regel und erzeugt daher nichts. Ist das ein Tippfehler?"
word-split: "{text:40} wurde als {count} {count|Terminalsymbol|Terminalsymbole} gelesen. Setzen Sie es in Anführungszeichen, falls es ein einziges ist."
empty-set: "{sign} ist die leere Menge, nicht das leere Wort. Schreiben Sie ε für das leere Wort oder lassen Sie die Alternative weg."
range: Diese Bereichsangabe lässt sich nicht lesen. Zählen Sie alle Alternativen auf, etwa „D -> 0 | 1 | 2“.
damaged-character: Dieses Zeichen wurde beschädigt, vermutlich beim Kopieren. Geben Sie es neu ein; statt ε genügt „eps“.
slash-as-terminal: "{text} wurde als Terminalsymbol gelesen. Schreiben Sie | zwischen die Alternativen."
lost-epsilon-sign: Dieses ? könnte ein ε sein, das beim Speichern der Datei verloren ging. Speichern Sie die Datei als UTF-8 oder schreiben Sie „eps“.
ebnf-sign: „{sign}“ ist kein Terminalsymbol dieser Aufgabe, und EBNF-Operatoren sind nicht erlaubt. Schreiben Sie gewöhnliche Regeln, etwa „A -> aA | ε“ für a*.
unknown-word: „{text}“ besteht nicht aus den Terminalsymbolen dieser Aufgabe ({terminals:12}). Falls das leere Wort gemeint ist, schreiben Sie ε.
comma-not-a-terminal: "„{text}“ ist kein Terminalsymbol dieser Aufgabe (Terminalsymbole: {terminals:12}). Schreiben Sie | zwischen die Alternativen."
not-context-free: Die linke Seite muss aus genau einem Nichtterminal bestehen; sonst ist die Grammatik nicht kontextfrei.

# Files from JFLAP and Automatarium, and JSON
automatarium-conventions: Wie in Automatarium ist der Keller anfangs leer, und ein Wort wird in einem Endzustand bei leerem Keller akzeptiert.
guess-automatarium-acceptance: Es wurde die Akzeptanzart von Automatarium angenommen.
with-asked-acceptance: mit der in der Teilaufgabe verlangten Akzeptanzart
hand-in-as-text: "Geben Sie den Automaten als Text mit einer Zeile „accept: …“ ab."
xml-entities: diese XML-Datei definiert Entitäten, was JFLAP nie tut. Speichern Sie die Datei erneut mit JFLAP
bad-xml: "dies ist kein wohlgeformtes XML: {cause}"
foreign-xml: "dies ist keine JFLAP-Datei, sondern XML aus einem anderen Programm: Anstelle von <structure> steht hier <{element:30}>"
jflap-other-structure: "der Inhalt dieser JFLAP-Datei ist weder eine Grammatik noch ein Ausdruck, ein endlicher Automat oder ein Kellerautomat, sondern {kind}"
structure-turing-machine: eine Turingmaschine
structure-unknown: eine Struktur vom Typ „{type:30}“
jflap-string-too-long: diese Zeichenkette überschreitet die erlaubte Länge einer Regel
jflap-blank: Ein Leerzeichen, das in JFLAP als Symbol zählt, wurde weggelassen.
jflap-typed-epsilon: Ein eingetipptes {sign}, das in JFLAP als Symbol zählt, wurde als leeres Wort gelesen.
jflap-bar: JFLAP behandelt | als Terminalsymbol. Schreiben Sie jede Alternative in eine eigene Zeile.
jflap-bar-as-terminal: JFLAP behandelt | als Terminalsymbol, und so wurde es auch gelesen.
jflap-left-side: Die linke Seite von {rule:60} ist kein einzelnes Nichtterminal, daher ist die Grammatik nicht kontextfrei.
jflap-no-rules: diese JFLAP-Grammatik hat keine Regeln
jflap-no-start: diese JFLAP-Grammatik hat kein Startsymbol; legen Sie eines fest und speichern Sie die Datei erneut
jflap-variable-without-rule: "{name} hat keine Regel und erzeugt daher nichts."
guess-jflap-start: Startsymbol ist wie in JFLAP die erste linke Seite, also {name} und nicht S.
move-start-up: Verschieben Sie eine Regel für S in die erste Zeile.
duplicate-state-id: zwei Zustände haben die Kennung {id:20}
jflap-unknown-state: es gibt keinen Zustand mit der Kennung „{id:20}“
jflap-no-initial-state: dieser JFLAP-Automat hat keinen Startzustand; markieren Sie einen und speichern Sie die Datei erneut
jflap-acceptance-assumed: JFLAP speichert nicht, wie ein Automat akzeptiert; angenommen wurde {way}.
jflap-cannot-say: In einer JFLAP-Datei lässt sich das nicht angeben; geben Sie den Automaten als Text ab. {settlement}
guess-jflap-bottom: "Dieser Übergang entnimmt das Symbol {symbol}, das nie im Keller liegt: Das Kellerbodensymbol von JFLAP ist ein großes {bottom}."
write-z: Schreiben Sie Z anstelle von {symbol}.
guess-initial-state: Mehrere Zustände sind als Startzustand markiert; gewählt wurde {state}.
mark-one-initial: Markieren Sie nur {state} als Startzustand.
json-too-deep: die JSON-Daten sind tiefer als die erlaubten {limit} Ebenen verschachtelt
json-too-many-keys: ein Objekt hat mehr als die erlaubten {limit} Schlüssel
json-duplicate-key: der Schlüssel "{key:40}" kommt zweimal vor; fassen Sie seine Werte zusammen
bad-json: "dies ist kein gültiges JSON: {cause:160}"
json-object-expected: erwartet wird ein Objekt mit den Schlüsseln {keys}
json-misspelt-key: unbekannter Schlüssel „{word:60}“; meinten Sie „{nearest}“?
json-unknown-key: unbekannter Schlüssel „{word:60}“; meinten Sie „{nearest}“? Zur Wahl stehen {choices}.
json-string-expected: "{place} muss eine nichtleere Zeichenkette sein"
json-symbols-expected: "{place} muss eine Liste von Symbolen sein, etwa [\"a\", \"S\"] oder [] für ε"
json-each-symbol: jedes Symbol in der Liste ({place})
json-number-expected: "{place} muss eine ganze Zahl sein"
json-unknown-symbol: "„{text:40}“ ist weder ein Nichtterminal noch ein Terminalsymbol dieser Aufgabe (Terminalsymbole: {terminals:12})"
json-rules-expected: "\"rules\" muss ein Objekt wie {\"S\": [[\"a\", \"S\"], []]} sein"
json-nonterminal: ein Nichtterminal
json-right-side: eine rechte Seite von {name:40}
json-right-sides-expected: die Regeln von {name:40} müssen eine Liste rechter Seiten sein
json-start-without-rules: das Startsymbol {name:40} ist kein Schlüssel von "rules"
json-moves-expected: "\"moves\" muss eine Liste sein"
json-member: "\"{key}\""
json-flip-with-symbols: eine Kellerumkehrung liest nichts, nimmt nichts vom Keller und legt nichts darauf
automatarium-unknown-type: eine Struktur vom Typ „{type:20}“
automatarium-other-structure: "der Inhalt dieses Automatarium-Projekts ist weder ein endlicher Automat noch ein Kellerautomat, sondern {kind}"
automatarium-no-initial-state: dieses Automatarium-Projekt hat keinen Startzustand; markieren Sie einen und speichern Sie das Projekt erneut
automatarium-unknown-state: es gibt keinen Zustand mit der Kennung {id:20}
automatarium-other-terminals: eine Beschriftung mit ! steht für alle übrigen Terminalsymbole, und diese sind hier nicht bekannt. Zählen Sie sie auf
foreign-json: "dies ist JSON aus einem anderen Programm (Schlüssel: {keys:4}). Schreiben Sie die Regeln oder Übergänge als Text oder speichern Sie sie mit JFLAP oder Automatarium"

# Requirements
start-on-right-side: In der Regel {rule} steht das Startsymbol auf der rechten Seite.
unit-rule: Die Regel {rule} ist eine Kettenregel.
too-long-for-cnf: Die rechte Seite der Regel {rule} hat mehr als zwei Symbole.
terminal-not-alone: Die Regel {rule} enthält ein Terminalsymbol, das nicht allein steht.
no-leading-terminal: Die rechte Seite der Regel {rule} beginnt nicht mit einem Terminalsymbol.
inner-terminal: Die rechte Seite der Regel {rule} enthält ein Terminalsymbol, das nicht an erster Stelle steht.
inner-nonterminal: Die rechte Seite der Regel {rule} enthält ein Nichtterminal, das nicht an letzter Stelle steht.
later-nonterminal: "Die rechte Seite der Regel {rule} enthält ein Nichtterminal, das nicht an erster Stelle steht."
not-strictly-regular: "Die Regel {rule} hat weder die Form A → aB noch die Form A → a."
epsilon-move: "Der Übergang {move:120} liest nichts."
several-starts: "Es gibt mehrere Startzustände: {states:8}."
several-targets: "Von {state:60} führt das Zeichen {terminal} zu mehreren Zuständen: {states:8}."
move-is-missing: "Der Zustand {state:60} hat keinen Übergang für {terminal}."
minimal-needs-determinism: Nur ein deterministischer Automat kann minimal sein.
state-unreachable: "Kein Wort führt zum Zustand {state:60}."
states-equivalent: "Die Zustände {first:60} und {second:60} sind äquivalent: Von beiden aus werden dieselben Wörter akzeptiert."
states-past-the-most: "Der Automat hat {count} Zustände und darf höchstens {limit} haben."
epsilon-rule: Die Regel {rule} ist eine ε-Regel; eine solche darf nur das Startsymbol haben.
epsilon-rule-forbidden: Die Regel {rule} ist eine ε-Regel; solche sind in dieser Aufgabe nicht erlaubt.
epsilon-rule-of-used-start: Die Regel {rule} ist nur erlaubt, wenn das Startsymbol auf keiner rechten Seite vorkommt. Führen Sie ein neues Startsymbol ein.
useless-without-rule: "{name} hat keine Regel."
non-generating: Aus {name} lässt sich kein Terminalwort ableiten.
unreachable: "{name} ist von {start} aus nicht erreichbar."
late-unreachable: "{name} ist nur über Regeln erreichbar, mit denen sich kein Wort ableiten lässt."
cycle: "{name} lässt sich aus sich selbst ableiten: {derivation}."
left-recursion: "{name} ist linksrekursiv: {derivation}."
direct-left-recursion: Die rechte Seite der Regel {rule} beginnt mit dem Nichtterminal der linken Seite.
common-prefix: Die rechten Seiten von {first} und {second} beginnen beide mit {symbol}.
ll1-conflict-at-end: Am Eingabeende ist sowohl {first} als auch {second} anwendbar.
ll1-conflict: Ist {terminal} das nächste Terminalsymbol, so ist sowohl {first} als auch {second} anwendbar.
two-trees: Für das Wort {word} gibt es zwei Ableitungsbäume.
more-trees: Zur Länge {length} gibt es mehr Ableitungsbäume als Wörter, also hat eines dieser Wörter zwei Bäume.
move-is-no-match: "Der Übergang {move} ist kein reiner Abgleich: Ein Top-down-Automat liest ein Terminalsymbol, indem er dasselbe Symbol vom Keller nimmt, und legt dabei nichts auf den Keller."
move-is-no-shift: "Der Übergang {move} ist kein reiner Schiebeschritt: Ein Bottom-up-Automat liest ein Terminalsymbol, indem er dasselbe Symbol auf den Keller legt, und ändert darunter nichts."
rival-moves: Die Übergänge {first} und {second} sind auf dieselbe Konfiguration anwendbar.
no-bottom-symbol: Der Keller ist anfangs leer; ein gewöhnlicher Automat beginnt aber mit einem Kellerbodensymbol.
pop-not-single: Der Übergang {move} nimmt nicht genau ein Symbol vom Keller.
read-not-single: Der Übergang {move} liest mehrere Eingabesymbole.
other-acceptance: "Für den Automaten gilt „accept: {own}“ statt „accept: {wanted}“."
requirement-not-met: Die Anforderung „{property}“ ist nicht erfüllt.
derivation: "{derivation}"

# A wrong language
perhaps-shorter: Möglicherweise gibt es ein kürzeres solches Wort.
grammar-wrong: Ihre Grammatik erzeugt nicht die richtige Sprache.
grammar-extra-word: Ihre Grammatik erzeugt das Wort {word}, das nicht in der Sprache liegt.
grammar-missing-word: Ihre Grammatik erzeugt das Wort {word} nicht, obwohl es in der Sprache liegt.
automaton-wrong: Ihr Automat akzeptiert nicht die richtige Sprache.
automaton-extra-word: Ihr Automat akzeptiert das Wort {word}, das nicht in der Sprache liegt.
automaton-missing-word: Ihr Automat akzeptiert das Wort {word} nicht, obwohl es in der Sprache liegt.
only-missing-words: Alle Ihre Wörter sind richtig (bewiesen); es fehlen aber welche.
only-extra-words: Es fehlt kein Wort (bewiesen); Sie haben aber zu viele.
own-derivation: "In Ihrer Grammatik: {derivation}"
rule-to-blame: Damit die Sprache stimmt, genügt es, die Regel {rule} zu ändern oder zu entfernen.
likeliest-rule-to-blame: Vielleicht liegt es an der Regel {rule}.
move-to-blame: Damit die Sprache stimmt, genügt es, den Übergang {move} zu ändern oder zu entfernen.
likeliest-move-to-blame: Vielleicht liegt es am Übergang {move}.
moves-fall-short: Vielleicht fehlt ein Übergang aus dem Zustand {state}.
finals-to-blame: Mit anderen Endzuständen würde die Sprache stimmen.
likeliest-finals-to-blame: Vielleicht stimmen die Endzustände nicht.
start-to-blame: Vielleicht stimmt der Startzustand nicht.
way-is-stuck: "Nach {run} gibt es keinen Übergang für {terminal}."
way-ends-outside: "Das Wort führt zu keinem Endzustand: {run}"
regex-wrong: Ihr Ausdruck beschreibt nicht die richtige Sprache.
regex-extra-word: "Ihr Ausdruck beschreibt das Wort {word}, obwohl es nicht in der Sprache liegt."
regex-missing-word: "Ihr Ausdruck beschreibt das Wort {word} nicht, obwohl es in der Sprache liegt."
regex-part-to-blame: "Vielleicht liegt der Fehler im Teil {text:60} oder direkt daneben."
regex-needs-more: "Ihre Wörter, die mit {word} beginnen, sind alle länger."
regex-has-no-such-beginning: "Keines Ihrer Wörter beginnt mit {word}."
repair-of-regex: "Korrektur: Schreiben Sie {text:400}"
key-has-no-witness: Die Sprache stimmt nicht, aber diese Kopie der Aufgabe kennt kein Wort, das es zeigt. Die Kopie der Lehrperson findet eines.
too-many-subsets-to-compare: "Die Sprachen stimmen auf allen Wörtern bis zur Länge {length} überein; dann war das Arbeitsbudget erschöpft. Ein Mensch muss entscheiden."
given-derivation: "In der gegebenen Grammatik: {derivation}"
shortfall: Ihr Nichtterminal {own} entspricht vielleicht dem gegebenen {given}, kann aber {word} nicht erzeugen; die gegebene Grammatik verwendet dazu die Regel {rule}.
shortfall-of-namesake: Ihr Nichtterminal {own} kann {word} nicht erzeugen; das gegebene verwendet dazu die Regel {rule}.
rules-fall-short: Vielleicht fehlt eine Regel für {name}.
never-finish: In Ihrer Grammatik lässt sich aus {names:5} kein Terminalwort ableiten.
right-with-other-top: Mit der Kellerspitze auf der anderen Seite würde die Sprache stimmen.
right-with-other-conventions: "Mit „accept: {way}“ und der Kellerspitze auf der anderen Seite würde die Sprache stimmen."
right-with-other-acceptance: "Mit „accept: {way}“ würde die Sprache stimmen."
accepting-run: "Ein akzeptierender Lauf: {run}"
furthest-run: "Von den gefundenen Läufen kommt dieser am weitesten: {run}"
run-cannot-accept: Er liest das ganze Wort, lässt sich aber nicht zu einem akzeptierenden Lauf fortsetzen.
run-cannot-read: Von dort aus wurde kein Lauf gefunden, der das nächste Symbol {terminal} liest.
stuck-at-the-start: Kein Wort dieser Grammatik beginnt mit {terminal}.
stuck-on-the-way: Kein Wort dieser Grammatik, das mit {prefix} beginnt, geht mit {terminal} weiter.
stuck-at-the-end: Dieses Wort ist nur der Anfang längerer Wörter dieser Grammatik.
has-no-word: Diese Grammatik erzeugt überhaupt kein Wort.
among-short-words: "Für Wörter bis zur Länge {length} gilt: {finding}"
could-follow: "Als Nächstes wäre möglich: {choices:12}."
nothing-could-follow: Es wurde kein Übergang gefunden, der weiterlesen könnte.
next-terminals: "{word}"
next-end: das Wortende

# The classic mistakes
perhaps-this-mistake: "Vielleicht ist dies einer der Fehler: {mistake}"
mistake-nullable-combination: "Eine Kombination nullierbarer Symbole wurde vergessen: Die Regel {rule} braucht für jede Auswahl nullierbarer Symbole eine Variante, in der diese fehlen."
mistake-unit-chain: "Eine Folge von Kettenregeln wurde nicht bis zum Ende verfolgt: Es gilt {from} ⇒* {to}, also braucht {from} jede Regel von {to}, die keine Kettenregel ist."
mistake-recursion-alpha: "Eine Regel A' → α wurde vergessen: Das neue Nichtterminal {name} muss nach jedem α aufhören können, entweder mit A' → α oder mit A' → ε."
mistake-recursion-beta: "Eine Regel A → β wurde vergessen: Ohne ε-Regeln braucht {name} jedes β sowohl mit als auch ohne nachfolgendes {helper}."
mistake-recursion-tail: "Eine Regel A → βA' oder A' → αA' wurde vergessen: Jede Regel von {name} wird auch mit nachfolgendem {helper} gebraucht."
mistake-substitution: "Beim Einsetzen wurde eine Alternative ausgelassen: Wird {replaced} in einer Regel von {name} ersetzt, so muss jede rechte Seite von {replaced} verwendet werden."
mistake-lost-epsilon: Das leere Wort ist verloren gegangen. Ein Startsymbol, das auf keiner rechten Seite vorkommt, darf eine ε-Regel behalten.
mistake-helper-rules: Eine Hilfsregel wurde vergessen. Jedes Nichtterminal, das für ein Terminal steht, braucht seine Regel, etwa Xa → a.
mistake-useless-order: "Die nutzlosen Symbole wurden in der falschen Reihenfolge eliminiert. Eliminieren Sie zuerst die nicht produktiven: Erst dadurch wird {name} unerreichbar."
mistake-closure-forgotten: "Eine ε-Hülle wurde vergessen: Von jedem erreichten Zustand führen die ε-Übergänge weiter."
mistake-closure-finals: "Die Endzustände wurden nicht angepasst: Ein Zustand wird Endzustand, wenn ε-Übergänge von ihm zu einem führen."
mistake-subset-finals: Eine Teilmenge ist genau dann Endzustand, wenn mindestens eines ihrer Elemente einer ist.
mistake-refinement-stopped: Das Teilen der Klassen hat zu früh aufgehört. Machen Sie weiter, bis eine Runde nichts mehr ändert.
mistake-complement-without-sink: Der Fangzustand wurde vergessen. Ein Wort, bei dem der Automat stecken bleibt, liegt im Komplement; vervollständigen Sie ihn also zuerst.
mistake-complement-of-nondeterministic: Das Vertauschen der Endzustände ergibt das Komplement nur bei einem vollständigen deterministischen Automaten.
mistake-reversal-keeps-ends: Die Übergänge wurden umgedreht, aber auch Start- und Endzustände müssen die Rollen tauschen.
mistake-star-without-epsilon: Der Stern einer Sprache enthält immer das leere Wort.
mistake-star-without-new-start: Der alte Startzustand wurde zum Endzustand, aber Übergänge führen zu ihm zurück. Das leere Wort braucht einen neuen Startzustand.
mistake-product-finals: Die Endzustände sind die einer anderen Operation. Beim Schnitt müssen beide Zustände Endzustände sein, bei der Vereinigung einer, bei der Differenz nur der erste.
mistake-product-without-sinks: Das Produkt bleibt stecken, sobald einer der Automaten es tut. Vervollständigen Sie zuerst beide.
mistake-concatenation-keeps-finals: Die Endzustände des ersten Automaten dürfen keine Endzustände bleiben.

# Sets and orderings
right-set: "{fault} Richtig ist {set}."
missing-nullable: Die Menge der nullierbaren Nichtterminale fehlt. Ergänzen Sie eine Zeile wie „N_ε = {S, A}“.
wrong-set-nullable: Die Menge der nullierbaren Nichtterminale ist falsch.
stranger-in-set-nullable: "Die Menge der nullierbaren Nichtterminale ist falsch: {name} ist nicht nullierbar."
incomplete-set-nullable: Die Menge der nullierbaren Nichtterminale ist unvollständig.
missing-generating: Die Menge der produktiven Nichtterminale fehlt. Ergänzen Sie eine Zeile wie „produktiv = {S, A}“.
wrong-set-generating: Die Menge der produktiven Nichtterminale ist falsch.
stranger-in-set-generating: "Die Menge der produktiven Nichtterminale ist falsch: {name} ist nicht produktiv."
incomplete-set-generating: Die Menge der produktiven Nichtterminale ist unvollständig.
missing-reachable: Die Menge der erreichbaren Nichtterminale fehlt. Ergänzen Sie eine Zeile wie „erreichbar = {S, A}“.
wrong-set-reachable: Die Menge der erreichbaren Nichtterminale ist falsch.
stranger-in-set-reachable: "Die Menge der erreichbaren Nichtterminale ist falsch: {name} ist nicht erreichbar."
incomplete-set-reachable: Die Menge der erreichbaren Nichtterminale ist unvollständig.
missing-ordering: "Die Reihenfolge fehlt. Ergänzen Sie eine Zeile wie „Reihenfolge: S < A < B“."
ordering-repeats: In der Reihenfolge kommt ein Nichtterminal zweimal vor.
ordering-stranger: In der Reihenfolge kommt {name} vor, das hier kein Nichtterminal ist.
ordering-incomplete: In der Reihenfolge fehlt das linksrekursive Nichtterminal {name}.
ordering-contradicted: Bei dieser Reihenfolge wäre die Regel {rule} ersetzt worden, weil {earlier} vor {later} steht.
ordering-without-grammar: Eine Reihenfolge zählt nur zusammen mit einer Grammatik, die nach ihr konstruiert wurde.
ordering-wrong: Die Reihenfolge passt nicht.

# Derivations, runs, traces, tables and values
echo-first-configuration: "{configuration}"
run-wrong-start: Ein Lauf auf diesem Wort beginnt mit {configuration:120}.
configuration: "{configuration:60}"
run-wrong-step: "Schritt {step} ist falsch: Kein Übergang führt von {from:80} nach {to:80}."
no-move-applies: Dort ist kein Übergang anwendbar.
moves-that-apply: Die anwendbaren Übergänge führen zu {configurations}.
echo-configuration: ⊢ {configuration:100}
run-does-not-accept: Jeder Schritt entspricht einem Übergang, aber der Lauf endet in der Konfiguration {configuration:80}, die nicht akzeptierend ist.
guess-last-run: Der letzte Lauf wurde als Antwort gewertet.
keep-one-run: Lassen Sie nur den Lauf stehen, der zählen soll.
with-top-on-the-right: mit der Kellerspitze rechts
with-stack-first: mit dem Keller vor der Eingabe
guess-configuration-order: Die Konfigurationen wurden als (Zustand, Eingabe, Keller) mit der Kellerspitze links aufgefasst.
write-usual-order: Schreiben Sie die Konfigurationen in dieser Form.
run-too-long: Ein Lauf darf höchstens {limit} Konfigurationen haben.
no-finite-run: Hier steht kein Lauf. Schreiben Sie Konfigurationen wie „(p, ab) |- (q, b)“.
run-set-wrong: "Die Zustandsmenge nach {word} ist falsch oder fehlt."
subset-start-wrong: Der Start muss die Menge aller Zustände sein, die ohne Lesen erreichbar sind.
subset-row-missing: "Die Teilmenge {subset:80} hat keine Zeile."
subset-cell-wrong: "Der Übergang von {subset:80} mit {terminal} ist falsch."
subset-has-one-target: Er muss zu einer einzigen Teilmenge in geschweiften Klammern führen.
subset-has-stranger: "Kein Element von {subset:80} gelangt durch Lesen von {terminal} nach {state}."
subset-overlooks-move: "Sehen Sie sich die Übergänge von {state} mit {terminal} noch einmal an."
subset-is-final: "Die Teilmenge {subset:80} muss ein Endzustand sein."
subset-is-not-final: "Die Teilmenge {subset:80} darf kein Endzustand sein."
subset-not-shown: "Es ist nicht angegeben, für welche Zustände des gegebenen Automaten {state:80} steht. Benennen Sie ihn nach seiner Teilmenge, oder ergänzen Sie eine Zeile wie „A = {p, q}“."
subsets-for-a-person: Ohne die Teilmengen lassen sich die Zeilen nicht prüfen, daher muss ein Mensch entscheiden.
no-closure: "Hier steht keine Hülle. Schreiben Sie für jeden Zustand eine Zeile wie „E(p) = {p, q}“."
guess-last-set: Von den Mengen in dieser Zeile wurde die letzte als Hülle gelesen.
closure-has-stranger: "Von {state} führen keine ε-Übergänge nach {other:60}."
closure-incomplete: "In der Hülle von {state} fehlt ein Zustand."
closure-left-out: "Die Hülle von {state} ist nicht angegeben."
closure-has-its-state: Jeder Zustand liegt in seiner eigenen Hülle.
closure-follows-chains: Folgen Sie allen ε-Übergängen, auch mehreren nacheinander.
no-class: "Hier steht keine Klasse von Zuständen. Schreiben Sie die Klassen als „{p, q} {r, s}“."
no-such-state: "Der Automat hat keinen Zustand {state:60}."
guess-last-class: "{state} steht in zwei Klassen dieser Zeile; die letzte wurde genommen."
no-pair: "Hier steht kein Zustandspaar. Schreiben Sie für jedes markierte Paar eine Zeile wie „(p, q): X“."
guess-pair-is-marked: Die Paare in dieser Zeile wurden als markiert gelesen.
states-differ: "Die Zustände {first:60} und {second:60} sind nicht äquivalent."
word-between-states: "Das Wort {word} wird nur von einem der beiden aus akzeptiert."
no-configuration: Hier steht keine Konfiguration. Schreiben Sie einen Lauf wie „(p, ab, Z) |- (q, b, AZ)“.
derivation-too-long: Eine Ableitung darf höchstens {limit} Schritte haben.
no-derivation: Hier steht keine Ableitung. Schreiben Sie Satzformen, etwa „S => aSb => ab“, oder Regelnummern.
alternatives-in-form: Schreiben Sie hier eine einzige Symbolfolge ohne Alternativen.
step-after-the-end: Vor Schritt {step} ({derivation}) ist bereits kein Nichtterminal mehr übrig.
rule-after-the-end: Vor Schritt {step} (Regel {number}) ist bereits kein Nichtterminal mehr übrig.
step-not-leftmost: Schritt {step} ({derivation}) ersetzt nicht das am weitesten links stehende Nichtterminal {name} durch eine seiner rechten Seiten.
step-not-rightmost: Schritt {step} ({derivation}) ersetzt nicht das am weitesten rechts stehende Nichtterminal {name} durch eine seiner rechten Seiten.
no-such-rule: "Schritt {step} verwendet Regel {number}, die es nicht gibt: Die Regeln sind von 1 bis {count} nummeriert."
rule-not-leftmost: Schritt {step} verwendet Regel {number}, eine Regel für {head}; das am weitesten links stehende Nichtterminal in {form} ist aber {name}.
rule-not-rightmost: Schritt {step} verwendet Regel {number}, eine Regel für {head}; das am weitesten rechts stehende Nichtterminal in {form} ist aber {name}.
rule-form-too-long: Durch Schritt {step} (Regel {number}) wird die Satzform länger als erlaubt.
step-by-no-rule: Schritt {step} ({derivation}) ersetzt nicht genau ein Nichtterminal durch eine seiner rechten Seiten.
rule-fits-nowhere: Schritt {step} verwendet Regel {number}, eine Regel für {head}; in {form} kommt aber kein {head} vor.
derivation-unfinished: Die Ableitung endet mit der Satzform {form}, die noch ein Nichtterminal enthält.
derivation-goes-astray: Nach Schritt {step} lässt sich das Wort {word} aus der Satzform {form} nicht mehr ableiten.
derivations-of-two-words: Die Ableitungen führen zu verschiedenen Wörtern, nämlich {first} und {second}.
derivations-alike: Die beiden Ableitungen sind gleich.
guess-last-derivation: Die letzte Ableitung wurde als Antwort gewertet.
keep-one-derivation: Lassen Sie nur die Ableitung stehen, die zählen soll.
guess-last-pair: Das letzte Paar von Ableitungen wurde als Antwort gewertet.
keep-one-pair: Lassen Sie nur das Paar von Ableitungen stehen, das zählen soll.
second-derivation-missing: Geben Sie zwei Linksableitungen an, die jeweils in einer neuen Zeile beginnen, oder zwei Bäume; hier steht nur eine Ableitung.
no-tree: Hier steht kein Baum. Verwenden Sie die Klammerschreibweise, etwa „S(a S(ε) b)“, oder schreiben Sie jeden Knoten in eine eigene Zeile, eingerückt unter seinem Elternknoten.
tree-is-a-picture: Es ist unklar, welche Symbole die Linien dieser Zeichnung verbinden. Setzen Sie jedes Kind direkt unter seine Linie oder schreiben Sie den Baum mit Klammern, etwa „S(a S(ε) b)“.
tree-too-large: Ein Baum darf höchstens {limit} Knoten haben.
bracket-without-label: Über diesen Kindknoten steht kein Symbol. Schreiben Sie einen Knoten als „S(a b)“ oder als „[S a b]“ und bleiben Sie bei einer Schreibweise.
bracket-never-closed: Eine Klammer dieses Baums wird nicht geschlossen, daher ist seine Struktur unklar.
bracket-too-many: Der Baum endet schon vor dieser Stelle; er hat also eine schließende Klammer zu viel.
bracket-may-be-terminal: Es ist unklar, welche Klammern Terminalsymbole sind. Setzen Sie diese in Anführungszeichen, etwa '(', oder verwenden Sie für den Baum die andere Klammerart.
indent-unclear: Es ist unklar, zu welchem Elternknoten dies gehört. Schreiben Sie jeden Knoten in eine eigene Zeile und rücken Sie die Kinder eines Knotens gleich weit ein.
tree-wrong-root: An der Wurzel steht {name}; in einem Ableitungsbaum muss dort aber das Startsymbol {start} stehen.
terminal-with-children: Das Terminalsymbol {name} hat Kinder; das ist nur bei einem Nichtterminal möglich.
tree-unfinished: Dieser Knoten {name} hat keine Kinder. Unter einem Nichtterminal steht eine seiner rechten Seiten oder ε.
node-by-no-rule: Die Kinder dieses Knotens {name} erfordern die Regel {rule}, die es in der Grammatik nicht gibt.
rules-of-the-node: Die Grammatik enthält {rules:6}.
tree-of-another-word: Die Blätter ergeben das Wort {own} und nicht {word}.
trees-of-two-words: Die Bäume gehören zu verschiedenen Wörtern, nämlich {first} und {second}.
trees-alike: Die beiden Bäume sind gleich.
pair-of-another-word: Dies sind zwei Bäume für das Wort {own}; verlangt sind aber Bäume für das Wort {word}.
second-tree-missing: Geben Sie zwei Bäume für dasselbe Wort an; hier steht nur einer.
guess-last-tree: Der letzte Baum wurde als Antwort gewertet.
keep-one-tree: Lassen Sie nur den Baum stehen, der zählen soll.
guess-last-trees: Die letzten beiden Bäume wurden als Antwort gewertet.
keep-two-trees: Lassen Sie nur die beiden Bäume stehen, die zählen sollen.
verdict-contradicts-itself: Hier steht sowohl ja als auch nein. Lassen Sie nur die Entscheidung stehen, die zählen soll.
no-membership: "Zu keinem der Wörter ist eine Entscheidung angegeben. Schreiben Sie für jedes Wort eine Zeile, etwa „ab: ja“ oder „ba: nein“."
word-not-asked: Dieses Wort kommt in der Aufgabe nicht vor, und zu einem Wort der Aufgabe fehlt die Entscheidung. Schreiben Sie das Wort noch einmal ab.
verdict-twice: Hier steht zum Wort {word} eine zweite Entscheidung, die der ersten widerspricht. Lassen Sie nur diejenige stehen, die zählen soll.
others-are-no-members: Für die nicht aufgeführten Wörter wurde angenommen, dass sie nicht in der Sprache liegen.
echo-member: "{word}: ja"
echo-no-member: "{word}: nein"
word-is-a-member: Das Wort {word} liegt sehr wohl in der Sprache.
word-is-no-member: Das Wort {word} liegt nicht in der Sprache.
word-without-verdict: Sie geben nicht an, ob das Wort {word} in der Sprache liegt.
guess-verdicts-left-out: Die Wörter ohne Entscheidung wurden als unbeantwortet aufgefasst.
with-the-rest-opposite: mit der gegenteiligen Entscheidung für diese Wörter
give-each-verdict: Geben Sie für jedes Wort eine Entscheidung an.
derivation-begins: Eine Ableitung dieses Wortes beginnt mit {derivation}.
verdict-is-in-last-cell: Das Wort liegt genau dann in der Sprache, wenn {start} in {cell} steht.
echo: "{text}"
value-wrong: Der Wert ist ab Position {place} falsch.
value-too-short: Der Wert ist zu kurz.
right-value: Der Wert ist {word}.
guess-last-value: Der letzte Wert wurde als Antwort aufgefasst.
keep-one-value: Lassen Sie nur den Wert stehen, der zählen soll.
table-row-too-long: Diese Zeile ist für eine Tabellenzeile zu lang.
no-cell: Hier steht keine Zelle. Schreiben Sie Zellen wie „V[1,2] = {A, B}“.
no-triangle: Diese Zeilen bilden kein Dreieck mit {count} {count|Zelle|Zellen} an der Grundseite. Benennen Sie die Zellen, etwa „V[1,2] = {A, B}“.
layout-by-first-position: Der Eintrag in Zeile i und Spalte j wurde als Zelle V[i,j] gelesen.
layout-by-last-position: Der Eintrag in Zeile j und Spalte i wurde als Zelle V[i,j] gelesen.
layout-shortest-first: Jede Zeile wurde als Folge der Zellen mit derselben Anfangsposition gelesen, das kürzeste Teilwort zuerst.
layout-by-other-numbers: Die Zellen sind anders nummeriert als V[erste Position, letzte Position] und wurden entsprechend umbenannt.
cell-outside: Benennen Sie eine Zelle V[i,j] nach ihrer ersten und letzten Position, wobei 1 ≤ i ≤ j ≤ {length} gilt.
cell-without-set: Eine Zelle enthält eine Menge von Nichtterminalen, etwa „V[1,2] = {A, B}“.
cell-twice: Die Zelle {cell} ist zweimal mit verschiedenen Mengen angegeben.
cell-has-stranger: "Die erste falsche Zelle ist {cell}: Aus {name} lässt sich {word} nicht ableiten."
cell-incomplete: "Die erste falsche Zelle ist {cell}: Es fehlt ein Nichtterminal, aus dem sich {word} ableiten lässt."
other-cell-has-stranger: "Auch {cell} ist falsch: Aus {name} lässt sich {word} nicht ableiten."
other-cell-incomplete: "Auch {cell} ist falsch: Es fehlt ein Nichtterminal, aus dem sich {word} ableiten lässt."
another-slip: Hier ist ein weiterer Fehler. Dieser Schritt ist falsch, oder davor fehlt einer.
more-faults: "Weitere Fehler, die nicht aufgeführt sind: {count}."
no-operation: Hier steht keine Operation. Schreiben Sie „shift“, „flip“, „reduce“ (mit einer Regel oder ihrer Nummer) oder „accept“.
row-without-operation: In dieser Zeile fehlt die Operation. Schreiben Sie „shift“, „flip“, „reduce“ (mit einer Regel oder ihrer Nummer) oder „accept“.
reduce-without-rule: Geben Sie an, mit welcher Regel reduziert wird, etwa „reduce A -> ab“ oder „reduce 3“.
trace-too-long: Ein Ablaufprotokoll darf höchstens {limit} Operationen enthalten.
echo-reduction: reduce {rule}
row-shows-other-state: Zeile {row} zeigt nicht, was sich aus den vorigen Zeilen ergibt, nämlich den Keller {stack:80} und die Eingabe {input:80}.
row-with-foreign-rule: In Zeile {row} wird mit einer Regel reduziert, die es in der Grammatik nicht gibt.
trace-does-not-accept: Das Ablaufprotokoll endet mit dem Keller {stack:80} und der Eingabe {input:80}. Zum Akzeptieren muss das Startsymbol allein im Keller liegen und die Eingabe gelesen sein.
row-impossible: Die Operation {operation} in Zeile {row} ist mit dem Keller {stack:80} und der Eingabe {input:80} nicht möglich.
guess-last-trace: Das letzte Ablaufprotokoll wurde als Antwort gewertet.
keep-one-trace: Lassen Sie nur das Ablaufprotokoll stehen, das zählen soll.
guess-known-actions: Nur einige Wörter der Aktionen wurden verstanden.
without-the-actions: nur nach Keller und Eingabe
use-known-actions: Nennen Sie die Aktionen so wie auf dem Blatt.

# FIRST and FOLLOW, LL(1) tables, and the predictive parser
no-lookahead-set: Hier steht keine FIRST- oder FOLLOW-Menge. Schreiben Sie die Mengen in der Form „FIRST(A) = {a, ε}“ und „FOLLOW(A) = {b, $}“.
set-not-written-out: Die Elemente von {set} sind nicht lesbar. Zählen Sie sie auf, etwa „{a, b}“.
row-of-sets-unclear: Diese Zeile hat mehr Einträge, als der Tabellenkopf Spalten hat. Setzen Sie jede Menge in geschweifte Klammern.
guess-name-of-set: "{name} wurde als {set} gelesen."
epsilon-for-the-end: ε wurde als Eingabeende aufgefasst.
epsilon-from-nullable: ε wurde zu den FIRST-Mengen der Nichtterminale hinzugefügt, die Sie als nullierbar angeben.
set-left-out: "{set} fehlt."
set-lacks-a-member: In {set} fehlt ein Element.
rule-adds-a-member: Sehen Sie sich die Regel {rule} an.
end-follows-the-start: Auf das Startsymbol folgt das Eingabeende.
stranger-in-first: "{member} liegt nicht in {set}, denn kein aus {name} ableitbares Wort beginnt damit."
stranger-in-follow: "{member} liegt nicht in {set}, denn in keiner Satzform steht dieses Terminalsymbol unmittelbar hinter {name}."
epsilon-in-first: ε liegt nicht in {set}, denn aus {name} lässt sich das leere Wort nicht ableiten.
epsilon-in-follow: ε liegt in keiner FOLLOW-Menge, also auch nicht in {set}.
end-in-first: Das Eingabeende liegt in keiner FIRST-Menge, also auch nicht in {set}.
end-in-follow: "{member} liegt nicht in {set}, denn keine Satzform endet mit {name}."
no-table-cell: Hier steht keine Tabellenzelle. Schreiben Sie jede Zelle in der Form „M[A, a] = A -> aB“ oder legen Sie eine Tabelle mit den Terminalsymbolen im Kopf an.
cell-without-rule: In dieser Zelle ist keine Regel angegeben. Tragen Sie die Regeln oder ihre Nummern ein oder lassen Sie die Zelle leer.
column-unclear: Es ist unklar, unter welchem Terminalsymbol dieser Eintrag steht. Schreiben Sie ein - in jede leere Zelle oder ein | zwischen die Zellen.
row-too-wide: Diese Zeile hat mehr Zellen, als der Tabellenkopf vorgibt ({count}). Trennen Sie zwei Regeln derselben Zelle durch ein Komma.
cell-lacks-a-rule: In {cell} fehlt eine Regel.
cell-by-first: "{next} liegt in der FIRST-Menge einer rechten Seite von {name}."
cell-by-follow: Aus einer rechten Seite von {name} lässt sich ε ableiten, und {next} liegt in FOLLOW({name}).
cell-has-foreign-rule: In {cell} steht {rule}; das ist keine Regel der Grammatik.
cell-has-rule-of-another-row: In {cell} steht {rule}; in diese Zeile gehören aber die Regeln von {name}.
column-for-epsilon: In {cell} steht {rule}; die Tabelle hat aber keine Spalte für ε. Eine Regel, aus deren rechter Seite sich ε ableiten lässt, steht unter den Elementen von FOLLOW({name}).
cell-has-rule-outside-first: Die Regel {rule} gehört nicht in {cell}, denn {next} liegt nicht in der FIRST-Menge ihrer rechten Seite.
cell-has-rule-outside-follow: Die Regel {rule} gehört nicht in {cell}, denn {next} liegt weder in der FIRST-Menge ihrer rechten Seite noch in FOLLOW({name}).
no-predictive-row: Hier steht keine Zeile eines Ablaufprotokolls. Schreiben Sie Keller, Eingabe und Aktion auf, etwa „S $   a b $   S -> a S b“.
row-unclear: Diese Zeile ist nicht lesbar. Schreiben Sie Keller, Eingabe und Aktion, etwa „S $   a b $   S -> a S b“.
row-shows-other-configuration: In Zeile {row} hat der Parser den Keller {stack:80} und die Eingabe {input:80}; die Zeile zeigt aber etwas anderes.
row-has-other-action: Zeile {row} entspricht nicht dem, was der Parser mit dem Keller {stack:80} und der Eingabe {input:80} tut.
trace-stops-early: "Das Ablaufprotokoll endet zu früh: Der Parser hat noch den Keller {stack:80} und die Eingabe {input:80}."
row-after-the-end: Vor Zeile {row} hat der Parser bereits akzeptiert.
terminal-on-top: Ein Terminalsymbol an der Kellerspitze wird mit der Eingabe abgeglichen.
nonterminal-on-top: Ein Nichtterminal an der Kellerspitze wird gemäß der Regel in {cell} ersetzt.

# Yes or no
verdict-yes: ja
verdict-no: nein
no-verdict: Hier steht keine Entscheidung. Beginnen Sie Ihre Antwort mit einer Zeile „ja“ oder „nein“.
verdict-should-be-yes: Die richtige Antwort lautet ja.
verdict-should-be-no: Die richtige Antwort lautet nein.
echo-no-verdict: keine Antwort
no-statement-judged: "Es wurde zu keiner Aussage eine Antwort gefunden. Schreiben Sie für jede eine Zeile wie „1: wahr“."
statement-judged-twice: Aussage {number} wird hier wahr und falsch genannt. Lassen Sie nur die Antwort stehen, die zählen soll.
statement-not-judged: Zu Aussage {number} fehlt die Antwort.
statement-is-true: Aussage {number} ist wahr.
statement-is-false: Aussage {number} ist falsch.
share-of-verdicts: "{right} richtig und {wrong} falsch; eine falsche Antwort kostet so viel, wie eine richtige einbringt"
no-option: Es wurde keine Wahl gefunden. Schreiben Sie einen Buchstaben von A bis {last}.
several-options: Hier wird mehr als eine Möglichkeit genannt. Lassen Sie nur die stehen, die zählen soll.
no-option-chosen: Es wurde keine Möglichkeit gewählt.
option-is-wrong: "{text} ist nicht die richtige Wahl."
right-option: Richtig ist {text}.
share-of-wrong-option: eine falsche Wahl kostet so viel, dass Raten nichts einbringt
how-to-decide-unambiguous: Suchen Sie nach zwei Regeln desselben Nichtterminals, mit denen sich dasselbe Wort ableiten lässt, und nach einer Regel, auf deren rechte Seite sich ein Wort auf zwei Arten verteilen lässt.
how-to-decide-ll1: Vergleichen Sie für jedes Nichtterminal die Vorausschausymbole seiner Regeln. Bei einer nullierbaren rechten Seite kommen die Symbole aus FOLLOW hinzu.
how-to-decide-deterministic: Vergleichen Sie die Übergänge für jeden Zustand und jedes oberste Kellersymbol. Ein Übergang, der nichts liest, konkurriert dort mit allen anderen.
how-to-decide-empty: Bestimmen Sie Runde für Runde, aus welchen Nichtterminalen sich ein Terminalwort ableiten lässt.
how-to-decide-finite: Eliminieren Sie zuerst die nutzlosen Symbole. Suchen Sie dann ein Nichtterminal, das zu sich selbst zurückführt und dabei mehr als nur ε erzeugt.
how-to-decide-equivalent: Lassen Sie beide gleichzeitig laufen, und suchen Sie ein Paar von Zuständen, von denen nur einer Endzustand ist.
word-is-in-both: "Das Wort {word} liegt in beiden Sprachen."
word-is-in-neither: "Das Wort {word} liegt in keiner der beiden Sprachen."
evidence-missing: "Zu einem Nein gehört ein Beleg: {evidence}."
yes-cancelled: Dieses Ja ist richtig, wird aber durch Ihr falsches Ja in {steps} aufgehoben.
evidence-too-long: die Überprüfung des Belegs ist zu aufwendig
argument-in-words: Ihre Begründung ließ sich nicht vollständig prüfen, daher wird die Kursleitung sie lesen.
cell-has-no-conflict: In {cell} gibt es keinen Konflikt.
rule-not-in-cell: "{rule} steht nicht in {cell}."
rule-in-no-conflict: "{rule} ist an keinem Konflikt beteiligt."
move-not-in-automaton: Der Automat hat keinen Übergang {move}.
echo-left-recursive: "{name} ist linksrekursiv"
not-left-recursive: "{name} ist nicht linksrekursiv."
echo-rules: "{rules:6}"
rules-do-not-clash: Die Regeln {rules} stehen in keiner gemeinsamen Zelle der Tabelle.
moves-are-no-rivals: Bei {configurations} konkurrieren keine zwei Übergänge.
form-not-derived: Aus {from} lässt sich {to} nicht ableiten.
nothing-is-pumped: Die Ableitung muss von einem Nichtterminal zu diesem zurückführen, dabei mehr als nur ε erzeugen und Teil der Ableitung eines Wortes sein.

# Marks
echo-top-on-the-left: "// die Kellerspitze steht links"
doubt-scores-more: "{guess} Würde man dies {other} lesen, erhielte die Antwort mehr Punkte; daher muss die Kursleitung entscheiden."
doubt-scores-less: "{guess} Würde man dies {other} lesen, erhielte die Antwort weniger Punkte; daher muss die Kursleitung entscheiden."
doubts-not-weighed: Diese Antwort lässt weitere Lesarten zu. Sie alle zu bewerten wäre zu aufwendig, daher muss die Kursleitung die Antwort ansehen.
doubt-unread: "{guess} Das könnte Punkte gekostet haben, daher entscheidet die Kursleitung."
guess-text-is-a-step: „{text:40}“ wurde als Schritt gelesen, könnte aber eine Bemerkung sein.
guess-text-is-a-remark: „{text:40}“ wurde nicht verstanden und daher als Bemerkung gelesen.
guess-some-text-is-a-remark: Ein Wort oder Zeichen wurde nicht verstanden und daher als Bemerkung gelesen.
guess-lines-are-remarks: "{lines|Zeile|Zeilen} {lines:6} {lines|konnte|konnten} nicht als Teil der Antwort gelesen werden."
picture-not-read: Hier steht ein Bild, gelesen wird aber nur Text.
guess-last-attempt: Der letzte Versuch wurde als Antwort gewertet.
keep-one-attempt: Lassen Sie nur den Versuch stehen, der zählen soll.
own-rule-numbers: Die Nummern der Regeln wurden dieser Liste entnommen, nicht dem Blatt.
if-you-meant-that: "Falls Sie das gemeint haben: {settlement}"
withheld-for-review: Über die Punkte muss noch die Kursleitung entscheiden.
budget-ran-out: Die Sprachen stimmen auf allen Wörtern bis zur Länge {length} überein, aber der zulässige Rechenaufwand war erschöpft, bevor die in dieser Aufgabe verlangte Länge {needed} erreicht war. Die Antwort gilt damit weder als richtig noch als falsch; die Kursleitung muss sie ansehen.
untested-rules: Die Sprachen stimmen auf allen Wörtern bis zur Länge {length} überein, aber {count} {count|Regel konnte|Regeln konnten} nicht getestet werden, weil die zugehörigen Wörter zu lang sind. Die Antwort gilt damit weder als richtig noch als falsch; die Kursleitung muss sie ansehen.
share-searched: bis zur Länge {length} geprüft
follow-through: Die Sprache ist dieselbe wie in Ihrer Antwort zur früheren Teilaufgabe, einschließlich des Fehlers. Punkte werden dafür nur dort abgezogen.
share-follows: Folgefehler aus Ihrer früheren Antwort
share-near-miss: knapp verfehlt
share-wider-miss: deutlicher verfehlt
share-of-cells: "{right} von {count} {count|Zelle|Zellen}"
share-of-nodes: "{right} von {count} inneren Knoten"
share-of-words: "{right} von {count} {count|Wort|Wörtern}; die Wörter der Sprache und die übrigen zählen je zur Hälfte, und eine falsche Entscheidung kostet so viel, wie eine richtige einbringt"
share-with-verdict: "{share} sowie die Entscheidung"
share-without-verdict: "{share}, aber nicht die Entscheidung"
the-table: die Tabelle
share-of-sets: "{right} von {count} {count|Menge|Mengen}"
table-follows-own-sets: Einige Zellen folgen aus einem Fehler in Ihren FIRST- und FOLLOW-Mengen. Punkte werden dafür nur dort abgezogen.
trace-follows-own-table: Dieser Ablauf folgt aus einem Fehler in Ihrer LL(1)-Tabelle. Punkte werden dafür nur dort abgezogen.
own-table-stops-early: Der Ablauf folgt Ihrer eigenen Tabelle, mit der der Parser aber früh anhält. Über die Punkte entscheidet die Kursleitung.
share-by-thought: "{share}; Einträge, die sich raten lassen, zählen wenig"
share-in-other-order: die Nichtterminale werden von der anderen Seite her ersetzt
share-of-members: "{right} von {count} {count|Element|Elementen} und {wrong} zu viel"
it-generates: "{name} erzeugt {range}."
no-nonterminals-named: Es wurde keine Menge von Nichtterminalen gefunden. Schreiben Sie sie als {S, A}.
not-a-middle-nonterminal: "{name} erzeugt die mittlere Marke nicht."
middle-nonterminal-missing: Es fehlt ein Nichtterminal, das die mittlere Marke erzeugt.
middle-is-inherited: Jedes auf dem Weg vom Startsymbol hinab zu dieser Marke erzeugt sie.
substituted-rule-kept: Das Lemma ersetzt {rule}, diese Regel muss also entfallen.
rule-not-by-lemma: "{rule} ist keine Regel der gegebenen Grammatik und entsteht nicht durch diese Substitution."
substitution-left-out: Es fehlt die Regel, die durch Einsetzen von {rule} entsteht.
substitution-gives: Sie lautet {rule}.
other-rules-stay: "Das Lemma lässt alle übrigen Regeln unverändert, aber diese fehlen: {rules:6}."
share-of-new-rules: "{right} von {count} neuen Regeln; weitere Fehler: {wrong}"
share-of-place: die Entscheidung und die richtige Konfiguration
share-with-two-typos: je ein Fehler in beiden Teilen
share-of-evidence: die Entscheidung und das richtige Nichtterminal
share-of-steps: "{right} von {count} {count|Schritt|Schritten}"
share-of-classes: "es gibt {count} Klassen; nötige Teilungen oder Verschmelzungen: {wrong}"
share-without-subsets: die richtige Sprache, ohne die Teilmengen
share-of-one-mistake: ein durchgehend gemachter Fehler
hidden-by-padding: "{names:3} {names|erzeugt|erzeugen} nur ε, was nichts ändert. Sieht man davon ab, so gilt: {fault}"
marks-differ: In einer Ableitung erzeugt {name} {one}, an anderer Stelle aber {other}.
marks-not-known: Ein Wort kann mehr als {limit} Marken haben, daher kann nicht jedes Nichtterminal die seinen kennen.
range-of-no-mark: keine Marke
range-of-one-mark: die Marke {first} von {count}
range-of-marks: die Marken {first} bis {last} von {count}
withheld-for-wider-miss: Wird die Sprache deutlicher verfehlt, gibt es nur halb so viele Punkte, wie wenn sie knapp verfehlt wird.
withheld-for-little-work: Mehr als die Hälfte der in dieser Teilaufgabe verlangten Arbeit steht noch aus, daher werden diese Punkte halbiert.
withheld-for-all-or-nothing: In dieser Aufgabe gibt es für eine nur teilweise richtig gelöste Teilaufgabe keine Punkte.
too-many-flips: Diese Aufgabe erlaubt höchstens {count} {count|Kellerumkehrung|Kellerumkehrungen}.
no-flips-allowed: Diese Aufgabe erlaubt keine Kellerumkehrungen.
marks-bounded: Gemäß der Aufgabenstellung zählen nur die Wörter mit höchstens {count} {count|Marke|Marken} ®.
withheld-for-language: Die Form wird nur gewertet, wenn die Sprache richtig oder fast richtig ist.
withheld-for-no-work: Die in dieser Teilaufgabe verlangte Arbeit ist nicht geleistet; für das bloße Beibehalten der Sprache gibt es keine Punkte.
own-answer-missing: Diese Teilaufgabe baut auf Ihrer Antwort zu {step} auf, dort war aber keine Antwort lesbar.
own-answer-lacks-the-word: Die Sprache Ihrer Antwort zu {step} enthält das Wort {word} nicht, daher lässt sich diese Teilaufgabe damit nicht lösen.
own-answer-does-not-suit: Diese Teilaufgabe lässt sich anhand Ihrer Antwort zu {step} nicht prüfen, daher wird die Kursleitung sie ansehen.
own-answer-is-far-off: Ihre Antwort zu {step} ist von einer richtigen weit entfernt, daher entscheidet die Kursleitung über die Punkte für diese Teilaufgabe.
own-answer-is-held: Die Kursleitung wird Ihre Antwort zu {step} und damit auch diese Teilaufgabe ansehen.
no-answer: Zu {step} gibt es keine Antwort.
answer-wrong: Diese Antwort ist falsch.
pasted: Dies ist die endgültige Grammatik, nicht das Ergebnis dieser Teilaufgabe.
withheld-for-pasting: In dieser Aufgabe gibt es für die endgültige Grammatik unter einer früheren Überschrift keine Punkte.

# Hand-ins
not-a-regular-file: dies ist keine Datei, sondern eine Verknüpfung oder ein Gerät
closed-folder: für den Ordner mit dieser Antwort fehlt die Leseberechtigung
damaged-entry: dieser Eintrag des Archivs lässt sich nicht entpacken, weil er beschädigt oder auf unübliche Weise gepackt ist
locked-entry: dieser Eintrag des Archivs ist mit einem Passwort geschützt
grading-failed: Die Bewertung dieser Antwort ist fehlgeschlagen – {cause}
no-hand-in: Es wurde keine Antwort abgegeben.
solves-another-variant: Diese Antwort löst die Aufgabenvariante einer anderen Person.
unclear-hand-in: Es ist unklar, welche Datei die Antwort dieser Person ist.
only-a-draft: Diese Antwort ist ein Entwurf, der nie abgegeben wurde. Die Kursleitung entscheidet, ob er zählt.
answer-not-sent: Im Kurs steht ein Ergebnis, aber nicht die ganze Antwort dazu. Geben Sie die Datei ab, die die Seite speichert.
written-for-another-variant: Diese Antwort wurde zur Variante einer anderen Person geschrieben, daher muss ein Mensch sie ansehen.
several-files: Es ist unklar, welche der Dateien {files:4} die Antwort ist; bewertet wurde die erste. Geben Sie nur eine Datei mit dem Namen answer.txt ab.
damaged-archive: diese Word-Datei bzw. dieses ZIP-Archiv ist beschädigt. Speichern Sie die Datei erneut oder geben Sie eine reine Textdatei ab
damaged-document: dieses Dokument ist beschädigt oder mit einem Passwort geschützt. Speichern Sie es erneut oder verwenden Sie eine reine Textdatei
empty-archive: dieses ZIP-Archiv enthält keine Datei, die eine Antwort sein könnte
document-too-large: dieses Dokument enthält mehr als die erlaubten {limit} MiB an Text und Formatierung oder mehr als die erlaubten {parts} Teile
too-much-handed-in: diese Datei wurde nicht gelesen, denn eine Abgabe darf höchstens {count} Dateien mit insgesamt {limit} MiB umfassen, darunter höchstens {most} Antworten, und ZIP-Archive dürfen höchstens {number} {number|Ebene|Ebenen} tief verschachtelt sein
pdf-too-long: diese PDF-Datei hat mehr als die erlaubten {limit} Seiten
pdf-without-text: aus dieser PDF-Datei ließ sich kein Text entnehmen. Möglicherweise ist sie eingescannt, geschützt oder beschädigt
read-from-pdf: Die Antwort wurde aus einer PDF-Datei gelesen. Dabei können Zeichen und Indizes verloren gehen, daher muss die Kursleitung sie ansehen.
pictures-not-read: Dieses Dokument enthält Bilder oder eingebettete Objekte, die nicht gelesen wurden; daher muss die Kursleitung es ansehen.
trial-off-the-roster: Dies ist ein Probelauf und keine Bewertung. Sie stehen nicht auf der Teilnehmerliste, daher wurde die Variante verwendet, die am besten zu Ihrer Antwort passt. Falls Sie am Kurs teilnehmen, wenden Sie sich an die Kursleitung.
override: Diese Bewertung hat die Kursleitung festgelegt.
override-with-comment: Diese Bewertung hat die Kursleitung festgelegt. {comment}
rubric-starts-from: "Ausgehend von {points} {points|Punkt|Punkten}:"
rubric-adds: "+{points}: {text}"
rubric-takes: "{points}: {text}"
awaits-marking: Diese Teilaufgabe bewertet die Kursleitung.
awaits-marking-without-text: Diese Teilaufgabe bewertet die Kursleitung. Unter ihrer Bezeichnung steht kein Text.
graded-after-hand-in: Diese Teilaufgabe wird erst nach der Abgabe bewertet.
reading-chosen: Die Kursleitung hat festgelegt, wie die Antwort zu dieser Teilaufgabe gelesen wird.
reading-chosen-with-comment: Die Kursleitung hat festgelegt, wie die Antwort zu dieser Teilaufgabe gelesen wird. {comment}
mended-copy: Die Kursleitung hat eine Kopie Ihrer Antwort nachgebessert; bewertet wurde diese Kopie.
mended-copy-is-older: Nachdem die Kursleitung eine Kopie nachgebessert hatte, ging eine neue Fassung dieser Antwort ein; sie muss daher erneut geprüft werden.
decision-is-older: Die Antwort oder die Aufgabe hat sich geändert, nachdem die Kursleitung entschieden hatte; die Antwort muss daher erneut geprüft werden.
comment: "{step}: {points}."
comment-with-finding: "{step}: {points}. {finding:200}"

# What points are given for: the language, a property, a set or a task
part-language: Sprache
part-reduced: ohne nutzlose Symbole
part-no-epsilon: ohne ε-Regeln
part-no-unit: ohne Kettenregeln
part-no-cycles: ohne Zyklen
part-proper: bereinigt
part-no-left-recursion: ohne Linksrekursion
part-no-direct-left-recursion: ohne direkte Linksrekursion
part-cnf: Chomsky-Normalform
part-gnf: Greibach-Normalform
part-weak-gnf: schwache Greibach-Normalform
part-right-linear: rechtslinear
part-left-factored: linksfaktorisiert
part-ll1: LL(1)
part-unambiguous: eindeutig
part-deterministic: deterministisch
part-ordinary: gewöhnlicher Automat
part-top-down: Top-down-Verfahren
part-bottom-up: Bottom-up-Verfahren
part-final-state: Akzeptanz mit Endzustand
part-empty-stack: Akzeptanz mit leerem Keller
part-both: Akzeptanz mit Endzustand und leerem Keller
part-nullable: nullierbare Nichtterminale
part-generating: produktive Nichtterminale
part-reachable: erreichbare Nichtterminale
part-ordering: Reihenfolge
part-grammar: Grammatik
part-automaton: Automat
part-leftmost-derivation: Linksableitung
part-rightmost-derivation: Rechtsableitung
part-derivation: Ableitung
part-tree: Ableitungsbaum
part-ambiguity: Mehrdeutigkeit
part-membership: Wortproblem
part-cyk: CYK-Tabelle
part-first-follow: FIRST- und FOLLOW-Mengen
part-ll1-table: LL(1)-Tabelle
part-predictive-parse: prädiktive Analyse
part-decide: Entscheidung
part-run: Lauf
part-substitution: Substitution
part-middle-reversal: mittlere Spiegelung
part-true-false: wahr oder falsch
part-multiple-choice: Auswahlfrage
part-manual: von Hand bewertet
part-reversal-normal-form: Normalform für Spiegelungen
part-shift-reduce: Ablaufprotokoll
part-evaluate: Wert
part-left-linear: linkslinear
part-strictly-regular: streng regulär
part-no-epsilon-moves: keine ε-Übergänge
part-total: vollständig
part-minimal: minimal
part-max-states: Anzahl der Zustände
part-finite-automaton: endlicher Automat
part-regex: regulärer Ausdruck
part-subset-construction: Potenzmengenkonstruktion
part-epsilon-closures: ε-Hüllen
part-state-classes: Zustandsklassen
part-pair-table: Paartabelle

# The frame of a report
outcome-missing: fehlt
outcome-unreadable: nicht lesbar
outcome-review: von Hand zu prüfen
outcome-right: richtig
outcome-partly-right: teilweise richtig
outcome-wrong: falsch
score-so-far: vorläufig {points}; die Kursleitung muss diese Antwort ansehen
outcome-to-be-marked: noch zu bewerten
score-before-marking: vorläufig {points}; der Rest wird noch bewertet
score-from-sum: "{points}, gerundet von {sum}"
score-from-negative: "{points}, da die Gesamtpunktzahl nie negativ ist"
summary: "{label}: {score}"
language-proved: Es ist bewiesen, dass die Sprache stimmt.
language-bounded: Die Sprache stimmt für alle Wörter bis zur Länge {length} und für die getesteten längeren Wörter; ein Beweis ist das nicht.
share: "{name} {earned} von {most}"
share-in-percent: "{name} {percent} %"
share-with-weight: "{name} {percent} % mit Gewicht {weight}"
share-with-remark: "{share} ({remark})"
shares: "Punkte: {shares}."
shares-in-percent: "Je Anteil erreicht: {shares}."
repair-of-automaton: "Korrektur: {changes}."
remove-move: "{move} entfernen"
add-move: "{move} hinzufügen"
remove-finals: "{states} aus den Endzuständen streichen"
add-finals: "{states} zu den Endzuständen hinzufügen"
change-acceptance: "„accept: {way}“ schreiben"
repair-by-replacing: "Korrektur: {removed} entfernen; {added} hinzufügen."
repair-by-removing: "Korrektur: {removed} entfernen."
repair-by-adding: "Korrektur: {added} hinzufügen."
other-reading: Andere Lesart ({other:200}), bewertet mit {points}
and-more-of-this-kind: und {count} weitere dieser Art
score: "{score} von {most} {most|Punkt|Punkten}"
severity-note: Hinweis
severity-advice: Empfehlung
severity-error: Fehler
read-as: Gelesen als
picture-of-tree: Ableitungsbaum
picture-of-automaton: Zustandsdiagramm
note-on-line: "Hinweis zu Zeile {line}: {note}"
note: "Hinweis: {note}"
link-to-line: Zeile {line}
pale-lines: Die blass dargestellten Zeilen wurden übergangen.
your-answer: Ihre Antwort

# ==== The workbench
# What cannot be done
exercise-as-grammar: dies ist eine Aufgabe; erwartet wird eine Grammatik oder ein Automat
several-sections: diese Datei enthält mehrere Abschnitte, daher ist unklar, welcher gemeint ist. Lassen Sie nur einen stehen
unbounded-marks: "ein Wort dieser Grammatik kann beliebig viele Marken ® enthalten. Solche Grammatiken sind so mächtig wie Turingmaschinen, daher lässt sich über sie nichts entscheiden. Geben Sie mit einer Zeile wie „marks: 2“ eine Schranke an"
too-many-marks: ein Wort kann {count} Marken ® enthalten; erlaubt sind höchstens {limit}
marks-need-flips: eine Grammatik mit Marken erfordert einen Automaten mit Kellerumkehrungen; verwenden Sie --to flip-pda
marks-need-flips--page: eine Grammatik mit Marken erfordert einen Automaten mit Kellerumkehrungen; wählen Sie „Automat mit Kellerumkehrungen“
no-way-to-property: die Eigenschaft „{property}“ ist nicht erfüllt, und es gibt kein allgemeines Verfahren, um sie herzustellen
no-way-to-property--page: die Eigenschaft „{property}“ ist nicht erfüllt, und es gibt kein allgemeines Verfahren, um sie herzustellen
derivation-too-long-to-write: die Ableitung ist zu lang, um sie auszuschreiben
run-too-long-to-write: der Lauf ist zu lang, um ihn auszuschreiben
trace-too-long-to-write: das Ablaufprotokoll ist zu lang, um es auszuschreiben
tree-too-large-to-write: der Baum ist zu groß, um ihn auszuschreiben
result-too-large: das Ergebnis würde die erlaubte Größe einer Grammatik überschreiten ({limit} Regeln)
result-has-too-many-moves: der Automat hätte zu viele Übergänge
too-many-nullable-symbols: eine Regel enthält zu viele nullierbare Symbole, um alle ihre Varianten auszuschreiben
unit-chains-too-long: die Folgen von Kettenregeln sind zu lang, um sie auszuschreiben
too-many-triples: es gibt zu viele Tripel
normal-form-too-large: die Normalform wäre zu groß

# Notes on a conversion
used-left-corner: das Lehrbuchverfahren ergäbe zu viele Regeln, daher wurde die polynomielle Left-Corner-Transformation verwendet
language-is-empty: die Sprache ist leer
useless-rules-count: die Regeln von {names} zählen mit, obwohl sie für kein Wort gebraucht werden; um sie wegzulassen, geben Sie zuerst „reduced“ an
useless-rules-count--page: die Regeln von {names} zählen mit, obwohl sie für kein Wort gebraucht werden; um sie wegzulassen, wandeln Sie zuerst in „Ohne nutzlose Symbole“ um
generates-one-mark: "{name} erzeugt Marke {number} von {count}"
generates-marks: "{name} erzeugt die Marken {first} bis {last} von {count}"
middle-mark: "Die mittlere Marke wird erzeugt von: {names}"
no-middle-mark: Die mittlere Marke wird von keinem Nichtterminal erzeugt

# A proof that two grammars have one language
proof-agree-on-epsilon: Die Grammatiken stimmen auf dem leeren Wort überein.
proof-frame: Die Grammatiken stimmen auf dem leeren Wort überein, und jedes ihrer übrigen Wörter hat die Form {before} x {after}. Im Folgenden geht es um x. Auch die Grammatiken für x stimmen auf dem leeren Wort überein.
proof-prepared: Für die übrigen Wörter werden aus beiden Grammatiken zunächst ε-Regeln, Kettenregeln, nutzlose Symbole und einige Nichtterminale mit nur einer Regel eliminiert.
proof-first: "Die erste Grammatik:"
proof-second: "Die zweite Grammatik:"
proof-by-prefixes: Was nach einem beliebigen Präfix eines Wortes noch abzuleiten bleibt, ist eines der folgenden Paare.
proof-by-suffixes: Was nach Abtrennen eines beliebigen Suffixes eines Wortes noch abzuleiten bleibt, ist eines der folgenden Paare.
proof-from-both-ends: Ausgehend von den Startsymbolen werden die Buchstaben eines Wortes jeweils an dem Ende abgetrennt, das unten beim betreffenden Paar genannt ist.
proof-pairs: In jedem Paar enthalten entweder beide Mengen ε oder keine, und jedes Terminalsymbol führt wieder zu einem Paar der Liste. Also stimmen die Grammatiken auf allen Wörtern überein.
proof-large-sets: Eine große Menge wird durch Regeln angegeben und enthält die Satzformen, zu denen (0) führt.
proof-left: "links:"
proof-right: "rechts:"
proof-by-induction: "⟨X⟩ bezeichnet ein aus X ableitbares Wort. Alle Behauptungen werden gemeinsam durch Induktion über die Höhe des Ableitungsbaums dieses Wortes gezeigt: In jedem der folgenden Fälle hat jedes ⟨Y⟩ einen niedrigeren Baum, sodass die Behauptungen dafür bereits gelten. Die Lemmata werden vorab auf dieselbe Weise gezeigt. Ein ⊆ ohne Zusatz wendet eine Regel rückwärts an."
proof-inclusion: "Jedes Wort von {first} ist ein Wort von {second}:"
proof-lemma: Lemma {number}
proof-claim: Behauptung {number}
proof-case: "Fall {rule}:"
proof-by-cases: durch Fallunterscheidung
proof-split-by-parity: "Spaltet man die Nichtterminale nach der Parität der Wortlänge auf, so lautet die Grammatik:"
proof-split-by-blocks: "Spaltet man die Nichtterminale nach der Reihenfolge der Buchstabenblöcke eines Wortes auf, so lautet die Grammatik:"
proof-weight: dem Symbol {terminal} das Gewicht {weight}
proof-weights: "Wir geben {weights}. Durch Induktion über die Ableitungsbäume folgt, dass die Gewichte der Wörter in diesen Bereichen bleiben:"
proof-range: "{name}: {least} bis {most}"
proof-range-with-gap: "{name}: {least} bis {most}, aber nicht {gap}"
proof-less: kleiner als
proof-exactly: gleich
proof-more: größer als
proof-or: oder
proof-by-subsets: Beide sind regulär. In jedem Paar von Zustandsmengen, zu dem ein Wort führt, haben beide einen Endzustand oder keine.
proof-all-such-words: "Das Gewicht jedes Wortes ist also {signs} {weight}. Die folgende Grammatik erzeugt alle solchen Wörter außer ε:"
