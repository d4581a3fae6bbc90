format: 1
title: Write a grammar with reversals for a language
generate: {languages: [reversal]}
steps:
  - {id: G1, require: [], points: 2}
