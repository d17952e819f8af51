"""Typer's own phrases, which it does not translate."""

from typing import Any

from typer.core import TyperCommand, TyperGroup

from osnova.i18n import _


def localised(text: str) -> str:
    phrases = {
        "Usage:": _("Usage:"), "Arguments:": _("Arguments:"), "Options:": _("Options:"), "Commands:": _("Commands:"),
        "Show this message and exit.": _("Show this message and exit."),
        "[required]": _("[required]"), "[default:": _("[default:"),
        "Missing argument": _("Missing argument"), "Missing option": _("Missing option"),
        "No such option": _("No such option"), "No such command": _("No such command"),
        "Did you mean": _("Did you mean"), "Possible options": _("Possible options"),
        "Invalid value for": _("Invalid value for"), "is not in the range": _("is not in the range"),
        "is not a valid": _("is not a valid"), "requires an argument": _("requires an argument"),
        "Got unexpected extra argument": _("Got unexpected extra argument"),
    }  # fmt: skip
    for english, translated in phrases.items():
        text = text.replace(english, translated)
    return text


class Command(TyperCommand):
    def get_help(self, ctx: Any) -> str:
        return localised(super().get_help(ctx))


class Group(TyperGroup):
    def get_help(self, ctx: Any) -> str:
        return localised(super().get_help(ctx))
