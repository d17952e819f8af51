"""A formula's tree as Typst mathematics."""

import re
from functools import lru_cache

from osnova.note.expression import Node, Row
from osnova.note.symbols import Letters, terms

_OPERATORS = {"·": "dot.op", "×": "times", "−": "-", "/": "\\/"}
_FENCES = {"(": "\\(", ")": "\\)", "[": "\\[", "]": "\\]", "|": "\\|"}


def literal(text: str) -> str:
    """A Typst string. All text reaches Typst this way, so none of it is ever read as markup."""
    return '"' + re.sub(r'["\\]', r"\\\g<0>", text).replace("\n", "\\n").replace("\r", "\\r") + '"'


def typst_math(row: Row) -> str:
    return f"$display({_row(row)})$"


def _quoted(text: str) -> str:
    return f"upright({literal(text)})"


def _row(row: Row) -> str:
    # No spaces between the nodes: Typst would print those that stand beside a string.
    return "".join(map(_node, row))


def _letters(letters: Letters) -> str:
    return "".join(f"italic({' '.join(text)})" if italic else _quoted(text) for text, italic in letters)


@lru_cache(maxsize=4096)
def _symbol(notation: str) -> str:
    pieces = []
    for base, below, above in terms(notation):
        primes = ["prime"] * sum(text.count("′") for text, _ in base)
        base = tuple((text.replace("′", ""), italic) for text, italic in base if text.strip("′"))
        raised = " ".join([*primes, _letters(above)]).strip()
        scripts = (f", br: {_letters(below)}" if below else "") + (f", tr: {raised}" if raised else "")
        pieces.append(f"attach({_letters(base)}{scripts})" if scripts else _letters(base))
    return "".join(pieces)


def _node(node: Node) -> str:
    match node:
        case ["sym", notation]:
            return _symbol(notation)
        case ["op" | "sign", sign]:
            return f" {_OPERATORS.get(sign, sign)} "
        case ["fn", name]:
            return f"op({literal(name)})"
        case ["frac", above, below]:
            return f"frac({_row(above)}, {_row(below)})"
        case ["pow", base, power]:
            return f"attach({_row(base)}, tr: {_row(power)})"
        case ["root", inside, degree]:
            return f"root({degree}, {_row(inside)})" if degree else f"sqrt({_row(inside)})"
        case ["fence", left, inside, right]:
            return f"lr({_FENCES[left]}{_row(inside)}{_FENCES[right]})"
    return _quoted(node[1])
