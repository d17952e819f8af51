"""What a table must give: the fields of the model that its rows become."""

import types
import typing
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from pydantic.fields import FieldInfo

from osnova.note import Measure, Model
from osnova.note.refusal import Place
from osnova.note.units import conversion


@dataclass(frozen=True)
class Slot:
    """One field, as a column."""

    name: str
    info: FieldInfo
    outer: bool  # it belongs to a group of rows, as a borehole's water level does

    @cached_property
    def measure(self) -> Measure | None:
        return next((item for item in self.info.metadata if isinstance(item, Measure)), None)

    @property
    def title(self) -> str:
        return self.info.title or self.name

    @cached_property
    def needs_unit(self) -> bool:
        """Forces and stresses: their usual units differ tenfold, which no range can tell."""
        kinds = ("kN", "kN*m", "kN/m", "kPa", "1/kPa")
        return self.measure is not None and any(conversion(self.measure.symbol.unit, unit) for unit in kinds)


@dataclass(frozen=True)
class Shape:
    model: type[Model]
    keyed: bool  # the rows become an object by their ids, not a list
    nested: str | None  # the list that consecutive rows of one id form
    slots: dict[str, Slot]

    @property
    def key(self) -> str | None:
        """The field that names a row, or a group of rows."""
        return next(
            (
                name
                for name in ("id", "mark", "name")
                if name in self.slots and self.slots[name].outer == bool(self.nested)
            ),
            None,
        )


def _bare(annotation: Any) -> Any:
    """Without `Annotated` and `| None`."""
    if typing.get_origin(annotation) in (typing.Annotated, typing.Union, types.UnionType):
        return _bare(typing.get_args(annotation)[0])
    return annotation


def _is_model(annotation: Any) -> bool:
    return isinstance(annotation, type) and issubclass(annotation, Model)


def _item(annotation: Any) -> Any:
    origin, arguments = typing.get_origin(annotation), typing.get_args(annotation)
    return _bare(arguments[0]) if origin is tuple else _bare(arguments[1]) if origin is Mapping else None


def _slots(model: type[Model], outer: bool) -> dict[str, Slot]:
    simple = (
        (name, info)
        for name, info in model.model_fields.items()
        if not _is_model(bare := _bare(info.annotation)) and not _item(bare)
    )
    return {name: Slot(name, info, outer) for name, info in simple}


def shape_at(model: type[Model], place: Place) -> Shape | None:
    """None where the model takes no list of objects."""
    annotation: Any = model
    for step in place:
        info = annotation.model_fields.get(step) if _is_model(annotation) else None
        annotation = _bare(info.annotation) if info else _item(annotation)
    if not _is_model(row := _item(annotation)):
        return None
    lists = {name: _item(_bare(info.annotation)) for name, info in row.model_fields.items() if info.is_required()}
    nested = next((name for name, item in lists.items() if _is_model(item)), None)
    keyed = typing.get_origin(annotation) is Mapping
    slots = {"id": Slot("id", FieldInfo(title="номер"), bool(nested))} if keyed else {}
    slots |= _slots(row, bool(nested)) | (_slots(lists[nested], False) if nested else {})
    return Shape(row, keyed, nested, slots)
