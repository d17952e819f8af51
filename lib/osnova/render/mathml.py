"""A formula's tree as MathML, which browsers set with no script and no network."""

from functools import lru_cache
from html import escape

from osnova.note.expression import Node, Row
from osnova.note.symbols import Letters, terms


def mathml(row: Row) -> str:
    return f'<math displaystyle="true">{_row(row)}</math>'


def _row(row: Row) -> str:
    pieces = []
    for position, node in enumerate(row):
        pieces.append(_node(node))
        function = node[0] == "fn" or (node[0] == "pow" and node[1][0][0] == "fn")
        if function and row[position + 1 :] and row[position + 1][0] != "fence":
            pieces.append('<mspace width="0.17em"></mspace>')
    return f"<mrow>{''.join(pieces)}</mrow>"


def _letters(letters: Letters) -> str:
    runs = (
        "".join(f"<mi>{char}</mi>" for char in text) if italic else f"<mtext>{_text(text)}</mtext>"
        for text, italic in letters
    )
    return f"<mrow>{''.join(runs)}</mrow>"


def _text(text: str) -> str:
    return escape(text).replace(" ", "\u00a0")


@lru_cache(maxsize=4096)
def _symbol(notation: str) -> str:
    pieces = []
    for base, below, above in terms(notation):
        tag = "msubsup" if below and above else "msub" if below else "msup" if above else "mrow"
        pieces.append(f"<{tag}>{''.join(_letters(part) for part in (base, below, above) if part)}</{tag}>")
    return f'<mrow class="sym">{"".join(pieces)}</mrow>'


def _node(node: Node) -> str:
    match node:
        case ["num", text, source]:
            return f'<mn data-source="{source}">{text}</mn>' if source else f"<mn>{text}</mn>"
        case ["sym", notation]:
            return _symbol(notation)
        case ["op", sign]:
            return f'<mo form="infix">{sign}</mo>'
        case ["sign", sign]:
            return f'<mo form="prefix">{sign}</mo>'
        case ["fn", name]:
            return f'<mi mathvariant="normal">{name}</mi>'
        case ["frac", above, below]:
            return f"<mfrac>{_row(above)}{_row(below)}</mfrac>"
        case ["pow", base, power]:
            return f"<msup>{_row(base)}{_row(power)}</msup>"
        case ["root", inside, degree]:
            return f"<mroot>{_row(inside)}<mn>{degree}</mn></mroot>" if degree else f"<msqrt>{_row(inside)}</msqrt>"
        case ["fence", left, inside, right]:
            return f'<mrow><mo form="prefix">{left}</mo>{_row(inside)}<mo form="postfix">{right}</mo></mrow>'
    return f"<mtext>{_text(node[1])}</mtext>"
