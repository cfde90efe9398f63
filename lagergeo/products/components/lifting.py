"""Eyebolts for castings that are too heavy to lift by hand."""

from dataclasses import dataclass

from lagergeo.engine.quantities.units import KGF
from lagergeo.engine.standards.small_parts import Eyebolt, eyebolts
from lagergeo.products.components.holes import BlindHole, tapped_hole

HEAVY = 25.0
"""In kg."""
IRON = 7.2e-6
"""In kg/mm³, for estimates of what a casting weighs."""
_CORE_STRESS = 25.0
"""In MPa. Our own figure, which leaves room for slings at 45°."""


@dataclass(frozen=True)
class Eyes:
    """Two, at (x, y) and opposite."""

    bolt: Eyebolt
    x: float
    y: float
    seat: float
    """Its height over the axis."""

    @property
    def hole(self) -> BlindHole:
        return eye_hole(self.bolt)

    @property
    def boss_diameter(self) -> float:
        return self.bolt.collar + 4

    @property
    def places(self) -> list[tuple[float, float]]:
        return [(-self.x, -self.y), (self.x, self.y)]


def eye_hole(bolt: Eyebolt) -> BlindHole:
    return tapped_hole(bolt.thread, int(bolt.length) + 2)


def eyebolt_for(mass: float) -> Eyebolt:
    """Two of them carry this mass."""
    sizes = eyebolts()
    return next((each for each in sizes if 2 * each.thread.core_area * _CORE_STRESS >= mass * KGF), sizes[-1])
