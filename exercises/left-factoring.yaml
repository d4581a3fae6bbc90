format: 1
title: Left factoring
generate: {difficulty: medium}
steps:
  - {id: G1, require: [left-factored], points: 2}
