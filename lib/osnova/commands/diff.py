"""`osnova diff`."""

from pathlib import Path
from typing import Annotated

import typer

from osnova.cli import CHECK_FAILED, OK
from osnova.i18n import _


def register(app: typer.Typer) -> None:
    @app.command("diff", help=_("Show the inputs, results and verdicts that differ between two builds or archives."))
    def command(
        old: Annotated[Path, typer.Argument(help=_("The earlier build's folder, or its archive."))],
        new: Annotated[Path, typer.Argument(help=_("The later build's folder, or its archive."))],
        output: Annotated[
            Path | None, typer.Option("--output", "-o", help=_("Also write them as this HTML page."))
        ] = None,
    ) -> None:
        from osnova.commands._changes import print_changes
        from osnova.commands._terminal import open_console
        from osnova.note import refusal
        from osnova.review.archive import write_whole
        from osnova.review.diff import diff
        from osnova.review.report import is_page, page

        if output is not None and output.suffix.lower() not in (".html", ".htm"):
            raise refusal(_("the page's name must end in .html"), "output", str(output))
        console, changes = open_console(), diff(old, new)
        print_changes(console, changes)
        console.print(_("Differences: {count}.").format(count=len(changes)) if changes else _("No differences."))
        if output is not None:
            write_whole(output, page(changes, old.name, new.name).encode(errors="replace"), is_page)
            console.print(_("Written: {file}").format(file=output))
        raise typer.Exit(CHECK_FAILED if changes else OK)
