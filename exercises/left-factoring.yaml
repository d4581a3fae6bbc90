format: 1
generator: 2
title: Left factoring
salt: left-factoring
generate: {difficulty: medium}
steps:
  - {id: G1, require: [left-factored], points: 2}
