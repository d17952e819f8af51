"""Where each rule stands in the three editions."""

from osnova.documents import BASES_MANUAL, SNIP_83, SP22_2011, SP22_2016
from osnova.note import Ref


def sp22(clause: str) -> Ref:
    """A clause that has one number in both editions of СП 22.13330."""
    return SP22_2016(clause) | SP22_2011(clause)


RESISTANCE = sp22("п. 5.6.7, формула (5.7)") | SNIP_83("п. 2.41, формула (7)")
RESISTANCE_TERMS = sp22("п. 5.6.7") | SNIP_83("п. 2.41")
REDUCED_DEPTH = sp22("п. 5.6.7, формула (5.8)") | SNIP_83("п. 2.41, формула (8)")
WORKING_FACTORS = sp22("таблица 5.4") | SNIP_83("таблица 3")
M_FACTORS = sp22("таблица 5.5") | SNIP_83("таблица 4")
WIDE_BASEMENT = SP22_2016("п. 5.6.7") | SP22_2011("п. 5.6.7").recalled("учёт глубины подвала шириной более 20 м")
AVERAGING = (
    SP22_2016("п. 5.6.10")
    | SP22_2011("п. 5.6.10").recalled("осреднение характеристик грунта под подошвой")
    | BASES_MANUAL().recalled("толщина слоя под подошвой, в котором осредняется удельный вес грунта")
)

MEAN_PRESSURE = sp22("п. 5.6.7") | SNIP_83("п. 2.41")
EDGE_PRESSURE = sp22("п. 5.6.26") | SNIP_83("п. 2.49")
LINEAR_PRESSURE = SP22_2016("п. 5.6.28") | SP22_2011("п. 5.6.28") | SNIP_83("п. 2.49")
CORNER_PRESSURE = SP22_2016("п. 5.6.29") | SP22_2011("п. 5.6.29") | SNIP_83("п. 2.49")
LIFT_OFF = SP22_2016("п. 5.6.27") | SP22_2011("п. 5.6.27").recalled("допустимая форма эпюры давлений")

ALPHA = sp22("таблица 5.8") | SNIP_83("приложение 2").recalled("значения α (приняты по таблице 5.8 СП 22.13330)")
ADDED_STRESS = sp22("п. 5.6.32") | SNIP_83("приложение 2").recalled("напряжения от дополнительного давления")
PIT_STRESS = sp22("п. 5.6.33")
SETTLEMENT = sp22("п. 5.6.31, формула (5.16)") | SNIP_83("приложение 2").recalled("формула послойного суммирования")
RELOADING_MODULUS = sp22("п. 5.6.31")
RELOADING_DROPPED = sp22("п. 5.6.34")
RELOADING_ONLY = sp22("формула (5.19)")
COMPRESSIBLE_DEPTH = sp22("п. 5.6.41") | SNIP_83("приложение 2, п. 6").recalled(
    "правило нижней границы сжимаемой толщи"
)
STIFF_LAYER = SP22_2016("п. 5.6.41, формула (5.23а)").recalled(
    "формула наименьшей толщины малосжимаемого слоя (принята по формуле (6) СНиП 2.02.01-83*)"
) | SNIP_83("п. 2.40, формула (6)")
SETTLEMENT_LIMIT = sp22("п. 5.6.5, формула (5.6)") | SNIP_83("п. 2.39")
