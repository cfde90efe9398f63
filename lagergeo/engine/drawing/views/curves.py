"""Plane curves and cut faces. A point is a complex number: right + 1j·up."""

import cmath
import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

Span = tuple[float, float]
TURN = 2 * math.pi
_ARC_STEP = math.radians(3)


@dataclass(frozen=True)
class Line:
    start: complex
    end: complex

    def at(self, share: float) -> complex:
        return self.start + (self.end - self.start) * share

    def between(self, first: float, last: float) -> "Line":
        return Line(self.at(first), self.at(last))

    def points(self) -> list[complex]:
        return [self.start, self.end]

    def placed(self, scale: float, shift: complex) -> "Line":
        return Line(self.start * scale + shift, self.end * scale + shift)


@dataclass(frozen=True)
class Arc:
    """Counter-clockwise from the angle `start`, in radians. A whole turn is a circle."""

    centre: complex
    radius: float
    start: float = 0.0
    sweep: float = TURN

    @property
    def is_circle(self) -> bool:
        return self.sweep > TURN - 1e-6

    def at(self, share: float) -> complex:
        return self.centre + cmath.rect(self.radius, self.start + self.sweep * share)

    def between(self, first: float, last: float) -> "Arc":
        return Arc(self.centre, self.radius, self.start + self.sweep * first, self.sweep * (last - first))

    def points(self) -> list[complex]:
        steps = max(2, math.ceil(self.sweep / _ARC_STEP))
        return [self.at(index / steps) for index in range(steps + 1)]

    def placed(self, scale: float, shift: complex) -> "Arc":
        return Arc(self.centre * scale + shift, self.radius * scale, self.start, self.sweep)


@dataclass(frozen=True)
class Path:
    """Any other curve, such as the line in which a boss meets the sphere, as a fine polygon."""

    corners: tuple[complex, ...]

    def at(self, share: float) -> complex:
        position = share * (len(self.corners) - 1)
        index = min(int(position), len(self.corners) - 2)
        return Line(*self.corners[index : index + 2]).at(position - index)

    def between(self, first: float, last: float) -> "Path":
        count = len(self.corners) - 1
        inner = [
            point for index, point in enumerate(self.corners) if first + 1e-9 < index / count < last - 1e-9
        ]
        return Path((self.at(first), *inner, self.at(last)))

    def points(self) -> list[complex]:
        return list(self.corners)

    def placed(self, scale: float, shift: complex) -> "Path":
        return Path(tuple(point * scale + shift for point in self.corners))


Curve = Line | Arc | Path
Loop = tuple[tuple[complex, float], ...]
"""A closed outline: each corner with the bulge, tan(sweep/4), of the side that leaves it."""


@dataclass(frozen=True)
class CutFace:
    """A face that a cutting plane makes in a body. The first loop is the outer one."""

    body: str
    loops: tuple[Loop, ...]

    def placed(self, scale: float, shift: complex) -> "CutFace":
        loops = tuple(tuple((point * scale + shift, bulge) for point, bulge in loop) for loop in self.loops)
        return CutFace(self.body, loops)


@dataclass(frozen=True)
class View:
    curves: tuple[Curve, ...]
    faces: tuple[CutFace, ...] = ()


def loop_points(loop: Loop) -> list[complex]:
    points = []
    for (start, bulge), (end, _) in pairwise([*loop, loop[0]]):
        points.append(start)
        if bulge:
            sweep = 4 * math.atan(bulge)
            centre = (start + end) / 2 + (end - start) * 0.5j / math.tan(sweep / 2)
            steps = math.ceil(abs(sweep) / _ARC_STEP)
            points += [centre + (start - centre) * cmath.rect(1, sweep * i / steps) for i in range(1, steps)]
    return points


def length(curve: Curve) -> float:
    if isinstance(curve, Arc):
        return curve.radius * curve.sweep
    return sum(abs(end - start) for start, end in pairwise(curve.points()))


def distance(curve: Curve, point: complex) -> float:
    if isinstance(curve, Arc):
        if (cmath.phase(point - curve.centre) - curve.start) % TURN <= curve.sweep:
            return abs(abs(point - curve.centre) - curve.radius)
        return min(abs(point - curve.at(0)), abs(point - curve.at(1)))
    return min(
        abs(point - start - (end - start) * max(0, min(1, ((point - start) / (end - start)).real)))
        for start, end in pairwise(curve.points())
        if start != end
    )


def clipped(curves: Iterable[Curve], inside: Callable[[complex], bool], step: float) -> list[Curve]:
    """The stretches of curves inside a region. Crossings less than `step` apart may be missed."""
    stretches: list[Curve] = []
    for curve in curves:
        count = max(2, math.ceil(length(curve) / step))
        states = [inside(curve.at(index / count)) for index in range(count + 1)]
        crossings = [
            _crossing(curve, inside, index / count, (index + 1) / count)
            for index, (one, other) in enumerate(pairwise(states))
            if one != other
        ]
        ends: Sequence[float] = [0.0] * states[0] + crossings + [1.0] * states[-1]
        stretches += [curve.between(first, last) for first, last in zip(ends[::2], ends[1::2], strict=True)]
    return [curve for curve in stretches if length(curve) > 1e-3]


def _crossing(curve: Curve, inside: Callable[[complex], bool], low: float, high: float) -> float:
    state = inside(curve.at(low))
    for _ in range(36):
        middle = (low + high) / 2
        low, high = (middle, high) if inside(curve.at(middle)) == state else (low, middle)
    return low


def mirror_image(curve: Curve) -> Curve:
    """About the upright centre line."""
    if isinstance(curve, Arc):
        return Arc(
            -curve.centre.conjugate(), curve.radius, (math.pi - curve.start - curve.sweep) % TURN, curve.sweep
        )
    points = tuple(-point.conjugate() for point in curve.points())
    return Line(*points) if isinstance(curve, Line) else Path(points)
