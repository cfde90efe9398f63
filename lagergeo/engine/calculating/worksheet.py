"""The worksheet on which a product works out a design, one dimension after the other.

Each dimension has a formula and bounds, and both depend only on earlier dimensions. The formula's value
is rounded and moved into the bounds. A value that the user set is taken as it is, or is a conflict.
"""

import math
from collections.abc import Container, Mapping, Sequence
from typing import NamedTuple

from lagergeo.engine.calculating.formula import Formula, given, proportion, rounding
from lagergeo.engine.calculating.ledger import Ledger, step_of
from lagergeo.engine.calculating.patience import go_on
from lagergeo.engine.calculating.rounding import SLACK, round_down, round_up
from lagergeo.engine.calculating.steps import Step
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.settings import Dimension, Lever, Limit
from lagergeo.engine.standards.fits import Limits
from lagergeo.engine.standards.threads import Thread
from lagergeo.frozen import FrozenMap

Bounds = Mapping[str, float]
"""What goes wrong beyond a bound ("leaves no room for the oil ring"), and the bound."""
OUT_OF_PROPORTION = "is out of proportion to this shaft"
NO_ROOM = "needs more than the room that there is"
LEAST, MOST = 0.0, math.inf
"""As choices, these follow their bounds when other levers move them."""
ANY = (LEAST, MOST)
FINEST = 0.1
"""In mm. lagergeo chooses no dimension more finely."""
_NO_BOUNDS: Bounds = FrozenMap()
_SAME = 1e-5
"""A stored value has six decimals."""


class Conflict(Exception):
    """The dimension `name` cannot have its value, or any value."""

    def __init__(self, name: str, reason: str, missing: float = 0) -> None:
        super().__init__(f"{name} {reason}")
        self.name = name
        self.reason = reason
        self.missing = missing


class Change(NamedTuple):
    """Something that lagergeo has chosen otherwise than it usually does."""

    value: float | str
    usual: float | str
    unit: str


class Worksheet(Ledger):
    searching = False
    """Whether this is one of the trials of a search."""
    least_wall = 0.0
    """A search chooses no wall that is thinner."""

    def __init__(self, job: Job) -> None:
        super().__init__()
        go_on()
        self.job = job
        self._set, self._max, self._choices = dict(job.set), dict(job.max), dict(job.chosen)
        self.dimensions: dict[str, Step] = {}
        self.changes: dict[str, Change] = {}
        self.fits: dict[str, Limits] = {}
        self.threads: dict[str, Thread] = {}

    def is_set(self, dimension: Dimension) -> bool:
        return dimension.name in self._set

    def is_chosen(self, lever: Lever) -> bool:
        return lever.name in self._choices

    def set_or(self, dimension: Dimension, otherwise: float) -> float:
        """The value that the user set for a later dimension, so that an earlier one can make room."""
        return self._set.get(dimension.name, otherwise)

    def limit(self, limit: Limit) -> float:
        return self._set.get(limit.name, limit.default * limit.by_grade(self.job))

    def settle(
        self,
        dimension: Dimension,
        formula: Formula,
        *,
        least: Bounds = _NO_BOUNDS,
        most: Bounds = _NO_BOUNDS,
        prudent: tuple[float, float] = ANY,
        castable: float = 0,
    ) -> float:
        """Settle a length.

        A search does not move it beyond `prudent`, where it would fit but fail a check. It raises it to
        `castable`, which follows from `least_wall`.
        """
        low, high = max(least.values()) if least else 0.0, min(most.values()) if most else math.inf
        if dimension.name in self._set:
            formula = given(self._set[dimension.name])
        else:
            formula = formula.rounded(dimension.step)
            if not low - SLACK <= formula.value <= high + SLACK:
                formula = _moved(formula, dimension.step, least, most)
            if self.least_wall and low < castable <= high:
                low = castable
                if formula.value < low - SLACK:
                    self._choices.setdefault(dimension.name, LEAST)
            formula = self._reconsidered(dimension, formula, low, high, prudent)
        value = formula.value
        if not low - SLACK <= value <= high + SLACK:
            for reason, bound in least.items():
                self.require(value >= bound - SLACK, dimension, reason, bound - value)
            for reason, bound in most.items():
                self.require(value <= bound + SLACK, dimension, reason, value - bound)
            formula = formula._replace(value=max(low, min(value, high)))  # Only a trial gets here.
        return self.derive(dimension, formula)

    def select(
        self,
        dimension: Dimension,
        formula: Formula,
        choices: Sequence[float],
        fault: str = "",
        prudent: float = 0,
    ) -> float:
        """Settle a count or a thread. `fault` is what is wrong with any value but the `choices`.

        A search takes none below `prudent`.
        """
        if dimension.name in self._set:
            value = self._set[dimension.name]
            self.require(value in choices, dimension, fault, abs(value - _nearest(choices, value)))
            return self.derive(dimension, given(_nearest(choices, value)))
        if self.searching:
            choices = [each for each in choices if each >= min(prudent, formula.value)]
        wanted = self._choices.get(dimension.name)
        value = formula.value if wanted is None else _nearest(choices, float(wanted))
        return self.derive(dimension, self._chosen(dimension, formula, value, choices[0], choices[-1]))

    def choose(self, lever: Lever, usual: float, low: float, high: float) -> float:
        """A number that is no dimension. A search chooses it between `low` and `high`."""
        wanted = float(self._choices.get(lever.name, usual))
        return self._chosen(
            lever, given(usual), {LEAST: low, MOST: high}.get(wanted, wanted), low, high
        ).value

    def switched(self, lever: Lever, usual: float) -> float | None:
        """The alternative that was chosen, if any. It is a change even where it has the usual value."""
        if not self.is_chosen(lever):
            return None
        value = float(self._choices[lever.name])
        self.changes[lever.name] = Change(value, usual, lever.unit)
        return value

    def derive(self, dimension: Dimension, formula: Formula) -> float:
        """Record a dimension that follows from others, and so leaves nothing to choose."""
        if dimension.name in self._set:
            formula = given(formula.value)
        self._keep_to_room(dimension.name, formula.value)
        self._record(dimension, formula)
        return formula.value

    def result(self, name: str, unit: str, formula: Formula) -> float:
        self._keep_to_room(name, formula.value)
        return super().result(name, unit, formula)

    def require(self, condition: bool, dimension: Dimension, reason: str, missing: float = 1) -> None:
        """`missing` tells a search by how many mm the condition fails."""
        if not condition:
            self._conflict(dimension.name, reason, missing)

    def require_of_option(self, condition: bool, name: str, reason: str, missing: float) -> None:
        """For a length that the user gave as an option, and that is too short by `missing`."""
        if not condition:
            self._conflict(name, reason, missing)

    def refuse_unused(self, settled: Container[str]) -> None:
        """A setting for a dimension that this design lacks is a conflict."""
        for name in self._set:
            dimension = self.job.product.dimensions.get(name)
            if dimension and name not in settled:
                self._conflict(name, dimension.needs, 1)

    def _keep_to_room(self, name: str, value: float) -> None:
        if name in self._max and value > self._max[name] + SLACK:
            self._conflict(name, NO_ROOM, value - self._max[name])

    def _conflict(self, name: str, reason: str, missing: float) -> None:
        raise Conflict(name, reason, missing)

    def _record(self, dimension: Dimension, formula: Formula) -> None:
        self.dimensions[dimension.name] = step_of(dimension.name, dimension.unit, formula)

    def _reconsidered(
        self, dimension: Dimension, usual: Formula, low: float, high: float, prudent: tuple[float, float]
    ) -> Formula:
        if dimension.name not in self._choices:
            return self._chosen(dimension, usual, usual.value, low, high)
        value = float(self._choices[dimension.name])
        if value < low - _SAME:
            value = round(round_up(low, FINEST), 6)
        elif value > high + _SAME:
            value = round(round_down(high, FINEST), 6)
        if not low - SLACK <= value <= high + SLACK:
            value = max(low, min(value, high))
        return self._chosen(dimension, usual, value, low, high)

    def _chosen(self, lever: Lever, usual: Formula, value: float, low: float, high: float) -> Formula:
        if abs(value - usual.value) < _SAME:
            return usual
        self.changes[lever.name] = Change(value, usual.value, lever.unit)
        return proportion.found(value, "chosen in place of the usual x", {"x": (usual.value, lever.unit)})


def _nearest(choices: Sequence[float], value: float) -> float:
    return min(choices, key=lambda choice: abs(choice - min(value, choices[-1])))


def _moved(formula: Formula, step: float, least: Bounds, most: Bounds) -> Formula:
    """To the nearest round figure within the bounds, or if there is none, to the lower bound."""
    low, high = max(least.values(), default=0.0), min(most.values(), default=math.inf)
    if formula.value < low:
        wrapping, bound = "max({}, " + rounding("roundup", "lo", step) + ")", {"lo": low}
    else:
        wrapping, bound = "min({}, " + rounding("rounddown", "hi", step) + ")", {"hi": high}
    usual = formula.source("x", {"x": formula.value}, formula.reason) if formula.in_words else formula
    moved = usual.inside(wrapping, bound)
    if not low - SLACK <= moved.value <= high + SLACK:
        moved = formula.source("lo", {"lo": low}, formula.reason)
    if moved.value > formula.value:
        why = f"raised, as less {max(least, key=least.__getitem__)}"
    else:
        why = f"lowered, as more {min(most, key=most.__getitem__)}"
    return moved._replace(
        reason="; ".join(filter(None, [formula.text if formula.in_words else formula.reason, why]))
    )
