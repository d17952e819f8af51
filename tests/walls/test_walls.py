import math

import pytest
from pytest import approx

from support import checks, example, refused, run, starter, values


@pytest.mark.parametrize("template", ["massive_wall", "cantilever_wall"])
def test_the_base_pressure_balances_the_forces(template):
    found = values(run(*starter(template)))
    b, F, e, p_max, p_min = (found[key] for key in ("b", "F_v_II", "e_II", "p_max_II", "p_min_II"))
    length = min(b, 3 * (b / 2 - e))
    centre = length * (p_max + 2 * p_min) / (3 * (p_max + p_min))
    assert ((p_max + p_min) / 2 * length, F * (b / 2 - centre)) == approx((F, found["M_0_II"]))


def test_a_plain_block_by_hand():
    site, calculation = starter("massive_wall")
    block = {"courses": [{"height": 4.2, "x": 0, "width": 2.5}], "back": "smooth", "sections": []}
    found = values(run(site, calculation | block))
    lam = math.tan(math.radians(45 - 29 / 2)) ** 2
    soil, surcharge = 17 * 4.2**2 / 2 * lam, 5 * 4.2 * lam
    assert (found["F_sa_II"], found["F_v_II"]) == approx((soil + surcharge, 20 * 4.2 * 2.5))
    assert found["M_0_II"] == approx(soil * 4.2 / 3 + surcharge * 4.2 / 2)


def test_a_resultant_outside_the_base_is_a_failed_check():
    site, calculation = starter("massive_wall")
    result = run(site, calculation | {"courses": [{"height": 4.2, "x": 0, "width": 0.5}], "sections": []})
    assert values(result)["e_I"] > 0.25 and not checks(result)["eccentricity_I"]["ok"]
    assert all((values(result).get(key) or 0) >= 0 for key in ("b_reduced_I", "N_u_I", "p_max_II"))


def test_impossible_geometry_is_refused_by_name():
    site, calculation = starter("cantilever_wall")
    assert refused(site, calculation | {"d": 3.5}).startswith("d = 3.5")
    assert refused(site, calculation | {"b": 2, "t": 2.5}).startswith("t = 2.5")


def test_the_chosen_base_passes_and_a_narrower_one_does_not():
    site, calculation = starter("cantilever_wall")
    chosen = run(site, calculation := calculation | {"h": 4.8})
    assert chosen["ok"]
    assert not run(site, calculation | {"b": values(chosen)["b"] - 0.3, "t": values(chosen)["t"]})["ok"]


def test_example_3_passes_only_with_the_wrong_working_factor():
    assert [run(*example("walls-03", name))["ok"] for name in ("ПС-1", "ПС-1, γc примера")] == [False, True]


def test_example_5_fails_the_inequality_that_it_prints_as_satisfied():
    assert not run(*example("walls-05"))["ok"]


@pytest.mark.parametrize(
    "template", ["massive_wall", "cantilever_wall", "anchored_wall", "basement_wall", "basement_pad"]
)
def test_an_earthquake_is_an_option_of_every_wall(template):
    site, calculation = starter(template)
    quiet, shaken = (run(site, calculation | {"seismicity": points}) for points in (None, 9))
    assert len(shaken["checks"]) >= len(quiet["checks"]) and set(values(shaken)) > set(values(quiet))
