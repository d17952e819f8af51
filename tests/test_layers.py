"""Imports go one way."""

import re

import pytest

from support import ROOT

SUBJECTS = ("site", "shallow", "walls", "piles", "concrete", "schedule")
JUPYTER = ("papermill", "nbconvert", "nbformat", "IPython")
OUTER = ("osnova.project", "osnova.publish", "osnova.commands", *JUPYTER)
OF_SUBJECTS = tuple(f"osnova.{name}" for name in SUBJECTS)
FORBIDDEN = {
    "note": (*OUTER, *OF_SUBJECTS, "osnova.ground", "osnova.documents", "osnova.drawing", "osnova.render"),
    "ground": (*OUTER, *OF_SUBJECTS),
    "publish": OF_SUBJECTS,
    **dict.fromkeys(SUBJECTS, OUTER),
}


@pytest.mark.parametrize("package", [name for name in FORBIDDEN if (ROOT / "lib" / "osnova" / name).is_dir()])
def test_a_package_imports_only_what_lies_beneath_it(package):
    for path in (ROOT / "lib" / "osnova" / package).rglob("*.py"):
        imported = re.findall(r"^\s*(?:from|import) ([\w.]+)", path.read_text(encoding="utf-8"), re.MULTILINE)
        assert [name for name in imported if name.startswith(FORBIDDEN[package])] == [], path
