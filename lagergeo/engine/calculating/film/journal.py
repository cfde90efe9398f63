"""Where the shaft stands in its lands at a given eccentricity, and what the film then carries."""

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np

from lagergeo.engine.calculating.film.reynolds import GRID, Field, solve
from lagergeo.engine.calculating.film.roots import root
from lagergeo.errors import NoSolution


class Land(NamedTuple):
    """An unbroken stretch of running face. Angles are in degrees."""

    arc: float
    length_ratio: float
    middle: float = 0
    """From the load's line, the way the shaft turns."""
    share: float = 1
    """Of the length on which S and the flows are based. Equal lands count as one."""


@dataclass(frozen=True)
class Equilibrium:
    sommerfeld: float
    """S = (r/c)²·η·N/p."""
    attitude_angle: float
    peak_ratio: float
    """The greatest pressure over the mean one."""
    inflow: float
    side_flow: float
    """Both as Q/(r·c·N·l)."""
    friction: float
    """(r/c)·f, with the shear counted over the lands' whole arcs."""
    fields: tuple[Field, ...]


def equilibrium(eccentricity: float, lands: Sequence[Land], grid: tuple[int, int] = GRID) -> Equilibrium:
    """A land of 360° is fed at the widest gap. Raises `NoSolution` if no position balances the load."""

    @cache
    def fields(attitude: float) -> tuple[Field, ...]:
        return tuple(solve(eccentricity, *_ends(land, attitude), land.length_ratio, grid) for land in lands)

    def force(attitude: float) -> complex:
        return sum(land.share * field.force for land, field in zip(lands, fields(attitude), strict=True))

    def miss(attitude: float) -> float:
        """The load's line lies at θ = 180° − attitude."""
        return cmath.phase(-force(attitude) * cmath.rect(1, attitude))

    if lands[0].arc == 360:
        attitude = -miss(0)
        found, carried = fields(0), abs(force(0))
    else:
        attitude = root(miss, *_bracket(miss, math.acos(eccentricity)), 1e-5)
        found, carried = fields(attitude), abs(force(attitude))
    if not carried:
        raise NoSolution("the film carries nothing")
    sommerfeld = 1 / (6 * math.pi * carried)
    pairs = list(zip(lands, found, strict=True))
    shear = sum(land.share * _shear(field) for land, field in pairs)
    return Equilibrium(
        sommerfeld,
        math.degrees(attitude),
        peak_ratio=2 * max(_peak(field) for field in found) / carried,
        inflow=sum(land.share * field.inflow for land, field in pairs),
        side_flow=sum(land.share * field.side_flow for land, field in pairs),
        friction=math.pi * sommerfeld * shear + eccentricity * math.sin(attitude) / 2,
        fields=found,
    )


def _ends(land: Land, attitude: float) -> tuple[float, float]:
    middle = math.pi if land.arc == 360 else math.pi - attitude + math.radians(land.middle)
    return middle - math.radians(land.arc) / 2, middle + math.radians(land.arc) / 2


def _bracket(miss: Callable[[float], float], attitude: float) -> tuple[float, float]:
    step = math.copysign(0.2, -miss(attitude))
    for _ in range(15):
        if miss(attitude) * miss(attitude + step) <= 0:
            return attitude, attitude + step
        attitude += step
    raise NoSolution("no position of the shaft balances the load")


def _shear(field: Field) -> float:
    middles = (field.angles[1:] + field.angles[:-1]) / 2
    return float(np.sum(np.diff(field.angles) / (1 + field.eccentricity * np.cos(middles))))


def _peak(field: Field) -> float:
    """The top of a parabola through the three highest nodes, which lie in the land's middle."""
    middle = field.pressure[:, 0]
    top = int(middle.argmax())
    if not top:
        return 0.0
    before, peak, after = middle[top - 1 : top + 2]
    return float(peak - (after - before) ** 2 / (8 * (before - 2 * peak + after)))
