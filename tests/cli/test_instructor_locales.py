"""What is meant for the instructor comes in the four languages too, and a page is told of no option."""

import re
import unittest

import yaml
from support import ROOT, ClassTest

PHRASES = {path.stem: yaml.safe_load(path.read_text()) for path in (ROOT / "phrases/instructor").glob("*.yaml")}
# No request of the page leads to these.
ONLY_ON_THE_COMMAND_LINE = """another-seed class-exists exists-as-no-class zip-exists sheets-changed say-whose no-page-beside
shell-damaged how-to-override how-to-assign problems-no-list""".split()


class Catalogue(unittest.TestCase):
    def test_the_languages_have_the_same_keys_and_slots(self):
        def slots(locale):
            return {key: set(re.findall(r"\{([a-z]+(?::\d+)?)[|}]", phrase)) for key, phrase in PHRASES[locale].items()}

        self.assertEqual(sorted(PHRASES), ["cs", "de", "en", "sk"])
        english = slots("en")
        for locale in PHRASES:
            own = slots(locale)
            self.assertEqual(list(own), list(english))
            # A slot may be there only to choose a plural.
            self.assertEqual([key for key in english if not english[key] <= own[key] <= english[key] | {slot.split(":")[0] for slot in english[key]}], [], locale)

    def test_no_key_is_also_a_students(self):
        self.assertEqual(set(PHRASES["en"]) & set(yaml.safe_load((ROOT / "phrases/en.yaml").read_text())), set())

    def test_a_page_is_told_of_no_option_command_or_keyword(self):
        for locale, phrases in PHRASES.items():
            for key, phrase in phrases.items():
                if key not in ONLY_ON_THE_COMMAND_LINE:
                    self.assertNotRegex(phrases.get(key + "--page", phrase), r"--[a-z]|cfgrade (new|gen)|ci/web|\{file\}|\b([cg]nf|ll1|decide-\w+)\b", f"{locale}: {key}")


class Errors(ClassTest):
    def refusal(self, spec, *options):
        return self.cfgrade("generate", self.write("e.yaml", spec), "--seed", 1, "--out", "class", *options, status=2).stderr

    def test_in_a_spec(self):
        for spec, czech, german in [
            ("grammar: S -> a\nstep: []", "e.yaml:2:1: neznámý klíč „step“; nemá to být „steps“?", "unbekannter Schlüssel „step“; ist „steps“ gemeint?"),
            ("grammar: S -> a\nnear-miss: 2\nsteps: [{}]", "„near-miss“ musí být číslo od 0 do 0,9", "„near-miss“ muss eine Zahl von 0 bis 0,9 sein"),
            ("grammar: S -> a\nsteps: [{task: tree, word: aa}]", "podúlohu G1 nelze vyřešit: gramatika toto slovo negeneruje", "G1 ist nicht lösbar: die Grammatik erzeugt das Wort nicht"),
            ("generate: {max-rules: 2}\nsteps: [{require: [gnf]}]", "Každý pokus selže, protože ", "Jeder Versuch scheitert: "),
        ]:
            self.assertIn(czech, self.refusal(spec, "--count", 1, "--locale", "cs"))
            self.assertIn(german, self.refusal(spec, "--count", 1, "--locale", "cs", "--my-locale", "de"))

    def test_in_a_roster(self):
        for roster, czech, german in [
            ("id\n7\n7\n", "r.csv:3: identifikátor „7“ je na řádku 2 a znovu na řádku 3", "„7“ steht in Zeile 2 und nochmals in Zeile 3"),
            ("kdo,co\nJo,1\n", "první řádek obsahuje kdo, co. Sloupec s identifikátory určete volbou --id-column", "die erste Zeile enthält kdo und co"),
        ]:
            options = ["grammar: S -> a\nsteps: [{}]", "--roster", self.write("r.csv", roster), "--my-locale"]
            self.assertIn(czech, self.refusal(*options, "cs"))
            self.assertIn(german, self.refusal(*options, "de"))

    def test_the_locale_in_a_spec_is_only_the_students(self):
        self.assertIn("needs 'steps'", self.refusal("locale: cs\ngrammar: S -> a", "--count", 1))


class Overview(ClassTest):
    def test_it_follows_the_option_and_changes_no_grade(self):
        self.make_class("id,name\n1,Ann Lee\n2,Bo Li\n3,Cy Wu\n", "gnf")
        files = {"1.txt": self.solution("1"), "2.txt": "S -> a\n", "3.txt": "S -> (\n", "Ann.txt": "S -> b\n", "notes.txt": "S -> c\n"}
        english = self.results(files)
        reports = self.contents("out/reports")
        for locale, said in [("cs", ["3 studenti: ", "Nejčastější chyby", "Podúloha G1: Vaše gramatika", "neodpovídá žádnému studentovi", "90–99 %"]),
                             ("de", ["3 Personen: ", "Häufigste Fehler", "In G1: Ihre Grammatik", "sie passt zu niemandem", "90–99 %"])]:
            self.assertEqual(self.results(files, "--my-locale", locale), english)
            self.assertEqual(self.contents("out/reports"), reports)
            overview = self.read("out/overview.html")
            for text in f'<html lang="{locale}">', *said:
                self.assertIn(text, overview)
            self.assertNotRegex(re.sub(r"(?s)<style.*?</h1>|<.*?>", " ", overview), r"\b(the|of|it|Your|Step|graded|None)\b")

    def test_a_doubt_is_said_in_the_language_of_a_later_run(self):
        self.make_class("id,name\n101,Ann Lee\n102,Ann Lee\n103,Bo Li\n", "gnf")
        self.results({"Ann Lee.txt": "S -> a\n"}, "--my-locale", "cs")
        self.results({"103.txt": "S -> a\n"}, "--my-locale", "de")
        self.assertEqual(self.table("out/leftovers.csv"), [{"file": "Ann Lee.txt", "student": "101 und 102", "reason": "der Name passt zu mehreren Personen"}])


unittest.main()
