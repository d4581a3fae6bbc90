"""Every key in the source has a phrase, and every phrase a use."""

import json
import re
import unittest

import yaml
from support import ROOT, ProgramTest

SETS = ["nullable", "generating", "reachable"]


def source():
    layers = "model checker generator classroom cli library web/engine".split()
    return "".join(path.read_text() for layer in layers for path in (ROOT / layer).rglob("*.[ch]pp"))


class Phrases(ProgramTest):
    def test_keys_and_phrases_are_the_same(self):
        asks = SETS + ["ordering"]
        properties = json.loads(self.cfgrade("new", "--schema").stdout)["definitions"]["property"]["enum"]
        families = {"property": properties, "ask": asks, "write": asks, "convention": asks, "missing": asks, "wrong-set": SETS, "stranger-in-set": SETS, "incomplete-set": SETS}
        families |= dict.fromkeys(["question", "evidence", "how-to-decide"], "unambiguous ll1 deterministic empty finite".split())
        self.assertEqual(set(re.findall(r'of_family\(\s*"([\w-]+)"', source())), set(families))
        keys = set(re.findall(r'"([\w-]+)"_message', source()))
        keys |= {f"{family}-{member}" for family, members in families.items() for member in members}
        page = "".join(path.read_text() for path in (ROOT / "web/src").rglob("*.ts"))
        keys |= {"page-" + key for key in re.findall(r'\bsay\(\s*"([\w-]+)"', page)}
        for path in sorted((ROOT / "phrases").glob("*.yaml")):
            self.assertEqual(set(yaml.safe_load(path.read_text())), keys, path.name)

    def test_no_key_is_given_twice(self):
        keys = re.findall(r"^([\w-]+): ", (ROOT / "phrases/en.yaml").read_text(), re.M)
        self.assertEqual(sorted(keys), sorted(set(keys)))

    def test_the_stored_phrases_are_all_still_known(self):
        self.cfgrade("new", "--templates", "now")
        stored = yaml.safe_load((ROOT / "tests/stored/format-1/templates/phrases.yaml").read_text())
        self.assertLessEqual(set(stored), set(yaml.safe_load(self.read("now/phrases.yaml"))))


unittest.main()
