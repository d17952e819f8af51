"""Blocks as Typst statements."""

from collections.abc import Iterable
from functools import lru_cache

from osnova.note.record import Block
from osnova.note.style import Run
from osnova.note.symbols import Letters, terms
from osnova.publish.layout import breakable, figure_size, table_layout
from osnova.publish.pdf.math import literal, typst_math


def statements(blocks: Iterable[Block]) -> str:
    return "".join(f"{_block(block)}\n" for block in blocks)


def string(text: str) -> str:
    return literal(breakable(text))


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}," for item in items) + ")"


def _letters(letters: Letters) -> str:
    return "+".join(f"emph({literal(text)})" if italic else literal(text) for text, italic in letters)


@lru_cache(maxsize=4096)
def _symbol(notation: str) -> str:
    return "+".join(
        _letters(base) + (f"+sub({_letters(below)})" if below else "") + (f"+super({_letters(above)})" if above else "")
        for base, below, above in terms(notation)
    )


def _run(run: Run) -> str:
    if isinstance(run, str):
        return string(run)
    if "sym" in run:
        return _symbol(run["sym"])
    text = string(run["text"])
    if "link" in run:
        return f"link(<{run['link']}>, {text})"
    return f"strong({text})" if run.get("bold") else f"box({text})" if run.get("whole") else text


def inline(runs: Iterable[Run]) -> str:
    return "{" + ";".join(filter(None, map(_run, runs))) + ";[]}"


def heading(block: Block) -> str:
    return f"heading(level: {block['level']}, {inline(block['text'])})"


def _block(block: Block) -> str:
    linked = block["type"] in ("check", "table", "figure") or "not_checked" in block
    return f"[#{{{_body(block)}}}<{block['label']}>]" if linked else _body(block)


def _body(block: Block) -> str:
    match block["type"]:
        case "heading":
            new_page = "pagebreak(weak: true); " if block["level"] == 1 and not block.get("same_page") else ""
            return f"{new_page}[#{heading(block)}<{block['label']}>]"
        case "step":
            lines, sticky = ", ".join(map(typst_math, block["lines"])), str("legend" in block).lower()
            return f"step({inline(block['text'])}, {literal(block['number'])}, {sticky}, {lines})"
        case "check":
            return f"check({str(block['result']['ok']).lower()}, {inline(block['text'])}, {inline(block['verdict'])})"
        case "table":
            widths, size = table_layout(block)
            arguments = (
                string(block["caption"]),
                _array(f"{width:.2f}mm" for width in widths),
                f"{size}pt",
                _array(block["align"]),
                _array(map(str, block.get("failed", ()))),
                _array(map(inline, block["head"])),
                _array(_array(map(inline, row)) for row in block["rows"]),
            )
            return f"block(data({', '.join(arguments)}), above: 1.1em, below: 1.1em)"
        case "figure":
            return f"picture({string(block['caption'])}, {literal(block['svg'])}, {figure_size(block['svg'])[0]}mm)"
    return f"{block['role']}({inline(block['text'])})"
