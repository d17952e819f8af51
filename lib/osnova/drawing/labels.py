"""The lettering of a drawing: measuring it, keeping labels off each other, and writing it as SVG text."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from html import escape

from osnova.note.style import Run
from osnova.note.symbols import terms

SIZE = 3.2  # mm
FONT = "Libertinus Serif, Times New Roman, Liberation Serif, serif"
_SCRIPT = 0.72
_LONGEST = 60  # characters: users' names are given in full in the tables

Box = tuple[float, float, float, float]  # left, top, right, bottom on paper
Span = tuple[str, bool, int]  # text, italic, and 1 for a subscript or -1 for a superscript


def spans(runs: list[Run]) -> Iterator[Span]:
    for run in runs:
        if isinstance(run, dict) and "sym" in run:
            for term in terms(run["sym"]):
                for letters, level in zip(term, (0, 1, -1), strict=True):
                    yield from ((text, italic, level) for text, italic in letters)
        else:
            text = run if isinstance(run, str) else run["text"]
            yield text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…", False, 0


def _advance(char: str) -> float:
    if char in " \u00a0,.:;/()′ilfjt-I":
        return 0.3
    return 0.9 if char in "ЖШЩЮМФWM" else 0.72 if char.isupper() or char in "жшщюмфыm=+−×" else 0.5


@dataclass
class Label:
    """`side` says where the text lies from its point: any of `l`, `r`, `t`, `b`, or `c` for centred."""

    x: float
    y: float
    spans: list[Span]
    side: str
    angle: float = 0
    optional: bool = False

    @property
    def length(self) -> float:
        return SIZE * sum(sum(map(_advance, text)) * (_SCRIPT if level else 1) for text, _, level in self.spans)

    @property
    def box(self) -> Box:
        cos, sin = abs(math.cos(math.radians(self.angle))), abs(math.sin(math.radians(self.angle)))
        length, height = self.length + 0.6, SIZE * 1.12
        half_width, half_height = (length * cos + height * sin) / 2, (length * sin + height * cos) / 2
        x = self.x + (half_width + 0.5) * (("r" in self.side) - ("l" in self.side))
        y = self.y + (half_height + 0.3) * (("b" in self.side) - ("t" in self.side))
        return x - half_width, y - half_height, x + half_width, y + half_height

    def svg(self) -> str:
        left, top, right, bottom = self.box
        pieces, offset = [], 0.0
        for text, italic, level in self.spans:
            wanted = {0: 0.0, 1: 0.6, -1: -1.1}[level]
            attributes = f' dy="{wanted - offset:.1f}"' if wanted != offset else ""
            attributes += f' font-size="{SIZE * _SCRIPT:.2f}"' if level else ""
            attributes += ' font-style="italic"' if italic else ""
            pieces.append(f"<tspan{attributes}>{escape(text)}</tspan>")
            offset = wanted
        place = f"translate({(left + right) / 2:.2f} {(top + bottom) / 2:.2f}) rotate({-self.angle:.1f})"
        backing = f'<rect x="{-self.length / 2:.2f}" y="-1.5" width="{self.length:.2f}" height="3.1" fill="#fff"/>'
        return f'<g transform="{place}">{backing}<text y="0.95">{"".join(pieces)}</text></g>'


def _collide(a: Box, b: Box) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def arranged(labels: Iterable[Label]) -> list[Label]:
    """Earlier labels keep their place; a later one moves across its line to the nearest free spot."""
    placed: list[Label] = []
    boxes: list[Box] = []
    for label in sorted(labels, key=lambda each: each.optional):
        x, y = label.x, label.y
        for attempt in range(1 if label.optional else 120):
            shift = 0.6 * ((attempt + 1) // 2) * (1 if attempt % 2 else -1)
            label.x, label.y = (x + shift, y) if abs(label.angle) > 45 else (x, y + shift)
            box = label.box
            if not any(_collide(box, other) for other in boxes):
                break
        else:
            if label.optional:
                continue
        placed.append(label)
        boxes.append(label.box)
    return placed
