"""The program's exact output and exit statuses."""

import json
import os
import pty
import re
import subprocess
import unittest

from support import PROGRAM, ProgramTest

TASK = "title: GNF\nfeedback: repair\ngrammar: |\n  S -> Sa | bS | c\nsteps:\n  - {id: G1, require: [gnf], points: 2}\n"


class Commands(ProgramTest):
    def test_report_on_a_wrong_answer(self):
        report = self.cfgrade("grade", self.write("e.yaml", TASK), self.write("a.txt", "S -> bS | c | cA\nA -> a | aA | b\n"), status=1).stdout
        self.assertEqual(report, """GNF: 1.5 of 2 points

G1: partly right, 1.5 of 2 points
  a.txt:2:15: error: Your grammar generates cb, which is not in the language. [language]
     2 | A -> a | aA | b
       |               ^
       = Changing or removing just the rule A → b would make the language right.
       = In your grammar: S ⇒ c A ⇒ c b
       = Repair: remove A → b.
  Points: language 0.5 of 1 (a near miss), Greibach normal form 1 of 1.
  Read as:
      start: S
      S -> b S | c | c A
      A -> a | a A | b
""")

    def test_equiv_words_and_parse(self):
        first, second = self.write("g.txt", "A -> Aa | b"), self.write("h.txt", "B -> b | bT\nT -> a | aT")
        self.assertEqual(self.cfgrade("equiv", first, second, "--json").stdout, '{"verdict":"proved"}\n')
        self.assertEqual(self.cfgrade("equiv", first, second, "--json", "--length", "010").stdout, '{"verdict":"bounded","length":10}\n')
        self.assertIn("claim 2: ⟨A¹⟩ a ⊆ B²", self.cfgrade("equiv", first, second, "--explain").stdout)
        self.assertEqual(json.loads(self.cfgrade("words", first, "--length", 2, "--json").stdout), [["b"], ["b", "a"]])
        self.assertEqual(self.cfgrade("parse", first, "ba", "--tree", "text").stdout, "A\n├─ A\n│  └─ b\n└─ a\n")
        self.assertEqual(self.cfgrade("parse", first, "bx", status=1).stdout, "bx is not in the language: x is not one of its terminals.\n"
                         "This grammar gets as far as b, but none of its words goes on with x.\nWhat could come next: a and the end of the word.\n")
        self.cfgrade("check", first, "--require", "reduced,gnf", status=1)

    def test_shift_reduce_flip_trace(self):
        trace = self.cfgrade("parse", self.write("g.txt", "σ → αβ\nα → a®\nβ → b®c"), "acb", "--shift-reduce").stdout
        self.assertEqual(trace, """acb is in the language, as ρ(a®b®c).

stack        input  operation
⊢ ‖          acb    shift
⊢ ‖ a        cb     flip
⊢ ® a ‖      cb     shift
⊢ ® a ‖ c    b      flip
⊢ ® c ‖ a ®  b      reduce α → a ®
⊢ ® c ‖ α    b      shift
⊢ ® c ‖ α b  ε      reduce β → b ® c
⊢ α ‖ β      ε      reduce σ → α β
⊢ ‖ σ        ε      accept
""")

    def test_bad_input_names_file_line_and_cause(self):
        self.assertEqual(self.cfgrade("check", self.write("g.txt", "S → a\nS → ∅"), status=2).stderr,
                         "cfgrade: error: g.txt:2:5: ∅ is the empty set, not the empty word. Write ε for the empty word, or leave the alternative out.\n   2 | S → ∅\n     |     ^\n")
        self.assertIn("nothing.yaml: cannot open", self.cfgrade("grade", "nothing.yaml", "g.txt", status=2).stderr)
        self.assertIn("did you mean 'gnf'", self.cfgrade("convert", "g.txt", "--to", "gfn", status=2).stderr)

    def test_every_command_has_an_example(self):
        commands = re.findall(r"^  ([a-z][a-z-]+)  ", self.cfgrade("--help").stdout, re.M)
        self.assertEqual(len(commands), 13)
        for command in commands:
            self.assertRegex(self.cfgrade(command, "--help").stdout, f"Example:\n.*cfgrade {command}")

    def test_colour_only_on_a_terminal(self):
        command = [PROGRAM, "grade", self.write("e.yaml", TASK), self.write("a.txt", "S -> c")]
        for no_colour in "", "1":
            ours, theirs = pty.openpty()
            subprocess.run(command, cwd=self.dir, stdout=theirs, env={**os.environ, "TERM": "xterm", "NO_COLOR": no_colour}, check=False)
            self.assertEqual(b"\x1b[" in os.read(ours, 4096), not no_colour)
            os.close(ours)
            os.close(theirs)

    def test_input_past_a_limit_is_refused_with_a_short_report(self):
        task = self.write("e.yaml", TASK)
        answers = {"1 MiB": "S -> a\n" * 200_000, "500 symbols": "S -> " + "a" * 501, "10000 rules": "S -> a" + "|a" * 10_001, "nested": '{"start":' + "[" * 99, "more": "S -> x\n" * 5000}
        for cause, answer in answers.items():
            report = self.cfgrade("grade", task, self.write("a.txt", answer), status=1).stdout
            self.assertIn(cause, report)
            self.assertLess(len(report.encode()), 32_000)

    def test_generate_keeps_what_is_there(self):
        self.make_class("id,name\n../x,=1\nb,B\n")
        before = self.contents("class")
        self.assertEqual(sorted(os.listdir(self.dir / "class/students")), ["%2E.%2Fx", "b"])
        self.assertFalse(any(b"top-secret" in text for text in self.contents("class/students").values()))
        again = ["generate", "class/spec.yaml", "--roster", self.write("more.csv", "id\na\nb\n"), "--out"]
        self.cfgrade(*again, "class", "--seed", "top-secret", status=2)
        self.cfgrade(*again, ".", "--seed", "1", "--force", status=2)
        self.cfgrade(*again, "class", "--seed", "other", "--update", status=2)
        self.assertEqual(self.contents("class"), before)
        self.cfgrade(*again, "class", "--update")
        after = self.contents("class")
        self.assertTrue(all(after[name] == text for name, text in before.items() if len(name.parts) > 1))
        self.assertEqual([row["id"] for row in json.loads(self.read("class/class.json"))["variants"]], ["../x", "b", "a"])

    def test_help_fits_a_terminal_and_its_first_step_works(self):
        top = self.cfgrade("--help").stdout
        commands = re.findall(r"^  ([a-z-]+)  ", top.partition("Commands:")[2].partition("Options:")[0], re.M)
        self.assertEqual(len(commands), 13)
        for text in [top] + [self.cfgrade(command, "--help").stdout for command in commands]:
            self.assertLessEqual(max(map(len, text.splitlines())), 80, text)
            self.assertNotIn("...", text)
        for line in re.findall(r"^  cfgrade (.*)", top, re.M):
            self.cfgrade(*line.split())
        self.assertTrue((self.dir / "class/students/003/handout.md").exists())

    def test_a_failed_generate_says_why_in_a_few_lines(self):
        spec = self.write("starved.yaml", "grammar: S -> aSa | bSb | SS | c\nbudget: 0.0001\nmin-length: 30\nsteps: [{require: [gnf]}]\n")
        lines = self.cfgrade("generate", spec, "--seed", 1, "--count", 1, "--out", "class", status=2).stderr.splitlines()
        self.assertEqual(len(lines), 3)
        for line, words in zip(lines, ["full marks in step G1", "the work budget ran out", "raise 'budget'"]):
            self.assertIn(words, line)
        self.assertFalse((self.dir / "class").exists())

    def test_templates_can_be_translated(self):
        self.write("czech/phrases.yaml", "label-tasks: Úkoly\n")
        self.write("czech/sheet.md", "{{label_tasks}} pro {{name}}\n")
        self.make_class("id,name\n1,*Jan*\n", "gnf", "--templates", "czech")
        self.assertEqual(self.read("class/students/1/handout.md").strip(), r"Úkoly pro \*Jan\*")

    def test_an_option_is_never_taken_for_a_missing_value(self):
        for words in ["--seed=", "--force"], ["--seed", "--force"], ["--seed", "--jobs=1"], ["--seed="]:
            said = self.cfgrade("generate", self.write("e.yaml", TASK), "--count", 1, "--out", "class", *words, status=2).stderr
            self.assertIn("--seed needs a value; see 'cfgrade generate --help'", said)
        for seed in "--seed=--force", "--seed=-1":
            self.cfgrade("generate", "e.yaml", "--count", 1, "--out", "class", "--force", seed)
            self.assertEqual(json.loads(self.read("class/class.json"))["seed"], seed[7:])

    def test_any_signs_can_be_a_word(self):
        grammar = self.write("g.txt", "S -> '+' '+' | '%' '%' | '[' ']' | '-' '-' | '{' '}'\n")
        for words in ["++"], ["%%"], ["[]"], ["{}"], ["--", "--"]:
            self.cfgrade("parse", grammar, *words)


unittest.main()
