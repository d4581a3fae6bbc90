format: 1
generator: 2
title: Is the grammar LL(1)?
salt: decide-ll1
generate: {terminals: [a, b, c, d], nonterminals: 4}
steps:
  - {id: Q1, task: decide, property: ll1, points: 2}
