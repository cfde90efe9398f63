"""Outlines in the front view, as x + i·z. They run counter-clockwise, and need no CAD kernel."""

import cmath
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lagergeo.engine.calculating.rounding import round_down


class Bend(NamedTuple):
    at: complex
    radius: float = 0.0


Outline = tuple[Bend, ...]
"""Side i runs from corner i to the next."""


def polygon(*corners: complex) -> Outline:
    return tuple(Bend(each) for each in corners)


def oblong(left: float, right: float, bottom: float, top: float, radius: float = 0) -> Outline:
    """Its sides are the bottom, the right, the top and the left."""
    corners = (left, bottom), (right, bottom), (right, top), (left, top)
    return tuple(Bend(complex(*each), radius) for each in corners)


def with_mirror_image(right: Sequence[Bend]) -> Outline:
    """From the corners with x ≥ 0, upwards."""
    return (*right, *(Bend(-at.conjugate(), radius) for at, radius in reversed(right) if at.real))


def ways(outline: Outline) -> list[complex]:
    """The direction of each side."""
    sides = (after.at - before.at for before, after in zip(outline, (*outline[1:], outline[0]), strict=True))
    return [side / abs(side) for side in sides]


def turns(outline: Outline) -> list[float]:
    """In radians at each corner; negative where it is re-entrant."""
    along = ways(outline)
    return [cmath.phase(way / along[index - 1]) for index, way in enumerate(along)]


def offset(outline: Outline, outwards: float | Sequence[float]) -> Outline:
    """With its sides moved, each by its own distance or all alike. The radii follow.

    >>> offset(oblong(0, 10, 0, 4, 1), 1)[2]
    Bend(at=(11+5j), radius=2.0)
    """
    by = list(outwards) if isinstance(outwards, Sequence) else [outwards] * len(outline)
    along, moved = ways(outline), []
    for index, (at, radius) in enumerate(outline):
        before, after = along[index - 1], along[index]
        sine = (before.conjugate() * after).imag
        grown = math.copysign(1, sine) * (by[index - 1] + by[index]) / 2
        moved.append(
            Bend(at + (by[index] * before - by[index - 1] * after) / sine, radius and radius + grown)
        )
    return tuple(moved)


def inset(outline: Outline, sides: Sequence[int], depth: float) -> Outline:
    """With only these sides moved in."""
    return offset(outline, [-depth * (index in sides) for index in range(len(outline))])


def band(outline: Outline, sides: Sequence[int], thickness: float) -> Outline:
    """The strip within these sides, which follow each other."""
    inner, corners = inset(outline, sides, thickness), [*sides, (sides[-1] + 1) % len(outline)]
    return (*(outline[index] for index in corners), *(inner[index] for index in reversed(corners)))


def window_in(outline: Outline, depths: Sequence[float], radius: float, least: float) -> Outline | None:
    """What members of these depths leave open, unless its corners' radius would be under `least`."""
    window = offset(outline, [-each for each in depths])
    shares = [math.tan(each / 2) for each in turns(outline)]
    for index, way in enumerate(ways(outline)):
        after = (index + 1) % len(outline)
        length = ((window[after].at - window[index].at) / way).real
        radius = min(radius, round_down(0.7 * length / (shares[index] + shares[after])))
    return tuple(Bend(at, radius) for at, _ in window) if radius >= least else None


def centre_of(outline: Outline, index: int) -> complex:
    """Of the arc that rounds a corner."""
    (at, radius), turn = outline[index], turns(outline)[index]
    return at + ways(outline)[index] * radius * complex(abs(math.tan(turn / 2)), math.copysign(1, turn))


def points_on(outline: Outline) -> Iterator[complex]:
    """Each sharp corner, and the ends and the middle of each arc."""
    along = ways(outline)
    for index, (at, radius) in enumerate(outline):
        if not radius:
            yield at
            continue
        centre, setback = centre_of(outline, index), radius * abs(math.tan(turns(outline)[index] / 2))
        yield from (at - along[index - 1] * setback, at + along[index] * setback)
        yield centre + radius * (at - centre) / abs(at - centre)
