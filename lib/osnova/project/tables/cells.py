"""A column's cells as the values that a model takes. The model itself checks numbers, units and ranges."""

import re
import typing

from osnova.i18n import _
from osnova.note.numbers import read_number
from osnova.note.units import conversion, parse_unit
from osnova.project.tables.shape import Slot
from osnova.project.tables.sheet import Broken, as_text

_MONTH = "(янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
_DATE = re.compile(
    rf"\d\d?[.\- ]{_MONTH}\w*\.?|{_MONTH}[.\-]\d+|\d\d[./]\d\d[./]\d{{4}}|\d{{4}}-\d\d-\d\d", re.IGNORECASE
)
_TRUTHS = dict.fromkeys(("да", "yes", "true", "истина", "1", "+"), True) | dict.fromkeys(
    ("нет", "no", "false", "ложь", "0"), False
)
_CHOICES = {
    "1": "I",
    "2": "II",
    "первая": "I",
    "вторая": "II",
    "испытания": "tests",
    "таблицы": "tables",
    "песчаный": "sand",
    "глинистый": "clay",
}


def is_empty(cell: object) -> bool:
    return isinstance(cell, str) and cell.strip() in ("", "-", "–", "—")


def cell_value(cell: object, slot: Slot, unit: str | None) -> object:
    """Raises ValueError with the cause."""
    if isinstance(cell, Broken):
        raise ValueError(_("the cell shows an error, or holds a formula with no saved value"))
    if not isinstance(cell, str | int | float) or (not slot.measure and _DATE.fullmatch(as_text(cell))):
        message = _(
            '"{text}" is a date: the spreadsheet has changed what was typed; format the cell as text and type it again'
        )
        raise ValueError(message.format(text=cell))
    if slot.measure:
        return _quantity(cell, slot, unit)
    text, kind = as_text(cell), slot.info.annotation
    if kind is bool:
        return _TRUTHS.get(text.lower(), text)
    if kind is int:
        return int(text) if text.isdecimal() else text
    allowed = {
        word for option in (kind, *typing.get_args(kind)) for word in typing.get_args(option) if isinstance(word, str)
    }
    return next((word for word in (_CHOICES.get(text.lower()), text.lower(), text.upper()) if word in allowed), text)


def _quantity(cell: str | float, slot: Slot, unit: str | None) -> object:
    assert slot.measure
    parsed = read_number(cell) if isinstance(cell, str) else None if isinstance(cell, bool) else (float(cell), "")
    if parsed is None or parse_unit(parsed[1]) is None:
        message = _('"{text}" is not one number; a range, a bound or a remark cannot be calculated with')
        raise ValueError(message.format(text=as_text(cell)[:60]))
    if parsed[1]:
        return as_text(cell)
    if unit is None:
        raise LookupError
    if not slot.needs_unit and conversion(unit, slot.measure.symbol.unit) == 1:
        return parsed[0]
    return f"{parsed[0]:.15g} {unit}".replace(".", ",", "." in f"{parsed[0]:.15g}")
