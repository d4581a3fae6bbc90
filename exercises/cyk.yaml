format: 1
generator: 2
title: The CYK algorithm
salt: cyk
generate: {terminals: [a, b], nonterminals: 4}
steps:
  - {id: T1, task: cyk, verdict: true, points: 2}
