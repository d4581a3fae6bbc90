"""Runs the built program in a scratch folder."""

import csv
import io
import os
import pathlib
import signal
import subprocess
import tempfile
import unittest
import zipfile

ROOT = pathlib.Path(__file__).resolve().parents[2]
PROGRAM = str(pathlib.Path(os.environ.get("CFGRADE", ROOT / "build/cfgrade")).resolve())
READY_SPECS = sorted((ROOT / "exercises").glob("*.yaml"))
# ready_classes.py makes these, and no test changes them.
READY_CLASSES = pathlib.Path(PROGRAM).parent / "ready-classes"
VARIANTS = max(2, int(os.environ.get("CFGRADE_VARIANTS", "2")))


def zipped(files, method=zipfile.ZIP_DEFLATED):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def locked(archive):
    """Sets the flag for a password on a zip's only entry."""
    marked = bytearray(archive)
    marked[6] |= 1
    marked[archive.rindex(b"PK\1\2") + 8] |= 1
    return bytes(marked)


def graded_steps(report):
    """The steps of a report in JSON, without those that a person marks."""
    return [step for step in report["steps"] if all(finding["key"] != "awaits-marking" for finding in step["findings"])]


class ProgramTest(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.dir = pathlib.Path(scratch.name)

    def write(self, name, content):
        path = self.dir / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def read(self, name):
        return (self.dir / name).read_text(encoding="utf-8-sig")

    def table(self, name):
        return list(csv.DictReader(io.StringIO(self.read(name))))

    def call(self, command, status=0, cwd=".", **env):
        done = subprocess.run(list(map(str, command)), cwd=self.dir / cwd, env={**os.environ, **env}, capture_output=True, encoding="utf-8", errors="replace")
        # Without a status, both that of a right answer and that of a wrong one will do.
        self.assertIn(done.returncode, (0, 1) if status is None else (status,), done.stdout[-2000:] + done.stderr[-2000:])
        return done

    def cfgrade(self, *words, status=0, **env):
        return self.call([PROGRAM, *words], status, **env)

    def traced(self, options, *words):
        """Runs the program under strace, which can make a system call fail or kill it there."""
        return subprocess.run(["strace", "-f", "-qq", "-y", "-o", "calls.log", *options, PROGRAM, *map(str, words)], cwd=self.dir, capture_output=True, encoding="utf-8",
                              env={**os.environ, "ASAN_OPTIONS": "detect_leaks=0"})

    def killed(self, number, *words):
        """Kills the program as it is about to move a file for the `number`th time. Returns whether it got that far."""
        done = self.traced(["-e", "trace=/^rename", "-e", f"inject=/^rename:signal=KILL:when={number}"], *words)
        self.assertIn(done.returncode, (0, -signal.SIGKILL), done.stderr)
        return done.returncode != 0

    def as_a_user(self, *words):
        """Runs the program so that permissions count, which they do not for root."""
        return self.call([*(["setpriv", "--bounding-set=-dac_override,-dac_read_search"] if os.geteuid() == 0 else []), PROGRAM, *words])

    def contents(self, folder):
        return {f.relative_to(self.dir / folder): f.read_bytes() for f in (self.dir / folder).rglob("*") if f.is_file()}

    def make_class(self, roster, spec="gnf", *options):
        self.cfgrade("generate", ROOT / f"exercises/{spec}.yaml", "--seed", "top-secret", "--roster", self.write("roster.csv", roster), "--out", "class", *options)

    def solution(self, student):
        return self.read(f"class/solutions/{student}/answer.txt")

    def assert_right(self, report):
        self.assertEqual({(step["max_score"] - step["score"], step["status"]) for step in graded_steps(report)}, {(0, "graded")})

    def assert_pinned(self, path, text):
        """Compares with a stored file, or under ci/refresh stores the text."""
        if os.environ.get("CFGRADE_REFRESH"):
            path.parent.mkdir(exist_ok=True)
            path.write_text(text, encoding="utf-8")
        self.assertEqual(path.read_text(encoding="utf-8"), text, "if the change is meant, run ci/refresh")


class ClassTest(ProgramTest):
    """Grades the exercise or class `self.exercises` into out/."""

    exercises = "class"

    def zip(self, files):
        return self.write("in.zip", zipped(files, zipfile.ZIP_STORED))

    def results(self, source, *options):
        """`source` is a path, or the files of a zip. What the program printed is left in `self.said`."""
        done = self.cfgrade("grade-class", self.exercises, self.zip(source) if isinstance(source, dict) else source, "--out", "out", *options)
        self.said = done.stdout + done.stderr
        return {row["id"]: (row["status"], float(row["score"])) for row in self.table("out/gradebook.csv")}

    def leftovers(self):
        return {row["file"]: row["reason"] for row in self.table("out/leftovers.csv")}
