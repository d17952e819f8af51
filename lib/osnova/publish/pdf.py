"""The volume as a PDF, set by Typst with its built-in fonts only."""

import datetime
from collections.abc import Iterable
from functools import lru_cache

import typst

from osnova.note.record import Block
from osnova.note.style import Run
from osnova.note.symbols import Letters, terms
from osnova.publish.layout import ASSETS, SHEET, SHEETS, breakable, figure_size, table_layout, title_block
from osnova.publish.typst_math import literal, typst_math
from osnova.publish.volume import KIND, ROLES, Volume


def pdf(volume: Volume) -> bytes:
    date = volume.date or datetime.date(1980, 1, 1)
    timestamp = datetime.datetime.combine(date, datetime.time(), datetime.UTC)
    document = typst.compile(source(volume).encode(), ignore_system_fonts=True, timestamp=timestamp, pdf_tags=False)
    assert isinstance(document, bytes)
    return document


def source(volume: Volume) -> str:
    preamble = (ASSETS / "note.typ").read_text(encoding="utf-8")
    statements = [
        f"set document(title: {literal(volume.field('title'))})",
        *_title_page(volume),
        *(_framed_pages(volume) if volume.framed else _frameless_pages(volume)),
        f'outline(title: "Содержание", depth: {volume.contents_depth}, indent: 5mm)',
        *map(_block, volume.blocks),
    ]
    return preamble + "#{\n" + "\n".join(statements) + "\n}"


def _string(text: str) -> str:
    return literal(breakable(text))


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}," for item in items) + ")"


def _title_page(volume: Volume) -> list[str]:
    def centred(text: str, size: float, weight: str = "regular") -> str:
        size = size if len(text) < 250 else 8
        return f'align(center, text(size: {size}pt, weight: "{weight}", {_string(text)}))'

    signatures = (
        f"..signature({literal(label)}, {_string(volume.signatory(role)[:120])})" for role, label in ROLES.items()
    )
    client = f"Заказчик: {volume.field('client')}" if volume.field("client") else ""
    background = f"{{ frame; {_stamps(volume, 'margin')} }}" if volume.framed else "none"
    return [
        f'set page(paper: "a4", margin: (left: 25mm, right: 10mm, top: 15mm, bottom: 15mm), background: {background})',
        centred(volume.field("organisation"), 14),
        centred(client, 12),
        "v(2fr)",
        centred(volume.field("title"), 18, "bold"),
        "v(8mm)",
        centred(KIND.upper(), 16),
        centred(volume.field("code"), 14),
        "v(2fr)",
        f"pad(x: 12mm, grid(columns: (40mm, 46mm, 1fr), row-gutter: 9mm, align: bottom, {', '.join(signatures)}))",
        "v(1fr)",
        centred(f"{volume.date:%d.%m.%Y}" if volume.date else "", 12),
    ]


def _stamps(volume: Volume, form: str) -> str:
    cells = []
    for cell in title_block(volume, form):
        body = {SHEET: "sheet", SHEETS: "sheets"}.get(cell.text) or literal(cell.text)
        flags = f"{cell.centred}, {form == 'margin'}".lower()
        cells.append(f"stamp({cell.x}mm, {cell.y}mm, {cell.width}mm, {cell.height}mm, {cell.size}pt, {flags}, {body})")
    return "; ".join(cells)


def _framed_pages(volume: Volume) -> list[str]:
    return [
        f"let (first, later, side) = ({', '.join(f'{{ {_stamps(volume, form)} }}' for form in ('5', '6', 'margin'))})",
        "set page(margin: (left: 25mm, right: 10mm, top: 15mm, bottom: 30mm),"
        " background: { frame; side; context if here().page() == 2 { first } else { later } })",
        "place(bottom, float: true, clearance: 0mm, block(height: 25mm))",  # form 5 is 25 mm taller than form 6
    ]


def _frameless_pages(volume: Volume) -> list[str]:
    footer = _string(". ".join(filter(None, (volume.field("organisation")[:60], volume.field("title")[:120]))))
    return [
        "set page(margin: (left: 25mm, right: 10mm, top: 22mm, bottom: 25mm),"
        f" header: align(center, text(size: 10pt, {_string(volume.field('code')[:80])})),"
        f" footer: text(size: 9pt, grid(columns: (1fr, 12mm), align: (left, right), {footer}, sheet)))"
    ]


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
        return _string(run)
    if "sym" in run:
        return _symbol(run["sym"])
    text = _string(run["text"])
    if "link" in run:
        return f"link(<{run['link']}>, {text})"
    return f"strong({text})" if run.get("bold") else f"box({text})" if run.get("whole") else text


def _inline(runs: Iterable[Run]) -> str:
    return "{" + ";".join(filter(None, map(_run, runs))) + ";[]}"


def _block(block: Block) -> str:
    linked = block["type"] in ("check", "table", "figure") or "not_checked" in block
    return f"[#{{{_body(block)}}}<{block['label']}>]" if linked else _body(block)


def _body(block: Block) -> str:
    match block["type"]:
        case "heading":
            new_page = "pagebreak(weak: true); " if block["level"] == 1 and not block.get("same_page") else ""
            return f"{new_page}heading(level: {block['level']}, {_inline(block['text'])})"
        case "step":
            lines, sticky = ", ".join(map(typst_math, block["lines"])), str("legend" in block).lower()
            return f"step({_inline(block['text'])}, {literal(block['number'])}, {sticky}, {lines})"
        case "check":
            return f"check({str(block['result']['ok']).lower()}, {_inline(block['text'])}, {_inline(block['verdict'])})"
        case "table":
            widths, size = table_layout(block)
            arguments = (
                _string(block["caption"]),
                _array(f"{width:.2f}mm" for width in widths),
                f"{size}pt",
                _array(block["align"]),
                _array(map(str, block.get("failed", ()))),
                _array(map(_inline, block["head"])),
                _array(_array(map(_inline, row)) for row in block["rows"]),
            )
            return f"block(data({', '.join(arguments)}), above: 1.1em, below: 1.1em)"
        case "figure":
            return f"picture({_string(block['caption'])}, {literal(block['svg'])}, {figure_size(block['svg'])[0]}mm)"
    return f"{block['role']}({_inline(block['text'])})"


def png(svg: str) -> bytes:
    """A figure for Word, which cannot be relied on to show SVG."""
    page = f'#set page(width: auto, height: auto, margin: 0mm)\n#image(bytes({literal(svg)}), format: "svg")'
    image = typst.compile(page.encode(), format="png", ppi=220, ignore_system_fonts=True)
    assert isinstance(image, bytes)
    return image
