"""A part of the bearing: what it is made of, and where its copies stand."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from cadquery import Assembly, Color, Compound, Location, Shape

from lagergeo.engine.modelling.shapes import meshed, rough_size
from lagergeo.engine.modelling.thickness import Gauge, Spot
from lagergeo.engine.quantities.display import Phrase
from lagergeo.engine.standards.materials import Material
from lagergeo.errors import BuildError


class Hatching(NamedTuple):
    """How a cut face is filled. Parts that touch must differ in it."""

    angle: float = 45
    share: float = 1
    """Of the spacing that the housing has."""
    grey: float = 0
    """In place of lines, for what is too thin to hatch: from 0 for black to 1 for white."""


@dataclass(frozen=True)
class Body:
    """One material of a part. A lined shell has two."""

    name: str
    shape: Shape
    material: Material
    designation: Phrase
    hatching: Hatching = field(default_factory=Hatching)
    solids: int = 1
    """How many pieces it has by design, as where slots divide a lining."""

    @property
    def title(self) -> str:
        return _title(self.name)

    @property
    def ordered(self) -> Phrase:
        """Its designation with its grade."""
        return (
            Phrase("{}; {}", self.designation, self.material.grade)
            if self.material.grade
            else self.designation
        )

    @property
    def colour(self) -> Color:
        red, green, blue = bytes.fromhex(self.material.colour[1:])
        return Color(red / 255, green / 255, blue / 255)

    @cached_property
    def mass(self) -> float:
        """In kg."""
        return self.shape.Volume() * self.material.density / 1e6

    @cached_property
    def meshed(self) -> Shape:
        return meshed(self.shape)

    @cached_property
    def thinnest_wall(self) -> Spot:
        found = Gauge(self.meshed).thinnest(rough_size(self.shape) / 40)
        return found._replace(size=round(found.size, 1))

    def verify(self) -> None:
        if len(self.shape.Solids()) != self.solids or not self.shape.isValid():
            raise BuildError(
                f"the CAD kernel made no sound solid of the {self.name}: "
                "change a set dimension by a millimetre"
            )


@dataclass(frozen=True)
class Piece:
    """One copy of a body, in assembly position."""

    name: str
    shape: Shape
    body: Body
    part: "Part"

    def meshed(self) -> Shape:
        """With its body's triangles."""
        place = self.shape.location() * self.body.shape.location().inverse
        return self.body.meshed.copy(mesh=True).moved(place)


@dataclass(frozen=True)
class Part:
    name: str
    bodies: tuple[Body, ...]
    places: tuple[Location, ...] = field(default_factory=lambda: (Location(),))
    fastener: bool = False
    """Bolts, nuts and their like are not cut in a section."""
    away: tuple[float, float, float] = (0, 0, 0)
    """How far it moves in the exploded view."""

    @property
    def title(self) -> str:
        return _title(self.name)

    def pieces(self) -> list[Piece]:
        numbered = len(self.places) > 1
        return [
            Piece(f"{body.name}-{number}" if numbered else body.name, body.shape.moved(place), body, self)
            for number, place in enumerate(self.places, 1)
            for body in self.bodies
        ]

    def first_copy(self) -> list[Piece]:
        return [Piece(body.name, body.shape.moved(self.places[0]), body, self) for body in self.bodies]


class Item(NamedTuple):
    """A row of the parts list."""

    number: int
    body: Body
    quantity: int


def items(parts: Iterable[Part]) -> list[Item]:
    bodies = [(body, len(part.places)) for part in parts for body in part.bodies]
    return [Item(number, *entry) for number, entry in enumerate(bodies, 1)]


def pieces_of(parts: Iterable[Part]) -> list[Piece]:
    return [piece for part in parts for piece in part.pieces()]


def as_assembly(name: str, pieces: Iterable[Piece]) -> Assembly:
    assembly = Assembly(name=name)
    for piece in pieces:
        assembly.add(piece.shape, name=piece.name, color=piece.body.colour)
    return assembly


def total_mass(parts: Iterable[Part]) -> float:
    return sum(item.body.mass * item.quantity for item in items(parts))


def _title(name: str) -> str:
    return name.replace("-", " ").capitalize()


def unwrapped(shape: Shape) -> Shape:
    """A boolean operation wraps even a single solid in a compound."""
    solids = shape.Solids()
    return solids[0] if len(solids) == 1 else Compound.makeCompound(solids)
