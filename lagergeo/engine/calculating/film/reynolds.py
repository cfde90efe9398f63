"""The Reynolds equation for one land of a finite journal bearing, by finite volumes.

    ∂/∂θ(h³·∂p/∂θ) + ∂/∂z(h³·∂p/∂z) = ∂h/∂θ,    h = 1 + ε·cos θ

θ runs with the shaft from the widest gap. z is in radii, h in radial clearances c, and p in
6·η·ω·(r/c)². The pressure is 0 at the land's edges. Where it would fall below 0 the film ruptures;
solved as a complementarity problem, that gives Reynolds' condition p = ∂p/∂θ = 0 at the rupture.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from lagergeo.errors import NoSolution

Array = Any
GRID = (96, 16)
"""Cells round the shaft, and along half the land."""


@dataclass(frozen=True)
class Field:
    eccentricity: float
    angles: Array
    positions: Array
    """From the land's middle, as shares of its half length. The edge is left out."""
    pressure: Array
    """By angle and position."""
    force: complex
    """∫ p·e^(iθ) dθ, as a mean over the length."""
    inflow: float
    side_flow: float
    """Both as Q/(r·c·N·l)."""


def solve(
    eccentricity: float,
    start: float,
    end: float,
    length_ratio: float,
    grid: tuple[int, int] = GRID,
    drained: Callable[[Array, Array], Array] | None = None,
) -> Field:
    """The land runs from the angle `start` to `end`. `length_ratio` is l/d, and may be infinite.

    `drained` tells from angles and positions where an opening in the land keeps the pressure at 0.
    """
    angles = _angles(eccentricity, start, end, grid[0])
    middles, steps = (angles[1:] + angles[:-1]) / 2, np.diff(angles)
    widths = np.diff(middles)
    gap = 1 + eccentricity * np.cos(middles)
    positions, shares, conductances = _lengthwise(length_ratio, grid[1])

    round_shaft = np.outer(gap**3 / steps, shares)
    along = np.outer((1 + eccentricity * np.cos(angles[1:-1])) ** 3 * widths, conductances)
    diagonal = round_shaft[1:] + round_shaft[:-1] + along
    diagonal[:, 1:] += along[:, :-1]
    wedge = -np.outer(np.diff(gap), shares)
    wet = np.ones_like(wedge, bool) if drained is None else ~drained(angles[1:-1, None], positions[None, :])
    pressure = np.pad(
        _complementary(diagonal, round_shaft[1:-1], along[:, :-1], wedge, wet), ((1, 1), (0, 0))
    )

    mean = pressure @ shares
    return Field(
        eccentricity,
        angles,
        positions,
        pressure,
        force=complex(np.sum(mean[1:-1] * np.exp(1j * angles[1:-1]) * widths)),
        inflow=math.pi * float(gap[0] - gap[0] ** 3 * mean[1] / steps[0]),
        side_flow=math.pi * float(along[:, -1] @ pressure[1:-1, -1]),
    )


def _angles(eccentricity: float, start: float, end: float, cells: int) -> Array:
    """Closer where the gap is narrow, as the pressure's peak is there."""
    fine = np.linspace(start, end, 20 * cells + 1)
    density = (1 + eccentricity * np.cos(fine)) ** -0.6
    total = np.concatenate([[0], np.cumsum(density[1:] + density[:-1])])
    return np.interp(np.linspace(0, total[-1], cells + 1), total, fine)


def _lengthwise(length_ratio: float, cells: int) -> tuple[Array, Array, Array]:
    """Nodes, closer towards the edge; their shares of the length; and each one's link to the next."""
    if math.isinf(length_ratio):
        return np.zeros(1), np.ones(1), np.zeros(1)
    even = np.linspace(0, 1, cells + 1)
    crowding = 1 + math.log1p(length_ratio) / 1.5
    nodes = np.tanh(crowding * even) / math.tanh(crowding)
    shares = np.diff(np.concatenate([[0], (nodes[1:] + nodes[:-1]) / 2]))
    return nodes[:-1], shares, 1 / (np.diff(nodes) * length_ratio**2)


def _complementary(diagonal: Array, round_shaft: Array, along: Array, wedge: Array, wet: Array) -> Array:
    """Solve with p ≥ 0, by letting the pressurised region grow until no more oil is pressed into the rest."""
    from scipy.linalg import solveh_banded  # Only now: cached curves do without its import time.

    count, width = diagonal.shape
    full = wet & (wedge > 0)
    for _ in range(count + width):
        bands = np.zeros((width + 1, count, width))
        bands[0] = np.where(full, diagonal, 1)
        bands[1, :, :-1] = -along * (full[:, 1:] & full[:, :-1])
        bands[width, :-1] = -round_shaft * (full[1:] & full[:-1])
        pressure = solveh_banded(
            bands.reshape(width + 1, -1), (wedge * full).ravel(), lower=True, check_finite=False
        ).reshape(count, width)
        surplus = wedge.copy()
        surplus[1:] += round_shaft * pressure[:-1]
        surplus[:-1] += round_shaft * pressure[1:]
        surplus[:, 1:] += along * pressure[:, :-1]
        surplus[:, :-1] += along * pressure[:, 1:]
        grown = full | (wet & (surplus > 0))
        if (grown == full).all():
            return pressure
        full = grown
    raise NoSolution("the film's rupture did not settle")
