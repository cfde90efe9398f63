"""The Reynolds equation for a finite journal bearing, by finite volumes.

    ∂/∂θ(h³·∂p/∂θ) + ∂/∂z(h³·∂p/∂z) = ∂h/∂θ,    h = 1 + ε·cos θ

θ runs with the shaft from the widest gap. z is in radii, h in radial clearances c, and p in
6·η·ω·(r/c)². The pressure is 0 at the edges and in the openings. Where it would fall below 0, the film
ruptures. Solved as a complementarity problem, that gives Reynolds' condition p = ∂p/∂θ = 0 there.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from lagergeo.errors import NoSolution

Array = Any


@dataclass(frozen=True)
class Field:
    eccentricity: float
    angles: Array
    pressure: Array
    """By angle, and by position from the middle. The edge is left out."""
    force: complex
    """∫ p·e^(iθ) dθ, as a mean over the length."""
    inflow: float
    side_flow: float
    """Both as Q/(r·c·N·l)."""

    @property
    def sommerfeld(self) -> float:
        """S = (r/c)²·η·N/p."""
        return 1 / (6 * math.pi * abs(self.force))

    @property
    def peak_ratio(self) -> float:
        """The greatest pressure over the mean one, from a parabola through the three highest nodes."""
        top, position = np.unravel_index(self.pressure.argmax(), self.pressure.shape)
        (first, middle, last), (before, peak, after) = (
            each[top - 1 : top + 2] for each in (self.angles, self.pressure[:, position])
        )
        rising, falling = (peak - before) / (middle - first), (after - peak) / (last - middle)
        bend = (falling - rising) / (last - first)
        return float(2 * (peak - (rising + bend * (middle - first)) ** 2 / (4 * bend)) / abs(self.force))


def solve(
    eccentricity: float,
    angles: Array,
    positions: Array,
    length_ratio: float,
    wet: Array = True,
    similar: Field | None = None,
) -> Field:
    """The nodes lie at `angles`, and at `positions` from 0 in the middle to 1 at the edge.

    `length_ratio` is l/d, and may be infinite. `wet` tells which inner nodes lie in no opening.
    A `similar` field on the same positions only makes it quicker.
    """
    middles, steps = (angles[1:] + angles[:-1]) / 2, np.diff(angles)
    widths = np.diff(middles)
    gap = 1 + eccentricity * np.cos(middles)
    endless = math.isinf(length_ratio)
    shares = np.ones(1) if endless else np.diff((positions[1:] + positions[:-1]) / 2, prepend=0)
    conductances = np.zeros(1) if endless else 1 / (np.diff(positions) * length_ratio**2)

    round_shaft = np.outer(gap**3 / steps, shares)
    along = np.outer((1 + eccentricity * np.cos(angles[1:-1])) ** 3 * widths, conductances)
    diagonal = round_shaft[1:] + round_shaft[:-1] + along
    diagonal[:, 1:] += along[:, :-1]
    wedge = -np.outer(np.diff(gap), shares)
    full = wedge > 0
    if similar:
        ruptures = np.where(similar.pressure > 0, similar.angles[:, None], 0).max(0)
        full |= angles[1:-1, None] <= ruptures
    pressure = np.zeros((len(angles), len(shares)))
    pressure[1:-1] = _complementary(diagonal, round_shaft[1:-1], along[:, :-1], wedge, wet, full & wet)

    mean = pressure @ shares
    return Field(
        eccentricity,
        angles,
        pressure,
        force=complex(np.sum(mean[1:-1] * np.exp(1j * angles[1:-1]) * widths)),
        inflow=math.pi * float(gap[0] - gap[0] ** 3 * mean[1] / steps[0]),
        side_flow=math.pi * float(along[:, -1] @ pressure[1:-1, -1]),
    )


def graded_angles(eccentricity: float, start: float, end: float, cells: int) -> Array:
    """Closer where the gap is narrow, as the pressure's peak is there."""
    fine = np.linspace(start, end, 20 * cells + 1)
    density = (1 + eccentricity * np.cos(fine)) ** -0.6
    total = np.concatenate([[0], np.cumsum(density[1:] + density[:-1])])
    return np.interp(np.linspace(0, total[-1], cells + 1), total, fine)


def _complementary(
    diagonal: Array, round_shaft: Array, along: Array, wedge: Array, wet: Array, full: Array
) -> Array:
    """Solve with p ≥ 0. The region that is `full` gains where oil is pressed in, and loses where it sucks."""
    from scipy.linalg import solveh_banded  # Only now, as most runs need no film.

    count, width = diagonal.shape
    for _ in range(count + width):
        bands = np.zeros((count, width, width + 1))
        bands[..., 0] = np.where(full, diagonal, 1)
        bands[:, :-1, 1] = -along * (full[:, 1:] & full[:, :-1])
        bands[:-1, :, width] = -round_shaft * (full[1:] & full[:-1])
        pressure = solveh_banded(
            bands.reshape(-1, width + 1).T, (wedge * full).ravel(), True, lower=True, check_finite=False
        ).reshape(count, width)
        surplus = wedge.copy()
        surplus[1:] += round_shaft * pressure[:-1]
        surplus[:-1] += round_shaft * pressure[1:]
        surplus[:, 1:] += along * pressure[:, :-1]
        surplus[:, :-1] += along * pressure[:, 1:]
        settled = wet & (surplus > 0)
        if (settled == full).all():
            return pressure
        full = settled
    raise NoSolution("the film's rupture did not settle")
