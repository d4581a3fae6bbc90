format: 1
generator: 2
title: Show that a grammar is ambiguous
salt: ambiguity
generate: {terminals: [a, b, c], nonterminals: 3, needs-method: true}
steps:
  - {id: D1, task: ambiguity, points: 2}
