format: 1
generator: 2
title: Shift-reduce parsing
salt: shift-reduce
generate: {difficulty: medium, needs-method: true}
steps:
  - {id: T1, task: shift-reduce, points: 2}
