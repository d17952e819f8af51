"""An archive: a project with its note and everything needed to compute it again."""

import json
import os
import platform
import tempfile
import zipfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from osnova import __version__
from osnova.i18n import _
from osnova.note import refusal
from osnova.project import read_project
from osnova.publish.build import Build, Progress, build
from osnova.publish.errors import BuildError
from osnova.publish.manifest import sha256
from osnova.publish.output import foreign_file
from osnova.review import product
from osnova.review.zipped import is_safe, unzipped, zipped

FORMAT = 1
INDEX, CHECKSUMS = "archive.json", "SHA256SUMS"


@dataclass(frozen=True)
class Archive:
    files: dict[str, bytes]
    project: str  # the project file's name under project/

    def folder(self, name: str) -> dict[str, bytes]:
        prefix = f"{name}/"
        return {path.removeprefix(prefix): content for path, content in self.files.items() if path.startswith(prefix)}


def write_files(folder: Path, files: dict[str, bytes]) -> None:
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def write_whole(path: Path, content: bytes, is_own: Callable[[Path], bool]) -> None:
    """The file appears complete or stays as it was. Only a file of the same making is replaced."""
    try:
        if os.path.lexists(path) and not is_own(path):
            raise foreign_file(path)
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=path.parent, prefix=".osnova-") as aside:
            (Path(aside) / "file").write_bytes(content)
            (Path(aside) / "file").replace(path)
    except OSError as error:
        raise BuildError(_("cannot write {file}: {cause}").format(file=path, cause=error.strerror)) from None


def create_archive(project: Path | str, target: Path | str, *, progress: Progress = lambda *step: None) -> Build:
    """Build the project afresh and write its archive. The returned build's folder is gone; its results remain."""
    source, target = read_project(project), Path(target)
    if target.suffix.lower() != ".zip":
        raise refusal(_("an archive's name must end in .zip"), "output", str(target))
    for name in (name for name in source.files if not is_safe(name)):
        raise refusal(_("this name cannot be a file's name on every system; rename the file"), (), name)
    with tempfile.TemporaryDirectory(prefix="osnova-") as scratch:
        # The note is built from the archived copy, so it cannot rest on a file that the archive lacks.
        write_files(Path(scratch) / "project", dict(source.files))
        copy = read_project(Path(scratch) / "project" / source.path.name, confined=True)
        built = build(copy, Path(scratch) / "output", progress=progress)
        output = {name: (built.folder / name).read_bytes() for name in built.files}
    python = ".".join(platform.python_version_tuple()[:2])
    instructions = (
        (Path(__file__).parent / "rebuild.txt")
        .read_text(encoding="utf-8")
        .format(
            title=source.title_page.title,
            version=__version__,
            python=python,
            wheel=product.WHEEL,
            project=source.path.name,
        )
    )
    index = {"format": FORMAT, "project": source.path.name, "osnova": __version__}
    files = {
        "README.txt": instructions.replace("\n", "\r\n").encode("utf-8-sig"),
        INDEX: json.dumps(index, ensure_ascii=False, indent=1).encode(),
        **{f"project/{name}": content for name, content in source.files.items()},
        **{f"output/{name}": content for name, content in output.items()},
        **{f"templates/{job.template.path.name}": job.template.content for job in source.jobs},
        f"wheel/{product.WHEEL}": product.wheel(),
        "constraints.txt": "".join(
            f"{name}=={version}\n" for name, version in product.pinned_versions().items()
        ).encode(),
    }
    write_whole(target, zipped(files | {CHECKSUMS: checksum_list(files)}), _is_archive)
    return built


def _is_archive(path: Path) -> bool:
    if not zipfile.is_zipfile(path):
        return False
    with zipfile.ZipFile(path) as file:
        return {INDEX, CHECKSUMS} <= set(file.namelist())


def checksum_list(files: dict[str, bytes]) -> bytes:
    return "".join(f"{sha256(content)}  {name}\n" for name, content in files.items() if name != CHECKSUMS).encode()


def read_archive(path: Path | str) -> Archive:
    files = unzipped(Path(path))
    try:
        index = json.loads(files[INDEX])
        version, project = index["format"], index["project"]
    except (KeyError, ValueError, TypeError, RecursionError):
        raise refusal(_("{file} is not an archive of Osnova: it has no valid archive.json").format(file=path)) from None
    if version != FORMAT:
        raise refusal(
            _("this version of Osnova reads archives of format {format} only").format(format=FORMAT), "format", version
        )
    return Archive(files, str(project))
