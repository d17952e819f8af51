"""Where a sheet's header is, and which column gives each field in which unit."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from osnova.i18n import _
from osnova.note import Problem, Refusal, refusal
from osnova.note.model import choices
from osnova.note.numbers import read_number
from osnova.note.refusal import Place
from osnova.note.units import conversion, parse_unit
from osnova.project.tables.cells import is_empty
from osnova.project.tables.headers import Header, read_unit, words
from osnova.project.tables.pointer import TablePointer
from osnova.project.tables.shape import Shape, Slot
from osnova.project.tables.sheet import Sheet, as_text, column_number, letters

_ROWS_SEARCHED = 60


@dataclass(frozen=True)
class Layout:
    top: int
    first_row: int  # of the data
    headers: list[Header]
    columns: dict[str, int]
    ignored: set[int]


def is_number(cell: object) -> bool:
    if isinstance(cell, str):
        return (parsed := read_number(cell)) is not None and parse_unit(parsed[1]) is not None
    return True


def _own_texts(sheet: Sheet, row: int) -> dict[int, str]:
    return {column: text for column, cell in enumerate(sheet.rows[row]) if (text := as_text(cell))}


def _headers(sheet: Sheet, top: int, end: int) -> list[Header]:
    grid = [["" if is_empty(cell) else as_text(cell) for cell in row] for row in sheet.rows[top:end]]
    for (row, left), (_last, right) in sheet.merges:
        if top <= row < end and left < len(grid[0]):
            grid[row - top][left : right + 1] = [grid[row - top][left]] * len(grid[row - top][left : right + 1])
    for above, below in pairwise(grid) if not sheet.merges else ():
        # A file with no merges keeps a shared header only over its first column.
        for column in range(1, len(above)):
            if not above[column] and below[column] and below[column - 1]:
                above[column] = above[column - 1]
    return [Header(tuple(dict.fromkeys(filter(None, texts)))) for texts in zip(*grid, strict=True)]


def _header_rows(sheet: Sheet, shape: Shape, pointer: TablePointer) -> tuple[int, int]:
    def named(row: int) -> dict[int, list[str]]:
        headers = {column: Header((text,)) for column, text in _own_texts(sheet, row).items() if not is_number(text)}
        found = {
            column: [name for name, asked in pointer.columns.items() if header.is_called(asked)]
            or header.fields(shape)[0]
            for column, header in headers.items()
        }
        return {column: names for column, names in found.items() if names}

    def has_numbers(row: int) -> bool:
        return any(map(is_number, _own_texts(sheet, row).values()))

    scores = [len(named(row)) for row in range(min(len(sheet.rows), _ROWS_SEARCHED))]
    if not any(scores) and pointer.columns:  # columns named by letters, under headers that say nothing
        scores = [0 if has_numbers(row) else len(_own_texts(sheet, row)) for row in range(len(scores))]
    if not any(scores):
        titles = [slot.title for slot in shape.slots.values()]
        raise refusal(_("no row of column headers is found") + choices("", titles))
    top = anchor = scores.index(max(scores))
    while top and not has_numbers(top - 1):
        above = _own_texts(sheet, top - 1)
        is_title = len(above) < 2 or re.search("единиц|ед изм", words(" ".join(above.values())))
        joined = any(first[0] < top <= last[0] for first, last in sheet.merges)
        if is_title and not joined:
            break
        top -= 1
    labels = {
        column
        for column, names in named(anchor).items()
        if shape.slots.get(names[0]) and not shape.slots[names[0]].measure
    }
    end = anchor + 1
    while end < len(sheet.rows):
        texts = _own_texts(sheet, end)
        joined = any(top <= first[0] < end <= last[0] for first, last in sheet.merges)
        # A second row of headers has nothing under an id's header; a row of data has the id there.
        continues = (
            texts
            and not has_numbers(end)
            and not any(column in labels and texts[column] not in "-–—" for column in texts)
        )
        if not (joined or continues):
            break
        end += 1
    return top, end


def find_column(headers: Sequence[Header], asked: str, place: Place) -> int:
    if re.fullmatch(r":[A-Z]{1,3}", asked) and column_number(asked[1:]) < len(headers):
        return column_number(asked[1:])
    found = [column for column, header in enumerate(headers) if header.is_called(asked)]
    if len(found) != 1:
        message = _('no single column has this header; a column may also be named by its letter, as ":C"')
        raise refusal(message + choices(asked, [header.texts[-1] for header in headers if header.texts]), place, asked)
    return found[0]


def _candidates(header: Header, shape: Shape) -> tuple[list[str], bool]:
    names, weak = header.fields(shape)
    if len(names) > 1:  # «e» and «E»: the unit decides
        units = {name: measure.symbol.unit for name in names if (measure := shape.slots[name].measure)}
        names = [name for name, unit in units.items() if header.unit and conversion(header.unit, unit)] or names
    return names, weak


def find_layout(sheet: Sheet, shape: Shape, pointer: TablePointer) -> Layout:
    top, end = _header_rows(sheet, shape, pointer)
    headers = _headers(sheet, top, end)
    numbering = list(_own_texts(sheet, end).values()) if end < len(sheet.rows) else []
    end += len(numbering) > 3 and numbering == [str(number + 1) for number in range(len(numbering))]
    columns = {name: find_column(headers, asked, ("columns", name)) for name, asked in pointer.columns.items()}
    ignored = {find_column(headers, asked, ("ignore",)) for asked in pointer.ignore}
    settled = {*columns, *pointer.fill}
    free = {
        column: _candidates(header, shape)
        for column, header in enumerate(headers)
        if column not in {*ignored, *columns.values()}
    }
    problems = []
    for column, (names, weak) in sorted(free.items(), key=lambda item: (item[1][1], len(item[1][0]))):
        if len(names) > 1:
            names = [name for name in names if name not in columns] or names
            names = [name for name in names if name == headers[column].names[-1]] or names
        if not names or (
            len(names) == 1 and (names[0] in pointer.columns or (weak and names[0] in {*columns, *settled}))
        ):
            continue
        where = f'{sheet.spell(top, column)} "{headers[column]}"'
        if len(names) > 1:
            message = _("{where} may be any of {fields}; name it in `columns` or in `ignore`")
            problems.append(Problem(message.format(where=where, fields=", ".join(names))))
        elif names[0] in pointer.fill:
            message = _("{where} gives {field}, and so does `fill`; remove one, or list the column in `ignore`")
            problems.append(Problem(message.format(where=where, field=names[0])))
        elif columns.setdefault(names[0], column) != column:
            message = _(
                '{where} gives {field}, and so does column {other}; choose one, as in "columns": {{"{field}": ":{other}"}}'
            )
            problems.append(Problem(message.format(where=where, field=names[0], other=letters(columns[names[0]]))))
    if problems:
        raise Refusal(problems)
    return Layout(top, end, headers, columns, ignored)


def unit_above(sheet: Sheet, top: int, slot: Slot) -> str | None:
    """From lines such as «Единицы измерения сил: т» over the table."""
    assert slot.measure
    lines = [" ".join(_own_texts(sheet, row).values()) for row in range(top)]
    lines = [
        line
        for line in lines
        if re.search(r"единиц|ед изм|\b(сил|момент|усили|координат)\w*\b", words(line)) and "перемещ" not in words(line)
    ]
    if not slot.needs_unit:
        lines = [line for line in lines if "координат" in words(line) and slot.name in ("x", "y")]
    units = {unit for line in lines for token in re.split(r"[\s,;:]+", line) if (unit := read_unit(token))}

    def only(target: str) -> str | None:
        fitting = {conversion(unit, target): unit for unit in sorted(units) if conversion(unit, target)}
        return next(iter(fitting.values())) if len(fitting) == 1 else None

    target, force, length = slot.measure.symbol.unit, only("kN"), only("m")
    has_own = any(conversion(unit, target) for unit in units)
    return f"{force}*{length}" if target == "kN*m" and force and length and not has_own else only(target)
