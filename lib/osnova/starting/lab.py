"""One calculation of a project, open in JupyterLab."""

import itertools
import json
import os
import secrets
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from osnova.note.model import spelt_as
from osnova.project.reader import Project
from osnova.publish.build import build
from osnova.publish.engine import drop_timings, parametrised
from osnova.publish.output import json_bytes, notebook_name


def write_notebook(project: Project, name: str | None) -> Path:
    """In `lab/` beside the project. A notebook that is there already and differs is kept, and the new one is numbered."""
    job = project.jobs[0] if name is None else next(job for job in project.selected([name]) if spelt_as(name, [job.id]))
    results: dict[str, Any] = {}
    if job.needs:
        with tempfile.TemporaryDirectory(prefix="osnova-") as scratch:
            results = build(project, scratch, formats=["json"], only=job.needs).results["calculations"]
    notebook = parametrised(
        job.template.path, job.parameters({key: result["values"] for key, result in results.items()})
    )
    drop_timings(notebook)
    content, first = json_bytes(notebook, indent=1), project.path.parent / "lab" / notebook_name(job.index, job.id)
    paths = itertools.chain([first], (first.with_stem(f"{first.stem}-{number}") for number in itertools.count(2)))
    path = next(each for each in paths if not each.exists() or _sources(each.read_bytes()) == _sources(content))
    if not path.exists():
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content)
    return path


def _sources(notebook: bytes) -> list[str] | None:
    try:
        return [source for cell in json.loads(notebook)["cells"] if (source := "".join(cell["source"]))]
    except (ValueError, KeyError, TypeError):
        return None


def serve(notebook: Path, port: int, browser: bool, announce: Callable[[str], None]) -> None:
    """On this machine only, behind a token, and with this environment's Python, whatever Jupyter's own settings say."""
    from urllib.parse import quote

    from jupyterlab.labapp import LabApp

    token = secrets.token_hex(24)
    with tempfile.TemporaryDirectory(prefix="osnova-") as settings:
        kernel = Path(settings) / "kernels" / "python3"
        kernel.mkdir(parents=True)
        argv = [sys.executable, "-m", "ipykernel_launcher", "-f", "{connection_file}", "--log-level=ERROR"]
        (kernel / "kernel.json").write_bytes(json_bytes({"argv": argv, "display_name": "Osnova", "language": "python"}))
        os.environ.update(
            JUPYTER_PATH=settings, JUPYTER_CONFIG_DIR=settings, JUPYTERLAB_WORKSPACES_DIR=settings, JUPYTER_TOKEN=token
        )
        page = f"/lab/tree/{quote(notebook.name)}"
        options = {
            "ServerApp.ip": "127.0.0.1",
            "ServerApp.port": port,
            "ServerApp.root_dir": notebook.parent.resolve(),
            "ServerApp.open_browser": browser,
            "LabApp.open_browser": browser,
            "ServerApp.allow_root": True,
            "ServerApp.log_level": "ERROR",
            "ServerApp.use_redirect_file": False,
            "LabApp.default_url": page,
            "LabApp.extension_manager": "readonly",
            "LabApp.check_for_updates_class": "jupyterlab.NeverCheckForUpdate",
            "LabApp.news_url": "",
        }
        application: Any = LabApp
        server = application.initialize_server(argv=[f"--{key}={value}" for key, value in options.items()])
        announce(f"http://127.0.0.1:{server.port}{page}?token={token}")
        server.start()
