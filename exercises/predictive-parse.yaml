format: 1
generator: 2
title: Predictive parsing
salt: predictive-parse
generate: {terminals: [a, b, c, d], nonterminals: 3}
steps:
  - {id: T1, task: predictive-parse, points: 2}
