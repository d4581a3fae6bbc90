format: 1
generator: 2
title: Build a pushdown automaton for a language
salt: write-automaton
generate: {languages: [inequalities], needs-method: true}
steps:
  - {id: M1, task: automaton, require: [], points: 2}
