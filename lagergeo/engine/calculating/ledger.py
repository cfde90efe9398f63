"""The results, checks and remarks of one calculation, in the order in which they were worked out."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from lagergeo.engine.calculating.steps import Amount, Origin, Step
from lagergeo.engine.quantities.display import Phrase
from lagergeo.frozen import FrozenMap

Inputs = Mapping[str, float | Amount]
"""The numbers put into a formula, by their symbols. A bare number is in mm."""


class Remark(NamedTuple):
    text: Phrase
    warns: bool


class Ledger:
    def __init__(self) -> None:
        self.results: dict[str, Step] = {}
        self.checks: dict[str, Step] = {}
        self.remarks: list[Remark] = []
        self.values: dict[str, float] = {}

    def result(
        self, name: str, value: float, unit: str, formula: str, inputs: Inputs, origin: Origin = "rule"
    ) -> float:
        self.results[name] = Step(name, value, unit, origin, formula, amounts(inputs))
        self.values[name] = value
        return value

    def check(
        self,
        name: str,
        value: float,
        limit: float,
        unit: str,
        formula: str,
        inputs: Inputs,
        *,
        origin: Origin = "rule",
        limit_is_least: bool = False,
    ) -> None:
        self.checks[name] = Step(name, value, unit, origin, formula, amounts(inputs), limit, limit_is_least)

    def remark(self, wording: str, *values: float | str) -> None:
        self.remarks.append(Remark(Phrase(wording, *values), False))

    def warn(self, wording: str, *values: float | str) -> None:
        self.remarks.append(Remark(Phrase(wording, *values), True))


def amounts(inputs: Inputs) -> FrozenMap[Amount]:
    return FrozenMap(
        {key: value if isinstance(value, tuple) else (value, "mm") for key, value in inputs.items()}
    )


class Findings:
    """What a finished design and a finished calculation have in common."""

    results: FrozenMap[Step]
    checks: FrozenMap[Step]
    remarks: tuple[Remark, ...]

    @property
    def failed(self) -> tuple[str, ...]:
        return tuple(name for name, check in self.checks.items() if not check.ok)

    @property
    def ok(self) -> bool:
        return not self.failed

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(str(each.text) for each in self.remarks if each.warns)

    def findings(self) -> dict[str, Any]:
        """As they stand in JSON."""
        return {
            "results": {name: step.to_dict() for name, step in self.results.items()},
            "checks": {name: step.to_dict() for name, step in self.checks.items()},
            "warnings": list(self.warnings),
            "remarks": [str(each.text) for each in self.remarks if not each.warns],
        }
