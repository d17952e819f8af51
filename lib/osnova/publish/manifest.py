"""manifest.json: what a build read, what it ran on, and what it wrote."""

import hashlib
import platform
from collections.abc import Mapping, Sequence
from importlib import metadata
from typing import Any

from osnova import __version__
from osnova.project import Job, Project

_PACKAGES = ("papermill", "nbconvert", "nbformat", "typst", "pydantic", "numpy", "scipy", "pandas", "matplotlib")


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def manifest(project: Project, jobs: Sequence[Job], files: Mapping[str, bytes]) -> dict[str, Any]:
    templates = {job.template.name: job.template.path for job in jobs}
    versions = {"osnova": __version__, "python": platform.python_version()}
    return {
        "format": 1,
        "inputs": dict(project.inputs),
        "templates": {name: sha256(path.read_bytes()) for name, path in sorted(templates.items())},
        "versions": versions | {name: metadata.version(name) for name in _PACKAGES},
        "outputs": {name: sha256(content) for name, content in files.items()},
    }
