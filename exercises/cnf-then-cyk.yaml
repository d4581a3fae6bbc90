format: 1
generator: 2
title: Chomsky normal form, then CYK
salt: cnf-then-cyk
generate: {terminals: [a, b], nonterminals: 2, difficulty: easy}
steps:
  - {id: G1, require: [cnf], points: 2}
  - {id: T1, task: cyk, of: G1, verdict: true, points: 2}
