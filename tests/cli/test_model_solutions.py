"""The language of every model solution is proved right, and not only compared up to a length."""

import json
import unittest

from support import READY_SPECS, VARIANTS, ProgramTest

COUNT = max(36, VARIANTS)


class ModelSolutions(ProgramTest):
    def verdicts(self, spec):
        """By student and step, for the steps that are graded on their language."""
        self.cfgrade("generate", spec, "--seed", "proofs", "--count", COUNT, "--formats", "md", "--out", spec.stem)
        found = {}
        for answer in sorted((self.dir / spec.stem).glob("solutions/*/answer.txt")):
            student = answer.parent.name
            report = json.loads(self.cfgrade("grade", spec.stem, answer, "--student", student, "--format", "json", status=None).stdout)
            self.assert_right(report)
            found.update({(student, step["id"]): step["language"]["verdict"] for step in report["steps"] if step.get("language")})
            if not found:
                break
        return found

    def test_each_is_proved(self):
        compared = 0
        for spec in READY_SPECS:
            with self.subTest(spec.stem):
                verdicts = self.verdicts(spec)
                compared += len(verdicts)
                self.assertEqual({where: verdict for where, verdict in verdicts.items() if verdict != "proved"}, {})
        self.assertGreaterEqual(compared, 40 * COUNT)


unittest.main()
