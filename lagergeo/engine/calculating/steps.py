"""The one record of a calculation step. Tables, JSON and drawings are views of it."""

import math
from dataclasses import dataclass, field
from typing import Any, Literal

from lagergeo.frozen import FrozenMap

Origin = Literal["given", "rule", "table", "proportion"]
Amount = tuple[float, str]
"""A number and its unit."""


@dataclass(frozen=True)
class Step:
    """A dimension, a result or, where it has a limit, a check."""

    name: str
    value: float
    unit: str
    origin: Origin
    formula: str = ""
    inputs: FrozenMap[Amount] = field(default_factory=FrozenMap)
    """The numbers put in, by their symbols in the formula."""
    limit: float | None = None
    limit_is_least: bool = False

    @property
    def utilisation(self) -> float:
        """The share of the limit that is used; above 1 the check fails."""
        if self.limit is None:
            return 0.0
        if self.limit_is_least:
            return self.limit / self.value if self.value else math.inf
        return self.value / self.limit

    @property
    def solved(self) -> bool:
        """A check without a solution fails, and has no value to show."""
        return math.isfinite(self.utilisation)

    @property
    def ok(self) -> bool:
        # The margin lets a rated load pass when it is typed back in as it was printed.
        return self.utilisation <= 1 + 1e-6

    def to_dict(self) -> dict[str, Any]:
        record: dict[str, Any] = {
            "value": tidy(self.value) if self.solved else None,
            "unit": self.unit,
            "origin": self.origin,
        }
        if self.limit is not None:
            kind = "least" if self.limit_is_least else "most"
            record |= {"limit": tidy(self.limit), "limit_is": kind, "ok": self.ok}
        if self.formula:
            inputs = {key: {"value": tidy(value), "unit": unit} for key, (value, unit) in self.inputs.items()}
            record |= {"formula": self.formula, "inputs": inputs}
        return record


def tidy(value: float) -> float:
    """Six decimals, or six digits of a smaller number."""
    rounded = round(float(value), 6) if abs(value) >= 0.1 or abs(value) < 1e-12 else float(f"{value:.6g}")
    return int(rounded) if rounded.is_integer() else rounded
