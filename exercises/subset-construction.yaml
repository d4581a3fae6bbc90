format: 1
generator: 2
title: Determinising by subsets
salt: subset-construction
generate: {given: finite-automaton}
steps:
  - {id: M1, task: subset-construction, points: 3}
