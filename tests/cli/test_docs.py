"""Runs the `sh` blocks of each page in order, in one scratch folder a page, and follows the pages' links."""

import os
import re
import unittest

from support import PROGRAM, ROOT, ProgramTest


class Docs(ProgramTest):
    def test_commands(self):
        blocks_run = 0
        for page in sorted((ROOT / "docs").glob("*.md")):
            (self.dir / page.stem).mkdir()
            for block in re.findall(r"```sh\n(.*?)```", page.read_text(), re.S):
                with self.subTest(page=page.name, block=block[:60]):
                    self.call(["bash", "-euc", block], 0, page.stem, PATH=os.path.dirname(PROGRAM) + os.pathsep + os.environ["PATH"])
                blocks_run += 1
        self.assertGreater(blocks_run, 10)

    def test_links(self):
        for page in [ROOT / "README.md", ROOT / "exercises/README.md", *(ROOT / "docs").glob("*.md")]:
            for target in re.findall(r"\]\(([\w./-]+\.\w+)(?:#[\w-]+)?\)", page.read_text()):
                self.assertTrue((page.parent / target).exists(), f"{page.name}: {target}")


unittest.main()
