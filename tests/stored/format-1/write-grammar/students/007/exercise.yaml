format: 1
title: "Write a grammar for a language"
student: {id: "007", name: "Firstname Surname", group: ""}
language: "all words cⁿ (cac)ᵐ (bb)ᵏ with k = n + m, where n ≥ 0 and m ≥ 0"
terminals: ["a", "b", "c"]
steps:
  - {id: "G1", require: [], points: 2}
key:
  length: 30
  nodes: |
    1,0,0,0 0,0,1,0 0,0,2,0 0,0,3,0 0,0,4,0 0,0,5,0 0,0,6,0 0,0,7,0
    0,0,8,0 0,0,9,0 0,0,10,0 0,0,11,0 0,0,12,0 0,0,0,13 0,14,0,0 0,0,10,15
    0,0,0,16 0,17,0,0 0,0,8,18 0,0,0,19 0,20,0,0 0,0,6,21 0,0,0,22 0,23,0,0
    0,0,4,24 0,0,0,25 0,26,0,0 0,0,2,27 0,0,0,28 0,0,13,0 0,0,30,0 0,0,0,31
    0,32,0,0 0,0,12,33 0,0,0,34 0,35,0,0 0,0,10,36 0,0,0,37 0,38,0,0 0,0,8,39
    0,0,0,40 0,0,31,0 0,0,42,0 0,0,0,43 0,44,0,0 0,0,30,45 0,0,0,46 0,47,0,0
    0,0,12,48 0,0,0,49 0,0,43,0 0,0,51,0 0,0,0,52 0,0,52,0 0,0,54,0 0,53,51,55
    0,44,42,56 0,47,30,57 0,50,12,58 0,38,10,59 0,41,8,60 0,23,6,61 0,26,4,62 0,29,2,63
    1,0,0,64
  members: [
    "ccaccaccaccaccaccacbbbbbbbbbbbbbb",
    "ccccccaccaccaccacbbbbbbbbbbbbbbbbbb",
    "caccaccaccaccaccaccacbbbbbbbbbbbbbb",
    "ccaccaccaccaccaccaccacbbbbbbbbbbbbbbbb",
    "caccaccaccaccaccaccaccacbbbbbbbbbbbbbbbb",
    "cccaccaccaccaccaccaccacbbbbbbbbbbbbbbbbbb",
    "ccaccaccaccaccaccaccaccacbbbbbbbbbbbbbbbbbb",
    "caccaccaccaccaccaccaccaccacbbbbbbbbbbbbbbbbbb",
    "ccaccaccaccaccaccaccaccaccacbbbbbbbbbbbbbbbbbbbb",
    "cccaccaccaccaccaccaccaccacbbbbbbbbbbbbbbbbbbbb",
    "caccaccaccaccaccaccaccaccaccacbbbbbbbbbbbbbbbbbbbb",
    "cccccaccaccaccaccaccaccaccacbbbbbbbbbbbbbbbbbbbbbbbb",
    "cccccccaccaccaccaccaccaccacbbbbbbbbbbbbbbbbbbbbbbbbbb",
    "caccaccaccaccaccaccaccaccaccaccacbbbbbbbbbbbbbbbbbbbbbb",
    "ccaccaccaccaccaccaccaccaccaccacbbbbbbbbbbbbbbbbbbbbbb",
    "ccaccaccaccaccaccaccaccaccaccaccacbbbbbbbbbbbbbbbbbbbbbbbb",
    "cccccaccaccaccaccaccaccaccaccacbbbbbbbbbbbbbbbbbbbbbbbbbb",
    "caccaccaccaccaccaccaccaccaccaccaccacbbbbbbbbbbbbbbbbbbbbbbbb",
    "cccccaccaccaccaccaccaccaccaccaccacbbbbbbbbbbbbbbbbbbbbbbbbbbbb"]
  others: [
    "cccccaaccaccaccacbbbbbbbbbbbbbbbbbb",
    "ccaccaccaccaccaccacbbbbbbbbbbbbb",
    "caccaccaccbaccaccaccacbbbbbbbbbbbbbb",
    "cccaccaccaccaccaccaccacbbbbbbbbbbbbcbbbbb",
    "ccaccaccaccaccaccaccaccacbbbbbbbbbbbbbbbbb",
    "ccaccaccaccaccaccaccaccacbbbbbbcbbbbbbbbbbb",
    "caccabccaccaccaccaccaccaccacbbbbbbbbbbbbbbbbbb",
    "ccaccaccaccaccaccaccacaaccacbbbbbbbbbbbbbbbbbbbb",
    "cccaccaccaacaccaccaccaccacbbbbbbbbbbbbbbbbbbbb",
    "ccaccacbcaccaccaccaccaccaccacbbbbbbbbbbbbbbbbbbbb",
    "caccaccaccaccaccaccaccaccaccacbbbbbbbbbbbbbbbbbbb",
    "cccccaccaccaccaccacaccaccacbbbbbbbbbbbbbbbbbbbbbbbb",
    "cccccccaccaccaccaccaccaccacabbbbbbbbbbbbbbbbbbbbbbbbb",
    "caccaccaccaccaccaccaccaccaccacacacbbbbbbbbbbbbbbbbbbbbbb",
    "caccaccaccaccaccaccaccaccaccaccacbbbbbbbbbbbbcbbbbbbbbbb",
    "ccaccaccaccaccaccaccaccaccaccaccbbbbbbbbbbbbbbbbbbbbbb",
    "cccccaccaccaccaccaccaccaccaccacbbbbbbbbbbbbcbbbbbbbbbbbbbb",
    "ccaccaccaccaccaccaccacccaccaccaccacbbbbbbbbbbbbbbbbbbbbbbbb",
    "cccccaccaccaccaccaccaccaccaccaccaccbbbbbbbbbbbbbbbbbbbbbbbbbbb"]
