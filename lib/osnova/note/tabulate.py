"""Printing tables: heads with units, equal decimals down a column, and a legend."""

import math
from collections.abc import Sequence
from typing import Any

from osnova.note.elements import Cell, Givens, Table
from osnova.note.numbers import exact_places, places_for, rounded, spell
from osnova.note.quantity import Quantity
from osnova.note.style import Run, Style, anchor
from osnova.note.symbols import Symbol
from osnova.note.units import russian

_EMPTY = "—"


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def table_block(table: Table, style: Style) -> dict[str, Any]:
    if any(len(row) != len(table.columns) for row in table.rows):
        raise ValueError(f"table «{table.caption}»: a row does not match the head")
    by_column = [[row[i] for row in table.rows] for i in range(len(table.columns))]
    columns = [_column(head, cells, style) for head, cells in zip(table.columns, by_column, strict=True)]
    symbols = [head for head in table.columns if isinstance(head, Symbol) and head.notation]
    return {
        "type": "table",
        "caption": table.caption,
        "head": [style.runs(head) for head in table.columns],
        "rows": [list(row) for row in zip(*columns, strict=True)],
        "align": ["center" if any(isinstance(c, int | float) for c in cells) else "left" for cells in by_column],
        "defines": [anchor(cell) for row in table.rows for cell in row if isinstance(cell, Quantity)],
        "uses": [{"sym": s.notation, "name": s.name, "text": [{"sym": s.notation}, f" — {s.name}"]} for s in symbols],
    }


def _column(head: object, cells: Sequence[Cell], style: Style) -> list[list[Run]]:
    numbers = [cell for cell in cells if isinstance(cell, int | float)]
    if not all(map(math.isfinite, numbers)):
        raise ArithmeticError(f"column {head} holds a number that is not finite")
    if not isinstance(head, Symbol) or not numbers:
        return [[_EMPTY] if cell is None else style.runs(cell, "v") for cell in cells]
    if any(isinstance(cell, Quantity) and cell.symbol.unit != head.unit for cell in numbers):
        raise TypeError(f"column {head.notation} holds a quantity in another unit")
    scaled = [style.scaled(cell, head) for cell in numbers]
    places = max(0, places_for(max(map(abs, scaled)), style.decimals(head)))
    exact = [exact_places(value) for value in scaled]
    if None not in exact:
        needed = max(filter(None, exact), default=0)
        given = all(isinstance(cell, Quantity) and cell.origin.kind == "given" for cell in numbers)
        places = needed if given else min(places, needed)

    def printed(cell: Cell) -> list[Run]:
        if isinstance(cell, int | float):
            return [spell(rounded(style.scaled(cell, head), places), keep_zeros=True)]
        return [_EMPTY] if cell is None else style.runs(cell)

    return [printed(cell) for cell in cells]


def provenance(quantity: Quantity) -> str:
    """Where an input value came from, unless it was simply given in its own unit."""
    origin = quantity.origin
    return {
        "given": f"задано: {origin.remark}" if origin.remark else "",
        "default": "по умолчанию",
        "taken": f"из расчёта {origin.remark}, {origin.key}",
    }.get(origin.kind, "")


def givens_block(givens: Givens, style: Style) -> dict[str, Any]:
    rows: list[list[list[Run]]] = []
    quantities = [row for row in givens.rows if isinstance(row, Quantity)]
    for row in givens.rows:
        if isinstance(row, Quantity):
            value = style.with_unit(row) if row.symbol.unit else spell(style.rounded(row))
            source = provenance(row)
            if row.origin.kind == "given" and source.endswith(f" {russian(style.unit(row.symbol))}"):
                source = ""
            symbol: Run = {"sym": row.symbol.notation} if row.symbol.notation else _EMPTY
            rows.append([[capitalised(row.symbol.name)], [symbol], [f"{value} ({source})" if source else value]])
        elif row is not None:
            rows.append([[capitalised(row[0])], [_EMPTY], style.runs(row[1])])
    return {
        "type": "table",
        "caption": givens.caption,
        "head": [["Величина"], ["Обозначение"], ["Значение"]],
        "rows": rows,
        "align": ["left", "center", "center"],
        "defines": [anchor(quantity) for quantity in quantities],
        "explains": [[quantity.symbol.notation, quantity.symbol.name] for quantity in quantities],
    }
