"""The ready specs have variants at every difficulty, and for a large class."""

import unittest

from support import READY_SPECS, ROOT, ProgramTest


class EnoughVariants(ProgramTest):
    def test_each_has_variants_at_every_difficulty(self):
        for spec in READY_SPECS:
            for level in ("easy", "medium", "hard") if "problems:" not in spec.read_text(encoding="utf-8") else ():
                with self.subTest(spec.stem, level=level):
                    sheet = self.write("sheet.yaml", f"generator: 2\nproblems: [{{from: {spec.stem}, generate: {{difficulty: {level}}}}}]\n")
                    self.cfgrade("generate", sheet, "--seed", 1, "--count", 1, "--formats", "md", "--out", "class", "--force")

    def test_the_smallest_specs_have_variants_for_a_large_class(self):
        for name in "cnf-then-cyk", "make-ll1", "gnf":
            self.cfgrade("generate", ROOT / f"exercises/{name}.yaml", "--seed", 1, "--count", 300, "--formats", "md", "--out", name)


if __name__ == "__main__":
    unittest.main()
