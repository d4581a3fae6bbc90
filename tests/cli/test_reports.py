"""The inputs in tests/reports/ get their whole expected reports, and together those hold every message."""

import base64
import html
import io
import json
import re
import subprocess
import unittest
import zipfile

import yaml
from office import docx, paragraph, pdf, xlsx
from report_cases import FOLDER, REPORT, arguments_in, exercises_in, expanded
from support import PROGRAM, ROOT, ProgramTest, locked, zipped

SLOTS = {"count": r"\d+", "limit": r"\d+", "number": r"\d+", "length": r"\d+", "derivation": ".+⇒.+"}
# These take a crash, a huge construction, or the page's workbench.
HARD_TO_REACH = """grading-failed exercise-as-grammar automatarium-other-terminals derivation-too-long-to-write run-too-long-to-write
trace-too-long-to-write tree-too-large-to-write result-too-large result-has-too-many-moves too-many-nullable-symbols
unit-chains-too-long too-many-triples normal-form-too-large""".split()
RARE_SPECS = [
    "grammar: S -> aSb | ε\nstart-on-right: never\nwithhold-pasted: true\nsteps: [{require: [no-epsilon]}, {require: [cnf], advise: [ll1]}]\n",
    "grammar: S -> aS | ε\nstart-on-right: allowed\nsteps: [{require: [proper, weak-gnf, no-direct-left-recursion]}]\n",
    "grammar: S -> aS | ε\nkeep-epsilon: false\nsteps: [{require: [no-epsilon, right-linear]}]\n",
    "grammar: S -> aSb | ®\nmarks: 1\nsteps: [{task: automaton, require: [both]}]\n",
    "grammar: S -> SS | a\nterminals: [a, b]\nsteps: [{task: cyk, word: ab}]\n",
    "grammar: S -> SS | a\nsteps: [{task: cyk, word: aa, verdict: true}, {task: ambiguity, word: aaa}]\n",
    "grammar: S -> aSb | ε\nsteps: [{task: tree, word: aabb, text: Draw a tree.}, {task: derivation, word: ab, text: 'Derive {word} somehow.'}]\n",
    "grammar: S -> aSb | ε\nlanguage: all words aⁿbⁿ\nsteps: [{task: membership, words: [ab, ba], text: 'Which are in L?'}]\n",
    "grammar: S -> Ab; A -> b | ε\nsteps: [{task: ll1-table}]\n",
    "grammar: S -> aSb | c\nsteps: [{task: automaton, method: from-gnf}]\n",
    "problems:\n- {grammar: 'S -> aS | b', language: 'the words $a^*b$', steps: [{}]}\n- {grammar: 'S -> a | aa', set: '$\\{a, aa\\}$', steps: [{}]}\n",
    "automaton: |\n  start: p\n  stack: Z\n  accept: empty-stack\n  d(p,a,Z) = (p,ε)\nsteps: [{task: decide, property: deterministic}]\n",
    "grammar: S -> aS | ε\nlanguage: all words\nsteps: [{}]\n",
    "grammar: S -> SS | (S) | ε\nsteps: [{require: [unambiguous], solution: 'S -> (S)S | ε', explanation: Cut after the first pair.}, {require: [right-linear]}]\n",
    "grammar: S -> ab\nsteps: [{id: M1, task: automaton}, {task: run, word: ab, of: M1, solution: '(q, ab, S) |- (q, ab, ab) |- (q, b, b) |- (q, ε, ε)'}]\n",
    "automaton: |\n  start: p\n  stack: ε\n  final: q\n  d(p,a,ε) = (q,A)\nsteps: [{task: run, word: a}]\n",
    "grammar: S -> aSb | ε\nsteps: [{task: decide, property: unambiguous}, {task: decide, property: finite}, {task: decide, property: empty}]\n",
    "grammar: S -> Sa | b\nsteps: [{task: decide, property: unambiguous}, {task: decide, property: ll1}]\n",
    "grammar: S -> a | ab | ba | B; B -> bB\nsteps: [{task: decide, property: unambiguous}, {task: decide, property: finite}]\n",
    "grammar: S -> aSa | bSb | a\nsteps: [{task: decide, property: unambiguous}]\n",
    "grammar: S -> aS\nsteps: [{task: decide, property: empty}]\n",
    "automaton: |\n  start: p\n  stack: Z\n  accept: empty-stack\n  d(p,a,Z) = (p,ZZ)\n  d(p,b,Z) = (p,ε)\nsteps: [{task: decide, property: deterministic}]\n",
    "automaton: |\n  start: p\n  stack: Z\n  accept: empty-stack\n  d(p,a,Z) = (p,ZZ)\n  d(p,ε,Z) = (p,ε)\nsteps: [{task: decide, property: deterministic}]\n",
    "grammar: S -> AbA | c; A -> aS | b\nsteps: [{task: substitution, rule: 1, place: 3}]\n",
    "problems:\n- {set: '$\\{a^n\\}$', description: Is L regular?, steps: [{task: manual}]}\n- {language: all words, steps: [{task: manual, text: 'Prove it.'}]}\n"
    "- steps: [{task: true-false, negative-points: false, right: Yes., wrong: No.}, {task: multiple-choice, right: Yes., wrong: No.}]\n",
    "automaton: |\n  start: p\n  stack: Z\n  final: q\n  Zpa -> ZAq\nsteps: [{task: run, word: a}]\n",
    "automaton: |\n  stack: Z\n  final: q\n  top: right\n  d(p,a,Z) = (q,ZA)\nsteps: [{task: run, word: a}]\n",
    "regex: a*b|ε\nsecond: (ab)*\nplus: union\nsteps:\n- {task: finite-automaton, operation: union, max-states: 9}\n- {task: finite-automaton, operation: difference, require: [minimal]}\n"
    "- {task: regex, operation: reversal}\n- {task: decide, property: equivalent}\n- {require: [strictly-regular]}\n- {require: [right-linear]}\n- {task: automaton}\n",
    "automaton: |\n  final: q\n  p -a-> q\n  r -b-> q\nsecond: a|b\nsteps:\n- {task: finite-automaton, require: [total]}\n- {task: finite-automaton, max-states: 2}\n"
    "- {task: finite-automaton, operation: union, require: [deterministic]}\n- {task: decide, property: equivalent}\n",
    "grammar: S -> Sab | b\nsteps: [{id: M1, task: finite-automaton}, {task: run, word: bab, of: M1}, {task: finite-automaton, require: [minimal]}]\n",
    "automaton: |\n  final: q\n  p -a-> q\n  q -b-> q\n  r -b-> q\nsecond: a*\nsteps: [{task: finite-automaton, require: [minimal]}, {require: [right-linear]}]\n",
    "automaton: |\n  final: q\n  p -a-> p, q\nsecond: b*\nsteps: [{id: M1, task: finite-automaton, operation: union}, {task: decide, property: equivalent, of: M1}]\n",
    "regex: a*\nsecond: ε|aa*\nsteps: [{task: decide, property: equivalent}]\n",
    "regex: (a|b)*a\nlanguage: all words that end in a\nsteps: [{task: finite-automaton, require: [deterministic]}]\n",
    "layout: paper\ngrammar: S -> aSb | ε\nsteps: [{task: decide, property: ll1}, {task: membership, words: [ab, ba]}, {task: predictive-parse, word: ab}]\n",
]


def without_markup(text):
    return re.sub(r"[`\\]", "", text)


def pattern_of(phrase):
    def slot(found):
        if found["forms"]:
            return "(?:" + "|".join(map(re.escape, found["forms"].split("|"))) + ")"
        return SLOTS.get(found["name"], ".+") if found["name"] else re.escape(found[0])
    return re.sub(r"\{(?P<name>[a-z]+)(?::\d+|\|(?P<forms>[^}]*))?\}|.", slot, phrase)


class Reports(ProgramTest):
    def report(self, exercise, label, answer):
        self.write("exercise.yaml", expanded(exercise))
        self.write("answer.txt", expanded(answer))
        done = subprocess.run([PROGRAM, *arguments_in(label)], cwd=self.dir, capture_output=True, encoding="utf-8")
        return re.sub(r"<style>.*</style>", "<style>…</style>", done.stdout + done.stderr, flags=re.S) + f"(exit {done.returncode})\n\n"

    def test_each_input_gets_its_report(self):
        for path in sorted(FOLDER.glob("*.txt")):
            text = ""
            for exercise, cases in exercises_in(path):
                text += "==== exercise\n" + exercise
                for label, answer in cases:
                    text += label + answer + REPORT + self.report(exercise, label, answer)
            with self.subTest(path.name):
                self.assert_pinned(path, text)

    def test_hand_ins_get_their_reports(self):
        self.make_class("id\n" + "".join(f"s{i}\n" for i in range(1, 8)))
        self.write("in/s2.txt", self.solution("s1"))
        self.write("in/s3/one.txt", "S -> a\n")
        self.write("in/s3/two.txt", self.solution("s3"))
        self.write("in/s4.txt", self.solution("s4"))
        self.write("in/s5.txt", self.solution("s5"))
        self.write("in/s7 and s1.txt", "S -> a\n")
        (self.dir / "in/s6.txt").symlink_to("s1.txt")
        self.write("overrides.csv", "id,step,points,comment\ns4,G1,1,\ns5,G1,0.5,Handed in late.\n")
        self.cfgrade("grade-class", "class", "in", "--out", "results", "--overrides", "overrides.csv")
        names = sorted(path.relative_to(self.dir) for path in (self.dir / "results").rglob("*") if path.suffix in (".txt", ".csv") and not path.parent.name.endswith("-files"))
        reports = {name: self.read(name) for name in names}
        reports["a folder with two files"] = self.cfgrade("grade", "class", "in/s3", "--student", "s3", status=1).stdout
        reports["a trial"] = self.cfgrade("grade", "class", "in/s4.txt", "--student", "staff", "--trial").stdout
        self.write("in.zip", zipped({"s1.txt": "S -> a\n"}, zipfile.ZIP_STORED).replace(b"S -> a", b"S -> b"))
        self.cfgrade("grade-class", "class", "in.zip", "--out", "unpacked")
        reports["a damaged archive"] = self.read("unpacked/reports/s1.txt")
        self.write("decided/overrides.csv", "id,step,points,comment\ns1,G1,first reading,\ns2,G1,other reading,Say which is the start.\ns4,G1,1,\n")
        self.write("decided/mended/s3.txt", "S -> a\n")
        self.write("decided/mended/s5.txt", "S -> ab\n")
        for version in "S -> ?", "S -> b":
            self.write("in.zip", zipped({"s1.txt": "T -> a\nU -> Tb\n", "s2.txt": "T -> a\nU -> Tb\n", "s3.txt": version, "s4.txt": version, "s5.txt": "S -> ?"}))
            self.cfgrade("grade-class", self.write("ab.yaml", "grammar: S -> ab\nsteps: [{}]\n"), "in.zip", "--out", "decided")
        reports |= {f"a decision on {student}": self.read(f"decided/reports/{student}.txt") for student in ("s1", "s2", "s3", "s4", "s5")}
        self.write("marked/overrides.csv", "id,step,points,comment,rubric\ns1,Q1,1,Nearly.,Idea; Gap\n")
        proof = self.write("proof.yaml", "steps: [{task: manual, points: 3, text: Prove it., rubric: {Idea: 2, Gap: -0.5}}]\n")
        self.cfgrade("grade-class", proof, self.write("in.zip", zipped({"s1.txt": "By induction."})), "--out", "marked")
        reports["a mark by rubric"] = self.read("marked/reports/s1.txt")
        self.write("sheet.csv", "Identifier,Status,Grade\nParticipant 1,Draft (not submitted) -  - ,\n")
        self.cfgrade("grade-class", "ab.yaml", self.write("in.zip", zipped({"Participant_1_assignsubmission_file/a.txt": "S -> ab"})), "--moodle", "sheet.csv", "--out", "drafts")
        reports["a draft"] = self.read("drafts/reports/1.txt")
        self.write("bin/web/homework.html", "<!--data-->")
        self.cfgrade("export", "scorm", "class", "--out", "course", "--program", self.write("bin/cfgrade", ""))
        page = zipfile.ZipFile(io.BytesIO(base64.b64decode(zipfile.ZipFile(self.dir / "course/scorm.zip").read("index.html"))))
        sheet = json.loads(page.read("data.json"))["variants"][0]["tag"]
        self.write("report.txt", "Name\tUsername\tAttempt\tScore\tResponse 0\nA\ts1\t1\t50\t\n" + "".join(f"A\t{each}\t1\t0\tcfgrade1 {sheet} 0 1/1 |S -> a|\n" for each in ("s2", "s3")))
        self.cfgrade("grade-class", "class", "report.txt", "--out", "learners")
        reports |= {f"the learner {student}": self.read(f"learners/reports/{student}.txt") for student in ("s1", "s2")}
        (self.dir / "closed/s1").mkdir(0, parents=True)
        self.as_a_user("grade-class", "class", "closed", "--out", "unopened")
        reports["a folder that may not be read"] = self.read("unopened/reports/s1.txt")
        files = {"a workbook": xlsx([["S -> a"]]), "a locked zip": locked(zipped({"answer.txt": "S -> a"})), "an empty zip": zipped({".DS_Store": ""}), "zips in zips": zipped({"a": zipped({"b": zipped({"c": zipped({"d": ""})})})}),
                 "a damaged document": docx("<w:p>"), "a long document": docx("<w:p/>" * 800_000), "a picture": docx(paragraph("See below") + "<w:p><w:drawing/></w:p>"),
                 "a PDF": pdf(["S -> b"]), "a scan": pdf([""]), "a long PDF": pdf(["S -> a"] * 21)}
        exercise = self.write("exercise.yaml", "grammar: S -> a\nsteps: [{}]\n")
        for label, content in files.items():
            reports[label] = self.cfgrade("grade", exercise, self.write("answer", content), "--pdf", status=1).stdout
        self.assert_pinned(FOLDER / "hand-ins.expected", "".join(f"==== {name}\n{text}" for name, text in reports.items()))

    def test_rare_sheets_are_as_expected(self):
        text = ""
        for spec in RARE_SPECS:
            self.cfgrade("generate", self.write("spec.yaml", spec), "--seed", 1, "--count", 1, "--out", "class", "--force")
            text += f"==== spec\n{spec}" + self.read("class/students/001/handout.md") + self.read("class/solutions/001/solution.md")
        self.cfgrade("generate", ROOT / "exercises/write-automaton.yaml", "--seed", 1, "--count", 1, "--out", "class", "--force")
        text += "==== a diagram's caption\n" + self.read("class/solutions/001/solution.html").split("</figure>")[1].split("<h3>")[0]
        self.cfgrade("generate", ROOT / "exercises/written-exam.yaml", "--seed", 1, "--count", 1, "--out", "class", "--force")
        text += "==== a key\n" + self.read("class/keys.md") + self.read("class/sheets.tex").split("\\clearpage")[-2]
        self.assert_pinned(FOLDER / "sheets.expected", text)

    def test_every_message_is_in_a_report_or_a_sheet(self):
        texts = [path.read_text() for path in [*FOLDER.glob("*.expected"), *(ROOT / "tests/pinned").glob("*.txt")]]
        for path in FOLDER.glob("*.txt"):
            texts += re.findall(rf"^{re.escape(REPORT)}(.*?)^\(exit", path.read_text(), re.M | re.S)
        text = without_markup(html.unescape("".join(texts)))
        # The page's own phrases appear only in a browser. Names, settings and proofs have their own tests.
        others = ("page-", "spec-", "bank-", "locale-", "part-", "proof-", *HARD_TO_REACH)
        phrases = {key: phrase for key, phrase in yaml.safe_load((ROOT / "phrases/en.yaml").read_text()).items() if not key.startswith(others)}
        self.assertGreater(len(phrases), 600)
        self.assertEqual([key for key, phrase in phrases.items() if not key.endswith("--page") and not re.search(pattern_of(without_markup(phrase)), text)], [])


unittest.main()
