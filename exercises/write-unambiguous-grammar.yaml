format: 1
generator: 2
title: Write an unambiguous grammar for a language
salt: write-unambiguous-grammar
generate: {languages: [ranges], needs-method: true}
steps:
  - {id: G1, require: [unambiguous], points: 2}
