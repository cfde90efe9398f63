"""Each pulley with its power, its belt's pull, and what is assumed where the user gave no figure."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass

from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.calculating.rounding import round_up
from lagergeo.engine.quantities.units import KGF
from lagergeo.engine.reading.values import turned
from lagergeo.shafting.reading import LineJob, TypedPulley

DOWN = -1j
"""A force is x + i·z, as seen from the shaft's start."""
_BELT = 7.0
"""What a flat belt transmits for each mm of the rim's width, in N. Our own figure, for single leather."""
_WIDTHS = 50, 500
_IRON = 7.2e-6


@dataclass(frozen=True)
class Pulley:
    number: int
    name: str
    at: float
    diameter: float
    width: float
    mass: float
    power: float
    """In kW. That of the driving pulley is the sum of the others."""
    driving: bool
    torque: float
    """In N·mm."""
    pull: float
    direction: float
    assumed: tuple[str, ...]
    """Which of `mass` and `width` the user did not give."""

    @property
    def belt(self) -> complex:
        return towards(self.direction) * self.pull

    @property
    def weight(self) -> complex:
        return self.mass * KGF * DOWN


def towards(direction: float) -> complex:
    return DOWN * cmath.rect(1, math.radians(direction))


def direction_of(force: complex) -> float:
    """
    >>> direction_of(3 - 3j), direction_of(-1), direction_of(2j)
    (45.0, -90.0, 180.0)
    """
    return turned(round(math.degrees(cmath.phase(force / DOWN)), 6)) if force else 0.0


def pulleys_of(line: LineJob, ledger: Ledger) -> list[Pulley]:
    total = sum(each.keys.power or 0 for each in line.pulleys if not each.keys.driving)
    pulleys = [_pulley(line, number, each, total) for number, each in enumerate(line.pulleys, 1)]
    for pulley, (_, _, keys, _) in zip(pulleys, line.pulleys, strict=True):
        label = f"P{pulley.number}"
        if keys.driving and keys.power is not None and not math.isclose(keys.power, total, rel_tol=0.01):
            wording = "The driving pulley {} supplies {}, the sum of the others. Its own {} is not used."
            ledger.warn(wording, label, (total, "kW"), (keys.power, "kW"))
        if not keys.driving and keys.power is None:
            ledger.warn("Pulley {} has no power, so no belt pulls at it. Give power, or 0 kW.", label)
        if pulley.pull and keys.belt_direction is None:
            ledger.warn("Pulley {} has no belt_direction. Its belt is taken to pull straight down.", label)
    if guessed := labels([each for each in pulleys if "mass" in each.assumed]):
        ledger.warn("The mass of {} is only estimated, as that of a light iron pulley.", guessed)
    return pulleys


def labels(pulleys: Sequence[Pulley]) -> str:
    return ", ".join(f"P{each.number}" for each in pulleys)


def _pulley(line: LineJob, number: int, typed: TypedPulley, total: float) -> Pulley:
    at, diameter, keys, _ = typed
    power = total if keys.driving else keys.power or 0
    torque = 1e6 * power / (line.speed * math.pi / 30)
    transmitted = 2 * torque / diameter
    factor = line.keys.belt_factor if keys.belt_factor is None else keys.belt_factor
    width = keys.width or min(max(round_up(transmitted / _BELT, 10), _WIDTHS[0]), _WIDTHS[1])
    rim = _IRON * math.pi * diameter * width * rim_thickness(diameter)
    return Pulley(
        number=number,
        name=keys.name,
        at=at,
        diameter=diameter,
        width=width,
        mass=round(2 * rim, 1) if keys.mass is None else keys.mass,  # As much again for arms and hub.
        power=power,
        driving=keys.driving,
        torque=torque,
        pull=factor * transmitted,
        direction=keys.belt_direction or 0,
        assumed=tuple(name for name in ("mass", "width") if getattr(keys, name) is None),
    )


def rim_thickness(diameter: float) -> float:
    return diameter / 100 + 3
