"""Steps that a person marks, their rubrics, statements to choose among, and points from paper."""

import collections
import itertools
import json
import re
import unittest

import yaml
from office import xlsx
from support import ROOT, ClassTest, ProgramTest

EXAM = """title: Exam
problems:
  - {grammar: S -> aSb | ε, steps: [{id: G1, points: 2}]}
  - steps:
      - {id: P1, task: manual, points: 3, text: Prove it., solution: By induction., rubric: {Idea: 2, 'Base; step': 1, Gap: -0.5}}
  - {grammar: S -> aS | b, steps: [{id: G2, points: 2}]}
"""
FIRST, LAST = "G1:\nS -> aSb | ε\n", "G2:\nS -> aS | b\n"
WHOLE = FIRST + "P1:\nIt is obvious.\n" + LAST
PHOTO = b"\xff\xd8\xff\xe0" + bytes(range(256))


class Prose(ProgramTest):
    def steps(self, answer, exercise=EXAM):
        report = json.loads(self.cfgrade("grade", self.write("e.yaml", exercise), self.write("a.txt", answer), "--format", "json", status=1).stdout)
        return [(step["status"], step["score"], step["as_read"].strip()) for step in report["steps"]]

    def test_nothing_in_a_proof_is_an_answer_to_another_step(self):
        for proof in ["Let\nG1 = (N1, T, P1, S1)\nG2 = (N2, T, P2, S2)\nS -> S1 | S2", "G1:\nS -> a\nG2:\nS -> b\nqed", "It costs $5 /* \\begin{align} ```",
                      "a) S -> a\nb) S -> b\nc) S -> ab", "Step 1. x\nStep 2. S -> b", "Problem 1 shows that\nS -> SS", "\\section*{Idea}\n~~50%"]:
            for end in "\n", "\r\n":
                with self.subTest(proof=proof, end=end):
                    first, own, last = self.steps(f"{FIRST}P1:\n{proof}\n{LAST}".replace("\n", end))
                    self.assertEqual((first[:2], own, last[:2]), (("graded", 2), ("review", 0, proof), ("graded", 2)))

    def test_the_headings_may_be_of_any_kind(self):
        for answer in ["Problem 1\nS -> aSb | ε\nProblem 2\nthe proof\nProblem 3\nS -> aS | b", "1a) S -> aSb | ε\n2a) the proof\n3a) S -> aS | b",
                       "## G1\nS -> aSb | ε\n## P1\nthe proof\n## G2\nS -> aS | b", f"P1: the proof\n{FIRST}{LAST}", f"S -> aSb | ε\nP1:\nthe proof\n{LAST}",
                       f"{FIRST}P1 = {{S -> aSb}}\nP1:\n// Prove it.\nthe proof\n{LAST}",
                       "\\begin{document}\n\\section*{G1}\n$S \\to aSb \\mid \\varepsilon$\n\\section*{G2}\n$S \\to aS \\mid b$\n\\section*{P1}\nthe proof\n\\end{document}"]:
            with self.subTest(answer):
                first, own, last = self.steps(answer)
                self.assertEqual((first[:2], own, last[:2]), (("graded", 2), ("review", 0, "the proof"), ("graded", 2)))

    def test_an_answer_that_may_lie_in_the_proof_goes_to_a_person(self):
        self.assertEqual(self.steps(FIRST + "P1:\nG2 = (N, T, P, S)\nS -> aS | b\n")[2][0], "unreadable")
        self.assertEqual(self.steps(f"G1:\nS -> aSb | ab\nP1:\nthe proof\n{FIRST}{LAST}")[0][0], "review")
        self.assertEqual(self.steps(f"G1:\nS -> aSb | ab\n{LAST}P1:\nthe proof\nCorrection of G1:\nS -> aSb | ε\n")[0][0], "review")
        for heading in "", "Now the last one:", "G3:", "3)":
            self.assertEqual(self.steps(f"{FIRST}P1:\nthe proof\n{heading}\nS -> aS | b\n")[2][0], "unreadable")
        self.assertEqual(self.steps(f"{FIRST}P1:\nthe proof\nG2:\n")[2][0], "missing")

    def test_only_a_blank_file_leaves_nothing_to_mark(self):
        self.assertEqual(self.steps(FIRST + LAST)[1], ("review", 0, ""))
        self.assertEqual(self.steps("A proof without a heading.")[1][0], "review")
        self.cfgrade("generate", self.write("e.yaml", EXAM), "--seed", 1, "--count", 1, "--out", "class")
        self.assertEqual({step[0] for step in self.steps(self.read("class/students/001/answer.txt"))}, {"missing"})

    def test_it_can_speak_of_the_variant_and_keeps_its_secrets(self):
        spec = "generator: 2\ngenerate: {}\nsteps:\n- {task: manual, word: drawn, text: \"Why is {word} in L(G)?\\n\\nBe brief.\", solution: 'Derive {word}.', rubric: {Hidden: 1}}\n"
        self.cfgrade("generate", self.write("spec.yaml", spec), "--seed", 1, "--count", 2, "--out", "class")
        for student in "001", "002":
            word = re.search(r"Why is (`.+`) in L\(G\)\?\n\nBe brief", self.read(f"class/students/{student}/handout.md"))[1]
            self.assertIn(f"Derive {word}.", self.read(f"class/solutions/{student}/solution.md"))
        self.assertEqual([name for name, text in self.contents("class/students").items() if b"Derive" in text or b"Hidden" in text], [])
        self.assertIn("No fault in its grading", self.cfgrade("selftest", "spec.yaml", "--seed", 1, "--count", 1).stdout)


class Rubrics(ClassTest):
    def setUp(self):
        super().setUp()
        self.cfgrade("generate", self.write("spec.yaml", EXAM), "--seed", 1, "--roster", self.write("roster.csv", "id\nann\nbo\n"), "--out", "class")
        self.assertEqual(self.results({"ann.txt": WHOLE, "bo.txt": WHOLE}), {"ann": ("review", 4), "bo": ("review", 4)})

    def mark(self, *rows):
        self.write("out/overrides.csv", "id,step,points,comment,rubric\n" + "".join(row + "\n" for row in rows))

    def refusal(self):
        return self.cfgrade("grade-class", "class", "in.zip", "--out", "out", status=2).stderr

    def test_what_only_awaits_marking_is_counted_and_not_listed(self):
        self.assertIn("2 answers to P1 are yet to be marked.", self.said)
        self.assertNotIn("A person should look", self.said)
        self.assertEqual(self.table("out/gradebook.csv")[0]["remark"], "To be marked: P1.")

    def test_a_change_of_an_item_changes_every_mark_that_used_it(self):
        self.mark("ann,P1,,,base; step; IDEA; Gap", "bo,P1,3,See me.,Gap;\xa0Terse")
        self.write("out/rubric.csv", "step,item,points,wording\nP1,Terse,-1,Too terse to follow\n")
        self.assertEqual(self.results("in.zip"), {"ann": ("graded", 6.5), "bo": ("graded", 5.5)})
        self.assertRegex(self.read("out/reports/bo.txt"), r"See me.*\n.*Starting from 3 points:\n.*-0.5: Gap\n.*-1: Too terse to follow\n")
        self.write("out/rubric.csv", "step;item;points\nP1;Terse;−1\np1;gap;-2,5\n")
        self.assertEqual(self.results("in.zip"), {"ann": ("graded", 4.5), "bo": ("graded", 4)})
        self.assertIn("2 grades changed", self.said)

    def test_an_item_that_is_not_there_is_never_left_out_in_silence(self):
        self.mark("ann,P1,0,,Idae")
        self.assertRegex(self.refusal(), "overrides.csv:2: .*no item 'idae'.*Idea")
        self.mark("ann,P1,0,,Own")
        self.write("out/rubric.csv", "step,item,points,wording\nP1,Own,0,5,\n")
        self.assertIn("quotation marks", self.refusal())
        self.write("out/rubric.csv", "step,item,points\nP1,Own,1\n")
        self.assertEqual(self.results("in.zip")["ann"], ("graded", 5))
        self.write("out/rubric.csv", "step,item,points\n")
        self.assertEqual(self.results("in.zip")["ann"], ("review", 4))

    def test_a_slip_in_a_table_is_named(self):
        self.assertEqual(self.read("out/overrides.csv"), "id,step,points,comment,rubric\n")
        self.mark("ann,P1,,,Gap")
        self.assertIn("the points to start from", self.refusal())
        self.mark()
        self.write("out/rubric.csv", "step,item,points\nP1,Ideas,1\n")
        self.results("in.zip")
        self.assertRegex(self.said, "'Ideas'.*'Idea'")

    def test_a_mark_is_for_the_answer_that_was_read(self):
        self.mark("ann,P1,0,,Idea")
        self.assertEqual(self.results("in.zip")["ann"], ("graded", 6))
        self.assertEqual(self.results({"ann.txt": WHOLE.replace("obvious", "false")})["ann"], ("review", 4))

    def test_a_photo_of_the_proof_holds_no_step_that_is_right(self):
        self.assertEqual(self.results({"ann/answer.txt": FIRST + LAST, "ann/proof.jpg": PHOTO})["ann"], ("review", 4))
        self.assertIn("a step that you mark", self.leftovers()["ann/proof.jpg"])
        self.mark("ann,P1,3,,")
        self.assertEqual(self.results("in.zip")["ann"], ("graded", 7))

    def test_a_platform_is_said_to_lack_the_points(self):
        self.assertIn("will lack the points for P1", self.cfgrade("export", "prairielearn", "class", "--out", "course").stderr)
        report = json.loads(self.cfgrade("grade", "class", self.write("a.txt", WHOLE), "--student", "ann", "--format", "prairielearn", status=None).stdout)
        self.assertEqual((report["gradable"], round(7 * report["score"])), (True, 4))


class Choices(ClassTest):
    def draw(self, step, count, more=""):
        spec = f"generator: 2\n{more}steps:\n- {json.dumps(step)}\n"
        said = self.cfgrade("generate", self.write("spec.yaml", spec), "--seed", 1, "--count", count, "--out", "class", "--formats", "md", "--force").stderr
        return said, [yaml.safe_load(path.read_text())["steps"][0] for path in sorted((self.dir / "class").glob("solutions/*/exercise.yaml"))]

    def points(self, answer):
        done = self.cfgrade("grade", "class", self.write("a.txt", answer), "--student", "001", "--format", "json", status=None)
        return json.loads(done.stdout)["steps"][0]["score"]

    def test_all_guesses_together_earn_nothing(self):
        self.draw({"task": "true-false", "right": list("abc"), "wrong": list("xyz"), "show": 3}, 1)
        points = [self.points(" ".join(guess)) for guess in itertools.product("TF", repeat=3)]
        self.assertEqual((round(sum(points), 3), min(points), max(points)), (0, -1, 1))
        self.draw({"task": "multiple-choice", "right": list("ab"), "wrong": list("vwxyz"), "points": 3}, 1)
        self.assertEqual(sorted(self.points(guess) for guess in "ABCD"), [-1, -1, -1, 3])
        self.draw({"task": "multiple-choice", "right": "a", "wrong": list("xyz"), "negative-points": False}, 1)
        self.assertEqual(sorted(self.points(guess) for guess in "ABCD"), [0, 0, 0, 1])

    def test_neither_a_verdict_nor_a_place_is_likelier(self):
        said, steps = self.draw({"task": "true-false", "right": list("abcdefgh"), "wrong": list("xyz"), "show": 4}, 300)
        self.assertEqual(said, "")
        for place in range(4):
            self.assertAlmostEqual(sum(step["statements"][place]["right"] for step in steps) / 300, 0.5, delta=0.09)
        self.assertEqual(len({each["text"] for step in steps for each in step["statements"]}), 11)
        questions = [{"text": text, "right": "a", "wrong": list("xyz")} for text in ("One?", "Two?")]
        _, steps = self.draw({"task": "multiple-choice", "questions": questions}, 300)
        places = collections.Counter((step["text"], [each["right"] for each in step["statements"]].index(True)) for step in steps)
        self.assertEqual(len(places), 8)
        self.assertGreater(min(places.values()), 20)

    def test_a_lopsided_pool_is_warned_of(self):
        self.assertIn("true earns 60% of its points", self.draw({"task": "true-false", "right": list("abcd"), "wrong": "x"}, 1)[0])

    def test_students_get_the_answers_only_where_the_feedback_gives_them(self):
        step = {"task": "true-false", "right": {"text": "a", "why": "Because."}, "wrong": "x"}
        self.draw(step, 1)
        self.assertNotRegex(self.read("class/students/001/exercise.yaml"), "right|Because")
        self.assertIn("only after you have handed it in", self.cfgrade("grade", "class/students/001", self.write("a.txt", "T F"), status=1).stdout)
        self.assertEqual(self.results({"001.txt": self.solution("001")}), {"001": ("graded", 1)})
        self.draw(step, 1, "feedback: repair\n")
        self.cfgrade("grade", "class/students/001", "class/solutions/001/answer.txt")

    def test_a_total_is_never_negative(self):
        self.draw({"task": "true-false", "right": "a", "wrong": "x"}, 1)
        opposite = self.solution("001").replace("true", "F").replace("false", "T")
        self.assertEqual(self.results({"001.txt": opposite}), {"001": ("graded", 0)})
        self.assertEqual(self.table("out/gradebook.csv")[0]["step Q1"], "-1")

    def test_faulty_steps_are_refused(self):
        for step, cause in [("task: true-false, right: [a]", "'right' and 'wrong'"), ("task: true-false, right: [a], wrong: [a]", "twice"),
                            ("task: multiple-choice, right: [a, b], wrong: [c], show: 3", "only 2"), ("task: manual", "needs a 'text'"),
                            ("task: manual, text: x, right: [a]", "has no 'right'"), ("task: manual, text: x, rubric: {a: 2}", "from -1 to 1"),
                            ("task: multiple-choice, statements: [{text: a, right: true}, {text: b, right: true}]", "one right option"),
                            ("task: true-false, statements: [{text: a, right: true}, b]", "'right: true' or"), ("task: true-false, statements: [a, b]", "'right: true' or"),
                            ("task: cyk", "needs exactly one of")]:
            with self.subTest(step):
                self.assertIn(cause, self.cfgrade("generate", self.write("spec.yaml", f"steps: [{{{step}}}]\n"), "--seed", 1, "--count", 1, "--out", "no", status=2).stderr)


class PointsFromPaper(ClassTest):
    def setUp(self):
        super().setUp()
        self.make_class("id,name\n007,Ann\n012,Bo\n013,Cy\n", "written-exam", "--formats", "md")
        self.assertEqual(set(self.grades().values()), {("missing", 0)})
        self.header = self.read("out/points.csv").splitlines()[0] + "\n"

    def grades(self, *options):
        done = self.cfgrade("grade-class", "class", "--out", "out", "--canvas", "Exam", *options)
        self.said = done.stdout + done.stderr
        return {row["id"]: (row["status"], float(row["score"])) for row in self.table("out/gradebook.csv")}

    def test_a_row_is_final_once_it_is_full(self):
        self.assertEqual(list(self.table("out/points.csv")[0].items())[:3], [("id", "007"), ("name", "Ann"), ("step 1a (2)", "")])
        self.write("out/points.csv", self.header + '7,Ann,2,-0.5,2,"1,75",2,-,3.5,4\n012,Bo,2,1.5,,1,1,1,1,1\n013,Cy,,,,,,,,\n')
        self.assertEqual(self.grades(), {"007": ("graded", 15), "012": ("review", 8.5), "013": ("missing", 0)})
        self.assertIn("15 of 20 points, rounded from 14.75", self.read("out/reports/007.txt"))
        self.assertNotRegex(self.read("out/canvas.csv"), r"8\.5")
        self.write("out/overrides.csv", "id,step,points,comment,rubric\n012,2a,2,,\n007,5a,0,,The construction is right\n")
        self.assertEqual(self.grades(), {"007": ("graded", 13), "012": ("graded", 10.5), "013": ("missing", 0)})
        self.assertIn("overrides.csv sets others: 007", self.said)

    def test_a_workbook_with_bare_labels_will_do(self):
        rows = [["UČO", "1a", "1b", "2a", "2b", "3a", "3b", "4a", "5a", "5b", "Total"], ["012", *["1"] * 9, "9"]]
        self.assertEqual(self.grades("--points", self.write("marks.xlsx", xlsx(rows)))["012"], ("graded", 8))
        self.assertIn("the column '5b' is no step's", self.said)

    def test_slips_in_typing_are_refused(self):
        for row, cause in [("007,Ann,2,1,5,2,2,2,2,2,", "quotation marks"), ("007,Ann,2,1,25,,,,,", "at most 2"), ("007,Ann,2,1,-1,,,,,", "'-1' cannot be the points for 2a"),
                           ("007,Ann,x,,,,,,,", "'x' cannot"), ("007,Ann,1,,,,,,,\n007,Ann,,1,,,,,,", "line 2 already"), ("099,,1,,,,,,,", "099")]:
            with self.subTest(row):
                self.write("out/points.csv", self.header + row + "\n")
                self.assertRegex(self.cfgrade("grade-class", "class", "--out", "out", status=2).stderr, r"points.csv:\d: .*" + re.escape(cause))

    def test_other_classes_need_their_submissions(self):
        self.assertIn("name the SUBMISSIONS", self.cfgrade("grade-class", ROOT / "tests/stored/format-1/homework", "--out", "other", status=2).stderr)


unittest.main()
