"""The stored cases of tests/reports/."""

import re

from support import ROOT

FOLDER = ROOT / "tests/reports"
REPORT = ".... report\n"


def expanded(text):
    """The bytes of a text with {{hex 00ff}} and {{3 times a@}}, where @ counts from 0. The innermost go first."""
    def value(found):
        if found["hex"]:
            return bytes.fromhex(found["hex"].decode())
        return b"".join(found["part"].replace(b"@", b"%d" % i) for i in range(int(found["count"])))
    data, count = text.encode(), 1
    while count:
        data, count = re.subn(rb"\{\{(?:hex (?P<hex>[0-9a-f ]+)|(?P<count>\d+) times (?P<part>(?:(?!\{\{).)*?))\}\}", value, data, flags=re.S)
    return data


def exercises_in(path):
    """Each exercise with its cases, as pairs of a label and an answer."""
    for block in re.split(r"^==== exercise\n", path.read_text(), flags=re.M)[1:]:
        exercise, *cases = re.split(r"^(---- .*\n)", block, flags=re.M)
        yield exercise, [(label, case.partition(REPORT)[0]) for label, case in zip(cases[::2], cases[1::2])]


def arguments_in(label):
    """A label may end in [the program's arguments]."""
    return (re.search(r"(?:\[(.*)\])?$", label.strip())[1] or "grade exercise.yaml answer.txt").split()
