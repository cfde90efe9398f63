"""Parallel pins, countersunk screws and eyebolts, as they are sold."""

from dataclasses import dataclass
from functools import cache

from lagergeo.engine.standards.tables import rows
from lagergeo.engine.standards.threads import Thread, threads

PIN_LENGTHS = (*range(8, 33, 2), *range(35, 101, 5))
"""Of ISO 2338."""
SCREW_LENGTHS = (3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 30, 35, 40)


@cache
def shortest_pins() -> dict[float, float]:
    """Of ISO 2338, by diameter."""
    return {float(row["diameter_mm"]): float(row["shortest_mm"]) for row in rows("parallel-pins")}


@dataclass(frozen=True)
class CountersunkScrew:
    """Of ISO 2009."""

    diameter: float
    pitch: float
    head: float
    """Where its cone would meet its top, which is the size of the countersink."""

    @property
    def core(self) -> float:
        return self.diameter - self.pitch


@cache
def countersunk_screws() -> tuple[CountersunkScrew, ...]:
    return tuple(CountersunkScrew(*map(float, row.values())) for row in rows("countersunk-screws"))


@dataclass(frozen=True)
class Eyebolt:
    """Of DIN 580."""

    thread: Thread
    collar: float
    outer: float
    inner: float
    collar_height: float
    height: float
    thickness: float
    length: float


@cache
def eyebolts() -> tuple[Eyebolt, ...]:
    metric = {each.designation: each for each in threads("metric")}
    table = (list(row.values()) for row in rows("eyebolts"))
    return tuple(Eyebolt(metric[size], *map(float, figures)) for size, *figures in table)
