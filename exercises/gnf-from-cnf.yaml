format: 1
generator: 2
title: Greibach normal form by way of Chomsky normal form
salt: gnf-from-cnf
generate: {nonterminals: 3, terminals: [a, b], traits: [direct-left-recursion]}
keep-epsilon: false
steps:
  - {id: G1, require: [cnf], points: 1}
  - {id: G2, require: [gnf], method: from-cnf, points: 2}
