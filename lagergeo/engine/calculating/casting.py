"""The foundry's figures for a casting."""

import math
from dataclasses import dataclass

from lagergeo.engine.standards.materials import Material
from lagergeo.engine.standards.tables import row_for

LEAST_WALL = 4.0
"""In mm as drawn, for sand-cast grey iron. Our own figure."""
LEAST_CAST_WALL = 2.6
"""What the casting's tolerance may leave of that."""
TOLERANCE_GRADE = "CT11"


def tolerance_on(size: float) -> float:
    """The whole width of the band."""
    return float(row_for("casting-tolerance", min(size, 1600))[f"{TOLERANCE_GRADE}_mm"])


@dataclass(frozen=True)
class Stock:
    """What a raw casting has more than the finished part."""

    allowance: float = 0.0
    draft: float = 0.0
    """In degrees."""

    @property
    def slope(self) -> float:
        return math.tan(math.radians(self.draft))


FINISHED = Stock()


@dataclass(frozen=True)
class Casting:
    name: str
    material: Material
    stock: Stock
    shrinkage: float
    """In per cent of the pattern's length."""
    tolerance: float
    """The whole width of the band, over the greatest length."""
    margin: float
    """By which core prints overhang, and the wall of core boxes."""
    fillet: float
    """The radius for the junctions that the pattern has sharp."""
    given: frozenset[str]
    """Which of shrinkage, allowance and draft the user gave."""
    allowance_raised: bool = False
    """Above the table's, so that it is our own figure."""

    @property
    def enlargement(self) -> float:
        return 1 / (1 - self.shrinkage / 100)
