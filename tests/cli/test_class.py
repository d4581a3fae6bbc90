"""grade-class, from the platforms' downloads to their imports."""

import html
import unittest

from support import ClassTest

ROSTER = "id,name,email\n01,Žofie Nová,z@example.org\n02,Bo Li,b@example.org\n03,=1+1,c@example.org\n04,Al Roe,\n05,Al Roe,\n06,Cy Wu,\n"


class GradeClass(ClassTest):
    def setUp(self):
        super().setUp()
        self.make_class(ROSTER)

    def test_nobody_is_lost(self):
        files = {"all/01/answer.txt": self.solution("01"), "all/01/handout.md": "x", "all/02.txt": self.solution("01"), "all/03.pdf": "%PDF-1.4", "all/04.txt": self.solution("04"),
                 "all/04/other.txt": "S -> a", "all/99.txt": "S -> a", "../06.txt": self.solution("06"), "__MACOSX/all/._05.txt": "x"}
        self.assertEqual(self.results(self.zip(files)), {"01": ("graded", 2), "02": ("review", 0), "03": ("unreadable", 0), "04": ("review", 2), "05": ("missing", 0), "06": ("missing", 0)})
        self.assertEqual(sorted(self.leftovers()), ["../06.txt", "__MACOSX/all/._05.txt", "all/01/handout.md", "all/04/other.txt", "all/99.txt"])
        self.assertIn("--pdf would read", self.said)
        self.assertIn("solves the variant of 01", self.read("out/overview.html"))
        for words in "of 01", "gives no points":
            self.assertNotIn(words, self.read("out/reports/02.txt"))
        self.assertEqual(self.table("out/gradebook.csv")[2]["name"], "'=1+1")
        one = self.contents("out")
        self.results("in.zip", "--jobs", 1)
        self.assertEqual(self.contents("out"), one)

    def test_a_damaged_entry_affects_one_student(self):
        self.zip({"01.txt": "S -> damaged", "02.txt": self.solution("02")})
        self.write("in.zip", (self.dir / "in.zip").read_bytes().replace(b"damaged", b"DAMAGED"))
        results = self.results("in.zip")
        self.assertEqual((results["01"], results["02"]), (("unreadable", 0), ("graded", 2)))

    def test_overrides_survive_and_a_failed_run_changes_nothing(self):
        source = self.zip({"02.txt": self.solution("01")})
        self.results(source)
        self.write("out/overrides.csv", "id;step;points;comment\n02;G1;1,5;\"Sheets\r\nwere swapped\"\n05;;2;On paper\n")
        for _ in range(2):
            results = self.results(source)
            self.assertEqual((results["02"], results["05"]), (("graded", 1.5), ("graded", 2)))
        self.assertIn("Sheets were swapped", self.read("out/reports/02.txt"))
        self.write("out/overrides.csv", "id,step,points,comment\n06,G1,9,\n")
        before = self.contents("out")
        self.assertIn("overrides.csv:2", self.cfgrade("grade-class", "class", source, "--out", "out", status=2).stderr)
        self.assertEqual(self.contents("out"), before)

    def test_moodle(self):
        typed = "".join(f"<p>{html.escape(line)}</p>" for line in self.solution("02").splitlines())
        source = self.zip({"Žofie Nová_71_assignsubmission_file_/Bo Li_72_assignsubmission_file_x.txt": self.solution("01"), "Bo Li_72_assignsubmission_onlinetext/onlinetext.html": typed,
                           "Participant_73_assignsubmission_file_a.txt": "S -> <b>a", "Al Roe_74_assignsubmission_file/a.txt": "S -> a", "Cy Wu_76_assignsubmission_file/a.txt": "<b> -> a\nS -> <b>"})
        people = [(71, "Žofie Nová", ""), (72, "Bo Li", ""), (73, "", "c@example.org"), (74, "Al Roe", ""), (76, "Cy Wu", "")]
        self.write("sheet.csv", 'Identifier,"Full name","Email address",Grade,"Maximum Grade","Last modified (grade)","Feedback comments"\n'
                   + "".join(f"Participant {n},{name},{email},,10.00,-,old\n" for n, name, email in people))
        results = self.results(source, "--moodle", "sheet.csv")
        self.assertEqual([results[i][0] for i in sorted(results)], ["graded", "graded", "unreadable", "review", "review", "graded"])
        rows = self.table("out/moodle.csv")
        self.assertEqual([(row["Grade"], row["Last modified (grade)"]) for row in rows], [("10.00", "-"), ("10.00", "-"), ("", "-"), ("", "-"), ("0.00", "-")])
        self.assertEqual(rows[2]["Feedback comments"], "old")
        self.assertNotIn("<b>", rows[4]["Feedback comments"])

    def test_canvas(self):
        source = self.zip({"nováŽofie_5120_88_a.txt": "S -> a", "nováŽofie_LATE_5120_91_a-1.txt": self.solution("01"), "libo_5121_text.html": f"<html><body><pre>{html.escape(self.solution('02'))}</pre></body></html>"})
        self.results(source, "--canvas", "Homework (77)")
        self.assertEqual([(row["ID"], row["Homework (77)"]) for row in self.table("out/canvas.csv")], [("", "2"), ("5120", "2.00"), ("5121", "2.00")])

    def worksheet(self, header, *rows):
        return self.write("sheet.csv", "".join(line + "\n" for line in (header, *rows)))

    def test_worksheets_in_other_languages(self):
        source = {"Bo Li_72_assignsubmission_file/a.txt": self.solution("02")}
        for header, row, options in (
                ("Identifikátor,Celý název,Známka,Maximální známka,Komentář učitele", 'Účastník72,Bo Li,,"5,00",', []),
                ("ID,Vollständiger Name,Bewertung,Bestwertung,Feedback als Kommentar", 'Teilnehmer/in72,Bo Li,,"5,00",', []),
                ("Identificador,Nombre,Nota,Máxima,Comentarios", "Participante72,Bo Li,,5,", ["--moodle-columns", "identifier=Identificador,name=Nombre,grade=Nota,maximum=Máxima,feedback=Comentarios"])):
            self.results(source, "--moodle", self.worksheet(header, row), *options)
            filled = self.table("out/moodle.csv")[0]
            self.assertEqual(list(filled), header.split(","))
            self.assertEqual(list(filled.values())[2::2], ["5.00", "<p>G1: 2 of 2 points.</p>"])
        self.assertIn("--moodle-columns", self.cfgrade("grade-class", "class", "in.zip", "--out", "out", "--moodle", "sheet.csv", status=2).stderr)

    def test_what_a_worksheet_would_lose_is_pointed_out(self):
        header, source = "Identifier,Full name,Grade,Maximum grade,Feedback comments", {"Bo Li_72_assignsubmission_file/a.txt": "S -> a"}
        self.results(source, "--moodle", self.worksheet(header, "Participant 72,Bo Li,7.00,10.00,Seen on paper"))
        self.assertIn("would replace the grade 7.00 and the comment 'Seen on paper' that 02 has", self.said)
        self.write("sheet.csv", self.read("out/moodle.csv"))
        self.results({name: self.solution("02") for name in source}, "--moodle", "sheet.csv")
        self.assertNotIn("warning", self.said)
        self.results(source, "--moodle", self.worksheet("Identifier,Full name,Grade,Scale", "Participant 72,Bo Li,,fail pass"))
        self.assertIn("graded on a scale", self.said)
        self.assertEqual(self.table("out/moodle.csv")[0]["Grade"], "")

    def test_a_worksheet_without_a_readable_maximum_is_refused(self):
        sheet = self.worksheet("Identifier,Grade,Maximum grade", "Participant 72,,n/a")
        self.assertIn("sheet.csv:2", self.cfgrade("grade-class", "class", self.zip({"02.txt": ""}), "--out", "out", "--moodle", sheet, status=2).stderr)

    def test_canvas_is_scaled_or_says_that_it_is_not(self):
        source = {"libo_5121_88_a.txt": self.solution("02")}
        self.results(source, "--canvas", "Homework")
        self.assertIn("counts out of 2.", self.said)
        self.results(source, "--canvas", "Homework", "--canvas-points", "12,5")
        self.assertEqual([row["Homework"] for row in self.table("out/canvas.csv")], ["12.5", "12.50"])

    def test_a_team_gets_one_grade_for_one_exercise(self):
        roster = self.write("teams.csv", "id,name,team\n01,Žofie Nová,Owls\n02,Bo Li,Owls\n06,Cy Wu,Larks\n")
        source = {"Owls_5_assignsubmission_file/a.txt": self.solution("01")}
        self.cfgrade("generate", "class/spec.yaml", "--roster", roster, "--out", "class", "--update")
        self.assertEqual([self.results(source)[member][0] for member in ("01", "02")], ["review", "review"])
        self.assertIn("members have different exercises", self.read("out/overview.html"))
        self.exercises = "class/students/01/exercise.yaml"
        self.assertEqual(self.results(source, "--roster", roster), {"01": ("graded", 2), "02": ("graded", 2), "06": ("missing", 0)})

    def test_names_in_a_zip_of_windows(self):
        self.exercises, answer = "class/students/01/exercise.yaml", self.solution("01")
        self.zip({"J#rg M%ller.txt": answer, "Ji@~ Dvo@^k.txt": answer})
        data = (self.dir / "in.zip").read_bytes().replace(b"J#rg M%ller", "Jörg Müller".encode("cp437")).replace(b"Ji@~ Dvo@^k", "Jiří Dvořák".encode("cp852"))
        self.assertEqual(list(self.results(self.write("in.zip", data))), ["Jiří Dvořák", "Jörg Müller"])

    def test_names_print_as_themselves(self):
        names = ["علی\u200cرضا", "ශ්\u200dරී", "李娜", "Nguyễn Đức"]
        self.exercises = "class/students/01/exercise.yaml"
        self.results({"0.txt": "S -> a"}, "--roster", self.write("r.csv", "id,name\n" + "".join(f"{i},{name}\n" for i, name in enumerate(names))))
        self.assertEqual([row["name"] for row in self.table("out/gradebook.csv")], names)
        for i, name in enumerate(names):
            self.assertIn(name, self.read(f"out/reports/{i}.html"))
        said = self.cfgrade("generate", "class/spec.yaml", "--roster", "r.csv", "--out", "class", "--update").stderr
        self.assertIn("pdflatex lacks letters in the names of 0, 1, 2 and 3,", said)
        for name in names:
            self.assertIn(name, self.read("class/sheets.html"))

    def test_one_exercise_for_all(self):
        self.write("in/ann.txt", self.solution("01"))
        self.write("in/bob/answer.txt", "S -> a")
        self.cfgrade("grade-class", "class/students/01/exercise.yaml", "in", "--out", "out")
        self.assertEqual([(row["id"], row["score"]) for row in self.table("out/gradebook.csv")], [("ann", "2"), ("bob", "0")])


unittest.main()
