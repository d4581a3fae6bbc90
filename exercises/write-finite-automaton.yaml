format: 1
generator: 2
title: Build a finite automaton
salt: write-finite-automaton
generate: {given: language}
steps:
  - {id: M1, task: finite-automaton, require: [deterministic], points: 3}
