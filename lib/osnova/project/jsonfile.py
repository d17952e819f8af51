"""A JSON file as data, with what the standard parser would let pass in silence."""

import json
import re
from collections import Counter
from collections.abc import Iterator
from typing import Any

from osnova.i18n import _
from osnova.note.refusal import Place, Problem, refusal
from osnova.project.encoding import decoded

DEEPEST = 40
_STRING = r'"(?:[^"\\\n]|\\.)*+"?'


class _Object(dict[str, Any]):
    repeated: list[str]


def _object(pairs: list[tuple[str, Any]]) -> _Object:
    result = _Object(pairs)
    counts = Counter(" ".join(key.split()) for key, _value in pairs)
    result.repeated = [key for key, count in counts.items() if count > 1]
    return result


def _strict(text: str) -> str:
    """Without comments and trailing commas, and with 18,7 as 18.7. Every character stays in its place."""

    def blanked(match: re.Match[str]) -> str:
        return match[0] if match[0].startswith('"') else re.sub(r"[^\n]", " ", match[0])

    text = re.sub(_STRING + r"|//[^\n]*|/\*(?s:.*?)(?:\*/|\Z)|\xa0", blanked, text)
    text = re.sub(_STRING + r"|,(?=\s*[]}])", blanked, text)
    return re.sub(_STRING + r"|(:\s*-?\d+),(\d+)(?=\s*[,}])", lambda m: f"{m[1]}.{m[2]}" if m[1] else m[0], text)


def _loaded(text: str) -> Any:
    try:
        return json.loads(text, object_pairs_hook=_object)
    except json.JSONDecodeError:
        return json.loads(_strict(text), object_pairs_hook=_object)


def parse_json(content: bytes) -> tuple[Any, list[Problem]]:
    """The data and its duplicate keys. A file that is not JSON at all is refused."""
    try:
        data = _loaded(decoded(content))
    except json.JSONDecodeError as error:
        message = _("line {line}, column {column}: not valid JSON ({cause})")
        raise refusal(message.format(line=error.lineno, column=error.colno, cause=error.msg)) from None
    except (RecursionError, ValueError):
        raise refusal(_("the data is nested too deeply, or a number is too long")) from None
    return data, list(_repeated_keys(data, ()))


def _repeated_keys(data: Any, place: Place) -> Iterator[Problem]:
    if len(place) > DEEPEST:
        raise refusal(_("the data is nested too deeply, or a number is too long"), place[:4])
    if isinstance(data, _Object):
        yield from (Problem(_("duplicate key; each key may stand once"), (*place, key)) for key in data.repeated)
    for key, value in children(data):
        if isinstance(value, dict | list):
            yield from _repeated_keys(value, (*place, key))


def children(data: Any) -> Iterator[tuple[str | int, Any]]:
    if isinstance(data, dict):
        yield from data.items()
    elif isinstance(data, list):
        yield from enumerate(data)
