"""What all calculations of a project share: the editions, the structure, the soils and the boreholes."""

from collections.abc import Iterator, Mapping
from typing import Any, Literal, Self

from pydantic import Field

from osnova.ground import symbols as sym
from osnova.ground.names import Names, SoilId
from osnova.ground.profile import Profile
from osnova.ground.soil import Soil
from osnova.i18n import _
from osnova.note import Line, Model, Problem, Quantity, measured

BasesEdition = Literal["sp22-2016", "sp22-2011", "snip-83"]
PilesEdition = Literal["sp24-2021", "snip-77"]
MOST_LAYERS = 500


class Codes(Model):
    bases: BasesEdition = Field("sp22-2016", title="нормы проектирования оснований")
    piles: PilesEdition = Field("sp24-2021", title="нормы проектирования свайных фундаментов")


class Structure(Model):
    scheme: Literal["flexible", "rigid"] = Field("flexible", title="конструктивная схема: гибкая или жёсткая")
    length_to_height: Quantity | None = measured(sym.L_H, 0.01, 100, default=None)
    settlement_limit: Quantity | None = measured(sym.s_u, 0.001, 0.6, default=None)

    def problems(self) -> Iterator[Problem]:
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

    @classmethod
    def read(cls, raw: object, context: object = None) -> Self:
        return super().read(raw, context or names_in(raw))

    def profile(self, borehole: str) -> Profile:
        log = self.boreholes[borehole]
        layers = tuple((layer.soil, self.soils[layer.soil], float(layer.bottom)) for layer in log.layers)
        return Profile(borehole, layers, log.water_depth, self.gamma_w)


def names_in(raw: Any) -> Names:
    """The ids that raw site data defines, whether or not their contents are valid."""

    def ids(key: str) -> dict[str, None]:
        defined = raw.get(key) if isinstance(raw, Mapping) else None
        return dict.fromkeys(" ".join(str(name).split()) for name in defined) if isinstance(defined, Mapping) else {}

    return Names(ids("soils"), ids("boreholes"))
