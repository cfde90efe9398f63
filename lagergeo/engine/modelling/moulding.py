"""How a casting is moulded, and the patterns and core boxes that follow from that."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from cadquery import Shape, Solid

from lagergeo.engine.calculating.casting import LEAST_CAST_WALL, Casting, tolerance_on
from lagergeo.engine.calculating.formula import Source, given, mechanics, proportion
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.modelling.part import Body, Hatching, unwrapped
from lagergeo.engine.modelling.shapes import block, common, cut, cut_and_joined, holds, meshed
from lagergeo.engine.modelling.thickness import not_enclosed
from lagergeo.engine.quantities.display import Phrase
from lagergeo.errors import BuildError

X, Y, Z = range(3)
FAR = 4000.0
_MORE_DRAFT = 0, 0.05, 0.1, 0.15
_SHORTEST_EDGE = 0.05
Point = tuple[float, float, float]


class Parting(NamedTuple):
    """A plane square to an axis. Both halves are drawn along that axis."""

    axis: int
    at: float

    def halves(self, shape: Shape) -> list[Shape]:
        """That on the axis' positive side first."""
        sides = []
        for reach in ((self.at, FAR), (-FAR, self.at)):
            x, y, z = (reach if axis == self.axis else (-FAR, FAR) for axis in range(3))
            sides.append(common(shape, block(x, y, z)))
        return sides


class Core(NamedTuple):
    name: str
    shape: Shape
    """With its print."""
    parting: Parting
    """Of its box."""


@dataclass(frozen=True)
class Description:
    """What the sheet of a casting shows and says, besides its solids."""

    parts: tuple[str, ...]
    """The finished parts that are made from it. A second one is the same casting turned over."""
    axis: float | None
    """The height of the shaft's axis, if that lies in it."""
    section: float
    """Where it is cut across the shaft."""
    hatching: Hatching
    machined: str
    left_solid: str
    notes: Sequence[Phrase] = ()
    keeps_skin: bool = True
    """Whether some of its faces stay as cast."""


@dataclass(frozen=True)
class Moulding:
    """All in the casting's size and in assembly position."""

    casting: Casting
    description: Description
    envelope: Shape
    """The casting with its cored hollows filled."""
    parting: Parting
    dowels: Sequence[Point]
    """Without any, the pattern is in one piece and its flat side is the parting plane."""
    cores: Sequence[Core] = ()

    @cached_property
    def _raw_and_pattern(self) -> tuple[Shape, Shape]:
        cores = [core.shape for core in self.cores]
        return cut_and_joined(self.envelope, *cores) if cores else (self.envelope, self.envelope)

    @cached_property
    def raw(self) -> Shape:
        return _sound(self._raw_and_pattern[0], f"raw {self.casting.name}")

    def raw_parts(self) -> dict[str, Shape]:
        """By the name of each finished part, the raw casting in its position."""
        first, *others = self.description.parts
        height = self.description.axis or 0
        return {first: self.raw} | {
            name: self.raw.rotate((0, 0, height), (0, 1, height), 180) for name in others
        }

    def verify(self, finished: Shape) -> None:
        """The kernel can drop a boss without a word, and the foundry would cast it so."""
        # The kernel is slow to place a point. Triangles stray by less than the tolerance, and settle most.
        doubtful = not_enclosed(meshed(self.raw), [vertex.toTuple() for vertex in finished.Vertices()])
        if not holds(self.raw, doubtful, 0.5):
            raise BuildError(
                f"the CAD kernel left metal out of the raw {self.casting.name}: "
                "change --draft by a tenth of a degree"
            )

    def record(self, ledger: Ledger) -> None:
        casting = self.casting
        stem, stock = casting.name.replace("-", "_"), casting.stock
        for name, value, unit, source, words in (
            ("shrinkage", casting.shrinkage, "%", "usual values", "the usual figure for the metal"),
            ("allowance", stock.allowance, "mm", "ISO 8062 H", "the table's figure for the greatest length"),
            (
                "draft",
                stock.draft,
                "°",
                "usual values",
                "1.5° for a printed pattern, or the figure for the depth",
            ),
        ):
            formula = given(value) if name in casting.given else Source("table", source).found(value, words)
            if name == "allowance" and casting.allowance_raised:
                formula = proportion.found(value, "the least for a mould that is rammed by hand")
            ledger.result(f"{stem}_{name}", unit, formula)
        inputs = {"V": (self.raw.Volume(), "mm³"), "ρ": (casting.material.density, "kg/dm³")}
        ledger.result(f"{stem}_raw_mass", "kg", mechanics("V·ρ/1000000", inputs))

    def tooling(self) -> dict[str, Shape]:
        """By name and enlarged for shrinkage: the pattern's halves, and each core with those of its box."""
        pattern = self._raw_and_pattern[1]
        tools = (
            self._split("pattern", pattern, self.parting, self.dowels)
            if self.dowels
            else {"pattern": pattern}
        )
        for core in self.cores:
            wall = self.casting.margin
            corners = np.array([vertex.toTuple() for vertex in core.shape.Vertices()])
            low, high = np.floor(corners.min(0)) - wall, np.ceil(corners.max(0)) + wall
            places = [low + 0.5 * wall, high - 0.5 * wall]
            for place in places:
                place[core.parting.axis] = core.parting.at
            x, y, z = zip(low, high, strict=True)
            box = cut(block(x, y, z), core.shape, clean=False)
            tools |= {core.name: core.shape} | self._split(
                f"{core.name}-box", box, core.parting, [tuple(each) for each in places]
            )
        factor = self.casting.enlargement
        return {
            name: _sound(shape, f"{self.casting.name} {name}").scale(factor) for name, shape in tools.items()
        }

    @property
    def dowel(self) -> float:
        """Its diameter in the pattern. Its holes are as deep in each half."""
        return next((size for size in (10, 8, 6, 5) if size <= 0.4 * self.casting.margin), 4)

    def _split(self, name: str, shape: Shape, parting: Parting, dowels: Sequence[Point]) -> dict[str, Shape]:
        size, along = self.dowel / self.casting.enlargement, np.eye(3)[parting.axis]
        holes = [
            Solid.makeCylinder(size / 2, 2 * size, tuple(place - size * along), tuple(along))
            for place in dowels
        ]
        return {
            f"{name}-{side}": cut(half, *holes, clean=False)
            for side, half in zip("ab", parting.halves(shape), strict=True)
        }


def moulded(casting: Casting, build: Callable[[Casting], Moulding], finished: Mapping[str, Body]) -> Moulding:
    """Where faces just graze each other, the kernel fails or leaves a sliver. A hair more draft cures that.

    A draft that the user gave stays as it is.
    """
    with_slivers, failure = [], None
    for more in (0,) if "draft" in casting.given else _MORE_DRAFT:
        try:
            moulding = build(replace(casting, stock=replace(casting.stock, draft=casting.stock.draft + more)))
            moulding.verify(finished[moulding.description.parts[0]].shape)
        except (BuildError, ArithmeticError) as error:
            failure = error
            continue
        if not any(1e-7 < edge.Length() < _SHORTEST_EDGE for edge in moulding.raw.Edges()):
            return moulding
        with_slivers.append(moulding)
    if failure and not with_slivers:
        raise failure
    return with_slivers[0]


def least_as_cast(wall: float) -> float:
    """What the casting's tolerance may leave of a wall."""
    return round(max(0, wall - tolerance_on(wall) / 2), 1)


def check_walls(ledger: Ledger, walls: Sequence[float]) -> None:
    """The thinnest of each finished part, as those are nowhere thicker than the raw ones."""
    if not walls:
        return
    wall = min(walls)
    reason = "the thinnest wall w of the solids, with half the casting's tolerance t against it"
    least = proportion("w − t/2", {"w": wall, "t": tolerance_on(wall)}, reason)
    ledger.check("castable_wall", "mm", least, LEAST_CAST_WALL, at_least=True)


def _sound(shape: Shape, name: str) -> Shape:
    if len(shape.Solids()) != 1 or not shape.isValid():
        raise BuildError(
            f"the CAD kernel made no sound solid of the {name}: change --draft by a tenth of a degree"
        )
    return unwrapped(shape)
