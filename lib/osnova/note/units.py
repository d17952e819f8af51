"""Units: reading them in Russian or Latin, converting them, and printing them in Russian."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated

TONNE_FORCE = 9.80665  # kN

# Annotations for a formula's parameters: printing a step checks them against its arguments' units.
Metres = Annotated[float, "m"]
Millimetres = Annotated[float, "mm"]
KN = Annotated[float, "kN"]
KPa = Annotated[float, "kPa"]
MPa = Annotated[float, "MPa"]
KNm3 = Annotated[float, "kN/m3"]
Degrees = Annotated[float, "deg"]

Dimension = tuple[int, ...]  # powers of force, length, mass, time, angle, temperature
_FORCE, _LENGTH, _MASS, _TIME, _ANGLE, _HEAT = (tuple(int(i == j) for j in range(6)) for i in range(6))
_NONE, _STRESS, _WORK = (0,) * 6, (1, -2, 0, 0, 0, 0), (1, 1, 0, 0, 0, 0)

# ASCII name, Russian name, other spellings, dimension, size in kN, m, t, s, degrees
_BASE = (
    ("m", "м", "м.п п.м пог.м", _LENGTH, 1.0),
    ("dm", "дм", "", _LENGTH, 0.1),
    ("cm", "см", "", _LENGTH, 0.01),
    ("mm", "мм", "", _LENGTH, 0.001),
    ("km", "км", "", _LENGTH, 1000.0),
    ("N", "Н", "", _FORCE, 0.001),
    ("kN", "кН", "kn кн KN КН", _FORCE, 1.0),
    ("MN", "МН", "", _FORCE, 1000.0),
    ("tf", "тс", "Тс ТС", _FORCE, TONNE_FORCE),
    ("kgf", "кгс", "кГ КГС", _FORCE, TONNE_FORCE / 1000),
    ("Pa", "Па", "", _STRESS, 0.001),
    ("kPa", "кПа", "kpa кпа KPa КПа КПА Кпа", _STRESS, 1.0),
    ("MPa", "МПа", "mpa мпа Mpa Мпа МПА", _STRESS, 1000.0),
    ("GPa", "ГПа", "", _STRESS, 1e6),
    ("kJ", "кДж", "", _WORK, 1.0),
    ("t", "т", "Т", _MASS, 1.0),
    ("kg", "кг", "", _MASS, 0.001),
    ("g", "г", "", _MASS, 1e-6),
    ("s", "с", "сек", _TIME, 1.0),
    ("min", "мин", "", _TIME, 60.0),
    ("h", "ч", "час", _TIME, 3600.0),
    ("day", "сут", "days", _TIME, 86400.0),
    ("month", "мес", "months", _TIME, 365 * 86400 / 12),
    ("year", "год", "years года лет", _TIME, 365 * 86400.0),
    ("deg", "°", "град градус градуса градусов º", _ANGLE, 1.0),
    ("rad", "рад", "", _ANGLE, 180 / math.pi),
    ("degC", "°C", "°С", _HEAT, 1.0),
    ("%", "%", "", _NONE, 0.01),
    ("1", "1", "д.е д.ед", _NONE, 1.0),
)
_SPELLINGS = {name: row for row in _BASE for name in (row[0], row[1], *row[2].split())}
_COMPOUNDS = {"кНм": "кН*м", "kNm": "kN*m", "тсм": "тс*м", "tfm": "tf*m", "тм": "тс*м"}
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻·⋅∙×", "0123456789-****")
_FACTOR = re.compile(r"(1|[^\d^]+?)\.?\^?(-?\d)?")


@dataclass(frozen=True)
class Unit:
    dimension: Dimension
    size: float


@lru_cache(maxsize=1024)
def parse_unit(spelling: str) -> Unit | None:
    """The unit behind `кгс/см²`, `kN*m` or `тс·м/м`; None if it is not one."""
    dimension: Dimension = _NONE
    size = 1.0
    if not spelling.strip():
        return Unit(dimension, size)
    for position, part in enumerate(spelling.translate(_PLAIN).split("/")):
        part = part.strip(" ()").replace(". ", ".")
        for factor in re.split(r"[*\s]+", _COMPOUNDS.get(part, part)):
            match = _FACTOR.fullmatch(factor)
            if match is None or match[1] not in _SPELLINGS:
                return None
            *_, base_dimension, base_size = _SPELLINGS[match[1]]
            power = int(match[2] or 1) * (-1 if position else 1)
            dimension = tuple(a + power * b for a, b in zip(dimension, base_dimension, strict=True))
            size *= base_size**power
    return Unit(dimension, size)


@lru_cache(maxsize=1024)
def conversion(source: str, target: str) -> float | None:
    """The factor from one unit to another; None if they are of different kinds.

    A mass given for a force is its weight: engineers write «т» for «тс» and «т/м³» for a unit weight.
    """
    given, wanted = parse_unit(source), parse_unit(target)
    if given is None or wanted is None:
        return None
    if given.dimension == wanted.dimension:
        return given.size / wanted.size
    force, length, mass, *rest = given.dimension
    if (force + mass, length, 0, *rest) == wanted.dimension:
        return float(given.size * TONNE_FORCE**mass / wanted.size)
    return None


def convert(value: float, source: str, target: str) -> float:
    factor = conversion(source, target)
    if factor is None:
        raise ValueError(f"{source!r} cannot be converted to {target!r}")
    return value * factor


@lru_cache(maxsize=256)
def russian(unit: str) -> str:
    """`kN*m/m` as `кН·м/м`."""
    named = re.sub(r"[A-Za-z]+", lambda match: _SPELLINGS[match[0]][1], unit)
    return re.sub(r"(?<=[а-яА-Я])\d", lambda match: raised(match[0]), named).replace("*", "·")


def raised(digits: str) -> str:
    return digits.translate(_RAISED)


def in_tonne_force(unit: str) -> str:
    """The unit that a note in tonne-force prints instead. MPa stay: they are how moduli and strengths are known."""
    if unit == "1/kPa":
        return "m2/tf"
    return {"kPa": "tf/m2", "kPa/m": "tf/m3", "kPa*m": "tf/m"}.get(unit, unit.replace("kN", "tf"))
