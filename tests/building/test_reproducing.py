"""One input gives one output, however it is built; and only what changed is done again."""

import io
import json
import re
import shutil

import pdfplumber
import pikepdf
import pytest

from osnova.publish.workers import Workers
from support import cli, many_footings, quick_build, sample_project, snapshot, with_own_template, write_project
from support.pages import page_faults

EVERYTHING = ("pdf", "html", "docx", "json", "xlsx")
pytestmark = pytest.mark.xdist_group("reproducing")


@pytest.fixture(scope="module")
def long_note(tmp_path_factory):
    folder = tmp_path_factory.mktemp("long")
    return quick_build(write_project(folder, many_footings(16)), formats=EVERYTHING, jobs=1).folder


@pytest.fixture
def calls(monkeypatch):
    made, submit = [], Workers.submit
    monkeypatch.setattr(
        Workers,
        "submit",
        lambda self, name, *args, **options: made.append(name) or submit(self, name, *args, **options),
    )
    return made


def test_another_folder_time_zone_language_and_number_of_jobs_give_the_same_bytes(long_note, tmp_path):
    write_project(tmp_path, many_footings(16))
    result = cli(
        "build",
        ".",
        "--jobs",
        2,
        "--format",
        ",".join(EVERYTHING),
        cwd=tmp_path,
        TZ="Asia/Kamchatka",
        OSNOVA_LANG="ru",
        PYTHONHASHSEED="7",
    )
    assert result.returncode == 0
    assert snapshot(tmp_path / "build") == snapshot(long_note)


def test_fresh_kernels_give_the_same_bytes_and_the_order_changes_no_result(tmp_path):
    project = sample_project()
    path = with_own_template(tmp_path, project)
    warm = quick_build(path, tmp_path / "warm", EVERYTHING)
    isolated = quick_build(path, tmp_path / "isolated", EVERYTHING, isolated=True)
    assert snapshot(isolated.folder) == snapshot(warm.folder)
    project["calculations"].reverse()
    assert quick_build(write_project(tmp_path, project)).results == warm.results


def test_one_changed_load_redoes_one_calculation_and_one_part_and_equals_a_full_build(long_note, tmp_path, calls):
    project = many_footings(16)
    project["calculations"][7]["loads"][0]["N"] = 1444
    path, folder = write_project(tmp_path, project), shutil.copytree(long_note, tmp_path / "build")
    again = snapshot(quick_build(path, formats=EVERYTHING).folder)
    assert calls == ["calculate", "set_part"]
    assert again == snapshot(quick_build(path, folder, EVERYTHING, force=True).folder) != snapshot(long_note)
    assert calls.count("calculate") == 17


def test_a_changed_soil_template_library_or_damaged_cache_is_calculated_again(tmp_path, calls, monkeypatch):
    def redone():
        calls.clear()
        quick_build(tmp_path)
        return calls.count("calculate")

    with_own_template(tmp_path, project := sample_project())
    assert (redone(), redone()) == (3, 0)
    with_own_template(tmp_path, sample_project(), "# edited")
    assert redone() == 1
    project["soils"]["ИГЭ-2"]["E"] = 30
    write_project(tmp_path, project)
    assert redone() == 3
    entry = next((tmp_path / "build" / ".osnova" / "cache").iterdir())
    entry.write_bytes(entry.read_bytes()[:-9])
    assert redone() == 1
    monkeypatch.setattr("osnova.publish.cache.library_key", lambda: "another version")
    assert redone() == 3


@pytest.mark.parametrize("long", [False, True])
def test_the_pdf_is_pdfa_3_with_its_input_and_a_fingerprint_on_every_sheet(long_note, tmp_path, long):
    folder = long_note if long else quick_build(write_project(tmp_path, sample_project()), formats=["pdf"]).folder
    fingerprint = json.loads((folder / "manifest.json").read_bytes())["fingerprint"]
    assert (fingerprint == json.loads((long_note / "manifest.json").read_bytes())["fingerprint"]) == long
    with pikepdf.open(folder / "note.pdf") as pdf:
        assert pdf.open_metadata().pdfa_status == "3B" and pdf.Root.OutputIntents
        assert pdf.attachments["project.json"].get_file().read_bytes() == (folder.parent / "project.json").read_bytes()
        assert pdf.check_pdf_syntax() == []
    with pdfplumber.open(folder / "note.pdf") as document:
        assert all(fingerprint in page.extract_text() for page in document.pages[:: 9 if long else 1])


def test_a_note_set_in_parts_has_true_contents_bookmarks_and_links(long_note):
    with pikepdf.open(long_note / "note.pdf") as pdf, pdfplumber.open(long_note / "note.pdf") as document:
        pages = {page.obj.objgen: number for number, page in enumerate(pdf.pages)}
        sheet = int(re.search(r"Ф-16\..*?(\d+)$", document.pages[1].extract_text(), re.MULTILINE | re.DOTALL)[1])
        text = document.pages[sheet - 1].extract_text()
        assert text.startswith("18 Ф-16.") and str(sheet) in text[-200:]
        with pdf.open_outline() as outline:
            assert [item.title.split()[1] for item in outline.root][-2:] == ["Ф-15.", "Ф-16."]
        first_check = next(link for link in pdf.pages[2].Annots if pages[link.Dest[0].objgen] > 3)
        assert "Среднее давление" in document.pages[pages[first_check.Dest[0].objgen]].extract_text()
        del pdf.pages[14:]
        pdf.save(start := io.BytesIO())
    assert page_faults(start.getvalue()) == []


def test_a_summary_too_long_to_read_keeps_every_failure_and_each_calculations_governing_check(tmp_path, monkeypatch):
    monkeypatch.setattr("osnova.publish.front._MOST_PASSED_ROWS", 3)
    project = sample_project()
    project["calculations"][1]["b"] = 1.0
    page = (quick_build(write_project(tmp_path, project), formats=["html"]).folder / "note.html").read_text(
        encoding="utf-8"
    )
    summary = page.partition("Результаты проверок")[2].partition("</table>")[0]
    assert re.findall(r">(ФЛ?-1)<.*?>([А-я ]+) \(", summary) == [
        ("ФЛ-1", "Среднее давление"),
        ("Ф-1", "Среднее давление"),
    ]
