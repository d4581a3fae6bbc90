format: 1
title: Write an unambiguous grammar for a language
generate: {languages: [medium, hard]}
steps:
  - {id: G1, require: [unambiguous], points: 2}
