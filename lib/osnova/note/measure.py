"""Numeric input fields: a symbol, one unit for bare numbers, and a range that catches a wrong unit."""

import math
from dataclasses import dataclass
from typing import Any

from pydantic import Field
from pydantic_core import PydanticCustomError, PydanticUndefined, core_schema

from osnova.i18n import _, language
from osnova.note.numbers import read_number
from osnova.note.quantity import DEFAULT, GIVEN, Origin, Quantity
from osnova.note.symbols import Symbol
from osnova.note.units import conversion, parse_unit, russian

PENDING = "pending"  # the error type of a reference whose calculation has not run yet
_LIKELY_UNITS = ("kPa", "MPa", "mm", "cm", "kgf/m3", "tf/m3", "N", "%")


@dataclass(frozen=True)
class Measure:
    """Annotation of a numeric field, as in `Annotated[Quantity, Measure(sym.z, 0, 100)]`. Both bounds are allowed."""

    symbol: Symbol
    low: float
    high: float
    optional: bool = False

    def read(self, raw: object) -> Quantity | None:
        if raw is None and self.optional:
            return None
        value, origin = self._taken(raw) if isinstance(raw, dict) else self._written(raw)
        slack = 1e-12 * max(abs(self.low), abs(self.high))  # a bound reached through a unit conversion
        if not self.low - slack <= value <= self.high + slack:
            hint = self._unit_hint(value) if origin is GIVEN else ""
            raise ValueError(_("out of range; allowed: {allowed}").format(allowed=self._allowed()) + hint)
        return Quantity(value, self.symbol, origin)

    def _written(self, raw: object) -> tuple[float, Origin]:
        parsed = None
        if isinstance(raw, Quantity):
            parsed = float(raw), raw.symbol.unit
        elif isinstance(raw, int | float) and not isinstance(raw, bool):
            parsed = (float(raw) if abs(raw) < 1e300 else math.inf), ""
        elif isinstance(raw, str):
            parsed = read_number(raw)
        if parsed is None or not math.isfinite(parsed[0]):
            raise ValueError(_("not a finite number; allowed: {allowed}").format(allowed=self._allowed()))
        value, unit = parsed
        if not unit:
            return value, GIVEN
        factor = self._factor(unit)
        written = raw.strip() if isinstance(raw, str) and (factor != 1 or "°" in raw.rstrip("° ")) else ""
        return value * factor, Origin("given", remark=written, key=unit)

    def _taken(self, raw: dict[str, Any]) -> tuple[float, Origin]:
        source = raw.get("from")
        if not isinstance(source, str) or "/" not in source or set(raw) not in ({"from"}, {"from", "value", "unit"}):
            raise ValueError(_('a reference to an earlier result is written as {"from": "<calculation id>/<key>"}'))
        if "value" not in raw:
            raise PydanticCustomError(PENDING, "{message}", {"message": _("this reference has no value yet")})
        calculation, _slash, key = source.rpartition("/")
        value = self._written(raw["value"])[0] * self._factor(str(raw["unit"]))
        return value, Origin("taken", remark=calculation, key=key)

    def _factor(self, unit: str) -> float:
        factor = conversion(unit, self.symbol.unit)
        if factor is not None:
            return factor
        if parse_unit(unit) is None:
            message = _('unknown unit "{unit}"; allowed: {allowed}, or the same in another unit of that kind')
        else:
            message = _('"{unit}" is a unit of the wrong kind; allowed: {allowed}, or the same in a unit of that kind')
        raise ValueError(message.format(unit=unit, allowed=self._allowed()))

    def _allowed(self) -> str:
        text = _("from {low} to {high} {unit}")
        return text.format(low=f"{self.low:.10g}", high=f"{self.high:.10g}", unit=spell_unit(self.symbol.unit)).strip()

    def _unit_hint(self, value: float) -> str:
        for unit in _LIKELY_UNITS:
            factor = conversion(unit, self.symbol.unit)
            if factor is not None and value > 0 and self.low <= value * factor <= self.high:
                return _('; if the value is in {unit}, write "{value:g} {unit}"').format(
                    value=value, unit=spell_unit(unit)
                )
        return ""

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        plain = core_schema.plain_serializer_function_ser_schema(lambda q: None if q is None else float(q))
        return core_schema.no_info_plain_validator_function(self.read, serialization=plain)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        unit = f", {russian(self.symbol.unit)}" if self.symbol.unit else ""
        reference = {"type": "object", "properties": {"from": {"type": "string"}}, "required": ["from"]}
        forms = [{"type": "number", "minimum": self.low, "maximum": self.high}, {"type": "string"}, reference]
        return {
            "description": f"{self.symbol.name}{unit}; от {self.low:.10g} до {self.high:.10g}",
            "anyOf": [*forms, {"type": "null"}] if self.optional else forms,
        }


def spell_unit(unit: str) -> str:
    """A unit for a message, in the message's language."""
    return russian(unit) if language() == "ru" else unit


def measured(symbol: Symbol, low: float, high: float, *, default: Any = PydanticUndefined) -> Any:
    """Declare a numeric field: `b: Quantity = measured(sym.b, 0.1, 100)`. `default=None` makes it optional."""
    value = Quantity(default, symbol, DEFAULT) if isinstance(default, int | float) else default
    field: Any = Field(default=value, title=symbol.name)
    field.metadata.append(Measure(symbol, low, high, optional=default is None))
    return field
