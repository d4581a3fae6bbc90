format: 1
generator: 2
title: Remove direct left recursion
salt: direct-left-recursion
generate: {without: [indirect-left-recursion]}
steps:
  - {id: G1, require: [no-left-recursion], method: epsilon-variant, points: 2}
