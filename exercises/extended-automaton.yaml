format: 1
generator: 2
title: From an extended automaton to an ordinary one
salt: extended-automaton
generate: {given: automaton, accept: final-state, difficulty: easy, max-rules: 30}
steps:
  - {id: M1, task: automaton, require: [ordinary], points: 2}
