format: 1
generator: 2
title: Build a deterministic pushdown automaton for a language
salt: write-deterministic-automaton
generate: {languages: [sums], needs-method: true}
steps:
  - {id: M1, task: automaton, require: [deterministic], points: 2}
