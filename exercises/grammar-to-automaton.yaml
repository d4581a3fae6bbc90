format: 1
generator: 2
title: From a grammar to a pushdown automaton
salt: grammar-to-automaton
generate: {difficulty: medium}
steps:
  - {id: M1, task: automaton, require: [top-down, ordinary, empty-stack], points: 1}
  - {id: M2, task: automaton, require: [bottom-up, final-state], points: 1}
