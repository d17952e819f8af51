"""A plot with axes, by matplotlib: Russian labels, decimal commas, the note's units, legible in black and white."""

import io
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal

from osnova.drawing.labels import spans
from osnova.drawing.sketch import Words
from osnova.note import Symbol
from osnova.note.numbers import number
from osnova.note.style import Style

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Look = Literal["solid", "dashed", "dotted", "dashdot", "points", "crosses", "marked"]
_LOOKS = {
    "solid": "-",
    "dashed": "--",
    "dotted": ":",
    "dashdot": "-.",
    "points": "o",
    "crosses": "x",
    "marked": "-o",
}
_SETTINGS: Any = {
    "font.family": ["STIXGeneral", "DejaVu Serif"],  # both ship with matplotlib
    "mathtext.fontset": "stix",
    "font.size": 10,
    "svg.hashsalt": "osnova",
    "svg.fonttype": "path",
}
_MM = 1 / 25.4


@dataclass
class Panel:
    x: Symbol
    series: list[tuple[Sequence[float], Sequence[float], Words, Look]] = field(default_factory=list)
    rules: list[tuple[str, float, Words]] = field(default_factory=list)
    marks: list[tuple[float, float, Words]] = field(default_factory=list)

    def plot(self, xs: Sequence[float], ys: Sequence[float], legend: Words = "", look: Look = "solid") -> None:
        self.series.append((xs, ys, legend, look))

    def rule(self, axis: Literal["x", "y"], at: float, words: Words = "") -> None:
        """A dashed line at a constant x or y."""
        self.rules.append((axis, at, words))

    def mark(self, x: float, y: float, words: Words) -> None:
        self.marks.append((x, y, words))


class Chart:
    """One panel for each x symbol, side by side on a shared y axis. `downward` suits depth and settlement."""

    def __init__(self, y: Symbol, *xs: Symbol, downward: bool = False, size: tuple[float, float] = (150, 90)) -> None:
        self.y, self.downward, self.size = y, downward, size
        self.panels = [Panel(x) for x in xs]

    def svg(self, style: Style) -> str:
        # Imported here: most notes have no chart, and matplotlib is slow to load.
        import matplotlib.style
        from matplotlib.figure import Figure

        with matplotlib.style.context(["default", _SETTINGS]):
            figure = Figure(figsize=(self.size[0] * _MM, self.size[1] * _MM), layout="constrained")
            (row,) = figure.subplots(1, len(self.panels), sharey=True, squeeze=False)
            for axes, panel in zip(row, self.panels, strict=True):
                self._draw(axes, panel, style)
            row[0].set_ylabel(_mathtext(self.y, style))
            if self.downward:
                row[0].invert_yaxis()
            output = io.StringIO()
            figure.savefig(output, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
        svg = re.sub(r"<!--.*?-->", "", output.getvalue()[output.getvalue().index("<svg") :], flags=re.DOTALL)
        return re.sub(r'width="[^"]*" height="[^"]*"', 'width="{}mm" height="{}mm"'.format(*self.size), svg, count=1)

    def _draw(self, axes: "Axes", panel: Panel, style: Style) -> None:
        kx, ky = style.scaled(1, panel.x), style.scaled(1, self.y)
        for xs, ys, legend, look in panel.series:
            points = [x * kx for x in xs], [y * ky for y in ys]
            axes.plot(*points, _LOOKS[look], color="black", linewidth=1.1, markersize=4, label=_mathtext(legend, style))
        backing = {"facecolor": "white", "edgecolor": "none", "pad": 0.6}
        for axis, at, words in panel.rules:
            text = _mathtext(words, style)
            if axis == "x":
                axes.axvline(at * kx, color="0.3", linewidth=0.7, linestyle="--")
                axes.annotate(text, (at * kx, 0.02), (-2, 0), ("data", "axes fraction"), "offset points",
                              rotation=90, ha="right", va="bottom", bbox=backing)  # fmt: skip
            else:
                axes.axhline(at * ky, color="0.3", linewidth=0.7, linestyle="--")
                axes.annotate(text, (0.01, at * ky), (0, 2), ("axes fraction", "data"), "offset points",
                              va="bottom", bbox=backing)  # fmt: skip
        for x, y, words in panel.marks:
            axes.plot(x * kx, y * ky, "o", color="black", markerfacecolor="white", markersize=6)
            side = -1 if x * kx > sum(axes.get_xlim()) / 2 else 1
            axes.annotate(_mathtext(words, style), (x * kx, y * ky), (7 * side, -11), textcoords="offset points",
                          ha="right" if side < 0 else "left", bbox=backing)  # fmt: skip
        axes.set_xlabel(_mathtext(panel.x, style))
        axes.grid(color="0.85", linewidth=0.5)
        axes.xaxis.set_major_formatter(lambda value, _: number(value, 6))
        axes.yaxis.set_major_formatter(lambda value, _: number(value, 6))
        if self.downward:
            axes.xaxis.tick_top()
            axes.xaxis.set_label_position("top")
        if any(legend for _, _, legend, _ in panel.series):
            axes.legend(fontsize=9, framealpha=1)


def _mathtext(words: Words | Symbol, style: Style) -> str:
    pieces = []
    for text, italic, level in spans(style.runs(words)):
        if level or italic:
            letters = text if italic else rf"\mathregular{{{text}}}"
            pieces.append(f"${{}}{'_' if level > 0 else '^'}{{{letters}}}$" if level else f"${letters}$")
        else:
            # The space keeps a user's backslash from escaping what follows, and an underscore from hiding a legend.
            pieces.append(re.sub(r"^(?=_)|(?<=\\)", " ", text).replace("$", r"\$"))
    return "".join(pieces)
