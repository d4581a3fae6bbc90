format: 1
generator: 2
title: Leftmost and rightmost derivations
salt: derivations
generate: {terminals: [a, b], nonterminals: 3}
steps:
  - {id: D1, task: leftmost-derivation, points: 1}
  - {id: D2, task: rightmost-derivation, points: 1}
