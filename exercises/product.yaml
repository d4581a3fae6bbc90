format: 1
generator: 2
title: Product and concatenation
salt: product
generate: {given: finite-automaton}
steps:
  - {id: M1, task: finite-automaton, operation: intersection, require: [deterministic], points: 2}
  - {id: M2, task: finite-automaton, operation: concatenation, points: 1}
