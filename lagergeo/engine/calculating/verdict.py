"""What a bearing can carry, and the sentences that say for what it was checked.

The terminal, the JSON, the report and the assembly sheet all use these sentences.
"""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any, NamedTuple

from lagergeo.engine.calculating.formula import Formula, mechanics
from lagergeo.engine.calculating.ledger import Findings, Ledger, Scope
from lagergeo.engine.quantities.display import AtMost, Phrase

PERMISSIBLE_LOAD = "permissible_load"
PERMISSIBLE_OIL = "permissible_oil_grade"
RATING = "load"
"""The check against the rated load."""


class Capacity(NamedTuple):
    load: float
    governed_by: str


class Check(NamedTuple):
    """One whose value goes with the load."""

    name: str
    unit: str
    formula: Formula
    limit: float


def capacity_of(checks: Iterable[Check], load: float) -> list[Capacity]:
    """For checks that were made under this load. One that the load does not touch sets no limit."""
    return [
        Capacity(load * each.limit / value, each.name) for each in checks if (value := each.formula.value) > 0
    ]


def least(capacities: Iterable[Capacity]) -> Capacity:
    """Of equal ones, the first."""
    return min(capacities, key=lambda each: each.load)


def state_capacity(ledger: Ledger, capacity: Capacity) -> None:
    ledger.result(
        PERMISSIBLE_LOAD, "N", mechanics.found(AtMost(capacity.load), "the greatest that passes every check")
    )
    ledger.results[PERMISSIBLE_LOAD] = replace(
        ledger.results[PERMISSIBLE_LOAD], governed_by=capacity.governed_by
    )


def checked_for(scope: Scope) -> Phrase:
    return Phrase("Checked for {}, {}.", (scope.load, "N"), scope.conditions)


def permissible_conditions(findings: Findings) -> Phrase:
    assert findings.scope
    conditions, oil = findings.scope.conditions, findings.results.get(PERMISSIBLE_OIL)
    return Phrase("{}, with ISO VG {}", conditions, oil.value) if oil else conditions


def permissible(findings: Findings, label: Callable[[str], str] = str, opening: bool = False) -> Phrase:
    """`label` gives a check's name in words. The `opening` is the same answer as the first thing said."""
    step, conditions = findings.results[PERMISSIBLE_LOAD], permissible_conditions(findings)
    if not step.value:
        return Phrase(
            "It can carry no load, {}, as this check fails: {}.", conditions, label(step.governed_by)
        )
    wording = "It can carry {}, {}." if opening else "Permissible load: {}, {}. Limited by: {}."
    limit = Phrase("the rated load") if step.governed_by == RATING else label(step.governed_by)
    return Phrase(wording, (step.value, "N"), conditions, limit)


def opening(findings: Findings, label: Callable[[str], str] = str) -> list[Phrase]:
    """What is said before all else, if anything."""
    asked = findings.scope and findings.scope.asks_for_load
    return [permissible(findings, label, opening=True)] if asked else []


def to_json(findings: Findings) -> dict[str, Any]:
    remarks = [*opening(findings), *(each.text for each in findings.remarks if not each.warns)]
    return {
        "results": {name: step.to_dict() for name, step in findings.results.items()},
        "checks": {name: step.to_dict() for name, step in findings.checks.items()},
        **({"verdict": f"{checked_for(findings.scope)} {permissible(findings)}"} if findings.scope else {}),
        "warnings": list(findings.warnings),
        "remarks": list(map(str, remarks)),
    }
