"""The room that an oil ring takes as it hangs on the shaft, with the bearing tilted either way.

Points are given across the shaft (x ≥ 0) and by their depth below its axis.
"""

import math
from dataclasses import dataclass

from lagergeo.engine.calculating.triangles import other_side

TILT = math.radians(15)
"""The books ask that the ring runs free up to this."""


@dataclass(frozen=True)
class HangingRing:
    shaft: float
    diameter: float
    thickness: float

    @property
    def drop(self) -> float:
        """How far the ring's centre hangs below the shaft's."""
        return (self.diameter - self.shaft) / 2

    @property
    def outer_radius(self) -> float:
        return self.diameter / 2 + self.thickness

    @property
    def swing(self) -> float:
        """How far the centre moves across the shaft at full tilt."""
        return self.drop * math.sin(TILT)

    @property
    def tilted_drop(self) -> float:
        return self.drop * math.cos(TILT)

    @property
    def reach(self) -> float:
        """Greatest distance across the shaft."""
        return self.outer_radius + self.swing

    @property
    def rise(self) -> float:
        """Greatest height above the axis."""
        return self.outer_radius - self.tilted_drop

    @property
    def depth(self) -> float:
        """Greatest depth below the axis."""
        return self.outer_radius + self.drop

    def gap_inside(self, x: float, depth: float) -> float:
        """Least gap to a point that the ring encloses; the ring swings away from it."""
        return self.diameter / 2 - math.hypot(x + self.swing, depth - self.tilted_drop)

    def gap_outside(self, x: float, depth: float) -> float:
        """Least gap to a point outside the ring; the ring swings towards it."""
        tilt = min(TILT, math.atan2(x, depth))
        return (
            math.hypot(x - self.drop * math.sin(tilt), depth - self.drop * math.cos(tilt)) - self.outer_radius
        )

    def depth_of_step(self, x: float, gap: float) -> float:
        """Depth below which the edge of a step at x keeps `gap` from the ring."""
        return self.drop + other_side(self.outer_radius + gap, x - self.swing)


def diameter_to_enclose(shaft: float, x: float, depth: float, gap: float) -> float:
    """The smallest inner diameter whose `gap_inside` at a point is `gap`."""
    along_drop = depth * math.cos(TILT) - x * math.sin(TILT)
    radius = shaft / 2 - gap
    return shaft + (x**2 + depth**2 - radius**2) / (along_drop + radius)
