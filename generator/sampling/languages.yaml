# Languages for "write a grammar" and "write an automaton" exercises; docs/exams.md explains the keys and the slots.
# A text must hold whatever words fill its slots. Stored specs draw from this file, so the entries of a tag, their order
# and their grammars and words must stay as they are. A new entry gets a new tag.
matched:
  tags: [easy]
  words: "all words ({u})ⁿ ({v})ⁿ with n ≥ 0"
  set: '$\{{u}^n {v}^n \mid n \ge 0\}$'
  grammar: S -> {u} S {v} | ε
  automaton: |
    start: s
    stack: Z
    final: s, f
    d(s, {u}, Z) = (p, AZ)
    d(p, {u}, A) = (p, AA)
    d(p, {v}, A) = (q, ε)
    d(q, {v}, A) = (q, ε)
    d(q, ε, Z) = (f, ε)
  meanings:
    S: 'puts one block on each side, so both are repeated equally often'
    s: 'has read nothing, and accepts the empty word'
    p: 'reads the blocks ${u}$ and pushes an A for each'
    q: 'pops an A for each block ${v}$'
    f: 'is reached when no A is left'
centred:
  tags: [easy]
  words: "all words ({u})ⁿ {w} ({v})ⁿ with n ≥ 0"
  set: '$\{{u}^n {w} {v}^n \mid n \ge 0\}$'
  grammar: S -> {u} S {v} | {w}
  automaton: |
    start: p
    stack: Z
    final: f
    d(p, {u}, X) = (p, AX) for X in {Z, A}
    d(p, {w}, X) = (q, X) for X in {Z, A}
    d(q, {v}, A) = (q, ε)
    d(q, ε, Z) = (f, ε)
  meanings:
    S: 'puts one block on each side, and in the end ${w}$ between them'
    p: 'reads the blocks ${u}$ and pushes an A for each'
    q: 'has read ${w}$, and pops an A for each block ${v}$'
    f: 'is reached when no A is left'
at-least-as-many:
  tags: [easy]
  words: "all words ({u})ᵐ ({v})ⁿ with m ≥ n ≥ 0"
  set: '$\{{u}^m {v}^n \mid m \ge n \ge 0\}$'
  grammar: |
    S -> {u} S | A
    A -> {u} A {v} | ε
  automaton: |
    start: p
    stack: Z
    final: p, q
    d(p, {u}, X) = (p, AX) for X in {Z, A}
    d(p, {v}, A) = (q, ε)
    d(q, {v}, A) = (q, ε)
  meanings:
    S: 'makes the $m - n$ blocks ${u}$ that have no partner'
    A: 'derives ${u}^n {v}^n$ with $n \ge 0$'
    p: 'reads the blocks ${u}$ and pushes an A for each'
    q: 'pops an A for each block ${v}$, and is stuck if there is none'
fewer:
  tags: [easy, inequalities]
  words: "all words ({u})ᵐ {w} ({v})ⁿ with 0 ≤ m < n"
  set: '$\{{u}^m {w} {v}^n \mid 0 \le m < n\}$'
  grammar: |
    S -> A {v} | S {v}
    A -> {u} A {v} | {w}
  automaton: |
    start: p
    stack: Z
    final: f
    d(p, {u}, X) = (p, AX) for X in {Z, A}
    d(p, {w}, X) = (q, X) for X in {Z, A}
    d(q, {v}, A) = (q, ε)
    d(q, {v}, Z) = (f, Z)
    d(f, {v}, Z) = (f, Z)
  meanings:
    S: 'makes the $n - m$ blocks ${v}$ that have no partner, at least one'
    A: 'derives ${u}^m {w} {v}^m$ with $m \ge 0$'
    p: 'reads the blocks ${u}$ and pushes an A for each'
    q: 'has read ${w}$, and pops an A for each block ${v}$'
    f: 'has read a block ${v}$ more than there were A, and reads any others'
free-middle:
  tags: [easy]
  words: "all words ({u})ⁿ ({w})ᵐ ({v})ⁿ with n ≥ 0 and m ≥ 1"
  set: '$\{{u}^n {w}^m {v}^n \mid n \ge 0, m \ge 1\}$'
  grammar: |
    S -> {u} S {v} | A
    A -> {w} A | {w}
  automaton: |
    start: p
    stack: Z
    final: t, f
    d(p, {u}, X) = (p, AX) for X in {Z, A}
    d(p, {w}, Z) = (t, Z)
    d(t, {w}, Z) = (t, Z)
    d(p, {w}, A) = (r, A)
    d(r, {w}, A) = (r, A)
    d(r, {v}, A) = (q, ε)
    d(q, {v}, A) = (q, ε)
    d(q, ε, Z) = (f, ε)
  meanings:
    S: 'puts one outer block on each side'
    A: 'derives ${w}^m$ with $m \ge 1$'
    p: 'reads the blocks ${u}$ and pushes an A for each'
    t: 'reads the blocks ${w}$ where $n = 0$'
    r: 'reads the blocks ${w}$ and leaves the stack alone'
    q: 'pops an A for each block ${v}$'
    f: 'is reached when no A is left'
marked-palindromes:
  tags: [easy]
  words: "all words {u} x {c} xᴿ {v}, where x is any word over {a} and {b}, and xᴿ is x reversed"
  set: '$\{{u}\cdot x\cdot{c}\cdot x^R\cdot{v} \mid x \in \{{a}, {b}\}^*\}$, where $x^R$ is $x$ reversed'
  grammar: |
    S -> {u} A {v}
    A -> {a} A {a} | {b} A {b} | {c}
  automaton: |
    start: s
    stack: Z
    final: f
    d(s, {u}, Z) = (p, Z)
    d(p, {a}, X) = (p, AX) for X in {Z, A, B}
    d(p, {b}, X) = (p, BX) for X in {Z, A, B}
    d(p, {c}, X) = (q, X) for X in {Z, A, B}
    d(q, {a}, A) = (q, ε)
    d(q, {b}, B) = (q, ε)
    d(q, {v}, Z) = (f, ε)
  meanings:
    S: 'makes the frame'
    A: 'derives $x\cdot{c}\cdot x^R$ from the outside in'
    s: 'reads the opening ${u}$'
    p: 'pushes $x$, with A for ${a}$ and B for ${b}$'
    q: 'has read the ${c}$, and compares the input with the stack, which gives $x$ back reversed'
    f: 'has read the closing ${v}$'
framed-palindromes:
  tags: [easy]
  words: "all words {u} x {v}, where x is a palindrome over {a} and {b}, perhaps the empty one"
  set: '$\{{u}\cdot x\cdot{v} \mid x \in \{{a}, {b}\}^*, x = x^R\}$, where $x^R$ is $x$ reversed'
  grammar: |
    S -> {u} A {v}
    A -> {a} A {a} | {b} A {b} | {a} | {b} | ε
  automaton: |
    start: s
    stack: Z
    final: f
    d(s, {u}, Z) = (p, Z)
    d(p, {a}, X) = (p, AX) for X in {Z, A, B}
    d(p, {b}, X) = (p, BX) for X in {Z, A, B}
    d(p, ε, X) = (q, X) for X in {Z, A, B}
    d(p, {a}, X) = (q, X) for X in {Z, A, B}
    d(p, {b}, X) = (q, X) for X in {Z, A, B}
    d(q, {a}, A) = (q, ε)
    d(q, {b}, B) = (q, ε)
    d(q, {v}, Z) = (f, ε)
  meanings:
    S: 'makes the frame'
    A: 'derives the palindromes from the outside in'
    s: 'reads the opening ${u}$'
    p: 'pushes the first half, with A for ${a}$ and B for ${b}$, and guesses the middle, which may be a letter'
    q: 'compares the second half with the stack'
    f: 'has read the closing ${v}$'
two-pairs:
  tags: [medium]
  words: "all words ({u})ⁿ {c} {a}ⁿ ({v})ᵐ {c} {b}ᵐ with n ≥ 0 and m ≥ 0"
  set: '$\{{u}^n {c} {a}^n {v}^m {c} {b}^m \mid n, m \ge 0\}$'
  grammar: |
    S -> A B
    A -> {u} A {a} | {c}
    B -> {v} B {b} | {c}
  automaton: |
    start: p
    stack: Z
    final: f
    d(p, {u}, X) = (p, AX) for X in {Z, A}
    d(p, {c}, X) = (q, X) for X in {Z, A}
    d(q, {a}, A) = (q, ε)
    d(q, ε, Z) = (r, Z)
    d(r, {v}, X) = (r, BX) for X in {Z, B}
    d(r, {c}, X) = (t, X) for X in {Z, B}
    d(t, {b}, B) = (t, ε)
    d(t, ε, Z) = (f, ε)
  meanings:
    S: 'puts the two independent parts side by side'
    A: 'derives ${u}^n {c} {a}^n$ with $n \ge 0$'
    B: 'derives ${v}^m {c} {b}^m$ with $m \ge 0$'
    p: 'reads the blocks ${u}$ and pushes an A for each'
    q: 'pops an A for each ${a}$'
    r: 'begins anew, and pushes a B for each block ${v}$'
    t: 'pops a B for each ${b}$'
    f: 'is reached when no B is left'
nested-pairs:
  tags: [medium]
  words: "all words ({u})ⁿ {a}ᵐ {b}ᵐ ({v})ⁿ with n ≥ 0 and m ≥ 1"
  set: '$\{{u}^n {a}^m {b}^m {v}^n \mid n \ge 0, m \ge 1\}$'
  grammar: |
    S -> {u} S {v} | {a} A
    A -> {a} A {b} | {b}
  automaton: |
    start: p
    stack: Z
    final: f
    d(p, {u}, X) = (p, AX) for X in {Z, A}
    d(p, {a}, X) = (r, BX) for X in {Z, A}
    d(r, {a}, B) = (r, BB)
    d(r, {b}, B) = (q, ε)
    d(q, {b}, B) = (q, ε)
    d(q, {v}, A) = (q, ε)
    d(q, ε, Z) = (f, ε)
  meanings:
    S: 'makes the outer pairs, and then the first ${a}$'
    A: 'derives ${a}^k {b}^{k+1}$ with $k \ge 0$'
    p: 'reads the blocks ${u}$ and pushes an A for each'
    r: 'pushes a B for each ${a}$'
    q: 'pops a B for each ${b}$, and then an A for each block ${v}$'
    f: 'is reached when only the bottom is left'
sum:
  tags: [medium, sums]
  words: "all words ({u})ⁿ ({v})ᵐ ({w})ᵏ with k = n + m, where n ≥ 0 and m ≥ 0"
  set: '$\{{u}^n {v}^m {w}^{n+m} \mid n, m \ge 0\}$'
  grammar: |
    S -> {u} S {w} | A
    A -> {v} A {w} | ε
  automaton: |
    start: s
    stack: Z
    final: s, f
    d(s, {u}, Z) = (p, AZ)
    d(s, {v}, Z) = (r, AZ)
    d(p, {u}, A) = (p, AA)
    d(p, {v}, A) = (r, AA)
    d(p, {w}, A) = (q, ε)
    d(r, {v}, A) = (r, AA)
    d(r, {w}, A) = (q, ε)
    d(q, {w}, A) = (q, ε)
    d(q, ε, Z) = (f, ε)
  meanings:
    S: 'pairs each block ${u}$ with one of the last $n$ blocks ${w}$'
    A: 'derives ${v}^m {w}^m$ with $m \ge 0$'
    s: 'has read nothing, and accepts the empty word'
    p: 'reads the blocks ${u}$ and pushes an A for each'
    r: 'pushes a further A for each block ${v}$'
    q: 'pops an A for each block ${w}$'
    f: 'is reached when no A is left'
sum-in-the-middle:
  tags: [medium, sums]
  words: "all words ({u})ⁿ ({v})ᵏ ({w})ᵐ with k = n + m, where n ≥ 0 and m ≥ 0"
  set: '$\{{u}^n {v}^{n+m} {w}^m \mid n, m \ge 0\}$'
  grammar: |
    S -> A B
    A -> {u} A {v} | ε
    B -> {v} B {w} | ε
  automaton: |
    start: s
    stack: Z
    final: s, t, f
    d(s, {u}, Z) = (p, AZ)
    d(s, {v}, Z) = (r, BZ)
    d(p, {u}, A) = (p, AA)
    d(p, {v}, A) = (q, ε)
    d(q, {v}, A) = (q, ε)
    d(q, ε, Z) = (t, Z)
    d(t, {v}, Z) = (r, BZ)
    d(r, {v}, B) = (r, BB)
    d(r, {w}, B) = (k, ε)
    d(k, {w}, B) = (k, ε)
    d(k, ε, Z) = (f, ε)
  meanings:
    S: 'cuts the word after the first $n$ blocks ${v}$'
    A: 'derives ${u}^n {v}^n$ with $n \ge 0$'
    B: 'derives ${v}^m {w}^m$ with $m \ge 0$'
    s: 'has read nothing, and accepts the empty word'
    p: 'reads the blocks ${u}$ and pushes an A for each'
    q: 'pops an A for each block ${v}$'
    t: 'has matched all blocks ${u}$, and accepts where $m = 0$'
    r: 'pushes a B for each further block ${v}$'
    k: 'pops a B for each block ${w}$'
    f: 'is reached when no B is left'
between:
  tags: [medium]
  words: "all words ({u})ⁿ ({v})ᵐ with n ≤ m ≤ 2n"
  set: '$\{{u}^n {v}^m \mid 0 \le n \le m \le 2n\}$'
  grammar: |
    S -> {u} S {v} | A
    A -> {u} A {v} {v} | ε
  automaton: |
    start: p
    stack: Z
    final: f
    d(p, {u}, X) = (p, AX) for X in {Z, A}
    d(p, {u}, X) = (p, AAX) for X in {Z, A}
    d(p, ε, X) = (q, X) for X in {Z, A}
    d(q, {v}, A) = (q, ε)
    d(q, ε, Z) = (f, ε)
  why-unambiguous: 'A word tells $n$ and $m$. Its derivation must use the recursive rule of $A$ exactly $m - n$ times, and that of $S$ exactly $2n - m$ times. The rule of $S$ cannot come after that of $A$, so there is only one derivation.'
  meanings:
    S: 'gives a block ${u}$ one partner'
    A: 'gives each further block ${u}$ two'
    p: 'pushes one A or two for each block ${u}$, as it guesses'
    q: 'pops an A for each block ${v}$'
    f: 'is reached when no A is left'
balanced:
  tags: [medium]
  words: "all words {u} x {v}, where x is a balanced word of brackets, perhaps empty, in which {a} opens and {b} closes"
  set: '$\{{u}\cdot x\cdot{v} \mid x \in D\}$, where $D$ holds the balanced words of brackets, with ${a}$ as the opening and ${b}$ as the closing one, and ε is in $D$'
  grammar: |
    S -> {u} A {v}
    A -> {a} A {b} A | ε
  automaton: |
    start: s
    stack: Z
    final: f
    d(s, {u}, Z) = (p, Z)
    d(p, {a}, X) = (p, AX) for X in {Z, A}
    d(p, {b}, A) = (p, ε)
    d(p, {v}, Z) = (f, ε)
  meanings:
    S: 'makes the frame'
    A: 'derives $D$: the first bracket, what it encloses, its partner, and the rest'
    s: 'reads the opening ${u}$'
    p: 'has an A on the stack for each open bracket'
    f: 'has read the closing ${v}$'
odd-with-centre:
  tags: [medium]
  words: "all words {u} x {v} y, where x and y are words over {a} and {b} of the same length"
  set: '$\{{u}\cdot x\cdot{v}\cdot y \mid x, y \in \{{a}, {b}\}^*, |x| = |y|\}$'
  grammar: |
    S -> {u} A
    A -> B A B | {v}
    B -> {a} | {b}
  automaton: |
    start: s
    stack: Z
    final: f
    d(s, {u}, Z) = (p, Z)
    d(p, {a}, X) = (p, AX) for X in {Z, A}
    d(p, {b}, X) = (p, AX) for X in {Z, A}
    d(p, {v}, X) = (q, X) for X in {Z, A}
    d(q, {a}, A) = (q, ε)
    d(q, {b}, A) = (q, ε)
    d(q, ε, Z) = (f, ε)
  meanings:
    S: 'makes the opening'
    A: 'puts one letter on each side, and in the end ${v}$ between them'
    B: 'is any one letter'
    s: 'reads the opening ${u}$'
    p: 'pushes an A for each letter of $x$, and guesses where ${v}$ begins'
    q: 'pops an A for each letter of $y$'
    f: 'is reached when no A is left'
unequal:
  tags: [hard]
  words: "all words ({u})ⁿ {w} ({v})ᵐ with n ≠ m, where n ≥ 0 and m ≥ 0"
  set: '$\{{u}^n {w} {v}^m \mid n, m \ge 0, n \ne m\}$'
  grammar: |
    S -> A | B
    A -> {u} A | {u} C
    B -> B {v} | C {v}
    C -> {u} C {v} | {w}
  automaton: |
    start: p
    stack: Z
    final: g, f
    d(p, {u}, X) = (p, AX) for X in {Z, A}
    d(p, {w}, X) = (q, X) for X in {Z, A}
    d(q, {v}, A) = (q, ε)
    d(q, ε, A) = (g, A)
    d(q, {v}, Z) = (f, Z)
    d(f, {v}, Z) = (f, Z)
  meanings:
    S: 'chooses between $n > m$ and $n < m$'
    A: 'adds at least one block on the left'
    B: 'adds at least one block on the right'
    C: 'derives ${u}^k {w} {v}^k$ with $k \ge 0$'
    g: 'guesses that the word ends while an A is left'
    p: 'reads the blocks ${u}$ and pushes an A for each'
    q: 'has read ${w}$, and pops an A for each block ${v}$'
    f: 'has read a block ${v}$ more than there were A, and reads any others'
equal-counts:
  tags: [hard]
  words: "all words {u} x {v}, where x is a word over {a} and {b} with equally many of each"
  set: '$\{{u}\cdot x\cdot{v} \mid x \in \{{a}, {b}\}^*, \#_{a}(x) = \#_{b}(x)\}$, where $\#_{a}(x)$ counts the letters ${a}$ in $x$'
  grammar: |
    S -> {u} X {v}
    X -> {a} B X | {b} A X | ε
    A -> {a} | {b} A A
    B -> {b} | {a} B B
  automaton: |
    start: s
    stack: Z
    final: f
    d(s, {u}, Z) = (p, Z)
    d(p, {a}, X) = (p, AX) for X in {Z, A}
    d(p, {b}, X) = (p, BX) for X in {Z, B}
    d(p, {a}, B) = (p, ε)
    d(p, {b}, A) = (p, ε)
    d(p, {v}, Z) = (f, ε)
  meanings:
    S: 'makes the frame'
    X: 'derives the words with equally many of each letter'
    A: 'derives the words that have one ${a}$ more, and no shorter beginning that has'
    B: 'does the same for ${b}$'
    s: 'reads the opening ${u}$'
    p: 'keeps the surplus on the stack: an A for each ${a}$ or a B for each ${b}$ that is not yet matched'
    f: 'has read the closing ${v}$, with no surplus'
more-of-one:
  tags: [hard]
  words: "all words {u} x {v}, where x is a word over {a} and {b} with more {a} than {b}"
  set: '$\{{u}\cdot x\cdot{v} \mid x \in \{{a}, {b}\}^*, \#_{a}(x) > \#_{b}(x)\}$, where $\#_{a}(x)$ counts the letters ${a}$ in $x$'
  grammar: |
    S -> {u} M {v}
    M -> E {a} E | E {a} M
    E -> {a} E {b} E | {b} E {a} E | ε
  automaton: |
    start: s
    stack: Z
    final: f
    d(s, {u}, Z) = (p, Z)
    d(p, {a}, X) = (p, AX) for X in {Z, A}
    d(p, {b}, X) = (p, BX) for X in {Z, B}
    d(p, {a}, B) = (p, ε)
    d(p, {b}, A) = (p, ε)
    d(p, {v}, A) = (f, A)
  meanings:
    S: 'makes the frame'
    M: 'puts the surplus letters ${a}$ between balanced parts'
    E: 'derives the words with equally many of each letter'
    s: 'reads the opening ${u}$'
    p: 'keeps the surplus on the stack: an A for each ${a}$ or a B for each ${b}$ that is not yet matched'
    f: 'has read the closing ${v}$, with a surplus of ${a}$'
either-pair:
  tags: [hard]
  words: "all words ({u})ⁱ ({v})ʲ ({w})ᵏ with i = j or j = k, where all three may be 0"
  set: '$\{{u}^i {v}^j {w}^k \mid i, j, k \ge 0 \wedge (i = j \vee j = k)\}$'
  grammar: |
    S -> A C | D B
    A -> {u} A {v} | ε
    B -> {v} B {w} | ε
    C -> {w} C | ε
    D -> {u} D | ε
  automaton: |
    start: s
    stack: Z
    final: g, f
    d(s, ε, Z) = (p, Z)
    d(s, ε, Z) = (t, Z)
    d(p, {u}, X) = (p, AX) for X in {Z, A}
    d(p, ε, X) = (q, X) for X in {Z, A}
    d(q, {v}, A) = (q, ε)
    d(q, ε, Z) = (g, Z)
    d(g, {w}, Z) = (g, Z)
    d(t, {u}, Z) = (t, Z)
    d(t, ε, Z) = (r, Z)
    d(r, {v}, X) = (r, BX) for X in {Z, B}
    d(r, ε, X) = (k, X) for X in {Z, B}
    d(k, {w}, B) = (k, ε)
    d(k, ε, Z) = (f, ε)
  meanings:
    S: 'chooses which equation holds'
    A: 'derives ${u}^i {v}^i$ with $i \ge 0$'
    B: 'derives ${v}^j {w}^j$ with $j \ge 0$'
    C: 'derives any number of blocks ${w}$'
    D: 'derives any number of blocks ${u}$'
    s: 'guesses which equation holds'
    p: 'for $i = j$, reads the blocks ${u}$ and pushes an A for each'
    q: 'pops an A for each block ${v}$'
    g: 'reads any number of blocks ${w}$'
    t: 'for $j = k$, reads any number of blocks ${u}$'
    r: 'pushes a B for each block ${v}$'
    k: 'pops a B for each block ${w}$'
    f: 'is reached when no B is left'
not-palindromes:
  tags: [hard]
  words: "all words {u} x {v}, where x is a word over {a} and {b} that is not a palindrome"
  set: '$\{{u}\cdot x\cdot{v} \mid x \in \{{a}, {b}\}^*, x \ne x^R\}$, where $x^R$ is $x$ reversed'
  grammar: |
    S -> {u} A {v}
    A -> {a} A {a} | {b} A {b} | {a} B {b} | {b} B {a}
    B -> {a} B | {b} B | ε
  automaton: |
    start: s
    stack: Z
    final: f
    d(s, {u}, Z) = (p, Z)
    d(p, {a}, X) = (p, AX) for X in {Z, A}
    d(p, {b}, X) = (p, AX) for X in {Z, A}
    d(p, {a}, X) = (r, X) for X in {Z, A}
    d(p, {b}, X) = (t, X) for X in {Z, A}
    d(r, {a}, X) = (r, X) for X in {Z, A}
    d(r, {b}, X) = (r, X) for X in {Z, A}
    d(t, {a}, X) = (t, X) for X in {Z, A}
    d(t, {b}, X) = (t, X) for X in {Z, A}
    d(r, {b}, X) = (q, X) for X in {Z, A}
    d(t, {a}, X) = (q, X) for X in {Z, A}
    d(q, {a}, A) = (q, ε)
    d(q, {b}, A) = (q, ε)
    d(q, {v}, Z) = (f, ε)
  meanings:
    S: 'makes the frame'
    A: 'puts equal letters on both sides, up to the first pair that differs'
    B: 'derives any word'
    s: 'reads the opening ${u}$'
    p: 'counts letters, and guesses one that differs from its mirror image'
    r: 'remembers that it was ${a}$, and guesses the mirror image'
    t: 'remembers that it was ${b}$, and does the same'
    q: 'checks that as many letters follow as were counted'
    f: 'has read the closing ${v}$'
prefix-expressions:
  tags: [hard]
  words: "all expressions in prefix notation, followed by {v}, where {u} is the only operand, {a} takes two arguments and {b} takes three"
  set: '$\{x\cdot{v} \mid x \in E\}$, where $E$ holds the expressions, and an expression is ${u}$, or ${a}$ followed by two expressions, or ${b}$ followed by three'
  grammar: |
    S -> E {v}
    E -> {a} E E | {b} E E E | {u}
  automaton: |
    start: s
    stack: Z
    final: f
    d(s, ε, Z) = (p, AZ)
    d(p, {a}, A) = (p, AA)
    d(p, {b}, A) = (p, AAA)
    d(p, {u}, A) = (p, ε)
    d(p, {v}, Z) = (f, ε)
  meanings:
    S: 'adds the closing word'
    E: 'derives the expressions'
    s: 'asks for one expression'
    p: 'has an A on the stack for each expression that is still to come'
    f: 'has read the closing ${v}$'
copy:
  tags: [reversal, copies]
  words: "all words {u} x {v} x, where x is any word over {a} and {b}"
  set: '$\{{u}\cdot x\cdot{v}\cdot x \mid x \in \{{a}, {b}\}^*\}$'
  grammar: |
    S -> {u} A
    A -> {a} A {a} | {b} A {b} | {v} ®
  meanings:
    S: 'makes the opening'
    A: 'derives $x$, then ${v}$ and the mark, and then $x$ reversed, which the mark turns back'
copy-swapped:
  tags: [reversal, copies]
  words: "all words {u} x {v} y, where x is any word over {a} and {b}, and y is x with {a} and {b} exchanged"
  set: '$\{{u}\cdot x\cdot{v}\cdot h(x) \mid x \in \{{a}, {b}\}^*\}$, where $h$ exchanges ${a}$ and ${b}$'
  grammar: |
    S -> {u} A
    A -> {a} A {b} | {b} A {a} | {v} ®
  meanings:
    S: 'makes the opening'
    A: 'derives $x$, then ${v}$ and the mark, and then $h(x)$ reversed, which the mark turns back'
crossed:
  tags: [reversal]
  words: "all words ({u})ⁿ ({v})ᵐ {a}ⁿ {b}ᵐ with n ≥ 0 and m ≥ 0"
  set: '$\{{u}^n {v}^m {a}^n {b}^m \mid n, m \ge 0\}$'
  grammar: |
    S -> {u} S {a} | A
    A -> {v} A {b} | ®
  meanings:
    S: 'pairs each block ${u}$ with an ${a}$ at the far end'
    A: 'pairs each block ${v}$ with a ${b}$, so the pairs are nested until the mark reverses what follows it'
sum-in-front:
  tags: [sums]
  set: '$\{{u}^{n+m} {v}^m {w}^n \mid n, m \ge 0\}$'
  grammar: |
    S -> {u} S {w} | A
    A -> {u} A {v} | ε
  automaton: |
    start: s
    stack: Z
    final: s, f
    d(s, {u}, Z) = (p, AZ)
    d(p, {u}, A) = (p, AA)
    d(p, {v}, A) = (q, ε)
    d(p, {w}, A) = (r, ε)
    d(q, {v}, A) = (q, ε)
    d(q, {w}, A) = (r, ε)
    d(q, ε, Z) = (f, ε)
    d(r, {w}, A) = (r, ε)
    d(r, ε, Z) = (f, ε)
  meanings:
    S: 'pairs each of the first $n$ blocks ${u}$ with a block ${w}$'
    A: 'derives ${u}^m {v}^m$ with $m \ge 0$'
    s: 'has read nothing, and accepts the empty word'
    p: 'reads the blocks ${u}$ and pushes an A for each'
    q: 'pops an A for each block ${v}$'
    r: 'pops an A for each block ${w}$'
    f: 'is reached when no A is left'
more:
  tags: [inequalities]
  set: '$\{{u}^m {w} {v}^n \mid m > n \ge 0\}$'
  grammar: |
    S -> {u} S | {u} A
    A -> {u} A {v} | {w}
  automaton: |
    start: s
    stack: Z
    final: q
    d(s, {u}, Z) = (p, Z)
    d(p, {u}, X) = (p, AX) for X in {Z, A}
    d(p, {w}, X) = (q, X) for X in {Z, A}
    d(q, {v}, A) = (q, ε)
  meanings:
    S: 'makes the $m - n$ blocks ${u}$ that have no partner, at least one'
    A: 'derives ${u}^n {w} {v}^n$ with $n \ge 0$'
    s: 'reads the first block ${u}$, which must stay without a partner'
    p: 'pushes an A for each further one'
    q: 'has read ${w}$, and pops an A for each block ${v}$; it is stuck if there is none'
fewer-in-front:
  tags: [surplus]
  set: '$\{{u}^m {w} {v}^n \mid 0 \le m < n\}$'
  grammar: |
    S -> A {v} B
    A -> {u} A {v} | {w}
    B -> {v} B | ε
  automaton: |
    start: p
    stack: Z
    final: f
    d(p, {u}, X) = (p, AX) for X in {Z, A}
    d(p, {w}, X) = (q, X) for X in {Z, A}
    d(q, {v}, A) = (q, ε)
    d(q, {v}, Z) = (f, Z)
    d(f, {v}, Z) = (f, Z)
  meanings:
    S: 'puts at least one more block ${v}$ behind the matched part'
    A: 'derives ${u}^m {w} {v}^m$ with $m \ge 0$'
    B: 'derives the further blocks ${v}$; they come last, since only there the parser can tell them from the others'
    p: 'reads the blocks ${u}$ and pushes an A for each'
    q: 'has read ${w}$, and pops an A for each block ${v}$'
    f: 'has read a block ${v}$ more than there were A, and reads any others'
at-most-half:
  tags: [surplus]
  set: '$\{{u}^m {w} {v}^n \mid 0 \le 2m \le n\}$'
  grammar: |
    S -> A B
    A -> {u} A {v} {v} | {w}
    B -> {v} B | ε
  automaton: |
    start: p
    stack: Z
    final: f
    d(p, {u}, X) = (p, AAX) for X in {Z, A}
    d(p, {w}, X) = (q, X) for X in {Z, A}
    d(q, {v}, A) = (q, ε)
    d(q, ε, Z) = (f, Z)
    d(f, {v}, Z) = (f, Z)
  meanings:
    S: 'puts the surplus behind the matched part'
    A: 'derives ${u}^m {w} {v}^{2m}$ with $m \ge 0$'
    B: 'derives the further blocks ${v}$; they come last, since only there the parser can tell them from the others'
    p: 'pushes two A for each block ${u}$'
    q: 'has read ${w}$, and pops an A for each block ${v}$'
    f: 'reads any further blocks ${v}$'
between-behind:
  tags: [ranges]
  set: '$\{{u}^n {w} {v}^m \mid 0 \le n \le m \le 2n\}$'
  grammar: |
    S -> {u} S {v} | A
    A -> {u} A {v} {v} | {w}
  automaton: |
    start: p
    stack: Z
    final: f
    d(p, {u}, X) = (p, AX) for X in {Z, A}
    d(p, {u}, X) = (p, AAX) for X in {Z, A}
    d(p, {w}, X) = (q, X) for X in {Z, A}
    d(q, {v}, A) = (q, ε)
    d(q, ε, Z) = (f, ε)
  why-unambiguous: 'A word tells $n$ and $m$. Its derivation must use the recursive rule of $A$ exactly $m - n$ times, and that of $S$ exactly $2n - m$ times. The rule of $S$ cannot come after that of $A$, so there is only one derivation.'
  meanings:
    S: 'gives a block ${u}$ one partner'
    A: 'gives each further block ${u}$ two'
    p: 'pushes one A or two for each block ${u}$, as it guesses'
    q: 'has read ${w}$, and pops an A for each block ${v}$'
    f: 'is reached when no A is left'
between-in-front:
  tags: [ranges]
  set: '$\{{u}^m {w} {v}^n \mid 0 \le n \le m \le 2n\}$'
  grammar: |
    S -> {u} S {v} | A
    A -> {u} {u} A {v} | {w}
  automaton: |
    start: p
    stack: Z
    final: f
    d(p, {u}, X) = (p, AX) for X in {Z, A}
    d(p, {w}, X) = (q, X) for X in {Z, A}
    d(q, {v}, A) = (q, ε)
    d(q, {v}, A) = (r, ε)
    d(r, ε, A) = (q, ε)
    d(q, ε, Z) = (f, ε)
  why-unambiguous: 'A word tells $n$ and $m$. Its derivation must use the recursive rule of $A$ exactly $m - n$ times, and that of $S$ exactly $2n - m$ times. The rule of $S$ cannot come after that of $A$, so there is only one derivation.'
  meanings:
    S: 'gives a block ${v}$ one partner'
    A: 'gives each further block ${v}$ two'
    p: 'reads the blocks ${u}$ and pushes an A for each'
    q: 'has read ${w}$, and pops one A for each block ${v}$, or guesses that it should be two'
    r: 'pops the second A'
    f: 'is reached when no A is left'
