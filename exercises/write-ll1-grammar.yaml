format: 1
generator: 2
title: Write an LL(1) grammar for a language
salt: write-ll1-grammar
generate: {languages: [surplus], needs-method: true}
steps:
  - {id: G1, require: [ll1], points: 2}
