"""grade-class, from the platforms' downloads to their imports."""

import csv
import html
import io
import unittest
import zipfile

from support import ProgramTest

ROSTER = "id,name,email\n01,Žofie Nová,z@example.org\n02,Bo Li,b@example.org\n03,=1+1,c@example.org\n04,Al Roe,\n05,Al Roe,\n06,Cy Wu,\n"


class GradeClass(ProgramTest):
    def setUp(self):
        super().setUp()
        self.make_class(ROSTER)

    def zip(self, files):
        with zipfile.ZipFile(self.dir / "in.zip", "w") as archive:
            for name, content in files.items():
                archive.writestr(name, content)
        return "in.zip"

    def table(self, name):
        return list(csv.DictReader(io.StringIO(self.read(name))))

    def results(self, source, *options):
        self.cfgrade("grade-class", "class", source, "--out", "out", *options)
        return {row["id"]: (row["status"], float(row["score"])) for row in self.table("out/gradebook.csv")}

    def test_nobody_is_lost(self):
        files = {"all/01/answer.txt": self.solution("01"), "all/01/handout.md": "x", "all/02.txt": self.solution("01"), "all/03.pdf": "%PDF-1.4", "all/04.txt": self.solution("04"),
                 "all/04/other.txt": "S -> a", "all/99.txt": "S -> a", "../06.txt": self.solution("06"), "__MACOSX/all/._05.txt": "x"}
        self.assertEqual(self.results(self.zip(files)), {"01": ("graded", 2), "02": ("review", 0), "03": ("unreadable", 0), "04": ("review", 2), "05": ("missing", 0), "06": ("missing", 0)})
        self.assertEqual(sorted(row["file"] for row in self.table("out/leftovers.csv")), ["../06.txt", "all/01/handout.md", "all/04/other.txt", "all/99.txt"])
        self.assertIn("solves the variant of 01", self.read("out/overview.html"))
        self.assertNotIn("of 01", self.read("out/reports/02.txt"))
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
        self.write("out/overrides.csv", "id;step;points;comment\n02;G1;1,5;Sheets were swapped\n05;;2;On paper\n")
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

    def test_one_exercise_for_all(self):
        self.write("in/ann.txt", self.solution("01"))
        self.write("in/bob/answer.txt", "S -> a")
        self.cfgrade("grade-class", "class/students/01/exercise.yaml", "in", "--out", "out")
        self.assertEqual([(row["id"], row["score"]) for row in self.table("out/gradebook.csv")], [("ann", "2"), ("bob", "0")])


unittest.main()
