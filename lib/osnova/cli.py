"""The `osnova` command. Each subcommand is a module of `osnova.commands`."""

import importlib
import io
import pkgutil
import sys
import traceback
from typing import Annotated

import typer

from osnova import __version__, commands
from osnova.i18n import _

OK, CHECK_FAILED, REFUSED, ERROR = range(4)


def _version(asked: bool) -> None:
    if asked:
        print(f"osnova {__version__}")
        raise typer.Exit


def application() -> typer.Typer:
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
    version_help = _("Show the version and exit.")

    @app.callback(help=_("Calculation notes for foundations, retaining walls and piles."))
    def root(
        version: Annotated[bool, typer.Option("--version", callback=_version, help=version_help)] = False,
    ) -> None:
        pass

    for module in pkgutil.iter_modules(commands.__path__):
        if not module.name.startswith("_"):
            importlib.import_module(f"{commands.__name__}.{module.name}").register(app)
    return app


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows pipe has a code page without ≤ or γ
            stream.reconfigure(errors="backslashreplace", encoding=stream.encoding if stream.isatty() else "utf-8")
    try:
        application()(prog_name="osnova")
    except Exception as error:
        sys.exit(_reported(error))


def _reported(error: Exception) -> int:
    from osnova.note import Refusal
    from osnova.publish.errors import BuildError

    if isinstance(error, Refusal):
        print(_("The input is refused. Mistakes: {count}").format(count=len(error.problems)), file=sys.stderr)
        print("\n".join(f"  - {problem}" for problem in error.problems), file=sys.stderr)
        return REFUSED
    if isinstance(error, BuildError):
        print(error, file=sys.stderr)
    else:
        traceback.print_exception(error)
        print(_("This is a fault of the program, not of your input. Please report it."), file=sys.stderr)
    return ERROR
