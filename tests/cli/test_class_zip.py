"""A zip of a class does for the folder."""

import unittest
import zipfile

from support import ROOT, ClassTest, zipped


class ClassZip(ClassTest):
    def setUp(self):
        super().setUp()
        self.make_class("id,name\n01,Ann Lee\nž/2,Bo Li\n", "write-grammar")
        self.files = {name.as_posix(): content for name, content in self.contents("class").items()}

    def pack(self, prefix="", **more):
        return self.write("class.zip", zipped({prefix + name: content for name, content in self.files.items()} | more))

    def update(self, out, *options, status=0):
        roster = self.write("late.csv", "id\n03\n")
        return self.cfgrade("generate", ROOT / "exercises/write-grammar.yaml", "--roster", roster, "--out", out, *options, status=status).stderr

    def test_it_is_graded_and_exported_alike(self):
        self.results({"01.txt": self.solution("01"), "Bo Li.txt": self.solution("01")})
        self.cfgrade("export", "gradescope", "class", "--out", "up")
        for prefix in "", "course/class/":
            self.cfgrade("grade-class", self.pack(prefix), "in.zip", "--out", f"again{len(prefix)}")
            self.assertEqual(self.contents(f"again{len(prefix)}"), self.contents("out"))
        self.cfgrade("export", "gradescope", "class.zip", "--out", "up2")
        self.assertEqual(self.contents("up2"), self.contents("up"))
        self.assertIn("proved", self.cfgrade("grade", "class.zip", "class/solutions/01/answer.txt", "--student", "01").stdout)

    def test_it_takes_late_enrolments_and_keeps_other_files(self):
        self.update(self.pack("class/", notes="mine"), "--update")
        self.update("class", "--update")
        archive = zipfile.ZipFile(self.dir / "class.zip")
        expected = {"class/" + name.as_posix(): content for name, content in self.contents("class").items()}
        self.assertEqual({name: archive.read(name) for name in archive.namelist()}, expected | {"notes": b"mine"})
        self.assertEqual([path.name for path in self.dir.glob(".*")], [])

    def test_a_refusal_names_the_zip_and_leaves_it_alone(self):
        cases = [({}, ["--force", "--seed", "s"], "class.zip: this zip exists already"), ({}, ["--update", "--seed", "other"], "class.zip: this class was made with another --seed"),
                 ({"../evil": ""}, ["--update"], "class.zip: ../evil: its path leads out of the archive")]
        for more, options, message in cases:
            before = (self.dir / self.pack(**more)).read_bytes()
            self.assertIn("error: " + message, self.update("class.zip", *options, status=2))
            self.assertEqual((self.dir / "class.zip").read_bytes(), before)

    def test_a_zip_without_just_one_whole_class_is_refused(self):
        self.zip({"01.txt": "S -> a"})
        roster = self.files["roster.csv"]
        cases = {"holds no roster.csv": zipped({"a": ""}), "holds a/ and b/": zipped({"a/roster.csv": roster, "b/roster.csv": roster}),
                 "lacks solutions/01/exercise.yaml": zipped({"roster.csv": roster}), "this zip is damaged": zipped(self.files)[:-30]}
        for message, content in cases.items():
            self.assertIn(message, self.cfgrade("grade-class", self.write("bad.zip", content), "in.zip", "--out", "out", status=2).stderr)


unittest.main()
