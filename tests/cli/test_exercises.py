"""Every ready spec fits the schema, generates, grades its solutions, and catches the wrong slips in them."""

import json
import re
import unittest

import jsonschema
import yaml
from support import READY_CLASSES, READY_SPECS, ROOT, ProgramTest


class Exercises(ProgramTest):
    def test_each(self):
        schema = json.loads(self.cfgrade("new", "--schema").stdout)
        self.assertGreater(len(READY_SPECS), 25)
        for spec in READY_SPECS:
            with self.subTest(spec.name):
                self.assertIn(spec.name, (ROOT / "exercises/README.md").read_text())
                folder = READY_CLASSES / spec.stem
                task = f"{folder}/students/002/exercise.yaml"
                for text in spec.read_text(), self.read(task):
                    jsonschema.validate(yaml.safe_load(text), schema)
                has_secret_choices = "statements:" in self.read(task)
                key = f"{folder}/solutions/002/exercise.yaml" if has_secret_choices else task
                self.assert_right(json.loads(self.cfgrade("grade", key, f"{folder}/solutions/002/answer.txt", "--format", "json", status=int(has_secret_choices)).stdout))
                blank = json.loads(self.cfgrade("grade", task, f"{folder}/students/002/answer.txt", "--format", "json", status=1).stdout)
                self.assertEqual((blank["score"], blank["status"]), (0, "missing"))
                if spec.stem not in ("exam-hard", "exam-medium", "homework", "starter", "final-exam"):
                    self.cfgrade("selftest", spec, "--seed", 1, "--count", 1)
        with self.assertRaises(jsonschema.ValidationError):
            jsonschema.validate({"grammar": "S -> a", "steps": [{"requires": []}]}, schema)

    def test_each_task_has_its_two_files_and_a_ready_spec(self):
        tasks = json.loads(self.cfgrade("new", "--schema").stdout)["definitions"]["task"]["enum"]
        specs = [yaml.safe_load(spec.read_text()) for spec in READY_SPECS]
        used = {step.get("task", "grammar") for spec in specs for problem in spec.get("problems", [spec]) for step in problem.get("steps", [])}
        self.assertEqual(set(tasks), used)
        for task in tasks:
            name = re.sub("^(left|right)most-", "", re.sub("true-false|multiple-choice", "choices", task)).replace("-", "_")
            for layer in "checker", "generator":
                self.assertTrue((ROOT / layer / "tasks" / f"{name}.cpp").exists(), f"{layer}: {task}")

    def test_the_schema_refuses_unknown_names(self):
        schema = json.loads(self.cfgrade("new", "--schema").stdout)
        for step in {"task": "cky"}, {"require": ["cfn"]}:
            with self.assertRaises(jsonschema.ValidationError):
                jsonschema.validate({"grammar": "S -> a", "steps": [step]}, schema)


unittest.main()
