"""What the two cups have to hold. A side force wedges them apart, as a ball does any shallow seat."""

import math
from typing import NamedTuple

from lagergeo.engine.calculating.formula import Formula, mechanics
from lagergeo.products.components.loading import Loading
from lagergeo.products.components.swivel.sizes import Shells

_LEANING = 0.6
"""A cup that is pressed on one half only pushes back at this share of its angle: 0.59 if it is shallow,
and 0.64 for a hemisphere."""


def seat_angle(shells: Shells) -> Formula:
    """The most by which the force in a cup can lean from the upright."""
    reason = "the force in a cup of the half-angle α leans at most so far, without friction"
    return mechanics(f"{_LEANING}·α", {"α": (shells.cup_angle, "°")}, reason)


def seat_slope(shells: Shells) -> float:
    return math.tan(math.radians(_LEANING * shells.cup_angle))


class CupForce(NamedTuple):
    """As shares of the load. It goes through the ball's centre."""

    along: float
    """Away from the shaft."""
    side: float

    @property
    def size(self) -> float:
        return math.hypot(self.along, self.side)


class CupForces(NamedTuple):
    upper: CupForce
    lower: CupForce


def cup_forces(shells: Shells, loading: Loading) -> CupForces:
    """Each shell passes its share of the side force to its own cup. Neither dowels nor friction count.

    The cups press the shells together until both forces lie within the seat angle.
    """
    shares, slope = loading.on_lid(), seat_slope(shells)
    towards = Loading(1, loading.direction).vector
    down, lower_side = -towards.imag, max(0, abs(towards.real) - shares.side)
    upper = max(shares.lift, shares.side / slope, lower_side / slope - down)
    return CupForces(CupForce(upper, shares.side), CupForce(max(0, upper + down), lower_side))
