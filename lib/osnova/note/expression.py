"""From a formula's Python expression to the tree that every format prints.

A row is a list of nodes: ["num", text, anchor], ["sym", notation], ["op", sign], ["sign", "−"], ["fn", name],
["text", text], ["frac", row, row], ["pow", row, row], ["root", row, degree], ["fence", left, row, right].
"""

import ast
from collections.abc import Callable, Mapping
from typing import Any

from osnova.note.numbers import exact_places, rounded, spell
from osnova.note.quantity import Quantity

Node = list[Any]
Row = list[Node]
_SUM, _PRODUCT, _FRACTION, _FUNCTION, _POWER, _ATOM = range(6)  # how tightly a printed piece holds together
Piece = tuple[Row, int]
_TRIGONOMETRY = ("sin", "cos", "tg", "ctg")
_NAMED = (*_TRIGONOMETRY, "arcsin", "arccos", "arctg", "ln", "lg")
_TIMES: Node = ["op", "·"]


def symbolic(expression: ast.expr, arguments: Mapping[str, Any]) -> Row:
    return _Writer(arguments, None).write(expression)[0]


def substituted(expression: ast.expr, arguments: Mapping[str, Any], numeral: Callable[[Quantity], Node]) -> Row:
    return _Writer(arguments, numeral).write(expression)[0]


def _fenced(piece: Piece, at_least: int) -> Row:
    row, tightness = piece
    if tightness >= at_least:
        return row
    nested = any(node[0] == "fence" and node[1] == "(" for node in row)
    return [["fence", "[", row, "]"] if nested else ["fence", "(", row, ")"]]


def _constant(value: float) -> Piece:
    places = exact_places(value)
    if places is None:
        raise TypeError(f"{value!r} would be an unexplained number in a formula: pass it as a quantity")
    return _numeral(["num", spell(rounded(value, places)), ""])


def _numeral(node: Node) -> Piece:
    if node[1].startswith("−"):
        return [node], _SUM
    return [node], _PRODUCT if "·" in node[1] else _POWER if node[1].endswith("°") else _ATOM


def _operand(piece: Piece, at_least: int) -> Row:
    """An operand after a sign: a second sign never follows it bare."""
    first = piece[0][0]
    negative = first[0] == "sign" or (first[0] == "num" and first[1].startswith("−"))
    return _fenced((piece[0], _SUM - 1) if negative else piece, at_least)


class _Writer:
    def __init__(self, arguments: Mapping[str, Any], numeral: Callable[[Quantity], Node] | None) -> None:
        self.arguments, self.numeral = arguments, numeral

    def write(self, node: ast.expr) -> Piece:
        match node:
            case ast.Constant(value=int() | float() as value):
                return _constant(value)
            case ast.Name(id=name) if name in self.arguments:
                return self._argument(self.arguments[name])
            case ast.Name(id="pi"):
                return [["sym", "π"]], _ATOM
            case ast.UnaryOp(op=ast.USub()):
                return [["sign", "−"], *_operand(self.write(node.operand), _PRODUCT)], _SUM
            case ast.BinOp():
                return self._binary(node)
            case ast.Call(func=ast.Name(id=name)):
                return self._call(name, node.args)
        raise TypeError(f"a formula cannot print `{ast.unparse(node)}`")

    def _argument(self, value: float) -> Piece:
        if not isinstance(value, Quantity):
            return _constant(value)
        if self.numeral is not None:
            return _numeral(self.numeral(value))
        notation = value.symbol.notation
        compound = _PRODUCT if "/" in notation or " " in notation else _POWER if "^" in notation else _ATOM
        return [["sym", notation]], compound

    def _binary(self, node: ast.BinOp) -> Piece:
        left, right = self.write(node.left), self.write(node.right)
        match node.op:
            case ast.Add():
                return [*left[0], ["op", "+"], *_operand(right, _SUM)], _SUM
            case ast.Sub():
                return [*left[0], ["op", "−"], *_operand(right, _PRODUCT)], _SUM
            case ast.Mult():
                return [*_fenced(left, _PRODUCT), _TIMES, *_operand(right, _PRODUCT)], _PRODUCT
            case ast.Div():
                return [["frac", left[0], right[0]]], _FRACTION
            case ast.Pow():
                head, *rest = left[0]
                if left[1] == _FUNCTION and head[0] == "fn" and head[1] in _TRIGONOMETRY:
                    return [["pow", [head], right[0]], *rest], _PRODUCT
                return [["pow", _fenced(left, _ATOM), right[0]]], _POWER
        raise TypeError(f"a formula cannot print `{ast.unparse(node)}`")

    def _call(self, name: str, arguments: list[ast.expr]) -> Piece:
        if name == "sum":
            return self._sum(arguments[0])
        if name in ("min", "max"):
            several = len(arguments) > 1
            pieces = [self.write(argument) for argument in arguments] if several else self._items(arguments[0])
            listed = [node for row, _ in pieces for node in (*row, ["text", "; "])][:-1]
            return [["fn", name], ["fence", "(", listed, ")"]], _FUNCTION
        piece = self.write(arguments[0])
        if name in _NAMED:
            bare = len(piece[0]) == 1 and piece[0][0][0] in ("num", "sym") and piece[1] >= _POWER
            return [["fn", name], *(piece[0] if bare else [["fence", "(", piece[0], ")"]])], _FUNCTION
        half_turn: Row = [["num", "180°", ""]]
        match name:
            case "sqrt" | "cbrt":
                return [["root", piece[0], "3" if name == "cbrt" else ""]], _POWER
            case "abs":
                return [["fence", "|", piece[0], "|"]], _ATOM
            case "exp":
                return [["fn", "exp"], ["fence", "(", piece[0], ")"]], _FUNCTION
            case "radians":
                return [["frac", [["sym", "π"], _TIMES, *_operand(piece, _PRODUCT)], half_turn]], _FRACTION
            case "degrees":
                return [["frac", [*half_turn, _TIMES, *_operand(piece, _PRODUCT)], [["sym", "π"]]]], _FRACTION
        raise TypeError(f"a formula cannot print the function `{name}`")

    def _sum(self, argument: ast.expr) -> Piece:
        items = self._items(argument)
        if not items:
            return _constant(0)
        if len(items) == 1 and self.numeral is not None:
            return items[0]
        # Terms under one symbol, such as h_i, fold into a Σ; differently named terms are written out.
        if self.numeral is None and all(item == items[0] for item in items):
            return [["fn", "Σ"], *_fenced(items[0], _PRODUCT)], _PRODUCT
        return [*items[0][0], *(node for item in items[1:] for node in (["op", "+"], *_operand(item, _SUM)))], _SUM

    def _items(self, argument: ast.expr) -> list[Piece]:
        match argument:
            case ast.Name(id=name):
                return [self._argument(item) for item in self.arguments[name]]
            case ast.GeneratorExp(generators=[ast.comprehension(target=target, iter=source, ifs=[])]):
                names = target.elts if isinstance(target, ast.Tuple) else [target]
                sources = source.args if isinstance(source, ast.Call) else [source]
                rows = zip(*(self.arguments[ast.unparse(each)] for each in sources), strict=True)
                scopes = ({**self.arguments, **dict(zip(map(ast.unparse, names), row, strict=True))} for row in rows)
                return [_Writer(scope, self.numeral).write(argument.elt) for scope in scopes]
        raise TypeError(f"a formula cannot print `{ast.unparse(argument)}`")
