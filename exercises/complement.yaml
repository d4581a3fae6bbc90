format: 1
generator: 2
title: Complement, reversal and star
salt: complement
generate: {given: finite-automaton}
steps:
  - {id: M1, task: finite-automaton, operation: complement, points: 2}
  - {id: M2, task: finite-automaton, operation: reversal, points: 1}
  - {id: M3, task: finite-automaton, operation: star, points: 1}
