format: 1
title: Change the way of accepting
generate: {given: automaton, accept: final-state}
steps:
  - {id: M1, task: automaton, require: [empty-stack], points: 2}
