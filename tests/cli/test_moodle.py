"""An assignment in Moodle, from handing out the sheets to importing the marks."""

import csv
import html
import io
import re
import unittest
import zipfile

from support import ClassTest, zipped

HEADER = ["Identifier", "Full name", "Email address", "Status", "Grade", "Maximum grade", "Grade can be changed", "Last modified (submission)", "Last modified (grade)", "Feedback comments"]
GERMAN = ["ID", "Vollständiger Name", "E-Mail-Adresse", "Status", "Bewertung", "Bestwertung", "Bewertung kann geändert werden", "Zuletzt geändert (Abgabe)", "Zuletzt geändert (Bewertung)", "Feedback als Kommentar"]
MONDAY, TUESDAY = "Monday, 2 November 2026, 3:18 PM", "Tuesday, 3 November 2026, 9:05 AM"
PEOPLE = {11: ("Ann Lee", "ann@example.org"), 12: ("Bo Li", "bo@example.org"), 13: ("Bo Li", "li_bo@example.org")}
ROSTER = "id,name,email\n101,Ann Lee,ann@example.org\n102,Bo Li,bo@example.org\nb_13,Bo Li,li_bo@example.org\n"
RIGHT, HALF = "S -> aSb | ε\n", "S -> aSb | ab\n"


def row(number, status="Submitted for grading -  - ", grade="", graded="-", comment="", submitted=MONDAY, changeable="Yes", word="Participant "):
    return [f"{word}{number}", *PEOPLE.get(number, ("Cy Wu", "cy@example.org")), status, grade, "10.00", changeable, submitted, graded, comment]


def download(answers):
    return {f"{PEOPLE[number][0]}_{number}_assignsubmission_file/answer.txt": text for number, text in answers.items()}


class MoodleTest(ClassTest):
    def worksheet(self, *rows, header=HEADER):
        text = io.StringIO()
        csv.writer(text).writerows([header, *rows])
        return self.write("sheet.csv", "\ufeff" + text.getvalue())

    def delivered(self, name):
        """The files of a feedback zip by number and name, as Moodle cuts its entries' names."""
        with zipfile.ZipFile(self.dir / name) as archive:
            parts = {entry: re.fullmatch(r"[^_/]*_(\d+)_assignsubmission_file/([^/]+)", entry) for entry in archive.namelist()}
            return {(int(part[1]), part[2]): archive.read(entry).decode() for entry, part in parts.items()}

    def imported(self, name="moodle.csv"):
        return {int(re.sub(r"\D", "", cells[0])): cells[4] for cells in (list(each.values()) for each in self.table(f"out/{name}"))}


class Sheets(MoodleTest):
    def setUp(self):
        super().setUp()
        self.make_class(ROSTER, "cnf")

    def export(self, source="class", status=0):
        done = self.cfgrade("export", "moodle", source, "--moodle", "sheet.csv", "--out", f"up-{source}", status=status)
        return done.stderr

    def test_each_gets_their_own_and_nothing_secret(self):
        self.worksheet(row(13), row(12), row(11))
        self.write("class/students/101/handout.pdf", "%PDF")
        self.write("packed", zipped({f"hw/{name}": content for name, content in self.contents("class").items()}))
        expected = {(number, name): self.read(f"class/students/{student}/{name}") for number, student in ((11, "101"), (12, "102"), (13, "b_13"))
                    for name in ("handout.pdf" if number == 11 else "handout.html", "answer.txt")}
        for source in "class", "packed":
            self.assertEqual(self.export(source), "")
            self.assertEqual(self.delivered(f"up-{source}/sheets.zip"), expected)

    def test_who_is_left_out_is_named(self):
        self.worksheet(row(11), row(12), row(14))
        self.assertRegex(self.export(), "(?s)no row that is surely that of b_13.*Cy Wu will get no sheet")

    def test_numbers_that_would_reach_others_are_refused(self):
        self.worksheet([*row(11), "Owls"], header=[*HEADER, "Group"])
        self.assertIn("without group submission", self.export(status=2))
        self.worksheet(["Participant 101", ""], header=["Identifier", "Grade"])
        self.assertIn("marking is anonymous", self.export(status=2))

    def test_anonymous_marking_from_first_to_last(self):
        self.worksheet(["Participant 11", "", "10.00"], ["Participant 12", "", "10.00"], header=["Identifier", "Grade", "Maximum grade"])
        source = {"Participant_12_assignsubmission_file/a.txt": self.solution("102")}
        self.results(source, "--moodle", "sheet.csv")
        self.assertIn("Reveal the identities", self.said)
        self.cfgrade("generate", "class/spec.yaml", "--seed", "s", "--roster", "sheet.csv", "--out", "class", "--force")
        self.export()
        self.assertEqual(self.delivered("up-class/sheets.zip")[12, "handout.html"], self.read("class/students/12/handout.html"))
        self.assertEqual(self.results(dict.fromkeys(source, self.solution("12")), "--moodle", "sheet.csv"), {"11": ("missing", 0), "12": ("graded", 2)})
        self.assertEqual([each["Grade"] for each in self.table("out/moodle.csv")], ["10.00"])


class Import(MoodleTest):
    exercises = "exercise.yaml"

    def setUp(self):
        super().setUp()
        self.write("exercise.yaml", "grammar: S -> aSb | ε\nsteps: [{}]\n")
        self.write("roster.csv", ROSTER)

    def run_with(self, answers, *rows, options=(), header=HEADER):
        return self.results(download(answers), "--roster", "roster.csv", "--moodle", self.worksheet(*rows, header=header), *options)

    def flattened(self, number):
        """The comment that the last import gave, as the next worksheet has it."""
        comment = next(each["Feedback comments"] for each in self.table("out/moodle.csv") if each["Identifier"].endswith(str(number)))
        return html.unescape(re.sub("<[^>]*>", "", comment)) + "   "

    def test_only_the_graded_have_a_row_and_a_report(self):
        self.run_with({11: RIGHT, 12: "S -> ?"}, row(11), row(12, comment="See me"), row(13, "No submission - Graded -  - ", "6.00", MONDAY, "On paper", "-"))
        self.assertEqual(self.imported(), {11: "10.00"})
        self.assertEqual(self.delivered("out/moodle-reports.zip"), {(11, "report.html"): self.read("out/reports/101.html")})
        self.assertIn("upload moodle.csv (1 student) as the grading worksheet first", self.said)
        self.assertNotIn("warning", self.said)

    def test_dates_become_readable_and_keep_their_minute(self):
        dates = {"Freitag, 25. Dezember 2026, 15:19": "2026-12-25 15:19", "Montag, 1. März 2027, 09:05": "2027-03-01 09:05", "pátek, 2. července 2027, 9.05": "2027-07-02 09:05",
                 "středa, 2. června 2027, 23.59": "2027-06-02 23:59", "piatok, 7 mája 2027, 08:00": "2027-05-07 08:00", MONDAY: MONDAY, "-": "-"}
        for shown, expected in dates.items():
            self.run_with({11: RIGHT}, row(11, graded=shown, word="Teilnehmer/in"), header=GERMAN)
            self.assertEqual(self.table("out/moodle.csv")[0][GERMAN[8]], expected)
            self.assertNotIn("warning", self.said)
        self.run_with({11: RIGHT}, row(11, graded="martes, 3 de agosto de 2027, 10:00"))
        self.assertIn('unless you tick "Allow updating', self.said)

    def test_a_correction_needs_a_fresh_worksheet(self):
        answers = {11: RIGHT, 12: "<S> -> a <S> b | <T>\n<T> -> ab\n"}
        self.run_with(answers, row(11), row(12))
        first, grade = self.flattened(12), self.imported()[12]
        for points in 0.9, 1, 1:
            self.write("out/overrides.csv", f"id,step,points,comment\n102,,{points},Appeal on <S>\n")
            self.run_with(answers, row(11), row(12))
            self.assertRegex(self.said, "will skip the new marks of 102 without a word. Download the worksheet again")
        for in_moodle in (grade, MONDAY, first), ("10.00", TUESDAY, self.flattened(12)):
            self.run_with(answers, row(11), row(12, "Submitted for grading - Graded -  - ", *in_moodle))
            self.assertNotIn("warning", self.said)
            self.assertEqual(self.imported(), {11: "10.00", 12: "10.00"})

    def test_a_mark_that_comes_back_after_its_correction_is_the_teachers(self):
        self.run_with({11: RIGHT}, row(11))
        self.write("out/overrides.csv", "id,step,points,comment\n101,,0.5,Late\n")
        self.run_with({11: RIGHT}, row(11, grade="10.00", graded=MONDAY))
        self.assertIn("replaces the grades of 101 (10.00 in Moodle, 5.00 here)", self.said)
        for _ in range(2):
            self.run_with({11: RIGHT}, row(11, grade="10.00", graded=TUESDAY))
            self.assertEqual(self.imported(), {})
            self.assertIn("leaves out 101 (10.00 in Moodle, 5.00 here)", self.said)

    def test_files_that_do_not_belong_together_are_named(self):
        self.run_with({11: RIGHT}, row(11), row(12), row(13, "No submission -  - ", submitted="-"))
        self.assertIn("shows a submission of Bo Li, and the download has none", self.said)
        self.results(download({11: RIGHT}), "--roster", "roster.csv")
        self.assertIn("Without it, drafts are graded", self.said)
        of_another = ["Participant 21", *row(11, "Draft (not submitted) - 5 mins late -  - ")[1:]]
        self.run_with({11: RIGHT}, of_another)
        self.assertNotRegex(self.said, "handed in late|1 draft")
        self.write("exercise.yaml", "grammar: S -> aS | b\nsteps: [{}]\n")
        self.run_with({12: RIGHT}, row(12))
        self.assertIn("grades of another homework", self.said)
        self.assertNotIn("pass all submissions", self.said)

    def test_a_folder_without_a_record_of_imports_knows_its_last_marks(self):
        self.run_with({11: RIGHT, 12: HALF}, row(11), row(12))
        ours = self.flattened(12)
        for rows, warning in ([row(12)], "will skip the new marks of 102"), ([row(12, grade="5.00", graded=MONDAY, comment=ours)], None):
            self.run_with({12: HALF}, row(12))
            (self.dir / "out/.cfgrade-moodle-imports").unlink()
            self.run_with({12: RIGHT}, row(11), *rows)
            self.assertEqual((self.imported()[12], re.findall("will skip the new marks of 102|would replace", self.said)), ("10.00", [warning] if warning else []))

    def test_a_record_of_imports_in_format_1_opens(self):
        self.run_with({12: RIGHT}, row(12))
        self.write("out/.cfgrade-moodle-imports", '{"format":1,"participants":{"12":[{"comment":1,"grade":"2.50","graded":"-"}]}}\n')
        self.run_with({12: RIGHT}, row(12, grade="2.50", graded=MONDAY))
        self.assertEqual(self.imported(), {12: "10.00"})

    def test_what_was_entered_by_hand_stays(self):
        answers, rows = {11: RIGHT, 12: HALF, 13: RIGHT}, [row(11), row(12, grade="7.00", graded=MONDAY), row(13, graded=MONDAY, comment="See the notes")]
        for _ in range(2):
            self.run_with(answers, *rows)
            self.assertEqual((self.imported(), self.imported("moodle-grades-only.csv")), ({11: "10.00"}, {13: "10.00"}))
            self.assertRegex(self.said, r"(?s)leaves out 102 \(7.00 in Moodle, 5.00 here\).*leaves out b_13.*Upload moodle-grades-only.csv too")
        self.assertEqual(list(self.table("out/moodle-grades-only.csv")[0]), HEADER[:-1])
        self.assertEqual(sorted(self.delivered("out/moodle-reports.zip")), [(11, "report.html"), (13, "report.html")])
        self.run_with(answers, *rows, options=["--moodle-overwrite", "102,b_13"])
        self.assertEqual(self.imported(), {11: "10.00", 12: "5.00", 13: "10.00"})
        self.assertFalse((self.dir / "out/moodle-grades-only.csv").exists())

    def test_what_moodle_would_skip_is_named(self):
        for rows, warning in ([row(11, "No submission -  - ", submitted="-")], "older than the submission of Ann Lee"), ([row(11, changeable="No")], "101 are locked"), ([row(21)], "of another assignment"):
            self.run_with({11: RIGHT}, *rows)
            self.assertIn(warning, self.said)

    def test_a_scale_gets_only_comments(self):
        self.run_with({11: RIGHT}, [*row(11)[:5], "fail pass", *row(11)[6:]], header=[*GERMAN[:5], "Skala", *GERMAN[6:]])
        self.assertIn("graded on a scale", self.said)
        self.assertEqual(self.imported(), {11: ""})

    def test_drafts_and_lateness(self):
        answers = {11: RIGHT, 12: HALF, 13: RIGHT}
        rows = [row(11, "Zur Bewertung abgegeben - 2 Tage 3 Stunden zu spät -  - "), row(12, "Draft (not submitted) - 5 mins late - Graded -  - "),
                row(13, "Návrh (neodesláno) -  - Extension granted until: Friday, 6 November 2026, 1:00 PM")]
        self.assertEqual(self.run_with(answers, *rows), {"101": ("graded", 1), "102": ("review", 0.5), "b_13": ("review", 1)})
        self.assertEqual([each["late"] for each in self.table("out/gradebook.csv")], ["2 Tage 3 Stunden zu spät", "5 mins late", ""])
        self.assertRegex(self.said, "(?s)includes 2 drafts.*2 students handed in late")
        self.assertIn("5 mins late", self.read("out/overview.html"))
        self.assertEqual(self.imported(), {11: "10.00"})
        self.write("out/senders.csv", "file,id\nBo Li_12_assignsubmission_file/answer.txt,102\n")
        self.assertEqual([status for status, _ in self.run_with(answers, *rows).values()], ["graded", "graded", "review"])
        self.assertEqual(self.run_with({**answers, 12: RIGHT}, *rows)["102"][0], "review", "another draft is not the one that was accepted")
        self.assertEqual(self.run_with({13: RIGHT}, *rows, options=["--accept-drafts"])["b_13"], ("graded", 1))

    def test_teams_without_a_roster(self):
        source = {"Owls_12_assignsubmission_file/a.txt": RIGHT, "Larks_11_assignsubmission_file/a.txt": HALF}
        options = ["--moodle", self.worksheet([*row(11), "Owls"], [*row(12), "Owls"], [*row(13), "Larks"], header=[*HEADER, "Group"])]
        self.results(source)
        for files in source, dict(list(source.items())[:1]):
            self.assertEqual(self.results(files, *options), {"11": ("graded", 1), "12": ("graded", 1), "13": ("graded", 0.5)})
            self.assertEqual(self.imported(), {11: "10.00", 12: "10.00", 13: "5.00"})
            self.assertNotIn("warning", self.said)
            reports = self.delivered("out/moodle-reports.zip")
            self.assertEqual({number: re.findall("Owls|Larks|Ann|Bo Li", text)[:1] for (number, _), text in reports.items()}, {12: ["Owls"], 11: ["Larks"]})
        self.write("out/overrides.csv", "id,step,points,comment\n11,,0,Took no part\n")
        self.results(source, *options)
        self.assertEqual(list(self.delivered("out/moodle-reports.zip")), [(11, "report.html")], "a remark on one member does not go to the other")
        self.assertIn("has no report for 11 and 12", self.said)

    def test_anonymous_marking_with_a_roster(self):
        source = {"Participant_11_assignsubmission_file/a.txt": RIGHT, "Participant_102_assignsubmission_file/a.txt": HALF}
        sheet = self.worksheet(["Participant 11", "", "10.00"], ["Participant 102", "", "10.00"], header=["Identifier", "Grade", "Maximum grade"])
        for _ in range(2):
            self.assertEqual(self.results(source, "--roster", "roster.csv", "--moodle", sheet), {"102": ("graded", 0.5), "11": ("graded", 1)})
            self.assertEqual([each["Grade"] for each in self.table("out/moodle.csv")], ["10.00", "5.00"])

    def test_decisions_under_the_ids_of_a_german_worksheet_still_apply(self):
        sheet = self.worksheet(row(11, word="Teilnehmer/in"), header=GERMAN)
        self.write("out/overrides.csv", "id,step,points,comment\nTeilnehmer/in11,,0.25,\n")
        for options in ["--id-column", "ID"], []:
            self.assertEqual(self.results(download({11: RIGHT}), "--roster", sheet, *options), {"Teilnehmer/in11": ("graded", 0.25)})


class Worksheets(MoodleTest):
    def setUp(self):
        super().setUp()
        self.make_class("id,name,email\n01,Žofie Nová,z@example.org\n02,Bo Li,b@example.org\n03,=1+1,c@example.org\n04,Al Roe,\n05,Al Roe,\n06,Cy Wu,\n")

    def lines(self, *lines):
        return self.write("sheet.csv", "".join(line + "\n" for line in lines))

    def test_who_is_who(self):
        typed = "".join(f"<p>{html.escape(line)}</p>" for line in self.solution("02").splitlines())
        source = self.zip({"Žofie Nová_71_assignsubmission_file_/Bo Li_72_assignsubmission_file_x.txt": self.solution("01"), "Bo Li_72_assignsubmission_onlinetext/onlinetext.html": typed,
                           "Participant_73_assignsubmission_file_a.txt": "S -> <b>a", "Al Roe_74_assignsubmission_file/a.txt": "S -> a", "Cy Wu_76_assignsubmission_file/a.txt": "<b> -> a\nS -> <b>"})
        people = [(71, "Žofie Nová", ""), (72, "Bo Li", ""), (73, "", "c@example.org"), (74, "Al Roe", ""), (76, "Cy Wu", "")]
        self.write("sheet.csv", 'Identifier,"Full name","Email address",Grade,"Maximum Grade","Last modified (grade)","Feedback comments"\n'
                   + "".join(f"Participant {n},{name},{email},,10.00,-,\n" for n, name, email in people))
        results = self.results(source, "--moodle", "sheet.csv")
        self.assertEqual([results[i][0] for i in sorted(results)], ["graded", "graded", "unreadable", "review", "review", "graded"])
        rows = self.table("out/moodle.csv")
        self.assertEqual([(row["Grade"], row["Last modified (grade)"]) for row in rows], [("10.00", "-"), ("10.00", "-"), ("0.00", "-")])
        self.assertNotIn("<b>", rows[2]["Feedback comments"])

    def test_worksheets_in_other_languages(self):
        source = {"Bo Li_72_assignsubmission_file/a.txt": self.solution("02")}
        for header, row, options in (
                ("Identifikátor,Celý název,Známka,Maximální známka,Komentář učitele", 'Účastník72,Bo Li,,"5,00",', []),
                ("ID,Vollständiger Name,Bewertung,Bestwertung,Feedback als Kommentar", 'Teilnehmer/in72,Bo Li,,"5,00",', []),
                ("Identificador,Nombre,Nota,Máxima,Comentarios", "Participante72,Bo Li,,5,", ["--moodle-columns", "identifier=Identificador,name=Nombre,grade=Nota,maximum=Máxima,feedback=Comentarios"])):
            self.results(source, "--moodle", self.lines(header, row), *options)
            filled = self.table("out/moodle.csv")[0]
            self.assertEqual(list(filled), header.split(","))
            self.assertEqual(list(filled.values())[2::2], ["5.00", "<p>G1: 2 of 2 points.</p>"])
        self.assertIn("--moodle-columns", self.cfgrade("grade-class", "class", "in.zip", "--out", "out", "--moodle", "sheet.csv", status=2).stderr)

    def test_a_worksheet_without_a_readable_maximum_is_refused(self):
        sheet = self.lines("Identifier,Grade,Maximum grade", "Participant 72,,n/a")
        self.assertIn("sheet.csv:2", self.cfgrade("grade-class", "class", self.zip({"02.txt": ""}), "--out", "out", "--moodle", sheet, status=2).stderr)


unittest.main()
