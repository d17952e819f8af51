import re

import openpyxl

from osnova.starting.project import new_project
from osnova.starting.workbook import WORKBOOK
from support import ROOT, quick_build, values


def test_the_first_project_of_the_russian_guide_gives_what_the_guide_says(tmp_path):
    guide = (ROOT / "docs" / "guide.ru.md").read_text(encoding="utf-8")
    new_project(tmp_path, ["shallow_foundation"], tables=True)
    book = openpyxl.load_workbook(tmp_path / WORKBOOK)
    for sheet, table in zip(book, re.findall(r"(?:^\|.*\n)+", guide, re.MULTILINE), strict=False):
        sheet.delete_rows(2, 99)
        heads, _rule, *rows = ([cell.strip() for cell in line.split("|")[1:-1]] for line in table.splitlines())
        for position, head in enumerate(heads):
            column = next(cell.column for cell in sheet[1] if re.search(rf"(^| ){head}\b", cell.value))
            for number, row in enumerate(rows, 2):
                sheet.cell(number, column, row[position] or None)
    book.save(tmp_path / WORKBOOK)
    found = values(quick_build(tmp_path).results["calculations"]["Ф-1"])
    assert (
        f"{found['b']:g} × {found['l']:g} м: p = {found['p']:.1f} кПа при R = {found['R']:.1f} кПа".replace(".", ",")
        in guide
    )
