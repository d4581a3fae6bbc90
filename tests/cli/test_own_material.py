"""An instructor's own grammars, languages and solutions, sheets of several problems, and variants for groups."""

import collections
import io
import json
import unittest
import zipfile

import yaml
from support import ROOT, ClassTest

EXAM = r"""title: Exam on $a^nb^n$
problems:
  - {from: cnf, points: 5}
  - {from: cnf, generate: {difficulty: easy}, keep-epsilon: false}
  - set: '$\{a^nb^n \mid n \ge 1\}$'
    grammar: S -> aSb | ab
    meanings: {S: is the secret meaning}
    steps: [{id: G1, solution: 'X -> aXb | ab', explanation: The secret reason.}, {id: D1, task: tree, word: aabb, of: G1}]
"""


class OwnMaterial(ClassTest):
    def generate(self, spec, *options, status=0):
        students = () if "--roster" in options or "--count" in options else ("--count", 2)
        return self.cfgrade("generate", self.write("spec.yaml", spec), "--seed", 1, "--out", "class", "--formats", "md", *students, *options, status=status).stderr

    def test_pointless_steps_and_settings_are_named(self):
        cases = {"S -> aSb | ab\nsteps: [{task: cyk, word: ab}]": "needs Chomsky normal form",
                 "S -> aSb | ab\nsteps: [{require: [gnf], ask: [ordering]}]": "has no left recursion",
                 "S -> aSb | ab\nsteps: [{require: [right-linear]}]": "does not seem to be regular",
                 "S -> aSa | bSb | c\nsteps: [{require: [right-linear]}]": "does not seem to be regular",
                 "S -> SS | aSb | ab\nsteps: [{require: [right-linear]}]": "does not seem to be regular",
                 "S -> aSb | ab\nsteps: [{require: [no-unit]}]": "a copy of it earns all",
                 "S -> aSb | ab\nmeanings: {Q: all}\nsteps: [{require: [cnf]}]": "a meaning for Q"}
        for text, warning in cases.items():
            self.assertIn(warning, self.generate(f"grammar: {text}", "--force"))
            self.assertIn(warning, self.cfgrade("grade", "spec.yaml", self.write("a.txt", ""), status=1).stderr)
        for regular in "S -> aSb | aS | Sb | ε", "S -> SS | ab | ba", "S -> AbAbA; A -> aA | ε", "S -> aSa | aSb | bSa | bSb | ε":
            self.assertNotIn("be regular", self.generate(f"grammar: {regular}\nsteps: [{{require: [right-linear]}}]", "--force"))

    def exercise(self, student):
        return yaml.safe_load(self.read(f"class/students/{student}/exercise.yaml"))

    def test_a_sheet_of_several_problems(self):
        self.generate(EXAM)
        problems = self.exercise("001")["problems"]
        self.assertEqual([[(step["id"], step["points"]) for step in problem["steps"]] for problem in problems], [[("G1", 5)], [("G2", 2)], [("G3", 1), ("D1", 1)]])
        self.assertEqual(problems[2]["steps"][1]["of"], "G3")
        self.assertEqual([problem.get("keep-epsilon") for problem in problems], [None, False, None])
        self.assertNotEqual(problems[0]["grammar"], problems[1]["grammar"])
        self.assertIn("# Exam on aⁿbⁿ (9 points)", self.read("class/students/001/handout.md"))
        others = self.solution("001").split("G2:")[0] + "G2:" + self.solution("002").split("G2:")[1]
        self.assertEqual(self.results({"001.txt": self.solution("001"), "002.txt": others})["001"], ("graded", 9))
        [_, copied] = self.table("out/gradebook.csv")
        self.assertEqual((copied["status"], copied["step G1"], copied["step G2"]), ("review", "0", "2"))
        self.assertIn("No fault", self.cfgrade("selftest", "spec.yaml", "--count", 1, "--seed", 1).stdout)

    def test_solutions_stay_secret_on_every_platform(self):
        self.generate(EXAM)
        self.assertIn("The secret reason.", self.read("class/solutions/001/solution.md"))
        folders = ["class/students"]
        for platform in "github", "gitlab", "classroom50":
            self.cfgrade("export", platform, "class", "--out", platform, "--program", self.write("program", "none"))
            folders.append(platform)
        for folder in folders:
            for name, content in self.contents(folder).items():
                if name.suffix == ".zip":
                    packed = zipfile.ZipFile(io.BytesIO(content))
                    content = b"".join(map(packed.read, packed.namelist()))
                self.assertNotRegex(content.decode(), "secret (reason|meaning)|aXb|a S b \\| a b", f"{folder}/{name}")
        self.cfgrade("export", "gradescope", "class", "--out", "gradescope", "--program", "program", "--feedback", "verdict")
        zipfile.ZipFile(self.dir / "gradescope/autograder.zip").extractall(self.dir / "unpacked")
        for exercise in "github/001/exercise.yaml", "unpacked/class/students/001/exercise.yaml":
            self.cfgrade("grade", exercise, "class/solutions/001/answer.txt")
        self.assertEqual(self.read("unpacked/class/students/001/exercise.yaml").count("feedback: verdict"), 3)

    def test_a_wrong_solution_is_refused(self):
        said = self.generate("grammar: S -> Sa | b\nsteps:\n- {require: [ll1], solution: 'S -> bS | b'}\n", status=2)
        self.assertRegex(said, "spec.yaml:3:3: the 'solution' of step G1 does not get full marks: .+")
        self.assertFalse((self.dir / "class").exists())

    def test_a_step_without_a_solution_gets_its_sheet(self):
        said = self.generate("grammar: S -> SS | a\nsteps: [{require: [unambiguous]}, {task: tree, word: aa, of: G1}, {require: [gnf]}]\n")
        self.assertIn("warning: step G1 has no worked solution", said)
        report = json.loads(self.cfgrade("grade", "class", "class/solutions/001/answer.txt", "--student", "001", "--format", "json", status=1).stdout)
        self.assertEqual([step["score"] for step in report["steps"]], [0, 0, 1])
        self.assertIn("not tested", self.cfgrade("selftest", "spec.yaml").stdout)

    def test_own_grammars_are_dealt_evenly(self):
        spec = """generate:
  grammars:
    - S -> Sa | b
    - E -> E+x | x
    - {grammar: S -> a | bC; C -> S | ad, solutions: {G1: 'S -> a | bC; C -> bC | aD; D -> d | ε'}}
steps: [{id: G1, require: [ll1]}, {id: T1, task: tree}]
"""
        self.generate(spec, "--count", 7)
        self.generate(spec, "--count", 9, "--update")
        given = collections.Counter(self.exercise(f"00{i}")["grammar"] for i in range(1, 10))
        self.assertEqual(list(given.values()), [3, 3, 3])
        self.assertEqual(sum("D -> d | ε" in self.solution(f"00{i}") for i in range(1, 10)), 3)
        said = self.generate("generate:\n  grammars:\n  - S -> SS | a\n  - S -> aS | b\nsteps: [{task: ambiguity}]\n", "--force", status=2)
        self.assertRegex(said, "spec.yaml:4:5: .*the grammar is unambiguous")

    def test_an_own_bank(self):
        spec = """generate:
  bank:
    twice: {set: '$\\{{u}^n {v}^{2n} \\mid n \\ge 1\\}$', grammar: 'S -> {u} S {v} {v} | {u} {v} {v}', tags: [drawn]}
    bits: {words: 'the words over 0 and 1 of even length', grammar: 'S -> 0A | 1A | ε; A -> 0S | 1S', tags: [fixed]}
  languages: [TAG]
steps: [{id: G1}]
"""
        self.generate(spec.replace("TAG", "drawn"), "--count", 5)
        self.assertEqual(len({self.exercise(f"00{i}")["set"] for i in range(1, 6)}), 5)
        self.generate(spec.replace("TAG", "fixed"), "--force")
        self.assertEqual((self.exercise("002")["terminals"], "grammar" in self.exercise("002")), (["0", "1"], False))
        wrong = "generate:\n  bank:\n    one: {words: a, grammar: S -> a, automaton: 'd(p, b, Z) = (p, ε)'}\nsteps: [{}]\n"
        self.assertIn("in the language 'one'", self.generate(wrong, "--force", status=2))

    def test_one_variant_for_each_group(self):
        spec = "variants: per-group\n" + (ROOT / "exercises/gnf.yaml").read_text()
        self.generate(spec, "--roster", self.write("r.csv", "id,group\n1,A\n2,B\n3,a\n"))
        self.generate(spec, "--roster", self.write("r.csv", "id,group\n4,B\n5,C\n"), "--update")
        grammars = [self.exercise(i)["grammar"] for i in range(1, 6)]
        self.assertEqual([grammars.index(grammar) for grammar in grammars], [0, 1, 0, 1, 4])
        self.assertEqual(self.results({"1.txt": self.solution(3), "2.txt": self.solution(1)})["1"], ("graded", 2))
        self.assertIn("a group for everybody, and 001 has none", self.generate(spec, "--force", status=2))

    def test_mistakes_in_a_spec_are_named(self):
        cases = {
            "problems: [{from: cnff}]": "did you mean 'cnf'",
            "problems: [{from: final-exam}]": "a whole sheet",
            "grammar: S -> a\nproblems: [{from: cnf}]": "'grammar' belongs to one of the 'problems'",
            "problems: [{from: cnf}, {grammar: S -> a, steps: [{id: G1, text: Call it G1.}]}]": "give the steps ids that differ",
            "problems: [" + "{from: homework}, " * 7 + "]": "24 steps in all",
            "grammar: S -> a\nsteps: [{task: tree, word: a, of: G2}, {}]": "none is called G2",
            "grammar: S -> a\nsteps: [{}, {task: cyk, word: a, of: G1}]": "must require 'cnf'",
            "grammar: S -> a\nsteps: [{}, {task: run, word: a, of: G1}]": "needs an automaton",
            "grammar: S -> a\nsteps: [{task: decide}]": "needs a 'property'",
            "grammar: S -> a | A\nsteps: [{task: first-follow}]": "textbooks disagree",
            "grammar: S -> SS | a\nsteps: [{task: ambiguity, word: aa}]": "only one tree",
            "grammar: S -> a | ab\nsteps: [{task: predictive-parse, word: a}]": "not LL(1)",
            "generate: {}\nsteps: [{solution: S -> a}]": "cannot fit all",
            "generate: {grammars: [S -> a], nonterminals: 3}\nsteps: [{}]": "is for drawing",
            "generate: {terminals: [a, b, c, d]}\nsteps: [{task: decide, property: ll1}, {task: predictive-parse}]": "the same answer for everybody",
        }
        for spec, words in cases.items():
            with self.subTest(spec):
                self.assertIn(words, self.generate(spec + "\n", status=2))

    def test_the_usual_slips_in_yaml_get_advice(self):
        for start, advice in [("title: Homework 1: grammars", "has a colon in it"), ("title: Do this:", "has a colon in it"),
                              ('title: "$\\gamma$"', "single quotes"), ("generate:\n\tgiven: grammar", "not tabs")]:
            self.assertIn(advice, self.generate(start + "\nsteps: [{}]\n", status=2))
        self.assertNotIn("colon", self.generate("steps: [{id: G1, points: 1]\n", status=2))

    def test_what_will_surprise_is_said(self):
        said = self.generate("title: '$\\foo$'\ngenerate: {languages: [reversal]}\nsteps: [{}]\n")
        self.assertIn("a formula with \\foo cannot be typeset", said)
        self.assertIn("need no reversal", said)

    def test_slips_in_own_texts_are_pointed_out(self):
        bank = "generate: {bank: {mine: {set: '$a^n {b}^n$', grammar: 'S -> a S {c} | ε'}}}\n"
        said = self.generate(bank + "title: \"$A \\to B$\"\nsteps: [{text: 'Derive {word}.'}]\n")
        for warning in "{b} in only one", "{c} in only one", "the terminal a, which", "single quotes", "no word to put":
            self.assertIn(warning, said)

    def test_a_hash_that_yaml_drops_is_pointed_out(self):
        for comment, is_said in ("b", True), ("from last year", False):
            exercise = self.write("task.yaml", f"grammar: S -> aSb | a # {comment}\nsteps: [{{}}]\n")
            self.assertEqual("takes this # for a comment" in self.cfgrade("selftest", exercise).stderr, is_said)

    def test_the_end_marker_opens_no_formula(self):
        self.generate("grammar: S -> aS | ε\nsteps: [{task: ll1-table, text: 'Fill in M[S,$] and M[A,$].'}]\n")
        self.assertEqual(self.read("class/students/001/handout.md").replace("\\", "").count(",$]"), 2)


unittest.main()
