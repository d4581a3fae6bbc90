"""Files that a release wrote or read, in tests/stored/, open whole. Never rewrite them."""

import csv
import shutil
import unittest

import yaml
from support import ROOT, ProgramTest


class Format1(ProgramTest):
    def setUp(self):
        super().setUp()
        shutil.copytree(ROOT / "tests/stored/format-1", self.dir, dirs_exist_ok=True)

    def test_a_spec_draws_the_same_exercises(self):
        for name in "homework", "write-grammar":
            self.cfgrade("generate", f"{name}/spec.yaml", "--seed", "stored", "--roster", f"{name}/roster.csv", "--out", "again", "--force")
            for file in "class.json",  "solutions/007/answer.txt":
                self.assertEqual(self.read(f"again/{file}"), self.read(f"{name}/{file}"))
            drawn, stored = (yaml.safe_load(self.read(f"{folder}/students/007/exercise.yaml")) for folder in ("again", name))
            drawn.pop("set", None)
            self.assertEqual(drawn, stored)

    def test_a_sealed_key_tells_right_from_wrong(self):
        task = "write-grammar/students/007/exercise.yaml"
        self.cfgrade("grade", task, "write-grammar/solutions/007/answer.txt")
        self.assertIn("[language]", self.cfgrade("grade", task, self.write("wrong.txt", "S -> SS | ε"), status=1).stdout)

    def test_a_class_is_graded_with_its_overrides(self):
        self.write("grades/overrides.csv", self.read("overrides.csv"))
        self.cfgrade("grade-class", "homework", "handed-in", "--out", "grades")
        [row] = csv.DictReader(self.read("grades/gradebook.csv").splitlines())
        self.assertEqual((row["id"], row["score"], row["status"]), ("007", "1.75", "graded"))

    def test_templates_apply(self):
        self.cfgrade("generate", "homework/spec.yaml", "--seed", "stored", "--roster", "homework/roster.csv", "--templates", "templates", "--out", "again")
        self.assertEqual(self.read("again/students/007/handout.md").strip(), "Úkoly pro Firstname Surname")


class Format1WithProblems(ProgramTest):
    """A class of several problems, with own material and a variant for each group."""

    def test_it_is_graded_and_drawn_again(self):
        shutil.copytree(ROOT / "tests/stored/format-1-problems", self.dir / "class")
        for exercise in ("class", "--student", "007"), ("class/students/007/exercise.yaml",):
            self.cfgrade("grade", exercise[0], "class/solutions/007/answer.txt", *exercise[1:])
        self.cfgrade("generate", "class/spec.yaml", "--roster", self.write("late.csv", "id,group\n008,A\n"), "--out", "class", "--update")
        self.cfgrade("grade", "class", "class/solutions/007/answer.txt", "--student", "008")


unittest.main()
