format: 1
generator: 2
title: Remove unit rules
salt: unit-rules
generate: {difficulty: medium}
steps:
  - {id: G1, require: [no-unit], advise: [reduced], points: 2}
