format: 1
generator: 2
title: The LL(1) table and its conflicts
salt: ll1-table
generate: {terminals: [a, b, c, d], nonterminals: 4}
steps:
  - {id: T1, task: first-follow, points: 2}
  - {id: T2, task: ll1-table, points: 2}
