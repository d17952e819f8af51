"""List the messages that the Russian catalogue lacks, as entries to paste into a file in lib/osnova/locale/ru/."""

import io
from pathlib import Path

from babel.messages import pofile
from babel.messages.extract import extract_from_dir

from osnova.i18n import CATALOGUES

PACKAGE = CATALOGUES.parent


def source_messages() -> dict[str, str]:
    """Each message with the file that first uses it."""
    found: dict[str, str] = {}
    for file, _line, message, _comments, _context in extract_from_dir(PACKAGE, keywords={"_": None}):
        found.setdefault(str(message), file)
    return found


def catalogue(path: Path) -> dict[str, str]:
    return {str(entry.id): str(entry.string) for entry in pofile.read_po(io.BytesIO(path.read_bytes())) if entry.id}


def translations() -> dict[str, str]:
    return {key: text for path in sorted((CATALOGUES / "ru").glob("*.po")) for key, text in catalogue(path).items()}


if __name__ == "__main__":
    used, known = source_messages(), translations()
    for message, file in used.items():
        if not known.get(message):
            print(f'#: {file}\nmsgid {pofile.escape(message)}\nmsgstr ""\n')
    for message in known.keys() - used.keys():
        print(f"# no longer used: {message}")
