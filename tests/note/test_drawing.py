import re
from itertools import combinations
from xml.etree import ElementTree

import pytest

from osnova.drawing import Chart, Sketch
from osnova.drawing.labels import Label, arranged
from osnova.note import Symbol, say, stated
from osnova.note.style import Style
from osnova.publish.layout import figure_size

FORCE, DEPTH = Symbol("F_d", "несущая способность", "kN"), Symbol("z", "глубина", "m")


def test_a_sketch_is_to_its_stated_scale():
    sketch = Sketch.fitting(5, 2, (110, 110))
    sketch.rectangle((0, 0), (5, 2))
    svg = sketch.svg(Style())
    assert "М 1:50" in svg
    assert figure_size(svg)[0] == pytest.approx(100 + 2)


def test_a_sketch_that_had_to_shrink_claims_no_scale():
    sketch = Sketch(10)
    sketch.rectangle((0, 0), (5, 2))
    assert "М 1:" not in sketch.svg(Style())


def test_labels_at_one_point_move_apart_and_optional_ones_give_way():
    labels = arranged(Label(0, 0, [("подпись", False, 0)], "c", optional=i >= 4) for i in range(6))
    assert len(labels) == 4
    assert all(a.box[3] <= b.box[1] or b.box[3] <= a.box[1] for a, b in combinations(labels, 2))


def test_labels_follow_the_units_of_the_note_and_keep_users_text():
    sketch = Sketch(50)
    sketch.force((0, 0), -90, stated(FORCE, 98.0665))
    sketch.label((1, 1), "<a> & $x$")
    text = "".join(ElementTree.fromstring(sketch.svg(Style(tonne_force=True))).itertext())
    assert "10\u00a0тс" in text and "<a> & $x$" in text


@pytest.mark.parametrize("legend", ["$\\frac{$ #1", "_скважина", "a\\$b", "a\\"])
def test_a_chart_takes_any_legend_and_is_reproducible(legend):
    chart = Chart(DEPTH, FORCE, downward=True)
    chart.panels[0].plot([0, 250.5], [0, 9], say("{name}$F_d$", name=legend))
    svg = chart.svg(Style())
    assert svg == chart.svg(Style())
    assert figure_size(svg) == (150, 90)
    assert re.search(r'id="legend_1">.*id="text_', svg, re.DOTALL)
