format: 1
generator: 2
title: Are two automata equivalent?
salt: decide-equivalent
generate: {given: finite-automaton, difficulty: easy}
steps:
  - {id: D1, task: decide, property: equivalent, points: 2}
