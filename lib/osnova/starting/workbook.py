"""A workbook with the Russian headers that the table reader knows."""

import io
from collections.abc import Iterator, Mapping
from typing import Any

import xlsxwriter

from osnova.ground import Site
from osnova.ground.russian_names import DENSITIES
from osnova.ground.soil import KIND_NAMES
from osnova.note.tabulate import capitalised
from osnova.note.units import russian
from osnova.project.catalog import Template, built_in_templates
from osnova.project.tables.shape import Shape, Slot, shape_at

WORKBOOK = "данные.xlsx"
# Each sheet: the template that takes it, or none for the site's; its field; its columns in order.
_SHEETS = {
    "Грунты": ("", "soils", "id kind IL e gamma_I gamma_II gamma_s phi_I phi_II c_I c_II E aquiclude"),
    "Скважины": ("", "boreholes", "id soil bottom water_depth x y"),
    "Нагрузки": ("shallow_foundation", "loads", "name group N M_l M_b Q_l Q_b"),
    "Образцы": ("soil_statistics", "samples", "id borehole depth element W W_L W_p rho rho_s E phi c"),
    "Зондирование": ("pile_cpt", "soundings", "name borehole depth q_c f_s"),
    "Опоры": ("foundation_schedule", "supports", "mark x y name group N M_x M_y Q_x Q_y"),
}
_HEADS = {
    "kind": "Вид грунта",
    "aquiclude": "Водоупор",
    "soil": "ИГЭ",
    "group": "Группа",
    "borehole": "Скважина",
    "density": "Плотность сложения",
    "x": "X",
    "y": "Y",
    "soils.id": "ИГЭ",
    "boreholes.id": "Скважина",
}
_WORDS: dict[object, str] = {**KIND_NAMES, **{english: russian for russian, english in DENSITIES.items()}}  # type: ignore[dict-item]


def _head(key: str, slot: Slot) -> str:
    symbol = slot.measure and slot.measure.symbol
    title = (
        _HEADS.get(f"{key}.{slot.name}")
        or _HEADS.get(slot.name)
        or capitalised(f"{slot.title} {symbol.notation.replace('_', '') if symbol else ''}".strip())
    )
    return title + (f", {russian(symbol.unit)}" if symbol and symbol.unit else "")


def _shape(template: str, key: str) -> Shape:
    shape = shape_at(built_in_templates()[template].model if template else Site, (key,))
    assert shape is not None
    return shape


def _rows(data: Any, shape: Shape) -> Iterator[dict[str, Any]]:
    for item in [{"id": name, **item} for name, item in data.items()] if shape.keyed else data:
        outer = {name: value for name, value in item.items() if name != shape.nested}
        inner = item[shape.nested] if shape.nested else [{}]
        yield from ((outer if number == 0 else {}) | row for number, row in enumerate(inner))


def _written(sheets: Mapping[str, tuple[str, list[dict[str, Any]]]]) -> bytes:
    """Each sheet by its name: which of `_SHEETS` it is, and its rows."""
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True, "strings_to_formulas": False}) as book:
        head, text = (
            book.add_format({"bold": True, "text_wrap": True, "valign": "top", "border": 1}),
            book.add_format({"num_format": "@"}),
        )
        for name, (kind, rows) in sheets.items():
            template, key, listed = _SHEETS[kind]
            sheet, slots = book.add_worksheet(name), _shape(template, key).slots
            sheet.set_row(0, 92)
            sheet.freeze_panes(1, 1)
            for column, field_name in enumerate(
                dict.fromkeys([*listed.split(), *(each for row in rows for each in row)])
            ):
                # A text cell keeps «1-2» from becoming a date.
                sheet.set_column(
                    column, column, 16 if slots[field_name].measure else 24, None if slots[field_name].measure else text
                )
                sheet.write_string(0, column, _head(key, slots[field_name]), head)
                for number, row in enumerate(rows, 1):
                    if (value := row.get(field_name)) is not None:
                        sheet.write(
                            number,
                            column,
                            ("да" if value else "нет") if isinstance(value, bool) else _WORDS.get(value, value),
                        )
    return output.getvalue()


def blank_workbook() -> bytes:
    return _written({name: (name, []) for name in _SHEETS})


def moved_to_workbook(project: dict[str, Any], templates: Mapping[str, Template]) -> bytes:
    """Takes the project's lists into a workbook, and leaves pointers in their place."""
    sheets: dict[str, tuple[str, list[dict[str, Any]]]] = {}
    for kind, (template, key, _columns) in _SHEETS.items():
        holders = (
            [
                each
                for each in project["calculations"]
                if each["template"] == template and not templates[template].written
            ]
            if template
            else [project]
        )
        for number, holder in enumerate((each for each in holders if each.get(key)), 1):
            name = kind if number == 1 else f"{kind} {number}"
            sheets[name] = kind, list(_rows(holder[key], _shape(template, key)))
            holder[key] = {"table": WORKBOOK, "sheet": name}
    return _written(sheets) if sheets else blank_workbook()
