"""Pages in a real browser, and sheets in pdflatex."""

import os
import re
import shutil
import unittest

from support import ProgramTest

NAME = r"Žofie <script>document.write(6*7+'x')</script> \input{/nothing} $_^%#&~ Иван"


class Pages(ProgramTest):
    def dom(self, page):
        browser = [shutil.which("chromium") or "chromium-browser", "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
                   "--disable-component-update", "--disable-sync", f"--user-data-dir={self.dir}/profile", *["--no-sandbox"] * (os.geteuid() == 0)]
        return self.call([*browser, "--dump-dom", (self.dir / page).as_uri()]).stdout

    def test_report(self):
        task = self.write("e.yaml", "grammar: S -> aSb | c\nsteps: [{id: G1}]")
        self.write("r.html", self.cfgrade("grade", task, self.write("a.txt", f"S -> aSb | c | ab\n// {NAME}"), "--format", "html", status=1).stdout)
        dom = self.dom("r.html")
        self.assertIn("&lt;script&gt;", dom)
        self.assertRegex(dom, '<svg.*</svg>(?s:.*)<div id="L1" class="marked">')
        self.assertNotRegex(dom, "<script|42x|src=")

    def test_sheets(self):
        for spec in "homework", "shift-reduce-flip", "write-automaton", "cyk":
            self.make_class(f"id,name\n1,{NAME}\n2,B\n", spec, "--force")
            logs = [self.call(["pdflatex", "-halt-on-error", "-interaction=nonstopmode", f"class/{name}.tex"]).stdout for name in ("sheets", "solutions/1/solution")]
            self.assertEqual(re.findall(r"\((\d+) pages", logs[0]), ["2"])
        dom = self.dom("class/sheets.html")
        self.assertEqual(dom.count("<article>"), 2)
        self.assertNotRegex(dom, "<script|42x")


unittest.main()
