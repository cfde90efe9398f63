"""A trial of a job: it goes on past each conflict, and measures how far the job is from fitting."""

import math
from typing import NamedTuple

from lagergeo.engine.calculating.formula import Formula
from lagergeo.engine.calculating.steps import FULLY_USED, utilisation
from lagergeo.engine.calculating.worksheet import ANY, NO_ROOM, Conflict, Worksheet
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.settings import Dimension, Lever

_OVERLOAD = 0.3
"""A check that is used e times over counts as a miss by this share of the shaft."""


class Terms(NamedTuple):
    """How a trial judges."""

    excused: tuple[str, ...] = ()
    """The checks that may fail."""
    least_wall: float = 0
    measured: float = 3
    """A miss of the user's own figure counts so many times. Above 1, a search passes it on to our figures."""


USUAL_TERMS = Terms()


class Span(NamedTuple):
    """Where a lever stands, and how far it can go."""

    value: float
    usual: float
    low: float
    high: float


class Trial(Worksheet):
    """It records no steps, as a search makes hundreds of trials."""

    searching = True

    def __init__(self, job: Job, shaft: float, terms: Terms = USUAL_TERMS, hasty: bool = False) -> None:
        """A `hasty` trial ends at its first fault."""
        super().__init__(job)
        self._shaft, self._terms, self._hasty = shaft, terms, hasty
        self.least_wall = terms.least_wall
        self.values: dict[str, float] = {}
        self.spans: dict[str, Span] = {}
        self.faults: dict[tuple[str, str], float] = {}
        """By name and reason, the size of each fault as a share of the shaft."""
        self.before_faults = 0
        """So many of the `spans` come before the last fault. The others cannot mend any."""
        try:
            job.product.size(self, job, shaft)
            self.refuse_unused(self.values)
        except (Conflict, ArithmeticError, ValueError):  # Far beyond their bounds, sizes make no sense.
            self.faults["", ""] = math.inf
        self.misfit = sum(self.faults.values())

    @property
    def choices(self) -> dict[str, float | str]:
        """Those of the job that made a difference. One that follows a bound is the number that it gave."""
        kept = {
            name: value for name, value in self.job.chosen.items() if isinstance(value, str) or name == "bore"
        }
        return kept | {name: change.value for name, change in self.changes.items()}

    def result(self, name: str, unit: str, formula: Formula) -> float:
        self._keep_to_room(name, formula.value)
        self.values[name] = formula.value
        return formula.value

    def check(
        self, name: str, unit: str, formula: Formula, limit: float | Formula, *, at_least: bool = False
    ) -> None:
        used = utilisation(formula.value, limit.value if isinstance(limit, Formula) else limit, at_least)
        if not 0 <= used <= FULLY_USED and name not in self._terms.excused:
            self._note(name, "fails", _OVERLOAD * math.log(min(used, 1000) if used > 0 else 1000))

    def _conflict(self, name: str, reason: str, missing: float) -> None:
        weight = self._terms.measured if name in self.job.set or reason == NO_ROOM else 1
        self._note(name, reason, weight * max(missing, 1e-3) / self._shaft)

    def _note(self, name: str, reason: str, size: float) -> None:
        if self._hasty:
            raise Conflict(name, reason)
        self.faults[name, reason] = size
        self.before_faults = len(self.spans)

    def _record(self, dimension: Dimension, formula: Formula) -> None:
        self.values[dimension.name] = formula.value

    def _reconsidered(
        self, dimension: Dimension, usual: Formula, low: float, high: float, prudent: tuple[float, float]
    ) -> Formula:
        if prudent != ANY and low <= high:
            # The usual value stays within reach, even where it is not prudent.
            low = max(low, min(prudent[0], high, usual.value))
            high = min(high, max(prudent[1], low, usual.value))
        return super()._reconsidered(dimension, usual, low, high, prudent)

    def _chosen(self, lever: Lever, usual: Formula, value: float, low: float, high: float) -> Formula:
        self.spans[lever.name] = Span(value, usual.value, low, high)
        return super()._chosen(lever, usual, value, low, high)
