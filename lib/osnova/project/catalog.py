"""The templates that a project may name. Each notebook's metadata names its input model."""

import importlib
import json
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from osnova.ground import Calculation

_PACKAGE = Path(__file__).parent.parent
# A wheel carries the templates inside the package; a checkout keeps them at its root.
TEMPLATES = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent.parent / "templates"


@dataclass(frozen=True)
class Template:
    path: Path

    @property
    def name(self) -> str:
        return self.path.stem

    @cached_property
    def model(self) -> type[Calculation]:
        module, _colon, name = json.loads(self.path.read_bytes())["metadata"]["osnova"]["model"].partition(":")
        model: type[Calculation] = getattr(importlib.import_module(module), name)
        return model


@cache
def built_in_templates() -> dict[str, Template]:
    return {path.stem: Template(path) for path in sorted(TEMPLATES.glob("*/*.ipynb"))}
