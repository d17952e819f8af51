import json
import re
import shutil
import zipfile

import jsonschema
import openpyxl
import pytest
from PIL import Image

import coverage_page
from input_reference import PAGE, page
from osnova.note import Refusal
from osnova.project import read_project
from osnova.project.catalog import built_in_templates
from osnova.review.archive import create_archive
from osnova.review.verify import verify
from osnova.starting.project import new_project
from osnova.starting.schema import project_schema
from osnova.starting.workbook import WORKBOOK
from support import ROOT, cli, quick_build, sample_project, tutorial_template, values, with_own_template, write_project
from support.pages import page_faults, pdf_text


def test_the_commands_of_a_first_project(tmp_path):
    assert len(cli("templates").stdout.splitlines()) == len(built_in_templates())
    assert cli("new", tmp_path / "Мой дом", "shallow_foundation", "--tables").returncode == 0
    result = cli("check", tmp_path / "Мой дом")
    assert (result.returncode, "No mistakes" in result.stdout, (tmp_path / "Мой дом" / "build").exists()) == (
        0,
        True,
        False,
    )
    again = cli("new", tmp_path / "Мой дом", "pile_capacity")
    assert (again.returncode, "exists already" in again.stderr) == (2, True)


def test_every_starter_passes_its_checks_and_is_the_same_in_a_workbook(tmp_path):
    names = list(built_in_templates())
    new_project(tmp_path / "json", names)
    new_project(tmp_path / "tables", names, tables=True)
    built = quick_build(tmp_path / "json")
    assert built.ok and "reason" not in (tmp_path / "json" / "project.json").read_text(encoding="utf-8")
    assert quick_build(tmp_path / "tables").results == built.results


def test_a_blank_workbook_is_read_once_it_is_filled(tmp_path):
    new_project(tmp_path, ["shallow_foundation"], blank=True)
    book = openpyxl.load_workbook(tmp_path / WORKBOOK)
    assert all(sheet.max_row == 1 for sheet in book)
    book["Нагрузки"].append(["Снег", 2, 700, 50])
    book.save(tmp_path / WORKBOOK)
    project = json.loads((tmp_path / "project.json").read_bytes())
    project["calculations"][0]["loads"] = {"table": WORKBOOK, "sheet": "Нагрузки"}
    assert read_project(write_project(tmp_path, project)).jobs[0].calculation["loads"] == [
        {"name": "Снег", "group": "II", "N": "700 кН", "M_l": "50 кН·м"}
    ]


def test_the_schema_takes_every_project_and_finds_a_wrong_field():
    schema = project_schema(built_in_templates().values())
    validator = jsonschema.Draft202012Validator(schema)
    for path in (ROOT / "projects").rglob("project.json"):
        assert [error.message for error in validator.iter_errors(json.loads(path.read_bytes()))] == [], path
    project = sample_project()
    project["calculations"][0].update(width=2, d=900)
    assert len(list(validator.iter_errors(project))) == 2
    assert schema["$defs"]["Soil"]["properties"]["E"]["description"] == "модуль деформации, МПа; от 0.05 до 100000"
    fields = [
        (name, key, field) for name, model in schema["$defs"].items() for key, field in model["properties"].items()
    ]
    assert [(name, key) for name, key, field in fields if not re.search("[А-я]", field["description"])] == []


def test_the_generated_pages_are_current():
    assert PAGE.read_text(encoding="utf-8") == page()
    assert (ROOT / "docs" / "coverage.md").read_text(encoding="utf-8") == coverage_page.page()


def test_the_tutorial_builds(tmp_path):
    (tmp_path / "templates").mkdir()
    (tmp_path / "templates" / "buried_pipe.py").write_text(tutorial_template(), encoding="utf-8")
    new_project(tmp_path, ["buried_pipe"])
    built = quick_build(tmp_path, formats=["pdf"])
    assert values(built.results["calculations"]["Т-1"])["p"] == 18 * 2 + 40
    assert "templates/buried_pipe.py" in pdf_text((built.folder / "note.pdf").read_bytes())


def test_an_office_sets_its_logo_signatories_frame_and_templates_once_and_an_archive_holds_them(tmp_path):
    (folder := tmp_path / "дом").mkdir()
    with_own_template(tmp_path / "бюро", project := sample_project())
    Image.new("RGBA", (300, 100), "navy").save(tmp_path / "бюро" / "logo.png")
    settings = {"logo": "logo.png", "frame": False, "signatories": {"author": "Первый", "checker": "Второй"}}
    (tmp_path / "бюро" / "office.json").write_text(json.dumps(settings))
    project["project"]["signatories"] = {"author": "Третий"}
    built = quick_build(
        write_project(folder, project | {"office": "../бюро/office.json"}), formats=["pdf", "html", "docx"]
    )
    pdf = (built.folder / "note.pdf").read_bytes()
    assert [word in pdf_text(pdf) for word in ("Первый", "Второй", "Третий", "Формат А4")] == [False, True, True, False]
    assert page_faults(pdf) == [] and b"/Image" in pdf and b"image/png" in (built.folder / "note.html").read_bytes()
    assert "word/media/logo.png" in zipfile.ZipFile(built.folder / "note.docx").namelist()
    create_archive(folder, tmp_path / "том.zip")
    shutil.rmtree(tmp_path / "бюро")
    with pytest.raises(Refusal, match="--run-templates"):
        verify(tmp_path / "том.zip")
    assert verify(tmp_path / "том.zip", run_templates=True).finding == "agrees"


def test_a_strangers_project_reads_nothing_outside_its_folder(tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "office.json").write_text("{}")
    path = write_project(tmp_path / "in", sample_project() | {"office": "../office.json"})
    assert "external/_up/office.json" in read_project(path).files
    with pytest.raises(Refusal, match="no such file"):
        read_project(path, confined=True)
