"""The input section of a footing's note, and the findings of its conclusion."""

from osnova.ground import Site
from osnova.ground.describe import ground_conditions
from osnova.note import Finding, Givens, NotChecked, Part, Quantity, Result, Table, Text, Values, say
from osnova.shallow.inputs import ShallowFoundation
from osnova.shallow.plan import Plan

_SHAPES = {"pad": "прямоугольная", "strip": "ленточная", "circle": "круглая"}
_SCHEMES = {"flexible": "гибкая", "rigid": "жёсткая"}


def footing_input(footing: ShallowFoundation, site: Site) -> Result:
    plan, basement, pit, structure = Plan.of(footing), footing.basement, footing.pit, site.structure
    rows: list[Quantity | tuple[str, Text | str] | None] = [
        ("форма подошвы", _SHAPES[footing.shape]),
        plan.b,
        plan.l,
        footing.d,
        footing.gamma_mt,
        footing.weight_depth,
        footing.h_f,
        *((basement.depth, basement.width, basement.floor_thickness, basement.floor_gamma) if basement else ()),
        *((pit.b, pit.l) if pit else ()),
        (
            "конструктивная схема сооружения",
            _SCHEMES[structure.scheme] + (" (по умолчанию)" if structure.is_default("scheme") else ""),
        ),
        structure.length_to_height if structure.scheme == "rigid" else None,
        footing.settlement_limit or structure.settlement_limit,
    ]
    givens, loads = Givens("Фундамент и сооружение", rows), _loads(footing)
    lead = say(
        "Размеры фундамента приведены в таблице {givens}, нагрузки — в таблице {loads}.", givens=givens, loads=loads
    )
    unused = say("Сочетания первой группы предельных состояний в этом расчёте не участвуют.")
    profile = site.profile(footing.borehole)
    buoyant = {
        f"gamma_sb.{i}": p.unit_weight()
        for i, p in enumerate((p for p in profile.slices if p.buoyant and p.soil.gamma_s and p.soil.e), 1)
    }
    steps: tuple[Part, ...] = (
        lead, givens, loads,
        unused if len(footing.service_loads) < len(footing.loads) else None,
        ground_conditions(profile),
        Values({"b": plan.b, **({"l": plan.l} if plan.l else {}), "d": footing.d, **buoyant}),
    )  # fmt: skip
    return Result(steps)


def _loads(footing: ShallowFoundation) -> Table:
    fields = [
        name
        for name in ("N", "M_l", "M_b", "Q_l", "Q_b")
        if any(getattr(load, name) is not None for load in footing.loads)
    ]
    symbols = [next(q.symbol for load in footing.loads if (q := getattr(load, name)) is not None) for name in fields]
    rows = [[load.name, load.group, *(getattr(load, name) for name in fields)] for load in footing.loads]
    return Table("Сочетания нагрузок", ["Сочетание", "Группа предельных состояний", *symbols], rows)


def footing_scope(footing: ShallowFoundation) -> Result:
    """What was calculated, and the checks that a reader may look for and will not find."""
    plan = Plan.of(footing)
    sizes = say("{b}, {l}", b=plan.b, l=plan.l) if plan.l else say("{b}", b=plan.b)
    finding = say("Рассчитан фундамент с подошвой {sizes} при глубине заложения {d}.", sizes=sizes, d=footing.d)
    return Result((
        Finding(finding),
        NotChecked("weak_layer", "Прочность подстилающих слоёв", "в этот расчёт не входит"),
        NotChecked("bearing_capacity", "Несущая способность основания", "она проверяется отдельным расчётом"),
    ))  # fmt: skip
