format: 1
title: Midterm on $L(G)$
salt: midterm
variants: per-group
problems:
  - {from: cnf-then-cyk, points: 6}
  - {from: tree}
  - {from: decide-ll1}
  - generate:
      grammars:
        - E -> E+T | T; T -> (E) | i
        - grammar: S -> a | bC; C -> S | ad
          solutions: {G1: 'S -> a | bC; C -> bC | aD; D -> d | ε'}
    steps: [{id: G1, require: [ll1]}, {id: T1, task: predictive-parse, of: G1}]
  - generate:
      bank:
        twice:
          set: '$\{{u}^n {v}^{2n} \mid n \ge 1\}$'
          grammar: S -> {u} S {v} {v} | {u} {v} {v}
    steps: [{id: G1}]
