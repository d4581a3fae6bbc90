format: 1
title: "A proper grammar without left recursion"
student: {id: "007", name: "Firstname Surname", group: ""}
terminals: ["x", "y", "z"]
grammar: |
  S -> z B D | y A | ε
  A -> E S | C y y | z y
  B -> z B | E B
  C -> A y | x
  D -> x D | x
  E -> z x | ε
steps:
  - {id: "G1", require: [reduced], points: 0.5}
  - {id: "G2", require: [reduced, no-epsilon], ask: [nullable], points: 0.5}
  - {id: "G3", require: [reduced, no-epsilon, no-unit], points: 0.5}
  - {id: "G4", require: [reduced, no-epsilon, no-unit, no-left-recursion], ask: [ordering], points: 0.5}
