"""A grid of cells, whatever file it came from."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from osnova.i18n import _
from osnova.note import refusal

MOST_ROWS, MOST_COLUMNS, MOST_CELLS = 500_000, 1000, 20_000_000
Area = tuple[tuple[int, int], tuple[int, int]]  # the first and the last cell of a merge, as (row, column)


class Broken(str):
    """A cell that shows an error, or a formula that was saved with no value."""


@dataclass(frozen=True)
class Sheet:
    """Empty cells are "". Numbers are floats only where the file stores them as numbers."""

    name: str
    rows: list[list[Any]]
    merges: Sequence[Area] = ()
    lines: Sequence[int] = ()  # each row's line in an instrument's file, whose columns have no letters
    remark: str = ""  # for the note: how the readings were converted

    def number(self, row: int) -> int:
        return self.lines[row] if self.lines else row + 1

    def spell(self, row: int, column: int | None) -> str:
        if self.lines or column is None:
            return _("row {row}").format(row=self.number(row))
        return _("cell {cell}").format(cell=f"{letters(column)}{row + 1}")


def letters(column: int) -> str:
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def column_number(name: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(name))) - 1


def check_size(rows: int, columns: int) -> None:
    if rows > MOST_ROWS or columns > MOST_COLUMNS or rows * columns > MOST_CELLS:
        message = _("the table is too large; allowed: {rows} rows, {columns} columns and {cells} cells")
        raise refusal(message.format(rows=MOST_ROWS, columns=MOST_COLUMNS, cells=MOST_CELLS))


def as_text(cell: object) -> str:
    return f"{cell:.12g}" if isinstance(cell, float) else " ".join(str(cell).split())
