"""A bearing without a full film is judged by its pressure p, its sliding speed v, and their product."""

from functools import cache
from typing import NamedTuple

from lagergeo.engine.calculating.formula import Inputs, proportion
from lagergeo.engine.calculating.verdict import Check
from lagergeo.engine.quantities.units import AT
from lagergeo.engine.standards.tables import rows

SLOW = 0.5
"""In m/s. Below it an oil ring may no longer make up what the film loses."""
FASTEST_WITHOUT_FILM = 7.1
"""In m/s: the makers' greatest for white metal, which bounds parts that are well oiled but do not float."""
_SHARE = 0.5
"""Of the makers' greatest values."""
_MOST_PRESSURE = 5.9
"""In MPa, which GOST 11611 allows its greased split bearings."""
_IRON_PRESSURE = 10 * AT
"""The books' for the cast-iron shells of a Sellers bearing."""


class Limits(NamedTuple):
    pv: float
    pressure: float
    speed: float


@cache
def rubbing_limits() -> dict[str, Limits]:
    """By the metal of the running face. Cast iron has no figures, and gets the least of the other metals'."""
    wood, lead, tin, bronze = (
        Limits(*(_SHARE * float(row[key] or 0) for key in ("pv_MPa_m_s", "p_MPa", "v_m_s")))
        for row in rows("pv-limits")
    )
    found = {
        "white-metal": lead._replace(pv=tin.pv),
        "lead-base": lead,
        "bronze": bronze,
        "cast-iron": Limits(lead.pv, _IRON_PRESSURE, bronze.speed),
        "wood": wood,
    }
    return {name: each._replace(pressure=min(each.pressure, _MOST_PRESSURE)) for name, each in found.items()}


def rubbing_checks(limits: Limits, load: float, diameter: float, length: float, speed: float) -> list[Check]:
    inputs: Inputs = {"P": (load, "N"), "d": diameter, "l": length, "n": (speed, "rpm")}
    reason = "without a full film, half of what makers allow the metal"
    return [
        Check("rubbing_pressure", "MPa", proportion("P/(d·l)", inputs, reason), limits.pressure),
        Check("pv", "MPa·m/s", proportion("P/(d·l)·π·d·n/60000", inputs, reason), limits.pv),
    ]
