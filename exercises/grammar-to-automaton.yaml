format: 1
title: From a grammar to a pushdown automaton
generate: {difficulty: medium}
steps:
  - {id: M1, task: automaton, require: [ordinary, empty-stack], points: 1}
  - {id: M2, task: automaton, require: [final-state], method: bottom-up, points: 1}
