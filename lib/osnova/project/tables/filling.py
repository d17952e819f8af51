"""Replacing each pointer in a project by its table's rows, and tracing a mistake back to its cell."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby
from pathlib import Path
from typing import Any

from osnova.i18n import _
from osnova.note import Problem, Refusal, refusal
from osnova.note.model import choices
from osnova.note.refusal import Place
from osnova.note.units import russian
from osnova.project.encoding import decoded
from osnova.project.files import Files, tidy
from osnova.project.jsonfile import children
from osnova.project.tables.pointer import TablePointer
from osnova.project.tables.rows import Rows
from osnova.project.tables.shape import Shape
from osnova.project.tables.sheet import Sheet, letters
from osnova.project.tables.soundings import ags_sheet, gef_sheet, gxl_sheet
from osnova.project.tables.workbooks import csv_sheet, workbook_sheet

_WORKBOOKS, _TEXTS = (".xlsx", ".xlsm", ".xls", ".ods"), (".csv", ".tsv", ".txt", ".gef", ".ags", ".gxl")


def pointers(data: Any, place: Place = ()) -> Iterator[tuple[Place, Any]]:
    """The place of each pointer, with the list or object that holds it."""
    for key, value in children(data):
        if isinstance(value, dict) and isinstance(value.get("table"), str):
            yield (*place, key), data
        elif isinstance(value, dict | list):
            yield from pointers(value, (*place, key))


def _sheet(content: bytes, path: str, pointer: TablePointer) -> Sheet:
    suffix = Path(path).suffix.lower()
    if suffix in _WORKBOOKS:
        return workbook_sheet(content, pointer.sheet)
    if suffix not in _TEXTS:
        raise refusal(_("unknown kind of file") + choices(suffix, _WORKBOOKS + _TEXTS))
    if pointer.sheet:
        raise refusal(_("only a workbook has sheets; remove the field"), "sheet", pointer.sheet)
    try:
        text = decoded(content, pointer.encoding)
    except Refusal:
        if suffix not in (".gef", ".ags"):
            raise
        text = content.decode("cp1252", "replace")
    match suffix:
        case ".gef":
            return gef_sheet(text, Path(path).stem)
        case ".ags":
            return ags_sheet(text)
        case ".gxl":
            return gxl_sheet(text)
    return csv_sheet(text)


def _spell(path: str, sheet: str) -> str:
    return _('{file}, sheet "{sheet}"').format(file=path, sheet=sheet) if sheet else path


@dataclass
class Tables:
    files: Files
    read: dict[Place, tuple[str, Rows]] = field(default_factory=dict)
    _sheets: dict[tuple[str, str | None, str | None], Sheet] = field(default_factory=dict)

    def rows(self, raw: object, shape: Shape, place: Place) -> Any:
        path, name = "", ""
        try:
            pointer = TablePointer.read(raw)
            path, name = tidy(pointer.table), pointer.sheet or ""
            if (key := (path, pointer.sheet, pointer.encoding)) not in self._sheets:
                self._sheets[key] = _sheet(self.files.read(path), path, pointer)
            rows, name = Rows(self._sheets[key], shape, pointer), self._sheets[key].name
            data = rows.read()
        except Refusal as error:
            source = f"{_spell(path, name)}: " if path else ""
            raise Refusal(
                replace(each, message=source + each.message).within(*place) for each in error.problems
            ) from None
        self.read[place] = path, rows
        return data

    def traced(self, problem: Problem) -> Problem:
        for length in range(len(problem.path) + 1):
            if problem.path[:length] in self.read:
                (path, rows), inner = self.read[problem.path[:length]], problem.path[length:]
                row = rows.origins.get(inner[:3], rows.origins.get(inner[:1]))
                column = rows.layout.columns.get(str(inner[-1])) if inner else None
                cell = "" if row is None else f", {rows.sheet.spell(row, column)}"
                return replace(problem, message=f"{problem.message} [{_spell(path, rows.sheet.name)}{cell}]")
        return problem

    def notes(self) -> list[str]:
        """For the note: what was read from where."""
        return list(dict.fromkeys(_note(path, rows) for path, rows in self.read.values()))


def _note(path: str, rows: Rows) -> str:
    sheet, columns = rows.sheet, sorted(rows.layout.columns.items(), key=lambda item: item[1])
    text = path + (f", лист «{sheet.name}»" if sheet.name else "")
    if not sheet.lines:
        slots = rows.shape.slots
        own = {name: measure.symbol.unit for name, slot in slots.items() if (measure := slot.measure)}
        units = {
            name: f", {russian(unit) if unit == own[name] else unit}"
            for name, unit in rows.units.items()
            if unit and unit != "1"
        }
        text += "; столбцы: " + "; ".join(
            f"{letters(column)} — {slots[name].title}{units.get(name, '')}" for name, column in columns
        )
    runs = (list(run) for _gap, run in groupby(enumerate(rows.skipped), lambda pair: pair[1] - pair[0]))
    spans = [f"{run[0][1]}–{run[-1][1]}" if len(run) > 1 else str(run[0][1]) for run in runs]
    return text + "." + (f" Не прочитаны строки {', '.join(spans)}." if spans else "") + sheet.remark
