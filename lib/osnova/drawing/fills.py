"""Pens, fills and hatches, in millimetres of paper. All of them read in black and white."""

from typing import Literal

Pen = Literal["thick", "thin", "dashed", "axis", "dotted", "none"]
Fill = Literal[
    "none", "white", "light", "grey", "black", "concrete", "diagram",
    "clay", "loam", "sandy_loam", "sand", "gravel", "rock", "peat", "made_ground",
]  # fmt: skip

PENS: dict[str, str] = {
    "thick": 'stroke="#000" stroke-width=".5"',
    "thin": 'stroke="#000" stroke-width=".2"',
    "dashed": 'stroke="#000" stroke-width=".25" stroke-dasharray="2 1"',
    "axis": 'stroke="#000" stroke-width=".18" stroke-dasharray="5 1 .6 1"',
    "dotted": 'stroke="#000" stroke-width=".3" stroke-dasharray=".4 .8"',
    "none": 'stroke="none"',
}
COLOURS = {
    "none": "none", "white": "#fff", "light": "#f0f0f0", "grey": "#b4b4b4", "black": "#000",
    "concrete": "#d9d9d9", "diagram": "#e3ebf4",
}  # fmt: skip

# The side of the tile, and the strokes in it.
HATCHES = {
    "clay": (1.6, "M0 .8H1.6"),
    "loam": (2.4, "M-1 1L1-1M0 2.4L2.4 0M1.4 3.4L3.4 1.4"),
    "sandy_loam": (3.2, "M.4 2.8L2.2 1M2.7 2.6h.25"),
    "sand": (2.4, "M.5 .6h.25M1.7 1.8h.25"),
    "gravel": (4.0, "M.5 1.2a.7 .5 0 1 0 1.4 0a.7 .5 0 1 0-1.4 0M2.9 3h.25"),
    "rock": (4.0, "M0 .1H4M0 2.1H4M1 .1V2.1M3 2.1V4"),
    "peat": (3.2, "M.5 1.1H2.7M.5 2H2.7M1.1 .5V2.6M2 .5V2.6"),
    "made_ground": (3.2, "M0 0L3.2 3.2M0 3.2L3.2 0"),
}


def paint(fill: str) -> str:
    return f"url(#{fill})" if fill in HATCHES else COLOURS.get(fill, fill)


def pattern(name: str) -> str:
    side, strokes = HATCHES[name]
    weight = ".28" if name == "sand" else ".15"
    return (
        f'<pattern id="{name}" width="{side}" height="{side}" patternUnits="userSpaceOnUse">'
        f'<path d="{strokes}" fill="none" stroke="#555" stroke-width="{weight}" stroke-linecap="round"/></pattern>'
    )
