"""grade-class on Moodle's report of a SCORM package's interactions."""

import html
import unittest

from office import ods, ods_row, xlsx
from support import ClassTest

HEADER = ["Name", "Email address", "Attempt", "Started on", "Score", "Homework", "Response 0", "Response 1"]


def attempt(name, email, score, *responses):
    return [name, email, "1", "Monday, 2 November 2026, 3:18 PM", score, score, *map(html.escape, responses)]


def parts(*texts, stamp="k1"):
    return [f"cfgrade1 00ff {stamp} {i}/{len(texts)} |{text}|" for i, text in enumerate(texts, 1)]


def as_text(rows):
    return "".join("\t".join(f'"{cell}"' for cell in row) + "\n" for row in rows)


class Report(ClassTest):
    exercises = "exercise.yaml"

    def setUp(self):
        super().setUp()
        self.write("exercise.yaml", "grammar: S -> aSb | ε\nsteps: [{}]\n")
        self.roster = ["--roster", self.write("roster.csv", "id,name,email\n1,Al Roe,a@example.org\n2,Al Roe,b@example.org\n3,Cy Wu,\n4,Di Fox,d@example.org\n")]

    def graded(self, *rows, header=HEADER):
        return self.results(self.write("report.txt", as_text([header, *rows])), *self.roster, "--fresh")

    def test_each_format_and_language(self):
        rows = [attempt("Al Roe", "b@example.org", "100", *parts("G1:¶<S> -> a <S", "> b | %ce%b5¶")), attempt("Cy Wu", "c@example.org", "50", *parts("S -> aSb | ab")), ["Di Fox", "d@example.org", "-", "-", "-", "Not attempted"]]
        german = ["Name", "E-Mail-Adresse", "Versuch", "Begonnen am", "Punkte", "HA", "Antwort 0", "Antwort 1"]
        for content in as_text([HEADER, *rows]), as_text([["Homework 1"], HEADER, *rows, ["Mean", "", "", "", "75"]]), as_text([german, *rows]), as_text([list("abcdefgh"), *rows]), xlsx([HEADER, *rows]), ods("".join(ods_row(*row) for row in [HEADER, *rows])):
            self.assertEqual(self.results(self.write("report", content), *self.roster, "--fresh"), {"1": ("missing", 0), "2": ("graded", 1), "3": ("graded", 0.5), "4": ("missing", 0)})
            self.assertEqual(self.read("out/graded-files/2.txt"), "G1:\n<S> -> a <S> b | ε\n")

    def test_the_best_attempt_counts(self):
        results = self.graded(*(attempt("Al Roe", "a@example.org", score, *parts(text)) for score, text in (("0", "S -> ?"), ("100", "S -> aSb | ε"), ("50", "S -> aSb | ab"))))
        self.assertEqual(results["1"], ("graded", 1))
        self.write("report.txt", self.read("report.txt").replace("Score", "Puntuación"))
        self.assertIn("report.txt:3: this learner has several attempts", self.cfgrade("grade-class", "exercise.yaml", "report.txt", "--out", "out", status=2).stderr)

    def test_a_part_of_an_answer_is_never_graded(self):
        whole = parts("S -> aSb | ε¶", "S -> b")
        for responses in whole[:1], whole[1:], [whole[0], parts("", "", stamp="k2")[1]], [whole[0], whole[1][:-3]], []:
            results = self.graded(attempt("Al Roe", "a@example.org", "50", *responses), attempt("Al Roe", "b@example.org", "100", *parts("S -> aSb | ε"), whole[1]))
            self.assertEqual((results["1"], results["2"]), (("unreadable", 0), ("graded", 1)))
            self.assertIn("not the whole answer", self.read("out/gradebook.csv"))

    def test_a_later_answer_that_may_be_better_goes_to_a_person(self):
        results = self.graded(attempt("Al Roe", "a@example.org", "50", *parts("S -> aSb | ab§S -> aSb | ε")), attempt("Al Roe", "b@example.org", "50", *parts("S -> aSb | ab§S -> a")))
        self.assertEqual((results["1"], results["2"]), (("review", 0.5), ("graded", 0.5)))

    def test_a_namesake_with_another_email_is_in_doubt(self):
        self.assertEqual(self.graded(attempt("Di Fox", "teacher@example.org", "100", "S -> aSb | ε"))["4"], ("review", 1))

    def test_without_a_roster_the_emails_are_the_ids_and_a_worksheet_takes_the_marks(self):
        self.roster = ["--moodle", self.write("sheet.csv", "Identifier,Full name,Email address,Grade,Maximum grade\nParticipant 8,Al Roe,a@example.org,,10\nParticipant 9,Al Roe,b@example.org,,10\n")]
        self.assertEqual(self.graded(attempt("Al Roe", "b@example.org", "50", *parts("S -> aSb | ab"))), {"b@example.org": ("graded", 0.5)})
        self.assertEqual([(row["Identifier"], row["Grade"]) for row in self.table("out/moodle.csv")], [("Participant 9", "5.00")])

    def test_a_report_that_cannot_serve_says_why(self):
        for rows, cause in ([HEADER[:5], attempt("Al Roe", "a@example.org", "100")[:5]], "Interactions report"), ([["Name", "Attempt", "Score"], ["Al Roe", "1", "100", *parts("S -> a")]], "shows no emails"):
            self.assertIn(cause, self.cfgrade("grade-class", "exercise.yaml", self.write("report.txt", as_text(rows)), "--out", "out", status=2).stderr)


unittest.main()
