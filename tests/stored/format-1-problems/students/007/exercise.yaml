format: 1
title: "Midterm on $L(G)$"
student: {id: "007", name: "", group: "A"}
problems:
  - title: "Chomsky normal form, then CYK"
    terminals: ["a", "b"]
    grammar: |
      S -> a S b A | a
      A -> a A | b b
    steps:
      - {id: "G1", require: [cnf], points: 3}
      - {id: "T1", task: cyk, word: "a b a b b", verdict: true, of: "G1", points: 3}
  - title: "A derivation and its tree"
    terminals: ["a", "b", "c"]
    grammar: |
      S -> a A S | a c
      A -> b B | a a
      B -> c B | b
    steps:
      - {id: "D1", task: derivation, word: "a b c b a c", points: 1}
      - {id: "T2", task: tree, word: "a b c b a c", points: 2}
  - title: "Is the grammar LL(1)?"
    terminals: ["a", "b", "c", "d"]
    grammar: |
      S -> C B | d C
      A -> B A C | d C a
      B -> b b | C c
      C -> a A | ε
    steps:
      - {id: "Q1", task: decide, property: ll1, points: 2}
  - terminals: ["(", ")", "+", "i"]
    grammar: |
      E -> E + T | T
      T -> ( E ) | i
    steps:
      - {id: "G2", require: [ll1], points: 1}
      - {id: "T3", task: predictive-parse, word: "i + ( i )", of: "G2", points: 1}
  - language: "{cⁿ (bba)²ⁿ | n ≥ 1}"
    set: "$\\{{c^{n}\\,(bba)^{2n}} \\mid n \\ge 1\\}$"
    terminals: ["a", "b", "c"]
    steps:
      - {id: "G3", require: [], points: 1}
    key:
      length: 30
      nodes: |
        1,0,0,0 0,1,0,0 0,0,2,0 0,0,3,0 0,4,0,0 0,0,5,0 0,0,6,0 0,7,0,0
        0,0,8,0 0,0,9,0 0,10,0,0 0,0,11,0 0,0,12,0 0,13,0,0 0,0,14,0 0,0,15,0
        0,16,0,0 0,0,17,0 0,0,18,0 0,19,0,0 0,0,20,0 0,0,21,0 0,22,0,0 0,0,23,0
        0,0,24,0 0,0,18,25 0,0,12,26 0,0,6,27 0,0,0,28
      members:
        - "cccccbbabbabbabbabbabbabbabbabbabba"
        - "ccccccbbabbabbabbabbabbabbabbabbabbabbabba"
        - "cccccccbbabbabbabbabbabbabbabbabbabbabbabbabbabba"
        - "ccccccccbbabbabbabbabbabbabbabbabbabbabbabbabbabbabbabba"
        - "cccccccccbbabbabbabbabbabbabbabbabbabbabbabbabbabbabbabbabbabba"
      others:
        - "cccccbbabbabbcbbabbabbabbabbabbabba"
        - "cccccbbabbbbabbabbabbabbabbabbabba"
        - "cccccbbabbabbbabbabbabbabbabbabbabba"
        - "cccccbbabbabbabbabbabbabbabbabababba"
        - "ccccacbbabbabbabbabbabbabbabbabbabba"
        - "ccccccbcbabbabbabbabbabbabbabbabbabbabbabba"
        - "ccccccbbabbabbabcbabbabbabbabbabbabbabbabba"
        - "ccccccbbabbabbabbabbabbabbcbbabbabbabbabba"
        - "ccccccbbabbabbabbabcabbabbabbabbabbabbabba"
        - "ccccccbbabbababbabbabbabbabbabbabbabbabba"
        - "ccccccbbabbaabbabbabbabbabbabbabbabbabbabba"
        - "cccccccbbabbabbabbabbabbabbabbabbabbabbabaabbabba"
        - "cccccccbbabbabbabbabbabbabbabbabbabcbabbabbabbabba"
        - "cccccccbbabbabbbabbabbabbabbabbabbabbabbabbabbabba"
        - "cccccccbbabbabbabbbabbabbabbabbabbabbabbabbabbabba"
        - "ccccccccbbabbabbabbabbababbabbabbabbabbabbabbabbabbabba"
        - "bccccccccbbabbabbabbabbabbabbabbabbabbabbabbabbabbabbabba"
        - "ccccccccbbabbabbabbabbabbabbabbabbabbabbabbbbbabbabbabba"
        - "ccccccccbbabbabbabbabbabbabbabbbbabbabbabbabbabbabbabba"
        - "ccccccccbbabbabbabbabbabbabbabbabbabbbabbabbabbabbabbabba"
        - "ccccccccbbbabbabbabbabbabbabbabbabbabbabbabbabbabbabbabba"
        - "cccccccccbbabbabbabbabbabbabbabbabbabbabbabbabbabbabbabbabbabb"
