"""The volume as one HTML file that needs no network."""

import base64
import re
from collections.abc import Sequence
from html import escape

from osnova.note.record import Block
from osnova.publish.layout import ASSETS
from osnova.publish.volume import ROLES, Volume
from osnova.render.html import STYLE, block_html, inline

_NUMBER = re.compile(r'<(mn|span) data-source="([^"]+)">([^<]*)</\1>')


def html(volume: Volume) -> bytes:
    title = escape(volume.field("title"))
    style = STYLE + (ASSETS / "note.css").read_text(encoding="utf-8")
    contents = "".join(
        f'<a class="level{block["level"]}" href="#{block["label"]}">{inline(block["text"])}</a>'
        for block in volume.contents
    )
    opening = (
        '<!DOCTYPE html>\n<html lang="ru"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">'
        f'<title>{title}</title><style>{style}</style></head>\n<body class="osnova">{_header(volume)}\n'
        f"<nav>{_filters(volume)}<h3>Содержание</h3>{contents}</nav>\n<main>"
    )
    closing = f"<footer><small>{escape(volume.mark)}</small></footer></main></body></html>\n"
    return b"\n".join([opening.encode(), *(chapter.pieces["html"] for chapter in volume.chapters), closing.encode()])


def _header(volume: Volume) -> str:
    def line(text: str) -> str:
        return f"<p>{escape(text)}</p>" if text else ""

    signed = ((label, volume.signatory(role)) for role, label in ROLES.items())
    rows = "".join(f"<tr><td>{label}</td><td>{escape(name)}</td></tr>" for label, name in signed if name)
    logo = volume.logo and (
        f'<img alt="" style="width:{volume.logo.width:.1f}mm" '
        f'src="data:image/png;base64,{base64.b64encode(volume.logo.png).decode()}">'
    )
    return (
        f"<header>{logo or ''}{line(volume.field('organisation'))}"
        f"{line(volume.field('client') and 'Заказчик: ' + volume.field('client'))}"
        f"<h1>{escape(volume.field('title'))}</h1>{line(volume.kind.upper())}{line(volume.field('code'))}"
        f"{f'<table>{rows}</table>' if rows else ''}{line(f'{volume.date:%d.%m.%Y}' if volume.date else '')}</header>"
    )


def _filters(volume: Volume) -> str:
    """Radio buttons that the style sheet alone acts on, so the page needs no script."""
    failed = sum(block["type"] == "check" and not block["result"]["ok"] for block in volume.digest)
    overrides = sum(block.get("role") == "override" for block in volume.digest)
    options = {
        "all": "всю записку",
        "failed": f"невыполненные проверки ({failed})",
        "overrides": f"значения, принятые инженером ({overrides})",
    }
    buttons = (
        f'<label><input type="radio" name="show" id="show-{key}"{" checked" * (key == "all")}> {text}</label>'
        for key, text in options.items()
    )
    return f"<fieldset><legend>Показать</legend>{''.join(buttons)}</fieldset>"


def section(blocks: Sequence[Block]) -> str:
    """One calculation, each number of its substitutions linked to the step, table or input that gave it."""
    sources = {anchor: block["label"] for block in reversed(blocks) for anchor in block.get("defines", ())}
    explained: dict[str, str] = {}
    pieces = []
    for block in blocks:
        for use in block.get("uses", ()):
            # A term of a sum that is printed nowhere else leads to where its symbol is explained.
            for anchor in use.get("anchors") or [use.get("anchor")]:
                sources.setdefault(anchor, explained.setdefault(use["sym"], block["label"]))
        pieces.append(_linked(block_html(block), sources, block["label"]))
        sources |= dict.fromkeys(block.get("defines", ()) if block["type"] != "table" else (), block["label"])
    return "<section>" + "\n".join(pieces) + "</section>"


def _linked(markup: str, sources: dict[str, str], own_label: str) -> str:
    def link(match: re.Match[str]) -> str:
        tag, label, text = match[1], sources.get(match[2], own_label), match[3]
        content = text if label == own_label else f'<a class="source" href="#{label}">{text}</a>'
        return f"<mn>{content}</mn>" if tag == "mn" else content

    return _NUMBER.sub(link, markup)
