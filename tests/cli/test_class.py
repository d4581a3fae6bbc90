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

    def test_canvas(self):
        source = self.zip({"nováŽofie_5120_88_a.txt": "S -> a", "nováŽofie_LATE_5120_91_a-1.txt": self.solution("01"), "libo_5121_text.html": f"<html><body><pre>{html.escape(self.solution('02'))}</pre></body></html>"})
        self.results(source, "--canvas", "Homework (77)")
        self.assertEqual([(row["ID"], row["Homework (77)"]) for row in self.table("out/canvas.csv")], [("", "2"), ("5120", "2.00"), ("5121", "2.00")])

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
