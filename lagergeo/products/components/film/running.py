"""A bearing at its speed, as the oil film sees it: how it runs, what it carries, and which oil suits it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from lagergeo.engine.calculating.film.balance import Journal, State
from lagergeo.engine.calculating.film.bore import Bore
from lagergeo.engine.calculating.film.curves import curve_of
from lagergeo.engine.calculating.formula import Formula, Source
from lagergeo.engine.calculating.verdict import Capacity, Check, capacity_of, least
from lagergeo.engine.reading.values import turned
from lagergeo.engine.standards.oils import oils
from lagergeo.errors import NoSolution
from lagergeo.products.components.film.heat import HOTTEST_OIL, cooling
from lagergeo.products.components.loading import directions_of
from lagergeo.products.components.rubbing import SLOW, Limits, rubbing_checks

LOAD_MARGIN, HEAT_MARGIN = 1.5, 5.0
"""A recommended oil would still float so many times the load, and stays so many K under the limit."""
TRUMPLER = Source("rule", "Trumpler")
_SHORT_OF = 1 - 2e-6
"""A load that is found by a search stays this far inside its limit."""


def least_film(diameter: float) -> Formula:
    """
    >>> round(least_film(50).value, 9)
    0.007
    """
    return TRUMPLER("0.005 + 0.00004·d", {"d": diameter})


class Case(NamedTuple):
    direction: float
    """Of the load, the way the shaft turns."""
    journal: Journal
    state: State

    @property
    def film(self) -> float:
        return self.journal.clearance * (1 - self.state.point.eccentricity)


@dataclass(frozen=True, kw_only=True)
class Running:
    """An oil is its ISO grade. Whatever is not known is taken at its worst: fit, rotation and direction."""

    bore: Bore
    diameter: float
    length: float
    clearances: Mapping[str, float]
    """Diametral, by the ending of their results' names."""
    speed: float
    direction: float
    rotation: str | None
    alternating: bool = False
    air: float
    """One of `AIR`."""
    ambient: float
    rubbing: Limits
    rubbing_length: float
    _loads: dict[int, tuple[float, float]] = field(default_factory=dict, init=False, compare=False)

    @property
    def sliding_speed(self) -> float:
        return math.pi * self.diameter * self.speed / 60_000

    @cached_property
    def least_film(self) -> Formula:
        return least_film(self.diameter)

    @cached_property
    def directions(self) -> list[float]:
        """The way the shaft turns. Counter-clockwise, it runs from the bottom towards +X."""
        senses = {"ccw": (1,), "cw": (-1,), None: (1, -1)}[self.rotation]
        loads = directions_of(self.direction, self.alternating)
        return sorted({turned(sense * each) for sense in senses for each in loads})

    def journal(self, oil: int, fit: str, direction: float) -> Journal:
        curve, clearance = curve_of(self.bore, direction), self.clearances[fit] / 2
        loss = cooling(self.diameter, self.length, self.air, self.ambient)
        return Journal(curve, self.diameter, self.length, clearance, loss, oils()[oil].viscosity)

    def journals(self, oil: int) -> list[Journal]:
        return [self.journal(oil, fit, each) for fit in self.clearances for each in self.directions]

    def cases(self, oil: int, fit: str, load: float, speed: float | None = None) -> list[Case]:
        """The thinnest film first. Raises `NoSolution`."""
        journals = {each: self.journal(oil, fit, each) for each in self.directions}
        found = (
            Case(key, each, each.running_at(load, speed or self.speed)) for key, each in journals.items()
        )
        return sorted(found, key=lambda each: each.film)

    def floating_and_cool(self, oil: int) -> tuple[float, float]:
        """The greatest load that floats, and the greatest that stays cool."""
        if oil not in self._loads:
            journals = self.journals(oil)
            self._loads[oil] = (
                _SHORT_OF * min(each.floating_load(self.speed, self.least_film.value) for each in journals),
                _SHORT_OF * min(each.cool_load(self.speed, HOTTEST_OIL) for each in journals),
            )
        return self._loads[oil]

    def on_a_film(self, oil: int) -> Capacity:
        floating, cool = self.floating_and_cool(oil)
        return least([Capacity(cool, "oil_temperature"), Capacity(floating, "film_thickness")])

    def may_rub(self, oil: int) -> bool:
        """A slow shaft need not float, unless it gets too hot even while it does."""
        return self.sliding_speed < SLOW and self.on_a_film(oil).governed_by == "film_thickness"

    def rubbing_checks(self, load: float) -> list[Check]:
        return rubbing_checks(self.rubbing, load, self.diameter, self.rubbing_length, self.speed)

    def capacity(self, oil: int) -> Capacity:
        ways = [self.on_a_film(oil)]
        if self.may_rub(oil):
            ways.append(least(capacity_of(self.rubbing_checks(1), 1)))
        return max(ways, key=lambda each: each.load)

    def strongest_oil(self, enough: float) -> int:
        """The thinnest that floats a load of `enough`, or else the one that carries most."""
        tried = []
        for oil in oils():
            tried.append(oil)
            load, governed_by = self.on_a_film(oil)
            if load >= enough or governed_by == "oil_temperature":  # A thicker oil only gets hotter.
                break
        return max(tried, key=lambda oil: (self.capacity(oil).load, self.on_a_film(oil).load))

    def recommended_oil(self, load: float) -> int:
        """The thinnest with both margins; else the one that comes nearest to them; else the strongest."""
        used = {}
        for oil in oils():
            floating, cool = self.floating_and_cool(oil)
            if cool < load:
                break
            if floating >= load:
                spare = HOTTEST_OIL - self._hottest(oil, load)
                used[oil] = min((floating / load - 1) / (LOAD_MARGIN - 1), spare / HEAT_MARGIN)
                if used[oil] >= 1:
                    break
        return max(used, key=used.__getitem__) if used else self.strongest_oil(load)

    def speed_range(self, oil: int, load: float) -> tuple[float, float] | None:
        limits = self.least_film.value, HOTTEST_OIL
        spans = [each.speed_range(load, *limits, self.speed) for each in self.journals(oil)]
        found = [span for span in spans if span]
        if len(found) < len(spans):
            return None
        low, high = max(span[0] for span in found), min(span[1] for span in found)
        return (low, high) if low <= high else None

    def _hottest(self, oil: int, load: float) -> float:
        try:
            return max(each.running_at(load, self.speed).temperature for each in self.journals(oil))
        except NoSolution:
            return math.inf
