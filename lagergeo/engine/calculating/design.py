"""The design: the frozen result of the calculation, and the only source of numbers for later stages."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from lagergeo.engine.calculating.ledger import Findings, Ledger, Remark
from lagergeo.engine.calculating.steps import Step
from lagergeo.engine.calculating.worksheet import Sizes
from lagergeo.engine.quantities.display import plain
from lagergeo.engine.reading.job import Job
from lagergeo.engine.standards.fits import Limits
from lagergeo.engine.standards.threads import Thread
from lagergeo.frozen import FrozenMap

FORMAT = 1


@dataclass(frozen=True, repr=False)
class Design(Findings):
    """A bearing's dimensions, results and checks, each a mapping from name to step."""

    job: Job
    dimensions: FrozenMap[Step]
    results: FrozenMap[Step]
    checks: FrozenMap[Step]
    fits: FrozenMap[Limits]
    threads: FrozenMap[Thread]
    values: FrozenMap[float]
    advice: str = ""
    """Where the user's load is too great: the size that carries it."""
    remarks: tuple[Remark, ...] = ()

    def __repr__(self) -> str:
        return (
            f"<Design {self.name!r}: {'all checks pass' if self.ok else 'fails ' + ', '.join(self.failed)}>"
        )

    @cached_property
    def sizes(self) -> Sizes:
        return Sizes(self.values)

    @property
    def name(self) -> str:
        return self.job.name or f"stehlager-{plain(self.sizes.bore)}"

    def with_findings(self, ledger: Ledger) -> "Design":
        """Add what only the solids can tell."""
        return replace(
            self,
            results=FrozenMap({**self.results, **ledger.results}),
            checks=FrozenMap({**self.checks, **ledger.checks}),
            values=FrozenMap({**self.values, **ledger.values}),
            remarks=(*self.remarks, *ledger.remarks),
        )

    def to_dict(self) -> dict[str, Any]:
        """The object of `dimensions.json`, in mm, N, MPa and rpm."""
        return {
            "format": FORMAT,
            "input": self.job.to_dict(),
            "dimensions": {name: step.to_dict() for name, step in self.dimensions.items()},
            **self.findings(),
            "fits": {
                name: {"class": fit.grade, "lower": fit.lower, "upper": fit.upper, "unit": "mm"}
                for name, fit in self.fits.items()
            },
            "threads": {name: thread.designation for name, thread in self.threads.items()},
            "advice": self.advice,
        }
