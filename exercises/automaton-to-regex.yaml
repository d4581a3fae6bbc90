format: 1
generator: 2
title: From a finite automaton to an expression
salt: automaton-to-regex
generate: {given: finite-automaton}
steps:
  - {id: R1, task: regex, points: 3}
