"""The one record of a calculation step. Tables, JSON and drawings are views of it."""

import math
from dataclasses import dataclass, field
from typing import Any

from lagergeo.engine.calculating.formula import Amount, Origin
from lagergeo.frozen import FrozenMap

FULLY_USED = 1 + 1e-6
"""The margin lets a rated load pass when it is typed back in as it was printed."""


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
    source: str = ""
    """Where a rule or a table comes from."""
    reason: str = ""
    """What the formula means, or why it has its factors."""
    waived: bool = False
    """Another check judges in the place of this one."""
    governed_by: str = ""
    """Of a permissible load: the check that a greater one fails."""

    @property
    def utilisation(self) -> float:
        """The share of the limit that is used; above 1 the check fails."""
        if self.limit is None or self.waived:
            return 0.0
        return utilisation(self.value, self.limit, self.limit_is_least)

    @property
    def solved(self) -> bool:
        """A check without a solution has no value to show."""
        return self.limit is None or math.isfinite(utilisation(self.value, self.limit, self.limit_is_least))

    @property
    def ok(self) -> bool:
        return self.utilisation <= FULLY_USED

    def to_dict(self) -> dict[str, Any]:
        record: dict[str, Any] = {
            "value": tidy(self.value) if self.solved else None,
            "unit": self.unit,
            "origin": self.origin,
        }
        if self.limit is not None:
            side = "least" if self.limit_is_least else "most"
            record |= {"limit": tidy(self.limit), "limit_is": side, "ok": self.ok}
        if self.waived:
            record["waived"] = True
        if self.governed_by:
            record["governed_by"] = self.governed_by
        if self.formula:
            inputs = {key: {"value": tidy(value), "unit": unit} for key, (value, unit) in self.inputs.items()}
            record |= {
                "formula": self.formula,
                "inputs": inputs,
                "source": self.source,
                "reason": self.reason,
            }
        return record


def utilisation(value: float, limit: float, limit_is_least: bool) -> float:
    if limit_is_least:
        return limit / value if value else math.inf
    return value / limit


def tidy(value: float) -> float:
    """Six decimals, or six digits of a smaller number."""
    rounded = round(float(value), 6) if abs(value) >= 0.1 or abs(value) < 1e-12 else float(f"{value:.6g}")
    return int(rounded) if rounded.is_integer() else rounded
