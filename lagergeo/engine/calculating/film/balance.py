"""The temperature at which a bearing gives off its friction's heat, and the loads and speeds that suit it."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from lagergeo.engine.calculating.film.cooling import Cooling
from lagergeo.engine.calculating.film.curves import LIGHTEST, MOST_ECCENTRIC, Curve, Point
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
    """One bearing with its oil. Lengths are in mm; all else is in N, W, Pa·s, °C and rpm."""

    curve: Curve
    diameter: float
    length: float
    clearance: float
    """Radial."""
    cooling: Cooling
    viscosity: Callable[[float], float]

    def running_at(self, load: float, speed: float) -> State:
        """Raises `Sinks` or `Overheats`."""

        def surplus(burden: float) -> float:
            return self._surplus(self._state(self.curve.at(burden), load, speed))

        heaviest = self.curve.heaviest
        if surplus(heaviest) < 0:
            hot = self._state(self.curve.at(heaviest), load, speed).temperature > HOTTEST
            raise Overheats if hot else Sinks
        state = self._state(self.curve.at(root(surplus, LIGHTEST, heaviest, _TOLERANCE)), load, speed)
        if state.temperature > HOTTEST:
            raise Overheats
        return state

    def floating_load(self, speed: float, least_film: float) -> float:
        """The greatest load that leaves this film."""
        if not (thinnest := self._point_with(least_film)):
            return 0.0

        def surplus(log_load: float) -> float:
            return self._surplus(self._state(thinnest, math.exp(log_load), speed))

        cold = math.log(self._oil(self.cooling.ambient) * speed / self._product(thinnest, 1))
        return math.exp(root(surplus, cold - 25, cold + 1, _TOLERANCE))

    def cool_load(self, speed: float, hottest: float) -> float:
        """The greatest load at which the oil stays so cool. It is infinite if the shaft sinks first."""
        product = self.viscosity(hottest) * speed

        def load_at(point: Point) -> float:
            return product / self._product(point, 1)

        def excess(burden: float) -> float:
            point = self.curve.at(burden)
            return self._state(point, load_at(point), speed).temperature - hottest

        if excess(LIGHTEST) >= 0:
            return 0.0
        if excess(self.curve.heaviest) <= 0:
            return math.inf
        return load_at(self.curve.at(root(excess, LIGHTEST, self.curve.heaviest, _TOLERANCE)))

    def speed_range(
        self, load: float, least_film: float, hottest: float, likely: float
    ) -> tuple[float, float] | None:
        """The speeds, if any, at which the film is thick enough and the oil cool enough.

        A range that holds the `likely` speed is found however narrow it is.
        """
        fastest, thinnest = self._speed_at(load, hottest), self._point_with(least_film)
        if not (fastest and thinnest):
            return None

        def surplus(log_speed: float) -> float:
            return self._surplus(self._state(thinnest, load, math.exp(log_speed)))

        # The film grows with the speed until the heat thins the oil faster.
        best = top = math.log(fastest)
        if surplus(top) < 0:
            best = max((min(top, math.log(likely)), *(top - step / 8 for step in range(32))), key=surplus)
            if surplus(best) < 0:
                return None
            top = root(surplus, best, top, _TOLERANCE)
        return math.exp(root(surplus, best - 40, best, _TOLERANCE)), math.exp(top)

    def _speed_at(self, load: float, temperature: float) -> float | None:
        if temperature <= self.cooling.ambient:
            return None
        viscosity, loss = self.viscosity(temperature), self.cooling.loss(temperature)

        def speed_at(point: Point) -> float:
            return self._product(point, load) / viscosity

        def excess(burden: float) -> float:
            point = self.curve.at(burden)
            return math.log(self._state(point, load, speed_at(point)).power / loss)

        if excess(self.curve.heaviest) > 0:
            return None
        return speed_at(self.curve.at(root(excess, LIGHTEST, self.curve.heaviest, _TOLERANCE)))

    def _point_with(self, film: float) -> Point | None:
        """None if even the centred shaft has less."""
        if film >= self.clearance:
            return None
        return self.curve.at(self.curve.burden_at(min(MOST_ECCENTRIC, 1 - film / self.clearance)))

    def _oil(self, temperature: float) -> float:
        return self.viscosity(min(temperature, 2 * HOTTEST))

    def _surplus(self, state: State) -> float:
        """Above 0 where the oil at that state's temperature is thicker than the state needs."""
        return math.log(self._oil(state.temperature) / state.viscosity)

    def _product(self, point: Point, load: float) -> float:
        """η·n that holds the shaft at this point."""
        pressure = load / (self.length * self.diameter)
        return 60e6 * point.sommerfeld * pressure * (2 * self.clearance / self.diameter) ** 2

    def _state(self, point: Point, load: float, speed: float) -> State:
        """The viscosity that this point needs at this speed, and the temperature that its friction makes.

        The oil is sheared all round the shaft and over the whole length, as in a full film.
        """
        drag = 2 * math.pi**2 * point.sommerfeld / math.sqrt(1 - point.eccentricity**2)
        lever = point.eccentricity * math.sin(math.radians(point.attitude_angle)) / 2
        friction = 2 * self.clearance / self.diameter * (drag + lever)
        power = friction * load * math.pi * self.diameter * speed / 60_000
        return State(
            point, self.cooling.temperature(power), self._product(point, load) / speed, friction, power
        )
