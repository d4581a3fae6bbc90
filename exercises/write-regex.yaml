format: 1
generator: 2
title: Write a regular expression
salt: write-regex
generate: {given: language}
steps:
  - {id: R1, task: regex, points: 3}
