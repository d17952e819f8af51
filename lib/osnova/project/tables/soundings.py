"""The files of cone penetration rigs as sheets: GEF, AGS4 and GeoExplorer's GXL."""

import csv
import re
from collections.abc import Iterator, Sequence
from typing import Any

from osnova.i18n import _
from osnova.note import Refusal, refusal
from osnova.note.numbers import read_number
from osnova.note.units import conversion
from osnova.project.tables.sheet import Sheet

_Row = tuple[int, list[Any]]  # a line's number; the point, the depth, q_c and f_s


def _sheet(readings: Sequence[_Row], remark: str = "") -> Sheet:
    """A line with no q_c is a gap in the record, and no reading."""
    rows = [(line, row) for line, row in readings if row[2] != ""]
    if gaps := len(readings) - len(rows):
        remark += f" Пропущено строк без замера под конусом: {gaps}."
    return Sheet(
        "",
        [["name", "depth, m", "q_c, MPa", "f_s, kPa"], *(row for _line, row in rows)],
        lines=[0, *(line for line, _row in rows)],
        remark=remark,
    )


def _number(text: str, line: int) -> float:
    parsed = read_number(text)
    if parsed is None or parsed[1]:
        raise refusal(_('row {row}: "{text}" is not a number').format(row=line, text=text[:40]))
    return parsed[0]


def _factors(units: Sequence[str | None]) -> list[float]:
    factors = []
    for unit, target in zip(units, ("m", "MPa", "kPa"), strict=True):
        if (factor := 1 if unit is None else conversion(unit.split("(")[0].strip(), target)) is None:
            raise refusal(_('the unit "{unit}" cannot be converted to {target}').format(unit=unit, target=target))
        factors.append(factor)
    return factors


def _lacks(what: str) -> Refusal:
    return refusal(_("the file holds no sounding: it lacks {what}").format(what=what))


def gef_sheet(text: str, name: str) -> Sheet:
    lines = text.splitlines()
    end = next((number for number, line in enumerate(lines, 1) if line.upper().startswith("#EOH")), None)
    if end is None:
        raise _lacks("#EOH")
    head: dict[str, list[str]] = {}
    for key, _sign, value in (line.partition("=") for line in lines[:end]):
        head.setdefault(key.strip("# \t").upper(), []).append(value.strip())
    described = ([part.strip() for part in value.split(",")] for value in head.get("COLUMNINFO", ()))
    columns = {
        parts[-1]: (int(parts[0]) - 1, parts[1]) for parts in described if len(parts) >= 4 and parts[0].isdecimal()
    }
    # GEF numbers its quantities: 1 is the length driven, 11 the depth corrected for tilt, 2 is q_c and 3 is f_s.
    wanted = [columns.get("11") or columns.get("1"), columns.get("2"), columns.get("3")]
    if None in wanted[:2]:
        raise _lacks("#COLUMNINFO 1, 2")
    voids = {
        int(_number(column, 0)) - 1: _number(void.strip(), 0)
        for column, _comma, void in (value.partition(",") for value in head.get("COLUMNVOID", ()))
    }
    factors, readings = _factors([column and column[1] for column in wanted]), []
    separator, closer = (head.get(key, [""])[0] for key in ("COLUMNSEPARATOR", "RECORDSEPARATOR"))
    for number, line in enumerate(lines[end:], end + 1):
        cells = line.strip().removesuffix(closer).strip().removesuffix(separator).split(separator or None)
        if not any(cells):
            continue
        if len(cells) < len(head["COLUMNINFO"]):
            raise refusal(_("row {row} has fewer values than the header has columns").format(row=number))
        values = [
            None if column is None or (read := _number(cells[column[0]], number)) == voids.get(column[0]) else read
            for column in wanted
        ]
        scaled = [
            "" if value is None else round(value * factor, 10) for value, factor in zip(values, factors, strict=True)
        ]
        readings.append((number, [head.get("TESTID", [""])[0] or name, *scaled]))
    return _sheet(readings)


def ags_sheet(text: str) -> Sheet:
    group, records = "", []
    for number, line in enumerate(text.splitlines(), 1):
        cells = next(
            csv.reader([line[:100_000]]), []
        )  # line by line: a stray quote in another group spoils only its own line
        if cells[:1] == ["GROUP"]:
            group = "".join(cells[1:2])
        elif group == "SCPT" and cells:
            records.append((number, cells))
    heading, units = (
        next((cells for _number, cells in records if cells[0] == kind), []) for kind in ("HEADING", "UNIT")
    )
    if not {"LOCA_ID", "SCPT_DPTH", "SCPT_RES"} <= set(heading) or len(units) != len(heading):
        raise _lacks("SCPT (LOCA_ID, SCPT_DPTH, SCPT_RES, UNIT)")
    keys = ("SCPT_DPTH", "SCPT_RES", "SCPT_FRES")
    factors, readings = _factors([dict(zip(heading, units, strict=True)).get(key) for key in keys]), []
    for number, cells in (record for record in records if record[1][0] == "DATA"):
        if len(cells) != len(heading):
            raise refusal(_("row {row} has fewer values than the header has columns").format(row=number))
        row = dict(zip(heading, cells, strict=True))
        scaled = [
            round(_number(row[key], number) * factor, 10) if row.get(key) else ""
            for key, factor in zip(keys, factors, strict=True)
        ]
        readings.append((number, [row["LOCA_ID"], *scaled]))
    return _sheet(readings)


def gxl_sheet(text: str) -> Sheet:
    """Read by its tags: the files declare no encoding and do not escape their text, so they are not valid XML."""
    readings = [
        reading for test in re.finditer(r"<test>(.*?)</test>", text, re.DOTALL) for reading in _gxl_test(text, test)
    ]
    if not readings or text.count("<test>") != text.count("</test>"):
        raise _lacks("<test>…</test>")
    remark = (
        " Деления прибора переведены в давления по шкале и площадям зонда из файла; с руководством изготовителя "
        "перевод не сверен."
    )
    return _sheet(readings, remark)


def _gxl_test(text: str, test: re.Match[str]) -> Iterator[_Row]:
    def tag(name: str) -> tuple[str, int]:
        if not (found := re.search(rf"<{name}>([^<]*)</{name}>", test[1])) or not found[1].strip():
            raise _lacks(f"<{name}>")
        return found[1], text.count("\n", 0, test.start(1) + found.start(1)) + 1

    top = _number(*tag("deepbegin"))
    names = ("stepzond", "scale", "scaleostria", "scalemufta", "conearea", "sleevearea")
    step, scale, cone_kn, sleeve_kn, cone_cm2, sleeve_cm2 = constants = [_number(*tag(name)) for name in names]
    if min(constants) <= 0:
        raise _lacks(f"<{names[constants.index(min(constants))]}> > 0")
    (data, first), point = tag("dat"), tag("numtest")[0].strip()
    lines = [(number, line) for number, line in enumerate(data.split("\n"), first) if line.strip()]
    for index, (number, line) in enumerate(lines):
        cone, sleeve = (_number(cell, number) / scale for cell in [*line.split(";"), ""][:2])
        q_c, f_s = cone * cone_kn * 10 / cone_cm2, sleeve * sleeve_kn * 10_000 / sleeve_cm2
        yield number, [point, *(round(value, 10) for value in (top + index * step, q_c, f_s))]
