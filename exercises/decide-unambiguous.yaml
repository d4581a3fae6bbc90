format: 1
generator: 2
title: Is the grammar unambiguous?
salt: decide-unambiguous
generate: {terminals: [a, b, c], nonterminals: 3}
steps:
  - {id: Q1, task: decide, property: unambiguous, points: 2}
