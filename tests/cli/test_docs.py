"""Runs the `sh` blocks of each page in order, in one scratch folder a page, and follows the pages' links.

A `text` block right below one has lines that it must print. Its last command may then fail, as on a wrong answer.
"""

import os
import re
import subprocess
import unittest

from support import PROGRAM, ROOT, ProgramTest

PAGES = [ROOT / "README.md", ROOT / "exercises/README.md", *sorted((ROOT / "docs").glob("*.md"))]


def anchors_in(page):
    headings = re.findall(r"^#+ (.*)", re.sub(r"```.*?```", "", page.read_text(), flags=re.S), re.M)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


class Docs(ProgramTest):
    def test_commands(self):
        environment = {**os.environ, "PATH": os.path.dirname(PROGRAM) + os.pathsep + os.environ["PATH"]}
        outputs = []
        for number, page in enumerate(PAGES):
            (folder := self.dir / str(number)).mkdir()
            for block, shown in re.findall(r"```sh\n(.*?)```(?:\n\n```text\n(.*?)```)?", page.read_text(), re.S):
                with self.subTest(page=page.name, block=block[:60]):
                    script = block.rstrip() + (" || true" if shown else "")
                    run = subprocess.run(["bash", "-euc", script], cwd=folder, env=environment, encoding="utf-8", stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
                    self.assertEqual(run.returncode, 0, run.stdout)
                    printed = (line.strip() for line in run.stdout.splitlines())
                    for line in shown.splitlines():
                        self.assertTrue(not line or line.strip() in printed, f"{line}\nis not in\n{run.stdout}")
                outputs.append(shown)
        self.assertGreater(len(list(filter(None, outputs))), 10)

    def test_links(self):
        for page in PAGES:
            for file, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", page.read_text()):
                target = page.parent / file if file else page
                with self.subTest(page=page.name, file=file, anchor=anchor):
                    self.assertTrue(target.exists() and (not anchor or anchor in anchors_in(target)))


unittest.main()
