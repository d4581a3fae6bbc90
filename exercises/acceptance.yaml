format: 1
generator: 2
title: Change the way of accepting
salt: acceptance
generate: {given: automaton, accept: final-state, needs-method: true}
steps:
  - {id: M1, task: automaton, require: [empty-stack], points: 2}
