"""The text of the Word document: title page, contents and blocks."""

from collections.abc import Iterator, Sequence

from osnova.note.record import Block
from osnova.note.style import Run
from osnova.publish.layout import figure_size, table_layout
from osnova.publish.volume import ROLES, Volume
from osnova.publish.word import runs, tables
from osnova.publish.word.frame import GAP
from osnova.publish.word.runs import emu, font_size, inline, paragraph, text_run, twips

_STYLES = {
    "plain": "BodyText",
    "lead": "Lead",
    "item": "ListBullet",
    "where": "Legend",
    "override": "Marked",
    "caution": "Boxed",
}
_PICTURE = "http://schemas.openxmlformats.org/drawingml/2006/picture"
_IDS_IN_A_CHAPTER = 100_000  # the ids below the first chapter's are left to the frame and the logo


def section_xml(blocks: Sequence[Block]) -> str:
    first = int(blocks[0]["number"]) * _IDS_IN_A_CHAPTER
    return "".join(_block(block, number) for number, block in enumerate(blocks, first))


def body(volume: Volume) -> Iterator[bytes]:
    later_sheets = (
        '<w:footerReference w:type="default" r:id="footer6"/><w:footerReference w:type="first" r:id="footer5"/>'
    )
    headers = '<w:headerReference w:type="default" r:id="header"/><w:headerReference w:type="first" r:id="header5"/>'
    section = _section(volume, headers + later_sheets, "<w:titlePg/>")
    yield f"<w:body>{_title_page(volume)}{_contents(volume)}".encode()
    yield from (chapter.pieces["docx"] for chapter in volume.chapters)
    yield f"{section}</w:body>".encode()


def _section(volume: Volume, references: str, options: str = "") -> str:
    margins = {
        "top": 15,
        "right": 10,
        "bottom": 25,
        "left": 25,
        "header": 8,
        "footer": 4.6 if volume.framed else 10,
        "gutter": 0,
    }
    attributes = " ".join(f'w:{side}="{twips(size)}"' for side, size in margins.items())
    return f'<w:sectPr>{references}<w:pgSz w:w="11906" w:h="16838"/><w:pgMar {attributes}/>{options}</w:sectPr>'


def _title_page(volume: Volume) -> str:
    def line(text: str, style: str = "Subtitle", properties: str = "") -> str:
        return paragraph(text_run(text, font_size(8) if len(text) >= 250 else ""), style, properties)

    widths = (42, 48, 65)
    signed = ((label, "_" * 20, volume.signatory(role)[:120]) for role, label in ROLES.items())
    spacing = '<w:spacing w:before="240"/>'
    rows = (tables.row(map(tables.cell, widths, (line(text, "Normal", spacing) for text in texts))) for texts in signed)
    section = _section(volume, '<w:headerReference w:type="default" r:id="header0"/>')
    logo = volume.logo and _picture("logo", 99, "Логотип", volume.logo.width, volume.logo.height)
    return (
        (paragraph(logo, "Figure") if logo else "")
        + line(volume.field("organisation"))
        + line(volume.field("client") and f"Заказчик: {volume.field('client')}")
        + line(volume.field("title"), "Title")
        + line(volume.kind.upper())
        + line(volume.field("code"), properties='<w:spacing w:after="2400"/>')
        + tables.table(widths, rows, ruled=False, indent=12)
        + line(f"{volume.date:%d.%m.%Y}" if volume.date else "", properties='<w:spacing w:before="1400"/>' + section)
    )


def _contents(volume: Volume) -> str:
    # Page references, not a TOC field: LibreOffice would never fill in the numbers inside one.
    entries = []
    for block in volume.contents:
        page = "<w:r><w:tab/></w:r>" + runs.field(f"PAGEREF {runs.bookmark_name(block['label'])} \\h")
        entries.append(paragraph(runs.hyperlink(block["label"], inline(block["text"])) + page, f"TOC{block['level']}"))
    return paragraph(text_run("Содержание"), "TOCHeading") + "".join(entries)


def _block(block: Block, number: int) -> str:
    def marked(content: str) -> str:
        name = runs.bookmark_name(block["label"])
        return f'<w:bookmarkStart w:id="{number}" w:name="{name}"/>{content}<w:bookmarkEnd w:id="{number}"/>'

    match block["type"]:
        case "heading":
            new_page = "<w:pageBreakBefore/>" if block["level"] == 1 and not block.get("same_page") else ""
            return paragraph(marked(inline(block["text"])), f"Heading{block['level']}", new_page)
        case "step":
            lines = "".join(paragraph(runs.equation(line), "Formula") for line in block["lines"])
            label = paragraph(text_run(f"({block['number']})"), "Normal", '<w:jc w:val="right"/>')
            row = tables.row([tables.cell(161, lines), tables.cell(14, label)])
            return (
                paragraph(inline(block["text"]), "Lead")
                + tables.table([161, 14], [row], ruled=False, padded=False)
                + GAP
            )
        case "check":
            content = marked(inline(block["text"])) + "<w:r><w:br/></w:r>" + inline(block["verdict"])
            return paragraph(content, "Marked" if block["result"]["ok"] else "Boxed") + GAP
        case "table":
            return paragraph(marked(text_run(block["caption"])), "Caption", "<w:keepNext/>") + _table(block)
        case "figure":
            caption = paragraph(marked(text_run(block["caption"])), "Caption", '<w:jc w:val="center"/>')
            picture = _picture(block["label"], number, f"Рисунок {block['number']}", *figure_size(block["svg"]))
            return paragraph(picture, "Figure") + caption
    text = inline(block["text"])
    return paragraph(marked(text) if "not_checked" in block else text, _STYLES[block["role"]])


def _table(block: Block) -> str:
    widths, points = table_layout(block)
    size = font_size(points) if points < 10.5 else ""

    def cells(row: list[list[Run]], aligns: list[str], shading: str = "", keep: str = "") -> list[str]:
        return [
            tables.cell(width, paragraph(inline(text, size), "TableText", f'{keep}<w:jc w:val="{align}"/>'), shading)
            for width, text, align in zip(widths, row, aligns, strict=True)
        ]

    grey = '<w:shd w:val="clear" w:color="auto" w:fill="DEDEDE"/>'
    rows = [tables.row(cells(block["head"], ["center"] * len(widths), keep="<w:keepNext/>"), "<w:tblHeader/>")]
    for index, row in enumerate(block["rows"]):
        rows.append(tables.row(cells(row, block["align"], grey if index in block.get("failed", ()) else "")))
    return tables.table(widths, rows, ruled=True) + paragraph("", "Gap", '<w:spacing w:after="120"/>')


def _picture(label: str, number: int, title: str, width: float, height: float) -> str:
    extent = f'cx="{emu(width)}" cy="{emu(height)}"'
    name = f'id="{number}" name="{title}"'
    return (
        f"<w:r><w:drawing><wp:inline><wp:extent {extent}/><wp:docPr {name}/>"
        f'<a:graphic><a:graphicData uri="{_PICTURE}"><pic:pic><pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/></pic:nvPicPr>'
        f'<pic:blipFill><a:blip r:embed="{label}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
        f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {extent}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom>'
        "</pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )
