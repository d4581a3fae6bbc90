"""Every key in the source has a phrase, and every phrase a use."""

import json
import re
import unittest

import yaml
from support import ROOT, ProgramTest

SETS = ["nullable", "generating", "reachable"]
OPERATIONS = "complement reversal star intersection union difference concatenation".split()
STAGES = """positions from-right-linear from-left-linear closures no-epsilon subsets sink reachable useful rounds elimination right-linear left-linear
strictly-regular union-of-pairs""".split()


def source():
    layers = "model checker generator classroom cli library web/engine".split()
    return "".join(path.read_text() for layer in layers for path in (ROOT / layer).rglob("*.[ch]pp"))


def keys_in(name):
    return {key for folder in ("phrases", "phrases/instructor") for key in yaml.safe_load((ROOT / folder / name).read_text())}


class Phrases(ProgramTest):
    def test_keys_and_phrases_are_the_same(self):
        asks = SETS + ["ordering"]
        names = json.loads(self.cfgrade("new", "--schema").stdout)["definitions"]
        properties, tasks = names["property"]["enum"], names["task"]["enum"]
        families = {"property": properties, "ask": asks, "write": asks, "convention": asks, "missing": asks, "wrong-set": SETS, "stranger-in-set": SETS, "incomplete-set": SETS}
        families |= {"part": ["language", *properties, *asks, *tasks], "typed": [*asks[1:], "shift", "reduce", "flip", "match", "accept"]}
        families |= dict.fromkeys(["question", "evidence", "how-to-decide"], "unambiguous ll1 deterministic empty finite equivalent".split())
        families |= dict.fromkeys(["status", "count"], "graded review unreadable missing".split())
        families |= {"roster-field": "id name group email login platform-id github participant team".split()}
        families |= {"task-title": tasks, "question-title": families["question"], "ask-title": asks}
        families |= {"language-by": OPERATIONS, "mistake": re.findall(r'mistaken\(\s*"([\w-]+)"', source())}
        families |= dict.fromkeys(["regular-stage", "regular-method"], [*STAGES, *OPERATIONS])
        self.assertLessEqual(set(re.findall(r'of_family\(\s*"([\w-]+)"', source())), set(families))
        keys = set(re.findall(r'"([\w-]+)"_message', source()))
        keys |= {f"{family}-{member}" for family, members in families.items() for member in members}
        keys |= set(re.findall(r'phrase\("(locale-[\w-]+)"', source()))
        # A unit test compares these with the ready specs and the bank.
        keys |= {key for key in yaml.safe_load((ROOT / "phrases/en.yaml").read_text()) if key.startswith(("spec-", "bank-"))}
        page = "".join(path.read_text() for path in (ROOT / "web/src").rglob("*.ts*"))
        keys |= {"page-" + key for key in re.findall(r'\bsay\(\s*"([\w-]+)"', page)}
        keys |= {key for key in keys_in("en.yaml") if re.sub("--(page|paper)$", "", key) in keys}
        for path in sorted((ROOT / "phrases").glob("*.yaml")):
            self.assertEqual(keys_in(path.name), keys, path.name)

    def test_the_lexicon_has_the_meanings_that_the_readers_ask_for(self):
        lexicon = re.sub(r"^#.*", "", (ROOT / "phrases/lexicon.txt").read_text(), flags=re.M)
        self.assertEqual(sorted(re.findall(r"^([\w-]+):", lexicon, re.M)), sorted(set(re.findall(r'"([\w-]+)"_words', source()))))
        for key in re.findall(r"@([\w-]+)", lexicon):
            self.assertRegex(key, "^(typed|column|label|verdict)-")
            self.assertIn(key, yaml.safe_load((ROOT / "phrases/en.yaml").read_text()))

    def test_a_released_key_stays(self):
        self.assertEqual(set((ROOT / "tests/stored/phrase-keys-1.1.0.txt").read_text().split()) - keys_in("en.yaml"), set())

    def test_no_key_is_given_twice(self):
        for path in (ROOT / "phrases").rglob("*.yaml"):
            keys = re.findall(r"^([\w-]+): ", path.read_text(), re.M)
            self.assertEqual(sorted(keys), sorted(set(keys)), path.name)

    def test_a_translation_cuts_long_values_as_english_does(self):
        def limits(path):
            return {key: sorted(set(re.findall(r"\{[a-z]+:\d+\}", phrase))) for key, phrase in yaml.safe_load(path.read_text()).items()}
        for path in (ROOT / "phrases").glob("*.yaml"):
            self.assertEqual(limits(path), limits(ROOT / "phrases/en.yaml"), path.name)

    def test_a_page_shows_no_option_and_no_keyword(self):
        for path in (ROOT / "phrases").glob("*.yaml"):
            phrases = yaml.safe_load(path.read_text())
            for key, phrase in phrases.items():
                shown = re.sub(r"`[^`]*`", "", phrases.get(key + "--page", phrase))
                self.assertNotRegex(shown, r"--[a-z]|\b([cg]nf|ll1|pda|no-[a-z]+|final-state|empty-stack)\b|['„]reduced", f"{path.name}: {key}")

    def test_a_translation_has_its_own_quotation_marks(self):
        for locale in "cs", "sk", "de":
            phrases = yaml.safe_load((ROOT / f"phrases/{locale}.yaml").read_text())
            self.assertEqual([key for key, phrase in phrases.items() if re.search(r"(^|[ (])'", phrase.replace("'('", ""))], [], locale)

    def test_the_terms_of_another_school_leave_none_of_the_built_in_ones(self):
        phrases = yaml.safe_load((ROOT / "phrases/cs.yaml").read_text()) | yaml.safe_load((ROOT / "phrases/terms/cs-vut.yaml").read_text())
        self.assertEqual([key for key, phrase in phrases.items() if re.search(r"(?i)akcept|normovan|\b(lev|prav)\w+ derivac", phrase)], [])
        self.write("e.yaml", "grammar: S -> aSb | ab\nsteps: [{ask: [generating]}, {task: shift-reduce, word: aabb}]\n")
        said = self.cfgrade("generate", "e.yaml", "--seed", 1, "--count", 1, "--out", "class", "--locale", ROOT / "phrases/terms/cs-vut.yaml").stderr
        self.assertNotIn("cs-vut.yaml", said)
        self.assertRegex(self.read("class/solutions/001/solution.md"), "(?s)# Řešení úlohy.*ukončující = .*posuň.*redukuj S.*přijmi")
        self.cfgrade("grade", "class", "class/solutions/001/solution.md", "--student", "001")

    def test_the_stored_phrases_are_all_still_known(self):
        self.cfgrade("new", "--templates", "now")
        stored = yaml.safe_load((ROOT / "tests/stored/format-1/templates/phrases.yaml").read_text())
        self.assertLessEqual(set(stored), set(yaml.safe_load(self.read("now/phrases.yaml"))))


unittest.main()
