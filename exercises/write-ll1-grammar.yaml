format: 1
title: Write an LL(1) grammar for a language
salt: write-ll1-grammar
generate: {languages: [surplus], needs-method: true}
steps:
  - {id: G1, require: [ll1], points: 2}
