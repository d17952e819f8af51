"""The frame, in the page's header, and the title blocks, as tables in its footers."""

from itertools import pairwise

from osnova.publish.layout import SHEET, SHEETS, Stamp, title_block
from osnova.publish.volume import Volume
from osnova.publish.word import tables
from osnova.publish.word.runs import field, font_size, paragraph, text_run, twips

_CENTRED = '<w:jc w:val="center"/>'

GAP = paragraph("", "Gap")


def _box(number: int, x: float, y: float, width: float, height: float, weight: float, text: str = "") -> str:
    """A rectangle fixed on the page; text in an upright one is turned. LibreOffice misplaces the text of newer shapes."""
    style = (
        f"position:absolute;margin-left:{x:g}mm;margin-top:{y:g}mm;width:{width:g}mm;height:{height:g}mm;z-index:-{number};"
        "mso-position-horizontal-relative:page;mso-position-vertical-relative:page;v-text-anchor:middle"
    )
    turned = ' style="layout-flow:vertical;mso-layout-flow-alt:bottom-to-top"' if height > width else ""
    content = f"<w:txbxContent>{paragraph(text_run(text), 'Stamp', _CENTRED)}</w:txbxContent>"
    label = f'<v:textbox inset="0,0,0,0"{turned}>{content}</v:textbox>' if text else ""
    line = f'strokeweight="{weight}pt"' if weight else 'stroked="f"'
    return f'<w:r><w:pict><v:rect id="frame{number}" style="{style}" filled="f" {line}>{label}</v:rect></w:pict></w:r>'


def header(volume: Volume, first_id: int) -> str:
    mark = _box(first_id + 19, 20, 292.3, 70, 4, 0, volume.mark)
    if not volume.framed:
        return paragraph(mark + text_run(volume.field("code")[:80], font_size(10)), "Stamp", _CENTRED)
    shapes = [_box(first_id + 1, 20, 5, 185, 287, 1.4), _box(first_id + 2, 160, 292.3, 40, 4, 0, "Формат А4")]
    for number, cell in enumerate(title_block(volume, "margin"), start=first_id + 3):
        shapes.append(_box(number, 20 + cell.x, 292 - cell.y - cell.height, cell.width, cell.height, 0.7, cell.text))
    return paragraph("".join(shapes) + mark, "Gap")


def footer(volume: Volume, form: str) -> str:
    if not volume.framed:
        text = ". ".join(filter(None, (volume.field("organisation")[:60], volume.field("title")[:120])))
        number = paragraph(field("PAGE"), "Stamp", '<w:jc w:val="right"/>')
        cells = [tables.cell(160, paragraph(text_run(text), "Stamp")), tables.cell(15, number)]
        return tables.table([160, 15], [tables.row(cells)], ruled=False) + GAP
    stamps = title_block(volume, form)
    xs = sorted({edge for stamp in stamps for edge in (stamp.x, stamp.x + stamp.width)})
    ys = sorted({edge for stamp in stamps for edge in (stamp.y, stamp.y + stamp.height)}, reverse=True)
    rows = []
    for top, bottom in pairwise(ys):
        crossing = sorted((s for s in stamps if s.y <= bottom and s.y + s.height >= top), key=lambda s: s.x)
        height = f'<w:trHeight w:val="{twips(top - bottom)}" w:hRule="exact"/>'
        rows.append(tables.row((_cell(stamp, xs, top) for stamp in crossing), height))
    clearance = paragraph("", "Gap", '<w:spacing w:after="400"/>')
    widths = [right - left for left, right in pairwise(xs)]
    return clearance + tables.table(widths, rows, ruled=True, indent=-5, padded=False) + GAP


def _cell(stamp: Stamp, xs: list[float], top: float) -> str:
    span = f'<w:gridSpan w:val="{xs.index(stamp.x + stamp.width) - xs.index(stamp.x)}"/>'
    if stamp.y + stamp.height > top:
        return tables.cell(stamp.width, GAP, span + "<w:vMerge/>")
    size, code = font_size(stamp.size), {SHEET: "PAGE", SHEETS: "NUMPAGES"}.get(stamp.text)
    content = field(code, size) if code else text_run(stamp.text, size)
    alignment = _CENTRED if stamp.centred else '<w:ind w:left="40"/>'
    return tables.cell(stamp.width, paragraph(content, "Stamp", alignment), span + '<w:vMerge w:val="restart"/>')
