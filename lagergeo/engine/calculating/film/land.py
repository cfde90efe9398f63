"""One unbroken land with the load in its middle, as the published tables have it."""

import cmath
import math
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from lagergeo.engine.calculating.film.reynolds import Field, graded_angles, solve
from lagergeo.engine.calculating.film.roots import root
from lagergeo.errors import NoSolution

GRID = (96, 16)
"""Cells round the shaft, and along half the land."""


class Equilibrium(NamedTuple):
    field: Field
    attitude_angle: float
    friction: float
    """(r/c)·f, with the shear counted over the whole arc."""


def equilibrium(
    eccentricity: float, arc: float, length_ratio: float, grid: tuple[int, int] = GRID
) -> Equilibrium:
    """An `arc` of 360° is fed at the widest gap. Raises `NoSolution` if no position balances the load."""
    crowding, half = 1 + math.log1p(min(length_ratio, 100)) / 1.5, math.radians(arc) / 2
    positions = np.tanh(crowding * np.linspace(0, 1, grid[1] + 1)) / math.tanh(crowding)

    @cache
    def field(attitude: float) -> Field:
        """The load's line lies at θ = 180° − attitude."""
        middle = math.pi if arc == 360 else math.pi - attitude
        angles = graded_angles(eccentricity, middle - half, middle + half, grid[0])
        return solve(eccentricity, angles, positions, length_ratio)

    def miss(attitude: float) -> float:
        return cmath.phase(-field(attitude).force * cmath.rect(1, attitude))

    attitude = -miss(0) if arc == 360 else root(miss, *_bracket(miss, math.acos(eccentricity)), 1e-5)
    found = field(attitude)
    if not found.force:
        raise NoSolution("the film carries nothing")
    middles = (found.angles[1:] + found.angles[:-1]) / 2
    shear = float(np.sum(np.diff(found.angles) / (1 + eccentricity * np.cos(middles))))
    friction = math.pi * found.sommerfeld * shear + eccentricity * math.sin(attitude) / 2
    return Equilibrium(found, math.degrees(attitude), friction)


def _bracket(miss: Callable[[float], float], attitude: float) -> tuple[float, float]:
    step = math.copysign(0.2, -miss(attitude))
    for _ in range(15):
        if miss(attitude) * miss(attitude + step) <= 0:
            return attitude, attitude + step
        attitude += step
    raise NoSolution("no position of the shaft balances the load")
