"""An instructor's own file of phrases, for another language or for other words."""

import shutil
import unittest
import zipfile

from support import ROOT, ProgramTest

POLISH = """locale-code: pl
locale-name: Polski
locale-babel: polish
locale-decimal-sign: ","
label-tasks: Zadania
spec-gnf: Postać normalna Greibach
grammar-wrong: Zła gramatyka.
outcome-wrong: źle
"""


class OwnPhrases(ProgramTest):
    def report(self, *words):
        return self.cfgrade("grade", *words[:1], self.write("a.txt", "S -> a\n"), *words[1:], status=1).stdout

    def refusal(self, phrases):
        return self.cfgrade("grade", ROOT / "tests/stored/format-1/class", "a.txt", "--locale", self.write("own.yaml", phrases), status=2).stderr

    def test_another_language_travels_with_the_class(self):
        self.make_class("id\n1\n", "gnf", "--locale", self.write("pl.yaml", POLISH))
        (self.dir / "pl.yaml").unlink()
        self.cfgrade("generate", "class/spec.yaml", "--roster", self.write("late.csv", "id\n2\n"), "--out", "class", "--update")
        for student in "12":
            self.assertRegex(self.read(f"class/students/{student}/handout.html"), '(?s)lang="pl".*Postać normalna Greibach.*Zadania.*Give a grammar')
        self.assertIn("\\usepackage[polish,", self.read("class/sheets.tex"))
        shutil.make_archive(self.dir / "class", "zip", self.dir, "class")
        for name in "class", "class.zip":
            self.assertIn("G1: źle", self.report(name, "--student", "1"))
        self.assertIn("G1: wrong", self.report("class", "--student", "1", "--locale", "en"))
        self.write("in/1.txt", "S -> a\n")
        self.cfgrade("grade-class", "class", "in", "--out", "out")
        self.assertIn("G1: źle", self.read("out/reports/1.txt"))

        self.cfgrade("export", "gitlab", "class", "--out", "repositories")
        self.assertIn("G1: missing", self.call(["repositories/1/grade.sh"], status=1).stdout)
        self.write("repositories/1/answer.txt", "S -> a\n")
        self.assertIn("G1: źle", self.call(["repositories/1/grade.sh"], status=1).stdout)
        self.cfgrade("export", "gradescope", "class", "--out", "upload", "--program", "a.txt")
        zipfile.ZipFile(self.dir / "upload/autograder.zip").extractall(self.dir / "there")
        self.assertIn("G1: źle", self.report("there/class", "--student", "2"))

    def test_a_missing_phrase_is_english_unless_the_file_adds_to_a_built_in_language(self):
        self.write("e.yaml", "locale: cs\ngrammar: S -> b\nterminals: [a, b]\nsteps: [{}]\n")
        for phrases, rest in (POLISH, "Your grammar"), ("outcome-wrong: źle\n", "Vaše gramatika"), ("locale-code: de\noutcome-wrong: źle\n", "Ihre Grammatik"):
            self.assertRegex(self.report("e.yaml", "--locale", self.write("own.yaml", phrases)), f"(?s)G1: źle.*{rest}")

    def test_unedited_templates_suit_any_locale(self):
        self.cfgrade("new", "--templates", "mine")
        self.make_class("id\n1\n", "gnf", "--templates", "mine", "--locale", "cs")
        self.assertIn("Převeďte G na ekvivalentní gramatiku", self.read("class/students/1/handout.md"))
        self.assertIn("Vaše gramatika", self.report("class", "--student", "1"))
        self.cfgrade("new", "--templates", "german", "--locale", "de")
        self.assertEqual(self.read("german/phrases.yaml"), (ROOT / "phrases/de.yaml").read_text())

    def test_a_phrase_stands_for_its_variants(self):
        self.make_class("id\n1\n", "gnf", "--locale", self.write("pl.yaml", POLISH + 'task-grammar-with: "Podaj: {properties}; {language}."\n'))
        self.assertIn("Podaj: ", self.read("class/students/1/handout.md"))

    def test_the_words_of_an_earlier_release_stay_valid(self):
        self.write("e.yaml", "locale: de\ngrammar: S -> ab\nsteps: [{require: [cnf]}]\n")
        self.write("own.yaml", "typed-generating: erzeugend\npart-cnf: cnf\n")
        self.assertIn("Chomsky-Normalform", self.cfgrade("grade", "e.yaml", self.write("a.txt", "S -> ab\n"), "--locale", "own.yaml", status=1).stdout)

    def test_a_fault_is_named_with_its_line(self):
        for line, said in [
            ('task-cyk: "Tabela dla {słowo}."', "'task-cyk' has no slot {słowo}; it takes {word}"),
            ("label-name: Imię {name}", "'label-name' has no slot {name}; it takes none"),
            ("task-cyk: Tabela.", "'task-cyk' must have the slot {word}"),
            ("task-cyk: Tabela dla {word.", "'task-cyk' must have the slot {word}"),
            ("task-cyk: Tabela dla {word:x}.", "'task-cyk' must have the slot {word}"),
            ("bank-matched-state-p: czyta {2}", "has no slot {2}; it takes {1}"),
            ("task-cky: Tabela.", "did you mean 'task-cyk'?"),
            ("typed-yes: tak", "students type this, and 'tak' would not be read. Keep 'yes'"),
            ("locale-code: '\"><script>'", "must be a language tag"),
            ("locale-babel: '}\\input{x'", "must be babel's name"),
        ]:
            message = self.refusal(f"# Polish\nlabel-tasks: Zadania\n{line}\n")
            self.assertIn("own.yaml:3:", message)
            self.assertIn(said, message)

    def test_a_new_way_to_type_gets_a_warning(self):
        self.write("own.yaml", 'write-decide: "Napisz `tak` lub `no`, np. {example}."\n')
        said = self.cfgrade("generate", ROOT / "exercises/gnf.yaml", "--seed", 1, "--count", 1, "--out", "class", "--locale", "own.yaml").stderr
        self.assertIn("own.yaml:1: 'write-decide' tells students to type 'tak', which no built-in sheet does", said)

    def test_older_templates_open_with_a_warning_at_most(self):
        generate = ["generate", ROOT / "exercises/gnf.yaml", "--seed", 1, "--count", 1, "--out", "class", "--force", "--templates"]
        self.assertEqual(self.cfgrade(*generate, ROOT / "tests/stored/format-1/templates").stderr, "")
        self.write("old/phrases.yaml", 'label-tasks: "Tasks {soon}"\ntask-cyk: Fill it in.\n')
        self.assertIn("phrases.yaml:1: 'label-tasks' has no slot {soon}", self.cfgrade(*generate, "old").stderr)
        self.assertIn("G1: wrong", self.report("class", "--student", "001"))
        self.write("old/phrases.yaml", 'locale-code: en\nlabel-tasks: "Tasks {soon}"\n')
        self.assertIn("phrases.yaml:2:", self.cfgrade(*generate, "old", status=2).stderr)


unittest.main()
