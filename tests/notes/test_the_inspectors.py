"""The checks that every template must pass can themselves fail."""

import copy

import pytest
import typst

from osnova.publish.chapter import chapter
from osnova.publish.layout import ASSETS
from osnova.publish.pdf.blocks import statements
from support import default_notebook
from support.pages import page_faults
from support.printed import formulas, notebook_html, unexplained_numbers, wrong_substitutions


@pytest.fixture
def notebook():
    return default_notebook("shallow_foundation")


def test_the_calculator_reads_the_formulas(notebook):
    assert len(list(formulas(notebook_html(notebook)))) > 15


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("<mn>386,5</mn>", "<mn>388,6</mn>"),
        ('<mo form="infix">+</mo>', '<mo form="infix">−</mo>'),
        ('<mo form="prefix">(</mo>', '<mo form="prefix">(</mo><mn>2</mn><mo>·</mo>'),
    ],
)
def test_a_misprinted_formula_is_found(notebook, right, wrong):
    html = notebook_html(notebook)
    assert right in html
    assert wrong_substitutions(html.replace(right, wrong))


def test_a_number_with_no_step_is_found(notebook):
    notebook = copy.deepcopy(notebook)
    for output in (output for cell in notebook.cells for output in cell.get("outputs", ())):
        record = output["metadata"]["osnova"]
        record["blocks"] = [
            block for block in record["blocks"] if block.get("explains", [[""]])[:1] != [["A", "площадь подошвы"]]
        ]
    assert any(fault.startswith("A ") for fault in unexplained_numbers(notebook))


@pytest.mark.parametrize(
    ("damage", "fault"),
    [
        ('#box(width: 400mm, "слово " * 30)', "outside the frame"),
        ('#"字"', "missing glyph"),
        ('#"$\\\\gamma_{II}$"', "raw markup"),
        ('#"γ_II"', "raw markup"),
    ],
)
def test_a_spoilt_page_is_found(notebook, damage, fault):
    def faults(more):
        # Not through the product's own compiler, which would not let a missing glyph pass.
        page = '#set page(paper: "a4", margin: (left: 25mm, right: 10mm, top: 15mm, bottom: 55mm))'
        source = f"{(ASSETS / 'note.typ').read_text(encoding='utf-8')}{page}\n#{{{statements(chapter(notebook, 3)[:9])}}}\n{more}"
        return page_faults(typst.compile(source.encode(), ignore_system_fonts=True))

    assert faults("") == []
    assert any(fault in found for found in faults(damage))
