grammar: S -> aSb | ab
steps: [{id: G1, points: 2}]
