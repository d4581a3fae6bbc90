format: 1
generator: 2
title: Minimising by the table of pairs
salt: pair-table
generate: {given: finite-automaton, difficulty: easy}
steps:
  - {id: T1, task: pair-table, points: 2}
  - {id: M1, task: finite-automaton, require: [minimal], points: 2}
