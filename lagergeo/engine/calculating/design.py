"""The design: the frozen result of the calculation, and the only source of numbers for later stages."""

from collections.abc import Hashable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from lagergeo.engine.calculating.ledger import Findings, Ledger, Remark, Scope
from lagergeo.engine.calculating.steps import Step, tidy
from lagergeo.engine.calculating.verdict import to_json
from lagergeo.engine.calculating.worksheet import Change
from lagergeo.engine.quantities.display import plain
from lagergeo.engine.reading.job import FORMAT, Job
from lagergeo.engine.standards.fits import Limits
from lagergeo.engine.standards.threads import Thread
from lagergeo.frozen import FrozenMap


@dataclass(frozen=True, repr=False)
class Design(Findings):
    """A bearing's dimensions, results and checks, each a mapping from name to step."""

    job: Job
    """With all that lagergeo has chosen, so that it gives this design again without a search."""
    sizes: Hashable
    """Every size, in the product's own dataclasses. The engine only hands them back to the product."""
    dimensions: FrozenMap[Step]
    results: FrozenMap[Step]
    checks: FrozenMap[Step]
    fits: FrozenMap[Limits]
    threads: FrozenMap[Thread]
    changes: FrozenMap[Change]
    remarks: tuple[Remark, ...]
    scope: Scope | None
    advice: str = ""
    """Where the user's load is too great: the size that carries it."""

    def __repr__(self) -> str:
        return (
            f"<Design {self.name!r}: {'all checks pass' if self.ok else 'fails ' + ', '.join(self.failed)}>"
        )

    @cached_property
    def values(self) -> dict[str, float]:
        """Dimensions and results by name, for tables."""
        return {name: step.value for steps in (self.dimensions, self.results) for name, step in steps.items()}

    @property
    def shaft(self) -> float:
        return self.dimensions["bore"].value

    @property
    def name(self) -> str:
        return self.job.name or f"{self.job.product.stem}-{plain(self.shaft)}"

    def with_findings(self, ledger: Ledger) -> "Design":
        """Add what only the solids can tell."""
        return replace(
            self,
            results=FrozenMap({**self.results, **ledger.results}),
            checks=FrozenMap({**self.checks, **ledger.checks}),
            remarks=(*self.remarks, *ledger.remarks),
        )

    def to_dict(self) -> dict[str, Any]:
        """The object of `dimensions.json`, in mm, N, MPa and rpm."""
        passed = self.job.passed_over
        return {
            "format": FORMAT,
            "input": self.job.to_dict(),
            "changes": {
                name: {
                    key: each if isinstance(each, str) else tidy(each)
                    for key, each in change._asdict().items()
                }
                for name, change in self.changes.items()
            },
            **({"passed_over": {name: str(why) for name, why in passed.items()}} if passed else {}),
            "dimensions": {name: step.to_dict() for name, step in self.dimensions.items()},
            **to_json(self),
            "fits": {
                name: {"class": fit.grade, "lower": fit.lower, "upper": fit.upper, "unit": "mm"}
                for name, fit in self.fits.items()
            },
            "threads": {name: thread.designation for name, thread in self.threads.items()},
            "advice": self.advice,
        }
