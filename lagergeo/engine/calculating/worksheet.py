"""The sheet on which a design is worked out, one dimension after the other.

Each dimension has a proposed value and bounds, and both depend only on earlier dimensions.
A proposal is rounded and moved into its bounds. A value that the user set is taken as it is,
or raises a conflict.
"""

import math
from collections.abc import Iterable, Mapping

from lagergeo.engine.calculating.ledger import Inputs, Ledger, amounts
from lagergeo.engine.calculating.steps import Origin, Step
from lagergeo.engine.quantities.units import AT
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.settings import LIMITS
from lagergeo.engine.standards.threads import Thread
from lagergeo.frozen import FrozenMap

Bounds = Mapping[str, float]
"""What goes wrong beyond a bound ("leaves no room for the oil ring"), and the bound."""
_NO_BOUNDS: Bounds = FrozenMap()
_SLACK = 1e-6
OUT_OF_PROPORTION = "is out of proportion to this shaft"


class Conflict(Exception):
    """The dimension `name` cannot have its value, or any value."""

    def __init__(self, name: str, reason: str) -> None:
        super().__init__(f"{name} {reason}")
        self.name = name
        self.reason = reason


class Sizes:
    """Every number of a design as an attribute: dimensions, results, and the details derived from them."""

    def __init__(self, values: Mapping[str, float]) -> None:
        vars(self).update(values)

    def __getattr__(self, name: str) -> float:
        raise AttributeError(name)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"{name} is read-only")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sizes) and vars(self) == vars(other)

    def __hash__(self) -> int:
        return hash(frozenset(vars(self).items()))

    def only(self, names: Iterable[str]) -> "Sizes":
        """Those of the named sizes that this design has. What is made from them can be cached by them."""
        values = vars(self)
        return Sizes({name: values[name] for name in names if name in values})


def round_up(value: float, step: float = 1) -> float:
    return math.ceil(value / step - _SLACK) * step


def round_down(value: float, step: float = 1) -> float:
    return math.floor(value / step + _SLACK) * step


def round_to(value: float, step: float = 1) -> float:
    return round_down(value + step / 2, step)


class Worksheet(Ledger):
    def __init__(self, job: Job) -> None:
        super().__init__()
        self.job = job
        self.dimensions: dict[str, Step] = {}
        self.threads: dict[str, Thread] = {}
        self.sizes = Sizes({})
        self.values = vars(self.sizes)

    def wish(self, name: str, otherwise: float) -> float:
        """The value that the user set for a later dimension, so that an earlier one can make room."""
        return self.job.set.get(name, otherwise)

    def limit(self, name: str) -> float:
        return self.wish(name, LIMITS[name] * AT)

    def dimension(
        self,
        name: str,
        proposal: float,
        formula: str,
        inputs: Inputs,
        *,
        origin: Origin = "proportion",
        step: float = 1,
        least: Bounds = _NO_BOUNDS,
        most: Bounds = _NO_BOUNDS,
    ) -> float:
        """Settle a length."""
        low = max(least.values(), default=0.0)
        high = min(most.values(), default=math.inf)
        if name in self.job.set:
            value = self.job.set[name]
        else:
            value = rounded = round_to(proposal, step) if step else proposal
            if value < low - _SLACK:
                value = round_up(low, step or 0.5)
            elif value > high + _SLACK:
                value = round_down(high, step or 0.5)
            if not low - _SLACK <= value <= high + _SLACK:
                value = low  # No round figure lies between the bounds.
            if value > rounded:
                formula += f"; raised, as less {max(least, key=least.__getitem__)}"
            elif value < rounded:
                formula += f"; lowered, as more {min(most, key=most.__getitem__)}"
        for reason, bound in least.items():
            self.require(value >= bound - _SLACK, name, reason)
        for reason, bound in most.items():
            self.require(value <= bound + _SLACK, name, reason)
        return self.fix(name, value, formula, inputs, origin=origin)

    def fix(
        self,
        name: str,
        value: float,
        formula: str,
        inputs: Inputs,
        *,
        origin: Origin = "proportion",
        unit: str = "mm",
    ) -> float:
        """Record a dimension whose value is settled."""
        if name in self.job.set or origin == "given":
            self.dimensions[name] = Step(name, value, unit, "given")
        else:
            self.dimensions[name] = Step(name, value, unit, origin, formula, amounts(inputs))
        self.values[name] = value
        return value

    def details(self, **values: float) -> None:
        """Record small sizes and positions that follow from the dimensions and cannot be set."""
        self.values.update(values)

    def require(self, condition: bool, name: str, reason: str) -> None:
        if not condition:
            raise Conflict(name, reason)
