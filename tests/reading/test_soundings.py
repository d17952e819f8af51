"""One sounding, in each format."""

import pytest

from support import example

GEF = """#GEFID= 1,1,0
#TESTID= 7
#COMMENT= sondé
#COLUMNSEPARATOR= ;
#RECORDSEPARATOR= !
#COLUMNINFO= 1, MPa, sleeve, 3
#COLUMNINFO= 2, m, length, 1
#COLUMNINFO= 3, MPa, cone, 2
#COLUMNVOID= 3, -9999
#EOH=
0.01;0.9;-9999;!
0.020;1.0;2.5;!
0.040;1.1;5.0;!
"""
AGS = """"GROUP","LOCA"
"HEADING","LOCA_ID","LOCA_LAT"
"DATA","7","51°44'37.5""
"GROUP","SCPT"
"HEADING","LOCA_ID","SCPT_DPTH","SCPT_RES","SCPT_FRES"
"UNIT","","m","MN/m2","kN/m2"
"DATA","7","1.00","2.500","20"
"DATA","7","1.10","5.000","40"
"""
GXL = """<?xml version="1.0"?><exportfile><object><name>Дом & гараж</name><test><numtest>7</numtest>
<scaleostria>50</scaleostria><scalemufta>14</scalemufta><deepbegin>1,0</deepbegin><stepzond>0,1</stepzond><scale>1000</scale>
<zond><conearea>10</conearea><sleevearea>350</sleevearea></zond><dat>50;50;0;3;
100;100;0;9;
</dat></test></object></exportfile>"""
FILES = {
    "gef": GEF.encode("cp1252"),
    "ags": AGS.replace("\n", "\r\n").encode("cp1252"),
    "gxl": GXL.encode("cp1251"),
    "csv": "Точка;Глубина, м;qc, МПа;fs, кПа\n7;1;2,5;20\n;1,1;5;40".encode(),
}


def project(kind):
    site, calculation = example("piles-25a")
    calculation["soundings"] = {"table": f"s.{kind}", "fill": {"borehole": "С-1"}}
    return {"format": 1, "project": {"title": "Т"}, **site, "calculations": [calculation]}


@pytest.mark.parametrize("kind", FILES)
def test_each_format_gives_the_same_readings(read, kind):
    (sounding,) = read(project(kind), **{f"s_{kind}": FILES[kind]})[0][1]["soundings"]
    assert (sounding["name"], sounding["readings"]) == (
        "7",
        [{"depth": 1, "q_c": 2.5, "f_s": 20}, {"depth": 1.1, "q_c": 5, "f_s": 40}],
    )


@pytest.mark.parametrize(
    ("kind", "clean", "spoilt", "cause"),
    [
        ("gef", b";5.0;", b";-5.0;", "s.gef, row 13"),
        ("gef", b"1.1;5.0;!", b"1.1", "row 13 has fewer"),
        ("gef", b"#EOH=", b"", "lacks #EOH"),
        ("ags", b"MN/m2", b"tsf", '"tsf" cannot be converted'),
        ("ags", b'"SCPT"', b'"GEOL"', "holds no sounding"),
        ("gxl", b"<conearea>10</conearea>", b"", "lacks <conearea>"),
        ("gxl", b"100;100", b"100;x", 'row 4: "x"'),
    ],
)
def test_a_spoilt_file_is_refused_with_its_cause(refusal_of, kind, clean, spoilt, cause):
    assert cause in refusal_of(project(kind), **{f"s_{kind}": FILES[kind].replace(clean, spoilt)})
