format: 1
generator: 2
title: Which words are in the language?
salt: membership
generate: {terminals: [a, b], nonterminals: 3}
steps:
  - {id: T1, task: membership, points: 3}
