"""The language of command-line and error messages. Notes are always in Russian."""

import gettext
import io
import locale
import os
from functools import cache
from pathlib import Path

CATALOGUES = Path(__file__).parent / "locale"


def language() -> str:
    """`ru` or `en`: OSNOVA_LANG first, then gettext's usual variables, then the system's locale."""
    names = ("OSNOVA_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
    chosen = next((os.environ[name] for name in names if os.environ.get(name)), None) or locale.getlocale()[0]
    return "ru" if (chosen or "").lower().startswith("ru") else "en"


@cache
def _translations(code: str) -> gettext.NullTranslations:
    # Compiled on first use, so that a checkout and a wheel both work with no build step.
    merged = gettext.NullTranslations()
    for path in sorted((CATALOGUES / code).glob("*.po")):
        from babel.messages import mofile, pofile

        compiled = io.BytesIO()
        mofile.write_mo(compiled, pofile.read_po(io.BytesIO(path.read_bytes())))
        compiled.seek(0)
        merged.add_fallback(gettext.GNUTranslations(compiled))
    return merged


def _(message: str) -> str:
    return _translations(language()).gettext(message)
