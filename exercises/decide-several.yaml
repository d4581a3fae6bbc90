format: 1
generator: 2
title: Which grammars are LL(1)?
salt: decide-several
problems:
  - generate: {terminals: [a, b, c, d], nonterminals: 4}
    steps: [{id: Q1, task: decide, property: ll1, wrong-yes-cancels: true}]
  - generate: {terminals: [a, b, c, d], nonterminals: 4}
    steps: [{id: Q2, task: decide, property: ll1, wrong-yes-cancels: true}]
  - generate: {terminals: [a, b, c, d], nonterminals: 4}
    steps: [{id: Q3, task: decide, property: ll1, wrong-yes-cancels: true}]
  - generate: {terminals: [a, b, c, d], nonterminals: 4}
    steps: [{id: Q4, task: decide, property: ll1, wrong-yes-cancels: true}]
