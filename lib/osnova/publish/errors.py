"""Failures that are not the input's fault. Exit status 3."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from osnova.note import Problem


class BuildError(Exception):
    """The build failed for a foreseen cause, which the message names."""


class TemplateError(BuildError):
    """A template broke a rule that keeps the note and results.json in agreement."""


@dataclass(frozen=True)
class Failure:
    """A calculation with no result: refused with `problems`, or crashed with a `cause` and a notebook to inspect."""

    cause: str = ""
    notebook: bytes = b""
    problems: tuple["Problem", ...] = ()
