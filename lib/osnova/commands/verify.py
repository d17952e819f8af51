"""`osnova verify`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from osnova.cli import CHECK_FAILED, OK
from osnova.i18n import _

if TYPE_CHECKING:
    from osnova.review.verify import Verification


def _verdict(found: "Verification") -> str:
    if found.finding == "altered":
        if found.damage:
            return _("THE ARCHIVE WAS ALTERED after it was made.")
        return _("THE ARCHIVE WAS ALTERED: this very version of Osnova made it, yet its input gives other results.")
    if found.finding == "product_changed":
        return _(
            "THE RESULTS DIFFER. The archive is intact, but another version of Osnova made it: the product has changed."
        )
    if found.documents_compared:
        return _("All agrees: the checksums, every recomputed value, and the documents byte for byte.")
    return _(
        "All agrees: the checksums and every recomputed value. "
        "Other versions of the software made the documents, so they were checked by their checksums only."
    )


def register(app: typer.Typer) -> None:
    @app.command("verify", help=_("Check an archive's checksums and compute its results again."))
    def command(
        archive: Annotated[Path, typer.Argument(help=_("A .zip file made by `osnova archive`."))],
        run_templates: Annotated[
            bool,
            typer.Option("--run-templates", help=_("Run the project's own templates: they are code from the archive.")),
        ] = False,
    ) -> None:
        from osnova.commands._changes import print_changes
        from osnova.commands._terminal import open_console, progress_bar
        from osnova.review.report import printable
        from osnova.review.verify import verify

        console = open_console()
        with progress_bar(console) as progress:
            found = verify(archive, run_templates=run_templates, progress=progress)
        for line in found.damage:
            console.print(printable(line))
        print_changes(
            console, found.changes, (_("Calculation"), _("Name"), _("Archived"), _("Recomputed"), _("Change"))
        )
        console.print(_verdict(found))
        raise typer.Exit(OK if found.finding == "agrees" else CHECK_FAILED)
