"""The options, dimensions and sizes of the plain block."""

from dataclasses import dataclass

from lagergeo.engine.reading.settings import Dimensions
from lagergeo.engine.standards.materials import Material
from lagergeo.products.components import lid
from lagergeo.products.components.dimensions import BORE, LID_WIDTH
from lagergeo.products.components.fits import Fits
from lagergeo.products.components.pillow.job import HOUSING, PillowJob
from lagergeo.products.components.pillow.sizes import Block
from lagergeo.products.components.shell import sizes as shell
from lagergeo.products.components.shell.sizes import shell_option


@dataclass(frozen=True, kw_only=True)
class PlainJob(PillowJob):
    shell: str = shell_option("bronze", ())


SHIM_PLAY = 0.5
DIMENSIONS = Dimensions()
DIMENSIONS.part("Shells")
DIMENSIONS.include(
    [
        BORE,
        shell.SHELL_LENGTH,
        shell.SHELL_THICKNESS,
        shell.SHELL_OUTER_DIAMETER,
        shell.COLLAR_DIAMETER,
        shell.COLLAR_WIDTH,
        lid.PIN_DIAMETER,
    ]
)
DIMENSIONS.part("Housing")
DIMENSIONS.include([LID_WIDTH, lid.SPIGOT_WIDTH, lid.SPIGOT_DEPTH])
DIMENSIONS.include_parts(HOUSING)


@dataclass(frozen=True)
class Tube:
    """It leads the lubricant from the lid into the upper shell, and stops the shells turning."""

    diameter: float
    bore: float
    depth: float
    """In the shell."""
    length: float

    @property
    def standing(self) -> float:
        """Out of the lid's seat. It must not reach the bottom of its hole."""
        return self.depth - 0.5

    @property
    def socket(self) -> float:
        """Its hole in the shell. The collars locate the shell, so the tube must not."""
        return self.diameter + 0.5


@dataclass(frozen=True)
class Sizes(Block):
    outline: shell.Outline
    metal: Material
    relief_width: float
    """Of the shells' backs, between the fitting strips."""
    relief_depth: float
    tube: Tube
    fits: Fits

    @property
    def has_neck(self) -> bool:
        """Whether the shells go on beyond their collars."""
        return self.outline.length > self.outline.seat_width + 2 * self.outline.collar_width + 1e-6

    @property
    def thickness(self) -> float:
        return (self.outline.diameter - self.bore) / 2
