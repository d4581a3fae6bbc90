format: 1
title: Give an accepting run
generate: {given: automaton}
steps:
  - {id: R1, task: run, points: 1}
