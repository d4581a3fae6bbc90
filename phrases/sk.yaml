# Slovak. en.yaml explains the syntax.
# A model made this translation, and no native speaker has checked it.
# The word "a" must not stand beside a word, a rule or a stack, where it would read as a terminal.

# ==== The language
locale-code: sk
locale-name: Slovenčina
# As LaTeX's package babel calls it.
locale-babel: slovak
locale-decimal-sign: ","

# ==== Sheets and worked solutions
and: a
nothing: iba to, čo už máme
point: "{number} bod"
# For any number but 1.
points: "{number} {number|bod|body|bodov|bodu}"
label-name: Meno
label-id: ID
label-group: Skupina
label-untitled: Zadanie
label-problem: Úloha {number}
label-problem-with-title: "Úloha {number}: {title}"
label-tasks: Podúlohy
label-conventions: Konvencie
label-answer: Ako zapísať odpoveď
label-solution: Riešenie
label-solution--untitled: Riešenie úlohy
label-why: Zdôvodnenie správnosti
label-result: Výsledok
label-model-answer: Vzorová odpoveď
label-rubric: Kritériá hodnotenia
label-variant: Variant
label-total: Spolu
label-spare-page: Táto strana je voľná. Ak tu pokračujete v odpovedi, uveďte v ktorej.
label-key: Kľúč
key-notice: Gramatika, automat, odvodenie či dôkaz sa môžu od tu uvedených líšiť, a predsa byť správne.
bare-number: "{number}"
own-text: "{text}"

given-grammar: "Daná je gramatika G = ({nonterminals}, {terminals}, P, {start}), kde P obsahuje tieto pravidlá:"
given-automaton: "Daný je nasledujúci zásobníkový automat M so vstupnou abecedou {terminals}:"
given-finite-automaton: "Nech {language} je jazyk tohto konečného automatu {name} nad abecedou {terminals}:"
given-regex: "Nech {language} je jazyk regulárneho výrazu {regex} nad abecedou {terminals}."
given-language-of-automaton: Nech L je jazyk automatu M.
finite-tuple: "{name} = ({states}, {terminals}, δ, {start}, {finals})"
automaton-tuple: M = ({states}, {terminals}, {stack}, δ, {start}, {bottom}, {finals})
automaton-tuple-without-bottom: M = ({states}, {terminals}, {stack}, δ, {start}, {finals})
diagram-legend: Pri každej hrane je uvedené, čo prechod číta, čo vyberá zo zásobníka a (za lomkou) čo naň vkladá.
diagram-joins-chains: Hrana, ktorá číta viac terminálov, zastupuje postupnosť očíslovaných stavov.
automaton-accepts: Automat {way}.
automaton-flips: Zásobník smie otočiť najviac {count}-krát.
given-language: Nech L je jazyk nad abecedou {terminals}, ktorý tvoria {language}.
given-set: Nad abecedou {terminals} je daný jazyk L = {language}.
given-language-alone: Nech L je jazyk, ktorý tvoria {language}.
given-set-alone: Daný je jazyk L = {language}.
sample-words: Jazyk L obsahuje napríklad {words}.
sample-words-and-miss: Jazyk L obsahuje napríklad {words}, ale neobsahuje slovo {word}.
the-language: jazyk L
language-of-grammar: jazyk generovaný gramatikou G
language-of-automaton: jazyk akceptovaný automatom M
language-by-complement: doplnok jazyka L
language-by-reversal: zrkadlový obraz jazyka L
language-by-star: iteráciu jazyka L
language-by-intersection: prienik jazykov L a K
language-by-union: zjednotenie jazykov L a K
language-by-difference: slová jazyka L, ktoré nepatria do K
language-by-concatenation: zreťazenie LK

task-grammar: Zostrojte gramatiku pre {language}.
task-grammar-with: Zostrojte pre {language} gramatiku, ktorá {properties}.
task-grammar-with--given: Preveďte {name} na ekvivalentnú gramatiku, ktorá {properties}.
task-automaton: Zostrojte zásobníkový automat pre {language}.
task-automaton-with: Zostrojte pre {language} zásobníkový automat, ktorý {properties}.
task-automaton-with--given: Preveďte {name} na ekvivalentný zásobníkový automat, ktorý {properties}.
task-leftmost-derivation: Nájdite ľavé krajné odvodenie slova {word}.
task-rightmost-derivation: Nájdite pravé krajné odvodenie slova {word}.
task-ambiguity: "Ukážte, že gramatika G je viacznačná: nájdite dve rôzne ľavé krajné odvodenia alebo dva rôzne stromy odvodenia toho istého slova."
task-cyk: Vyplňte tabuľku algoritmu CYK pre slovo {word}.
task-cyk-with-verdict: "Vyplňte tabuľku algoritmu CYK pre slovo {word}. Rozhodnite, či {language} obsahuje toto slovo. Záver zapíšte riadkom `v jazyku: áno` alebo `v jazyku: nie`."
task-cyk-with-verdict--paper: Vyplňte tabuľku algoritmu CYK pre slovo {word}. Rozhodnite, či {language} obsahuje toto slovo.
task-derivation: Nájdite odvodenie slova {word}. Nemusí byť ľavé krajné.
task-tree: Zostrojte strom odvodenia slova {word}.
task-ambiguity-of-word: "Ukážte, že gramatika G je viacznačná: nájdite dve rôzne ľavé krajné odvodenia alebo dva rôzne stromy odvodenia slova {word}."
task-membership: "O každom z nasledujúcich slov rozhodnite, či ho {language} obsahuje: {word}."
word: "{word}"
the-word-is: Dané je slovo {word}.
the-words-are: Dané sú slová {word}.
task-first-follow: Pre každý neterminál určte množiny FIRST a FOLLOW.
task-ll1-table: Zostrojte LL(1) tabuľku. Ak je v políčku konflikt, uveďte všetky jeho pravidlá.
task-predictive-parse: Zapíšte priebeh prediktívnej analýzy slova {word}.
task-run: Nájdite akceptačný výpočet automatu M na slove {word}.
task-shift-reduce: Zapíšte akceptačný priebeh analýzy slova {word} algoritmom „posuň, redukuj“.
task-shift-reduce-flip: Zapíšte akceptačný priebeh analýzy slova {word} algoritmom „posuň, redukuj, otoč“.
task-evaluate: Vyhodnoťte ρ({word}).
task-substitution: Použite lemu o substitúcii na neterminál {name} v pravidle {rule}. Zapíšte výslednú gramatiku.
task-substitution-at: Použite lemu o substitúcii na ten výskyt neterminálu {name}, ktorý je {number}. symbolom pravej strany pravidla {rule}, a zapíšte výslednú gramatiku.
task-middle-reversal: Ktoré neterminály generujú stredný reverz slova?
task-true-false: Pri každom tvrdení určte, či platí.
task-multiple-choice: Práve jedno z týchto tvrdení platí. Ktoré?
task-manual: Odpovedzte vlastnými slovami.
task-finite-automaton: "Zostrojte konečný automat pre {language}."
task-finite-automaton-with: "Zostrojte konečný automat, ktorý {properties}. Musí akceptovať {language}."
task-regex: "Napíšte regulárny výraz pre {language}."
task-subset-construction: Použite na automat M podmnožinovú konštrukciu. Uveďte dosiahnuteľné podmnožiny s ich prechodmi a vyznačte počiatočnú a koncové.
task-epsilon-closures: Určte ε-uzáver každého stavu automatu M.
task-state-classes: Určte triedy ekvivalentných stavov automatu M.
task-pair-table: V tabuľke dvojíc stavov automatu M označte každú dvojicu, ktorá nie je ekvivalentná.
scoring-of-verdicts: Za správnu odpoveď získate {points} {points|bod|body|bodov|bodu}, za nesprávnu rovnako veľa stratíte a bez odpovede dostanete 0.
step-may-be-negative: Súčet môže byť záporný.
step-is-never-negative: Súčet nikdy neklesne pod 0.
scoring-of-options: Za nesprávnu voľbu stratíte {points} {points|bod|body|bodov|bodu}, bez odpovede dostanete 0.
on-paper-decide: Záporná odpoveď sa uzná iba so zdôvodnením.
on-paper-membership: Za nesprávnu odpoveď stratíte toľko, koľko by ste za správnu získali.
task-decide: "{question} Ak nie, uveďte {evidence}."
task-with-cancelling: "{task} Nesprávne áno ruší správne áno pri inej otázke."
question-unambiguous: Je gramatika G jednoznačná?
question-ll1: Je gramatika G typu LL(1)?
question-deterministic: Je automat M deterministický?
question-empty: Je jazyk generovaný gramatikou G prázdny?
question-finite: Je jazyk generovaný gramatikou G konečný?
question-equivalent: Sú jazyky L a K rovnaké?
evidence-unambiguous: dve rôzne ľavé krajné odvodenia alebo dva rôzne stromy odvodenia toho istého slova
evidence-ll1: políčko LL(1) tabuľky, v ktorom je konflikt
evidence-deterministic: dva prechody použiteľné v tej istej konfigurácii
evidence-empty: nejaké slovo z tohto jazyka
evidence-finite: odvodenie, ktoré vedie z niektorého neterminálu späť k nemu a ktorého opakovaním vznikajú čoraz dlhšie slová jazyka
evidence-equivalent: slovo, ktoré patrí iba do jedného z nich
in-own-grammar: G tu označuje vašu gramatiku z podúlohy {step}.
in-own-automaton: M tu označuje váš automat z podúlohy {step}.
in-own-language: "L tu označuje jazyk vašej odpovede na podúlohu {step}."
advice: "{properties|Odporúčaná vlastnosť, ktorá sa neboduje|Odporúčané vlastnosti, ktoré sa nebodujú}: {properties}."
ask-nullable: Uveďte množinu vymazávajúcich neterminálov.
ask-generating: Uveďte množinu ukončujúcich neterminálov.
ask-reachable: Uveďte množinu dosiahnuteľných neterminálov.
ask-ordering: Uveďte usporiadanie neterminálov, ktoré ste použili.

property-reduced: neobsahuje nadbytočné symboly
property-no-epsilon: neobsahuje ε-pravidlá
property-no-unit: neobsahuje reťazové pravidlá
property-no-cycles: neobsahuje cykly A ⇒ … ⇒ A
property-proper: je vlastná
property-no-left-recursion: neobsahuje ľavú rekurziu
property-no-direct-left-recursion: neobsahuje pravidlá tvaru A → Aα
property-cnf: je v Chomského normálnom tvare
property-reversal-normal-form: je v normálnom tvare so znalosťou reverzov
property-gnf: je v Greibachovej normálnom tvare
property-weak-gnf: je v slabom Greibachovej normálnom tvare
property-right-linear: je sprava lineárna
property-left-linear: je zľava lineárna
property-strictly-regular: je regulárna v užšom zmysle
property-left-factored: je zľava faktorizovaná
property-ll1: je typu LL(1)
property-unambiguous: je jednoznačná
property-deterministic: je deterministický
property-ordinary: nie je rozšírený
property-top-down: vykonáva analýzu zhora nadol
property-bottom-up: vykonáva analýzu zdola nahor
property-final-state: akceptuje koncovým stavom
property-empty-stack: akceptuje prázdnym zásobníkom
property-both: akceptuje súčasne koncovým stavom aj prázdnym zásobníkom
property-no-epsilon-moves: nemá ε-prechody
property-total: je úplný
property-minimal: je minimálny
property-max-states: "má najviac {count} {count|stav|stavy|stavov}"

convention-epsilon-kept: Ak prázdne slovo ε patrí do jazyka, musí v ňom zostať. Počiatočný neterminál preto smie mať ε-pravidlo, pokiaľ sa nevyskytuje na pravej strane žiadneho pravidla.
convention-epsilon-kept-freely: Ak prázdne slovo ε patrí do jazyka, musí v ňom zostať. Počiatočný neterminál preto smie mať ε-pravidlo.
convention-epsilon-dropped: Prázdne slovo ε sa z jazyka smie stratiť; gramatika bez ε-pravidiel nesmie mať ani jedno takéto pravidlo.
convention-start-never-on-right: V gramatike v normálnom tvare sa počiatočný neterminál nevyskytuje na pravej strane žiadneho pravidla.
convention-reduced: Symbol je nadbytočný, ak sa nevyskytuje v žiadnom odvodení slova z počiatočného neterminálu.
convention-no-unit: Reťazové pravidlo je pravidlo, ktorého pravú stranu tvorí jediný neterminál.
convention-proper: Vlastná gramatika neobsahuje nadbytočné symboly, ε-pravidlá ani cykly A ⇒ … ⇒ A.
convention-no-left-recursion: Ľavou rekurziou rozumieme každé odvodenie A ⇒ … ⇒ Aβ, či už má jeden krok, alebo viac.
convention-nullable: Neterminál je vymazávajúci, ak z neho možno odvodiť ε.
convention-generating: Neterminál je ukončujúci, ak z neho možno odvodiť nejaké terminálne slovo.
convention-reachable: Neterminál je dosiahnuteľný, ak sa vyskytuje v niektorej vetnej forme odvoditeľnej z počiatočného neterminálu.
convention-ordering: Usporiadaním rozumieme poradie, v akom spracúvate neterminály pri odstraňovaní ľavej rekurzie.
convention-cnf: V Chomského normálnom tvare tvorí pravú stranu pravidla jeden terminál alebo dva neterminály.
convention-gnf: V Greibachovej normálnom tvare tvorí pravú stranu pravidla jeden terminál, za ktorým nasledujú už len neterminály.
convention-weak-gnf: V slabom Greibachovej normálnom tvare tvorí pravú stranu pravidla terminál, za ktorým nasledujú ľubovoľné symboly.
convention-unambiguous: Gramatika je jednoznačná, ak žiadne slovo nemá dva rôzne stromy odvodenia.
convention-ll1: Gramatika je typu LL(1), ak v ľavom krajnom odvodení nasledujúci terminál slova, prípadne koniec slova, vždy určuje, ktoré pravidlo treba použiť.
convention-left-factored: Gramatika je zľava faktorizovaná, ak sa pravé strany žiadnych dvoch pravidiel pre ten istý neterminál nezačínajú rovnakým symbolom.
convention-right-linear: V sprava lineárnej gramatike smie byť neterminálom iba posledný symbol pravej strany.
convention-left-linear: V zľava lineárnej gramatike smie byť neterminálom iba prvý symbol pravej strany.
convention-strictly-regular: Gramatika regulárna v užšom zmysle má iba pravidlá A → aB a A → a.
convention-finite-automaton: Pätica konečného automatu uvádza stavy, abecedu, prechodovú funkciu, začiatok a koncové stavy. V tabuľke označuje → počiatočný a * koncový stav.
convention-regex: "V regulárnom výraze označuje {sign} zjednotenie. Najvyššiu prioritu má hviezdička, najnižšiu zjednotenie."
convention-finite-deterministic: Konečný automat je deterministický, ak má jeden počiatočný stav, žiadne ε-prechody a pre každý stav a symbol najviac jeden prechod.
convention-total: Automat je úplný, ak má prechod pre každý stav a symbol.
convention-minimal: Minimálny automat je deterministický a nemá nedosiahnuteľné ani ekvivalentné stavy. Odpadový stav mať môže, ale nemusí.
convention-minimal-total: Minimálny automat nemá nedosiahnuteľné ani ekvivalentné stavy. Odpadový stav sa počíta tiež.
convention-equivalent-states: Dva stavy sú ekvivalentné, ak sa z oboch akceptujú tie isté slová.
convention-first-follow: FIRST(α) obsahuje terminály, ktorými sa môže začínať slovo odvodené z α, a tiež ε, ak z α možno odvodiť ε. FOLLOW(A) obsahuje terminály, ktoré môžu vo vetnej forme stáť bezprostredne za A, a tiež koniec vstupu {end}, ak A môže stáť na jej konci.
convention-ll1-table: V LL(1) tabuľke M obsahuje políčko M[A, x] pravidlo A → α, ak x je terminál z FIRST(α) alebo ak ε patrí do FIRST(α) a x do FOLLOW(A). V políčku s viacerými pravidlami je konflikt. Gramatika je typu LL(1), ak v jej tabuľke nie je žiadny konflikt.
convention-predictive-parser: Prediktívny analyzátor začína s počiatočným neterminálom na zásobníku. Neterminál na vrchu zásobníka nahradí podľa tabuľky a nasledujúceho vstupného symbolu; terminál na vrchu s týmto symbolom porovná.
convention-deterministic: Automat je deterministický, ak v žiadnej konfigurácii nemožno použiť dva rôzne prechody.
convention-top-down: Automat vykonáva analýzu zhora nadol, ak terminál číta iba tak, že ten istý terminál vyberie zo zásobníka. Ostatné jeho prechody nahrádzajú neterminál pravou stranou pravidla.
convention-bottom-up: Automat vykonáva analýzu zdola nahor, ak terminál číta iba tak, že ten istý terminál vloží na zásobník. Ostatné jeho prechody nahrádzajú pravú stranu pravidla príslušným neterminálom a môžu vybrať aj viac symbolov naraz.
convention-final-state: Automat akceptuje slovo koncovým stavom, ak je po jeho dočítaní v koncovom stave, bez ohľadu na obsah zásobníka.
convention-empty-stack: Automat akceptuje slovo prázdnym zásobníkom, ak má po jeho dočítaní prázdny zásobník, bez ohľadu na stav.
convention-tuple: V zápise automatu sú postupne uvedené stavy, vstupná abeceda, zásobníkové symboly, prechodová funkcia, počiatočný stav, symbol dna, ktorý je na začiatku na zásobníku (ak ho automat má), a koncové stavy.
convention-moves: Ak (q, γ) patrí do δ(p, a, Z), automat môže v stave p so symbolom Z na vrchu zásobníka prečítať a, prejsť do stavu q a nahradiť Z reťazcom γ. Ak a = ε, nečíta nič.
convention-flips: Ak q patrí do Δ(p), automat môže prejsť zo stavu p do stavu q a otočiť zásobník, čím sa obráti poradie všetkých symbolov nad symbolom dna.
convention-value: Hodnota slova so symbolmi reverzu ® je daná vzťahmi ρ(u) = u a ρ(u®v) = u ρ(vᴿ), kde u neobsahuje ® a vᴿ je zrkadlový obraz slova v.
convention-shift-reduce: Algoritmus „posuň, redukuj“ začína s prázdnym zásobníkom, ktorého vrch je vpravo. Posun vloží na zásobník nasledujúci terminál zo vstupu a redukcia nahradí pravú stranu pravidla na vrchu zásobníka jeho ľavou stranou. Algoritmus akceptuje, ak je vstup dočítaný a na zásobníku je iba počiatočný neterminál.
convention-divider: Zásobník algoritmu „posuň, redukuj, otoč“ obsahuje oddeľovač ‖, ktorý na začiatku leží priamo na dne ⊢. Otočenie vloží ® a obráti poradie všetkých symbolov nad dnom vrátane oddeľovača. Pri redukcii je pravá strana pravidla na vrchu zásobníka, po nepárnom počte otočení v obrátenom poradí. Po poslednom posune a otočení môže redukcia aj vybrať začiatok tejto pravej strany, otočiť zásobník a vybrať jej zvyšok.
convention-cyk: Políčko V[i,j] tabuľky algoritmu CYK obsahuje neterminály, z ktorých možno odvodiť podslovo od pozície i po pozíciu j.
convention-ordinary: Automat, ktorý nie je rozšírený, začína so symbolom dna na zásobníku a každý jeho prechod vyberá práve jeden symbol a číta najviac jeden.
convention-stack: Vrch zásobníka píšeme vľavo. Počas výpočtu sa musí prečítať celé slovo.
convention-stack-right: Vrch zásobníka píšeme vpravo. Počas výpočtu sa musí prečítať celé slovo.
convention-move-as: Zápis {move} znamená, že automat môže v stave p so symbolom Z na vrchu zásobníka prečítať a, prejsť do stavu q a nahradiť Z reťazcom γ. Bez symbolu a nečíta nič.
convention-table-of-moves: Každý riadok tabuľky automatu je jeden prechod. Ak je v stĺpci ε, prechod nič nečíta, nevyberá, resp. nevkladá.
convention-substitution: Lema o substitúcii nahrádza pravidlo A → αBγ pravidlami A → αβγ, jedným pre každé pravidlo B → β. Ostatné pravidlá zostávajú.
convention-reversal-normal-form: V normálnom tvare so znalosťou reverzov generuje neterminál v každom odvodení tie isté reverzy, napríklad 2. až 3. zo 4, alebo nikdy žiadny. Neplatí to pre počiatočný symbol, ktorý nie je na žiadnej pravej strane.
convention-middle-reversal: Z n reverzov je stredný ten, ktorého poradie je (n + 1)/2 zaokrúhlené nahor. Neterminál ho generuje, ak leží v tej časti slova, ktorá je z neho odvodená.
convention-marks: Gramatika so symbolom reverzu ® generuje hodnoty svojich slov. Počet týchto symbolov v slove, ako aj počet otočení zásobníka vo výpočte, smie byť najviac {marks}.
convention-no-pasting: V každej podúlohe uveďte jej vlastný výsledok. Ak pod každý nadpis napíšete výslednú gramatiku, získate body iba za poslednú podúlohu.

write-sections: Odovzdajte obyčajný textový súbor. Nad každú podúlohu napíšte riadok s nadpisom, napríklad {heading}.
for-steps: "{steps}:"
write-grammar: Pravidlá píšte v tvare `S -> aSb | ε`, pre každú ľavú stranu jeden riadok; namiesto ε stačí `eps`. Prvá ľavá strana je počiatočný neterminál. Neterminály sa začínajú veľkým písmenom, napríklad `A`, `A'` alebo `X1`.
write-marks: Namiesto symbolu ® stačí napísať `@R`.
write-automaton: "Napíšte riadky `start: p`, `stack: Z`, `final: f` a `accept: final-state` (prípadne `empty-stack` alebo `both`) a pod ne prechody v tvare `d(p, a, Z) = (q, AZ)`; namiesto ε stačí `eps`."
write-flips-in-automaton: "Otočenie zásobníka zapíšte ako `Delta(p) = {q}` a najväčší počet otočení ako `flips: 1`."
write-derivation: Odvodenie zapíšte ako postupnosť vetných foriem, `S => aSb => ab`, alebo čísel použitých pravidiel, `1 2`.
write-ambiguity: Každé odvodenie zapíšte na samostatný riadok ako postupnosť vetných foriem, `S => aSb => ab`, alebo čísel použitých pravidiel, `1 2`. Strom zapíšte v tvare `S(a S(ε) b)`.
write-cyk: Každé políčko zapíšte v tvare `V[2,4] = {A, B}`. Prázdne políčko je `{}`.
write-any-derivation: Odvodenie zapíšte ako postupnosť vetných foriem, `S => AB => Ab => ab`, pričom v každom kroku prepíšte jeden neterminál.
write-tree: Strom zapíšte tak, že za každý uzol uvediete v zátvorkách jeho potomkov, napríklad `S(a S(ε) b)`, alebo každý uzol napíšete na samostatný riadok, odsadený pod jeho rodiča. Namiesto ε stačí `eps`.
write-membership: "Pre každé slovo napíšte jeden riadok, napríklad `ab: áno` a `ba: nie`. Polovica bodov pripadá na slová z jazyka a polovica na ostatné; za nesprávnu odpoveď stratíte toľko, koľko by ste za správnu získali."
write-first-follow: Množiny zapíšte v tvare `FIRST(A) = {a, ε}` a `FOLLOW(A) = {b, $}` alebo do tabuľky; namiesto ε stačí `eps`.
write-ll1-table: Pre každé pravidlo v každom políčku napíšte jeden riadok, napríklad `M[A, a] = A -> aB` alebo `M[A, $] = 3`; prázdne políčka vynechajte. Môžete použiť aj mriežku s políčkami oddelenými znakom `|`.
write-predictive-parse: Pre každý krok napíšte riadok so zásobníkom (vrch vľavo), vstupom a akciou, napríklad `S $ | a b $ | S -> a S b` a `a S b $ | a b $ | porovnaj a`. Na záver napíšte `akceptuj`.
write-decide: Odpoveď na otázku začnite slovom `áno` alebo `nie`. Záporná odpoveď sa uzná, iba ak pod ňou uvediete zdôvodnenie, napríklad {example}.
write-run: Konfigurácie píšte v tvare (stav, neprečítaný vstup, zásobník), napríklad `(p, ab, Z) |- (q, b, AZ)`.
write-run-top-right: Konfigurácie píšte v tvare (stav, neprečítaný vstup, zásobník), napríklad `(p, ab, Z) |- (q, b, ZA)`.
write-run-in-a-row: Konfiguráciu píšte ako zásobník, stav a neprečítaný vstup za sebou, napríklad `Zpab |- ZAqb`.
write-finite-automaton: "Napíšte riadky `start: p` a `final: q, r` a pod ne prechody v tvare `d(p, a) = q`; namiesto ε stačí `eps`. Alebo napíšte tabuľku so stĺpcom pre každý symbol a riadkom pre každý stav, s `->` pred počiatočným a `*` pred koncovým stavom."
write-regex: "Výraz napíšte na samostatný riadok, napríklad {example}; namiesto ε stačí `eps`."
write-subset-construction: "Napíšte riadok so symbolmi abecedy a pod neho riadok pre každú podmnožinu, napríklad `-> {p,q} | {q} | {}`. Pred počiatočnú podmnožinu dajte `->`, pred koncovú `*`."
write-epsilon-closures: "Pre každý stav napíšte riadok v tvare `E(p) = {p, q}`."
write-state-classes: "Triedy zapíšte v tvare `{p, q} {r, s}`. Ak uvediete jednotlivé kolá, platí posledné."
write-pair-table: "Pre každú označenú dvojicu napíšte riadok `(p, q): X`, alebo napíšte tabuľku s `X` v označených políčkach a `-` v ostatných."
write-finite-run: Konfigurácie zapisujte ako (stav, neprečítaný vstup), napríklad `(p, ab) |- (q, b)`.
write-middle-reversal: Neterminály zapíšte ako množinu, napríklad `{S, A}`.
write-true-false: "Pre každé tvrdenie napíšte jeden riadok, napríklad `1: platí` a `2: neplatí`."
write-multiple-choice: Napíšte písmeno zvolenej možnosti, napríklad `B`.
write-manual: Píšte, ako chcete; odpoveď bude čítať vyučujúci.
write-shift-reduce: "Na každý riadok napíšte jednu operáciu: `posuň`, `redukuj A -> ab` (prípadne `redukuj 3`) alebo `akceptuj`. Pred ňu môžete uviesť zásobník a vstup."
write-flips-in-shift-reduce: Otočenie zapíšte ako `otoč`. V pravidle alebo na zásobníku stačí namiesto symbolu ® napísať `@R` a namiesto oddeľovača `||`.
write-evaluate: Napíšte výsledné slovo.
write-nullable: Vymazávajúce neterminály zapíšte v tvare `N_eps = {S, A}`.
write-generating: Ukončujúce neterminály zapíšte v tvare `ukončujúce = {S, A}`.
write-reachable: Dosiahnuteľné neterminály zapíšte v tvare `dosiahnuteľné = {S, A}`.
write-ordering: "Usporiadanie zapíšte v tvare `usporiadanie: S < A < B`."
# The beginnings of the lines that a blank answer has for filling in.
typed-generating: ukončujúce
typed-reachable: dosiahnuteľné
typed-ordering: usporiadanie
typed-in-the-language: v jazyku
typed-yes: áno
typed-no: nie
typed-true: platí
typed-false: neplatí
# The operations of a parser.
typed-shift: posuň
typed-reduce: redukuj
typed-flip: otoč
typed-match: porovnaj
typed-accept: akceptuj

result: Výsledok podúlohy {id}
changes: "Gramatika po úprave (nové pravidlá sú zvýraznené, odstránené prečiarknuté):"
changes-in-text: "Gramatika po úprave s vyznačenými [+ novými] a [- odstránenými] pravidlami:"
round: "{number}. iterácia: {set}"

title-useless-symbols: Odstránenie nadbytočných symbolov
idea-useless-symbols: Najprv odstránime symboly, z ktorých nemožno odvodiť žiadne slovo, a potom tie, ktoré už nie sú dosiahnuteľné z počiatočného neterminálu. Na poradí záleží, pretože po prvej úprave sa niektorý symbol môže stať nedosiahnuteľným.
title-epsilon-rules: Odstránenie ε-pravidiel
idea-epsilon-rules: Neterminál je vymazávajúci, ak z neho možno odvodiť ε. Namiesto toho, aby sa vymazal až neskôr, pridáme ku každému pravidlu verziu bez neho, a to pre každý výber vymazávajúcich neterminálov.
title-unit-rules: Odstránenie reťazových pravidiel
idea-unit-rules: Namiesto používania reťazových pravidiel A → B prevezme každý neterminál ostatné pravidlá všetkých neterminálov, ktoré z neho možno reťazovými pravidlami odvodiť.
title-cycles: Odstránenie cyklov
idea-cycles: Neterminály, ktoré možno reťazovými pravidlami odvodiť jeden z druhého, generujú tie isté slová, takže jeden z nich môže zastúpiť všetky.
title-fresh-start: Nový počiatočný neterminál
idea-fresh-start: Počiatočný neterminál sa nesmie vyskytovať na pravej strane žiadneho pravidla.
title-left-recursion: Odstránenie ľavej rekurzie
idea-left-recursion: Neterminály spracúvame jeden po druhom. Ak sa pravá strana začína niektorým skorším neterminálom, dosadíme zaň jeho aktuálne pravé strany. Potom pravidlá A → Aα nahradíme pravou rekurziou. Nakoniec sa každá pravá strana začína terminálom alebo neskorším neterminálom, takže ľavá rekurzia už nemôže vzniknúť.
title-back-substitution: Terminál na začiatok pravej strany
idea-back-substitution: Neterminály usporiadame tak, aby na začiatku pravej strany mohol stáť len neskorší z nich. Pravé strany posledného sa potom začínajú terminálmi. Postupujeme od posledného k prvému a každý neterminál na začiatku pravej strany nahradíme jeho už hotovými pravými stranami.
title-wrap-terminals: Nahradenie terminálov
idea-wrap-terminals: Všade, kde normálny tvar nepripúšťa terminál, ho zastúpi nový neterminál.
title-split-rules: Rozdelenie dlhých pravidiel
idea-split-rules: V pravej strane s viac ako dvoma symbolmi ponecháme prvý symbol a zvyšok odvodíme z nového neterminálu.
title-left-factoring: Ľavá faktorizácia
idea-left-factoring: Ak sa pravé strany toho istého neterminálu začínajú rovnako, voľbu medzi nimi odložíme. Ich najdlhší spoločný prefix ponecháme v jednom pravidle a rozdielne zvyšky odvodíme z nového neterminálu.
title-left-corner: Transformácia podľa ľavého rohu
title-reversal-normal-form: Normálny tvar so znalosťou reverzov
idea-reversal-normal-form: "Od počiatočného symbolu nadol rozdeľujeme reverzy každej ľavej strany medzi symboly jej pravidiel. Neterminál, na ktorý na rôznych miestach pripadnú rôzne reverzy, dostane pre každý prípad kópiu: [A,2-3/4] je A, ktoré generuje 2. až 3. reverz zo 4."
idea-left-corner: Dosadzovaním by tu vzniklo priveľa pravidiel, preto použijeme polynomiálnu konštrukciu. Každý nový neterminál generuje to, čo zostáva z niektorého neterminálu A po rozpoznaní jeho ľavého krajného potomka X.

step-generating: "Neterminál je ukončujúci, ak má pravidlo, na ktorého pravej strane sú iba terminály a ukončujúce neterminály. Množina rastie takto: {rounds}. Nič ďalšie už nepribudne."
step-reachable: "Dosiahnuteľný je počiatočný neterminál a tiež každý neterminál na pravej strane pravidla pre dosiahnuteľný neterminál: {rounds}. Nič ďalšie už nepribudne."
step-nullable: "Neterminál je vymazávajúci, ak má pravidlo, ktorého pravá strana je prázdna alebo obsahuje iba vymazávajúce neterminály: {rounds}. Množina vymazávajúcich neterminálov je teda {set}."
step-non-generating-removed: "Zvyšné neterminály tvoria množinu {set}, preto odstránime tieto pravidlá: {before}."
step-unreachable-removed: "Zvyšné neterminály tvoria množinu {set}, preto odstránime tieto pravidlá: {before}."
step-empty-language: Z počiatočného neterminálu nemožno odvodiť žiadne slovo, takže jazyk je prázdny a nezostane žiadne pravidlo.
step-nullable-omitted: Z pravidla {before} ďalej dostaneme {after}.
step-epsilon-rules-removed: "Odstránime ε-pravidlá: {before}."
step-new-start: "Počiatočný neterminál je vymazávajúci, takže ε patrí do jazyka. Zachováme ho pomocou nového počiatočného neterminálu {subject}: {after}."
step-fresh-start: "Nový počiatočný neterminál {subject} dostane pravidlá pôvodného: {after}."
step-epsilon-dropped: Prázdne slovo z jazyka vypadne, čo konvencie pripúšťajú.
step-unit-closure: Z neterminálu {subject} možno reťazovými pravidlami odvodiť neterminály z množiny {set}. Namiesto {before} dostaneme {after}.
step-cycle-merged: Neterminály z množiny {set} tvoria cyklus a všetky ich zastúpi {subject}.
step-ordering: Zvolíme usporiadanie {order}.
step-substitution: Pravá strana pravidla {before} sa začína neterminálom {subject}, pre ktorý máme {used}. Dosadením dostaneme {after}.
step-direct-recursion: "Neterminál {subject} je priamo ľavorekurzívny: {before}. Zavedieme nový neterminál {new}; z každého pravidla A → β vznikne A → β | βA' a z každého pravidla A → Aα vznikne A' → α | αA'. V našom prípade dostaneme {after}."
step-direct-recursion-with-epsilon: "Neterminál {subject} je priamo ľavorekurzívny: {before}. Zavedieme nový neterminál {new}; každé pravidlo A → β zmeníme na A → βA', každé pravidlo A → Aα na A' → αA' a rekurziu ukončí pravidlo A' → ε. V našom prípade dostaneme {after}."
step-nothing-to-do: Žiadna pravá strana neterminálu {subject} sa nezačína skorším neterminálom ani samotným {subject}, takže jeho pravidlá sa nemenia.
step-terminal-wrapped: "Nové pravidlo: {after}."
step-prefix-factored: Pravé strany pravidiel {before} sa začínajú rovnako. Zavedením nového neterminálu {new} dostaneme {after}.
step-rule-split: Z pravidla {before} dostaneme {after}.

build-expand: "Na zásobníku je to, čo ešte treba odvodiť. Neterminál na vrchu sa nahradí niektorou zo svojich pravých strán:"
build-match: "Terminál na vrchu zásobníka sa musí zhodovať s nasledujúcim terminálom na vstupe; automat ho prečíta a vyberie:"
build-shift: "Na zásobníku je prečítaná časť vstupu, do ľubovoľnej miery zredukovaná. Posun naň vloží terminál zo vstupu:"
build-reduce: "Redukcia nahradí pravú stranu pravidla na vrchu zásobníka jeho ľavou stranou. Vrch je vľavo, preto je pravá strana zapísaná odzadu:"
build-accept-start: "Automat slovo akceptuje, keď nad dnom zostane iba počiatočný neterminál:"
build-read-and-expand: "Z každého pravidla A → aα vznikne prechod, ktorý prečíta a, vyberie A a vloží α:"
build-push-start: "Počiatočný neterminál sa vloží nad symbol dna, ktorý pri otočení zostáva na mieste:"
build-expand-reversed: "Po nepárnom počte otočení je automat v stave {subject}, v ktorom sa všetko odvodzuje odzadu, preto sa pravé strany vkladajú v obrátenom poradí:"
build-flip-at-mark: "Ak je na vrchu symbol ®, automat ho vyberie a otočí zásobník:"
build-new-bottom: "V novom počiatočnom stave automat vloží pôvodný obsah zásobníka nad nový symbol dna {subject}. Žiadny pôvodný prechod ho nevyberá, takže sa na vrchu objaví práve vtedy, keď je pôvodný zásobník prázdny:"
build-pop-one-at-a-time: "Prechod {move} vykonáme po jednom symbole. Ak nič nevyberá, automat vyberie ľubovoľný symbol z vrchu a vráti ho späť:"
build-drain: "Z koncového stavu môže automat prejsť do nového stavu {subject}, v ktorom vyprázdni zásobník:"
build-detect-bottom: "Keď sa symbol {subject} objaví na vrchu v stave, v ktorom možno akceptovať, automat ho vyberie a prejde do nového záverečného stavu:"
build-start-triples: "Neterminál [p,X,q] generuje to, čo automat prečíta, kým prejde zo stavu p do stavu q a odstráni X zo zásobníka. Uvádzame iba tie, ktoré sa uplatnia v niektorom akceptačnom výpočte. Počiatočný neterminál zodpovedá odstráneniu dna:"
build-move-triples: "Po prechode {move} treba vložené symboly jeden po druhom odstrániť, a to cez ľubovoľné stavy, v ktorých je to možné:"
build-pop-triple: "Prechod {move} odstráni symbol z vrchu sám:"
build-idle-move: Prechod {move} sa nevyskytuje v žiadnom akceptačnom výpočte, a preto z neho nevznikne žiadne pravidlo.
build-balanced-pairs: Každý neterminál generuje to, čo automat prečíta medzi dvoma stavmi, pričom zásobník zanechá taký, aký bol. Takýto úsek výpočtu je buď prázdny, alebo sa končí čítaním, alebo sa končí vložením symbolu, vnoreným úsekom a vybratím toho istého symbolu.
build-backward-simulation: Po otočení sledujeme zvyšok výpočtu odzadu na obrátenom vstupe, takže so zásobníkom pracujeme v poradí spred otočenia. Otočeniu zodpovedá symbol ®.

solve-reference: Správnych odpovedí je veľa. Táto vychádza zo štruktúry opisu jazyka.
solve-leftmost: "V každom kroku prepíšeme prvý neterminál zľava. Pravidlo volíme tak, aby sa terminály na začiatku vetnej formy stále zhodovali s daným slovom:"
solve-rightmost: "V každom kroku prepíšeme prvý neterminál sprava. Pravidlo volíme tak, aby sa terminály na konci vetnej formy stále zhodovali s daným slovom:"
solve-ambiguity: "Slovo {word} má dve rôzne ľavé krajné odvodenia, a teda aj dva stromy odvodenia:"
solve-cyk: "Políčko V[i,i] obsahuje neterminály, ktoré majú pravidlo pre i-ty terminál. Pri dlhšom podslove vyskúšame všetky rozdelenia: A patrí do V[i,j], ak existuje pravidlo A → BC, kde B patrí do V[i,k] a C do V[k+1,j]."
cyk-reason: "{rule} z políčok {left} a {right}"
cyk-member: Počiatočný neterminál je v poslednom políčku, takže slovo patrí do jazyka.
cyk-not-member: Počiatočný neterminál nie je v poslednom políčku, takže slovo nepatrí do jazyka.
solve-any-order: Na poradí krokov nezáleží. Toto odvodenie je ľavé krajné.
solve-tree: "Začneme počiatočným neterminálom a celým slovom. Pre každý neterminál nájdeme také pravidlo, aby sa príslušná časť slova dala rozdeliť medzi symboly jeho pravej strany:"
tree-as-typed: "V zátvorkovom zápise: {tree}"
solve-by-a-grammar: "Táto gramatika generuje jazyk L:"
solve-member: "Slovo {word} patrí do jazyka:"
solve-no-member: Slovo {word} nepatrí do jazyka.
run: "{run}"
solve-first: "FIRST: pravidlá prechádzame dovtedy, kým sa niektorá množina zväčšuje. Pravidlo A → X Y … pridá neterminálu A terminály, ktorými sa môže začínať X; ak sa X môže vymazať, tak aj tie, ktorými sa môže začínať Y, a tak ďalej. Ak sa môže vymazať celá pravá strana, pridá ε."
solve-follow: "FOLLOW: počiatočný neterminál dostane {end}. Potom rovnakým spôsobom prechádzame pravidlá. Neterminál na pravej strane dostane terminály, ktorými sa môže začínať zvyšok pravej strany za ním. Ak sa tento zvyšok môže vymazať, dostane aj celú množinu FOLLOW ľavej strany."
by-the-start: počiatočný neterminál
no-more-members: "V ďalšej iterácii už nič nepribudne. Výsledné množiny sú:"
sets-for-the-table: "Tabuľka vychádza z týchto množín:"
solve-ll1-table: "Pravidlo sa volí pri termináloch, ktorými sa môže začínať jeho pravá strana. Ak sa pravá strana môže vymazať, volí sa aj pri prvkoch množiny FOLLOW jeho ľavej strany:"
table-without-conflict: V žiadnom políčku nie sú dve pravidlá, takže nasledujúci vstupný symbol vždy určuje pravidlo. Gramatika je typu LL(1).
table-with-conflicts: V {cells|políčku|políčkach} {cells} je viac ako jedno pravidlo, takže gramatika nie je typu LL(1).
solve-predictive-parse: "V každom riadku je zásobník s vrchom vľavo a neprečítaný vstup. Ak je na vrchu neterminál, pravidlo určí tabuľka:"
solve-yes: Odpoveď je áno.
solve-no: Odpoveď je nie.
unambiguous-as-ll1: "Každé slovo jazyka má iba jedno ľavé krajné odvodenie, a teda jediný strom odvodenia, pretože nasledujúci terminál vždy určuje pravidlo:"
unambiguous-from-the-right: "Každé slovo jazyka má iba jedno pravé krajné odvodenie, a teda jediný strom odvodenia, pretože pri čítaní sprava nasledujúci terminál vždy určuje pravidlo. Vidno to, keď všetky pravé strany zapíšeme odzadu:"
unambiguous-by-a-test: Gramatika je jednoznačná, čo dokazuje mechanický test. Buď analyzátor zdola nahor, ktorý vidí jeden terminál dopredu, nikdy nemá na výber, alebo je pravidlo vždy určené okrajmi a dĺžkou slova.
deterministic-by-reads: "Žiadne dva prechody nie sú v konflikte. Ak pre ten istý stav a vrch zásobníka existuje viac prechodov, čítajú rôzne terminály:"
deterministic-plainly: Žiadne dva prechody nie sú v konflikte, pretože žiadny stav nemá dva prechody pre ten istý vrch zásobníka.
moves-read-apart: V stave {state} s vrchom zásobníka {top} prechody čítajú {words}.
solve-rivals: Tam, kde možno použiť prechod {first}, môže byť použiteľný aj prechod {second}.
solve-empty: Počiatočný neterminál medzi nimi nie je, takže z neho nemožno odvodiť žiadne slovo.
solve-not-empty: "Počiatočný neterminál je medzi nimi a možno z neho odvodiť slovo {word}: {derivation}"
solve-useless: "Symboly z množiny {set} sa nepoužijú v odvodení žiadneho slova. Zostanú tieto pravidlá:"
solve-finite: Zo žiadneho neterminálu, ktorý nie je nadbytočný, nemožno odvodiť ten istý neterminál spolu s neprázdnym slovom, takže dĺžka slov je ohraničená.
solve-infinite: "Neterminál {name} nie je nadbytočný a možno z neho odvodiť ten istý neterminál spolu s neprázdnym slovom: {derivation}. Každým opakovaním sa slovo predĺži."
in-model-answer: Vychádzame z riešenia podúlohy {step} uvedeného vyššie. Pri inom jej správnom riešení bude výsledok iný.
no-solution: K tejto podúlohe nie je vzorové riešenie.
meaning: "{name} {meaning}"
meaning-of-numbered-states: Stavy {states} slúžia len na dočítanie zvyšku bloku po jednom termináli.
sample-derivation: "Napríklad slovo {word} sa odvodí takto: {derivation}"
sample-derivation-with-marks: "Napríklad slovo {word} je hodnotou výsledku tohto odvodenia: {derivation}"
sample-run: "Napríklad slovo {word} automat akceptuje týmto výpočtom: {run}"
solve-run: "V každom riadku je konfigurácia a prechod, ktorým z nej výpočet pokračuje:"
solve-from-reference: "Správnych odpovedí je veľa. Dá sa vyjsť z tohto opisu jazyka:"
solve-second: "Jazyk K akceptuje tento automat:"
solve-without-stack: Konečný automat je zásobníkový automat, ktorý zásobník nepoužíva.
solve-pushdown-product: Nechajte bežať automat M akceptujúci koncovým stavom súbežne s deterministickým automatom pre K. Stavom je dvojica ich stavov; koncová je, ak sú koncové oba. Prechod, ktorý nič nečíta, druhý stav nemení.
solve-only-in-first: "Slovo {word} patrí do L, ale nie do K."
solve-only-in-second: "Slovo {word} patrí do K, ale nie do L."
solve-equivalent: "Nechajte bežať deterministické automaty pre L a K súbežne. V každej dosiahnuteľnej dvojici stavov sú koncové buď oba, alebo žiadny:"
solve-pairs: "Označte každú dvojicu koncového a nekoncového stavu. Potom označujte dvojice, ktoré niektorý symbol prevedie na označenú dvojicu, kým sa niečo mení. Značkou je tu najkratšie slovo, ktoré oba stavy rozlíši:"
regular-stage-positions: Od výrazu k automatu
regular-method-positions: Očíslujte symboly výrazu zľava. Každý je stavom, do ktorého sa vstúpi jeho prečítaním; počiatočný stav je 0. Prechod vedie na každú pozíciu, ktorá môže nasledovať, a pozície, ktoré môžu byť posledné, sú koncové.
regular-stage-from-right-linear: Od gramatiky k automatu
regular-method-from-right-linear: Každý neterminál je stavom. Pravidlo A → aB je prechod z A do B, A → a vedie do nového koncového stavu a A → ε robí A koncovým. Z pravidla s viacerými terminálmi vznikne reťaz prechodov.
regular-stage-from-left-linear: Od zľava lineárnej gramatiky k automatu
regular-method-from-left-linear: Každý neterminál je stavom a počiatočný neterminál je stavom koncovým. Pravidlo A → Ba je prechod z B do A, A → a je prechod z nového počiatočného stavu a A → ε robí A počiatočným stavom.
regular-stage-closures: ε-uzávery
regular-method-closures: Uzáver stavu obsahuje stav sám a všetko, čo sa z neho dá dosiahnuť iba ε-prechodmi.
regular-stage-no-epsilon: Odstránenie ε-prechodov
regular-method-no-epsilon: Každý stav prevezme ostatné prechody svojho uzáveru a je koncový, ak uzáver obsahuje koncový stav.
regular-stage-subsets: Podmnožinová konštrukcia
regular-method-subsets: Začnite množinou všetkých stavov dosiahnuteľných bez čítania. Pre každý symbol zistite, kam vedú jej prvky, vrátane následných ε-prechodov. Každá nová množina dostane riadok a je koncová, ak obsahuje koncový stav.
regular-stage-sink: Zúplnenie
regular-method-sink: Každý chýbajúci prechod vedie do nového stavu, ktorý nie je koncový a nedá sa opustiť.
regular-stage-reachable: Odstránenie nedosiahnuteľných stavov
regular-method-reachable: Zostanú iba stavy, do ktorých vedie nejaké slovo.
regular-stage-useful: Odstránenie zbytočných stavov
regular-method-useful: Zostanú iba stavy na ceste z počiatočného do koncového stavu.
regular-stage-rounds: Ekvivalentné stavy
regular-method-rounds: Najprv oddeľte koncové stavy. V každom kole rozdeľte triedu, ktorej prvky niektorý symbol prevádza do rôznych tried. Keď sa už nič nedelí, môže sa každá trieda stať jedným stavom, tu pomenovaným po jej prvom prvku.
regular-stage-elimination: Eliminácia stavov
regular-method-elimination: Pridajte nový počiatočný a nový koncový stav s ε-prechodmi. Potom pôvodné stavy po jednom odstraňujte. Z cesty cez odstránený stav vznikne hrana ohodnotená vstupnou hranou, slučkou s hviezdičkou a výstupnou hranou. Posledné ohodnotenie je hľadaný výraz.
regular-stage-right-linear: Od automatu ku gramatike
regular-method-right-linear: Každý stav je neterminálom. Prechod z A do B, ktorý číta a, dá pravidlo A → aB a koncový stav A dá A → ε.
regular-stage-left-linear: Od automatu k zľava lineárnej gramatike
regular-method-left-linear: Každý stav je neterminálom pre slová, ktoré doň vedú. Prechod z A do B, ktorý číta a, dá pravidlo B → Aa a počiatočný stav A dá A → ε. Počiatočný neterminál zastupuje koncové stavy.
regular-stage-strictly-regular: Od automatu ku gramatike regulárnej v užšom zmysle
regular-method-strictly-regular: Prechod z A do B, ktorý číta a, dá pravidlo A → aB, a ak je B koncový, aj A → a. Prázdne slovo potrebuje počiatočný neterminál, ktorý nie je na žiadnej pravej strane.
regular-stage-complement: Doplnok
regular-method-complement: V úplnom deterministickom automate vedie každé slovo práve do jedného stavu, a tak stačí vymeniť koncové stavy s ostatnými.
regular-stage-reversal: Zrkadlový obraz
regular-method-reversal: Otočte všetky prechody a vymeňte počiatočné stavy s koncovými.
regular-stage-star: Iterácia
regular-method-star: Nový počiatočný stav je kvôli prázdnemu slovu koncový. Z neho aj z každého koncového stavu vedie ε-prechod do pôvodného počiatočného stavu.
regular-stage-intersection: Súčin automatov
regular-method-intersection: Nechajte oba automaty bežať súbežne. Stavom je dvojica ich stavov; koncová je, ak sú koncové oba.
regular-stage-union-of-pairs: Súčin pre zjednotenie
regular-method-union-of-pairs: Oba automaty zúplnite a nechajte ich bežať súbežne. Dvojica stavov je koncová, ak je koncový aspoň jeden z nich.
regular-stage-difference: Súčin pre rozdiel
regular-method-difference: Nechajte súbežne bežať úplné deterministické automaty oboch jazykov. Dvojica stavov je koncová, ak je koncový iba prvý z nich.
regular-stage-union: Zjednotenie
regular-method-union: Z nového počiatočného stavu vedú ε-prechody do počiatočných stavov oboch automatov.
regular-stage-concatenation: Zreťazenie
regular-method-concatenation: Z každého koncového stavu prvého automatu vedie ε-prechod do počiatočného stavu druhého. Koncové zostanú iba koncové stavy druhého.
solve-substitution: Pre neterminál {name} máme pravidlá {used}. Pravidlo {before} teda nahradíme pravidlami {after}.
solve-is-right: ({label}) platí.
solve-is-wrong: ({label}) neplatí.
no-model-answer: K tejto podúlohe vzorová odpoveď nie je.
middle-is-among-them: Stredný je {number}. reverz, ktorý k nim patrí.
solve-shift-reduce: "Algoritmus zostrojuje pravé krajné odvodenie od konca. Posúva, kým sa na vrchu neobjaví pravá strana ďalšieho pravidla, a potom redukuje. V každom riadku je zásobník pred vykonaním operácie, s vrchom vpravo:"
solve-shift-reduce-flip: "Algoritmus skladá slovo aj so symbolmi ® od oboch koncov, po oboch stranách oddeľovača ‖. Otočenie vloží ® a obráti zásobník. Podľa pravidiel, ktoré generujú stredný reverz, sa redukuje až nakoniec, cez oddeľovač. V každom riadku je zásobník pred vykonaním operácie:"
solve-evaluate: "Časť pred prvým symbolom ® ponecháme; časť za ním obrátime a vyhodnotíme rovnakým spôsobom:"
column-form: Vetná forma
column-rule: Podľa pravidla
column-node: Uzol
column-part: Jeho časť slova
column-round: Iterácia
column-set: Množina
column-new-members: Nové prvky
column-nonterminal: Neterminál
column-the-rule: Pravidlo
column-first-of-body: FIRST pravej strany
column-lookaheads: Volí sa pri
column-action: Akcia
column-length: Dĺžka
column-configuration: Konfigurácia
column-move: Prechod
column-stack: Zásobník
column-input: Vstup
column-operation: Operácia
column-state: Stav
column-reads: Číta
column-pops: Vyberá
column-next-state: Nový stav
column-pushes: Vkladá
column-position: Pozícia
column-followers: Môže nasledovať
column-closure: ε-uzáver
column-classes: Triedy
column-removed: Odstránený stav
column-edge: Hrana
column-label: Nové ohodnotenie
column-statement: Tvrdenie
column-verdict: Odpoveď

# ==== The ready specs
# A title or another text that reads like one of these in English is translated. {1}, {2} and so on are its formulas.
spec-acceptance: Zmena spôsobu akceptovania
spec-ambiguity: Dôkaz viacznačnosti gramatiky
spec-automaton-to-grammar: Prevod zásobníkového automatu na gramatiku
spec-cnf-then-cyk: Chomského normálny tvar a algoritmus CYK
spec-cnf: Chomského normálny tvar
spec-cycles: Odstránenie cyklov
spec-cyk: Algoritmus CYK
spec-write-finite-automaton: Zostrojenie konečného automatu
spec-write-regex: Zápis regulárneho výrazu
spec-regex-to-automaton: Od výrazu k minimálnemu automatu
spec-automaton-to-regex: Od konečného automatu k výrazu
spec-regular-grammars: Regulárne gramatiky
spec-subset-construction: Determinizácia podmnožinovou konštrukciou
spec-epsilon-moves: ε-uzávery a ε-prechody
spec-minimisation: Minimalizácia pomocou tried
spec-pair-table: Minimalizácia tabuľkou dvojíc
spec-complement: Doplnok, zrkadlový obraz a iterácia
spec-product: Súčin a zreťazenie
spec-pushdown-product: Prienik zásobníkového automatu s konečným
spec-finite-run: Výpočty konečného automatu
spec-decide-equivalent: Sú dva automaty ekvivalentné?
spec-decide-deterministic: Je automat deterministický?
spec-decide-empty: Je jazyk prázdny?
spec-decide-finite: Je jazyk konečný?
spec-decide-ll1: Je gramatika typu LL(1)?
spec-decide-several: Ktoré gramatiky sú typu LL(1)?
spec-decide-unambiguous: Je gramatika jednoznačná?
spec-derivations: Ľavé a pravé krajné odvodenia
spec-direct-left-recursion: Odstránenie priamej ľavej rekurzie
spec-epsilon-rules: Odstránenie ε-pravidiel
spec-evaluate: Vyhodnotenie slova s reverzmi
spec-exam-easy: Písomka z úprav gramatík (ľahká)
spec-exam-hard: Písomka z úprav gramatík (ťažká)
spec-exam-medium: Písomka z úprav gramatík (stredne ťažká)
spec-extended-automaton: Prevod rozšíreného automatu na obyčajný
spec-final-exam: Písomka z bezkontextových jazykov
spec-final-exam-description: Vyriešte všetkých päť úloh. {1} označuje jazyk generovaný gramatikou {3} a {2} jazyk akceptovaný automatom {4}.
spec-final-exam-1: Konštrukcia gramatiky
spec-final-exam-2: Stromy odvodenia
spec-final-exam-4: Syntaktická analýza zhora nadol
spec-final-exam-5: Konštrukcia automatu
spec-first-follow: Množiny FIRST a FOLLOW
spec-substitution: Lema o substitúcii
spec-middle-reversal: Stredný reverz
spec-reversal-normal-form: Normálny tvar so znalosťou reverzov
spec-written-exam: Písomná skúška
spec-written-exam-description: Odpovedajte priamo do zadania. Poznámky nie sú povolené.
spec-written-exam-1: Teória
spec-written-exam-4: Zásobníkový automat
spec-written-exam-5: Dôkaz
spec-written-exam-regular: Každý regulárny jazyk je bezkontextový.
spec-written-exam-reversal: Zrkadlový obraz bezkontextového jazyka je bezkontextový.
spec-written-exam-ll1: Každá LL(1) gramatika bez nadbytočných symbolov je jednoznačná.
spec-written-exam-with-regular: Prienik bezkontextového jazyka s regulárnym je bezkontextový.
spec-written-exam-complement: Doplnok každého bezkontextového jazyka je bezkontextový.
spec-written-exam-subset: Každá podmnožina bezkontextového jazyka je bezkontextová.
spec-written-exam-deterministic: Ku každému bezkontextovému jazyku existuje deterministický zásobníkový automat.
spec-written-exam-cnf: Každá gramatika v Chomského normálnom tvare je jednoznačná.
spec-written-exam-question: Ktorý z týchto jazykov nie je bezkontextový?
spec-written-exam-proof: Dokážte, že zjednotenie dvoch bezkontextových jazykov je bezkontextový jazyk.
spec-written-exam-model: Vezmime gramatiky s počiatočnými symbolmi {1} a {2} a premenujme ich neterminály tak, aby nemali žiadny spoločný. Zjednoťme ich pravidlá a pridajme nový počiatočný symbol s pravidlami {3}. Slovo ktoréhokoľvek z oboch jazykov odvodíme jedným z týchto pravidiel a ďalej ako predtým. Naopak, po prvom kroku sa vyskytujú len neterminály jednej gramatiky, takže slovo patrí do jej jazyka.
spec-written-exam-construction: Konštrukcia je správna
spec-written-exam-forwards: Každé slovo zjednotenia sa dá odvodiť
spec-written-exam-backwards: Žiadne iné slovo sa odvodiť nedá
spec-written-exam-shared: Gramatiky môžu mať spoločné neterminály
spec-gnf-from-cnf: Greibachovej normálny tvar cez Chomského normálny tvar
spec-gnf: Greibachovej normálny tvar
spec-grammar-to-automaton: Prevod gramatiky na zásobníkový automat
spec-homework: Vlastná gramatika bez ľavej rekurzie
spec-left-factoring: Ľavá faktorizácia
spec-left-recursion: Odstránenie nepriamej ľavej rekurzie
spec-ll1-table: LL(1) tabuľka a konflikty v nej
spec-make-ll1: Úprava gramatiky na typ LL(1)
spec-membership: Ktoré slová patria do jazyka?
spec-predictive-parse: Prediktívna syntaktická analýza
spec-run: Akceptačný výpočet
spec-shift-reduce-flip: Algoritmus „posuň, redukuj, otoč“
spec-shift-reduce: Algoritmus „posuň, redukuj“
spec-starter: Odstránenie ε-pravidiel a ľavej rekurzie
spec-tree: Odvodenie a jeho strom
spec-unit-rules: Odstránenie reťazových pravidiel
spec-useless-symbols: Odstránenie nadbytočných symbolov
spec-write-automaton: Zásobníkový automat pre daný jazyk
spec-write-deterministic-automaton: Deterministický zásobníkový automat pre daný jazyk
spec-write-grammar: Gramatika pre daný jazyk
spec-write-ll1-grammar: Gramatika typu LL(1) pre daný jazyk
spec-write-reversal-grammar: Gramatika s generovaním reverzov pre daný jazyk
spec-write-unambiguous-grammar: Jednoznačná gramatika pre daný jazyk

# ==== The bank
# A set follows "let L =". All that begins with a small letter follows the name of a nonterminal or a state.
bank-matched-s: pridáva na každú stranu jeden blok, takže sa oba opakujú rovnako veľakrát
bank-matched-state-s: ešte nič neprečítal a akceptuje prázdne slovo
bank-matched-state-p: číta bloky {1} a za každý vloží jedno A
bank-matched-state-q: za každý blok {1} vyberie jedno A
bank-matched-state-f: sa dosiahne, keď nezostane žiadne A
bank-centred-s: pridáva na každú stranu jeden blok a nakoniec medzi ne vloží {1}
bank-centred-state-q: už prečítal {1} a za každý blok {2} vyberie jedno A
bank-at-least-as-many-s: generuje {1} blokov {2}, ktoré nemajú pár
bank-at-least-as-many-a: generuje {1}, kde {2}
bank-at-least-as-many-state-q: za každý blok {1} vyberie jedno A, a ak tam žiadne nie je, zasekne sa
bank-fewer-s: generuje {1} blokov {2}, ktoré nemajú pár, a to aspoň jeden
bank-fewer-state-f: už prečítal o jeden blok {1} viac, než bolo symbolov A, a číta prípadné ďalšie
bank-free-middle-s: pridáva na každú stranu jeden vonkajší blok
bank-free-middle-state-t: číta bloky {1} v prípade, že {2}
bank-free-middle-state-r: číta bloky {1} a zásobník nemení
bank-marked-palindromes-set: "{1}, kde {2} je zrkadlový obraz slova {3}"
bank-marked-palindromes-s: generuje oba okraje slova
bank-marked-palindromes-a: generuje {1} od okrajov k stredu
bank-marked-palindromes-state-s: číta úvodné {1}
bank-marked-palindromes-state-p: vkladá {1} na zásobník, pričom A zastupuje {2} a B zastupuje {3}
bank-marked-palindromes-state-q: už prečítal {1} a porovnáva vstup so zásobníkom, z ktorého vyberá {2} odzadu
bank-marked-palindromes-state-f: už prečítal záverečné {1}
bank-framed-palindromes-a: generuje palindrómy od okrajov k stredu
bank-framed-palindromes-state-p: vkladá na zásobník prvú polovicu, pričom A zastupuje {1} a B zastupuje {2}, a uhádne stred, ktorým môže byť aj písmeno
bank-framed-palindromes-state-q: porovnáva druhú polovicu so zásobníkom
bank-two-pairs-s: spája za sebou dve nezávislé časti
bank-two-pairs-state-q: za každé {1} vyberie jedno A
bank-two-pairs-state-r: začína odznova a za každý blok {1} vloží jedno B
bank-two-pairs-state-t: za každé {1} vyberie jedno B
bank-two-pairs-state-f: sa dosiahne, keď nezostane žiadne B
bank-nested-pairs-s: generuje vonkajšie páry a potom prvé {1}
bank-nested-pairs-state-r: za každé {1} vloží jedno B
bank-nested-pairs-state-q: za každé {1} vyberie jedno B a potom za každý blok {2} jedno A
bank-nested-pairs-state-f: sa dosiahne, keď na zásobníku zostane iba dno
bank-sum-s: páruje každý blok {1} s jedným z posledných {2} blokov {3}
bank-sum-state-r: za každý blok {1} vloží ďalšie A
bank-sum-in-the-middle-s: rozdelí slovo za prvými {1} blokmi {2}
bank-sum-in-the-middle-state-t: už spároval všetky bloky {1} a akceptuje v prípade, že {2}
bank-sum-in-the-middle-state-r: za každý ďalší blok {1} vloží jedno B
bank-sum-in-the-middle-state-k: za každý blok {1} vyberie jedno B
bank-between-why-unambiguous: Slovo jednoznačne určuje čísla {1} a {2}. V jeho odvodení sa počet použití rekurzívneho pravidla pre {3} musí rovnať {4} a počet použití rekurzívneho pravidla pre {5} sa musí rovnať {6}. Pravidlo pre {7} nemožno použiť po pravidle pre {8}, takže odvodenie je iba jedno.
bank-between-s: priradí bloku {1} jeden párový blok
bank-between-a: priradí každému ďalšiemu bloku {1} dva párové bloky
bank-between-state-p: za každý blok {1} vloží nedeterministicky jedno alebo dve A
bank-balanced-set: "{1}, kde {2} je množina dobre uzátvorkovaných slov, v ktorých {3} je ľavá a {4} pravá zátvorka, pričom ε patrí do {5}"
bank-balanced-a: "generuje {1}: prvú zátvorku, jej obsah, párovú zátvorku a zvyšok"
bank-balanced-state-p: má na zásobníku jedno A za každú neuzavretú zátvorku
bank-odd-with-centre-s: generuje začiatok slova
bank-odd-with-centre-a: pridáva na každú stranu jedno písmeno a nakoniec medzi ne vloží {1}
bank-odd-with-centre-b: generuje jedno ľubovoľné písmeno
bank-odd-with-centre-state-p: za každé písmeno slova {1} vloží jedno A a uhádne, kde sa začína {2}
bank-odd-with-centre-state-q: za každé písmeno slova {1} vyberie jedno A
bank-unequal-s: volí medzi prípadmi {1} a {2}
bank-unequal-a: pridá aspoň jeden blok vľavo
bank-unequal-b: pridá aspoň jeden blok vpravo
bank-unequal-state-g: uhádne, že sa slovo končí, kým na zásobníku ešte zostáva nejaké A
bank-equal-counts-set: "{1}, kde {2} je počet písmen {3} v slove {4}"
bank-equal-counts-x: generuje slová s rovnakým počtom oboch písmen
bank-equal-counts-a: generuje slová, ktoré majú o jedno {1} viac, pričom žiadny ich kratší prefix túto vlastnosť nemá
bank-equal-counts-b: robí to isté pre {1}
bank-equal-counts-state-p: "uchováva na zásobníku prebytok: jedno A za každé zatiaľ nespárované {1} alebo jedno B za každé zatiaľ nespárované {2}"
bank-equal-counts-state-f: už prečítal záverečné {1} a nezostal žiadny prebytok
bank-more-of-one-m: vkladá prebytočné písmená {1} medzi vyvážené časti
bank-more-of-one-state-f: už prečítal záverečné {1} a zostal prebytok písmen {2}
bank-either-pair-s: volí, ktorá rovnosť platí
bank-either-pair-c: generuje ľubovoľný počet blokov {1}
bank-either-pair-state-s: uhádne, ktorá rovnosť platí
bank-either-pair-state-p: v prípade {1} číta bloky {2} a za každý vloží jedno A
bank-either-pair-state-g: číta ľubovoľný počet blokov {1}
bank-either-pair-state-t: v prípade {1} číta ľubovoľný počet blokov {2}
bank-either-pair-state-r: za každý blok {1} vloží jedno B
bank-not-palindromes-a: pridáva na obe strany rovnaké písmená až po prvú dvojicu, ktorá sa líši
bank-not-palindromes-b: generuje ľubovoľné slovo
bank-not-palindromes-state-p: počíta písmená a uhádne to, ktoré sa líši od písmena na zrkadlovej pozícii
bank-not-palindromes-state-r: si pamätá, že to bolo {1}, a uhádne zrkadlovú pozíciu
bank-not-palindromes-state-t: si pamätá, že to bolo {1}, a robí to isté
bank-not-palindromes-state-q: overí, že nasleduje toľko písmen, koľko sa ich napočítalo
bank-prefix-expressions-set: "{1}, kde {2} je množina výrazov, pričom výraz je buď {3}, alebo {4} a za ním dva výrazy, alebo {5} a za ním tri výrazy"
bank-prefix-expressions-s: pridá záverečné slovo
bank-prefix-expressions-e: generuje výrazy
bank-prefix-expressions-state-s: zaznamená, že sa očakáva jeden výraz
bank-prefix-expressions-state-p: má na zásobníku jedno A za každý výraz, ktorý má ešte nasledovať
bank-copy-a: generuje {1}, potom {2} a symbol ® a nakoniec zrkadlový obraz slova {3}, ktorý sa reverzom obráti späť
bank-copy-swapped-set: "{1}, kde {2} navzájom vymieňa znaky {3}, {4}"
bank-crossed-s: páruje každý blok {1} s jedným {2} na opačnom konci
bank-crossed-a: páruje každý blok {1} s jedným {2}, takže páry sú do seba vnorené, kým reverz neobráti to, čo za ním nasleduje
bank-sum-in-front-s: páruje každý z prvých {1} blokov {2} s jedným blokom {3}
bank-more-state-s: číta prvý blok {1}, ktorý musí zostať bez páru
bank-more-state-p: za každý ďalší blok vloží jedno A
bank-more-state-q: už prečítal {1} a za každý blok {2} vyberie jedno A; ak tam žiadne nie je, zasekne sa
bank-fewer-in-front-s: pridá za spárovanú časť ešte aspoň jeden blok {1}
bank-fewer-in-front-b: generuje zvyšné bloky {1}; sú až na konci, pretože iba tam ich analyzátor dokáže odlíšiť od ostatných
bank-at-most-half-s: pridá prebytok za spárovanú časť
bank-at-most-half-state-p: za každý blok {1} vloží dve A
bank-at-most-half-state-f: číta prípadné ďalšie bloky {1}
bank-between-in-front-state-q: už prečítal {1} a za každý blok {2} vyberie jedno A alebo uhádne, že má vybrať dve
bank-between-in-front-state-r: vyberie druhé A
bank-regular-begins-with: "všetky slová, ktoré sa začínajú na {1}"
bank-regular-does-not-begin-with: "všetky slová, ktoré sa nezačínajú na {1}"
bank-regular-letter-from-the-start: "všetky slová, ktoré majú na pozícii {1} symbol {2}"
bank-regular-ends-with: "všetky slová, ktoré sa končia na {1}"
bank-regular-does-not-end-with: "všetky slová, ktoré sa nekončia na {1}"
bank-regular-ends-with-long: "všetky slová, ktoré majú sufix {1}"
bank-regular-ends-with-either: "všetky slová, ktoré sa končia na {1} alebo na {2}"
bank-regular-letter-from-the-end: "všetky slová, ktoré majú na pozícii {1} od konca symbol {2}"
bank-regular-has-factor: "všetky slová, ktoré obsahujú podslovo {1}"
bank-regular-has-long-factor: "všetky slová, v ktorých sa vyskytuje podslovo {1}"
bank-regular-lacks-factor: "všetky slová, ktoré neobsahujú podslovo {1}"
bank-regular-factor-twice: "všetky slová, ktoré obsahujú aspoň dva neprekrývajúce sa výskyty podslova {1}"
bank-regular-factors-in-order: "všetky slová, ktoré obsahujú podslovo {1} a niekde za jeho koncom podslovo {2}"
bank-regular-either-factor: "všetky slová, ktoré obsahujú aspoň jedno z podslov {1} a {2}"
bank-regular-both-factors: "všetky slová, ktoré obsahujú obe podslová {1} a {2}, hoci aj prekrývajúce sa"
bank-regular-one-factor-only: "všetky slová, ktoré obsahujú podslovo {1}, ale nie podslovo {2}"
bank-regular-exact-count: "všetky slová, v ktorých je počet symbolov {1} práve {2}"
bank-regular-least-count: "všetky slová, v ktorých je počet symbolov {1} aspoň {2}"
bank-regular-greatest-count: "všetky slová, v ktorých je počet symbolov {1} najviac {2}"
bank-regular-count-is-multiple: "všetky slová, v ktorých je počet symbolov {1} deliteľný číslom {2}"
bank-regular-count-has-remainder: "všetky slová, v ktorých počet symbolov {1} dáva zvyšok {2} po delení číslom {3}"
bank-regular-length-has-remainder: "všetky slová, ktorých dĺžka dáva zvyšok {1} po delení číslom {2}"
bank-regular-numeral-is-multiple: "všetky binárne zápisy čísel deliteľných číslom {1}, pričom úvodné nuly sú povolené a ε znamená nulu"
bank-regular-numeral-has-remainder: "všetky binárne zápisy čísel, ktoré dávajú zvyšok {1} po delení číslom {2}, pričom úvodné nuly sú povolené"
bank-regular-begins-and-ends: "všetky slová, ktoré sa začínajú na {1} a končia na {2}"
bank-regular-begins-and-has: "všetky slová, ktoré sa začínajú na {1} a obsahujú podslovo {2}"
bank-regular-begins-and-lacks: "všetky slová, ktoré sa začínajú na {1} a neobsahujú podslovo {2}"
bank-regular-begins-or-ends: "všetky slová, ktoré sa začínajú na {1} alebo končia na {2}, prípadne oboje"
bank-regular-even-and-ends: "všetky slová, ktoré majú párny počet symbolov {1} a končia sa na {2}"
bank-regular-odd-and-has: "všetky slová, ktoré majú nepárny počet symbolov {1} a obsahujú podslovo {2}"
bank-regular-even-length-and-lacks: "všetky slová párnej dĺžky, ktoré neobsahujú podslovo {1}"
bank-regular-odd-length-and-multiple: "všetky slová nepárnej dĺžky, v ktorých je počet symbolov {1} deliteľný číslom {2}"
bank-regular-state: "zastupuje {1} a všetky začiatky, ktoré potrebujú rovnaké pokračovanie"
bank-regular-idea-prefixes: Stavy počítajú prvé symboly, kým o slove nie je definitívne rozhodnuté.
bank-regular-idea-suffixes: Stav si pamätá toľko posledných symbolov, koľko sa ešte môže stať požadovaným koncom.
bank-regular-idea-factors: Stav si pamätá, čo už bolo nájdené a akú veľkú časť ďalšieho výskytu tvoria posledné symboly.
bank-regular-idea-counts: Stav si pamätá počet, kým na ňom ešte záleží.
bank-regular-idea-remainders: Stav si pamätá iba zvyšok, ktorý počet dáva.
bank-regular-idea-numerals: Stav si pamätá zvyšok doteraz prečítaného čísla. Ďalšia číslica toto číslo zdvojnásobí a pripočíta sa k nemu.
bank-regular-idea-combinations: Stav si pamätá, ako je na tom každá z oboch podmienok. Dvojice, ktoré potrebujú rovnaké pokračovanie, sú zlúčené.

# ==== The student's page
page-welcome: Každý študent má vlastné zadanie. To svoje otvoríte, keď napíšete svoje ID.
page-private: Stránka funguje aj bez internetu a nikam nič neposiela.
page-your-id: Vaše ID
page-start: Začať
page-unknown-id: Pre ID „{id}“ neexistuje žiadne zadanie. Napíšte ho tak, ako je uvedené na vašom hárku, alebo sa obráťte na vyučujúceho.
page-id: "ID: {id}"
page-change-id: Nie ste to vy?
page-empty-id: Najprv zadajte svoje ID.
page-stays-behind: Vaša práca zostáva v tomto prehliadači, kde ju môže otvoriť ktokoľvek po vás. Na zdieľanom počítači ju pred odchodom odstráňte.
page-shared-computer: Ste na zdieľanom počítači?
page-remove-work: Odstrániť moju prácu z tohto prehliadača
page-before-leaving: Práca na tomto zadaní je uložená v prehliadači, kde ju môže otvoriť ktokoľvek po vás. Po odstránení zostane len v uloženom súbore.
page-save-and-remove: Uložiť answer.txt a odstrániť
page-only-remove: Odstrániť bez uloženia
page-keep-work: Ponechať tu
page-work-removed: Práca bola z tohto prehliadača odstránená. Uložený súbor answer.txt zostáva medzi stiahnutými súbormi.
page-given: Čo je zadané
page-your-answer-to: Vaša odpoveď k podúlohe {step}
page-conventions: Konvencie
page-how-to-write: Ako zapísať odpoveď
page-your-answer: vaša odpoveď
page-type-here: Sem napíšte odpoveď
page-symbols: Symboly
page-insert: Vložiť {symbol}
page-add-header: Pridať úvodné riadky automatu
page-add-sets: Pridať riadky na vyplnenie
page-undo: Vrátiť späť
page-yes: áno
page-no: nie
page-word: Slovo
page-in-the-language: Patrí do jazyka?
page-cell-of-row: "{column}, riadok {row}"
page-grid-or-text: Tabuľka a text pod ňou sú tá istá odpoveď. Použite to, čo vám viac vyhovuje.
page-grid-cannot-show: Riadok {line} textu sa v tabuľke nedá zobraziť. Súčasťou vašej odpovede napriek tomu je.
page-read-as: Prečítané ako
page-nothing-read: Tu uvidíte, ako program vašu odpoveď prečítal.
page-not-readable: Toto sa zatiaľ nedá prečítať.
page-passed-over: Tento riadok sa nepovažuje za súčasť odpovede.
page-line: Riadok {line}
page-heading-here: Tento riadok je nadpisom podúlohy {step}, takže text za ním patrí k nej. Vymažte ho alebo pred neho napíšte //.
page-heading-elsewhere: Nadpis v odpovedi na podúlohu {step} pridáva riadky k tejto podúlohe.
page-before: "Predtým:"
page-keep-reading: Áno, zapísať to takto
page-read-otherwise: Nie, zapísať to {other}
page-check: Skontrolovať
page-check-key: Ctrl+Enter
page-checking: Prebieha kontrola…
page-cancel: Zrušiť
page-cancelled: Kontrola bola zrušená.
page-changed: Od poslednej kontroly sa odpoveď zmenila.
page-from-last-check: "Z poslednej kontroly:"
page-lacks-evidence: chýba zdôvodnenie
page-give-evidence: Odpoveď „nie“ dostane body len so zdôvodnením. Doplňte to, ktoré požaduje zadanie.
page-not-checked: Neskontrolované.
page-readable-steps: "Podúlohy, ktoré sa dajú prečítať jednoznačne: {readable}/{count}. O správnosti to nič nehovorí."
page-crashed: Kontrola sa neočakávane prerušila ({cause}). O vašej odpovedi to nič nehovorí a váš text zostal zachovaný.
page-too-much-work: Toto je výpočtovo náročnejšie, než stránka dovoľuje.
page-faulty-exercise: Toto zadanie sa v súčasnej podobe nedá použiť. Dajte, prosím, vedieť vyučujúcemu.
page-not-kept: Tento prehliadač nedovoľuje stránke uchovať vašu prácu. Pred odchodom si ju uložte do súboru.
page-try-it: Vyskúšať na slovách
page-words-to-try: Na každý riadok jedno slovo (eps namiesto ε)
page-too-many-words: Skúšajú sa iba slová zo začiatku zoznamu, najviac {limit}.
page-word-too-long: Slovo tu môže mať najviac {limit} {limit|terminál|terminály|terminálov}.
page-nothing-to-try: Slová budete môcť skúšať, len čo sa odpoveď bude dať prečítať.
page-try-witness: Vyskúšať slovo {word} vo vašej odpovedi
page-is-accepted: Slovo {word} je akceptované
page-is-rejected: Slovo {word} nie je akceptované
page-back: Späť
page-next: Ďalej
page-position: Pozícia v odvodení alebo vo výpočte
page-frame: Krok {frame}/{last}
page-form: Vetná forma
page-tree: Doterajšia časť stromu odvodenia
page-state: Stav
page-input: Vstup
page-stack: Zásobník (od vrchu)
page-hand-in: Odovzdanie
page-hand-in-advice: Táto stránka nič neodovzdáva. Odpoveď si uložte a súbor odovzdajte podľa pokynov vyučujúceho.
page-files: Súbory
page-files-advice: Uložte si kópiu odpovede alebo otvorte textový súbor či súbor z programu JFLAP.
page-save: Uložiť answer.txt
page-save-anyway: Napriek tomu uložiť
page-saved: Súbor answer.txt nájdete medzi stiahnutými súbormi.
page-copy: Kopírovať odpoveď
page-copy-anyway: Napriek tomu kopírovať
page-copied: Odpoveď je skopírovaná do schránky.
page-copy-by-hand: Prehliadač nedovoľuje tejto stránke používať schránku. Skopírujte si tento text ručne.
page-still-reading: "Odpoveď sa ešte spracúva. "
page-before-handing-in: "Najprv si pozrite toto:"
page-step-empty: V podúlohe {step} chýba odpoveď.
page-step-unreadable: Odpoveď na podúlohu {step} sa nedá prečítať.
page-step-in-doubt: Odpoveď na podúlohu {step} sa dá prečítať dvoma spôsobmi. Vyberte pri nej, ktorý máte na mysli.
page-step-passed-over: V podúlohe {step} sú riadky, ktoré sa nepovažujú za súčasť odpovede.
page-open: Otvoriť súbor
page-opened: "Obsah súboru {file} bol vložený sem: {steps}."
page-would-replace: "Súbor {file} by nahradil to, čo ste už napísali ({steps}). "
page-replace: Nahradiť
page-close: Zavrieť túto správu
page-opened-nothing: Súbor {file} neobsahuje žiadnu odpoveď, preto sa nič nezmenilo.
page-not-opened: Súbor {file} sa nepodarilo otvoriť. {cause}
page-file-fits-no-step: Žiadna podúloha nevyžaduje taký druh odpovede, aký je v tomto súbore.
page-best-score: "Váš najlepší výsledok: {percent} %."
page-finish: Dokončiť
page-finish-warning: Vaša odpoveď sa ešte raz skontroluje a pokus sa ukončí. Započíta sa váš najlepší výsledok a zmeniť ho môže len nový pokus.
page-finish-now: Ukončiť pokus
page-course-closed: Tento pokus je uzavretý, preto sa do kurzu už nič nezaznamená.
page-course-missing: Stránka nenašla kurz, preto sa výsledok nezaznamená. Otvorte ju z kurzu.
page-course-refused: Kurz neprijal vašu prácu ani výsledok. O chvíľu spustite kontrolu znova a uložte si kópiu do súboru.
page-course-too-long: Vaša odpoveď je pridlhá na uloženie v kurze, preto posledné zmeny zostanú iba v tomto prehliadači. Váš výsledok je zaznamenaný.
page-course-one-tab: Tento prehliadač pre stránku nič neukladá, preto pracujte len na jednej karte. Ďalšia by vašu prácu v kurze prepísala.
page-course-preview: Toto je náhľad, preto sa do kurzu nič nezaznamená. Váš text zostane v tomto prehliadači pre váš pokus.
page-course-paused: Stránka zostala dlho otvorená, a preto prestala ukladať do kurzu. Ak ste medzitým pracovali na inom zariadení, otvorte ju z kurzu znova.
page-course-resume: Znova ukladať odtiaľto
page-course-held: Do kurzu sa zaznamenajú len doterajšie body. Človek túto odpoveď uvidí, len ak si vyučujúci odpovede stiahne. Preto ju podľa možnosti opravte, alebo dajte vyučujúcemu vedieť.
page-course-answer-not-sent: Vaša odpoveď je pridlhá na to, aby sa cez kurz dostala k vyučujúcemu. Výsledok je zaznamenaný; odpoveď navyše uložte do súboru a ten odovzdajte.
page-course-welcome: Každý študent má vlastné zadanie a kurz stránke neoznámil, ktoré je vaše. Napíšte svoje ID alebo e-mail, ktorý máte v kurze.
page-your-id-or-email: Vaše ID alebo e-mail
page-course-go-on: Pokračovať v rozpracovanom zadaní
page-course-lacks-work: Kurz nemá celú túto prácu. Najprv ju uložte do súboru, inak sa stratí.
page-course-left: Čo kurz zaznamenal, v ňom zostáva. Odhláste sa aj z kurzu.
page-practice-title: Precvičte si gramatiky a automaty
page-practice-advice: Vyberte si tému a dostanete nové zadanie s radami a vzorovým riešením.
page-topics: Témy
page-locale: Jazyk
page-unknown-topic: Téma „{name}“ na tejto stránke nie je.
page-damaged-link: Tento odkaz je poškodený alebo patrí k inej stránke, a preto nemôže otvoriť zamýšľané zadanie.
page-subject-grammars: Bezkontextové gramatiky
page-subject-regular: Regulárne jazyky
page-subject-forms: Normálne formy
page-subject-parsing: Syntaktická analýza
page-subject-reversals: Reverzy
page-difficulty: Náročnosť
page-easy: Nízka
page-medium: Stredná
page-hard: Vysoká
page-kind-writing: Opis jazyka
page-kind-transforming: Úpravy gramatík
page-kind-converting: Konštrukcie
page-kind-automata: Zásobníkové automaty
page-kind-parsing: Odvodenia a syntaktická analýza
page-kind-deciding: Rozhodovanie vlastností
page-kind-exams: Písomky
page-solved: "vyriešené: {count}"
page-is-solved: Vyriešené
page-is-revealed: Riešenie zobrazené, nepočíta sa
page-counted: Toto zadanie sa počíta ako vyriešené.
page-not-counted: Je to správne, ale ako vyriešené sa zadanie nepočíta, pretože ste videli riešenie. Nové zadanie sa počítať bude.
page-number: č. {number}
page-copy-link: Kopírovať odkaz
page-link-copied: Odkaz na toto zadanie je skopírovaný do schránky.
page-new-exercise: Nové zadanie
page-hint: Rada
page-hints-need-an-answer: Rady sa týkajú vašej odpovede, preto sa najprv pokúste nejakú napísať. Prípadne si prečítajte vzorové riešenie a potom skúste nové zadanie.
page-no-more-hints: K tejto odpovedi už ďalšia rada nie je, môžete si však pozrieť vzorové riešenie.
page-show-solution: Zobraziť riešenie
page-solution-comes-last: Riešenie príde na rad po poslednej rade.
page-solution-forfeits: Len čo riešenie uvidíte, nebude sa toto zadanie počítať ako vyriešené.
page-show-it: Napriek tomu zobraziť
page-solution: Vzorové riešenie
page-workbench: Dielňa
page-workbench-advice: Napíšte alebo otvorte ľubovoľnú gramatiku či zásobníkový automat. Môžete zisťovať ich vlastnosti, skúšať slová, prevádzať ich krok za krokom alebo ich navzájom porovnávať.
page-grammar-or-automaton: gramatika alebo automat
page-properties: Vlastnosti
page-open-question: nerozhodnuté
page-no-two-trees: Žiadne slovo dĺžky najviac {length} nemá dva stromy odvodenia; nie je to však dôkaz.
page-working: Prebieha výpočet…
page-compare: Porovnať A a B
page-equal: A a B opisujú ten istý jazyk. Je to dokázané.
page-equal-so-far: A a B sa zhodujú na všetkých slovách dĺžky najviac {length}. Nie je to však dôkaz.
page-only-in-first: "Jazyky sa líšia: slovo {word} patrí do A, ale nie do B."
page-only-in-second: "Jazyky sa líšia: slovo {word} patrí do B, ale nie do A."
page-try-word-in: Vyskúšať slovo {word} v {name}
page-proof: Dôkaz
page-convert-to: Cieľový tvar pre A
page-convert: Zobraziť postup
page-take-result: Vložiť výsledok do B
page-result-would-replace: Výsledok by nahradil váš text v B.
page-result-taken: Výsledok bol vložený do B.
page-bring-back: Vrátiť pôvodný text
page-editor-empty: Pole {name} je prázdne.
page-editor-unreadable: Obsah poľa {name} sa nedá prečítať.
page-form-reduced: Bez nadbytočných symbolov
page-form-no-epsilon: Bez ε-pravidiel
page-form-no-unit: Bez reťazových pravidiel
page-form-no-cycles: Bez cyklov
page-form-proper: Vlastná gramatika
page-form-no-left-recursion: Bez ľavej rekurzie
page-form-no-direct-left-recursion: Bez priamej ľavej rekurzie
page-form-cnf: Chomského normálny tvar
page-form-weak-gnf: Slabý Greibachovej normálny tvar
page-form-gnf: Greibachovej normálny tvar
page-form-right-linear: Sprava lineárna
page-form-left-factored: Zľava faktorizovaná
page-form-ll1: LL(1)
page-form-unambiguous: Jednoznačná
page-form-deterministic: Deterministický
page-form-ordinary: Obyčajný automat
page-form-top-down: Analyzátor zhora nadol
page-form-bottom-up: Analyzátor zdola nahor
page-form-final-state: Akceptovanie koncovým stavom
page-form-empty-stack: Akceptovanie prázdnym zásobníkom
page-form-both: Akceptovanie oboma spôsobmi súčasne
page-form-grammar: Gramatika z automatu
page-form-reversal-normal-form: Normálny tvar so znalosťou reverzov
page-form-pda-top-down: Automat (zhora nadol)
page-form-pda-bottom-up: Automat (zdola nahor)
page-form-pda-from-gnf: Automat (cez Greibachovej normálny tvar)
page-form-flip-pda: Automat s otáčacím zásobníkom
page-form-first-follow: Množiny FIRST a FOLLOW
page-form-ll1-table: LL(1) tabuľka
page-form-left-linear: Zľava lineárna
page-form-strictly-regular: Regulárna v užšom zmysle
page-form-no-epsilon-moves: Bez ε-prechodov
page-form-total: Úplný
page-form-minimal: Minimálny
page-form-finite-automaton: Konečný automat
page-form-regex: Regulárny výraz
page-form-complement: Doplnok
page-form-reversal: Zrkadlový obraz
page-form-star: Iterácia

# ==== Reports
# Lists, and text that is passed on
untranslated: "{text}"
and-more: a ešte {count}
line-range: "{first}–{last}"
the-empty-word: ε
long-word: "{text:120} ({count} {count|terminál|terminály|terminálov})"
and-more-lines: a ešte {count} {count|riadok|riadky|riadkov}

# Limits
grammar-limit-rules: počet pravidiel je {count}, pričom limit je {limit}
grammar-limit-nonterminals: počet neterminálov je {count}, pričom limit je {limit}
grammar-limit-rule-length: počet symbolov v tomto pravidle je {count}, pričom limit je {limit}
grammar-limit-size: počet symbolov na pravých stranách je {count}, pričom limit je {limit}
grammar-limit-terminals: počet terminálov je {count}, pričom limit je {limit}
grammar-limit-name-length: počet bajtov v názve jedného symbolu je {count}, pričom limit je {limit}
automaton-limit-moves: počet prechodov automatu je {count}, pričom limit je {limit}
automaton-limit-move-length: počet symbolov v jednom prechode automatu je {count}, pričom limit je {limit}
automaton-limit-size: počet symbolov v prechodoch automatu je {count}, pričom limit je {limit}
automaton-limit-states: počet stavov automatu je {count}, pričom limit je {limit}
automaton-limit-stack-symbols: počet zásobníkových symbolov automatu je {count}, pričom limit je {limit}
automaton-limit-terminals: počet terminálov automatu je {count}, pričom limit je {limit}
automaton-limit-flips: počet otočení zásobníka je {count}, pričom limit je {limit}
automaton-limit-name-length: počet bajtov v jednom z názvov v automate je {count}, pričom limit je {limit}
automaton-too-large: automat je priveľký na prevod na gramatiku
too-many-ways-to-flip: automat má priveľa možností, ako otočiť zásobník
too-many-quoted-symbols: symbolov v úvodzovkách je priveľa
range-too-large: počet prechodov, ktoré tento zápis zastupuje, presahuje limit {limit}
too-much-working: počet symbolov v pravidlách vrátane medzivýsledkov presahuje limit {limit}
too-large-for-sets: počet symbolov gramatiky presahuje limit {limit} na výpočet množín FIRST a FOLLOW
too-many-lines: počet riadkov súboru presahuje limit {limit}
too-many-rules: počet pravidiel presahuje limit {limit}
too-many-moves: počet prechodov presahuje limit {limit}
too-many-states: počet stavov presahuje limit {limit}

# Files
file-pdf: súbor PDF
file-rtf: súbor programu Word alebo súbor RTF
file-office: súbor programu Word alebo Excel
file-zip: súbor programu Word, tabuľkový zošit alebo archív ZIP
file-png: obrázok PNG
file-jpeg: obrázok JPEG
file-gif: obrázok GIF
file-tiff: obrázok TIFF
file-webp: obrázok WebP
file-heic: obrázok HEIC
file-gzip: archív gzip
file-rar: archív RAR
file-binary: binárny súbor
file-7zip: archív 7-Zip
not-text: toto je {kind}, nie text. Obsah napíšte alebo skopírujte do obyčajného textového súboru (.txt) a použite ten
double-byte-code-page: Súbor nie je v kódovaní UTF-8; šípky a grécke písmená sa prečítali v kódovaní Windows-{page} a ostatné znaky sa neprečítali.
code-page: Súbor nie je v kódovaní UTF-8; prečítal sa v kódovaní Windows-{page}.
file-too-large: veľkosť súboru presahuje limit {limit} MiB
other-encoding: Súbor nie je v kódovaní UTF-8; prečítal sa v kódovaní {name}.
stray-bytes: Súbor je v kódovaní UTF-8 až na niekoľko bajtov, ktoré sa prečítali v kódovaní Latin-1.
html-too-nested: táto stránka má prvky vnorené do hĺbky väčšej ako {limit} alebo priveľa neuzavretých prvkov. Skopírujte jej text do obyčajného textového súboru (.txt) a použite ten
garbled-encoding: Súbor obsahoval text v UTF-8 poškodený prevodom cez Windows-1252; text bol opravený.
cannot-open: "tento súbor sa nedá otvoriť: {cause}"
cannot-read: "tento súbor sa nedá prečítať: {cause}"
file-graphviz: diagram vo formáte Graphviz
file-mermaid: diagram vo formáte Mermaid
file-plantuml: diagram vo formáte PlantUML
file-drawio: diagram vo formáte draw.io
file-svg: obrázok SVG
file-python: program v jazyku Python
file-tikz: diagram vo formáte TikZ
foreign-file: toto je {kind} a taký súbor sa nedá prečítať. Pravidlá alebo prechody zapíšte ako text, prípadne ich uložte z programu JFLAP alebo Automatarium
exercise-as-answer: Toto je zadanie, nie odpoveď naň.
file-for-one-step: Súbor JSON alebo JFLAP obsahuje jednu gramatiku alebo jeden automat, no toto zadanie vyžaduje niečo iné. Odovzdajte textový súbor s nadpisom pre každú podúlohu.
past-a-limit: "Bol prekročený limit: {cause}."
automaton-for-grammar: V tejto podúlohe sa vyžaduje gramatika, no toto je automat.
grammar-for-automaton: V tejto podúlohe sa vyžaduje automat, no toto je gramatika.

# Headings and comments
line-under-no-heading: Tento riadok nie je pod žiadnym z nadpisov tohto zadania ({steps:12}), a preto sa nehodnotil.
steps-under-one-heading: Podúlohy {steps} sú zrejme pod jedným nadpisom, preto ich rozlíši vyučujúci. Nad každú napíšte jej označenie.
lines-under-no-heading: Riadky {first} až {last} nie sú pod žiadnym z nadpisov tohto zadania ({steps:12}), a preto sa nehodnotili.
no-heading: Chýba nadpis, takže nie je jasné, ku ktorej podúlohe pravidlá patria. Nad odpoveď na túto podúlohu napíšte riadok „{step}:“.
guess-step: Tieto riadky sa považujú za odpoveď na podúlohu {step}, hoci nad nimi jej označenie nie je.
guess-heading-in-prose: Čo nasleduje za týmto riadkom, sa považuje za časť odpovede na podúlohu {other}, hoci to môže patriť k podúlohe {step}.
guess-verdict-in-words: Nie je isté, čo „{text:40}“ o danom tvrdení hovorí.
guess-option-in-words: Táto veta sa považuje za voľbu možnosti {text}.
guess-names-in-a-sentence: Za odpoveď sa považujú všetky neterminály v tejto vete.
rules-above-headings: Pravidlá nad prvým nadpisom sa prečítali ako odpoveď na podúlohu {step}.
second-answer: Týmto nadpisom sa začína druhá odpoveď, hoci sa očakáva len jedna. Ponechajte iba tú, ktorá sa má hodnotiť.
comment-or-terminal: Zvyšok tohto riadka sa prečítal ako komentár. Ak je tento znak terminálom, dajte ho do úvodzoviek.
rest-is-comment: Zvyšok tohto riadka sa prečítal ako komentár.
open-comment: Tento komentár nie je uzavretý. Ukončite ho znakmi */.
guess-heading-ends-step: Predpokladá sa, že týmto nadpisom sa končí podúloha {step}.
with-the-sequel: aj s textom, ktorý za ním nasleduje
move-the-heading: Nadpis „{step}:“ napíšte nad odpoveď, ktorá sa má hodnotiť.
ask-above-heading: Tento riadok nad nadpisom sa považuje za odpoveď na položku „{ask}“.

# Doubts. A doubt has a guess, a name for the other reading, and a settlement that would bring that reading about.
all-passed-over: "{passed|Riadok|Riadky} {passed:6} sa {passed|vynechal ako poznámka alebo medzivýsledok|vynechali ako poznámky alebo medzivýsledky}."
some-passed-over: Za odpoveď sa {taken|považuje riadok|považujú riadky} {taken:6}. {passed|Riadok|Riadky} {passed:6} sa {passed|vynechal ako poznámka alebo medzivýsledok|vynechali ako poznámky alebo medzivýsledky}.
doubt: "{guess} Ak sa to má čítať {other}: {settlement}"
announce-the-answer: Nad riadok {line} napíšte „Výsledok:“.
guess-fault-in-grammar: Text, ktorý sa nedal prečítať, sa považuje za súčasť gramatiky.
with-fault-as-remark: s nečitateľným textom ako poznámkou
comment-out-text: Pred tento text v {lines|riadku|riadkoch} {lines:6} napíšte //.
with-commas-as-bars: s čiarkami ako oddeľovačmi alternatív
write-bars: Alternatívy oddeľujte znakom |.
without-lines: bez {lines|riadka|riadkov} {lines:6}
mend-or-delete: Opravte alebo vymažte {lines|riadok|riadky} {lines:6}.
guess-labelled-rule: Pravidlo za týmto označením sa považuje za súčasť odpovede.
comment-out-lines: Pred {lines|riadok|riadky} {lines:6} napíšte //.
with-lines-as-answer: s {lines|riadkom|riadkami} {lines:6} ako odpoveďou
guess-quoted-rule: Tento text sa považuje za poznámku, ktorá cituje pravidlo.
guess-derivation: Tento text sa považuje za odvodenie.
guess-new-grammar: Predpokladá sa, že tu sa začína nová gramatika.
with-earlier-rules: s predchádzajúcimi pravidlami pre neterminály, ktoré v nej chýbajú
repeat-the-grammar: Na koniec napíšte celú gramatiku ešte raz.
as-one-grammar: ako jednu gramatiku spolu s {lines|riadkom|riadkami} {lines:6}
merge-the-rules: Pred riadok {line} napíšte // a jeho pravidlá pridajte k pravidlám nad ním.
guess-continuation: Tento riadok sa považuje za pokračovanie gramatiky nad ním.
as-the-beginning: ako začiatok odpovede
guess-rules-added: Neskoršie pravidlá pre ten istý neterminál sa pridali k predchádzajúcim.
with-later-rules: s neskoršími pravidlami namiesto predchádzajúcich
guess-rules-after-remark: Pravidlá za poznámkou sa považujú za súčasť odpovede.
write-among-the-rules: Každé pravidlo napíšte medzi ostatné, s rovnakou šípkou a bez ďalšieho textu v riadku.
with-rules-in-lines: s pravidlami v {lines|riadku|riadkoch} {lines:6}
guess-closer: Znak na konci tohto pravidla sa považuje za terminál.
as-punctuation: ako interpunkčné znamienko
delete-closers: Vymažte znaky, ktoré iba ukončujú pravidlo.
guess-last-grammar: Za odpoveď sa považuje posledná gramatika.
delete-grammars: Vymažte gramatiky pod riadkom {line}.
guess-start-symbol: Za počiatočný neterminál sa považuje {name}.
with-start-symbol: s počiatočným neterminálom {name}
add-line: Pridajte riadok „{line}“.
guess-nonterminal: Symbol {name} sa považuje za neterminál.
as-empty-word: ako prázdne slovo
as-a-bar: ako zvislú čiaru medzi alternatívami
write-epsilon: Napíšte namiesto neho ε.
guess-fault-in-automaton: Text, ktorý sa nedal použiť, sa považuje za súčasť automatu.
with-sound-moves: iba s bezchybne zapísanými prechodmi a poslednými hlavičkami
guess-labelled-move: Prechod za týmito slovami sa považuje za súčasť odpovede.
without-labelled-moves: bez takýchto prechodov
comment-out-moves: Pred každý prechod, ktorý sa nemá hodnotiť, napíšte //.
guess-quoted-move: Tento text sa považuje za poznámku, ktorá cituje prechod.
with-quoted-moves: aj s prechodmi uvedenými vo vetách
write-moves-apart: Každý prechod napíšte na samostatný riadok.
guess-sentence: Predpokladá sa, že jedna z viet určuje, ako automat začína alebo akceptuje.
without-sentences: s vetami iba ako poznámkami
comment-out-remarks: Pred poznámky napíšte //.
guess-columns: Poradie piatich stĺpcov sa odhadlo z ich obsahu.
with-other-columns: s iným poradím stĺpcov
write-delta: Prechody píšte v tvare „δ(p, a, Z) = (q, AZ)“.
guess-new-automaton: Predpokladá sa, že tu sa začína nový automat.
with-earlier-moves: aj s prechodmi uvedenými vyššie
repeat-the-automaton: Na koniec napíšte celý automat ešte raz.
guess-last-automaton: Za odpoveď sa považuje posledný automat.
with-earlier-automaton: s predchádzajúcim automatom ako odpoveďou
delete-automaton: Vymažte automat, ktorý sa nemá hodnotiť.
guess-acceptance: Predpokladá sa {way}.
with-acceptance: tak, že ide o {way}
guess-finals: V žiadnom riadku nie sú uvedené koncové stavy.
with-finals: s {states|koncovým stavom|koncovými stavmi} {states:6}
guess-bottom: Predpokladá sa, že na začiatku je na zásobníku {symbol}.
guess-empty-stack: Predpokladá sa, že zásobník je na začiatku prázdny.
with-empty-stack: s prázdnym zásobníkom
with-bottom: so symbolom dna {symbol}
guess-start-state: Za počiatočný stav sa považuje {state}.
with-start-state: s počiatočným stavom {state}
guess-bottom-popped-first: Tento prechod očakáva symbol dna na vrchu zásobníka.
guess-bottom-pushed-last: Po tomto prechode zostane symbol dna na vrchu zásobníka.
pop-reversed: "{guess} Nie sú vyberané symboly zapísané v opačnom poradí?"
push-reversed: "{guess} Nie sú vkladané symboly zapísané v opačnom poradí?"
with-other-top: s vrchom zásobníka na opačnej strane
say-where-the-top-is: "Riadkom „top: right“ (vpravo) alebo „top: left“ (vľavo) uveďte, kde je vrch zásobníka."
guess-stack-symbol: Symbol {symbol} sa považuje za zásobníkový, hoci sa na zásobník nikdy nedostane.
as-wildcard: ako ľubovoľný zásobníkový symbol
write-for-all: Napíšte prechod pre každý symbol osobitne alebo k nemu pripíšte „for all X in Γ“.

# Reading an automaton
no-first-move: "Automat nemôže urobiť prvý krok: tento prechod vyberá {pop:40}, ale na začiatku je na zásobníku symbol dna {bottom}."
no-first-move-on-empty-stack: "Automat nemôže urobiť prvý krok: tento prechod vyberá {pop:40}, ale zásobník je na začiatku prázdny."
no-final-state: Tento automat nič neakceptuje, pretože nie je uvedený žiadny koncový stav.
no-way-to-accept: "Tento automat nič neakceptuje: nie je uvedený žiadny koncový stav a žiadny prechod neodstraňuje zo zásobníka symbol dna {bottom}."
stack-never-empty: "Tento automat nič neakceptuje: musí vyprázdniť zásobník, no žiadny prechod z neho neodstraňuje symbol dna {bottom}."
final-state-not-entered: Tento automat nič neakceptuje, pretože žiadny prechod nevedie do koncového stavu.
broken-move: Toto nie je hlavička ani prechod. Prechod zapíšte v tvare „δ(p, a, Z) = (q, AZ)“ a poznámku začnite znakmi //.
no-move: Nie je tu žiadny prechod. Prechody píšte v tvare „δ(p, a, Z) = (q, AZ)“.
finite-no-move: Nie je tu žiadny prechod. Píšte prechody v tvare „δ(p, a) = q“, alebo tabuľku so symbolmi abecedy v prvom riadku.
finite-broken-move: Toto nie je hlavička ani prechod. Prechod zapíšte ako „δ(p, a) = q“ a poznámku začnite znakmi //.
finite-unlabelled-move: Toto je pravidlo, alebo prechod, pri ktorom chýba čítaný symbol. Prechod zapíšte ako „δ(p, a) = q“.
finite-has-a-stack: Konečný automat nemá zásobník. Prechod zapíšte ako „δ(p, a) = q“.
finite-reads-one-terminal: "Prechod číta jeden symbol alebo ε, a „{text:40}“ nie je ani jedno. Symboly viacerých prechodov oddeľte čiarkami."
finite-cell-unclear: "„{text:40}“ nie je stav ani množina stavov."
finite-row-unclear: Políčka tohto riadka nezodpovedajú stĺpcom. Do prázdneho políčka napíšte - a viac stavov uzavrite do zložených zátvoriek.
guess-no-final-state: "Nenašiel sa žiadny koncový stav. Uveďte ich v riadku „final: p, q“, alebo napíšte „final: none“."
guess-all-named-states: "Počiatočné alebo koncové stavy sú uvedené dvakrát, zakaždým inak. Použili sa všetky: {states:12}."
guess-two-states: "{first} a {second} sa považujú za dva rôzne stavy."
not-a-finite-automaton: Táto podúloha požaduje konečný automat, a toto je niečo iné.
not-a-regex: Táto podúloha požaduje regulárny výraz, a toto je niečo iné.
regular-for-other: "Tento súbor obsahuje {kind}, ale podúloha požaduje niečo iné."
structure-finite-automaton: konečný automat
structure-regular-expression: regulárny výraz
no-regex: Nie je tu žiadny regulárny výraz. Napíšte ho na samostatný riadok.
regex-lacks-a-part: Tu chýba časť výrazu. Prázdne slovo sa píše ε.
regex-bracket-open: Táto zátvorka výrazu nie je uzavretá.
regex-bracket-not-opened: Táto zátvorka výrazu nič neuzatvára.
regex-power-unclear: Exponentom môže byť číslo, * alebo +. Ľubovoľný počet opakovaní sa píše *.
regex-too-large: "rozpísaný výraz prekračuje limit počtu symbolov ({limit})"
plus-unsettled: Toto + môže byť zjednotenie aj opakovanie. Zjednotenie píšte | a opakovanie ^+.
guess-plus-is-union: Toto + sa považuje za zjednotenie.
guess-plus-repeats: Toto + sa považuje za jedno alebo viac opakovaní.
with-plus-repeating: s + vo význame opakovania
with-plus-as-union: s + vo význame zjednotenia
write-plus-plainly: Zjednotenie píšte | a opakovanie ^+.
guess-sign-as-in-books: Ako v učebniciach sa bodka považuje za zreťazenie, zložené zátvorky za množinu a exponent za jednu číslicu.
with-sign-as-in-programs: ako v programe
write-sign-out: "Ľubovoľný symbol píšte Σ a mocninu ako ^{12}."
guess-regex-in-sentence: "Za výraz sa považuje „{text:60}“ a slová okolo neho za poznámku."
too-many-subsets: "automat by prekročil limit počtu stavov ({limit})"
not-plainly-regular: na to treba konečný automat, regulárny výraz alebo sprava či zľava lineárnu gramatiku
headers-disagree: V riadku {line} je to uvedené inak. Ponechajte iba jeden z týchto údajov.
five-columns: "Päť stĺpcov sa prečítalo v poradí: stav, {columns}."
field-next-state: nový stav
field-input: vstup
field-pop: vyberané symboly
field-push: vkladané symboly
name-just-one: Tu uveďte iba jednu hodnotu.
state-in-no-move: Stav {state} sa nevyskytuje v žiadnom prechode. Nie je to preklep?
no-start-state: Nie je uvedený počiatočný stav ani žiadny prechod.
start-assumed: Za počiatočný stav sa považuje {state}, z ktorého vychádza prvý prechod.
bottom-assumed: "Predpokladá sa, že na začiatku je na zásobníku {symbol}. Uveďte to riadkom „stack: {symbol}“."
empty-stack-assumed: "Predpokladá sa, že zásobník je na začiatku prázdny. Uveďte to riadkom „stack: ε“."
misspelt-acceptance: neznámy spôsob akceptovania „{word:60}“; nemali ste na mysli „{nearest}“?
unknown-acceptance: neznámy spôsob akceptovania „{word:60}“; nemali ste na mysli „{nearest}“? Možnosti sú {choices}.
finals-assumed: "Nie je uvedený žiadny koncový stav, preto sa za {states|koncový považuje stav|koncové považujú stavy} {states}. Uveďte to riadkom „final: {first}“."
acceptance-assumed: "V žiadnom riadku nie je uvedené, ako automat akceptuje; predpokladá sa „accept: {way}“."
unbounded-flips: "S neobmedzeným počtom otočení je automat rovnako silný ako Turingov stroj. Uveďte horné ohraničenie, napríklad „flips: 1“."
rule-without-state: "V pravidle „Apa -> wq“ obsahuje ľavá strana práve jeden stav a pravá strana sa stavom končí. Stavy vymenujte riadkom „states: p q“ a pomenujte ich inak ako symboly."
unknown-top: "Napíšte „top: left“ (vľavo) alebo „top: right“ (vpravo)."
top-on-the-right: V tomto zápise je vrch zásobníka vpravo.
field-read-as-epsilon: Zápis {text} sa prečítal ako ε.
stray-sign-in-move: Znak „{sign}“ by bol v tomto prechode zásobníkovým symbolom. Uveďte jeden vyberaný a jeden vkladaný reťazec a poznámku začnite znakmi //.
move-too-long: tento prechod presahuje limit dĺžky pravidla
not-a-terminal-to-read: „{text:40}“ nepatrí medzi terminály tohto zadania ({terminals:12}). Ak sa nemá čítať nič, napíšte ε.
not-a-terminal: „{text:40}“ nepatrí medzi terminály tohto zadania ({terminals:12}).

# Reading a grammar
no-terminals: žiadne nie sú
no-rule: Nie je tu žiadne pravidlo. Pravidlá píšte v tvare „S -> aSb | ε“.
second-arrow: S druhou šípkou ide o odvodenie, nie o pravidlo. Každé pravidlo napíšte na samostatný riadok, napríklad „A -> aB | b“.
rule-mixed-with-words: "V tomto riadku je pravidlo spolu s iným textom. Napíšte pravidlo na samostatný riadok alebo poznámku začnite znakom #."
read-as-arrow: Zápis „{text}“ sa prečítal ako šípka.
doubled-bar: Zvislé čiary na konci predchádzajúceho a na začiatku tohto riadka sa prečítali ako jedna. Prázdnu alternatívu zapíšte ako ε.
no-arrow: "V tomto riadku chýba šípka. Pravidlo zapíšte v tvare „A -> aB | b“; jeho pokračovanie v ďalšom riadku začnite znakom | a poznámku znakom #."
no-left-side: Pred touto šípkou chýba ľavá strana. Napíšte pravidlá, napríklad „A -> aB“, nie odvodenie.
rule-in-heading: "Iné pravidlo tu nie je, preto sa tento znak # prečítal ako začiatok nadpisu, nie komentára."
too-many-terminals: počet deklarovaných terminálov presahuje limit {limit}
foreign-terminals-declared: "Deklarujete tu terminály, ktoré v zadaní nie sú: {names}."
start-without-rule: Počiatočný neterminál {name:40} nemá žiadne pravidlo. Nie je to preklep?
tuple-without-start: Žiadny z tu uvedených symbolov nemá pravidlo, preto je počiatočným neterminálom prvá ľavá strana, teda {name}.
grammar-too-large: gramatika presahuje limity počtu pravidiel ({rules}) a symbolov ({symbols})
name-one-start: "Uveďte jeden počiatočný neterminál, napríklad „start: S“."
marks-not-a-number: "Najväčší počet symbolov ® v slove uveďte číslom, napríklad „marks: 2“."
rest-is-remark: Zvyšok tohto riadka sa prečítal ako poznámka.
word-read-as-bar: Zápis „{text}“ sa prečítal ako |.
closer-as-terminal: Znak „{sign}“ na konci sa prečítal ako terminál.
closer-as-end: Znak „{sign}“ na konci sa prečítal ako ukončenie pravidla. Ak je terminálom, dajte ho do úvodzoviek.
ebnf-operator: Tento znak „{sign}“ patrí k operátoru EBNF a tie nie sú povolené. Píšte obyčajné pravidlá, napríklad „A -> aA | ε“ namiesto a*.
ebnf-sign-as-terminal: Tento znak „{sign}“ sa prečítal ako terminál, nie ako operátor EBNF. Opakovanie zapíšte obyčajnými pravidlami, napríklad „A -> aA | ε“.
rule-for-epsilon: "{name} označuje prázdne slovo, a preto nemôže mať pravidlo. Pred šípku napíšte neterminál."
rule-for-terminal: Symbol {name} je terminál, a preto nemôže mať pravidlo. Pomenujte neterminál inak.
left-side-of-several: Ľavá strana {name} nie je jediný neterminál, takže toto pravidlo nie je bezkontextové. Pred šípku napíšte jeden neterminál.
left-side-as-one-name: "Zápis {name} sa tu aj na pravých stranách prečítal ako jeden názov. Ak ide o viac symbolov, oddeľte ich medzerami: {symbols}; pravidlo s takou ľavou stranou by však nebolo bezkontextové."
empty-alternative: Prázdna alternatíva sa prečítala ako ε.
rule-too-long: Počet symbolov v tomto pravidle presahuje limit {limit}.
slash-as-bar: Znak {text} sa prečítal ako |.
read-as-empty-word: Zápis {text} sa prečítal ako prázdne slovo ε.
terminal-not-epsilon: Zápis {text} sa prečítal ako terminál. Prázdne slovo zapíšte ako ε.
read-as-mark: Zápis {text} sa prečítal ako symbol reverzu ®.
quote-split: Zápis „{text:40}“ sa prečítal ako terminály {terminals:80}.
digits-in-name: Zápis {text} sa prečítal ako jeden názov. Ak číslice nemajú byť jeho súčasťou, oddeľte ich medzerami.
read-as-name: Zápis {text} sa prečítal ako {name}.
word-without-rule: Neterminál {name} nemá žiadne pravidlo, takže z neho nemožno nič odvodiť. Ak má ísť o prázdne slovo, napíšte ε.
name-without-rule: Neterminál {name} nemá žiadne pravidlo, takže z neho nemožno nič odvodiť. Nie je to preklep?
word-split: Zápis {text:40} sa prečítal ako {count} {count|terminál|terminály|terminálov}. Ak ide o jeden terminál, dajte ho do úvodzoviek.
empty-set: "{sign} je prázdna množina, nie prázdne slovo. Prázdne slovo zapíšte ako ε alebo túto alternatívu vynechajte."
range: Tento rozsah sa nedá prečítať. Vypíšte všetky alternatívy, napríklad „D -> 0 | 1 | 2“.
damaged-character: Tento znak sa poškodil, pravdepodobne pri kopírovaní. Napíšte ho znova; namiesto ε stačí „eps“.
slash-as-terminal: Znak {text} sa prečítal ako terminál. Alternatívy oddeľujte znakom |.
lost-epsilon-sign: Tento znak ? je možno ε, ktoré sa stratilo pri ukladaní súboru. Uložte súbor v kódovaní UTF-8 alebo píšte „eps“.
ebnf-sign: Znak „{sign}“ nepatrí medzi terminály tohto zadania a operátory EBNF nie sú povolené. Píšte obyčajné pravidlá, napríklad „A -> aA | ε“ namiesto a*.
unknown-word: Zápis „{text}“ sa neskladá z terminálov tohto zadania ({terminals:12}). Ak má ísť o prázdne slovo, napíšte ε.
comma-not-a-terminal: „{text}“ nepatrí medzi terminály tohto zadania ({terminals:12}). Alternatívy oddeľujte znakom |.
not-context-free: Na ľavej strane musí byť práve jeden neterminál, inak gramatika nie je bezkontextová.

# Files from JFLAP and Automatarium, and JSON
automatarium-conventions: Tak ako v programe Automatarium je zásobník na začiatku prázdny a slovo sa akceptuje v koncovom stave s prázdnym zásobníkom.
guess-automatarium-acceptance: Predpokladá sa spôsob akceptovania, ktorý používa Automatarium.
with-asked-acceptance: so spôsobom akceptovania, ktorý vyžaduje podúloha
hand-in-as-text: "Odovzdajte automat ako text s riadkom „accept: …“."
xml-entities: tento súbor XML definuje entity, čo JFLAP nikdy nerobí. Uložte ho z programu JFLAP znova
bad-xml: "toto nie je správne utvorený dokument XML: {cause}"
foreign-xml: "toto je XML z iného nástroja, nie súbor JFLAP: namiesto <structure> obsahuje <{element:30}>"
jflap-other-structure: "tento súbor JFLAP obsahuje {kind}, nie gramatiku, výraz ani konečný či zásobníkový automat"
structure-turing-machine: Turingov stroj
structure-unknown: objekt typu „{type:30}“
jflap-string-too-long: tento reťazec presahuje limit dĺžky pravidla
jflap-blank: Medzera, ktorú JFLAP považuje za symbol, bola vynechaná.
jflap-typed-epsilon: Napísaný znak {sign}, ktorý JFLAP považuje za symbol, sa prečítal ako prázdne slovo.
jflap-bar: JFLAP považuje znak | za terminál. Každú alternatívu napíšte do samostatného riadka.
jflap-bar-as-terminal: JFLAP považuje znak | za terminál a tak sa aj prečítal.
jflap-left-side: Ľavá strana pravidla {rule:60} nie je jediný neterminál, takže gramatika nie je bezkontextová.
jflap-no-rules: táto gramatika z programu JFLAP nemá žiadne pravidlá
jflap-no-start: táto gramatika z programu JFLAP nemá počiatočný neterminál; nastavte ho a uložte ju znova
jflap-variable-without-rule: Neterminál {name} nemá žiadne pravidlo, takže z neho nemožno nič odvodiť.
guess-jflap-start: Počiatočným neterminálom nie je S, ale tak ako v programe JFLAP prvá ľavá strana, teda {name}.
move-start-up: Presuňte niektoré pravidlo pre S do prvého riadka.
duplicate-state-id: dva stavy majú identifikátor {id:20}
jflap-unknown-state: stav s identifikátorom „{id:20}“ neexistuje
jflap-no-initial-state: tento automat z programu JFLAP nemá počiatočný stav; označte ho a uložte automat znova
jflap-acceptance-assumed: JFLAP neukladá spôsob akceptovania; predpokladá sa {way}.
jflap-cannot-say: V súbore JFLAP sa to nedá vyjadriť; odovzdajte automat ako text. {settlement}
guess-jflap-bottom: "Tento prechod vyberá symbol {symbol}, ktorý na zásobníku nikdy nie je: symbolom dna je v programe JFLAP veľké {bottom}."
write-z: Namiesto {symbol} napíšte Z.
guess-initial-state: Ako počiatočný je označený viac než jeden stav; použil sa stav {state}.
mark-one-initial: Ako počiatočný označte iba stav {state}.
json-too-deep: hĺbka vnorenia v súbore JSON presahuje limit {limit}
json-too-many-keys: počet kľúčov jedného objektu presahuje limit {limit}
json-duplicate-key: kľúč "{key:40}" sa vyskytuje dvakrát; zlúčte jeho hodnoty
bad-json: "toto nie je platný JSON: {cause:160}"
json-object-expected: očakáva sa objekt s kľúčmi {keys}
json-misspelt-key: neznámy kľúč „{word:60}“; nemali ste na mysli „{nearest}“?
json-unknown-key: neznámy kľúč „{word:60}“; nemali ste na mysli „{nearest}“? Možnosti sú {choices}.
json-string-expected: "{place} musí byť neprázdny reťazec"
json-symbols-expected: "{place} musí byť zoznam symbolov, napríklad [\"a\", \"S\"], alebo [] pre ε"
json-each-symbol: "{place}: každý symbol"
json-number-expected: "{place} musí byť celé číslo"
json-unknown-symbol: „{text:40}“ nie je neterminál a nepatrí ani medzi terminály tohto zadania ({terminals:12})
json-rules-expected: "\"rules\" musí byť objekt, napríklad {\"S\": [[\"a\", \"S\"], []]}"
json-nonterminal: neterminál
json-right-side: pravá strana pravidla pre {name:40}
json-right-sides-expected: pravidlá pre {name:40} musia byť zapísané ako zoznam pravých strán
json-start-without-rules: počiatočný neterminál {name:40} nie je kľúčom objektu "rules"
json-moves-expected: "\"moves\" musí byť zoznam"
json-member: "\"{key}\""
json-flip-with-symbols: pri otočení sa nič nečíta, nevyberá ani nevkladá
automatarium-unknown-type: objekt typu „{type:20}“
automatarium-other-structure: "tento projekt programu Automatarium obsahuje {kind}, nie konečný či zásobníkový automat"
automatarium-no-initial-state: tento projekt z programu Automatarium nemá počiatočný stav; označte ho a uložte projekt znova
automatarium-unknown-state: stav s identifikátorom {id:20} neexistuje
automatarium-other-terminals: označenie so znakom ! zastupuje všetky ostatné terminály, no tie tu nie sú známe. Vypíšte ich
foreign-json: toto je JSON z iného nástroja, s kľúčmi {keys:4}. Pravidlá alebo prechody zapíšte ako text, prípadne ich uložte z programu JFLAP alebo Automatarium

# Requirements
start-on-right-side: Pravidlo {rule} má na pravej strane počiatočný neterminál.
unit-rule: Pravidlo {rule} je reťazové.
too-long-for-cnf: Pravidlo {rule} má na pravej strane viac ako dva symboly.
terminal-not-alone: Pravidlo {rule} má na pravej strane terminál spolu s inými symbolmi.
no-leading-terminal: Pravá strana pravidla {rule} sa nezačína terminálom.
inner-terminal: Pravidlo {rule} má terminál inde ako na začiatku pravej strany.
inner-nonterminal: Pravidlo {rule} má neterminál inde ako na konci pravej strany.
later-nonterminal: "Pravidlo {rule} má neterminál inde ako na začiatku pravej strany."
not-strictly-regular: "Pravidlo {rule} nemá tvar A → aB ani A → a."
epsilon-move: "Prechod {move:120} nič nečíta."
several-starts: "Počiatočných stavov je viac: {states:8}."
several-targets: "Zo stavu {state:60} vedie symbol {terminal} do viacerých stavov: {states:8}."
move-is-missing: "Stav {state:60} nemá prechod pre symbol {terminal}."
minimal-needs-determinism: Minimálny môže byť iba deterministický automat.
state-unreachable: "Do stavu {state:60} nevedie žiadne slovo."
states-equivalent: "Stavy {first:60} a {second:60} sú ekvivalentné: z oboch sa akceptujú tie isté slová."
states-past-the-most: "Počet stavov automatu je {count}, smie byť najviac {limit}."
epsilon-rule: Pravidlo {rule} je ε-pravidlo a to smie mať iba počiatočný neterminál.
epsilon-rule-forbidden: Pravidlo {rule} je ε-pravidlo a tie v tomto zadaní nie sú povolené.
epsilon-rule-of-used-start: Pravidlo {rule} je povolené, iba ak sa počiatočný neterminál nevyskytuje na žiadnej pravej strane. Pridajte nový počiatočný neterminál.
useless-without-rule: Neterminál {name} nemá žiadne pravidlo.
non-generating: Z neterminálu {name} nemožno odvodiť žiadne terminálne slovo.
unreachable: Neterminál {name} nie je dosiahnuteľný z neterminálu {start}.
late-unreachable: Neterminál {name} je dosiahnuteľný iba cez pravidlá, ktorými nemožno odvodiť žiadne slovo.
cycle: "Z neterminálu {name} možno odvodiť ten istý neterminál: {derivation}."
left-recursion: "Neterminál {name} je ľavorekurzívny: {derivation}."
direct-left-recursion: Pravá strana pravidla {rule} sa začína jeho ľavou stranou.
common-prefix: "Pravé strany týchto dvoch pravidiel sa obe začínajú symbolom {symbol}: {first}, {second}."
ll1-conflict-at-end: Na konci vstupu možno použiť pravidlo {first} aj pravidlo {second}.
ll1-conflict: Ak nasleduje terminál {terminal}, možno použiť pravidlo {first} aj pravidlo {second}.
two-trees: Slovo {word} má dva stromy odvodenia.
more-trees: Stromov odvodenia slov dĺžky {length} je viac než samotných slov, takže niektoré z nich má dva stromy.
move-is-no-match: "Prechod {move} nie je len porovnaním: automat pracujúci zhora nadol číta terminál tak, že ten istý terminál vyberie zo zásobníka a nič nevloží."
move-is-no-shift: "Prechod {move} nie je len posunom: automat pracujúci zdola nahor číta terminál tak, že ten istý terminál vloží na zásobník a pod ním nič nezmení."
rival-moves: Prechody {first} a {second} možno použiť v tej istej konfigurácii.
no-bottom-symbol: Zásobník je na začiatku prázdny, no obyčajný automat začína so symbolom dna.
pop-not-single: Prechod {move} nevyberá práve jeden symbol.
read-not-single: Prechod {move} číta viac terminálov.
other-acceptance: "Automat má „accept: {own}“, nie „accept: {wanted}“."
requirement-not-met: Požiadavka „{property}“ nie je splnená.
derivation: "{derivation}"

# A wrong language
perhaps-shorter: Môže existovať aj kratšie takéto slovo.
grammar-wrong: Vaša gramatika negeneruje správny jazyk.
grammar-extra-word: Vaša gramatika generuje slovo {word}, ktoré do jazyka nepatrí.
grammar-missing-word: Vaša gramatika negeneruje slovo {word}, ktoré do jazyka patrí.
automaton-wrong: Váš automat neakceptuje správny jazyk.
automaton-extra-word: Váš automat akceptuje slovo {word}, ktoré do jazyka nepatrí.
automaton-missing-word: Váš automat neakceptuje slovo {word}, ktoré do jazyka patrí.
only-missing-words: Všetky vaše slová do jazyka patria (dokázané), niektoré však chýbajú.
only-extra-words: Žiadne slovo nechýba (dokázané), niektoré sú však navyše.
own-derivation: "Vo vašej gramatike: {derivation}"
rule-to-blame: Aby bol jazyk správny, stačilo by zmeniť alebo odstrániť pravidlo {rule}.
likeliest-rule-to-blame: Chyba je možno v pravidle {rule}.
move-to-blame: Aby bol jazyk správny, stačilo by zmeniť alebo odstrániť prechod {move}.
likeliest-move-to-blame: Chyba je možno v prechode {move}.
moves-fall-short: Možno chýba nejaký prechod zo stavu {state}.
finals-to-blame: S inými koncovými stavmi by bol jazyk správny.
likeliest-finals-to-blame: Možno nie sú správne zvolené koncové stavy.
start-to-blame: Možno nie je správne zvolený počiatočný stav.
way-is-stuck: "Po {run} nie je žiadny prechod pre symbol {terminal}."
way-ends-outside: "Slovo nevedie do žiadneho koncového stavu: {run}"
regex-wrong: Váš výraz neopisuje správny jazyk.
regex-extra-word: "Vášmu výrazu zodpovedá slovo {word}, ktoré do jazyka nepatrí."
regex-missing-word: "Vášmu výrazu nezodpovedá slovo {word}, ktoré do jazyka patrí."
regex-part-to-blame: "Chyba je možno v časti {text:60}, alebo hneď vedľa nej."
regex-needs-more: "Všetky vaše slová, ktoré sa začínajú na {word}, sú dlhšie."
regex-has-no-such-beginning: "Žiadne z vašich slov sa nezačína na {word}."
repair-of-regex: "Oprava: napíšte {text:400}"
key-has-no-witness: Jazyk nie je správny, ale táto kópia zadania nepozná slovo, ktoré by to ukázalo. Kópia vyučujúceho ho nájde.
too-many-subsets-to-compare: "Jazyky sa zhodujú na všetkých slovách do dĺžky {length}; potom sa minul pridelený výpočtový limit. Rozhodnúť musí človek."
given-derivation: "V zadanej gramatike: {derivation}"
shortfall: Váš neterminál {own} zrejme zodpovedá neterminálu {given} zo zadania, no nemožno z neho odvodiť slovo {word}; v zadanej gramatike to umožňuje pravidlo {rule}.
shortfall-of-namesake: Z vášho neterminálu {own} nemožno odvodiť slovo {word}; v zadanej gramatike to umožňuje pravidlo {rule}.
rules-fall-short: Možno chýba nejaké pravidlo pre neterminál {name}.
never-finish: Z {names|vášho neterminálu|vašich neterminálov} {names:5} nemožno odvodiť žiadne terminálne slovo.
right-with-other-top: Automat by akceptoval správny jazyk, keby bol vrch zásobníka na opačnej strane.
right-with-other-conventions: "Automat by akceptoval správny jazyk, keby mal „accept: {way}“ a vrch zásobníka na opačnej strane."
right-with-other-acceptance: "Automat by akceptoval správny jazyk, keby mal „accept: {way}“."
accepting-run: "Akceptačný výpočet: {run}"
furthest-run: "Nájdený výpočet, ktorý sa dostane najďalej: {run}"
run-cannot-accept: Automat prečíta celé slovo, ale akceptovať ho už nedokáže.
run-cannot-read: Nenašlo sa žiadne pokračovanie výpočtu, ktoré by prečítalo nasledujúci terminál {terminal}.
stuck-at-the-start: Žiadne slovo generované touto gramatikou sa nezačína terminálom {terminal}.
stuck-on-the-way: Žiadne slovo tejto gramatiky, ktoré sa začína na {prefix}, nepokračuje terminálom {terminal}.
stuck-at-the-end: Toto slovo je iba začiatkom dlhších slov tejto gramatiky.
has-no-word: Táto gramatika negeneruje vôbec žiadne slovo.
among-short-words: "Medzi slovami dĺžky najviac {length}: {finding}"
could-follow: "Čo by mohlo nasledovať: {choices:12}."
nothing-could-follow: Nenašiel sa žiadny prechod, ktorým by sa dalo čítať ďalej.
next-terminals: "{word}"
next-end: koniec slova

# The classic mistakes
perhaps-this-mistake: Jednou z chýb je možno táto. {mistake}
mistake-nullable-combination: "Zabudli ste na jednu kombináciu vymazávajúcich neterminálov: k pravidlu {rule} treba pridať verziu pre každý výber vymazávajúcich neterminálov, ktoré sa vynechajú."
mistake-unit-chain: "Postupnosť reťazových pravidiel ste nesledovali až do konca: {from} ⇒* {to}, takže neterminál {from} musí dostať každé pravidlo neterminálu {to}, ktoré nie je reťazové."
mistake-recursion-alpha: "Zabudli ste na pravidlo A' → α: odvodenie z nového neterminálu {name} sa musí dať ukončiť po každom α, a to pravidlom A' → α alebo A' → ε."
mistake-recursion-beta: "Zabudli ste na pravidlo A → β: bez ε-pravidiel musí mať neterminál {name} každé β v dvoch verziách, s neterminálom {helper} na konci aj bez neho."
mistake-recursion-tail: "Zabudli ste na pravidlo A → βA' alebo A' → αA': každé pravidlo pre {name} treba mať aj vo verzii s neterminálom {helper} na konci."
mistake-substitution: "Pri dosadzovaní ste vynechali jednu alternatívu: keď v pravidle pre {name} dosadzujete za {replaced}, musíte použiť všetky pravé strany neterminálu {replaced}."
mistake-lost-epsilon: Stratilo sa prázdne slovo. Počiatočný neterminál, ktorý sa nevyskytuje na žiadnej pravej strane, si smie ε-pravidlo ponechať.
mistake-helper-rules: Chýba pomocné pravidlo. Každý neterminál, ktorý zastupuje terminál, potrebuje svoje pravidlo, napríklad Xa → a.
mistake-useless-order: "Nadbytočné symboly ste odstraňovali v nesprávnom poradí. Najprv odstráňte tie, ktoré nie sú ukončujúce: až potom sa neterminál {name} stane nedosiahnuteľným."
mistake-closure-forgotten: "Chýba ε-uzáver: z každého dosiahnutého stavu vedú ε-prechody ešte ďalej."
mistake-closure-finals: "Neboli upravené koncové stavy: stav sa stane koncovým, ak z neho vedú ε-prechody do koncového stavu."
mistake-subset-finals: Podmnožina je koncová práve vtedy, keď je koncový aspoň jeden jej prvok.
mistake-refinement-stopped: Delenie tried sa skončilo priskoro. Pokračujte, kým sa v niektorom kole nič nezmení.
mistake-complement-without-sink: Chýba odpadový stav. Slovo, na ktorom sa automat zasekne, do doplnku patrí, preto automat najprv zúplnite.
mistake-complement-of-nondeterministic: Výmena koncových stavov dá doplnok iba pri úplnom deterministickom automate.
mistake-reversal-keeps-ends: Prechody sú otočené, ale vymeniť sa musia aj počiatočné a koncové stavy.
mistake-star-without-epsilon: Iterácia jazyka vždy obsahuje prázdne slovo.
mistake-star-without-new-start: Pôvodný počiatočný stav sa stal koncovým, lenže doň vedú prechody. Prázdne slovo potrebuje nový počiatočný stav.
mistake-product-finals: Koncové dvojice zodpovedajú inej operácii. Pri prieniku musia byť koncové oba stavy, pri zjednotení aspoň jeden a pri rozdiele iba prvý.
mistake-product-without-sinks: Súčin sa zasekne, len čo sa zasekne jeden z automatov. Najprv oba zúplnite.
mistake-concatenation-keeps-finals: Koncové stavy prvého automatu nesmú zostať koncové.

# Sets and orderings
right-set: "{fault} Správna množina je {set}."
missing-nullable: Chýba množina vymazávajúcich neterminálov. Pridajte riadok v tvare „N_ε = {S, A}“.
wrong-set-nullable: Množina vymazávajúcich neterminálov je nesprávna.
stranger-in-set-nullable: "Množina vymazávajúcich neterminálov je nesprávna: {name} nie je vymazávajúci neterminál."
incomplete-set-nullable: "Množina vymazávajúcich neterminálov je nesprávna: nie je úplná."
missing-generating: Chýba množina ukončujúcich neterminálov. Pridajte riadok v tvare „ukončujúce = {S, A}“.
wrong-set-generating: Množina ukončujúcich neterminálov je nesprávna.
stranger-in-set-generating: "Množina ukončujúcich neterminálov je nesprávna: {name} nie je ukončujúci neterminál."
incomplete-set-generating: "Množina ukončujúcich neterminálov je nesprávna: nie je úplná."
missing-reachable: Chýba množina dosiahnuteľných neterminálov. Pridajte riadok v tvare „dosiahnuteľné = {S, A}“.
wrong-set-reachable: Množina dosiahnuteľných neterminálov je nesprávna.
stranger-in-set-reachable: "Množina dosiahnuteľných neterminálov je nesprávna: {name} nie je dosiahnuteľný neterminál."
incomplete-set-reachable: "Množina dosiahnuteľných neterminálov je nesprávna: nie je úplná."
missing-ordering: "Chýba usporiadanie. Pridajte riadok v tvare „usporiadanie: S < A < B“."
ordering-repeats: V usporiadaní je niektorý neterminál uvedený dvakrát.
ordering-stranger: V usporiadaní je symbol {name}, ktorý tu nie je neterminálom.
ordering-incomplete: V usporiadaní chýba neterminál {name}, ktorý je ľavorekurzívny.
ordering-contradicted: Pri tomto usporiadaní by pravidlo {rule} bolo nahradené, pretože {earlier} je pred {later}.
ordering-without-grammar: Usporiadanie sa uzná iba spolu s gramatikou, ktorá podľa neho vznikla.
ordering-wrong: Usporiadanie nevyhovuje.

# Derivations, runs, traces, tables and values
echo-first-configuration: "{configuration}"
run-wrong-start: Výpočet na tomto slove sa začína konfiguráciou {configuration:120}.
configuration: "{configuration:60}"
run-wrong-step: "Krok {step} je nesprávny: z konfigurácie {from:80} nevedie žiadny prechod do konfigurácie {to:80}."
no-move-applies: Nemožno tam použiť žiadny prechod.
moves-that-apply: "Použiteľné prechody vedú do týchto konfigurácií: {configurations}."
echo-configuration: ⊢ {configuration:100}
run-does-not-accept: Každý krok zodpovedá prechodu, ale výpočet sa končí v konfigurácii {configuration:80}, ktorá nie je akceptačná.
guess-last-run: Za odpoveď sa považuje posledný výpočet.
keep-one-run: Ponechajte iba výpočet, ktorý sa má hodnotiť.
with-top-on-the-right: s vrchom zásobníka vpravo
with-stack-first: so zásobníkom pred vstupom
guess-configuration-order: Predpokladá sa, že konfigurácia má tvar (stav, vstup, zásobník) a vrch zásobníka je vľavo.
write-usual-order: Zapíšte konfigurácie v tomto tvare.
run-too-long: Výpočet smie mať najviac {limit} {limit|konfiguráciu|konfigurácie|konfigurácií}.
no-finite-run: Nie je tu žiadny výpočet. Píšte konfigurácie v tvare „(p, ab) |- (q, b)“.
run-set-wrong: "Množina stavov po prečítaní {word} je nesprávna, alebo chýba."
subset-start-wrong: Počiatočná musí byť množina všetkých stavov dosiahnuteľných bez čítania.
subset-row-missing: "Podmnožina {subset:80} nemá svoj riadok."
subset-cell-wrong: "Prechod z {subset:80} na symbol {terminal} je nesprávny."
subset-has-one-target: Musí viesť do jedinej podmnožiny zapísanej v zložených zátvorkách.
subset-has-stranger: "Žiadny prvok množiny {subset:80} sa prečítaním symbolu {terminal} nedostane do stavu {state}."
subset-overlooks-move: "Pozrite sa znova na prechody zo stavu {state} na symbol {terminal}."
subset-is-final: "Podmnožina {subset:80} musí byť koncová."
subset-is-not-final: "Podmnožina {subset:80} nesmie byť koncová."
subset-not-shown: "Nie je uvedené, ktoré stavy zadaného automatu {state:80} zastupuje. Pomenujte ho jeho podmnožinou, alebo pridajte riadok ako „A = {p, q}“."
subsets-for-a-person: Bez podmnožín sa riadky nedajú skontrolovať, a tak musí rozhodnúť človek.
no-closure: "Nie je tu žiadny uzáver. Pre každý stav napíšte riadok v tvare „E(p) = {p, q}“."
guess-last-set: Z množín v tomto riadku bola za uzáver považovaná posledná.
closure-has-stranger: "Zo stavu {state} nevedú ε-prechody do stavu {other:60}."
closure-incomplete: "V uzávere stavu {state} niektorý stav chýba."
closure-left-out: "Uzáver stavu {state} nie je uvedený."
closure-has-its-state: Každý stav patrí do svojho uzáveru.
closure-follows-chains: Sledujte všetky ε-prechody, aj niekoľko za sebou.
no-class: "Nie je tu žiadna trieda stavov. Triedy zapíšte v tvare „{p, q} {r, s}“."
no-such-state: "Automat nemá stav {state:60}."
guess-last-class: "Stav {state} je v tomto riadku v dvoch triedach; platí posledná."
no-pair: "Nie je tu žiadna dvojica stavov. Pre každú označenú dvojicu napíšte riadok v tvare „(p, q): X“."
guess-pair-is-marked: Dvojice v tomto riadku boli považované za označené.
states-differ: "Stavy {first:60} a {second:60} nie sú ekvivalentné."
word-between-states: "Slovo {word} sa akceptuje iba z jedného z nich."
no-configuration: Nie je tu žiadna konfigurácia. Výpočet zapíšte v tvare „(p, ab, Z) |- (q, b, AZ)“.
derivation-too-long: Odvodenie smie mať najviac {limit} {limit|krok|kroky|krokov}.
no-derivation: Nie je tu žiadne odvodenie. Napíšte vetné formy, napríklad „S => aSb => ab“, alebo čísla pravidiel.
alternatives-in-form: Sem napíšte jeden reťazec symbolov, bez alternatív.
step-after-the-end: "Krok {step} ({derivation}) je navyše: už pred ním nezostal žiadny neterminál."
rule-after-the-end: "Krok {step} (pravidlo {number}) je navyše: už pred ním nezostal žiadny neterminál."
step-not-leftmost: Krok {step} ({derivation}) neprepisuje prvý neterminál zľava, teda {name}, na niektorú z jeho pravých strán.
step-not-rightmost: Krok {step} ({derivation}) neprepisuje prvý neterminál sprava, teda {name}, na niektorú z jeho pravých strán.
no-such-rule: "Krok {step} používa pravidlo {number}, ktoré neexistuje: pravidlá sú očíslované od 1 do {count}."
rule-not-leftmost: Krok {step} používa pravidlo {number} pre neterminál {head}, ale prvý neterminál zľava vo vetnej forme {form} je {name}.
rule-not-rightmost: Krok {step} používa pravidlo {number} pre neterminál {head}, ale prvý neterminál sprava vo vetnej forme {form} je {name}.
rule-form-too-long: Po kroku {step} (pravidlo {number}) dĺžka vetnej formy presahuje limit.
step-by-no-rule: Krok {step} ({derivation}) nie je prepísaním jedného neterminálu na niektorú z jeho pravých strán.
rule-fits-nowhere: Krok {step} používa pravidlo {number} pre neterminál {head}, ale vetná forma {form} neterminál {head} neobsahuje.
derivation-unfinished: Odvodenie sa končí vetnou formou {form}, ktorá ešte obsahuje neterminál.
derivation-goes-astray: Po kroku {step} už z vetnej formy {form} nemožno odvodiť slovo {word}.
derivations-of-two-words: "Odvodenia vedú k rôznym slovám: {first}, {second}."
derivations-alike: Obe odvodenia sú rovnaké.
guess-last-derivation: Za odpoveď sa považuje posledné odvodenie.
keep-one-derivation: Ponechajte iba odvodenie, ktoré sa má hodnotiť.
guess-last-pair: Za odpoveď sa považuje posledná dvojica odvodení.
keep-one-pair: Ponechajte iba dvojicu odvodení, ktorá sa má hodnotiť.
second-derivation-missing: Uveďte dve ľavé krajné odvodenia, každé od nového riadka, alebo dva stromy; je tu iba jedno odvodenie.
no-tree: Nie je tu žiadny strom. Zapíšte ho pomocou zátvoriek, napríklad „S(a S(ε) b)“, alebo každý uzol napíšte na samostatný riadok, odsadený pod jeho rodiča.
tree-is-a-picture: Nie je jasné, ktoré symboly čiary v tejto kresbe spájajú. Píšte každého potomka priamo pod jeho čiaru alebo strom zapíšte pomocou zátvoriek, napríklad „S(a S(ε) b)“.
tree-too-large: Strom smie mať najviac {limit} {limit|uzol|uzly|uzlov}.
bracket-without-label: Nad týmito potomkami nie je žiadny symbol. Uzol zapíšte ako „S(a b)“ alebo ako „[S a b]“ a tieto zápisy nemiešajte.
bracket-never-closed: Jedna zo zátvoriek v tomto strome nie je uzavretá, takže jeho tvar nie je jasný.
bracket-too-many: Strom sa skončil už pred týmto miestom, takže jedna z jeho pravých zátvoriek je navyše.
bracket-may-be-terminal: Nie je jasné, ktoré zátvorky sú terminály. Dajte ich do úvodzoviek, napríklad '(', alebo na zápis stromu použite iný druh zátvoriek.
indent-unclear: Nie je jasné, ktorý uzol je rodičom tohto uzla. Každý uzol napíšte na samostatný riadok a potomkov toho istého uzla odsaďte rovnako.
tree-wrong-root: V koreni je {name}, no strom odvodenia má v koreni počiatočný neterminál {start}.
terminal-with-children: Terminál {name} má potomkov, no tých môže mať iba neterminál.
tree-unfinished: Tento uzol {name} nemá potomkov. Pod neterminálom musí byť niektorá z jeho pravých strán, prípadne ε.
node-by-no-rule: Potomkovia tohto uzla {name} zodpovedajú pravidlu {rule}, ktoré v gramatike nie je.
rules-of-the-node: Gramatika obsahuje {rules:6}.
tree-of-another-word: Listy tvoria slovo {own}, nie {word}.
trees-of-two-words: "Stromy zodpovedajú rôznym slovám: {first}, {second}."
trees-alike: Oba stromy sú rovnaké.
pair-of-another-word: Toto sú dva stromy odvodenia slova {own}, no zadanie ich vyžaduje pre slovo {word}.
second-tree-missing: Uveďte dva stromy odvodenia toho istého slova; je tu iba jeden.
guess-last-tree: Za odpoveď sa považuje posledný strom.
keep-one-tree: Ponechajte iba strom, ktorý sa má hodnotiť.
guess-last-trees: Za odpoveď sa považujú posledné dva stromy.
keep-two-trees: Ponechajte iba tie dva stromy, ktoré sa majú hodnotiť.
verdict-contradicts-itself: Je tu uvedené „áno“ aj „nie“. Ponechajte iba odpoveď, ktorá sa má hodnotiť.
no-membership: "Pri žiadnom zo slov nie je uvedená odpoveď. Pre každé napíšte jeden riadok, napríklad „ab: áno“ a „ba: nie“."
word-not-asked: Toto slovo v zadaní nie je a pri jednom zo zadaných slov odpoveď chýba. Prepíšte slovo zo zadania ešte raz.
verdict-twice: Táto druhá odpoveď pre slovo {word} sa líši od prvej. Ponechajte iba tú, ktorá sa má hodnotiť.
others-are-no-members: Predpokladá sa, že neuvedené slová podľa vás do jazyka nepatria.
echo-member: "{word}: áno"
echo-no-member: "{word}: nie"
word-is-a-member: Slovo {word} do jazyka patrí.
word-is-no-member: Slovo {word} do jazyka nepatrí.
word-without-verdict: Neuvádzate, či slovo {word} patrí do jazyka.
guess-verdicts-left-out: Slová, pri ktorých nie je áno ani nie, sa považujú za nezodpovedané.
with-the-rest-opposite: s opačnou odpoveďou pre tieto slová
give-each-verdict: Uveďte odpoveď pre každé slovo.
derivation-begins: "Jedno z jeho odvodení sa začína takto: {derivation}."
verdict-is-in-last-cell: Slovo patrí do jazyka práve vtedy, keď je neterminál {start} v políčku {cell}.
echo: "{text}"
value-wrong: Hodnota je nesprávna od {place}. terminálu.
value-too-short: Hodnota je prikrátka.
right-value: Hodnotou je slovo {word}.
guess-last-value: Za odpoveď sa považuje posledná hodnota.
keep-one-value: Ponechajte iba hodnotu, ktorá sa má započítať.
table-row-too-long: Tento riadok je na riadok tabuľky pridlhý.
no-cell: Nie je tu žiadne políčko. Políčka píšte v tvare „V[1,2] = {A, B}“.
no-triangle: Tieto riadky netvoria trojuholník, ktorého základňa má {count} {count|políčko|políčka|políčok}. Políčka označte, napríklad „V[1,2] = {A, B}“.
layout-by-first-position: Riadok i a stĺpec j sa prečítali ako políčko V[i,j].
layout-by-last-position: Riadok j a stĺpec i sa prečítali ako políčko V[i,j].
layout-shortest-first: Každý riadok sa prečítal ako políčka podslov, ktoré sa začínajú na tej istej pozícii, od najkratšieho.
layout-by-other-numbers: Políčka sú číslované inak ako V[prvá pozícia, posledná pozícia], preto boli takto premenované.
cell-outside: Políčko V[i,j] označte prvou a poslednou pozíciou podslova, pričom 1 ≤ i ≤ j ≤ {length}.
cell-without-set: Políčko obsahuje množinu neterminálov, napríklad „V[1,2] = {A, B}“.
cell-twice: Políčko {cell} je uvedené dvakrát, zakaždým s inou množinou.
cell-has-stranger: "Prvé nesprávne políčko je {cell}: z neterminálu {name} nemožno odvodiť slovo {word}."
cell-incomplete: "Prvé nesprávne políčko je {cell}: chýba v ňom neterminál, z ktorého možno odvodiť slovo {word}."
other-cell-has-stranger: "Nesprávne je aj políčko {cell}: z neterminálu {name} nemožno odvodiť slovo {word}."
other-cell-incomplete: "Nesprávne je aj políčko {cell}: chýba v ňom neterminál, z ktorého možno odvodiť slovo {word}."
another-slip: Tu je ďalšia chyba. Tento krok nie je správny alebo pred ním niektorý chýba.
more-faults: "Počet ďalších chýb, ktoré tu nie sú uvedené: {count}."
no-operation: Nie je tu žiadna operácia. Napíšte „posuň“, „otoč“, „redukuj“ s pravidlom či jeho číslom alebo „akceptuj“.
row-without-operation: V tomto riadku chýba operácia. Napíšte „posuň“, „otoč“, „redukuj“ s pravidlom či jeho číslom alebo „akceptuj“.
reduce-without-rule: Uveďte, podľa ktorého pravidla redukujete, napríklad „redukuj A -> ab“ alebo „redukuj 3“.
trace-too-long: Priebeh analýzy smie mať najviac {limit} {limit|operáciu|operácie|operácií}.
echo-reduction: reduce {rule}
row-shows-other-state: Riadok {row} nezodpovedá výsledku predchádzajúcich riadkov, ktorým je zásobník „{stack:80}“ a vstup „{input:80}“.
row-with-foreign-rule: V riadku {row} sa redukuje podľa pravidla, ktoré v gramatike nie je.
trace-does-not-accept: Analýza sa končí so zásobníkom „{stack:80}“ a vstupom „{input:80}“. Akceptovať možno, až keď je vstup dočítaný a na zásobníku je iba počiatočný neterminál.
row-impossible: Operáciu v riadku {row} ({operation}) nemožno vykonať so zásobníkom „{stack:80}“ a vstupom „{input:80}“.
guess-last-trace: Za odpoveď sa považuje posledný priebeh analýzy.
keep-one-trace: Ponechajte iba priebeh analýzy, ktorý sa má hodnotiť.
guess-known-actions: Iba niektorým slovám v opise akcií sa dalo porozumieť.
without-the-actions: iba podľa zásobníka a vstupu
use-known-actions: Pomenujte akcie rovnako ako v zadaní.

# FIRST and FOLLOW, LL(1) tables, and the predictive parser
no-lookahead-set: Nie je tu žiadna množina FIRST ani FOLLOW. Píšte ich v tvare „FIRST(A) = {a, ε}“ a „FOLLOW(A) = {b, $}“.
set-not-written-out: Prvky množiny {set} sa nedajú prečítať. Vymenujte ich, napríklad „{a, b}“.
row-of-sets-unclear: V tomto riadku je viac položiek, než má záhlavie stĺpcov. Každú množinu dajte do zložených zátvoriek.
guess-name-of-set: "{name} sa považuje za {set}."
epsilon-for-the-end: Symbol ε sa považuje za koniec vstupu.
epsilon-from-nullable: Do množín FIRST neterminálov, ktoré uvádzate ako vymazávajúce, sa doplnilo ε.
set-left-out: Chýba množina {set}.
set-lacks-a-member: V množine {set} chýba prvok.
rule-adds-a-member: Pozrite sa na pravidlo {rule}.
end-follows-the-start: Za počiatočným neterminálom nasleduje koniec vstupu.
stranger-in-first: Symbol {member} nepatrí do množiny {set}, pretože sa ním nezačína žiadne slovo odvoditeľné z neterminálu {name}.
stranger-in-follow: Terminál {member} nepatrí do množiny {set}, pretože v žiadnej vetnej forme nestojí bezprostredne za neterminálom {name}.
epsilon-in-first: Do množiny {set} nepatrí ε, pretože z neterminálu {name} nemožno odvodiť prázdne slovo.
epsilon-in-follow: Žiadna množina FOLLOW neobsahuje ε, teda ani {set}.
end-in-first: Koniec vstupu nepatrí do žiadnej množiny FIRST, teda ani do {set}.
end-in-follow: Symbol {member} nepatrí do množiny {set}, pretože žiadna vetná forma sa nekončí neterminálom {name}.
no-table-cell: Nie je tu žiadne políčko tabuľky. Píšte ich v tvare „M[A, a] = A -> aB“ alebo vytvorte mriežku s terminálmi v záhlaví.
cell-without-rule: V tomto políčku nie je uvedené žiadne pravidlo. Napíšte doň pravidlá či ich čísla alebo ho nechajte prázdne.
column-unclear: Nie je jasné, pod ktorý terminál táto položka patrí. Do každého prázdneho políčka napíšte znak - alebo políčka oddeľte znakom |.
row-too-wide: V tomto riadku je viac políčok než v záhlaví ({count}). Dve pravidlá v jednom políčku oddeľte čiarkou.
cell-lacks-a-rule: V políčku {cell} chýba pravidlo.
cell-by-first: Množina FIRST niektorej pravej strany neterminálu {name} obsahuje {next}.
cell-by-follow: Z niektorej pravej strany neterminálu {name} možno odvodiť ε a symbol {next} patrí do FOLLOW({name}).
cell-has-foreign-rule: Políčko {cell} obsahuje pravidlo {rule}, ktoré v gramatike nie je.
cell-has-rule-of-another-row: Políčko {cell} obsahuje pravidlo {rule}, no do tohto riadka patria pravidlá pre neterminál {name}.
column-for-epsilon: Políčko {cell} obsahuje pravidlo {rule}, no tabuľka nemá stĺpec pre ε. Pravidlo, ktorým možno odvodiť ε, patrí pod prvky množiny FOLLOW({name}).
cell-has-rule-outside-first: Pravidlo {rule} nepatrí do políčka {cell}, pretože {next} nie je v množine FIRST jeho pravej strany.
cell-has-rule-outside-follow: Pravidlo {rule} nepatrí do políčka {cell}, pretože {next} nie je v množine FIRST jeho pravej strany ani v množine FOLLOW({name}).
no-predictive-row: Nie je tu žiadny riadok priebehu analýzy. Napíšte zásobník, vstup a akciu, napríklad „S $   a b $   S -> a S b“.
row-unclear: Tento riadok sa nedá prečítať. Zapíšte zásobník, vstup a akciu, napríklad „S $   a b $   S -> a S b“.
row-shows-other-configuration: V riadku {row} má analyzátor zásobník „{stack:80}“ a vstup „{input:80}“, vy však uvádzate niečo iné.
row-has-other-action: Riadok {row} nezodpovedá tomu, čo analyzátor urobí so zásobníkom „{stack:80}“ a vstupom „{input:80}“.
trace-stops-early: "Priebeh analýzy sa končí predčasne: analyzátor má ešte zásobník „{stack:80}“ a vstup „{input:80}“."
row-after-the-end: Riadok {row} nasleduje až po tom, čo analyzátor slovo akceptoval.
terminal-on-top: Terminál na vrchu zásobníka sa porovná so vstupom.
nonterminal-on-top: Neterminál na vrchu zásobníka sa nahradí podľa pravidla v políčku {cell}.

# Yes or no
verdict-yes: áno
verdict-no: nie
no-verdict: Nie je tu uvedené áno ani nie. Odpoveď začnite riadkom „áno“ alebo „nie“.
verdict-should-be-yes: Správna odpoveď je áno.
verdict-should-be-no: Správna odpoveď je nie.
echo-no-verdict: bez odpovede
no-statement-judged: "Nenašla sa odpoveď k žiadnemu tvrdeniu. Pre každé napíšte riadok ako „1: platí“."
statement-judged-twice: Pri tvrdení {number} je tu uvedené, že platí aj neplatí. Ponechajte iba odpoveď, ktorá sa má hodnotiť.
statement-not-judged: Pri tvrdení {number} chýba odpoveď.
statement-is-true: Tvrdenie {number} platí.
statement-is-false: Tvrdenie {number} neplatí.
share-of-verdicts: "správne: {right}, nesprávne: {wrong}; za nesprávnu odpoveď sa odpočíta toľko, koľko sa za správnu pripočíta"
no-option: Nenašla sa žiadna voľba. Napíšte jedno písmeno od A po {last}.
several-options: Je tu uvedených viac možností. Ponechajte iba tú, ktorá sa má hodnotiť.
no-option-chosen: Nebola zvolená žiadna možnosť.
option-is-wrong: "{text} nie je správna možnosť."
right-option: Správna je možnosť {text}.
share-of-wrong-option: za nesprávnu voľbu sa odpočíta toľko, aby sa hádanie nevyplácalo
how-to-decide-unambiguous: Hľadajte dve pravidlá pre ten istý neterminál, ktorými možno odvodiť rovnaké slovo, alebo pravidlo, medzi ktorého symboly možno slovo rozdeliť dvoma spôsobmi.
how-to-decide-ll1: Pre každý neterminál porovnajte symboly, pri ktorých sa volia jeho pravidlá. Ak sa pravá strana môže vymazať, patria k nim aj prvky množiny FOLLOW.
how-to-decide-deterministic: Porovnajte prechody pre každý stav a vrch zásobníka. Prechod, ktorý nič nečíta, je v konflikte so všetkými ostatnými pre ten istý stav a vrch.
how-to-decide-empty: Postupne, po iteráciách, zistite, z ktorých neterminálov možno odvodiť terminálne slovo.
how-to-decide-finite: Najprv odstráňte nadbytočné symboly. Potom hľadajte neterminál, z ktorého možno odvodiť ten istý neterminál spolu s neprázdnym slovom.
how-to-decide-equivalent: Nechajte oba bežať súbežne a hľadajte dvojicu stavov, z ktorých je koncový iba jeden.
word-is-in-both: "Slovo {word} patrí do oboch jazykov."
word-is-in-neither: "Slovo {word} nepatrí do žiadneho z oboch jazykov."
evidence-missing: "Zápornú odpoveď treba zdôvodniť: uveďte {evidence}."
yes-cancelled: Toto áno je správne, ruší ho však vaše nesprávne áno v {steps}.
evidence-too-long: kontrola zdôvodnenia je výpočtovo príliš náročná
argument-in-words: Vaše zdôvodnenie sa nepodarilo úplne skontrolovať, preto si ho prečíta vyučujúci.
cell-has-no-conflict: V políčku {cell} nie je konflikt.
rule-not-in-cell: Pravidlo {rule} v políčku {cell} nie je.
rule-in-no-conflict: Pravidlo {rule} sa nezúčastňuje žiadneho konfliktu.
move-not-in-automaton: Automat nemá prechod {move}.
echo-left-recursive: neterminál {name} je ľavorekurzívny
not-left-recursive: Neterminál {name} nie je ľavorekurzívny.
echo-rules: "{rules:6}"
rules-do-not-clash: Pravidlá {rules} sa nestretnú v žiadnom políčku tabuľky.
moves-are-no-rivals: "Žiadne dva prechody nie sú v konflikte tam, kde uvádzate: {configurations}."
form-not-derived: Z vetnej formy {from} nemožno odvodiť {to}.
nothing-is-pumped: Odvodenie musí viesť z neterminálu k tomu istému neterminálu spolu s neprázdnym slovom a musí byť súčasťou odvodenia nejakého slova jazyka.

# Marks
echo-top-on-the-left: // vrch zásobníka je vľavo
doubt-scores-more: "{guess} Keby sa to čítalo {other}, odpoveď by získala viac bodov, preto musí rozhodnúť vyučujúci."
doubt-scores-less: "{guess} Keby sa to čítalo {other}, odpoveď by získala menej bodov, preto musí rozhodnúť vyučujúci."
doubts-not-weighed: Túto odpoveď možno prečítať aj inými spôsobmi a ohodnotiť ich všetky by bolo výpočtovo príliš náročné, preto ju musí posúdiť vyučujúci.
doubt-unread: "{guess} Mohlo to stáť body, preto rozhodne vyučujúci."
guess-text-is-a-step: Text „{text:40}“ sa považoval za krok, môže však ísť o poznámku.
guess-text-is-a-remark: Text „{text:40}“ sa nepodarilo prečítať, a preto sa považoval za poznámku.
guess-some-text-is-a-remark: Niektoré slovo alebo znak sa nepodarilo prečítať, a preto sa považovali za poznámku.
guess-lines-are-remarks: "{lines|Riadok|Riadky|Riadky} {lines:6} sa nepodarilo prečítať ako súčasť odpovede."
picture-not-read: Je tu obrázok, ale číta sa len text.
guess-last-attempt: Za odpoveď sa považuje posledný pokus.
keep-one-attempt: Ponechajte iba pokus, ktorý sa má hodnotiť.
own-rule-numbers: Čísla pravidiel sa berú z tohto zoznamu, nie zo zadania.
if-you-meant-that: "Ak ste to mysleli takto: {settlement}"
withheld-for-review: O bodoch ešte rozhodne vyučujúci.
budget-ran-out: Jazyky sa zhodujú na všetkých slovách dĺžky najviac {length}, ale výpočtový limit sa vyčerpal pred dosiahnutím dĺžky {needed}, ktorú zadanie vyžaduje. Odpoveď tým nie je uznaná ani zamietnutá; musí ju posúdiť vyučujúci.
untested-rules: "Jazyky sa zhodujú na všetkých slovách dĺžky najviac {length}, ale {count} {count|pravidlo|pravidlá|pravidiel} sa nepodarilo otestovať: {count|jeho|ich} slová sú pridlhé. Odpoveď tým nie je uznaná ani zamietnutá; musí ju posúdiť vyučujúci."
share-searched: preverené do dĺžky {length}
follow-through: Jazyk je rovnaký ako vo vašej odpovedi na predchádzajúcu podúlohu, vrátane chyby. Body sa za ňu strhávajú iba tam.
share-follows: vyplýva z vašej odpovede na predchádzajúcu podúlohu
share-near-miss: drobná chyba
share-wider-miss: väčšia chyba
share-of-cells: "správne políčka: {right}/{count}"
share-of-nodes: "správne vnútorné uzly: {right}/{count}"
share-of-words: "správne určené slová: {right}/{count}; polovica bodov pripadá na slová z jazyka a polovica na ostatné, pričom za nesprávnu odpoveď sa stráca toľko, koľko sa za správnu získa"
share-with-verdict: "{share}, uznaný je aj záver"
share-without-verdict: "{share}, záver však uznaný nie je"
the-table: tabuľka je správna
share-of-sets: "správne množiny: {right}/{count}"
table-follows-own-sets: Niektoré políčka vyplývajú z chyby vo vašich množinách FIRST a FOLLOW. Body sa za ňu strhávajú iba tam.
trace-follows-own-table: Tento výpočet vyplýva z chyby vo vašej LL(1) tabuľke. Body sa za ňu strhávajú iba tam.
own-table-stops-early: Výpočet zodpovedá vašej tabuľke, podľa ktorej sa však analyzátor skoro zastaví. O bodoch rozhodne vyučujúci.
share-by-thought: "{share}; položky, ktoré možno uhádnuť, majú malú váhu"
share-in-other-order: neterminály sa prepisujú z opačnej strany
share-of-members: "správne prvky: {right}/{count}, navyše: {wrong}"
it-generates: "{name} generuje {range}."
no-nonterminals-named: Nenašla sa žiadna množina neterminálov. Zapíšte ju v tvare {S, A}.
not-a-middle-nonterminal: "{name} stredný reverz negeneruje."
middle-nonterminal-missing: Chýba neterminál, ktorý generuje stredný reverz.
middle-is-inherited: Generuje ho každý neterminál na ceste od počiatočného symbolu k tomuto reverzu.
substituted-rule-kept: Lema pravidlo {rule} nahrádza, takže toto pravidlo nesmie zostať.
rule-not-by-lemma: "{rule} nie je pravidlo danej gramatiky a touto substitúciou nevzniká."
substitution-left-out: Chýba pravidlo, ktoré vznikne dosadením podľa {rule}.
substitution-gives: Je to {rule}.
other-rules-stay: "Ostatné pravidlá lema nemení, tieto však chýbajú: {rules:6}."
share-of-new-rules: "nové pravidlá: {right}/{count}, ďalšie chyby: {wrong}"
share-of-place: odpoveď a správna konfigurácia
share-with-two-typos: po jednej chybe v oboch častiach
share-of-evidence: odpoveď a správny neterminál
share-of-steps: "správne kroky: {right}/{count}"
share-of-classes: "počet tried: {count}, potrebné rozdelenia alebo zlúčenia: {wrong}"
share-without-subsets: správny jazyk, ale bez podmnožín
share-of-one-mistake: jedna dôsledne opakovaná chyba
hidden-by-padding: "{names|Z neterminálu|Z neterminálov} {names:3} možno odvodiť iba ε, čím sa nič nemení. Po {names|jeho|ich} vynechaní: {fault}"
marks-differ: Neterminál {name} v jednom odvodení generuje {one}, inde však {other}.
marks-not-known: Slovo môže mať viac ako {limit} reverzov, takže neterminály nemôžu poznať tie svoje.
range-of-no-mark: nula reverzov
range-of-one-mark: "{first}. reverz z celkového počtu {count}"
range-of-marks: "{first}. až {last}. reverz z celkového počtu {count}"
withheld-for-wider-miss: Pri väčšej chybe sa udeľuje polovica toho, čo pri drobnej.
withheld-for-little-work: Zostáva urobiť viac ako polovicu práce, ktorú táto podúloha vyžaduje, preto sa tieto body krátia na polovicu.
withheld-for-all-or-nothing: V tomto zadaní sa za čiastočne správnu podúlohu body neudeľujú.
too-many-flips: Toto zadanie povoľuje najviac {count} {count|otočenie|otočenia|otočení} zásobníka.
no-flips-allowed: Toto zadanie nepovoľuje otáčanie zásobníka.
marks-bounded: Podľa zadania sa berú do úvahy iba slová, ktoré obsahujú najviac {count} {count|symbol|symboly|symbolov} ®.
withheld-for-language: Tvar sa hodnotí, iba ak je jazyk správny alebo takmer správny.
withheld-for-no-work: Úprava, ktorú táto podúloha vyžaduje, nie je urobená, preto sa za samotné zachovanie jazyka body neudeľujú.
own-answer-missing: Táto podúloha vychádza z vašej odpovede na podúlohu {step}, no tam sa žiadnu nepodarilo prečítať.
own-answer-lacks-the-word: Jazyk vašej odpovede na podúlohu {step} neobsahuje slovo {word}, preto sa s ňou táto podúloha nedá vyriešiť.
own-answer-does-not-suit: Túto podúlohu nemožno na základe vašej odpovede na podúlohu {step} skontrolovať, preto ju posúdi vyučujúci.
own-answer-is-far-off: Vaša odpoveď na podúlohu {step} má od správnej ďaleko, preto o bodoch za túto podúlohu rozhodne vyučujúci.
own-answer-is-held: Vašu odpoveď na podúlohu {step} posúdi vyučujúci a spolu s ňou aj túto podúlohu.
no-answer: Odpoveď na podúlohu {step} chýba.
answer-wrong: Táto odpoveď je nesprávna.
pasted: Toto je výsledná gramatika, nie výsledok tejto podúlohy.
withheld-for-pasting: V tomto zadaní sa za výslednú gramatiku uvedenú pod skorším nadpisom body neudeľujú.

# Hand-ins
not-a-regular-file: toto je odkaz alebo zariadenie, nie súbor
closed-folder: na čítanie priečinka s touto odpoveďou chýba oprávnenie
damaged-entry: táto položka archívu sa nedá rozbaliť, pretože je poškodená alebo zbalená nezvyčajným spôsobom
locked-entry: táto položka archívu je chránená heslom
grading-failed: "Túto odpoveď sa nepodarilo ohodnotiť: {cause}"
no-hand-in: Nebola odovzdaná žiadna odpoveď.
solves-another-variant: Táto odpoveď je riešením variantu iného študenta.
unclear-hand-in: Nie je jasné, ktorý súbor je odpoveďou tohto študenta.
only-a-draft: Táto odpoveď je len koncept, ktorý nebol odoslaný, a preto vyučujúci rozhodne, či sa počíta.
answer-not-sent: V kurze je výsledok, ale nie celá odpoveď, ktorá ho získala. Odovzdajte súbor, ktorý stránka ukladá.
written-for-another-variant: Táto odpoveď bola napísaná k variantu iného študenta, a preto ju musí posúdiť človek.
several-files: Nie je jasné, ktorý zo súborov {files:4} je odpoveďou; hodnotil sa prvý. Odovzdajte iba jeden súbor s názvom answer.txt.
damaged-archive: tento súbor programu Word alebo archív ZIP je poškodený. Uložte ho znova alebo odovzdajte obyčajný textový súbor
damaged-document: tento dokument je poškodený alebo chránený heslom. Uložte ho znova alebo použite obyčajný textový súbor
empty-archive: tento archív ZIP neobsahuje žiadny súbor, ktorý by mohol byť odpoveďou
document-too-large: tento dokument presahuje limit veľkosti textu a formátovania ({limit} MiB) alebo počtu častí ({parts})
too-much-handed-in: tento súbor sa neprečítal, pretože odovzdať možno najviac {count} {count|súbor|súbory|súborov} s celkovou veľkosťou {limit} MiB, z toho najviac {most} {most|odpoveď|odpovede|odpovedí}, v archívoch ZIP vnorených najviac do hĺbky {number}
pdf-too-long: počet strán tohto súboru PDF presahuje limit {limit}
pdf-without-text: z tohto súboru PDF sa nepodarilo získať žiadny text. Môže byť naskenovaný, zamknutý alebo poškodený
read-from-pdf: Odpoveď sa prečítala zo súboru PDF, v ktorom sa môžu stratiť znaky a indexy, preto ju musí posúdiť vyučujúci.
pictures-not-read: Tento dokument obsahuje obrázky alebo vložené objekty, ktoré sa neprečítali, preto ho musí posúdiť vyučujúci.
trial-off-the-roster: Toto hodnotenie je iba skúšobné a nezapočítava sa. Nie ste v zozname študentov, preto sa použil variant, ktorý najlepšie zodpovedá vašej odpovedi. Ak máte predmet zapísaný, oznámte to vyučujúcim.
override: Toto hodnotenie určil vyučujúci.
override-with-comment: Toto hodnotenie určil vyučujúci. {comment}
rubric-starts-from: "Východiskový počet bodov je {points}:"
rubric-adds: "+{points}: {text}"
rubric-takes: "{points}: {text}"
awaits-marking: Túto podúlohu hodnotí vyučujúci.
awaits-marking-without-text: Túto podúlohu hodnotí vyučujúci. Pod jej označením sa nenašiel žiadny text.
graded-after-hand-in: Táto podúloha sa hodnotí až po odovzdaní.
reading-chosen: Vyučujúci určil, ako sa má odpoveď na túto podúlohu čítať.
reading-chosen-with-comment: Vyučujúci určil, ako sa má odpoveď na túto podúlohu čítať. {comment}
mended-copy: Vyučujúci upravil kópiu vašej odpovede a hodnotila sa táto kópia.
mended-copy-is-older: Po tom, čo vyučujúci upravil kópiu tejto odpovede, prišla jej nová verzia, preto ju musí vyučujúci posúdiť.
decision-is-older: Odpoveď alebo zadanie sa zmenili až po tom, čo o odpovedi rozhodol vyučujúci, preto ju musí znova posúdiť.
comment: "{step}: {points}"
comment-with-finding: "{step}: {points} {finding:200}"

# What points are given for: the language, a property, a set or a task
part-language: jazyk
part-reduced: bez nadbytočných symbolov
part-no-epsilon: bez ε-pravidiel
part-no-unit: bez reťazových pravidiel
part-no-cycles: bez cyklov
part-proper: vlastná gramatika
part-no-left-recursion: bez ľavej rekurzie
part-no-direct-left-recursion: bez priamej ľavej rekurzie
part-cnf: Chomského normálny tvar
part-gnf: Greibachovej normálny tvar
part-weak-gnf: slabý Greibachovej normálny tvar
part-right-linear: sprava lineárny tvar
part-left-factored: ľavá faktorizácia
part-ll1: LL(1)
part-unambiguous: jednoznačnosť
part-deterministic: determinizmus
part-ordinary: obyčajný automat
part-top-down: analýza zhora nadol
part-bottom-up: analýza zdola nahor
part-final-state: akceptovanie koncovým stavom
part-empty-stack: akceptovanie prázdnym zásobníkom
part-both: akceptovanie oboma spôsobmi súčasne
part-nullable: vymazávajúce neterminály
part-generating: ukončujúce neterminály
part-reachable: dosiahnuteľné neterminály
part-ordering: usporiadanie
part-grammar: gramatika
part-automaton: automat
part-leftmost-derivation: ľavé krajné odvodenie
part-rightmost-derivation: pravé krajné odvodenie
part-derivation: odvodenie
part-tree: strom odvodenia
part-ambiguity: viacznačnosť
part-membership: príslušnosť slov
part-cyk: tabuľka CYK
part-first-follow: množiny FIRST a FOLLOW
part-ll1-table: LL(1) tabuľka
part-predictive-parse: prediktívna analýza
part-decide: rozhodnutie
part-run: výpočet
part-substitution: substitúcia
part-middle-reversal: stredný reverz
part-true-false: platnosť tvrdení
part-multiple-choice: výber z možností
part-manual: ručné hodnotenie
part-reversal-normal-form: normálny tvar so znalosťou reverzov
part-shift-reduce: priebeh analýzy
part-evaluate: hodnota
part-left-linear: zľava lineárna
part-strictly-regular: regulárna v užšom zmysle
part-no-epsilon-moves: bez ε-prechodov
part-total: úplný
part-minimal: minimálny
part-max-states: počet stavov
part-finite-automaton: konečný automat
part-regex: regulárny výraz
part-subset-construction: podmnožinová konštrukcia
part-epsilon-closures: ε-uzávery
part-state-classes: triedy stavov
part-pair-table: tabuľka dvojíc

# The frame of a report
outcome-missing: chýba
outcome-unreadable: nedá sa prečítať
outcome-review: čaká na posúdenie
outcome-right: správne
outcome-partly-right: čiastočne správne
outcome-wrong: nesprávne
score-so-far: zatiaľ {points}; túto odpoveď musí posúdiť vyučujúci
outcome-to-be-marked: čaká na ohodnotenie
score-before-marking: zatiaľ {points}; zvyšok sa ešte len ohodnotí
score-from-sum: "{points}, zaokrúhlené z {sum}"
score-from-negative: "{points}, pretože celkový počet nemôže byť záporný"
summary: "{label}: {score}"
language-proved: Správnosť jazyka je dokázaná.
language-bounded: Jazyk je správny na všetkých slovách dĺžky najviac {length} aj na vyskúšaných dlhších slovách; nie je to však dôkaz.
share: "{name} {earned}/{most}"
share-in-percent: "{name} {percent} %"
share-with-weight: "{name} {percent} % s váhou {weight}"
share-with-remark: "{share} ({remark})"
shares: "Body: {shares}."
shares-in-percent: "Úspešnosť v jednotlivých zložkách hodnotenia: {shares}."
repair-of-automaton: "Oprava: {changes}."
remove-move: odstráňte {move}
add-move: pridajte {move}
remove-finals: z koncových stavov odoberte {states}
add-finals: medzi koncové stavy pridajte {states}
change-acceptance: "napíšte „accept: {way}“"
repair-by-replacing: "Oprava: odstráňte {removed}; pridajte {added}."
repair-by-removing: "Oprava: odstráňte {removed}."
repair-by-adding: "Oprava: pridajte {added}."
other-reading: Ak sa to číta {other:200} (hodnotenie {points})
and-more-of-this-kind: a ešte {count} tohto druhu
score: "{score}/{most} b."
severity-note: poznámka
severity-advice: odporúčanie
severity-error: chyba
read-as: Prečítané ako
picture-of-tree: Strom odvodenia
picture-of-automaton: Stavový diagram
note-on-line: "Poznámka k riadku {line}: {note}"
note: "Poznámka: {note}"
link-to-line: riadok {line}
pale-lines: Svetlejšie zobrazené riadky sa vynechali.
your-answer: Vaša odpoveď

# ==== The workbench
# What cannot be done
exercise-as-grammar: toto je zadanie, no očakáva sa gramatika alebo automat
several-sections: tento súbor obsahuje viac častí, takže nie je jasné, o ktorú ide. Ponechajte iba jednu
unbounded-marks: "slovo tejto gramatiky môže obsahovať ľubovoľne veľa symbolov ®. Takéto gramatiky sú rovnako silné ako Turingove stroje, takže o nich nemožno nič rozhodnúť: uveďte horné ohraničenie, napríklad riadkom „marks: 2“"
too-many-marks: slovo môže obsahovať {count} {count|symbol|symboly|symbolov} ®, pričom limit je {limit}
marks-need-flips: gramatika s generovaním reverzov vyžaduje automat s otáčacím zásobníkom; použite --to flip-pda
marks-need-flips--page: gramatika s generovaním reverzov vyžaduje automat s otáčacím zásobníkom; zvoľte „Automat s otáčacím zásobníkom“
no-way-to-property: vlastnosť „{property}“ nie je splnená a neexistuje všeobecný postup, ako ju dosiahnuť
no-way-to-property--page: vlastnosť „{property}“ nie je splnená a neexistuje všeobecný postup, ako ju dosiahnuť
derivation-too-long-to-write: odvodenie je pridlhé na vypísanie
run-too-long-to-write: výpočet je pridlhý na vypísanie
trace-too-long-to-write: priebeh analýzy je pridlhý na vypísanie
tree-too-large-to-write: strom je priveľký na vypísanie
result-too-large: výsledok by presiahol limity veľkosti gramatiky ({limit} {limit|pravidlo|pravidlá|pravidiel})
result-has-too-many-moves: automat by mal priveľa prechodov
too-many-nullable-symbols: niektoré pravidlo má priveľa vymazávajúcich neterminálov na to, aby sa dali vypísať všetky jeho verzie
unit-chains-too-long: postupnosti reťazových pravidiel sú pridlhé na vypísanie
too-many-triples: trojíc je priveľa
normal-form-too-large: gramatika v normálnom tvare by bola priveľká

# Notes on a conversion
used-left-corner: učebnicovým postupom by vzniklo priveľa pravidiel, preto sa použila polynomiálna transformácia podľa ľavého rohu
language-is-empty: jazyk je prázdny
useless-rules-count: do úvahy sa berú aj pravidlá pre {names}, hoci sa nepoužijú v odvodení žiadneho slova; ak ich chcete vynechať, uveďte najprv „reduced“
useless-rules-count--page: do úvahy sa berú aj pravidlá pre {names}, hoci sa nepoužijú v odvodení žiadneho slova; ak ich chcete vynechať, vykonajte najprv prevod „Bez nadbytočných symbolov“
generates-one-mark: "{name} generuje {number}. reverz z celkového počtu {count}"
generates-marks: "{name} generuje {first}. až {last}. reverz z celkového počtu {count}"
middle-mark: "Neterminály generujúce stredný reverz: {names}"
no-middle-mark: "Neterminály generujúce stredný reverz: žiadne"

# A proof that two grammars have one language
proof-agree-on-epsilon: Gramatiky sa zhodujú na prázdnom slove.
proof-frame: Gramatiky sa zhodujú na prázdnom slove a každé ich ďalšie slovo má tvar {before} x {after}. Ďalej sa zaoberáme iba časťou x. Aj gramatiky pre túto časť sa zhodujú na prázdnom slove.
proof-prepared: Pre ostatné slová z oboch gramatík najprv odstránime ε-pravidlá, reťazové pravidlá, nadbytočné symboly a niektoré neterminály s jediným pravidlom.
proof-first: "Prvá gramatika:"
proof-second: "Druhá gramatika:"
proof-by-prefixes: Po ľubovoľnom prefixe slova zostáva odvodiť jednu z dvojíc uvedených nižšie.
proof-by-suffixes: Po ľubovoľnom sufixe slova zostáva odvodiť jednu z dvojíc uvedených nižšie.
proof-from-both-ends: Začneme počiatočnými neterminálmi a písmená odoberáme z toho konca slova, ktorý je uvedený pri príslušnej dvojici.
proof-pairs: V každej dvojici obsahujú ε buď obe množiny, alebo ani jedna, a každý terminál vedie opäť k dvojici zo zoznamu. Gramatiky sa teda zhodujú na každom slove.
proof-large-sets: Veľká množina je zadaná pravidlami a obsahuje vetné formy, ktoré možno odvodiť z (0).
proof-left: "zľava:"
proof-right: "sprava:"
proof-by-induction: "⟨X⟩ označuje slovo odvoditeľné z X. Všetky tvrdenia dokazujeme naraz indukciou vzhľadom na výšku stromu odvodenia tohto slova: v každom z prípadov nižšie má každé ⟨Y⟩ nižší strom, takže preň tvrdenia už platia. Lemy dokážeme vopred rovnakým spôsobom. Samotné ⊆ znamená použitie pravidla v opačnom smere."
proof-inclusion: "Každé slovo odvoditeľné z neterminálu {first} je odvoditeľné aj z neterminálu {second}:"
proof-lemma: lema {number}
proof-claim: tvrdenie {number}
proof-case: "ak {rule}:"
proof-by-cases: rozborom prípadov
proof-split-by-parity: "Po rozdelení neterminálov podľa parity dĺžky slova dostaneme gramatiku:"
proof-split-by-blocks: "Po rozdelení neterminálov podľa poradia blokov písmen v slove dostaneme gramatiku:"
proof-weight: "{terminal} má váhu {weight}"
proof-weights: "Nech {weights}. Indukciou vzhľadom na stromy odvodenia dostaneme, že váhy slov ležia v týchto rozsahoch:"
proof-range: "{name}: od {least} do {most}"
proof-range-with-gap: "{name}: od {least} do {most}, okrem {gap}"
proof-less: menšiu ako
proof-exactly: presne
proof-more: väčšiu ako
proof-or: alebo
proof-by-subsets: Oba jazyky sú regulárne. V každej dvojici množín stavov, do ktorej vedie nejaké slovo, majú koncový stav buď obe, alebo žiadna.
proof-all-such-words: "Každé slovo má teda váhu {signs} {weight}. Táto gramatika generuje všetky takéto slová okrem ε:"
