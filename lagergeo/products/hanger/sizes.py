"""The options, dimensions and sizes of the hanger. Heights are measured from the shaft's axis."""

import math
from dataclasses import dataclass

from lagergeo.engine.calculating.rounding import round_down, round_up
from lagergeo.engine.reading.settings import Dimensions
from lagergeo.products.components.dimensions import CENTRE_HEIGHT, HOUSING_LENGTH, WALL_THICKNESS
from lagergeo.products.components.foot import sizes as foot
from lagergeo.products.components.foot.sizes import Foot
from lagergeo.products.components.reach import ReachJob
from lagergeo.products.components.swivel import sizes as swivel
from lagergeo.products.components.swivel.sizes import SwivelJob, Swivelling


@dataclass(frozen=True, kw_only=True)
class HangerJob(SwivelJob, ReachJob):
    pass


DIMENSIONS = Dimensions()
DIMENSIONS.include_parts(swivel.DIMENSIONS)
DIMENSIONS.part("Setting screws")
SCREW_DIAMETER = DIMENSIONS.length(
    "screw_diameter", "Stellschraubendurchmesser", "thread of the setting screws", step=2
)
SCREW_TRAVEL = DIMENSIONS.length(
    "screw_travel",
    "Stellweg",
    "how far the setting screws can raise or lower the shaft",
    cost="The shaft can be raised and lowered less.",
)
DIMENSIONS.part("Frame")
DIMENSIONS.include([WALL_THICKNESS, CENTRE_HEIGHT, HOUSING_LENGTH])
BOSS_DIAMETER = DIMENSIONS.length(
    "screw_boss_diameter", "Stellaugendurchmesser", "diameter of the bosses that hold the setting screws"
)
BOSS_LENGTH = DIMENSIONS.length("screw_boss_length", "Stellaugenlänge", "length of the thread in each boss")
FRAME_WIDTH = DIMENSIONS.length(
    "frame_width",
    "Rahmenbreite",
    "width of the bow's flange and of the legs, along the shaft",
    takes_room=False,
)
BOW_FLANGE = DIMENSIONS.length(
    "bow_flange", "Bügelgurtdicke", "thickness of the flange at the bow's inner edge"
)
BOW_DEPTH = DIMENSIONS.length("bow_depth", "Bügelhöhe", "depth of the bow's section, flange and web together")
LEG_DEPTH = DIMENSIONS.length(
    "leg_depth", "Schenkelhöhe", "depth of a leg's section, measured level", grows=False
)
DIMENSIONS.part("Foot and its bolts")
DIMENSIONS.include(
    each
    for each in foot.DIMENSIONS.values()
    if each not in (foot.SOLE_RELIEF, foot.SOLE_RIM, foot.FOOT_PAD_WIDTH)
)

STEP_BACK = 2
"""The bosses stand so far out of the frame at each end."""


@dataclass(frozen=True)
class ScrewThread:
    """It is fine, and cut on the lathe."""

    designation: str
    diameter: float
    core: float


@dataclass(frozen=True)
class Bosses:
    thread: ScrewThread
    diameter: float
    inner: float
    outer: float
    """The heights of their faces, above and below."""

    @property
    def length(self) -> float:
        return self.outer - self.inner

    @property
    def middle(self) -> float:
        return (self.outer + self.inner) / 2

    @property
    def nut_height(self) -> float:
        return round_up(0.15 * self.thread.diameter + 3)

    @property
    def notch(self) -> tuple[float, float]:
        """Width and depth of those in a lock nut."""
        return round_up(0.08 * self.diameter + 2), round_down((self.diameter - self.thread.diameter) / 6, 0.5)

    @property
    def foot_hole(self) -> float:
        """It passes the boring bar, and the upper screw."""
        return self.thread.diameter + 4


@dataclass(frozen=True)
class Screw:
    """The upper one, in the middle of its travel. It is hollow, and has a hexagon at its outer end."""

    thread: ScrewThread
    bore: float
    travel: float
    shoulder: float
    end: float

    @property
    def hexagon(self) -> float:
        """Across its flats. Its corners pass the thread."""
        return round_down(0.85 * self.thread.core)

    @property
    def modulus(self) -> float:
        return max(1, math.pi / 32 * (self.thread.core**4 - self.bore**4) / self.thread.core)


@dataclass(frozen=True)
class Bow:
    """Half a ring about the shaft's axis, on the side -X. Its section is a T with the flange inside."""

    radius: float
    width: float
    flange: float
    web: float
    depth: float

    @property
    def outer_radius(self) -> float:
        return self.radius + self.depth

    @property
    def fillet(self) -> float:
        """Between flange and web."""
        return round_down(
            min(self.web / 2, (self.width - self.web) / 2 - 1, self.depth - self.flange - 2), 0.5
        )


@dataclass(frozen=True)
class Legs:
    """The one at +X. Its section is an I, and it leans outwards from the upper boss to the foot."""

    width: float
    wall: float
    depth: float
    bottom: float
    top: float
    inner_bottom: float
    """The x of its inner edge."""
    outer_top: float

    @property
    def lean(self) -> float:
        """As x for each mm of height."""
        return (self.outer_top - self.depth - self.inner_bottom) / max(1, self.top - self.bottom)

    @property
    def slant(self) -> float:
        """A level measure over one that is square to the leg."""
        return math.hypot(1, self.lean)

    @property
    def fillet(self) -> float:
        """Between its inner edge and the foot."""
        return round_up(self.wall / 2)

    @property
    def pocket(self) -> tuple[float, float]:
        """The heights between which it has its I section. Its ends are solid."""
        return self.bottom + self.wall, self.top - self.wall

    def inner(self, height: float) -> float:
        return self.inner_bottom + self.lean * (height - self.bottom)


@dataclass(frozen=True)
class Frame:
    """All that the casting is modelled from. The foot's heights count downwards from the sole."""

    drop: float
    bosses: Bosses
    bow: Bow
    legs: Legs
    foot: Foot

    @property
    def head_radius(self) -> float:
        """Under the lower end of a leg."""
        return round_down(0.7 * min(self.legs.depth, self.bosses.length - 2 * STEP_BACK))


@dataclass(frozen=True)
class Sizes(Swivelling):
    frame: Frame
    screw: Screw
