"""The lists of a class that a teacher can download, as rosters."""

import unittest

from office import ods, ods_row, xlsx
from support import ROOT, ProgramTest

PARTICIPANTS = [["First name", "Last name", "Email address", "Groups"], ["Ann", "Lee", "ann@example.org", "T1"], ["Bo", "Li", "bo@example.org", "T2"]]
GRADEBOOK = "First name,Last name,ID number,Institution,Email address,Course total (Real)\nAnn,Lee,{},,ann@example.org,-\nBo,Li,{},,bo@example.org,-\n"
WORKSHEET = "Identifier,Full name,Email address,Status,Grade\nParticipant 7,Ann Lee,ann@example.org,,\nParticipant 3,Bo Li,bo@example.org,,\n"
GERMAN_WORKSHEET = "ID,Vollständiger Name,E-Mail-Adresse,Status,Bewertung\nTeilnehmer/in7,Ann Lee,ann@example.org,,\nTeilnehmer/in3,Bo Li,bo@example.org,,\n"
BY_EMAIL = [("ann@example.org", "Ann Lee"), ("bo@example.org", "Bo Li")]


class Lists(ProgramTest):
    def enrolled(self, roster, *options, status=0):
        done = self.cfgrade("generate", ROOT / "exercises/cnf.yaml", "--seed", "s", "--roster", self.write("list", roster), "--out", "class", "--formats", "md", *(options or ["--force"]), status=status)
        self.said = done.stdout + done.stderr
        return status or [(row["id"], row["name"]) for row in self.table("class/roster.csv")]

    def test_without_ids_the_emails_serve(self):
        german = "Vorname,Nachname,E-Mail-Adresse,Gruppen\nAnn,Lee,ann@example.org,\nBo,Li,bo@example.org,\n"
        for roster in "\n".join(map(",".join, PARTICIPANTS)), xlsx(PARTICIPANTS), ods("".join(ods_row(*row) for row in PARTICIPANTS)), german, GRADEBOOK.format("", ""), WORKSHEET, GERMAN_WORKSHEET:
            self.assertEqual(self.enrolled(roster), BY_EMAIL)
            self.assertRegex(self.said, "id from '(Email|E-Mail)", "the run says so")

    def test_some_lack_an_id_number(self):
        self.assertEqual(self.enrolled(GRADEBOOK.format("501", "")), [("501", "Ann Lee"), BY_EMAIL[1]])
        self.assertIn("id from 'ID number', or else from 'Email address'", self.said)
        self.enrolled("id,email\n501,ann@example.org\n,bo@example.org\n", status=2)
        self.assertIn("this row has no id", self.said)

    def test_anonymous_marking(self):
        self.assertEqual(self.enrolled("ID,Status,Bewertung\nTeilnehmer/in7,,\nTeilnehmer/in3,,\n"), [("7", ""), ("3", "")])

    def test_an_update_from_another_list_adds_only_the_newcomer(self):
        numbered = GRADEBOOK.format("501", "502")
        for first, options, second in (numbered, [], WORKSHEET), (WORKSHEET, [], numbered), (GERMAN_WORKSHEET, ["--id-column", "ID"], GERMAN_WORKSHEET):
            before = self.enrolled(first, "--force", *options)
            late = "Cy,Wu,503,,cy@example.org,-" if second == numbered else "Participant 9,Cy Wu,cy@example.org,,"
            self.assertEqual(self.enrolled(second + late, "--update")[:-1], before)
            self.assertIn("Wrote 1 variant ", self.said)

    def test_canvas_with_split_names(self):
        self.assertEqual(self.enrolled("LastName,FirstName,ID,SIS User ID,Section,HW (77)\n,,,,,Manual Posting\n    Points Possible,,,,,10.00\nLee,Ann,4711,S1,A,\n"), [("4711", "Ann Lee")])
        self.assertEqual(self.table("class/roster.csv")[0]["platform id"], "4711")

    def test_a_sheet_as_libreoffice_saves_it(self):
        def number(value, shown):
            return f'<table:table-cell office:value-type="float" office:value="{value}"><text:p>{shown}</text:p></table:table-cell>'
        gap, edge = (f'<table:table-cell table:number-columns-repeated="{count}"/>' for count in (2, 16000))
        name = "<table:table-cell><office:annotation><text:p>late</text:p></office:annotation><text:p>Ann<text:s/><text:span>Lee</text:span></text:p></table:table-cell>"
        rows = (f"<table:table-header-rows>{ods_row('id', gap, 'name', edge)}</table:table-header-rows>" + ods_row(number(7, "007"), gap, name) + ods_row(number(500101, "500,101"), gap, "Bo Li")
                + f'<table:table-row table:number-rows-repeated="1048000">{edge}</table:table-row>')
        self.assertEqual(self.enrolled(ods(rows, hidden=ods_row("id") + ods_row("9"))), [("007", "Ann Lee"), ("500101", "Bo Li")])
        self.enrolled(ods(ods_row("id") + ods_row("9").replace("<table:table-row", '<table:table-row table:number-rows-repeated="99999999"')), status=2)
        self.assertIn("a workbook may have at most", self.said)


unittest.main()
