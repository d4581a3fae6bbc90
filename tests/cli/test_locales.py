"""Sheets, solutions and reports in Czech, Slovak and German leave no English behind, and change nothing but words."""

import html
import json
import re
import subprocess
import unittest

import yaml
from report_cases import FOLDER, arguments_in, exercises_in, expanded
from support import PROGRAM, READY_CLASSES, READY_SPECS, ROOT, ProgramTest

LOCALES = ["cs", "sk", "de"]
PHRASES = {locale: yaml.safe_load((ROOT / f"phrases/{locale}.yaml").read_text()) for locale in ["en", *LOCALES]}
FORMATS = "text json html markdown junit tap github vpl gradescope prairielearn".split()
# test_read_back.py hands these in.
OPERATIONS = ["typed-" + name for name in "shift reduce flip match accept".split()]
# The fields of a JSON report that are sentences.
WORDING = {"message", "details", "remark", "withheld", "as_read", "description", "settlement"}


def words_in(text):
    return set(re.findall(r"[^\W\d_]{3,}", text.lower()))


def prose_of(locale):
    return words_in(re.sub(r"\{[a-z]+", "", " ".join(PHRASES[locale].values())))


ONLY_ENGLISH = {locale: prose_of("en") - prose_of(locale) for locale in LOCALES}


def without_wording(value):
    if isinstance(value, dict):
        return {key: None if key in WORDING else without_wording(each) for key, each in value.items()}
    return [without_wording(each) for each in value] if isinstance(value, list) else value


class Locales(ProgramTest):
    maxDiff = None

    def english_in(self, text, locale, *inputs):
        """A finding's kind, in square brackets, is a keyword."""
        return sorted(words_in(re.sub(r"\[[a-z1-]+\]|<div [^>]*>", "", text)) & ONLY_ENGLISH[locale] - words_in(" ".join(inputs)))

    def test_sheets_and_solutions_of_all_ready_specs(self):
        for spec in READY_SPECS:
            files = {}
            for locale in PHRASES:
                folder = READY_CLASSES / spec.stem if locale == "en" else locale
                if locale != "en":
                    self.cfgrade("generate", spec, "--seed", "pinned", "--count", 1, "--out", locale, "--force", "--locale", locale, "--formats", "md")
                files[locale] = [self.read(f"{folder}/{name}").replace(f"locale: {locale}\n", "") for name in ("students/001/exercise.yaml", "solutions/001/answer.txt")]
                record = json.loads(self.read(f"{folder}/class.json"))
                files[locale].append(record | {"variants": record["variants"][:1]})
            for locale in LOCALES:
                with self.subTest(spec.stem, locale=locale):
                    self.assertEqual(files[locale], files["en"])
                    for name in "students/001/handout.md", "students/001/answer.txt", "solutions/001/solution.md":
                        self.assertEqual(self.english_in(self.read(f"{locale}/{name}"), locale), [], name)
                    blank = self.cfgrade("grade", locale, f"{locale}/students/001/answer.txt", "--student", "001", "--format", "json", status=1)
                    self.assertEqual({step["status"] for step in json.loads(blank.stdout)["steps"]}, {"missing"})

    def test_all_stored_reports(self):
        def report(*options):
            return subprocess.run([PROGRAM, "grade", "exercise.yaml", "answer.txt", *options], cwd=self.dir, capture_output=True, encoding="utf-8").stdout
        cases = [(exercise, label, answer) for path in sorted(FOLDER.glob("*.txt")) for exercise, own in exercises_in(path) for label, answer in own
                 if arguments_in(label) == ["grade", "exercise.yaml", "answer.txt"] and "times" not in exercise + answer]
        self.assertGreater(len(cases), 300)
        for number, (exercise, label, answer) in enumerate(cases):
            locale = LOCALES[number % len(LOCALES)]
            self.write("exercise.yaml", expanded(exercise))
            self.write("answer.txt", expanded(answer))
            with self.subTest(label, locale=locale):
                english, own = (report("--format", "json", "--locale", each) or "0" for each in ("en", locale))
                self.assertEqual(without_wording(json.loads(own)), without_wording(json.loads(english)))
                # These quote a library's own words, or the keys of a format.
                if not re.search('"(bad-xml|bad-json|json-object-expected)"', own):
                    self.assertEqual(self.english_in(report("--locale", locale), locale, exercise, answer, "answer.txt"), [])

    def test_each_format_follows_the_key_unless_the_option_says_otherwise(self):
        self.write("e.yaml", "title: Chomsky normal form\nlocale: cs\ngrammar: S -> aSb | ab\nsteps: [{require: [cnf], points: 1.5}]\n")
        self.write("a.txt", "S -> aSb | ab\n")
        for options, said in ([], "chyba"), (["--locale", "de"], "Fehler"), (["--locale", "en"], "error"):
            for name in set(FORMATS) - {"json", "html"}:
                done = subprocess.run([PROGRAM, "grade", "e.yaml", "a.txt", "--format", name, *options], cwd=self.dir, capture_output=True, encoding="utf-8")
                self.assertIn(f": {said}: ", done.stdout, name)
        page = self.cfgrade("grade", "e.yaml", "a.txt", "--format", "html", status=1).stdout
        self.assertIn('<html lang="cs">', page)
        self.assertIn("<h1>Chomského normální forma: 0/1,5 b.</h1>", html.unescape(page))
        self.assertIn("max_score: 1.5\n", self.cfgrade("grade", "e.yaml", "a.txt", "--format", "tap", status=1).stdout)

    def test_what_a_sheet_tells_a_student_to_write_is_read(self):
        self.write("e.yaml", """problems:
- {grammar: 'S -> Sa | b | B; B -> B; C -> c', steps: [{id: G1, require: [no-left-recursion, reduced], ask: [generating, reachable, ordering]}]}
- grammar: S -> SS | a
  terminals: [a, b]
  steps: [{id: T1, task: cyk, word: aa, verdict: true}, {id: T2, task: cyk, word: ab, verdict: true}, {id: T3, task: membership, words: [aa, ab]},
          {id: Q1, task: decide, property: unambiguous}, {id: Q2, task: decide, property: empty}]
- {grammar: S -> a, steps: [{id: Q3, task: decide, property: finite}]}
- steps: [{id: Q4, task: true-false, statements: [{text: One., right: true}, {text: Two., right: false}]}]
feedback: repair
""")
        for locale in LOCALES:
            self.cfgrade("generate", "e.yaml", "--seed", 1, "--count", 1, "--out", "class", "--force", "--locale", locale)
            sheet, blank, answer = self.read("class/students/001/handout.md"), self.read("class/students/001/answer.txt"), self.solution("001")
            for key in (key for key in PHRASES["en"] if key.startswith("typed-") and key not in OPERATIONS):
                own = PHRASES[locale][key]
                self.assertRegex(sheet, rf"`[^`]*\b{own}\b[^`]*`")
                self.assertTrue(key in ("typed-yes", "typed-no", "typed-true", "typed-false") or f"\n{own}" in blank, key)
                answer, count = re.subn(rf"\b{PHRASES['en'][key]}\b", own, answer)
                self.assertGreater(count, 0, key)
            heading = "\n".join(f"{PHRASES[locale]['label-' + field]}: Ann" for field in ("name", "id", "group"))
            announcement = re.search("„(.*:)“", PHRASES[locale]["announce-the-answer"])[1]
            answer = heading + "\n" + answer.replace("G1:\n", f"G1:\n{announcement}\n")
            with self.subTest(locale):
                self.cfgrade("grade", "class/students/001/exercise.yaml", self.write("a.txt", answer))

    def test_other_things_to_type_are_as_in_english(self):
        def to_type(locale, key):
            phrase = re.sub("[„“”]", "'", PHRASES[locale][key])
            spans = re.findall(r"`([^`]*)`", phrase) + re.findall(r"(?<![^\s(])'(.+?)'(?![^\s.,;:?)])", re.sub(r"`[^`]*`", "", phrase))
            for typed in (typed for typed in PHRASES["en"] if typed.startswith("typed-")):
                spans = [re.sub(rf"\b({PHRASES[locale][typed]}|{PHRASES['en'][typed]})\b", typed, span) for span in spans]
            names = {"{property}", "{ask}", "{id}", "{name}", "{stack:80}", "{input:80}", "typed-yes", "typed-no", *OPERATIONS}
            return {span for span in spans if span not in names and not re.match("typed-shift, |ohne ", span) and span not in PHRASES[locale].values()}
        for locale in LOCALES:
            self.assertEqual({key: to_type(locale, key) - to_type("en", key) for key in PHRASES["en"] if key != "announce-the-answer" and to_type(locale, key) - to_type("en", key)}, {}, locale)

    def test_the_conjunction_cannot_be_taken_for_a_terminal(self):
        self.write("e.yaml", "language: x\ngrammar: S -> aS | bS | c\nsteps: [{}]\n")
        self.write("a.txt", "One remark\nS -> aS | c\nAnother remark\n")
        for locale, symbols, lines in ("cs", ": a, c.", "1 a 3"), ("sk", ": a, c.", "1 a 3"), ("de", "a und c", "1 und 3"):
            report = self.cfgrade("grade", "e.yaml", "a.txt", "--locale", locale, status=1).stdout
            self.assertIn(symbols, report)
            self.assertIn(lines, report)
            self.cfgrade("generate", "e.yaml", "--seed", 1, "--count", 1, "--out", locale, "--locale", locale)
            self.assertNotRegex(self.read(f"{locale}/students/001/handout.md"), r"`[abc ]+` a `[abc ]+`")
            slot = r"\{(word|rule|form|symbol|next|stack|input)s?(:\d+)?\}"
            self.assertEqual([key for key, text in PHRASES[locale].items() if re.search(f"{slot} a | a {slot}", text)], [])

    def test_latex_hyphenates(self):
        for locale, word, parts in ("cs", "derivace", "de-ri-vace"), ("sk", "odvodenie", "od-vo-de-nie"), ("de", "Ableitungsbaum", "Ab-lei-tungs-baum"):
            self.make_class("id\n1\n", "final-exam", "--force", "--locale", locale)
            for name in "students/1/handout", "solutions/1/solution":
                self.write("sheet.tex", self.read(f"class/{name}.tex").replace("\\end{document}", f"\\showhyphens{{{word}}}\\end{{document}}"))
                log = self.call(["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "sheet.tex"]).stdout
                self.assertIn(parts, log)
                self.assertNotIn("Overfull \\hbox", log)
                self.assertIn(PHRASES[locale]["spec-final-exam"], self.call(["pdftotext", "sheet.pdf", "-"]).stdout)

    def test_a_class_keeps_its_locale(self):
        self.make_class("id\n1\n", "gnf", "--locale", "de")
        for roster, options in ("id\n2\n", []), ("id\n3\n", ["--locale", "en"]):
            self.cfgrade("generate", "class/spec.yaml", "--roster", self.write("late.csv", roster), "--out", "class", "--update", *options)
        for student in "123":
            self.write(f"in/{student}.txt", "S -> a\n")
        self.write("sheet.csv", "Identifier,Full name,ID number,Grade,Maximum grade,Feedback comments\nParticipant 5,A,1,,2,\n")
        self.cfgrade("grade-class", "class", "in", "--out", "out", "--moodle", "sheet.csv")
        for student, word in ("1", "Punkte"), ("2", "Punkte"), ("3", "points"):
            self.assertIn(word, self.read(f"class/students/{student}/handout.md"))
            self.assertIn(word, self.read(f"out/reports/{student}.txt"))
        self.assertIn("Ihre Grammatik", self.table("out/moodle.csv")[0]["Feedback comments"])
        self.assertIn("In G1: Your grammar", self.read("out/overview.html"))
        gradebook = self.read("out/gradebook.csv")
        self.cfgrade("grade-class", "class", "in", "--out", "out", "--locale", "sk", "--my-locale", "en")
        self.assertIn("Vaša gramatika", self.read("out/reports/3.txt"))
        self.assertEqual(self.read("out/gradebook.csv"), gradebook)

    def test_a_stored_description_is_exported_in_another_language(self):
        self.write("spec.yaml", "generate: {languages: [marked-palindromes]}\nsteps: [{}]\n")
        self.cfgrade("generate", "spec.yaml", "--seed", 1, "--count", 1, "--out", "class")
        self.cfgrade("export", "gitlab", "class", "--out", "repositories", "--locale", "cs", "--program", "spec.yaml")
        self.assertIn(", where ", self.read("class/students/001/handout.md"))
        self.assertIn(", kde ", self.read("repositories/001/README.md"))
        self.assertIn("\nlocale: cs\n", self.read("repositories/001/exercise.yaml"))

    def test_new_writes_the_key_into_every_ready_spec(self):
        for spec in READY_SPECS:
            self.assertEqual(yaml.safe_load(self.cfgrade("new", "--from", spec.stem, "--locale", "sk").stdout), yaml.safe_load(spec.read_text()) | {"locale": "sk"})

    def test_a_locale_that_is_not_there_is_refused(self):
        for spec, said in ("locale: cz\ngrammar: S -> a\nsteps: [{}]", "e.yaml:1:9: the locale 'cz' is not built in. Choose en, cs, sk or de"), ("problems: [{from: cnf, locale: cs}]", "'locale' holds for the whole sheet"):
            self.assertIn(said, self.cfgrade("generate", self.write("e.yaml", spec), "--seed", 1, "--count", 1, "--out", "class", status=2).stderr)
        self.assertIn("--locale takes en, cs, sk, de or a file of phrases, and 'cz' is none", self.cfgrade("grade", "e.yaml", "a.txt", "--locale", "cz", status=2).stderr)


unittest.main()
