"""The functions a formula may call, besides abs, min, max and sum. Angles are in degrees, as in the codes."""

import math
from math import cbrt, exp, pi, radians, sqrt
from math import log as ln
from math import log10 as lg

__all__ = [
    "arccos", "arcsin", "arctg", "cbrt", "cos", "ctg", "degrees", "exp", "lg", "ln", "pi", "radians", "sin", "sqrt", "tg",
]  # fmt: skip

degrees = math.degrees


def sin(angle: float) -> float:
    return math.sin(radians(angle))


def cos(angle: float) -> float:
    return math.cos(radians(angle))


def tg(angle: float) -> float:
    return math.tan(radians(angle))


def ctg(angle: float) -> float:
    return 1 / tg(angle)


def arcsin(ratio: float) -> float:
    return degrees(math.asin(ratio))


def arccos(ratio: float) -> float:
    return degrees(math.acos(ratio))


def arctg(ratio: float) -> float:
    return degrees(math.atan(ratio))
