format: 1
generator: 2
title: From an expression to a minimal automaton
salt: regex-to-automaton
generate: {given: regex}
steps:
  - {id: M1, task: finite-automaton, points: 2}
  - {id: M2, task: finite-automaton, require: [deterministic, total, minimal], points: 3}
