format: 1
title: Write an LL(1) grammar for a language
generate: {languages: [easy, medium]}
steps:
  - {id: G1, require: [ll1], points: 2}
