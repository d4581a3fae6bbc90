format: 1
generator: 2
title: The middle reversal
salt: middle-reversal
generate: {given: reversal-grammar}
steps:
  - {id: Q1, task: middle-reversal, points: 2}
