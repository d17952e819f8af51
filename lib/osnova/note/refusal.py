"""How the product says no: the place, the value and what is allowed."""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

Place = tuple[str | int, ...]
_LONGEST_VALUE = 80
_PLACE_PART = re.compile(r'(?:^|\.)([A-Za-z_][A-Za-z0-9_]*)|\[(\d+|"(?:[^"\\]|\\.)*")\]')


class _Spelt(str):
    """A value that is already in the form of a message."""


class _Absent:
    def __reduce__(self) -> str:
        return "ABSENT"


ABSENT: Any = _Absent()


@dataclass(frozen=True)
class Problem:
    """One mistake. `place` is a path into the JSON, or a single field's name."""

    message: str
    place: Place | str = ()
    value: object = ABSENT

    @property
    def path(self) -> Place:
        return (self.place,) if isinstance(self.place, str) else self.place

    def within(self, *parents: str | int) -> "Problem":
        return replace(self, place=(*parents, *self.path))

    def __str__(self) -> str:
        head = spell_place(self.path)
        if self.value is not ABSENT:
            head = f"{head} = {spell_value(self.value)}" if head else spell_value(self.value)
        return f"{head}: {self.message}" if head else self.message


class Refusal(Exception):
    """The input cannot be calculated. Exit status 2."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))

    @classmethod
    def parse(cls, text: str) -> "Refusal":
        """Undo `str`: a kernel hands over an exception only as its text."""
        return cls(map(_parsed, text.split("\n")))


def _parsed(line: str) -> Problem:
    path: list[str | int] = []
    position = 0
    while part := _PLACE_PART.match(line, position):
        path.append(part[1] or json.loads(part[2]))
        position = part.end()
    if path and line.startswith(": ", position):
        return Problem(line[position + 2 :], tuple(path))
    if path and line.startswith(" = ", position):
        value, _colon, message = line[position + 3 :].partition(": ")
        return Problem(message, tuple(path), _Spelt(value))
    return Problem(line)


def refusal(message: str, place: Place | str = (), value: object = ABSENT) -> Refusal:
    """A refusal with one cause. The place starts at the calculation, or at `soils`, `boreholes` or `structure`."""
    return Refusal([Problem(message, place, value)])


def spell_place(path: Place) -> str:
    spelt = ""
    for part in path:
        if isinstance(part, str) and part.isascii() and part.isidentifier():
            spelt += f".{part}" if spelt else part
        else:
            spelt += f"[{_json(part)}]"
    return spelt


def spell_value(value: object) -> str:
    if isinstance(value, _Spelt):
        return value
    if isinstance(value, float):
        return f"{value:.6g}".replace("nan", "NaN").replace("inf", "Infinity")
    spelt = _json(value)
    return spelt if len(spelt) <= _LONGEST_VALUE else spelt[: _LONGEST_VALUE - 1] + "…"


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, default=str).encode("utf-8", "backslashreplace").decode()
