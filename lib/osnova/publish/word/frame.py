"""The frame, in the page's header, and the title blocks, as tables in its footers."""

from itertools import pairwise

from osnova.publish.layout import SHEET, SHEETS, Stamp, title_block
from osnova.publish.volume import Volume
from osnova.publish.word import tables
from osnova.publish.word.runs import emu, field, font_size, paragraph, text_run, twips

_CENTRED = '<w:jc w:val="center"/>'
_SHAPE = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape"
GAP = paragraph("", "Gap")


def _box(number: int, x: float, y: float, width: float, height: float, weight: float, text: str = "") -> str:
    """A rectangle fixed on the page; text in an upright one is turned."""
    extent = f'cx="{emu(width)}" cy="{emu(height)}"'
    line = f'<a:ln w="{round(weight * 12700)}"><a:solidFill><a:srgbClr val="000000"/></a:solidFill></a:ln>'
    label = f"<wps:txbx><w:txbxContent>{paragraph(text_run(text), 'Stamp', _CENTRED)}</w:txbxContent></wps:txbx>"
    return (
        f'<w:r><w:drawing><wp:anchor distT="0" distB="0" distL="0" distR="0" simplePos="0" relativeHeight="{number}" '
        'behindDoc="1" locked="0" layoutInCell="1" allowOverlap="1"><wp:simplePos x="0" y="0"/>'
        f'<wp:positionH relativeFrom="page"><wp:posOffset>{emu(x)}</wp:posOffset></wp:positionH>'
        f'<wp:positionV relativeFrom="page"><wp:posOffset>{emu(y)}</wp:posOffset></wp:positionV>'
        f'<wp:extent {extent}/><wp:wrapNone/><wp:docPr id="{number}" name="Рамка {number}"/>'
        f'<a:graphic><a:graphicData uri="{_SHAPE}"><wps:wsp><wps:cNvSpPr/><wps:spPr>'
        f'<a:xfrm><a:off x="0" y="0"/><a:ext {extent}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom>'
        f"<a:noFill/>{line if weight else '<a:ln><a:noFill/></a:ln>'}</wps:spPr>{label if text else ''}"
        f'<wps:bodyPr vert="{"vert270" if height > width else "horz"}" lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr"/>'
        "</wps:wsp></a:graphicData></a:graphic></wp:anchor></w:drawing></w:r>"
    )


def header(volume: Volume, first_id: int) -> str:
    mark = _box(first_id + 19, 20, 292.3, 70, 4, 0, volume.mark)
    if not volume.framed:
        return paragraph(mark + text_run(volume.field("code")[:80], font_size(10)), "Stamp", _CENTRED)
    shapes = [mark, _box(first_id + 1, 20, 5, 185, 287, 1.4), _box(first_id + 2, 160, 292.3, 40, 4, 0, "Формат А4")]
    for number, cell in enumerate(title_block(volume, "margin"), start=first_id + 3):
        shapes.append(_box(number, 20 + cell.x, 292 - cell.y - cell.height, cell.width, cell.height, 0.7, cell.text))
    return paragraph("".join(shapes), "Gap")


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
