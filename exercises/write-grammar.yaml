format: 1
generator: 2
title: Write a grammar for a language
salt: write-grammar
generate: {languages: [sums], needs-method: true}
steps:
  - {id: G1, require: [], points: 2}
