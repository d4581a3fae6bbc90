format: 1
generator: 2
title: Make a grammar LL(1)
salt: make-ll1
generate: {terminals: [a, b, c, d, f], nonterminals: 2, traits: [direct-left-recursion, common-prefix], needs-method: true}
steps:
  - {id: G1, require: [ll1], points: 3}
  - {id: T1, task: ll1-table, of: G1, points: 2}
