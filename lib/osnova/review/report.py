"""Changes as rows of text, for the terminal and for a page."""

import json
import re
from collections.abc import Iterator, Sequence
from html import escape
from pathlib import Path

from osnova.i18n import _, language
from osnova.note.refusal import ABSENT
from osnova.note.units import parse_unit, russian
from osnova.review.changes import Change

_STYLE = (
    "body{font:16px/1.4 system-ui,sans-serif;max-width:70em;margin:2em auto;padding:0 1em}"
    "table{border-collapse:collapse;width:100%}th,td{border:1px solid #999;padding:.25em .5em;text-align:left;"
    "overflow-wrap:anywhere}tr.fails{background:#f6dcdc;font-weight:bold}"
)
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]")


def printable(text: str) -> str:
    """A stranger's archive must not steer the terminal."""
    return _CONTROL.sub("\ufffd", text)


def heads() -> tuple[str, ...]:
    return _("Calculation"), _("Name"), _("Before"), _("After"), _("Change")


def sections(changes: Sequence[Change]) -> Iterator[tuple[str, list[Change]]]:
    titles = {
        "calculation": _("Calculations added or removed"),
        "verdict": _("Verdicts"),
        "input": _("Inputs"),
        "result": _("Results"),
    }
    for kind, title in titles.items():
        if of_kind := [change for change in changes if change.kind == kind]:
            yield title, of_kind


def cells(change: Change) -> list[str]:
    numeric = all(type(side) in (int, float) for side in (change.old, change.new))
    digits = next((n for n in range(5, 13) if not numeric or f"{change.old:.{n}g}" != f"{change.new:.{n}g}"), 17)
    share = _local(f"{100 * (change.new - change.old) / abs(change.old):+.3g} %") if numeric and change.old else ""
    name = _("the whole calculation") if change.name == "*" else change.name
    sides = (_spelt(change, side, digits) for side in (change.old, change.new))
    return [printable(str(text)) for text in (change.calculation or _("project"), name, *sides, share)]


def _local(number: str) -> str:
    return number.replace(".", ",") if language() == "ru" else number


def _spelt(change: Change, value: object, digits: int) -> str:
    if value is ABSENT or value is None:
        return "—"
    if change.kind == "verdict":
        return _("holds") if value else _("FAILS")
    if isinstance(value, float) or type(value) is int:
        known = isinstance(change.unit, str) and change.unit.isascii() and parse_unit(change.unit) is not None
        unit = russian(change.unit) if known and language() == "ru" else change.unit
        digits = digits if change.kind == "result" else 12
        return f"{_local(f'{value:.{digits}g}')} {unit}".strip()
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False, default=str)


def is_page(path: Path) -> bool:
    return _STYLE[:40].encode() in path.read_bytes()


def page(changes: Sequence[Change], old: str, new: str) -> str:
    title = escape(_("Differences between {old} and {new}").format(old=old, new=new))
    head = "".join(f"<th>{text}</th>" for text in heads())
    body = []
    for heading, rows in sections(changes):
        body.append(f"<h2>{heading}</h2><table><thead><tr>{head}</tr></thead><tbody>")
        for change in rows:
            opening = '<tr class="fails">' if change.kind == "verdict" and change.new is False else "<tr>"
            body.append(opening + "".join(f"<td>{escape(text)}</td>" for text in cells(change)) + "</tr>")
        body.append("</tbody></table>")
    content = "\n".join(body) or f"<p>{_('No differences.')}</p>"
    return (
        f'<!DOCTYPE html>\n<html lang="{language()}"><head><meta charset="utf-8"><title>{title}</title>'
        f"<style>{_STYLE}</style></head><body><h1>{title}</h1>\n{content}\n</body></html>\n"
    )
