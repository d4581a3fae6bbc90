format: 1
generator: 2
title: Shift-reduce-flip parsing
salt: shift-reduce-flip
generate: {given: reversal-grammar, needs-method: true}
steps:
  - {id: T1, task: shift-reduce, points: 2}
