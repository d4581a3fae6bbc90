format: 1
generator: 2
title: Give an accepting run
salt: run
generate: {given: automaton}
steps:
  - {id: R1, task: run, points: 1}
