"""The ground conditions as a note's input section gives them."""

from collections.abc import Sequence

from osnova.ground import symbols as sym
from osnova.ground.profile import Profile
from osnova.ground.soil import Soil
from osnova.note import Assumption, Cell, Column, Part, Quantity, Result, Table, say

DEFORMATION = ("IL", "e", "gamma_II", "gamma_s", "phi_II", "c_II", "E", "E_e")
STRENGTH = ("IL", "e", "gamma_I", "gamma_s", "phi_I", "c_I", "R_c")


def ground_conditions(profile: Profile, properties: Sequence[str] = DEFORMATION, *, weights: bool = True) -> Result:
    """The borehole's layers with those of `properties` that are given; with `weights`, the buoyant weights too."""
    shown = [name for name in properties if any(getattr(soil, name) is not None for _, soil, _ in profile.layers)]
    rows: list[list[Cell]] = [
        [
            say("{id} — {name}", id=soil_id, name=_described(soil)),
            Quantity(bottom, sym.bottom),
            *(getattr(soil, name) for name in shown),
        ]
        for soil_id, soil, bottom in profile.layers
    ]
    columns: list[Column] = ["Грунт", sym.bottom, *(getattr(sym, name) for name in shown)]
    table = Table(f"Грунты по скважине {profile.borehole}", columns, rows)
    water = say("Подземные воды не заданы.")
    if profile.water_depth is not None:
        water = say("Подземные воды залегают на глубине {d_w}.", d_w=profile.water_depth)
    lead = "Грунтовые условия приняты по скважине {name} (таблица {table}); глубины отсчитаны от уровня планировки. {water}"
    return Result(
        (say(lead, name=profile.borehole, table=table, water=water), table, _buoyancy(profile) if weights else None)
    )


def _described(soil: Soil) -> str:
    return soil.description + (", водоупор" if soil.aquiclude else "")


def _buoyancy(profile: Profile) -> list[Part]:
    wet = {piece.soil_id: piece for piece in profile.slices if piece.below_water}
    steps: list[Part] = [
        piece.unit_weight().because(say("для {soil}", soil=soil_id))
        for soil_id, piece in wet.items()
        if piece.buoyant and (piece.soil.gamma_sb is not None or None not in (piece.soil.gamma_s, piece.soil.e))
    ]
    if any(piece.soil.aquiclude for piece in wet.values()):
        rule = "В водоупоре взвешивание не учитывается, а на его кровле к напряжению от веса грунта добавлен вес столба воды."
        steps.append(Assumption(rule))
    elif wet:
        steps.append(Assumption("Водоупоры не заданы: ниже уровня подземных вод все грунты приняты взвешенными."))
    return steps
