"""The running product as a wheel, and the exact versions of what it runs on."""

import base64
import hashlib
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from osnova import __version__
from osnova.project.catalog import TEMPLATES
from osnova.review.zipped import zipped
from osnova.worked_examples import EXAMPLES

WHEEL = f"osnova-{__version__}-py3-none-any.whl"
_PACKAGE = Path(__file__).parent.parent
_LITTER = ("__pycache__", "build")


def product_files() -> dict[str, bytes]:
    """The package's files by their names in a wheel, whether it runs from a checkout or from an installation."""
    files = {}
    for prefix, folder in (("osnova", _PACKAGE), ("osnova/templates", TEMPLATES), ("osnova/examples", EXAMPLES)):
        for path in folder.rglob("*"):
            parts = path.relative_to(folder).parts
            if path.is_file() and not any(part in _LITTER or part.startswith(".") for part in parts):
                files["/".join((prefix, *parts))] = path.read_bytes()
    return dict(sorted(files.items()))


def wheel() -> bytes:
    installed, info = metadata.distribution("osnova"), f"osnova-{__version__}.dist-info"
    header = ["Metadata-Version: 2.1", "Name: osnova", f"Version: {__version__}", "Requires-Python: >=3.11"]
    header += [f"Requires-Dist: {requirement}" for requirement in _requirements("osnova", "")]
    files = product_files() | {
        f"{info}/METADATA": "\n".join([*header, ""]).encode(),
        f"{info}/WHEEL": b"Wheel-Version: 1.0\nGenerator: osnova\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
        f"{info}/entry_points.txt": (installed.read_text("entry_points.txt") or "").encode(),
    }
    record = [f'"{name}",sha256={_digest(content)},{len(content)}' for name, content in files.items()]
    return zipped(files | {f"{info}/RECORD": "\n".join([*record, f"{info}/RECORD,,", ""]).encode()})


def _digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")


def _requirements(name: str, extra: str) -> list[Requirement]:
    listed = map(Requirement, metadata.requires(name) or ())
    return [each for each in listed if each.marker is None or each.marker.evaluate({"extra": extra})]


def pinned_versions() -> dict[str, str]:
    """Every installed package that the product needs, directly or not."""
    versions: dict[str, str] = {}
    waiting, seen = [("osnova", "")], set[tuple[str, str]]()
    while waiting:
        for requirement in _requirements(*waiting.pop()):
            name = canonicalize_name(requirement.name)
            versions[name] = metadata.version(name)
            new = {(name, extra) for extra in ("", *requirement.extras)} - seen
            seen |= new
            waiting += new
    return dict(sorted(versions.items()))
