"""The walls of a cast housing, and the small sizes that follow from them."""

from dataclasses import dataclass

from lagergeo.engine.calculating.formula import proportion
from lagergeo.engine.calculating.rounding import round_up
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.products.components.dimensions import WALL_THICKNESS

TOO_THIN = "is too thin to cast"


@dataclass(frozen=True)
class Walls:
    thickness: float

    @property
    def thin(self) -> float:
        """The least metal beside a hole or an edge."""
        return round_up(self.thickness / 2)

    @property
    def edge_radius(self) -> float:
        """So that the thinnest wall can be rounded from both sides."""
        return self.thin / 2

    @property
    def casting_gap(self) -> float:
        """Between a raw face and another part. It takes up the casting's tolerance."""
        return round_up(0.75 * self.thickness)


def size_walls(sheet: Worksheet, D: float) -> Walls:
    return Walls(
        sheet.settle(
            WALL_THICKNESS,
            proportion("0.07·D + 4.5", {"D": D}, "what sand casting needs, and more for a larger housing"),
            least={TOO_THIN: 0.03 * D + 3},
            most={OUT_OF_PROPORTION: 0.12 * D + 8},
            castable=sheet.least_wall,
        )
    )
