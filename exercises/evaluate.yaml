format: 1
generator: 2
title: Evaluate a word with reversals
salt: evaluate
generate: {given: reversal-grammar, difficulty: hard}
steps:
  - {id: W1, task: evaluate, points: 1}
