# Czech, for instructors. ../en.yaml explains the syntax.
# A model made this translation, and no native speaker has checked it.

# ==== Pieces
quoted: „{text}“
either: "{others} nebo {last}"
# A property or a task, as a spec writes it or in words.
keyword: "{keyword}"
keyword--page: "{words}"
did-you-mean: "{fault}; nemá to být „{nearest}“?"
did-you-mean-or: "{fault}; nemá to být „{nearest}“? Možnosti jsou {choices:30}."
no-such-key: neznámý klíč „{word:60}“
no-such-value: neznámá hodnota „{word:60}“
no-such-property: neznámá vlastnost „{word:60}“
no-such-ready-spec: neznámý hotový předpis „{word:60}“
no-such-language: neznámý jazyk „{word:60}“
no-such-trait: neznámý rys „{word:60}“
no-such-step: neznámá podúloha „{word:60}“
no-such-column: neznámý sloupec „{word:60}“

# ==== What a step can be
task-title-grammar: Sestrojit gramatiku
task-title-automaton: Sestrojit automat
task-title-leftmost-derivation: Levá derivace
task-title-rightmost-derivation: Pravá derivace
task-title-derivation: Libovolná derivace
task-title-tree: Derivační strom
task-title-ambiguity: Ukázat nejednoznačnost
task-title-membership: Která slova patří do jazyka
task-title-cyk: Tabulka CYK
task-title-finite-automaton: Sestrojit konečný automat
task-title-regex: Napsat regulární výraz
task-title-subset-construction: Podmnožinová konstrukce
task-title-epsilon-closures: ε-uzávěry
task-title-state-classes: Třídy ekvivalentních stavů
task-title-pair-table: Tabulka dvojic stavů
task-title-first-follow: FIRST a FOLLOW
task-title-ll1-table: LL(1) tabulka
task-title-predictive-parse: Prediktivní analýza
task-title-decide: Rozhodnout otázku
task-title-run: Výpočet automatu
task-title-shift-reduce: Analýza „posuň, redukuj“
task-title-evaluate: Vyhodnotit reverzy
task-title-substitution: Lemma o substituci
task-title-middle-reversal: Prostřední reverz
task-title-true-false: Platí, nebo neplatí
task-title-multiple-choice: Výběr z možností
task-title-manual: Důkaz nebo otázka, kterou hodnotíte sami
question-title-unambiguous: Je gramatika jednoznačná?
question-title-ll1: Je gramatika LL(1)?
question-title-deterministic: Je automat deterministický?
question-title-empty: Je jazyk prázdný?
question-title-finite: Je jazyk konečný?
question-title-equivalent: Jsou si dva regulární jazyky rovny?
ask-title-nullable: Nulovatelné neterminály
ask-title-generating: Normované neterminály
ask-title-reachable: Dosažitelné neterminály
ask-title-ordering: Uspořádání neterminálů

# ==== Specs
# YAML
bad-yaml: "toto není platný YAML: {cause}"
yaml-too-deep: "toto není platný YAML: je příliš hluboko zanořen"
yaml-advice-backslash: Text se zpětnými lomítky dejte do jednoduchých uvozovek
yaml-advice-quote: Některé uvozovky nejsou uzavřeny
yaml-advice-tabs: Odsazujte mezerami, nikoli tabulátory
yaml-advice-colon: Text, který obsahuje dvojtečku, dejte do uvozovek
yaml-brackets-too-deep: závorky jsou příliš hluboko zanořeny
yaml-open-quote: tyto uvozovky nejsou uzavřeny před řádkem „{text:40}“
yaml-indented-less: tento řádek je odsazen méně než první klíč; zarovnejte je
yaml-second-document: zde začíná druhý dokument YAML; v souboru ponechte jen jeden
yaml-hash: "YAML považuje tento znak # za začátek komentáře. Je-li to terminál, dejte text do uvozovek."
yaml-escape-in-formula: YAML přečetl zpětné lomítko ve vzorci jako řídicí znak; dejte text do jednoduchých uvozovek
# These three are a {place}.
yaml-file: soubor
yaml-key: klíč
yaml-item: každá položka v {place}
must-be-a-map: "{place} musí obsahovat klíče s hodnotami ve tvaru „klíč: hodnota“"
must-be-text: "{place} musí být text; dejte jej do uvozovek, nebo více řádků uveďte znakem |"
must-be-in-range: "{place} musí být číslo od {least} do {most}"
must-be-whole: "{place} musí být celé číslo"
key-twice: klíč „{key}“ je uveden dvakrát
# The sheet and its problems
format-too-new: formát {number} vyžaduje novější cfgrade; tato verze čte formát {limit}
generator-too-new: generátor {number} vyžaduje novější cfgrade; tato verze má generátory do čísla {limit}
no-such-locale: jazyk „{word:40}“ není vestavěn. Zvolte {choices}, případně zadejte soubor s vlastními texty volbou --locale
no-such-locale--page: jazyk „{word:40}“ není vestavěn. Zvolte {choices}
points-misplaced: „points“ patří k podúloze nebo k některému příkladu v „problems“
key-of-a-problem: „{key}“ patří k některému příkladu v „problems“, nikoli vedle nich
key-of-the-sheet: „{key}“ platí pro celé zadání; uveďte tento klíč vedle „problems“
problems-no-list: "„problems“ musí být seznam s položkami jako „- {from: cnf}“"
too-many-problems: zadání smí mít nejvýše {limit} příkladů a celkem {most} podúloh
sheet-as-problem: „{name}“ je celé zadání, a nemůže proto být jedním příkladem
no-points-to-scale: podúlohy nemají žádné body, které by šlo přepočítat
no-source: úloha musí mít právě jeden z klíčů „grammar“, „automaton“, „regex“ a „generate“
several-sources: úloha musí mít právě jeden z klíčů „grammar“, „automaton“ a „generate“, má však {keys}
key-without-language: úloha, která má „key“, musí mít i „language“
sealed-key-damaged: tento klíč je poškozený; exportujte jej znovu
key-too-short: z klíče nelze poznat, zda slovo této délky patří do jazyka
only-a-spec: toto je předpis, který ještě nemá gramatiku; úlohy z něj vytvoříte příkazem „cfgrade generate“
only-a-spec--page: toto je předpis, který ještě nemá gramatiku; úlohy z něj vytvoříte na obrazovce Zadat
terminals-no-list: „terminals“ musí být seznam, například [a, b]
terminals-unfit: terminály musí být navzájem různé a neprázdné a nesmějí překročit limity
# Steps
no-steps: "úloha musí mít podúlohy pod klíčem „steps“, například „- {id: G1, require: [gnf], points: 1}“"
no-steps--page: úloha musí mít alespoň jednu podúlohu pod klíčem „steps“
too-many-steps: úloha smí mít nejvýše {limit} podúloh
unfit-step-id: označení podúlohy smí mít nejvýše 24 písmen, číslic a znaků - a _, protože v odpovědích slouží jako nadpis
same-step-id: dvě podúlohy mají označení {id}; podúloha bez označení se podle pořadí jmenuje G1, G2 a tak dále
id-in-earlier-problem: označení {id} je už v dřívějším příkladu a text tohoto příkladu se na ně odvolává; dejte podúlohám různá označení
id-becomes-a-label: "podúloha {id} dostane označení {label}, ale text tohoto příkladu ji uvádí pod původním; napište tam {label}, nebo původní označení ponechte pomocí „labels: ids“"
rules-have-top-right: pravidla tvaru Zpa → ZAq mají vrchol zásobníku vždy vpravo
all-weights-zero: alespoň jedna váha musí být větší než 0
task-has-no-properties: vlastnosti má jen podúloha, v níž se sestrojuje gramatika nebo automat
only-for-automata: "„{property}“ je vlastnost automatů; přidejte k této podúloze „task: automaton“"
takes-words: tento úkol očekává seznam slov pod klíčem „words“
takes-no-word: k tomuto úkolu se slovo nezadává
takes-no-words: k tomuto úkolu se seznam slov nezadává
key-not-for-task: úkol {task} klíč „{key}“ nemá
needs-a-text: podúloha, kterou hodnotíte sami, potřebuje „text“ s tím, co se má udělat
rubric-no-mapping: kritérií může být nejvýše {limit} a každé se píše jako název, dvojtečka a body
unfit-rubric-item: každé kritérium podúlohy musí mít vlastní název na jednom řádku
needs-right-and-wrong: jsou potřeba seznamy „right“ a „wrong“, každý alespoň s jedním tvrzením
pool-too-small: počet zobrazených tvrzení má být {count}, ale seznamy stačí jen na {most}
statement-twice: toto tvrzení je uvedeno dvakrát
statements-and-pool: „statements“ jsou pro všechny studenty stejná, takže vedle nich nemůže být „{key}“
statement-without-side: "každé tvrzení ve „statements“ potřebuje „right: true“ nebo „right: false“"
one-right-option: výběr z možností potřebuje jednu správnou a alespoň jednu chybnou možnost; pro více správných použijte úkol true-false
key-of-a-question: „{key}“ patří do každé z otázek v „questions“
needs-a-rule: lemma o substituci potřebuje pravidlo („rule“), na které se má použít
rule-not-in-grammar: zde musí být jedno pravidlo gramatiky, nebo jeho číslo
nothing-to-substitute: zde není žádný neterminál, za který by šlo dosadit
rule-is-drawn: v předpisu se pravidlo losuje pro každého studenta
substitution-adds-nothing: touto substitucí žádné nové pravidlo nevznikne
no-word-has-a-mark: žádné slovo gramatiky nemá značku ®
takes-no-verdict: v tomto úkolu nelze požadovat závěr
word-is-drawn: "slovo vybírá každému studentovi generátor; napište „word: drawn“"
words-are-drawn: slova vybírá každému studentovi generátor
words-no-list: „words“ musí být seznam, například [ab, ba]
too-many-asked-words: podúloha smí mít nejvýše {limit} slov
word-twice: toto slovo je uvedeno dvakrát
word-past-limit: toto slovo překračuje limit {limit} terminálů
letter-no-terminal: „{text}“ v tomto slově není terminál této úlohy
decides-nothing: v tomto úkolu se žádná vlastnost nerozhoduje; nemá to být „require“?
no-yes-to-cancel: odpověď ano lze rušit jen v úkolu „decide“
needs-a-property: "úkol „{task}“ potřebuje klíč „property“: {choices}"
needs-a-word: úkol „{task}“ potřebuje slovo pod klíčem „word“
needs-words: úkol „{task}“ potřebuje slova pod klíčem „words“, například [ab, ba]
# These two are the {given} that a task needs.
a-grammar: gramatiku
an-automaton: automat
a-pushdown-automaton: zásobníkový automat
a-finite-automaton: konečný automat
two-regular-languages: konečný automat nebo výraz a další pod klíčem „second“
second-is-not-regular: „second“ musí být konečný automat nebo regulární výraz
second-without-first: druhý jazyk patří k jednomu zadanému „automaton“ nebo „regex“, jinak se losují oba
operation-needs-regular: "„operation“ potřebuje konečný automat nebo výraz v zadání pro studenty. U zásobníkového automatu lze žádat jen průnik, s „task: automaton“"
operation-needs-second: "„operation: {word}“ potřebuje další konečný automat nebo výraz pod klíčem „second“"
needs-most-states: "uveďte u podúlohy číslo, například „max-states: 4“"
needs-more-states: "takový automat musí mít počet stavů aspoň {count}"
needs-determinism: zadaný automat není deterministický
states-for-pairs: "tabulka dvojic vyžaduje 2 až {limit} stavů"
copy-is-right: "podúloha {id} žádá jen to, co je zadáno, takže opsané zadání získá všechny body"
needs-a-given: úkol „{task}“ potřebuje {given} v zadání pro studenty
needs-a-given-or-of: úkol „{task}“ potřebuje {given} v zadání pro studenty, nebo klíč „of“ s podúlohou, v níž studenti {given} sestrojí
of-unknown: „of“ musí být označení dřívější podúlohy a žádná se nejmenuje {id}
of-not-for-task: úkol „{task}“ se neřeší v gramatice ani v automatu, a proto nemá „of“
of-another-kind: úkol „{task}“ potřebuje {given}, ale podúloha {id} požaduje něco jiného
cannot-ask: množiny nebo uspořádání lze požadovat jen v podúloze, která upravuje zadanou gramatiku
solution-for-all: každý student dostane jinou úlohu, takže jedno „solution“ nemůže platit pro všechny; každá vaše gramatika v „grammars“ může mít svá „solutions“
# Steps that cannot be solved
unsolvable: "podúlohu {id} nelze vyřešit: {cause}"
too-long-to-parse: její slovo je na analýzu příliš dlouhé
word-not-generated: gramatika toto slovo negeneruje
word-not-accepted: automat toto slovo neakceptuje
word-outside-language: slovo do jazyka nepatří
word-only-by-marks: gramatika generuje toto slovo jen pomocí značky reverzu a derivace značky nevyhodnocuje
derivation-past-limit: derivace překračuje limit {limit} kroků nebo {most} symbolů ve větné formě
too-many-rows: odpověď má {count} řádků, limit je {limit}
is-unambiguous: gramatika je jednoznačná
only-one-tree: slovo má jediný derivační strom
no-ambiguous-word: nebylo nalezeno žádné slovo se dvěma stromy
no-table-for-epsilon: prázdné slovo nemá tabulku CYK
cyk-past-limit: u tabulky CYK smí mít slovo nejvýše {limit} terminálů a gramatika nejvýše {most} pravidel
not-ll1: "gramatika není LL(1): buňka {cell} obsahuje více než jedno pravidlo"
no-sets-with-marks: gramatika se značkami reverzu nemá množiny FIRST a FOLLOW
sets-with-useless: učebnice se v definici FIRST a FOLLOW liší, je-li některý symbol nepoužitelný, jako zde {name}
undecided-with-marks: pro gramatiku se značkami reverzu se toto nerozhoduje
undecidable-here: „{property}“ zde nelze ani dokázat, ani vyvrátit
undecidable-here--page: na otázku „{property}“ zde nelze dokázat ani jednu odpověď
forms-clash: žádná gramatika tohoto jazyka nesplňuje zároveň „{first}“ a „{second}“
two-ways-of-accepting: žádný automat nesplňuje zároveň „{first}“ a „{second}“. Chcete-li koncový stav i prázdný zásobník, požadujte jen „{both}“
source-must-require: podúloha {id} musí mít požadavek „{property}“
# Worked solutions
unsolved: "podúloha {id} nemá vzorové řešení: {cause}"
source-unsolved: podúloha {id} nemá vzorové řešení, protože je nemá podúloha {source}
too-large-a-step: podúloha {id} je na vyřešení příliš velká
too-large-to-solve: je na vyřešení příliš velká
nothing-to-solve-from: tato úloha nemá gramatiku ani automat, z nichž by ji šlo vyřešit
own-solution-fails: „solution“ podúlohy {id} nezískává plný počet bodů
graded-without-solution: "{cause}. Odpovědi se přesto hodnotí; chcete-li mít jistotu, že správná odpověď existuje, uveďte u podúlohy „solution“"
solution-loses-points: řešení pro {student} nezískává v podúloze {id} plný počet bodů, a proto se nic nezapsalo
raise-the-budget: zvyšte „budget“, nebo snižte „min-length“
# Drawing
given-with-bank: „bank“ obsahuje jazyky, a je proto v rozporu s „given“
given-against-step: "„given: {given}“ je v rozporu s „task“ nebo „ask“ podúlohy {id}"
key-is-for-drawing: „{key}“ slouží k losování a je v rozporu s vaším seznamem „{list}“
list-size: „{list}“ musí mít 1 až {limit} položek
item-lacks-key: zde chybí „{key}“
size-of-bank: „bank“ musí mít 1 až {limit} jazyků
language-undescribed: jazyk potřebuje pro zadání popis v „set“ nebo „words“
language-without-reference: jazyk potřebuje jako vzor „grammar“, „automaton“ nebo „regex“
languages-need-terminals: "„languages“ a „terminals“ jsou v rozporu: tyto jazyky potřebují více terminálů"
in-language: "v jazyce „{name}“: {cause}"
references-differ: jeho gramatika a automat se liší na slově {word}
no-fitting-word: pro podúlohu {id} se zde nenašlo vhodné slovo
traits-misplaced: "„traits“, „without“ a „substitution-depth“ lze použít jen s „given: grammar“"
traits-with-task: "„traits“, „without“ a „substitution-depth“ lze použít jen s „given: grammar“, a to bez úkolu „{task}“"
trait-ruled-out: "„traits“ a „without“ jsou v rozporu: v obou je {name}"
implied-trait-ruled-out: "„traits“ a „without“ jsou v rozporu: {name} vyžaduje {other}"
too-few-nonterminals: "„nonterminals“ a „{key}“ jsou v rozporu: {count} je příliš málo"
same-answer-for-all: podúloha {id} by měla u všech stejnou odpověď; povolte více „nonterminals“ či „terminals“, nebo ji dejte do samostatného příkladu
too-few-variants: počet různých variant tohoto předpisu je jen asi {count}; povolte více „terminals“ nebo „nonterminals“
no-variant: pro {id} se nenašla žádná varianta; zmírněte „traits“, nebo zvyšte „max-rules“
no-variant-because: "pro {id} se nenašla žádná varianta: {cause}"
no-draft-will-do: "tento předpis nelze s „nonterminals: {count}“ splnit. Každý pokus selže, protože {cause}"
no-regular-draft-will-do: "tuto specifikaci nelze splnit. Žádný návrh nevyhoví: {cause}"
key-not-for-regular: "s „given: {given}“ nelze použít některý z klíčů „nonterminals“, „substitution-depth“, „accept“, „traits“, „without“"
regular-languages-need-terminals: tyto jazyky potřebují aspoň dva terminály, binární zápisy pak 0 a 1
# Its {cause}.
or-because: "{first}, nebo {second}"
no-room-for-a-grammar: „nonterminals“ a „terminals“ nedávají prostor pro dobrou gramatiku
draft-unnatural: výsledek nevypadá jako napsaný člověkem
draft-unlike-others: výsledek se nepodobá ostatním variantám
draft-lacks-trait: „traits“ požaduje {name}
draft-has-trait: „without“ vylučuje {name}
draft-loses-trait: „traits“ požaduje {name}, což zmizí dříve, než začne příslušná podúloha
draft-of-other-depth: není splněno „substitution-depth“
draft-hides-a-mistake: by prošlo hádání nebo typická chyba
draft-past-rules: řešení je delší než „max-rules“ ({limit})
draft-too-large: řešení je delší než „max-rules“
draft-too-easy: podúloha {id} je příliš snadná
draft-without-work: „require“ v podúloze {id} nevyžaduje žádnou práci
draft-with-short-cut: v podúloze {id} není splněno „needs-method“
draft-unsolvable: "nelze splnit „require“: {cause}"
draft-without-word: pro podúlohu {id} chybí slovo vhodné délky
# Warnings
the-step: podúloha {id}
the-step-on-line: podúloha {id} (řádek {line})
needs-cnf: "{step} potřebuje Chomského normální formu, v níž gramatika není. Zařaďte před ni podúlohu s požadavkem „{property}“"
ordering-is-idle: "{step} požaduje uspořádání, ale gramatika nemá levou rekurzi, takže správný je každý výčet jejích neterminálů"
seems-not-regular: "{step} má požadavek „{property}“, ale jazyk zřejmě není regulární. Pak není správná žádná odpověď"
requires-nothing-new: "{step} požaduje jen to, co gramatika už splňuje, takže její opis získá všechny body"
meaning-of-nothing: je uveden význam pro {name}, ale takový neterminál ani stav neexistuje
no-word-for-slot: podúloha {id} nemá slovo, které by šlo dosadit za {word}
slot-in-only-one: jazyk „{name}“ má {slot} buď jen v popisu, nebo jen v pravidlech
terminal-like-slot: jazyk „{name}“ má terminál {terminal}, který může být dosazen i za některý jeho zástupný symbol
needs-no-reversal: "některé z těchto jazyků reverz nepotřebují; chcete-li je vynechat, přidejte pod „generate“ řádek „needs-method: true“"
formula-not-typeset: vzorec obsahující {text} nelze vysázet, a vytiskne se proto tak, jak byl napsán
uneven-variants: "varianty jsou nevyrovnané: {spread}. Pro novou třídu přidejte do předpisu „generator: 2“"
uneven-problem: "varianty příkladu {number} jsou nevyrovnané: {spread}. Pro novou třídu přidejte do předpisu „generator: 2“"
work-in-range: postupem z výuky vyžadují {least} až {most} pravidel
work-up-to-beyond: postupem z výuky vyžadují od {least} do více než {most} pravidel
work-beyond: postupem z výuky vyžadují více než {most} pravidel
guess-gets-far: v podúloze {id} lze hádáním nebo s typickou chybou získat mnoho bodů, protože to vylučuje příliš málo variant. Povolte více „nonterminals“ nebo „terminals“
guess-gets-far-in-own: v podúloze {id} lze hádáním nebo s typickou chybou získat mnoho bodů, protože odpověď k podúloze {source} se pro ni nelosuje. Předejdete tomu, dáte-li ji do samostatného příkladu
yes-pays: "kdo vždy odpoví ano, získá {percent} % bodů za {steps}. U nové třídy se ptejte alespoň na čtyři gramatiky s „wrong-yes-cancels: true“ jako hotový předpis decide-several, nebo losujte jednu bez tohoto klíče s „generator: 2“"
yes-pays--page: "kdo vždy odpoví ano, získá {percent} % bodů za {steps}. U nové třídy se ptejte alespoň na čtyři gramatiky s „wrong-yes-cancels: true“ jako hotový předpis „Které gramatiky jsou LL(1)?“, nebo losujte jednu bez tohoto klíče s „generator: 2“"
true-pays: kdo v podúloze {id} označí všechna tvrzení za platná, získá {percent} % bodů; přidejte neplatná, nebo jich zobrazte méně
false-pays: kdo v podúloze {id} označí všechna tvrzení za neplatná, získá {percent} % bodů; přidejte platná, nebo jich zobrazte méně
platform-cannot-score: ve výsledku na platformě budou chybět body za {ids}; celé hodnocení získáte ohodnocením stažených odpovědí

# ==== The self-test
selftest-solutions: "Řešení: hodnoceno {count}, správnost dokázána u {proved}, zamítnuto {rejected}."
selftest-slips: "Drobné chyby: odhaleno {caught}, neškodnost dokázána u {harmless}, nerozhodnuto {open}, neprávem uznáno {passed}. Nejdelší potřebný protipříklad má {length} {length|terminál|terminály|terminálů}."
selftest-left-out: Odpověď je tak dlouhá, že se další chyby ({count}) nezkoušely.
selftest-unsolved: "Podúlohy, které se netestovaly; uveďte u nich „solution“:"
selftest-rejected: "Správné odpovědi, které ztratily body:"
selftest-passed: "Chybné odpovědi, které se uznávají:"
selftest-undecided: "Změny, u nichž se neprokázala chybnost ani neškodnost (klidně mohou být správné):"
selftest-sound: V hodnocení nebyla nalezena žádná vada.
selftest-unsound: Hodnocení není spolehlivé; pomoci může vyšší „budget“ nebo „min-length“.
too-large-for-slips: řešení je příliš velké, než aby v něm šlo vyzkoušet každou drobnou chybu
variant: varianta {id}
lost-points: odpověď ztratila body
slip-dropped: vynecháno {text}
slip-changed: "{text} zapsáno jako {other}"
slip-of-a-line: vynechaný nebo přehozený řádek
slip-of-a-symbol: "{text} zapsáno jako „{other}“ na bajtu {place}"

# ==== Files and folders
unknown-encoding: neznámé kódování „{word:60}“; použijte název jako windows-1250, iso-8859-2, koi8-r, gbk, shift_jis nebo utf-16le
no-such-path: taková složka ani soubor neexistuje
cannot-write: "tento soubor nelze zapsat: {cause}"
folder-in-use: zde právě pracuje jiný cfgrade; zkuste to znovu, až skončí
folder-just-made: tuto složku právě vytvořil jiný cfgrade; zkuste to znovu
run-interrupted: poslední zápis do této složky byl přerušen, takže její soubory k sobě nepatří. Spusťte onen příkaz znovu
run-interrupted--page: zápis byl přerušen, takže tyto soubory k sobě nepatří. Vytvořte je znovu
foreign-file-in-the-way: tento soubor nezapsal cfgrade, a proto jej nepřepíše. Přesuňte jej, nebo zvolte jiné --out
foreign-file-in-the-way--page: tento soubor nezapsal cfgrade, a proto jej nepřepíše. Odeberte jej a zbytek otevřete znovu
edited-files-kept: soubory, které jste upravili, byly nahrazeny; vaše verze zůstávají jako {names:4}
zip-damaged: tento archiv ZIP je poškozený
zip-too-large: archiv ZIP obsahuje více než {limit} MiB
zip-lacks: v tomto archivu ZIP chybí {name}
path-leads-out: jeho cesta vede ven z archivu
holds-none: zde chybí {names}
holds-several: je zde více složek ({names:4}); použijte jen jednu
archive-not-written: "archiv nelze zapsat: {cause}"
archive-too-large: tento archiv by překročil limit {limit} MiB
no-such-templates: taková složka šablon neexistuje
no-template-in-folder: v této složce není žádná šablona; všechny zapíše příkaz „cfgrade new --templates DIR“
no-template-in-folder--page: v této složce není žádná šablona
bad-template: "toto není platná šablona Mustache: {cause}"

# ==== Rosters and other tables
no-table-file: tabulka musí být soubor CSV nebo sešit .xlsx či .ods bez hesla; uložte ji v některém z těchto formátů
workbook-too-large: sešit smí mít nejvýše {count} buněk a {limit} MiB textu
open-quote-in-table: zde začínají uvozovky, které nejsou uzavřeny
wrong-header: "záhlaví musí být: {text}"
try-another-encoding: Jsou-li jména zkomolená, použijte --encoding.
try-another-encoding--page: Jsou-li jména zkomolená, zvolte jiné „Kódování“.
roster-empty: pod záhlavím není žádný student
no-id-column: žádný sloupec se nejmenuje „id“ ani „email“
no-column-called: žádný sloupec se nejmenuje „{name}“
first-row-has: první řádek obsahuje {headers}
name-the-id-column: Sloupec s identifikátory určete volbou --id-column
name-the-id-column--page: Správný sloupec uveďte v poli „Sloupec s identifikátory“
row-without-id: na tomto řádku chybí identifikátor; doplňte jej, nebo řádek odstraňte
id-twice: identifikátor „{id}“ je na řádku {first} a znovu na řádku {line}
unfit-id: tento identifikátor je příliš dlouhý nebo obsahuje řídicí znaky
id-rounded: tabulkový procesor zaokrouhlil identifikátor na {id}; naformátujte sloupec jako text a exportujte tabulku znovu
roster-row-too-wide: tento řádek má více buněk než záhlaví; buňku, která obsahuje oddělovač, dejte do uvozovek
no-such-id: žádný student nemá identifikátor „{id}“
no-such-number: žádný student nemá identifikátor „{id}“; nevynechal tabulkový procesor úvodní nuly?
columns-taken: "Seznam studentů: {uses}."
columns-taken-on-sheet: "Seznam studentů na listu „{name}“: {uses}."
columns-unused: "Nepoužito: {columns:8}."
field-from: "{field} ze {columns|sloupce|sloupců} {columns}"
field-from-either: "{field} ze sloupce {first}, jinak ze sloupce {second}"
roster-field-id: identifikátor
roster-field-name: jméno
roster-field-group: skupina
roster-field-email: e-mail
roster-field-login: přihlašovací jméno
roster-field-platform-id: číslo uživatele na platformě
roster-field-github: účet na GitHubu
roster-field-participant: číslo účastníka
roster-field-team: tým

# ==== Classes
needs-a-seed: nová třída potřebuje --seed. Semínko před studenty utajte
needs-a-seed--page: nová třída potřebuje semínko. Před studenty je utajte
zip-exists: tento archiv ZIP už existuje. Studenty do jeho třídy přidáte volbou --update
class-exists: tato třída už existuje. Volbou --update přidáte studenty, volbou --force ji nahradíte
exists-as-no-class: toto už existuje a není to vygenerovaná třída; zvolte jiné --out
another-seed: tato třída vznikla s jiným --seed; tuto volbu vynechte
another-spec: tato třída vznikla z jiného předpisu; použijte její spec.yaml, aby noví studenti dostali stejný úkol
student-without-group: "„variants: per-group“ vyžaduje, aby měl v seznamu studentů každý skupinu, a {id} ji nemá"
record-against-spec: soubor class.json této třídy neodpovídá jejímu předpisu
class-too-new: tuto třídu vytvořil novější cfgrade
class-damaged: "její soubor class.json je poškozený: {cause}"
class-lacks: v této třídě chybí {name}
folder-is-no-class: v této složce není roster.csv vygenerované třídy ani exercise.yaml
say-whose: toto je třída; volbou --student určete, čí úloha se má použít
not-on-roster: v seznamu studentů není nikdo vedený jako {names}
fits-several: tomu odpovídají studenti {ids}, kteří mají různé úlohy
sheets-will-differ: nová zadání nebudou vypadat jako {file}. Pokud je vytvořila starší verze, nevadí to. Pokud vzniklo s --templates, zadejte šablony znovu
sheets-will-differ--page: nová zadání nebudou vypadat jako dřívější. Pokud ta vytvořila starší verze, nevadí to
sheets-changed: zadání pro {ids:4} se změnila nebo zmizela, takže ta rozdaná už neplatí. Volba --update přidá dodatečně zapsané a žádné zadání nezmění
letters-beyond-pdflatex: pdflatex nemá některá písmena ze {ids|jména studenta|jmen studentů} {ids:4} a nanejvýš je přepíše latinkou. Použijte lualatex, nebo vytiskněte sheets.html

# ==== Exports
program-not-static: tento cfgrade není sestaven staticky a na platformě se nemusí spustit; zadejte statický volbou --program
program-not-static--page: tento cfgrade není sestaven staticky a na platformě se nemusí spustit; vyberte ten z archivu .tar.gz
known-by-email: Gradescope rozpoznává studenty podle e-mailu, který v roster.csv chybí u {ids:3}; místo něj se použije identifikátor
known-by-github: Classroom 50 rozpoznává studenty podle účtu na GitHubu, který v roster.csv chybí u {ids:3}; místo něj se použije identifikátor
known-by-account: VPL rozpoznává studenty podle e-mailu nebo čísla uživatele v Moodlu, což v roster.csv chybí u {ids:3}; místo toho se použije identifikátor
known-alike: dva studenti ze seznamu jsou tam vedeni jako {id}
readable-only-for-page: --feedback readable nedává body, a hodí se proto jen pro „export page“
readable-only-for-page--page: jen stránka pro studenty umí ukázat, jak byla odpověď přečtena, a nedávat body
no-page-beside: u tohoto programu cfgrade chybí stránka pro studenty; spusťte v jeho zdrojovém stromu ci/web, nebo nainstalujte některý z jeho balíčků
shell-damaged: stránka {name} je poškozená; spusťte znovu ci/web
secrets-in-the-page: stránka obsahuje celý soubor {name} včetně jeho gramatik a řešení
ids-too-alike: stránka neodliší identifikátor {id} od jiného, který se liší jen velikostí písmen nebo úvodními nulami
no-login-for-scorm: Moodle sdělí balíčku jen uživatelské jméno a to v seznamu studentů chybí u {ids:3}. Není-li shodné s identifikátorem nebo e-mailem, stránka se na jeden z těchto údajů zeptá
sheets-need-worksheet: Moodle doručuje soubory podle čísel účastníků; zadejte hodnoticí tabulku úkolu volbou --moodle
sheets-need-worksheet--page: Moodle doručuje soubory podle čísel účastníků; vyberte hodnoticí tabulku úkolu
sheets-for-teams: v tomto úkolu odevzdávají týmy společně a Moodle pak doručuje soubory podle čísel, která v hodnoticí tabulce nejsou. Rozdejte zadání přes jiný úkol, bez skupinového odevzdávání
sheet-for-all: mají-li všichni stejnou úlohu, přiložte její zadání přímo k úkolu v Moodlu
worksheet-anonymous: hodnocení je anonymní, takže z této hodnoticí tabulky nelze poznat, kdo je kdo. Při generování třídy ji použijte jako seznam studentů
nobody-in-worksheet: v této hodnoticí tabulce není podle e-mailu, identifikátoru ani jména žádný student třídy
sheets-without-row: v hodnoticí tabulce nelze s jistotou určit řádek pro {ids}, a příslušná zadání proto v archivu chybějí
rows-without-sheet: v Moodlu {names|nedostane|nedostanou} zadání {names}. Dodatečně zapsané přidejte příkazem „generate --update“
rows-without-sheet--page: v Moodlu {names|nedostane|nedostanou} zadání {names}. Dodatečně zapsané přidejte v části „Studenti“

# ==== Grading a class
# The submissions
no-download: toto není složka, úplný archiv ZIP ani sestava Moodlu k balíčku SCORM
download-damaged: archiv je po {count} {count|souboru|souborech} poškozený. Stáhněte jej znovu
nothing-handed-in: zde nikdo nic neodevzdal
several-worksheets: je zde více hodnoticích tabulek ({names}). Vložte jen nejnovější
several-downloads: je zde více stažených odevzdání ({names}). Vkládejte je po jednom, od nejstaršího
not-among-submissions: tento soubor mezi odevzdanými není
report-without-emails: tato sestava neuvádí e-maily, takže v ní nelze rozlišit jmenovce. Požádejte správce Moodlu, aby je učitelům zobrazil
report-without-scores: tento student má více pokusů a žádný sloupec se nejmenuje „Score“. Stáhněte sestavu v angličtině
report-without-answers: tato sestava obsahuje body, ale ne odpovědi. Stáhněte sestavu interakcí („Interactions report“) se zaškrtnutým souhrnem odpovědí („Summary of responses“). Balíčky z verzí před cfgrade 1.2.0 odpovědi neposílají
class-has-a-roster: vygenerovaná třída má vlastní seznam studentů, takže --roster nelze použít
class-has-a-roster--page: vygenerovaná třída má vlastní seznam studentů a jiný použít nelze
roster-not-used: hodnocení je anonymní, takže se seznam studentů nepoužije a studenti jsou vedeni pod čísly účastníků
download-anonymous: hodnocení je anonymní, takže nelze poznat, čí je který stažený soubor. Odkryjte v Moodlu identity a stáhněte odevzdání i hodnoticí tabulku znovu
# Earlier runs
grades-too-new: toto hodnocení zapsal novější cfgrade; použijte ten
record-damaged: tento záznam o posledním hodnocení je poškozený. Smažte jej a zadejte všechna odevzdání
imports-damaged: tento záznam o importech je poškozený. Smažte jej
no-copy-kept: nepodařilo se uchovat {names|kopii souboru|kopie souborů} {names:4}, proto si stažená odevzdání ponechte
another-homework: v této složce bylo hodnocení jiného úkolu a změny se vztahují k němu. Každému úkolu dejte vlastní složku
another-homework--page: dřívější hodnocení patří k jinému úkolu a změny se vztahují k němu. Hodnocení každého úkolu veďte zvlášť
answers-gone: při dřívějším hodnocení byla k dispozici odpověď od {ids}, nyní chybí. Chcete-li ji zachovat, zadejte všechna odevzdání
answers-gone--page: při dřívějším hodnocení byla k dispozici odpověď od {ids}, nyní chybí. Chcete-li ji zachovat, vložte všechna odevzdání
import-not-updated: soubor {name} pochází z dřívějšího hodnocení a nebyl aktualizován
# The instructor's decisions
unfit-points: body musí být nezáporné číslo, „first reading“ nebo „other reading“
reading-without-step: uveďte podúlohu, jejíhož čtení se to týká
mark-twice: toto hodnocení už stanoví řádek {line}
total-and-steps: pro {id} stanovte buď celkové body, nebo body za jednotlivé podúlohy
marks-row-too-wide: tento řádek má více buněk než záhlaví; číslo nebo komentář s čárkou dejte do uvozovek
comma-in-points: "{file}:{line}: zápis {whole},{fraction} byl přečten jako počet bodů, nikoli jako body a komentář"
comma-in-points--page: "overrides.csv:{line}: zápis {whole},{fraction} byl přečten jako počet bodů, nikoli jako body a komentář"
for-student: "u studenta {id}: {cause}"
points-above-maximum: zde lze udělit nejvýše {most} {most|bod|body|bodů|bodu}
items-without-step: ke kritériím je třeba uvést podúlohu a výchozí počet bodů
no-such-item: podúloha {id} nemá kritérium „{word:60}“
unfit-points-of-item: kritérium potřebuje počet bodů, které přidává, nebo se znaménkem minus ubírá
too-many-items: podúloha může mít nejvýše {limit} kritérií
rubric-of-no-step: "{file} obsahuje kritéria pro {id}, taková podúloha však v zadání není"
rubric-of-no-step--page: "rubric.csv obsahuje kritéria pro {id}, taková podúloha však v zadání není"
item-like-another: "„{word:80}“ je nové kritérium; chcete-li změnit „{text:80}“, napište je přesně tak"
unfit-points-of-step: „{text:20}“ nemůže být počet bodů za {id}
column-twice: pro {id} jsou zde dva sloupce
column-of-no-step: v souboru {file} nepatří sloupec „{text:40}“ žádné podúloze a jeho čísla se nezapočítala
column-of-no-step--page: v souboru points.csv nepatří sloupec „{text:40}“ žádné podúloze a jeho čísla se nezapočítala
points-overruled: "některé body v souboru {file} se nepočítají, protože overrides.csv stanoví jiné: {ids}"
points-overruled--page: "některé body v souboru points.csv se nepočítají, protože overrides.csv stanoví jiné: {ids}"
steps-to-mark: "Zbývá ohodnotit: {ids}."
answers-to-mark: "Počet odpovědí k podúloze {id}, které zbývá ohodnotit: {count}."
row-without-file: na tomto řádku není uveden žádný soubor
name-with-separator: název, který obsahuje oddělovač, dejte do uvozovek
several-of-this-name: tento název má více souborů; napište {names}
assigned-but-absent: "tyto soubory jsou ručně přiřazeny, ale mezi odevzdanými nejsou: {names:4}"
mended-copy-of-nobody: žádný student nemá tento identifikátor; upravená kopie se jmenuje stejně jako zpráva, například {name}
two-mended-copies: upravenou kopií tohoto studenta je také {name}; jednu z nich odstraňte
mended-copy-blank: tato upravená kopie neobsahuje odpověď; napište ji do ní, nebo kopii odstraňte
decisions-stale: vaše rozhodnutí u {ids} se týkají dřívější verze odpovědi nebo úlohy, a toto hodnocení proto není v žádném importu. Rozhodnutí změňte či odstraňte, nebo identifikátory uveďte ve volbě --confirm
decisions-stale--page: vaše rozhodnutí u {ids} se týkají dřívější verze odpovědi nebo úlohy, a toto hodnocení proto není v žádném importu. Rozhodnutí potvrďte nebo zrušte na obrazovce Posoudit
# Why a person should look at an answer
in-step: "Podúloha {id}: {finding:300}"
solves-variant-of: Tato odpověď řeší variantu studenta {id}.
opened-variant-of: Tento student si v kurzu otevřel variantu studenta {id}.
rival-files: Odpovědí může být více souborů; hodnocen byl {name:100}.
file-in-doubt: "Není jisté, zda soubor {name:100} patří tomuto studentovi: {cause}."
is-a-draft: Jde o návrh, který nebyl v Moodlu odeslán.
came-after-decision: Po vašem rozhodnutí {names|přišel ještě soubor|přišly ještě soubory} {names:3}.
your-copy-is-blank: Vaše upravená kopie neobsahuje odpověď.
stale-exercise: "{decision} se týká jiné verze úlohy."
stale-answer: "{decision} se týká jiné odpovědi."
stale-before-answer: "{decision} pochází z doby před touto odpovědí."
stale-maximum: "{decision} vychází z maxima {before}, nyní je však maximum {now}."
stale-unknown-maximum: "{decision} vychází z jiného maxima; nyní je maximum {now}."
stale-points: "{decision} neodpovídá úloze: {cause}."
stale-step: "{decision} neodpovídá úloze: {cause}"
# Their {decision}.
your-mended-copy: Vaše upravená kopie
your-total: Vaše hodnocení ({points} b.)
your-mark: Vaše hodnocení podúlohy {id} ({points} b.)
your-mark-by-rubric: Vaše hodnocení podúlohy {id} podle kritérií
your-first-reading: Vaše volba prvního čtení podúlohy {id}
your-other-reading: Vaše volba druhého čtení podúlohy {id}
# Why a file was not graded, or may be somebody else's. Each follows the file's name and a colon. The record of a run stores these keys.
candidates: "{ids:4}"
file-hidden: jde o skrytý nebo dočasný soubor
file-blank: je nevyplněný
file-without-answer: neobsahuje odpověď
file-no-better: hodnocen byl jiný soubor a tento by více bodů nezískal
file-for-the-marker: může obsahovat odpověď k podúloze, kterou hodnotíte sami
file-a-rival: také může být odpovědí
file-needs-a-person: také je třeba jej posoudit
file-not-chosen: zvolili jste jiný soubor
file-set-aside: odložili jste jej stranou
file-came-later: přišel až po vašem rozhodnutí
file-came-again: přišel znovu jako {name}
file-grading-failed: hodnocení selhalo
file-of-nobody: neodpovídá žádnému studentovi
file-doubted-earlier: byl sporný už při dřívějším hodnocení
file-not-the-decided: není to tentýž soubor tohoto názvu, o němž jste dříve rozhodli
file-in-unknown-folder: je ve složce, která neodpovídá žádnému studentovi
file-folder-against-name: složka patří jednomu studentovi a název jinému
file-number-against-name: číslo patří jednomu studentovi a jméno jinému
file-id-against-name: nese identifikátor jednoho studenta a jméno jiného
file-id-or-name: jeho název je identifikátorem jednoho studenta a jménem jiného
file-number-only: číslo odpovídá, ale jméno ne. Jde-li o název týmu, přidejte do seznamu studentů sloupec „team“
file-participant-only: odpovídá jen číslo účastníka, což není identifikátor. Zadejte hodnoticí tabulku volbou --moodle
file-participant-only--page: odpovídá jen číslo účastníka, což není identifikátor. Vložte hodnoticí tabulku
file-user-id-only: odpovídá jen číslo uživatele. Pocházejí-li identifikátory v seznamu studentů z Canvasu, uveďte je také ve sloupci „canvas id“
file-name-partly: odpovídá jen část jména
file-name-shared: jméno odpovídá více studentům
file-of-namesakes: odevzdalo více lidí tohoto jména
file-email-shared: tento e-mail má v seznamu více studentů
file-number-shared: toto číslo má v seznamu více studentů
file-login-shared: jeho název je identifikátorem nebo přihlašovacím jménem více studentů
file-several-ids: nese identifikátory více studentů
file-other-email: jméno odpovídá, ale e-mail ne
file-other-number: jméno odpovídá, ale číslo patří někomu jinému
file-other-id: nese jméno tohoto studenta, ale jiný identifikátor
file-other-name: nese identifikátor tohoto studenta, ale jiné jméno
file-id-by-chance: identifikátor v jeho názvu může znamenat něco jiného
file-like-a-group: jmenuje se jako skupina, možná jen náhodou
file-team-or-student: může patřit týmu, nebo jinému studentovi
file-of-mixed-team: patří týmu, jehož členové mají různé úlohy

# ==== Moodle and Canvas
bad-column-setting: --moodle-columns očekává údaje jako grade=Nota, nikoli „{text}“
bad-column-setting--page: pole „Záhlaví v jiném jazyce“ očekává údaje jako grade=Nota, nikoli „{text}“
worksheet-empty: tato hodnoticí tabulka je prázdná
worksheet-lacks-column: tato hodnoticí tabulka nemá sloupec „{name}“, jen {headers:12}. Určete jej volbou --moodle-columns {role}=ZÁHLAVÍ
worksheet-lacks-column--page: tato hodnoticí tabulka nemá sloupec „{name}“, jen {headers:12}. Uveďte jej v poli „Záhlaví v jiném jazyce“ jako {role}=ZÁHLAVÍ
maximum-not-positive: maximální známka musí být číslo větší než 0
worksheet-of-another: v hodnoticí tabulce není žádné z čísel účastníků ze stažených odevzdání, patří tedy k jinému úkolu a o návrzích ani zpožděních nic neříká
worksheet-older: hodnoticí tabulka je starší než některá odevzdání ({names:3}). Nelze z ní poznat návrhy ani zpoždění a Moodle může řádky importu bez upozornění přeskočit. Stáhněte ji znovu
download-older: hodnoticí tabulka uvádí odevzdání, která mezi staženými chybějí ({names:3}). Jsou-li stažená odevzdání starší, stáhněte je znovu
worksheet-left-out: dříve se hodnotilo s hodnoticí tabulkou z Moodlu. Bez ní se hodnotí i návrhy, nezaznamená se zpoždění a nemusí se najít jmenovci a týmy. Zadejte ji volbou --moodle
worksheet-left-out--page: dříve se hodnotilo s hodnoticí tabulkou z Moodlu. Bez ní se hodnotí i návrhy, nezaznamená se zpoždění a nemusí se najít jmenovci a týmy. Vložte ji
upload-marks: V Moodlu nahrajte moodle.csv ({count} {count|student|studenti|studentů}) jako hodnoticí tabulku.
upload-with-reports: V Moodlu nahrajte nejprve moodle.csv ({count} {count|student|studenti|studentů}) jako hodnoticí tabulku a potom moodle-reports.zip jako soubory se zpětnou vazbou.
moodle-skips: Moodle přeskočí každého, koho tam po stažení hodnoticí tabulky někdo otevřel či ohodnotil nebo komu přidal soubor se zpětnou vazbou.
upload-replaces: Nahráním se přepíše hodnocení u {grades:20}.
both-grades: "{id} (v Moodlu {theirs}, zde {ours})"
marked-by-hand: moodle.csv vynechává {grades:20}, protože by se přepsalo ručně zadané hodnocení. Chcete-li je zachovat, nastavte zde stejné body; chcete-li je přepsat, uveďte identifikátor ve volbě --moodle-overwrite
marked-by-hand--page: moodle.csv vynechává {grades:20}, protože by se přepsalo ručně zadané hodnocení. Chcete-li je zachovat, nastavte zde stejné body; jinak zaškrtněte „Přepsat, co bylo v Moodlu zadáno ručně“
commented-by-hand: moodle.csv vynechává {ids}, protože by se přepsaly komentáře napsané v Moodlu. Nahrajte také moodle-grades-only.csv, kde jsou jen příslušné body, a opravte body, které ony komentáře případně uvádějí
corrections-skipped: pokud jste už nahráli dřívější moodle.csv, Moodle nové hodnocení u {ids} bez upozornění přeskočí. Stáhněte hodnoticí tabulku znovu a hodnoťte s ní
dates-unreadable: Moodle neumí zpětně přečíst data v tomto jazyce a řádky moodle.csv přeskočí, pokud nepovolíte aktualizaci záznamů změněných později („Allow updating records that have been modified more recently in Moodle“)
no-date-column: data změn jsou v hodnoticí tabulce v neznámém sloupci, takže Moodle může řádky moodle.csv přeskočit, pokud nepovolíte aktualizaci záznamů změněných později („Allow updating records that have been modified more recently in Moodle“)
grades-locked: hodnocení u {ids} je ve známkách v Moodlu zamčeno nebo přepsáno, takže Moodle tyto řádky moodle.csv přeskočí
marks-without-row: v moodle.csv chybí {ids}, protože v hodnoticí tabulce nelze s jistotou určit příslušný řádek
no-team-report: v moodle-reports.zip není zpráva pro {ids}. Moodle dává jeden soubor celému týmu, takže tým musí mít odevzdáno a všichni jeho členové musí nyní dostat stejnou zprávu
graded-on-a-scale: tento úkol se hodnotí škálou, do níž body zadat nelze, takže moodle.csv neobsahuje nové známky. Nastavte hodnocení body, nebo známky zadejte ručně
no-maximum-column: hodnoticí tabulka neuvádí maximální známku, takže body v moodle.csv nejsou přepočteny; onen sloupec lze určit volbou --moodle-columns
no-maximum-column--page: hodnoticí tabulka neuvádí maximální známku, takže body v moodle.csv nejsou přepočteny; onen sloupec lze uvést v poli „Záhlaví v jiném jazyce“
no-feedback-column: hodnoticí tabulka nemá sloupec pro komentáře, takže je nemá ani moodle.csv
unfit-canvas-points: --canvas-points očekává číslo větší než 0
unfit-canvas-points--page: pole „Body v Canvasu“ očekává číslo větší než 0
canvas-unscaled: canvas.csv počítá s maximem {most}. Má-li úkol v Canvasu jiné maximum, zadejte --canvas-points
canvas-unscaled--page: canvas.csv počítá s maximem {most}. Má-li úkol v Canvasu jiné maximum, uveďte je v poli „Body v Canvasu“

# ==== The overview of a class
overview: Přehled třídy
overview-summary: "{count} {count|student|studenti|studentů}: {counts}."
count-graded: "{count} s hodnocením"
count-review: "{count} k posouzení"
count-unreadable: "{count} s nečitelnou odpovědí"
count-missing: "{count} bez odpovědi"
status-graded: ohodnoceno
status-review: k posouzení
status-unreadable: nelze přečíst
status-missing: chybí
bare-score: "{score}"
score-with-status: "{score} ({status})"
mean: "{score}/{most}"
band: "{least}–{most} %"
band-full: 100 %
overview-answers: Odpovědi k posouzení
overview-files: Soubory k posouzení
overview-changes: Hodnocení, která se tentokrát změnila
overview-late: Pozdní odevzdání
overview-scores: Výsledky ohodnocených odpovědí
overview-steps: Výsledky podle podúloh
overview-mistakes: Nejčastější chyby
overview-students: Všichni studenti
overview-other-files: Další nehodnocené soubory
overview-none: Nic.
how-to-override: Body stanovte nebo čtení zvolte řádkem v `overrides.csv`, případně vložte upravenou kopii do `mended/`, a spusťte cfgrade znovu. S volbou `--confirm` a identifikátorem platí vaše dřívější rozhodnutí pro to, co vidíte zde.
overview-marking: Ruční hodnocení
how-to-mark: Ohodnoťte je na stránce pro vyučující, případně řádky v `overrides.csv` nebo body v `points.csv`, a spusťte cfgrade znovu.
how-to-assign: Soubor přiřaďte studentovi řádkem v `senders.csv` a spusťte cfgrade znovu.
head-id: Identifikátor
head-name: Jméno
head-status: Stav
head-why: Důvod
head-file: Soubor
head-student: Student
head-students: Studenti
head-before: Dříve
head-now: Nyní
head-lateness: Podle Moodlu
head-score: Výsledek
head-step: Podúloha
head-mean: Průměr
head-right: Správně
head-partly: Částečně
head-wrong: Chybně
head-not-graded: Nehodnoceno
head-mistake: Chyba
head-example: Příklad
head-report: Ve zprávě stojí
# The kinds of mistakes
another-fault: jiná chyba v části „{name}“
fault-language: chybný jazyk, bez typické chyby
fault-syntax: odpověď, kterou nelze přečíst
fault-lost-epsilon: ztracené prázdné slovo
fault-nullable-combination: opomenutá kombinace nulovatelných symbolů
fault-useless-order: nepoužitelné symboly odstraněné v nesprávném pořadí
fault-recursion-beta: opomenuté A → β
fault-recursion-alpha: opomenuté A' → α
fault-recursion-tail: opomenuté A → βA' nebo A' → αA'
fault-substitution: alternativa vynechaná při dosazování
fault-unit-chain: posloupnost jednoduchých pravidel nedovedená do konce
fault-conventions: jiný způsob akceptování nebo obrácený zásobník
fault-cancelled: správné ano zrušené chybným
fault-pasted: výsledná gramatika pod každým nadpisem
fault-helper-rules: opomenuté pomocné pravidlo jako Xa → a
fault-rule-to-blame: drobná chyba v pravidle
fault-rules-fall-short: chybějící pravidlo
fault-never-finish: neterminál, z něhož nelze odvodit terminální slovo
fault-move-to-blame: drobná chyba v přechodu
fault-moves-fall-short: chybějící přechod
fault-finals-to-blame: chybné koncové stavy
fault-closure-forgotten: zapomenutý ε-uzávěr
fault-sink-forgotten: zapomenuté zúplnění
fault-complement-of-nondeterministic: prohození koncových stavů v nedeterministickém automatu
fault-states-differ: sloučení neekvivalentních stavů
fault-states-equivalent: nesloučené ekvivalentní stavy
fault-regex-part: chyba v části výrazu
fault-grammar-extra-word: slova navíc, nikoli kvůli drobné chybě
fault-grammar-missing-word: chybějící slova, nikoli kvůli drobné chybě
fault-start-on-right-side: S → ε, ač je S na pravé straně
fault-unit-rule: ponechané jednoduché pravidlo
fault-too-long-for-cnf: pravá strana delší než dva symboly v Chomského normální formě
fault-terminal-not-alone: terminál vedle jiného symbolu v Chomského normální formě
fault-no-leading-terminal: pravá strana, která nezačíná terminálem
fault-inner-terminal: terminál za prvním symbolem v Greibachové normální formě
fault-inner-nonterminal: neterminál před koncem pravolineárního pravidla
fault-epsilon-rule: ponechané ε-pravidlo
fault-useless-without-rule: ponechaný nenormovaný symbol
fault-unreachable: ponechaný nedosažitelný symbol
fault-cycle: ponechaný cyklus
fault-left-recursion: ponechaná levá rekurze
fault-common-prefix: ponechaný společný prefix
fault-ll1-conflict: ponechaný LL(1) konflikt
fault-two-trees: slovo se dvěma stromy
fault-rival-moves: dva kolidující přechody
fault-other-acceptance: jiný než požadovaný způsob akceptování
fault-cell-has-stranger: neterminál navíc v buňce tabulky CYK
fault-cell-incomplete: chybějící neterminál v buňce tabulky CYK
fault-set-left-out: vynechaná množina FIRST nebo FOLLOW
fault-set-lacks-a-member: chybějící prvek množiny FIRST nebo FOLLOW
fault-stranger-in-first: symbol navíc v množině FIRST
fault-epsilon-in-first: ε v množině FIRST neterminálu, který není nulovatelný
fault-stranger-in-follow: symbol navíc v množině FOLLOW
fault-epsilon-in-follow: ε v množině FOLLOW
fault-cell-by-first: pravidlo chybějící pod terminálem z jeho množiny FIRST
fault-cell-by-follow: nulovatelné pravidlo chybějící pod symbolem z FOLLOW
fault-cell-lacks-a-rule: pravidlo chybějící v LL(1) tabulce
fault-cell-has-rule-outside-first: pravidlo pod terminálem mimo jeho množinu FIRST
fault-cell-has-rule-outside-follow: nulovatelné pravidlo pod symbolem mimo FOLLOW
fault-column-for-epsilon: sloupec pro ε v LL(1) tabulce
fault-step-not-leftmost: krok, který nepatří do levé derivace
fault-step-not-rightmost: krok, který nepatří do pravé derivace
fault-step-by-no-rule: pravidlo, které v gramatice není
fault-derivation-unfinished: nedokončená derivace, strom, analýza nebo výpočet
fault-derivation-goes-astray: derivace nebo strom jiného slova
fault-derivations-alike: dvakrát tentýž strom
fault-row-shows-other-state: řádek s chybným zásobníkem nebo vstupem
fault-row-impossible: chybná akce analyzátoru
fault-word-is-a-member: zamítnuté slovo z jazyka
fault-word-is-no-member: uznané slovo mimo jazyk
fault-verdict-should-be-yes: ne místo ano
fault-verdict-should-be-no: ano místo ne
fault-evidence-missing: nedoložené ne
fault-cell-has-no-conflict: konflikt uvedený u buňky, v níž není
fault-ordering-contradicted: uspořádání, kterému pravidla odporují
fault-stranger-in-set-nullable: neterminál mylně označený za nulovatelný
fault-incomplete-set-nullable: přehlédnutý nulovatelný neterminál
fault-stranger-in-set-generating: neterminál mylně označený za normovaný
fault-incomplete-set-generating: přehlédnutý normovaný neterminál
fault-stranger-in-set-reachable: neterminál mylně označený za dosažitelný
fault-incomplete-set-reachable: přehlédnutý dosažitelný neterminál
