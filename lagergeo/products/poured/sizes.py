"""The dimensions and sizes of the poured block."""

from dataclasses import dataclass

from lagergeo.engine.reading.settings import Dimensions
from lagergeo.products.components.dimensions import BORE
from lagergeo.products.components.pillow.job import HOUSING
from lagergeo.products.components.pillow.sizes import Block
from lagergeo.products.components.pouring.sizes import Pouring
from lagergeo.products.components.shell.sizes import LINING_THICKNESS, SHELL_LENGTH

DIMENSIONS = Dimensions()
DIMENSIONS.part("Lining")
DIMENSIONS.include([BORE, SHELL_LENGTH, LINING_THICKNESS])
KEY_HOLE_DIAMETER = DIMENSIONS.length(
    "key_hole_diameter",
    "Verankerungslochdurchmesser",
    "diameter of the holes that lock the lining in",
    cost="The lining is held less firmly.",
)
KEY_HOLE_DEPTH = DIMENSIONS.length(
    "key_hole_depth",
    "Verankerungslochtiefe",
    "depth of those holes",
    step=0.5,
    cost=KEY_HOLE_DIAMETER.cost,
)
DIMENSIONS.include_parts(HOUSING)


@dataclass(frozen=True)
class Sizes(Block):
    pouring: Pouring

    @property
    def lining(self) -> float:
        return (self.housing.seat.diameter - self.bore) / 2
