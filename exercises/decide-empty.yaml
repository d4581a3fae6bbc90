format: 1
generator: 2
title: Is the language empty?
salt: decide-empty
generate: {nonterminals: 5}
steps:
  - {id: Q1, task: decide, property: empty, points: 2}
