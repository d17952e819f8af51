"""How one note prints its numbers and sentences: which editions it cites and in which units."""

import re
import zlib
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from osnova.note.elements import Figure, Givens, Table
from osnova.note.numbers import exact_places, number, places_for, rounded, spell
from osnova.note.quantity import Quantity
from osnova.note.refs import Ref
from osnova.note.symbols import Symbol
from osnova.note.text import Text
from osnova.note.units import convert, in_tonne_force, russian

# A run of a sentence: a string, {"sym": notation}, or {"text": …} marked as a number's `source`, `bold`,
# `whole` (never broken), an `xref` to a caption, a `link` to a label, or a `ref` to a clause.
Run = str | dict[str, Any]
NBSP = "\u00a0"
_BEFORE_NUMBER = re.compile(r"(?<!,) (?=[\d(])")


def anchor(quantity: Quantity) -> str:
    """Ties a number in a substitution to the step or table that gave it: `<value>-<symbol>`, both hashed."""
    return f"{zlib.crc32(f'{quantity:.10g}'.encode()):x}-{zlib.crc32(quantity.first_notation.encode()) & 0xFFFF:x}"


@dataclass(frozen=True)
class Style:
    editions: tuple[str, ...] = ()
    tonne_force: bool = False

    def in_si(self) -> "Style":
        return replace(self, tonne_force=False)

    def unit(self, symbol: Symbol) -> str:
        return in_tonne_force(symbol.unit) if self.tonne_force else symbol.unit

    def scaled(self, value: float, symbol: Symbol) -> float:
        unit = self.unit(symbol)
        return float(value) if unit == symbol.unit else convert(value, symbol.unit, unit)

    def decimals(self, symbol: Symbol) -> int:
        return symbol.usual_decimals + (self.unit(symbol) != symbol.unit)

    def places(self, quantity: Quantity) -> int:
        value = self.scaled(quantity, quantity.symbol)
        usual = places_for(value, self.decimals(quantity.symbol))
        if quantity.origin.kind in ("given", "default", "overridden"):
            return max(usual, exact_places(value) or 0)
        return usual

    def rounded(self, quantity: Quantity, extra: int = 0) -> Decimal:
        return rounded(self.scaled(quantity, quantity.symbol), self.places(quantity) + extra)

    def suffix(self, symbol: Symbol) -> str:
        unit = russian(self.unit(symbol))
        return unit if unit in ("", "°") else NBSP + unit

    def with_unit(self, quantity: Quantity, extra: int = 0) -> str:
        return spell(self.rounded(quantity, extra)) + self.suffix(quantity.symbol)

    def equation(self, quantity: Quantity, extra: int = 0) -> list[Run]:
        value = {"text": self.with_unit(quantity, extra), "source": anchor(quantity)}
        return [{"sym": quantity.symbol.notation}, f"{NBSP}={NBSP}", value]

    def head(self, symbol: Symbol) -> list[Run]:
        """«σ_zp, кПа», for a column or an axis."""
        unit = russian(self.unit(symbol)).replace("°", "град") if symbol.unit != "degC" else "°C"
        label: Run = {"sym": symbol.notation} if symbol.notation else symbol.name
        return [label, ", ", {"text": unit, "whole": True}] if unit else [label]

    def citation(self, ref: Ref) -> Run:
        cited = ref.under(self.editions)
        record = {"document": cited.document.short, "title": cited.document.title, "clause": cited.clause}
        return {"text": _BEFORE_NUMBER.sub(NBSP, str(cited)), "ref": record}

    def runs(self, piece: object, form: str = "") -> list[Run]:
        match piece:
            case str():
                return [{"sym": piece} if form == "symbol" else piece] if piece else []
            case Text():
                return [run for inner_form, inner in piece.pieces() for run in self.runs(inner, inner_form)]
            case Quantity():
                if form == "s":
                    return [{"sym": piece.symbol.notation}]
                if form in ("v", "n"):
                    return [self.with_unit(piece) if form == "v" else spell(self.rounded(piece))]
                return self.equation(piece)
            case int() | float():
                return [number(piece)]
            case Symbol():
                return self.head(piece)
            case Ref():
                return [self.citation(piece)]
            case Table() | Givens() | Figure():
                return [{"text": f"«{piece.caption}»", "xref": piece.caption}]
        raise TypeError(f"{piece!r} cannot be printed in a sentence")


def plain(runs: list[Run]) -> str:
    return "".join(run if isinstance(run, str) else str(run.get("text", run.get("sym"))) for run in runs)
