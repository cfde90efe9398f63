"""The sizes of a stand: a wall bracket, pedestal, ceiling frame or wall box.

The origin lies in the middle of the bearing's sole. A stand is symmetric about y = 0, and is made of
outlines in the front view that each have a width. So its pattern draws along the shaft without a core.
"""

from dataclasses import dataclass
from typing import NamedTuple

from lagergeo.engine.standards.threads import Thread
from lagergeo.products.components.foot.sizes import bolt_places
from lagergeo.products.components.sole_plate.sizes import Noses, Seats
from lagergeo.products.components.support.outlines import Outline, points_on
from lagergeo.products.components.support.statics import Cut


class Layer(NamedTuple):
    outline: Outline
    width: float
    holes: tuple[Outline, ...] = ()
    faced: int | None = None
    """The side that is machined."""


@dataclass(frozen=True)
class Table:
    """What the foot is bolted to. The bolts' heads lie under it, in pockets through the web."""

    rib: float
    flange_width: float
    """Of the flanges along the web's edges."""
    width: float
    thickness: float
    """With the pad."""
    pad_height: float
    pad_end: float
    bolt_spacing: float
    bolt_pitch: float
    seats: Seats
    noses: Noses | None
    centre_height: float
    inwards: float = 0
    outwards: float = 0
    """So far the bearing can slide towards a wall and away from it, in slots that are lengthened for it."""

    @property
    def slot_length(self) -> float:
        return max(self.seats.slot_length, self.inwards + self.outwards + self.seats.slot_width)

    @property
    def slots(self) -> tuple[float, float]:
        shift = (self.outwards - self.inwards) / 2
        return shift - self.bolt_spacing / 2, shift + self.bolt_spacing / 2

    @property
    def slot_places(self) -> list[tuple[float, float]]:
        return [(x + sum(self.slots) / 2, y) for x, y in bolt_places(self.bolt_spacing, self.bolt_pitch)]

    @property
    def pad(self) -> tuple[float, float]:
        return -self.pad_end - self.inwards, self.pad_end + self.outwards

    @property
    def has_pockets(self) -> bool:
        """The heads of four bolts mostly lie beside the web."""
        return self.bolt_pitch < self.seats.pocket_width + self.rib

    @property
    def pocket_length(self) -> float:
        return self.slot_length + self.seats.pocket_length - self.seats.slot_length + self.rib

    @property
    def pocket_floor(self) -> float:
        """Under the pad. The draft takes some of the pocket's height."""
        return self.thickness + self.seats.pocket_depth + 2 + self.width // 60

    @property
    def bead(self) -> tuple[float, float]:
        """Round a pocket: how far it reaches, and its width."""
        return self.rib + self.rib // 4, min(2 * self.rib + self.rib // 2, self.flange_width - 4)

    @property
    def least_depth(self) -> float:
        """With a strip of web and a flange under the pockets."""
        return self.pocket_floor + 2 * self.rib

    @property
    def end(self) -> float:
        """At +X. A strip of web and a flange pass the pocket there."""
        return max(self.pad[1] + self.rib, self.slots[1] + self.pocket_length / 2 + 2 * self.rib)


class Flange(NamedTuple):
    """It bears on the wall, floor or ceiling, and has its anchors in the middle of its length."""

    at: complex
    """The middle of the face that bears."""
    facing: complex
    """From that face into the iron."""
    length: float
    width: float
    thickness: float
    pitch: float | None
    """Of two anchors along the shaft; 0 for one, and None for a flange that is walled in."""

    @property
    def rows(self) -> tuple[float, ...]:
        return () if self.pitch is None else (-self.pitch / 2, self.pitch / 2) if self.pitch else (0.0,)


class Patch(NamedTuple):
    """A face that presses on the wall, floor or ceiling."""

    push: complex
    area: float


class Hold(NamedTuple):
    """The forces on one anchor."""

    pull: complex
    shear: complex


class BackPlate(NamedTuple):
    """Under an anchor's head, behind the wall or over the beam."""

    length: float
    width: float
    thickness: float
    grip: float
    area: float


@dataclass(frozen=True)
class Anchors:
    thread: Thread
    hole: float
    pitch: float
    sizing_pull: float
    """In N, the most that the sizing load puts on one."""
    back_plate: BackPlate | None


@dataclass(frozen=True)
class Shape:
    """A stand as it is laid out for given depths, with the effects of the load in it."""

    layers: tuple[Layer, ...]
    outline: Outline
    """Of the web with its flanges."""
    window: Outline | None
    flanges: tuple[Flange, ...]
    table_cuts: tuple[Cut, ...]
    leg_cuts: tuple[Cut, ...]
    flange_cuts: tuple[Cut, ...]
    patches: tuple[Patch, ...]
    holds: tuple[Hold, ...]
    leg_ends: tuple[Cut, ...] = ()
    """Where a leg is only its flange, so that a greater depth does not help."""


@dataclass(frozen=True)
class Stand:
    name: str
    reach: float
    width: float
    table: Table
    anchors: Anchors | None
    shape: Shape

    @property
    def extent(self) -> tuple[float, float]:
        """Its length across the shaft, and its height."""
        corners = [each for layer in self.shape.layers for each in points_on(layer.outline)]
        xs, zs = [each.real for each in corners], [each.imag for each in corners]
        return max(xs) - min(xs), max(zs) - min(zs)
