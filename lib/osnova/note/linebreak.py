"""Breaking a long formula at its operators, repeating the sign on the next line as Russian practice asks."""

from itertools import pairwise

from osnova.note.expression import Node, Row
from osnova.note.symbols import terms

LINE = 35.0  # em: the text width less the formula's number
_COST = {"=": 0, "+": 4, "−": 4, "·": 9, "/": 9, "; ": 6}
_DEPTH_COST = 5
_LINE_COST = 12


def width(row: Row) -> float:
    """An estimate in em. The PDF shrinks a line that is still too wide."""
    return sum(map(_node_width, row))


def _node_width(node: Node) -> float:
    match node:
        case ["sym", notation]:
            sizes = ([sum(len(run) for run, _ in part) for part in term] for term in terms(notation))
            return sum(0.65 * base + 0.4 * max(below, above) for base, below, above in sizes)
        case ["op", sign]:
            return {"·": 0.75, "=": 1.35}.get(sign, 1.25)
        case ["frac", above, below]:
            return max(width(above), width(below)) + 0.3
        case ["pow", base, power]:
            return width(base) + 0.7 * width(power)
        case ["root", inside, _]:
            return width(inside) + 1
        case ["fence", _, inside, _]:
            return width(inside) + 0.9
    return sum(0.3 if char in ", \u00a0" else 0.53 for char in node[1]) + (0.3 if node[0] == "fn" else 0)


def _bracketed(row: Row) -> Row:
    return row if len(row) == 1 and row[0][0] != "frac" else [["fence", "(", row, ")"]]


def _opened(row: Row, depth: int) -> list[tuple[Node, int]]:
    """The row's nodes with their depth in brackets, after opening up whatever would fill most of a line."""
    nodes: list[tuple[Node, int]] = []
    for node in row:
        size = _node_width(node)
        if node[0] == "fence" and node[1] != "|" and size > 0.6 * LINE:
            nodes += [(["text", node[1]], depth), *_opened(node[2], depth + 1), (["text", node[3]], depth)]
        elif size <= LINE - 3:
            nodes.append((node, depth))
        elif node[0] == "frac":
            nodes += _opened([*_bracketed(node[1]), ["op", "/"], *_bracketed(node[2])], depth)
        elif node[0] in ("root", "pow"):
            root = node[0] == "root"
            power = [["num", f"1/{node[2] or 2}", ""]] if root else node[2]
            *inside, (closing, _) = _opened(_bracketed(node[1]) if root else node[1], depth)
            nodes += [*inside, (["pow", [closing], power], depth)]
        else:
            nodes.append((node, depth))
    return nodes


def broken(row: Row) -> list[Row]:
    if width(row) <= LINE:
        return [row]
    opened = _opened(row, 0)
    nodes = [node for node, _ in opened]
    offsets = [0.0]
    for node in nodes:
        offsets.append(offsets[-1] + _node_width(node))
    end, equals = len(nodes), [i for i, node in enumerate(nodes) if node == ["op", "="]]
    costs = {
        i: _COST[n[1]] + _DEPTH_COST * d for i, (n, d) in enumerate(opened) if n[0] in ("op", "text") and n[1] in _COST
    }
    best: dict[int, tuple[float, list[int]]] = {0: (0.0, [0])}
    for stop in (*costs, end):
        options: list[tuple[float, list[int]]] = []
        for start, (cost, path) in reversed(best.items()):
            length = offsets[min(stop + 1, end)] - offsets[start]
            if length > LINE - 1 and options:  # a repeated × is wider than the dot
                break
            raggedness = 3 * (1 - min(length / LINE, 1)) ** 2
            # A substitution that starts in the middle of a continued line is hard to find.
            if start not in (0, *equals) and any(start < i < stop for i in equals[:-1]):
                cost += 2 * _LINE_COST
            options.append((cost + _LINE_COST + costs.get(stop, 0) + raggedness, [*path, stop]))
        best[stop] = min(options)
    stops = best[end][1]
    lines = [nodes[start : stop + 1] for start, stop in pairwise(stops)]
    for before, after in pairwise(lines):
        if before[-1][1] == "·":
            before[-1] = after[0] = ["op", "×"]
        elif before[-1][0] == "text":
            del after[0]
    return lines
