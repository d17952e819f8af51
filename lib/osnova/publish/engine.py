"""Executing one template with papermill: in this process, or in a fresh kernel."""

import ast
import contextlib
import io
import linecache
import pprint
import traceback
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from nbformat import NotebookNode
from papermill.engines import Engine, papermill_engines
from papermill.iorw import load_notebook_node
from papermill.parameterize import parameterize_notebook
from papermill.translators import PythonTranslator, papermill_translators

from osnova.note import Problem, Refusal

NAME = "osnova"


class ReadableTranslator(PythonTranslator):  # type: ignore[misc]
    """papermill's own translator escapes Cyrillic and puts a whole project on one line."""

    @classmethod
    def codify(cls, parameters: dict[str, Any], comment: str = "") -> str:
        lines = ["# Исходные данные проекта"]
        for name, value in parameters.items():
            literal = pprint.pformat(_builtin(value), width=110, sort_dicts=False)
            lines.append(f"{name} = " + literal.replace("\n", "\n" + " " * (len(name) + 3)))
        return "\n".join(lines)


def _builtin(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _builtin(item) for key, item in value.items()}
    return [_builtin(item) for item in value] if isinstance(value, list) else value


class WarmEngine(Engine):  # type: ignore[misc]
    """Runs the cells in this interpreter, in a fresh namespace. Templates are plain Python, so they need no kernel."""

    @classmethod
    def execute_managed_notebook(cls, nb_man: Any, kernel_name: str, **kwargs: Any) -> None:
        namespace: dict[str, Any] = {"__name__": "__notebook__"}
        code_cells = [(index, cell) for index, cell in enumerate(nb_man.nb.cells) if cell.cell_type == "code"]
        for count, (index, cell) in enumerate(code_cells, start=1):
            nb_man.cell_start(cell, index)
            cell.execution_count = count
            try:
                _run_cell(cell, namespace)
            except Exception as error:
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
    # A formula that is defined in a cell is printed from its source, which `inspect` finds here.
    file = f"<cell {cell.execution_count}, {hash(cell.source):x}>"
    linecache.cache[file] = (len(cell.source), None, cell.source.splitlines(keepends=True), file)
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


def execute(template: Path, parameters: dict[str, Any] | None, *, isolated: bool = False) -> Execution:
    """Run a template. Without parameters it runs on its own worked example."""
    notebook = load_notebook_node(str(template))
    if parameters is not None:
        notebook = parameterize_notebook(notebook, parameters, kernel_name=NAME)
        # The template's example goes, so that a build can never fall back on it.
        notebook.cells = [cell for cell in notebook.cells if "parameters" not in cell.metadata.get("tags", ())]
    options: dict[str, Any] = {"kernel_name": "python3", "progress_bar": False}
    if isolated:
        from osnova.publish.kernel import run_in_kernel

        run_in_kernel(notebook, options)
    else:
        papermill_engines.execute_notebook_with_engine(NAME, notebook, **options)
    _drop_timings(notebook)
    for cell in notebook.cells:
        for output in cell.get("outputs", ()):
            if output["output_type"] == "error":
                return _failed(notebook, cell, output)
    return Execution(notebook)


def _failed(notebook: NotebookNode, cell: NotebookNode, error: NotebookNode) -> Execution:
    if error["ename"] == Refusal.__name__:
        return Execution(notebook, Refusal.parse(error["evalue"]).problems)
    return Execution(notebook, crash=f"[{cell.execution_count}] {error['ename']}: {error['evalue']}")


def _drop_timings(notebook: NotebookNode) -> None:
    """Times and random ids would make two builds of one input differ."""
    notebook.metadata.pop("papermill", None)
    notebook.metadata["language_info"] = {"name": "python"}
    for index, cell in enumerate(notebook.cells):
        cell["id"] = f"cell-{index}"
        cell.metadata = NotebookNode({"tags": tags} if (tags := cell.metadata.get("tags")) else {})
