format: 1
generator: 2
title: Is the language finite?
salt: decide-finite
generate: {nonterminals: 4}
steps:
  - {id: Q1, task: decide, property: finite, points: 2}
