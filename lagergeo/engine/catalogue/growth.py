"""Find where a series does not grow smoothly with the shaft."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise
from typing import Literal

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.procedure import attempt
from lagergeo.engine.catalogue.rows import Row
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.options import options_of

_LEAP = 1.25


@dataclass(frozen=True)
class Break:
    """Between two bearings that follow each other by shaft."""

    kind: Literal["shrinks", "leaps"]
    dimension: str
    smaller: Row
    larger: Row

    @property
    def spot(self) -> Row:
        """The bearing whose set value is at fault."""
        only_smaller = self.dimension in self.smaller.job.set and self.dimension not in self.larger.job.set
        return self.smaller if only_smaller else self.larger


def breaks_in(rows: Sequence[Row]) -> list[Break]:
    """Bearings are compared only with those that have the same options."""
    families: dict[Job, list[Row]] = defaultdict(list)
    for row in rows:
        families[_family(row.job)].append(row)
    found: list[Break] = []
    for family, members in families.items():
        for smaller, larger in pairwise(sorted(members, key=lambda row: row.shaft)):
            if smaller.shaft < larger.shaft:
                between = list(_between(family, smaller, larger))
                # What merely follows from a set value would bury it.
                found += [each for each in between if each.dimension in each.spot.job.set] or between
    return sorted(found, key=lambda each: each.larger.shaft)


def _family(job: Job) -> Job:
    shaping = {name: getattr(job, name) for name, each in options_of(type(job)).items() if each.shapes}
    return type(job)(product=job.product, **shaping)


def _between(family: Job, smaller: Row, larger: Row) -> Iterator[Break]:
    one, other = smaller.dimensions, larger.dimensions
    for name, dimension in family.product.dimensions.items():
        if not dimension.grows or name not in one or name not in other:
            continue
        if (count := dimension.shared_among) and other[count.name] > one[count.name]:
            continue
        if other[name] < one[name] - 1e-6:
            yield Break("shrinks", name, smaller, larger)
        elif name in smaller.job.set or name in larger.job.set:
            usual = [
                _usual(family, family.product.housing_size(row.shaft)).get(name, 0)
                for row in (smaller, larger)
            ]
            if all(usual) and other[name] * usual[0] > _LEAP * one[name] * usual[1]:
                yield Break("leaps", name, smaller, larger)


@lru_cache(256)
def _usual(family: Job, housing_size: float) -> Mapping[str, float]:
    design = attempt(replace(family, shaft=housing_size), housing_size)
    return design.values if isinstance(design, Design) else {}
