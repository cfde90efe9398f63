"""The forces in a plane frame.

All are linear in the bearing's load. So each is kept as an *effect*: a complex number whose real part is its
value under a load of 1 towards +X, and whose imaginary part that under a load of 1 upwards. Its magnitude
is its value in the worst direction.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from lagergeo.engine.calculating.sections import Section


class Wrench(NamedTuple):
    """Forces that are added up: their components, and their counter-clockwise moment about the origin."""

    x: complex = 0
    z: complex = 0
    turning: complex = 0

    def moment(self, about: complex) -> complex:
        return self.turning - (about.real * self.z - about.imag * self.x)

    def along(self, way: complex) -> complex:
        return self.x * way.real + self.z * way.imag


def acting(at: complex, x: complex, z: complex) -> Wrench:
    return Wrench(x, z, at.real * z - at.imag * x)


def total(*wrenches: Wrench) -> Wrench:
    return Wrench(*map(sum, zip(*wrenches, strict=True)))


class Cut(NamedTuple):
    """A section with the effects in it."""

    moment: complex
    modulus: float
    force: complex
    area: float

    @property
    def worst(self) -> float:
        """The stress under a load of 1 in the worst direction."""
        return max(abs(self.moment / self.modulus + sign * self.force / self.area) for sign in (1, -1))


def bent(moment: complex, width: float, thickness: float) -> Cut:
    """A plain rectangle."""
    return Cut(moment, width * thickness**2 / 6, 0, width * thickness)


class Load(NamedTuple):
    """It enters a member at the point that is nearest to `at`."""

    member: int
    at: complex
    wrench: Wrench


class Frame:
    """Straight members with rigid joints, from each node to the next. Its loads must balance.

    With as many sections as nodes it is a closed ring, whose three unknown forces make its work least.
    """

    def __init__(self, nodes: Sequence[complex], sections: Sequence[Section], loads: Sequence[Load]) -> None:
        self._ends = list(pairwise([*nodes, nodes[0]]))[: len(sections)]
        self._sections = sections
        self._loads = [((member, self._share(member, at)), wrench) for member, at, wrench in loads]
        self._inner = Wrench()
        if len(sections) == len(nodes):
            self._inner = self._redundant()

    def behind(self, member: int, near: complex) -> Wrench:
        """What the part of the frame before a point puts on the part after it."""
        return self._behind(member, self._share(member, near))

    def cut(self, member: int, near: complex) -> Cut:
        share, section = self._share(member, near), self._sections[member]
        moment, force = self._effects(self._behind(member, share), member, share)
        return Cut(moment, section.modulus, force, section.area)

    def _share(self, member: int, near: complex) -> float:
        start, end = self._ends[member]
        return min(1, max(0, ((near - start) / (end - start)).real))

    def _behind(self, member: int, share: float) -> Wrench:
        return total(self._inner, *(wrench for place, wrench in self._loads if place <= (member, share)))

    def _effects(self, wrench: Wrench, member: int, share: float) -> tuple[complex, complex]:
        start, end = self._ends[member]
        return wrench.moment(start + share * (end - start)), wrench.along((end - start) / abs(end - start))

    def _redundant(self) -> Wrench:
        units = Wrench(x=1), Wrench(z=1), Wrench(turning=1)
        rows = [[0j] * 4 for _ in units]
        for member, ((start, end), section) in enumerate(zip(self._ends, self._sections, strict=True)):
            shares = sorted({0, 1, *(share for (own, share), _ in self._loads if own == member)})
            for first, last in pairwise(shares):
                wrenches = (*units, self._behind(member, first))
                for share, weight in ((first, 1), ((first + last) / 2, 4), (last, 1)):  # Simpson's rule.
                    length = weight * (last - first) * abs(end - start)
                    effects = [self._effects(each, member, share) for each in wrenches]
                    for row, (m, n) in zip(rows, effects, strict=False):
                        for column, (moment, force) in enumerate(effects):
                            row[column] += length * (m * moment / section.inertia + n * force / section.area)
        for index in range(3):  # The matrix is positive definite, and so needs no pivoting.
            pivot = [each / rows[index][index] for each in rows[index]]
            rows = [[a - row[index] * b for a, b in zip(row, pivot, strict=True)] for row in rows]
            rows[index] = pivot
        return Wrench(*(-row[3] for row in rows))
