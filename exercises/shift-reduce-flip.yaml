format: 1
title: Shift-reduce-flip parsing
generate: {given: reversal-grammar}
steps:
  - {id: T1, task: shift-reduce, points: 2}
