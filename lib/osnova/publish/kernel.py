"""A fresh Jupyter kernel for one notebook, always on this environment's Python."""

import sys
import tempfile
from pathlib import Path
from typing import Any

from jupyter_client.kernelspec import KernelSpec, KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient.exceptions import DeadKernelError
from nbformat import NotebookNode
from papermill.engines import papermill_engines
from traitlets.config import Config


class _OwnPython(KernelSpecManager):
    def get_kernel_spec(self, kernel_name: str) -> KernelSpec:
        # A user's `python3` spec may point to another environment. The log level quiets a warning about plain TCP.
        argv = [sys.executable, "-m", "ipykernel_launcher", "-f", "{connection_file}", "--log-level=ERROR"]
        return KernelSpec(argv=[*argv, "--HistoryManager.enabled=False"], language="python", display_name="Python")


class _Manager(AsyncKernelManager):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options, kernel_spec_manager=_OwnPython())


def run_in_kernel(notebook: NotebookNode, options: dict[str, Any]) -> None:
    with tempfile.TemporaryDirectory(prefix="osnova-") as folder:
        config = Config({"KernelManager": {"connection_file": str(Path(folder) / "kernel.json")}})
        try:
            papermill_engines.execute_notebook_with_engine(
                None, notebook, kernel_manager_class=_Manager, config=config, **options
            )
        except DeadKernelError as error:
            cell = [cell for cell in notebook.cells if cell.metadata.get("papermill", {}).get("start_time")][-1]
            cell.execution_count = [each for each in notebook.cells if each.cell_type == "code"].index(cell) + 1
            cell.outputs = [NotebookNode(output_type="error", ename="DeadKernelError", evalue=str(error), traceback=[])]
