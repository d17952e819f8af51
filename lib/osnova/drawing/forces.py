"""Diagrams of moment and shear along straight members."""

from collections.abc import Mapping, Sequence

from osnova.drawing.sketch import Sketch
from osnova.note import Figure, Result, Symbol, say, stated

Ordinates = Sequence[tuple[float, float, float]]  # x, M, Q


def force_figure(where: str, members: Mapping[str, Ordinates], units: tuple[str, str] = ("kN*m/m", "kN/m")) -> Result:
    drawn = {name: curve for name, curve in members.items() if curve and curve[-1][0] > curve[0][0]}
    if not drawn:
        return Result(())
    figure = Figure(
        f"Эпюры усилий в {where}", lambda: _diagrams(drawn, (Symbol("M", "", units[0]), Symbol("Q", "", units[1])))
    )
    return Result((say("Эпюры усилий показаны на рисунке {f}.", f=figure), figure))


def _diagrams(members: Mapping[str, Ordinates], symbols: Sequence[Symbol]) -> Sketch:
    sketch = Sketch.fitting(max(curve[-1][0] - curve[0][0] for curve in members.values()), 0, (62, 60))
    mm, level = sketch.mm, 0.0
    for name, curve in members.items():
        for column, symbol in enumerate(symbols):
            values = [point[column + 1] for point in curve]
            scale = mm(16) / max(max(*values, 0) - min(*values, 0), 1e-9)
            zero = level - max(*values, 0) * scale
            axis = [(mm(82 * column) + point[0] - curve[0][0], zero) for point in curve]
            ends = [(x, zero + value * scale) for (x, _y), value in zip(axis, values, strict=True)]
            sketch.diagram(axis, ends)
            sketch.label((axis[0][0], level), say("{name}: {head}", name=name, head=symbol), "rt", (0, 5))
            for index in sorted({values.index(max(values)), values.index(min(values)), len(values) - 1}):
                if abs(values[index]) * scale > mm(0.05):
                    sketch.label(
                        ends[index], say("{v:n}", v=stated(symbol, values[index])), "t" if values[index] > 0 else "b"
                    )
        level -= mm(33)
    return sketch
