"""`osnova validate`."""

from pathlib import Path
from typing import Annotated

import typer

from osnova.cli import CHECK_FAILED, OK
from osnova.i18n import _


def register(app: typer.Typer) -> None:
    @app.command("validate", help=_("Calculate the books' worked examples and write the verification volume."))
    def command(
        output: Annotated[Path, typer.Option("--output", "-o", help=_("The folder to write to."))] = Path(
            "verification"
        ),
        only: Annotated[list[str] | None, typer.Option(help=_("Only this example; may be repeated."))] = None,
    ) -> None:
        from osnova.commands._terminal import open_console, progress_bar
        from osnova.review.validation import run_examples, totals
        from osnova.review.validation_volume import write_volume

        console = open_console()
        with progress_bar(console) as progress:
            examples = run_examples(only or (), progress)
        files = write_volume(examples, output)
        message = _("{example}, {name}: computed {computed}, but the reference is {reference}")
        for example in examples:
            for each in (each for each in example.comparisons if not each.agrees):
                console.print(message.format(example=example.id, computed=each.computed, **each.expected))
        total = totals(examples)
        summary = _(
            "Examples: {examples}. Values: {values}. Corrected in the books: {corrected}. Disagree: {disagree}."
        )
        console.print(summary.format(**total))
        console.print(_("Written to {folder}: {files}").format(folder=output, files=", ".join(files)))
        raise typer.Exit(CHECK_FAILED if total["disagree"] else OK)
