"""The whole PDF. A long one is set in parts, which are then laid over the numbered sheets of a short document."""

from collections.abc import Callable, Iterable, Sequence

from osnova.note.record import Block
from osnova.publish.pdf import sheets
from osnova.publish.pdf.blocks import heading
from osnova.publish.pdf.compiler import byte_literal, compiled
from osnova.publish.pdf.math import literal
from osnova.publish.volume import FRONT_CHAPTERS, Chapter, Volume

CHAPTERS_IN_A_PART = 6
_MOST_CHAPTERS_IN_ONE_PIECE = 16
PartSetter = Callable[[Iterable[str]], Iterable[bytes]]


def set_parts(sources: Iterable[str]) -> Iterable[bytes]:
    return map(compiled, sources)


def pdf(volume: Volume, setter: PartSetter = set_parts) -> bytes:
    if len(volume.chapters) <= _MOST_CHAPTERS_IN_ONE_PIECE:
        return compiled(_opening(volume) + _text(volume.chapters), volume.date)
    from osnova.publish.pdf.binding import Part, bound

    front, rest = volume.chapters[:FRONT_CHAPTERS], volume.chapters[FRONT_CHAPTERS:]
    groups = [rest[start : start + CHAPTERS_IN_A_PART] for start in range(0, len(rest), CHAPTERS_IN_A_PART)]
    parts = [Part(content) for content in setter(_part_source(volume, group) for group in groups)]
    blank = [
        _blank_sheets(_anchors(group), part.places(), part.count) for group, part in zip(groups, parts, strict=True)
    ]
    source = _opening(volume) + _text(front) + "set page(background: none)\n" + "".join(blank)
    # The surround, then each digit as a page of its own width.
    backgrounds = sheets.surround(volume), sheets.number_cell(volume)
    digits = 'for digit in "0123456789" { page(width: auto, height: 10pt, margin: 0mm, text(size: 10pt, digit)) }'
    surround = compiled(f"{sheets.margins(volume)}\npage(background: {{ {'; '.join(backgrounds)} }})[]\n{digits}")
    return bound(compiled(source, volume.date), surround, parts, sheets.number_place(volume))


def _text(chapters: Iterable[Chapter]) -> str:
    return "".join(chapter.pieces["pdf"].decode() for chapter in chapters)


def _opening(volume: Volume) -> str:
    attached = (
        f'pdf.attach({literal(name)}, {byte_literal(content)}, relationship: "source", description: "Исходные данные", '
        f'mime-type: "application/{"json" if name.endswith(".json") else "octet-stream"}")'
        for name, content in volume.attachments.items()
    )
    statements = [
        f"set document(title: {literal(volume.field('title'))})",
        *sheets.title_page(volume),
        *attached,
        *sheets.later_pages(volume),
        f'outline(title: "Содержание", depth: {volume.contents_depth}, indent: 5mm)',
    ]
    return "\n".join(statements) + "\n"


def _anchors(chapters: Iterable[Chapter]) -> list[Block]:
    """What the contents, the bookmarks and the summary lead to."""
    blocks = (block for chapter in chapters for block in chapter.digest)
    return [
        block for block in blocks if block["type"] == "check" or "not_checked" in block or block.get("level") in (1, 2)
    ]


def _part_source(volume: Volume, chapters: Sequence[Chapter]) -> str:
    labels = "".join(f"<{block['label']}>," for block in _anchors(chapters))
    return f"{sheets.margins(volume)}\n{_text(chapters)}places(({labels}))"


def _blank_sheets(anchors: Sequence[Block], places: Sequence[tuple[int, float]], count: int) -> str:
    pages: list[list[str]] = [[] for _page in range(count)]
    for block, (page, top) in zip(anchors, places, strict=True):
        target = heading(block) if block["type"] == "heading" else "metadata(none)"
        pages[page].append(f"anchor({top:.1f}pt, [#{target}<{block['label']}>])")
    return "".join(f"page(margin: 0mm, {{ {'; '.join(page)} }})\n" for page in pages)
