"""grade and grade-class choose among a student's files by one rule."""

import json
import unittest

from support import ClassTest, zipped

RIGHT, WRONG, PICTURE = "S -> aSb | ab\n", "S -> a\n", b"\x89PNG\r\n\x1a\n"


class WhichFile(ClassTest):
    def setUp(self):
        super().setUp()
        self.cfgrade("generate", self.write("spec.yaml", "grammar: S -> aSb | ab\nsteps: [{}]\n"), "--seed", 1, "--count", 2, "--out", "class")
        self.blank = self.read("class/students/001/answer.txt")

    def assert_outcome(self, files, status, score, graded=None):
        """The files are handed in as a folder and as a zip, to both commands."""
        for source in {f"001/{name}": content for name, content in files.items()}, {"001.zip": zipped(files)}:
            self.assertEqual(self.results({**source, "002.txt": RIGHT}, "--fresh"), {"001": (status, score), "002": ("graded", 1)}, list(files))
            chosen = self.table("out/gradebook.csv")[0]["file"]
            self.assertTrue(chosen.endswith(graded or ""), chosen)
            for name in files:
                self.assertTrue(any(name in listed for listed in [chosen, *self.leftovers()]), name)
        report = self.cfgrade("grade", "class", self.write("own.zip", zipped(files)), "--student", "001", "--format", "json", status=int((status, score) != ("graded", 1))).stdout
        self.assertEqual((json.loads(report)["status"], json.loads(report)["score"]), (status, score))

    def test_what_holds_no_answer_hides_none(self):
        handed_out = {name: self.read(f"class/students/001/{name}") for name in ("answer.txt", "exercise.yaml", "handout.md", "handout.tex")}
        self.assert_outcome({**handed_out, "exercise.txt": RIGHT, "a note.txt": "Sorry for being late."}, "graded", 1, "exercise.txt")
        self.assert_outcome({**handed_out, "mine.txt": WRONG}, "graded", 0, "mine.txt")
        self.assert_outcome(handed_out, "missing", 0)
        self.assert_outcome({"answer.txt": self.blank, "photo.png": PICTURE}, "unreadable", 0, "photo.png")

    def test_a_choice_that_matters_goes_to_a_person(self):
        self.assert_outcome({"a.txt": WRONG, "b.txt": RIGHT}, "review", 0)
        self.assert_outcome({"a.txt": RIGHT, "b.txt": WRONG}, "review", 1)
        self.assert_outcome({"answer.txt": WRONG, "final.txt": RIGHT}, "review", 0, "answer.txt")
        self.assert_outcome({"hw.txt": RIGHT, "hw (1).txt": WRONG}, "review", 0, "hw (1).txt")
        self.assert_outcome({"answer.txt": WRONG, "photo.png": PICTURE}, "review", 0, "answer.txt")

    def test_one_that_does_not_matter_goes_to_nobody(self):
        self.assert_outcome({"a.txt": RIGHT, "b.txt": "S -> ab | aSb"}, "graded", 1)
        self.assert_outcome({"answer.txt": RIGHT, "a draft.txt": WRONG, "photo.png": PICTURE}, "graded", 1, "answer.txt")
        self.assert_outcome({"hw.txt": WRONG, "hw-1.txt": RIGHT, "hw.txt~": WRONG}, "graded", 1, "hw-1.txt")
        self.assert_outcome({"hw.tex": WRONG, "hw.pdf": "%PDF-1.4", "hw.log": "x = 1"}, "graded", 0, "hw.tex")

    def test_zips_within_zips_have_the_same_limits(self):
        self.assert_outcome({"inner.zip": zipped({"work/answer.txt": RIGHT})}, "graded", 1, "inner.zip/work/answer.txt")
        self.assert_outcome({"inner.zip": zipped({"answer.txt": bytes(70 << 20)})}, "unreadable", 0)
        self.assert_outcome({"inner.zip": zipped({f"{i}x.txt": WRONG for i in range(300)})}, "review", 0)
        self.assert_outcome({"inner.zip": zipped({"answer.txt": RIGHT})[:40]}, "unreadable", 0)


unittest.main()
