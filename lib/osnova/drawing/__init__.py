"""Figures of a note: `Sketch` for drawings to scale, `Chart` for plots with axes."""

from osnova.drawing.chart import Chart
from osnova.drawing.sketch import Point, Sketch

__all__ = ["Chart", "Point", "Sketch"]
