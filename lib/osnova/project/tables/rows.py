"""A sheet's rows as the list or object that project.json would hold."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

from osnova.i18n import _
from osnova.note import Problem, Refusal, refusal
from osnova.note.measure import spell_unit
from osnova.note.model import choices, folded
from osnova.note.numbers import read_number
from osnova.note.refusal import Place
from osnova.project.tables.cells import cell_value, is_empty
from osnova.project.tables.headers import words
from osnova.project.tables.layout import Layout, find_column, find_layout, is_number, unit_above
from osnova.project.tables.pointer import TablePointer
from osnova.project.tables.shape import Shape, Slot
from osnova.project.tables.sheet import Sheet, as_text, letters

_STATISTIC = re.compile(
    r"^(n|s|v|σ|max|min|макс|мин|x[nн])$|^(средн|норматив|расчетн|максим|миним|итого|всего|количество|"
    r"кол во|число опред|стандарт|станд|коэф|дисперс|примечани|составил|проверил)"
)
_WIDE_ROWS = ("Soil", "Sample", "Element", "ShearTest")  # a laboratory's summary has many columns that no field takes
_THOUSANDS = re.compile(r"-?[1-9]\d{0,2},\d{3}")
_MOST_PROBLEMS = 50


@dataclass
class Rows:
    sheet: Sheet
    shape: Shape
    pointer: TablePointer
    origins: dict[Place, int] = field(default_factory=dict)  # the row of each item, by its place within the data
    skipped: list[int] = field(default_factory=list)

    @cached_property
    def layout(self) -> Layout:
        return find_layout(self.sheet, self.shape, self.pointer)

    @cached_property
    def units(self) -> dict[str, str | None]:
        """None where bare numbers would be ambiguous."""
        return {
            name: self._unit(self.shape.slots[name], column)
            for name, column in self.layout.columns.items()
            if self.shape.slots[name].measure
        }

    def _unit(self, slot: Slot, column: int) -> str | None:
        assert slot.measure
        header = self.layout.headers[column]
        if slot.name in self.pointer.units:
            return self.pointer.units[slot.name]
        if header.is_doubtful(slot):
            return None
        if header.unit == "%":  # Excel shows 0.25 as 25 %
            cells = (row[column] for row in self.sheet.rows[self.layout.first_row :])
            numbers = [parsed[0] for cell in cells if (parsed := read_number(as_text(cell))) and not parsed[1]]
            if numbers and max(numbers) <= 1:
                return None
        return (
            header.unit
            or unit_above(self.sheet, self.layout.top, slot)
            or (None if slot.needs_unit else slot.measure.symbol.unit)
        )

    @cached_property
    def filters(self) -> dict[int, str]:
        columns, headers = self.layout.columns, self.layout.headers
        asked = self.pointer.where.items()
        return {
            columns[name] if name in columns else find_column(headers, name, ("where",)): folded(value)
            for name, value in asked
        }

    def _data_rows(self) -> Iterator[tuple[int, list[Any]]]:
        """Without empty rows, repeated headers, statistics and what the project leaves out."""
        sheet, layout, grid = self.sheet, self.layout, [list(row) for row in self.sheet.rows]
        key, filters = layout.columns.get(self.shape.key or ""), self.filters
        for (top, left), (bottom, _right) in sheet.merges:
            for row in (
                grid[top + 1 : bottom + 1] if layout.first_row <= top < len(grid) and left < len(grid[top]) else ()
            ):
                row[left] = grid[top][left]
        above, in_statistics = [""] * len(layout.headers), False
        for number, row in enumerate(grid[layout.first_row :], layout.first_row):
            if all(map(is_empty, row)) or row in sheet.rows[layout.top : layout.first_row]:
                continue
            first = next(cell for cell in row if not is_empty(cell))
            label = "" if key is None or is_empty(row[key]) else as_text(row[key])
            if self.shape.model.__name__ in _WIDE_ROWS:
                named = isinstance(first, str) and bool(_STATISTIC.search(words(first)))
                in_statistics = named or (in_statistics and (not re.search(r"\d", label) or "=" in label))
            else:
                a_load = layout.columns.get("name") == row.index(first)
                in_statistics = isinstance(first, str) and words(first) in ("итого", "всего") and not a_load
            if not in_statistics:  # before any row is left out, since it may be the one that names its group
                for column in self._as_above[not label]:
                    row[column] = above[column] if is_empty(row[column]) else row[column]
                above = row
            if in_statistics or sheet.number(number) in self.pointer.skip_rows:
                self.skipped.append(sheet.number(number))
            elif all(folded(as_text(row[column])) == value for column, value in filters.items()):
                yield number, row

    @cached_property
    def _as_above(self) -> tuple[set[int], set[int]]:
        """The columns in which an empty cell repeats the one above: in a row with an id, and in one without."""
        slots = {column: self.shape.slots[name] for name, column in self.layout.columns.items()}
        always = {*self.filters, *(column for column, slot in slots.items() if slot.name == "group")}
        if self.pointer.empty == "above":
            always |= {
                column for column, slot in slots.items() if slot.needs_unit or (slot.outer and slot.info.is_required())
            }
        return always, always | {column for column, slot in slots.items() if slot.outer}

    def _doubtful_commas(self, rows: Sequence[tuple[int, list[Any]]]) -> Iterator[Problem]:
        texts = [
            (number, column, row[column])
            for name, column in self.layout.columns.items()
            if name in self.units
            for number, row in rows
        ]
        grouped = [each for each in texts if isinstance(each[2], str) and _THOUSANDS.fullmatch(each[2])]
        if grouped and any(
            isinstance(text, str) and re.fullmatch(r"-?\d+\.\d+", text) for _number, _column, text in texts
        ):
            number, column, text = grouped[0]
            message = _(
                '{where}: other cells have a decimal point, so the comma in "{text}" may separate thousands; write it without one'
            )
            yield Problem(message.format(where=self.sheet.spell(number, column), text=text))

    def _unread_columns(self, rows: Sequence[tuple[int, list[Any]]]) -> Iterator[Problem]:
        """A column of numbers that is dropped in silence could be a moment."""
        for column, header in enumerate(self.layout.headers):
            if column in {*self.layout.columns.values(), *self.layout.ignored, *self.filters} or words(str(header)) in (
                "номер",
                "номер п п",
                "номер слоя",
                "примечание",
            ):
                continue
            numbers = (number for number, row in rows if not is_empty(row[column]) and is_number(row[column]))
            if (self.shape.model.__name__ not in _WIDE_ROWS or not header.texts) and (
                number := next(numbers, None)
            ) is not None:
                message = _(
                    '{where}: no field takes the column "{header}"; name it in `columns`, or write "ignore": [":{letter}"]'
                )
                text = message.format(where=self.sheet.spell(number, column), header=header, letter=letters(column))
                yield Problem(text + choices("", self.shape.slots))

    def read(self) -> list[Any] | dict[str, Any]:
        for option in ("columns", "units", "fill"):
            for name in set(getattr(self.pointer, option)) - set(self.shape.slots):
                raise refusal(_("unknown field") + choices(name, self.shape.slots), (option, name))
        rows = list(self._data_rows())
        problems = [*self._missing_columns(), *self._unread_columns(rows), *self._doubtful_commas(rows)]
        if not rows and not problems:
            problems.append(Problem(_("the table has no rows to read")))
        records = self._records(rows, problems)
        if problems:
            raise Refusal(list(dict.fromkeys(problems))[:_MOST_PROBLEMS])
        return self._gathered(records)

    def _missing_columns(self) -> Iterator[Problem]:
        for name, slot in self.shape.slots.items():
            if slot.info.is_required() and name not in {*self.layout.columns, *self.pointer.fill}:
                message = _(
                    "no column gives {field} ({title}); name its header in `columns`, or give one value for all rows in `fill`"
                )
                yield Problem(message.format(field=name, title=slot.title))

    def _records(
        self, rows: Sequence[tuple[int, list[Any]]], problems: list[Problem]
    ) -> list[tuple[int, dict[str, Any]]]:
        records: list[tuple[int, dict[str, Any]]] = []
        columns = [
            (self.shape.slots[name], column, self.units.get(name)) for name, column in self.layout.columns.items()
        ]
        used = {column for _slot, column, _unit in columns if any(not is_empty(row[column]) for _number, row in rows)}
        for number, row in rows:
            record = dict(self.pointer.fill)
            for slot, column, unit in columns:
                try:
                    if not is_empty(row[column]):
                        record[slot.name] = cell_value(row[column], slot, unit)
                    elif column in used:
                        record |= self._for_empty(slot)
                except ValueError as error:
                    problems.append(Problem(f"{self.sheet.spell(number, column)}: {error}"))
                except LookupError:
                    message = _(
                        '{where}: the header "{header}" gives no certain unit; add it there, or write it as in '
                        '"units": {{"{field}": "{unit}"}}'
                    )
                    example = spell_unit(slot.measure.symbol.unit or "1") if slot.measure else ""
                    where = self.sheet.spell(self.layout.top, column)
                    problems.append(
                        Problem(
                            message.format(
                                where=where, header=self.layout.headers[column], field=slot.name, unit=example
                            )
                        )
                    )
            records.append((number, record))
        return records

    def _for_empty(self, slot: Slot) -> dict[str, Any]:
        if slot.needs_unit and self.pointer.empty == "zero":
            return {slot.name: 0}
        if slot.needs_unit and self.shape.nested == "loads" and self.pointer.empty is None:
            raise ValueError(_('an empty cell may mean zero or "as above"; write "empty": "zero" or "empty": "above"'))
        return {}

    def _gathered(self, records: Sequence[tuple[int, dict[str, Any]]]) -> list[Any] | dict[str, Any]:
        shape, key = self.shape, self.shape.key or ""
        items: dict[str | int, dict[str, Any]] = {}
        places: dict[str, str | int] = {}
        place: str | int | None = None
        for number, record in records:
            name = str(record.get(key, "")) if shape.keyed or shape.nested else str(number)
            where = partial(self.sheet.spell, number, self.layout.columns.get(key))
            if not name and (place is None or not shape.nested) and key:
                raise refusal(f"{where()}: " + _("this field is required"))
            if not shape.nested and folded(name) in places:
                raise refusal(f"{where()}: " + _("duplicate key; each key may stand once"))
            if name or place is None:
                place = places.setdefault(folded(name), name if shape.keyed else len(places))
            item = items.setdefault(place, {})
            self.origins.setdefault((place,), number)
            inner = {field: value for field, value in record.items() if shape.nested and not shape.slots[field].outer}
            for field_name, value in record.items():
                if field_name not in inner and item.setdefault(field_name, value) != value and field_name != key:
                    message = _("{where}: differs from an earlier row of the same {key}")
                    raise refusal(
                        message.format(where=self.sheet.spell(number, self.layout.columns[field_name]), key=key)
                    )
            if shape.nested:
                self.origins[place, shape.nested, len(item.setdefault(shape.nested, []))] = number
                item[shape.nested].append(inner)
        if shape.keyed:
            return {
                str(name): {field: value for field, value in item.items() if field != "id"}
                for name, item in items.items()
            }
        return list(items.values())
