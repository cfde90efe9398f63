"""The sizes of the ring-oiled block. Lengths lie across the shaft and widths along it, or they say so.

A builder takes the smallest of these classes that will do. So it cannot read a size that is not in the key
under which its model is cached and its pattern is shared.
"""

from dataclasses import dataclass

from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.standards.small_parts import CountersunkScrew
from lagergeo.products.components.bolts import Bolts
from lagergeo.products.components.duty import Duty, Shafts
from lagergeo.products.components.fits import Fits
from lagergeo.products.components.foot.sizes import RimmedFoot
from lagergeo.products.components.grades import Metals
from lagergeo.products.components.holes import BlindHole, Dowels
from lagergeo.products.components.lifting import Eyes
from lagergeo.products.components.plug import Plug
from lagergeo.products.components.shell.sizes import Shell, ShellBlank
from lagergeo.products.components.sole_plate.sizes import SolePlate
from lagergeo.products.components.support.hook import Support
from lagergeo.products.components.walls import Walls
from lagergeo.products.ring_oiled.hanging_ring import HangingRing


@dataclass(frozen=True)
class Ring:
    hanging: HangingRing
    width: float
    gap: float
    slot_width: float
    cut_out_x: float
    """Where the lower shell's cut-outs begin."""
    edge_radius: float
    lap: float
    """Of the two joints between its halves."""
    screw: CountersunkScrew

    @property
    def lap_radius(self) -> float:
        return (self.hanging.diameter + self.hanging.thickness) / 2

    @property
    def screw_hole(self) -> float:
        """In the outer lap."""
        return round(self.screw.diameter + 0.2, 1)


@dataclass(frozen=True)
class Bridge:
    """Over the ring, in the upper shell. Heights are measured from the axis."""

    thickness: float
    width: float
    roof_height: float
    nose_width: float
    nose_gap: float
    """Between the two noses."""
    nose_height: float


@dataclass(frozen=True)
class Wipers:
    y: float
    width: float
    length: float


@dataclass(frozen=True)
class Pin:
    """As the lid sees it."""

    diameter: float
    y: float
    height: float
    play: float

    @property
    def hole_diameter(self) -> float:
        return self.diameter + 2 * self.play

    @property
    def hole_depth(self) -> float:
        return self.height + self.play


@dataclass(frozen=True)
class Catcher:
    diameter: float
    wall: float
    corner: float

    @property
    def inner_radius(self) -> float:
        return self.diameter / 2 - self.wall

    @property
    def shoulder_radius(self) -> float:
        """Of the rounds between it and the sphere."""
        return self.wall / 2


@dataclass(frozen=True)
class Sphere:
    radius: float
    round_y: float
    round_radius: float
    """The centre of the round that ends the sphere: along the shaft, and from its axis."""


@dataclass(frozen=True)
class Joint:
    flange_length: float
    flange_width: float
    flange_corner: float
    flange_above: float
    flange_below: float
    spigot_width: float
    spigot_depth: float
    gap: float
    """Over the base's shoulders, so that the lid stands on its spigot alone."""
    tolerance: float


@dataclass(frozen=True)
class Body:
    """What lid and base have in common."""

    length: float
    """Along the shaft."""
    seat_diameter: float
    seat_width: float
    smallest_shaft: float
    edge_radius: float
    bolt_spacing: float
    ring_y: float
    """0 for a single ring."""
    catcher: Catcher
    sphere: Sphere
    joint: Joint
    facing_diameter: float
    facing_depth: float
    """The collars lie in counterbores. Round those, the ends of the ribs stay as cast."""
    dowels: Dowels | None = None

    @property
    def ring_planes(self) -> list[float]:
        return ring_planes(self.ring_y)

    @property
    def bolt_places(self) -> list[tuple[float, float]]:
        return [(x, y) for y in self.ring_planes for x in (-self.bolt_spacing / 2, self.bolt_spacing / 2)]


@dataclass(frozen=True)
class Window:
    length: float
    width: float
    corner: float
    rim: float


@dataclass(frozen=True)
class Lid:
    """Heights are measured from the axis."""

    boss_diameter: float
    boss_height: float
    boss_edge_radius: float
    chamber_radius: float
    window: Window
    window_top: float
    pin: Pin
    eyes: Eyes | None = None


@dataclass(frozen=True)
class Cover:
    window: Window
    thickness: float
    lip: float
    play: float
    edge_radius: float
    knob_diameter: float
    knob_neck: float
    knob_height: float


@dataclass(frozen=True)
class Sump:
    """A trough for the ring, between two ledges that hold the lid bolts."""

    length: float
    width: float
    corner: float
    floor: float
    ledge: float
    trough_length: float


@dataclass(frozen=True)
class Opening:
    """Through a rib."""

    length: float
    height: float
    corner: float


@dataclass(frozen=True)
class BoltSeats:
    """What holds the lid bolts in the base. Each form of bolt uses only its own sizes."""

    form: str
    height: float
    stud_hole: BlindHole
    t_head_length: float
    t_slot_end: float
    head_play: float
    pocket_length: float
    pocket_width: float
    niche_width: float
    niche_reach: float
    """Of a niche that leads past a through bolt to the filling plug; 0 for none."""


@dataclass(frozen=True)
class Base:
    sump: Sump
    channel_radius: float
    channel_depth: float
    """Below the axis. This open channel in the seat leads the oil back from the catchers."""
    passage: Opening
    """Between two sumps."""
    seats: BoltSeats
    plug: Plug
    plug_y: float
    fill_x: float
    fill_z: float
    drain_x: float
    drain_z: float
    glass: Plug
    glass_z: float
    """The sight glass stands behind the filling plug, with its middle at the oil level."""
    eyes: Eyes | None = None

    @property
    def plug_places(self) -> list[tuple[float, float]]:
        """Filling and drain plug, as (x, z)."""
        return [(self.fill_x, self.fill_z), (self.drain_x, self.drain_z)]


@dataclass(frozen=True)
class BodyShape:
    centre_height: float
    body: Body


@dataclass(frozen=True)
class LidShape(BodyShape):
    lid: Lid


@dataclass(frozen=True)
class BaseShape(BodyShape):
    base: Base
    foot: RimmedFoot


@dataclass(frozen=True)
class Housing(LidShape, BaseShape):
    """Base and lid before the shaft openings are bored."""

    lid_bolts: Bolts


@dataclass(frozen=True)
class Sizes(Housing):
    shafts: Shafts
    duty: Duty
    walls: Walls
    metals: Metals
    shell: Shell
    ring: Ring
    bridge: Bridge
    wipers: Wipers
    bearing_length: float
    """Of the upper shell, without its ring slots."""
    pin_depth: float
    """In the upper shell."""
    pin_length: float
    cover: Cover
    shaft_opening: float
    crown_width: float
    crown_height: float
    """The rectangle that the lid's crown at least equals."""
    lid_bolt_length: float
    oil_level_depth: float
    oil_quantity: float
    """In litres."""
    foot_bolts: Bolts
    support: Support
    fits: Fits

    @property
    def plate(self) -> SolePlate | None:
        return self.support.plate

    @property
    def foot_bolt_top(self) -> float:
        return self.support.foot_bolt_top

    @property
    def oil_level(self) -> float:
        return self.centre_height - self.oil_level_depth

    @property
    def housing(self) -> Housing:
        return Housing(
            centre_height=self.centre_height,
            body=self.body,
            lid=self.lid,
            base=self.base,
            foot=self.foot,
            lid_bolts=self.lid_bolts,
        )

    @property
    def shell_blank(self) -> ShellBlank:
        return ShellBlank(self.shell.outline, self.shell.raw_bore / 2)

    @property
    def lined_noses(self) -> bool:
        """Whether their tips are white metal, which then joins the lands of the upper lining."""
        return self.bridge.nose_height < other_side(self.shell.raw_bore / 2, self.bridge.nose_gap / 2)


def ring_planes(ring_y: float) -> list[float]:
    """Where the rings, and the pairs of lid bolts, lie along the shaft."""
    return [-ring_y, ring_y] if ring_y else [0.0]
