# Czech. en.yaml explains the syntax.
# A model made this translation, and no native speaker has checked it.
# The terms are those of MUNI; terms/cs-vut.yaml has those of VUT.
# The word "a" must not stand beside a word, a rule or a stack, where it would read as a terminal.

# ==== The language
locale-code: cs
locale-name: Čeština
# As LaTeX's package babel calls it.
locale-babel: czech
locale-decimal-sign: ","

# ==== Sheets and worked solutions
and: a
nothing: nic nového
point: "{number} bod"
# For any number but 1.
points: "{number} {number|bod|body|bodů|bodu}"
label-name: Jméno
label-id: ID
label-group: Skupina
label-untitled: Úloha
label-problem: Příklad {number}
label-problem-with-title: "Příklad {number}: {title}"
label-tasks: Podúlohy
label-conventions: Konvence
label-answer: Jak zapsat odpověď
label-solution: Řešení
label-solution--untitled: Řešení úlohy
label-why: Zdůvodnění správnosti
label-result: Výsledek
label-model-answer: Vzorová odpověď
label-rubric: Kritéria hodnocení
label-variant: Varianta
label-total: Celkem
label-spare-page: Tato strana je volná. Pokračujete-li zde v odpovědi, uveďte ve které.
label-key: Klíč
key-notice: Gramatika, automat, derivace či důkaz se mohou od zde uvedených lišit, a přesto být správné.
bare-number: "{number}"
own-text: "{text}"

given-grammar: "Je dána gramatika G = ({nonterminals}, {terminals}, P, {start}), kde P obsahuje tato pravidla:"
given-automaton: "Je dán následující zásobníkový automat M se vstupní abecedou {terminals}:"
given-finite-automaton: "Nechť {language} je jazyk tohoto konečného automatu {name} nad abecedou {terminals}:"
given-regex: "Nechť {language} je jazyk regulárního výrazu {regex} nad abecedou {terminals}."
given-language-of-automaton: Nechť L je jazyk automatu M.
finite-tuple: "{name} = ({states}, {terminals}, δ, {start}, {finals})"
automaton-tuple: M = ({states}, {terminals}, {stack}, δ, {start}, {bottom}, {finals})
automaton-tuple-without-bottom: M = ({states}, {terminals}, {stack}, δ, {start}, {finals})
diagram-legend: Popisek hrany udává, co přechod čte, co odebírá ze zásobníku a (za lomítkem) co na něj vkládá.
diagram-joins-chains: Hrana, která čte více terminálů, zastupuje posloupnost číslovaných stavů.
automaton-accepts: Automat {way}.
automaton-flips: Zásobník smí otočit nejvýše {count}krát.
given-language: Nechť jazyk L nad abecedou {terminals} obsahuje právě {language}.
given-set: Nad abecedou {terminals} je dán jazyk L = {language}.
given-language-alone: Nechť jazyk L obsahuje právě {language}.
given-set-alone: Je dán jazyk L = {language}.
sample-words: Jazyk L obsahuje například {words}.
sample-words-and-miss: Jazyk L obsahuje například {words}, ale neobsahuje slovo {word}.
the-language: jazyk L
language-of-grammar: jazyk gramatiky G
language-of-automaton: jazyk automatu M
language-by-complement: doplněk jazyka L
language-by-reversal: zrcadlový obraz jazyka L
language-by-star: iteraci jazyka L
language-by-intersection: průnik jazyků L a K
language-by-union: sjednocení jazyků L a K
language-by-difference: slova jazyka L, která nepatří do K
language-by-concatenation: zřetězení LK

task-grammar: Sestrojte gramatiku, která generuje {language}.
task-grammar-with: Sestrojte pro {language} gramatiku, která {properties}.
task-grammar-with--given: Převeďte {name} na ekvivalentní gramatiku, která {properties}.
task-automaton: Sestrojte zásobníkový automat, který akceptuje {language}.
task-automaton-with: Sestrojte pro {language} zásobníkový automat, který {properties}.
task-automaton-with--given: Převeďte {name} na ekvivalentní zásobníkový automat, který {properties}.
task-leftmost-derivation: Uveďte levou derivaci slova {word}.
task-rightmost-derivation: Uveďte pravou derivaci slova {word}.
task-ambiguity: "Ukažte, že gramatika G je nejednoznačná: uveďte dvě různé levé derivace nebo dva různé derivační stromy téhož slova."
task-cyk: Vyplňte tabulku algoritmu CYK pro slovo {word}.
task-cyk-with-verdict: "Vyplňte tabulku algoritmu CYK pro slovo {word}. Rozhodněte, zda {language} toto slovo obsahuje. Závěr zapište řádkem `v jazyce: ano` nebo `v jazyce: ne`."
task-cyk-with-verdict--paper: Vyplňte tabulku algoritmu CYK pro slovo {word}. Rozhodněte, zda {language} toto slovo obsahuje.
task-derivation: Uveďte derivaci slova {word}. Nemusí být levá.
task-tree: Sestrojte derivační strom slova {word}.
task-ambiguity-of-word: "Ukažte, že gramatika G je nejednoznačná: uveďte dvě různé levé derivace nebo dva různé derivační stromy slova {word}."
task-membership: "Rozhodněte, která z následujících slov {language} obsahuje a která ne: {word}."
word: "{word}"
the-word-is: Jde o slovo {word}.
the-words-are: Jde o slova {word}.
task-first-follow: Pro každý neterminál určete množiny FIRST a FOLLOW.
task-ll1-table: Sestrojte LL(1) tabulku. V buňkách s konfliktem uveďte všechna pravidla.
task-predictive-parse: Zapište průběh prediktivní analýzy slova {word}.
task-run: Uveďte akceptující výpočet automatu M nad slovem {word}.
task-shift-reduce: Zapište akceptující průběh analýzy „posuň, redukuj“ pro slovo {word}.
task-shift-reduce-flip: Zapište akceptující průběh analýzy „posuň, redukuj, otoč“ pro slovo {word}.
task-evaluate: Určete hodnotu ρ({word}).
task-substitution: Použijte lemma o substituci na neterminál {name} v pravidle {rule}. Zapište výslednou gramatiku.
task-substitution-at: Použijte lemma o substituci na ten výskyt neterminálu {name}, který je {number}. symbolem pravé strany pravidla {rule}, a zapište výslednou gramatiku.
task-middle-reversal: Které neterminály generují prostřední značku slova?
task-true-false: U každého tvrzení určete, zda platí.
task-multiple-choice: Právě jedno z těchto tvrzení platí. Které?
task-manual: Odpovězte vlastními slovy.
task-finite-automaton: "Sestrojte konečný automat, který akceptuje {language}."
task-finite-automaton-with: "Sestrojte konečný automat, který {properties}. Musí akceptovat {language}."
task-regex: "Napište regulární výraz, který popisuje {language}."
task-subset-construction: Použijte na automat M podmnožinovou konstrukci. Uveďte dosažitelné podmnožiny s jejich přechody a vyznačte počáteční a koncové.
task-epsilon-closures: Určete ε-uzávěr každého stavu automatu M.
task-state-classes: Určete třídy ekvivalentních stavů automatu M.
task-pair-table: V tabulce dvojic stavů automatu M označte každou dvojici, která není ekvivalentní.
scoring-of-verdicts: Za správnou odpověď získáte {points} {points|bod|body|bodů|bodu}, za chybnou stejně tolik ztratíte a bez odpovědi dostanete 0.
step-may-be-negative: Součet může být záporný.
step-is-never-negative: Součet nikdy neklesne pod 0.
scoring-of-options: Za chybnou volbu ztratíte {points} {points|bod|body|bodů|bodu}, bez odpovědi dostanete 0.
on-paper-decide: Záporná odpověď se uznává jen tehdy, když ji doložíte.
on-paper-membership: Za chybný závěr se odečítá tolik, kolik se za správný přičítá.
task-decide: "{question} Pokud ne, uveďte {evidence}."
task-with-cancelling: "{task} Chybné ano ruší správné ano u jiné otázky."
question-unambiguous: Je gramatika G jednoznačná?
question-ll1: Je G LL(1) gramatika?
question-deterministic: Je automat M deterministický?
question-empty: Je jazyk gramatiky G prázdný?
question-finite: Je jazyk gramatiky G konečný?
question-equivalent: Jsou si jazyky L a K rovny?
evidence-unambiguous: dvě různé levé derivace nebo dva různé derivační stromy téhož slova
evidence-ll1: buňku LL(1) tabulky, ve které je konflikt
evidence-deterministic: dva přechody, které lze použít v téže konfiguraci
evidence-empty: některé slovo tohoto jazyka
evidence-finite: derivaci, která vede z některého neterminálu opět k němu a jejímž opakováním vznikají stále delší slova jazyka
evidence-equivalent: slovo, které patří jen do jednoho z nich
in-own-grammar: G zde označuje vaši gramatiku z podúlohy {step}.
in-own-automaton: M zde označuje váš automat z podúlohy {step}.
in-own-language: "L zde označuje jazyk vaší odpovědi na podúlohu {step}."
advice: "{properties|Doporučená vlastnost, která se neboduje|Doporučené vlastnosti, které se nebodují}: {properties}."
ask-nullable: Uveďte množinu nulovatelných neterminálů.
ask-generating: Uveďte množinu normovaných neterminálů.
ask-reachable: Uveďte množinu dosažitelných neterminálů.
ask-ordering: Uveďte použité uspořádání neterminálů.

property-reduced: nemá nepoužitelné symboly
property-no-epsilon: nemá ε-pravidla
property-no-unit: nemá jednoduchá pravidla
property-no-cycles: nemá cykly A ⇒ … ⇒ A
property-proper: je vlastní
property-no-left-recursion: neobsahuje levou rekurzi
property-no-direct-left-recursion: nemá žádné pravidlo tvaru A → Aα
property-cnf: je v Chomského normální formě
property-reversal-normal-form: je v normální formě pro reverzy
property-gnf: je v Greibachové normální formě
property-weak-gnf: je ve slabé Greibachové normální formě
property-right-linear: je pravolineární
property-left-linear: je levolineární
property-strictly-regular: je regulární v užším smyslu
property-left-factored: je zleva faktorizovaná
property-ll1: je LL(1)
property-unambiguous: je jednoznačná
property-deterministic: je deterministický
property-ordinary: není rozšířený
property-top-down: provádí analýzu shora dolů
property-bottom-up: provádí analýzu zdola nahoru
property-final-state: akceptuje koncovým stavem
property-empty-stack: akceptuje prázdným zásobníkem
property-both: akceptuje koncovým stavem a zároveň prázdným zásobníkem
property-no-epsilon-moves: nemá ε-přechody
property-total: je úplný
property-minimal: je minimální
property-max-states: "má nejvýše {count} {count|stav|stavy|stavů}"

convention-epsilon-kept: Patří-li prázdné slovo ε do jazyka, musí v něm zůstat. Počáteční neterminál proto smí mít ε-pravidlo, pokud se nevyskytuje na žádné pravé straně.
convention-epsilon-kept-freely: Patří-li prázdné slovo ε do jazyka, musí v něm zůstat. Počáteční neterminál proto smí mít ε-pravidlo.
convention-epsilon-dropped: Prázdné slovo ε smí z jazyka vypadnout a gramatika bez ε-pravidel nemá ani jedno takové pravidlo.
convention-start-never-on-right: V normální formě se počáteční neterminál nevyskytuje na žádné pravé straně.
convention-reduced: Symbol je nepoužitelný, jestliže se nevyskytuje v žádné derivaci slova z počátečního neterminálu.
convention-no-unit: Jednoduché pravidlo je takové, jehož pravou stranu tvoří jediný neterminál.
convention-proper: Vlastní gramatika nemá nepoužitelné symboly, ε-pravidla ani cykly A ⇒ … ⇒ A.
convention-no-left-recursion: Levou rekurzí rozumíme každou derivaci A ⇒ … ⇒ Aβ o jednom či více krocích.
convention-nullable: Neterminál je nulovatelný, jestliže z něj lze odvodit ε.
convention-generating: Neterminál je normovaný, jestliže z něj lze odvodit nějaké terminální slovo.
convention-reachable: Neterminál je dosažitelný, jestliže se vyskytuje v některé větné formě odvozené z počátečního neterminálu.
convention-ordering: Uspořádáním se rozumí pořadí, v němž neterminály zpracováváte při odstraňování levé rekurze.
convention-cnf: V Chomského normální formě tvoří pravou stranu jeden terminál, nebo dva neterminály.
convention-gnf: V Greibachové normální formě tvoří pravou stranu jeden terminál, za nímž následují už jen neterminály.
convention-weak-gnf: Ve slabé Greibachové normální formě tvoří pravou stranu terminál, za nímž následují libovolné symboly.
convention-unambiguous: Gramatika je jednoznačná, jestliže žádné slovo nemá dva různé derivační stromy.
convention-ll1: Gramatika je LL(1), jestliže v levé derivaci vždy poznáme podle následujícího terminálu slova (případně podle konce slova), které pravidlo použít.
convention-left-factored: Gramatika je zleva faktorizovaná, jestliže žádné dvě pravé strany téhož neterminálu nezačínají stejným symbolem.
convention-right-linear: V pravolineární gramatice smí být neterminálem jen poslední symbol pravé strany.
convention-left-linear: V levolineární gramatice smí být neterminálem jen první symbol pravé strany.
convention-strictly-regular: Gramatika regulární v užším smyslu má jen pravidla A → aB a A → a.
convention-finite-automaton: Pětice konečného automatu uvádí stavy, abecedu, přechodovou funkci, počátek a koncové stavy. V tabulce značí → počáteční a * koncový stav.
convention-regex: "V regulárním výrazu značí {sign} sjednocení. Nejvyšší prioritu má hvězdička, nejnižší sjednocení."
convention-finite-deterministic: Konečný automat je deterministický, má-li jeden počáteční stav, žádné ε-přechody a pro každý stav a symbol nejvýše jeden přechod.
convention-total: Automat je úplný, má-li přechod pro každý stav a symbol.
convention-minimal: Minimální automat je deterministický a nemá nedosažitelné ani ekvivalentní stavy. Stav, z něhož nelze akceptovat, mít může, ale nemusí.
convention-minimal-total: Minimální automat nemá nedosažitelné ani ekvivalentní stavy. Stav, z něhož nelze akceptovat, se počítá také.
convention-equivalent-states: Dva stavy jsou ekvivalentní, pokud se z obou akceptují tatáž slova.
convention-first-follow: FIRST(α) obsahuje terminály, kterými může začínat slovo odvozené z α, a také ε, pokud z α lze odvodit ε. FOLLOW(A) obsahuje terminály, které mohou ve větné formě stát bezprostředně za A, a také konec vstupu {end}, pokud A může stát na jejím konci.
convention-ll1-table: Buňka M[A, x] LL(1) tabulky M obsahuje pravidlo A → α, jestliže x je terminál z FIRST(α) nebo jestliže ε patří do FIRST(α) a x do FOLLOW(A). Obsahuje-li buňka více pravidel, je v ní konflikt. Gramatika je LL(1), jestliže v její tabulce žádný konflikt není.
convention-predictive-parser: Prediktivní analyzátor začíná s počátečním neterminálem na zásobníku. Neterminál na vrcholu nahradí tak, jak určuje tabulka pro následující vstupní symbol; terminál na vrcholu s tímto symbolem porovná.
convention-deterministic: Automat je deterministický, jestliže v žádné konfiguraci nelze použít dva různé přechody.
convention-top-down: Automat provádí analýzu shora dolů, jestliže terminál čte jen tak, že tentýž terminál odebere ze zásobníku. Ostatní přechody nahrazují neterminál pravou stranou pravidla.
convention-bottom-up: Automat provádí analýzu zdola nahoru, jestliže terminál čte jen tak, že tentýž terminál vloží na zásobník. Ostatní přechody nahrazují pravou stranu pravidla jeho neterminálem a smějí odebrat více symbolů najednou.
convention-final-state: Automat akceptuje slovo koncovým stavem, je-li po jeho přečtení v koncovém stavu; na obsahu zásobníku nezáleží.
convention-empty-stack: Automat akceptuje slovo prázdným zásobníkem, má-li po jeho přečtení prázdný zásobník; na stavu nezáleží.
convention-tuple: Zápis automatu uvádí po řadě stavy, vstupní abecedu, zásobníkovou abecedu, přechodovou funkci, počáteční stav, symbol dna, který je na začátku na zásobníku (pokud jej automat má), a koncové stavy.
convention-moves: Patří-li (q, γ) do δ(p, a, Z), může automat ve stavu p se symbolem Z na vrcholu zásobníku přečíst a, přejít do stavu q a nahradit Z řetězcem γ. Je-li na místě a uvedeno ε, nečte nic.
convention-flips: Patří-li q do Δ(p), může automat přejít ze stavu p do stavu q a otočit zásobník, tedy obrátit pořadí všeho, co leží nad symbolem dna.
convention-value: Hodnota slova se značkami reverzu ® je dána vztahy ρ(u) = u a ρ(u®v) = u ρ(vᴿ), kde u neobsahuje žádnou značku a vᴿ je zrcadlový obraz slova v.
convention-shift-reduce: Analyzátor „posuň, redukuj“ začíná s prázdným zásobníkem, jehož vrchol píšeme vpravo. Posun na něj vloží následující terminál ze vstupu, redukce nahradí pravou stranu pravidla na vrcholu jeho levou stranou. Analyzátor akceptuje, je-li vstup přečten a na zásobníku zbývá jen počáteční neterminál.
convention-divider: Zásobník analyzátoru „posuň, redukuj, otoč“ obsahuje oddělovač ‖, který na začátku leží přímo nad dnem ⊢. Otočení vloží na zásobník ® a obrátí pořadí všeho nad dnem, včetně oddělovače. Redukce hledá pravou stranu pravidla na vrcholu, po lichém počtu otočení zapsanou pozpátku. Po posledním posunu a otočení smí také odebrat začátek této pravé strany, zásobník obrátit a zbytek odebrat z druhého konce.
convention-cyk: Buňka V[i,j] tabulky algoritmu CYK obsahuje neterminály, z nichž lze odvodit úsek slova od pozice i do pozice j.
convention-ordinary: Automat, který není rozšířený, začíná se symbolem dna na zásobníku a každým přechodem odebere právě jeden symbol a přečte nejvýše jeden.
convention-stack: Vrchol zásobníku píšeme vlevo. Výpočet musí přečíst celé slovo.
convention-stack-right: Vrchol zásobníku píšeme vpravo. Výpočet musí přečíst celé slovo.
convention-move-as: Zápis {move} znamená, že automat může ve stavu p se symbolem Z na vrcholu zásobníku přečíst a, přejít do stavu q a nahradit Z řetězcem γ. Bez symbolu a nečte nic.
convention-table-of-moves: Každý řádek tabulky automatu je jeden přechod. Je-li ve sloupci ε, přechod nic nečte, neodebírá, resp. nevkládá.
convention-substitution: Lemma o substituci nahrazuje pravidlo A → αBγ pravidly A → αβγ, jedním pro každé pravidlo B → β. Ostatní pravidla zůstávají.
convention-reversal-normal-form: V normální formě pro reverzy generuje neterminál v každé derivaci tytéž značky, například 2. až 3. ze 4, nebo nikdy žádnou. Neplatí to pro počáteční neterminál, který není na žádné pravé straně.
convention-middle-reversal: Z n značek je prostřední ta, jejíž pořadí je (n + 1)/2 zaokrouhleno nahoru. Neterminál ji generuje, leží-li v té části slova, která je z něj odvozena.
convention-marks: Gramatika se značkou reverzu ® generuje hodnoty svých slov. Počet těchto značek ve slově smí být nejvýše {marks} a totéž platí pro počet otočení ve výpočtu.
convention-no-pasting: U každé podúlohy musí být uveden výsledek právě této podúlohy. Napíšete-li pod všechny nadpisy až výslednou gramatiku, získáte body jen za poslední podúlohu.

write-sections: Odevzdejte soubor s prostým textem. Nad každou podúlohu napište řádek s jejím označením (například {heading}).
for-steps: "{steps}:"
write-grammar: Pravidla pište ve tvaru `S -> aSb | ε`, každou levou stranu na samostatný řádek; místo ε stačí `eps`. První levá strana je počáteční neterminál. Neterminály začínají velkým písmenem, například `A`, `A'` nebo `X1`.
write-marks: Místo značky ® stačí `@R`.
write-automaton: "Napište řádky `start: p`, `stack: Z`, `final: f` a `accept: final-state` (případně `empty-stack` nebo `both`) a pod ně přechody ve tvaru `d(p, a, Z) = (q, AZ)`; místo ε stačí `eps`."
write-flips-in-automaton: "Otočení zapište jako `Delta(p) = {q}` a nejvyšší počet otočení jako `flips: 1`."
write-derivation: Derivaci zapište jako posloupnost větných forem, `S => aSb => ab`, nebo čísel použitých pravidel, `1 2`.
write-ambiguity: Každou derivaci napište na samostatný řádek jako posloupnost větných forem, `S => aSb => ab`, nebo čísel použitých pravidel, `1 2`. Strom zapište ve tvaru `S(a S(ε) b)`.
write-cyk: Každou buňku zapište ve tvaru `V[2,4] = {A, B}`. Prázdná buňka se píše `{}`.
write-any-derivation: Derivaci zapište jako posloupnost větných forem, `S => AB => Ab => ab`; v každém kroku přepište jeden neterminál.
write-tree: Strom zapište tak, že za každým uzlem uvedete v závorce jeho potomky, například `S(a S(ε) b)`, nebo pište každý uzel na samostatný řádek, odsazený pod jeho rodičem. Místo ε stačí `eps`.
write-membership: "Pro každé slovo napište jeden řádek, například `ab: ano` a `ba: ne`. Polovina bodů připadá na slova z jazyka, polovina na ostatní; za chybný závěr se odečítá tolik, kolik se za správný přičítá."
write-first-follow: Množiny zapište ve tvaru `FIRST(A) = {a, ε}` a `FOLLOW(A) = {b, $}` nebo do tabulky; místo ε stačí `eps`.
write-ll1-table: Pro každé pravidlo v každé buňce napište jeden řádek, například `M[A, a] = A -> aB` nebo `M[A, $] = 3`; prázdné buňky vynechte. Můžete také napsat celou tabulku a buňky oddělit znakem `|`.
write-predictive-parse: Pro každý krok napište řádek se zásobníkem (od vrcholu), vstupem a akcí, například `S $ | a b $ | S -> a S b` a `a S b $ | a b $ | porovnej a`. Zakončete akcí `akceptuj`.
write-decide: "Odpověď na otázku začněte slovem `ano` nebo `ne`. Záporná odpověď se uznává jen tehdy, když ji na dalších řádcích doložíte, například takto: {example}."
write-run: Konfigurace pište jako trojice (stav, nepřečtený vstup, zásobník), například `(p, ab, Z) |- (q, b, AZ)`.
write-run-top-right: Konfigurace pište jako trojice (stav, nepřečtený vstup, zásobník), například `(p, ab, Z) |- (q, b, ZA)`.
write-run-in-a-row: Konfiguraci pište jako zásobník, stav a nepřečtený vstup za sebou, například `Zpab |- ZAqb`.
write-finite-automaton: "Napište řádky `start: p` a `final: q, r` a pod ně přechody ve tvaru `d(p, a) = q`; místo ε stačí `eps`. Nebo napište tabulku se sloupcem pro každý symbol a řádkem pro každý stav, s `->` před počátečním a `*` před koncovým stavem."
write-regex: "Výraz napište na samostatný řádek, například {example}; místo ε stačí `eps`."
write-subset-construction: "Napište řádek se symboly abecedy a pod něj řádek pro každou podmnožinu, například `-> {p,q} | {q} | {}`. Před počáteční podmnožinu dejte `->`, před koncovou `*`."
write-epsilon-closures: "Pro každý stav napište řádek ve tvaru `E(p) = {p, q}`."
write-state-classes: "Třídy zapište ve tvaru `{p, q} {r, s}`. Uvedete-li jednotlivá kola, platí poslední."
write-pair-table: "Pro každou označenou dvojici napište řádek `(p, q): X`, nebo napište tabulku s `X` v označených políčkách a `-` v ostatních."
write-finite-run: Konfigurace zapisujte jako (stav, nepřečtený vstup), například `(p, ab) |- (q, b)`.
write-middle-reversal: Neterminály zapište jako množinu, například `{S, A}`.
write-true-false: "Pro každé tvrzení napište jeden řádek, například `1: platí` a `2: neplatí`."
write-multiple-choice: Napište písmeno zvolené možnosti, například `B`.
write-manual: Pište, jak chcete; odpověď bude číst vyučující.
write-shift-reduce: "Na každý řádek pište jednu operaci: `posuň`, `redukuj A -> ab` (případně `redukuj 3`) nebo `akceptuj`. Před ni můžete uvést zásobník a vstup."
write-flips-in-shift-reduce: Otočení zapište jako `otoč`. V pravidle i na zásobníku stačí místo značky ® psát `@R` a místo oddělovače `||`.
write-evaluate: Napište výsledné slovo.
write-nullable: Nulovatelné neterminály zapište ve tvaru `N_eps = {S, A}`.
write-generating: Normované neterminály zapište ve tvaru `normované = {S, A}`.
write-reachable: Dosažitelné neterminály zapište ve tvaru `dosažitelné = {S, A}`.
write-ordering: "Uspořádání zapište ve tvaru `uspořádání: S < A < B`."
# The beginnings of the lines that a blank answer has for filling in.
typed-generating: normované
typed-reachable: dosažitelné
typed-ordering: uspořádání
typed-in-the-language: v jazyce
typed-yes: ano
typed-no: ne
typed-true: platí
typed-false: neplatí
# The operations of a parser.
typed-shift: posuň
typed-reduce: redukuj
typed-flip: otoč
typed-match: porovnej
typed-accept: akceptuj

result: Výsledek podúlohy {id}
changes: "Gramatika po této úpravě (nová pravidla jsou zvýrazněna, odstraněná přeškrtnuta):"
changes-in-text: "Gramatika po této úpravě, s [+ novými] a [- odstraněnými] pravidly:"
round: "{number}. iterace: {set}"

title-useless-symbols: Odstranění nepoužitelných symbolů
idea-useless-symbols: Nejprve vypustíme symboly, z nichž nelze odvodit žádné slovo, a potom ty, které už nejsou z počátečního neterminálu dosažitelné. Na pořadí záleží, protože první fází se může některý symbol stát nedosažitelným.
title-epsilon-rules: Odstranění ε-pravidel
idea-epsilon-rules: Neterminál je nulovatelný, jestliže z něj lze odvodit ε. Místo abychom jej později přepisovali na ε, přidáme ke každému pravidlu variantu bez něj, a to pro každý výběr nulovatelných symbolů.
title-unit-rules: Odstranění jednoduchých pravidel
idea-unit-rules: Místo používání jednoduchých pravidel A → B převezme každý neterminál ostatní pravidla všech neterminálů, na které se pomocí nich může přepsat.
title-cycles: Odstranění cyklů
idea-cycles: Neterminály, které se jednoduchými pravidly mohou přepsat jeden na druhý, generují stejná slova, takže jeden z nich může zastoupit všechny.
title-fresh-start: Nový počáteční neterminál
idea-fresh-start: Počáteční neterminál se nesmí vyskytovat na žádné pravé straně.
title-left-recursion: Odstranění levé rekurze
idea-left-recursion: Neterminály zpracováváme jeden po druhém. Začíná-li pravá strana některým dřívějším neterminálem, dosadíme za něj jeho aktuální pravé strany. Pravidla A → Aα poté převedeme na pravou rekurzi. Nakonec každá pravá strana začíná terminálem nebo pozdějším neterminálem, takže levá rekurze už nastat nemůže.
title-back-substitution: Terminál na začátek pravé strany
idea-back-substitution: Neterminály uspořádáme tak, aby každá pravá strana začínala terminálem nebo pozdějším neterminálem. Pravé strany posledního neterminálu pak začínají terminály. Postupujeme od posledního k prvnímu a za každý úvodní neterminál dosadíme jeho již hotové pravé strany.
title-wrap-terminals: Nahrazení terminálů
idea-wrap-terminals: Všude, kde normální forma terminál nepřipouští, jej zastoupí nový neterminál.
title-split-rules: Rozdělení dlouhých pravidel
idea-split-rules: Z pravé strany delší než dva symboly ponecháme první symbol a zbytek vygeneruje nový neterminál.
title-left-factoring: Levá faktorizace
idea-left-factoring: Začínají-li pravé strany téhož neterminálu stejně, volbu mezi nimi odložíme. Jejich nejdelší společný prefix zůstane v jediném pravidle a odlišné zbytky vygeneruje nový neterminál.
title-left-corner: Transformace levého rohu
title-reversal-normal-form: Normální forma pro reverzy
idea-reversal-normal-form: "Od počátečního neterminálu dolů rozdělujeme značky každé levé strany mezi symboly jejích pravidel. Neterminál, na který na různých místech připadnou různé značky, dostane pro každý případ kopii: [A,2-3/4] je A, které generuje 2. až 3. značku ze 4."
idea-left-corner: Dosazováním by zde vzniklo příliš mnoho pravidel, proto použijeme polynomiální postup. Každý nový neterminál generuje to, co zbývá z některého neterminálu A poté, co byl rozpoznán jeho nejlevější následník X.

step-generating: Neterminál je normovaný, má-li pravou stranu složenou jen z terminálů a normovaných neterminálů. Množinu počítáme postupně – {rounds}. Dále už nic nepřibude.
step-reachable: Dosažitelný je počáteční neterminál a každý neterminál z pravé strany dosažitelného neterminálu. Množinu počítáme postupně – {rounds}. Dále už nic nepřibude.
step-nullable: Neterminál je nulovatelný, má-li pravou stranu prázdnou nebo složenou jen z nulovatelných neterminálů. Množinu počítáme postupně – {rounds}. Množina nulovatelných neterminálů je tedy {set}.
step-non-generating-removed: Množina nenormovaných neterminálů je tedy {set}, a proto vypustíme {before}.
step-unreachable-removed: Množina nedosažitelných neterminálů je tedy {set}, a proto vypustíme {before}.
step-empty-language: Z počátečního neterminálu nelze odvodit žádné slovo, jazyk je tedy prázdný a nezbude žádné pravidlo.
step-nullable-omitted: Z pravidla {before} dostaneme navíc {after}.
step-epsilon-rules-removed: "Vypustíme ε-pravidla: {before}."
step-new-start: "Počáteční neterminál je nulovatelný, ε tedy patří do jazyka. Toto slovo zachováme pomocí nového počátečního neterminálu {subject}: {after}."
step-fresh-start: "Nový počáteční neterminál {subject} převezme pravidla původního: {after}."
step-epsilon-dropped: Prázdné slovo z jazyka vypadne, což konvence dovolují.
step-unit-closure: "Jednoduchými pravidly se z neterminálu {subject} dostaneme k prvkům množiny {set}. Místo {before} proto přidáme: {after}."
step-cycle-merged: Neterminály {set} tvoří cyklus; všechny je zastoupí {subject}.
step-ordering: Zvolíme uspořádání {order}.
step-substitution: "Pravá strana pravidla {before} začíná neterminálem {subject}, pro který máme {used}. Dosazením dostaneme: {after}."
step-direct-recursion: "Neterminál {subject} je přímo levorekurzivní: {before}. Zavedeme nový neterminál {new}; z každého pravidla A → β vznikne A → β | βA' a z každého A → Aα vznikne A' → α | αA'. Zde tak dostaneme {after}."
step-direct-recursion-with-epsilon: "Neterminál {subject} je přímo levorekurzivní: {before}. Zavedeme nový neterminál {new}; každé pravidlo A → β změníme na A → βA', každé A → Aα na A' → αA' a rekurzi ukončí pravidlo A' → ε. Zde tak dostaneme {after}."
step-nothing-to-do: Žádná pravá strana neterminálu {subject} nezačíná dřívějším neterminálem ani samotným {subject}, jeho pravidla proto zůstávají beze změny.
step-terminal-wrapped: "Nové pravidlo: {after}."
step-prefix-factored: Pravé strany pravidel {before} začínají stejně. Zavedeme nový neterminál {new} a dostaneme {after}.
step-rule-split: Z pravidla {before} dostaneme {after}.

build-expand: "Zásobník obsahuje to, co ještě zbývá odvodit. Neterminál na vrcholu se nahradí některou ze svých pravých stran:"
build-match: "Terminál na vrcholu se musí shodovat s následujícím terminálem na vstupu; oba se pak odeberou:"
build-shift: "Zásobník obsahuje přečtenou část vstupu, zredukovanou do libovolné míry. Posun na něj vloží terminál ze vstupu:"
build-reduce: "Redukce nahradí pravou stranu pravidla na vrcholu jeho levou stranou. Vrchol píšeme vlevo, proto je pravá strana zapsána pozpátku:"
build-accept-start: "Slovo je akceptováno, jakmile nad dnem zbývá jen počáteční neterminál:"
build-read-and-expand: "Z každého pravidla A → aα vznikne přechod, který přečte a, odebere A a vloží α:"
build-push-start: "Počáteční neterminál vložíme nad symbol dna, který při otočení zůstává na místě:"
build-expand-reversed: "Po lichém počtu otočení je automat ve stavu {subject}, v němž se vše odvozuje pozpátku, a proto se pravé strany vkládají v obráceném pořadí:"
build-flip-at-mark: "Značka na vrcholu se odebere a zásobník se otočí:"
build-new-bottom: "Nový počáteční stav vloží původní obsah zásobníku nad nový symbol dna {subject}. Žádný původní přechod jej neodebírá, takže se na vrcholu objeví právě tehdy, když je původní zásobník prázdný:"
build-pop-one-at-a-time: "Přechod {move} provedeme po jednotlivých symbolech. Tam, kde nic neodebírá, odebereme libovolný symbol z vrcholu a zase jej vrátíme:"
build-drain: "Z koncového stavu může automat přejít do nového stavu {subject}, v němž zásobník vyprázdní:"
build-detect-bottom: "Objeví-li se {subject} na vrcholu ve stavu, který může akceptovat, automat tento symbol odebere a přejde do nového závěrečného stavu:"
build-start-triples: "Neterminál [p,X,q] generuje to, co automat přečte, než se ze stavu p dostane do stavu q a odstraní přitom X ze zásobníku. Uvádíme jen neterminály, které se uplatní v některém akceptujícím výpočtu. Počáteční neterminál odpovídá odstranění dna:"
build-move-triples: "Po přechodu {move} je třeba vložené symboly jeden po druhém odstranit, a to přes libovolné stavy, v nichž je to možné:"
build-pop-triple: "Přechod {move} odstraní symbol z vrcholu sám:"
build-idle-move: Přechod {move} se nevyskytuje v žádném akceptujícím výpočtu, a nevznikne z něj proto žádné pravidlo.
build-balanced-pairs: Každý neterminál generuje to, co automat přečte mezi dvěma stavy, zanechá-li přitom zásobník v původní podobě. Takový úsek výpočtu je buď prázdný, nebo končí čtením, nebo končí vložením symbolu, vnitřním úsekem a odebráním téhož symbolu.
build-backward-simulation: Po otočení sledujeme zbytek výpočtu odzadu nad obráceným vstupem, takže se zásobníkem pracujeme v neotočeném pořadí. Otočení je zastoupeno značkou.

solve-reference: Správných odpovědí je mnoho. Tato vychází ze struktury popisu jazyka.
solve-leftmost: "V každém kroku přepíšeme nejlevější neterminál. Pravidlo volíme tak, aby se terminály před ním stále shodovaly se začátkem slova:"
solve-rightmost: "V každém kroku přepíšeme nejpravější neterminál. Pravidlo volíme tak, aby se terminály za ním stále shodovaly s koncem slova:"
solve-ambiguity: "Slovo {word} má dvě různé levé derivace, a tedy i dva derivační stromy:"
solve-cyk: "Buňka V[i,i] obsahuje neterminály, které mají pravidlo pro i-tý terminál slova. U delšího úseku vyzkoušíme všechna rozdělení: A patří do V[i,j], jestliže existuje pravidlo A → BC, kde B patří do V[i,k] a C do V[k+1,j]."
cyk-reason: "{rule} podle {left} a {right}"
cyk-member: Poslední buňka obsahuje počáteční neterminál, slovo tedy do jazyka patří.
cyk-not-member: Poslední buňka neobsahuje počáteční neterminál, slovo tedy do jazyka nepatří.
solve-any-order: Správné je libovolné pořadí kroků. Tato derivace je levá.
solve-tree: "Vyjdeme z počátečního neterminálu a celého slova. Pro každý neterminál najdeme pravidlo, mezi jehož symboly na pravé straně lze příslušný úsek slova rozdělit:"
tree-as-typed: "V závorkovém zápisu: {tree}"
solve-by-a-grammar: "Jazyk L je generován touto gramatikou:"
solve-member: "Slovo {word} do jazyka patří:"
solve-no-member: Slovo {word} do jazyka nepatří.
run: "{run}"
solve-first: "FIRST: procházíme pravidla, dokud se některá množina zvětšuje. Z pravidla A → X Y … získá A terminály, kterými může začínat X; je-li X nulovatelný, pak i ty, kterými může začínat Y, a tak dále. Je-li nulovatelná celá pravá strana, získá také ε."
solve-follow: "FOLLOW: počáteční neterminál dostane {end}. Poté procházíme pravidla stejným způsobem. Neterminál na pravé straně získá terminály, kterými může začínat zbytek pravidla za ním. Je-li tento zbytek nulovatelný, získá také prvky množiny FOLLOW levé strany."
by-the-start: počáteční neterminál
no-more-members: "V další iteraci už nic nepřibude. Výsledné množiny jsou:"
sets-for-the-table: "Tabulka vychází z těchto množin:"
solve-ll1-table: "Pravidlo se volí pro terminály, kterými může začínat jeho pravá strana. Je-li pravá strana nulovatelná, volí se také pro prvky množiny FOLLOW levé strany:"
table-without-conflict: Žádná buňka neobsahuje dvě pravidla, takže následující vstupní symbol vždy určuje, které pravidlo použít. Gramatika je LL(1).
table-with-conflicts: Více než jedno pravidlo je v {cells|buňce|buňkách} {cells}, gramatika tedy není LL(1).
solve-predictive-parse: "Každý řádek ukazuje zásobník (s vrcholem vlevo) a nepřečtený vstup. Pravidlo pro neterminál na vrcholu určuje tabulka:"
solve-yes: Odpověď zní ano.
solve-no: Odpověď zní ne.
unambiguous-as-ll1: "Každé slovo má jedinou levou derivaci, a tedy jediný strom, protože pravidlo je vždy určeno následujícím terminálem:"
unambiguous-from-the-right: "Každé slovo má jedinou pravou derivaci, a tedy jediný strom, protože při čtení zprava je pravidlo vždy určeno následujícím terminálem. Je to vidět, zapíšeme-li všechny pravé strany pozpátku:"
unambiguous-by-a-test: Gramatika je jednoznačná, jak dokazuje mechanický test. Buď analyzátor zdola nahoru, který vidí jeden terminál dopředu, nemá nikdy na výběr, nebo je pravidlo vždy určeno oběma konci a délkou slova.
deterministic-by-reads: "Žádné dva přechody spolu nekolidují. Kde je pro stav a vrchol zásobníku přechodů více, čte každý jiný terminál:"
deterministic-plainly: Žádné dva přechody spolu nekolidují, protože žádný stav nemá dva přechody pro tentýž vrchol zásobníku.
moves-read-apart: Ve stavu {state} s vrcholem zásobníku {top} čtou přechody {words}.
solve-rivals: Kde lze použít přechod {first}, lze použít i přechod {second}.
solve-empty: Počáteční neterminál mezi nimi není, takže z něj nelze odvodit žádné slovo.
solve-not-empty: "Počáteční neterminál mezi nimi je a lze z něj odvodit slovo {word}: {derivation}"
solve-useless: "Množina nepoužitelných neterminálů je {set}. Zbývají tato pravidla:"
solve-finite: Z žádného použitelného neterminálu nelze odvodit tentýž neterminál spolu s něčím jiným než ε, takže délka slov nemůže růst neomezeně.
solve-infinite: "Z použitelného neterminálu {name} lze odvodit tentýž neterminál spolu s něčím jiným než ε: {derivation}. Každým opakováním se slovo prodlouží."
in-model-answer: Vycházíme z výše uvedené odpovědi k podúloze {step}. S jinou správnou odpovědí by výsledek vyšel jinak.
no-solution: K této podúloze není vzorové řešení.
meaning: "{name} {meaning}"
meaning-of-numbered-states: Stavy {states} jen dočítají zbytek bloku po jednotlivých terminálech.
sample-derivation: "Například slovo {word} odvodíme takto: {derivation}"
sample-derivation-with-marks: "Například slovo {word} je hodnotou výsledku této derivace: {derivation}"
sample-run: "Například slovo {word} automat akceptuje tímto výpočtem: {run}"
solve-run: "Každý řádek ukazuje konfiguraci a přechod, kterým z ní výpočet pokračuje:"
solve-from-reference: "Správných odpovědí je mnoho. Lze vyjít z tohoto popisu jazyka:"
solve-second: "Jazyk K akceptuje tento automat:"
solve-without-stack: Konečný automat je zásobníkový automat, který zásobník nepoužívá.
solve-pushdown-product: Nechte běžet automat M akceptující koncovým stavem souběžně s deterministickým automatem pro K. Stavem je dvojice jejich stavů; koncová je, jsou-li koncové oba. Přechod, který nic nečte, druhý stav nemění.
solve-only-in-first: "Slovo {word} patří do L, ale ne do K."
solve-only-in-second: "Slovo {word} patří do K, ale ne do L."
solve-equivalent: "Nechte běžet deterministické automaty pro L a K souběžně. V každé dosažitelné dvojici stavů jsou koncové buď oba, nebo žádný:"
solve-pairs: "Označte každou dvojici koncového a nekoncového stavu. Pak označujte dvojice, které některý symbol převede na označenou dvojici, dokud se něco mění. Značkou je zde nejkratší slovo, které oba stavy rozliší:"
regular-stage-positions: Od výrazu k automatu
regular-method-positions: Očíslujte symboly výrazu zleva. Každý je stavem, do něhož se vstoupí jeho přečtením; počáteční stav je 0. Přechod vede na každou pozici, která může následovat, a pozice, které mohou být poslední, jsou koncové.
regular-stage-from-right-linear: Od gramatiky k automatu
regular-method-from-right-linear: Každý neterminál je stavem. Pravidlo A → aB je přechod z A do B, A → a vede do nového koncového stavu a A → ε činí A koncovým. Z pravidla s více terminály vznikne řetěz přechodů.
regular-stage-from-left-linear: Od levolineární gramatiky k automatu
regular-method-from-left-linear: Každý neterminál je stavem a počáteční neterminál je stavem koncovým. Pravidlo A → Ba je přechod z B do A, A → a je přechod z nového počátečního stavu a A → ε činí A počátečním stavem.
regular-stage-closures: ε-uzávěry
regular-method-closures: Uzávěr stavu obsahuje stav sám a vše, čeho z něj lze dosáhnout jen ε-přechody.
regular-stage-no-epsilon: Odstranění ε-přechodů
regular-method-no-epsilon: Každý stav převezme ostatní přechody svého uzávěru a je koncový, obsahuje-li uzávěr koncový stav.
regular-stage-subsets: Podmnožinová konstrukce
regular-method-subsets: Začněte množinou všech stavů dosažitelných bez čtení. Pro každý symbol zjistěte, kam vedou její prvky, včetně následných ε-přechodů. Každá nová množina dostane řádek a je koncová, obsahuje-li koncový stav.
regular-stage-sink: Zúplnění
regular-method-sink: Každý chybějící přechod vede do nového stavu, který není koncový a nelze ho opustit.
regular-stage-reachable: Odstranění nedosažitelných stavů
regular-method-reachable: Zůstanou jen stavy, do nichž vede nějaké slovo.
regular-stage-useful: Odstranění zbytečných stavů
regular-method-useful: Zůstanou jen stavy na cestě z počátečního do koncového stavu.
regular-stage-rounds: Ekvivalentní stavy
regular-method-rounds: Nejprve oddělte koncové stavy. V každém kole rozdělte třídu, jejíž prvky některý symbol převádí do různých tříd. Když se už nic nedělí, může se každá třída stát jedním stavem, zde pojmenovaným po jejím prvním prvku.
regular-stage-elimination: Eliminace stavů
regular-method-elimination: Přidejte nový počáteční a nový koncový stav s ε-přechody. Pak původní stavy po jednom odstraňujte. Z cesty přes odstraněný stav vznikne hrana ohodnocená vstupní hranou, smyčkou s hvězdičkou a výstupní hranou. Poslední ohodnocení je hledaný výraz.
regular-stage-right-linear: Od automatu ke gramatice
regular-method-right-linear: Každý stav je neterminálem. Přechod z A do B, který čte a, dá pravidlo A → aB a koncový stav A dá A → ε.
regular-stage-left-linear: Od automatu k levolineární gramatice
regular-method-left-linear: Každý stav je neterminálem pro slova, která do něj vedou. Přechod z A do B, který čte a, dá pravidlo B → Aa a počáteční stav A dá A → ε. Počáteční neterminál zastupuje koncové stavy.
regular-stage-strictly-regular: Od automatu ke gramatice regulární v užším smyslu
regular-method-strictly-regular: Přechod z A do B, který čte a, dá pravidlo A → aB, a je-li B koncový, také A → a. Prázdné slovo potřebuje počáteční neterminál, který není na žádné pravé straně.
regular-stage-complement: Doplněk
regular-method-complement: V úplném deterministickém automatu vede každé slovo právě do jednoho stavu, a tak stačí prohodit koncové stavy s ostatními.
regular-stage-reversal: Zrcadlový obraz
regular-method-reversal: Otočte všechny přechody a prohoďte počáteční stavy s koncovými.
regular-stage-star: Iterace
regular-method-star: Nový počáteční stav je kvůli prázdnému slovu koncový. Z něj i z každého koncového stavu vede ε-přechod do původního počátečního stavu.
regular-stage-intersection: Součin automatů
regular-method-intersection: Nechte oba automaty běžet souběžně. Stavem je dvojice jejich stavů; koncová je, jsou-li koncové oba.
regular-stage-union-of-pairs: Součin pro sjednocení
regular-method-union-of-pairs: Oba automaty zúplněte a nechte je běžet souběžně. Dvojice stavů je koncová, je-li koncový aspoň jeden z nich.
regular-stage-difference: Součin pro rozdíl
regular-method-difference: Nechte souběžně běžet úplné deterministické automaty obou jazyků. Dvojice stavů je koncová, je-li koncový jen první z nich.
regular-stage-union: Sjednocení
regular-method-union: Z nového počátečního stavu vedou ε-přechody do počátečních stavů obou automatů.
regular-stage-concatenation: Zřetězení
regular-method-concatenation: Z každého koncového stavu prvního automatu vede ε-přechod do počátečního stavu druhého. Koncové zůstanou jen koncové stavy druhého.
solve-substitution: Pro neterminál {name} máme pravidla {used}. Pravidlo {before} tedy nahradíme pravidly {after}.
solve-is-right: ({label}) platí.
solve-is-wrong: ({label}) neplatí.
no-model-answer: K této podúloze vzorová odpověď není.
middle-is-among-them: Prostřední je {number}. značka, která k nim patří.
solve-shift-reduce: "Analyzátor sestavuje pravou derivaci odzadu. Posouvá terminály, dokud není na vrcholu pravá strana dalšího pravidla, a pak redukuje. Každý řádek ukazuje zásobník (s vrcholem vpravo) před provedením operace:"
solve-shift-reduce-flip: "Analyzátor sestavuje slovo se značkami od obou konců, po obou stranách oddělovače ‖. Otočení vloží ® a obrátí zásobník. Podle pravidel, která generují prostřední značku, se redukuje až nakonec, a to přes oddělovač. Každý řádek ukazuje zásobník před provedením operace:"
solve-evaluate: "Část před první značkou ponecháme; část za ní obrátíme a vyhodnotíme stejným způsobem:"
column-form: Větná forma
column-rule: Podle pravidla
column-node: Uzel
column-part: Jeho úsek slova
column-round: Iterace
column-set: Množina
column-new-members: Nové prvky
column-nonterminal: Neterminál
column-the-rule: Pravidlo
column-first-of-body: FIRST pravé strany
column-lookaheads: Volí se pro
column-action: Akce
column-length: Délka
column-configuration: Konfigurace
column-move: Přechod
column-stack: Zásobník
column-input: Vstup
column-operation: Operace
column-state: Stav
column-reads: Čte
column-pops: Odebírá
column-next-state: Nový stav
column-pushes: Vkládá
column-position: Pozice
column-followers: Může následovat
column-closure: ε-uzávěr
column-classes: Třídy
column-removed: Odstraněný stav
column-edge: Hrana
column-label: Nové ohodnocení
column-statement: Tvrzení
column-verdict: Odpověď

# ==== The ready specs
# A title or another text that reads like one of these in English is translated. {1}, {2} and so on are its formulas.
spec-acceptance: Změna způsobu akceptování
spec-ambiguity: Důkaz nejednoznačnosti gramatiky
spec-automaton-to-grammar: Převod zásobníkového automatu na gramatiku
spec-cnf-then-cyk: Chomského normální forma a algoritmus CYK
spec-cnf: Chomského normální forma
spec-cycles: Odstranění cyklů
spec-cyk: Algoritmus CYK
spec-write-finite-automaton: Sestrojení konečného automatu
spec-write-regex: Zápis regulárního výrazu
spec-regex-to-automaton: Od výrazu k minimálnímu automatu
spec-automaton-to-regex: Od konečného automatu k výrazu
spec-regular-grammars: Regulární gramatiky
spec-subset-construction: Determinizace podmnožinovou konstrukcí
spec-epsilon-moves: ε-uzávěry a ε-přechody
spec-minimisation: Minimalizace pomocí tříd
spec-pair-table: Minimalizace tabulkou dvojic
spec-complement: Doplněk, zrcadlový obraz a iterace
spec-product: Součin a zřetězení
spec-pushdown-product: Průnik zásobníkového automatu s konečným
spec-finite-run: Výpočty konečného automatu
spec-decide-equivalent: Jsou dva automaty ekvivalentní?
spec-decide-deterministic: Je automat deterministický?
spec-decide-empty: Je jazyk prázdný?
spec-decide-finite: Je jazyk konečný?
spec-decide-ll1: Je gramatika LL(1)?
spec-decide-several: Které gramatiky jsou LL(1)?
spec-decide-unambiguous: Je gramatika jednoznačná?
spec-derivations: Levá a pravá derivace
spec-direct-left-recursion: Odstranění přímé levé rekurze
spec-epsilon-rules: Odstranění ε-pravidel
spec-evaluate: Vyhodnocení slova s reverzy
spec-exam-easy: Písemka z transformací gramatik (lehká)
spec-exam-hard: Písemka z transformací gramatik (těžká)
spec-exam-medium: Písemka z transformací gramatik (střední)
spec-extended-automaton: Převod rozšířeného automatu na nerozšířený
spec-final-exam: Písemka z bezkontextových jazyků
spec-final-exam-description: Vyřešte všech pět příkladů. {1} a {2} značí jazyk gramatiky {3} a jazyk automatu {4}.
spec-final-exam-1: Návrh gramatiky
spec-final-exam-2: Derivační stromy
spec-final-exam-4: Syntaktická analýza shora dolů
spec-final-exam-5: Návrh automatu
spec-first-follow: Množiny FIRST a FOLLOW
spec-substitution: Lemma o substituci
spec-middle-reversal: Prostřední reverz
spec-reversal-normal-form: Normální forma pro reverzy
spec-written-exam: Písemná zkouška
spec-written-exam-description: Odpovídejte přímo do zadání. Poznámky nejsou povoleny.
spec-written-exam-1: Teorie
spec-written-exam-4: Zásobníkový automat
spec-written-exam-5: Důkaz
spec-written-exam-regular: Každý regulární jazyk je bezkontextový.
spec-written-exam-reversal: Zrcadlový obraz bezkontextového jazyka je bezkontextový.
spec-written-exam-ll1: Každá LL(1) gramatika bez nepoužitelných symbolů je jednoznačná.
spec-written-exam-with-regular: Průnik bezkontextového jazyka s regulárním je bezkontextový.
spec-written-exam-complement: Doplněk každého bezkontextového jazyka je bezkontextový.
spec-written-exam-subset: Každá podmnožina bezkontextového jazyka je bezkontextová.
spec-written-exam-deterministic: Ke každému bezkontextovému jazyku existuje deterministický zásobníkový automat.
spec-written-exam-cnf: Každá gramatika v Chomského normální formě je jednoznačná.
spec-written-exam-question: Který z těchto jazyků není bezkontextový?
spec-written-exam-proof: Dokažte, že sjednocení dvou bezkontextových jazyků je bezkontextový jazyk.
spec-written-exam-model: Vezměme gramatiky s počátečními neterminály {1} a {2} a přejmenujme jejich neterminály tak, aby neměly žádný společný. Sjednoťme jejich pravidla a přidejme nový počáteční neterminál s pravidly {3}. Slovo kteréhokoli z obou jazyků odvodíme jedním z těchto pravidel a dál jako dříve. Naopak po prvním kroku se vyskytují jen neterminály jedné gramatiky, takže slovo patří do jejího jazyka.
spec-written-exam-construction: Konstrukce je správná
spec-written-exam-forwards: Každé slovo sjednocení lze odvodit
spec-written-exam-backwards: Žádné jiné slovo odvodit nelze
spec-written-exam-shared: Gramatiky mohou mít společné neterminály
spec-gnf-from-cnf: Převod do Greibachové normální formy přes Chomského normální formu
spec-gnf: Greibachové normální forma
spec-grammar-to-automaton: Převod gramatiky na zásobníkový automat
spec-homework: Vlastní gramatika bez levé rekurze
spec-left-factoring: Levá faktorizace
spec-left-recursion: Odstranění nepřímé levé rekurze
spec-ll1-table: LL(1) tabulka a její konflikty
spec-make-ll1: Převod na LL(1) gramatiku
spec-membership: Která slova patří do jazyka?
spec-predictive-parse: Prediktivní analýza
spec-run: Akceptující výpočet
spec-shift-reduce-flip: Analýza „posuň, redukuj, otoč“
spec-shift-reduce: Analýza „posuň, redukuj“
spec-starter: Odstranění ε-pravidel a levé rekurze
spec-tree: Derivace a její strom
spec-unit-rules: Odstranění jednoduchých pravidel
spec-useless-symbols: Odstranění nepoužitelných symbolů
spec-write-automaton: Návrh zásobníkového automatu pro daný jazyk
spec-write-deterministic-automaton: Návrh deterministického zásobníkového automatu pro daný jazyk
spec-write-grammar: Návrh gramatiky pro daný jazyk
spec-write-ll1-grammar: Návrh LL(1) gramatiky pro daný jazyk
spec-write-reversal-grammar: Návrh gramatiky s reverzy pro daný jazyk
spec-write-unambiguous-grammar: Návrh jednoznačné gramatiky pro daný jazyk

# ==== The bank
# A set follows "let L =". All that begins with a small letter follows the name of a nonterminal or a state.
bank-matched-s: přidává na každou stranu jeden blok, takže se oba opakují stejněkrát
bank-matched-state-s: zatím nic nepřečetl a akceptuje prázdné slovo
bank-matched-state-p: čte bloky {1} a za každý vloží jedno A
bank-matched-state-q: za každý blok {1} odebere jedno A
bank-matched-state-f: je dosažen, když už nezbývá žádné A
bank-centred-s: přidává na každou stranu jeden blok a nakonec mezi ně vloží {1}
bank-centred-state-q: už přečetl {1} a za každý blok {2} odebere jedno A
bank-at-least-as-many-s: generuje {1} bloků {2}, které nemají protějšek
bank-at-least-as-many-a: generuje {1}, kde {2}
bank-at-least-as-many-state-q: za každý blok {1} odebere jedno A; pokud žádné nezbývá, výpočet se zasekne
bank-fewer-s: generuje {1} bloků {2}, které nemají protějšek, a to alespoň jeden
bank-fewer-state-f: už přečetl o jeden blok {1} více, než bylo symbolů A, a čte případné další
bank-free-middle-s: přidává na každou stranu jeden vnější blok
bank-free-middle-state-t: čte bloky {1} v případě, že {2}
bank-free-middle-state-r: čte bloky {1} a zásobník nemění
bank-marked-palindromes-set: "{1}, kde {2} je zrcadlový obraz slova {3}"
bank-marked-palindromes-s: generuje okraje slova
bank-marked-palindromes-a: generuje {1} od okrajů ke středu
bank-marked-palindromes-state-s: čte úvodní {1}
bank-marked-palindromes-state-p: vkládá {1} na zásobník, přičemž A zastupuje {2} a B zastupuje {3}
bank-marked-palindromes-state-q: už přečetl {1} a porovnává vstup se zásobníkem, který vydává {2} pozpátku
bank-marked-palindromes-state-f: už přečetl závěrečné {1}
bank-framed-palindromes-a: generuje palindromy od okrajů ke středu
bank-framed-palindromes-state-p: vkládá na zásobník první polovinu, přičemž A zastupuje {1} a B zastupuje {2}, a uhodne střed, kterým může být i písmeno
bank-framed-palindromes-state-q: porovnává druhou polovinu se zásobníkem
bank-two-pairs-s: řadí za sebe dvě nezávislé části
bank-two-pairs-state-q: za každé {1} odebere jedno A
bank-two-pairs-state-r: začíná znovu a za každý blok {1} vloží jedno B
bank-two-pairs-state-t: za každé {1} odebere jedno B
bank-two-pairs-state-f: je dosažen, když už nezbývá žádné B
bank-nested-pairs-s: generuje vnější dvojice a poté první {1}
bank-nested-pairs-state-r: za každé {1} vloží jedno B
bank-nested-pairs-state-q: za každé {1} odebere jedno B a poté za každý blok {2} jedno A
bank-nested-pairs-state-f: je dosažen, když zbývá už jen dno
bank-sum-s: páruje každý blok {1} s jedním z posledních {2} bloků {3}
bank-sum-state-r: za každý blok {1} vloží další A
bank-sum-in-the-middle-s: dělí slovo za prvními {1} bloky {2}
bank-sum-in-the-middle-state-t: už spároval všechny bloky {1} a akceptuje v případě, že {2}
bank-sum-in-the-middle-state-r: za každý další blok {1} vloží jedno B
bank-sum-in-the-middle-state-k: za každý blok {1} odebere jedno B
bank-between-why-unambiguous: Slovo určuje hodnoty {1} a {2}. Počet použití rekurzivního pravidla pro {3} musí být v jeho derivaci právě {4} a počet použití rekurzivního pravidla pro {5} právě {6}. Pravidlo pro {7} nemůže následovat po pravidle pro {8}, takže derivace je jediná.
bank-between-s: přiřazuje bloku {1} jeden protějšek
bank-between-a: přiřazuje každému dalšímu bloku {1} dva protějšky
bank-between-state-p: za každý blok {1} nedeterministicky vloží jedno, nebo dvě A
bank-balanced-set: "{1}, kde {2} je množina správně uzávorkovaných slov s levou závorkou {3} a pravou závorkou {4}, přičemž ε do {5} patří"
bank-balanced-a: "generuje {1}: první závorku, její obsah, párovou závorku a zbytek"
bank-balanced-state-p: má na zásobníku jedno A za každou dosud neuzavřenou závorku
bank-odd-with-centre-s: generuje začátek slova
bank-odd-with-centre-a: přidává na každou stranu jedno písmeno a nakonec mezi ně vloží {1}
bank-odd-with-centre-b: generuje jedno libovolné písmeno
bank-odd-with-centre-state-p: za každé písmeno slova {1} vloží jedno A a uhodne, kde začíná {2}
bank-odd-with-centre-state-q: za každé písmeno slova {1} odebere jedno A
bank-unequal-s: volí mezi případy {1} a {2}
bank-unequal-a: přidává alespoň jeden blok vlevo
bank-unequal-b: přidává alespoň jeden blok vpravo
bank-unequal-state-g: uhodne, že slovo končí, zatímco ještě zbývá nějaké A
bank-equal-counts-set: "{1}, kde {2} značí počet písmen {3} ve slově {4}"
bank-equal-counts-x: generuje slova se stejným počtem obou písmen
bank-equal-counts-a: generuje slova, která mají o jedno {1} více, přičemž žádný jejich kratší prefix tuto vlastnost nemá
bank-equal-counts-b: dělá totéž pro {1}
bank-equal-counts-state-p: "udržuje na zásobníku přebytek: jedno A za každé dosud nespárované {1}, nebo jedno B za každé dosud nespárované {2}"
bank-equal-counts-state-f: už přečetl závěrečné {1} a nezbyl žádný přebytek
bank-more-of-one-m: vkládá přebývající písmena {1} mezi vyvážené části
bank-more-of-one-state-f: už přečetl závěrečné {1} a zbyl přebytek písmen {2}
bank-either-pair-s: volí, která rovnost platí
bank-either-pair-c: generuje libovolný počet bloků {1}
bank-either-pair-state-s: uhodne, která rovnost platí
bank-either-pair-state-p: v případě {1} čte bloky {2} a za každý vloží jedno A
bank-either-pair-state-g: čte libovolný počet bloků {1}
bank-either-pair-state-t: v případě {1} čte libovolný počet bloků {2}
bank-either-pair-state-r: za každý blok {1} vloží jedno B
bank-not-palindromes-a: přidává na obě strany stejná písmena až po první dvojici, která se liší
bank-not-palindromes-b: generuje libovolné slovo
bank-not-palindromes-state-p: počítá písmena a uhodne jedno, které se liší od svého zrcadlového protějšku
bank-not-palindromes-state-r: si pamatuje, že šlo o {1}, a uhodne zrcadlový protějšek
bank-not-palindromes-state-t: si pamatuje, že šlo o {1}, a dělá totéž
bank-not-palindromes-state-q: ověřuje, že následuje tolik písmen, kolik jich bylo napočítáno
bank-prefix-expressions-set: "{1}, kde {2} je množina výrazů; výrazem je buď {3}, nebo {4} následované dvěma výrazy, nebo {5} následované třemi výrazy"
bank-prefix-expressions-s: přidává závěrečné slovo
bank-prefix-expressions-e: generuje výrazy
bank-prefix-expressions-state-s: očekává jeden výraz
bank-prefix-expressions-state-p: má na zásobníku jedno A za každý výraz, který má ještě následovat
bank-copy-a: generuje {1}, poté {2} a značku a nakonec {3} pozpátku, což značka obrátí zpět
bank-copy-swapped-set: "{1}, kde {2} navzájem zaměňuje znaky {3}, {4}"
bank-crossed-s: páruje každý blok {1} s jedním {2} na opačném konci
bank-crossed-a: páruje každý blok {1} s jedním {2}, takže dvojice jsou do sebe vnořené, dokud značka neobrátí to, co za ní následuje
bank-sum-in-front-s: páruje každý z prvních {1} bloků {2} s jedním blokem {3}
bank-more-state-s: čte první blok {1}, který musí zůstat bez protějšku
bank-more-state-p: za každý další vloží jedno A
bank-more-state-q: už přečetl {1} a za každý blok {2} odebere jedno A; pokud žádné nezbývá, výpočet se zasekne
bank-fewer-in-front-s: přidává za spárovanou část alespoň jeden další blok {1}
bank-fewer-in-front-b: generuje zbývající bloky {1}; stojí až na konci, protože jen tam je analyzátor dokáže odlišit od ostatních
bank-at-most-half-s: přidává přebytek za spárovanou část
bank-at-most-half-state-p: za každý blok {1} vloží dvě A
bank-at-most-half-state-f: čte případné další bloky {1}
bank-between-in-front-state-q: už přečetl {1} a za každý blok {2} odebere jedno A, případně uhodne, že má odebrat dvě
bank-between-in-front-state-r: odebere druhé A
bank-regular-begins-with: "všechna slova, která začínají na {1}"
bank-regular-does-not-begin-with: "všechna slova, která nezačínají na {1}"
bank-regular-letter-from-the-start: "všechna slova, která mají na pozici {1} symbol {2}"
bank-regular-ends-with: "všechna slova, která končí na {1}"
bank-regular-does-not-end-with: "všechna slova, která nekončí na {1}"
bank-regular-ends-with-long: "všechna slova, která mají příponu {1}"
bank-regular-ends-with-either: "všechna slova, která končí na {1} nebo na {2}"
bank-regular-letter-from-the-end: "všechna slova, která mají na pozici {1} od konce symbol {2}"
bank-regular-has-factor: "všechna slova, která obsahují podslovo {1}"
bank-regular-has-long-factor: "všechna slova, v nichž se vyskytuje podslovo {1}"
bank-regular-lacks-factor: "všechna slova, která neobsahují podslovo {1}"
bank-regular-factor-twice: "všechna slova, která obsahují aspoň dva nepřekrývající se výskyty podslova {1}"
bank-regular-factors-in-order: "všechna slova, která obsahují podslovo {1} a někde za jeho koncem podslovo {2}"
bank-regular-either-factor: "všechna slova, která obsahují aspoň jedno z podslov {1} a {2}"
bank-regular-both-factors: "všechna slova, která obsahují obě podslova {1} a {2}, třeba i překrývající se"
bank-regular-one-factor-only: "všechna slova, která obsahují podslovo {1}, ale ne podslovo {2}"
bank-regular-exact-count: "všechna slova, v nichž je počet symbolů {1} právě {2}"
bank-regular-least-count: "všechna slova, v nichž je počet symbolů {1} aspoň {2}"
bank-regular-greatest-count: "všechna slova, v nichž je počet symbolů {1} nejvýše {2}"
bank-regular-count-is-multiple: "všechna slova, v nichž je počet symbolů {1} dělitelný číslem {2}"
bank-regular-count-has-remainder: "všechna slova, v nichž počet symbolů {1} dává zbytek {2} po dělení číslem {3}"
bank-regular-length-has-remainder: "všechna slova, jejichž délka dává zbytek {1} po dělení číslem {2}"
bank-regular-numeral-is-multiple: "všechny binární zápisy čísel dělitelných číslem {1}, přičemž úvodní nuly jsou povoleny a ε značí nulu"
bank-regular-numeral-has-remainder: "všechny binární zápisy čísel, která dávají zbytek {1} po dělení číslem {2}, přičemž úvodní nuly jsou povoleny"
bank-regular-begins-and-ends: "všechna slova, která začínají na {1} a končí na {2}"
bank-regular-begins-and-has: "všechna slova, která začínají na {1} a obsahují podslovo {2}"
bank-regular-begins-and-lacks: "všechna slova, která začínají na {1} a neobsahují podslovo {2}"
bank-regular-begins-or-ends: "všechna slova, která začínají na {1} nebo končí na {2}, případně obojí"
bank-regular-even-and-ends: "všechna slova, která mají sudý počet symbolů {1} a končí na {2}"
bank-regular-odd-and-has: "všechna slova, která mají lichý počet symbolů {1} a obsahují podslovo {2}"
bank-regular-even-length-and-lacks: "všechna slova sudé délky, která neobsahují podslovo {1}"
bank-regular-odd-length-and-multiple: "všechna slova liché délky, v nichž je počet symbolů {1} dělitelný číslem {2}"
bank-regular-state: "zastupuje {1} a všechny začátky, které potřebují stejné pokračování"
bank-regular-idea-prefixes: Stavy počítají první symboly, dokud o slově není definitivně rozhodnuto.
bank-regular-idea-suffixes: Stav si pamatuje tolik posledních symbolů, kolik se ještě může stát požadovaným koncem.
bank-regular-idea-factors: Stav si pamatuje, co už bylo nalezeno a jak velkou část dalšího výskytu tvoří poslední symboly.
bank-regular-idea-counts: Stav si pamatuje počet, dokud na něm ještě záleží.
bank-regular-idea-remainders: Stav si pamatuje jen zbytek, který počet dává.
bank-regular-idea-numerals: Stav si pamatuje zbytek dosud přečteného čísla. Další číslice toto číslo zdvojnásobí a přičte se k němu.
bank-regular-idea-combinations: Stav si pamatuje, jak je na tom každá z obou podmínek. Dvojice, které potřebují stejné pokračování, jsou sloučeny.

# ==== The student's page
page-welcome: Každý student má vlastní úlohu. Otevřete ji zadáním svého ID.
page-private: Stránka funguje i bez připojení a nic nikam neodesílá.
page-your-id: Vaše ID
page-start: Začít
page-unknown-id: Pro ID „{id}“ žádná úloha neexistuje. Napište je přesně tak, jak je uvedeno v zadání, nebo se obraťte na vyučujícího.
page-id: "ID: {id}"
page-change-id: Nejste to vy?
page-empty-id: Nejprve zadejte své ID.
page-stays-behind: Vaše práce zůstává v tomto prohlížeči, kde ji může otevřít kdokoli po vás. Na sdíleném počítači ji před odchodem odstraňte.
page-shared-computer: Jste na sdíleném počítači?
page-remove-work: Odstranit mou práci z tohoto prohlížeče
page-before-leaving: Práce na tomto zadání je uložena v prohlížeči, kde ji může otevřít kdokoli po vás. Po odstranění zůstane jen v uloženém souboru.
page-save-and-remove: Uložit answer.txt a odstranit
page-only-remove: Odstranit bez uložení
page-keep-work: Ponechat zde
page-work-removed: Práce byla z tohoto prohlížeče odstraněna. Uložený soubor answer.txt zůstává ve stažených souborech.
page-given: Co je zadáno
page-your-answer-to: Vaše odpověď k podúloze {step}
page-conventions: Konvence
page-how-to-write: Jak zapsat odpověď
page-your-answer: vaše odpověď
page-type-here: Sem napište odpověď
page-symbols: Symboly
page-insert: Vložit {symbol}
page-add-header: Přidat úvodní řádky automatu
page-add-sets: Přidat řádky k vyplnění
page-undo: Vrátit zpět
page-yes: ano
page-no: ne
page-word: Slovo
page-in-the-language: Patří do jazyka?
page-cell-of-row: "{column}, řádek {row}"
page-grid-or-text: Tabulka a text pod ní představují tutéž odpověď. Použijte, co vám vyhovuje.
page-grid-cannot-show: Řádek {line} textu nelze v tabulce zobrazit. Součástí vaší odpovědi přesto je.
page-read-as: Přečteno jako
page-nothing-read: Zde uvidíte, jak byla vaše odpověď přečtena.
page-not-readable: Toto zatím nelze přečíst.
page-passed-over: Tento řádek se nepovažuje za součást odpovědi.
page-line: Řádek {line}
page-heading-here: Tento řádek je nadpisem podúlohy {step}, takže vše za ním se počítá k ní. Smažte jej, nebo před něj napište //.
page-heading-elsewhere: Nadpis v odpovědi k podúloze {step} přidává řádky do této podúlohy.
page-before: "Původně:"
page-keep-reading: Ano, zapsat to tak
page-read-otherwise: Ne, zapsat to {other}
page-check: Zkontrolovat
page-check-key: Ctrl+Enter
page-checking: Probíhá kontrola…
page-cancel: Zrušit
page-cancelled: Kontrola byla zrušena.
page-changed: Od poslední kontroly změněno.
page-from-last-check: "Z poslední kontroly:"
page-lacks-evidence: chybí zdůvodnění
page-give-evidence: Odpověď „ne“ dostane body jen se zdůvodněním. Doplňte to, které požaduje zadání.
page-not-checked: Nezkontrolováno.
page-readable-steps: "Podúlohy, které lze přečíst bez domýšlení: {readable}/{count}. O správnosti to nic nevypovídá."
page-crashed: Kontrola neočekávaně skončila ({cause}). O vaší odpovědi to nic nevypovídá a váš text zůstal zachován.
page-too-much-work: Tato operace je náročnější, než stránka dovoluje.
page-faulty-exercise: Tuto úlohu nelze v její současné podobě použít. Dejte prosím vědět vyučujícímu.
page-not-kept: Tento prohlížeč stránce nedovoluje uchovat vaši práci. Než odejdete, uložte si ji do souboru.
page-try-it: Vyzkoušet na slovech
page-words-to-try: Jedno slovo na řádek (eps místo ε)
page-too-many-words: Zkouší se jen prvních {limit} slov.
page-word-too-long: Délka slova zde smí být nejvýše {limit}.
page-nothing-to-try: Slova půjde zkoušet, jakmile bude možné odpověď přečíst.
page-try-witness: Vyzkoušet slovo {word} ve vaší odpovědi
page-is-accepted: Slovo {word} je akceptováno
page-is-rejected: Slovo {word} je zamítnuto
page-back: Zpět
page-next: Další
page-position: Pozice v derivaci nebo výpočtu
page-frame: Krok {frame}/{last}
page-form: Větná forma
page-tree: Dosavadní derivační strom
page-state: Stav
page-input: Vstup
page-stack: Zásobník (od vrcholu)
page-hand-in: Odevzdání
page-hand-in-advice: Tato stránka sama nic neodevzdává. Odpověď si uložte a soubor odevzdejte podle pokynů vyučujícího.
page-files: Soubory
page-files-advice: Uložte si kopii odpovědi nebo otevřete textový soubor či soubor programu JFLAP.
page-save: Uložit answer.txt
page-save-anyway: Přesto uložit
page-saved: Soubor answer.txt najdete mezi staženými soubory.
page-copy: Zkopírovat odpověď
page-copy-anyway: Přesto zkopírovat
page-copied: Odpověď je ve schránce.
page-copy-by-hand: Prohlížeč této stránce nedovoluje přístup ke schránce. Zkopírujte tento text ručně.
page-still-reading: "Odpověď se ještě zpracovává. "
page-before-handing-in: "Nejprve věnujte pozornost tomuto:"
page-step-empty: U podúlohy {step} chybí odpověď.
page-step-unreadable: Podúlohu {step} nelze přečíst.
page-step-in-doubt: Podúlohu {step} lze číst dvěma způsoby. Upřesněte u ní, který máte na mysli.
page-step-passed-over: Podúloha {step} obsahuje řádky, které se nepovažují za součást odpovědi.
page-open: Otevřít soubor
page-opened: Obsah souboru {file} byl vložen do {steps}.
page-would-replace: "Soubor {file} by přepsal váš text v {steps}. "
page-replace: Přepsat
page-close: Zavřít tuto zprávu
page-opened-nothing: Soubor {file} neobsahuje žádnou odpověď, nic se tedy nezměnilo.
page-not-opened: Soubor {file} se nepodařilo otevřít. {cause}
page-file-fits-no-step: Žádná podúloha nepožaduje odpověď toho druhu, jaký tento soubor obsahuje.
page-best-score: "Váš nejlepší výsledek: {percent} %."
page-finish: Dokončit
page-finish-warning: Odpověď se ještě jednou zkontroluje a pokus se ukončí. Počítá se váš nejlepší výsledek a změnit ho může jen nový pokus.
page-finish-now: Ukončit pokus
page-course-closed: Tento pokus je uzavřen, do kurzu se proto už nic nezaznamená.
page-course-missing: Stránka nenašla kurz, výsledek se proto nezaznamenává. Otevřete ji přímo z kurzu.
page-course-refused: Vaši práci a výsledek se nepodařilo do kurzu uložit. Za chvíli spusťte kontrolu znovu a uložte si kopii do souboru.
page-course-too-long: Vaše odpověď je pro uložení do kurzu příliš dlouhá, poslední změny proto zůstávají jen v tomto prohlížeči. Váš výsledek je zaznamenán.
page-course-one-tab: Tento prohlížeč pro stránku nic neukládá, pracujte proto jen na jedné kartě. Další by vaši práci v kurzu přepsala.
page-course-preview: Toto je náhled, do kurzu se proto nic nezaznamená. Váš text zůstane v tomto prohlížeči pro váš pokus.
page-course-paused: Stránka zůstala dlouho otevřená, a proto přestala ukládat do kurzu. Pokud jste mezitím pracovali na jiném zařízení, otevřete ji z kurzu znovu.
page-course-resume: Znovu ukládat odsud
page-course-held: Do kurzu se zaznamenají jen dosavadní body. Vyučující tuto odpověď uvidí, jen pokud si odpovědi stáhne. Proto ji pokud možno opravte, nebo dejte vyučujícímu vědět.
page-course-answer-not-sent: Vaše odpověď je příliš dlouhá, než aby se přes kurz dostala k vyučujícímu. Výsledek je zaznamenán; odpověď navíc uložte do souboru a ten odevzdejte.
page-course-welcome: Každý student má vlastní úlohu a kurz stránce nesdělil, která je vaše. Zadejte své ID nebo e-mail, který máte v kurzu.
page-your-id-or-email: Vaše ID nebo e-mail
page-course-go-on: Pokračovat v rozpracované úloze
page-course-lacks-work: Kurz nemá celou tuto práci. Nejprve ji uložte do souboru, jinak se ztratí.
page-course-left: Co kurz zaznamenal, v něm zůstává. Odhlaste se také z kurzu.
page-practice-title: Procvičování gramatik a automatů
page-practice-advice: Vyberte si téma a dostanete novou úlohu s nápovědami a vzorovým řešením.
page-topics: Témata
page-locale: Jazyk
page-unknown-topic: Téma „{name}“ na této stránce není.
page-damaged-link: Tento odkaz je poškozený nebo patří k jiné stránce, a proto nemůže otevřít zamýšlenou úlohu.
page-subject-grammars: Bezkontextové gramatiky
page-subject-regular: Regulární jazyky
page-subject-forms: Normální formy
page-subject-parsing: Syntaktická analýza
page-subject-reversals: Reverzy
page-difficulty: Obtížnost
page-easy: Lehká
page-medium: Střední
page-hard: Těžká
page-kind-writing: Popis jazyka
page-kind-transforming: Transformace gramatik
page-kind-converting: Konstrukce
page-kind-automata: Zásobníkové automaty
page-kind-parsing: Derivace a syntaktická analýza
page-kind-deciding: Rozhodování vlastností
page-kind-exams: Písemky
page-solved: "vyřešeno: {count}"
page-is-solved: Vyřešeno
page-is-revealed: Řešení zobrazeno, nepočítá se
page-counted: Tato úloha se počítá jako vyřešená.
page-not-counted: Je to správně, ale jako vyřešená se úloha nepočítá, protože jste viděli řešení. Nová úloha se počítat bude.
page-number: č. {number}
page-copy-link: Zkopírovat odkaz
page-link-copied: Odkaz na tuto úlohu je ve schránce.
page-new-exercise: Nová úloha
page-hint: Nápověda
page-hints-need-an-answer: Nápovědy se vztahují k vaší odpovědi, proto se nejprve pokuste nějakou napsat. Případně si přečtěte vzorové řešení a pak zkuste novou úlohu.
page-no-more-hints: K této odpovědi už další nápověda není, můžete se ale podívat na vzorové řešení.
page-show-solution: Zobrazit řešení
page-solution-comes-last: Řešení přijde na řadu po poslední nápovědě.
page-solution-forfeits: Jakmile řešení uvidíte, nebude se tato úloha počítat jako vyřešená.
page-show-it: Přesto zobrazit
page-solution: Vzorové řešení
page-workbench: Dílna
page-workbench-advice: Napište nebo otevřete libovolnou gramatiku či zásobníkový automat. Můžete zjišťovat jejich vlastnosti, zkoušet slova, provádět převody krok za krokem nebo je mezi sebou porovnávat.
page-grammar-or-automaton: gramatika nebo automat
page-properties: Vlastnosti
page-open-question: nerozhodnuto
page-no-two-trees: Žádné slovo do délky {length} nemá dva stromy; není to však důkaz.
page-working: Probíhá zpracování…
page-compare: Porovnat A a B
page-equal: A a B popisují stejný jazyk. Je to dokázáno.
page-equal-so-far: A a B se shodují na všech slovech do délky {length}. Není to však důkaz.
page-only-in-first: "Jazyky se liší: slovo {word} patří do A, ale ne do B."
page-only-in-second: "Jazyky se liší: slovo {word} patří do B, ale ne do A."
page-try-word-in: Vyzkoušet slovo {word} v {name}
page-proof: Důkaz
page-convert-to: "Převést A na:"
page-convert: Zobrazit postup
page-take-result: Vložit výsledek do B
page-result-would-replace: Výsledek by přepsal váš text v B.
page-result-taken: Výsledek byl vložen do B.
page-bring-back: Vrátit původní text
page-editor-empty: Pole {name} je prázdné.
page-editor-unreadable: Obsah pole {name} nelze přečíst.
page-form-reduced: Bez nepoužitelných symbolů
page-form-no-epsilon: Bez ε-pravidel
page-form-no-unit: Bez jednoduchých pravidel
page-form-no-cycles: Bez cyklů
page-form-proper: Vlastní gramatika
page-form-no-left-recursion: Bez levé rekurze
page-form-no-direct-left-recursion: Bez přímé levé rekurze
page-form-cnf: Chomského normální forma
page-form-weak-gnf: Slabá Greibachové normální forma
page-form-gnf: Greibachové normální forma
page-form-right-linear: Pravolineární
page-form-left-factored: Zleva faktorizovaná
page-form-ll1: LL(1)
page-form-unambiguous: Jednoznačná
page-form-deterministic: Deterministický
page-form-ordinary: Nerozšířený automat
page-form-top-down: Analyzátor shora dolů
page-form-bottom-up: Analyzátor zdola nahoru
page-form-final-state: Akceptování koncovým stavem
page-form-empty-stack: Akceptování prázdným zásobníkem
page-form-both: Akceptování oběma způsoby zároveň
page-form-grammar: Gramatika (z automatu)
page-form-reversal-normal-form: Normální forma pro reverzy
page-form-pda-top-down: Automat (shora dolů)
page-form-pda-bottom-up: Automat (zdola nahoru)
page-form-pda-from-gnf: Automat (přes GNF)
page-form-flip-pda: Automat s otáčením zásobníku
page-form-first-follow: Množiny FIRST a FOLLOW
page-form-ll1-table: LL(1) tabulka
page-form-left-linear: Levolineární
page-form-strictly-regular: Regulární v užším smyslu
page-form-no-epsilon-moves: Bez ε-přechodů
page-form-total: Úplný
page-form-minimal: Minimální
page-form-finite-automaton: Konečný automat
page-form-regex: Regulární výraz
page-form-complement: Doplněk
page-form-reversal: Zrcadlový obraz
page-form-star: Iterace

# ==== Reports
# Lists, and text that is passed on
untranslated: "{text}"
and-more: a {count} {count|další|další|dalších}
line-range: "{first}–{last}"
the-empty-word: ε
long-word: "{text:120} ({count} {count|terminál|terminály|terminálů})"
and-more-lines: a {count} {count|další řádek|další řádky|dalších řádků}

# Limits
grammar-limit-rules: počet pravidel je {count}, limit je {limit}
grammar-limit-nonterminals: počet neterminálů je {count}, limit je {limit}
grammar-limit-rule-length: počet symbolů v tomto pravidle je {count}, limit je {limit}
grammar-limit-size: počet symbolů na pravých stranách je {count}, limit je {limit}
grammar-limit-terminals: počet terminálů je {count}, limit je {limit}
grammar-limit-name-length: název jednoho ze symbolů má {count} {count|bajt|bajty|bajtů}, limit je {limit}
automaton-limit-moves: automat má {count} {count|přechod|přechody|přechodů}, limit je {limit}
automaton-limit-move-length: automat má v jednom přechodu {count} {count|symbol|symboly|symbolů}, limit je {limit}
automaton-limit-size: automat má v přechodech celkem {count} {count|symbol|symboly|symbolů}, limit je {limit}
automaton-limit-states: automat má {count} {count|stav|stavy|stavů}, limit je {limit}
automaton-limit-stack-symbols: automat má {count} {count|zásobníkový symbol|zásobníkové symboly|zásobníkových symbolů}, limit je {limit}
automaton-limit-terminals: automat má {count} {count|terminál|terminály|terminálů}, limit je {limit}
automaton-limit-flips: automat má {count} otočení, limit je {limit}
automaton-limit-name-length: jeden z názvů v automatu má {count} {count|bajt|bajty|bajtů}, limit je {limit}
automaton-too-large: automat je pro převod na gramatiku příliš velký
too-many-ways-to-flip: automat má příliš mnoho možností, jak otočit zásobník
too-many-quoted-symbols: symbolů v uvozovkách je příliš mnoho
range-too-large: tento zápis zastupuje více přechodů, než dovoluje limit ({limit})
too-much-working: pravidla včetně mezivýsledků překračují limit počtu symbolů ({limit})
too-large-for-sets: gramatika má více symbolů, než dovoluje limit pro určení množin FIRST a FOLLOW ({limit})
too-many-lines: soubor má více řádků, než dovoluje limit ({limit})
too-many-rules: pravidel je více, než dovoluje limit ({limit})
too-many-moves: přechodů je více, než dovoluje limit ({limit})
too-many-states: stavů je více, než dovoluje limit ({limit})

# Files
file-pdf: soubor PDF
file-rtf: dokument Wordu nebo formátovaný text (RTF)
file-office: soubor Wordu nebo Excelu
file-zip: dokument Wordu, tabulkový sešit nebo archiv ZIP
file-png: obrázek PNG
file-jpeg: obrázek JPEG
file-gif: obrázek GIF
file-tiff: obrázek TIFF
file-webp: obrázek WebP
file-heic: obrázek HEIC
file-gzip: archiv gzip
file-rar: archiv RAR
file-binary: binární soubor
file-7zip: archiv 7-Zip
not-text: toto je {kind}, nikoli text. Přepište nebo zkopírujte obsah do souboru s prostým textem (.txt) a použijte ten
double-byte-code-page: Soubor není v kódování UTF-8; šipky a řecká písmena byly přečteny v kódování Windows-{page}, ostatní znaky přečteny nebyly.
code-page: Soubor není v kódování UTF-8; byl přečten v kódování Windows-{page}.
file-too-large: velikost souboru překračuje limit {limit} MiB
other-encoding: Soubor není v kódování UTF-8; byl přečten v kódování {name}.
stray-bytes: Soubor je v kódování UTF-8 až na několik bajtů, které byly přečteny v kódování Latin-1.
html-too-nested: tato stránka má prvky vnořené do hloubky větší než {limit}, nebo příliš mnoho neuzavřených prvků. Zkopírujte její text do souboru s prostým textem (.txt) a použijte ten
garbled-encoding: Soubor obsahoval text v UTF-8 poškozený převodem přes Windows-1252; text byl opraven.
cannot-open: "tento soubor nelze otevřít: {cause}"
cannot-read: "tento soubor nelze přečíst: {cause}"
file-graphviz: diagram ve formátu Graphviz
file-mermaid: diagram ve formátu Mermaid
file-plantuml: diagram ve formátu PlantUML
file-drawio: diagram ve formátu draw.io
file-svg: obrázek SVG
file-python: program v Pythonu
file-tikz: obrázek ve formátu TikZ
foreign-file: toto je {kind}, který nelze přečíst. Zapište pravidla či přechody textem, nebo je uložte z programu JFLAP či Automatarium
exercise-as-answer: Toto je zadání úlohy, nikoli odpověď na ni.
file-for-one-step: Soubor JSON nebo JFLAP obsahuje jedinou gramatiku či automat, tato úloha však požaduje něco jiného. Odevzdejte textový soubor s nadpisem pro každou podúlohu.
past-a-limit: "Byl překročen limit: {cause}."
automaton-for-grammar: V této podúloze se požaduje gramatika, ale toto je automat.
grammar-for-automaton: V této podúloze se požaduje automat, ale toto je gramatika.

# Headings and comments
line-under-no-heading: Tento řádek nestojí pod žádným z nadpisů této úlohy ({steps:12}), a nebyl proto hodnocen.
steps-under-one-heading: Podúlohy {steps} zřejmě stojí pod jediným nadpisem, proto je oddělí vyučující. Nad každou z nich napište její označení.
lines-under-no-heading: Řádky {first} až {last} nestojí pod žádným z nadpisů této úlohy ({steps:12}), a nebyly proto hodnoceny.
no-heading: Chybí nadpis, takže není jasné, ke které podúloze pravidla patří. Nad odpověď k této podúloze napište řádek „{step}:“.
guess-step: Tyto řádky se považují za odpověď k podúloze {step}, ačkoli nad nimi její označení není.
guess-heading-in-prose: Co následuje za tímto řádkem, se považuje za část odpovědi k podúloze {other}, ačkoli to může patřit k podúloze {step}.
guess-verdict-in-words: Není jisté, co „{text:40}“ o daném tvrzení říká.
guess-option-in-words: Tato věta se považuje za volbu možnosti {text}.
guess-names-in-a-sentence: Za odpověď se považují všechny neterminály v této větě.
rules-above-headings: Pravidla nad prvním nadpisem byla přečtena jako odpověď k podúloze {step}.
second-answer: Tímto nadpisem začíná druhá odpověď, přestože se očekává jen jedna. Ponechte jen tu, která se má hodnotit.
comment-or-terminal: Zbytek tohoto řádku byl přečten jako komentář. Je-li tento znak terminálem, dejte jej do uvozovek.
rest-is-comment: Zbytek tohoto řádku byl přečten jako komentář.
open-comment: Tento komentář není uzavřen. Ukončete jej znaky */.
guess-heading-ends-step: Tento nadpis byl pochopen jako konec podúlohy {step}.
with-the-sequel: včetně textu za tímto nadpisem
move-the-heading: Napište nadpis „{step}:“ nad odpověď, která se má hodnotit.
ask-above-heading: Tento řádek nad nadpisem byl pochopen jako odpověď na „{ask}“.

# Doubts. A doubt has a guess, a name for the other reading, and a settlement that would bring that reading about.
all-passed-over: "{passed|Řádek|Řádky} {passed:6} {passed|byl vynechán jako poznámka nebo mezivýsledek|byly vynechány jako poznámky nebo mezivýsledky}."
some-passed-over: Za odpověď se {taken|považuje řádek|považují řádky} {taken:6}. {passed|Řádek|Řádky} {passed:6} {passed|byl vynechán jako poznámka nebo mezivýsledek|byly vynechány jako poznámky nebo mezivýsledky}.
doubt: "{guess} Má-li se odpověď číst {other}, postupujte takto: {settlement}"
announce-the-answer: Nad řádek {line} napište „Výsledek:“.
guess-fault-in-grammar: Text, který nešlo přečíst, byl pochopen jako součást gramatiky.
with-fault-as-remark: tak, že nečitelný text je poznámka
comment-out-text: Před tento text na {lines|řádku|řádcích} {lines:6} napište //.
with-commas-as-bars: tak, že čárky oddělují alternativy
write-bars: Alternativy oddělujte znakem |.
without-lines: bez {lines|řádku|řádků} {lines:6}
mend-or-delete: Opravte nebo smažte {lines|řádek|řádky} {lines:6}.
guess-labelled-rule: Pravidlo za tímto popiskem bylo pochopeno jako součást odpovědi.
comment-out-lines: Na začátek {lines|řádku|řádků} {lines:6} napište //.
with-lines-as-answer: tak, že se hodnotí {lines|řádek|řádky} {lines:6}
guess-quoted-rule: Tento text byl pochopen jako poznámka, která cituje pravidlo.
guess-derivation: Tento text byl pochopen jako derivace.
guess-new-grammar: Předpokládá se, že zde začíná nová gramatika.
with-earlier-rules: s dřívějšími pravidly pro chybějící neterminály
repeat-the-grammar: Napište na konec ještě jednou celou gramatiku.
as-one-grammar: jako jedna gramatika včetně {lines|řádku|řádků} {lines:6}
merge-the-rules: Na začátek řádku {line} napište // a jeho pravidla připojte k těm nad ním.
guess-continuation: Tento řádek byl pochopen jako pokračování předchozí gramatiky.
as-the-beginning: až od tohoto řádku
guess-rules-added: Pozdější pravidla pro tentýž neterminál byla přidána k dřívějším.
with-later-rules: s pozdějšími pravidly místo dřívějších
guess-rules-after-remark: Pravidla za poznámkou byla pochopena jako součást odpovědi.
write-among-the-rules: Každé pravidlo napište mezi ostatní, se stejnou šipkou a bez dalšího textu na řádku.
with-rules-in-lines: včetně pravidel na {lines|řádku|řádcích} {lines:6}
guess-closer: Znak na konci tohoto pravidla byl pochopen jako terminál.
as-punctuation: tak, že tento znak je jen interpunkce
delete-closers: Smažte znaky, které pravidlo pouze ukončují.
guess-last-grammar: Za odpověď se považuje poslední gramatika.
delete-grammars: Smažte gramatiky pod řádkem {line}.
guess-start-symbol: Za počáteční neterminál se považuje {name}.
with-start-symbol: s počátečním neterminálem {name}
add-line: Přidejte řádek „{line}“.
guess-nonterminal: Symbol {name} byl pochopen jako neterminál.
as-empty-word: tak, že tento symbol značí prázdné slovo
as-a-bar: tak, že tento symbol značí svislou čáru mezi alternativami
write-epsilon: Napište místo něj ε.
guess-fault-in-automaton: Text, který nešlo použít, byl pochopen jako součást automatu.
with-sound-moves: jen s bezchybně zapsanými přechody a posledními hlavičkami
guess-labelled-move: Přechod za těmito slovy byl pochopen jako součást odpovědi.
without-labelled-moves: bez takových přechodů
comment-out-moves: Před každý přechod, který se nemá počítat, napište //.
guess-quoted-move: Tento text byl pochopen jako poznámka, která cituje přechod.
with-quoted-moves: včetně přechodů uvedených ve větách
write-moves-apart: Každý přechod napište na samostatný řádek.
guess-sentence: Jedna z vět byla pochopena jako údaj o tom, jak automat začíná nebo akceptuje.
without-sentences: tak, že věty jsou pouhé poznámky
comment-out-remarks: Před poznámky napište //.
guess-columns: Pořadí pěti sloupců bylo odhadnuto z jejich obsahu.
with-other-columns: s jiným pořadím sloupců
write-delta: Přechody zapište ve tvaru „δ(p, a, Z) = (q, AZ)“.
guess-new-automaton: Předpokládá se, že zde začíná nový automat.
with-earlier-moves: včetně výše uvedených přechodů
repeat-the-automaton: Napište na konec ještě jednou celý automat.
guess-last-automaton: Za odpověď se považuje poslední automat.
with-earlier-automaton: tak, že se hodnotí předchozí automat
delete-automaton: Smažte automat, který se nemá hodnotit.
guess-acceptance: Předpokládá se {way}.
with-acceptance: tak, že jde o {way}
guess-finals: Na žádném řádku nejsou uvedeny koncové stavy.
with-finals: s {states|koncovým stavem|koncovými stavy} {states:6}
guess-bottom: Předpokládá se, že zásobník na začátku obsahuje {symbol}.
guess-empty-stack: Předpokládá se, že zásobník je na začátku prázdný.
with-empty-stack: s prázdným zásobníkem na začátku
with-bottom: se symbolem dna {symbol}
guess-start-state: Za počáteční stav se považuje {state}.
with-start-state: s počátečním stavem {state}
guess-bottom-popped-first: Tento přechod očekává symbol dna na vrcholu zásobníku.
guess-bottom-pushed-last: Tento přechod zanechává symbol dna na vrcholu zásobníku.
pop-reversed: "{guess} Nejsou odebírané symboly zapsány v opačném pořadí?"
push-reversed: "{guess} Nejsou vkládané symboly zapsány v opačném pořadí?"
with-other-top: s vrcholem zásobníku na opačném konci
say-where-the-top-is: "Uveďte, kde je vrchol, řádkem „top: right“ nebo „top: left“."
guess-stack-symbol: Symbol {symbol} byl pochopen jako zásobníkový, přestože se na zásobník nikdy nedostane.
as-wildcard: tak, že tento symbol zastupuje libovolný zásobníkový symbol
write-for-all: Napište přechod pro každý symbol zvlášť, nebo k němu připište „for all X in Γ“.

# Reading an automaton
no-first-move: "Nelze provést žádný první přechod: tento odebírá {pop:40}, ale na zásobníku je na začátku symbol dna {bottom}."
no-first-move-on-empty-stack: "Nelze provést žádný první přechod: tento odebírá {pop:40}, ale zásobník je na začátku prázdný."
no-final-state: Tento automat neakceptuje žádné slovo, protože není uveden žádný koncový stav.
no-way-to-accept: "Tento automat neakceptuje žádné slovo: není uveden žádný koncový stav a žádný přechod neodebere ze zásobníku symbol dna {bottom}."
stack-never-empty: "Tento automat neakceptuje žádné slovo: musí vyprázdnit zásobník, ale žádný přechod z něj neodebere symbol dna {bottom}."
final-state-not-entered: Tento automat neakceptuje žádné slovo, protože žádný přechod nevede do koncového stavu.
broken-move: Toto není hlavička ani přechod. Přechod zapište ve tvaru „δ(p, a, Z) = (q, AZ)“ a poznámku začněte znaky //.
no-move: Není zde žádný přechod. Přechody pište ve tvaru „δ(p, a, Z) = (q, AZ)“.
finite-no-move: Není tu žádný přechod. Pište přechody ve tvaru „δ(p, a) = q“, nebo tabulku se symboly abecedy v prvním řádku.
finite-broken-move: Toto není záhlaví ani přechod. Přechod zapište jako „δ(p, a) = q“ a poznámku začněte znaky //.
finite-unlabelled-move: Toto je pravidlo, nebo přechod, u něhož chybí čtený symbol. Přechod zapište jako „δ(p, a) = q“.
finite-has-a-stack: Konečný automat nemá zásobník. Přechod zapište jako „δ(p, a) = q“.
finite-reads-one-terminal: "Přechod čte jeden symbol, nebo ε, a „{text:40}“ není ani jedno. Symboly více přechodů oddělte čárkami."
finite-cell-unclear: "„{text:40}“ není stav ani množina stavů."
finite-row-unclear: Políčka tohoto řádku neodpovídají sloupcům. Do prázdného políčka napište - a více stavů uzavřete do složených závorek.
guess-no-final-state: "Nebyl nalezen žádný koncový stav. Uveďte je na řádku „final: p, q“, nebo napište „final: none“."
guess-all-named-states: "Počáteční nebo koncové stavy jsou uvedeny dvakrát, pokaždé jinak. Použily se všechny: {states:12}."
guess-two-states: "{first} a {second} se považují za dva různé stavy."
not-a-finite-automaton: Tato podúloha požaduje konečný automat, a toto je něco jiného.
not-a-regex: Tato podúloha požaduje regulární výraz, a toto je něco jiného.
regular-for-other: "Tento soubor obsahuje {kind}, ale podúloha požaduje něco jiného."
structure-finite-automaton: konečný automat
structure-regular-expression: regulární výraz
no-regex: Není tu žádný regulární výraz. Napište ho na samostatný řádek.
regex-lacks-a-part: Zde chybí část výrazu. Prázdné slovo se píše ε.
regex-bracket-open: Tato závorka výrazu není uzavřena.
regex-bracket-not-opened: Tato závorka výrazu nic neuzavírá.
regex-power-unclear: Exponentem může být číslo, * nebo +. Libovolný počet opakování se píše *.
regex-too-large: "rozepsaný výraz překračuje limit počtu symbolů ({limit})"
plus-unsettled: Toto + může být sjednocení i opakování. Sjednocení pište | a opakování ^+.
guess-plus-is-union: Toto + se považuje za sjednocení.
guess-plus-repeats: Toto + se považuje za jedno nebo více opakování.
with-plus-repeating: s + ve významu opakování
with-plus-as-union: s + ve významu sjednocení
write-plus-plainly: Sjednocení pište | a opakování ^+.
guess-sign-as-in-books: Jako v učebnicích se tečka považuje za zřetězení, složené závorky za množinu a exponent za jednu číslici.
with-sign-as-in-programs: jako v programu
write-sign-out: "Libovolný symbol pište Σ a mocninu jako ^{12}."
guess-regex-in-sentence: "Za výraz se považuje „{text:60}“ a slova kolem něj za poznámku."
too-many-subsets: "automat by překročil limit počtu stavů ({limit})"
not-plainly-regular: k tomu je třeba konečný automat, regulární výraz nebo pravolineární či levolineární gramatika
headers-disagree: Na řádku {line} je uvedeno něco jiného. Ponechte jen jeden z obou údajů.
five-columns: "Pět sloupců bylo přečteno v pořadí: stav, {columns}."
field-next-state: nový stav
field-input: vstup
field-pop: odebírané symboly
field-push: vkládané symboly
name-just-one: Zde uveďte jen jednu hodnotu.
state-in-no-move: Stav {state} se nevyskytuje v žádném přechodu. Nejde o překlep?
no-start-state: Není uveden počáteční stav ani žádný přechod.
start-assumed: Za počáteční stav se považuje {state}, z něhož vychází první přechod.
bottom-assumed: "Předpokládá se, že zásobník na začátku obsahuje {symbol}. Uveďte to řádkem „stack: {symbol}“."
empty-stack-assumed: "Předpokládá se, že zásobník je na začátku prázdný. Uveďte to řádkem „stack: ε“."
misspelt-acceptance: neznámý způsob akceptování „{word:60}“; nemá to být „{nearest}“?
unknown-acceptance: neznámý způsob akceptování „{word:60}“; nemá to být „{nearest}“? Možnosti jsou {choices}.
finals-assumed: "Není uveden žádný koncový stav, proto se za {states|koncový považuje stav|koncové považují stavy} {states}. Uveďte to řádkem „final: {first}“."
acceptance-assumed: "Na žádném řádku není uvedeno, jak automat akceptuje; předpokládá se „accept: {way}“."
unbounded-flips: "S neomezeným počtem otočení je automat stejně silný jako Turingův stroj. Uveďte horní mez, například „flips: 1“."
rule-without-state: "V pravidle „Apa -> wq“ obsahuje levá strana právě jeden stav a pravá strana stavem končí. Vyjmenujte stavy řádkem „states: p q“ a označte je jinak než symboly."
unknown-top: "Napište „top: left“ nebo „top: right“."
top-on-the-right: V tomto zápisu je vrchol zásobníku vpravo.
field-read-as-epsilon: Zápis {text} byl přečten jako ε.
stray-sign-in-move: Znak „{sign}“ by v tomto přechodu byl zásobníkovým symbolem. Uveďte jeden odebíraný a jeden vkládaný řetězec a poznámku začněte znaky //.
move-too-long: tento přechod překračuje limit délky pravidla
not-a-terminal-to-read: "„{text:40}“ není terminál této úlohy (její terminály: {terminals:12}). Nemá-li přechod nic číst, napište ε."
not-a-terminal: "„{text:40}“ není terminál této úlohy (její terminály: {terminals:12})."

# Reading a grammar
no-terminals: žádné
no-rule: Není zde žádné pravidlo. Pravidla pište ve tvaru „S -> aSb | ε“.
second-arrow: Kvůli druhé šipce jde o derivaci, nikoli o pravidlo. Každé pravidlo napište na samostatný řádek, například „A -> aB | b“.
rule-mixed-with-words: "Na tomto řádku se mísí text s pravidlem. Napište pravidlo na samostatný řádek, nebo začněte poznámku znakem #."
read-as-arrow: Zápis „{text}“ byl přečten jako šipka.
doubled-bar: Svislé čáry na konci předchozího řádku a na začátku tohoto byly přečteny jako jedna. Prázdnou alternativu zapište jako ε.
no-arrow: "Na tomto řádku chybí šipka. Pravidlo zapište ve tvaru „A -> aB | b“; pokračovací řádek začněte znakem | a poznámku znakem #."
no-left-side: Před touto šipkou chybí levá strana. Pište pravidla, například „A -> aB“, nikoli derivaci.
rule-in-heading: "Jiné pravidlo zde není, proto byl tento znak # přečten jako začátek nadpisu, nikoli komentáře."
too-many-terminals: je deklarováno více terminálů, než dovoluje limit ({limit})
foreign-terminals-declared: "Zde jsou deklarovány terminály, které v úloze nejsou: {names}."
start-without-rule: Počáteční neterminál {name:40} nemá žádné pravidlo. Nejde o překlep?
tuple-without-start: Žádný ze zde uvedených symbolů nemá pravidlo, počátečním neterminálem je proto první levá strana, tedy {name}.
grammar-too-large: gramatika překračuje limity počtu pravidel ({rules}) a symbolů ({symbols})
name-one-start: "Uveďte jediný počáteční neterminál, například „start: S“."
marks-not-a-number: "Nejvyšší počet značek ve slově uveďte číslem, například „marks: 2“."
rest-is-remark: Zbytek tohoto řádku byl přečten jako poznámka.
word-read-as-bar: Zápis „{text}“ byl přečten jako |.
closer-as-terminal: Poslední znak „{sign}“ byl přečten jako terminál.
closer-as-end: Poslední znak „{sign}“ byl přečten jako konec pravidla. Je-li to terminál, dejte jej do uvozovek.
ebnf-operator: Tento znak „{sign}“ patří k operátoru EBNF; tyto operátory nejsou povoleny. Pište obyčejná pravidla, například „A -> aA | ε“ místo a*.
ebnf-sign-as-terminal: Tento znak „{sign}“ byl přečten jako terminál, nikoli jako operátor EBNF. Opakování zapište obyčejnými pravidly, například „A -> aA | ε“.
rule-for-epsilon: "{name} značí prázdné slovo, a nemůže tedy mít pravidlo. Před šipku napište neterminál."
rule-for-terminal: Symbol {name} je terminál, a nemůže tedy mít pravidlo. Pojmenujte neterminál jinak.
left-side-of-several: Levá strana {name} není jediný neterminál, takže toto pravidlo není bezkontextové. Před šipku napište jeden neterminál.
left-side-as-one-name: Zápis {name} byl zde i na pravých stranách přečten jako jeden název. Jde-li o více symbolů, pište {symbols} s mezerami; na levé straně by pak ale pravidlo nebylo bezkontextové.
empty-alternative: Prázdná alternativa byla přečtena jako ε.
rule-too-long: Toto pravidlo má více symbolů, než dovoluje limit ({limit}).
slash-as-bar: Znak {text} byl přečten jako |.
read-as-empty-word: Zápis {text} byl přečten jako prázdné slovo ε.
terminal-not-epsilon: Zápis {text} byl přečten jako terminál. Prázdné slovo zapište jako ε.
read-as-mark: Zápis {text} byl přečten jako značka reverzu ®.
quote-split: Zápis „{text:40}“ byl přečten jako terminály {terminals:80}.
digits-in-name: Zápis {text} byl přečten jako jeden název. Mají-li číslice jiný význam, oddělte je mezerami.
read-as-name: Zápis {text} byl přečten jako {name}.
word-without-rule: Neterminál {name} nemá žádné pravidlo, takže nic negeneruje. Má-li to být prázdné slovo, napište ε.
name-without-rule: Neterminál {name} nemá žádné pravidlo, takže nic negeneruje. Nejde o překlep?
word-split: Zápis {text:40} byl přečten jako {count} {count|terminál|terminály|terminálů}. Jde-li o jediný terminál, dejte jej do uvozovek.
empty-set: "{sign} značí prázdnou množinu, nikoli prázdné slovo. Prázdné slovo zapište jako ε, nebo tuto alternativu vynechte."
range: Tento rozsah nelze přečíst. Vypište všechny alternativy, například „D -> 0 | 1 | 2“.
damaged-character: Tento znak se poškodil, nejspíš při kopírování. Napište jej znovu; místo ε stačí „eps“.
slash-as-terminal: Znak {text} byl přečten jako terminál. Alternativy oddělujte znakem |.
lost-epsilon-sign: Tento znak ? může být ε, které se ztratilo při ukládání souboru. Uložte soubor v kódování UTF-8, nebo pište „eps“.
ebnf-sign: „{sign}“ není terminál této úlohy a operátory EBNF nejsou povoleny. Pište obyčejná pravidla, například „A -> aA | ε“ místo a*.
unknown-word: Zápis „{text}“ se neskládá z terminálů této úlohy ({terminals:12}). Má-li to být prázdné slovo, napište ε.
comma-not-a-terminal: "„{text}“ není terminál této úlohy (její terminály: {terminals:12}). Alternativy oddělujte znakem |."
not-context-free: Levou stranu musí tvořit právě jeden neterminál, jinak gramatika není bezkontextová.

# Files from JFLAP and Automatarium, and JSON
automatarium-conventions: Stejně jako v programu Automatarium je zásobník na začátku prázdný a slovo se akceptuje v koncovém stavu s prázdným zásobníkem.
guess-automatarium-acceptance: Předpokládá se způsob akceptování, který používá Automatarium.
with-asked-acceptance: se způsobem akceptování požadovaným v této podúloze
hand-in-as-text: "Odevzdejte automat jako text s řádkem „accept: …“."
xml-entities: tento soubor XML definuje entity, což JFLAP nikdy nedělá. Uložte soubor z programu JFLAP znovu
bad-xml: "toto není správně utvořené XML: {cause}"
foreign-xml: "toto je XML z jiného nástroje, nikoli soubor programu JFLAP: místo <structure> obsahuje <{element:30}>"
jflap-other-structure: "tento soubor programu JFLAP obsahuje {kind}, nikoli gramatiku, výraz ani konečný či zásobníkový automat"
structure-turing-machine: Turingův stroj
structure-unknown: objekt typu „{type:30}“
jflap-string-too-long: tento řetězec překračuje limit délky pravidla
jflap-blank: Mezera, kterou JFLAP považuje za symbol, byla vynechána.
jflap-typed-epsilon: Ručně zadaný znak {sign}, který JFLAP považuje za symbol, byl přečten jako prázdné slovo.
jflap-bar: JFLAP považuje znak | za terminál. Každou alternativu napište na samostatný řádek.
jflap-bar-as-terminal: JFLAP považuje znak | za terminál a tak byl také přečten.
jflap-left-side: Levá strana pravidla {rule:60} není jediný neterminál, takže gramatika není bezkontextová.
jflap-no-rules: tato gramatika z programu JFLAP nemá žádná pravidla
jflap-no-start: tato gramatika z programu JFLAP nemá počáteční neterminál; nastavte jej a soubor znovu uložte
jflap-variable-without-rule: Neterminál {name} nemá žádné pravidlo, takže nic negeneruje.
guess-jflap-start: Počátečním neterminálem není S, ale stejně jako v programu JFLAP první levá strana, tedy {name}.
move-start-up: Přesuňte některé pravidlo pro S na první řádek.
duplicate-state-id: dva stavy mají stejný identifikátor {id:20}
jflap-unknown-state: stav s identifikátorem „{id:20}“ neexistuje
jflap-no-initial-state: tento automat z programu JFLAP nemá počáteční stav; označte jej a soubor znovu uložte
jflap-acceptance-assumed: JFLAP neukládá, jak automat akceptuje; předpokládá se {way}.
jflap-cannot-say: V souboru programu JFLAP to nelze vyjádřit; odevzdejte automat jako text. {settlement}
guess-jflap-bottom: "Tento přechod odebírá symbol {symbol}, který na zásobníku nikdy není: symbolem dna je v programu JFLAP velké {bottom}."
write-z: Místo {symbol} napište Z.
guess-initial-state: Jako počáteční je označeno více stavů; použit byl stav {state}.
mark-one-initial: Označte jako počáteční jen stav {state}.
json-too-deep: JSON je zanořen hlouběji, než dovoluje limit ({limit})
json-too-many-keys: některý objekt má více klíčů, než dovoluje limit ({limit})
json-duplicate-key: klíč "{key:40}" se vyskytuje dvakrát; spojte jeho hodnoty
bad-json: "toto není platný JSON: {cause:160}"
json-object-expected: očekává se objekt s klíči {keys}
json-misspelt-key: neznámý klíč „{word:60}“; nemá to být „{nearest}“?
json-unknown-key: neznámý klíč „{word:60}“; nemá to být „{nearest}“? Možnosti jsou {choices}.
json-string-expected: "{place} musí být neprázdný řetězec"
json-symbols-expected: "{place} musí být seznam symbolů, například [\"a\", \"S\"], nebo [] pro ε"
json-each-symbol: "{place}: každý symbol"
json-number-expected: "{place} musí být celé číslo"
json-unknown-symbol: "„{text:40}“ není neterminál ani terminál této úlohy (její terminály: {terminals:12})"
json-rules-expected: "\"rules\" musí být objekt, například {\"S\": [[\"a\", \"S\"], []]}"
json-nonterminal: neterminál
json-right-side: pravá strana neterminálu {name:40}
json-right-sides-expected: pravidla neterminálu {name:40} musí být zadána jako seznam pravých stran
json-start-without-rules: počáteční neterminál {name:40} není klíčem v "rules"
json-moves-expected: "\"moves\" musí být seznam"
json-member: "\"{key}\""
json-flip-with-symbols: otočení nic nečte, neodebírá ani nevkládá
automatarium-unknown-type: objekt typu „{type:20}“
automatarium-other-structure: "tento projekt programu Automatarium obsahuje {kind}, nikoli konečný či zásobníkový automat"
automatarium-no-initial-state: tento projekt z programu Automatarium nemá počáteční stav; označte jej a projekt znovu uložte
automatarium-unknown-state: stav s identifikátorem {id:20} neexistuje
automatarium-other-terminals: popisek se znakem ! zastupuje všechny ostatní terminály, které zde ale nejsou známy. Vypište je
foreign-json: toto je JSON z jiného nástroje, s klíči {keys:4}. Zapište pravidla či přechody textem, nebo je uložte z programu JFLAP či Automatarium

# Requirements
start-on-right-side: Pravidlo {rule} má na pravé straně počáteční neterminál.
unit-rule: Pravidlo {rule} je jednoduché pravidlo.
too-long-for-cnf: Pravidlo {rule} má na pravé straně více než dva symboly.
terminal-not-alone: Pravidlo {rule} obsahuje terminál, který na pravé straně nestojí sám.
no-leading-terminal: Pravá strana pravidla {rule} nezačíná terminálem.
inner-terminal: Pravidlo {rule} má terminál jinde než na začátku pravé strany.
inner-nonterminal: Pravidlo {rule} má neterminál jinde než na konci pravé strany.
later-nonterminal: "Pravidlo {rule} má neterminál jinde než na začátku pravé strany."
not-strictly-regular: "Pravidlo {rule} nemá tvar A → aB ani A → a."
epsilon-move: "Přechod {move:120} nic nečte."
several-starts: "Počátečních stavů je více: {states:8}."
several-targets: "Ze stavu {state:60} vede symbol {terminal} do více stavů: {states:8}."
move-is-missing: "Stav {state:60} nemá přechod pro symbol {terminal}."
minimal-needs-determinism: Minimální může být jen deterministický automat.
state-unreachable: "Do stavu {state:60} nevede žádné slovo."
states-equivalent: "Stavy {first:60} a {second:60} jsou ekvivalentní: z obou se akceptují tatáž slova."
states-past-the-most: "Počet stavů automatu je {count}, smí být nejvýše {limit}."
epsilon-rule: Pravidlo {rule} je ε-pravidlo; takové pravidlo smí mít jen počáteční neterminál.
epsilon-rule-forbidden: Pravidlo {rule} je ε-pravidlo; taková pravidla nejsou v této úloze povolena.
epsilon-rule-of-used-start: Pravidlo {rule} je povoleno jen tehdy, když se počáteční neterminál nevyskytuje na žádné pravé straně. Přidejte nový počáteční neterminál.
useless-without-rule: Neterminál {name} nemá žádné pravidlo.
non-generating: Z neterminálu {name} nelze odvodit žádné terminální slovo.
unreachable: Neterminál {name} není dosažitelný z počátečního neterminálu {start}.
late-unreachable: Neterminál {name} je dosažitelný jen přes pravidla, z nichž nelze odvodit žádné slovo.
cycle: "Neterminál {name} se může přepsat sám na sebe: {derivation}."
left-recursion: "Neterminál {name} je levorekurzivní: {derivation}."
direct-left-recursion: Pravá strana pravidla {rule} začíná neterminálem z jeho levé strany.
common-prefix: "Pravé strany těchto dvou pravidel začínají týmž symbolem {symbol}: {first}, {second}."
ll1-conflict-at-end: Na konci vstupu lze použít jak pravidlo {first}, tak pravidlo {second}.
ll1-conflict: Následuje-li terminál {terminal}, lze použít jak pravidlo {first}, tak pravidlo {second}.
two-trees: Slovo {word} má dva derivační stromy.
more-trees: Pro délku {length} existuje více derivačních stromů než slov, takže některé slovo této délky má dva stromy.
move-is-no-match: "Přechod {move} není pouhé porovnání: při analýze shora dolů čte automat terminál tak, že tentýž terminál odebere ze zásobníku a nic nevloží."
move-is-no-shift: "Přechod {move} není pouhý posun: při analýze zdola nahoru čte automat terminál tak, že tentýž terminál vloží na zásobník a nic pod ním nezmění."
rival-moves: Přechody {first} a {second} lze použít v téže konfiguraci.
no-bottom-symbol: Zásobník je na začátku prázdný, ale nerozšířený automat začíná se symbolem dna.
pop-not-single: Přechod {move} neodebírá právě jeden symbol.
read-not-single: Přechod {move} čte více terminálů.
other-acceptance: "Automat má „accept: {own}“ místo „accept: {wanted}“."
requirement-not-met: Požadavek „{property}“ není splněn.
derivation: "{derivation}"

# A wrong language
perhaps-shorter: Může existovat i kratší takové slovo.
grammar-wrong: Vaše gramatika negeneruje požadovaný jazyk.
grammar-extra-word: Vaše gramatika generuje slovo {word}, které do jazyka nepatří.
grammar-missing-word: Vaše gramatika negeneruje slovo {word}, které do jazyka patří.
automaton-wrong: Váš automat neakceptuje požadovaný jazyk.
automaton-extra-word: Váš automat akceptuje slovo {word}, které do jazyka nepatří.
automaton-missing-word: Váš automat neakceptuje slovo {word}, které do jazyka patří.
only-missing-words: Všechna vaše slova do jazyka patří (dokázáno), některá však chybějí.
only-extra-words: Žádné slovo nechybí (dokázáno), některá však máte navíc.
own-derivation: "Ve vaší gramatice: {derivation}"
rule-to-blame: Aby byl jazyk správný, stačilo by změnit nebo odstranit pravidlo {rule}.
likeliest-rule-to-blame: Chyba je možná v pravidle {rule}.
move-to-blame: Aby byl jazyk správný, stačilo by změnit nebo odstranit přechod {move}.
likeliest-move-to-blame: Chyba je možná v přechodu {move}.
moves-fall-short: Možná chybí některý přechod ze stavu {state}.
finals-to-blame: S jinými koncovými stavy by byl jazyk správný.
likeliest-finals-to-blame: Možná nejsou správně zvoleny koncové stavy.
start-to-blame: Možná není správně zvolen počáteční stav.
way-is-stuck: "Po {run} není žádný přechod pro symbol {terminal}."
way-ends-outside: "Slovo nevede do žádného koncového stavu: {run}"
regex-wrong: Váš výraz nepopisuje správný jazyk.
regex-extra-word: "Vašemu výrazu odpovídá slovo {word}, které do jazyka nepatří."
regex-missing-word: "Vašemu výrazu neodpovídá slovo {word}, které do jazyka patří."
regex-part-to-blame: "Chyba je možná v části {text:60}, nebo hned vedle ní."
regex-needs-more: "Všechna vaše slova, která začínají na {word}, jsou delší."
regex-has-no-such-beginning: "Žádné z vašich slov nezačíná na {word}."
repair-of-regex: "Oprava: napište {text:400}"
key-has-no-witness: Jazyk není správný, ale tato kopie úlohy nezná slovo, které by to ukázalo. Kopie vyučujícího je najde.
too-many-subsets-to-compare: "Jazyky se shodují na všech slovech do délky {length}; pak došel přidělený výpočetní limit. Rozhodnout musí člověk."
given-derivation: "V zadané gramatice: {derivation}"
shortfall: Váš neterminál {own} možná odpovídá zadanému neterminálu {given}, nelze z něj však odvodit slovo {word}; zadaná gramatika k tomu používá pravidlo {rule}.
shortfall-of-namesake: Z vašeho neterminálu {own} nelze odvodit slovo {word}; v zadané gramatice to umožňuje pravidlo {rule}.
rules-fall-short: Možná chybí některé pravidlo pro neterminál {name}.
never-finish: Z {names|vašeho neterminálu|vašich neterminálů} {names:5} nelze odvodit žádné terminální slovo.
right-with-other-top: Automat by akceptoval správný jazyk, kdyby byl vrchol zásobníku na opačné straně.
right-with-other-conventions: "Automat by akceptoval správný jazyk, kdyby měl „accept: {way}“ a vrchol zásobníku na opačné straně."
right-with-other-acceptance: "Automat by akceptoval správný jazyk, kdyby měl „accept: {way}“."
accepting-run: "Akceptující výpočet: {run}"
furthest-run: "Nalezený výpočet, který se dostal nejdál: {run}"
run-cannot-accept: Přečte celé slovo, ale nemůže dojít k akceptování.
run-cannot-read: Odtud se nepodařilo najít výpočet, který by přečetl následující terminál {terminal}.
stuck-at-the-start: Žádné slovo této gramatiky nezačíná terminálem {terminal}.
stuck-on-the-way: Žádné slovo této gramatiky, které začíná na {prefix}, nepokračuje terminálem {terminal}.
stuck-at-the-end: Toto slovo je jen začátkem delších slov této gramatiky.
has-no-word: Tato gramatika negeneruje vůbec žádné slovo.
among-short-words: "Mezi slovy do délky {length} platí: {finding}"
could-follow: "Možná pokračování: {choices:12}."
nothing-could-follow: Nebyl nalezen žádný přechod, kterým by šlo číst dál.
next-terminals: "{word}"
next-end: konec slova

# The classic mistakes
perhaps-this-mistake: Jednou z chyb může být tato. {mistake}
mistake-nullable-combination: "Chybí některá kombinace nulovatelných symbolů: pravidlo {rule} potřebuje variantu pro každý výběr vynechaných nulovatelných symbolů."
mistake-unit-chain: "Posloupnost jednoduchých pravidel nebyla dovedena do konce: platí {from} ⇒* {to}, takže neterminál {from} musí převzít všechna pravidla neterminálu {to}, která nejsou jednoduchá."
mistake-recursion-alpha: "Chybí pravidlo A' → α: nový neterminál {name} musí umět skončit po každém α, a to pravidlem A' → α nebo A' → ε."
mistake-recursion-beta: "Chybí pravidlo A → β: bez ε-pravidel potřebuje neterminál {name} každé β jak s neterminálem {helper} na konci, tak bez něj."
mistake-recursion-tail: "Chybí pravidlo A → βA' nebo A' → αA': každé pravidlo neterminálu {name} je potřeba také s neterminálem {helper} na konci."
mistake-substitution: "Při dosazování byla vynechána jedna alternativa: dosazujete-li za {replaced} v pravidle neterminálu {name}, musíte použít všechny pravé strany neterminálu {replaced}."
mistake-lost-epsilon: Z jazyka vypadlo prázdné slovo. Počáteční neterminál, který se nevyskytuje na žádné pravé straně, si ε-pravidlo smí ponechat.
mistake-helper-rules: Chybí pomocné pravidlo. Každý neterminál, který zastupuje terminál, potřebuje své pravidlo, například Xa → a.
mistake-useless-order: "Nepoužitelné symboly byly odstraněny v nesprávném pořadí. Nejprve odstraňte nenormované: teprve potom se neterminál {name} stane nedosažitelným."
mistake-closure-forgotten: "Chybí ε-uzávěr: z každého dosaženého stavu vedou ε-přechody ještě dál."
mistake-closure-finals: "Nebyly upraveny koncové stavy: stav se stane koncovým, vedou-li z něj ε-přechody do koncového stavu."
mistake-subset-finals: Podmnožina je koncová, právě když je koncový aspoň jeden její prvek.
mistake-refinement-stopped: Dělení tříd skončilo příliš brzy. Pokračujte, dokud se v některém kole nic nezmění.
mistake-complement-without-sink: Chybí zúplnění. Slovo, na němž se automat zasekne, do doplňku patří, a proto automat nejprve zúplněte.
mistake-complement-of-nondeterministic: Prohození koncových stavů dá doplněk jen u úplného deterministického automatu.
mistake-reversal-keeps-ends: Přechody jsou otočeny, ale prohodit se musí také počáteční a koncové stavy.
mistake-star-without-epsilon: Iterace jazyka vždy obsahuje prázdné slovo.
mistake-star-without-new-start: Původní počáteční stav se stal koncovým, jenže do něj vedou přechody. Prázdné slovo potřebuje nový počáteční stav.
mistake-product-finals: Koncové dvojice odpovídají jiné operaci. U průniku musí být koncové oba stavy, u sjednocení aspoň jeden a u rozdílu jen první.
mistake-product-without-sinks: Součin se zasekne, jakmile se zasekne jeden z automatů. Nejprve oba zúplněte.
mistake-concatenation-keeps-finals: Koncové stavy prvního automatu nesmějí zůstat koncové.

# Sets and orderings
right-set: "{fault} Správně je {set}."
missing-nullable: Chybí množina nulovatelných neterminálů. Přidejte řádek ve tvaru „N_ε = {S, A}“.
wrong-set-nullable: Množina nulovatelných neterminálů není správná.
stranger-in-set-nullable: "Množina nulovatelných neterminálů není správná: neterminál {name} není nulovatelný."
incomplete-set-nullable: "Množina nulovatelných neterminálů není správná: je neúplná."
missing-generating: Chybí množina normovaných neterminálů. Přidejte řádek ve tvaru „normované = {S, A}“.
wrong-set-generating: Množina normovaných neterminálů není správná.
stranger-in-set-generating: "Množina normovaných neterminálů není správná: neterminál {name} není normovaný."
incomplete-set-generating: "Množina normovaných neterminálů není správná: je neúplná."
missing-reachable: Chybí množina dosažitelných neterminálů. Přidejte řádek ve tvaru „dosažitelné = {S, A}“.
wrong-set-reachable: Množina dosažitelných neterminálů není správná.
stranger-in-set-reachable: "Množina dosažitelných neterminálů není správná: neterminál {name} není dosažitelný."
incomplete-set-reachable: "Množina dosažitelných neterminálů není správná: je neúplná."
missing-ordering: "Chybí uspořádání. Přidejte řádek ve tvaru „uspořádání: S < A < B“."
ordering-repeats: Některý neterminál je v uspořádání uveden dvakrát.
ordering-stranger: V uspořádání je uveden symbol {name}, který zde není neterminálem.
ordering-incomplete: V uspořádání chybí neterminál {name}, který je levorekurzivní.
ordering-contradicted: Při tomto uspořádání by pravidlo {rule} bylo nahrazeno, protože {earlier} stojí před {later}.
ordering-without-grammar: Uspořádání se uznává jen spolu s gramatikou, která podle něj vznikla.
ordering-wrong: Uspořádání neodpovídá gramatice.

# Derivations, runs, traces, tables and values
echo-first-configuration: "{configuration}"
run-wrong-start: Výpočet nad tímto slovem začíná konfigurací {configuration:120}.
configuration: "{configuration:60}"
run-wrong-step: "Krok {step} je chybný: z konfigurace {from:80} nevede žádný přechod do konfigurace {to:80}."
no-move-applies: V této konfiguraci nelze použít žádný přechod.
moves-that-apply: Přechody, které lze použít, vedou do {configurations}.
echo-configuration: ⊢ {configuration:100}
run-does-not-accept: Každý krok odpovídá některému přechodu, ale výpočet končí v konfiguraci {configuration:80}, která není akceptující.
guess-last-run: Za odpověď se považuje poslední výpočet.
keep-one-run: Ponechte jen výpočet, který se má hodnotit.
with-top-on-the-right: s vrcholem zásobníku vpravo
with-stack-first: se zásobníkem před vstupem
guess-configuration-order: Konfigurace byla pochopena jako (stav, vstup, zásobník) s vrcholem zásobníku vlevo.
write-usual-order: Pište konfigurace právě v tomto tvaru.
run-too-long: Výpočet smí mít nejvýše {limit} konfigurací.
no-finite-run: Není tu žádný výpočet. Pište konfigurace ve tvaru „(p, ab) |- (q, b)“.
run-set-wrong: "Množina stavů po přečtení {word} je chybná, nebo chybí."
subset-start-wrong: Počáteční musí být množina všech stavů dosažitelných bez čtení.
subset-row-missing: "Podmnožina {subset:80} nemá svůj řádek."
subset-cell-wrong: "Přechod z {subset:80} na symbol {terminal} je chybný."
subset-has-one-target: Musí vést do jediné podmnožiny zapsané ve složených závorkách.
subset-has-stranger: "Žádný prvek množiny {subset:80} se přečtením symbolu {terminal} nedostane do stavu {state}."
subset-overlooks-move: "Podívejte se znovu na přechody ze stavu {state} na symbol {terminal}."
subset-is-final: "Podmnožina {subset:80} musí být koncová."
subset-is-not-final: "Podmnožina {subset:80} nesmí být koncová."
subset-not-shown: "Není uvedeno, které stavy zadaného automatu {state:80} zastupuje. Pojmenujte ho jeho podmnožinou, nebo přidejte řádek jako „A = {p, q}“."
subsets-for-a-person: Bez podmnožin nelze řádky zkontrolovat, a tak musí rozhodnout člověk.
no-closure: "Není tu žádný uzávěr. Pro každý stav napište řádek ve tvaru „E(p) = {p, q}“."
guess-last-set: Z množin na tomto řádku byla za uzávěr považována poslední.
closure-has-stranger: "Ze stavu {state} nevedou ε-přechody do stavu {other:60}."
closure-incomplete: "V uzávěru stavu {state} některý stav chybí."
closure-left-out: "Uzávěr stavu {state} není uveden."
closure-has-its-state: Každý stav patří do svého uzávěru.
closure-follows-chains: Sledujte všechny ε-přechody, i několik za sebou.
no-class: "Není tu žádná třída stavů. Třídy zapište ve tvaru „{p, q} {r, s}“."
no-such-state: "Automat nemá stav {state:60}."
guess-last-class: "Stav {state} je na tomto řádku ve dvou třídách; platí poslední."
no-pair: "Není tu žádná dvojice stavů. Pro každou označenou dvojici napište řádek ve tvaru „(p, q): X“."
guess-pair-is-marked: Dvojice na tomto řádku byly považovány za označené.
states-differ: "Stavy {first:60} a {second:60} nejsou ekvivalentní."
word-between-states: "Slovo {word} se akceptuje jen z jednoho z nich."
no-configuration: Není zde žádná konfigurace. Výpočet zapište ve tvaru „(p, ab, Z) |- (q, b, AZ)“.
derivation-too-long: Derivace smí mít nejvýše {limit} kroků.
no-derivation: Není zde žádná derivace. Napište větné formy, například „S => aSb => ab“, nebo čísla pravidel.
alternatives-in-form: Zde napište jediný řetězec symbolů, bez alternativ.
step-after-the-end: Krok {step} ({derivation}) následuje až poté, co už nezbývá žádný neterminál.
rule-after-the-end: Krok {step} (pravidlo {number}) následuje až poté, co už nezbývá žádný neterminál.
step-not-leftmost: Krok {step} ({derivation}) nepřepisuje nejlevější neterminál {name} na některou z jeho pravých stran.
step-not-rightmost: Krok {step} ({derivation}) nepřepisuje nejpravější neterminál {name} na některou z jeho pravých stran.
no-such-rule: "Krok {step} používá pravidlo {number}, které neexistuje: pravidla jsou očíslována od 1 do {count}."
rule-not-leftmost: Krok {step} používá pravidlo {number} pro neterminál {head}, ale nejlevějším neterminálem větné formy {form} je {name}.
rule-not-rightmost: Krok {step} používá pravidlo {number} pro neterminál {head}, ale nejpravějším neterminálem větné formy {form} je {name}.
rule-form-too-long: Po kroku {step} (pravidlo {number}) překračuje délka větné formy limit.
step-by-no-rule: Krok {step} ({derivation}) nepřepisuje jeden neterminál na některou z jeho pravých stran.
rule-fits-nowhere: Krok {step} používá pravidlo {number} pro neterminál {head}, ale větná forma {form} žádné {head} neobsahuje.
derivation-unfinished: Derivace končí větnou formou {form}, která ještě obsahuje neterminál.
derivation-goes-astray: Po kroku {step} už z větné formy {form} nelze odvodit slovo {word}.
derivations-of-two-words: "Derivace vedou k různým slovům: {first}, {second}."
derivations-alike: Obě derivace jsou stejné.
guess-last-derivation: Za odpověď se považuje poslední derivace.
keep-one-derivation: Ponechte jen derivaci, která se má hodnotit.
guess-last-pair: Za odpověď se považuje poslední dvojice derivací.
keep-one-pair: Ponechte jen dvojici derivací, která se má hodnotit.
second-derivation-missing: Uveďte dvě levé derivace, každou od nového řádku, nebo dva stromy; zde je jen jedna derivace.
no-tree: Není zde žádný strom. Zapište jej pomocí závorek, například „S(a S(ε) b)“, nebo pište každý uzel na samostatný řádek, odsazený pod jeho rodičem.
tree-is-a-picture: Není jasné, které symboly čáry v této kresbě spojují. Pište každého potomka přímo pod jeho čáru, nebo strom zapište pomocí závorek, například „S(a S(ε) b)“.
tree-too-large: Strom smí mít nejvýše {limit} uzlů.
bracket-without-label: Nad těmito potomky není žádný symbol. Uzel zapište jako „S(a b)“ nebo „[S a b]“ a držte se jednoho způsobu.
bracket-never-closed: Jedna závorka v tomto stromu není uzavřena, takže jeho tvar není jasný.
bracket-too-many: Strom skončil už před tímto místem, některá pravá závorka je tedy navíc.
bracket-may-be-terminal: Není jasné, které závorky jsou terminály. Dejte je do uvozovek, například '(', nebo pro strom použijte jiný druh závorek.
indent-unclear: Není jasné, čím potomkem tento uzel je. Každý uzel napište na samostatný řádek a potomky téhož uzlu odsaďte stejně.
tree-wrong-root: Kořenem je {name}, ale v kořeni derivačního stromu má být počáteční neterminál {start}.
terminal-with-children: Terminál {name} má potomky, ty však může mít jen neterminál.
tree-unfinished: Tento uzel {name} nemá žádné potomky. Pod neterminálem má být některá z jeho pravých stran, nebo ε.
node-by-no-rule: Potomci tohoto uzlu {name} odpovídají pravidlu {rule}, které v gramatice není.
rules-of-the-node: Gramatika obsahuje {rules:6}.
tree-of-another-word: Listy tvoří slovo {own}, nikoli {word}.
trees-of-two-words: "Stromy odpovídají různým slovům: {first}, {second}."
trees-alike: Oba stromy jsou stejné.
pair-of-another-word: Toto jsou dva stromy slova {own}, zadání však požaduje stromy slova {word}.
second-tree-missing: Uveďte dva stromy téhož slova; zde je jen jeden.
guess-last-tree: Za odpověď se považuje poslední strom.
keep-one-tree: Ponechte jen strom, který se má hodnotit.
guess-last-trees: Za odpověď se považují poslední dva stromy.
keep-two-trees: Ponechte jen ty dva stromy, které se mají hodnotit.
verdict-contradicts-itself: Zde je uvedeno „ano“ i „ne“. Ponechte jen závěr, který se má hodnotit.
no-membership: "U žádného ze slov není uveden závěr. Pro každé napište jeden řádek, například „ab: ano“ a „ba: ne“."
word-not-asked: Toto slovo v zadání není a u jednoho ze zadaných slov závěr chybí. Opište slovo znovu.
verdict-twice: U slova {word} je zde uveden druhý závěr, který se liší od prvního. Ponechte jen ten, který se má hodnotit.
others-are-no-members: O neuvedených slovech se předpokládá, že podle vás do jazyka nepatří.
echo-member: "{word}: ano"
echo-no-member: "{word}: ne"
word-is-a-member: Slovo {word} do jazyka patří.
word-is-no-member: Slovo {word} do jazyka nepatří.
word-without-verdict: Neuvádíte, zda slovo {word} do jazyka patří.
guess-verdicts-left-out: Slova bez závěru byla považována za nezodpovězená.
with-the-rest-opposite: s opačným závěrem u těchto slov
give-each-verdict: Uveďte závěr pro každé slovo.
derivation-begins: "Jeho derivace může začínat takto: {derivation}."
verdict-is-in-last-cell: Slovo patří do jazyka právě tehdy, když buňka {cell} obsahuje {start}.
echo: "{text}"
value-wrong: Hodnota je od {place}. terminálu chybná.
value-too-short: Hodnota je příliš krátká.
right-value: Správnou hodnotou je slovo {word}.
guess-last-value: Za odpověď se považuje poslední hodnota.
keep-one-value: Ponechte jen hodnotu, která se má hodnotit.
table-row-too-long: Tento řádek je na řádek tabulky příliš dlouhý.
no-cell: Není zde žádná buňka. Buňky pište ve tvaru „V[1,2] = {A, B}“.
no-triangle: Tyto řádky netvoří trojúhelník, jehož základna má {count} {count|buňku|buňky|buněk}. Buňky označte, například „V[1,2] = {A, B}“.
layout-by-first-position: Údaj v řádku i a sloupci j byl přečten jako buňka V[i,j].
layout-by-last-position: Údaj v řádku j a sloupci i byl přečten jako buňka V[i,j].
layout-shortest-first: Každý řádek byl přečten jako buňky úseků, které začínají na téže pozici, od nejkratšího úseku.
layout-by-other-numbers: Buňky jsou číslovány jinak než V[první pozice, poslední pozice], proto byly takto přejmenovány.
cell-outside: Buňku V[i,j] označte první a poslední pozicí úseku, kde 1 ≤ i ≤ j ≤ {length}.
cell-without-set: Buňka obsahuje množinu neterminálů, například „V[1,2] = {A, B}“.
cell-twice: Buňka {cell} je uvedena dvakrát, pokaždé s jinou množinou.
cell-has-stranger: "První chybná buňka je {cell}: z neterminálu {name} nelze odvodit slovo {word}."
cell-incomplete: "První chybná buňka je {cell}: chybí v ní neterminál, z něhož lze odvodit slovo {word}."
other-cell-has-stranger: "Chybná je také buňka {cell}: z neterminálu {name} nelze odvodit slovo {word}."
other-cell-incomplete: "Chybná je také buňka {cell}: chybí v ní neterminál, z něhož lze odvodit slovo {word}."
another-slip: Zde je další chyba. Tento krok není správný, nebo před ním některý chybí.
more-faults: "Počet dalších chyb, které zde nejsou uvedeny: {count}."
no-operation: Není zde žádná operace. Napište „posuň“, „otoč“, „redukuj“ s pravidlem či jeho číslem, nebo „akceptuj“.
row-without-operation: Na tomto řádku chybí operace. Napište „posuň“, „otoč“, „redukuj“ s pravidlem či jeho číslem, nebo „akceptuj“.
reduce-without-rule: Uveďte, podle kterého pravidla se redukuje, například „redukuj A -> ab“ nebo „redukuj 3“.
trace-too-long: Průběh analýzy smí mít nejvýše {limit} operací.
echo-reduction: reduce {rule}
row-shows-other-state: Řádek {row} neodpovídá výsledku předchozích řádků, kterým je zásobník „{stack:80}“ a vstup „{input:80}“.
row-with-foreign-rule: Na řádku {row} se redukuje podle pravidla, které v gramatice není.
trace-does-not-accept: Analýza končí se zásobníkem „{stack:80}“ a vstupem „{input:80}“. K akceptování musí na zásobníku zbýt jen počáteční neterminál a vstup musí být přečten.
row-impossible: Operaci na řádku {row} ({operation}) nelze provést se zásobníkem „{stack:80}“ a vstupem „{input:80}“.
guess-last-trace: Za odpověď se považuje poslední průběh analýzy.
keep-one-trace: Ponechte jen průběh analýzy, který se má hodnotit.
guess-known-actions: Z popisu akcí se podařilo přečíst jen některá slova.
without-the-actions: jen podle zásobníku a vstupu
use-known-actions: Pojmenujte akce stejně jako v zadání.

# FIRST and FOLLOW, LL(1) tables, and the predictive parser
no-lookahead-set: Není zde žádná množina FIRST ani FOLLOW. Pište je ve tvaru „FIRST(A) = {a, ε}“ a „FOLLOW(A) = {b, $}“.
set-not-written-out: Prvky množiny {set} nelze přečíst. Vypište je, například „{a, b}“.
row-of-sets-unclear: Tento řádek má více položek, než má záhlaví sloupců. Každou množinu uzavřete do složených závorek.
guess-name-of-set: "{name} se považuje za {set}."
epsilon-for-the-end: Symbol ε byl pochopen jako konec vstupu.
epsilon-from-nullable: Do množin FIRST těch neterminálů, které označujete za nulovatelné, bylo doplněno ε.
set-left-out: Chybí množina {set}.
set-lacks-a-member: V množině {set} chybí některý prvek.
rule-adds-a-member: Podívejte se na pravidlo {rule}.
end-follows-the-start: Za počátečním neterminálem následuje konec vstupu.
stranger-in-first: Symbol {member} do množiny {set} nepatří, protože jím nezačíná žádné slovo odvozené z neterminálu {name}.
stranger-in-follow: Terminál {member} do množiny {set} nepatří, protože v žádné větné formě nestojí bezprostředně za neterminálem {name}.
epsilon-in-first: Do množiny {set} nepatří ε, protože z neterminálu {name} nelze odvodit prázdné slovo.
epsilon-in-follow: Žádná množina FOLLOW neobsahuje ε, tedy ani {set}.
end-in-first: Žádná množina FIRST neobsahuje konec vstupu, tedy ani {set}.
end-in-follow: Symbol {member} do množiny {set} nepatří, protože žádná větná forma nekončí neterminálem {name}.
no-table-cell: Není zde žádná buňka tabulky. Pište buňky ve tvaru „M[A, a] = A -> aB“, nebo napište celou tabulku s terminály v záhlaví.
cell-without-rule: V této buňce není uvedeno žádné pravidlo. Napište do ní pravidla či jejich čísla, nebo ji nechte prázdnou.
column-unclear: Není jasné, pod kterým terminálem tato položka stojí. Do každé prázdné buňky napište znak -, nebo buňky oddělte znakem |.
row-too-wide: Tento řádek má více buněk, než kolik jich je v záhlaví ({count}). Dvě pravidla v téže buňce oddělte čárkou.
cell-lacks-a-rule: V buňce {cell} chybí pravidlo.
cell-by-first: Některá pravá strana neterminálu {name} má ve své množině FIRST symbol {next}.
cell-by-follow: Z některé pravé strany neterminálu {name} lze odvodit ε a symbol {next} patří do FOLLOW({name}).
cell-has-foreign-rule: Buňka {cell} obsahuje pravidlo {rule}, které v gramatice není.
cell-has-rule-of-another-row: Buňka {cell} obsahuje pravidlo {rule}, ale tento řádek patří pravidlům neterminálu {name}.
column-for-epsilon: Buňka {cell} obsahuje pravidlo {rule}, ale tabulka žádný sloupec pro ε nemá. Pravidlo, z něhož lze odvodit ε, se píše do sloupců pro prvky množiny FOLLOW({name}).
cell-has-rule-outside-first: Pravidlo {rule} do buňky {cell} nepatří, protože symbol {next} není v množině FIRST jeho pravé strany.
cell-has-rule-outside-follow: Pravidlo {rule} do buňky {cell} nepatří, protože symbol {next} není ani v množině FIRST jeho pravé strany, ani v množině FOLLOW({name}).
no-predictive-row: Není zde žádný řádek průběhu analýzy. Napište zásobník, vstup a akci, například „S $   a b $   S -> a S b“.
row-unclear: Tento řádek nelze přečíst. Zapište zásobník, vstup a akci, například „S $   a b $   S -> a S b“.
row-shows-other-configuration: Na řádku {row} má analyzátor zásobník „{stack:80}“ a vstup „{input:80}“, řádek však uvádí něco jiného.
row-has-other-action: Řádek {row} neodpovídá tomu, co analyzátor udělá se zásobníkem „{stack:80}“ a vstupem „{input:80}“.
trace-stops-early: "Zápis končí dříve než analýza: analyzátor má ještě zásobník „{stack:80}“ a vstup „{input:80}“."
row-after-the-end: Řádek {row} následuje až poté, co analyzátor slovo akceptoval.
terminal-on-top: Terminál na vrcholu zásobníku se porovnává se vstupem.
nonterminal-on-top: Neterminál na vrcholu zásobníku se nahrazuje podle pravidla v buňce {cell}.

# Yes or no
verdict-yes: ano
verdict-no: ne
no-verdict: Není zde žádný závěr. Začněte odpověď řádkem „ano“ nebo „ne“.
verdict-should-be-yes: Správná odpověď je „ano“.
verdict-should-be-no: Správná odpověď je „ne“.
echo-no-verdict: bez odpovědi
no-statement-judged: "Nebyla nalezena odpověď k žádnému tvrzení. Pro každé napište řádek jako „1: platí“."
statement-judged-twice: U tvrzení {number} je zde uvedeno, že platí i neplatí. Ponechte jen odpověď, která se má hodnotit.
statement-not-judged: U tvrzení {number} chybí odpověď.
statement-is-true: Tvrzení {number} platí.
statement-is-false: Tvrzení {number} neplatí.
share-of-verdicts: "správně: {right}, chybně: {wrong}; za chybnou odpověď se odečítá tolik, kolik se za správnou přičítá"
no-option: Nebyla nalezena žádná volba. Napište jedno písmeno od A do {last}.
several-options: Je zde uvedeno více možností. Ponechte jen tu, která se má hodnotit.
no-option-chosen: Nebyla zvolena žádná možnost.
option-is-wrong: "{text} není správná možnost."
right-option: Správná je možnost {text}.
share-of-wrong-option: za chybnou volbu se odečítá tolik, aby se hádání nevyplácelo
how-to-decide-unambiguous: Hledejte dvě pravidla téhož neterminálu, z nichž lze odvodit stejné slovo, nebo pravidlo, mezi jehož symboly lze některé slovo rozdělit dvěma způsoby.
how-to-decide-ll1: U každého neterminálu porovnejte, pro které vstupní symboly se jeho pravidla volí. Nulovatelná pravá strana se volí také pro prvky množiny FOLLOW.
how-to-decide-deterministic: Porovnejte přechody pro každý stav a vrchol zásobníku. Přechod, který nic nečte, koliduje se všemi ostatními přechody pro tutéž dvojici.
how-to-decide-empty: Iteraci po iteraci zjišťujte, ze kterých neterminálů lze odvodit terminální slovo.
how-to-decide-finite: Nejprve odstraňte nepoužitelné symboly. Potom hledejte neterminál, z něhož lze odvodit tentýž neterminál spolu s něčím jiným než ε.
how-to-decide-equivalent: Nechte oba běžet souběžně a hledejte dvojici stavů, z nichž je koncový jen jeden.
word-is-in-both: "Slovo {word} patří do obou jazyků."
word-is-in-neither: "Slovo {word} nepatří do žádného z obou jazyků."
evidence-missing: "Zápornou odpověď je třeba doložit: uveďte {evidence}."
yes-cancelled: Toto ano je správně, ruší ho však vaše chybné ano v {steps}.
evidence-too-long: ověřit toto zdůvodnění by bylo příliš náročné
argument-in-words: Vaše zdůvodnění se nepodařilo zcela ověřit, proto si je přečte vyučující.
cell-has-no-conflict: V buňce {cell} není konflikt.
rule-not-in-cell: Pravidlo {rule} v buňce {cell} není.
rule-in-no-conflict: Pravidlo {rule} se žádného konfliktu neúčastní.
move-not-in-automaton: Automat nemá přechod {move}.
echo-left-recursive: neterminál {name} je levorekurzivní
not-left-recursive: Neterminál {name} není levorekurzivní.
echo-rules: "{rules:6}"
rules-do-not-clash: Pravidla {rules} nemají v tabulce žádnou společnou buňku.
moves-are-no-rivals: Pro {configurations} spolu žádné dva přechody nekolidují.
form-not-derived: Z řetězce {from} nelze odvodit {to}.
nothing-is-pumped: Tato derivace musí vést z některého neterminálu opět k němu, spolu s něčím jiným než ε, a musí být součástí derivace nějakého slova.

# Marks
echo-top-on-the-left: // vrchol zásobníku je vlevo
doubt-scores-more: "{guess} Kdyby se odpověď četla {other}, získala by více bodů, a proto musí rozhodnout vyučující."
doubt-scores-less: "{guess} Kdyby se odpověď četla {other}, získala by méně bodů, a proto musí rozhodnout vyučující."
doubts-not-weighed: Tuto odpověď lze číst i jinými způsoby a ohodnotit je všechny by bylo příliš náročné, proto ji musí posoudit vyučující.
doubt-unread: "{guess} Mohlo to stát body, proto rozhodne vyučující."
guess-text-is-a-step: Text „{text:40}“ byl považován za krok, může však jít o poznámku.
guess-text-is-a-remark: Text „{text:40}“ se nepodařilo přečíst, a byl proto považován za poznámku.
guess-some-text-is-a-remark: Část textu se nepodařilo přečíst, a byla proto považována za poznámku.
guess-lines-are-remarks: "{lines|Řádek|Řádky|Řádky} {lines:6} se nepodařilo přečíst jako součást odpovědi."
picture-not-read: Je zde obrázek, ale čte se jen text.
guess-last-attempt: Za odpověď se považuje poslední pokus.
keep-one-attempt: Ponechte jen pokus, který se má hodnotit.
own-rule-numbers: Čísla pravidel se berou z tohoto seznamu, nikoli ze zadání.
if-you-meant-that: "Pokud to tak bylo myšleno: {settlement}"
withheld-for-review: O bodech teprve rozhodne vyučující.
budget-ran-out: Jazyky se shodují na všech slovech do délky {length}, ale limit výpočetní práce se vyčerpal před dosažením délky {needed}, kterou tato úloha požaduje. Odpověď tak není ani uznána, ani zamítnuta; musí ji posoudit vyučující.
untested-rules: "Jazyky se shodují na všech slovech do délky {length}, ale {count} {count|pravidlo|pravidla|pravidel} se nepodařilo otestovat: {count|jeho|jejich} slova jsou příliš dlouhá. Odpověď tak není ani uznána, ani zamítnuta; musí ji posoudit vyučující."
share-searched: prověřeno do délky {length}
follow-through: Tato odpověď popisuje stejný jazyk jako vaše odpověď k dřívější podúloze, včetně její chyby. Body se za ni strhávají jen tam.
share-follows: navazuje na vaši dřívější odpověď
share-near-miss: drobná chyba
share-wider-miss: větší chyba
share-of-cells: "správné buňky: {right}/{count}"
share-of-nodes: "správné vnitřní uzly: {right}/{count}"
share-of-words: "správně určená slova: {right}/{count}; polovina bodů připadá na slova z jazyka, polovina na ostatní a za chybný závěr se odečítá tolik, kolik se za správný přičítá"
share-with-verdict: "{share}, uznán je i závěr"
share-without-verdict: "{share}, závěr však uznán není"
the-table: správná tabulka
share-of-sets: "správné množiny: {right}/{count}"
table-follows-own-sets: Některé buňky vyplývají z chyby ve vašich množinách FIRST a FOLLOW. Body se za ni strhávají jen tam.
trace-follows-own-table: Tento výpočet vyplývá z chyby ve vaší LL(1) tabulce. Body se za ni strhávají jen tam.
own-table-stops-early: Výpočet odpovídá vaší tabulce, podle níž se však analyzátor brzy zastaví. O bodech rozhodne vyučující.
share-by-thought: "{share}; položky, které lze uhodnout, mají malou váhu"
share-in-other-order: neterminály se přepisují z opačné strany
share-of-members: "správné prvky: {right}/{count}, navíc: {wrong}"
it-generates: "{name} generuje {range}."
no-nonterminals-named: Nebyla nalezena žádná množina neterminálů. Zapište ji ve tvaru {S, A}.
not-a-middle-nonterminal: "{name} prostřední značku negeneruje."
middle-nonterminal-missing: Chybí neterminál, který generuje prostřední značku.
middle-is-inherited: Generuje ji každý neterminál na cestě od počátečního neterminálu k této značce.
substituted-rule-kept: Lemma pravidlo {rule} nahrazuje, takže toto pravidlo nesmí zůstat.
rule-not-by-lemma: "{rule} není pravidlo dané gramatiky a touto substitucí nevzniká."
substitution-left-out: Chybí pravidlo, které vznikne dosazením podle {rule}.
substitution-gives: Je to {rule}.
other-rules-stay: "Ostatní pravidla lemma nemění, tato však chybějí: {rules:6}."
share-of-new-rules: "nová pravidla: {right}/{count}, další chyby: {wrong}"
share-of-place: závěr a správná konfigurace
share-with-two-typos: po jedné chybě v obou částech
share-of-evidence: správný závěr a správný neterminál
share-of-steps: "správné kroky: {right}/{count}"
share-of-classes: "počet tříd: {count}, potřebná rozdělení nebo sloučení: {wrong}"
share-without-subsets: správný jazyk, ale bez podmnožin
share-of-one-mistake: jedna důsledně opakovaná chyba
hidden-by-padding: "{names|Neterminál|Neterminály} {names:3} {names|generuje|generují} jen ε, což na věci nic nemění. Po {names|jeho|jejich} vynechání: {fault}"
marks-differ: Neterminál {name} v jedné derivaci generuje {one}, jinde však {other}.
marks-not-known: Slovo může mít více než {limit} značek, takže neterminály nemohou znát ty své.
range-of-no-mark: nula značek
range-of-one-mark: "{first}. značku z celkového počtu {count}"
range-of-marks: "{first}. až {last}. značku z celkového počtu {count}"
withheld-for-wider-miss: Při větší chybě se uděluje polovina bodů, které by se udělily při drobné chybě.
withheld-for-little-work: Zbývá více než polovina práce, kterou tato podúloha požaduje, proto se tyto body krátí na polovinu.
withheld-for-all-or-nothing: V této úloze se za jen částečně správnou podúlohu body neudělují.
too-many-flips: Tato úloha dovoluje nejvýše {count} otočení.
no-flips-allowed: Tato úloha otáčení zásobníku nedovoluje.
marks-bounded: Podle zadání se počítají jen slova, která obsahují nejvýše {count} {count|značku|značky|značek} ®.
withheld-for-language: Požadovaný tvar se boduje jen tehdy, když je jazyk správný nebo téměř správný.
withheld-for-no-work: Úprava, kterou tato podúloha požaduje, nebyla provedena, a za pouhé zachování jazyka se proto body neudělují.
own-answer-missing: Tato podúloha vychází z vaší odpovědi k podúloze {step}, tam se však žádnou nepodařilo přečíst.
own-answer-lacks-the-word: Jazyk vaší odpovědi k podúloze {step} neobsahuje slovo {word}, takže s ní tuto podúlohu nelze vyřešit.
own-answer-does-not-suit: S vaší odpovědí k podúloze {step} nelze tuto podúlohu automaticky zkontrolovat, proto si ji přečte vyučující.
own-answer-is-far-off: Vaše odpověď k podúloze {step} má ke správné daleko, proto o bodech za tuto podúlohu rozhodne vyučující.
own-answer-is-held: Vaši odpověď k podúloze {step} si přečte vyučující a spolu s ní i tuto podúlohu.
no-answer: U podúlohy {step} chybí odpověď.
answer-wrong: Tato odpověď je chybná.
pasted: Toto je až výsledná gramatika, nikoli výsledek této podúlohy.
withheld-for-pasting: V této úloze se za výslednou gramatiku uvedenou pod dřívějším nadpisem body neudělují.

# Hand-ins
not-a-regular-file: toto je odkaz nebo zařízení, nikoli soubor
closed-folder: ke čtení složky s touto odpovědí chybí oprávnění
damaged-entry: tuto položku archivu nelze rozbalit, protože je poškozená nebo zabalená neobvyklým způsobem
locked-entry: tato položka archivu je chráněna heslem
grading-failed: "Hodnocení této odpovědi selhalo: {cause}"
no-hand-in: Nebyla odevzdána žádná odpověď.
solves-another-variant: Tato odpověď řeší variantu jiného studenta.
unclear-hand-in: Není jasné, který soubor je odpovědí tohoto studenta.
only-a-draft: Tato odpověď je jen návrh, který nebyl odeslán, a proto vyučující rozhodne, zda se počítá.
answer-not-sent: V kurzu je výsledek, ale ne celá odpověď, která ho získala. Odevzdejte soubor, který stránka ukládá.
written-for-another-variant: Tato odpověď byla napsána k variantě jiného studenta, a proto ji musí posoudit vyučující.
several-files: Není jasné, který ze souborů {files:4} je odpovědí; hodnocen byl první. Odevzdejte jediný soubor s názvem answer.txt.
damaged-archive: tento dokument Wordu nebo archiv ZIP je poškozený. Uložte jej znovu, nebo odevzdejte soubor s prostým textem
damaged-document: tento dokument je poškozený nebo chráněný heslem. Uložte jej znovu, nebo použijte soubor s prostým textem
empty-archive: tento archiv ZIP neobsahuje žádný soubor, který by mohl být odpovědí
document-too-large: tento dokument překračuje limit objemu textu a formátování ({limit} MiB) nebo počtu částí ({parts})
too-much-handed-in: tento soubor nebyl přečten, protože odevzdat lze nejvýše {count} {count|soubor|soubory|souborů} o celkové velikosti {limit} MiB, z toho nejvýše {most} {most|odpověď|odpovědi|odpovědí}, a archivy ZIP smějí být vnořeny nejvýše do hloubky {number}
pdf-too-long: tento soubor PDF má více stran, než dovoluje limit ({limit})
pdf-without-text: z tohoto souboru PDF se nepodařilo získat žádný text. Může být naskenovaný, zamčený nebo poškozený
read-from-pdf: Odpověď byla přečtena ze souboru PDF, kde se mohou ztratit znaky a indexy, proto ji musí posoudit vyučující.
pictures-not-read: Tento dokument obsahuje obrázky nebo vložené objekty, které nebyly přečteny, proto jej musí posoudit vyučující.
trial-off-the-roster: Jde jen o zkušební kontrolu, nikoli o hodnocení. Nejste v seznamu studentů, proto byla použita varianta, která vaší odpovědi nejlépe odpovídá. Pokud předmět studujete, obraťte se na vyučující.
override: Toto hodnocení stanovil vyučující.
override-with-comment: Toto hodnocení stanovil vyučující. {comment}
rubric-starts-from: "Výchozí počet bodů je {points}:"
rubric-adds: "+{points}: {text}"
rubric-takes: "{points}: {text}"
awaits-marking: Tuto podúlohu hodnotí vyučující.
awaits-marking-without-text: Tuto podúlohu hodnotí vyučující. Pod jejím označením nebyl nalezen žádný text.
graded-after-hand-in: Tato podúloha se hodnotí až po odevzdání.
reading-chosen: Způsob čtení této podúlohy určil vyučující.
reading-chosen-with-comment: Způsob čtení této podúlohy určil vyučující. {comment}
mended-copy: Vyučující upravil kopii vaší odpovědi a hodnocena byla tato kopie.
mended-copy-is-older: Nová verze této odpovědi přišla až poté, co vyučující upravil její kopii, proto je nutné ji posoudit ručně.
decision-is-older: Odpověď nebo zadání se změnily až poté, co o odpovědi rozhodl vyučující, proto je nutné ji posoudit ručně.
comment: "{step}: {points}"
comment-with-finding: "{step}: {points} {finding:200}"

# What points are given for: the language, a property, a set or a task
part-language: jazyk
part-reduced: bez nepoužitelných symbolů
part-no-epsilon: bez ε-pravidel
part-no-unit: bez jednoduchých pravidel
part-no-cycles: bez cyklů
part-proper: vlastní gramatika
part-no-left-recursion: bez levé rekurze
part-no-direct-left-recursion: bez přímé levé rekurze
part-cnf: Chomského normální forma
part-gnf: Greibachové normální forma
part-weak-gnf: slabá Greibachové normální forma
part-right-linear: pravolineární tvar
part-left-factored: levá faktorizace
part-ll1: LL(1)
part-unambiguous: jednoznačnost
part-deterministic: determinismus
part-ordinary: nerozšířený automat
part-top-down: analýza shora dolů
part-bottom-up: analýza zdola nahoru
part-final-state: akceptování koncovým stavem
part-empty-stack: akceptování prázdným zásobníkem
part-both: akceptování oběma způsoby zároveň
part-nullable: nulovatelné neterminály
part-generating: normované neterminály
part-reachable: dosažitelné neterminály
part-ordering: uspořádání
part-grammar: gramatika
part-automaton: automat
part-leftmost-derivation: levá derivace
part-rightmost-derivation: pravá derivace
part-derivation: derivace
part-tree: derivační strom
part-ambiguity: nejednoznačnost
part-membership: příslušnost slov
part-cyk: tabulka CYK
part-first-follow: množiny FIRST a FOLLOW
part-ll1-table: LL(1) tabulka
part-predictive-parse: prediktivní analýza
part-decide: rozhodnutí
part-run: výpočet
part-substitution: substituce
part-middle-reversal: prostřední reverz
part-true-false: platnost tvrzení
part-multiple-choice: výběr z možností
part-manual: ruční hodnocení
part-reversal-normal-form: normální forma pro reverzy
part-shift-reduce: průběh analýzy
part-evaluate: hodnota
part-left-linear: levolineární
part-strictly-regular: regulární v užším smyslu
part-no-epsilon-moves: bez ε-přechodů
part-total: úplný
part-minimal: minimální
part-max-states: počet stavů
part-finite-automaton: konečný automat
part-regex: regulární výraz
part-subset-construction: podmnožinová konstrukce
part-epsilon-closures: ε-uzávěry
part-state-classes: třídy stavů
part-pair-table: tabulka dvojic

# The frame of a report
outcome-missing: chybí
outcome-unreadable: nelze přečíst
outcome-review: posoudí vyučující
outcome-right: správně
outcome-partly-right: částečně správně
outcome-wrong: chybně
score-so-far: zatím {points}; tuto odpověď musí posoudit vyučující
outcome-to-be-marked: čeká na ohodnocení
score-before-marking: zatím {points}; zbytek teprve bude ohodnocen
score-from-sum: "{points}, zaokrouhleno z {sum}"
score-from-negative: "{points}, protože celkový počet nemůže být záporný"
summary: "{label}: {score}"
language-proved: Správnost jazyka je dokázána.
language-bounded: Jazyk souhlasí na všech slovech do délky {length} i na vyzkoušených delších slovech; není to však důkaz.
share: "{name} {earned}/{most}"
share-in-percent: "{name} {percent} %"
share-with-weight: "{name} {percent} % s váhou {weight}"
share-with-remark: "{share} ({remark})"
shares: "Body: {shares}."
shares-in-percent: "Získáno z jednotlivých částí: {shares}."
repair-of-automaton: "Oprava: {changes}."
remove-move: odstraňte {move}
add-move: přidejte {move}
remove-finals: z koncových stavů vyřaďte {states}
add-finals: mezi koncové stavy přidejte {states}
change-acceptance: "napište „accept: {way}“"
repair-by-replacing: "Oprava: odstraňte {removed}; přidejte {added}."
repair-by-removing: "Oprava: odstraňte {removed}."
repair-by-adding: "Oprava: přidejte {added}."
other-reading: Čte-li se odpověď {other:200}, získá {points}
and-more-of-this-kind: a {count} {count|další|další|dalších} téhož druhu
score: "{score}/{most} b."
severity-note: poznámka
severity-advice: doporučení
severity-error: chyba
read-as: Přečteno jako
picture-of-tree: Derivační strom
picture-of-automaton: Stavový diagram
note-on-line: "Poznámka k řádku {line}: {note}"
note: "Poznámka: {note}"
link-to-line: řádek {line}
pale-lines: Světle zobrazené řádky byly vynechány.
your-answer: Vaše odpověď

# ==== The workbench
# What cannot be done
exercise-as-grammar: toto je zadání úlohy, ale očekává se gramatika nebo automat
several-sections: tento soubor má více oddílů, takže není jasné, který se má použít. Ponechte jen jeden
unbounded-marks: "slovo této gramatiky může obsahovat libovolný počet značek ®. Takové gramatiky jsou stejně silné jako Turingovy stroje, takže o nich nelze nic rozhodnout: uveďte horní mez, například řádkem „marks: 2“"
too-many-marks: slovo může obsahovat {count} {count|značku|značky|značek} ®, limit je {limit}
marks-need-flips: gramatika se značkami vyžaduje automat s otáčením zásobníku; použijte --to flip-pda
marks-need-flips--page: gramatika se značkami vyžaduje automat s otáčením zásobníku; zvolte „Automat s otáčením zásobníku“
no-way-to-property: vlastnost „{property}“ není splněna a neexistuje obecný postup, jak ji zajistit
no-way-to-property--page: vlastnost „{property}“ není splněna a neexistuje obecný postup, jak ji zajistit
derivation-too-long-to-write: derivace je na vypsání příliš dlouhá
run-too-long-to-write: výpočet je na vypsání příliš dlouhý
trace-too-long-to-write: průběh analýzy je na vypsání příliš dlouhý
tree-too-large-to-write: strom je na vypsání příliš velký
result-too-large: výsledek by překročil limity velikosti gramatiky ({limit} pravidel)
result-has-too-many-moves: automat by měl příliš mnoho přechodů
too-many-nullable-symbols: některé pravidlo má příliš mnoho nulovatelných symbolů na to, aby šlo vypsat všechny jeho varianty
unit-chains-too-long: posloupnosti jednoduchých pravidel jsou na vypsání příliš dlouhé
too-many-triples: trojic je příliš mnoho
normal-form-too-large: normální forma by byla příliš velká

# Notes on a conversion
used-left-corner: učebnicovým postupem by vzniklo příliš mnoho pravidel, proto byla použita polynomiální transformace levého rohu
language-is-empty: jazyk je prázdný
useless-rules-count: počítají se i pravidla pro {names}, přestože se nepoužijí v derivaci žádného slova; chcete-li je vynechat, uveďte nejprve „reduced“
useless-rules-count--page: počítají se i pravidla pro {names}, přestože se nepoužijí v derivaci žádného slova; chcete-li je vynechat, proveďte nejprve převod „Bez nepoužitelných symbolů“
generates-one-mark: "{name} generuje {number}. značku z celkového počtu {count}"
generates-marks: "{name} generuje {first}. až {last}. značku z celkového počtu {count}"
middle-mark: "Neterminály generující prostřední značku: {names}"
no-middle-mark: Prostřední značku negeneruje žádný neterminál

# A proof that two grammars have one language
proof-agree-on-epsilon: Gramatiky se shodují na prázdném slově.
proof-frame: Gramatiky se shodují na prázdném slově a každé jejich další slovo má tvar {before} x {after}. Dále se zabýváme jen částí x. Také gramatiky pro ni se shodují na prázdném slově.
proof-prepared: Pro ostatní slova z každé gramatiky nejprve odstraníme ε-pravidla, jednoduchá pravidla, nepoužitelné symboly a některé neterminály s jediným pravidlem.
proof-first: "První gramatika:"
proof-second: "Druhá gramatika:"
proof-by-prefixes: To, co zbývá odvodit po libovolném prefixu slova, popisuje jedna z níže uvedených dvojic.
proof-by-suffixes: To, co zbývá odvodit před libovolným sufixem slova, popisuje jedna z níže uvedených dvojic.
proof-from-both-ends: Vyjdeme z počátečních neterminálů a písmena odebíráme z toho konce slova, který je uveden u příslušné dvojice níže.
proof-pairs: V každé dvojici obsahují ε buď obě množiny, nebo žádná, a každý terminál vede opět k některé dvojici ze seznamu. Gramatiky se tedy shodují na všech slovech.
proof-large-sets: Velká množina je zadána pravidly a obsahuje větné formy, které lze odvodit z (0).
proof-left: "zleva:"
proof-right: "zprava:"
proof-by-induction: "⟨X⟩ značí slovo odvozené z X. Všechna tvrzení dokážeme současně indukcí podle výšky stromu tohoto slova: v každém z níže uvedených případů má každé ⟨Y⟩ nižší strom, takže pro ně tvrzení už platí. Lemmata se dokazují předem stejným způsobem. Samotný znak ⊆ značí použití pravidla v opačném směru."
proof-inclusion: "Každé slovo odvozené z {first} lze odvodit i z {second}:"
proof-lemma: lemma {number}
proof-claim: tvrzení {number}
proof-case: "případ {rule}:"
proof-by-cases: rozborem případů
proof-split-by-parity: "Po rozdělení neterminálů podle parity délky slova vypadá gramatika takto:"
proof-split-by-blocks: "Po rozdělení neterminálů podle pořadí bloků písmen ve slově vypadá gramatika takto:"
proof-weight: "{terminal} má váhu {weight}"
proof-weights: "Nechť {weights}. Indukcí podle stromů dostáváme, že váhy slov leží v těchto rozmezích:"
proof-range: "{name}: {least} až {most}"
proof-range-with-gap: "{name}: {least} až {most}, kromě {gap}"
proof-less: menší než
proof-exactly: přesně
proof-more: větší než
proof-or: nebo
proof-by-subsets: Oba jazyky jsou regulární. V každé dvojici množin stavů, do níž vede nějaké slovo, mají koncový stav buď obě, nebo žádná.
proof-all-such-words: "Každé slovo má tedy váhu {signs} {weight}. Tato gramatika generuje všechna taková slova kromě ε:"
