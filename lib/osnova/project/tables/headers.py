"""What one column's header says: its unit, and the fields that it may name."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from osnova.note import read_table
from osnova.note.units import parse_unit
from osnova.project.tables.shape import Shape, Slot

_SAFE_LETTERS = ("м", "m", "т", "t", "%", "°")  # «с», «N» or «h» after a name is a symbol, not a unit
_SCALED = re.compile(r"10\s*[\^⁻⁰¹²³⁴⁵⁶]|10-\d\s*\w|[×·*xх]\s*10|10{2,}|тыс")
_GROUPS = {
    "II": r"(?<![A-Za-z]{2})(?<!I)II\b|0[.,]85|по деформациям|\b2 груп",
    "I": r"(?<![A-Za-z]{2})(?<!I)I\b|0[.,]95|несущей|\b1 груп",
}
_WORDS = {"градусы": "deg", "гр": "deg", "тонн": "т", "тонны": "т", "метры": "м", "доли": "1", "дол.ед": "1", "де": "1"}
_LATIN = str.maketrans("авсенкмортхуϕ", "abcehkmoptxyφ")


def read_unit(text: str) -> str | None:
    text = text.strip(" .,;:()[]")
    if not text or (text[0].isdigit() and "/" not in text) or (len(text) == 1 and text.lower() not in _SAFE_LETTERS):
        return None
    for spelling in (text, text.lower(), _WORDS.get(text.lower(), "?")):
        # A symbol before a unit, as in «N кН», would read as a product of two units.
        if parse_unit(spelling) and not re.match(r"[NНсshgг][\s*]", spelling):
            return spelling
    return None


def split_unit(text: str) -> tuple[str, str | None]:
    for start in (0, *(match.end() for match in re.finditer(r"[\s,(\[.]+", text))):
        if unit := read_unit(text[start:]):
            return text[:start].strip(" ,.(["), unit
    return text, None


def words(text: str) -> str:
    joined = re.sub(r"(?<=[а-я])[-\xad]\s*(?=[а-я])", "", text.lower().replace("ё", "е"))
    return " ".join(re.findall(r"[^\W_]+", joined.replace("№", " номер ")))


def _symbol(text: str) -> str:
    return re.sub(r"[\s_,.]", "", text.lower()).translate(_LATIN)


@cache
def _patterns() -> list[Mapping[str, str]]:
    """Searched in a header's `words`. `row` limits a line to one model; a `weak` one yields to any other column."""
    return list(read_table(Path(__file__).parent / "headers.csv"))


@dataclass(frozen=True)
class Header:
    texts: tuple[str, ...]  # from the top row down

    def __str__(self) -> str:
        return " / ".join(self.texts)

    @cached_property
    def names(self) -> list[str]:
        return [name for name, _unit in map(split_unit, self.texts) if name]

    @cached_property
    def unit(self) -> str | None:
        return next((unit for _name, unit in map(split_unit, reversed(self.texts)) if unit), None)

    def is_called(self, name: str) -> bool:
        return _symbol(words(name)) in {
            _symbol(words(text)) for text in (str(self), *self.texts[-1:], *self.names[-1:])
        }

    def is_doubtful(self, slot: Slot) -> bool:
        """It has a multiplier, or what may be an unknown unit."""
        tail = re.search(r"(?:,\s|\(|\[)([^,(\[]*)$", self.texts[-1]) if self.texts and not self.unit else None
        return bool(
            _SCALED.search(str(self))
            or (
                tail
                and _symbol(tail[1].strip(" )]")) not in self._spellings(slot)
                and words(self.texts[-1]) != words(slot.title)
            )
        )

    @staticmethod
    def _spellings(slot: Slot) -> set[str]:
        notation = slot.measure.symbol.notation if slot.measure else ""
        spellings = {
            slot.name,
            notation,
            slot.title,
            f"{slot.title} {notation}",
            notation.removesuffix("_II"),
            notation.removesuffix("_d"),
        }
        return {_symbol(words(spelling)) for spelling in spellings} - {""}

    def fields(self, shape: Shape) -> tuple[list[str], bool]:
        """The fields that it may name, and whether only weakly."""
        if not self.names or (shape.model.__name__ == "Soil" and "норматив" in words(str(self))):
            return [], False
        whole, leaf = words(" ".join(self.names)), words(self.names[-1])
        group = next((name for name, pattern in _GROUPS.items() if re.search(pattern, str(self))), "II")
        found = [name for name, slot in shape.slots.items() if _symbol(leaf) in self._spellings(slot)]
        if found:
            # A bare «γ» or «c» takes its group from the header above it.
            return [name.removesuffix("II") + group if name.endswith("_II") else name for name in found], False
        weak = False
        for line in _patterns():
            name = line["field"] if line["field"] in shape.slots else f"{line['field']}_{group}"
            applies = name in shape.slots and line["row"] in ("", shape.model.__name__)
            if (
                applies
                and any(re.search(line["pattern"], text) for text in (whole, leaf))
                and not (line["unless"] and re.search(line["unless"], whole))
            ):
                found, weak = [*found, name], bool(line["weak"])
        if not found and len(last := re.split(r"[\s,]+", self.names[-1])) > 1:
            # «Момент Mx»: words, then a symbol of two letters or more.
            symbol = _symbol(words(last[-1]))
            found = [
                name
                for name, slot in shape.slots.items()
                if len(symbol) > 1 and slot.measure and symbol == _symbol(name)
            ]
        return list(dict.fromkeys(found)), weak
