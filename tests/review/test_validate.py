import json
import shutil

import pytest

from osnova import worked_examples
from osnova.note import Refusal
from osnova.review.validation import counted, run_examples
from support import ROOT
from support.pages import page_faults


def test_the_volume_sets_printed_against_computed_and_explains_misprints(osnova, tmp_path):
    result = osnova("validate", "-o", tmp_path, "--only", "textbook-4.6", "--only", "piles-03")
    assert result.exit_code == 0
    report = json.loads((tmp_path / "verification.json").read_bytes())
    assert (report["totals"]["examples"], report["totals"]["disagree"]) == (2, 0)
    misprints = [entry for entry in report["examples"]["piles-03"]["values"] if entry["printed"] != entry["reference"]]
    page = (tmp_path / "verification.html").read_text(encoding="utf-8")
    assert misprints and all(entry["note"][:30] in page for entry in misprints)
    assert "ОТЧЁТ О ВЕРИФИКАЦИИ" in page and "Осадка" in page
    # The volume names each value as its example does, underscores and all.
    assert page_faults((tmp_path / "verification.pdf").read_bytes(), markup=False) == []


def test_a_disagreement_fails_it(osnova, tmp_path, monkeypatch):
    folder = shutil.copytree(worked_examples.EXAMPLES / "textbook-4.6", tmp_path / "examples" / "textbook-4.6")
    expected = worked_examples.read_expected(folder)
    expected["values"][0]["reference"] *= 1.05
    (folder / "expected.json").write_text(json.dumps(expected))
    monkeypatch.setattr(worked_examples, "EXAMPLES", folder.parent)
    result = osnova("validate", "-o", tmp_path / "out")
    assert (result.exit_code, "Disagree: 1" in result.output) == (1, True)
    assert "НЕ СОВПАДАЕТ" in (tmp_path / "out" / "verification.html").read_text(encoding="utf-8")


def test_an_unknown_example_is_refused():
    with pytest.raises(Refusal, match='did you mean "walls-10"'):
        run_examples(["wals-10"])


def test_the_docs_hold_the_current_totals():
    folders = worked_examples.example_folders()
    counts = counted(entry for folder in folders for entry in worked_examples.read_expected(folder)["values"])
    row = " | ".join(map(str, (len(folders), *counts.values())))
    assert f"| {row} |" in (ROOT / "docs" / "verification.md").read_text(encoding="utf-8")
