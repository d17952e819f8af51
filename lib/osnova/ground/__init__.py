"""Soils, boreholes and natural stresses: the one soil profile that every subject uses."""

from osnova.ground.calculation import Calculation
from osnova.ground.names import BoreholeId, SoilId
from osnova.ground.profile import Profile, Slice
from osnova.ground.site import Borehole, Codes, Site, Structure
from osnova.ground.soil import Soil

__all__ = [
    "Borehole",
    "BoreholeId",
    "Calculation",
    "Codes",
    "Profile",
    "Site",
    "Slice",
    "Soil",
    "SoilId",
    "Structure",
]
