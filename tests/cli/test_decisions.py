"""Chosen readings and mended copies, which settle an answer without setting its points by hand."""

import unittest

from support import ClassTest

RIGHT = "S -> aSb | ab\n"
# The first rule's left side is taken for the start.
DOUBTFUL = "T -> ab\nU -> aUb | T\n"


class Decisions(ClassTest):
    exercises = "exercise.yaml"

    def setUp(self):
        super().setUp()
        self.write("exercise.yaml", "grammar: S -> aSb | ab\nsteps: [{id: G1}]\n")

    def decide(self, *rows):
        self.write("out/overrides.csv", "id,step,points,comment\n" + "".join(row + "\n" for row in rows))

    def refusal(self):
        return self.cfgrade("grade-class", self.exercises, "in.zip", "--out", "out", status=2).stderr

    def test_either_reading_can_be_chosen(self):
        self.assertEqual(self.results({"a.txt": DOUBTFUL, "b.txt": DOUBTFUL}), {"a": ("review", 0.5), "b": ("review", 0.5)})
        self.decide("a,G1,first reading,", "b,g1,Other Reading,'=fine")
        self.assertEqual(self.results("in.zip"), {"a": ("graded", 0.5), "b": ("graded", 1)})
        self.assertIn("The instructor chose how this step is read. =fine", self.read("out/reports/b.txt"))
        self.assertNotIn("error", self.read("out/reports/b.txt"))

    def test_a_later_step_is_done_in_the_chosen_reading(self):
        self.write("exercise.yaml", "grammar: S -> aSb | ab\nsteps: [{id: G1}, {id: T1, task: derivation, word: aabb, of: G1}]\n")
        answer = {"a.txt": f"G1:\n{DOUBTFUL}T1:\nU => aUb => aTb => aabb\n"}
        self.assertEqual(self.results(answer), {"a": ("review", 0.5)})
        self.decide("a,G1,other reading,")
        self.assertEqual(self.results(answer), {"a": ("graded", 2)})

    def test_a_trace_has_its_readings_too(self):
        self.write("exercise.yaml", "grammar: S -> aSb | ab\nsteps: [{id: T1, task: derivation, word: aabb}]\n")
        twice = "S => aSb => aabb\nS => aaSbb => aabb\n"
        self.assertEqual(self.results({"a.txt": twice, "b.txt": twice}), {"a": ("review", 0), "b": ("review", 0)})
        self.decide("a,T1,first reading,", "b,T1,other reading,")
        self.assertEqual(self.results("in.zip"), {"a": ("graded", 0), "b": ("graded", 1)})

    def test_a_reading_gives_nothing_to_an_answer_without_a_doubt(self):
        self.results({"a.txt": "S -> a\n"})
        self.decide("a,G1,other reading,")
        self.assertEqual(self.results("in.zip"), {"a": ("graded", 0)})
        self.decide("a,,other reading,")
        self.assertIn("overrides.csv:2: name the step", self.refusal())

    def test_a_mended_copy_is_graded_and_the_original_kept(self):
        self.assertEqual(self.results({"a.txt": "%PDF-1.4"}), {"a": ("unreadable", 0)})
        self.write("out/mended/A.txt", RIGHT)
        self.write("out/mended/.DS_Store", "")
        self.assertEqual(self.results("in.zip"), {"a": ("graded", 1)})
        self.assertIn("mended a copy", self.read("out/reports/a.txt"))
        self.assertEqual((self.read("out/graded-files/a.txt"), self.read("out/mended/A.txt")), ("%PDF-1.4", RIGHT))

    def test_a_new_version_holds_the_mended_copy_until_that_changes(self):
        self.results({"a.txt": "S -> ?"})
        self.write("out/mended/a.txt", "S -> a\n")
        self.assertEqual(self.results("in.zip"), {"a": ("graded", 0)})
        for _ in range(2):
            self.assertEqual(self.results({"a.txt": RIGHT}), {"a": ("review", 1)})
        (self.dir / "out/mended/a.txt").unlink()
        self.assertEqual(self.results("in.zip"), {"a": ("graded", 1)})

    def test_stale_points_stay_out_of_the_import_until_they_are_confirmed(self):
        self.results({"a.txt": "S -> a\n"})
        self.decide("a,G1,0.5,")
        changes = [("{id: G1}", "was for another answer"), ("{id: G1, points: 3}", "was out of 1, and the maximum is now 3"), ("{id: G1, points: 3, require: [reduced]}", "another version of the exercise")]
        for step, why in changes:
            self.write("exercise.yaml", f"grammar: {RIGHT}steps: [{step}]\n")
            for _ in range(2):
                self.assertEqual(self.results({"a.txt": RIGHT}, "--canvas", "HW")["a"][0], "review")
                self.assertIn("your decisions on a were made for an earlier version", self.said)
                self.assertIn(why, self.table("out/gradebook.csv")[0]["remark"])
                self.assertEqual(len(self.table("out/canvas.csv")), 1)
            for options in ("--confirm", "a"), ():
                self.assertEqual(self.results("in.zip", *options), {"a": ("graded", 0.5)})

    def test_each_row_is_confirmed_by_itself_and_never_for_an_unseen_answer(self):
        self.write("exercise.yaml", f"grammar: {RIGHT}steps: [{{id: G1}}, {{id: G2}}]\n")
        self.decide("a,G1,0.25,", "a,G2,0.25,")
        self.assertEqual(self.results({"a.txt": "G1: S -> a\n"}), {"a": ("graded", 0.5)})
        self.assertEqual(self.results({"a.txt": "G1: S -> b\n"}, "--confirm", "all")["a"][0], "review")
        self.decide("a,G1,0.25,Seen", "a,G2,0.25,")
        self.assertEqual(self.results("in.zip")["a"][0], "review")
        self.decide("a,G1,0.25,Seen", "a,G2,0.5,")
        self.assertEqual(self.results("in.zip"), {"a": ("graded", 0.75)})

    def test_a_lower_maximum_holds_the_student_and_a_slip_in_a_row_names_them(self):
        self.decide("a,G1,1,")
        self.results({"a.txt": RIGHT, "b.txt": RIGHT})
        self.write("exercise.yaml", f"grammar: {RIGHT}steps: [{{id: G1, points: 0.5}}]\n")
        self.assertEqual(self.results("in.zip"), {"a": ("review", 0.5), "b": ("graded", 0.5)})
        self.decide("b,G1,5,")
        self.assertIn("overrides.csv:2: for b, at most 0.5 points", self.refusal())

    def test_a_mark_by_hand_does_not_say_that_nothing_was_handed_in(self):
        self.decide("b,,1,On paper")
        self.results({"a.txt": RIGHT}, "--roster", self.write("r.csv", "id\na\nb\n"))
        self.assertIn("On paper", self.read("out/reports/b.txt"))
        self.assertNotIn("[missing]", self.read("out/reports/b.txt"))

    def test_an_empty_mended_copy_is_an_error(self):
        self.results({"a.txt": RIGHT})
        for text in "", "\ufeff\r\n", "G1:\n\n":
            self.write("out/mended/a.txt", text)
            self.assertIn("mended/a.txt: this mended copy holds no answer", self.refusal())

    def test_a_mended_copy_must_be_one_students(self):
        self.results({"007.txt": RIGHT})
        self.write("out/mended/7.txt", RIGHT)
        self.assertIn("mended/7.txt: no student has this id", self.refusal())
        (self.dir / "out/mended/7.txt").rename(self.dir / "out/mended/007.md")
        self.write("out/mended/007.txt", RIGHT)
        self.assertIn("remove one of them", self.refusal())

    def test_the_overview_has_an_example_of_each_mistake(self):
        self.results({"a.txt": RIGHT, "b.txt": "S -> aSb | ab | a\n", "c.txt": "S -> aSb | ab | b\n"})
        self.assertRegex(self.read("out/overview.html"), r'a slip in a rule</td><td>2</td><td><a href="reports/b.html">b</a></td><td>In G1: \w')


unittest.main()
