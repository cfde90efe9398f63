"""A bearing without a full film is judged by its pressure p, its sliding speed v, and their product."""

from functools import cache
from typing import NamedTuple

from lagergeo.engine.calculating.formula import Formula, Inputs, geometry, proportion
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.calculating.verdict import Capacity, Check, capacity_of, least
from lagergeo.engine.quantities.display import AtMost
from lagergeo.engine.quantities.units import AT
from lagergeo.engine.standards.tables import rows
from lagergeo.products.components.film import heat
from lagergeo.products.components.film.options import FilmJob
from lagergeo.products.components.grades import GradedJob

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
_MIXED_FRICTION = 0.03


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


def limits_of(job: GradedJob, lined: bool) -> Limits:
    return rubbing_limits()[("lead-base" if job.is_lead_lined else "white-metal") if lined else "bronze"]


class Rubbing(NamedTuple):
    """A journal that runs in grease or drip oil."""

    limits: Limits
    diameter: float
    length: float
    speed: float
    air: float = 1
    """One of `heat.AIR`."""
    ambient: float = heat.AMBIENT

    @property
    def sliding_speed(self) -> Formula:
        return geometry("π·d·n/60000", {"d": self.diameter, "n": (self.speed, "rpm")})

    def checks(self, load: float) -> list[Check]:
        return rubbing_checks(self.limits, load, self.diameter, self.length, self.speed)

    @property
    def capacity(self) -> Capacity:
        """It is the same in every direction."""
        if self.sliding_speed.value > self.limits.speed:
            return Capacity(0, "rubbing_speed")
        return least(capacity_of(self.checks(1), 1))


def rubbing_of(job: FilmJob, limits: Limits, diameter: float, length: float) -> Rubbing:
    """At the job's speed, and in its air."""
    assert job.speed
    ambient = heat.AMBIENT if job.ambient is None else job.ambient
    return Rubbing(limits, diameter, length, job.speed, heat.AIR[job.air or "still"], ambient)


def judge_rubbing(sheet: Ledger, rubbing: Rubbing, load: float) -> Capacity:
    """Add the checks of v, p and p·v under this load, and return what they allow."""
    speed: Inputs = {"v": (sheet.result("sliding_speed", "m/s", rubbing.sliding_speed), "m/s")}
    reason = "without a full film, half of what makers allow the metal"
    sheet.check("rubbing_speed", "m/s", proportion("v", speed, reason), rubbing.limits.speed)
    for check in rubbing.checks(load):
        sheet.check(*check)
    sheet.remark("The shaft does not float, as this lubrication gives no full film. The bearing will wear.")
    estimate_warmth(sheet, rubbing, load)
    return rubbing.capacity


def estimate_warmth(sheet: Ledger, rubbing: Rubbing, load: float) -> None:
    """Mixed friction is known only to a factor of two or three, so this is no check."""
    _, diameter, length, speed, air, ambient = rubbing
    inputs: Inputs = {"μ": (_MIXED_FRICTION, ""), "P": (load, "N"), "d": diameter, "n": (speed, "rpm")}
    friction = proportion("μ·P·π·d·n/60000", inputs, "μ is a guess for mixed friction")
    power = sheet.result("rubbing_power", "W", friction)
    estimate = heat.temperature(power, diameter, length, air, ambient)
    warmth = round(sheet.result("estimated_temperature", "°C", estimate)), "°C"
    if estimate.value > heat.HOTTEST_OIL:
        cool = max(0, load * heat.cooling(diameter, length, air, ambient).loss(heat.HOTTEST_OIL) / power)
        sheet.warn(
            "By a rough guess at its friction it runs at {}, and stays under {} only up to {}. "
            "Watch it in the first hours.",
            *(warmth, (heat.HOTTEST_OIL, "°C"), (AtMost(cool), "N")),
        )
    else:
        sheet.remark("It runs at about {}, by a rough guess at its friction.", warmth)
