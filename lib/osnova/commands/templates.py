"""`osnova templates`."""

from pathlib import Path
from typing import Annotated

import typer

from osnova.i18n import _


def register(app: typer.Typer) -> None:
    @app.command("templates", help=_("List the calculations."))
    def command(
        project: Annotated[Path | None, typer.Argument(help=_("Also list this project's own templates."))] = None,
    ) -> None:
        from osnova.project.catalog import built_in_templates
        from osnova.project.reader import project_templates

        templates = built_in_templates() if project is None else project_templates(project)
        width = max(map(len, templates))
        for name, template in templates.items():
            print(f"{name:{width}}  {template.model.subject}" + (f" ({template.written})" if template.written else ""))
