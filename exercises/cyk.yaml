format: 1
title: The CYK algorithm
generate: {terminals: [a, b], nonterminals: 4}
steps:
  - {id: T1, task: cyk, points: 2}
