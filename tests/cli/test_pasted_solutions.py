"""What a worked solution prints gets full marks when it is handed in: for every ready spec, in every format."""

import concurrent.futures
import html.parser
import json
import re
import subprocess
import unittest

from support import PROGRAM, READY_CLASSES, READY_SPECS, ProgramTest

HEADING = {"md": r"^#+ (.*)$", "html": r"<h\d[^>]*>(.*?)</h\d>", "tex": r"^\\(?:sub)*section\*?\{(.*)\}$"}


class CopiedText(html.parser.HTMLParser):
    """A page as a browser puts it on the clipboard. Its style keeps the diagrams out."""

    def __init__(self, page):
        super().__init__()
        self.text = ""
        self.feed(re.sub(r"<svg.*?</svg>", "", page.split("<body>")[-1], flags=re.S))

    def handle_endtag(self, tag):
        if tag in ("td", "th"):
            self.text += "\t"
        elif tag in ("p", "li", "tr", "pre", "div", "h1", "h2", "h3", "h4"):
            self.text += "\n"

    def handle_starttag(self, tag, attrs):
        self.text += "\n" if tag == "br" else ""

    def handle_data(self, data):
        self.text += data


def answers_alone(solution, form):
    """What stands below the last heading of each step but for its reasons, with only the step's id above it."""
    parts = re.split(HEADING[form], solution, flags=re.M)
    step, last = None, {}
    for title, body in zip(parts[1::2], parts[2::2]):
        step = title.split()[0] if re.fullmatch(r"\w+ \(.* points?\)", title) else step
        if title != "Why it is right" and not title.startswith("Problem"):
            last[step] = body
    return "".join(f"<p>{step}:</p>\n{body}" if form == "html" else f"{step}:\n{body}" for step, body in last.items() if step)


class PastedSolutions(ProgramTest):
    def pastes(self, spec):
        for folder in sorted((READY_CLASSES / spec.stem / "solutions").iterdir()):
            texts = {}
            for form in HEADING:
                texts[f"whole.{form}"] = (folder / f"solution.{form}").read_text()
                texts[f"answers.{form}"] = answers_alone(texts[f"whole.{form}"], form)
            for part in "whole", "answers":
                texts[f"{part}.txt"] = CopiedText(texts[f"{part}.html"]).text
            handed_out = READY_CLASSES / spec.stem / "students" / folder.name / "exercise.yaml"
            exercise = folder / "exercise.yaml" if "statements:" in handed_out.read_text() else handed_out
            for name, text in texts.items():
                yield exercise, self.write(f"{spec.stem}/{folder.name}-{name}", text)

    def test_each(self):
        def grade(files):
            return subprocess.run([PROGRAM, "grade", *files, "--format", "json"], cwd=self.dir, capture_output=True, encoding="utf-8").stdout

        pastes = [files for spec in READY_SPECS for files in self.pastes(spec)]
        self.assertGreater(len(pastes), 25 * 8)
        with concurrent.futures.ThreadPoolExecutor(2) as pool:
            for files, report in zip(pastes, map(json.loads, pool.map(grade, pastes))):
                with self.subTest(files[1]):
                    self.assert_right(report)


unittest.main()
