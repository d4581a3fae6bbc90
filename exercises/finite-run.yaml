format: 1
generator: 2
title: Runs of a finite automaton
salt: finite-run
generate: {given: finite-automaton}
steps:
  - {id: R1, task: run, points: 1}
  - {id: W1, task: membership, points: 2}
