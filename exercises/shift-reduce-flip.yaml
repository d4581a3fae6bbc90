format: 1
title: Shift-reduce-flip parsing
salt: shift-reduce-flip
generate: {given: reversal-grammar, needs-method: true}
steps:
  - {id: T1, task: shift-reduce, points: 2}
