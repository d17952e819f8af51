"""Calling Typst, so that one source always gives the same bytes."""

import datetime

import typst

from osnova.i18n import _
from osnova.publish.errors import BuildError
from osnova.publish.layout import ASSETS
from osnova.publish.pdf.math import literal


def compiled(statements: str, date: datetime.date | None = None) -> bytes:
    source = (ASSETS / "note.typ").read_text(encoding="utf-8") + "#{\n" + statements + "\n}"
    timestamp = datetime.datetime.combine(date or datetime.date(1980, 1, 1), datetime.time(), datetime.UTC)
    try:
        document = typst.compile(
            source.encode(), ignore_system_fonts=True, timestamp=timestamp, pdf_tags=False, pdf_standards="a-3b"
        )
    except typst.TypstError as error:
        raise BuildError(_("cannot set the PDF: {cause}").format(cause=error.message)) from None
    assert isinstance(document, bytes)
    return document


def png(svg: str) -> bytes:
    """A figure for Word, which cannot be relied on to show SVG."""
    page = f'#set page(width: auto, height: auto, margin: 0mm)\n#image(bytes({literal(svg)}), format: "svg")'
    image = typst.compile(page.encode(), format="png", ppi=220, ignore_system_fonts=True)
    assert isinstance(image, bytes)
    return image


def byte_literal(content: bytes) -> str:
    try:
        text = content.decode()
    except UnicodeDecodeError:
        return f"bytes(({','.join(map(str, content))},))"
    return f"bytes({literal(text)})"
