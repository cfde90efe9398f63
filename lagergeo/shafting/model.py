"""A line as it was worked out. Its tables, page, layout and messages are views of it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from lagergeo.engine.calculating import verdict
from lagergeo.engine.calculating.ledger import Findings, Remark
from lagergeo.engine.calculating.steps import FULLY_USED, Step, tidy
from lagergeo.engine.catalogue.model import Catalogue
from lagergeo.engine.catalogue.rows import Row
from lagergeo.engine.quantities.display import Phrase
from lagergeo.frozen import FrozenMap
from lagergeo.shafting.pulleys import Pulley, direction_of
from lagergeo.shafting.room import Collars, Journal
from lagergeo.shafting.statics import Statics, Support

FORMAT = 1
SLOPE = "slope"
"""The name under which a bearing fails where it would bind."""


@dataclass(frozen=True)
class Bearing:
    number: int
    journal: Journal
    support: Support
    row: Row
    likeness: int
    """Equal for bearings whose parts are the same."""
    cure: Phrase | None = None
    """Where it would bind."""

    @property
    def load(self) -> float:
        return abs(self.support.force)

    @property
    def direction(self) -> float:
        return direction_of(self.support.force)

    @property
    def binds(self) -> bool:
        return self.support.slope > FULLY_USED * self.row.permissible_slope

    @property
    def failed(self) -> tuple[str, ...]:
        return (*self.row.failed, *[SLOPE] * self.binds)


@dataclass(frozen=True)
class Shaft(Findings):
    diameter: float
    length: float
    speed: float
    results: FrozenMap[Step]
    checks: FrozenMap[Step]
    remarks: tuple[Remark, ...]
    scope: None = None


@dataclass(frozen=True)
class Layout:
    """All that is drawn and modelled of a line."""

    name: str
    shaft: Shaft
    bearings: Sequence[Bearing]
    pulleys: Sequence[Pulley]
    collars: Collars | None

    @property
    def ok(self) -> bool:
        return self.shaft.ok and not any(each.failed for each in self.bearings)

    @property
    def catalogue(self) -> Catalogue:
        return Catalogue(self.name, [each.row for each in self.bearings])

    @property
    def checked_for(self) -> Phrase:
        wording = "Checked at {} rpm, with all machines taking their {} at once."
        return Phrase(wording, self.shaft.speed, (self.shaft.results["power"].value, "kW"))

    def is_locating(self, bearing: Bearing) -> bool:
        return self.collars is not None and self.collars.bearing + 1 == bearing.number

    def patterns(self) -> dict[tuple[str, int], list[int]]:
        """By casting and the number of its pattern, the bearings that share it."""
        found: dict[tuple[str, int], list[int]] = {}
        for each in self.bearings:
            for casting, number in each.row.patterns.items():
                if casting not in each.row.job.product.series.from_bar:
                    found.setdefault((casting, number), []).append(each.number)
        return found


@dataclass(frozen=True)
class Line:
    """What a run of a line returns."""

    folder: Path
    built: tuple[str, ...]
    """The bearings that this run built; the others were up to date or are among the errors."""
    errors: Mapping[str, str]
    """By name, why something could not be built."""
    layout: Layout = field(repr=False)
    statics: Statics = field(repr=False)
    exceptions: tuple[Exception, ...] = field(repr=False)

    @property
    def results(self) -> Mapping[str, Step]:
        return self.layout.shaft.results

    @property
    def checks(self) -> Mapping[str, Step]:
        return self.layout.shaft.checks

    @property
    def ok(self) -> bool:
        return self.layout.ok and not self.errors

    def to_dict(self) -> dict[str, Any]:
        """The object of `line.json`, in mm, N, kg, kW and rpm. Slopes are in radians."""
        layout, shaft, collars = self.layout, self.layout.shaft, self.layout.collars
        return {
            "format": FORMAT,
            "name": layout.name,
            "shaft": tidy(shaft.diameter),
            "length": tidy(shaft.length),
            "speed": tidy(shaft.speed),
            "ok": self.ok,
            "verdict": str(layout.checked_for),
            "bearings": [_bearing(layout, each) for each in layout.bearings],
            "pulleys": [_pulley(each) for each in layout.pulleys],
            "collars": collars
            and {
                "bearing": collars.bearing + 1,
                **{name: tidy(getattr(collars, name)) for name in ("bore", "diameter", "width", "between")},
            },
            "patterns": layout.catalogue.patterns,
            **verdict.to_json(shaft),
        }


def _bearing(layout: Layout, bearing: Bearing) -> dict[str, Any]:
    row, support = bearing.row, bearing.support
    return {
        "name": row.name,
        "product": row.job.product.name,
        "at": tidy(bearing.journal.at),
        "load": tidy(bearing.load),
        "load_direction": tidy(bearing.direction),
        "slope": tidy(support.slope),
        "ok": not bearing.failed,
        "permissible_load": tidy(row.capacity.load),
        "permissible_slope": tidy(row.permissible_slope),
        "greatest_load": tidy(support.greatest_load),
        "greatest_slope": tidy(support.greatest_slope),
        "locating": layout.is_locating(bearing),
        "failed": list(bearing.failed),
        "cure": bearing.cure and str(bearing.cure),
        "warnings": list(map(str, row.warnings)),
        "changes": {
            name: each if isinstance(each, str) else tidy(each) for name, each in row.changes.items()
        },
        "patterns": row.patterns,
        "folder": row.folder,
        "error": row.error,
    }


def _pulley(pulley: Pulley) -> dict[str, Any]:
    return {
        "name": pulley.name,
        **{name: tidy(getattr(pulley, name)) for name in ("at", "diameter", "width", "mass", "power")},
        "driving": pulley.driving,
        "belt_pull": tidy(pulley.pull),
        "belt_direction": tidy(pulley.direction),
        "assumed": list(pulley.assumed),
    }
