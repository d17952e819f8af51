"""Blocks as plain text: what a template stores, and what nbval compares."""

from collections.abc import Iterable, Iterator

from osnova.note.expression import Node, Row
from osnova.note.record import Block
from osnova.note.style import plain


def linear(row: Row) -> str:
    return "".join(map(_node, row))


def _grouped(row: Row) -> str:
    return linear(row) if len(row) == 1 and row[0][0] != "frac" else f"({linear(row)})"


def _node(node: Node) -> str:
    match node:
        case ["op", sign]:
            return str(sign) if sign == "·" else f" {sign} "
        case ["fn", name]:
            return f"{name} "
        case ["frac", above, below]:
            return f"{_grouped(above)}/{_grouped(below)}"
        case ["pow", base, power]:
            return f"{linear(base).rstrip()}^{_grouped(power)}" + (" " if base[0][0] == "fn" else "")
        case ["root", inside, degree]:
            return f"{'∛' if degree else '√'}({linear(inside)})"
        case ["fence", left, inside, right]:
            return f"{left}{linear(inside)}{right}"
    return str(node[1])


def _lines(block: Block) -> Iterator[str]:
    if "caption" in block:
        yield f"[{block['caption']}]"
    if "text" in block:
        yield ("– " if block.get("role") == "item" else "") + plain(block["text"])
    if block["type"] == "step":
        yield from (f"    {linear(line).strip()}" for line in block["lines"])
    elif block["type"] == "check":
        yield f"    {plain(block['verdict'])}"
    elif block["type"] == "table":
        yield from (" | ".join(map(plain, row)) for row in (block["head"], *block["rows"]))


def as_text(blocks: Iterable[Block]) -> str:
    return "\n".join(line for block in blocks for line in _lines(block)).replace("\u00a0", " ")
