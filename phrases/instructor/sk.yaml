# Slovak, for instructors. ../en.yaml explains the syntax.
# A model made this translation, and no native speaker has checked it.

# ==== Pieces
quoted: „{text}“
either: "{others} alebo {last}"
# A property or a task, as a spec writes it or in words.
keyword: "{keyword}"
keyword--page: "{words}"
did-you-mean: "{fault}; nemá to byť „{nearest}“?"
did-you-mean-or: "{fault}; nemá to byť „{nearest}“? Možnosti sú {choices:30}."
no-such-key: neznámy kľúč „{word:60}“
no-such-value: neznáma hodnota „{word:60}“
no-such-property: neznáma vlastnosť „{word:60}“
no-such-ready-spec: neznámy hotový predpis „{word:60}“
no-such-language: neznámy jazyk „{word:60}“
no-such-trait: neznáma črta „{word:60}“
no-such-step: neznáma podúloha „{word:60}“
no-such-column: neznámy stĺpec „{word:60}“

# ==== What a step can be
task-title-grammar: Zostrojiť gramatiku
task-title-automaton: Zostrojiť automat
task-title-leftmost-derivation: Ľavé krajné odvodenie
task-title-rightmost-derivation: Pravé krajné odvodenie
task-title-derivation: Ľubovoľné odvodenie
task-title-tree: Strom odvodenia
task-title-ambiguity: Ukázať viacznačnosť
task-title-membership: Ktoré slová patria do jazyka
task-title-cyk: Tabuľka CYK
task-title-finite-automaton: Zostrojiť konečný automat
task-title-regex: Napísať regulárny výraz
task-title-subset-construction: Podmnožinová konštrukcia
task-title-epsilon-closures: ε-uzávery
task-title-state-classes: Triedy ekvivalentných stavov
task-title-pair-table: Tabuľka dvojíc stavov
task-title-first-follow: FIRST a FOLLOW
task-title-ll1-table: LL(1) tabuľka
task-title-predictive-parse: Prediktívna analýza
task-title-decide: Rozhodnúť otázku
task-title-run: Výpočet automatu
task-title-shift-reduce: Analýza „posuň, redukuj“
task-title-evaluate: Vyhodnotiť reverzy
task-title-substitution: Lema o substitúcii
task-title-middle-reversal: Stredný reverz
task-title-true-false: Platí, alebo neplatí
task-title-multiple-choice: Výber z možností
task-title-manual: Dôkaz alebo otázka, ktorú hodnotíte sami
question-title-unambiguous: Je gramatika jednoznačná?
question-title-ll1: Je gramatika typu LL(1)?
question-title-deterministic: Je automat deterministický?
question-title-empty: Je jazyk prázdny?
question-title-finite: Je jazyk konečný?
question-title-equivalent: Sú dva regulárne jazyky rovnaké?
ask-title-nullable: Vymazávajúce neterminály
ask-title-generating: Ukončujúce neterminály
ask-title-reachable: Dosiahnuteľné neterminály
ask-title-ordering: Usporiadanie neterminálov

# ==== Specs
# YAML
bad-yaml: "toto nie je platný YAML: {cause}"
yaml-too-deep: "toto nie je platný YAML: je príliš hlboko vnorený"
yaml-advice-backslash: Text so spätnými lomkami dajte do jednoduchých úvodzoviek
yaml-advice-quote: Niektoré úvodzovky nie sú uzavreté
yaml-advice-tabs: Odsadzujte medzerami, nie tabulátormi
yaml-advice-colon: Text, ktorý obsahuje dvojbodku, dajte do úvodzoviek
yaml-brackets-too-deep: zátvorky sú príliš hlboko vnorené
yaml-open-quote: tieto úvodzovky nie sú uzavreté pred riadkom „{text:40}“
yaml-indented-less: tento riadok je odsadený menej ako prvý kľúč; zarovnajte ich
yaml-second-document: tu sa začína druhý dokument YAML; v súbore ponechajte iba jeden
yaml-hash: "YAML považuje tento znak # za začiatok komentára. Ak je to terminál, dajte text do úvodzoviek."
yaml-escape-in-formula: YAML prečítal spätnú lomku vo vzorci ako riadiaci znak; dajte text do jednoduchých úvodzoviek
# These three are a {place}.
yaml-file: súbor
yaml-key: kľúč
yaml-item: každá položka v {place}
must-be-a-map: "{place} musí obsahovať kľúče s hodnotami v tvare „kľúč: hodnota“"
must-be-text: "{place} musí byť text; dajte ho do úvodzoviek alebo viac riadkov uveďte znakom |"
must-be-in-range: "{place} musí byť číslo od {least} do {most}"
must-be-whole: "{place} musí byť celé číslo"
key-twice: kľúč „{key}“ je uvedený dvakrát
# The sheet and its problems
format-too-new: formát {number} vyžaduje novší cfgrade; táto verzia číta formát {limit}
generator-too-new: generátor {number} vyžaduje novší cfgrade; táto verzia má generátory po číslo {limit}
no-such-locale: jazyk „{word:40}“ nie je vstavaný. Zvoľte {choices}, prípadne zadajte súbor s vlastnými textami voľbou --locale
no-such-locale--page: jazyk „{word:40}“ nie je vstavaný. Zvoľte {choices}
points-misplaced: „points“ patrí k podúlohe alebo k niektorej úlohe v „problems“
key-of-a-problem: „{key}“ patrí k niektorej úlohe v „problems“, nie vedľa nich
key-of-the-sheet: „{key}“ platí pre celé zadanie; uveďte tento kľúč vedľa „problems“
problems-no-list: "„problems“ musí byť zoznam s položkami ako „- {from: cnf}“"
too-many-problems: zadanie smie mať najviac {limit} úloh a spolu {most} podúloh
sheet-as-problem: „{name}“ je celé zadanie, a preto nemôže byť jednou úlohou
no-points-to-scale: podúlohy nemajú žiadne body, ktoré by sa dali prepočítať
no-source: zadanie musí mať práve jeden z kľúčov „grammar“, „automaton“, „regex“ a „generate“
several-sources: zadanie musí mať práve jeden z kľúčov „grammar“, „automaton“ a „generate“, má však {keys}
key-without-language: zadanie, ktoré má „key“, musí mať aj „language“
sealed-key-damaged: tento kľúč je poškodený; exportujte ho znova
key-too-short: z kľúča sa nedá zistiť, či slovo tejto dĺžky patrí do jazyka
only-a-spec: toto je predpis, ktorý ešte nemá gramatiku; zadania z neho vytvoríte príkazom „cfgrade generate“
only-a-spec--page: toto je predpis, ktorý ešte nemá gramatiku; zadania z neho vytvoríte na obrazovke Zadať
terminals-no-list: „terminals“ musí byť zoznam, napríklad [a, b]
terminals-unfit: terminály musia byť navzájom rôzne a neprázdne a nesmú prekročiť limity
# Steps
no-steps: "zadanie musí mať podúlohy pod kľúčom „steps“, napríklad „- {id: G1, require: [gnf], points: 1}“"
no-steps--page: zadanie musí mať aspoň jednu podúlohu pod kľúčom „steps“
too-many-steps: zadanie smie mať najviac {limit} podúloh
unfit-step-id: označenie podúlohy smie mať najviac 24 písmen, číslic a znakov - a _, pretože v odpovediach slúži ako nadpis
same-step-id: dve podúlohy majú označenie {id}; podúloha bez označenia sa podľa poradia volá G1, G2 a tak ďalej
id-in-earlier-problem: označenie {id} je už v skoršej úlohe a text tejto úlohy sa naň odvoláva; dajte podúlohám rôzne označenia
id-becomes-a-label: "podúloha {id} dostane označenie {label}, ale text tejto úlohy ju uvádza pod pôvodným; napíšte tam {label} alebo pôvodné označenia ponechajte pomocou „labels: ids“"
rules-have-top-right: pravidlá tvaru Zpa → ZAq majú vrch zásobníka vždy vpravo
all-weights-zero: aspoň jedna váha musí byť väčšia ako 0
task-has-no-properties: vlastnosti má iba podúloha, v ktorej sa zostrojuje gramatika alebo automat
only-for-automata: "„{property}“ je vlastnosť automatov; pridajte k tejto podúlohe „task: automaton“"
takes-words: tento typ podúlohy očakáva zoznam slov pod kľúčom „words“
takes-no-word: pri tomto type podúlohy sa slovo nezadáva
takes-no-words: pri tomto type podúlohy sa zoznam slov nezadáva
key-not-for-task: typ podúlohy {task} kľúč „{key}“ nemá
needs-a-text: podúloha, ktorú hodnotíte sami, potrebuje „text“ s tým, čo sa má urobiť
rubric-no-mapping: kritérií môže byť najviac {limit} a každé sa píše ako názov, dvojbodka a body
unfit-rubric-item: každé kritérium podúlohy musí mať vlastný názov na jednom riadku
needs-right-and-wrong: sú potrebné zoznamy „right“ a „wrong“, každý aspoň s jedným tvrdením
pool-too-small: počet zobrazených tvrdení má byť {count}, ale zoznamy stačia len na {most}
statement-twice: toto tvrdenie je uvedené dvakrát
statements-and-pool: „statements“ sú pre všetkých študentov rovnaké, takže vedľa nich nemôže byť „{key}“
statement-without-side: "každé tvrdenie v „statements“ potrebuje „right: true“ alebo „right: false“"
one-right-option: výber z možností potrebuje jednu správnu a aspoň jednu nesprávnu možnosť; pre viac správnych použite typ true-false
key-of-a-question: „{key}“ patrí do každej z otázok v „questions“
needs-a-rule: lema o substitúcii potrebuje pravidlo („rule“), na ktoré sa má použiť
rule-not-in-grammar: tu musí byť jedno pravidlo gramatiky alebo jeho číslo
nothing-to-substitute: tu nie je žiadny neterminál, za ktorý by sa dalo dosadiť
rule-is-drawn: v predpise sa pravidlo žrebuje pre každého študenta
substitution-adds-nothing: touto substitúciou žiadne nové pravidlo nevznikne
no-word-has-a-mark: žiadne slovo gramatiky nemá symbol ®
takes-no-verdict: pri tomto type podúlohy nemožno požadovať záver
word-is-drawn: "slovo vyberá každému študentovi generátor; napíšte „word: drawn“"
words-are-drawn: slová vyberá každému študentovi generátor
words-no-list: „words“ musí byť zoznam, napríklad [ab, ba]
too-many-asked-words: podúloha smie mať najviac {limit} slov
word-twice: toto slovo je uvedené dvakrát
word-past-limit: toto slovo presahuje limit {limit} terminálov
letter-no-terminal: „{text}“ v tomto slove nie je terminál tohto zadania
decides-nothing: pri tomto type podúlohy sa žiadna vlastnosť nerozhoduje; nemá to byť „require“?
no-yes-to-cancel: odpoveď áno možno rušiť iba v podúlohe typu „decide“
needs-a-property: "podúloha typu „{task}“ potrebuje kľúč „property“: {choices}"
needs-a-word: podúloha typu „{task}“ potrebuje slovo pod kľúčom „word“
needs-words: podúloha typu „{task}“ potrebuje slová pod kľúčom „words“, napríklad [ab, ba]
# These two are the {given} that a task needs.
a-grammar: gramatiku
an-automaton: automat
a-pushdown-automaton: zásobníkový automat
a-finite-automaton: konečný automat
two-regular-languages: konečný automat alebo výraz a ďalší pod kľúčom „second“
second-is-not-regular: „second“ musí byť konečný automat alebo regulárny výraz
second-without-first: druhý jazyk patrí k jednému zadanému „automaton“ alebo „regex“, inak sa žrebujú oba
operation-needs-regular: "„operation“ potrebuje konečný automat alebo výraz v zadaní pre študentov. Pri zásobníkovom automate možno žiadať iba prienik, s „task: automaton“"
operation-needs-second: "„operation: {word}“ potrebuje ďalší konečný automat alebo výraz pod kľúčom „second“"
needs-most-states: "uveďte pri podúlohe číslo, napríklad „max-states: 4“"
needs-more-states: "taký automat musí mať počet stavov aspoň {count}"
needs-determinism: zadaný automat nie je deterministický
states-for-pairs: "tabuľka dvojíc vyžaduje 2 až {limit} stavov"
copy-is-right: "podúloha {id} žiada iba to, čo je zadané, takže odpísané zadanie získa všetky body"
needs-a-given: podúloha typu „{task}“ potrebuje {given} v zadaní pre študentov
needs-a-given-or-of: podúloha typu „{task}“ potrebuje {given} v zadaní pre študentov alebo kľúč „of“ s podúlohou, v ktorej študenti {given} zostroja
of-unknown: „of“ musí byť označenie skoršej podúlohy a žiadna sa nevolá {id}
of-not-for-task: podúloha typu „{task}“ sa nerieši v gramatike ani v automate, a preto nemá „of“
of-another-kind: podúloha typu „{task}“ potrebuje {given}, ale podúloha {id} požaduje niečo iné
cannot-ask: množiny alebo usporiadanie možno požadovať iba v podúlohe, ktorá upravuje danú gramatiku
solution-for-all: každý študent dostane iné zadanie, takže jedno „solution“ nemôže platiť pre všetkých; každá vaša gramatika v „grammars“ môže mať svoje „solutions“
# Steps that cannot be solved
unsolvable: "podúloha {id} sa nedá vyriešiť: {cause}"
too-long-to-parse: jej slovo je na analýzu pridlhé
word-not-generated: gramatika toto slovo negeneruje
word-not-accepted: automat toto slovo neakceptuje
word-outside-language: slovo nepatrí do jazyka
word-only-by-marks: gramatika generuje toto slovo iba pomocou reverzu a odvodenie reverzy nevyhodnocuje
derivation-past-limit: odvodenie presahuje limit {limit} krokov alebo {most} symbolov vo vetnej forme
too-many-rows: odpoveď má {count} riadkov, pričom limit je {limit}
is-unambiguous: gramatika je jednoznačná
only-one-tree: slovo má jediný strom odvodenia
no-ambiguous-word: nenašlo sa žiadne slovo s dvoma stromami
no-table-for-epsilon: prázdne slovo nemá tabuľku CYK
cyk-past-limit: pri tabuľke CYK smie mať slovo najviac {limit} terminálov a gramatika najviac {most} pravidiel
not-ll1: "gramatika nie je typu LL(1): v políčku {cell} je viac ako jedno pravidlo"
no-sets-with-marks: gramatika s reverzmi nemá množiny FIRST a FOLLOW
sets-with-useless: učebnice sa v definícii FIRST a FOLLOW líšia, ak je niektorý symbol nadbytočný, ako tu {name}
undecided-with-marks: pre gramatiku s reverzmi sa toto nerozhoduje
undecidable-here: „{property}“ sa tu nedá dokázať ani vyvrátiť
undecidable-here--page: na otázku „{property}“ sa tu nedá dokázať ani jedna odpoveď
forms-clash: žiadna gramatika pre tento jazyk nespĺňa zároveň „{first}“ aj „{second}“
two-ways-of-accepting: žiadny automat nespĺňa zároveň „{first}“ aj „{second}“. Ak chcete koncový stav aj prázdny zásobník, požadujte iba „{both}“
source-must-require: podúloha {id} musí mať požiadavku „{property}“
# Worked solutions
unsolved: "podúloha {id} nemá vzorové riešenie: {cause}"
source-unsolved: podúloha {id} nemá vzorové riešenie, pretože ho nemá podúloha {source}
too-large-a-step: podúloha {id} je na vyriešenie priveľká
too-large-to-solve: je na vyriešenie priveľká
nothing-to-solve-from: toto zadanie nemá gramatiku ani automat, z ktorých by sa dalo vyriešiť
own-solution-fails: „solution“ podúlohy {id} nezískava plný počet bodov
graded-without-solution: "{cause}. Odpovede sa aj tak hodnotia; ak chcete mať istotu, že správna odpoveď existuje, uveďte pri podúlohe „solution“"
solution-loses-points: riešenie pre {student} nezískava v podúlohe {id} plný počet bodov, a preto sa nič nezapísalo
raise-the-budget: zvýšte „budget“ alebo znížte „min-length“
# Drawing
given-with-bank: „bank“ obsahuje jazyky, a preto je v rozpore s „given“
given-against-step: "„given: {given}“ je v rozpore s „task“ alebo „ask“ podúlohy {id}"
key-is-for-drawing: „{key}“ slúži na žrebovanie a je v rozpore s vaším zoznamom „{list}“
list-size: „{list}“ musí mať 1 až {limit} položiek
item-lacks-key: tu chýba „{key}“
size-of-bank: „bank“ musí mať 1 až {limit} jazykov
language-undescribed: jazyk potrebuje pre zadanie opis v „set“ alebo „words“
language-without-reference: jazyk potrebuje ako vzor „grammar“, „automaton“ alebo „regex“
languages-need-terminals: "„languages“ a „terminals“ sú v rozpore: tieto jazyky potrebujú viac terminálov"
in-language: "v jazyku „{name}“: {cause}"
references-differ: jeho gramatika a automat sa líšia na slove {word}
no-fitting-word: pre podúlohu {id} sa tu nenašlo vhodné slovo
traits-misplaced: "„traits“, „without“ a „substitution-depth“ možno použiť iba s „given: grammar“"
traits-with-task: "„traits“, „without“ a „substitution-depth“ možno použiť iba s „given: grammar“, a to bez podúlohy typu „{task}“"
trait-ruled-out: "„traits“ a „without“ sú v rozpore: v oboch je {name}"
implied-trait-ruled-out: "„traits“ a „without“ sú v rozpore: {name} vyžaduje {other}"
too-few-nonterminals: "„nonterminals“ a „{key}“ sú v rozpore: {count} je primálo"
same-answer-for-all: podúloha {id} by mala u všetkých rovnakú odpoveď; povoľte viac „nonterminals“ či „terminals“ alebo ju dajte do samostatnej úlohy
too-few-variants: počet rôznych variantov tohto predpisu je iba asi {count}; povoľte viac „terminals“ alebo „nonterminals“
no-variant: pre {id} sa nenašiel žiadny variant; zmiernite „traits“ alebo zvýšte „max-rules“
no-variant-because: "pre {id} sa nenašiel žiadny variant: {cause}"
no-draft-will-do: "tento predpis sa s „nonterminals: {count}“ nedá splniť. Každý pokus zlyhá, pretože {cause}"
no-regular-draft-will-do: "túto špecifikáciu nemožno splniť. Žiadny návrh nevyhovie: {cause}"
key-not-for-regular: "s „given: {given}“ nemožno použiť niektorý z kľúčov „nonterminals“, „substitution-depth“, „accept“, „traits“, „without“"
regular-languages-need-terminals: tieto jazyky potrebujú aspoň dva terminály, binárne zápisy 0 a 1
# Its {cause}.
or-because: "{first} alebo {second}"
no-room-for-a-grammar: „nonterminals“ a „terminals“ nedávajú priestor na dobrú gramatiku
draft-unnatural: výsledok nevyzerá ako napísaný človekom
draft-unlike-others: výsledok sa nepodobá ostatným variantom
draft-lacks-trait: „traits“ požaduje {name}
draft-has-trait: „without“ vylučuje {name}
draft-loses-trait: „traits“ požaduje {name}, čo zmizne skôr, ako sa začne príslušná podúloha
draft-of-other-depth: nie je splnené „substitution-depth“
draft-hides-a-mistake: by prešlo hádanie alebo typická chyba
draft-past-rules: riešenie je dlhšie ako „max-rules“ ({limit})
draft-too-large: riešenie je dlhšie ako „max-rules“
draft-too-easy: podúloha {id} je priľahká
draft-without-work: „require“ v podúlohe {id} nevyžaduje žiadnu prácu
draft-with-short-cut: v podúlohe {id} nie je splnené „needs-method“
draft-unsolvable: "nemožno splniť „require“: {cause}"
draft-without-word: pre podúlohu {id} chýba slovo vhodnej dĺžky
# Warnings
the-step: podúloha {id}
the-step-on-line: podúloha {id} (riadok {line})
needs-cnf: "{step} potrebuje Chomského normálny tvar, v ktorom gramatika nie je. Zaraďte pred ňu podúlohu s požiadavkou „{property}“"
ordering-is-idle: "{step} požaduje usporiadanie, ale gramatika nemá ľavú rekurziu, takže správny je každý zoznam jej neterminálov"
seems-not-regular: "{step} má požiadavku „{property}“, ale jazyk zrejme nie je regulárny. Potom nie je správna žiadna odpoveď"
requires-nothing-new: "{step} požaduje iba to, čo gramatika už spĺňa, takže jej odpis získa všetky body"
meaning-of-nothing: je uvedený význam pre {name}, ale taký neterminál ani stav neexistuje
no-word-for-slot: podúloha {id} nemá slovo, ktoré by sa dalo dosadiť za {word}
slot-in-only-one: jazyk „{name}“ má {slot} buď iba v opise, alebo iba v pravidlách
terminal-like-slot: jazyk „{name}“ má terminál {terminal}, ktorý sa môže dosadiť aj za niektorý jeho zástupný symbol
needs-no-reversal: "niektoré z týchto jazykov reverz nepotrebujú; ak ich chcete vynechať, pridajte pod „generate“ riadok „needs-method: true“"
formula-not-typeset: vzorec obsahujúci {text} sa nedá vysádzať, a preto sa vytlačí tak, ako bol napísaný
uneven-variants: "varianty sú nevyrovnané: {spread}. Pre novú triedu pridajte do predpisu „generator: 2“"
uneven-problem: "varianty úlohy {number} sú nevyrovnané: {spread}. Pre novú triedu pridajte do predpisu „generator: 2“"
work-in-range: postupom z výučby vyžadujú {least} až {most} pravidiel
work-up-to-beyond: postupom z výučby vyžadujú od {least} do viac ako {most} pravidiel
work-beyond: postupom z výučby vyžadujú viac ako {most} pravidiel
guess-gets-far: v podúlohe {id} možno hádaním alebo s typickou chybou získať veľa bodov, pretože to vylučuje primálo variantov. Povoľte viac „nonterminals“ alebo „terminals“
guess-gets-far-in-own: v podúlohe {id} možno hádaním alebo s typickou chybou získať veľa bodov, pretože odpoveď na podúlohu {source} sa pre ňu nežrebuje. Predídete tomu, ak ju dáte do samostatnej úlohy
yes-pays: "kto vždy odpovie áno, získa {percent} % bodov za {steps}. Pri novej triede sa pýtajte aspoň na štyri gramatiky s „wrong-yes-cancels: true“ ako hotový predpis decide-several alebo žrebujte jednu bez tohto kľúča s „generator: 2“"
yes-pays--page: "kto vždy odpovie áno, získa {percent} % bodov za {steps}. Pri novej triede sa pýtajte aspoň na štyri gramatiky s „wrong-yes-cancels: true“ ako hotový predpis „Ktoré gramatiky sú typu LL(1)?“ alebo žrebujte jednu bez tohto kľúča s „generator: 2“"
true-pays: kto v podúlohe {id} označí všetky tvrdenia za platné, získa {percent} % bodov; pridajte neplatné alebo ich zobrazte menej
false-pays: kto v podúlohe {id} označí všetky tvrdenia za neplatné, získa {percent} % bodov; pridajte platné alebo ich zobrazte menej
platform-cannot-score: vo výsledku na platforme budú chýbať body za {ids}; celé hodnotenie získate ohodnotením stiahnutých odpovedí

# ==== The self-test
selftest-solutions: "Riešenia: hodnotené {count}, s dokázanou správnosťou {proved}, zamietnuté {rejected}."
selftest-slips: "Drobné chyby: odhalené {caught}, dokázateľne neškodné {harmless}, nerozhodnuté {open}, neprávom uznané {passed}. Najdlhší potrebný protipríklad má {length} {length|terminál|terminály|terminálov}."
selftest-left-out: Odpoveď je taká dlhá, že sa ďalšie chyby ({count}) neskúšali.
selftest-unsolved: "Podúlohy, ktoré sa netestovali; uveďte pri nich „solution“:"
selftest-rejected: "Správne odpovede, ktoré stratili body:"
selftest-passed: "Nesprávne odpovede, ktoré sa uznávajú:"
selftest-undecided: "Zmeny, pri ktorých sa nepreukázala nesprávnosť ani neškodnosť (pokojne môžu byť správne):"
selftest-sound: V hodnotení sa nenašiel žiadny nedostatok.
selftest-unsound: Hodnotenie nie je spoľahlivé; pomôcť môže vyšší „budget“ alebo „min-length“.
too-large-for-slips: riešenie je priveľké na to, aby sa v ňom dala vyskúšať každá drobná chyba
variant: variant {id}
lost-points: odpoveď stratila body
slip-dropped: vynechané {text}
slip-changed: "{text} zapísané ako {other}"
slip-of-a-line: vynechaný alebo prehodený riadok
slip-of-a-symbol: "{text} zapísané ako „{other}“ na bajte {place}"

# ==== Files and folders
unknown-encoding: neznáme kódovanie „{word:60}“; použite názov ako windows-1250, iso-8859-2, koi8-r, gbk, shift_jis alebo utf-16le
no-such-path: taký priečinok ani súbor neexistuje
cannot-write: "tento súbor sa nedá zapísať: {cause}"
folder-in-use: tu práve pracuje iný cfgrade; skúste to znova, keď skončí
folder-just-made: tento priečinok práve vytvoril iný cfgrade; skúste to znova
run-interrupted: posledný zápis do tohto priečinka bol prerušený, takže jeho súbory k sebe nepatria. Spustite ten príkaz znova
run-interrupted--page: zápis bol prerušený, takže tieto súbory k sebe nepatria. Vytvorte ich znova
foreign-file-in-the-way: tento súbor nezapísal cfgrade, a preto ho neprepíše. Presuňte ho alebo zvoľte iné --out
foreign-file-in-the-way--page: tento súbor nezapísal cfgrade, a preto ho neprepíše. Odoberte ho a zvyšok otvorte znova
edited-files-kept: súbory, ktoré ste upravili, boli nahradené; vaše verzie zostávajú ako {names:4}
zip-damaged: tento archív ZIP je poškodený
zip-too-large: archív ZIP obsahuje viac ako {limit} MiB
zip-lacks: v tomto archíve ZIP chýba {name}
path-leads-out: jeho cesta vedie von z archívu
holds-none: tu chýba {names}
holds-several: je tu viac priečinkov ({names:4}); použite iba jeden
archive-not-written: "archív sa nedá zapísať: {cause}"
archive-too-large: tento archív by presiahol limit {limit} MiB
no-such-templates: taký priečinok šablón neexistuje
no-template-in-folder: v tomto priečinku nie je žiadna šablóna; všetky zapíše príkaz „cfgrade new --templates DIR“
no-template-in-folder--page: v tomto priečinku nie je žiadna šablóna
bad-template: "toto nie je platná šablóna Mustache: {cause}"

# ==== Rosters and other tables
no-table-file: tabuľka musí byť súbor CSV alebo zošit .xlsx či .ods bez hesla; uložte ju v niektorom z týchto formátov
workbook-too-large: zošit smie mať najviac {count} buniek a {limit} MiB textu
open-quote-in-table: tu sa začínajú úvodzovky, ktoré nie sú uzavreté
wrong-header: "hlavička musí byť: {text}"
try-another-encoding: Ak sú mená skomolené, použite --encoding.
try-another-encoding--page: Ak sú mená skomolené, zvoľte iné „Kódovanie“.
roster-empty: pod hlavičkou nie je žiadny študent
no-id-column: žiadny stĺpec sa nevolá „id“ ani „email“
no-column-called: žiadny stĺpec sa nevolá „{name}“
first-row-has: prvý riadok obsahuje {headers}
name-the-id-column: Stĺpec s identifikátormi určte voľbou --id-column
name-the-id-column--page: Správny stĺpec uveďte v poli „Stĺpec s identifikátormi“
row-without-id: v tomto riadku chýba identifikátor; doplňte ho alebo riadok odstráňte
id-twice: identifikátor „{id}“ je v riadku {first} a znova v riadku {line}
unfit-id: tento identifikátor je pridlhý alebo obsahuje riadiace znaky
id-rounded: tabuľkový procesor zaokrúhlil identifikátor na {id}; naformátujte stĺpec ako text a exportujte tabuľku znova
roster-row-too-wide: tento riadok má viac buniek ako hlavička; bunku, ktorá obsahuje oddeľovač, dajte do úvodzoviek
no-such-id: žiadny študent nemá identifikátor „{id}“
no-such-number: žiadny študent nemá identifikátor „{id}“; nevynechal tabuľkový procesor úvodné nuly?
columns-taken: "Zoznam študentov: {uses}."
columns-taken-on-sheet: "Zoznam študentov v hárku „{name}“: {uses}."
columns-unused: "Nepoužité: {columns:8}."
field-from: "{field} zo {columns|stĺpca|stĺpcov} {columns}"
field-from-either: "{field} zo stĺpca {first}, inak zo stĺpca {second}"
roster-field-id: identifikátor
roster-field-name: meno
roster-field-group: skupina
roster-field-email: e-mail
roster-field-login: prihlasovacie meno
roster-field-platform-id: číslo používateľa na platforme
roster-field-github: účet na GitHube
roster-field-participant: číslo účastníka
roster-field-team: tím

# ==== Classes
needs-a-seed: nová trieda potrebuje --seed. Semienko pred študentmi utajte
needs-a-seed--page: nová trieda potrebuje semienko. Pred študentmi ho utajte
zip-exists: tento archív ZIP už existuje. Študentov do jeho triedy pridáte voľbou --update
class-exists: táto trieda už existuje. Voľbou --update pridáte študentov, voľbou --force ju nahradíte
exists-as-no-class: toto už existuje a nie je to vygenerovaná trieda; zvoľte iné --out
another-seed: táto trieda vznikla s iným --seed; túto voľbu vynechajte
another-spec: táto trieda vznikla z iného predpisu; použite jej spec.yaml, aby noví študenti dostali rovnakú úlohu
student-without-group: "„variants: per-group“ vyžaduje, aby mal v zozname študentov každý skupinu, a {id} ju nemá"
record-against-spec: súbor class.json tejto triedy nezodpovedá jej predpisu
class-too-new: túto triedu vytvoril novší cfgrade
class-damaged: "jej súbor class.json je poškodený: {cause}"
class-lacks: v tejto triede chýba {name}
folder-is-no-class: v tomto priečinku nie je roster.csv vygenerovanej triedy ani exercise.yaml
say-whose: toto je trieda; voľbou --student určte, čie zadanie sa má použiť
not-on-roster: v zozname študentov nie je nikto vedený ako {names}
fits-several: tomu zodpovedajú študenti {ids}, ktorí majú rôzne zadania
sheets-will-differ: nové zadania nebudú vyzerať ako {file}. Ak ho vytvorila staršia verzia, neprekáža to. Ak vzniklo s --templates, zadajte šablóny znova
sheets-will-differ--page: nové zadania nebudú vyzerať ako skoršie. Ak tie vytvorila staršia verzia, neprekáža to
sheets-changed: zadania pre {ids:4} sa zmenili alebo zmizli, takže tie rozdané už neplatia. Voľba --update pridá dodatočne zapísaných a žiadne zadanie nezmení
letters-beyond-pdflatex: pdflatex nemá niektoré písmená z {ids|mena študenta|mien študentov} {ids:4} a nanajvýš ich prepíše latinkou. Použite lualatex alebo vytlačte sheets.html

# ==== Exports
program-not-static: tento cfgrade nie je zostavený staticky a na platforme sa nemusí spustiť; zadajte statický voľbou --program
program-not-static--page: tento cfgrade nie je zostavený staticky a na platforme sa nemusí spustiť; vyberte ten z archívu .tar.gz
known-by-email: Gradescope rozpoznáva študentov podľa e-mailu, ktorý v roster.csv chýba pri {ids:3}; namiesto neho sa použije identifikátor
known-by-github: Classroom 50 rozpoznáva študentov podľa účtu na GitHube, ktorý v roster.csv chýba pri {ids:3}; namiesto neho sa použije identifikátor
known-by-account: VPL rozpoznáva študentov podľa e-mailu alebo čísla používateľa v Moodli, čo v roster.csv chýba pri {ids:3}; namiesto toho sa použije identifikátor
known-alike: dvaja študenti zo zoznamu sú tam vedení ako {id}
readable-only-for-page: --feedback readable nedáva body, a preto sa hodí iba pre „export page“
readable-only-for-page--page: iba stránka pre študentov vie ukázať, ako sa odpoveď prečítala, a nedávať body
no-page-beside: pri tomto programe cfgrade chýba stránka pre študentov; spustite v jeho zdrojovom strome ci/web alebo nainštalujte niektorý z jeho balíkov
shell-damaged: stránka {name} je poškodená; spustite znova ci/web
secrets-in-the-page: stránka obsahuje celý súbor {name} vrátane jeho gramatík a riešení
ids-too-alike: stránka neodlíši identifikátor {id} od iného, ktorý sa líši iba veľkosťou písmen alebo úvodnými nulami
no-login-for-scorm: Moodle oznámi balíku iba používateľské meno a to v zozname študentov chýba pri {ids:3}. Ak sa nezhoduje s identifikátorom alebo e-mailom, stránka sa na jeden z týchto údajov opýta
sheets-need-worksheet: Moodle doručuje súbory podľa čísel účastníkov; zadajte hodnotiaci hárok voľbou --moodle
sheets-need-worksheet--page: Moodle doručuje súbory podľa čísel účastníkov; vyberte hodnotiaci hárok
sheets-for-teams: v tejto aktivite odovzdávajú tímy spoločne a Moodle potom doručuje súbory podľa čísel, ktoré v hodnotiacom hárku nie sú. Rozdajte zadania cez inú aktivitu, bez skupinového odovzdávania
sheet-for-all: ak majú všetci rovnaké zadanie, priložte ho priamo k aktivite v Moodli
worksheet-anonymous: hodnotenie je anonymné, takže z tohto hodnotiaceho hárka sa nedá zistiť, kto je kto. Pri generovaní triedy ho použite ako zoznam študentov
nobody-in-worksheet: v tomto hodnotiacom hárku nie je podľa e-mailu, identifikátora ani mena žiadny študent triedy
sheets-without-row: v hodnotiacom hárku sa nedá s istotou určiť riadok pre {ids}, a preto príslušné zadania v archíve chýbajú
rows-without-sheet: v Moodli {names|nedostane|nedostanú} zadanie {names}. Dodatočne zapísaných pridajte príkazom „generate --update“
rows-without-sheet--page: v Moodli {names|nedostane|nedostanú} zadanie {names}. Dodatočne zapísaných pridajte v časti „Študenti“

# ==== Grading a class
# The submissions
no-download: toto nie je priečinok, úplný archív ZIP ani zostava Moodlu k balíku SCORM
download-damaged: archív je po {count} {count|súbore|súboroch} poškodený. Stiahnite ho znova
nothing-handed-in: tu nikto nič neodovzdal
several-worksheets: je tu viac hodnotiacich hárkov ({names}). Vložte iba najnovší
several-downloads: je tu viac stiahnutých odovzdaní ({names}). Vkladajte ich po jednom, od najstaršieho
not-among-submissions: tento súbor nie je medzi odovzdanými
report-without-emails: táto zostava neuvádza e-maily, takže sa v nej nedajú rozlíšiť menovci. Požiadajte správcu Moodlu, aby ich učiteľom zobrazil
report-without-scores: tento študent má viac pokusov a žiadny stĺpec sa nevolá „Score“. Stiahnite zostavu v angličtine
report-without-answers: táto zostava obsahuje body, ale nie odpovede. Stiahnite zostavu interakcií („Interactions report“) so začiarknutým súhrnom odpovedí („Summary of responses“). Balíky z verzií pred cfgrade 1.2.0 odpovede neposielajú
class-has-a-roster: vygenerovaná trieda má vlastný zoznam študentov, takže --roster nemožno použiť
class-has-a-roster--page: vygenerovaná trieda má vlastný zoznam študentov a iný nemožno použiť
roster-not-used: hodnotenie je anonymné, takže sa zoznam študentov nepoužije a študenti sú vedení pod číslami účastníkov
download-anonymous: hodnotenie je anonymné, takže sa nedá zistiť, čí je ktorý stiahnutý súbor. Odkryte v Moodli identity a stiahnite odovzdania aj hodnotiaci hárok znova
# Earlier runs
grades-too-new: toto hodnotenie zapísal novší cfgrade; použite ten
record-damaged: tento záznam o poslednom hodnotení je poškodený. Zmažte ho a zadajte všetky odovzdania
imports-damaged: tento záznam o importoch je poškodený. Zmažte ho
no-copy-kept: nepodarilo sa uchovať {names|kópiu súboru|kópie súborov} {names:4}, preto si stiahnuté odovzdania ponechajte
another-homework: v tomto priečinku bolo hodnotenie inej domácej úlohy a zmeny sa vzťahujú naň. Každej dajte vlastný priečinok
another-homework--page: skoršie hodnotenie patrí k inej domácej úlohe a zmeny sa vzťahujú naň. Hodnotenie každej úlohy veďte osobitne
answers-gone: pri skoršom hodnotení bola k dispozícii odpoveď od {ids}, teraz chýba. Ak ju chcete zachovať, zadajte všetky odovzdania
answers-gone--page: pri skoršom hodnotení bola k dispozícii odpoveď od {ids}, teraz chýba. Ak ju chcete zachovať, vložte všetky odovzdania
import-not-updated: súbor {name} pochádza zo skoršieho hodnotenia a nebol aktualizovaný
# The instructor's decisions
unfit-points: body musia byť nezáporné číslo, „first reading“ alebo „other reading“
reading-without-step: uveďte podúlohu, ktorej čítania sa to týka
mark-twice: toto hodnotenie už určuje riadok {line}
total-and-steps: pre {id} určte buď celkové body, alebo body za jednotlivé podúlohy
marks-row-too-wide: tento riadok má viac buniek ako hlavička; číslo alebo komentár s čiarkou dajte do úvodzoviek
comma-in-points: "{file}:{line}: zápis {whole},{fraction} sa prečítal ako počet bodov, nie ako body a komentár"
comma-in-points--page: "overrides.csv:{line}: zápis {whole},{fraction} sa prečítal ako počet bodov, nie ako body a komentár"
for-student: "pri študentovi {id}: {cause}"
points-above-maximum: tu možno udeliť najviac {most} {most|bod|body|bodov|bodu}
items-without-step: ku kritériám treba uviesť podúlohu a východiskový počet bodov
no-such-item: podúloha {id} nemá kritérium „{word:60}“
unfit-points-of-item: kritérium potrebuje počet bodov, ktoré pridáva, alebo so znamienkom mínus uberá
too-many-items: podúloha môže mať najviac {limit} kritérií
rubric-of-no-step: "{file} obsahuje kritériá pre {id}, taká podúloha však v zadaní nie je"
rubric-of-no-step--page: "rubric.csv obsahuje kritériá pre {id}, taká podúloha však v zadaní nie je"
item-like-another: "„{word:80}“ je nové kritérium; ak chcete zmeniť „{text:80}“, napíšte ho presne tak"
unfit-points-of-step: „{text:20}“ nemôže byť počet bodov za {id}
column-twice: pre {id} sú tu dva stĺpce
column-of-no-step: v súbore {file} nepatrí stĺpec „{text:40}“ žiadnej podúlohe a jeho čísla sa nezapočítali
column-of-no-step--page: v súbore points.csv nepatrí stĺpec „{text:40}“ žiadnej podúlohe a jeho čísla sa nezapočítali
points-overruled: "niektoré body v súbore {file} sa nepočítajú, pretože overrides.csv určuje iné: {ids}"
points-overruled--page: "niektoré body v súbore points.csv sa nepočítajú, pretože overrides.csv určuje iné: {ids}"
steps-to-mark: "Zostáva ohodnotiť: {ids}."
answers-to-mark: "Počet odpovedí na podúlohu {id}, ktoré zostáva ohodnotiť: {count}."
row-without-file: v tomto riadku nie je uvedený žiadny súbor
name-with-separator: názov, ktorý obsahuje oddeľovač, dajte do úvodzoviek
several-of-this-name: tento názov má viac súborov; napíšte {names}
assigned-but-absent: "tieto súbory sú ručne priradené, ale nie sú medzi odovzdanými: {names:4}"
mended-copy-of-nobody: žiadny študent nemá tento identifikátor; upravená kópia sa volá rovnako ako správa, napríklad {name}
two-mended-copies: upravenou kópiou tohto študenta je aj {name}; jednu z nich odstráňte
mended-copy-blank: táto upravená kópia neobsahuje odpoveď; napíšte ju do nej alebo kópiu odstráňte
decisions-stale: vaše rozhodnutia pri {ids} sa týkajú skoršej verzie odpovede alebo zadania, a preto toto hodnotenie nie je v žiadnom importe. Rozhodnutia zmeňte či odstráňte alebo identifikátory uveďte vo voľbe --confirm
decisions-stale--page: vaše rozhodnutia pri {ids} sa týkajú skoršej verzie odpovede alebo zadania, a preto toto hodnotenie nie je v žiadnom importe. Rozhodnutia potvrďte alebo zrušte na obrazovke Posúdiť
# Why a person should look at an answer
in-step: "Podúloha {id}: {finding:300}"
solves-variant-of: Táto odpoveď rieši variant študenta {id}.
opened-variant-of: Tento študent si v kurze otvoril variant študenta {id}.
rival-files: Odpoveďou môže byť viac súborov; hodnotil sa {name:100}.
file-in-doubt: "Nie je isté, či súbor {name:100} patrí tomuto študentovi: {cause}."
is-a-draft: Ide o koncept, ktorý nebol v Moodli odoslaný.
came-after-decision: Po vašom rozhodnutí {names|prišiel ešte súbor|prišli ešte súbory} {names:3}.
your-copy-is-blank: Vaša upravená kópia neobsahuje odpoveď.
stale-exercise: "{decision} sa týka inej verzie zadania."
stale-answer: "{decision} sa týka inej odpovede."
stale-before-answer: "{decision} pochádza z času pred touto odpoveďou."
stale-maximum: "{decision} vychádza z maxima {before}, teraz je však maximum {now}."
stale-unknown-maximum: "{decision} vychádza z iného maxima; teraz je maximum {now}."
stale-points: "{decision} nezodpovedá zadaniu: {cause}."
stale-step: "{decision} nezodpovedá zadaniu: {cause}"
# Their {decision}.
your-mended-copy: Vaša upravená kópia
your-total: Vaše hodnotenie ({points} b.)
your-mark: Vaše hodnotenie podúlohy {id} ({points} b.)
your-mark-by-rubric: Vaše hodnotenie podúlohy {id} podľa kritérií
your-first-reading: Vaša voľba prvého čítania podúlohy {id}
your-other-reading: Vaša voľba druhého čítania podúlohy {id}
# Why a file was not graded, or may be somebody else's. Each follows the file's name and a colon. The record of a run stores these keys.
candidates: "{ids:4}"
file-hidden: ide o skrytý alebo dočasný súbor
file-blank: je nevyplnený
file-without-answer: neobsahuje odpoveď
file-no-better: hodnotil sa iný súbor a tento by viac bodov nezískal
file-for-the-marker: môže obsahovať odpoveď na podúlohu, ktorú hodnotíte sami
file-a-rival: aj on môže byť odpoveďou
file-needs-a-person: aj jeho treba posúdiť
file-not-chosen: zvolili ste iný súbor
file-set-aside: odložili ste ho bokom
file-came-later: prišiel až po vašom rozhodnutí
file-came-again: prišiel znova ako {name}
file-grading-failed: hodnotenie zlyhalo
file-of-nobody: nezodpovedá žiadnemu študentovi
file-doubted-earlier: bol sporný už pri skoršom hodnotení
file-not-the-decided: nie je to ten súbor s týmto názvom, o ktorom ste predtým rozhodli
file-in-unknown-folder: je v priečinku, ktorý nezodpovedá žiadnemu študentovi
file-folder-against-name: priečinok patrí jednému študentovi a názov inému
file-number-against-name: číslo patrí jednému študentovi a meno inému
file-id-against-name: má identifikátor jedného študenta a meno iného
file-id-or-name: jeho názov je identifikátorom jedného študenta a menom iného
file-number-only: číslo zodpovedá, ale meno nie. Ak ide o názov tímu, pridajte do zoznamu študentov stĺpec „team“
file-participant-only: zodpovedá iba číslo účastníka, čo nie je identifikátor. Zadajte hodnotiaci hárok voľbou --moodle
file-participant-only--page: zodpovedá iba číslo účastníka, čo nie je identifikátor. Vložte hodnotiaci hárok
file-user-id-only: zodpovedá iba číslo používateľa. Ak identifikátory v zozname študentov pochádzajú z Canvasu, uveďte ich aj v stĺpci „canvas id“
file-name-partly: zodpovedá iba časť mena
file-name-shared: meno zodpovedá viacerým študentom
file-of-namesakes: odovzdalo viac ľudí s týmto menom
file-email-shared: tento e-mail má v zozname viac študentov
file-number-shared: toto číslo má v zozname viac študentov
file-login-shared: jeho názov je identifikátorom alebo prihlasovacím menom viacerých študentov
file-several-ids: má identifikátory viacerých študentov
file-other-email: meno zodpovedá, ale e-mail nie
file-other-number: meno zodpovedá, ale číslo patrí niekomu inému
file-other-id: má meno tohto študenta, ale iný identifikátor
file-other-name: má identifikátor tohto študenta, ale iné meno
file-id-by-chance: identifikátor v jeho názve môže znamenať niečo iné
file-like-a-group: volá sa ako skupina, možno iba náhodou
file-team-or-student: môže patriť tímu alebo inému študentovi
file-of-mixed-team: patrí tímu, ktorého členovia majú rôzne zadania

# ==== Moodle and Canvas
bad-column-setting: --moodle-columns očakáva údaje ako grade=Nota, nie „{text}“
bad-column-setting--page: pole „Hlavičky v inom jazyku“ očakáva údaje ako grade=Nota, nie „{text}“
worksheet-empty: tento hodnotiaci hárok je prázdny
worksheet-lacks-column: tento hodnotiaci hárok nemá stĺpec „{name}“, iba {headers:12}. Určte ho voľbou --moodle-columns {role}=HLAVIČKA
worksheet-lacks-column--page: tento hodnotiaci hárok nemá stĺpec „{name}“, iba {headers:12}. Uveďte ho v poli „Hlavičky v inom jazyku“ ako {role}=HLAVIČKA
maximum-not-positive: maximálna známka musí byť číslo väčšie ako 0
worksheet-of-another: v hodnotiacom hárku nie je žiadne z čísel účastníkov zo stiahnutých odovzdaní, patrí teda k inej aktivite a o konceptoch ani oneskoreniach nič nehovorí
worksheet-older: hodnotiaci hárok je starší ako niektoré odovzdania ({names:3}). Nedajú sa z neho zistiť koncepty ani oneskorenia a Moodle môže riadky importu bez upozornenia preskočiť. Stiahnite ho znova
download-older: hodnotiaci hárok uvádza odovzdania, ktoré medzi stiahnutými chýbajú ({names:3}). Ak sú stiahnuté odovzdania staršie, stiahnite ich znova
worksheet-left-out: predtým sa hodnotilo s hodnotiacim hárkom z Moodlu. Bez neho sa hodnotia aj koncepty, nezaznamená sa oneskorenie a nemusia sa nájsť menovci a tímy. Zadajte ho voľbou --moodle
worksheet-left-out--page: predtým sa hodnotilo s hodnotiacim hárkom z Moodlu. Bez neho sa hodnotia aj koncepty, nezaznamená sa oneskorenie a nemusia sa nájsť menovci a tímy. Vložte ho
upload-marks: V Moodli nahrajte moodle.csv ({count} {count|študent|študenti|študentov}) ako hodnotiaci hárok.
upload-with-reports: V Moodli nahrajte najprv moodle.csv ({count} {count|študent|študenti|študentov}) ako hodnotiaci hárok a potom moodle-reports.zip ako súbory so spätnou väzbou.
moodle-skips: Moodle preskočí každého, koho tam po stiahnutí hodnotiaceho hárka niekto otvoril či ohodnotil alebo komu pridal súbor so spätnou väzbou.
upload-replaces: Nahratím sa prepíše hodnotenie pri {grades:20}.
both-grades: "{id} (v Moodli {theirs}, tu {ours})"
marked-by-hand: moodle.csv vynecháva {grades:20}, pretože by sa prepísalo ručne zadané hodnotenie. Ak ho chcete zachovať, nastavte tu rovnaké body; ak ho chcete prepísať, uveďte identifikátor vo voľbe --moodle-overwrite
marked-by-hand--page: moodle.csv vynecháva {grades:20}, pretože by sa prepísalo ručne zadané hodnotenie. Ak ho chcete zachovať, nastavte tu rovnaké body; inak začiarknite „Prepísať, čo bolo v Moodli zadané ručne“
commented-by-hand: moodle.csv vynecháva {ids}, pretože by sa prepísali komentáre napísané v Moodli. Nahrajte aj moodle-grades-only.csv, kde sú iba príslušné body, a opravte body, ktoré tie komentáre prípadne uvádzajú
corrections-skipped: ak ste už nahrali skorší moodle.csv, Moodle nové hodnotenie pri {ids} bez upozornenia preskočí. Stiahnite hodnotiaci hárok znova a hodnoťte s ním
dates-unreadable: Moodle nevie spätne prečítať dátumy v tomto jazyku a riadky moodle.csv preskočí, ak nepovolíte aktualizáciu záznamov zmenených neskôr („Allow updating records that have been modified more recently in Moodle“)
no-date-column: dátumy zmien sú v hodnotiacom hárku v neznámom stĺpci, takže Moodle môže riadky moodle.csv preskočiť, ak nepovolíte aktualizáciu záznamov zmenených neskôr („Allow updating records that have been modified more recently in Moodle“)
grades-locked: hodnotenie pri {ids} je v známkach v Moodli zamknuté alebo prepísané, takže Moodle tieto riadky moodle.csv preskočí
marks-without-row: v moodle.csv chýba {ids}, pretože v hodnotiacom hárku sa nedá s istotou určiť príslušný riadok
no-team-report: v moodle-reports.zip nie je správa pre {ids}. Moodle dáva jeden súbor celému tímu, takže tím musí mať odovzdané a všetci jeho členovia musia teraz dostať rovnakú správu
graded-on-a-scale: táto aktivita sa hodnotí stupnicou, do ktorej sa body zadať nedajú, takže moodle.csv neobsahuje nové známky. Nastavte hodnotenie bodmi alebo známky zadajte ručne
no-maximum-column: hodnotiaci hárok neuvádza maximálnu známku, takže body v moodle.csv nie sú prepočítané; ten stĺpec možno určiť voľbou --moodle-columns
no-maximum-column--page: hodnotiaci hárok neuvádza maximálnu známku, takže body v moodle.csv nie sú prepočítané; ten stĺpec možno uviesť v poli „Hlavičky v inom jazyku“
no-feedback-column: hodnotiaci hárok nemá stĺpec na komentáre, takže ich nemá ani moodle.csv
unfit-canvas-points: --canvas-points očakáva číslo väčšie ako 0
unfit-canvas-points--page: pole „Body v Canvase“ očakáva číslo väčšie ako 0
canvas-unscaled: canvas.csv počíta s maximom {most}. Ak má úloha v Canvase iné maximum, zadajte --canvas-points
canvas-unscaled--page: canvas.csv počíta s maximom {most}. Ak má úloha v Canvase iné maximum, uveďte ho v poli „Body v Canvase“

# ==== The overview of a class
overview: Prehľad triedy
overview-summary: "{count} {count|študent|študenti|študentov}: {counts}."
count-graded: "{count} s hodnotením"
count-review: "{count} na posúdenie"
count-unreadable: "{count} s nečitateľnou odpoveďou"
count-missing: "{count} bez odpovede"
status-graded: ohodnotené
status-review: na posúdenie
status-unreadable: nedá sa prečítať
status-missing: chýba
bare-score: "{score}"
score-with-status: "{score} ({status})"
mean: "{score}/{most}"
band: "{least}–{most} %"
band-full: 100 %
overview-answers: Odpovede na posúdenie
overview-files: Súbory na posúdenie
overview-changes: Hodnotenia, ktoré sa tentoraz zmenili
overview-late: Oneskorené odovzdania
overview-scores: Výsledky ohodnotených odpovedí
overview-steps: Výsledky podľa podúloh
overview-mistakes: Najčastejšie chyby
overview-students: Všetci študenti
overview-other-files: Ďalšie nehodnotené súbory
overview-none: Nič.
how-to-override: Body určte alebo čítanie zvoľte riadkom v `overrides.csv`, prípadne vložte upravenú kópiu do `mended/`, a spustite cfgrade znova. S voľbou `--confirm` a identifikátorom platia vaše skoršie rozhodnutia pre to, čo vidíte tu.
overview-marking: Ručné hodnotenie
how-to-mark: Ohodnoťte ich na stránke pre vyučujúcich, prípadne riadkami v `overrides.csv` alebo bodmi v `points.csv`, a spustite cfgrade znova.
how-to-assign: Súbor priraďte študentovi riadkom v `senders.csv` a spustite cfgrade znova.
head-id: Identifikátor
head-name: Meno
head-status: Stav
head-why: Dôvod
head-file: Súbor
head-student: Študent
head-students: Študenti
head-before: Predtým
head-now: Teraz
head-lateness: Podľa Moodlu
head-score: Výsledok
head-step: Podúloha
head-mean: Priemer
head-right: Správne
head-partly: Čiastočne
head-wrong: Nesprávne
head-not-graded: Nehodnotené
head-mistake: Chyba
head-example: Príklad
head-report: V správe stojí
# The kinds of mistakes
another-fault: iná chyba v časti „{name}“
fault-language: nesprávny jazyk, bez typickej chyby
fault-syntax: odpoveď, ktorá sa nedá prečítať
fault-lost-epsilon: stratené prázdne slovo
fault-nullable-combination: zabudnutá kombinácia vymazávajúcich neterminálov
fault-useless-order: nadbytočné symboly odstránené v nesprávnom poradí
fault-recursion-beta: zabudnuté A → β
fault-recursion-alpha: zabudnuté A' → α
fault-recursion-tail: zabudnuté A → βA' alebo A' → αA'
fault-substitution: alternatíva vynechaná pri dosadzovaní
fault-unit-chain: postupnosť reťazových pravidiel nedovedená do konca
fault-conventions: iný spôsob akceptovania alebo obrátený zásobník
fault-cancelled: správne áno zrušené nesprávnym
fault-pasted: výsledná gramatika pod každým nadpisom
fault-helper-rules: zabudnuté pomocné pravidlo ako Xa → a
fault-rule-to-blame: drobná chyba v pravidle
fault-rules-fall-short: chýbajúce pravidlo
fault-never-finish: neterminál, z ktorého nemožno odvodiť terminálne slovo
fault-move-to-blame: drobná chyba v prechode
fault-moves-fall-short: chýbajúci prechod
fault-finals-to-blame: nesprávne koncové stavy
fault-closure-forgotten: zabudnutý ε-uzáver
fault-sink-forgotten: zabudnutý odpadový stav
fault-complement-of-nondeterministic: výmena koncových stavov v nedeterministickom automate
fault-states-differ: zlúčenie neekvivalentných stavov
fault-states-equivalent: nezlúčené ekvivalentné stavy
fault-regex-part: chyba v časti výrazu
fault-grammar-extra-word: slová navyše, nie pre drobnú chybu
fault-grammar-missing-word: chýbajúce slová, nie pre drobnú chybu
fault-start-on-right-side: S → ε, hoci je S na pravej strane
fault-unit-rule: ponechané reťazové pravidlo
fault-too-long-for-cnf: pravá strana dlhšia ako dva symboly v Chomského normálnom tvare
fault-terminal-not-alone: terminál vedľa iného symbolu v Chomského normálnom tvare
fault-no-leading-terminal: pravá strana, ktorá sa nezačína terminálom
fault-inner-terminal: terminál za prvým symbolom v Greibachovej normálnom tvare
fault-inner-nonterminal: neterminál pred koncom sprava lineárneho pravidla
fault-epsilon-rule: ponechané ε-pravidlo
fault-useless-without-rule: ponechaný neukončujúci symbol
fault-unreachable: ponechaný nedosiahnuteľný symbol
fault-cycle: ponechaný cyklus
fault-left-recursion: ponechaná ľavá rekurzia
fault-common-prefix: ponechaný spoločný prefix
fault-ll1-conflict: ponechaný LL(1) konflikt
fault-two-trees: slovo s dvoma stromami
fault-rival-moves: dva prechody v konflikte
fault-other-acceptance: iný ako požadovaný spôsob akceptovania
fault-cell-has-stranger: neterminál navyše v políčku tabuľky CYK
fault-cell-incomplete: chýbajúci neterminál v políčku tabuľky CYK
fault-set-left-out: vynechaná množina FIRST alebo FOLLOW
fault-set-lacks-a-member: chýbajúci prvok množiny FIRST alebo FOLLOW
fault-stranger-in-first: symbol navyše v množine FIRST
fault-epsilon-in-first: ε v množine FIRST neterminálu, ktorý nie je vymazávajúci
fault-stranger-in-follow: symbol navyše v množine FOLLOW
fault-epsilon-in-follow: ε v množine FOLLOW
fault-cell-by-first: pravidlo chýbajúce pod terminálom z jeho množiny FIRST
fault-cell-by-follow: vymazávajúce pravidlo chýbajúce pod symbolom z FOLLOW
fault-cell-lacks-a-rule: pravidlo chýbajúce v LL(1) tabuľke
fault-cell-has-rule-outside-first: pravidlo pod terminálom mimo jeho množiny FIRST
fault-cell-has-rule-outside-follow: vymazávajúce pravidlo pod symbolom mimo FOLLOW
fault-column-for-epsilon: stĺpec pre ε v LL(1) tabuľke
fault-step-not-leftmost: krok, ktorý nepatrí do ľavého krajného odvodenia
fault-step-not-rightmost: krok, ktorý nepatrí do pravého krajného odvodenia
fault-step-by-no-rule: pravidlo, ktoré v gramatike nie je
fault-derivation-unfinished: nedokončené odvodenie, strom, analýza alebo výpočet
fault-derivation-goes-astray: odvodenie alebo strom iného slova
fault-derivations-alike: dvakrát ten istý strom
fault-row-shows-other-state: riadok s nesprávnym zásobníkom alebo vstupom
fault-row-impossible: nesprávna akcia analyzátora
fault-word-is-a-member: zamietnuté slovo z jazyka
fault-word-is-no-member: uznané slovo mimo jazyka
fault-verdict-should-be-yes: nie namiesto áno
fault-verdict-should-be-no: áno namiesto nie
fault-evidence-missing: nie bez zdôvodnenia
fault-cell-has-no-conflict: konflikt uvedený pri políčku, v ktorom nie je
fault-ordering-contradicted: usporiadanie, ktorému pravidlá odporujú
fault-stranger-in-set-nullable: neterminál mylne označený za vymazávajúci
fault-incomplete-set-nullable: prehliadnutý vymazávajúci neterminál
fault-stranger-in-set-generating: neterminál mylne označený za ukončujúci
fault-incomplete-set-generating: prehliadnutý ukončujúci neterminál
fault-stranger-in-set-reachable: neterminál mylne označený za dosiahnuteľný
fault-incomplete-set-reachable: prehliadnutý dosiahnuteľný neterminál
