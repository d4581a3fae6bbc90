format: 1
generator: 2
title: Exam on context-free languages
salt: final-exam
description: Answer all five problems. $L(G)$ and $L(M)$ are the languages of a grammar $G$ and of an automaton $M$.
feedback: verdict
problems:
  - {from: write-grammar, title: Write a grammar, points: 4}
  - title: Derivation trees
    generate: {terminals: [a, b, c], nonterminals: 3}
    steps:
      - {id: T1, task: tree, points: 2}
      - {id: Q1, task: decide, property: unambiguous, points: 2}
  - {from: cnf-then-cyk, points: 4}
  - {from: ll1-table, title: Top-down parsing, points: 4}
  - {from: write-deterministic-automaton, title: Build an automaton, generate: {languages: [inequalities]}, points: 4}
