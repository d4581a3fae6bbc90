format: 1
title: "Write a grammar for a language"
student: {id: "007", name: "Firstname Surname", group: ""}
language: "all words cⁿ (cac)ᵐ (bb)ᵏ with k = n + m, where n ≥ 0 and m ≥ 0"
terminals: ["a", "b", "c"]
grammar: |
  S -> c S b b | A
  A -> c a c A b b | ε
steps:
  - {id: "G1", require: [], points: 2}
