"""Draws one of the exported variants. PrairieLearn seeds `random` for each student's question."""

import pathlib
import random
from typing import Any


def generate(data: dict[str, Any]) -> None:
    sheets = pathlib.Path(data["options"]["question_path"], "tests", "sheets")
    sheet = random.choice(sorted(sheets.glob("*.html")))
    data["params"]["variant"] = sheet.stem
    data["params"]["sheet"] = sheet.read_text(encoding="utf-8")
