import pytest

from osnova.note import Refusal
from osnova.note.refusal import ABSENT
from osnova.publish.build import build
from osnova.review.diff import diff
from support import sample_project, write_project

pytestmark = pytest.mark.xdist_group("review")


@pytest.fixture(scope="module")
def revised(tmp_path_factory):
    folder, project = tmp_path_factory.mktemp("revised"), sample_project()
    project["calculations"][0]["loads"][0]["N"] = 3000
    project["calculations"][1]["id"] = "<script>"
    project["project"]["title"] = "Другой объект"
    return build(write_project(folder, project), folder / "build", formats=["json"]).folder


def test_it_finds_changed_inputs_results_verdicts_and_calculations(archive, revised):
    changes = {(c.kind, c.calculation, c.name): (c.old, c.new) for c in diff(archive, revised)}
    assert changes["input", "Ф-1", "loads[0].N"][1] == 3000
    assert changes["input", "", "project.title"][1] == "Другой объект"
    assert changes["verdict", "Ф-1", "mean_pressure"] == (True, False)
    assert changes["result", "Ф-1", "p"][0] == pytest.approx(244.3, abs=0.05)
    assert changes["calculation", "ФЛ-1", "template"] == ("shallow_foundation", ABSENT)
    assert changes["calculation", "<script>", "template"] == (ABSENT, "shallow_foundation")
    assert ("result", "Ф-1", "R") not in changes


def test_the_command_prints_them_and_writes_a_page(archive, revised, osnova, tmp_path):
    for _again in range(2):
        result = osnova("diff", archive, revised, "-o", tmp_path / "changes.html")
        assert (result.exit_code, "FAILS" in result.output, "loads[0].N" in result.output) == (1, True, True)
    page = (tmp_path / "changes.html").read_text(encoding="utf-8")
    assert "&lt;script&gt;" in page and "<script" not in page and '<tr class="fails">' in page


def test_the_page_never_replaces_another_file(revised, osnova, tmp_path):
    (tmp_path / "mine.html").write_text("mine")
    with pytest.raises(Refusal, match="was not written by Osnova"):
        osnova("diff", revised, revised, "-o", tmp_path / "mine.html")
    assert (tmp_path / "mine.html").read_text() == "mine"


def test_a_build_equals_itself(revised, osnova):
    result = osnova("diff", revised, revised)
    assert (result.exit_code, result.output.strip()) == (0, "No differences.")


def test_a_folder_that_is_no_build_is_refused(revised, tmp_path):
    with pytest.raises(Refusal, match="neither a whole build nor an archive"):
        diff(revised, tmp_path)
