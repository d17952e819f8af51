"""An engineering drawing to scale. Points are in metres with y up; offsets and sizes are in millimetres of paper."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from osnova.drawing.fills import HATCHES, PENS, Fill, Pen, paint, pattern
from osnova.drawing.labels import FONT, SIZE, Label, arranged, spans
from osnova.note import Quantity, Text
from osnova.note.style import Style

Point = tuple[float, float]
Words = Text | Quantity | str
WIDEST, TALLEST = 170.0, 205.0  # mm: what a page holds
_SCALES = (
    1,
    2,
    5,
    10,
    15,
    20,
    25,
    40,
    50,
    75,
    100,
    150,
    200,
    250,
    400,
    500,
    800,
    1000,
    2000,
    5000,
    10_000,
    100_000,
)


@dataclass(frozen=True)
class _Lettering:
    at: Point
    words: Words
    side: str
    angle: float
    optional: bool


class Sketch:
    """The canvas grows to hold what is drawn. Labels lie over everything and move apart if they would overlap."""

    def __init__(self, scale: float, *, show_scale: bool = True) -> None:
        self.scale, self.show_scale = scale, show_scale
        self._shapes: list[str] = []
        self._points: list[Point] = []
        self._letterings: list[_Lettering] = []
        self._hatches: set[str] = set()

    @classmethod
    def fitting(cls, width: float, height: float, paper: Point = (110, 110)) -> "Sketch":
        """The largest standard scale at which `width` × `height` metres fit `paper`. Leave room for labels."""
        needed = 1000 * max(width / paper[0], height / paper[1])
        return cls(next((scale for scale in _SCALES if scale >= needed), math.ceil(needed)))

    def mm(self, length: float) -> float:
        """The metres that a length on paper stands for."""
        return length * self.scale / 1000

    def _paper(self, point: Point) -> Point:
        return point[0] * 1000 / self.scale, -point[1] * 1000 / self.scale

    def _path(self, points: Sequence[Point], pen: Pen, fill: str, closed: bool) -> None:
        on_paper = [self._paper(point) for point in points]
        if not all(math.isfinite(x + y) for x, y in on_paper):
            raise ArithmeticError("a drawing's point is not finite")
        self._points += on_paper
        if fill in HATCHES:
            self._hatches.add(fill)
        path = "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in on_paper) + ("Z" if closed else "")
        self._shapes.append(f'<path d="{path}" fill="{paint(fill)}" {PENS[pen]}/>')

    def line(self, points: Sequence[Point], pen: Pen = "thin") -> None:
        self._path(points, pen, "none", closed=False)

    def polygon(self, points: Sequence[Point], fill: Fill | str = "none", pen: Pen = "thick") -> None:
        """`fill` is a named fill or hatch, or a colour such as `#c0d8f0`."""
        self._path(points, pen, fill, closed=True)

    def rectangle(self, corner: Point, opposite: Point, fill: Fill | str = "none", pen: Pen = "thick") -> None:
        self.polygon([corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])], fill, pen)

    def circle(self, centre: Point, radius: float, fill: Fill | str = "none", pen: Pen = "thick") -> None:
        self.polygon(arc(centre, radius, 0, 360), fill, pen)

    def label(
        self,
        at: Point,
        words: Words,
        side: str = "c",
        offset: Point = (0, 0),
        angle: float = 0,
        optional: bool = False,
    ) -> None:
        """`side`: where the text lies from the point (`l`, `r`, `t`, `b`, two of them, or `c`).

        An `optional` label is left out where it has no room.
        """
        x, y = self._paper(at)
        self._letterings.append(_Lettering((x + offset[0], y - offset[1]), words, side, angle, optional))

    def leader(self, at: Point, offset: Point, words: Words) -> None:
        """A note on a line that points at something."""
        end = (at[0] + self.mm(offset[0]), at[1] + self.mm(offset[1]))
        self.line([at, end])
        self.label(end, words, "r" if offset[0] >= 0 else "l")

    def _head(self, tip: Point, direction: float, length: float) -> None:
        back = [polar(tip, self.mm(length), direction + 180 + turn) for turn in (-14, 14)]
        self.polygon([tip, *back], "black", "none")

    def arrow(self, tail: Point, tip: Point, pen: Pen = "thick") -> None:
        direction = _direction(tail, tip)
        head = min(2.8 if pen == "thick" else 1.8, math.dist(tail, tip) / self.mm(1))
        self.line([tail, polar(tip, self.mm(head * 0.8), direction + 180)], pen)
        self._head(tip, direction, head)

    def force(self, tip: Point, direction: float, words: Words, length: float = 12, side: str = "") -> None:
        """An arrow that ends at `tip`; `direction` is in degrees from +x, so −90 points down."""
        tail = polar(tip, self.mm(length), direction + 180)
        self.arrow(tail, tip)
        dx, dy = tail[0] - tip[0], tail[1] - tip[1]
        self.label(tail, words, side or (("t" if dy > 0 else "b") if abs(dy) > abs(dx) else ("r" if dx > 0 else "l")))

    def moment(self, centre: Point, words: Words, clockwise: bool = True, radius: float = 7) -> None:
        start, end = (160, 20) if clockwise else (20, 160)
        points = arc(centre, self.mm(radius), start, end)
        self.line(points[:-2], "thick")
        self._head(points[-1], _direction(points[-4], points[-1]), 2.8)
        self.label(polar(centre, self.mm(radius), 35), words, "r", (1.5, 0))

    def distributed(self, start: Point, end: Point, words: Words, height: float = 5) -> None:
        """A uniform vertical load on the line from `start` to `end`."""
        rise, count = self.mm(height), max(1, round(math.dist(start, end) / self.mm(4)))
        for i in range(count + 1):
            x, y = _between(start, end, i / count)
            self.arrow((x, y + rise), (x, y), "thin")
        self.line([(start[0], start[1] + rise), (end[0], end[1] + rise)])
        self.label(_between(start, end, 0.5), words, "t", (0, height))

    def dimension(self, start: Point, end: Point, offset: float, words: Words | None = None) -> None:
        """A dimension line `offset` mm to the left of start → end. Without words it gives the length in mm."""
        length, direction = math.dist(start, end), _direction(start, end)
        if length < 1e-9:
            return
        first, last = (polar(point, self.mm(offset), direction + 90) for point in (start, end))
        for point, foot in ((start, first), (end, last)):
            self.line([point, polar(foot, self.mm(math.copysign(1.5, offset)), direction + 90)])
            self.line([polar(foot, self.mm(1.2), direction + turn) for turn in (45, 225)], "thick")
        self.line([polar(first, self.mm(-1.5), direction), polar(last, self.mm(1.5), direction)])
        upright = (direction + 90 - 1e-6) % 180 - 90
        middle = polar(_between(first, last, 0.5), self.mm(2.2), upright + 90)
        self.label(middle, f"{length * 1000:.0f}" if words is None else words, angle=upright)

    def level(self, at: Point, words: Words, side: str = "r") -> None:
        """A level mark standing on its line."""
        x, y = at
        self.polygon([at, (x - self.mm(1.3), y + self.mm(2.2)), (x + self.mm(1.3), y + self.mm(2.2))], "white", "thin")
        self.label(at, words, side + "t", (1.3 if side == "r" else -1.3, 0.1))

    def diagram(self, axis: Sequence[Point], ends: Sequence[Point], fill: Fill = "diagram", ruled: bool = True) -> None:
        """An эпюра: each point of `axis` has its ordinate drawn to the matching point of `ends`."""
        self.polygon([*axis, *reversed(ends)], fill, "none")
        for foot, end in zip(axis, ends, strict=True):
            if ruled or foot in (axis[0], axis[-1]):
                self.line([foot, end])
        self.line(axis)
        self.line(ends, "thick")

    def svg(self, style: Style) -> str:
        labels = arranged(
            Label(*each.at, list(spans(style.runs(each.words))), each.side, each.angle, each.optional)
            for each in self._letterings
        )
        corners = [*self._points, *(corner for label in labels for corner in (label.box[:2], label.box[2:]))]
        xs, ys = [x for x, _ in corners], [y for _, y in corners]
        left, top, width, height = min(xs) - 1, min(ys) - 1, max(xs) - min(xs) + 2, max(ys) - min(ys) + 2
        shrink = min(1.0, WIDEST / width, TALLEST / height)
        if self.show_scale and shrink == 1:
            labels.append(Label(left + width - 1, top + height, [(f"М 1:{self.scale:g}", False, 0)], "lb"))
            height += 5
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width * shrink:.1f}mm" height="{height * shrink:.1f}mm" '
            f'viewBox="{left:.2f} {top:.2f} {width:.2f} {height:.2f}" font-family="{FONT}" font-size="{SIZE}" '
            'text-anchor="middle" stroke-linejoin="round" xml:space="preserve">'
            f"<defs>{''.join(map(pattern, sorted(self._hatches)))}</defs>"
            f"{''.join(self._shapes)}{''.join(label.svg() for label in labels)}</svg>"
        )


def polar(origin: Point, distance: float, direction: float) -> Point:
    angle = math.radians(direction)
    return origin[0] + distance * math.cos(angle), origin[1] + distance * math.sin(angle)


def arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    count = max(4, math.ceil(abs(end - start) / 6))
    return [polar(centre, radius, start + (end - start) * i / count) for i in range(count + 1)]


def _direction(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))


def _between(start: Point, end: Point, share: float) -> Point:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share
