"""`{"from": "<calculation id>/<key>"}`: a number taken from another calculation's results."""

import graphlib
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from osnova.i18n import _
from osnova.note.model import choices, spelt_as
from osnova.note.refusal import Place, Problem, Refusal, refusal
from osnova.project.jsonfile import children

Results = Mapping[str, Mapping[str, Mapping[str, Any]]]  # calculation id → key → value and unit


def _is_reference(data: Any) -> bool:
    return isinstance(data, dict) and isinstance(data.get("from"), str) and "/" in data["from"]


def references(data: Any, place: Place = ()) -> Iterator[tuple[Place, dict[str, Any]]]:
    if _is_reference(data):
        yield place, data
        return
    for key, value in children(data):
        if isinstance(value, dict | list):
            yield from references(value, (*place, key))


def source_of(reference: Mapping[str, Any]) -> str:
    return str(reference["from"].rpartition("/")[0])


def reference_problems(data: Any, ids: Sequence[str]) -> Iterator[Problem]:
    """Also rewrites a look-alike spelling of an id as the calculation spells it."""
    known = dict.fromkeys(ids)
    for place, reference in references(data):
        if name := spelt_as(source_of(reference), known):
            reference["from"] = f"{name}/{reference['from'].rpartition('/')[2]}"
        if len(reference) > 1:
            yield Problem(_('a reference holds the field "from" and nothing else'), place, reference)
        elif source_of(reference) not in known:
            message = _("no such calculation in the project") + choices(source_of(reference), ids)
            yield Problem(message, place, reference)


def cycle_problems(needs: Mapping[str, frozenset[str]]) -> Iterator[Problem]:
    try:
        graphlib.TopologicalSorter(needs).prepare()
    except graphlib.CycleError as error:
        message = _("these calculations take values from each other in a circle: {circle}")
        yield Problem(message.format(circle=" → ".join(error.args[1])), "calculations")


def resolved(data: Any, results: Results, place: Place = ()) -> Any:
    """A copy of the data in which each reference carries the value and unit that it points to."""
    if _is_reference(data):
        values, key = results[source_of(data)], data["from"].rpartition("/")[2]
        numeric = [name for name, item in values.items() if type(item["value"]) in (int, float)]
        if key not in numeric:
            raise refusal(_("that calculation gives no such number") + choices(key, numeric), place, data)
        return {"from": data["from"], **values[key]}
    items = {}
    problems: list[Problem] = []
    for name, value in children(data):
        try:
            items[name] = resolved(value, results, (*place, name))
        except Refusal as error:
            problems += error.problems
    if problems:
        raise Refusal(problems)
    return items if isinstance(data, dict) else list(items.values()) if isinstance(data, list) else data
