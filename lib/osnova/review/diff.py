"""The difference between two builds or archives: inputs, results and verdicts."""

import ast
import json
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osnova.i18n import _
from osnova.note import refusal
from osnova.notebook import RECORD
from osnova.review.archive import read_archive
from osnova.review.changes import Change, input_changes, result_changes
from osnova.review.zipped import is_safe

_ORDER = ("calculation", "verdict", "input", "result")


@dataclass(frozen=True)
class _Side:
    results: dict[str, Any]
    shared: dict[str, Any]  # the title page and the site, as far as the calculations used them
    calculations: dict[str, Any]


def diff(old: Path | str, new: Path | str) -> list[Change]:
    """Each side is a build's folder or an archive. Inputs are read from the executed notebooks; nothing is run."""
    before, after = _side(Path(old)), _side(Path(new))
    changes = [*input_changes("", before.shared, after.shared), *result_changes(before.results, after.results)]
    for name in (name for name in after.calculations if name in before.calculations):
        changes += input_changes(name, before.calculations[name], after.calculations[name])
    return sorted(changes, key=lambda change: _ORDER.index(change.kind))


def _side(path: Path) -> _Side:
    read: Callable[[str], bytes]
    read = (
        (lambda name: (path / name).read_bytes()) if path.is_dir() else read_archive(path).folder("output").__getitem__
    )
    shared: dict[str, Any] = {}
    calculations = {}
    try:
        for name in json.loads(read("manifest.json"))["outputs"]:
            if name.endswith(".ipynb") and is_safe(name):
                notebook = json.loads(read(name))
                parameters = _parameters(notebook)
                calculations[" ".join(parameters["calculation"]["id"].split())] = parameters["calculation"]
                for key, value in {
                    "project": notebook["metadata"][RECORD].get("project"),
                    **parameters["site"],
                }.items():
                    shared[key] = shared.get(key, {}) | value if isinstance(value, dict) else value
        results = json.loads(read("results.json"))
        list(result_changes(results, results))  # finds a damaged file here, where its name is known
    except (
        OSError,
        KeyError,
        ValueError,
        TypeError,
        AttributeError,
        SyntaxError,
        StopIteration,
        RecursionError,
    ) as error:
        message = _("{path} is neither a whole build nor an archive of Osnova ({cause})")
        raise refusal(message.format(path=path, cause=f"{type(error).__name__}: {error}")) from None
    return _Side(results, shared, calculations)


def _parameters(notebook: dict[str, Any]) -> dict[str, Any]:
    cell = next(cell for cell in notebook["cells"] if "injected-parameters" in cell["metadata"].get("tags", ()))
    assignments = (node for node in ast.parse("".join(cell["source"])).body if isinstance(node, ast.Assign))
    return {ast.unparse(node.targets[0]): ast.literal_eval(node.value) for node in assignments}
