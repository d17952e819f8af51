"""The styles of the Word document."""

from osnova.publish.layout import CELL_PADDING, TEXT_WIDTH
from osnova.publish.word.runs import font_size, twips

_INDENT = f'<w:ind w:firstLine="{twips(12.5)}"/>'
_CENTRED = '<w:jc w:val="center"/>'
_TIGHT = '<w:spacing w:before="0" w:after="0"/>'
_DOTS = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{twips(TEXT_WIDTH)}"/></w:tabs>'
_SIDES = ("top", "left", "bottom", "right")


def borders(sides: tuple[str, ...], weight: int, space: int = 0) -> str:
    return "".join(f'<w:{side} w:val="single" w:sz="{weight}" w:space="{space}" w:color="000000"/>' for side in sides)


def _heading(level: int, points: int) -> tuple[str, str, str]:
    layout = f'<w:keepNext/><w:spacing w:before="240" w:after="120"/>{_INDENT}<w:outlineLvl w:val="{level - 1}"/>'
    return f"heading {level}", layout, "<w:b/>" + font_size(points)


_INSET = '<w:spacing w:before="120"/><w:ind w:left="120" w:right="120"/>'
# id: name, paragraph properties, run properties
_PARAGRAPHS = {
    "BodyText": ("Body Text", _INDENT, ""),
    "Lead": ("Lead-in", "<w:keepNext/>" + _INDENT, ""),
    "Heading1": _heading(1, 14),
    "Heading2": _heading(2, 13),
    "Heading3": _heading(3, 12),
    "Title": ("Title", '<w:spacing w:before="3000" w:after="400"/>' + _CENTRED, "<w:b/>" + font_size(18)),
    "Subtitle": ("Subtitle", _CENTRED, font_size(14)),
    "TOCHeading": ("TOC Heading", _CENTRED, "<w:b/>" + font_size(14)),
    "TOC1": ("toc 1", _DOTS, ""),
    "TOC2": ("toc 2", _DOTS + '<w:spacing w:after="20"/><w:ind w:left="284"/>', ""),
    "ListBullet": ("List Bullet", '<w:numPr><w:numId w:val="1"/></w:numPr><w:spacing w:after="40"/>', ""),
    "Legend": ("Legend", '<w:spacing w:after="40"/><w:ind w:left="340"/>', font_size(11)),
    "Formula": ("Formula", '<w:spacing w:before="30" w:after="50"/>' + _CENTRED, font_size(11)),
    "Caption": ("caption", '<w:keepLines/><w:spacing w:before="120" w:after="80"/>', ""),
    "Figure": ("Figure", "<w:keepNext/>" + _CENTRED, ""),
    "TableText": ("Table Text", '<w:spacing w:before="30" w:after="30"/>', font_size(10.5)),
    "Marked": ("Check", f"<w:keepLines/><w:pBdr>{borders(('left',), 12, 4)}</w:pBdr>{_INSET}", ""),
    "Boxed": ("Failed Check", f"<w:keepLines/><w:pBdr>{borders(_SIDES, 12, 4)}</w:pBdr>{_INSET}", ""),
    "Stamp": ("Title Block", _TIGHT, font_size(8)),
    "Gap": ("Gap", '<w:spacing w:before="0" w:after="0" w:line="20" w:lineRule="exact"/>', font_size(1)),
}


def styles() -> str:
    font = '<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:cs="Times New Roman"/>'
    padding = "".join(f'<w:{side} w:w="{twips(CELL_PADDING * 0.7)}" w:type="dxa"/>' for side in ("left", "right"))
    return (
        f'<w:docDefaults><w:rPrDefault><w:rPr>{font}{font_size(12)}<w:lang w:val="ru-RU"/></w:rPr></w:rPrDefault>'
        '<w:pPrDefault><w:pPr><w:spacing w:after="100"/></w:pPr></w:pPrDefault></w:docDefaults>'
        '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>'
        + "".join(
            f'<w:style w:type="paragraph" w:styleId="{key}"><w:name w:val="{name}"/><w:basedOn w:val="Normal"/>'
            f"<w:qFormat/><w:pPr>{layout}</w:pPr><w:rPr>{look}</w:rPr></w:style>"
            for key, (name, layout, look) in _PARAGRAPHS.items()
        )
        + '<w:style w:type="table" w:styleId="TableGrid"><w:name w:val="Table Grid"/><w:tblPr>'
        f"<w:tblBorders>{borders((*_SIDES, 'insideH', 'insideV'), 4)}</w:tblBorders>"
        f"<w:tblCellMar>{padding}</w:tblCellMar></w:tblPr></w:style>"
    )


def numbering() -> str:
    return (
        '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:numFmt w:val="bullet"/><w:lvlText w:val="–"/>'
        '<w:pPr><w:ind w:left="992" w:hanging="283"/></w:pPr></w:lvl></w:abstractNum>'
        '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>'
    )
