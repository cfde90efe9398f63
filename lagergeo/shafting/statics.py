"""The shaft under its own weight, the pulleys and the belts: what each bearing gets, and the diagrams."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from lagergeo.engine.quantities.units import KGF
from lagergeo.shafting.beam import Array, Beam, moments
from lagergeo.shafting.pulleys import DOWN, Pulley

ELASTICITY, SHEAR_MODULUS = 210_000.0, 81_000.0
"""Of steel, in MPa."""
DENSITY = 7850e-9
_SAMPLES = 60
"""In each span."""
_DIRECTIONS = np.exp(1j * np.radians(np.arange(0, 360, 2)))


class Support(NamedTuple):
    """What the shaft does at a bearing."""

    force: complex
    slope: float
    """What the belts add. A fitter beds the shell to the shaft as it sags under its weights."""
    greatest_load: float
    greatest_slope: float
    """Both with any of the machines' belts thrown off."""
    tilting: int
    """The index of the pulley whose belt adds most to the slope."""


@dataclass(frozen=True)
class Statics:
    supports: Sequence[Support]
    weight: float
    """The shaft's own, in N/mm."""
    places: Array
    """They include each bearing and pulley."""
    moments: Array
    deflections: Array
    torques: Array
    """Between one of the places and the next, in N·mm."""
    critical_speed: float


def second_moment(diameter: float) -> float:
    return math.pi * diameter**4 / 64


def solve(diameter: float, length: float, bearings: Sequence[float], pulleys: Sequence[Pulley]) -> Statics:
    beam = Beam(length, bearings, ELASTICITY * second_moment(diameter))
    per_mm = DENSITY * math.pi * diameter**2 / 4
    at = np.array([each.at for each in pulleys])
    points = np.concatenate([at, beam.own_places])
    masses = np.concatenate([[each.mass for each in pulleys], per_mm * beam.own_lengths])
    # The first case has all the weights, and each further one a belt.
    cases = np.zeros((len(points), 1 + len(pulleys)), complex)
    cases[:, 0] = masses * KGF * DOWN
    cases[: len(pulleys), 1:] = np.diag([each.belt for each in pulleys])
    bent = beam.under(points, cases)
    supports = [_support(*each, pulleys) for each in zip(bent.reactions, bent.slopes, strict=True)]

    runs = (np.linspace(*span, _SAMPLES + 1) for span in pairwise([0, *bearings, length]))
    places = np.unique(np.concatenate([at, *runs]))
    forces = np.array([*(each.belt + each.weight for each in pulleys), *(-each.force for each in supports)])
    changes = np.array([each.torque if each.driving else -each.torque for each in pulleys])
    return Statics(
        supports=supports,
        weight=per_mm * KGF,
        places=places,
        moments=moments(places, np.concatenate([at, bearings]), forces, per_mm * KGF * DOWN),
        deflections=beam.deflections(bent.unknowns.sum(axis=1), places),
        torques=(places[:-1, None] >= at) @ changes,
        critical_speed=beam.lowest_frequency(points, masses) * 30 / math.pi,
    )


def belt_slopes(
    diameter: float, length: float, bearings: Sequence[float], pulleys: Sequence[Pulley]
) -> Array:
    """Those alone, for a trial of other places."""
    beam = Beam(length, bearings, ELASTICITY * second_moment(diameter))
    return abs(beam.under([each.at for each in pulleys], np.array([each.belt for each in pulleys])).slopes)


def _support(reactions: Array, slopes: Array, pulleys: Sequence[Pulley]) -> Support:
    slope = slopes[1:].sum()
    return Support(
        force=complex(reactions.sum()),
        slope=float(abs(slope)),
        greatest_load=_greatest(reactions[0], reactions[1:], pulleys),
        greatest_slope=_greatest(0, slopes[1:], pulleys),
        tilting=int((slopes[1:] * np.conj(slope)).real.argmax()),
    )


def _greatest(always: complex, by_belt: Array, pulleys: Sequence[Pulley]) -> float:
    """Over all choices of machines. The driving belt stays on, and as tight as it is.

    In any one direction the most comes from just those belts that add to it.
    """
    driving = np.array([each.driving for each in pulleys])
    others = by_belt[~driving]
    adding = (np.outer(_DIRECTIONS.conj(), others)).real > 0
    return float(max(abs(always + by_belt.sum()), *abs(always + by_belt[driving].sum() + adding @ others)))
