format: 1
generator: 2
title: Minimising by classes
salt: minimisation
generate: {given: finite-automaton}
steps:
  - {id: T1, task: state-classes, points: 2}
  - {id: M1, task: finite-automaton, require: [deterministic, total, minimal], points: 2}
