format: 1
title: Build a deterministic pushdown automaton for a language
generate: {languages: [easy, medium]}
steps:
  - {id: M1, task: automaton, require: [deterministic], points: 2}
