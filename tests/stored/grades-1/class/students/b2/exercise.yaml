format: 1
student: {id: "b2", name: "", group: ""}
terminals: ["a", "b"]
grammar: |
  S -> a S b | a b
steps:
  - {id: "G1", require: [], points: 2}
