format: 1
generator: 2
title: Is the automaton deterministic?
salt: decide-deterministic
generate: {given: automaton, accept: final-state, difficulty: hard}
steps:
  - {id: Q1, task: decide, property: deterministic, points: 2}
