format: 1
generator: 2
title: Normal form for reversals
salt: reversal-normal-form
generate: {given: reversal-grammar, difficulty: easy}
steps:
  - {id: G1, require: [reversal-normal-form], points: 3}
  - {id: Q1, task: middle-reversal, of: G1, points: 1}
