"""Sheets to write on and their keys, as they come out of LaTeX, and the course's own notation."""

import re
import unittest

import yaml
from support import READY_SPECS, ROOT, ProgramTest

RULES = "automaton: |\n  start: s\n  stack: Z\n  final: f\n  Zsa -> ZAp  // the secret idea\n  Apb -> q\n  Zq -> f\n"
RUN = "steps: [{id: R1, task: run, word: ab}]\n"


class Paper(ProgramTest):
    def generate(self, spec, *options, roster="id,name,group\nx7,Jiří Novák,A\ny8,Eva,A\n"):
        return self.cfgrade("generate", self.write("spec.yaml", spec), "--seed", 1, "--roster", self.write("roster.csv", roster), "--out", "class", "--force", *options)

    def pages(self, name):
        log = self.call(["pdflatex", "-interaction=nonstopmode", "-halt-on-error", name + ".tex"], cwd="class").stdout
        self.assertEqual([width for width in re.findall(r"Overfull \\[hv]box \((\d+)", log) if int(width) > 5], [])
        return self.call(["pdftotext", "-layout", name + ".pdf", "-"], cwd="class").stdout.split("\f")[:-1]

    def test_each_page_names_its_variant_and_a_key_has_one(self):
        for locale in "en", "cs", "sk", "de":
            with self.subTest(locale):
                self.generate((ROOT / "exercises/written-exam.yaml").read_text(), "--locale", locale, "--formats", "tex")
                owners = [re.match(r"\s*Variant[ae]? (\w+)", page)[1] for page in self.pages("sheets")]
                self.assertEqual((owners, owners.count("x7") % 2), (sorted(owners), 0))
                self.assertEqual(set(owners), {"x7", "y8"})
                self.assertEqual(len(self.pages("keys")), 2)

    def test_every_task_can_be_put_on_paper(self):
        names = [path.stem for path in READY_SPECS if "problems" not in path.read_text() and not path.stem.startswith(("exam-", "starter"))]
        for first in range(0, len(names), 11):
            with self.subTest(names[first]):
                self.generate(yaml.safe_dump({"generator": 2, "layout": "paper", "problems": [{"from": name} for name in names[first:first + 11]]}), roster="id\nx7\n")
                self.assertGreater(len(self.pages("sheets")), len(names[first:first + 11]) // 3)
                self.assertEqual(len(self.pages("keys")), 1)

    def test_room_follows_the_solution_but_does_not_give_a_verdict_away(self):
        def lines(grammar, step):
            self.generate(f"layout: paper\ngrammar: {grammar}\nsteps: [{step}]\n", "--formats", "md")
            return yaml.safe_load(self.read("class/students/x7/exercise.yaml"))["steps"][0]["lines"]
        self.assertLess(lines("S -> aSb | ε", "{task: shift-reduce, word: ab}"), lines("S -> aSb | ε", "{task: shift-reduce, word: aaaabbbb}"))
        self.assertEqual(*(lines(grammar, "{task: decide, property: unambiguous}") for grammar in ("S -> aSb | ε", "S -> SS | a")))
        self.assertEqual(lines("S -> aSb | ε", "{lines: 5}"), 5)
        self.assertIn("height: 40mm", self.read("class/sheets.md"))

    def test_steps_are_lettered_unless_a_text_needs_their_ids(self):
        spec = "layout: paper\ngrammar: S -> aSb | ab\nsteps: [{id: G1, require: [cnf]}, {task: cyk, word: ab, of: G1%s}]\n"
        self.generate(spec % "", "--formats", "md")
        self.assertRegex(self.read("class/sheets.md"), r"\*\*1b\*\* .*your own grammar from 1a")
        self.assertIn("write 1a there", self.cfgrade("selftest", self.write("e.yaml", spec % ", text: Use G1."), status=2).stderr)
        self.generate("labels: ids\n" + spec % ", text: Use G1.", "--formats", "md")
        self.assertIn("**G2**", self.read("class/sheets.md"))

    def test_a_group_has_one_key_and_a_newcomer_gets_one_too(self):
        spec = "generator: 2\nlayout: paper\nvariants: per-group\nproblems: [{from: cnf}]\n"
        self.generate(spec, "--formats", "md")
        self.assertEqual(self.read("class/keys.md").count("# Key"), 1)
        sheet = self.read("class/sheets.md")
        self.cfgrade("generate", "spec.yaml", "--roster", self.write("roster.csv", "id,group\nz9,B\n"), "--out", "class", "--update")
        self.assertEqual(re.findall(r"Variant \*\*(\w)", self.read("class/keys.md")), ["A", "B"])
        self.assertTrue(self.read("class/sheets.md").startswith(sheet.rstrip()))

    def test_points_are_spread_roundly_from_generator_2_on(self):
        for generator, points in (1, [1.34, 1.33, 1.33]), (2, [1.5, 1.5, 1]):
            self.generate(f"generator: {generator}\nproblems: [{{grammar: S -> a, points: 4, steps: [{{}}, {{}}, {{}}]}}]\n", "--formats", "md")
            self.assertEqual([step["points"] for step in yaml.safe_load(self.read("class/students/x7/exercise.yaml"))["problems"][0]["steps"]], points)

    def test_an_automaton_is_printed_as_it_was_typed_unless_the_spec_says_otherwise(self):
        for keys, move, side in [("", "Zsa → ZAp", "right"), ("automaton-as: function\n", "δ(s, a, Z) = {(p, AZ)}", "left"),
                                 ("automaton-as: function\nstack-top: right\n", "δ(s, a, Z) = {(p, ZA)}", "right"), ("automaton-as: relation\n", "((s, a, Z), (p, AZ))", "left"),
                                 ("automaton-as: state-first\n", "sZ -a→ pAZ", "left"), ("automaton-as: edges\n", "s → p: a, Z / AZ", "left"),
                                 ("automaton-as: plain\n", "s a Z → p AZ", "left"), ("automaton-as: table\n", "| `s` | `a` | `Z` | `p` | `A Z` |", "left")]:
            with self.subTest(keys):
                self.generate(keys + RULES + RUN)
                sheet = self.read("class/students/x7/handout.md")
                self.assertIn(move, sheet)
                self.assertIn(f"top of the stack is written on the {side}", sheet)
                self.assertNotIn("secret", sheet)
                self.assertEqual(len(self.pages("sheets")), 2)
                # What is printed can be typed.
                moves = re.search(r"```\n(.*?)```|\| State.*?\n\n", sheet, re.S)
                typed = f"start: s\nstack: Z\nfinal: f\ntop: {side}\n" + (moves[1] or moves[0])
                self.generate("automaton: |\n" + re.sub(r"(?m)^", "  ", typed) + "\n" + RUN, "--formats", "md")
                self.assertIn(move, self.read("class/students/x7/handout.md"))

    def test_a_problem_with_its_own_style_keeps_the_side_of_the_sheet(self):
        self.generate(yaml.safe_dump({"stack-top": "right", "problems": [yaml.safe_load("automaton-as: function\n" + RULES + RUN)]}), "--formats", "md")
        self.assertIn("δ(s, a, Z) = {(p, ZA)}", self.read("class/sheets.md"))

    def test_a_diagram_stands_alone_where_the_format_has_pictures(self):
        self.generate("automaton-as: diagram\n" + RULES + RUN)
        self.assertRegex(self.read("class/students/x7/handout.html"), "<svg")
        self.assertNotIn('class="rules"', self.read("class/students/x7/handout.html").split("<body>")[1])
        self.assertIn("δ(s, a, Z)", self.read("class/students/x7/handout.md"))

    def test_the_names_in_a_tuple_are_no_symbols(self):
        for locale, grammar in ("en", "grammar H = .*, Q, `S`\\), where Q has"), ("de", "Grammatik H = .*, Q, `S`\\), wobei Q aus"):
            self.generate(f"locale: {locale}\ngrammar: S -> aP | G; P -> bR; R -> c; G -> d\nsteps: [{{require: [cnf]}}]\n", "--formats", "md")
            self.assertRegex(self.read("class/sheets.md"), grammar + r"(?s:.*)(language of|zu) H")
        self.generate(RULES.replace("A", "M") + RUN, "--formats", "md")
        self.assertRegex(self.read("class/sheets.md"), r"N = \((?s:.*)run of N")


unittest.main()
