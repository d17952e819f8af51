"""The books' worked examples: each is an ordinary project, with `expected.json` beside it."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osnova.note.units import convert

_PACKAGE = Path(__file__).parent
# A wheel carries the examples inside the package; a checkout keeps them among its projects.
EXAMPLES = (
    _PACKAGE / "examples" if (_PACKAGE / "examples").is_dir() else _PACKAGE.parent.parent / "projects" / "examples"
)
_ZERO = 1e-9


@dataclass(frozen=True)
class Comparison:
    """An entry of expected.json, and what the product computed for it, in the entry's unit."""

    expected: Mapping[str, Any]
    computed: float | str | bool | None

    @property
    def deviation(self) -> float | None:
        """As a share of the reference; None where there is no number to divide by."""
        reference = self.expected["reference"]
        if not isinstance(self.computed, float) or isinstance(reference, bool | str) or not reference:
            return None
        return float((self.computed - reference) / abs(reference))

    @property
    def agrees(self) -> bool:
        if self.deviation is not None:
            return bool(abs(self.deviation) <= self.expected["tolerance"])
        if isinstance(self.computed, float):
            return type(self.expected["reference"]) in (int, float) and abs(self.computed) <= _ZERO
        return type(self.computed) is type(self.expected["reference"]) and self.computed == self.expected["reference"]


def example_folders() -> list[Path]:
    return sorted(path.parent for path in EXAMPLES.glob("*/expected.json"))


def read_expected(folder: Path) -> dict[str, Any]:
    return dict(json.loads((folder / "expected.json").read_bytes()))


def compare(expected: Mapping[str, Any], results: Mapping[str, Any]) -> list[Comparison]:
    comparisons = []
    for entry in expected["values"]:
        calculation, _, key = entry["result"].rpartition("/")
        found = results["calculations"][calculation]["values"][key]
        numeric = type(found["value"]) in (int, float)
        comparisons.append(
            Comparison(entry, convert(found["value"], found["unit"], entry["unit"]) if numeric else found["value"])
        )
    return comparisons
