"""The soil column that stands beside a section."""

from osnova.drawing import Sketch
from osnova.drawing.fills import Fill
from osnova.ground.profile import Profile
from osnova.ground.soil import Soil
from osnova.note import say
from osnova.note.numbers import rounded, spell

COLUMN_WIDTH = 12  # mm
_HATCHES: dict[str, Fill] = {
    "rock": "rock", "coarse": "gravel", "sandy_loam": "sandy_loam", "loam": "loam", "clay": "clay",
    "silt": "peat", "peat": "peat", "fill": "made_ground", "topsoil": "made_ground",
}  # fmt: skip


def hatch(soil: Soil) -> Fill:
    return "sand" if soil.is_sand else _HATCHES[soil.kind]


def depth_text(depth: float) -> str:
    return spell(rounded(depth, 2), keep_zeros=True)


def soil_column(sketch: Sketch, profile: Profile, right: float, depth: float, reach: float | None = None) -> None:
    """Draw the column down to `depth` with its right edge at x = `right`; the ground is at y = 0.

    Labels take about 25 mm on its left. Layer boundaries and the water table run on to x = `reach`.
    """
    left, end, top = right - sketch.mm(COLUMN_WIDTH), min(depth, profile.depth), 0.0
    sketch.label(((left + right) / 2, 0), say("скв. {name}", name=profile.borehole), "t", (0, 0.5))
    for soil_id, soil, bottom in profile.layers:
        if top >= end:
            break
        lower = min(bottom, end)
        sketch.rectangle((left, -top), (right, -lower), hatch(soil), "thin")
        sketch.label((left, -(top + lower) / 2), soil_id if len(soil_id) < 16 else soil_id[:14] + "…", "l", (-8.5, 0))
        if bottom <= end:
            sketch.label((left, -bottom), depth_text(bottom), "l")
            if reach is not None:
                sketch.line([(right, -bottom), (reach, -bottom)], "dotted")
        top = bottom
    if profile.water_depth is not None and profile.water_depth <= end:
        level = -profile.water_depth
        sketch.line([(left, level), (right + sketch.mm(20) if reach is None else reach, level)], "dashed")
        sketch.level((right + sketch.mm(2.5), level), f"WL {depth_text(profile.water_depth)}")
