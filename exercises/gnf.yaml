format: 1
generator: 2
title: Greibach normal form
salt: gnf
generate: {nonterminals: 3, terminals: [a, b]}
steps:
  - {id: G1, require: [gnf], advise: [reduced], points: 2}
