format: 1
generator: 2
title: Write a grammar with reversals for a language
salt: write-reversal-grammar
generate: {languages: [copies], needs-method: true}
steps:
  - {id: G1, require: [], points: 2}
