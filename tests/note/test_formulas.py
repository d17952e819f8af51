"""Formulas print as they compute."""

import pickle
import random

import pytest

from osnova.note import Check, Refusal, Symbol, formula, stated
from osnova.note.functions import arcsin, arctg, cbrt, cos, degrees, exp, ln, pi, radians, sin, sqrt, tg
from osnova.note.linebreak import LINE, width
from osnova.note.record import blocks
from osnova.note.style import Style
from osnova.note.units import Metres
from osnova.render.html import cell_html
from osnova.render.plain import as_text
from support.printed import wrong_substitutions

X = Symbol("x", "результат")


def quantity(name, value, unit=""):
    return stated(Symbol(name, name, unit), value)


def printed(element, style=None):
    return as_text(blocks(element, style or Style())).splitlines()[-1].strip()


@formula(X)
def signs(a, b, c):
    return a - (b - c) + -a * (b + c) - -(c**2) + (-a) ** 2 + a * -b


@formula(X)
def fractions(a, b, c):
    return a / (b / c) + a / b / c + a * (b / c) + (a / b) ** 2 + (a * b) ** 2 + (a**2) ** 3 / 1000


@formula(X)
def trigonometry(a, b, c):
    return sin(a) ** 2 * b + tg(45 - c / 2) ** 2 + cos(a + b) * radians(c) + arctg(a / b) + degrees(arcsin(sin(c))) * pi


@formula(X)
def others(a, b, c):
    return sqrt(a**2 + b**2) + cbrt(abs(a - c)) + exp(-abs(b) / 9) * ln(abs(c)) + max(a, b, 0) - min(a, c) ** 2


@formula(X)
def close_difference(a, b, c):
    return (a + c / 1000 - a) * b


@formula(X)
def mean(values, weights):
    return sum(x * w for x, w in zip(values, weights, strict=True)) / sum(weights)


@formula(X)
def long_root(values):
    return 2 * sqrt(sum(x**2 for x in values)) - sum(values)


@pytest.mark.parametrize("rule", [signs, fractions, trigonometry, others, close_difference])
def test_the_printed_substitution_gives_the_printed_result(rule):
    rng = random.Random(1)
    for _ in range(60):
        arguments = [quantity(name, rng.choice((-1, 1)) * 10 ** rng.uniform(-2, 1.6)) for name in "abc"]
        assert wrong_substitutions(cell_html(blocks(rule(*arguments), Style()))) == []


@pytest.mark.parametrize("count", [1, 3, 12, 60])
def test_a_long_formula_breaks_at_operators_and_stays_right(count):
    rng = random.Random(count)
    values = [quantity("x_i", rng.uniform(-90, 90)) for _ in range(count)]
    weights = [quantity("h_i", rng.uniform(0.1, 3)) for _ in range(count)]
    for step in blocks([mean(values, weights), long_root(values)], Style()):
        assert max(map(width, step["lines"])) <= LINE
        assert wrong_substitutions(cell_html([step])) == []


def test_a_step_reads_as_in_a_russian_note():
    @formula(Symbol("p", "давление", "kPa"))
    def pressure(N, A):
        return N / A

    step = pressure(quantity("N", 12_000, "kN"), quantity("A", 4.8, "m2"))
    assert printed(step) == "p = N/A = 12 000/4,8 = 2500 кПа"
    assert printed(step, Style(tonne_force=True)) == "p = N/A = 1223,7/4,8 = 254,93 тс/м²"
    assert pickle.loads(pickle.dumps(quantity("N", 5))).symbol.notation == "N"


def test_an_empirical_formula_is_worked_in_its_own_units():
    @formula(Symbol("R", "сопротивление", "kPa"))
    def empirical(c):
        return 100 + 5 * c

    assert printed(empirical(quantity("c", 20, "kPa")), Style(tonne_force=True)).endswith(
        "5·20 = 200 кПа = 20,39 тс/м²"
    )


def test_a_formula_with_no_value_refuses_by_name():
    with pytest.raises(Refusal, match=r"formula for x .* b = 0"):
        fractions(quantity("a", 1), quantity("b", 0), quantity("c", 1))


def test_an_argument_in_the_wrong_unit_or_with_no_symbol_is_never_printed():
    @formula(X)
    def doubled(b: Metres):
        return 2 * b

    with pytest.raises(TypeError, match="must be in m"):
        printed(doubled(quantity("b", 5, "mm")))
    with pytest.raises(TypeError, match="unexplained"):
        printed(doubled(1 / 3))


def test_a_check_that_barely_fails_shows_it():
    check = Check("c", "Проверка", quantity("p", 300.004, "kPa"), quantity("R", 300, "kPa"), None)
    assert (
        printed(check) == "p = 300,004 кПа > R = 300 кПа — УСЛОВИЕ НЕ ВЫПОЛНЯЕТСЯ, коэффициент использования 1,00001."
    )


def test_a_check_with_no_capacity_fails_without_a_ratio():
    check = Check("c", "Проверка", quantity("F", 5), quantity("F_u", 0), None)
    assert (check.ok, check.utilisation) == (False, None)
