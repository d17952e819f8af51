"""`osnova build`."""

from pathlib import Path
from typing import Annotated

import typer

from osnova.cli import CHECK_FAILED, OK
from osnova.i18n import _


def register(app: typer.Typer) -> None:
    @app.command("build", help=_("Calculate a project and write its note."))
    def command(
        project: Annotated[Path, typer.Argument(help=_("A JSON file, or a folder with project.json."))],
        output: Annotated[
            Path | None,
            typer.Option("--output", "-o", help=_("The folder to write to; by default `build` beside the project.")),
        ] = None,
        formats: Annotated[
            str, typer.Option("--format", help=_("Formats, separated by commas; `json` alone skips the documents."))
        ] = "pdf,html,docx,json",
        only: Annotated[list[str] | None, typer.Option(help=_("Build only this calculation; may be repeated."))] = None,
        jobs: Annotated[int | None, typer.Option(min=1, help=_("How many calculations may run at once."))] = None,
        force: Annotated[bool, typer.Option("--force", help=_("Recalculate even what has not changed."))] = False,
        isolated: Annotated[bool, typer.Option("--isolated", help=_("Run each notebook in a fresh kernel."))] = False,
    ) -> None:
        from rich.console import Console
        from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn

        from osnova.commands._report import print_checks
        from osnova.publish.build import build

        console = Console(highlight=False, markup=False, emoji=False)
        if not console.is_terminal:
            console.width = 200
        columns = BarColumn(), MofNCompleteColumn(), TextColumn("{task.description}", markup=False)
        with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
            task = bar.add_task("", total=None)
            built = build(
                project,
                output,
                formats=[name.strip().lower() for name in formats.split(",")],
                only=only or (),
                jobs=jobs,
                isolated=isolated,
                progress=lambda done, total, what: bar.update(task, completed=done, total=total, description=what),
            )
        print_checks(console, built.results)
        names = ", ".join(name for name in built.files if "/" not in name)
        console.print(_("Written to {folder}: {files}").format(folder=built.folder, files=names))
        raise typer.Exit(OK if built.ok else CHECK_FAILED)
