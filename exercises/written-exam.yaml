format: 1
generator: 2
title: Written exam
salt: written-exam
description: Answer on this sheet. You may use no notes.
layout: paper
round-total: 0.5
feedback: verdict
problems:
  - title: Theory
    steps:
      - task: true-false
        points: 2
        show: 4
        right:
          - Every regular language is context-free.
          - The reversal of a context-free language is context-free.
          - Every LL(1) grammar without useless symbols is unambiguous.
          - The intersection of a context-free language with a regular one is context-free.
        wrong:
          - The complement of every context-free language is context-free.
          - Every subset of a context-free language is context-free.
          - Every context-free language has a deterministic pushdown automaton.
          - Every grammar in Chomsky normal form is unambiguous.
      - task: multiple-choice
        points: 1.5
        text: Which of these languages is not context-free?
        right:
          - '$\{a^n b^n c^n \mid n \ge 0\}$'
          - '$\{a^n b^m c^n d^m \mid n, m \ge 0\}$'
          - '$\{ww \mid w \in \{a, b\}^*\}$'
        wrong:
          - '$\{a^n b^m c^m d^n \mid n, m \ge 0\}$'
          - '$\{ww^R \mid w \in \{a, b\}^*\}$'
          - '$\{a^n b^m c^{n+m} \mid n, m \ge 0\}$'
          - '$\{a^n b^n c^m \mid n, m \ge 0\}$'
          - '$\{a^n b^m \mid n \ne m\}$'
  - title: Chomsky normal form
    generate: {difficulty: easy}
    steps:
      - {require: [no-epsilon], points: 2}
      - {require: [cnf], points: 3}
  - {from: ll1-table, title: Top-down parsing, points: 4}
  - {from: run, title: A pushdown automaton, automaton-as: table, points: 3.5}
  - title: A proof
    steps:
      - task: manual
        points: 4
        text: Prove that the union of two context-free languages is context-free.
        solution: >-
          Take grammars with the start symbols $S_1$ and $S_2$, and rename their nonterminals so that they share none.
          Join their rules, and add a new start with $S \to S_1 \mid S_2$. A word of either language is derived by one
          of these rules and then as before. Conversely, after the first step only one grammar's nonterminals occur, so
          the word is in its language.
        rubric:
          The construction is right: 2
          Each word of the union is derived: 1
          No other word is derived: 1
          The grammars may share nonterminals: -0.5
