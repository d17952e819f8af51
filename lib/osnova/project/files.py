"""The files that a project reads. Each gets a name inside the project's folder, under which an archive holds it."""

import os
import posixpath
import re
from dataclasses import dataclass, field
from pathlib import Path

from osnova.i18n import _
from osnova.note import refusal

LARGEST_FILE = 64 * 2**20


def read_bytes(path: Path) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise refusal(_("{file} is not a file").format(file=path))
        with path.open("rb") as file:
            content = file.read(LARGEST_FILE + 1)
    except (OSError, ValueError) as error:
        cause = _("no such file") if isinstance(error, FileNotFoundError) else getattr(error, "strerror", error)
        raise refusal(_("cannot read {file}: {cause}").format(file=path, cause=cause)) from None
    if len(content) > LARGEST_FILE:
        raise refusal(_("{file} is too large; allowed: up to {size} MB").format(file=path, size=LARGEST_FILE >> 20))
    return content


def tidy(written: str, beside: str = "") -> str:
    """A path as the project wrote it, with either kind of slash, seen from the folder of the file `beside`."""
    path = written.replace("\\", "/")
    return posixpath.normpath(path if re.match(r"\w:/", path) else posixpath.join(posixpath.dirname(beside), path))


def archived_name(path: str) -> str:
    if not re.match(r"/|\w:|\.\.(/|$)", path):
        return path
    return "/".join(
        ["external", *("_up" if part == ".." else part.replace(":", "") for part in path.split("/") if part)]
    )


@dataclass
class Files:
    folder: Path
    confined: bool  # nothing outside the folder may be read: the project is a stranger's
    read_so_far: dict[str, bytes] = field(default_factory=dict)

    def locate(self, path: str) -> Path:
        """The copy that an archive has made comes before the original."""
        inside = self.folder / archived_name(path)
        return inside if self.confined or os.path.lexists(inside) else self.folder / path

    def read(self, path: str) -> bytes:
        name = archived_name(path)
        if name not in self.read_so_far:
            self.read_so_far[name] = read_bytes(self.locate(path))
        return self.read_so_far[name]
