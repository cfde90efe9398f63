"""The options, dimensions and sizes of the Sellers block. Heights are from the axis, but for the foot's."""

from dataclasses import dataclass

from lagergeo.engine.calculating.rounding import round_down
from lagergeo.engine.reading.settings import Dimensions
from lagergeo.products.components import lid
from lagergeo.products.components.bolts import Bolts
from lagergeo.products.components.dimensions import LID_WIDTH
from lagergeo.products.components.foot.sizes import Foot
from lagergeo.products.components.pillow.job import HOUSING
from lagergeo.products.components.pillow.sizes import Plan
from lagergeo.products.components.shell.sizes import SHIM_THICKNESS
from lagergeo.products.components.sole_plate.sizes import SolePlate
from lagergeo.products.components.support.hook import Support
from lagergeo.products.components.support.job import SupportJob
from lagergeo.products.components.swivel import sizes as swivel
from lagergeo.products.components.swivel.sizes import SwivelJob, Swivelling


@dataclass(frozen=True, kw_only=True)
class SellersJob(SwivelJob, SupportJob):
    pass


DIMENSIONS = Dimensions()
DIMENSIONS.include_parts(swivel.DIMENSIONS)
DIMENSIONS.part("Housing")
DIMENSIONS.include([LID_WIDTH, lid.SPIGOT_WIDTH, lid.SPIGOT_DEPTH])
for _name, _each in HOUSING.items():
    if _each not in (SHIM_THICKNESS, lid.LID_BOSS_HEIGHT):
        DIMENSIONS.part(HOUSING.parts[_name])
        DIMENSIONS.add(_each)

RELIEF = 2
"""The middle of the lower cup is drilled so much deeper than the ball reaches."""
FITTING_STOCK = 0.3
"""Under the lid's ears."""


@dataclass(frozen=True)
class Cups:
    """One in the floor between the base's cheeks, and one in the lid's spigot."""

    ball: float
    diameter: float
    rim: float
    hole: float


@dataclass(frozen=True)
class Lid:
    """It lies on the cheeks, and its spigot enters between them."""

    spigot_width: float
    underside: float
    top: float


@dataclass(frozen=True)
class Trays:
    """One on each side of the foot, under the shells' ends."""

    length: float
    """Over both."""
    width: float
    height: float
    wall: float

    @property
    def corner(self) -> float:
        return self.wall + 3


@dataclass(frozen=True)
class Housing:
    """All that base and lid are modelled from."""

    centre_height: float
    cups: Cups
    plan: Plan
    lid: Lid
    lid_bolts: Bolts
    foot: Foot
    trays: Trays

    @property
    def root_radius(self) -> float:
        """Between a cheek and the floor. It stays clear of the cup."""
        return round_down(
            min(0.06 * self.cups.ball, (self.lid.spigot_width - self.cups.diameter) / 2 - 1), 0.5
        )


@dataclass(frozen=True)
class Sizes(Swivelling):
    housing: Housing
    lid_bolt_length: float
    support: Support

    @property
    def plate(self) -> SolePlate | None:
        return self.support.plate
