"""The path that the shaft takes in its bore as a load of one direction grows.

The path is followed in steps of the load, and not of the eccentricity: where the narrowest gap passes an
oil pocket, the shaft moves far round the bore at nearly the same eccentricity. The load is measured as
ln(1/S), which is called the burden here.
"""

import cmath
import math
from bisect import bisect
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from lagergeo.engine.calculating.film.bore import Bore, film_in
from lagergeo.engine.calculating.film.reynolds import Array, Field
from lagergeo.engine.calculating.film.roots import root

LIGHTEST = -30.0
"""The least burden that is looked at."""
MOST_ECCENTRIC = 0.99
_FIRST_ODDS = -3.0
"""ln(ε/(1 − ε)), over which all characteristics are smooth."""
_STEP = 0.4
_FINER = 4
_CLOSE = 0.01
"""A miss in the burden and in the direction, in radians, that one more step mends without a solution."""
_LONGEST_MOVE = 0.5
_LEAST_THINNING = 0.25
"""The odds grow at least with this share of the burden. On an unbroken face it is about 1."""


class Point(NamedTuple):
    eccentricity: float
    sommerfeld: float
    attitude_angle: float
    peak_ratio: float
    inflow: float


@dataclass(frozen=True)
class Curve:
    first: float
    """The burden of the first row."""
    rows: Sequence[Sequence[float]]
    """The odds of the eccentricity, the attitude angle, the peak ratio and the inflow."""

    @property
    def heaviest(self) -> float:
        return self.burden_at(MOST_ECCENTRIC)

    def at(self, burden: float) -> Point:
        """Below the first row the eccentricity goes with the load."""
        place = (burden - self.first) * _FINER / _STEP
        index = min(max(int(place), 0), len(self.rows) - 2)
        share = max(place - index, 0)
        odds, *others = (
            one + share * (other - one) for one, other in zip(*self.rows[index : index + 2], strict=True)
        )
        return Point(_eccentricity(odds + min(0, burden - self.first)), math.exp(-burden), *others)

    def burden_at(self, eccentricity: float) -> float:
        """The greatest at which the shaft is no more eccentric than that."""
        odds = math.log(eccentricity / (1 - eccentricity))
        index = bisect(self.rows, odds, key=lambda row: row[0])
        if not index:
            return self.first + odds - self.rows[0][0]
        before, after = self.rows[index - 1][0], self.rows[index][0]
        return self.first + (index - 1 + (odds - before) / (after - before)) * _STEP / _FINER


@lru_cache(512)
def curve_of(bore: Bore, direction: float) -> Curve:
    """For a load at this angle from straight down, the way the shaft turns."""
    path = _Path(bore, math.radians(direction))
    first, rows = path.burden, [path.row()]
    while _eccentricity(rows[-1][0]) <= MOST_ECCENTRIC:
        path.advance()
        rows.append(path.row())
    fine = _refined(np.array(rows))
    # Past a pocket the film may stop thinning, or even recover, as the load grows. Nobody should count on
    # that: a lighter load would fail where a heavier passed, and the permissible one would leap.
    least = _LEAST_THINNING * _STEP / _FINER * np.arange(len(fine))
    fine[:, 0] = np.maximum.accumulate(fine[:, 0] - least) + least
    return Curve(first, fine.tolist())


class _Path:
    """A position is the odds of the eccentricity, and the attitude angle in radians."""

    def __init__(self, bore: Bore, direction: float) -> None:
        self.bore, self.direction = bore, direction
        self.field: Field | None = None
        self.burden = 0.0
        attitude = root(lambda each: self._miss(_FIRST_ODDS, each)[1], 0, math.pi, 1e-4)
        self.position = np.array([_FIRST_ODDS, attitude])
        self.burden = self._miss(*self.position)[0]
        self.slopes = self._slopes(self.position, np.zeros(2))
        self.move = np.linalg.solve(self.slopes, [_STEP, 0])

    def row(self) -> list[float]:
        assert self.field
        return [self.position[0], math.degrees(self.position[1]), self.field.peak_ratio, self.field.inflow]

    def advance(self) -> None:
        self.burden += _STEP
        start = self.position
        found = self._by_secants(start + self.move)
        self.position = self._by_brackets() if found is None else found
        self.move = self.position - start

    def _miss(self, odds: float, attitude: float) -> Array:
        """By how much the film's force exceeds the burden, and lies ahead of the load's direction."""
        narrowest = math.degrees(self.direction + attitude)
        self.field = field = film_in(self.bore, _eccentricity(odds), narrowest, self.field)
        ahead = attitude - math.pi / 2 + cmath.phase(field.force * -1j)
        return np.array([-math.log(field.sommerfeld) - self.burden, ahead])

    def _slopes(self, position: Array, miss: Array) -> Array:
        return np.stack([(self._miss(*position + step) - miss) / 0.01 for step in 0.01 * np.eye(2)], 1)

    def _by_secants(self, position: Array) -> Array | None:
        """Broyden's method, which mostly needs two or three solutions."""
        miss = self._miss(*position)
        for attempt in range(12):
            step = np.linalg.lstsq(self.slopes, -miss, rcond=None)[0]
            if abs(miss).max() < _CLOSE and abs(step).max() < 2 * _CLOSE:
                return position + step
            step *= min(1, _LONGEST_MOVE / abs(step).max())
            position, before = position + step, miss
            miss = self._miss(*position)
            if attempt % 4 == 3:
                self.slopes = self._slopes(position, miss)
            else:
                self.slopes += np.outer(miss - before - self.slopes @ step, step) / (step @ step)
        return None

    def _by_brackets(self) -> Array:
        """Slow but sure: the force grows with the eccentricity, and at one burden turns with the shaft."""

        def odds_at(attitude: float) -> float:
            most = 9.0
            if self._miss(most, attitude)[0] < 0:
                return most
            return root(lambda odds: self._miss(odds, attitude)[0], 2 * _FIRST_ODDS, most, 1e-4)

        attitude = root(lambda each: self._miss(odds_at(each), each)[1], -0.5, math.pi, 1e-3)
        position = np.array([odds_at(attitude), attitude])
        self.slopes = self._slopes(position, np.zeros(2))
        return position


def _eccentricity(odds: float) -> float:
    return 1 / (1 + math.exp(-odds))


def _refined(rows: Array) -> Array:
    """With further rows between these, on Hermite's cubics."""
    slopes = np.gradient(rows, axis=0)
    t = (np.arange(_FINER) / _FINER)[:, None, None]
    between = (
        rows[:-1]
        + t * t * (3 - 2 * t) * np.diff(rows, axis=0)
        + t * (1 - t) * ((1 - t) * slopes[:-1] - t * slopes[1:])
    )
    return np.concatenate([*between.swapaxes(0, 1), rows[-1:]])
