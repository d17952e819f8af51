"""Users' text stays text in every output."""

import io
import json
import re
from html import unescape

import docx
import openpyxl
from pytest import approx

from support import checks, example, printed_text, quick_build, run_notebook, sample_project, snapshot, write_project
from support.pages import page_faults, pdf_text

ODD = [
    "#set page(width: 1mm) $x$ \\ */",
    "<script>alert(1)</script>",
    "{{ 7*7 }} {x} %s",
    "\"q\" 'q' `q` **q** [q](q) @q",
    "=1+1 😀 中",
]


def test_markup_in_any_name_is_printed_as_it_was_written(tmp_path):
    project, (code, tag, braces, quotes, formula) = sample_project(), ODD
    project = json.loads(json.dumps(project, ensure_ascii=False).replace("ИГЭ-1", tag).replace("С-1", braces))
    project["project"].update(title=code, organisation=tag, signatories={"author": quotes})
    project["calculations"][0].update(id="=1+1", title=quotes, overrides={"k": {"value": 1.05, "reason": code}})
    project["calculations"][0]["loads"][0]["name"] = formula
    project["calculations"] += [project["calculations"][1] | {"id": name} for name in ("../x", "Ф/1", "CON")]
    files = snapshot(quick_build(write_project(tmp_path, project), formats=["pdf", "html", "docx", "xlsx"]).folder)
    assert sorted(name for name in files if "/" in name) == [
        f"notebooks/00{name}.ipynb" for name in ("1-_1_1", "2-ФЛ-1", "3-_x", "4-Ф_1", "5-CON")
    ]
    page, word = files["note.html"].decode(), docx.Document(io.BytesIO(files["note.docx"]))
    assert "<script" not in page
    assert page_faults(files["note.pdf"], markup=False) == []
    for text in (unescape(page), "".join(node.text for node in word.element.iter("{*}t")), pdf_text(files["note.pdf"])):
        squeezed = re.sub(r"[\s\u200b]", "", text)
        assert [odd for odd in (*ODD[:4], "=1+1") if odd.replace(" ", "") not in squeezed] == []
    cell = openpyxl.load_workbook(io.BytesIO(files["checks.xlsx"])).active["A4"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


def test_a_chart_takes_a_name_as_text():
    site, calculation = example("piles-25a")
    name = r"$\frac{1$ <b>"
    calculation["soundings"][0]["name"] = name
    assert name in printed_text(run_notebook(site, calculation))


def test_very_long_names_stay_inside_the_frame(tmp_path):
    project, long = sample_project(), "Многофункциональный жилой комплекс " * 25
    project["project"].update(
        title=long, organisation=long, client=long, code="Ш" * 300, signatories={"author": "Ж" * 90}
    )
    project["calculations"] = [project["calculations"][0] | {"id": "Ф" * 120, "title": long}]
    built = quick_build(write_project(tmp_path, project), formats=["pdf"])
    assert page_faults((built.folder / "note.pdf").read_bytes()) == []


def test_the_workbook_of_checks_puts_failures_first_with_unrounded_numbers(tmp_path):
    project = sample_project()
    project["calculations"][1]["b"] = 1.0
    built = quick_build(write_project(tmp_path, project), formats=["xlsx"])
    first = next(openpyxl.load_workbook(built.folder / "checks.xlsx").active.iter_rows(min_row=4, values_only=True))
    failed = checks(built.results["calculations"]["ФЛ-1"])["mean_pressure"]
    assert (first[0], first[3:6], first[7]) == ("ФЛ-1", (376, approx(failed["capacity"]), "кПа"), "НЕ ВЫПОЛНЯЕТСЯ")
