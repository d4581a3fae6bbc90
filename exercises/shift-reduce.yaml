format: 1
title: Shift-reduce parsing
generate: {difficulty: medium}
steps:
  - {id: T1, task: shift-reduce, points: 2}
