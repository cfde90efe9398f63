"""A whole bore with its pockets and slots, and the film in it for any position of the shaft.

Angles are in degrees from straight down, the way the shaft turns. The bore is alike on both sides of its
middle, along the shaft and across it, so the other sense of rotation is the mirror image.
"""

import math
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from lagergeo.engine.calculating.film.reynolds import Array, Field, graded_angles, solve

GRID = (48, 11)
"""Cells round the shaft before the openings' edges are added, and along a half length without openings."""
_LATEST_RUPTURE = 1.5 * math.pi
_SAME = 1e-7


class Opening(NamedTuple):
    """A hollow in the running face, so deep that the oil has no pressure in it."""

    start: float
    end: float
    near: float
    far: float
    """Along the shaft, from 0 in the bore's middle to 1 at its end."""


class Bore(NamedTuple):
    length_ratio: float
    """l/d."""
    openings: tuple[Opening, ...] = ()


def pockets(arc: float, length: float) -> tuple[Opening, Opening]:
    """One at each side of the joint. `length` is a share of the bore's."""
    return Opening(90 - arc / 2, 90 + arc / 2, 0, length), Opening(270 - arc / 2, 270 + arc / 2, 0, length)


def film_in(
    bore: Bore,
    eccentricity: float,
    narrowest: float,
    similar: Field | None = None,
    grid: tuple[int, int] = GRID,
) -> Field:
    """With the narrowest gap at that angle. The film starts at the widest, and each edge has its nodes."""
    positions = _positions(bore, grid[1])
    edges = (np.radians([each[:2] for each in bore.openings]) - math.radians(narrowest - 180)) % math.tau
    angles = np.union1d(
        graded_angles(eccentricity, 0, _LATEST_RUPTURE, grid[0]), edges[edges < _LATEST_RUPTURE]
    )
    angles = angles[np.diff(angles, prepend=-1) > _SAME]
    wet = np.ones((len(angles) - 2, len(positions) - 1), bool)
    for (start, end, near, far), (first, _) in zip(bore.openings, edges, strict=True):
        round_shaft = (angles[1:-1] - first + _SAME) % math.tau < math.radians(end - start) + 2 * _SAME
        wet &= ~np.outer(round_shaft, abs(positions[:-1] - (near + far) / 2) < (far - near) / 2 + _SAME)
    return solve(eccentricity, angles, positions, bore.length_ratio, wet, similar)


@lru_cache(64)
def _positions(bore: Bore, cells: int) -> Array:
    """Closer towards each edge, where the pressure falls steeply."""
    edges = sorted({0, 1, *(round(min(edge, 1), 7) for each in bore.openings for edge in each[2:])})
    stretches = [np.zeros(1)]
    for near, far in pairwise(edges):
        turns = np.linspace(0, math.pi, max(2, round(cells * math.sqrt(far - near))) + 1)[1:]
        stretches.append(near + (far - near) * (1 - np.cos(turns)) / 2)
    return np.concatenate(stretches)
