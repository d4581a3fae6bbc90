format: 1
generator: 2
title: Remove useless symbols
salt: useless-symbols
generate: {difficulty: medium}
steps:
  - {id: G1, require: [reduced], ask: [generating, reachable], weights: {language: 2, reduced: 2}, points: 3}
