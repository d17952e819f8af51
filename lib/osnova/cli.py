"""The `osnova` command. Each subcommand is a module of `osnova.commands`."""

import importlib
import io
import pkgutil
import signal
import sys
import traceback
from typing import Annotated

import typer

from osnova import __version__, commands
from osnova.commands._stock import Command, Group, localised
from osnova.i18n import _
from osnova.startup import trim_imports

OK, CHECK_FAILED, REFUSED, ERROR = range(4)
_MOST_PRINTED = 300


def _version(asked: bool) -> None:
    if asked:
        print(f"osnova {__version__}")
        raise typer.Exit


def application() -> typer.Typer:
    app = typer.Typer(cls=Group, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
    version_help = _("Show the version and exit.")

    @app.callback(help=_("Calculation notes for foundations, retaining walls and piles."))
    def root(
        version: Annotated[bool, typer.Option("--version", callback=_version, help=version_help)] = False,
    ) -> None:
        pass

    for module in pkgutil.iter_modules(commands.__path__):
        if not module.name.startswith("_"):
            importlib.import_module(f"{commands.__name__}.{module.name}").register(app)
    for command in app.registered_commands:
        command.cls = Command
    return app


class _Stopped(BaseException):
    """Ctrl-C or a request to terminate. Typer would turn KeyboardInterrupt into an exit status of its own."""


def _stop(*_signal: object) -> None:
    raise _Stopped


def main() -> None:
    trim_imports()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, _stop)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows pipe has a code page without ≤ or γ
            stream.reconfigure(errors="backslashreplace", encoding=stream.encoding if stream.isatty() else "utf-8")
    try:
        sys.exit(application()(sys.argv[1:] or ["--help"], prog_name="osnova", standalone_mode=False))
    except _Stopped:
        print(_("Stopped."), file=sys.stderr)
        sys.exit(ERROR)
    except Exception as error:
        sys.exit(_reported(error))


def _reported(error: Exception) -> int:
    from osnova.note import Refusal
    from osnova.publish.errors import BuildError

    if hasattr(error, "format_message"):  # a mistake in the command line; Typer does not export its class
        print(localised(error.format_message()), _("See `osnova --help`."), sep="\n", file=sys.stderr)
        return REFUSED
    if isinstance(error, Refusal):
        print(_("The input is refused. Mistakes: {count}").format(count=len(error.problems)), file=sys.stderr)
        print("\n".join(f"  - {problem}" for problem in error.problems[:_MOST_PRINTED]), file=sys.stderr)
        if len(error.problems) > _MOST_PRINTED:
            print(_("Only the first {count} are shown.").format(count=_MOST_PRINTED), file=sys.stderr)
        return REFUSED
    if isinstance(error, BuildError):
        print(error, file=sys.stderr)
    else:
        traceback.print_exception(error)
        print(_("This is a fault of the program, not of your input. Please report it."), file=sys.stderr)
    return ERROR
