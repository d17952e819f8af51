"""What all calculations of a project share: the editions, the structure, the soils and the boreholes."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, Literal, Self

from pydantic import Field, StrictBool

from osnova.ground import symbols as sym
from osnova.ground.names import Names, SoilId
from osnova.ground.profile import Profile
from osnova.ground.soil import Soil
from osnova.i18n import _
from osnova.note import Line, Model, Problem, Quantity, measured
from osnova.note.model import folded

BasesEdition = Literal["sp22-2016", "sp22-2011", "snip-83"]
PilesEdition = Literal["sp24-2021", "snip-77"]
StructureType = Literal[
    "rc_frame", "rc_frame_braced", "steel_frame", "steel_frame_braced", "hinged",
    "panel_walls", "masonry_walls", "reinforced_walls",
    "elevator_cast", "elevator_precast", "silo_cast", "silo_precast", "chimney", "rigid_tower",
    "mast_earthed", "mast_insulated", "radio_tower", "short_wave_tower", "block_tower",
    "line_support", "line_anchor_support", "line_crossing_support",
]  # fmt: skip
MOST_LAYERS = 500


class Codes(Model):
    bases: BasesEdition = Field("sp22-2016", title="нормы проектирования оснований")
    piles: PilesEdition = Field("sp24-2021", title="нормы проектирования свайных фундаментов")


class Structure(Model):
    scheme: Literal["flexible", "rigid"] = Field("flexible", title="конструктивная схема: гибкая или жёсткая")
    length_to_height: Quantity | None = measured(sym.L_H, 0.01, 100, default=None)
    settlement_limit: Quantity | None = measured(sym.s_u, 0.001, 0.6, default=None)
    tilt_limit: Quantity | None = measured(sym.i_u, 0.0001, 0.02, default=None)
    differential_limit: Quantity | None = measured(sym.differential_u, 0.0001, 0.02, default=None)
    type: StructureType | None = Field(None, title="тип сооружения: даёт те предельные деформации, которые не заданы")
    height: Quantity | None = measured(sym.height, 1, 700, default=None)
    even_strata: StrictBool = Field(
        False, title="слои горизонтальны и выдержаны по толщине: табличная предельная осадка выше на 20 %"
    )

    def problems(self) -> Iterator[Problem]:
        if self.type == "chimney" and self.height is None:
            yield Problem(_("this field is required for a chimney, whose limits depend on it"), "height")
        if self.type == "rigid_tower" and self.height is not None and self.height > 100:
            yield Problem(_("the table of limit deformations covers a rigid_tower up to 100 m"), "height", self.height)
        if self.even_strata and self.type is None:
            yield Problem(_("this raises only the limit that `type` gives; give `type`"), "even_strata", True)
        if self.scheme == "rigid" and self.length_to_height is None:
            yield Problem(_("this field is required for a rigid structure"), "length_to_height")


class Layer(Model):
    soil: SoilId = Field(title="грунт слоя (ключ из soils)")
    bottom: Quantity = measured(sym.bottom, 0.01, 200)


class Borehole(Model):
    """Depths run from the planned ground level. No `water_depth` means no groundwater."""

    layers: tuple[Layer, ...] = Field(min_length=1, max_length=MOST_LAYERS, title="слои сверху вниз")
    water_depth: Quantity | None = measured(sym.d_w, 0, 200, default=None)
    elevation: Quantity | None = measured(sym.elevation, -500, 6000, default=None)
    x: Quantity | None = measured(sym.x, -1e8, 1e8, default=None)
    y: Quantity | None = measured(sym.y, -1e8, 1e8, default=None)

    def problems(self) -> Iterator[Problem]:
        for index, (above, layer) in enumerate(zip(self.layers, self.layers[1:], strict=False), start=1):
            if layer.bottom <= above.bottom:
                message = _("`bottom` is a depth, not a thickness; allowed: below the layer above, over {depth:g} m")
                yield Problem(message.format(depth=above.bottom), ("layers", index, "bottom"), layer.bottom)


class Site(Model):
    codes: Codes = Field(default_factory=Codes, title="применяемые нормы")
    units: Literal["si", "tf"] = Field("si", title="единицы силы в записке: кН или тс")
    structure: Structure = Field(default_factory=Structure, title="сооружение")
    gamma_w: Quantity = measured(sym.gamma_w, 9.8, 10.5, default=10)
    soils: Mapping[Line, Soil] = Field(default_factory=dict, title="грунты (ИГЭ) по их номерам")
    boreholes: Mapping[Line, Borehole] = Field(default_factory=dict, title="скважины по их номерам")

    def problems(self) -> Iterator[Problem]:
        for key in ("soils", "boreholes"):
            spellings: dict[str, str] = {}
            for name in getattr(self, key):
                if (first := spellings.setdefault(folded(name), name)) != name:
                    message = _('this id looks the same as "{other}"; each id may stand once')
                    yield Problem(message.format(other=first), (key, name))

    @classmethod
    def read(cls, raw: object, context: object = None) -> Self:
        return super().read(raw, context or names_in(raw))

    def profile(self, borehole: str) -> Profile:
        # `model_copy` carries the kept profiles over to a site whose ground may differ.
        ground = (id(self.soils), id(self.boreholes), id(self.gamma_w), borehole)
        if ground not in self._profiles:
            log = self.boreholes[borehole]
            layers = tuple((layer.soil, self.soils[layer.soil], float(layer.bottom)) for layer in log.layers)
            self._profiles[ground] = (
                Profile(borehole, layers, log.water_depth, self.gamma_w),
                self.soils,
                self.boreholes,
            )
        return self._profiles[ground][0]

    @cached_property
    def _profiles(self) -> dict[tuple[object, ...], tuple[Profile, object, object]]:
        """Each holds on to the objects whose ids are in its key."""
        return {}


def names_in(raw: Any) -> Names:
    """The ids that raw site data defines, whether or not their contents are valid."""

    def ids(key: str) -> dict[str, None]:
        defined = raw.get(key) if isinstance(raw, Mapping) else None
        return dict.fromkeys(" ".join(str(name).split()) for name in defined) if isinstance(defined, Mapping) else {}

    return Names(ids("soils"), ids("boreholes"))
