"""A checking engineer with a calculator: reads each formula as the page shows it, with none of the product's code."""

import math
import re
from xml.etree import ElementTree

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_SIGNS = {"−": "-", "·": "*", "×": "*", "[": "(", "]": ")", ";": ","}
_CALCULATOR = {
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tg": lambda x: math.tan(math.radians(x)),
    "ctg": lambda x: 1 / math.tan(math.radians(x)),
    "arcsin": lambda x: math.degrees(math.asin(x)),
    "arccos": lambda x: math.degrees(math.acos(x)),
    "arctg": lambda x: math.degrees(math.atan(x)),
    "ln": math.log,
    "lg": math.log10,
    "exp": math.exp,
    "min": lambda *xs: min(xs),
    "max": lambda *xs: max(xs),
    "abs": abs,
    "pi": math.pi,
}


def _number(text):
    return re.sub(r"[\s°]", "", text).replace(",", ".").replace("−", "-").replace("·10", "*10**").translate(_RAISED)


def _keyed(node):
    """The keys that one would press for a piece of MathML."""
    tag, parts = node.tag, list(node)
    if node.get("class") == "sym":
        return "pi" if "".join(node.itertext()) == "π" else "SYMBOL"
    if tag == "mn":
        return _number(node.text)
    if tag in ("mo", "mi", "mtext"):
        text = (node.text or "").strip()
        return _SIGNS.get(text, text) if tag != "mtext" or text in "()[];" else f"UNIT({text})"
    if tag == "mfrac":
        return f"(({_keyed(parts[0])})/({_keyed(parts[1])}))"
    if tag == "msup":
        return f"{_keyed(parts[0])}**({_keyed(parts[1])})"
    if tag in ("msqrt", "mroot"):
        return f"(({_keyed(parts[0])})**(1/{_keyed(parts[1]) if tag == 'mroot' else 2}))"
    if tag == "mrow" and parts and parts[0].text == "|":
        return f"abs({_keyed(parts[1])})"
    keys, waiting = "", None
    for part in (part for part in parts if part.tag != "mspace"):
        piece = _keyed(part)
        function = re.fullmatch(r"([a-z]+)(\*\*\(.*\))?", piece)
        if function and function[1] in _CALCULATOR and function[1] != "pi":
            waiting = function
        elif waiting:  # «tg² 30°» is the square of the tangent
            keys += f"{waiting[1]}{piece if piece.startswith('(') else f'({piece})'}{waiting[2] or ''}"
            waiting = None
        else:
            keys += piece
    return keys + (waiting[0] if waiting else "")


def formulas(html):
    """Each printed formula, split at its equals signs, with the signs repeated at line breaks dropped."""
    for step in re.findall(r'<div class="lines">(.*?)</div></div>', html):
        whole = ""
        for line in re.findall(r"<math.*?</math>", step):
            keys = _keyed(ElementTree.fromstring(line))
            whole += keys[1:] if whole and whole[-1] == keys[0] and keys[0] in "=+-*/" else keys
        yield whole.split("=")


def wrong_substitutions(html):
    faults = []
    for parts in formulas(html):
        arithmetic = [i for i, part in enumerate(parts[:-1]) if "SYMBOL" not in part and "UNIT" not in part]
        if not arithmetic:
            continue
        keys, printed = parts[arithmetic[0]], parts[arithmetic[0] + 1].split("UNIT")[0]
        mantissa, _, power = printed.partition("*10**")
        result = float(mantissa) * 10 ** int(power or 0)
        last_digit = 10.0 ** (int(power or 0) - len(mantissa.partition(".")[2]))
        # Trailing zeros are not printed, so «2» may stand for 2,00: three significant digits are always there.
        rounding = max(min(last_digit, abs(result) / 100), abs(result) / 1000, 1e-9) * 1.0001
        computed = eval(keys, {"__builtins__": {}}, _CALCULATOR)
        if abs(computed - result) > rounding:
            faults.append(f"{keys} gives {computed}, but {printed} is printed")
    return faults


def _outputs(notebook):
    return [output for cell in notebook["cells"] for output in cell.get("outputs", ()) if "data" in output]


def notebook_html(notebook):
    return "".join("".join(output["data"].get("text/html", "")) for output in _outputs(notebook))


def unexplained_numbers(notebook):
    """Computed numbers that a step or check uses, and that no step or table of the note shows."""
    blocks = [
        block for output in _outputs(notebook) for block in output["metadata"].get("osnova", {}).get("blocks", ())
    ]
    shown = {anchor.split("-")[0] for block in blocks for anchor in block.get("defines", ())}
    return [
        f"{use['sym']} ({use['name']}) is used, but its own step is not shown"
        for block in blocks
        for use in block.get("uses", ())
        if any(anchor.split("-")[0] not in shown for anchor in use.get("worked", ()))
    ]


def arithmetic_faults(notebook):
    return wrong_substitutions(notebook_html(notebook)) + unexplained_numbers(notebook)
