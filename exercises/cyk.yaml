format: 1
title: The CYK algorithm
salt: cyk
generate: {terminals: [a, b], nonterminals: 4}
steps:
  - {id: T1, task: cyk, verdict: true, points: 2}
