"""Soils, boreholes, loads and samples in tables."""

import datetime
import io
import itertools
import re

import openpyxl
import pandas
import pytest
import xlwt
from pytest import approx

from support import quick_build, sample_project, values

SOILS = """ИГЭ;Наименование грунта;IL;e;Удельный вес, кН/м3;Удельный вес частиц, кН/м3;\
Угол внутреннего трения, град;Сцепление, кПа;E, МПа
ИГЭ-1;суглинок;0,35;0,72;18,7;26,9;20;22;12
ИГЭ-2;песок средней крупности;;0,62;19,6;26,5;35;1;32
"""
BOREHOLES = "Скважина;ИГЭ;Глубина подошвы, м;УГВ, м\nС-1;ИГЭ-1;4,3;3,5\n;ИГЭ-2;15;\n"
LOADS = "Марка;Сочетание;N, кН;Ml, тс·м\nФ-2;Основное сочетание;900;1\nФ-1;Основное сочетание;1 500;15\n"
GRID = [line.split(";") for line in SOILS.splitlines()]


def with_soils(table="s.csv", **options):
    return sample_project() | {"soils": {"table": table, **options}}


def workbook(rows, merges=(), sheets=("Лист",)):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for sheet in map(book.create_sheet, sheets):
        for row in rows:
            sheet.append(row)
        for area in merges:
            sheet.merge_cells(area)
    book.save(content := io.BytesIO())
    return content.getvalue()


def numeric(rows):
    return [[float(cell.replace(",", ".")) if re.fullmatch(r"[\d,]+", cell) else cell for cell in row] for row in rows]


@pytest.mark.parametrize(
    "content",
    [
        *(
            SOILS.replace("\n", "\r\n").encode(encoding)
            for encoding in ("utf-8", "utf-8-sig", "utf-16", "cp1251", "cp866")
        ),
        SOILS.replace(";", "\t"),
        "sep=;\n" + SOILS,
        "\n".join(",".join(f'"{cell}"' for cell in row) for row in GRID),
        SOILS.upper(),
        SOILS.lower().replace("игэ-", "ИГЭ-").replace("сцепление, кпа", "удельное сцеп-ление (кПа)"),
        SOILS.replace("Удельный вес,", "Объёмный   вес,"),
        "\n".join(";".join(row[::-1]) for row in GRID),
        "Таблица 5. Характеристики грунтов\n\n"
        + SOILS.replace("\n", "\n;;;\n")
        + "Среднее;;0,3;0,67;19;26,7;27;11;22\n",
        SOILS.replace("Сцепление, кПа", "Сцепление, МПа").replace(";22;", ";0,022;").replace(";1;", ";0,001;"),
        SOILS.replace(";20;22;12", ";20°;0,022 МПа;12"),
        SOILS.replace(";;", ";—;").replace("\n", "\n1;2;3;4;5;6;7;8;9\n", 1),
        re.sub(r", (кН/м3|град|кПа|МПа)", "", SOILS).replace("\n", "\n;;;;кН/м3;кН/м3;град;кПа;МПа\n", 1),
    ],
    ids=itertools.count(),
)
def test_a_form_of_csv_gives_what_json_does(read, content):
    assert read(with_soils(), s_csv=content) == read(sample_project())


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_each_kind_of_workbook_in_a_folder_with_a_russian_name(read, tmp_path, kind):
    (tmp_path / "Отчёт по геологии").mkdir()
    path = tmp_path / "Отчёт по геологии" / f"таблица 5.{kind}"
    if kind == "xls":
        sheet = (book := xlwt.Workbook()).add_sheet("Лист")
        for row, cells in enumerate(numeric(GRID)):
            for column, cell in enumerate(cells):
                sheet.write(row, column, cell)
        book.save(path)
    else:
        pandas.DataFrame(numeric(GRID)).to_excel(path, header=False, index=False)
    assert read(with_soils(f"Отчёт по геологии\\{path.name}")) == read(sample_project())


def test_merged_headers_give_the_unit_and_the_limit_state(read):
    rows = [
        ["Грунты"],
        ["ИГЭ", "Вид грунта", "Сцепление, МПа", None, "Плотность, г/см³", None],
        [None, None, "α = 0,85", "α = 0,95", "грунта", "частиц"],
        ["ИГЭ-1", "глина", 0.04, 0.03, 2, 2.7],
        ["ИГЭ-2", "ил"],
    ]
    soil = read(with_soils("s.xlsx"), s_xlsx=workbook(rows, ["A1:F1", "A2:A3", "B2:B3", "C2:D2", "E2:F2"]))[0][0][
        "soils"
    ]["ИГЭ-1"]
    assert [soil[name] for name in ("c_II", "c_I", "gamma_II", "gamma_s")] == approx([40, 30, 19.6133, 26.477955])


def test_boreholes_and_loads_and_the_note_names_each_file(read, tmp_path):
    clean, project = read(sample_project()), with_soils() | {"boreholes": {"table": "b.csv"}}
    project["calculations"][0]["loads"] = {"table": "n.csv", "where": {"Марка": "Ф-1"}, "fill": {"group": "II"}}
    assert read(project, s_csv=SOILS, b_csv=BOREHOLES, n_csv=LOADS) == clean
    built = quick_build(tmp_path, formats=["html"])
    assert "project.json, s.csv, b.csv, n.csv" in (built.folder / "note.html").read_text(encoding="utf-8")
    (tmp_path / "n.csv").write_text(LOADS.replace("1 500", "1 600"), encoding="utf-8")
    assert values(quick_build(tmp_path).results["calculations"]["Ф-1"])["p"] == approx(1600 / 7.2 + 36)


@pytest.mark.parametrize(
    ("clean", "typed", "cause"),
    [
        ("Сцепление, кПа", "Сцепление", 'cell H1: the header "Сцепление" gives no certain unit'),
        ("Сцепление, кПа", "Сцепление, 10^5 Па", "cell H1"),
        ("трения, град", "трения, гон", "cell G1"),
        (";20;", ";16005';", "cell G2"),
        ("0,35", "<0", 'cell C2: "<0" is not one number'),
        ("0,35", "0,3-0,4", "cell C2"),
        ("18,7", "27,5", "heavier than its particles; allowed: up to gamma_s = 26.9 [s.csv, cell E2]"),
        ("ИГЭ-2;", "02.янв;", 'cell A3: "02.янв" is a date'),
        ("ИГЭ-2;", "ИГЭ-1;", "cell A3: duplicate"),
        ("IL;", "Коэффициент пористости;", "and so does column C"),
        ("Наименование грунта", "Примечание", "no column gives kind"),
        (";32", ";32;5", "cell J3: no field takes"),
    ],
)
def test_what_is_ambiguous_or_impossible_is_refused_with_its_cell(refusal_of, clean, typed, cause):
    message = refusal_of(with_soils(), s_csv=SOILS.replace(clean, typed))
    assert cause in message and "s.csv" in message and "no such soil" not in message


def test_the_project_settles_a_unit_and_a_column(read):
    table = (
        SOILS.replace("Сцепление, кПа", "Сцепление")
        .replace(";22;", ";0,022;")
        .replace(";1;", ";0,001;")
        .replace("IL", "Конс.")
        .replace("E, МПа", "М")
    )
    options = {"units": {"c_II": "МПа", "E": "МПа"}, "columns": {"IL": "конс", "E": ":I"}}
    assert read(with_soils(**options), s_csv=table) == read(sample_project())


@pytest.mark.parametrize(
    ("cell", "value", "cause"),
    [
        (0, datetime.date(2026, 2, 1), "A2: .* is a date"),
        (2, "#DIV/0!", "C2: the cell shows an error"),
        (2, "=1/3", "C2: .* no saved value"),
    ],
)
def test_what_a_spreadsheet_did_to_a_cell_is_refused(refusal_of, cell, value, cause):
    rows = numeric(GRID)
    rows[1][cell] = value
    assert re.search(f's.xlsx, sheet "Лист": cell {cause}', refusal_of(with_soils("s.xlsx"), s_xlsx=workbook(rows)))


def test_a_file_that_is_absent_broken_or_has_several_sheets_is_refused(refusal_of, read):
    assert "no such file" in refusal_of(with_soils())
    assert "cannot be read as a workbook" in refusal_of(with_soils("s.xlsx"), s_xlsx="text")
    assert "name one in `sheet`" in refusal_of(with_soils("s.xlsx"), s_xlsx=workbook(GRID, sheets=("А", "Б")))
    assert read(with_soils("s.xlsx", sheet="б")) == read(sample_project())


def test_a_column_of_forces_is_never_dropped_in_silence(refusal_of):
    project = sample_project()
    project["calculations"][0]["loads"] = {"table": "n.csv", "where": {"Марка": "Ф-1"}, "fill": {"group": "II"}}
    assert 'no field takes the column "Mz, тс·м"' in refusal_of(project, n_csv=LOADS.replace("Ml", "Mz"))


def test_a_laboratory_summary(read, refusal_of):
    rows = [
        ["Ведомость испытаний"],
        [],
        [
            "№ п/п",
            "№ скважи-\nны",
            "Интервал отбора, м",
            "Влажность, %",
            None,
            None,
            "Плотность, г/см3",
            None,
            None,
            "Сцепление, С",
            "Угол трения, ϕ",
        ],
        [
            None,
            None,
            None,
            "природная",
            "на границе текучести",
            "на границе раскатывания",
            "грунта",
            "частиц",
            "сухого грунта",
        ],
        [11, "С-1", "2,1-2,3", 21, 30, 17, 1.96, 2.71, 1.62, 0.043, "19°30'"],
        [12, "С-1", 4, 22, 31, 18, 2.9, 2.72, 2.4],
        ["n", None, None, 2, 2],
        ["a=0,85", None, None, 21.5],
        [None, None, None, 0.5],
    ]
    table = {"table": "l.xlsx"}
    project = sample_project() | {"calculations": [{"id": "С", "template": "soil_statistics", "samples": table}]}
    content = workbook(rows, ["A3:A4", "B3:B4", "C3:C4", "D3:F3", "G3:I3", "J3:J4", "K3:K4"])
    assert "cell J3" in refusal_of(project, l_xlsx=content)
    table["units"] = {"c": "МПа"}
    assert re.search(r"denser than its particles.*cell G6", refusal_of(project))
    table["skip_rows"] = [6]
    (sample,) = read(project)[0][1]["samples"]
    assert [sample[name] for name in ("id", "borehole", "depth", "W", "W_L", "W_p", "rho", "rho_s", "c", "phi")] == [
        "11",
        "С-1",
        "2,1-2,3",
        0.21,
        0.3,
        0.17,
        1.96,
        2.71,
        43,
        19.5,
    ]


SUPPORTS = (
    "Единицы измерения сил: Т\nЕдиницы длины: "
    "м\nУзел;Координаты;;Усилия;;\n;X;Y;RZ;RUY;RX\n1;0;0;100;2;1\n;;;90;{};0\n2;6;0;80;0;0\n"
)


@pytest.mark.parametrize(("empty", "moment"), [("above", 19.6133), ("zero", 0), (None, None)])
def test_supports_with_units_above_two_header_rows_and_empty_cells(read, refusal_of, empty, moment):
    table = {"table": "r.csv", "fill": {"group": "II"}, "empty": empty}
    project = sample_project() | {
        "calculations": [
            {
                "id": "Ф",
                "template": "foundation_schedule",
                "supports": table,
                "signs": "reactions_z_up",
                "max_types": 2,
                "pads": {"d": 2, "h_f": 1},
            }
        ]
    }
    if empty is None:
        assert "cell E6: an empty cell may mean" in refusal_of(project, r_csv=SUPPORTS.format(""))
        return
    first, second = read(project, r_csv=SUPPORTS.format(""))[0][1]["supports"]
    assert [(load["N"], load["M_y"], load["Q_x"]) for load in first["loads"]] == [
        (980.665, 19.6133, 9.80665),
        (882.5985, moment, 0),
    ]
    assert (second["mark"], second["x"]) == ("2", 6)


def test_a_row_that_is_left_out_still_names_the_support_of_the_rows_below_it(read):
    text = (
        "Марка;X;Y;Группа;Сочетание;N, кН\nА;0;3;I;1;120\n;;;II;max;100\nБ;6;;I;1;240\n;;;II;Итого;200\nИтого;;;;;660\n"
    )
    table = {"table": "r.csv", "where": {"group": "II"}, "empty": "above"}
    schedule = {
        "id": "Ф",
        "template": "foundation_schedule",
        "supports": table,
        "signs": "compression_positive",
        "max_types": 2,
        "pads": {"d": 2},
    }
    supports = read(sample_project() | {"calculations": [schedule]}, r_csv=text)[0][1]["supports"]
    assert [(each["mark"], each["x"], each["y"], [load["N"] for load in each["loads"]]) for each in supports] == [
        ("А", 0, 3, [100]),
        ("Б", 6, 3, [200]),
    ]


def test_a_comma_that_may_separate_thousands_is_refused(refusal_of):
    project = sample_project()
    project["calculations"][0]["loads"] = {"table": "n.csv"}
    assert "cell C2: other cells have a decimal point" in refusal_of(
        project, n_csv='name,group,N (kN),M_l (kN*m)\nA,II,"1,500",14.5\n'
    )
