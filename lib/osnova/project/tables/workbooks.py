"""Spreadsheets and CSV files as sheets."""

import csv
import io
import posixpath
import re
import sys
import zipfile
import zlib
from typing import Any
from xml.etree import ElementTree

from osnova.i18n import _
from osnova.note import refusal
from osnova.note.model import choices, spelt_as
from osnova.project.tables.sheet import Broken, Sheet, check_size, column_number

_LARGEST_UNPACKED = 2**30
_CELL = re.compile(rb'<c r="([A-Z]+)(\d+)"[^>]*(?<!/)>')
_BROKEN = re.compile(
    rb'<c r="([A-Z]+)(\d+)"(?:[^>]* t="e"[^>]*>|(?![^>]* t="str")[^>]*><f[^>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>)'
)


def csv_sheet(text: str) -> Sheet:
    stated = re.match(r'"?sep=(.)"?\s*\n', text)
    sample = re.sub(r'"[^"]*"', "", text[:20_000]).splitlines()
    # A comma comes last, since it may be a decimal one.
    filled = [line for line in sample if line.strip()]
    likely = (mark for mark in ";\t|" if 2 * sum(mark in line for line in filled) >= len(filled))
    mark = (
        stated[1]
        if stated
        else next(likely, next((mark for mark in ";\t" if sum(mark in line for line in filled) > 1), ","))
    )
    try:
        rows: list[list[Any]] = list(
            csv.reader(io.StringIO(text.rstrip("\x1a"), newline=""), delimiter=mark, skipinitialspace=True, strict=True)
        )
    except csv.Error as error:
        raise refusal(_("not a valid CSV file ({cause})").format(cause=error)) from None
    if stated:
        rows[0] = []
    check_size(len(rows), width := max(map(len, rows), default=0))
    return Sheet("", [row + [""] * (width - len(row)) for row in rows])


def workbook_sheet(content: bytes, wanted: str | None) -> Sheet:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        package = zipfile.ZipFile(io.BytesIO(content)) if content.startswith(b"PK") else None
        if package and sum(entry.file_size for entry in package.infolist()) > _LARGEST_UNPACKED:
            check_size(sys.maxsize, 1)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        names = book.sheet_names
        if wanted is None and len(names) > 1:
            raise refusal(_("the workbook has several sheets; name one in `sheet`") + choices("", names))
        if (name := names[0] if wanted is None else spelt_as(wanted, names)) is None:
            raise refusal(_("no such sheet") + choices(wanted or "", names), "sheet", wanted)
        broken = _broken_cells(package, name) if package and "xl/workbook.xml" in package.namelist() else []
        sheet = book.get_sheet_by_name(name)
        rows: list[list[Any]] = sheet.to_python(skip_empty_area=False)
    except (
        CalamineError,
        zipfile.BadZipFile,
        ElementTree.ParseError,
        KeyError,
        IndexError,
        StopIteration,
        OSError,
        zlib.error,
    ) as error:
        raise refusal(_("cannot be read as a workbook ({cause})").format(cause=error)) from None
    check_size(len(rows), len(rows[0]) if rows else 0)
    width = max([len(rows[0]) if rows else 0, *(column + 1 for _row, column in broken)])
    rows += [[] for _extra in range(max((row + 1 for row, _column in broken), default=0) - len(rows))]
    rows = [row + [""] * (width - len(row)) for row in rows]
    for row, column in broken:
        rows[row][column] = Broken("#")
    return Sheet(name, rows, sheet.merged_cell_ranges or ())


def _broken_cells(package: zipfile.ZipFile, name: str) -> list[tuple[int, int]]:
    """The reader gives these as empty, and an empty cell means something else. It also needs a bound on the grid."""
    sheets = ElementTree.fromstring(package.read("xl/workbook.xml")).iterfind("{*}sheets/{*}sheet")
    relation = next(
        value for sheet in sheets if sheet.get("name") == name for key, value in sheet.items() if key.endswith("}id")
    )
    links = ElementTree.fromstring(package.read("xl/_rels/workbook.xml.rels"))
    target = next(link.attrib["Target"] for link in links if link.get("Id") == relation)
    xml = package.read(posixpath.join("/xl", target).lstrip("/"))
    if cells := _CELL.findall(xml):
        check_size(
            int(cells[-1][1]), max(column_number(column.decode()) for column in {column for column, _row in cells}) + 1
        )
    return [(int(row) - 1, column_number(column.decode())) for column, row in _BROKEN.findall(xml)]
