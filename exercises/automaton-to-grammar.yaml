format: 1
generator: 2
title: From a pushdown automaton to a grammar
salt: automaton-to-grammar
generate: {given: automaton}
steps:
  - {id: G1, require: [], points: 2}
