"""A JSON file as data, with what the standard parser would let pass in silence."""

import json
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from osnova.i18n import _
from osnova.note.refusal import Place, Problem, refusal

DEEPEST = 40


class _Object(dict[str, Any]):
    repeated: list[str]


def _object(pairs: list[tuple[str, Any]]) -> _Object:
    result = _Object(pairs)
    counts = Counter(" ".join(key.split()) for key, _value in pairs)
    result.repeated = [key for key, count in counts.items() if count > 1]
    return result


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise refusal(_("cannot read {file}: {cause}").format(file=path, cause=error.strerror)) from None


def parse_json(content: bytes) -> tuple[Any, list[Problem]]:
    """The data and its duplicate keys. A file that is not JSON at all is refused."""
    try:
        data = json.loads(content, object_pairs_hook=_object)
    except UnicodeDecodeError as error:
        raise refusal(_("byte {position} is not UTF-8; save the file as UTF-8").format(position=error.start)) from None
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
