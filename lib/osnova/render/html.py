"""Blocks as HTML, for a notebook's cells and for the HTML note."""

import base64
from collections.abc import Iterable
from functools import lru_cache
from html import escape

from osnova.note.record import Block
from osnova.note.style import Run
from osnova.note.symbols import Letters, terms
from osnova.render.mathml import mathml

STYLE = """
.osnova{font:17px/1.4 "Libertinus Serif","Times New Roman","Liberation Serif",serif;max-width:46em}
.osnova p{margin:.45em 0}.osnova p.item{margin:.15em 0 .15em 2em;text-indent:-1em}.osnova p.item::before{content:"– "}
.osnova p.where{margin:.1em 0 .1em 2em;font-size:.92em}
.osnova .formula{display:flex;align-items:center;gap:1em;margin:.4em 0 .7em}
.osnova .lines{flex:1;text-align:center;overflow-x:auto}.osnova .lines>div{padding:.25em 0}
.osnova math{font-family:"Cambria Math","STIX Two Math","Latin Modern Math","Libertinus Math",math,serif}
.osnova .check,.osnova .caution,.osnova .override{margin:.7em 0;padding:.25em .7em;border-left:3px solid #777}
.osnova .failed,.osnova .caution{border:2px solid #a00}.osnova .check p{margin:.15em 0}
.osnova .scroll{overflow-x:auto}.osnova table{border-collapse:collapse;width:100%;margin:.8em 0;font-size:.88em}
.osnova caption{caption-side:top;text-align:left;font-size:1.1em;padding:.2em 0;color:inherit}
.osnova th,.osnova td{border:1px solid #555;padding:.2em .4em;text-align:center;font-weight:400}
.osnova td.left{text-align:left}.osnova tr.failed{border:0;background:#f3dcdc;color:#000}
.osnova figure{margin:1em 0;text-align:center}.osnova img{max-width:100%;background:#fff;zoom:1.12}
.osnova .whole{white-space:nowrap}.osnova sub,.osnova sup{line-height:0}
"""


def _letters(letters: Letters) -> str:
    return "".join(f"<i>{text}</i>" if italic else escape(text) for text, italic in letters)


@lru_cache(maxsize=4096)
def _symbol(notation: str) -> str:
    return "".join(
        _letters(base)
        + (f"<sub>{_letters(below)}</sub>" if below else "")
        + (f"<sup>{_letters(above)}</sup>" if above else "")
        for base, below, above in terms(notation)
    )


def _run(run: Run) -> str:
    if isinstance(run, str):
        return escape(run)
    if "sym" in run:
        return _symbol(run["sym"])
    text = escape(run["text"])
    if "link" in run:
        return f'<a href="#{run["link"]}">{text}</a>'
    if "source" in run:
        return f'<span data-source="{run["source"]}">{text}</span>'
    if run.get("whole"):
        return f'<span class="whole">{text}</span>'
    return f"<b>{text}</b>" if run.get("bold") else text


def inline(runs: Iterable[Run]) -> str:
    return "".join(map(_run, runs))


def _table(block: Block, attributes: str) -> str:
    head = "".join(f"<th>{inline(cell)}</th>" for cell in block["head"])
    rows, kind = [], "scroll summary" if block.get("failed") else "scroll"
    for index, row in enumerate(block["rows"]):
        cells = zip(row, block["align"], strict=True)
        opening = '<tr class="failed">' if index in block.get("failed", ()) else "<tr>"
        rows.append(opening + "".join(f'<td class="{align}">{inline(cell)}</td>' for cell, align in cells) + "</tr>")
    return (
        f'<div class="{kind}"><table{attributes}><caption>{escape(block["caption"])}</caption>'
        f"<thead><tr>{head}</tr></thead><tbody>{''.join(rows)}</tbody></table></div>"
    )


def block_html(block: Block) -> str:
    label = f' id="{block["label"]}"' if "label" in block else ""
    match block["type"]:
        case "heading":
            tag = f"h{block['level'] + 1}"
            return f"<{tag}{label}>{inline(block['text'])}</{tag}>"
        case "paragraph":
            return f'<p class="{block["role"]}"{label}>{inline(block["text"])}</p>'
        case "step":
            lines = "".join(f"<div>{mathml(line)}</div>" for line in block["lines"])
            number = f"<div>({block['number']})</div>" if "number" in block else ""
            formula = f'<div class="formula"><div class="lines">{lines}</div>{number}</div>'
            return f'<div class="step"{label}><p>{inline(block["text"])}</p>{formula}</div>'
        case "check":
            state = "check" if block["result"]["ok"] else "check failed"
            return f'<div class="{state}"{label}><p>{inline(block["text"])}</p><p>{inline(block["verdict"])}</p></div>'
        case "table":
            return _table(block, label)
        case "figure":
            data, caption = base64.b64encode(block["svg"].encode()).decode(), escape(block["caption"])
            image = f'<img alt="{caption}" src="data:image/svg+xml;base64,{data}">'
            return f"<figure{label}>{image}<figcaption>{caption}</figcaption></figure>"
    return ""


def cell_html(blocks: Iterable[Block]) -> str:
    # The two `ignore` classes keep a notebook's MathJax away from a dollar sign in users' text.
    body = "".join(map(block_html, blocks))
    return f'<style>{STYLE}</style><div class="osnova mathjax_ignore tex2jax_ignore">{body}</div>'
