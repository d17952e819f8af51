"""Code tables, overrides, and what reaches a note's assumptions."""

import pytest
from pydantic import Field

from osnova.note import (
    CodeTable,
    Document,
    Model,
    Override,
    Quantity,
    Refusal,
    Symbol,
    formula,
    measured,
    overridable,
    overridden,
    say,
    stated,
)
from osnova.note.conclusion import conclusion
from osnova.note.numbers import number
from osnova.note.record import blocks
from osnova.note.style import Style
from osnova.render.html import cell_html
from osnova.render.plain import as_text

NEW, OLD = Document("СП 1", "СП 1 «Новый»", "new"), Document("СНиП 0", "СНиП 0 «Старый»", "old")
K, PHI, ETA = Symbol("k", "коэффициент"), Symbol("φ", "угол", "deg"), Symbol("η", "отношение")
TABLE = CodeTable(
    K, NEW("таблица 1") | OLD("таблица 9").recalled("значения k"), (0, 10, 20), ((1, 2), (3, 5), (6, None)), (1, 2)
)


class Overrides(Model):
    k: Override | None = overridable(K, 0, 10)


class Input(Model):
    phi: Quantity = measured(PHI, 0, 45, default=10)
    overrides: Overrides = Field(default_factory=Overrides)


@formula(Symbol("R", "результат"))
def doubled(k):
    return 2 * k


def test_a_table_interpolates_in_both_arguments_and_prints_its_nodes():
    found = TABLE(stated(PHI, 5), stated(ETA, 1.5))
    assert found == pytest.approx((1 + 2 + 3 + 5) / 4)
    assert "между 1 (0°; 1), 2 (0°; 2), 3 (10°; 1) и 5 (10°; 2) [СП 1, таблица 1]" in as_text(
        blocks(found, Style(("new",)))
    )


def test_a_table_refuses_outside_its_range_and_beside_an_empty_cell():
    with pytest.raises(Refusal, match=r"φ = 21 is outside .* 0 to 20"):
        TABLE(stated(PHI, 21), stated(ETA, 1))
    with pytest.raises(Refusal, match="gives no value"):
        TABLE(stated(PHI, 15), stated(ETA, 1.1))
    assert TABLE.value(20, 1) == 6


def test_defaults_and_recalled_rules_reach_the_assumptions_through_any_number_of_steps():
    result = doubled(TABLE(Input.read({}).phi, stated(ETA, 1)))
    assert "угол φ = 10°" in as_text(conclusion(result, Style(("new",))))
    assert "значения k" not in as_text(conclusion(result, Style(("new",))))
    assert "значения k [СНиП 0, таблица 9]" in as_text(conclusion(result, Style(("old",))))


def test_an_override_prints_both_values_and_its_reason():
    given = Input.read({"overrides": {"k": {"value": "2,5", "reason": "по опыту"}}})
    k = overridden(given.overrides.k, TABLE(given.phi, stated(ETA, 1)))
    assert doubled(k) == 5
    for text in (as_text(blocks(k, Style())), as_text(conclusion(doubled(k), Style()))):
        assert "k = 2,5 вместо 3. Обоснование: по опыту" in text


def test_an_override_needs_its_reason():
    with pytest.raises(Refusal, match=r"overrides\.k\.reason: this field is required"):
        Input.read({"overrides": {"k": {"value": 2}}})


def test_users_text_in_a_sentence_is_not_markup():
    hostile = "$x_1$ {b} <script>"
    shown = blocks(say("Грунт {name}.", name=hostile), Style())
    assert as_text(shown) == f"Грунт {hostile}."
    assert "<script>" not in cell_html(shown)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0.0001, "0,0001"),
        (-5.5e-17, "0"),
        (2.6754, "2,675"),
        (-0.5, "−0,5"),
        (1.234e-6, "1,23·10⁻⁶"),
        (3.2e8, "3,2·10⁸"),
    ],
)
def test_rounding_for_display_loses_neither_small_numbers_nor_zero(value, text):
    assert number(value) == text
