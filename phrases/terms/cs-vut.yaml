# Czech in the terms of VUT Brno: nejlevější derivace, přijímá, ukončující. The built-in Czech has those of MUNI.
# A model made this translation, and no native speaker has checked it.
locale-code: cs
task-automaton: Sestrojte zásobníkový automat, který přijímá {language}.
task-leftmost-derivation: Uveďte nejlevější derivaci slova {word}.
task-rightmost-derivation: Uveďte nejpravější derivaci slova {word}.
task-ambiguity: "Ukažte, že gramatika G je nejednoznačná: uveďte dvě různé nejlevější derivace nebo dva různé derivační stromy téhož slova."
task-derivation: Uveďte derivaci slova {word}. Nemusí být nejlevější.
task-ambiguity-of-word: "Ukažte, že gramatika G je nejednoznačná: uveďte dvě různé nejlevější derivace nebo dva různé derivační stromy slova {word}."
task-run: Uveďte přijímající výpočet automatu M nad slovem {word}.
task-shift-reduce: Zapište přijímající průběh analýzy „posuň, redukuj“ pro slovo {word}.
task-shift-reduce-flip: Zapište přijímající průběh analýzy „posuň, redukuj, otoč“ pro slovo {word}.
evidence-unambiguous: dvě různé nejlevější derivace nebo dva různé derivační stromy téhož slova
ask-generating: Uveďte množinu ukončujících neterminálů.
property-final-state: přijímá koncovým stavem
property-empty-stack: přijímá prázdným zásobníkem
property-both: přijímá koncovým stavem a zároveň prázdným zásobníkem
convention-generating: Neterminál je ukončující, jestliže z něj lze odvodit nějaké terminální slovo.
convention-ll1: Gramatika je LL(1), jestliže v nejlevější derivaci vždy poznáme podle následujícího terminálu slova (případně podle konce slova), které pravidlo použít.
convention-final-state: Automat přijímá slovo koncovým stavem, je-li po jeho přečtení v koncovém stavu; na obsahu zásobníku nezáleží.
convention-empty-stack: Automat přijímá slovo prázdným zásobníkem, má-li po jeho přečtení prázdný zásobník; na stavu nezáleží.
convention-shift-reduce: Analyzátor „posuň, redukuj“ začíná s prázdným zásobníkem, jehož vrchol píšeme vpravo. Posun na něj vloží následující terminál ze vstupu, redukce nahradí pravou stranu pravidla na vrcholu jeho levou stranou. Analyzátor přijímá, je-li vstup přečten a na zásobníku zbývá jen počáteční neterminál.
write-predictive-parse: Pro každý krok napište řádek se zásobníkem (od vrcholu), vstupem a akcí, například `S $ | a b $ | S -> a S b` a `a S b $ | a b $ | porovnej a`. Zakončete akcí `přijmi`.
write-shift-reduce: "Na každý řádek pište jednu operaci: `posuň`, `redukuj A -> ab` (případně `redukuj 3`) nebo `přijmi`. Před ni můžete uvést zásobník a vstup."
write-generating: Ukončující neterminály zapište ve tvaru `ukončující = {S, A}`.
typed-generating: ukončující
typed-accept: přijmi
step-generating: Neterminál je ukončující, má-li pravou stranu složenou jen z terminálů a ukončujících neterminálů. Množinu počítáme postupně – {rounds}. Dále už nic nepřibude.
step-non-generating-removed: Množina neukončujících neterminálů je tedy {set}, a proto vypustíme {before}.
build-accept-start: "Slovo je přijato, jakmile nad dnem zbývá jen počáteční neterminál:"
build-detect-bottom: "Objeví-li se {subject} na vrcholu ve stavu, který může přijímat, automat tento symbol odebere a přejde do nového závěrečného stavu:"
build-start-triples: "Neterminál [p,X,q] generuje to, co automat přečte, než se ze stavu p dostane do stavu q a odstraní přitom X ze zásobníku. Uvádíme jen neterminály, které se uplatní v některém přijímajícím výpočtu. Počáteční neterminál odpovídá odstranění dna:"
build-idle-move: Přechod {move} se nevyskytuje v žádném přijímajícím výpočtu, a nevznikne z něj proto žádné pravidlo.
solve-ambiguity: "Slovo {word} má dvě různé nejlevější derivace, a tedy i dva derivační stromy:"
solve-any-order: Správné je libovolné pořadí kroků. Tato derivace je nejlevější.
unambiguous-as-ll1: "Každé slovo má jedinou nejlevější derivaci, a tedy jediný strom, protože pravidlo je vždy určeno následujícím terminálem:"
unambiguous-from-the-right: "Každé slovo má jedinou nejpravější derivaci, a tedy jediný strom, protože při čtení zprava je pravidlo vždy určeno následujícím terminálem. Je to vidět, zapíšeme-li všechny pravé strany pozpátku:"
sample-run: "Například slovo {word} automat přijme tímto výpočtem: {run}"
solve-shift-reduce: "Analyzátor sestavuje nejpravější derivaci odzadu. Posouvá terminály, dokud není na vrcholu pravá strana dalšího pravidla, a pak redukuje. Každý řádek ukazuje zásobník (s vrcholem vpravo) před provedením operace:"
spec-acceptance: Změna způsobu přijímání
spec-derivations: Nejlevější a nejpravější derivace
spec-run: Přijímající výpočet
bank-matched-state-s: zatím nic nepřečetl a přijímá prázdné slovo
bank-sum-in-the-middle-state-t: už spároval všechny bloky {1} a přijímá v případě, že {2}
page-is-accepted: Slovo {word} je přijato
page-form-final-state: Přijímání koncovým stavem
page-form-empty-stack: Přijímání prázdným zásobníkem
page-form-both: Přijímání oběma způsoby zároveň
guess-sentence: Jedna z vět byla pochopena jako údaj o tom, jak automat začíná nebo přijímá.
no-final-state: Tento automat nepřijímá žádné slovo, protože není uveden žádný koncový stav.
no-way-to-accept: "Tento automat nepřijímá žádné slovo: není uveden žádný koncový stav a žádný přechod neodebere ze zásobníku symbol dna {bottom}."
stack-never-empty: "Tento automat nepřijímá žádné slovo: musí vyprázdnit zásobník, ale žádný přechod z něj neodebere symbol dna {bottom}."
final-state-not-entered: Tento automat nepřijímá žádné slovo, protože žádný přechod nevede do koncového stavu.
misspelt-acceptance: neznámý způsob přijímání „{word:60}“; nemá to být „{nearest}“?
unknown-acceptance: neznámý způsob přijímání „{word:60}“; nemá to být „{nearest}“? Možnosti jsou {choices}.
acceptance-assumed: "Na žádném řádku není uvedeno, jak automat přijímá; předpokládá se „accept: {way}“."
automatarium-conventions: Stejně jako v programu Automatarium je zásobník na začátku prázdný a slovo se přijímá v koncovém stavu s prázdným zásobníkem.
guess-automatarium-acceptance: Předpokládá se způsob přijímání, který používá Automatarium.
with-asked-acceptance: se způsobem přijímání požadovaným v této podúloze
jflap-acceptance-assumed: JFLAP neukládá, jak automat přijímá; předpokládá se {way}.
automaton-wrong: Váš automat nepřijímá požadovaný jazyk.
automaton-extra-word: Váš automat přijímá slovo {word}, které do jazyka nepatří.
automaton-missing-word: Váš automat nepřijímá slovo {word}, které do jazyka patří.
right-with-other-top: Automat by přijímal správný jazyk, kdyby byl vrchol zásobníku na opačné straně.
right-with-other-conventions: "Automat by přijímal správný jazyk, kdyby měl „accept: {way}“ a vrchol zásobníku na opačné straně."
right-with-other-acceptance: "Automat by přijímal správný jazyk, kdyby měl „accept: {way}“."
accepting-run: "Přijímající výpočet: {run}"
run-cannot-accept: Přečte celé slovo, ale nemůže dojít k přijetí.
mistake-useless-order: "Nepoužitelné symboly byly odstraněny v nesprávném pořadí. Nejprve odstraňte neukončující: teprve potom se neterminál {name} stane nedosažitelným."
missing-generating: Chybí množina ukončujících neterminálů. Přidejte řádek ve tvaru „ukončující = {S, A}“.
wrong-set-generating: Množina ukončujících neterminálů není správná.
stranger-in-set-generating: "Množina ukončujících neterminálů není správná: neterminál {name} není ukončující."
incomplete-set-generating: "Množina ukončujících neterminálů není správná: je neúplná."
run-does-not-accept: Každý krok odpovídá některému přechodu, ale výpočet končí v konfiguraci {configuration:80}, která není přijímající.
second-derivation-missing: Uveďte dvě nejlevější derivace, každou od nového řádku, nebo dva stromy; zde je jen jedna derivace.
no-operation: Není zde žádná operace. Napište „posuň“, „otoč“, „redukuj“ s pravidlem či jeho číslem, nebo „přijmi“.
row-without-operation: Na tomto řádku chybí operace. Napište „posuň“, „otoč“, „redukuj“ s pravidlem či jeho číslem, nebo „přijmi“.
trace-does-not-accept: Analýza končí se zásobníkem „{stack:80}“ a vstupem „{input:80}“. K přijetí musí na zásobníku zbýt jen počáteční neterminál a vstup musí být přečten.
row-after-the-end: Řádek {row} následuje až poté, co analyzátor slovo přijal.
part-final-state: přijímání koncovým stavem
part-empty-stack: přijímání prázdným zásobníkem
part-both: přijímání oběma způsoby zároveň
part-generating: ukončující neterminály
part-leftmost-derivation: nejlevější derivace
part-rightmost-derivation: nejpravější derivace
task-finite-automaton: "Sestrojte konečný automat, který přijímá {language}."
task-finite-automaton-with: "Sestrojte konečný automat, který {properties}. Musí přijímat {language}."
convention-minimal: Minimální automat je deterministický a nemá nedosažitelné ani ekvivalentní stavy. Stav, z něhož nelze přijímat, mít může, ale nemusí.
convention-minimal-total: Minimální automat nemá nedosažitelné ani ekvivalentní stavy. Stav, z něhož nelze přijímat, se počítá také.
convention-equivalent-states: Dva stavy jsou ekvivalentní, pokud se z obou přijímají tatáž slova.
solve-second: "Jazyk K přijímá tento automat:"
solve-pushdown-product: Nechte běžet automat M přijímající koncovým stavem souběžně s deterministickým automatem pro K. Stavem je dvojice jejich stavů; koncová je, jsou-li koncové oba. Přechod, který nic nečte, druhý stav nemění.
states-equivalent: "Stavy {first:60} a {second:60} jsou ekvivalentní: z obou se přijímají tatáž slova."
word-between-states: "Slovo {word} se přijímá jen z jednoho z nich."
