"""`osnova lab`."""

from pathlib import Path
from typing import Annotated

import typer

from osnova.i18n import _


def register(app: typer.Typer) -> None:
    @app.command("lab", help=_("Open a calculation in JupyterLab."))
    def command(
        project: Annotated[Path, typer.Argument(help=_("A JSON file, or a folder with project.json."))],
        calculation: Annotated[str | None, typer.Argument(help=_("Its id; by default the first."))] = None,
        port: Annotated[int, typer.Option(min=1, max=65535, help=_("The first port to try."))] = 8888,
        no_browser: Annotated[bool, typer.Option("--no-browser", help=_("Only print the address."))] = False,
    ) -> None:
        from osnova.project import read_project
        from osnova.starting.lab import serve, write_notebook

        notebook = write_notebook(read_project(project), calculation)
        message = _("{file}\nEdits there do not change the project. Ctrl-C twice stops JupyterLab.\n{url}")
        serve(notebook, port, not no_browser, lambda url: print(message.format(file=notebook, url=url), flush=True))
