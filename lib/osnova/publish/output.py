"""Writing a build's files. All are written aside first, and only what an earlier build wrote is ever removed."""

import json
import re
import tempfile
from collections.abc import Mapping
from pathlib import Path

from osnova.i18n import _
from osnova.publish.errors import BuildError
from osnova.publish.manifest import sha256

MANIFEST = "manifest.json"
_OWN_NAME = re.compile(r"note\.\w+|results\.json|notebooks/[\w-]+\.ipynb")


def notebook_name(index: int, calculation_id: str) -> str:
    """Safe on every system, whatever the id; the number keeps it unique."""
    readable = re.sub(r"[^\w-]+", "_", calculation_id)[:40]
    return f"notebooks/{index + 1:03d}-{readable}.ipynb"


def write_output(folder: Path, files: Mapping[str, bytes]) -> None:
    try:
        (folder / "notebooks").mkdir(parents=True, exist_ok=True)
        stale = [path for name, path in _written_before(folder).items() if name not in files]
        with tempfile.TemporaryDirectory(dir=folder, prefix=".osnova-") as aside:
            staged = {Path(aside) / str(number): name for number, name in enumerate(files)}
            for path, name in staged.items():
                path.write_bytes(files[name])
            for path, name in staged.items():
                path.replace(folder / name)
        for path in stale:
            path.unlink()
    except OSError as error:
        message = _("cannot write {file}: {cause}. If it is open in another program, close it and build again")
        raise BuildError(
            message.format(file=error.filename2 or error.filename or folder, cause=error.strerror)
        ) from None


def _written_before(folder: Path) -> dict[str, Path]:
    """The files of the last build that nobody has changed since."""
    try:
        listed = dict(json.loads((folder / MANIFEST).read_bytes())["outputs"])
    except (OSError, ValueError, KeyError, TypeError):
        return {}
    paths = {name: folder / name for name in listed if _OWN_NAME.fullmatch(name)}
    return {name: path for name, path in paths.items() if path.is_file() and sha256(path.read_bytes()) == listed[name]}
