"""A soil's kind from its name in a survey report: «Суглинок лёгкий, тугопластичный»."""

import re

_KINDS = {
    "скальный( грунт)?|скала": "rock", "крупнообломочный( грунт)?|(галечниковый|щебенистый|гравийный|дресвяный) грунт": "coarse",
    "песок гравелистый|гравелистый песок": "gravelly_sand", "песок крупный|крупный песок": "coarse_sand",
    "песок средней крупности|песок средний|средний песок": "medium_sand", "песок мелкий|мелкий песок": "fine_sand",
    "песок пылеватый|пылеватый песок": "silty_sand", "супесь": "sandy_loam", "суглинок": "loam", "глина": "clay",
    "ил": "silt", "торф": "peat", "насыпной( грунт)?": "fill", "почвенно растительный( слой)?|растительный слой|прс": "topsoil",
}  # fmt: skip
DENSITIES = {"средней плотности": "medium", "плотный": "dense", "рыхлый": "loose"}
# Words that repeat what the numbers say. Any other, such as «заторфованный», may change the method, and is not dropped.
_HARMLESS = re.compile(
    r"(тяжел|легк|пылеват|песчанист|(полу)?тверд|(туго|мягко|текуче)?пластичн|текуч|(мало)?влажн|водонасыщенн"
    r"|(не)?однородн|сер|коричнев|бур|желт)(ый|ий|ая)|(малой|средней) степени водонасыщения|насыщенный водой"
)


def _plain(name: str) -> str:
    return " ".join(re.findall(r"\w+", name.lower().translate(str.maketrans("abcehkmoptxyё", "авсенкмортхуе"))))


def read_density(name: str) -> str | None:
    return DENSITIES.get(_plain(name))


def read_kind(name: str) -> dict[str, str] | None:
    """`kind`, and `density` if the name of a sand states it."""
    for pattern, kind in _KINDS.items():
        if match := re.fullmatch(rf"(?:{pattern})\b(?P<rest>.*)", _plain(name)):
            rest = " ".join(_HARMLESS.sub("", match["rest"]).split())
            if not rest:
                return {"kind": kind}
            if kind.endswith("_sand") and rest in DENSITIES:
                return {"kind": kind, "density": DENSITIES[rest]}
    return None
