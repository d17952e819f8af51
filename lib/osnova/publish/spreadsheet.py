"""The summary of checks as a workbook."""

import datetime
import io
from collections.abc import Iterator, Mapping
from typing import Any

import xlsxwriter

from osnova.note.units import russian
from osnova.publish.volume import Volume

_COLUMNS = {
    "Расчёт": 14,
    "Проверка": 55,
    "Сочетание или сечение": 28,
    "Действующее значение": 14,
    "Предельное значение": 14,
    "Единица": 10,
    "Коэф. использования": 15,
    "Результат": 20,
    "Основание": 45,
}


def _rows(results: Mapping[str, Any]) -> Iterator[list[Any]]:
    for name, result in results["calculations"].items():
        for check in result["checks"]:
            numbers = check["demand"], check["capacity"], russian(check["unit"]), check["utilisation"]
            yield [
                name,
                check["title"],
                check["case"],
                *numbers,
                "выполняется" if check["ok"] else "НЕ ВЫПОЛНЯЕТСЯ",
                check["clause"],
            ]
        for check in result["not_checked"]:
            yield [name, check["title"], *[None] * 5, "не выполнялась", check["reason"]]


def checks_workbook(volume: Volume, results: Mapping[str, Any], omitted: int) -> bytes:
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        book.set_properties(
            {"created": datetime.datetime.combine(volume.date or datetime.date(1980, 1, 1), datetime.time())}
        )
        sheet = book.add_worksheet("Проверки")
        head = book.add_format({"bold": True, "text_wrap": True, "bottom": 1, "valign": "top"})
        plain, failed = (
            book.add_format({"num_format": "0.00#", "text_wrap": True, "valign": "top", **more})
            for more in ({}, {"bold": True, "bg_color": "#F3DCDC"})
        )
        sheet.write_string(0, 0, volume.field("title"), book.add_format({"bold": True}))
        sheet.write_string(1, 0, volume.mark + (f". Опущено расчётов проекта: {omitted}" if omitted else ""))
        for column, (title, width) in enumerate(_COLUMNS.items()):
            sheet.set_column(column, column, width)
            sheet.write_string(2, column, title, head)
        rows = sorted(_rows(results), key=lambda row: row[7] != "НЕ ВЫПОЛНЯЕТСЯ")
        for number, row in enumerate(rows, 3):
            for column, value in enumerate(row):
                # Never the guessing `write`, which would take a name that starts with = for a formula.
                write = (
                    sheet.write_string
                    if isinstance(value, str)
                    else sheet.write_blank
                    if value is None
                    else sheet.write_number
                )
                write(number, column, value, failed if row[7] == "НЕ ВЫПОЛНЯЕТСЯ" else plain)
        sheet.freeze_panes(3, 0)
        sheet.autofilter(2, 0, len(rows) + 2, len(_COLUMNS) - 1)
    return output.getvalue()
