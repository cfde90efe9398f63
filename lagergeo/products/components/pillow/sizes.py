"""The sizes of a pillow block. Heights are measured from the shaft's axis, but for those of the foot."""

import math
from dataclasses import dataclass

from lagergeo.engine.calculating.rounding import round_down, round_up
from lagergeo.engine.standards.threads import Thread
from lagergeo.products.components.bolts import Bolts
from lagergeo.products.components.duty import Duty
from lagergeo.products.components.fits import RunningFit
from lagergeo.products.components.foot.sizes import Foot, bolt_places
from lagergeo.products.components.grades import Metals
from lagergeo.products.components.holes import BlindHole, tapped_hole
from lagergeo.products.components.lifting import Eyes
from lagergeo.products.components.sole_plate.sizes import SolePlate
from lagergeo.products.components.support.hook import Support
from lagergeo.products.components.walls import Walls


@dataclass(frozen=True)
class KeyHoles:
    """Four rows of flat-bottomed holes in the seat, at 45° to the joint. They lock a lining in."""

    diameter: float
    depth: float
    count: int
    """In a row. It is odd, so that one lies in the middle."""
    pitch: float

    @property
    def places(self) -> list[float]:
        return [(index - self.count // 2) * self.pitch for index in range(self.count)]

    @property
    def volume(self) -> float:
        return self.count * math.pi * self.diameter**2 * self.depth


@dataclass(frozen=True)
class Seat:
    """Bored straight through base and lid."""

    diameter: float
    width: float
    facing_diameter: float
    facing_depth: float
    """Of the counterbore at each end, or 0."""
    keys: KeyHoles | None = None

    @property
    def outer_width(self) -> float:
        """Of base and lid."""
        return self.width + 2 * self.facing_depth

    @property
    def reach(self) -> float:
        """From the axis to the farthest corner of a key hole."""
        radius = self.diameter / 2
        return math.hypot(radius + self.keys.depth, self.keys.diameter / 2) if self.keys else radius

    @property
    def sideways(self) -> float:
        """How far it reaches across the shaft."""
        radius, keys = self.diameter / 2, self.keys
        return max(radius, (radius + keys.depth + keys.diameter / 2) / math.sqrt(2)) if keys else radius


@dataclass(frozen=True)
class Joint:
    top: float
    """Of the base."""
    gap: float
    """Between that and the lid."""
    spigot_width: float = 0
    """The lid enters between two cheeks of the base. With 0 the joint is flat."""
    spigot_bottom: float = 0

    @property
    def underside(self) -> float:
        return self.top + self.gap


@dataclass(frozen=True)
class Plan:
    """Base and lid from above."""

    bolt_spacing: float
    bolt_pitch: float
    boss: float
    """The diameter of the metal round a bolt."""
    width: float
    corner: float
    """0 where the ends are machined flush with the foot."""
    eared: bool
    """The block ends at the bolts, and each has a half-round ear beyond."""

    @property
    def length(self) -> float:
        return self.bolt_spacing + self.boss

    @property
    def block_length(self) -> float:
        return self.bolt_spacing if self.eared else self.length

    @property
    def bolt_places(self) -> list[tuple[float, float]]:
        return bolt_places(self.bolt_spacing, self.bolt_pitch)

    @property
    def arch_end(self) -> float:
        """Across the shaft, where the lid's arch meets the seats of the nuts."""
        return (self.bolt_spacing - self.boss) / 2

    def arch_radius(self, rise: float) -> float:
        return (self.arch_end**2 + rise**2) / (2 * rise)


@dataclass(frozen=True)
class HeadPocket:
    """In the sole. It keeps the head of a lid bolt from turning."""

    across: float
    along: float
    corner: float
    depth: float


def head_pocket(bolt: Thread) -> HeadPocket:
    return HeadPocket(
        round_up(bolt.across_flats + 0.5, 0.5),
        round_up(bolt.across_corners + 1),
        round_down(bolt.across_corners / 4, 0.5),
        bolt.head_height + 1,
    )


@dataclass(frozen=True)
class Feed:
    """The way of the lubricant through the lid's crown."""

    thread: Thread
    hole: float
    boss: float

    @property
    def tapped(self) -> BlindHole:
        return tapped_hole(self.thread, round_up(0.7 * self.thread.diameter))


@dataclass(frozen=True)
class Lid:
    height: float
    """Of the section that is checked."""
    boss_height: float
    crown: float
    feed: Feed
    feed_top: float
    eyes: Eyes | None = None

    @property
    def boss_size(self) -> tuple[float, float]:
        """Across and along the shaft. With eyebolts it is long, and carries them too."""
        if not self.eyes:
            return self.feed.boss, self.feed.boss
        across = max(self.feed.boss, self.eyes.boss_diameter)
        return across, across + 2 * self.eyes.y


@dataclass(frozen=True)
class Housing:
    """All that base and lid are modelled from."""

    centre_height: float
    seat: Seat
    joint: Joint
    plan: Plan
    lid: Lid
    foot: Foot
    lid_bolts: Bolts

    @property
    def pocket(self) -> HeadPocket:
        return head_pocket(self.lid_bolts.thread)

    @property
    def lid_length(self) -> float:
        """Along the shaft. A lid between cheeks is faced to the seat's width, and so has no counterbores."""
        return self.seat.width if self.joint.spigot_width else self.plan.width

    @property
    def floor(self) -> float:
        """The iron under the seat."""
        return self.centre_height - self.seat.diameter / 2


@dataclass(frozen=True)
class Groove:
    """It spreads the lubricant from the hole at the top of the bore."""

    width: float
    depth: float
    length: float
    """Along the shaft. With 0 it runs round the upper half instead, for a load that points up."""

    @property
    def radius(self) -> float:
        """Of the ball cutter that makes it about so wide."""
        return round_down(self.width**2 / (8 * self.depth) + self.depth / 2, 0.5)

    def area(self, bore: float) -> float:
        """Seen from above."""
        return self.width * (self.length or bore)


@dataclass(frozen=True)
class Cup:
    """The room that is kept for the oiler or grease cup."""

    lubricant: str
    diameter: float
    height: float


@dataclass(frozen=True)
class Block:
    housing: Housing
    bore: float
    length: float
    """Of the running face."""
    shims: float
    groove: Groove
    cup: Cup
    fit: RunningFit
    duty: Duty
    walls: Walls
    metals: Metals
    lid_bolt_length: float
    foot_bolts: Bolts
    support: Support

    @property
    def plate(self) -> SolePlate | None:
        return self.support.plate

    @property
    def foot_bolt_top(self) -> float:
        return self.support.foot_bolt_top

    @property
    def bearing_length(self) -> float:
        """Less the groove's share."""
        return self.length - self.groove.area(self.bore) / self.bore

    @property
    def housing_length(self) -> float:
        return max(self.length, self.housing.foot.width)

    @property
    def shim_edge(self) -> float:
        """From the axis. Shims that hang on the bolts stop short of the shaft by their play as well."""
        bolt = self.housing.lid_bolts.thread
        play = 0 if self.housing.joint.spigot_width else round_up((bolt.hole - bolt.diameter) / 2, 0.5)
        return self.bore / 2 + 0.5 + play

    @property
    def lid_bolt_top(self) -> float:
        """Over the sole."""
        return self.housing.pocket.depth + self.lid_bolt_length
