"""Pins what each ready spec gives for one seed under each generator, and the report on a wrong answer to it."""

import hashlib
import json
import re
import unittest

from support import READY_CLASSES, READY_SPECS, ROOT, ProgramTest

SHOWN = "students/001/exercise.yaml students/001/answer.txt students/001/handout.md solutions/001/answer.txt solutions/001/solution.md".split()
HASHED = "students/001/handout.html students/001/handout.tex solutions/001/solution.html solutions/001/solution.tex".split()


def with_a_slip(answer):
    """Without one final state of a table, or one alternative, or else without a move, a row or the last terminal."""
    lines = answer.splitlines(keepends=True)
    rules = [i for i, line in enumerate(lines) if re.search(r" -> .* \| ", line)]
    if lines[1:] and lines[1].startswith("δ "):
        lines = [line.replace("* ", "  ") if line == [each for each in lines if "* " in each][0] else line for line in lines]
    elif rules:
        lines[rules[0]] = lines[rules[0]].rpartition(" | ")[0] + "\n"
    elif moves := [line for line in lines if line.startswith("δ(")]:
        lines.remove(moves[0])
    elif lines[-1].endswith("))\n"):
        lines[-1] = re.sub(r"\w\)+$", lambda end: "ε" + end[0][1:], lines[-1])
    elif lines[-1].startswith("{"):
        lines[-1] = re.sub(r", \w+}", "}", lines[-1])
    elif len(lines) > 2:
        del lines[-2]
    else:
        lines[-1] = lines[-1][:-2] + "\n"
    return "".join(lines)


class ReadySpecs(ProgramTest):
    def test_each_is_as_pinned_without_its_generator(self):
        self.assertGreater(len(READY_SPECS), 30)
        for spec in READY_SPECS:
            with self.subTest(spec.stem):
                folder = self.dir / spec.stem
                stored = self.write("stored.yaml", re.sub(r"(?m)^generator: .*\n", "", spec.read_text(encoding="utf-8")))
                self.cfgrade("generate", stored, "--seed", "pinned", "--count", 1, "--out", folder)
                self.assertEqual(json.loads(self.read(folder / "class.json"))["generator"], 1)
                parts = {name: self.read(folder / name) for name in SHOWN}
                parts["SHA-256"] = "".join(f"{hashlib.sha256(self.read(folder / name).encode()).hexdigest()[:16]} {name}\n" for name in HASHED)
                wrong = self.write("wrong.txt", with_a_slip(parts["solutions/001/answer.txt"]))
                parts["the report on a slip"] = self.cfgrade("grade", folder, wrong, "--student", "001", status=1).stdout
                self.assert_pinned(ROOT / f"tests/pinned/{spec.stem}.txt", "".join(f"==== {name}\n{text}" for name, text in parts.items()))

    def test_generator_2_is_as_pinned(self):
        for spec in READY_SPECS:
            with self.subTest(spec.stem):
                folder = READY_CLASSES / spec.stem
                self.assertEqual(json.loads(self.read(folder / "class.json"))["generator"], 2)
                parts = "students/001/exercise.yaml", "solutions/001/answer.txt"
                self.assert_pinned(ROOT / f"tests/pinned/generator-2/{spec.stem}.txt", "".join(f"==== {name}\n{self.read(folder / name)}" for name in parts))

    def test_an_uneven_spec_gets_a_warning_until_it_names_generator_2(self):
        spec = "generate: {nonterminals: 3, terminals: [a, b]}\nsteps: [{require: [no-epsilon, no-left-recursion]}, {require: [gnf]}]\n"
        said = [self.cfgrade("generate", self.write("spec.yaml", key + spec), "--seed", 1, "--count", 1, "--out", "class", "--force").stderr
                for key in ("", "generator: 2\n")]
        self.assertRegex(said[0], r"the variants are uneven: by the course's method they take .*\d+ rules\. For a new class, add 'generator: 2'")
        self.assertNotIn("uneven", said[1])
        even = self.write("even.yaml", "problems: [{from: cnf}, {from: gnf}]\n")
        self.assertNotIn("uneven", self.cfgrade("generate", even, "--seed", 1, "--count", 1, "--out", "even").stderr)


unittest.main()
