format: 1
generator: 2
title: A proper grammar without left recursion
salt: homework
generate: {nonterminals: 6, terminals: [x, y, z]}
steps:
  - {id: G1, require: [reduced], points: 0.5}
  - {id: G2, require: [reduced, no-epsilon], ask: [nullable], points: 0.5}
  - {id: G3, require: [reduced, no-epsilon, no-unit], points: 0.5}
  - {id: G4, require: [reduced, no-epsilon, no-unit, no-left-recursion], ask: [ordering], points: 0.5}
