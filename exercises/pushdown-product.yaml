format: 1
generator: 2
title: A pushdown automaton intersected with a finite one
salt: pushdown-product
generate: {given: automaton, accept: final-state, difficulty: easy}
steps:
  - {id: M1, task: automaton, operation: intersection, points: 3}
