format: 1
generator: 2
title: Remove indirect left recursion
salt: left-recursion
generate: {difficulty: medium}
steps:
  - {id: G1, require: [no-left-recursion], ask: [ordering], points: 3}
