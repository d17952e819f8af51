"""The worked examples and the demo projects, built as a user would build them."""

import pytest

from osnova.worked_examples import compare, example_folders, read_expected
from support import ROOT, built_notebooks
from support.printed import arithmetic_faults

DEMOS = sorted(path.parent for path in (ROOT / "projects").glob("*/project.json"))


@pytest.mark.parametrize("folder", example_folders(), ids=lambda folder: folder.name)
def test_worked_example(folder, tmp_path):
    expected = read_expected(folder)
    built, notebooks = built_notebooks(folder, tmp_path)
    assert expected["source"] and expected["values"]
    assert [(c.expected, c.computed) for c in compare(expected, built.results) if not c.agrees] == []
    for entry in expected["values"]:
        if entry["tolerance"] > 0.02 or entry["reference"] != entry["printed"]:
            assert entry.get("note"), f"{entry['name']} needs its reason"
    assert [fault for notebook in notebooks for fault in arithmetic_faults(notebook)] == []


@pytest.mark.parametrize("folder", DEMOS, ids=lambda folder: folder.name)
def test_demo_project_passes_its_checks(folder, tmp_path):
    built, notebooks = built_notebooks(folder, tmp_path)
    assert built.ok
    assert [fault for notebook in notebooks for fault in arithmetic_faults(notebook)] == []
