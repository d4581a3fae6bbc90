format: 1
title: Build a pushdown automaton for a language
generate: {given: language}
steps:
  - {id: M1, task: automaton, require: [], points: 2}
