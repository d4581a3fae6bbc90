format: 1
generator: 2
title: Chomsky normal form
salt: cnf
generate: {difficulty: medium}
steps:
  - {id: G1, require: [cnf], advise: [reduced], points: 2}
