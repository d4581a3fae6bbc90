format: 1
generator: 2
title: ε-closures and ε-moves
salt: epsilon-moves
generate: {given: finite-automaton}
steps:
  - {id: T1, task: epsilon-closures, points: 1}
  - {id: M1, task: finite-automaton, require: [no-epsilon], points: 2}
