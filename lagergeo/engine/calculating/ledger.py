"""The results, checks and remarks of one calculation, in the order in which they were worked out."""

from dataclasses import replace
from typing import NamedTuple

from lagergeo.engine.calculating.formula import Formula
from lagergeo.engine.calculating.steps import Step
from lagergeo.engine.quantities.display import Phrase, Value
from lagergeo.frozen import FrozenMap


class Remark(NamedTuple):
    text: Phrase
    warns: bool


class Scope(NamedTuple):
    """What the checks were made for."""

    load: float
    conditions: Phrase
    """The load's direction, and the speed."""
    asks_for_load: bool
    """The user gave a speed but no load, and so wants to know above all what the bearing carries."""


class Ledger:
    def __init__(self) -> None:
        self.results: dict[str, Step] = {}
        self.checks: dict[str, Step] = {}
        self.remarks: list[Remark] = []
        self.scope: Scope | None = None

    def result(self, name: str, unit: str, formula: Formula) -> float:
        self.results[name] = step_of(name, unit, formula)
        return formula.value

    def check(
        self, name: str, unit: str, formula: Formula, limit: float | Formula, *, at_least: bool = False
    ) -> None:
        """The value must stay under the limit, or with `at_least` over it. Both may be formulas."""
        if isinstance(limit, Formula):
            formula = formula.source.found(
                formula.value,
                f"{formula.text}, against {limit.text}",
                formula.amounts | limit.amounts,
                formula.reason or limit.reason,
            )
            limit = limit.value
        self.checks[name] = step_of(name, unit, formula, limit, at_least)

    def waive(self, name: str) -> None:
        self.checks[name] = replace(self.checks[name], waived=True)

    def remark(self, wording: str, *values: Value) -> None:
        self.remarks.append(Remark(Phrase(wording, *values), False))

    def warn(self, wording: str, *values: Value) -> None:
        self.remarks.append(Remark(Phrase(wording, *values), True))


def step_of(
    name: str, unit: str, formula: Formula, limit: float | None = None, at_least: bool = False
) -> Step:
    source, inputs = formula.source, FrozenMap(formula.amounts)
    return Step(
        name,
        formula.value,
        unit,
        source.origin,
        formula.text,
        inputs,
        limit,
        at_least,
        source.name,
        formula.reason,
    )


class Findings:
    """What a finished design and a finished calculation have in common."""

    results: FrozenMap[Step]
    checks: FrozenMap[Step]
    remarks: tuple[Remark, ...]
    scope: Scope | None

    @property
    def failed(self) -> tuple[str, ...]:
        return tuple(name for name, check in self.checks.items() if not check.ok)

    @property
    def ok(self) -> bool:
        return not self.failed

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(str(each.text) for each in self.remarks if each.warns)
