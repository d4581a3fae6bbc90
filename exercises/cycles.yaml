format: 1
title: Remove cycles
salt: cycles
generate: {difficulty: medium}
steps:
  - {id: G1, require: [no-cycles], points: 2}
