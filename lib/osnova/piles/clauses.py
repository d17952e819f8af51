"""Where each rule of a single pile's capacity stands in the two editions."""

from osnova.documents import PILE_GUIDE, SP24_2021
from osnova.ground import Site
from osnova.note import Ref


def both(sp24: str, guide: str) -> Ref:
    return SP24_2021(sp24) | PILE_GUIDE(guide)


def is_snip_77(site: Site) -> bool:
    return site.codes.piles == "snip-77"


ALLOWED_LOAD = both("п. 7.1.11, формула (7.2)", "п. 4.3, формула 1(1)")
RELIABILITY = both("п. 7.1.11", "п. 4.3")
OWN_WEIGHT = both("п. 7.1.11, примечание 2", "п. 4.3, примечание 1")
FIXITY = both("п. 7.1.8, формула (7.1)", "п. 5.2, формула 3(3)")
