"""An output folder. Files are written aside, then moved in together; only what Osnova wrote is ever replaced."""

import contextlib
import itertools
import json
import os
import re
import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from filelock import FileLock

from osnova.i18n import _
from osnova.note import Refusal, refusal
from osnova.publish.errors import BuildError
from osnova.publish.manifest import sha256

MANIFEST = "manifest.json"
_OWN_NAME = re.compile(r"(note|checks|verification)\.\w+|results\.json|(notebooks|failed)/[\w-]+\.(ipynb|json)")


def json_bytes(data: object, indent: int | None = None) -> bytes:
    return (json.dumps(data, ensure_ascii=False, indent=indent, allow_nan=False) + "\n").encode()


def notebook_name(index: int, calculation_id: str) -> str:
    """Safe on every system, whatever the id; the number keeps it unique."""
    readable = re.sub(r"[^\w-]+", "_", calculation_id)[:40]
    return f"{index + 1:03d}-{readable}.ipynb"


def foreign_file(path: Path) -> Refusal:
    return refusal(
        _("{file} was not written by Osnova and would be lost; move it, or write elsewhere").format(file=path)
    )


def _listed(record: Path) -> dict[str, str] | None:
    try:
        listed = dict(json.loads(record.read_bytes())["outputs"])
    except (OSError, ValueError, KeyError, TypeError, RecursionError):
        return None
    return {name: digest for name, digest in listed.items() if _OWN_NAME.fullmatch(name)}


class Output:
    def __init__(self, folder: Path) -> None:
        self.folder, self.private = folder, folder / ".osnova"
        self.aside = self.private / "aside"
        self.written: dict[str, str] = {}
        self.kept: list[str] = []  # the new names of files that somebody had edited
        self._staged: dict[str, Path] = {}
        # The manifest lists the last build's files; the journal also those of a build that failed or was cut short.
        self._journal = self.private / "journal.json"
        self._records = [
            listed for record in (folder / MANIFEST, self._journal) if (listed := _listed(record)) is not None
        ]

    def _present(self, name: str) -> str | None:
        return sha256((self.folder / name).read_bytes()) if (self.folder / name).is_file() else None

    def _is_ours(self, name: str) -> bool:
        present = self._present(name)
        return present is not None and any(record.get(name) == present for record in self._records)

    def refuse_foreign(self, names: Iterable[str]) -> None:
        for name in names:
            known = bool(self._records) if name == MANIFEST else any(name in record for record in self._records)
            if not known and os.path.lexists(self.folder / name):
                raise foreign_file(self.folder / name)

    def add(self, name: str, content: bytes) -> None:
        self.add_if_changed(name, sha256(content), lambda: content)

    def add_if_changed(self, name: str, digest: str, content: Callable[[], bytes]) -> None:
        self.written[name] = digest
        if self._present(name) != digest:
            self.refuse_foreign([name])
            self._staged[name] = self.aside / f"new-{len(self._staged)}"
            self._staged[name].write_bytes(content())

    def commit(self, about: Mapping[str, Any] | None) -> None:
        """Move the files in, with a manifest that holds `about`. Without it, the last build's files all stay."""
        earlier = {name: digest for record in self._records for name, digest in record.items()}
        stale = [
            name
            for name in earlier
            if name not in self.written and (about is not None or name.startswith("failed/")) and self._is_ours(name)
        ]
        for name in [name for name in self._staged if self._present(name) and not self._is_ours(name)]:
            self._keep_copy(name)
        journal = json_bytes({"outputs": earlier | self.written})
        if about is not None:
            self.add(MANIFEST, json_bytes({"format": 1, **about, "outputs": dict(self.written)}, indent=1))
        (self.aside / "journal").write_bytes(journal)
        (self.aside / "journal").replace(self._journal)
        self._move_in(stale)
        if about is not None:
            self._journal.unlink()
            with contextlib.suppress(OSError):
                (self.folder / "failed").rmdir()

    def _keep_copy(self, name: str) -> None:
        path = self.folder / name
        copies = (path.with_stem(f"{path.stem}.edited-{number}") for number in itertools.count(1))
        copy = next(each for each in copies if not each.exists())
        shutil.copy2(path, copy)
        self.kept.append(copy.name)

    def _move_in(self, stale: Sequence[str]) -> None:
        """Notebooks first and the manifest last. If one move fails, those before it are undone."""
        order = sorted([*self._staged, *stale], key=lambda name: (name == MANIFEST, "/" not in name))
        backups = {
            name: self.aside / f"old-{number}" for number, name in enumerate(order) if (self.folder / name).is_file()
        }
        for name, backup in backups.items():
            try:
                os.link(self.folder / name, backup)
            except OSError:  # a file system without links
                shutil.copy2(self.folder / name, backup)
        for parent in {(self.folder / name).parent for name in order}:
            parent.mkdir(exist_ok=True)
        moved = []
        try:
            for name in order:
                moved.append(name)
                if name in self._staged:
                    self._staged[name].replace(self.folder / name)
                else:
                    (self.folder / name).unlink()
        except BaseException:
            for name in moved:
                with contextlib.suppress(OSError):
                    backups[name].replace(self.folder / name) if name in backups else (self.folder / name).unlink()
            raise


@contextlib.contextmanager
def open_output(folder: Path) -> Iterator[Output]:
    """Waits while another build writes there. A folder made for a build that wrote nothing is removed again."""
    private = folder / ".osnova"
    made = [path for path in (private, folder, *folder.parents) if not path.exists()]
    try:
        private.mkdir(parents=True, exist_ok=True)
        with FileLock(private / "lock"):
            shutil.rmtree(private / "aside", ignore_errors=True)  # left by a build that was killed
            (private / "aside").mkdir(parents=True)
            try:
                yield Output(folder)
            finally:
                shutil.rmtree(private / "aside", ignore_errors=True)
    except OSError as error:
        message = _("cannot write {file}: {cause}. If it is open in another program, close it and build again")
        raise BuildError(
            message.format(file=error.filename2 or error.filename or folder, cause=error.strerror)
        ) from None
    finally:
        with contextlib.suppress(OSError):
            if made and {path.name for path in private.iterdir()} <= {"lock"}:
                (private / "lock").unlink(missing_ok=True)
                for path in made:
                    path.rmdir()
