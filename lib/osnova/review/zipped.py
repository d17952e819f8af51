"""Zip files in memory: written with no timestamps, and read with no trust."""

import io
import re
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path

from osnova.i18n import _
from osnova.note import Problem, Refusal, refusal

MOST_ENTRIES = 50_000
LARGEST_UNPACKED = 4 * 2**30
_UNSAFE_PART = re.compile(
    r"|\.\.?|.*[\\:\x00-\x1f].*|(con|prn|aux|nul|com\d|lpt\d)(\..*)?|.*[. ]", re.IGNORECASE | re.DOTALL
)


def zipped(files: Mapping[str, bytes]) -> bytes:
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = 3, 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return output.getvalue()


def is_safe(name: str) -> bool:
    """Whether the name stays inside its folder, and names a plain file, on every system."""
    return not any(_UNSAFE_PART.fullmatch(part) for part in name.split("/"))


def unzipped(source: Path | bytes) -> dict[str, bytes]:
    """Every file of a zip. Links come out as plain data, and nothing touches the disk."""
    try:
        with zipfile.ZipFile(io.BytesIO(source) if isinstance(source, bytes) else source) as archive:
            entries = [entry for entry in archive.infolist() if not entry.is_dir()]
            if len(entries) > MOST_ENTRIES or sum(entry.file_size for entry in entries) > LARGEST_UNPACKED:
                message = _("the archive is too large; allowed: {count} files and {size} GB unpacked")
                raise refusal(message.format(count=MOST_ENTRIES, size=LARGEST_UNPACKED >> 30))
            _check_names([entry.filename for entry in entries])
            return {entry.filename: _content(archive, entry) for entry in entries}
    except (OSError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError) as error:
        name = source if isinstance(source, Path) else "zip"
        raise refusal(_("cannot read {file} as a zip archive: {cause}").format(file=name, cause=error)) from None


def _content(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise zipfile.BadZipFile(f"compression method {entry.compress_type}")
    with archive.open(entry) as file:
        return file.read(entry.file_size + 1)  # bounded, in case the declared size is false


def _check_names(names: list[str]) -> None:
    seen: set[str] = set()
    problems = []
    for name in names:
        if not is_safe(name):
            problems.append(
                Problem(_("this name in the archive leads outside its folder, or is no file's name"), (), name)
            )
        elif name.casefold() in seen:
            problems.append(Problem(_("this name stands twice in the archive"), (), name))
        seen.add(name.casefold())
    if problems:
        raise Refusal(problems)
