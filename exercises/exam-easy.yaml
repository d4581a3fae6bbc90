format: 1
generator: 2
title: Exam on grammar transformations (easy)
salt: exam-easy
generate: {difficulty: easy}
feedback: verdict
withhold-pasted: true
steps:
  - {id: G1, require: [reduced], points: 2}
  - {id: G2, require: [reduced, no-epsilon], ask: [nullable], points: 4}
  - {id: G3, require: [no-epsilon, no-left-recursion], advise: [reduced], points: 4}
