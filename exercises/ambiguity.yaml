format: 1
title: Show that a grammar is ambiguous
generate: {terminals: [a, b], nonterminals: 3}
steps:
  - {id: D1, task: ambiguity, points: 2}
