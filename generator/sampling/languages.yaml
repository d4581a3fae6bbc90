# Languages for "write a grammar" exercises. {a}, {b} and {c} become different letters; {u}, {v} and {w} become
# different words of one to three letters. A description must hold whatever words fill its slots.
# Changing this file changes the generator's output, so it needs a new generator version.
matched:
  tags: [easy]
  words: "all words ({u})ⁿ ({v})ⁿ with n ≥ 0"
  grammar: S -> {u} S {v} | ε
centred:
  tags: [easy]
  words: "all words ({u})ⁿ {w} ({v})ⁿ with n ≥ 0"
  grammar: S -> {u} S {v} | {w}
at-least-as-many:
  tags: [easy]
  words: "all words ({u})ᵐ ({v})ⁿ with m ≥ n ≥ 0"
  grammar: |
    S -> {u} S | A
    A -> {u} A {v} | ε
fewer:
  tags: [easy]
  words: "all words ({u})ᵐ {w} ({v})ⁿ with 0 ≤ m < n"
  grammar: |
    S -> A {v} | S {v}
    A -> {u} A {v} | {w}
free-middle:
  tags: [easy]
  words: "all words ({u})ⁿ ({w})ᵐ ({v})ⁿ with n ≥ 0 and m ≥ 1"
  grammar: |
    S -> {u} S {v} | A
    A -> {w} A | {w}
marked-palindromes:
  tags: [easy]
  words: "all words {u} x {c} xᴿ {v}, where x is any word over {a} and {b}, and xᴿ is x reversed"
  grammar: |
    S -> {u} A {v}
    A -> {a} A {a} | {b} A {b} | {c}
framed-palindromes:
  tags: [easy]
  words: "all words {u} x {v}, where x is a palindrome over {a} and {b}, perhaps the empty one"
  grammar: |
    S -> {u} A {v}
    A -> {a} A {a} | {b} A {b} | {a} | {b} | ε
two-pairs:
  tags: [medium]
  words: "all words ({u})ⁿ {c} {a}ⁿ ({v})ᵐ {c} {b}ᵐ with n ≥ 0 and m ≥ 0"
  grammar: |
    S -> A B
    A -> {u} A {a} | {c}
    B -> {v} B {b} | {c}
nested-pairs:
  tags: [medium]
  words: "all words ({u})ⁿ {a}ᵐ {b}ᵐ ({v})ⁿ with n ≥ 0 and m ≥ 1"
  grammar: |
    S -> {u} S {v} | {a} A
    A -> {a} A {b} | {b}
sum:
  tags: [medium]
  words: "all words ({u})ⁿ ({v})ᵐ ({w})ᵏ with k = n + m, where n ≥ 0 and m ≥ 0"
  grammar: |
    S -> {u} S {w} | A
    A -> {v} A {w} | ε
sum-in-the-middle:
  tags: [medium]
  words: "all words ({u})ⁿ ({v})ᵏ ({w})ᵐ with k = n + m, where n ≥ 0 and m ≥ 0"
  grammar: |
    S -> A B
    A -> {u} A {v} | ε
    B -> {v} B {w} | ε
between:
  tags: [medium]
  words: "all words ({u})ⁿ ({v})ᵐ with n ≤ m ≤ 2n"
  grammar: |
    S -> {u} S {v} | A
    A -> {u} A {v} {v} | ε
balanced:
  tags: [medium]
  words: "all words {u} x {v}, where x is a balanced word of brackets, perhaps empty, in which {a} opens and {b} closes"
  grammar: |
    S -> {u} A {v}
    A -> {a} A {b} A | ε
odd-with-centre:
  tags: [medium]
  words: "all words {u} x {v} y, where x and y are words over {a} and {b} of the same length"
  grammar: |
    S -> {u} A
    A -> B A B | {v}
    B -> {a} | {b}
unequal:
  tags: [hard]
  words: "all words ({u})ⁿ {w} ({v})ᵐ with n ≠ m, where n ≥ 0 and m ≥ 0"
  grammar: |
    S -> A | B
    A -> {u} A | {u} C
    B -> B {v} | C {v}
    C -> {u} C {v} | {w}
equal-counts:
  tags: [hard]
  words: "all words {u} x {v}, where x is a word over {a} and {b} with equally many of each"
  grammar: |
    S -> {u} X {v}
    X -> {a} B X | {b} A X | ε
    A -> {a} | {b} A A
    B -> {b} | {a} B B
more-of-one:
  tags: [hard]
  words: "all words {u} x {v}, where x is a word over {a} and {b} with more {a} than {b}"
  grammar: |
    S -> {u} M {v}
    M -> E {a} E | E {a} M
    E -> {a} E {b} E | {b} E {a} E | ε
either-pair:
  tags: [hard]
  words: "all words ({u})ⁱ ({v})ʲ ({w})ᵏ with i = j or j = k, where all three may be 0"
  grammar: |
    S -> A C | D B
    A -> {u} A {v} | ε
    B -> {v} B {w} | ε
    C -> {w} C | ε
    D -> {u} D | ε
not-palindromes:
  tags: [hard]
  words: "all words {u} x {v}, where x is a word over {a} and {b} that is not a palindrome"
  grammar: |
    S -> {u} A {v}
    A -> {a} A {a} | {b} A {b} | {a} B {b} | {b} B {a}
    B -> {a} B | {b} B | ε
prefix-expressions:
  tags: [hard]
  words: "all expressions in prefix notation, followed by {v}, where {u} is the only operand, {a} takes two arguments and {b} takes three"
  grammar: |
    S -> E {v}
    E -> {a} E E | {b} E E E | {u}
copy:
  tags: [reversal]
  words: "all words {u} x {v} x, where x is any word over {a} and {b}"
  grammar: |
    S -> {u} A
    A -> {a} A {a} | {b} A {b} | {v} ®
copy-swapped:
  tags: [reversal]
  words: "all words {u} x {v} y, where x is any word over {a} and {b}, and y is x with {a} and {b} exchanged"
  grammar: |
    S -> {u} A
    A -> {a} A {b} | {b} A {a} | {v} ®
crossed:
  tags: [reversal]
  words: "all words ({u})ⁿ ({v})ᵐ {a}ⁿ {b}ᵐ with n ≥ 0 and m ≥ 0"
  grammar: |
    S -> {u} S {a} | A
    A -> {v} A {b} | ®
