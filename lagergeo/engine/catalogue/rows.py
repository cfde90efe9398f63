"""A row keeps only a design's numbers, so that ten thousand of them take little memory."""

import math
from collections import defaultdict
from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from typing import Any

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.ledger import Scope
from lagergeo.engine.calculating.verdict import PERMISSIBLE_LOAD, Capacity, least, permissible_conditions
from lagergeo.engine.quantities.display import AtMost, Phrase
from lagergeo.engine.reading.job import Job


@dataclass
class Row:
    name: str
    job: Job
    changes: dict[str, float | str]
    housing_size: float
    dimensions: dict[str, float]
    rated_load: float
    scope: Scope
    capacity: Capacity
    conditions: Phrase
    """Those of the capacity."""
    permissible_slope: float
    results: dict[str, float]
    checks: dict[str, float]
    utilisation: dict[str, float]
    failed: tuple[str, ...]
    warnings: tuple[Phrase, ...]
    patterns: dict[str, int]
    """By casting, the number of its pattern in this series."""
    folder: str | None = None
    """None unless the bearing's folder is there and up to date."""
    mass: float | None = None
    error: str | None = None

    def built_into(self, folder: str, facts: Mapping[str, Any]) -> None:
        """`facts` are those of the folder's manifest."""
        self.folder, self.mass = folder, facts.get("mass")
        self.warnings += tuple(Phrase("{}", each) for each in facts.get("warnings", ()))
        for name, found in facts.get("checks", {}).items():
            self.checks[name], self.utilisation[name] = found or (math.inf, math.inf)
            self.failed += (name,) * (self.utilisation[name] > 1)
        for zone in self.job.product.zones:
            if used := self.utilisation.get(name := f"{zone.name}_stress"):
                self.capacity = least([self.capacity, Capacity(AtMost(self.scope.load / used), name)])

    @property
    def shaft(self) -> float:
        return self.dimensions["bore"]

    @property
    def status(self) -> str:
        return "not built" if self.error else "check fails" if self.failed else "ok"


class RowMaker:
    """Numbers the patterns in the order in which they are first needed."""

    def __init__(self) -> None:
        self._numbers: dict[str, dict[Hashable, int]] = defaultdict(dict)

    def row(self, design: Design) -> Row:
        product, results = design.job.product, design.results
        patterns = {
            casting: self._numbers[casting].setdefault(key, len(self._numbers[casting]) + 1)
            for casting, key in product.pattern_keys(design.job, design.sizes).items()
        }
        assert design.scope
        return Row(
            name=design.name,
            job=design.job,
            changes={name: change.value for name, change in design.changes.items()},
            housing_size=results["housing_size"].value,
            dimensions={name: step.value for name, step in design.dimensions.items()},
            rated_load=results["rated_load"].value,
            scope=design.scope,
            capacity=Capacity(results[PERMISSIBLE_LOAD].value, results[PERMISSIBLE_LOAD].governed_by),
            conditions=permissible_conditions(design),
            permissible_slope=results["permissible_slope"].value,
            results={name: results[name].value for name in product.series.results if name in results},
            checks={name: step.value for name, step in design.checks.items()},
            utilisation={name: step.utilisation for name, step in design.checks.items()},
            failed=design.failed,
            warnings=tuple(each.text for each in design.remarks if each.warns),
            patterns=patterns,
        )
