"""The volume as one HTML file that needs no network."""

from html import escape

from osnova.publish.layout import ASSETS
from osnova.publish.volume import KIND, ROLES, Volume
from osnova.render.html import STYLE, block_html, inline


def html(volume: Volume) -> str:
    title = escape(volume.field("title"))
    style = STYLE + (ASSETS / "note.css").read_text(encoding="utf-8")
    contents = "".join(
        f'<a class="level{block["level"]}" href="#{block["label"]}">{inline(block["text"])}</a>'
        for block in volume.contents
    )
    body = "\n".join(map(block_html, volume.blocks))
    return (
        '<!DOCTYPE html>\n<html lang="ru"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">'
        f'<title>{title}</title><style>{style}</style></head>\n<body class="osnova">{_header(volume)}\n'
        f"<nav><h3>Содержание</h3>{contents}</nav>\n<main>\n{body}\n</main></body></html>\n"
    )


def _header(volume: Volume) -> str:
    def line(text: str) -> str:
        return f"<p>{escape(text)}</p>" if text else ""

    signed = ((label, volume.signatory(role)) for role, label in ROLES.items())
    rows = "".join(f"<tr><td>{label}</td><td>{escape(name)}</td></tr>" for label, name in signed if name)
    return (
        f"<header>{line(volume.field('organisation'))}"
        f"{line(volume.field('client') and 'Заказчик: ' + volume.field('client'))}"
        f"<h1>{escape(volume.field('title'))}</h1>{line(KIND.upper())}{line(volume.field('code'))}"
        f"{f'<table>{rows}</table>' if rows else ''}{line(f'{volume.date:%d.%m.%Y}' if volume.date else '')}</header>"
    )
