# A spec: `cfgrade generate` makes an exercise of it for each student.
# Check it with `cfgrade selftest`. The keys that are commented out show their defaults or an example.
format: 1
generator: 2                   # the way of drawing; once a class is made, leave it as it is
title: Remove ε-rules and left recursion
salt: starter                  # with one seed, specs of different salts draw independently

generate:
  difficulty: medium           # easy, medium or hard; this alone is enough
  # nonterminals: 4
  # terminals: [a, b, c]
  # traits: [hidden-left-recursion]   # beside those that the steps imply
  # without: [epsilon-in-language]
  # max-rules: 32              # in any step's solution

# For one exercise for all, replace `generate` by a grammar:
# grammar: |
#   S -> Sa | Ab | ε
#   A -> Sc | d

# feedback: hint               # verdict, witness, hint or repair
# keep-epsilon: true           # false: answers may lose the empty word
# start-on-right: unless-epsilon      # or allowed, or never

steps:
  - id: G1
    require: [no-epsilon]
    ask: [nullable]
    points: 1
  - id: G2
    require: [no-epsilon, no-left-recursion]
    advise: [reduced]          # remarked on, but costs nothing
    points: 2
