format: 1
generator: 2
title: A derivation and its tree
salt: tree
generate: {terminals: [a, b, c], nonterminals: 3}
steps:
  - {id: D1, task: derivation, points: 1}
  - {id: T1, task: tree, points: 2}
