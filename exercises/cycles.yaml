format: 1
generator: 2
title: Remove cycles
salt: cycles
generate: {difficulty: medium}
steps:
  - {id: G1, require: [no-cycles], points: 2}
