"""Verifying an archive: its checksums, then its numbers, computed again by the installed product."""

import json
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from osnova.i18n import _
from osnova.note import Refusal
from osnova.note.refusal import ABSENT
from osnova.project import read_project
from osnova.publish.build import DEFAULT_FORMATS, Progress, build
from osnova.publish.manifest import sha256
from osnova.review.archive import CHECKSUMS, Archive, read_archive, write_files
from osnova.review.changes import Change, result_changes
from osnova.review.product import product_files
from osnova.review.zipped import is_safe, unzipped

Finding = Literal["agrees", "altered", "product_changed"]


@dataclass(frozen=True)
class Verification:
    """`damage` lists what shows that files were changed after archiving; `changes` go from archived to recomputed."""

    damage: tuple[str, ...]
    changes: tuple[Change, ...]
    same_product: bool
    documents_compared: bool

    @property
    def finding(self) -> Finding:
        if self.damage or (self.changes and self.same_product):
            return "altered"
        return "product_changed" if self.changes else "agrees"


def verify(path: Path | str, *, run_templates: bool = False, progress: Progress = lambda *step: None) -> Verification:
    """No code from the archive runs, unless `run_templates` allows the project's own templates."""
    archive = read_archive(path)
    damage, same_product, output = _damage(archive), _same_product(archive), archive.folder("output")
    with tempfile.TemporaryDirectory(prefix="osnova-") as scratch:
        project = Path(scratch) / "project" / archive.project
        try:
            if not is_safe(archive.project):
                raise FileNotFoundError(archive.project)
            write_files(Path(scratch) / "project", archive.folder("project"))
            source = read_project(project, confined=True, own_templates=run_templates)
            formats = DEFAULT_FORMATS if same_product else ("json",)
            built = build(source, Path(scratch) / "output", formats=formats, progress=progress)
        except (Refusal, OSError) as error:
            if not damage and isinstance(error, Refusal):
                raise
            cause = _("the archived project cannot be calculated: {cause}").format(cause=error)
            return Verification((*damage, cause), (), same_product, documents_compared=False)
        rebuilt = {name: (built.folder / name).read_bytes() for name in built.files}
    try:
        changes = tuple(result_changes(json.loads(output["results.json"]), built.results))
    except (KeyError, ValueError, TypeError, AttributeError, RecursionError):
        changes, damage = (), [*damage, _("{file} is missing or unreadable").format(file="output/results.json")]
    if not same_product:
        changes = tuple(change for change in changes if not _is_a_later_addition(change))
    comparable = same_product and not changes and _versions(output) == _versions(rebuilt)
    if comparable:
        message = _("{file} is not the document that this input gives")
        documents = (name for name in rebuilt if name.startswith("note.") and rebuilt[name] != output.get(name))
        damage += [message.format(file=f"output/{name}") for name in documents]
    return Verification(tuple(damage), changes, same_product, comparable)


def _is_a_later_addition(change: Change) -> bool:
    """A newer product may give more values than the archive has; that contradicts none of its numbers."""
    return change.kind == "result" and change.old is ABSENT and not change.name.startswith("warnings")


def _damage(archive: Archive) -> list[str]:
    lines = archive.files.get(CHECKSUMS, b"").decode(errors="replace").splitlines()
    listed = {name: digest for digest, _gap, name in (line.partition("  ") for line in lines if line)}
    if not listed:
        return [_("{file} is missing or unreadable").format(file=CHECKSUMS)]
    damage = [_("{file} is missing or unreadable").format(file=name) for name in listed if name not in archive.files]
    for name, content in archive.files.items():
        if name not in listed and name != CHECKSUMS:
            damage.append(_("{file} was added after archiving").format(file=name))
        elif name in listed and sha256(content) != listed[name]:
            damage.append(_("{file} does not match its checksum").format(file=name))
    if not damage:  # a list of checksums is easy to rewrite, so the build's own record is asked as well
        manifest = _manifest(archive.folder("output"))
        for folder, key in (("project", "inputs"), ("output", "outputs")):
            recorded = manifest.get(key) if isinstance(manifest.get(key), dict) else None
            for name, digest in (recorded or {"manifest.json": ""}).items():
                if sha256(archive.files.get(f"{folder}/{name}", b"")) != digest:
                    damage.append(_("{file} is not the file that the build recorded").format(file=f"{folder}/{name}"))
    return damage


def _manifest(output: dict[str, bytes]) -> dict[str, Any]:
    try:
        return dict(json.loads(output["manifest.json"]))
    except (KeyError, ValueError, TypeError, RecursionError):
        return {}


def _versions(output: dict[str, bytes]) -> object:
    return _manifest(output).get("versions")


def _same_product(archive: Archive) -> bool:
    """By the code itself, not by the version that the archive claims."""
    try:
        wheels = [unzipped(content) for content in archive.folder("wheel").values()]
    except Refusal:
        return False
    packaged = [{name: content for name, content in wheel.items() if name.startswith("osnova/")} for wheel in wheels]
    return packaged == [product_files()]
