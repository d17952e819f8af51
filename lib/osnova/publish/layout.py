"""Page geometry that the PDF and the Word document share: title blocks and the widths of table columns."""

import re
from dataclasses import dataclass
from pathlib import Path

from osnova.note import read_table
from osnova.note.record import Block
from osnova.note.style import Run
from osnova.publish.volume import Volume

ASSETS = Path(__file__).parent / "assets"
TEXT_WIDTH = 175.0  # mm
CELL_PADDING = 1.2  # mm
POINT = 25.4 / 72  # mm
SHEET, SHEETS = "\0sheet", "\0sheets"  # stand for the page's number and the page count
_LONG_WORD = re.compile(r"[^\s\u200b]{26,}")
_ROLE_ROWS = {
    20: ("author", "Разраб."),
    15: ("checker", "Пров."),
    5: ("standards_checker", "Н. контр."),
    0: ("approver", "Утв."),
}


@dataclass(frozen=True)
class Stamp:
    """A cell of a title block, in mm from the block's lower left corner. `size` is the font's, in points."""

    x: float
    y: float
    width: float
    height: float
    text: str
    size: float
    centred: bool


def title_block(volume: Volume, form: str) -> list[Stamp]:
    """Form `5` or `6` of ГОСТ Р 21.101, or its `margin` cells, filled in."""
    fields = {"1": (volume.field("code"), 16), "5": (f"{volume.field('title')}. {volume.kind}", 11), "7": (SHEET, 10)}
    fields |= {"6": (volume.field("stage"), 10), "8": (SHEETS, 10), "9": (volume.field("organisation"), 10)}
    stamps = []
    for row in read_table(ASSETS / "title-blocks.csv"):
        if row["form"] != form:
            continue
        x, y, width, height = (float(row[f"{name}_mm"]) for name in ("x", "y", "width", "height"))
        text, size = fields.get(row["field"], (row["label"], 8))
        if row["field"] in ("10", "11") and y in _ROLE_ROWS:
            role, label = _ROLE_ROWS[int(y)]
            text = label if row["field"] == "10" else volume.signatory(role)
        text, fitted = (
            (text, float(size)) if text in (SHEET, SHEETS, row["label"]) else _fitted(text, size, width, height)
        )
        stamps.append(Stamp(x, y, width, height, text, fitted, row["field"] not in ("10", "11")))
    return stamps


def _fitted(text: str, size: float, width: float, height: float) -> tuple[str, float]:
    """Smaller type for a long name, then an ellipsis: the title page has it in full."""
    letter = max(0.56, sum(1.05 if char in "ЖШЩЮМФЫWM" else _em(char) for char in text) / max(len(text), 1))
    while True:
        per_line, lines = (
            int((width - 1.5) / (letter * size * POINT)),
            max(1, int((height - 0.4) / (1.17 * size * POINT))),
        )
        room = per_line if lines == 1 else int(per_line * lines * 0.8)
        if len(text) <= room or size <= 5:
            return breakable(text if len(text) <= room else text[: room - 1] + "…"), size
        size -= 0.5


def breakable(text: str) -> str:
    """Let a very long word break, so that it cannot run over the frame."""
    return _LONG_WORD.sub(lambda match: "\u200b".join(re.findall(".{1,8}", match[0])), text)


def _em(text: str) -> float:
    return sum(0.27 if c in " ,.\u00a0()/" else 0.74 if c.isupper() or c in "жшщюмфы" else 0.52 for c in text)


def _extent(cell: list[Run]) -> tuple[float, float]:
    """The widest word and the whole text, in em."""
    words = [0.0]
    for run in cell:
        if isinstance(run, dict) and "sym" in run:
            base, _, script = run["sym"].partition("_")
            words[-1] += _em(base) + 0.7 * _em(script) + 0.1
            continue
        weight = 1.1 if isinstance(run, dict) and run.get("bold") else 1
        first, *others = re.split("[ \u200b]", breakable(run if isinstance(run, str) else run["text"]))
        words[-1] += _em(first) * weight
        words += [_em(word) * weight for word in others]
    return max(words), sum(words) + 0.27 * (len(words) - 1)


def table_layout(block: Block) -> tuple[list[float], float]:
    """The columns' widths in mm, and the largest font at which no word has to break."""
    least, natural = [], []
    for column, head in enumerate(block["head"]):
        extents = [_extent(row[column]) for row in block["rows"]]
        word, whole = _extent(head)
        least.append(max([word, 1.0, *(extent[0] for extent in extents)]))
        natural.append(max([least[-1], whole / 2, *(extent[1] for extent in extents)]))
    room = TEXT_WIDTH - 2 * CELL_PADDING * len(least)
    size = min(10.5, int(2 * room / (1.04 * sum(least) * POINT)) / 2)
    spare = room / (size * POINT) - sum(least)
    wanted = [min(whole - word, 45) for word, whole in zip(least, natural, strict=True)]
    granted = min(1.0, spare * 0.9 / sum(wanted)) if sum(wanted) else 0.0
    even = (spare - granted * sum(wanted)) / len(least)
    ems = (word + granted * extra + even for word, extra in zip(least, wanted, strict=True))
    return [em * size * POINT + 2 * CELL_PADDING for em in ems], size


def figure_size(svg: str) -> tuple[float, float]:
    match = re.search(r'width="([\d.]+)mm" height="([\d.]+)mm"', svg)
    assert match is not None
    return float(match[1]), float(match[2])
