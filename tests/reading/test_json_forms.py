"""project.json as people and Windows write it."""

import pytest
from pytest import approx

from osnova.project import read_project
from support import SAMPLE, sample_project

TEXT = SAMPLE.read_text(encoding="utf-8")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "cp1251", "cp866"])
def test_encodings_and_line_ends(read, encoding):
    assert read(TEXT.replace("\n", "\r\n").encode(encoding)) == read(TEXT.encode())


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ('"format": 1,', '// "a": 1, \n"format": 1, /* ещё, \n } */'),
        ('"N": 340}]', '"N": 340,},]'),
        ("18.7", '"18,7"'),
        ("18.7", "18,7"),
        ("1500", '"1 500"'),
        ("1500", '"1\u00a0500 кН"'),
        ("1500", '"1\u202f500,0"'),
        ("1500", '"1,5 МН"'),
        ('"phi_II": 20', '"phi_II": "20°00′"'),
        ('"c_II": 22', '"c_II": "0,022 МПа"'),
        ('"loam"', '"СУГЛИНОК тугопластичный"'),
        ('"loam"', '"Cуглинок лёгкий"'),
        ('"medium_sand"', '"песок средней крупности, водонасыщенный"'),
        ('"borehole": "С-1"', '"borehole": "C-1"'),
        ('"soil": "ИГЭ-2"', '"soil": "игэ – 2"'),
    ],
)
def test_a_form_gives_what_the_clean_file_does(read, clean, typed):
    assert clean in TEXT
    assert read(TEXT.replace(clean, typed).encode()) == read(TEXT.encode())


@pytest.mark.parametrize(
    ("field", "typed", "value"),
    [
        ("phi_II", "20°30′", 20.5),
        ("IL", "−0,1", -0.1),
        ("c_II", "0,2 кгс/см²", 19.6133),
        ("gamma_II", "1,9 т/м³", 18.632635),
        ("gamma_II", "1,9 г/см³", 18.632635),
        ("E", "1200 тс/м²", 11.76798),
    ],
)
def test_units_and_signs(read, field, typed, value):
    project = sample_project()
    project["soils"]["ИГЭ-1"][field] = typed
    assert read(project)[0][0]["soils"]["ИГЭ-1"][field] == approx(value)


def test_a_russian_date_and_slashes_inside_text(tmp_path):
    (tmp_path / "project.json").write_text(
        TEXT.replace("2026-12-20", "20.12.2026").replace("Расчёт оснований", "a//b, ] /* c") + "//", encoding="utf-8"
    )
    page = read_project(tmp_path).title_page
    assert (str(page.date), page.title[-12:]) == ("2026-12-20", "a//b, ] /* c")


def test_the_density_in_a_sands_name_counts(read):
    assert (
        read(TEXT.replace("medium_sand", "Песок средний рыхлый").encode())[0][0]["soils"]["ИГЭ-2"]["density"] == "loose"
    )


@pytest.mark.parametrize(
    ("clean", "typed", "cause"),
    [
        ('"loam"', '"суглинок заторфованный"', "says more than"),
        ('"loam"', '"песок"', "not a soil's name"),
        ('"c_II": 22', '"c_II": 0.043', '"0.043 MPa"'),
        ('"phi_II": 20', '"phi_II": "16005\'"', "unknown unit"),
        ('"IL": 0.35', '"IL": "<0"', "not a finite number"),
        ('"format": 1,', '"format": 1', "line 3, column 3"),
        ('"ИГЭ-2": {', '"игэ-1": {"kind": "clay"}, "ИГЭ-2": {', "looks the same"),
    ],
)
def test_what_is_ambiguous_is_refused(refusal_of, clean, typed, cause):
    assert cause in refusal_of(TEXT.replace(clean, typed).encode())
