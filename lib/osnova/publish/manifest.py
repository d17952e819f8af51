"""manifest.json: what a build read, what it ran on, and what it wrote."""

import hashlib
import platform
from collections.abc import Sequence
from importlib import metadata
from typing import Any

from osnova import __version__
from osnova.project.reader import Job, Project

_PACKAGES = (
    "papermill",
    "nbconvert",
    "nbformat",
    "typst",
    "pikepdf",
    "pydantic",
    "numpy",
    "scipy",
    "pandas",
    "matplotlib",
    "pillow",
)


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def versions() -> dict[str, str]:
    return {"osnova": __version__, "python": platform.python_version()} | {
        name: metadata.version(name) for name in _PACKAGES
    }


def fingerprint(project: Project) -> str:
    """Of the input files and the version, short enough to compare by eye."""
    digits = sha256(" ".join([__version__, *map(sha256, project.files.values())]).encode()).upper()
    return "-".join(digits[start : start + 4] for start in (0, 4, 8))


def manifest(project: Project, jobs: Sequence[Job]) -> dict[str, Any]:
    templates = {job.template.name: job.template for job in jobs}
    return {
        "fingerprint": fingerprint(project),
        "inputs": {name: sha256(content) for name, content in project.files.items()},
        "templates": {name: sha256(template.content) for name, template in sorted(templates.items())},
        "versions": versions(),
    }
