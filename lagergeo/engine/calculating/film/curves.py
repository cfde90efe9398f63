"""A bearing's characteristics over the eccentricity, as a curve that is quick to look up.

For centrally loaded lands the curve comes from `centred-lands.csv`, which caches the solver's own
results; running this module with `python -m` writes it anew. Anything else is solved when it is asked for.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from lagergeo.engine.calculating.film.journal import Land, equilibrium
from lagergeo.errors import NoSolution

CACHE = Path(__file__).parent / "centred-lands.csv"
_ARCS = np.arange(100, 181, 20)
_RATIOS = 2 ** (np.arange(-6, 8) / 2)
_ODDS = np.linspace(-4, math.log(99), 14)
"""ln(ε/(1 − ε)), over which all characteristics are smooth. It ends at ε = 0.99."""
_FINE = np.linspace(_ODDS[0], _ODDS[-1], 80)
LIGHTEST, HEAVIEST = -25.0, float(_ODDS[-1])


class Point(NamedTuple):
    eccentricity: float
    sommerfeld: float
    attitude_angle: float
    peak_ratio: float
    inflow: float


@dataclass(frozen=True)
class Curve:
    rows: Sequence[Sequence[float]]
    """At each of `_FINE`: ln S, the attitude angle, ln of the peak ratio, and the inflow."""

    def at(self, odds: float) -> Point:
        """Below the first row S goes with 1/ε, and the attitude angle towards 90°."""
        place = (odds + 4) / (HEAVIEST + 4) * (len(self.rows) - 1)
        index = min(max(int(place), 0), len(self.rows) - 2)
        share = max(place - index, 0)
        log_s, angle, log_peak, inflow = (
            one + share * (other - one) for one, other in zip(*self.rows[index : index + 2], strict=True)
        )
        eccentricity = _eccentricity(odds)
        lighter = _eccentricity(-4) / eccentricity if place < 0 else 1
        return Point(
            eccentricity, math.exp(log_s) * lighter, 90 - (90 - angle) / lighter, math.exp(log_peak), inflow
        )


@lru_cache(256)
def curve_of(lands: tuple[Land, ...]) -> Curve:
    """Raises `NoSolution`."""
    cached = all(
        land.middle == 0
        and _ARCS[0] <= land.arc <= _ARCS[-1]
        and _RATIOS[0] <= land.length_ratio <= _RATIOS[-1]
        for land in lands
    )
    rows = _side_by_side(lands) if cached else _solved(lands)
    if not np.all(np.diff(rows[:, 0]) < 0):
        raise NoSolution("the shaft has no steady position")
    return Curve((_to_fine() @ rows).tolist())


def _eccentricity(odds: float) -> float:
    return 1 / (1 + math.exp(-odds))


def _solved(lands: Sequence[Land]) -> Any:
    found = [equilibrium(_eccentricity(odds), lands) for odds in _ODDS]
    return np.array(
        [[math.log(e.sommerfeld), e.attitude_angle, math.log(e.peak_ratio), e.inflow] for e in found]
    )


def _side_by_side(lands: Sequence[Land]) -> Any:
    """Lands in one shell differ by a degree or two in attitude, so their loads simply add up."""
    each = np.array([_looked_up(land) for land in lands])
    shares = np.array([[land.share] for land in lands])
    pressures = np.exp(-each[:, :, 0])
    load = (shares * pressures).sum(0)
    attitude = (shares * pressures * each[:, :, 1]).sum(0) / load
    peak = (pressures * np.exp(each[:, :, 2])).max(0) / load
    return np.stack([-np.log(load), attitude, np.log(peak), (shares * each[:, :, 3]).sum(0)], 1)


def _looked_up(land: Land) -> Any:
    by_arc = _cubic_weights((land.arc - _ARCS[0]) / (_ARCS[1] - _ARCS[0]), len(_ARCS))
    by_ratio = _cubic_weights(2 * math.log2(land.length_ratio / _RATIOS[0]), len(_RATIOS))
    return (np.outer(by_arc, by_ratio).ravel() @ _table()).reshape(len(_ODDS), 4)


def _cubic_weights(place: float, count: int) -> list[float]:
    """Lagrange's, for the four of `count` evenly spaced values that lie round an index."""
    first = min(max(int(place) - 1, 0), count - 4)
    weights = [0.0] * count
    for own in range(first, first + 4):
        weights[own] = math.prod(
            (place - other) / (own - other) for other in range(first, first + 4) if other != own
        )
    return weights


@cache
def _to_fine() -> Any:
    return np.array(
        [_cubic_weights(place, len(_ODDS)) for place in np.linspace(0, len(_ODDS) - 1, len(_FINE))]
    )


@cache
def _table() -> Any:
    return np.loadtxt(CACHE, delimiter=",", skiprows=1)[:, 3:].reshape(len(_ARCS) * len(_RATIOS), -1)


def write_cache() -> None:
    lines = ["arc,length_ratio,eccentricity,ln_sommerfeld,attitude_angle,ln_peak_ratio,inflow"]
    for arc in _ARCS:
        for ratio in _RATIOS:
            for odds, row in zip(_ODDS, _solved([Land(float(arc), ratio)]), strict=True):
                lines.append(",".join(f"{value:.5g}" for value in (arc, ratio, _eccentricity(odds), *row)))
    CACHE.write_text("\n".join(lines) + "\n", encoding="ascii")


if __name__ == "__main__":
    write_cache()
