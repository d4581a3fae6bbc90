format: 1
title: Write a grammar for a language
salt: write-grammar
generate: {languages: [sums], needs-method: true}
steps:
  - {id: G1, require: [], points: 2}
