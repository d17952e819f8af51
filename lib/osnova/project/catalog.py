"""The templates that a project may name: those of the product, and the office's and the project's own."""

import ast
import hashlib
import importlib
import json
import linecache
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from osnova.ground import Calculation
from osnova.i18n import _
from osnova.note import refusal
from osnova.project.encoding import decoded
from osnova.project.files import Files, read_bytes, tidy

_PACKAGE = Path(__file__).parent.parent
# A wheel carries the templates inside the package; a checkout keeps them at its root.
TEMPLATES = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent.parent / "templates"


def read_notebook(path: Path) -> dict[str, Any]:
    """A template as notebook data with no outputs. A `.py` file is a notebook in jupytext's percent format."""
    text = decoded(read_bytes(path))
    if path.suffix == ".py":
        import jupytext

        notebook = dict(jupytext.reads(text.replace("\r\n", "\n"), fmt="py:percent"))
    else:
        notebook = json.loads(text)
    for cell in notebook["cells"]:
        cell["source"] = "".join(cell["source"])
        if cell["cell_type"] == "code":
            cell.update(outputs=[], execution_count=None)
    kernel = {"display_name": "Python 3", "language": "python", "name": "python3"}
    own = {key: value for key, value in notebook["metadata"].items() if key == "osnova"}
    return notebook | {"metadata": {"kernelspec": kernel, **own}, "nbformat": 4, "nbformat_minor": 5}


@dataclass(frozen=True)
class Template:
    path: Path
    written: str = ""  # an own template's path, as seen from the project

    @property
    def name(self) -> str:
        return self.path.stem

    @cached_property
    def content(self) -> bytes:
        return read_bytes(self.path)

    def code(self, *, parameters: bool) -> list[str]:
        cells = (cell for cell in read_notebook(self.path)["cells"] if cell["cell_type"] == "code")
        return [cell["source"] for cell in cells if ("parameters" in cell["metadata"].get("tags", ())) == parameters]

    @cached_property
    def model(self) -> type[Calculation]:
        if self.written:
            try:
                return self._own_model()
            except Exception as error:
                message = _("the template {file} cannot be loaded: {cause}")
                raise refusal(message.format(file=self.written, cause=f"{type(error).__name__}: {error}")) from None
        module, _colon, name = json.loads(self.content)["metadata"]["osnova"]["model"].partition(":")
        model: type[Calculation] = getattr(importlib.import_module(module), name)
        return model

    def _own_model(self) -> type[Calculation]:
        """Runs the template up to its `open_task`, whose first argument is the model."""
        if len(self.code(parameters=True)) != 1:
            raise ValueError(_("it needs one cell with the tag `parameters`"))
        namespace: dict[str, Any] = {"__name__": "__notebook__"}
        for source in self.code(parameters=False):
            file = remember_source(source)
            for statement in ast.parse(source, file).body:
                for node in ast.walk(statement):
                    if isinstance(node, ast.Call) and ast.unparse(node.func).endswith("open_task"):
                        model: type[Calculation] = eval(ast.unparse(node.args[0]), namespace)
                        return model
                exec(compile(ast.Module([statement], []), file, "exec"), namespace)
        raise ValueError(_("it never calls `open_task`"))


def remember_source(source: str) -> str:
    """A file name for a cell. A formula is printed from its source, which `inspect` then finds under that name."""
    file = f"<cell {hashlib.sha256(source.encode()).hexdigest()[:12]}>"
    linecache.cache[file] = (len(source), None, source.splitlines(keepends=True), file)
    return file


@cache
def built_in_templates() -> dict[str, Template]:
    return {path.stem: Template(path) for path in sorted(TEMPLATES.glob("*/*.ipynb"))}


def available_templates(files: Files, office: str | None) -> dict[str, Template]:
    """A project's own template replaces an office's of the same name, and that replaces a built-in one."""
    templates = dict(built_in_templates())
    for folder in ([tidy("templates", office)] if office else []) + ["templates"]:
        for path in sorted(files.locate(folder).glob("*.*")):
            if path.suffix in (".ipynb", ".py"):
                templates[path.stem] = Template(path, f"{folder}/{path.name}")
    return templates
