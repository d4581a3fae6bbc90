format: 1
title: Write a grammar for a language
generate: {given: language, difficulty: medium}
steps:
  - {id: G1, require: [], points: 2}
