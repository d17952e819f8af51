"""A number that knows what it is and where it came from."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, Literal

from osnova.note.refs import Ref
from osnova.note.symbols import Symbol
from osnova.note.units import convert

if TYPE_CHECKING:
    from osnova.note.formula import Definition
    from osnova.note.text import Text


@dataclass(frozen=True)
class Origin:
    """How a quantity was obtained. `reason` is printed with it; `uses` are the quantities it rests on."""

    kind: Literal["given", "default", "taken", "computed", "stated", "overridden"]
    ref: Ref | None = None
    reason: "Text | None" = None
    uses: tuple["Quantity", ...] = ()
    formula: "Definition | None" = None
    arguments: tuple[Any, ...] = ()
    remark: str = ""  # given: as it was written; taken: the calculation's id; overridden: the engineer's reason
    key: str = ""  # given: the unit, if one was written; taken: the result's key; overridden: the override's field


GIVEN = Origin("given")
DEFAULT = Origin("default")


class Quantity(float):
    """A float with a symbol and an origin. Arithmetic on it gives plain floats; a formula gives a new quantity."""

    __slots__ = ("first_notation", "origin", "symbol")
    symbol: Symbol
    first_notation: str  # survives renaming, so that a use can be traced to its step
    origin: Origin

    def __new__(cls, value: float, symbol: Symbol, origin: Origin = GIVEN, first_notation: str = "") -> "Quantity":
        if not math.isfinite(value):
            raise ArithmeticError(f"{symbol.notation} is not finite")
        self = float.__new__(cls, value)
        _set_symbol(self, symbol)
        _set_origin(self, origin)
        _set_first_notation(self, first_notation or symbol.notation)
        return self

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("a quantity is frozen")

    def __reduce__(self) -> tuple[Any, ...]:
        return Quantity, (float(self), self.symbol, self.origin, self.first_notation)

    def __deepcopy__(self, memo: object) -> "Quantity":
        return self

    def called(self, symbol: Symbol) -> "Quantity":
        """The same number under another symbol, as when the formula for R gives R_z."""
        return Quantity(self, symbol, self.origin, self.first_notation)

    def indexed(self, index: str | int, name: str | None = None) -> "Quantity":
        return self.called(self.symbol.indexed(index, name))

    def to(self, unit: str) -> "Quantity":
        """The same quantity in another unit; shown, it prints the conversion."""
        origin = Origin("stated", uses=(self,), remark=self.symbol.unit)
        return Quantity(convert(self, self.symbol.unit, unit), replace(self.symbol, unit=unit, decimals=None), origin)

    def cited(self, ref: Ref) -> "Quantity":
        return Quantity(self, self.symbol, replace(self.origin, ref=ref), self.first_notation)

    def because(self, reason: "Text") -> "Quantity":
        """Add the branch's reason or the step's conditions: «так как e ≤ l/6», «для сочетания 2»."""
        return Quantity(self, self.symbol, replace(self.origin, reason=reason), self.first_notation)

    def sources(self) -> Iterator["Quantity"]:
        """The quantities that this one was obtained from, one step back."""
        yield from self.origin.uses
        for argument in self.origin.arguments:
            for item in argument if isinstance(argument, tuple) else (argument,):
                if isinstance(item, Quantity):
                    yield item
        if self.origin.reason is not None:
            yield from self.origin.reason.quantities()


# The slots' own setters: they pass by the frozen `__setattr__`, and are the quickest way to.
_set_first_notation, _set_origin, _set_symbol = (vars(Quantity)[name].__set__ for name in Quantity.__slots__)


def stated(symbol: Symbol, value: float, reason: "Text | None" = None, ref: Ref | None = None) -> Quantity:
    """A value that a rule, a branch or a search gives without a formula: «k_z = 1, так как b < 10 м»."""
    return Quantity(value, symbol, Origin("stated", ref, reason))


def by_default(symbol: Symbol, value: float, reason: "Text | None" = None, ref: Ref | None = None) -> Quantity:
    """A default that depends on other input. The note lists every default that any printed number rests on."""
    return Quantity(value, symbol, Origin("default", ref, reason))
