format: 1
generator: 2
title: Remove ε-rules
salt: epsilon-rules
generate: {traits: [repeated-nullable]}
steps:
  - {id: G1, require: [no-epsilon], ask: [nullable], points: 3}
