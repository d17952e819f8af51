"""Calling Typst, so that one source always gives the same bytes."""

import datetime
import re
from functools import cache

import typst

from osnova.i18n import _
from osnova.publish.errors import BuildError
from osnova.publish.layout import ASSETS
from osnova.publish.pdf.math import literal

_UNUSUAL = re.compile(r"[^\n -~А-яЁё]")


def compiled(statements: str, date: datetime.date | None = None) -> bytes:
    try:
        return _compiled(statements, date)
    except typst.TypstError:
        # PDF/A forbids a character that no font has. Users' text may hold one, and it is then printed by its number.
        lacking = {
            ord(char): f"[U+{ord(char):04X}]" for char in set(_UNUSUAL.findall(statements)) if not _can_be_set(char)
        }
    try:
        return _compiled(statements.translate(lacking), date)
    except typst.TypstError as error:
        raise BuildError(_("cannot set the PDF: {cause}").format(cause=error.message)) from None


@cache
def _can_be_set(char: str) -> bool:
    try:
        return bool(_compiled(literal(char), None))
    except typst.TypstError:
        return False


def _compiled(statements: str, date: datetime.date | None) -> bytes:
    source = (ASSETS / "note.typ").read_text(encoding="utf-8") + "#{\n" + statements + "\n}"
    timestamp = datetime.datetime.combine(date or datetime.date(1980, 1, 1), datetime.time(), datetime.UTC)
    document = typst.compile(
        source.encode(), ignore_system_fonts=True, timestamp=timestamp, pdf_tags=False, pdf_standards="a-3b"
    )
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
    return "bytes(" + _UNUSUAL.sub(lambda match: f"\\u{{{ord(match[0]):x}}}", literal(text)) + ")"


def release_memory() -> None:
    """Typst remembers the work of its last ten runs, 100 MB for each part. Empty runs push all but two out."""
    for _run in range(4):
        typst.compile(b"", ignore_system_fonts=True)
