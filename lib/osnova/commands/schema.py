"""`osnova schema`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from osnova.i18n import _


def register(app: typer.Typer) -> None:
    @app.command("schema", help=_("Print the JSON Schema of project.json, for an editor."))
    def command(
        project: Annotated[Path | None, typer.Argument(help=_("Also list this project's own templates."))] = None,
    ) -> None:
        from osnova.project.catalog import built_in_templates
        from osnova.project.reader import project_templates
        from osnova.starting.schema import project_schema

        templates = built_in_templates() if project is None else project_templates(project)
        print(json.dumps(project_schema(templates.values())))
