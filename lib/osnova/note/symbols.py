"""A quantity's symbol, Russian name and unit."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from osnova.note.units import parse_unit

_DECIMALS = {"": 3, "m": 3, "m2": 3, "m3": 3, "cm": 2, "cm2": 2, "kN/m3": 2, "MPa": 2, "deg": 2, "t/m3": 3}
_UPRIGHT = frozenset({"I", "II", "III", "min", "max", "tg", "ctg", "sin", "cos", "ln", "lg"})
_RUN = re.compile(r"[A-Za-z]+|[^A-Za-z]+")
_TERM = re.compile(r"([^_^]+)(?:_(\{[^}]*\}|[^_^ /]+))?(?:\^(\{[^}]*\}|[^_^ /]+))?")

Letters = tuple[tuple[str, bool], ...]  # runs of text, each italic or not


@dataclass(frozen=True)
class Symbol:
    """`notation` reads as in `γ'_II`, `σ_zg,0`, `N_u^n`, `tg φ_I` or `e_l/l`. `unit` is ASCII, as in results.json."""

    notation: str
    name: str
    unit: str = ""
    decimals: int | None = None

    def __post_init__(self) -> None:
        if parse_unit(self.unit) is None or not self.unit.isascii():
            raise ValueError(f"{self.notation}: {self.unit!r} is not an ASCII unit")

    @property
    def usual_decimals(self) -> int:
        return _DECIMALS.get(self.unit, 1) if self.decimals is None else self.decimals

    def indexed(self, index: str | int, name: str | None = None) -> "Symbol":
        """`h` as `h_2`, `γ_II` as `γ_II,2`."""
        stem, caret, power = self.notation.partition("^")
        joint = "," if "_" in stem else "_"
        return Symbol(f"{stem}{joint}{index}{caret}{power}", name or self.name, self.unit, self.decimals)

    def named(self, name: str) -> "Symbol":
        return replace(self, name=name)

    def in_unit(self, unit: str) -> "Symbol":
        return replace(self, unit=unit)


@lru_cache(maxsize=4096)
def terms(notation: str) -> tuple[tuple[Letters, Letters, Letters], ...]:
    """The base, subscript and superscript of each term of a notation."""
    return tuple(
        (_letters(base.replace("'", "′")), _letters(below.strip("{}"), script=True), _letters(above.strip("{}")))
        for base, below, above in _TERM.findall(notation)
    )


def _letters(text: str, *, script: bool = False) -> Letters:
    # Russian practice: Latin letters in italics; Greek, Cyrillic, numerals and function names upright.
    return tuple(
        (run, run.isascii() and run.isalpha() and (run not in _UPRIGHT or (run == "I" and not script)))
        for run in _RUN.findall(text)
    )
