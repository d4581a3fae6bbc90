format: 1
title: Write a grammar with reversals for a language
salt: write-reversal-grammar
generate: {languages: [copies], needs-method: true}
steps:
  - {id: G1, require: [], points: 2}
