"""Running the installed product on the books' worked examples."""

import json
import re
import tempfile
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osnova.i18n import _
from osnova.note import Problem, Refusal
from osnova.note.model import choices
from osnova.publish.build import Progress, build
from osnova.publish.record import heading_of, recorded_blocks
from osnova.publish.workers import Workers
from osnova.worked_examples import Comparison, compare, example_folders, read_expected


@dataclass(frozen=True)
class Example:
    id: str
    source: str
    templates: tuple[str, ...]
    comparisons: tuple[Comparison, ...]
    names: Mapping[str, tuple[str, str]]  # `<calculation id>/<key>` → its symbol and its name in the note


def run_examples(only: Collection[str] = (), progress: Progress = lambda *step: None) -> list[Example]:
    folders = {folder.name: folder for folder in example_folders()}
    if unknown := [name for name in only if name not in folders]:
        raise Refusal(Problem(_("no such example") + choices(name, folders), "only", name) for name in unknown)
    examples: list[Example] = []
    selected = sorted(set(only) or folders, key=natural_order)
    with Workers() as workers:
        for name in selected:
            examples.append(_run(folders[name], workers))
            progress(len(examples), len(selected), name)
    return examples


def natural_order(text: str) -> list[tuple[int, str]]:
    return [(int(part), "") if part.isdigit() else (0, part) for part in re.split(r"(\d+)", text)]


def _run(folder: Path, workers: Workers) -> Example:
    with tempfile.TemporaryDirectory(prefix="osnova-") as scratch:
        built = build(folder, scratch, formats=["json"], workers=workers)
        notebooks = [json.loads((built.folder / name).read_bytes()) for name in built.files if name.endswith(".ipynb")]
    names: dict[str, tuple[str, str]] = {}
    for notebook in notebooks:
        calculation = heading_of(notebook)["id"]
        names[f"{calculation}/checks_ok"] = "", "условия всех проверок выполняются"
        for block in recorded_blocks(notebook):
            names |= {f"{calculation}/{key}": (sym, name) for key, (sym, name) in block.get("symbols", {}).items()}
            if block["type"] == "check":
                check = block["result"]
                names[f"{calculation}/{check['name']}.ok"] = "", f"{check['title']}: условие выполняется"
    expected = read_expected(folder)
    templates = dict.fromkeys(result["template"] for result in built.results["calculations"].values())
    return Example(folder.name, expected["source"], tuple(templates), tuple(compare(expected, built.results)), names)


def standing(entry: Mapping[str, Any]) -> str:
    """What an entry of expected.json is held to: the `printed` value, a `corrected` one, or one the book lacks."""
    if entry["printed"] is None:
        return "unprinted"
    return "printed" if entry["printed"] == entry["reference"] else "corrected"


def totals(examples: Collection[Example]) -> dict[str, int]:
    comparisons = [each for example in examples for each in example.comparisons]
    return {
        "examples": len(examples),
        **counted(each.expected for each in comparisons),
        "disagree": sum(not each.agrees for each in comparisons),
    }


def counted(entries: Iterable[Mapping[str, Any]]) -> dict[str, int]:
    counts = Counter(map(standing, entries))
    return {"values": counts.total(), **{kind: counts[kind] for kind in ("printed", "corrected", "unprinted")}}


def as_json(examples: Collection[Example]) -> dict[str, Any]:
    def values(example: Example) -> list[dict[str, Any]]:
        return [
            {**each.expected, "computed": each.computed, "deviation": each.deviation, "agrees": each.agrees}
            for each in example.comparisons
        ]

    listed = {example.id: {"source": example.source, "values": values(example)} for example in examples}
    return {"format": 1, "totals": totals(examples), "examples": listed}
