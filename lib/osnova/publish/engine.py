"""Executing one template with papermill: in this process, or in a fresh kernel."""

import ast
import contextlib
import io
import traceback
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import nbformat
from nbformat import NotebookNode
from papermill.engines import Engine, papermill_engines
from papermill.parameterize import parameterize_notebook
from papermill.translators import PythonTranslator, papermill_translators

from osnova.i18n import _
from osnova.note import Problem, Refusal
from osnova.project.catalog import read_notebook, remember_source

NAME = "osnova"


class ReadableTranslator(PythonTranslator):  # type: ignore[misc]
    """papermill's own translator escapes Cyrillic and puts a whole project on one line."""

    @classmethod
    def codify(cls, parameters: dict[str, Any], comment: str = "") -> str:
        lines = ["# Исходные данные проекта"]
        for name, value in parameters.items():
            lines.append(f"{name} = {_literal(value, '')}")
        return "\n".join(lines)


def _literal(value: Any, indent: str) -> str:
    if isinstance(value, dict):
        items, ends = [f"{key!r}: {_literal(item, indent + '    ')}" for key, item in value.items()], "{}"
    elif isinstance(value, list):
        items, ends = [_literal(item, indent + "    ") for item in value], "[]"
    else:
        return repr(value)
    if len(indent) + sum(map(len, items)) + 2 * len(items) <= 110:
        return ends[0] + ", ".join(items) + ends[1]
    return ends[0] + "".join(f"\n{indent}    {item}," for item in items) + f"\n{indent}{ends[1]}"


class WarmEngine(Engine):  # type: ignore[misc]
    """Runs the cells in this interpreter, in a fresh namespace. Templates are plain Python, so they need no kernel."""

    @classmethod
    def execute_managed_notebook(cls, nb_man: Any, kernel_name: str, **kwargs: Any) -> None:
        namespace: dict[str, Any] = {"__name__": "__notebook__"}
        code_cells = [(index, cell) for index, cell in enumerate(nb_man.nb.cells) if cell.cell_type == "code"]
        for count, (index, cell) in enumerate(code_cells, start=1):
            kwargs["on_cell_start"](cell=cell, cell_index=index)
            nb_man.cell_start(cell, index)
            cell.execution_count = count
            try:
                _run_cell(cell, namespace)
            except (Exception, SystemExit) as error:
                details = {
                    "ename": type(error).__name__,
                    "evalue": str(error),
                    "traceback": traceback.format_exception(error),
                }
                cell.outputs.append(NotebookNode(output_type="error", **details))
                nb_man.cell_exception(cell, index)
                break
            finally:
                nb_man.cell_complete(cell, index)


def _run_cell(cell: NotebookNode, namespace: dict[str, Any]) -> None:
    file = remember_source(cell.source)
    module = ast.parse(cell.source, file)
    last = module.body.pop() if module.body and isinstance(module.body[-1], ast.Expr) else None
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        exec(compile(module, file, "exec"), namespace)
        value = (
            eval(compile(ast.Expression(last.value), file, "eval"), namespace) if isinstance(last, ast.Expr) else None
        )
    if printed.getvalue():
        cell.outputs.append(NotebookNode(output_type="stream", name="stdout", text=printed.getvalue()))
    if value is not None:
        bundle = getattr(value, "_repr_mimebundle_", None)
        data, metadata = bundle() if bundle else ({"text/plain": repr(value)}, {})
        output = NotebookNode(output_type="execute_result", execution_count=cell.execution_count)
        dict.update(output, data=NotebookNode(data), metadata=metadata)  # skips a deep copy of the record
        cell.outputs.append(output)


papermill_engines.register(NAME, WarmEngine)
papermill_translators.register(NAME, ReadableTranslator)


@dataclass(frozen=True)
class Execution:
    """An executed notebook. It holds a record only if there are neither `problems` nor a `crash`."""

    notebook: NotebookNode
    problems: tuple[Problem, ...] = ()
    crash: str = ""


def parametrised(template: Path, parameters: dict[str, Any] | None) -> NotebookNode:
    """A template with no outputs, for these parameters. Without them it keeps its own worked example."""
    notebook: NotebookNode = nbformat.from_dict(read_notebook(template))
    notebook.metadata["papermill"] = NotebookNode()
    for cell in notebook.cells:
        cell.metadata = NotebookNode(tags=cell.metadata.get("tags", []), papermill=NotebookNode())
    if parameters is not None:
        notebook = parameterize_notebook(notebook, parameters, kernel_name=NAME, language="python")
        # The template's example goes, so that a build can never fall back on it.
        notebook.cells = [cell for cell in notebook.cells if "parameters" not in cell.metadata.get("tags", ())]
    notebook.metadata["papermill"] = NotebookNode()  # it held a second copy of the parameters
    return notebook


def execute(
    template: Path,
    parameters: dict[str, Any] | None,
    *,
    isolated: bool = False,
    on_cell: Callable[[int], None] = lambda index: None,
) -> Execution:
    notebook = parametrised(template, parameters)
    options: dict[str, Any] = {"kernel_name": "python3", "progress_bar": False}
    options["on_cell_start"] = lambda cell, cell_index: on_cell(cell_index) if cell.cell_type == "code" else None
    if isolated:
        from osnova.publish.kernel import run_in_kernel

        run_in_kernel(notebook, options)
    else:
        papermill_engines.execute_notebook_with_engine(NAME, notebook, **options)
    drop_timings(notebook)
    for cell in notebook.cells:
        for output in cell.get("outputs", ()):
            if output["output_type"] == "error":
                return _failed(notebook, cell, output)
    return Execution(notebook)


def _failed(notebook: NotebookNode, cell: NotebookNode, error: NotebookNode) -> Execution:
    if error["ename"] == Refusal.__name__:
        return Execution(notebook, Refusal.parse(error["evalue"]).problems)
    cause = f"{error['ename']}: {error['evalue']}"
    return Execution(notebook, crash=_("cell [{count}]: {cause}").format(count=cell.execution_count, cause=cause))


def drop_timings(notebook: NotebookNode) -> None:
    """Times and random ids would make two builds of one input differ."""
    notebook.metadata.pop("papermill", None)
    notebook.metadata["language_info"] = {"name": "python"}
    for index, cell in enumerate(notebook.cells):
        cell["id"] = f"cell-{index}"
        if "outputs" in cell:
            cell["outputs"] = [NotebookNode(sorted(output.items())) for output in cell["outputs"]]
        cell.metadata = NotebookNode({"tags": tags} if (tags := cell.metadata.get("tags")) else {})
