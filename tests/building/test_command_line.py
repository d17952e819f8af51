"""The command as a user meets it: exit statuses, and bad input refused all at once."""

import json

import pytest
from pytest import approx

from osnova.note import Refusal
from osnova.project import read_project
from support import SAMPLE, cli, many_footings, quick_build, sample_project, snapshot, values, write_project


def test_the_frozen_sample_of_format_1_builds_to_the_independent_values(tmp_path):
    result = cli("build", SAMPLE, "-o", tmp_path)
    assert (result.returncode, result.stderr) == (0, "")
    assert {"note.pdf", "note.html", "note.docx", "results.json", "manifest.json", "notebooks/001-Ф-1.ipynb"} <= set(
        snapshot(tmp_path)
    )
    pad, strip = map(values, json.loads((tmp_path / "results.json").read_bytes())["calculations"].values())
    assert (pad["R"], pad["p"], strip["R"]) == approx((300.5, 244.3, 291.3), abs=0.06)
    assert (pad["s"], strip["s"]) == approx((27, 28), abs=0.5)


def test_a_failing_design_gets_its_note_and_status_1(tmp_path):
    project = sample_project()
    project["calculations"][0]["loads"][0]["N"] = 2600
    result = cli("build", write_project(tmp_path, project), "--format", "html", OSNOVA_LANG="ru")
    assert (result.returncode, "Среднее давление" in result.stdout) == (1, True)
    assert "НЕ ВЫПОЛНЯЕТСЯ" in (tmp_path / "build" / "note.html").read_text(encoding="utf-8")


def test_every_mistake_is_named_at_once_and_earlier_output_stays(tmp_path):
    project = sample_project()
    before = snapshot(quick_build(write_project(tmp_path, project)).folder)
    project["soils"]["ИГЭ-1"].update(E=12000, phi_ii=project["soils"]["ИГЭ-1"].pop("phi_II"), c_II="22 кН")
    project["boreholes"]["С-1"]["layers"][1]["soil"] = "ИГЭ-9"
    project["calculations"][0].update(b=float("nan"), borehole="С-7")
    project["calculations"][1]["id"] = "Ф-1"
    path = write_project(tmp_path, project)
    path.write_text(path.read_text(encoding="utf-8").replace('"e": 0.62', '"e": 0.62, "e": 0.7'), encoding="utf-8")
    result = cli("build", tmp_path)
    assert (result.returncode, "Traceback" in result.stderr) == (2, False)
    for words in (
        '["ИГЭ-1"].E = 12000',
        '"12000 kPa"',
        'did you mean "phi_II"',
        "wrong kind",
        '"ИГЭ-9": no such soil',
        "b = NaN",
        "no such borehole",
        "duplicate id",
        "duplicate key",
    ):
        assert words in result.stderr
    assert snapshot(tmp_path / "build") == before


def test_a_refusal_that_only_the_calculation_finds_names_the_borehole_and_writes_nothing(tmp_path):
    project = sample_project()
    project["boreholes"]["С-1"]["layers"][1]["bottom"] = 4.5
    with pytest.raises(Refusal, match=r'boreholes\["С-1"\]: the borehole ends at 4.5 m'):
        quick_build(write_project(tmp_path, project), tmp_path / "a" / "b")
    assert [path.name for path in tmp_path.iterdir()] == ["project.json"]


def test_help_and_usage_errors_are_translated():
    assert "Команды:" in cli("--help", OSNOVA_LANG="ru").stdout
    result = cli("build", OSNOVA_LANG="ru")
    assert (result.returncode, "Не указан аргумент" in result.stderr) == (2, True)


def test_a_reference_takes_a_result_and_the_note_says_so(tmp_path):
    project = sample_project()
    project["calculations"][1]["b"] = {"from": "Ф-1/H_c"}
    built = quick_build(write_project(tmp_path, project), formats=["html"], only=["фл-1"])
    pad, strip = map(values, built.results["calculations"].values())
    assert strip["A"] == approx(pad["H_c"])
    assert "расчёт Ф-1, H_c" in (built.folder / "note.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("first", "second", "cause"),
    [
        ("ФЛ-1/H_c", "Ф-1/H_c", "in a circle"),
        (None, "Ф-9/H_c", "no such calculation"),
        (None, "Ф-1/Hc", 'did you mean "H_c"'),
        (None, "Ф-1/R", "wrong kind"),
    ],
)
def test_a_cycle_or_a_dangling_reference_is_refused(tmp_path, first, second, cause):
    project = sample_project()
    for calculation, source in zip(project["calculations"], (first, second), strict=True):
        calculation["d"] = {"from": source} if source else 1.8
    with pytest.raises(Refusal, match=cause):
        quick_build(write_project(tmp_path, project))


def test_five_thousand_calculations_are_within_the_limits(tmp_path):
    assert len(read_project(write_project(tmp_path, many_footings(5000))).jobs) == 5000


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda project: project.update(calculations=[{}] * 20_001), "at most 20000"),
        (
            lambda project: project["boreholes"]["С-1"].update(
                layers=[{"soil": "ИГЭ-1", "bottom": 0.1 * n} for n in range(1, 502)]
            ),
            "at most 500",
        ),
        (lambda project: project.update(structure=json.loads("[" * 60 + "]" * 60)), "nested too deeply"),
        (lambda project: project["project"].update(title="a" * 2**26), "up to 64 MB"),
        (lambda project: project.update(format=2), "format 1 only"),
    ],
)
def test_what_is_beyond_a_limit_is_refused(tmp_path, spoil, cause):
    spoil(project := sample_project())
    with pytest.raises(Refusal, match=cause):
        read_project(write_project(tmp_path, project))
