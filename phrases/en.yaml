# The phrases, one line for each key. To translate them, keep the keys and the {slots}. A copy needs only the phrases
# that it changes; the others stay as they are built in.
#   {slot}             the slot's value
#   {slot:40}          at most 40 of its characters, or of a list's items
#   {slot|rule|rules}  the form for one, or for any other number. docs/locales.md explains further forms
#   `text`             set as code
# A key such as task-grammar-with--given is a variant of task-grammar-with. A copy that lacks it uses the latter.
# What a student is told to type, in `code` or in 'quotes', and the phrases typed-…, must be something that is read.

# ==== The language
locale-code: en
locale-name: English
# As LaTeX's package babel calls it.
locale-babel: english
locale-decimal-sign: "."

# ==== Sheets and worked solutions
and: and
nothing: nothing new
point: "{number} point"
# For any number but 1.
points: "{number} points"
label-name: Name
label-id: ID
label-group: Group
label-untitled: Exercise
label-problem: "Problem {number}"
label-problem-with-title: "Problem {number}: {title}"
label-tasks: Tasks
label-conventions: Conventions
label-answer: How to write your answer
label-solution: Solution
label-solution--untitled: Solution
label-why: Why it is right
label-result: The result
label-model-answer: A model answer
label-rubric: Rubric
label-variant: Variant
label-total: Total
label-spare-page: This page is spare. If you go on with an answer here, say which.
label-key: Key
key-notice: A grammar, an automaton, a derivation or a proof may differ from the one here and still be right.
bare-number: "{number}"
own-text: "{text}"

given-grammar: "Consider the grammar G = ({nonterminals}, {terminals}, P, {start}), where P has these rules:"
given-automaton: "Consider this pushdown automaton M, which reads the terminals {terminals}:"
given-finite-automaton: "Let {language} be the language of this finite automaton {name}, over the terminals {terminals}:"
given-regex: "Let {language} be the language of the regular expression {regex}, over the terminals {terminals}."
given-language-of-automaton: Let L be the language of M.
finite-tuple: "{name} = ({states}, {terminals}, δ, {start}, {finals})"
automaton-tuple: "M = ({states}, {terminals}, {stack}, δ, {start}, {bottom}, {finals})"
automaton-tuple-without-bottom: "M = ({states}, {terminals}, {stack}, δ, {start}, {finals})"
diagram-legend: An edge is labelled with what its move reads, what it pops and, after the slash, what it pushes.
diagram-joins-chains: One that reads several terminals stands for a chain of numbered states.
automaton-accepts: "It {way}."
automaton-flips: "It may flip its stack up to {count} {count|time|times}."
given-language: "Over the terminals {terminals}, let L consist of {language}."
given-set: "Over the terminals {terminals}, let L = {language}."
given-language-alone: Let L consist of {language}.
given-set-alone: Let L = {language}.
sample-words: "For example, L contains {words}."
sample-words-and-miss: "For example, L contains {words}, but not {word}."
the-language: L
language-of-grammar: the language of G
language-of-automaton: the language of M
language-by-complement: the complement of L
language-by-reversal: the reversal of L
language-by-star: the Kleene star of L
language-by-intersection: the intersection of L and K
language-by-union: the union of L and K
language-by-difference: the words of L that are not in K
language-by-concatenation: the concatenation LK

task-grammar: "Give a grammar for {language}."
task-grammar-with: "Give a grammar that {properties}. It must generate {language}."
task-grammar-with--given: Give a grammar that {properties}. It must generate the language of {name}.
task-automaton: "Give a pushdown automaton for {language}."
task-automaton-with: "Give a pushdown automaton that {properties}. It must accept {language}."
task-automaton-with--given: Give a pushdown automaton that {properties}. It must accept the language of {name}.
task-leftmost-derivation: "Give a leftmost derivation of {word}."
task-rightmost-derivation: "Give a rightmost derivation of {word}."
task-ambiguity: "Show that G is ambiguous: give two different leftmost derivations of one word, or two different derivation trees."
task-cyk: "Fill in the CYK table for {word}."
task-cyk-with-verdict: "Fill in the CYK table for {word}, and say whether this word is in {language}, with a line `in the language: yes` or `in the language: no`."
task-cyk-with-verdict--paper: Fill in the CYK table for {word}, and say whether this word is in {language}.
task-derivation: "Give a derivation of {word}. It need not be leftmost."
task-tree: "Give a derivation tree of {word}."
task-ambiguity-of-word: "Show that G is ambiguous: give two different leftmost derivations of {word}, or two different derivation trees."
task-membership: "For each of these words, say whether it is in {language}: {word}."
word: "{word}"
the-word-is: "The word is {word}."
the-words-are: "The words are {word}."
task-first-follow: "Give the FIRST set and the FOLLOW set of each nonterminal."
task-ll1-table: "Give the LL(1) table. Where a cell has a conflict, give all its rules."
task-predictive-parse: "Give the trace of the predictive parser on {word}."
task-run: "Give an accepting run of M on {word}."
task-shift-reduce: "Give an accepting trace of the shift-reduce parser on {word}."
task-shift-reduce-flip: "Give an accepting trace of the shift-reduce-flip parser on {word}."
task-evaluate: "Evaluate ρ({word})."
task-substitution: Apply the substitution lemma to {name} in the rule {rule}, and give the grammar that results.
task-substitution-at: Apply the substitution lemma to the {name} that is symbol {number} on the right side of {rule}, and give the grammar that results.
task-middle-reversal: Which nonterminals generate the middle mark of a word?
task-true-false: Say of each statement whether it is true or false.
task-multiple-choice: Exactly one of these statements is true. Which?
task-manual: Answer in your own words.
task-finite-automaton: "Give a finite automaton for {language}."
task-finite-automaton-with: "Give a finite automaton that {properties}. It must accept {language}."
task-regex: "Give a regular expression for {language}."
task-subset-construction: Apply the subset construction to M. Give the subsets that can be reached, with their moves, and mark the start and the final ones.
task-epsilon-closures: Give the ε-closure of each state of M.
task-state-classes: Give the classes of equivalent states of M.
task-pair-table: In the table of the pairs of states of M, mark each pair that is not equivalent.
scoring-of-verdicts: A right answer earns {points} {points|point|points}, a wrong one loses as much, and none gives 0.
step-may-be-negative: The sum may be below 0.
step-is-never-negative: The sum is never below 0.
scoring-of-options: A wrong choice loses {points} {points|point|points}, and none gives 0.
on-paper-decide: A no counts only with its evidence.
on-paper-membership: A wrong verdict loses what a right one earns.
task-decide: "{question} If not, give {evidence}."
task-with-cancelling: "{task} A wrong yes cancels a right yes to another question."
question-unambiguous: Is G unambiguous?
question-ll1: Is G an LL(1) grammar?
question-deterministic: Is M deterministic?
question-empty: Is the language of G empty?
question-finite: Is the language of G finite?
question-equivalent: Are L and K equal?
evidence-unambiguous: two different leftmost derivations or derivation trees of one word
evidence-ll1: a cell of the LL(1) table that has a conflict
evidence-deterministic: two moves that can apply to one configuration
evidence-empty: a word of the language
evidence-finite: a derivation from some nonterminal back to itself that can be repeated to make ever longer words of the language
evidence-equivalent: a word that is in only one of them
in-own-grammar: "Here G is your own grammar from {step}."
in-own-automaton: "Here M is your own automaton from {step}."
in-own-language: "Here L is the language of your own answer to {step}."
advice: "It is better still if it {properties}, but that carries no points."
ask-nullable: State the set of nullable nonterminals.
ask-generating: State the set of generating nonterminals.
ask-reachable: State the set of reachable nonterminals.
ask-ordering: State the ordering of the nonterminals that you used.

property-reduced: has no useless symbols
property-no-epsilon: has no ε-rules
property-no-unit: has no unit rules
property-no-cycles: has no cycles A ⇒ … ⇒ A
property-proper: is proper
property-no-left-recursion: has no left recursion
property-no-direct-left-recursion: has no rule A → Aα
property-cnf: is in Chomsky normal form
property-reversal-normal-form: is in the normal form for reversals
property-gnf: is in Greibach normal form
property-weak-gnf: is in weak Greibach normal form
property-right-linear: is right-linear
property-left-linear: is left-linear
property-strictly-regular: is strictly regular
property-left-factored: is left-factored
property-ll1: is LL(1)
property-unambiguous: is unambiguous
property-deterministic: is deterministic
property-ordinary: is not extended
property-top-down: parses top-down
property-bottom-up: parses bottom-up
property-final-state: accepts by final state
property-empty-stack: accepts by empty stack
property-both: accepts by final state and empty stack together
property-no-epsilon-moves: has no ε-moves
property-total: is total
property-minimal: is minimal
property-max-states: "has at most {count} {count|state|states}"

convention-epsilon-kept: If the empty word ε is in the language, it must stay. For that the start symbol may have an ε-rule, provided that it is on no right side.
convention-epsilon-kept-freely: If the empty word ε is in the language, it must stay. For that the start symbol may have an ε-rule.
convention-epsilon-dropped: The empty word ε may be lost, and a grammar without ε-rules has none at all.
convention-start-never-on-right: In a normal form, the start symbol is on no right side.
convention-reduced: A symbol is useless if it occurs in no derivation of a word from the start symbol.
convention-no-unit: A unit rule has a single nonterminal as its right side.
convention-proper: A proper grammar has no useless symbols, no ε-rules and no cycles A ⇒ … ⇒ A.
convention-no-left-recursion: Left recursion is any derivation A ⇒ … ⇒ Aβ, in one step or in several.
convention-nullable: A nonterminal is nullable if it derives ε.
convention-generating: A nonterminal is generating if it derives some word of terminals.
convention-reachable: A nonterminal is reachable if it occurs in some form that the start symbol derives.
convention-ordering: The ordering is that in which you take the nonterminals when you remove left recursion.
convention-cnf: In Chomsky normal form a right side is one terminal or two nonterminals.
convention-gnf: In Greibach normal form a right side is one terminal followed only by nonterminals.
convention-weak-gnf: In weak Greibach normal form a right side is a terminal followed by any symbols.
convention-unambiguous: A grammar is unambiguous if no word has two different derivation trees.
convention-ll1: A grammar is LL(1) if in a leftmost derivation the next terminal of the word, or its end, always tells which rule to use.
convention-left-factored: A grammar is left-factored if no two rules of one nonterminal begin with the same symbol.
convention-right-linear: In a right-linear grammar only the last symbol of a right side may be a nonterminal.
convention-left-linear: In a left-linear grammar only the first symbol of a right side may be a nonterminal.
convention-strictly-regular: A strictly regular grammar has only rules A → aB and A → a.
convention-finite-automaton: The tuple of a finite automaton lists its states, its terminals, its transition function, its start and its final states. In its table, → marks a start state and * a final one.
convention-regex: "In a regular expression {sign} is the union. The star binds most tightly, and the union least."
convention-finite-deterministic: A finite automaton is deterministic if it has one start state, no ε-moves, and at most one move for each state and terminal.
convention-total: It is total if it has a move for each state and terminal.
convention-minimal: A minimal automaton is deterministic, and has neither unreachable nor equivalent states. It may have a sink or not.
convention-minimal-total: A minimal automaton has neither unreachable nor equivalent states. A sink counts as a state.
convention-equivalent-states: Two states are equivalent if the same words are accepted from both.
convention-first-follow: FIRST(α) holds the terminals with which a word that α derives can begin, and ε if α derives ε. FOLLOW(A) holds the terminals that can stand right after A in a sentential form, and {end}, the end of the input, if A can stand last.
convention-ll1-table: In the LL(1) table M, the cell M[A, x] holds A → α if x is a terminal in FIRST(α), or if ε is in FIRST(α) and x is in FOLLOW(A). A cell with several rules has a conflict. A grammar is LL(1) if its table has none.
convention-predictive-parser: The predictive parser begins with the start symbol on its stack. It replaces a nonterminal on top as the table says for the next symbol of the input, and it matches a terminal on top with that symbol.
convention-deterministic: An automaton is deterministic if no two moves can apply to one configuration.
convention-top-down: An automaton parses top-down if it reads a terminal only by popping that terminal from its stack. Its other moves replace a nonterminal by a right side.
convention-bottom-up: An automaton parses bottom-up if it reads a terminal only by pushing that terminal on its stack. Its other moves replace a right side by its nonterminal, and may pop several symbols at once.
convention-final-state: To accept by final state is to be in a final state after the word, whatever the stack holds.
convention-empty-stack: To accept by empty stack is to have an empty stack after the word, in whatever state.
convention-tuple: The tuple of an automaton lists its states, its terminals, its stack symbols, its transition function, its start state, the bottom symbol with which its stack starts if there is one, and its final states.
convention-moves: (q, γ) in δ(p, a, Z) means that in the state p, with Z on top, the automaton may read a, go to q and put γ in place of Z. With ε for a it reads nothing.
convention-flips: q in Δ(p) means that the automaton may go from p to q and flip its stack, which turns over all that is above the bottom symbol.
convention-value: The value of a word with marks ® is given by ρ(u) = u and ρ(u®v) = u ρ(vᴿ), where u has no mark and vᴿ is v reversed.
convention-shift-reduce: The shift-reduce parser begins with an empty stack, whose top is on the right. A shift moves the next terminal onto it, and a reduction replaces a right side on top by its left side. It accepts with the start symbol alone and the input read.
convention-divider: The stack of the shift-reduce-flip parser holds a divider ‖, which is at first on top of the bottom ⊢. A flip pushes ® and turns over all that is above the bottom, the divider included. A reduction finds its right side on top, reversed after an odd number of flips. After the last shift and flip, it may also pop the beginning of that side, turn the stack over, and pop the rest there.
convention-cyk: The cell V[i,j] of the CYK table holds the nonterminals that derive the terminals at positions i to j of the word.
convention-ordinary: An automaton that is not extended starts with a bottom symbol, and each move pops exactly one symbol and reads at most one.
convention-stack: The top of the stack is written on the left. A run must read the whole word.
convention-stack-right: The top of the stack is written on the right. A run must read the whole word.
convention-move-as: "{move} means that in the state p, with Z on top, the automaton may read a, go to q and put γ in place of Z. Without an a it reads nothing."
convention-table-of-moves: Each row of an automaton's table is a move. With ε in a column, it reads, pops or pushes nothing.
convention-substitution: The substitution lemma replaces a rule A → αBγ by a rule A → αβγ for each rule B → β. All other rules stay.
convention-reversal-normal-form: In the normal form for reversals, a nonterminal generates the same marks in every derivation, such as marks 2 to 3 of 4, or never any. A start symbol that is on no right side need not.
convention-middle-reversal: Of n marks, the middle one has the number (n + 1)/2, rounded up. A nonterminal generates it if it is in the part of the word that the nonterminal derives.
convention-marks: A grammar with the mark ® generates the values of its words. A word may have up to {marks} of these marks, and a run as many flips.
convention-no-pasting: Each step must show its own result. The final grammar under every heading earns only the last step's points.

write-sections: Hand in a plain text file. Put a line such as {heading} above each step.
for-steps: "{steps}:"
write-grammar: Write rules as `S -> aSb | ε`, a line for each left side; `eps` will do for ε. The first left side is the start symbol. Nonterminals begin with a capital, as in `A`, `A'` or `X1`.
write-marks: For the mark ®, `@R` will do.
write-automaton: "Write the lines `start: p`, `stack: Z`, `final: f` and `accept: final-state` (or `empty-stack`, or `both`), then moves such as `d(p, a, Z) = (q, AZ)`; `eps` will do for ε."
write-flips-in-automaton: "Write a flip as `Delta(p) = {q}`, and their greatest number as `flips: 1`."
write-derivation: Write a derivation as sentential forms, `S => aSb => ab`, or as the numbers of its rules, `1 2`.
write-ambiguity: Write each derivation on a line of its own, as sentential forms, `S => aSb => ab`, or as the numbers of its rules, `1 2`. Write a tree as `S(a S(ε) b)`.
write-cyk: Write each cell as `V[2,4] = {A, B}`. An empty cell is `{}`.
write-any-derivation: Write a derivation as sentential forms, `S => AB => Ab => ab`, with one nonterminal replaced in each step.
write-tree: Write a tree with the children of each node in brackets behind it, as in `S(a S(ε) b)`, or with each node on a line, indented below its parent. `eps` will do for ε.
write-membership: "Write a line for each word, as in `ab: yes` and `ba: no`. The words in the language carry half of the points and the others half, and a wrong verdict loses what a right one earns."
write-first-follow: Write the sets as `FIRST(A) = {a, ε}` and `FOLLOW(A) = {b, $}`, or as a table; `eps` will do for ε.
write-ll1-table: Write a line for each rule in each cell, as in `M[A, a] = A -> aB` or `M[A, $] = 3`, and none for an empty cell. A grid with `|` between its cells will do too.
write-predictive-parse: Write a row for each step, with the stack (top first), the input and the action, as in `S $ | a b $ | S -> a S b` and `a S b $ | a b $ | match a`. End with `accept`.
write-decide: "Begin the answer to a question with `yes` or `no`. A no counts only with its evidence below it, such as {example}."
write-run: Write configurations as (state, unread input, stack), as in `(p, ab, Z) |- (q, b, AZ)`.
write-run-top-right: Write configurations as (state, unread input, stack), as in `(p, ab, Z) |- (q, b, ZA)`.
write-run-in-a-row: Write a configuration as the stack, the state and the unread input in a row, as in `Zpab |- ZAqb`.
write-finite-automaton: "Write the lines `start: p` and `final: q, r`, then moves such as `d(p, a) = q`; `eps` will do for ε. Or write a table with a column for each terminal and a row for each state, with `->` before the start and `*` before a final state."
write-regex: "Write the expression on a line of its own, as in {example}; `eps` will do for ε."
write-subset-construction: "Write a line with the terminals, and below it a row for each subset, such as `-> {p,q} | {q} | {}`. Put `->` before the start and `*` before a final subset."
write-epsilon-closures: "Write a line for each state, such as `E(p) = {p, q}`."
write-state-classes: "Write the classes as `{p, q} {r, s}`. If you show the rounds, the last one counts."
write-pair-table: "Write a line `(p, q): X` for each marked pair, or the table with `X` in a marked cell and `-` in the others."
write-finite-run: Write configurations as (state, unread input), as in `(p, ab) |- (q, b)`.
write-middle-reversal: Write the nonterminals as a set, as in `{S, A}`.
write-true-false: "Write a line for each statement, as in `1: true` and `2: false`."
write-multiple-choice: Write the letter of your choice, such as `B`.
write-manual: Write as you like; a person will read it.
write-shift-reduce: "Write one operation a line: `shift`, `reduce A -> ab` (or `reduce 3`) and `accept`. You may put the stack and the input before it."
write-flips-in-shift-reduce: Write a flip as `flip`. In a rule or on the stack, `@R` will do for the mark ®, and `||` for the divider.
write-evaluate: Write the resulting word.
write-nullable: Write the nullable nonterminals as `N_eps = {S, A}`.
write-generating: Write the generating nonterminals as `generating = {S, A}`.
write-reachable: Write the reachable nonterminals as `reachable = {S, A}`.
write-ordering: "Write an ordering as `ordering: S < A < B`."
# The beginnings of the lines that a blank answer has for filling in.
typed-generating: generating
typed-reachable: reachable
typed-ordering: ordering
typed-in-the-language: in the language
typed-yes: "yes"
typed-no: "no"
typed-true: "true"
typed-false: "false"
# The operations of a parser.
typed-shift: shift
typed-reduce: reduce
typed-flip: flip
typed-match: match
typed-accept: accept

result: "The answer for {id}"
changes: "The grammar now, with new rules highlighted and removed ones struck out:"
changes-in-text: "The grammar now, with [+ new] and [- removed] rules:"
round: "round {number}: {set}"

title-useless-symbols: Removing useless symbols
idea-useless-symbols: First the symbols that derive no word go, and then those that the start symbol no longer reaches. The order matters, because the first part can cut a symbol off.
title-epsilon-rules: Removing ε-rules
idea-epsilon-rules: A nonterminal is nullable if it derives ε. Instead of letting it vanish later, each rule gets a version without it, for every choice of nullable symbols.
title-unit-rules: Removing unit rules
idea-unit-rules: Instead of passing through unit rules A → B, each nonterminal takes over the other rules of all that it reaches by them.
title-cycles: Removing cycles
idea-cycles: Nonterminals that reach one another by unit rules derive the same words, so one of them can stand for all.
title-fresh-start: A start symbol of its own
idea-fresh-start: The start symbol must be on no right side.
title-left-recursion: Removing left recursion
idea-left-recursion: The nonterminals are taken in turn. Where a rule begins with an earlier one, that one's present right sides are put in its place. Then rules A → Aα are turned into right recursion. In the end each rule begins with a terminal or with a later nonterminal, so nothing can come back to itself.
title-back-substitution: Bringing a terminal to the front
idea-back-substitution: The nonterminals are ordered so that a rule can begin only with a later one. The last one's rules then begin with terminals. Going from the last to the first, each leading nonterminal is replaced by its finished right sides.
title-wrap-terminals: Replacing terminals
idea-wrap-terminals: Wherever the form allows no terminal, a new nonterminal stands in for it.
title-split-rules: Splitting long rules
idea-split-rules: A rule of more than two symbols keeps its first symbol, and a new nonterminal derives the rest.
title-left-factoring: Left factoring
idea-left-factoring: Where rules of one nonterminal begin alike, the choice between them is put off. One rule keeps their longest common beginning, and a new nonterminal derives the different rests.
title-left-corner: The left-corner transform
title-reversal-normal-form: The normal form for reversals
idea-reversal-normal-form: "From the start symbol down, share out the marks of each left side among the symbols of its rules. A nonterminal that gets different marks in different places has a copy for each: [A,2-3/4] is an A that generates marks 2 to 3 of 4."
idea-left-corner: Substitution would make too many rules here, so a polynomial route is taken. Each new nonterminal derives what is left of some A once its leftmost descendant X has been recognised.

step-generating: "A nonterminal is generating once it has a rule of terminals and generating nonterminals only. The set grows as follows: {rounds}. Nothing more is added."
step-reachable: "The start symbol is reachable, and so is each nonterminal in a rule of a reachable one: {rounds}. Nothing more is added."
step-nullable: "A nonterminal is nullable once it has a rule that is empty or all nullable: {rounds}. So the nullable nonterminals are {set}."
step-non-generating-removed: "That leaves out {set}, so these rules go: {before}."
step-unreachable-removed: "That leaves out {set}, so these rules go: {before}."
step-empty-language: The start symbol derives no word, so the language is empty and no rule is left.
step-nullable-omitted: "{before} also gives {after}."
step-epsilon-rules-removed: "The ε-rules go: {before}."
step-new-start: "The start symbol is nullable, so ε is in the language. A new start symbol {subject} keeps it: {after}."
step-fresh-start: "The new start symbol {subject} gets the old one's rules: {after}."
step-epsilon-dropped: The empty word is given up, as the conventions allow.
step-unit-closure: "By unit rules {subject} reaches {set}. In place of {before} it gets {after}."
step-cycle-merged: "{set} form a cycle, and {subject} stands for them all."
step-ordering: "The ordering is {order}."
step-substitution: "{before} begins with {subject}, and {used}. In its place come {after}."
step-direct-recursion: "{subject} is directly left-recursive: {before}. With a new nonterminal {new}, each A → β gives A → β | βA' and each A → Aα gives A' → α | αA'. Here that is {after}."
step-direct-recursion-with-epsilon: "{subject} is directly left-recursive: {before}. With a new nonterminal {new}, each A → β becomes A → βA', each A → Aα becomes A' → αA', and A' → ε ends it. Here that is {after}."
step-nothing-to-do: "No rule of {subject} begins with an earlier nonterminal or with {subject}, so its rules stay."
step-terminal-wrapped: "A new rule: {after}."
step-prefix-factored: "{before} begin alike. With a new nonterminal {new}, that is {after}."
step-rule-split: "{before} becomes {after}."

build-expand: "The stack holds what is still to be derived. A nonterminal on top is replaced by one of its right sides:"
build-match: "A terminal on top must be the next one of the input, and both are consumed:"
build-shift: "The stack holds what has been read, reduced as far as we like. Shifting moves a terminal from the input onto it:"
build-reduce: "Reducing replaces a right side on top by its left side. The top is on the left, so the right side appears reversed:"
build-accept-start: "The word is accepted once only the start symbol is above the bottom:"
build-read-and-expand: "Each rule A → aα becomes a move that reads a, pops A and pushes α:"
build-push-start: "The start symbol goes on top of a bottom symbol, which a flip leaves in place:"
build-expand-reversed: "After an odd number of flips the automaton is in {subject}, where all is derived backwards, so right sides are pushed reversed:"
build-flip-at-mark: "A mark on top is popped, and the stack is flipped:"
build-new-bottom: "A new start state puts the old stack on top of a new bottom symbol {subject}. No old move pops it, so it shows exactly when the old stack is empty:"
build-pop-one-at-a-time: "{move} is done one symbol at a time. Where it pops nothing, any top is popped and put back:"
build-drain: "From a final state the automaton may go to the new state {subject}, which empties the stack:"
build-detect-bottom: "When {subject} shows in a state that may accept, it is popped on the way to a new last state:"
build-start-triples: "The nonterminal [p,X,q] derives what the automaton reads while it goes from p to q and removes X from the stack. Only those that occur in an accepting run are listed. The start symbol removes the bottom:"
build-move-triples: "After {move}, the pushed symbols must be removed one by one, in any states in which that is possible:"
build-pop-triple: "{move} removes the top symbol by itself:"
build-idle-move: "{move} occurs in no accepting run, and gives no rule."
build-balanced-pairs: Each nonterminal derives what the automaton reads between two states while leaving the stack as it found it. Such a stretch is empty, or ends with a read, or ends with a push, an inner stretch and the matching pop.
build-backward-simulation: After a flip, the rest of the run is followed backwards on the reversed input, which meets the stack in its unflipped order. A mark stands for the flip.

solve-reference: Many answers are right. This one follows the structure of the description.
solve-leftmost: "Each step replaces the leftmost nonterminal. Choose the rule so that the terminals before it stay those of the word:"
solve-rightmost: "Each step replaces the rightmost nonterminal. Choose the rule so that the terminals after it stay those of the word:"
solve-ambiguity: "The word {word} has two different leftmost derivations, and so two trees:"
solve-cyk: "V[i,i] holds the nonterminals with a rule for terminal number i. For a longer part, try every cut: A is in V[i,j] if A → BC with B in V[i,k] and C in V[k+1,j]."
cyk-reason: "{rule} from {left} and {right}"
cyk-member: The start symbol is in the last cell, so the word is in the language.
cyk-not-member: The start symbol is not in the last cell, so the word is not in the language.
solve-any-order: Any order of the steps is right. This derivation is the leftmost one.
solve-tree: "Begin with the start symbol and the whole word. For each nonterminal, find a rule whose right side can share out its part of the word:"
tree-as-typed: "In brackets: {tree}"
solve-by-a-grammar: "This grammar generates L:"
solve-member: "{word} is in the language:"
solve-no-member: "{word} is not in the language."
run: "{run}"
solve-first: "FIRST: go through the rules until no set grows. A rule A → X Y … gives A the terminals that X can begin with, and those of Y if X can vanish, and so on. If all of it can vanish, it gives ε."
solve-follow: "FOLLOW: the start symbol has {end}. Then go through the rules in the same way. A nonterminal on a right side gets the terminals that the rest of the rule can begin with. If that rest can vanish, it also gets the FOLLOW set of the left side."
by-the-start: the start symbol
no-more-members: "A further round adds nothing. The sets are:"
sets-for-the-table: "The table rests on these sets:"
solve-ll1-table: "A rule is chosen on the terminals that its right side can begin with. If that side can vanish, it is also chosen on the FOLLOW set of its left side:"
table-without-conflict: No cell has two rules, so the next symbol of the input always tells the rule. The grammar is LL(1).
table-with-conflicts: "There is more than one rule in {cells}, so the grammar is not LL(1)."
solve-predictive-parse: "Each row shows the stack, with its top on the left, and the unread input. For a nonterminal on top, the table gives the rule:"
solve-yes: The answer is yes.
solve-no: The answer is no.
unambiguous-as-ll1: "A word has only one leftmost derivation, and so one tree, because its next terminal always tells the rule:"
unambiguous-from-the-right: "A word has only one rightmost derivation, and so one tree, because read from its right end its next terminal always tells the rule. To see it, reverse each right side:"
unambiguous-by-a-test: It is unambiguous, as a mechanical test proves. Either a bottom-up parser that looks one terminal ahead never has a choice, or the ends and the length of a word always tell its rule.
deterministic-by-reads: "No two moves compete. Where a state and a top of the stack have several moves, they read different terminals:"
deterministic-plainly: No two moves compete, since no state has two for one top of the stack.
moves-read-apart: "In {state} with {top} on top, the moves read {words}."
solve-rivals: "Where {first} applies, {second} can apply too."
solve-empty: The start symbol is not among them, so it derives no word.
solve-not-empty: "The start symbol is among them, and it derives {word}: {derivation}"
solve-useless: "No word uses {set}. These rules are left:"
solve-finite: No useful nonterminal derives itself with more than ε beside it, so words cannot grow without end.
solve-infinite: "The useful nonterminal {name} derives itself with more than ε beside it: {derivation}. Each repetition makes the word longer."
in-model-answer: "This is done in the answer for {step} above. With another right answer there, it comes out differently."
no-solution: There is no worked solution for this step.
meaning: "{name} {meaning}"
meaning-of-numbered-states: "The states {states} only read the rest of a block, one terminal at a time."
sample-derivation: "For example, it derives {word} like this: {derivation}"
sample-derivation-with-marks: "For example, {word} is the value of this derivation: {derivation}"
sample-run: "For example, it accepts {word} by this run: {run}"
solve-run: "Each row shows a configuration and the move that leads on from it:"
solve-from-reference: "Many answers are right. One way starts from this description of the language:"
solve-second: "This automaton accepts K:"
solve-without-stack: A finite automaton is a pushdown automaton that never uses its stack.
solve-pushdown-product: Run M, accepting by final state, side by side with a deterministic automaton for K. A state is a pair of their states, and is final if both are. A move that reads nothing leaves the second as it is.
solve-only-in-first: "Only L has {word}."
solve-only-in-second: "Only K has {word}."
solve-equivalent: "Run deterministic automata for L and K side by side. In each pair of states that a word leads to, both are final or neither is:"
solve-pairs: "Mark each pair of a final state and another one. Then mark each pair that some terminal takes to a marked pair, until nothing changes. Here each mark is a shortest word that tells the two states apart:"
regular-stage-positions: From the expression to an automaton
regular-method-positions: Number the terminals of the expression from the left. Each is a state, which is entered by reading it, and 0 is the start. A move leads to each position that can come next, and those that can come last are final.
regular-stage-from-right-linear: From the grammar to an automaton
regular-method-from-right-linear: Each nonterminal is a state. A rule A → aB is a move from A to B, A → a leads to a new final state, and A → ε makes A final. A rule with several terminals becomes a chain of moves.
regular-stage-from-left-linear: From the left-linear grammar to an automaton
regular-method-from-left-linear: Each nonterminal is a state, and the start symbol is the final one. A rule A → Ba is a move from B to A, A → a is a move from a new start state, and A → ε makes A a start state.
regular-stage-closures: The ε-closures
regular-method-closures: The closure of a state has the state itself, and all that it reaches by ε-moves alone.
regular-stage-no-epsilon: Removing the ε-moves
regular-method-no-epsilon: Each state takes over the other moves of its closure, and is final if that has a final state.
regular-stage-subsets: The subset construction
regular-method-subsets: Begin with the set of all states that can be reached without reading. For each terminal, collect where its members lead, with any ε-moves after that. Each new set gets a row, and is final if it has a final state.
regular-stage-sink: Adding a sink
regular-method-sink: Every missing move leads to a new state, which is not final and is never left.
regular-stage-reachable: Removing unreachable states
regular-method-reachable: Only the states that some word leads to are kept.
regular-stage-useful: Removing useless states
regular-method-useful: Only the states on a way from the start to a final state are kept.
regular-stage-rounds: The equivalent states
regular-method-rounds: First set the final states apart. In each round, split a class if some terminal takes its members to different classes. When nothing splits, each class can become one state, named here as its first member.
regular-stage-elimination: Eliminating the states
regular-method-elimination: Add a new start state and a new final state, with ε-moves. Then remove the old states one by one. A way through the removed state becomes an edge, labelled with the way in, the starred loop and the way out. The last label is the expression.
regular-stage-right-linear: From the automaton to a grammar
regular-method-right-linear: Each state is a nonterminal. A move from A to B that reads a gives the rule A → aB, and a final state A gives A → ε.
regular-stage-left-linear: From the automaton to a left-linear grammar
regular-method-left-linear: Each state is a nonterminal for the words that lead to it. A move from A to B that reads a gives the rule B → Aa, and a start state A gives A → ε. The start symbol stands for the final states.
regular-stage-strictly-regular: From the automaton to a strictly regular grammar
regular-method-strictly-regular: A move from A to B that reads a gives the rule A → aB, and also A → a if B is final. The empty word needs a start symbol that is on no right side.
regular-stage-complement: The complement
regular-method-complement: In a total deterministic automaton each word leads to exactly one state, so it is enough to exchange the final states with the others.
regular-stage-reversal: The reversal
regular-method-reversal: Turn every move round, and exchange the start states with the final ones.
regular-stage-star: The star
regular-method-star: A new start state is final, for the empty word. From it and from every final state, an ε-move leads to the old start.
regular-stage-intersection: The product
regular-method-intersection: Run both automata side by side. A state is a pair of their states, and is final if both are.
regular-stage-union-of-pairs: The product for the union
regular-method-union-of-pairs: Make both automata total, and run them side by side. A pair of states is final if either is.
regular-stage-difference: The product for the difference
regular-method-difference: Run total deterministic automata for both side by side. A pair of states is final if only the first is.
regular-stage-union: The union
regular-method-union: A new start state has ε-moves to the starts of both automata.
regular-stage-concatenation: The concatenation
regular-method-concatenation: From each final state of the first automaton, an ε-move leads to the start of the second. Only the final states of the second stay final.
solve-substitution: The rules for {name} are {used}. So in place of {before} come {after}.
solve-is-right: ({label}) is right.
solve-is-wrong: ({label}) is wrong.
no-model-answer: There is no model answer for this step.
middle-is-among-them: The middle one is number {number}, and so among them.
solve-shift-reduce: "The parser builds a rightmost derivation backwards. It shifts until the right side of the next rule is on top, and reduces. Each row shows the stack, with its top on the right, before the operation:"
solve-shift-reduce-flip: "The parser builds the word with its marks from both ends, on the two sides of the divider ‖. A flip pushes ® and turns the stack over. The rules that generate the middle mark are reduced last, across the divider. Each row shows the stack before the operation:"
solve-evaluate: "What stands before the first mark is kept, and what follows it is reversed and evaluated in turn:"
column-form: Sentential form
column-rule: By rule
column-node: Node
column-part: Its part of the word
column-round: Round
column-set: Set
column-new-members: New members
column-nonterminal: Nonterminal
column-the-rule: Rule
column-first-of-body: FIRST of its right side
column-lookaheads: Chosen on
column-action: Action
column-length: Length
column-configuration: Configuration
column-move: Move
column-stack: Stack
column-input: Input
column-operation: Operation
column-state: State
column-reads: Reads
column-pops: Pops
column-next-state: Next state
column-pushes: Pushes
column-position: Position
column-followers: Can come next
column-closure: ε-closure
column-classes: Classes
column-removed: Removed state
column-edge: Edge
column-label: Its new label
column-statement: Statement
column-verdict: Answer

# ==== The ready specs
# A title or another text that reads like one of these in English is translated. {1}, {2} and so on are its formulas.
spec-acceptance: Change the way of accepting
spec-ambiguity: Show that a grammar is ambiguous
spec-automaton-to-grammar: From a pushdown automaton to a grammar
spec-cnf-then-cyk: Chomsky normal form, then CYK
spec-cnf: Chomsky normal form
spec-cycles: Remove cycles
spec-cyk: The CYK algorithm
spec-write-finite-automaton: Build a finite automaton
spec-write-regex: Write a regular expression
spec-regex-to-automaton: From an expression to a minimal automaton
spec-automaton-to-regex: From a finite automaton to an expression
spec-regular-grammars: Regular grammars
spec-subset-construction: Determinising by subsets
spec-epsilon-moves: ε-closures and ε-moves
spec-minimisation: Minimising by classes
spec-pair-table: Minimising by the table of pairs
spec-complement: Complement, reversal and star
spec-product: Product and concatenation
spec-pushdown-product: A pushdown automaton intersected with a finite one
spec-finite-run: Runs of a finite automaton
spec-decide-equivalent: Are two automata equivalent?
spec-decide-deterministic: Is the automaton deterministic?
spec-decide-empty: Is the language empty?
spec-decide-finite: Is the language finite?
spec-decide-ll1: Is the grammar LL(1)?
spec-decide-several: Which grammars are LL(1)?
spec-decide-unambiguous: Is the grammar unambiguous?
spec-derivations: Leftmost and rightmost derivations
spec-direct-left-recursion: Remove direct left recursion
spec-epsilon-rules: Remove ε-rules
spec-evaluate: Evaluate a word with reversals
spec-exam-easy: Exam on grammar transformations (easy)
spec-exam-hard: Exam on grammar transformations (hard)
spec-exam-medium: Exam on grammar transformations (medium)
spec-extended-automaton: From an extended automaton to an ordinary one
spec-final-exam: Exam on context-free languages
spec-final-exam-description: Answer all five problems. {1} and {2} are the languages of a grammar {3} and of an automaton {4}.
spec-final-exam-1: Write a grammar
spec-final-exam-2: Derivation trees
spec-final-exam-4: Top-down parsing
spec-final-exam-5: Build an automaton
spec-first-follow: FIRST and FOLLOW sets
spec-substitution: The substitution lemma
spec-middle-reversal: The middle reversal
spec-reversal-normal-form: Normal form for reversals
spec-written-exam: Written exam
spec-written-exam-description: Answer on this sheet. You may use no notes.
spec-written-exam-1: Theory
spec-written-exam-4: A pushdown automaton
spec-written-exam-5: A proof
spec-written-exam-regular: Every regular language is context-free.
spec-written-exam-reversal: The reversal of a context-free language is context-free.
spec-written-exam-ll1: Every LL(1) grammar without useless symbols is unambiguous.
spec-written-exam-with-regular: The intersection of a context-free language with a regular one is context-free.
spec-written-exam-complement: The complement of every context-free language is context-free.
spec-written-exam-subset: Every subset of a context-free language is context-free.
spec-written-exam-deterministic: Every context-free language has a deterministic pushdown automaton.
spec-written-exam-cnf: Every grammar in Chomsky normal form is unambiguous.
spec-written-exam-question: Which of these languages is not context-free?
spec-written-exam-proof: Prove that the union of two context-free languages is context-free.
spec-written-exam-model: Take grammars with the start symbols {1} and {2}, and rename their nonterminals so that they share none. Join their rules, and add a new start with {3}. A word of either language is derived by one of these rules and then as before. Conversely, after the first step only one grammar's nonterminals occur, so the word is in its language.
spec-written-exam-construction: The construction is right
spec-written-exam-forwards: Each word of the union is derived
spec-written-exam-backwards: No other word is derived
spec-written-exam-shared: The grammars may share nonterminals
spec-gnf-from-cnf: Greibach normal form by way of Chomsky normal form
spec-gnf: Greibach normal form
spec-grammar-to-automaton: From a grammar to a pushdown automaton
spec-homework: A proper grammar without left recursion
spec-left-factoring: Left factoring
spec-left-recursion: Remove indirect left recursion
spec-ll1-table: The LL(1) table and its conflicts
spec-make-ll1: Make a grammar LL(1)
spec-membership: Which words are in the language?
spec-predictive-parse: Predictive parsing
spec-run: Give an accepting run
spec-shift-reduce-flip: Shift-reduce-flip parsing
spec-shift-reduce: Shift-reduce parsing
spec-starter: Remove ε-rules and left recursion
spec-tree: A derivation and its tree
spec-unit-rules: Remove unit rules
spec-useless-symbols: Remove useless symbols
spec-write-automaton: Build a pushdown automaton for a language
spec-write-deterministic-automaton: Build a deterministic pushdown automaton for a language
spec-write-grammar: Write a grammar for a language
spec-write-ll1-grammar: Write an LL(1) grammar for a language
spec-write-reversal-grammar: Write a grammar with reversals for a language
spec-write-unambiguous-grammar: Write an unambiguous grammar for a language

# ==== The bank
# A set follows "let L =". All that begins with a small letter follows the name of a nonterminal or a state.
bank-matched-s: puts one block on each side, so both are repeated equally often
bank-matched-state-s: has read nothing, and accepts the empty word
bank-matched-state-p: reads the blocks {1} and pushes an A for each
bank-matched-state-q: pops an A for each block {1}
bank-matched-state-f: is reached when no A is left
bank-centred-s: puts one block on each side, and in the end {1} between them
bank-centred-state-q: has read {1}, and pops an A for each block {2}
bank-at-least-as-many-s: makes the {1} blocks {2} that have no partner
bank-at-least-as-many-a: derives {1} with {2}
bank-at-least-as-many-state-q: pops an A for each block {1}, and is stuck if there is none
bank-fewer-s: makes the {1} blocks {2} that have no partner, at least one
bank-fewer-state-f: has read a block {1} more than there were A, and reads any others
bank-free-middle-s: puts one outer block on each side
bank-free-middle-state-t: reads the blocks {1} where {2}
bank-free-middle-state-r: reads the blocks {1} and leaves the stack alone
bank-marked-palindromes-set: "{1}, where {2} is {3} reversed"
bank-marked-palindromes-s: makes the frame
bank-marked-palindromes-a: derives {1} from the outside in
bank-marked-palindromes-state-s: reads the opening {1}
bank-marked-palindromes-state-p: pushes {1}, with A for {2} and B for {3}
bank-marked-palindromes-state-q: has read the {1}, and compares the input with the stack, which gives {2} back reversed
bank-marked-palindromes-state-f: has read the closing {1}
bank-framed-palindromes-a: derives the palindromes from the outside in
bank-framed-palindromes-state-p: pushes the first half, with A for {1} and B for {2}, and guesses the middle, which may be a letter
bank-framed-palindromes-state-q: compares the second half with the stack
bank-two-pairs-s: puts the two independent parts side by side
bank-two-pairs-state-q: pops an A for each {1}
bank-two-pairs-state-r: begins anew, and pushes a B for each block {1}
bank-two-pairs-state-t: pops a B for each {1}
bank-two-pairs-state-f: is reached when no B is left
bank-nested-pairs-s: makes the outer pairs, and then the first {1}
bank-nested-pairs-state-r: pushes a B for each {1}
bank-nested-pairs-state-q: pops a B for each {1}, and then an A for each block {2}
bank-nested-pairs-state-f: is reached when only the bottom is left
bank-sum-s: pairs each block {1} with one of the last {2} blocks {3}
bank-sum-state-r: pushes a further A for each block {1}
bank-sum-in-the-middle-s: cuts the word after the first {1} blocks {2}
bank-sum-in-the-middle-state-t: has matched all blocks {1}, and accepts where {2}
bank-sum-in-the-middle-state-r: pushes a B for each further block {1}
bank-sum-in-the-middle-state-k: pops a B for each block {1}
bank-between-why-unambiguous: A word tells {1} and {2}. Its derivation must use the recursive rule of {3} exactly {4} times, and that of {5} exactly {6} times. The rule of {7} cannot come after that of {8}, so there is only one derivation.
bank-between-s: gives a block {1} one partner
bank-between-a: gives each further block {1} two
bank-between-state-p: pushes one A or two for each block {1}, as it guesses
bank-balanced-set: "{1}, where {2} holds the balanced words of brackets, with {3} as the opening and {4} as the closing one, and ε is in {5}"
bank-balanced-a: "derives {1}: the first bracket, what it encloses, its partner, and the rest"
bank-balanced-state-p: has an A on the stack for each open bracket
bank-odd-with-centre-s: makes the opening
bank-odd-with-centre-a: puts one letter on each side, and in the end {1} between them
bank-odd-with-centre-b: is any one letter
bank-odd-with-centre-state-p: pushes an A for each letter of {1}, and guesses where {2} begins
bank-odd-with-centre-state-q: pops an A for each letter of {1}
bank-unequal-s: chooses between {1} and {2}
bank-unequal-a: adds at least one block on the left
bank-unequal-b: adds at least one block on the right
bank-unequal-state-g: guesses that the word ends while an A is left
bank-equal-counts-set: "{1}, where {2} counts the letters {3} in {4}"
bank-equal-counts-x: derives the words with equally many of each letter
bank-equal-counts-a: derives the words that have one {1} more, and no shorter beginning that has
bank-equal-counts-b: does the same for {1}
bank-equal-counts-state-p: "keeps the surplus on the stack: an A for each {1} or a B for each {2} that is not yet matched"
bank-equal-counts-state-f: has read the closing {1}, with no surplus
bank-more-of-one-m: puts the surplus letters {1} between balanced parts
bank-more-of-one-state-f: has read the closing {1}, with a surplus of {2}
bank-either-pair-s: chooses which equation holds
bank-either-pair-c: derives any number of blocks {1}
bank-either-pair-state-s: guesses which equation holds
bank-either-pair-state-p: for {1}, reads the blocks {2} and pushes an A for each
bank-either-pair-state-g: reads any number of blocks {1}
bank-either-pair-state-t: for {1}, reads any number of blocks {2}
bank-either-pair-state-r: pushes a B for each block {1}
bank-not-palindromes-a: puts equal letters on both sides, up to the first pair that differs
bank-not-palindromes-b: derives any word
bank-not-palindromes-state-p: counts letters, and guesses one that differs from its mirror image
bank-not-palindromes-state-r: remembers that it was {1}, and guesses the mirror image
bank-not-palindromes-state-t: remembers that it was {1}, and does the same
bank-not-palindromes-state-q: checks that as many letters follow as were counted
bank-prefix-expressions-set: "{1}, where {2} holds the expressions, and an expression is {3}, or {4} followed by two expressions, or {5} followed by three"
bank-prefix-expressions-s: adds the closing word
bank-prefix-expressions-e: derives the expressions
bank-prefix-expressions-state-s: asks for one expression
bank-prefix-expressions-state-p: has an A on the stack for each expression that is still to come
bank-copy-a: derives {1}, then {2} and the mark, and then {3} reversed, which the mark turns back
bank-copy-swapped-set: "{1}, where {2} exchanges {3} and {4}"
bank-crossed-s: pairs each block {1} with an {2} at the far end
bank-crossed-a: pairs each block {1} with a {2}, so the pairs are nested until the mark reverses what follows it
bank-sum-in-front-s: pairs each of the first {1} blocks {2} with a block {3}
bank-more-state-s: reads the first block {1}, which must stay without a partner
bank-more-state-p: pushes an A for each further one
bank-more-state-q: has read {1}, and pops an A for each block {2}; it is stuck if there is none
bank-fewer-in-front-s: puts at least one more block {1} behind the matched part
bank-fewer-in-front-b: derives the further blocks {1}; they come last, since only there the parser can tell them from the others
bank-at-most-half-s: puts the surplus behind the matched part
bank-at-most-half-state-p: pushes two A for each block {1}
bank-at-most-half-state-f: reads any further blocks {1}
bank-between-in-front-state-q: has read {1}, and pops one A for each block {2}, or guesses that it should be two
bank-between-in-front-state-r: pops the second A
bank-regular-begins-with: "all words that begin with {1}"
bank-regular-does-not-begin-with: "all words that do not begin with {1}"
bank-regular-letter-from-the-start: "all words whose letter number {1} is {2}"
bank-regular-ends-with: "all words that end in {1}"
bank-regular-does-not-end-with: "all words that do not end in {1}"
bank-regular-ends-with-long: "all words that have the suffix {1}"
bank-regular-ends-with-either: "all words that end in {1} or in {2}"
bank-regular-letter-from-the-end: "all words whose letter number {1}, counted from the end, is {2}"
bank-regular-has-factor: "all words that contain {1}"
bank-regular-has-long-factor: "all words that have {1} as a substring"
bank-regular-lacks-factor: "all words that do not contain {1}"
bank-regular-factor-twice: "all words that contain {1} at least twice, without overlap"
bank-regular-factors-in-order: "all words that contain {1} and, somewhere after its end, {2}"
bank-regular-either-factor: "all words that contain {1} or {2}, or both"
bank-regular-both-factors: "all words that contain both {1} and {2}, which may overlap"
bank-regular-one-factor-only: "all words that contain {1} but not {2}"
bank-regular-exact-count: "all words in which the number of letters {1} is exactly {2}"
bank-regular-least-count: "all words in which the number of letters {1} is at least {2}"
bank-regular-greatest-count: "all words in which the number of letters {1} is at most {2}"
bank-regular-count-is-multiple: "all words in which the number of letters {1} is divisible by {2}"
bank-regular-count-has-remainder: "all words in which the number of letters {1} leaves the remainder {2} on division by {3}"
bank-regular-length-has-remainder: "all words whose length leaves the remainder {1} on division by {2}"
bank-regular-numeral-is-multiple: "all binary numerals of numbers that are divisible by {1}, where leading zeros are allowed and ε counts as zero"
bank-regular-numeral-has-remainder: "all binary numerals of numbers that leave the remainder {1} on division by {2}, where leading zeros are allowed"
bank-regular-begins-and-ends: "all words that begin with {1} and end in {2}"
bank-regular-begins-and-has: "all words that begin with {1} and contain {2}"
bank-regular-begins-and-lacks: "all words that begin with {1} and do not contain {2}"
bank-regular-begins-or-ends: "all words that begin with {1} or end in {2}, or both"
bank-regular-even-and-ends: "all words that have an even number of letters {1} and end in {2}"
bank-regular-odd-and-has: "all words that have an odd number of letters {1} and contain {2}"
bank-regular-even-length-and-lacks: "all words of even length that do not contain {1}"
bank-regular-odd-length-and-multiple: "all words of odd length in which the number of letters {1} is divisible by {2}"
bank-regular-state: "stands for {1}, and all beginnings that need the same rest"
bank-regular-idea-prefixes: The states count the first letters, until these have settled the matter for good.
bank-regular-idea-suffixes: A state remembers as much of the last letters as could still become the wanted end.
bank-regular-idea-factors: A state remembers what has been found, and how much of a further occurrence the last letters are.
bank-regular-idea-counts: A state remembers the count, as far as it still matters.
bank-regular-idea-remainders: A state remembers only the remainder of the count.
bank-regular-idea-numerals: A state remembers the remainder of the number so far. A further digit doubles that number, and adds itself.
bank-regular-idea-combinations: A state remembers how far each of the two conditions has got. Pairs that need the same rest are merged.

# ==== The student's page
page-welcome: Everybody in the class has an exercise of their own. Enter your id to open yours.
page-private: The page works offline and sends nothing anywhere.
page-your-id: Your id
page-start: Start
page-unknown-id: There is no exercise for the id “{id}”. Enter it as it stands on your sheet, or ask your instructor.
page-id: "Id: {id}"
page-change-id: Not you?
page-empty-id: Enter your id first.
page-stays-behind: Your work stays in this browser, where the next person can open it. On a shared computer, remove it before you leave.
page-shared-computer: On a shared computer?
page-remove-work: Remove my work from this browser
page-before-leaving: The work on this sheet is kept in this browser, where the next person can open it. Once it is removed, only a saved file has it.
page-save-and-remove: Save answer.txt and remove it
page-only-remove: Remove it without saving
page-keep-work: Keep it here
page-work-removed: The work was removed from this browser. A saved answer.txt is still among the downloads.
page-given: What is given
page-your-answer-to: Your answer to {step}
page-conventions: Conventions
page-how-to-write: How to write it
page-your-answer: your answer
page-type-here: Type your answer here
page-symbols: Symbols
page-insert: Insert {symbol}
page-add-header: Add the first lines of an automaton
page-add-sets: Add the lines to fill in
page-undo: Undo
page-yes: "yes"
page-no: "no"
page-word: Word
page-in-the-language: In the language?
page-cell-of-row: "{column}, row {row}"
page-grid-or-text: The table and the text below it are the same answer. Use whichever you like.
page-grid-cannot-show: The table cannot show line {line} of the text. That line is still a part of your answer.
page-read-as: Read as
page-nothing-read: Here you will see how your answer is read.
page-not-readable: This cannot be read yet.
page-passed-over: This line is not read as a part of the answer.
page-line: Line {line}
page-heading-here: This line is the heading of {step}, so what follows it counts for that step. Delete it, or put // before it.
page-heading-elsewhere: A heading in the answer to {step} adds lines to this step.
page-before: "Before:"
page-keep-reading: Yes, write it that way
page-read-otherwise: No, write it {other}
page-check: Check
page-check-key: Ctrl+Enter
page-checking: Checking…
page-cancel: Cancel
page-cancelled: The check was cancelled.
page-changed: Changed since the last check.
page-from-last-check: "From the last check:"
page-lacks-evidence: evidence is missing
page-give-evidence: A no earns points only with its evidence. Add the evidence that the task names.
page-not-checked: Not checked.
page-readable-steps: "{readable} of {count} {count|step|steps} can be read without a guess. This says nothing about what is right."
page-crashed: The checker stopped unexpectedly ({cause}). This says nothing about your answer, and your text is still here.
page-too-much-work: This takes more work than the page allows.
page-faulty-exercise: This exercise cannot be used as it is set up. Please tell your instructor.
page-not-kept: This browser does not let the page keep your work. Save it to a file before you leave.
page-try-it: Try it on words
page-words-to-try: A word on each line (eps for ε)
page-too-many-words: Only the first {limit} words are tried.
page-word-too-long: A word can have at most {limit} terminals here.
page-nothing-to-try: Words can be tried as soon as the answer can be read.
page-try-witness: Try {word} in your answer
page-is-accepted: "{word} is accepted"
page-is-rejected: "{word} is rejected"
page-back: Back
page-next: Next
page-position: Position in the derivation or run
page-frame: Step {frame} of {last}
page-form: Sentential form
page-tree: The derivation tree so far
page-state: State
page-input: Input
page-stack: Stack, top first
page-hand-in: Hand in
page-hand-in-advice: Nothing is handed in by this page. Save your answer, and hand the file in where your instructor says.
page-files: Files
page-files-advice: Keep a copy of your answer, or open a text or JFLAP file.
page-save: Save answer.txt
page-save-anyway: Save it as it is
page-saved: answer.txt is among your downloads.
page-copy: Copy the answer
page-copy-anyway: Copy it as it is
page-copied: The answer is on the clipboard.
page-copy-by-hand: The browser keeps the clipboard from this page. Copy this text yourself.
page-still-reading: "The answer is still being read. "
page-before-handing-in: "Have a look at this first:"
page-step-empty: "{step} has no answer."
page-step-unreadable: "{step} cannot be read."
page-step-in-doubt: "{step} can be read in two ways. Say there which one you mean."
page-step-passed-over: "{step} has lines that are not read as a part of the answer."
page-open: Open a file
page-opened: "{file} was put into {steps}."
page-would-replace: "{file} would replace what you have written in {steps}. "
page-replace: Replace it
page-close: Close this message
page-opened-nothing: "{file} holds no answer, so nothing was changed."
page-not-opened: "{file} was not opened. {cause}"
page-file-fits-no-step: No step asks for the kind of answer that this file holds.
page-best-score: "Your best score: {percent} %."
page-finish: Finish
page-finish-warning: This checks your answer once more and ends the attempt. Your best score counts, and only a new attempt can change it.
page-finish-now: End the attempt
page-course-closed: This attempt is closed, so the course records nothing more.
page-course-missing: The page has not found the course, so no score is recorded. Open it from the course.
page-course-refused: The course did not take your work and your score. Check again in a moment, and save a copy to a file.
page-course-too-long: Your answer is too long for the course to keep, so the latest changes stay in this browser only. Your score is recorded.
page-course-one-tab: This browser stores nothing for the page, so work in one tab only. Another would overwrite your work in the course.
page-course-preview: This is a preview, so the course records nothing. Your text stays in this browser for your attempt.
page-course-paused: This page was left open for a long time, so it has stopped saving to the course. If you have worked on another device since, open it from the course again.
page-course-resume: Save from here again
page-course-held: The course records only the points so far. A person sees this answer only if your instructor collects the answers, so mend it if you can, or tell your instructor.
page-course-answer-not-sent: Your answer is too long to reach your instructor through the course. Your score is recorded; also save the answer to a file, and hand that in.
page-course-welcome: Everybody in the class has an exercise of their own, and the course has not told the page which is yours. Enter your id or the email that you have in the course.
page-your-id-or-email: Your id or email
page-course-go-on: Go on with the exercise that you began
page-course-lacks-work: The course does not have all of this work. Save it to a file first, or it is lost.
page-course-left: What the course has recorded stays there. Log out of the course too.
page-practice-title: Practise grammars and automata
page-practice-advice: Pick a topic, and get a fresh exercise with hints and a worked solution.
page-topics: Topics
page-locale: Language
page-unknown-topic: This page has no topic “{name}”.
page-damaged-link: This link is damaged or is for another page, so it cannot open the exercise that it meant.
page-subject-grammars: Context-free grammars
page-subject-regular: Regular languages
page-subject-forms: Normal forms
page-subject-parsing: Parsing
page-subject-reversals: Reversals
page-difficulty: Difficulty
page-easy: Easy
page-medium: Medium
page-hard: Hard
page-kind-writing: Describe a language
page-kind-transforming: Transform a grammar
page-kind-converting: Constructions
page-kind-automata: Pushdown automata
page-kind-parsing: Derive and parse
page-kind-deciding: Decide
page-kind-exams: Exams
page-solved: "{count} solved"
page-is-solved: Solved
page-is-revealed: Solution seen, so it does not count
page-counted: This exercise counts as solved.
page-not-counted: It is right, but does not count as solved, since you have seen the solution. A new exercise will.
page-number: No. {number}
page-copy-link: Copy the link
page-link-copied: The link to this exercise is on the clipboard.
page-new-exercise: New exercise
page-hint: Hint
page-hints-need-an-answer: Hints are about your own answer, so write a first attempt. Or read the worked solution, and then take a new exercise.
page-no-more-hints: There is no further hint for this answer, but there is the worked solution.
page-show-solution: Show the solution
page-solution-comes-last: The solution comes after the last hint.
page-solution-forfeits: Once you have seen its solution, this exercise no longer counts as solved.
page-show-it: Show it all the same
page-solution: Worked solution
page-workbench: Workbench
page-workbench-advice: Type or open any grammar or pushdown automaton. See its properties, try words, convert it step by step, or compare two.
page-grammar-or-automaton: a grammar or an automaton
page-properties: Properties
page-open-question: open
page-no-two-trees: No word up to length {length} has two trees; this is not a proof.
page-working: Working…
page-compare: Compare A and B
page-equal: A and B have the same language. This is proved.
page-equal-so-far: A and B agree on every word up to length {length}. This is not a proof.
page-only-in-first: "The languages differ: {word} is in A and not in B."
page-only-in-second: "The languages differ: {word} is in B and not in A."
page-try-word-in: Try {word} in {name}
page-proof: The proof
page-convert-to: Convert A to
page-convert: Show the steps
page-take-result: Put the result into B
page-result-would-replace: The result would replace what you have written in B.
page-result-taken: The result was put into B.
page-bring-back: Bring the old text back
page-editor-empty: "{name} is empty."
page-editor-unreadable: "{name} cannot be read."
page-form-reduced: No useless symbols
page-form-no-epsilon: No ε-rules
page-form-no-unit: No unit rules
page-form-no-cycles: No cycles
page-form-proper: Proper grammar
page-form-no-left-recursion: No left recursion
page-form-no-direct-left-recursion: No direct left recursion
page-form-cnf: Chomsky normal form
page-form-weak-gnf: Weak Greibach normal form
page-form-gnf: Greibach normal form
page-form-right-linear: Right-linear
page-form-left-factored: Left-factored
page-form-ll1: LL(1)
page-form-unambiguous: Unambiguous
page-form-deterministic: Deterministic
page-form-ordinary: Ordinary automaton
page-form-top-down: Top-down parser
page-form-bottom-up: Bottom-up parser
page-form-final-state: Accepting by final state
page-form-empty-stack: Accepting by empty stack
page-form-both: Accepting by both at once
page-form-grammar: Grammar, from an automaton
page-form-reversal-normal-form: Normal form for reversals
page-form-pda-top-down: Automaton, top-down
page-form-pda-bottom-up: Automaton, bottom-up
page-form-pda-from-gnf: Automaton, by way of GNF
page-form-flip-pda: Automaton with flips
page-form-first-follow: FIRST and FOLLOW sets
page-form-ll1-table: LL(1) table
page-form-left-linear: Left-linear
page-form-strictly-regular: Strictly regular
page-form-no-epsilon-moves: No ε-moves
page-form-total: Total
page-form-minimal: Minimal
page-form-finite-automaton: Finite automaton
page-form-regex: Regular expression
page-form-complement: Complement
page-form-reversal: Reversal
page-form-star: Kleene star

# ==== Reports
# Lists, and text that is passed on
untranslated: "{text}"
and-more: and {count} more
line-range: "{first}-{last}"
the-empty-word: the empty word ε
long-word: "{text:120} ({count} {count|terminal|terminals})"
and-more-lines: and {count} more {count|line|lines}

# Limits
grammar-limit-rules: there are {count} rules; the limit is {limit}
grammar-limit-nonterminals: there are {count} nonterminals; the limit is {limit}
grammar-limit-rule-length: there are {count} symbols in this rule; the limit is {limit}
grammar-limit-size: there are {count} symbols on the right sides; the limit is {limit}
grammar-limit-terminals: there are {count} terminals; the limit is {limit}
grammar-limit-name-length: there are {count} bytes in the name of one symbol; the limit is {limit}
automaton-limit-moves: the automaton has {count} moves; the limit is {limit}
automaton-limit-move-length: the automaton has {count} symbols in one move; the limit is {limit}
automaton-limit-size: the automaton has {count} symbols in its moves; the limit is {limit}
automaton-limit-states: the automaton has {count} states; the limit is {limit}
automaton-limit-stack-symbols: the automaton has {count} stack symbols; the limit is {limit}
automaton-limit-terminals: the automaton has {count} terminals; the limit is {limit}
automaton-limit-flips: the automaton has {count} flips; the limit is {limit}
automaton-limit-name-length: the automaton has {count} bytes in one name; the limit is {limit}
automaton-too-large: the automaton is too large to turn into a grammar
too-many-ways-to-flip: the automaton has too many ways to flip
too-many-quoted-symbols: there are too many quoted symbols
range-too-large: this stands for more than {limit} moves, which is the limit
too-much-working: the rules, working included, are past the limit of {limit} symbols
too-large-for-sets: the grammar has more than {limit} symbols, which is the limit for its FIRST and FOLLOW sets
too-many-lines: the file has more than {limit} lines, which is the limit
too-many-rules: there are more than {limit} rules, which is the limit
too-many-moves: there are more than {limit} moves, which is the limit
too-many-states: there are more than {limit} states, which is the limit

# Files
file-pdf: a PDF
file-rtf: a Word or rich-text (RTF) file
file-office: a Word or Excel file
file-zip: a Word file, a spreadsheet or a zip archive
file-png: a PNG image
file-jpeg: a JPEG image
file-gif: a GIF image
file-tiff: a TIFF image
file-webp: a WebP image
file-heic: a HEIC image
file-gzip: a gzip archive
file-rar: a RAR archive
file-binary: a binary file
file-7zip: a 7-Zip archive
not-text: this is {kind}, not text. Type or paste the content into a plain text file (.txt) and use that instead
double-byte-code-page: The file is not UTF-8; its arrows and Greek letters were read as Windows-{page}, and other characters were not read.
code-page: The file is not UTF-8; it was read as Windows-{page}.
file-too-large: the file is larger than the limit of {limit} MiB
other-encoding: The file is not UTF-8; it was read as {name}.
stray-bytes: The file is UTF-8 but for some stray bytes, which were read as Latin-1.
html-too-nested: this page has elements more than {limit} deep, or too many that are never closed. Copy its text into a plain text file (.txt) and use that instead
garbled-encoding: The file held UTF-8 that was garbled through Windows-1252; it was repaired.
cannot-open: "cannot open this file: {cause}"
cannot-read: "cannot read this file: {cause}"
file-graphviz: a Graphviz drawing
file-mermaid: a Mermaid drawing
file-plantuml: a PlantUML drawing
file-drawio: a draw.io drawing
file-svg: an SVG picture
file-python: a Python program
file-tikz: a TikZ drawing
foreign-file: this is {kind}, which cannot be read. Write the rules or moves as text, or save them from JFLAP or Automatarium
exercise-as-answer: This is the exercise, not an answer to it.
file-for-one-step: A JSON or JFLAP file holds one grammar or automaton, and this exercise asks for something else. Hand in a text file with a heading for each step.
past-a-limit: "This is past a limit: {cause}."
automaton-for-grammar: This step asks for a grammar, and this is an automaton.
grammar-for-automaton: This step asks for an automaton, and this is a grammar.

# Headings and comments
line-under-no-heading: This line stands under no heading of this exercise ({steps:12}) and was not graded.
steps-under-one-heading: "{steps} seem to stand under one heading, so a person will tell them apart. Put each one's id above it."
lines-under-no-heading: Lines {first} to {last} stand under no heading of this exercise ({steps:12}) and were not graded.
no-heading: There is no heading, so it is unclear which step the rules answer. Put a line '{step}:' above this step's answer.
guess-step: These lines were taken for the answer to {step}, although its id does not stand above them.
guess-heading-in-prose: What follows this line was taken for a part of the answer to {other}, although it may be meant for {step}.
guess-verdict-in-words: It is not certain what '{text:40}' says of its statement.
guess-option-in-words: This sentence was taken to choose {text}.
guess-names-in-a-sentence: All the nonterminals in this sentence were taken for the answer.
rules-above-headings: The rules above the first heading were read as {step}.
second-answer: This heading begins a second answer where one is expected. Keep only the one that should count.
comment-or-terminal: The rest of this line was read as a comment. Quote the sign if it is a terminal.
rest-is-comment: The rest of this line was read as a comment.
open-comment: This comment is never closed. End it with */.
guess-heading-ends-step: This heading was taken to end {step}.
with-the-sequel: with what follows it
move-the-heading: Put the heading '{step}:' above the answer that counts.
ask-above-heading: This line above the heading was taken to answer '{ask}'.

# Doubts. A doubt has a guess, a name for the other reading, and a settlement that would bring that reading about.
all-passed-over: "Passed over as remarks or working: {passed|line|lines} {passed:6}."
some-passed-over: "Taken as the answer: {taken|line|lines} {taken:6}. Passed over as remarks or working: {passed|line|lines} {passed:6}."
doubt: "{guess} To have it read {other}: {settlement}"
announce-the-answer: Put 'Final answer:' above line {line}.
guess-fault-in-grammar: What could not be read was taken for a part of the grammar.
with-fault-as-remark: with the unreadable text as a remark
comment-out-text: Put // before that text in {lines|line|lines} {lines:6}.
with-commas-as-bars: with commas between the alternatives
write-bars: Write | between alternatives.
without-lines: without {lines|line|lines} {lines:6}
mend-or-delete: Mend or delete {lines|line|lines} {lines:6}.
guess-labelled-rule: The rule after this label was taken for a part of the answer.
comment-out-lines: Put // before {lines|line|lines} {lines:6}.
with-lines-as-answer: with {lines|line|lines} {lines:6} as the answer
guess-quoted-rule: This was taken for a remark that quotes a rule.
guess-derivation: This was taken for a derivation.
guess-new-grammar: A new grammar was taken to begin here.
with-earlier-rules: with the earlier rules for the names that it lacks
repeat-the-grammar: Write the whole grammar once more at the end.
as-one-grammar: as one grammar with {lines|line|lines} {lines:6}
merge-the-rules: Put // before line {line} and add its rules to those above.
guess-continuation: This line was taken to continue the grammar above.
as-the-beginning: as the beginning of the answer
guess-rules-added: Later rules for a name were added to its earlier ones.
with-later-rules: with the later rules in place of the earlier
guess-rules-after-remark: The rules after the remark were taken for a part of the answer.
write-among-the-rules: Write each rule among the others, with their arrow and nothing else in its line.
with-rules-in-lines: with the rules in {lines|line|lines} {lines:6}
guess-closer: The sign at the end of this rule was taken for a terminal.
as-punctuation: as punctuation
delete-closers: Delete the signs that only end a rule.
guess-last-grammar: The last grammar was taken for the answer.
delete-grammars: Delete the grammars below line {line}.
guess-start-symbol: "{name} was taken for the start symbol."
with-start-symbol: with {name} as the start symbol
add-line: Add the line '{line}'.
guess-nonterminal: "{name} was taken for a nonterminal."
as-empty-word: as the empty word
as-a-bar: as a bar between alternatives
write-epsilon: Write ε in its place.
guess-fault-in-automaton: What could not be used was taken for a part of the automaton.
with-sound-moves: with only the sound moves and the latest headers
guess-labelled-move: The move after these words was taken for a part of the answer.
without-labelled-moves: without such moves
comment-out-moves: Put // before each move that should not count.
guess-quoted-move: This was taken for a remark that quotes a move.
with-quoted-moves: with the moves in sentences
write-moves-apart: Write each move on a line of its own.
guess-sentence: A sentence was taken to say how the automaton starts or accepts.
without-sentences: with the sentences as mere remarks
comment-out-remarks: Put // before the remarks.
guess-columns: The order of the five columns was told from their contents.
with-other-columns: with the columns in another order
write-delta: Write the moves as 'δ(p, a, Z) = (q, AZ)'.
guess-new-automaton: A new automaton was taken to begin here.
with-earlier-moves: with the moves above as well
repeat-the-automaton: Write the whole automaton once more at the end.
guess-last-automaton: The last automaton was taken for the answer.
with-earlier-automaton: with the one before as the answer
delete-automaton: Delete the automaton that should not count.
guess-acceptance: The way of accepting was taken to be {way}.
with-acceptance: as {way}
guess-finals: No line lists the final states.
with-finals: with {states:6} as final
guess-bottom: The stack was taken to start as {symbol}.
guess-empty-stack: The stack was taken to start empty.
with-empty-stack: with an empty stack
with-bottom: with {symbol} as the bottom
guess-start-state: "{state} was taken for the start state."
with-start-state: with {state} as the start
guess-bottom-popped-first: This move expects the bottom symbol on top.
guess-bottom-pushed-last: This move leaves the bottom symbol on top.
pop-reversed: "{guess} Is the order of its pop reversed?"
push-reversed: "{guess} Is the order of its push reversed?"
with-other-top: with the top of the stack at the other end
say-where-the-top-is: "Say where the top is, with the line 'top: right' or 'top: left'."
guess-stack-symbol: "{symbol} was taken for a stack symbol, though it never gets onto the stack."
as-wildcard: as any stack symbol
write-for-all: Write the move once for each symbol, or add 'for all X in Γ' to it.

# Reading an automaton
no-first-move: "No first move is possible: this one pops {pop:40}, but the stack starts with the bottom symbol {bottom}."
no-first-move-on-empty-stack: "No first move is possible: this one pops {pop:40}, but the stack starts empty."
no-final-state: This automaton accepts nothing, because no final state is named.
no-way-to-accept: "This automaton accepts nothing: no final state is named, and no move takes the bottom symbol {bottom} off the stack."
stack-never-empty: "This automaton accepts nothing: it must empty its stack, and no move takes the bottom symbol {bottom} off the stack."
final-state-not-entered: This automaton accepts nothing, because no move leads to a final state.
broken-move: This is neither a header nor a move. Write a move as 'δ(p, a, Z) = (q, AZ)', and begin a remark with //.
no-move: There is no move here. Write moves such as 'δ(p, a, Z) = (q, AZ)'.
finite-no-move: There is no move here. Write moves such as 'δ(p, a) = q', or a table with the terminals in its first line.
finite-broken-move: This is neither a header nor a move. Write a move as 'δ(p, a) = q', and begin a remark with //.
finite-unlabelled-move: This is a rule, or a move that does not say what it reads. Write a move as 'δ(p, a) = q'.
finite-has-a-stack: A finite automaton has no stack. Write a move as 'δ(p, a) = q'.
finite-reads-one-terminal: "A move reads one terminal or ε, and '{text:40}' is neither. Put commas between the terminals of several moves."
finite-cell-unclear: "'{text:40}' is neither a state nor a set of states."
finite-row-unclear: The cells of this row do not fit the columns. Put a - in each empty cell, and braces around several states.
guess-no-final-state: "No final state was found. Name them in a line 'final: p, q', or write 'final: none'."
guess-all-named-states: "The start or the final states are given twice, and differently. All of them were taken: {states:12}."
guess-two-states: "{first} and {second} were taken for two states."
not-a-finite-automaton: This step asks for a finite automaton, and this is something else.
not-a-regex: This step asks for a regular expression, and this is something else.
regular-for-other: "This file holds {kind}, and the step asks for something else."
structure-finite-automaton: a finite automaton
structure-regular-expression: a regular expression
no-regex: There is no regular expression here. Write it on a line of its own.
regex-lacks-a-part: A part of the expression is missing here. The empty word is written ε.
regex-bracket-open: This bracket of the expression is never closed.
regex-bracket-not-opened: This bracket of the expression closes none.
regex-power-unclear: A power is a number, * or +. For any number of repetitions, write *.
regex-too-large: "written out, the expression has more than {limit} symbols, which is the limit"
plus-unsettled: This + can be a union or a repetition. Write | for a union and ^+ for a repetition.
guess-plus-is-union: This + was taken for a union.
guess-plus-repeats: This + was taken for one or more repetitions.
with-plus-repeating: with + as a repetition
with-plus-as-union: with + as a union
write-plus-plainly: Write | for a union and ^+ for a repetition.
guess-sign-as-in-books: As in textbooks, a dot was taken for a concatenation, braces for a set, and a power for one digit.
with-sign-as-in-programs: as in a program
write-sign-out: "Write Σ for any terminal, and a power as ^{12}."
guess-regex-in-sentence: "'{text:60}' was taken for the expression, and the words around it for a remark."
too-many-subsets: "the automaton would have more than {limit} states, which is the limit"
not-plainly-regular: this takes a finite automaton, a regular expression, or a right- or left-linear grammar
headers-disagree: This was said differently on line {line}. Keep one of the two.
five-columns: "Five columns were read as: state, {columns}."
field-next-state: next state
field-input: input
field-pop: pop
field-push: push
name-just-one: Name just one here.
state-in-no-move: The state {state} is in no move. Is it a typo?
no-start-state: There is neither a start state nor a move.
start-assumed: The start was assumed to be {state}, where the first move begins.
bottom-assumed: "The stack was assumed to start as {symbol}. Say so with a line 'stack: {symbol}'."
empty-stack-assumed: "The stack was assumed to start empty. Say so with a line 'stack: ε'."
misspelt-acceptance: unknown way of accepting '{word:60}'; did you mean '{nearest}'?
unknown-acceptance: unknown way of accepting '{word:60}'; did you mean '{nearest}'? The choices are {choices}.
finals-assumed: "No final state is named, so {states} was taken for one. Say so with a line 'final: {first}'."
acceptance-assumed: "No line says how the automaton accepts; 'accept: {way}' was assumed."
unbounded-flips: "With unboundedly many flips an automaton is as strong as a Turing machine. State a bound, as in 'flips: 1'."
rule-without-state: "In a rule 'Apa -> wq' the left side holds exactly one state and the right side ends in one. List them with 'states: p q', and name them unlike the symbols."
unknown-top: "Write 'top: left' or 'top: right'."
top-on-the-right: In this notation the top of the stack is on the right.
field-read-as-epsilon: "{text} was read as ε."
stray-sign-in-move: The '{sign}' in this move would be a stack symbol. Write one string to pop and one to push, and begin a remark with //.
move-too-long: this move is past the limit on a rule's length
not-a-terminal-to-read: "'{text:40}' is not a terminal of this exercise, which has {terminals:12}. To read nothing, write ε."
not-a-terminal: "'{text:40}' is not a terminal of this exercise, which has {terminals:12}."

# Reading a grammar
no-terminals: none
no-rule: There is no rule here. Write rules such as 'S -> aSb | ε'.
second-arrow: A second arrow makes this a derivation, not a rule. Write each rule on a line of its own, as in 'A -> aB | b'.
rule-mixed-with-words: "This line mixes words with a rule. Put the rule on a line of its own, or begin a remark with #."
read-as-arrow: "'{text}' was read as an arrow."
doubled-bar: The bars at the end of the last line and at the start of this one were read as one. Write ε for an empty alternative.
no-arrow: "There is no arrow in this line. Write a rule as 'A -> aB | b'; begin a continuation line with | and a remark with #."
no-left-side: There is no left side before this arrow. Write rules, as in 'A -> aB', not a derivation.
rule-in-heading: "There is no other rule, so this # was read as a heading's, not as a comment's."
too-many-terminals: more than {limit} terminals are declared, which is the limit
foreign-terminals-declared: The exercise does not have the terminals {names} that are declared here.
start-without-rule: The start symbol {name:40} has no rule. Is it a typo?
tuple-without-start: No name here has a rule, so the first left side, {name}, is the start.
grammar-too-large: the grammar is past the limits of {rules} rules and {symbols} symbols
name-one-start: "Name one start symbol, as in 'start: S'."
marks-not-a-number: "State the most marks in a word as a number, as in 'marks: 2'."
rest-is-remark: The rest of this line was read as a remark.
word-read-as-bar: "'{text}' was read as |."
closer-as-terminal: A last '{sign}' was read as a terminal.
closer-as-end: A last '{sign}' was read as the end of the rule. Quote it if it is a terminal.
ebnf-operator: This '{sign}' belongs to an EBNF operator, and those are not allowed. Write plain rules, such as 'A -> aA | ε' for a*.
ebnf-sign-as-terminal: This '{sign}' was read as a terminal, not as an EBNF operator. For a repetition write plain rules, such as 'A -> aA | ε'.
rule-for-epsilon: "{name} is the empty word, so it cannot have a rule. Write a nonterminal before the arrow."
rule-for-terminal: "{name} is a terminal, so it cannot have a rule. Give the nonterminal another name."
left-side-of-several: The left side {name} is not one nonterminal, so this rule is not context-free. Write one nonterminal before the arrow.
left-side-as-one-name: "{name} was read as one name, here and on the right sides. Write {symbols} with blanks for several symbols; on a left side that would not be context-free."
empty-alternative: An empty alternative was read as ε.
rule-too-long: This rule has more than {limit} symbols, which is the limit.
slash-as-bar: "{text} was read as |."
read-as-empty-word: "{text} was read as the empty word ε."
terminal-not-epsilon: "{text} was read as a terminal. Write ε for the empty word."
read-as-mark: "{text} was read as the reversal mark ®."
quote-split: "'{text:40}' was read as the terminals {terminals:80}."
digits-in-name: "{text} was read as one name. Put blanks around it if the digits are meant otherwise."
read-as-name: "{text} was read as {name}."
word-without-rule: "{name} has no rule, so it derives nothing. If it is to be the empty word, write ε."
name-without-rule: "{name} has no rule, so it derives nothing. Is it a typo?"
word-split: "{text:40} was read as {count} {count|terminal|terminals}. Quote it if it is one."
empty-set: "{sign} is the empty set, not the empty word. Write ε for the empty word, or leave the alternative out."
range: This range cannot be read. List every alternative, as in 'D -> 0 | 1 | 2'.
damaged-character: This character was damaged, probably by copying. Type it again; 'eps' will do for ε.
slash-as-terminal: "{text} was read as a terminal. Write | between alternatives."
lost-epsilon-sign: This ? may be an ε that was lost when the file was saved. Save it as UTF-8, or write 'eps'.
ebnf-sign: "'{sign}' is not a terminal of this exercise, and EBNF operators are not allowed. Write plain rules, such as 'A -> aA | ε' for a*."
unknown-word: "'{text}' is not made of this exercise's terminals, {terminals:12}. If it is to be the empty word, write ε."
comma-not-a-terminal: "'{text}' is not a terminal of this exercise, which has {terminals:12}. Write | between alternatives."
not-context-free: The left side must be exactly one nonterminal; otherwise the grammar is not context-free.

# Files from JFLAP and Automatarium, and JSON
automatarium-conventions: As in Automatarium, the stack starts empty, and a word is accepted in a final state with an empty stack.
guess-automatarium-acceptance: Automatarium's way of accepting was assumed.
with-asked-acceptance: with the way that the step asks for
hand-in-as-text: "Hand in the automaton as text, with a line 'accept: …'."
xml-entities: this XML defines entities, which JFLAP never does. Save the file from JFLAP again
bad-xml: "this is not well-formed XML: {cause}"
foreign-xml: "this is another tool's XML, not a JFLAP file: it has <{element:30}> in place of <structure>"
jflap-other-structure: "this JFLAP file holds {kind}, not a grammar, an expression, or a finite or pushdown automaton"
structure-turing-machine: a Turing machine
structure-unknown: a structure of type '{type:30}'
jflap-string-too-long: this string is past the limit on a rule's length
jflap-blank: A blank, which JFLAP counts as a symbol, was dropped.
jflap-typed-epsilon: A typed {sign}, which JFLAP counts as a symbol, was read as the empty word.
jflap-bar: JFLAP takes | for a terminal. Give each alternative a row of its own.
jflap-bar-as-terminal: JFLAP takes | for a terminal, and so it was read.
jflap-left-side: The left side of {rule:60} is not one variable, so the grammar is not context-free.
jflap-no-rules: this JFLAP grammar has no rules
jflap-no-start: this JFLAP grammar has no start variable; set one and save it again
jflap-variable-without-rule: "{name} has no rule, so it derives nothing."
guess-jflap-start: The start is {name}, the first left side, as in JFLAP, and not S.
move-start-up: Move a rule for S to the first row.
duplicate-state-id: two states have the id {id:20}
jflap-unknown-state: there is no state with the id '{id:20}'
jflap-no-initial-state: this JFLAP automaton has no initial state; mark one and save it again
jflap-acceptance-assumed: JFLAP does not store how an automaton accepts; {way} was assumed.
jflap-cannot-say: A JFLAP file cannot say so; hand in the automaton as text. {settlement}
guess-jflap-bottom: "This move pops {symbol}, which is never on the stack: JFLAP's bottom symbol is a capital {bottom}."
write-z: Write Z in place of {symbol}.
guess-initial-state: Several states are marked as initial, and {state} was taken.
mark-one-initial: Mark only {state} as initial.
json-too-deep: the JSON is nested more than {limit} deep, which is the limit
json-too-many-keys: an object has more than {limit} keys, which is the limit
json-duplicate-key: "the key \"{key:40}\" occurs twice; join its values"
bad-json: "this is not valid JSON: {cause:160}"
json-object-expected: an object with the keys {keys} is expected
json-misspelt-key: unknown key '{word:60}'; did you mean '{nearest}'?
json-unknown-key: unknown key '{word:60}'; did you mean '{nearest}'? The choices are {choices}.
json-string-expected: "{place} must be a string that is not empty"
json-symbols-expected: "{place} must be a list of symbols, such as [\"a\", \"S\"], or [] for ε"
json-each-symbol: each symbol in {place}
json-number-expected: "{place} must be a whole number"
json-unknown-symbol: "'{text:40}' is neither a nonterminal nor a terminal of this exercise, which has {terminals:12}"
json-rules-expected: "\"rules\" must be an object such as {\"S\": [[\"a\", \"S\"], []]}"
json-nonterminal: a nonterminal
json-right-side: a right side of {name:40}
json-right-sides-expected: the rules of {name:40} must be a list of right sides
json-start-without-rules: "the start {name:40} is not a key of \"rules\""
json-moves-expected: "\"moves\" must be a list"
json-member: "\"{key}\""
json-flip-with-symbols: a flip reads, pops and pushes nothing
automatarium-unknown-type: the type '{type:20}'
automatarium-other-structure: "this Automatarium project holds {kind}, not a finite or pushdown automaton"
automatarium-no-initial-state: this Automatarium project has no initial state; mark one and save it again
automatarium-unknown-state: there is no state with the id {id:20}
automatarium-other-terminals: a label with ! stands for all other terminals, and those are not known here. List them
foreign-json: this is another tool's JSON, with the keys {keys:4}. Write the rules or moves as text, or save them from JFLAP or Automatarium

# Requirements
start-on-right-side: The rule {rule} has the start symbol on its right side.
unit-rule: The rule {rule} is a unit rule.
too-long-for-cnf: The rule {rule} has more than two symbols.
terminal-not-alone: The rule {rule} has a terminal that does not stand alone.
no-leading-terminal: The rule {rule} does not begin with a terminal.
inner-terminal: The rule {rule} has a terminal after its first symbol.
inner-nonterminal: The rule {rule} has a nonterminal before its end.
later-nonterminal: "The rule {rule} has a nonterminal that is not its first symbol."
not-strictly-regular: "The rule {rule} is neither of the form A → aB nor of the form A → a."
epsilon-move: "The move {move:120} reads nothing."
several-starts: "There are several start states: {states:8}."
several-targets: "From {state:60}, the terminal {terminal} leads to several states: {states:8}."
move-is-missing: "The state {state:60} has no move for {terminal}."
minimal-needs-determinism: Only a deterministic automaton can be minimal.
state-unreachable: "No word leads to the state {state:60}."
states-equivalent: "The states {first:60} and {second:60} are equivalent: the same words are accepted from both."
states-past-the-most: "The automaton has {count} states, and may have at most {limit}."
epsilon-rule: The rule {rule} is an ε-rule, which only the start symbol may have.
epsilon-rule-forbidden: The rule {rule} is an ε-rule, and this exercise allows none.
epsilon-rule-of-used-start: The rule {rule} is allowed only if the start symbol is on no right side. Add a new start symbol.
useless-without-rule: "{name} has no rule."
non-generating: "{name} derives no word of terminals."
unreachable: "{name} cannot be reached from {start}."
late-unreachable: "{name} can be reached only through rules that derive no word."
cycle: "{name} derives itself: {derivation}."
left-recursion: "{name} is left-recursive: {derivation}."
direct-left-recursion: The rule {rule} begins with its own left side.
common-prefix: Both {first} and {second} begin with {symbol}.
ll1-conflict-at-end: Both {first} and {second} apply at the end of the input.
ll1-conflict: Both {first} and {second} apply when the next terminal is {terminal}.
two-trees: There are two derivation trees for {word}.
more-trees: There are more derivation trees than words of length {length}, so one of those words has two trees.
move-is-no-match: "{move} does not only match: a top-down automaton reads a terminal by popping that terminal, and pushes nothing."
move-is-no-shift: "{move} does not only shift: a bottom-up automaton reads a terminal by pushing that terminal, and changes nothing below it."
rival-moves: The moves {first} and {second} can apply at the same time.
no-bottom-symbol: The stack starts empty, and an ordinary automaton starts with a bottom symbol.
pop-not-single: The move {move} does not pop exactly one symbol.
read-not-single: The move {move} reads several terminals.
other-acceptance: "The automaton has 'accept: {own}', not 'accept: {wanted}'."
requirement-not-met: The requirement '{property}' is not met.
derivation: "{derivation}"

# A wrong language
perhaps-shorter: There may be a shorter such word.
grammar-wrong: Your grammar does not generate the right language.
grammar-extra-word: Your grammar generates {word}, which is not in the language.
grammar-missing-word: Your grammar does not generate {word}, which is in the language.
automaton-wrong: Your automaton does not accept the right language.
automaton-extra-word: Your automaton accepts {word}, which is not in the language.
automaton-missing-word: Your automaton does not accept {word}, which is in the language.
only-missing-words: All your words are right (proved); some are missing.
only-extra-words: No word is missing (proved); you have too many.
own-derivation: "In your grammar: {derivation}"
rule-to-blame: Changing or removing just the rule {rule} would make the language right.
likeliest-rule-to-blame: Perhaps the rule {rule} is to blame.
move-to-blame: Changing or removing just the move {move} would make the language right.
likeliest-move-to-blame: Perhaps the move {move} is to blame.
moves-fall-short: Perhaps a move from the state {state} is missing.
finals-to-blame: Other final states would make the language right.
likeliest-finals-to-blame: Perhaps the final states are not the right ones.
start-to-blame: Perhaps the start state is not the right one.
way-is-stuck: "After {run} there is no move for {terminal}."
way-ends-outside: "The word leads to no final state: {run}"
regex-wrong: Your expression does not describe the right language.
regex-extra-word: "Your expression matches {word}, which is not in the language."
regex-missing-word: "Your expression does not match {word}, which is in the language."
regex-part-to-blame: "Perhaps the slip is in the part {text:60}, or right beside it."
regex-needs-more: "Your words that begin with {word} are all longer."
regex-has-no-such-beginning: "None of your words begins with {word}."
repair-of-regex: "Repair: write {text:400}"
key-has-no-witness: The language is not the right one, but this copy of the exercise has no word that shows it. The instructor's copy will.
too-many-subsets-to-compare: "The languages agree on all words up to length {length}, and there the work budget ran out. A person must decide."
given-derivation: "In the given grammar: {derivation}"
shortfall: Your {own} perhaps stands for the given {given}, but cannot derive {word}; the given grammar does so by {rule}.
shortfall-of-namesake: Your {own} cannot derive {word}; the given one does so by {rule}.
rules-fall-short: Perhaps a rule for {name} is missing.
never-finish: "Your {names:5} can never finish: no derivation from there ends in a word of terminals."
right-with-other-top: It would have the right language with the top of the stack on the other side.
right-with-other-conventions: "It would have the right language with 'accept: {way}' and with the top of the stack on the other side."
right-with-other-acceptance: "It would have the right language with 'accept: {way}'."
accepting-run: "An accepting run: {run}"
furthest-run: "The furthest run found: {run}"
run-cannot-accept: It reads the whole word, but cannot go on to accept.
run-cannot-read: From there no run was found that reads the next {terminal}.
stuck-at-the-start: None of this grammar's words begins with {terminal}.
stuck-on-the-way: This grammar gets as far as {prefix}, but none of its words goes on with {terminal}.
stuck-at-the-end: This grammar gets through the whole word, but cannot stop there.
has-no-word: This grammar has no word at all.
among-short-words: "Among words of up to {length} terminals: {finding}"
could-follow: "What could come next: {choices:12}."
nothing-could-follow: No move was found that could read on.
next-terminals: "{word}"
next-end: the end of the word

# The classic mistakes
perhaps-this-mistake: "Perhaps this is one of the faults. {mistake}"
mistake-nullable-combination: "A combination of nullable symbols was forgotten: {rule} needs a version for every choice of nullable symbols to leave out."
mistake-unit-chain: "A chain of unit rules was not followed to its end: {from} ⇒* {to}, so {from} needs every rule of {to} that is not a unit rule."
mistake-recursion-alpha: "A rule A' → α was forgotten: the new nonterminal {name} must be able to stop after every α, by A' → α or by A' → ε."
mistake-recursion-beta: "A rule A → β was forgotten: without ε-rules, {name} needs each β both with and without {helper} after it."
mistake-recursion-tail: "A rule A → βA' or A' → αA' was forgotten: each rule of {name} is also needed with {helper} after it."
mistake-substitution: "One alternative was skipped in a substitution: where {replaced} is replaced in a rule of {name}, every right side of {replaced} must be used."
mistake-lost-epsilon: The empty word was lost. A start symbol that is on no right side may keep a rule for ε.
mistake-helper-rules: A helper rule was forgotten. Each nonterminal that stands for a terminal needs its rule, such as Xa → a.
mistake-useless-order: "The useless symbols were removed in the wrong order. Remove the non-generating ones first: only then does {name} become unreachable."
mistake-closure-forgotten: "An ε-closure was forgotten: from every state that is reached, the ε-moves lead further."
mistake-closure-finals: "The final states were not adjusted: a state becomes final if ε-moves lead from it to a final state."
mistake-subset-finals: A subset is final exactly if at least one of its members is.
mistake-refinement-stopped: The splitting of classes stopped too early. Go on until a round changes nothing.
mistake-complement-without-sink: The sink was forgotten. A word on which the automaton gets stuck is in the complement, so make it total first.
mistake-complement-of-nondeterministic: Exchanging the final states gives the complement only in a total deterministic automaton.
mistake-reversal-keeps-ends: The moves were turned round, but the start and the final states must change places too.
mistake-star-without-epsilon: The star of a language always has the empty word.
mistake-star-without-new-start: The old start state was made final, but moves lead back to it. The empty word needs a new start state.
mistake-product-finals: The final pairs are those of another operation. An intersection needs both states to be final, a union either, and a difference only the first.
mistake-product-without-sinks: The product gets stuck as soon as one automaton does. Make both total first.
mistake-concatenation-keeps-finals: The final states of the first automaton must not stay final.

# Sets and orderings
right-set: "{fault} It is {set}."
missing-nullable: The set of nullable nonterminals is missing. Add a line such as 'N_ε = {S, A}'.
wrong-set-nullable: The set of nullable nonterminals is wrong.
stranger-in-set-nullable: "The set of nullable nonterminals is wrong: {name} is not nullable."
incomplete-set-nullable: "The set of nullable nonterminals is wrong: it is incomplete."
missing-generating: The set of generating nonterminals is missing. Add a line such as 'generating = {S, A}'.
wrong-set-generating: The set of generating nonterminals is wrong.
stranger-in-set-generating: "The set of generating nonterminals is wrong: {name} is not generating."
incomplete-set-generating: "The set of generating nonterminals is wrong: it is incomplete."
missing-reachable: The set of reachable nonterminals is missing. Add a line such as 'reachable = {S, A}'.
wrong-set-reachable: The set of reachable nonterminals is wrong.
stranger-in-set-reachable: "The set of reachable nonterminals is wrong: {name} is not reachable."
incomplete-set-reachable: "The set of reachable nonterminals is wrong: it is incomplete."
missing-ordering: "The ordering is missing. Add a line such as 'ordering: S < A < B'."
ordering-repeats: The ordering names a nonterminal twice.
ordering-stranger: The ordering names {name}, which is not a nonterminal here.
ordering-incomplete: The ordering leaves out {name}, which is left-recursive.
ordering-contradicted: Under this ordering the rule {rule} would have been replaced, because {earlier} comes before {later}.
ordering-without-grammar: An ordering counts only with a grammar that was made by it.
ordering-wrong: The ordering does not fit.

# Derivations, runs, traces, tables and values
echo-first-configuration: "{configuration}"
run-wrong-start: A run on this word begins with {configuration:120}.
configuration: "{configuration:60}"
run-wrong-step: "Step {step} is wrong: no move leads from {from:80} to {to:80}."
no-move-applies: No move applies there.
moves-that-apply: The moves that apply lead to {configurations}.
echo-configuration: ⊢ {configuration:100}
run-does-not-accept: Every step is a move, but the run ends in {configuration:80}, which does not accept.
guess-last-run: The last run was taken for the answer.
keep-one-run: Keep only the run that should count.
with-top-on-the-right: with the top of the stack on the right
with-stack-first: with the stack before the input
guess-configuration-order: A configuration was taken for (state, input, stack), with the top of the stack on the left.
write-usual-order: Write the configurations in that way.
run-too-long: A run may have at most {limit} configurations.
no-finite-run: There is no run here. Write configurations such as '(p, ab) |- (q, b)'.
run-set-wrong: "The set of states after {word} is wrong or missing."
subset-start-wrong: The start must be the set of all states that can be reached without reading.
subset-row-missing: "The subset {subset:80} has no row."
subset-cell-wrong: "The move from {subset:80} on {terminal} is wrong."
subset-has-one-target: It must lead to one subset, written in braces.
subset-has-stranger: "No member of {subset:80} gets to {state} by reading {terminal}."
subset-overlooks-move: "Look at the moves of {state} on {terminal} again."
subset-is-final: "The subset {subset:80} must be final."
subset-is-not-final: "The subset {subset:80} must not be final."
subset-not-shown: "It is not shown which states of the given automaton {state:80} stands for. Name it by its subset, or add a line such as 'A = {p, q}'."
subsets-for-a-person: Without the subsets the rows cannot be checked, so a person must decide.
no-closure: "There is no closure here. Write a line such as 'E(p) = {p, q}' for each state."
guess-last-set: Of the sets in this row, the last was taken for the closure.
closure-has-stranger: "No ε-moves lead from {state} to {other:60}."
closure-incomplete: "The closure of {state} lacks a state."
closure-left-out: "The closure of {state} is not given."
closure-has-its-state: Every state is in its own closure.
closure-follows-chains: Follow all ε-moves, also several in a row.
no-class: "There is no class of states here. Write the classes as '{p, q} {r, s}'."
no-such-state: "The automaton has no state {state:60}."
guess-last-class: "{state} is in two classes of this line, and the last was taken."
no-pair: "There is no pair of states here. Write a line such as '(p, q): X' for each marked pair."
guess-pair-is-marked: The pairs in this line were taken as marked.
states-differ: "The states {first:60} and {second:60} are not equivalent."
word-between-states: "Only one of them accepts {word}."
no-configuration: There is no configuration here. Write a run such as '(p, ab, Z) |- (q, b, AZ)'.
derivation-too-long: A derivation may have at most {limit} steps.
no-derivation: There is no derivation here. Write sentential forms, as in 'S => aSb => ab', or rule numbers.
alternatives-in-form: Write one string of symbols here, without alternatives.
step-after-the-end: Step {step}, {derivation}, comes after the last nonterminal is gone.
rule-after-the-end: Step {step}, rule {number}, comes after the last nonterminal is gone.
step-not-leftmost: Step {step}, {derivation}, does not replace the leftmost nonterminal, {name}, by one of its right sides.
step-not-rightmost: Step {step}, {derivation}, does not replace the rightmost nonterminal, {name}, by one of its right sides.
no-such-rule: "Step {step}, rule {number}, does not exist: the rules are numbered from 1 to {count}."
rule-not-leftmost: Step {step}, rule {number}, is for {head}, but the leftmost nonterminal of {form} is {name}.
rule-not-rightmost: Step {step}, rule {number}, is for {head}, but the rightmost nonterminal of {form} is {name}.
rule-form-too-long: Step {step}, rule {number}, makes the form longer than the limit.
step-by-no-rule: Step {step}, {derivation}, does not replace one nonterminal by one of its right sides.
rule-fits-nowhere: Step {step} uses rule {number}, which is for {head}, but {form} has no {head}.
derivation-unfinished: The derivation stops at {form}, which still has a nonterminal.
derivation-goes-astray: After step {step} the form {form} can no longer become {word}.
derivations-of-two-words: The derivations lead to different words, {first} and {second}.
derivations-alike: The two derivations are the same.
guess-last-derivation: The last derivation was taken for the answer.
keep-one-derivation: Keep only the derivation that should count.
guess-last-pair: The last pair of derivations was taken for the answer.
keep-one-pair: Keep only the pair of derivations that should count.
second-derivation-missing: Give two leftmost derivations, each beginning on a new line, or two trees; there is 1 derivation.
no-tree: There is no tree here. Write one in brackets, as in 'S(a S(ε) b)', or with each node on a line, indented below its parent.
tree-is-a-picture: It is unclear which symbols the lines of this drawing join. Put each child right below its line, or write the tree in brackets, as in 'S(a S(ε) b)'.
tree-too-large: A tree may have at most {limit} nodes.
bracket-without-label: These children have no symbol above them. Write a node as 'S(a b)' or as '[S a b]', and keep to one way.
bracket-never-closed: A bracket of this tree is never closed, so its shape is unclear.
bracket-too-many: The tree has ended before this, so one of its closing brackets is too many.
bracket-may-be-terminal: It is unclear which brackets are terminals. Put those in quotes, as in '(', or use the other kind of brackets for the tree.
indent-unclear: It is unclear which node this is a child of. Give each node a line of its own, and indent the children of a node alike.
tree-wrong-root: The root is {name}, but a derivation tree has the start symbol {start} there.
terminal-with-children: The terminal {name} has children, but only a nonterminal can.
tree-unfinished: This {name} has no children. Below a nonterminal stands one of its right sides, or ε.
node-by-no-rule: The children of this {name} need the rule {rule}, which the grammar does not have.
rules-of-the-node: "The grammar has {rules:6}."
tree-of-another-word: The leaves spell {own}, and not {word}.
trees-of-two-words: The trees are of different words, {first} and {second}.
trees-alike: The two trees are the same.
pair-of-another-word: This shows two trees for {own}, but the task asks for those of {word}.
second-tree-missing: Give two trees of one word; there is 1.
guess-last-tree: The last tree was taken for the answer.
keep-one-tree: Keep only the tree that should count.
guess-last-trees: The last two trees were taken for the answer.
keep-two-trees: Keep only the two trees that should count.
verdict-contradicts-itself: This says both yes and no. Keep only the verdict that should count.
no-membership: "There is no verdict on any of the words. Write a line for each, as in 'ab: yes' and 'ba: no'."
word-not-asked: This is not one of the task's words, and one of those has no verdict. Copy the word again.
verdict-twice: This gives {word} a second verdict, which is not the first. Keep only the one that should count.
others-are-no-members: The words that are not listed were taken not to be in the language.
echo-member: "{word}: yes"
echo-no-member: "{word}: no"
word-is-a-member: "The language does contain {word}."
word-is-no-member: "The language does not contain {word}."
word-without-verdict: You do not say whether {word} is in the language.
guess-verdicts-left-out: The words without a verdict were taken to be unanswered.
with-the-rest-opposite: with the opposite verdict for those words
give-each-verdict: Give a verdict for each word.
derivation-begins: "A derivation of it begins with {derivation}."
verdict-is-in-last-cell: It is in the language exactly if {start} is in {cell}.
echo: "{text}"
value-wrong: The value is wrong from its terminal number {place} on.
value-too-short: The value is too short.
right-value: The value is {word}.
guess-last-value: The last value was taken for the answer.
keep-one-value: Keep only the value that should count.
table-row-too-long: This line is too long for a row of the table.
no-cell: There is no cell here. Write cells such as 'V[1,2] = {A, B}'.
no-triangle: These rows do not form a triangle with {count} {count|cell|cells} at its base. Name the cells, as in 'V[1,2] = {A, B}'.
layout-by-first-position: Row i and column j were read as the cell V[i,j].
layout-by-last-position: Row j and column i were read as the cell V[i,j].
layout-shortest-first: A row was read as the cells that begin at one position, the shortest first.
layout-by-other-numbers: The cells are numbered in another way than V[first position, last position], and were renamed so.
cell-outside: Name a cell V[i,j] by its first and last position, with 1 ≤ i ≤ j ≤ {length}.
cell-without-set: A cell holds a set of nonterminals, as in 'V[1,2] = {A, B}'.
cell-twice: "{cell} is given twice, with different sets."
cell-has-stranger: "The first wrong cell is {cell}: {name} does not derive {word}."
cell-incomplete: "The first wrong cell is {cell}: a nonterminal that derives {word} is missing."
other-cell-has-stranger: "{cell} is wrong too: {name} does not derive {word}."
other-cell-incomplete: "{cell} is wrong too: a nonterminal that derives {word} is missing."
another-slip: Here is another slip. This step is wrong, or one before it is left out.
more-faults: "Further faults that are not listed: {count}."
no-operation: There is no operation here. Write shift, flip, reduce with a rule or its number, or accept.
row-without-operation: This row has no operation. Write shift, flip, reduce with a rule or its number, or accept.
reduce-without-rule: Say by which rule, as in 'reduce A -> ab' or 'reduce 3'.
trace-too-long: A trace may have at most {limit} operations.
echo-reduction: reduce {rule}
row-shows-other-state: Row {row} does not show what the rows before it leave, which is the stack {stack:80} and the input {input:80}.
row-with-foreign-rule: Row {row} reduces by a rule that the grammar does not have.
trace-does-not-accept: The trace ends with the stack {stack:80} and the input {input:80}. To accept, the start symbol must be alone and the input read.
row-impossible: Row {row}, {operation}, is not possible with the stack {stack:80} and the input {input:80}.
guess-last-trace: The last trace was taken for the answer.
keep-one-trace: Keep only the trace that should count.
guess-known-actions: Only some words of the actions were understood.
without-the-actions: from the stack and the input alone
use-known-actions: Name the actions as the sheet does.

# FIRST and FOLLOW, LL(1) tables, and the predictive parser
no-lookahead-set: There is no FIRST or FOLLOW set here. Write each as in 'FIRST(A) = {a, ε}' and 'FOLLOW(A) = {b, $}'.
set-not-written-out: The members of {set} cannot be read. List them, as in '{a, b}'.
row-of-sets-unclear: This row has more entries than the heading has columns. Put each set in braces.
guess-name-of-set: "{name} was taken for {set}."
epsilon-for-the-end: ε was taken for the end of the input.
epsilon-from-nullable: ε was added to the FIRST sets of the nonterminals that you call nullable.
set-left-out: "{set} is missing."
set-lacks-a-member: "{set} lacks a member."
rule-adds-a-member: Look at the rule {rule}.
end-follows-the-start: The end of the input follows the start symbol.
stranger-in-first: "{member} is not in {set}, since no word that {name} derives begins with it."
stranger-in-follow: "{member} is not in {set}, since no sentential form has that terminal right after {name}."
epsilon-in-first: ε is not in {set}, since {name} does not derive the empty word.
epsilon-in-follow: ε is in no FOLLOW set, so it is not in {set}.
end-in-first: The end of the input is in no FIRST set, so it is not in {set}.
end-in-follow: "{member} is not in {set}, since no sentential form ends with {name}."
no-table-cell: There is no cell of a table here. Write each as in 'M[A, a] = A -> aB', or make a grid with the terminals above it.
cell-without-rule: This cell names no rule. Write its rules or their numbers, or leave it empty.
column-unclear: It is unclear under which terminal this entry stands. Put a - in each empty cell, or a | between the cells.
row-too-wide: This row has more cells than the {count} that the heading names. Put a comma between two rules of one cell.
cell-lacks-a-rule: "{cell} lacks a rule."
cell-by-first: A right side of {name} has {next} in its FIRST set.
cell-by-follow: A right side of {name} derives ε, and {next} is in FOLLOW({name}).
cell-has-foreign-rule: "{cell} has {rule}, which is not a rule of the grammar."
cell-has-rule-of-another-row: "{cell} has {rule}, but this row is for the rules of {name}."
column-for-epsilon: "{cell} has {rule}, but the table has no column for ε. A rule that derives ε stands under the members of FOLLOW({name})."
cell-has-rule-outside-first: "{rule} does not belong in {cell}, since {next} is not in the FIRST set of its right side."
cell-has-rule-outside-follow: "{rule} does not belong in {cell}, since {next} is neither in the FIRST set of its right side nor in FOLLOW({name})."
no-predictive-row: There is no row of a trace here. Write the stack, the input and the action, as in 'S $   a b $   S -> a S b'.
row-unclear: This row cannot be read. Write the stack, the input and the action, as in 'S $   a b $   S -> a S b'.
row-shows-other-configuration: In row {row} the parser has the stack {stack:80} and the input {input:80}, and the row shows something else.
row-has-other-action: Row {row} is not what the parser does with the stack {stack:80} and the input {input:80}.
trace-stops-early: The trace stops before the parser does, which still has the stack {stack:80} and the input {input:80}.
row-after-the-end: Row {row} comes after the parser has accepted.
terminal-on-top: A terminal on top of the stack is matched with the input.
nonterminal-on-top: A nonterminal on top of the stack is replaced by the rule in {cell}.

# Yes or no
verdict-yes: "yes"
verdict-no: "no"
no-verdict: There is no verdict here. Begin your answer with a line 'yes' or 'no'.
verdict-should-be-yes: The answer is yes.
verdict-should-be-no: The answer is no.
echo-no-verdict: no answer
no-statement-judged: "No answer to a statement was found. Write a line such as '1: true' for each."
statement-judged-twice: This calls statement {number} both true and false. Keep only the answer that should count.
statement-not-judged: Statement {number} has no answer.
statement-is-true: Statement {number} is true.
statement-is-false: Statement {number} is false.
share-of-verdicts: "{right} right and {wrong} wrong; a wrong answer loses what a right one earns"
no-option: No choice was found. Write one letter from A to {last}.
several-options: This names more than one option. Keep only the one that should count.
no-option-chosen: No option was chosen.
option-is-wrong: "{text} is not the right option."
right-option: The right one is {text}.
share-of-wrong-option: a wrong choice costs so much that guessing earns nothing
how-to-decide-unambiguous: Look for two rules of one nonterminal that can derive the same word, and for a rule that can share out a word in two ways.
how-to-decide-ll1: Compare the lookaheads of the rules of each nonterminal. A right side that can vanish also has those of FOLLOW.
how-to-decide-deterministic: Compare the moves for each state and top of the stack. A move that reads nothing competes with all the others there.
how-to-decide-empty: Work out round by round which nonterminals derive a word of terminals.
how-to-decide-finite: Remove the useless symbols first. Then look for a nonterminal that derives itself with something more than ε beside it.
how-to-decide-equivalent: Run both side by side, and look for a pair of states of which only one is final.
word-is-in-both: "Both languages have {word}."
word-is-in-neither: "Neither language has {word}."
evidence-missing: "A no needs its evidence: {evidence}."
yes-cancelled: This yes is right, but your wrong yes in {steps} cancels it.
evidence-too-long: the evidence takes too much work to check
argument-in-words: Your argument could not be checked in full, so a person will read it.
cell-has-no-conflict: "{cell} has no conflict."
rule-not-in-cell: "{rule} is not in {cell}."
rule-in-no-conflict: "{rule} has no part in a conflict."
move-not-in-automaton: The automaton has no move {move}.
echo-left-recursive: "{name} is left-recursive"
not-left-recursive: "{name} is not left-recursive."
echo-rules: "{rules:6}"
rules-do-not-clash: "{rules} share no cell of the table."
moves-are-no-rivals: No two moves compete at {configurations}.
form-not-derived: "{from} does not derive {to}."
nothing-is-pumped: This must lead from a nonterminal back to itself, with something more than ε beside it, and be part of the derivation of some word.

# Marks
echo-top-on-the-left: // the top of the stack is on the left
doubt-scores-more: "{guess} Read {other}, the answer would score more, so a person must decide."
doubt-scores-less: "{guess} Read {other}, the answer would score less, so a person must decide."
doubts-not-weighed: This answer can be read in other ways, and grading them all would be too much work, so a person must look at it.
doubt-unread: "{guess} That may have cost points, so a person must decide."
guess-text-is-a-step: "'{text:40}' was taken for a step, though it may be a remark."
guess-text-is-a-remark: "'{text:40}' was not understood, and was taken for a remark."
guess-some-text-is-a-remark: A word or a sign was not understood, and was taken for a remark.
guess-lines-are-remarks: "{lines|Line|Lines} {lines:6} could not be read as a part of the answer."
picture-not-read: There is a picture here, and only text is read.
guess-last-attempt: The last attempt was taken for the answer.
keep-one-attempt: Keep only the attempt that should count.
own-rule-numbers: A rule's number was taken from this list, not from the sheet.
if-you-meant-that: "If that is what you meant: {settlement}"
withheld-for-review: The points wait for a person's decision.
budget-ran-out: The languages agree on all words up to length {length}, but the work budget ran out below the {needed} that this exercise asks for. This is neither a pass nor a fail; a person must look at it.
untested-rules: "The languages agree on all words up to length {length}, but {count} {count|rule|rules} could not be tested: their words are too long. This is neither a pass nor a fail; a person must look at it."
share-searched: searched up to length {length}
follow-through: This has the language of your earlier step, slip included. The slip is charged only there.
share-follows: follows from your earlier step
share-near-miss: a near miss
share-wider-miss: a wider miss
share-of-cells: "{right} of {count} cells"
share-of-nodes: "{right} of {count} inner nodes"
share-of-words: "{right} of {count} words; those in the language and the others carry half each, and a wrong verdict loses what a right one earns"
share-with-verdict: "{share}, and the verdict"
share-without-verdict: "{share}, but not the verdict"
the-table: the table
share-of-sets: "{right} of {count} sets"
table-follows-own-sets: Some cells follow from a slip in your FIRST and FOLLOW sets. The slip is charged only there.
trace-follows-own-table: This trace follows a slip in your LL(1) table. The slip is charged only there.
own-table-stops-early: The trace follows your own table, which stops the parser early. A person will decide what it is worth.
share-by-thought: "{share}; entries that can be guessed count for little"
share-in-other-order: the nonterminals are replaced from the other side
share-of-members: "{right} of {count} members, and {wrong} too many"
it-generates: "{name} generates {range}."
no-nonterminals-named: No set of nonterminals was found. Write it as {S, A}.
not-a-middle-nonterminal: "{name} does not generate the middle mark."
middle-nonterminal-missing: A nonterminal that generates the middle mark is missing.
middle-is-inherited: Each one on the way from the start symbol down to that mark generates it.
substituted-rule-kept: The lemma replaces {rule}, so that rule must go.
rule-not-by-lemma: "{rule} is no rule of the given grammar, and does not come from this substitution."
substitution-left-out: The rule that comes from substituting {rule} is missing.
substitution-gives: It is {rule}.
other-rules-stay: "The lemma leaves all other rules as they are, but these are missing: {rules:6}."
share-of-new-rules: "{right} of {count} new rules; further faults: {wrong}"
share-of-place: the verdict and the right configuration
share-with-two-typos: one slip in each of the two
share-of-evidence: the verdict and the right nonterminal
share-of-steps: "{right} of {count} steps"
share-of-classes: "there are {count} classes; splits or mergers needed: {wrong}"
share-without-subsets: the right language, without the subsets
share-of-one-mistake: one mistake, made throughout
hidden-by-padding: "{names:3} {names|derives|derive} only ε, which changes nothing. Without that: {fault}"
marks-differ: In one derivation {name} generates {one}, and elsewhere {other}.
marks-not-known: A word can have more than {limit} marks, so the nonterminals cannot each know theirs.
range-of-no-mark: no mark
range-of-one-mark: mark {first} of {count}
range-of-marks: marks {first} to {last} of {count}
withheld-for-wider-miss: A wider miss earns half of what a near miss does.
withheld-for-little-work: More than half of the work that this step asks for is left, so these are halved.
withheld-for-all-or-nothing: This exercise gives no points for a step that is only partly right.
too-many-flips: This exercise allows at most {count} {count|flip|flips}.
no-flips-allowed: This exercise allows no flips.
marks-bounded: Only the words with at most {count} {count|mark|marks} ® count, as the exercise says.
withheld-for-language: The form counts only when the language is right or nearly right.
withheld-for-no-work: The work that this step asks for is not done, so keeping the language earns nothing.
own-answer-missing: This step is done in your answer to {step}, and none could be read there.
own-answer-lacks-the-word: Your answer to {step} does not have {word} in its language, so this step cannot be solved in it.
own-answer-does-not-suit: This step cannot be checked in your answer to {step}, so a person will read it.
own-answer-is-far-off: Your answer to {step} is far from right, so a person will decide what this step earns.
own-answer-is-held: A person will read your answer to {step}, and this step with it.
no-answer: There is no answer for {step}.
answer-wrong: This answer is wrong.
pasted: This is the final grammar, not the result of this step.
withheld-for-pasting: This exercise gives no points for the final grammar under an earlier heading.

# Hand-ins
not-a-regular-file: this is a link or a device, not a file
closed-folder: the folder with this answer may not be read
damaged-entry: this entry of the archive cannot be unpacked, since it is damaged or packed in an unusual way
locked-entry: this entry of the archive is locked with a password
grading-failed: "Grading this answer failed: {cause}"
no-hand-in: No answer was handed in.
solves-another-variant: This answer solves another student's variant.
unclear-hand-in: It is unclear which file is this student's answer.
only-a-draft: This answer is a draft that was never submitted, so the instructor will decide whether it counts.
answer-not-sent: The course has a score, but not the whole answer that earned it. Hand in the file that the page saves.
written-for-another-variant: This answer was written for another student's variant, so a person must look at it.
several-files: It is unclear which of {files:4} is the answer; the first was graded. Hand in just one file, named answer.txt.
damaged-archive: this Word file or zip archive is damaged. Save it again, or hand in a plain text file
damaged-document: this document is damaged or locked with a password. Save it again, or use a plain text file
empty-archive: this zip archive holds no file that could be an answer
document-too-large: this document has more than {limit} MiB of text and formatting, or more than {parts} parts, which is the limit
too-much-handed-in: this file was not read, since a hand-in is limited to {count} files of {limit} MiB together, {most} of them answers, in zips {number} deep
pdf-too-long: this PDF has more than {limit} pages, which is the limit
pdf-without-text: no text could be taken from this PDF. It may be a scan, locked or damaged
read-from-pdf: This was read from a PDF, where signs and subscripts can get lost, so a person must look at it.
pictures-not-read: This document has pictures or embedded objects, which were not read, so a person must look at it.
trial-off-the-roster: This is a trial and not a grade. You are not on the roster, so the variant that fits your answer best was used. If you are a student, tell the course staff.
override: The instructor set this mark.
override-with-comment: The instructor set this mark. {comment}
rubric-starts-from: "Starting from {points} {points|point|points}:"
rubric-adds: "+{points}: {text}"
rubric-takes: "{points}: {text}"
awaits-marking: The instructor marks this step.
awaits-marking-without-text: The instructor marks this step. No text was found under its heading.
graded-after-hand-in: This step is graded only after you have handed it in.
reading-chosen: The instructor chose how this step is read.
reading-chosen-with-comment: The instructor chose how this step is read. {comment}
mended-copy: The instructor mended a copy of your answer, and that copy was graded.
mended-copy-is-older: A new version of this answer came after the instructor had mended a copy, so a person must look at it.
decision-is-older: The answer or the exercise changed after the instructor had decided on it, so a person must look at it.
comment: "{step}: {points}."
comment-with-finding: "{step}: {points}. {finding:200}"

# What points are given for: the language, a property, a set or a task
part-language: language
part-reduced: no useless symbols
part-no-epsilon: no ε-rules
part-no-unit: no unit rules
part-no-cycles: no cycles
part-proper: proper
part-no-left-recursion: no left recursion
part-no-direct-left-recursion: no direct left recursion
part-cnf: Chomsky normal form
part-gnf: Greibach normal form
part-weak-gnf: weak Greibach normal form
part-right-linear: right-linear
part-left-factored: left-factored
part-ll1: LL(1)
part-unambiguous: unambiguous
part-deterministic: deterministic
part-ordinary: not extended
part-top-down: top-down
part-bottom-up: bottom-up
part-final-state: final state
part-empty-stack: empty stack
part-both: final state and empty stack
part-nullable: nullable
part-generating: generating
part-reachable: reachable
part-ordering: ordering
part-grammar: grammar
part-automaton: automaton
part-leftmost-derivation: leftmost derivation
part-rightmost-derivation: rightmost derivation
part-derivation: derivation
part-tree: tree
part-ambiguity: ambiguity
part-membership: membership
part-cyk: CYK table
part-first-follow: FIRST and FOLLOW
part-ll1-table: LL(1) table
part-predictive-parse: predictive parse
part-decide: decision
part-run: run
part-substitution: substitution
part-middle-reversal: middle reversal
part-true-false: true or false
part-multiple-choice: multiple choice
part-manual: marked by hand
part-reversal-normal-form: normal form for reversals
part-shift-reduce: shift-reduce parse
part-evaluate: value
part-left-linear: left-linear
part-strictly-regular: strictly regular
part-no-epsilon-moves: no ε-moves
part-total: total
part-minimal: minimal
part-max-states: number of states
part-finite-automaton: finite automaton
part-regex: regular expression
part-subset-construction: subset construction
part-epsilon-closures: ε-closures
part-state-classes: classes of states
part-pair-table: table of pairs

# The frame of a report
outcome-missing: missing
outcome-unreadable: unreadable
outcome-review: needs a person
outcome-right: right
outcome-partly-right: partly right
outcome-wrong: wrong
score-so-far: "{points} so far; a person must look at this answer"
outcome-to-be-marked: to be marked
score-before-marking: "{points} so far; the rest is yet to be marked"
score-from-sum: "{points}, rounded from {sum}"
score-from-negative: "{points}, since a total is never below 0"
summary: "{label}: {score}"
language-proved: The language is proved right.
language-bounded: The language is right on every word up to length {length} and on the longer words tried; this is not a proof.
share: "{name} {earned} of {most}"
share-in-percent: "{name} {percent}%"
share-with-weight: "{name} {percent}% at weight {weight}"
share-with-remark: "{share} ({remark})"
shares: "Points: {shares}."
shares-in-percent: "Earned of each share: {shares}."
repair-of-automaton: "Repair: {changes}."
remove-move: remove {move}
add-move: add {move}
remove-finals: let {states} not be final
add-finals: make {states} final
change-acceptance: "write 'accept: {way}'"
repair-by-replacing: "Repair: remove {removed}; add {added}."
repair-by-removing: "Repair: remove {removed}."
repair-by-adding: "Repair: add {added}."
other-reading: Read {other:200}, for {points}
and-more-of-this-kind: and {count} more of this kind
score: "{score} of {most} {most|point|points}"
severity-note: note
severity-advice: advice
severity-error: error
read-as: Read as
picture-of-tree: Derivation tree
picture-of-automaton: State diagram
note-on-line: "Note on line {line}: {note}"
note: "Note: {note}"
link-to-line: line {line}
pale-lines: The pale lines were passed over.
your-answer: Your answer

# ==== The workbench
# What cannot be done
exercise-as-grammar: this is an exercise, where a grammar or an automaton is expected
several-sections: this file holds several sections, so it is unclear which is meant. Keep one
unbounded-marks: "a word of this grammar can hold any number of marks ®. Such grammars are as strong as Turing machines, so nothing about them can be decided: state a bound with a line such as 'marks: 2'"
too-many-marks: a word can hold {count} marks ®; the limit is {limit}
marks-need-flips: a grammar with marks needs an automaton that flips; use --to flip-pda
marks-need-flips--page: a grammar with marks needs an automaton that flips; choose “Automaton with flips”
no-way-to-property: there is no general way to make it '{property}', and it is not so already
no-way-to-property--page: this lacks the property “{property}”, and there is no general way to bring it about
derivation-too-long-to-write: the derivation is too long to write out
run-too-long-to-write: the run is too long to write out
trace-too-long-to-write: the trace is too long to write out
tree-too-large-to-write: the tree is too large to write out
result-too-large: the result would be past the limits on a grammar's size ({limit} rules)
result-has-too-many-moves: the automaton would have too many moves
too-many-nullable-symbols: a rule has too many nullable symbols to write out all of its versions
unit-chains-too-long: the chains of unit rules are too long to write out
too-many-triples: there are too many triples
normal-form-too-large: the normal form would be too large

# Notes on a conversion
used-left-corner: the textbook route would make too many rules, so the polynomial left-corner transform was used
language-is-empty: the language is empty
useless-rules-count: the rules of {names} count too, although no word uses them; to leave them out, put 'reduced' first
useless-rules-count--page: the rules of {names} count too, although no word uses them; to leave them out, convert to “No useless symbols” first
generates-one-mark: "{name} generates mark {number} of {count}"
generates-marks: "{name} generates marks {first} to {last} of {count}"
middle-mark: "The middle mark is generated by: {names}"
no-middle-mark: "The middle mark is generated by: nothing"

# A proof that two grammars have one language
proof-agree-on-epsilon: The grammars agree on the empty word.
proof-frame: The grammars agree on the empty word, and each of their other words is {before} x {after}. What follows is about x. Those grammars too agree on the empty word.
proof-prepared: For the other words, each is first freed of ε-rules, unit rules, useless symbols and some nonterminals with a single rule.
proof-first: "The first:"
proof-second: "The second:"
proof-by-prefixes: After any prefix of a word, what is left to derive is one of the pairs below.
proof-by-suffixes: After any suffix of a word, what is left to derive is one of the pairs below.
proof-from-both-ends: Letters are taken off a word at the end that each pair below names, beginning with the start symbols.
proof-pairs: In each pair both sets hold ε or neither does, and each terminal leads to a pair of the list again. So the grammars agree on every word.
proof-large-sets: A large set is given by rules, and holds the forms that (0) leads to.
proof-left: "left:"
proof-right: "right:"
proof-by-induction: "⟨X⟩ is a word of X. All claims are shown together, by induction on the height of that word's tree: in each case below, every ⟨Y⟩ has a lower tree, so the claims already hold for it. Lemmas are shown likewise, beforehand. A bare ⊆ applies a rule backwards."
proof-inclusion: "Every word of {first} is a word of {second}:"
proof-lemma: lemma {number}
proof-claim: claim {number}
proof-case: "if {rule}:"
proof-by-cases: by cases
proof-split-by-parity: "With its nonterminals split by the parity of a word's length, the grammar is:"
proof-split-by-blocks: "With its nonterminals split by the order of a word's blocks of letters, the grammar is:"
proof-weight: "{terminal} weigh {weight}"
proof-weights: "Let {weights}. By induction on trees, the weights of the words stay in these ranges:"
proof-range: "{name}: {least} to {most}"
proof-range-with-gap: "{name}: {least} to {most}, but not {gap}"
proof-less: less than
proof-exactly: exactly
proof-more: more than
proof-or: or
proof-by-subsets: Both are regular. In each pair of sets of states that a word leads to, both have a final state or neither has.
proof-all-such-words: "So each word weighs {signs} {weight}. This grammar has all such words but ε:"
