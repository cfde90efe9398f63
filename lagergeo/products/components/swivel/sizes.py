"""The options, dimensions and sizes of self-aligning shells. Heights are measured from the shaft's axis."""

import math
from dataclasses import dataclass

from lagergeo.engine.calculating.rounding import round_up
from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.reading.job import shaft_option
from lagergeo.engine.reading.settings import Dimensions
from lagergeo.engine.standards.materials import Material
from lagergeo.products.components.bolts import BoltedJob, Bolts
from lagergeo.products.components.dimensions import BORE
from lagergeo.products.components.duty import STANDARD_SHAFTS, Duty, RatedJob
from lagergeo.products.components.film.options import FilmJob
from lagergeo.products.components.fits import FittedJob, RunningFit
from lagergeo.products.components.foot.sizes import Foot, FootJob
from lagergeo.products.components.foundry import CastJob
from lagergeo.products.components.grades import Metals
from lagergeo.products.components.holes import BlindHole, Dowels
from lagergeo.products.components.lubrication import LubricatedJob
from lagergeo.products.components.pillow.sizes import Cup, Feed, Groove
from lagergeo.products.components.shell.sizes import SHELL_LENGTH, SHELL_OUTER_DIAMETER, ForcedJob
from lagergeo.products.components.swivel.rules import SHAFT_RANGE
from lagergeo.products.components.walls import Walls

SHAFTS = (*(each for each in STANDARD_SHAFTS if each < SHAFT_RANGE[1]), SHAFT_RANGE[1])
SWIVEL = 2
"""In degrees, to each side. So much is promised."""
ROOM = 3
"""In degrees. So much room is left, and the difference is for errors of casting and mounting."""
TILT = math.tan(math.radians(ROOM))
GAP = 0.5
"""What is left between the shells and another part at that angle."""


@dataclass(frozen=True, kw_only=True)
class SwivelJob(CastJob, FootJob, FilmJob, FittedJob, BoltedJob, ForcedJob, RatedJob, LubricatedJob):
    shaft: float | None = shaft_option(*SHAFT_RANGE)


DIMENSIONS = Dimensions()
DIMENSIONS.part("Shells")
DIMENSIONS.include([BORE, SHELL_LENGTH, SHELL_OUTER_DIAMETER])
BALL_DIAMETER = DIMENSIONS.length(
    "ball_diameter", "Kugeldurchmesser", "diameter of the ball on which the shells swivel", step=2
)
CUP_DIAMETER = DIMENSIONS.length(
    "cup_diameter",
    "Pfannendurchmesser",
    "diameter of the rims of the two cups that hold the ball",
    reluctance=2,
    cost="Smaller cups take less side force.",
)


@dataclass(frozen=True)
class Shells:
    """A split tube with a ball round its middle. Two flats leave a cap of the ball above and below."""

    bore: float
    length: float
    diameter: float
    ball: float
    cup: float
    flats: float
    slot: float
    """The width of the slots along the shaft that divide each cap into two seats, or 0."""
    groove: Groove
    feed: Feed
    dowels: Dowels
    drip_depth: float
    """Of the groove that leaves a drip edge at each end. It is twice as wide, and as far from the end."""

    @property
    def rim(self) -> float:
        """The height of a cup's rim, as a drawing can state it."""
        return round(other_side(self.ball, self.cup) / 2, 1)

    @property
    def neck(self) -> float:
        """Along the shaft, where the ball meets the tube."""
        return other_side(self.ball, self.diameter) / 2

    @property
    def cup_angle(self) -> float:
        """In degrees, from a cup's middle to its rim."""
        return math.degrees(math.asin(self.cup / self.ball))

    @property
    def free_reach(self) -> float:
        """So far along the shaft a face at the height of the rims may go, and stay clear of the tube."""
        return (self.rim - self.diameter / 2 - GAP) / TILT

    @property
    def slot_floor(self) -> float:
        return self.diameter / 2 + 1

    @property
    def dowel_hole(self) -> BlindHole:
        """In the upper shell."""
        size, depth = self.dowels.hole.diameter, self.dowels.height + 1
        return BlindHole(size, depth, depth + 1, size)

    def pipe_hole(self, height: float) -> float:
        """The hole that lets the oil pipe swivel, up to this height."""
        return round_up(self.feed.thread.diameter + 2 * (TILT * height + GAP))

    def seat_area(self, hole: float) -> float:
        """Of one cup with this hole in its middle, seen from above."""
        slots = self.slot * max(0, self.cup - max(hole, self.feed.boss))
        return max(1, math.pi / 4 * (self.cup**2 - hole**2) - slots)


@dataclass(frozen=True)
class Pipe:
    """It is screwed into the upper shell, carries the oiler, and stops the shells turning with the shaft."""

    top: float
    socket_diameter: float
    socket_length: float
    cup: Cup

    @property
    def oiler_seat(self) -> float:
        return self.top + self.socket_length

    @property
    def oiler_top(self) -> float:
        return self.oiler_seat + self.cup.height


@dataclass(frozen=True)
class Swivelling:
    """What block and hanger have in common."""

    shells: Shells
    axis: float
    """The z of the shaft's axis. The sole lies at 0."""
    cup_hole: float
    pipe: Pipe
    fit: RunningFit
    duty: Duty
    walls: Walls
    metals: Metals
    shell_metal: Material
    foot: Foot
    foot_bolts: Bolts
    foot_bolt_top: float
