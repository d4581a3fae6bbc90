format: 1
generator: 2
title: FIRST and FOLLOW sets
salt: first-follow
generate: {terminals: [a, b, c, d], nonterminals: 4}
steps:
  - {id: T1, task: first-follow, points: 2}
