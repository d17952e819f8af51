"""`osnova new`."""

from pathlib import Path
from typing import Annotated

import typer

from osnova.i18n import _


def register(app: typer.Typer) -> None:
    @app.command("new", help=_("Start a project from examples of these calculations."))
    def command(
        folder: Annotated[Path, typer.Argument(help=_("The project's folder."))],
        templates: Annotated[list[str], typer.Argument(help=_("Names from `osnova templates`."))],
        tables: Annotated[
            bool, typer.Option("--tables", help=_("Keep the example's soils, boreholes and loads in a workbook."))
        ] = False,
        workbook: Annotated[
            bool, typer.Option("--workbook", help=_("Add a blank workbook with Russian headers."))
        ] = False,
        office: Annotated[
            Path | None, typer.Option(envvar="OSNOVA_OFFICE", help=_("The file with the office's settings."))
        ] = None,
    ) -> None:
        from osnova.starting.project import new_project

        files = new_project(folder, templates, tables=tables, blank=workbook, office=office)
        print(_("Written to {folder}: {files}").format(folder=folder, files=", ".join(files)))
        print(_('Replace the example\'s data with your own, then run: osnova build "{folder}"').format(folder=folder))
