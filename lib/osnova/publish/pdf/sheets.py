"""What surrounds the text: the title page, the frame, the title blocks and the fingerprint."""

from osnova.publish.layout import SHEET, SHEETS, title_block
from osnova.publish.pdf.blocks import string
from osnova.publish.pdf.compiler import byte_literal
from osnova.publish.pdf.math import literal
from osnova.publish.volume import ROLES, Volume


def margins(volume: Volume) -> str:
    top, bottom = (15, 30) if volume.framed else (22, 25)
    return f'set page(paper: "a4", margin: (left: 25mm, right: 10mm, top: {top}mm, bottom: {bottom}mm))'


def title_page(volume: Volume) -> list[str]:
    def centred(text: str, size: float, weight: str = "regular") -> str:
        size = size if len(text) < 250 else 8
        return f'align(center, text(size: {size}pt, weight: "{weight}", {string(text)}))'

    signatures = (
        f"..signature({literal(label)}, {string(volume.signatory(role)[:120])})" for role, label in ROLES.items()
    )
    client = f"Заказчик: {volume.field('client')}" if volume.field("client") else ""
    logo = volume.logo and f"align(center, image({byte_literal(volume.logo.png)}, width: {volume.logo.width:.2f}mm))"
    return [
        f'set page(paper: "a4", margin: (left: 25mm, right: 10mm, top: 15mm, bottom: 15mm), background: {_border(volume)})',
        logo or "",
        centred(volume.field("organisation"), 14),
        centred(client, 12),
        "v(2fr)",
        centred(volume.field("title"), 18, "bold"),
        "v(8mm)",
        centred(volume.kind.upper(), 16),
        centred(volume.field("code"), 14),
        "v(2fr)",
        f"pad(x: 12mm, grid(columns: (40mm, 46mm, 1fr), row-gutter: 9mm, align: bottom, {', '.join(signatures)}))",
        "v(1fr)",
        centred(f"{volume.date:%d.%m.%Y}" if volume.date else "", 12),
    ]


def _stamps(volume: Volume, form: str, *, numbers: bool) -> str:
    """A title block's cells with page numbers, or all its other cells."""
    cells = []
    for cell in title_block(volume, form):
        if (cell.text in (SHEET, SHEETS)) == numbers:
            body = {SHEET: "sheet", SHEETS: "sheets"}.get(cell.text) or literal(cell.text)
            flags = f"{cell.centred}, {form == 'margin'}".lower()
            cells.append(
                f"stamp({cell.x}mm, {cell.y}mm, {cell.width}mm, {cell.height}mm, {cell.size}pt, {flags}, {body})"
            )
    return "{" + "; ".join(cells) + "}"


def _border(volume: Volume) -> str:
    frame = f"frame; {_stamps(volume, 'margin', numbers=False)}; " if volume.framed else ""
    return f"{{ {frame}fingerprint({literal(volume.mark)}) }}"


def surround(volume: Volume, form: str = "6") -> str:
    """All that is the same on every sheet."""
    if volume.framed:
        return f"{{ {_border(volume)}; {_stamps(volume, form, numbers=False)} }}"
    footer = string(". ".join(filter(None, (volume.field("organisation")[:60], volume.field("title")[:120]))))
    return f"{{ {_border(volume)}; running({string(volume.field('code')[:80])}, {footer}) }}"


def numbers(volume: Volume, form: str = "6") -> str:
    return _stamps(volume, form, numbers=True) if volume.framed else "plain-number"


def number_cell(volume: Volume) -> str:
    """The cell of the sheet's number, empty."""
    return f"{{ let sheet = none; {numbers(volume)} }}" if volume.framed else "none"


def number_place(volume: Volume) -> tuple[float, float]:
    """The middle of that number, in mm from the page's lower left corner."""
    cell = next(cell for cell in title_block(volume, "6") if cell.text == SHEET)
    return (20 + cell.x + cell.width / 2, 5 + cell.y + cell.height / 2) if volume.framed else (197, 17)


def later_pages(volume: Volume) -> list[str]:
    first, later = (f"{{ {surround(volume, form)}; {numbers(volume, form)} }}" for form in "56")
    return [
        margins(volume),
        f"let (first, later) = ({first}, {later})",
        "set page(background: context if here().page() == 2 { first } else { later })",
        # Form 5 is 25 mm taller than form 6.
        "place(bottom, float: true, clearance: 0mm, block(height: 25mm))" if volume.framed else "",
    ]
