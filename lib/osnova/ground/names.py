"""Fields that name a soil or a borehole. Validation checks that it exists, and records that it is used."""

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Annotated

from pydantic import AfterValidator, ValidationInfo

from osnova.i18n import _
from osnova.note import Line
from osnova.note.model import choices


@dataclass
class Names:
    """The validation context: the ids that the project defines, and those that the object at hand has used."""

    soils: Collection[str]
    boreholes: Collection[str]
    used_soils: set[str] = field(default_factory=set)
    used_boreholes: set[str] = field(default_factory=set)


def _soil(name: str, info: ValidationInfo) -> str:
    if isinstance(info.context, Names):
        if name not in info.context.soils:
            raise ValueError(_("no such soil in the project") + choices(name, info.context.soils))
        info.context.used_soils.add(name)
    return name


def _borehole(name: str, info: ValidationInfo) -> str:
    if isinstance(info.context, Names):
        if name not in info.context.boreholes:
            raise ValueError(_("no such borehole in the project") + choices(name, info.context.boreholes))
        info.context.used_boreholes.add(name)
    return name


SoilId = Annotated[Line, AfterValidator(_soil)]
BoreholeId = Annotated[Line, AfterValidator(_borehole)]
