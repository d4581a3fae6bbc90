"""Each export, unpacked as its platform would and run by its own entry script; and hostile text in each format."""

import json
import os
import random
import re
import runpy
import shutil
import sys
import unittest
import xml.etree.ElementTree as xml
import zipfile

import yaml
from support import PROGRAM, ProgramTest


class Exports(ProgramTest):
    def export(self, platform):
        self.make_class("id,name,email,github,moodle id\n01,Ann Secret,ann@example.org,ann,11\n02,Bo,bo@example.org,bo-gh,12\n", "write-grammar")
        self.cfgrade("export", platform, "class", "--out", "up")

    def answers(self, path, student="02"):
        """Puts a right, a wrong, an unreadable and no answer at `path` in turn."""
        for kind, content in ("right", self.solution(student)), ("wrong", "S -> aS | c"), ("unreadable", "%PDF-1.4"):
            self.write(path, content)
            yield kind
        (self.dir / path).unlink()
        yield "missing"

    def assert_public(self):
        for name, content in self.contents("up").items():
            if name.stem != "cfgrade":
                self.assertNotRegex(content.decode(), r"top-secret|(?m:^grammar:)", name)

    def test_gradescope(self):
        self.export("gradescope")
        zipfile.ZipFile(self.dir / "up/autograder.zip").extractall(self.dir / "autograder/source")
        self.write("autograder/submission_metadata.json", json.dumps({"users": [{"id": 1, "email": "Bo@example.org"}]}))
        self.call(["bash", "autograder/source/setup.sh"], CFGRADE_ROOT=str(self.dir))
        for kind in self.answers("autograder/submission/my grammar.cfg"):
            self.call(["bash", "autograder/source/run_autograder"], CFGRADE_ROOT=str(self.dir))
            results = json.loads(self.read("autograder/results/results.json"))
            self.assertEqual((results["score"], results["tests"][0]["name"], results["output_format"]), (2 * (kind == "right"), f"G1: {kind}", "text"))

    def test_staff_can_try_gradescope_and_nobody_off_the_roster_gets_a_zero(self):
        self.export("gradescope")
        zipfile.ZipFile(self.dir / "up/autograder.zip").extractall(self.dir / "autograder/source")
        self.call(["bash", "autograder/source/setup.sh"], CFGRADE_ROOT=str(self.dir))

        def results(emails, answer):
            self.write("autograder/submission_metadata.json", json.dumps({"users": [{"email": email} for email in emails]}))
            self.write("autograder/submission/answer.txt", answer)
            self.call(["bash", "autograder/source/run_autograder"], CFGRADE_ROOT=str(self.dir))
            return self.read("autograder/results/results.json")
        for emails in ["staff@example.org"], []:
            trial = json.loads(results(emails, self.solution("02")))
            self.assertEqual(trial["score"], 2)
            self.assertIn("This is a trial", trial["output"])
        self.assertNotIn('"score"', results(["staff@example.org"], "S -> c"))
        group = json.loads(results(["ann@example.org", "bo@example.org"], self.solution("02")))
        self.assertNotIn("score", group)
        self.assertIn("must hand in alone", group["output"])

    def test_prairielearn(self):
        self.export("prairielearn")
        self.assertEqual(json.loads(self.read("up/info.json"))["externalGradingOptions"]["entrypoint"], "/grade/tests/run.sh")
        self.assertTrue(json.loads(self.read("up/info.json"))["singleVariant"])
        self.assertIn('class="mathjax_ignore">{{{params.sheet}}}', self.read("up/question.html"))
        data = {"params": {}, "options": {"question_path": str(self.dir / "up")}}
        random.seed(1)
        runpy.run_path(str(self.dir / "up/server.py"))["generate"](data)
        self.assertNotIn("Ann Secret", data["params"]["sheet"])
        shutil.copytree(self.dir / "up/tests", self.dir / "grade/tests")
        self.write("grade/data/data.json", json.dumps(data))
        for kind in self.answers("grade/student/answer.txt", data["params"]["variant"][1:]):
            self.call([self.dir / "grade/tests/run.sh"], CFGRADE_ROOT=str(self.dir))
            results = json.loads(self.read("grade/results/results.json"))
            self.assertEqual((results["gradable"], results.get("score")), {"right": (True, 1), "wrong": (True, 0)}.get(kind, (False, None)))
            self.assertNotIn("could not run", str(results))

    def test_github(self):
        self.export("github")
        self.assert_public()
        command = yaml.safe_load(self.read("up/02/.github/workflows/grade.yml"))["jobs"]["grade"]["steps"][1]["run"]
        self.assertIn("G1: missing", self.call(["bash", "-c", command], 1, "up/02").stdout)
        self.write("up/02/mine.txt", self.solution("02"))
        self.call(["bash", "-c", command], 0, "up/02")
        (self.dir / "up/02/mine.txt").unlink()
        for kind in self.answers("up/02/answer.txt"):
            log = self.call(["bash", "-c", command], int(kind != "right"), "up/02", GITHUB_STEP_SUMMARY=str(self.dir / "summary.md")).stdout
            self.assertEqual("\n::error file=answer.txt" in log, kind != "right")
            self.assertIn(f"G1: {kind}", self.read("summary.md"))

    def test_gitlab(self):
        self.export("gitlab")
        self.assert_public()
        job = yaml.safe_load(self.read("up/02/.gitlab-ci.yml"))["grade"]
        for kind in self.answers("up/02/answer.txt"):
            self.call(["bash", "-c", job["script"][0]], int(kind != "right"), "up/02")
            failure = xml.fromstring(self.read("up/02/" + job["artifacts"]["reports"]["junit"]).encode()).findtext(".//failure") or "right"
            self.assertTrue(failure.startswith(kind), failure)

    def test_classroom50(self):
        self.export("classroom50")
        if os.path.getsize(PROGRAM) < 20 << 20:  # not with the sanitizers
            self.assertLess(sum(path.stat().st_size for path in (self.dir / "up").rglob("*")), 8 << 20)
        self.assert_public()
        self.assertNotIn("Ann Secret", self.read("up/class/roster.csv") + self.read("up/class/students/ann/exercise.yaml"))
        for kind in self.answers("repo/answer.txt"):
            self.call([sys.executable, "../up/autograder.py"], 0, "repo", OWNER="bo-gh", COMMIT_URL="c", CLASSROOM50_BUNDLE_DIR=str(self.dir / "up"))
            result = json.loads(self.read("repo/result.json"))
            self.assertEqual((result["score"], result["max-score"], result["review"]), (200 * (kind == "right"), 200, "c"))
            self.assertIn(f"G1: {kind}", self.read("repo/release-body.md"))

    def test_vpl(self):
        self.export("vpl")
        self.write("up/vpl_environment.sh", "export VPL_GRADEMIN=0 VPL_GRADEMAX=10 VPL_SUBFILE0=-a.txt MOODLE_USER_ID=12\n")
        for kind in self.answers("up/-a.txt"):
            self.call(["bash", "vpl_evaluate.sh"], 0, "up")
            output = self.call(["./vpl_execution"], 0, "up").stdout
            self.assertIn(f"-G1: {kind}", output)
            self.assertTrue(output.endswith(f"\nGrade :=>> {10 * (kind == 'right')}\n"))

    def test_vpl_by_email(self):
        self.make_class("ID number,Email address\n12,ann@example.org\n13,bo@example.org\n")
        self.assertNotIn("lacks", self.cfgrade("export", "vpl", "class", "--out", "up").stderr)
        self.write("up/a.txt", self.solution("13"))
        self.write("up/vpl_environment.sh", "export VPL_GRADEMIN=0 VPL_GRADEMAX=10 VPL_SUBFILE0=a.txt MOODLE_USER_ID=12 MOODLE_USER_EMAIL=Bo@example.org\n")
        self.call(["bash", "vpl_evaluate.sh"], 0, "up")
        self.assertIn("\nGrade :=>> 10\n", self.call(["./vpl_execution"], 0, "up").stdout, "Bo's user id is Ann's ID number")

    def test_a_long_id_fits_into_the_tar(self):
        ids = ["x" * 71, "y" * 72, "z" * 150]
        self.make_class("id\n" + "\n".join(ids))
        self.cfgrade("export", "vpl", "class", "--out", "up")
        listed = self.call(["tar", "-tf", "up/class.tar"]).stdout.split()
        self.assertEqual(listed, ["class/roster.csv"] + [f"class/students/{each}/exercise.yaml" for each in ids])

    def test_vpl_with_several_files(self):
        self.export("vpl")
        self.write("up/vpl_environment.sh", "export VPL_GRADEMIN=0 VPL_GRADEMAX=10 VPL_SUBFILE0=answer.txt VPL_SUBFILE1='my dir/mine.txt' VPL_SUBFILES=x MOODLE_USER_ID=12\n")
        self.write("up/answer.txt", self.read("class/students/02/answer.txt"))
        self.write("up/my dir/mine.txt", self.solution("02"))
        self.call(["bash", "vpl_evaluate.sh"], 0, "up")
        self.assertIn("\nGrade :=>> 10\n", self.call(["./vpl_execution"], 0, "up").stdout)
        self.write("up/answer.txt", "S -> c")
        self.assertNotIn("Grade :=>>", self.call(["./vpl_execution"], 0, "up").stdout)

    def test_prove_takes_the_tap(self):
        self.make_class("id\n02\n")
        for kind in self.answers("answer.txt"):
            self.write("answer.tap", self.cfgrade("grade", "class", "answer.txt", "--student", "02", "--format", "tap", status=int(kind != "right")).stdout)
            said = self.call(["prove", "--exec", "cat", "answer.tap"], int(kind != "right")).stdout
            self.assertIn("Result: PASS" if kind == "right" else "Failed test:  1", said)
            self.assertNotIn("Parse errors", said)


class TextStaysText(ProgramTest):
    HOSTILE = ["::error::x", "##[group]", "Grade :=>> 9", "--|>", "<|--", "]]>", "<img src=x>", "# TODO", "```", "\x1b[31m", "\u202e", "\uffff", '"', "%0A", "[[ATTACHMENT|x]]"]

    def report(self, name, status):
        """The text comes back as a quoted source line, as a witness, and as the file's name."""
        task = self.write("e.yaml", json.dumps({"terminals": ["a", *self.HOSTILE[:9]], "grammar": "S -> a", "steps": [{"id": "G1"}, {"id": "G2"}]}))
        answer = "G1:\nS -> a | " + " ".join(f"'{text}'" for text in self.HOSTILE[:9]) + "\nG2:\nS -> aa\n" + "".join(f"S -> x {text} | x\n" for text in reversed(self.HOSTILE))
        report = self.cfgrade("grade", task, self.write("::warning::,\n##[x].txt", answer), "--format", name, status=status).stdout
        self.assertNotRegex(report, "[\x00-\x09\x0b-\x1f\u202e\uffff]|##\\[")
        commands = [line for line in report.splitlines() if line.lstrip().startswith("::")]
        self.assertTrue(all(name == "github" and line.startswith("::error file=%3A%3Awarning%3A%3A%2C%0A") for line in commands), commands)
        return report

    def test_logs(self):
        self.assertIn("\\u{1b}", self.report("text", 1))
        self.assertEqual(self.report("github", 1).count("\n::error"), 10)
        self.assertRegex(self.report("markdown", 1), r"(?s)\n````\n.*\n````\n$")

    def test_markup(self):
        self.assertIn("<img src=x>", "".join(xml.fromstring(self.report("junit", 1).encode()).itertext()))
        self.assertNotIn("<img", self.report("html", 1))

    def test_tap(self):
        lines = self.report("tap", 1).splitlines()
        self.assertEqual([line[:8] for line in lines if not line.startswith("  ")], ["TAP vers", "1..2", "not ok 1", "not ok 2"])
        self.assertNotIn("#", "".join(lines))
        self.assertIn("# TODO", yaml.safe_load("\n".join(lines[4:7]))["report"])

    def test_vpl(self):
        report = self.report("vpl", 0)
        self.assertEqual([len(re.findall(re.escape(marker), report)) for marker in (":=>>", "<|--", "--|>")], [0, 1, 1], "a step is unreadable, so there is no grade")

    def test_json(self):
        for name, status in ("json", 1), ("gradescope", 0), ("classroom50", 0):
            self.assertEqual(json.loads(self.report(name, status))["score"], 0)
        self.assertIs(json.loads(self.report("prairielearn", 0))["gradable"], False)


unittest.main()
