"""Fields that name a soil or a borehole. Validation checks that it exists, and records that it is used."""

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Annotated

from pydantic import AfterValidator, ValidationInfo

from osnova.i18n import _
from osnova.note import Line
from osnova.note.model import choices, spelt_as


@dataclass
class Names:
    """The validation context: the ids that the project defines, and those that the object at hand has used."""

    soils: Collection[str] | None  # None where the table that lists them could not be read
    boreholes: Collection[str] | None
    used_soils: set[str] = field(default_factory=set)
    used_boreholes: set[str] = field(default_factory=set)


def _defined(name: str, known: Collection[str] | None, used: set[str], complaint: str) -> str:
    if known is None:
        return name
    if (defined := spelt_as(name, known)) is None:
        raise ValueError(complaint + choices(name, known))
    used.add(defined)
    return defined


def _soil(name: str, info: ValidationInfo) -> str:
    if not isinstance(names := info.context, Names):
        return name
    return _defined(name, names.soils, names.used_soils, _("no such soil in the project"))


def _borehole(name: str, info: ValidationInfo) -> str:
    if not isinstance(names := info.context, Names):
        return name
    return _defined(name, names.boreholes, names.used_boreholes, _("no such borehole in the project"))


SoilId = Annotated[Line, AfterValidator(_soil)]
BoreholeId = Annotated[Line, AfterValidator(_borehole)]
