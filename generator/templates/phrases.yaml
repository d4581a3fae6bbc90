# Every sentence on sheets and in worked solutions. To translate them, keep the keys and the {slots}.
# Text between backticks is set as code. A copy needs only the phrases that it changes.
and: and
nothing: nothing new
point: "{number} point"
points: "{number} points"
label-name: Name
label-id: ID
label-group: Group
label-tasks: Tasks
label-conventions: Conventions
label-answer: How to write your answer
label-solution: Solution
label-result: The result

given-grammar: "Consider the grammar G = ({nonterminals}, {terminals}, P, {start}), where P has these rules:"
given-automaton: "Consider this pushdown automaton M, which reads the terminals {terminals}:"
given-language: "Over the terminals {terminals}, let L consist of {language}."
the-language: L
language-of-grammar: the language of G
language-of-automaton: the language of M

task-grammar: "Give a grammar for {language}."
task-grammar-with: "Give a grammar that {properties}. It must generate {language}."
task-automaton: "Give a pushdown automaton for {language}."
task-automaton-with: "Give a pushdown automaton that {properties}. It must accept {language}."
task-leftmost-derivation: "Give a leftmost derivation of {word}."
task-rightmost-derivation: "Give a rightmost derivation of {word}."
task-ambiguity: "Show that G is ambiguous: give two different leftmost derivations of one word."
task-cyk: "Fill in the CYK table for {word}."
task-run: "Give an accepting run of M on {word}."
task-shift-reduce: "Give an accepting trace of the shift-reduce parser on {word}."
task-shift-reduce-flip: "Give an accepting trace of the shift-reduce-flip parser on {word}."
task-evaluate: "Evaluate ρ({word})."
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
property-gnf: is in Greibach normal form
property-weak-gnf: is in weak Greibach normal form
property-right-linear: is right-linear
property-ll1: is LL(1)
property-unambiguous: is unambiguous
property-deterministic: is deterministic
property-ordinary: is not extended
property-final-state: accepts by final state
property-empty-stack: accepts by empty stack
property-both: accepts by final state and empty stack together

convention-epsilon-kept: If the empty word ε is in the language, it must stay. For that the start symbol may have an ε-rule, provided that it is on no right side.
convention-epsilon-kept-freely: If the empty word ε is in the language, it must stay. For that the start symbol may have an ε-rule.
convention-epsilon-dropped: The empty word ε may be lost, and a grammar without ε-rules has none at all.
convention-start-never-on-right: In a normal form, the start symbol is on no right side.
convention-reduced: A symbol is useless if it occurs in no derivation of a word from the start symbol.
convention-no-unit: A unit rule has a single nonterminal as its right side.
convention-proper: A proper grammar has no useless symbols, no ε-rules and no cycles A ⇒ … ⇒ A.
convention-no-left-recursion: Left recursion is any derivation A ⇒ … ⇒ Aβ, in one step or in several.
convention-cnf: In Chomsky normal form a right side is one terminal or two nonterminals.
convention-gnf: In Greibach normal form a right side is one terminal followed only by nonterminals.
convention-weak-gnf: In weak Greibach normal form a right side is a terminal followed by any symbols.
convention-deterministic: An automaton is deterministic if no two moves can apply to one configuration.
convention-ordinary: An automaton that is not extended starts with a bottom symbol, and each move pops exactly one symbol and reads at most one.
convention-stack: The top of the stack is written on the left. A run must read the whole word.
convention-marks: A grammar with the mark ® generates the values of its words, where ρ(u®v) = u ρ(vᴿ) if u has no mark. A word may have up to {marks} of these marks, and a run as many flips.
convention-no-pasting: Each step must show its own result. The final grammar under every heading earns only the last step's points.

write-sections: Hand in a plain text file. Put a line such as {heading} above each step.
write-grammar: Write rules as `S -> aSb | ε`, a line for each left side; `eps` will do for ε. The first left side is the start symbol. Nonterminals begin with a capital, as in `A`, `A'` or `X1`.
write-automaton: "Write the lines `start: p`, `stack: Z`, `final: f` and `accept: final-state` (or `empty-stack`, or `both`), then moves such as `d(p, a, Z) = (q, AZ)`; `eps` will do for ε."
write-flips-in-automaton: "Write a flip as `Delta(p) = {q}`, and their greatest number as `flips: 1`."
write-derivation: Write a derivation as sentential forms, `S => aSb => ab`, or as the numbers of its rules, `1 2`.
write-ambiguity: Write each derivation on a line of its own, as sentential forms, `S => aSb => ab`, or as the numbers of its rules, `1 2`.
write-cyk: Write each cell as `V[2,4] = {A, B}`. It holds the nonterminals that derive the terminals at positions 2 to 4. An empty cell is `{}`.
write-run: Write configurations as (state, unread input, stack), as in `(p, ab, Z) |- (q, b, AZ)`.
write-shift-reduce: "Write one operation a line: `shift`, `reduce A -> ab` (or `reduce 3`) and `accept`. You may put the stack and the input before it."
write-flips-in-shift-reduce: The operation `flip` pushes ® and turns the stack over.
write-evaluate: Write the resulting word.
write-nullable: Write the nullable nonterminals as `N_eps = {S, A}`.
write-generating: Write the generating nonterminals as `generating = {S, A}`.
write-reachable: Write the reachable nonterminals as `reachable = {S, A}`.
write-ordering: "Write an ordering as `ordering: S < A < B`."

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
title-left-corner: The left-corner transform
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
solve-run: "Each row shows a configuration and the move that leads on from it:"
solve-shift-reduce: "The parser builds a rightmost derivation backwards. It shifts until the right side of the next rule is on top, and reduces. Each row shows the stack, with its top on the right, before the operation:"
solve-shift-reduce-flip: "The parser builds the word with its marks from both ends, on the two sides of the divider ‖. A flip pushes ® and turns the stack over. The rules that generate the middle mark are reduced last, across the divider. Each row shows the stack before the operation:"
solve-evaluate: "What stands before the first mark is kept, and what follows it is reversed and evaluated in turn:"
column-form: Sentential form
column-rule: By rule
column-length: Length
column-configuration: Configuration
column-move: Move
column-stack: Stack
column-input: Input
column-operation: Operation
