format: 1
generator: 2
title: Regular grammars
salt: regular-grammars
generate: {given: regular-grammar}
steps:
  - {id: M1, task: finite-automaton, points: 2}
  - {id: G1, require: [left-linear], points: 2}
