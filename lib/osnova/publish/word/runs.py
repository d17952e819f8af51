"""Sentences, fields and equations in WordprocessingML."""

from collections.abc import Iterable
from functools import lru_cache
from html import escape

from osnova.note.expression import Node, Row
from osnova.note.style import Run
from osnova.note.symbols import Letters, terms

_MATH_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


def twips(millimetres: float) -> int:
    return round(millimetres * 1440 / 25.4)


def emu(millimetres: float) -> int:
    return round(millimetres * 36_000)


def font_size(points: float) -> str:
    return f'<w:sz w:val="{round(points * 2)}"/>'


def text_run(text: str, properties: str = "") -> str:
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{escape(text)}</w:t></w:r>' if text else ""


def field(code: str, properties: str = "") -> str:
    return f'<w:fldSimple w:instr=" {code} ">{text_run("–", properties)}</w:fldSimple>'


def paragraph(content: str, style: str = "Normal", properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def bookmark_name(label: str) -> str:
    return "_" + label.replace("-", "_")


def hyperlink(label: str, content: str) -> str:
    return f'<w:hyperlink w:anchor="{bookmark_name(label)}">{content}</w:hyperlink>'


def inline(runs: Iterable[Run], size: str = "") -> str:
    pieces = []
    for run in runs:
        if isinstance(run, str):
            pieces.append(text_run(run, size))
        elif "sym" in run:
            pieces.append(_symbol(run["sym"], size))
        else:
            text = text_run(run["text"], ("<w:b/>" if run.get("bold") else "") + size)
            pieces.append(hyperlink(run["link"], text) if "link" in run else text)
    return "".join(pieces)


@lru_cache(maxsize=4096)
def _symbol(notation: str, size: str) -> str:
    shifts = ("", '<w:vertAlign w:val="subscript"/>', '<w:vertAlign w:val="superscript"/>')
    return "".join(
        text_run(text, ("<w:i/>" if italic else "") + size + shift)
        for term in terms(notation)
        for letters, shift in zip(term, shifts, strict=True)
        for text, italic in letters
    )


def equation(row: Row) -> str:
    # An operator that opens or closes a line gets an empty operand: LibreOffice shows an error mark otherwise.
    before, after = (_math_run("\u200b", "<m:nor/>") if node[0] == "op" else "" for node in (row[0], row[-1]))
    return f"<m:oMathPara><m:oMath>{before}{_row(row)}{after}</m:oMath></m:oMathPara>"


def _math_run(text: str, look: str = "") -> str:
    properties = f"<m:rPr>{look}</m:rPr>" if look else ""
    return f'<m:r>{properties}{_MATH_FONT}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _math_letters(letters: Letters) -> str:
    return "".join(_math_run(text, "" if italic and len(text) == 1 else "<m:nor/>") for text, italic in letters)


def _row(row: Row) -> str:
    return "".join(map(_node, row))


def _math_symbol(base: Letters, below: Letters, above: Letters) -> str:
    if not below and not above:
        return _math_letters(base)
    tag = "sSubSup" if below and above else "sSub" if below else "sSup"
    parts = zip(("e", "sub", "sup"), (base, below, above), strict=True)
    return (
        f"<m:{tag}>{''.join(f'<m:{name}>{_math_letters(part)}</m:{name}>' for name, part in parts if part)}</m:{tag}>"
    )


def _node(node: Node) -> str:
    match node:
        case ["sym", notation]:
            return "".join(_math_symbol(*term) for term in terms(notation))
        case ["op" | "sign", sign]:
            return _math_run(sign.replace("·", "⋅").replace("−", "-"))
        case ["fn", name]:
            return _math_run(name + "\u2009", "<m:nor/>")
        case ["frac", above, below]:
            return f"<m:f><m:num>{_row(above)}</m:num><m:den>{_row(below)}</m:den></m:f>"
        case ["pow", base, power]:
            return f"<m:sSup><m:e>{_row(base)}</m:e><m:sup>{_row(power)}</m:sup></m:sSup>"
        case ["root", inside, degree]:
            index = (
                f"<m:deg>{_math_run(degree)}</m:deg>" if degree else '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            )
            return f"<m:rad>{index}<m:e>{_row(inside)}</m:e></m:rad>"
        case ["fence", left, inside, right]:
            marks = f'<m:dPr><m:begChr m:val="{left}"/><m:endChr m:val="{right}"/></m:dPr>'
            return f"<m:d>{marks}<m:e>{_row(inside)}</m:e></m:d>"
    return _math_run(node[1], "<m:nor/>")  # as normal text, so that Word puts no space after a decimal comma
