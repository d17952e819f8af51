"""СП 24.13330.2021 prints no example, so each path is worked here by hand from its tables."""

from math import log, pi, sqrt

import pytest
from pytest import approx

from support import checks, ground, refused, run, starter, values

LOAM = {
    "kind": "loam",
    "IL": 0.3,
    "e": 0.7,
    "Sr": 0.9,
    "gamma_I": 19,
    "gamma_II": 19,
    "phi_I": 20,
    "c_I": 20,
    "E": 13,
    "nu": 0.3,
}
SAND = {"kind": "medium_sand", "density": "medium", "Sr": 0.3, "gamma_I": 18, "phi_I": 31, "c_I": 0}
DRIVEN = {"kind": "driven", "section": "square", "d": 0.3, "length": 10}
BORED = {"kind": "bored", "installation": "dry", "section": "round", "d": 0.8, "length": 10}
IN_LOAM, IN_SAND = 2 * (23 + 35 + 40 + 43 + 45), 2 * (35 + 48 + 56 + 60 + 63.5)  # Σf·h at 1, 3, 5, 7 and 9 m


def capacity(site, pile, **more):
    return values(run(site, {"template": "pile_capacity", "borehole": "С-1", "pile": pile, **more}))


@pytest.mark.parametrize(
    ("soil", "pile", "F_d"),
    [
        (LOAM, DRIVEN, 3500 * 0.09 + 1.2 * IN_LOAM),
        (SAND, DRIVEN, 4000 * 0.09 + 1.2 * IN_SAND),
        (SAND | {"density": "dense"}, DRIVEN, 1.6 * 4000 * 0.09 + 1.3 * 1.2 * IN_SAND),
        (LOAM | {"e": 0.45}, DRIVEN, 3500 * 0.09 + 1.15 * 1.2 * IN_LOAM),
        (LOAM, DRIVEN | {"kind": "jacked"}, 1.1 * 3500 * 0.09 + 1.2 * IN_LOAM),
        (LOAM, DRIVEN | {"d_pilot": 0.25}, 3500 * 0.09 + 0.6 * 1.2 * IN_LOAM),
        (SAND, DRIVEN | {"installation": "vibrated"}, 1.2 * 4000 * 0.09 + 1.2 * IN_SAND),
        (SAND, DRIVEN | {"installation": "jetted"}, 4000 * 0.09 + 0.9 * 1.2 * IN_SAND),
        (LOAM, BORED, 950 * pi * 0.16 + 0.7 * pi * 0.8 * IN_LOAM),
        (LOAM | {"Sr": 0.6}, BORED | {"installation": "slurry"}, 0.8 * (950 * pi * 0.16 + 0.6 * pi * 0.8 * IN_LOAM)),
        (SAND, BORED, 0.75 * 0.26 * (34.6 * 18 * 0.8 + 64 * 0.7 * 18 * 10) * pi * 0.16 + 0.7 * pi * 0.8 * IN_SAND),
        (
            SAND,
            BORED | {"kind": "shell", "installation": "excavated_with_core", "d_inner": 0.6},
            0.26 * (34.6 * 18 * 0.8 + 64 * 0.7 * 18 * 10) * pi * 0.16 + pi * 0.8 * IN_SAND,
        ),
    ],
    ids=[
        "clay",
        "sand",
        "dense sand",
        "dense clay",
        "jacked",
        "pilot hole",
        "vibrated",
        "jetted",
        "bored",
        "slurry",
        "bored in sand",
        "shell",
    ],
)
def test_capacity_by_the_tables(soil, pile, F_d):
    assert capacity(ground((soil, 30)), pile)["F_d"] == approx(F_d)


def test_an_unfilled_shell_bears_on_its_ring():
    shell = BORED | {"kind": "shell", "installation": "with_core", "d_inner": 0.6, "core_height": 2.5}
    assert capacity(ground((SAND, 30)), shell)["F_d"] == approx(1.2 * 4000 * pi * 0.07 + pi * 0.8 * IN_SAND)


def test_allowed_load_uplift_and_cut():
    found = capacity(ground((LOAM, 30)), DRIVEN, N_uplift=100, piles=4)
    assert found["N_allowed"] == approx(found["F_d"] / 1.4 - 1.1 * 25 * 0.9)
    result = run(
        ground((LOAM, 30)),
        {"template": "pile_capacity", "borehole": "С-1", "pile": DRIVEN, "N_uplift": 100, "piles": 4},
    )
    assert checks(result)["uplift"]["capacity"] == approx(0.8 * 1.2 * IN_LOAM / 1.75 + 0.9 * 25 * 0.9)
    assert capacity(ground((LOAM, 30)), DRIVEN, natural_level=-2)["R"] == approx(3700)


def test_end_bearing_piles():
    site = ground((LOAM, 9), ({"kind": "rock", "R_c": 28}, 30))
    assert capacity(site, DRIVEN | {"length": 9})["F_d"] == approx(20_000 * 0.09)
    assert capacity(site, BORED, RQD=50)["F_d"] == approx(28_000 * 0.32 / 1.4 * (1 + 0.4 * 1 / 0.8) * pi * 0.16)


def test_a_screw_pile():
    found = capacity(ground((LOAM, 30)), {"kind": "screw", "section": "round", "d": 0.2, "d_base": 0.8, "length": 4.8})
    assert found["F_d"] == approx(
        0.8 * ((12.1 * 20 + 5.5 * 19 * 4.8) * pi * 0.16 + pi * 0.2 * (23 + 35) / 2 * 4), rel=0.02
    )


def test_the_chosen_length_is_the_shortest_and_capacity_grows_with_it():
    site, pile = ground((LOAM, 30)), {key: value for key, value in DRIVEN.items() if key != "length"}
    chosen = capacity(site, pile, N=600)
    assert chosen["N_allowed"] >= 600 > capacity(site, pile | {"length": chosen["l"] - 0.5})["N_allowed"]


def test_a_fill_over_peat_drags_the_pile_down():
    site = ground((LOAM, 6), ({"kind": "peat"}, 8), (LOAM, 30))
    found = values(
        run(
            site,
            {
                "template": "pile_negative_friction",
                "borehole": "С-1",
                "pile": DRIVEN | {"length": 15},
                "fill_height": 6,
            },
        )
    )
    assert found["drag.F_f"] == approx(1.2 * (2 * (23 + 35 + 40) + 5 * 2))


def test_a_static_test_is_read_at_a_fifth_of_the_limit():
    points = [{"N": 400, "s": 4}, {"N": 800, "s": 12}, {"N": 1000, "s": 28}]
    found = values(
        run(
            {},
            {
                "template": "pile_field_tests",
                "pile": DRIVEN,
                "settlement_limit": 0.1,
                "static": [{"name": "1", "points": points}],
            },
        )
    )
    assert (found["F_d"], found["P"]) == approx((900, 900 / 1.2))


@pytest.mark.parametrize(
    ("pile", "F_u", "factor"),
    [
        (DRIVEN, 0.65 * 5000 * 0.09 + 0.75 * 40 * 1.2 * 10, 1.25),
        (BORED, 900 * pi * 0.16 + 0.7 * 35 * pi * 0.8 * 10, 1.25),
    ],
)
def test_soundings(pile, F_u, factor):
    sounding = {
        "name": "1",
        "borehole": "С-1",
        "readings": [{"depth": depth, "q_c": 5, "f_s": 40} for depth in (0, 15)],
    }
    found = values(
        run(ground((LOAM, 30)), {"template": "pile_cpt", "pile": pile, "probe": "II", "soundings": [sounding]})
    )
    assert (found["F_u_1"], found["P"]) == approx((F_u, found["F_d"] / factor))


def test_settlement_of_one_pile_and_of_two():
    site = ground((LOAM, 10), (LOAM | {"E": 26}, 30))
    piles = [{"x": 0, "y": 0}, {"x": 1.2, "y": 0}]
    found = values(
        run(
            site,
            {
                "template": "pile_settlement",
                "method": "interaction",
                "borehole": "С-1",
                "pile": DRIVEN,
                "N": 1000,
                "piles": piles,
            },
        )
    )
    d, k, chi = sqrt(4 * 0.09 / pi), 2.82 - 3.78 * 0.3 + 2.18 * 0.09, 30_000 * 0.09 / (5 * 100)
    rigid, even, share = (
        0.17 * log(k * 5 * 10 / (10 * d)),
        0.17 * log(k * 10 / d),
        2.12 * chi**0.75 / (1 + 2.12 * chi**0.75),
    )
    beta, delta = rigid / share + 0.3 * (1 - rigid / even) / chi, 0.17 * log(k * 5 * 10 / (2 * 10 * 1.2))
    assert (found["s_single"], found["s"]) == approx((beta * 500 / 50, (beta + delta) * 500 / 50))


def test_the_equivalent_block_lies_half_a_spacing_outside_the_axes_and_has_no_weight():
    piles = [{"x": 0.9 * i, "y": 0.9 * j} for i in range(4) for j in range(3)]
    found = values(
        run(
            ground((LOAM, 40)),
            {
                "template": "pile_settlement",
                "method": "block",
                "borehole": "С-1",
                "pile": DRIVEN,
                "N": 4860,
                "piles": piles,
            },
        )
    )
    assert (found["b"], found["l"], found["p"]) == approx((2.7, 3.6, 500))


def test_loads_in_a_group_and_the_chosen_count():
    site, calculation = starter("pile_group")
    found = values(
        run(site, calculation | {"loads": [{"name": "О", "N": 2600, "M_x": 90, "M_y": 324}], "weight_depth": None})
    )
    assert (found["n"], found["N_max"]) == approx((6, 2600 / 6 + 90 * 0.45 / (6 * 0.45**2) + 324 * 0.9 / (4 * 0.81)))


@pytest.mark.parametrize(
    ("site", "cause"),
    [
        (ground((LOAM | {"IL": 0.8}, 30)), "test"),
        (ground((SAND | {"density": "loose"}, 30)), "test"),
        (ground((LOAM, 9)), "borehole ends at 9 m"),
    ],
)
def test_a_tip_that_the_tables_do_not_cover_is_refused_with_what_is_needed(site, cause):
    assert cause in refused(site, {"template": "pile_capacity", "borehole": "С-1", "pile": DRIVEN})


def test_a_dynamic_test():
    hammer = {"kind": "tubular", "ram": 25, "weight": 55, "pile_weight": 23, "drop": 2.8}
    found = values(
        run(
            {},
            {
                "template": "pile_field_tests",
                "pile": DRIVEN,
                "hammer": hammer,
                "dynamic": [{"name": "1", "residual": "4 мм"}],
            },
        )
    )
    eta_A, energy = 1500 * 0.09, 0.9 * 25 * 2.8
    F_u = eta_A / 2 * (sqrt(1 + 4 * energy / (eta_A * 0.004) * (55 + 0.2 * 23) / (55 + 23)) - 1)
    assert (found["F_d"], found["P"]) == approx((F_u, F_u / 1.4))
