"""The temperature at which a bearing gives off its friction's heat, and the speeds that suit it."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from lagergeo.engine.calculating.film.curves import HEAVIEST, LIGHTEST, Curve, Point
from lagergeo.engine.calculating.film.roots import root
from lagergeo.errors import NoSolution

HOTTEST = 150.0
"""In °C. The oils' data end at 100, and are not stretched beyond this."""
_TOLERANCE = 1e-7


class Sinks(NoSolution):
    """The shaft does not float, even at the greatest eccentricity that is solved."""


class Overheats(NoSolution):
    """The heat finds no balance below `HOTTEST`."""


class State(NamedTuple):
    point: Point
    temperature: float
    viscosity: float
    friction: float
    """The coefficient."""
    power: float


@dataclass(frozen=True)
class Journal:
    """One bearing under its load. Lengths are in mm; all else is in N, W, Pa·s, °C and rpm."""

    curve: Curve
    diameter: float
    clearance: float
    """Radial."""
    length: float
    """That on which the curve's S is based."""
    sheared_length: float
    """Over this the oil is sheared all round the shaft, as in a full film."""
    load: float
    cooling: float
    """k·A in W/K. The housing's outside is taken to be halfway between oil and air."""
    ambient: float
    viscosity: Callable[[float], float]

    @property
    def pressure(self) -> float:
        """In MPa."""
        return self.load / (self.length * self.diameter)

    def running_at(self, speed: float) -> State:
        def surplus(odds: float) -> float:
            state = self._state(self.curve.at(odds), speed)
            return math.log(self._oil(state.temperature) / state.viscosity)

        heaviest = self._state(self.curve.at(HEAVIEST), speed)
        if surplus(HEAVIEST) < 0:
            raise Sinks if heaviest.temperature <= HOTTEST else Overheats
        state = self._state(self.curve.at(root(surplus, LIGHTEST, HEAVIEST, _TOLERANCE)), speed)
        if state.temperature > HOTTEST:
            raise Overheats
        return state

    def speed_range(self, least_film: float, hottest: float) -> tuple[float, float] | None:
        """The speeds, if any, at which the film is thick enough and the oil cool enough."""
        fastest = self._speed_at(hottest)
        if fastest is None or least_film >= self.clearance:
            return None
        thinnest = self.curve.at(min(HEAVIEST, math.log(self.clearance / least_film - 1)))

        def surplus(log_speed: float) -> float:
            state = self._state(thinnest, math.exp(log_speed))
            return math.log(self._oil(state.temperature) / state.viscosity)

        # The film grows with the speed until the heat thins the oil faster.
        best = top = math.log(fastest)
        if surplus(top) < 0:
            best = max((top - step / 8 for step in range(24)), key=surplus)
            if surplus(best) < 0:
                return None
            top = root(surplus, best, top, _TOLERANCE)
        return math.exp(root(surplus, best - 40, best, _TOLERANCE)), math.exp(top)

    def _speed_at(self, temperature: float) -> float | None:
        if temperature <= self.ambient:
            return None
        viscosity = self.viscosity(temperature)

        def excess(odds: float) -> float:
            point = self.curve.at(odds)
            state = self._state(point, self._product(point) / viscosity)
            return math.log(2 * state.power / self.cooling / (temperature - self.ambient))

        if excess(HEAVIEST) > 0:
            return None
        return self._product(self.curve.at(root(excess, LIGHTEST, HEAVIEST, _TOLERANCE))) / viscosity

    def _oil(self, temperature: float) -> float:
        return self.viscosity(min(temperature, 2 * HOTTEST))

    def _product(self, point: Point) -> float:
        """η·n that holds the shaft at this point."""
        return 60e6 * point.sommerfeld * self.pressure * (2 * self.clearance / self.diameter) ** 2

    def _state(self, point: Point, speed: float) -> State:
        """The viscosity that this point needs at this speed, and the temperature that its friction makes."""
        drag = 2 * math.pi**2 * point.sommerfeld / math.sqrt(1 - point.eccentricity**2)
        lever = point.eccentricity * math.sin(math.radians(point.attitude_angle)) / 2
        friction = 2 * self.clearance / self.diameter * (drag * self.sheared_length / self.length + lever)
        power = friction * self.load * math.pi * self.diameter * speed / 60_000
        return State(
            point, self.ambient + 2 * power / self.cooling, self._product(point) / speed, friction, power
        )
