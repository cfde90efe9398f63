"""The checks of the shells and their seats, and the verdict on a self-aligning bearing."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from lagergeo.engine.calculating.formula import Inputs, proportion
from lagergeo.engine.calculating.ledger import Scope
from lagergeo.engine.calculating.verdict import Capacity, Check, least, state_capacity
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.engine.quantities.display import AtMost
from lagergeo.engine.quantities.units import AT
from lagergeo.products.components.judging import Strength, remark_on_the_load
from lagergeo.products.components.loading import Loading, conditions, worst_checks
from lagergeo.products.components.rubbing import Rubbing, judge_rubbing, rubbing_limits, rubbing_of
from lagergeo.products.components.swivel import rules
from lagergeo.products.components.swivel.seats import cup_forces, seat_slope
from lagergeo.products.components.swivel.sizes import Shells, SwivelJob, Swivelling

SEAT_PRESSURE = 150 * AT
"""At the peak, between ball and cup. Our own figure for greased faces that must still slide."""


@dataclass(frozen=True)
class Judge:
    job: SwivelJob
    sizes: Swivelling
    housing_checks: Callable[[Loading], Iterable[Check]]
    """Under a load that has a direction."""

    def judge(self, sheet: Worksheet) -> None:
        """Add the checks that go with the load and the speed, and the permissible load."""
        job, load = self.job, self.sizes.duty.load
        self._strength.check(sheet)
        if sheet.searching:
            return
        capacity = self._strength.capacity(sheet)
        words = conditions(job.load_direction, job.speed, None, job.alternates, by_film=False)
        sheet.scope = Scope(job.load or AtMost(load), words, bool(job.speed and not job.load))
        remark_on_the_load(sheet, job, self.sizes.foot_bolts)
        if job.oil and job.lubricant == "grease":
            sheet.warn("The oil counts for nothing, as the bearing is greased.")
        if job.speed:
            capacity = least([capacity, judge_rubbing(sheet, self._rubbing, load)])
        state_capacity(sheet, capacity)

    def capacity_towards(self, direction: float) -> Capacity:
        return least(
            [*self._strength.capacities(direction), *([self._rubbing.capacity] if self.job.speed else [])]
        )

    @property
    def _rubbing(self) -> Rubbing:
        shells = self.sizes.shells
        return rubbing_of(self.job, rubbing_limits()["cast-iron"], shells.bore, shells.length)

    @property
    def _strength(self) -> Strength:
        return Strength(self.job, self.sizes.duty, self._checks)

    def _checks(self, loading: Loading) -> list[Check]:
        def checks(each: Loading) -> list[Check]:
            return [*_shell_checks(self.sizes, each), *self.housing_checks(each)]

        if loading.direction is None:
            return worst_checks(checks, Loading(loading.force, 0), alternating=True)
        return worst_checks(checks, loading, self.job.alternates)


def _shell_checks(s: Swivelling, loading: Loading) -> Iterator[Check]:
    shells, duty = s.shells, s.duty
    pressure = rules.pressure(loading.force, shells.length, shells.bore)
    yield Check("bearing_pressure", "MPa", pressure, duty.pressure_limit)
    inputs: Inputs = {
        "l": shells.length,
        "u": shells.length / 2 - shells.neck,
        "W": (_modulus(shells), "mm³"),
    }
    bending = loading.formula(
        "P/l·u²/(2·W)", inputs, "one shell takes all the load, and overhangs its ball by u"
    )
    yield Check("shell_bending", "MPa", bending, duty.bending_stress_limit)
    common: Inputs = {
        **loading.inputs,
        "t": (seat_slope(shells), ""),
        "A": (shells.seat_area(s.cup_hole), "mm²"),
    }
    reason = "a cup takes the shares q along and s across; where s/q reaches t, only half of it bears"
    peaks = (
        proportion("P·(q + 3.7·s/t)/A", {**common, "q": (cup.along, ""), "s": (cup.side, "")}, reason)
        for cup in cup_forces(shells, loading)
    )
    yield Check("seat_pressure", "MPa", max(peaks, key=lambda each: each.value), SEAT_PRESSURE)


def _modulus(shells: Shells) -> float:
    """Of half the tube, for its joint faces. They are furthest from the centroid, and in tension."""
    inner, outer = shells.bore / 2, shells.diameter / 2
    area = math.pi / 2 * (outer**2 - inner**2)
    centroid = 2 / 3 * (outer**3 - inner**3) / area
    return (math.pi / 8 * (outer**4 - inner**4) - area * centroid**2) / centroid
