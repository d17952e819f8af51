"""A code's table of numbers. A lookup is a step, and it never leaves the table or enters an empty cell."""

import bisect
import csv
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from osnova.i18n import _
from osnova.note.quantity import Quantity, stated
from osnova.note.refs import Ref
from osnova.note.refusal import Refusal, refusal
from osnova.note.symbols import Symbol
from osnova.note.text import Text, joined, say

_ON_NODE = 1e-9


@cache
def read_table(path: Path) -> tuple[Mapping[str, str], ...]:
    """The rows of a CSV file shipped with the product."""
    with path.open(encoding="utf-8", newline="") as file:
        return tuple(csv.DictReader(file))


@dataclass(frozen=True)
class CodeTable:
    """Linear interpolation in one argument, or in two when `columns` is given. `cells[row][column]`; nodes ascend.

    Where the code says «and more» of an edge, pass the edge itself and give the reason in the note.
    """

    symbol: Symbol
    ref: Ref
    rows: Sequence[float]
    cells: Sequence[Sequence[float | None]]
    columns: Sequence[float] = (0.0,)

    @classmethod
    def from_csv(
        cls, path: Path, symbol: Symbol, ref: Ref, rows: str, columns: str | Mapping[str, float], scale: float = 1
    ) -> "CodeTable":
        """`rows` names the first argument's column; `columns` is one column, or maps headers to the second argument."""
        headers = {columns: 0.0} if isinstance(columns, str) else columns
        data = read_table(path)
        cells = [[float(row[name]) * scale if row[name] else None for name in headers] for row in data]
        return cls(symbol, ref, [float(row[rows]) for row in data], cells, list(headers.values()))

    def value(self, row: float, column: float = 0.0) -> float:
        """The bare number, for searches."""
        total = 0.0
        for i, row_share in self._bracket(self.rows, row):
            for j, column_share in self._bracket(self.columns, column):
                cell = self.cells[i][j]
                if cell is None:
                    raise self._gap(row, column)
                total += cell * row_share * column_share
        return total

    def __call__(self, row: Quantity, column: Quantity | None = None) -> Quantity:
        value = self.value(row, 0.0 if column is None else column)
        return stated(self.symbol, value, self._account(row, column), self.ref)

    def _account(self, row: Quantity, column: Quantity | None) -> Text:
        at = joined(row) if column is None else joined(row, column, by=" и ")
        nodes = []
        for i, _row_share in self._bracket(self.rows, row):
            for j, _column_share in self._bracket(self.columns, 0.0 if column is None else column):
                where = [say("{x:v}", x=Quantity(self.rows[i], row.symbol))]
                if column is not None:
                    where.append(say("{x:v}", x=Quantity(self.columns[j], column.symbol)))
                cell = Quantity(self.cells[i][j] or 0.0, self.symbol)
                nodes.append(say("{cell:v} ({where})", cell=cell, where=joined(*where, by="; ")))
        if len(nodes) == 1:
            return say("по таблице при {at}", at=at)
        pattern = "по таблице при {at} интерполяцией между {first} и {last}"
        return say(pattern, at=at, first=joined(*nodes[:-1]), last=nodes[-1])

    def _bracket(self, nodes: Sequence[float], x: float) -> tuple[tuple[int, float], ...]:
        above = bisect.bisect_left(nodes, x - _ON_NODE)
        if above < len(nodes) and abs(nodes[above] - x) <= _ON_NODE:
            return ((above, 1.0),)
        if not 0 < above < len(nodes):
            message = _(
                "the value {argument} is outside the table of {symbol} ({ref}), which covers {low:g} to {high:g}"
            )
            raise refusal(
                message.format(
                    argument=_spelt(x), symbol=self.symbol.notation, ref=self.ref, low=nodes[0], high=nodes[-1]
                )
            )
        share = (x - nodes[above - 1]) / (nodes[above] - nodes[above - 1])
        return (above - 1, 1 - share), (above, share)

    def _gap(self, row: float, column: float) -> Refusal:
        arguments = ", ".join(map(_spelt, (row, column) if len(self.columns) > 1 else (row,)))
        message = _("the table of {symbol} ({ref}) gives no value at {arguments}")
        return refusal(message.format(symbol=self.symbol.notation, ref=self.ref, arguments=arguments))


def _spelt(x: float) -> str:
    return f"{x.symbol.notation} = {x:.6g}" if isinstance(x, Quantity) else f"{x:.6g}"
