"""One calculation as a section of the volume: numbers, cross-references, and symbols explained at first use."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from nbformat import NotebookNode

from osnova.note.record import Block, paragraph
from osnova.note.style import Run
from osnova.publish.record import heading_of, note_blocks

_CAPTIONS = {"table": "Таблица", "figure": "Рисунок"}


def chapter(notebook: NotebookNode, number: int) -> list[Block]:
    heading = heading_of(notebook)
    return numbered([heading_block(f"{heading['id']}. {heading['title']}"), *note_blocks(notebook)], number)


def heading_block(text: str) -> Block:
    return {"type": "heading", "level": 1, "text": [text]}


def numbered(blocks: list[Block], section: int) -> list[Block]:
    counts = Counter[str]()
    result: list[Block] = []
    captions: list[tuple[int, str, str, str]] = []
    for position, block in enumerate(_with_legends(block for block in blocks if block["type"] != "values")):
        block, kind = dict(block, label=f"s{section}-{position}"), block["type"]
        if kind == "heading":
            if block["level"] == 3 and not counts["h2"]:
                block["level"] = 2
            level = block["level"]
            counts[f"h{level}"] += 1
            counts[f"h{level + 1}"] = 0
            block["number"] = ".".join(map(str, (section, counts["h2"], counts["h3"])[:level]))
            block["text"] = [f"{block['number']}\u00a0", *block["text"]]
        elif kind in ("step", "table", "figure"):
            counts[kind] += 1
            block["number"] = f"{section}.{counts[kind]}"
            if kind in _CAPTIONS:
                captions.append((position, block["caption"], block["number"], block["label"]))
                block["caption"] = f"{_CAPTIONS[kind]} {block['number']} – {block['caption']}"
        result.append(block)
    for position, block in enumerate(result):
        if "text" in block:
            block["text"] = [_referred(run, position, captions) for run in block["text"]]
    return result


def _referred(run: Run, position: int, captions: list[tuple[int, str, str, str]]) -> Run:
    if isinstance(run, str) or "xref" not in run:
        return run
    matching = [entry for entry in captions if entry[1] == run["xref"]]
    if not matching:
        return run
    _, _, number, label = next((entry for entry in matching if entry[0] > position), matching[-1])
    return {"text": number, "link": label}


def _with_legends(blocks: Iterator[Block]) -> Iterator[Block]:
    explained: set[tuple[str, str]] = set()
    for block in blocks:
        new: list[dict[str, Any]] = []
        for use in block.get("uses", ()):
            if (use["sym"], use["name"]) not in explained:
                explained.add((use["sym"], use["name"]))
                new.append(use)
        explained.update((notation, name) for notation, name in block.get("explains", ()))
        yield block | {"legend": True} if new else block
        if new and block["type"] == "table":
            legend = [run for use in new for run in (*use["text"], "; ")][:-1]
            yield paragraph(["Обозначения: ", *legend, "."], "where")
        else:
            lead = "где " if block["type"] == "step" else "Здесь "
            for index, use in enumerate(new):
                text = [lead if index == 0 else "", *use["text"], "." if use is new[-1] else ";"]
                yield paragraph(text, "where") | {"defines": [use["anchor"]] if "anchor" in use else []}
