format: 1
generator: 2
title: The substitution lemma
salt: substitution
generate: {terminals: [a, b, c]}
steps:
  - {id: G1, task: substitution, points: 2}
