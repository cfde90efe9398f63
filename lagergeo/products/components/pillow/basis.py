"""What all parts of a pillow block depend on: its length, its load, its walls and its bolts."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from lagergeo.engine.calculating.formula import Formula, Inputs, proportion
from lagergeo.engine.calculating.rounding import round_up
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.engine.quantities.units import AT
from lagergeo.engine.reading.settings import Dimension
from lagergeo.engine.standards.threads import Thread, threads
from lagergeo.products.components.bolts import BoltGroup, Bolts, size_bolts, spanner_pitch
from lagergeo.products.components.dimensions import HOUSING_LENGTH, WALL_THICKNESS
from lagergeo.products.components.duty import Duty, Shafts, own_housing, rate
from lagergeo.products.components.foot.sizes import FOOT_BOLTS
from lagergeo.products.components.lid import LID_BOLTS, LID_BOSS_DIAMETER
from lagergeo.products.components.pillow.job import LID_BOLT_PITCH, PillowJob
from lagergeo.products.components.pillow.sizes import Feed, head_pocket
from lagergeo.products.components.shell.sizes import SHELL_LENGTH, SHIM_THICKNESS
from lagergeo.products.components.walls import TOO_THIN, Walls

_USUAL_PRESSURE = 12 * AT
"""At this the lids of the published proportions pass their check, under a load straight up."""
LARGEST_WITH_TWO_BOLTS = 203.2
_SOUND_WALL = 7
"""Half of it, rounded up, is the least wall that is cast."""

Rule = Callable[[Inputs], Formula]
Rules = Mapping[Dimension, Rule]
"""A product's usual proportions. They may use the shaft d, the length l, and a bolt's count n."""


@dataclass(frozen=True)
class Basis:
    rules: Rules
    shafts: Shafts
    length: float
    duty: Duty
    walls: Walls
    shims: float
    lid_bolts: Bolts
    foot_bolts: Bolts
    boss: float

    @property
    def bore(self) -> float:
        return self.shafts.bore

    @property
    def least_lid_pitch(self) -> float:
        """Along the shaft: room for a spanner, and a wall between the pockets of the heads."""
        bolt = self.lid_bolts.thread
        return round_up(max(spanner_pitch(bolt), head_pocket(bolt).along + self.walls.thin), 0.5)

    def lid_pitch_needed(self, sheet: Worksheet) -> float:
        return max(self.least_lid_pitch, sheet.set_or(LID_BOLT_PITCH, 0)) if self.lid_bolts.count == 4 else 0

    def usual(self, dimension: Dimension, more: Inputs | None = None) -> Formula:
        return self.rules[dimension]({"d": self.bore, "l": self.length, **(more or {})})


def size_basis(sheet: Worksheet, job: PillowJob, shaft: float, rules: Rules, overall: float) -> Basis:
    """`overall` is the length that the user's other figures ask for, or 0."""
    shafts, inputs = own_housing(sheet, job, shaft), {"d": shaft}
    room = (
        math.inf if sheet.is_set(SHELL_LENGTH) else max(job.max.get(HOUSING_LENGTH.name, math.inf), shaft / 2)
    )
    length = sheet.settle(
        SHELL_LENGTH,
        as_long_as(overall) if overall else rules[SHELL_LENGTH](inputs),
        least={"is too short to guide the shaft": shaft / 2},
        most={
            OUT_OF_PROPORTION: 5 * shaft + 60,
            "stands out of the housing_length": min(sheet.set_or(HOUSING_LENGTH, room), room),
        },
    )
    duty = rate(sheet, job, shafts, length, _USUAL_PRESSURE)
    wall = sheet.settle(
        WALL_THICKNESS,
        proportion(f"max({_SOUND_WALL}, 0.07·d + 4.5)", inputs, "half of it stays beside each hole"),
        least={TOO_THIN: 0.03 * shaft + 3},
        most={OUT_OF_PROPORTION: 0.12 * shaft + 8},
        castable=sheet.least_wall and _SOUND_WALL,
    )
    shims = sheet.settle(
        SHIM_THICKNESS,
        proportion("0.01·d + 0.5", inputs, "enough to take up a worn clearance twice"),
        least={"takes up no wear": 0.5},
        most={OUT_OF_PROPORTION: 0.06 * shaft + 2},
    )
    count = proportion.found(
        2 if shaft <= LARGEST_WITH_TWO_BOLTS else 4, "two, or four above a shaft of 8 in"
    )

    def bolts(group: BoltGroup) -> Bolts:
        rule = rules[group.diameter]
        return size_bolts(sheet, job, duty, group, count, lambda n: rule({**inputs, "n": (n, "")}))

    lid, foot = bolts(LID_BOLTS), bolts(FOOT_BOLTS)
    walls = Walls(wall)
    return Basis(rules, shafts, length, duty, walls, shims, lid, foot, size_boss(sheet, lid.thread, walls))


def size_boss(sheet: Worksheet, bolt: Thread, walls: Walls) -> float:
    """The metal round a lid bolt."""
    return sheet.settle(
        LID_BOSS_DIAMETER,
        proportion("roundup(2.2·dₛ, to 2)", {"dₛ": bolt.diameter}, "a little wider than the nut's corners"),
        least={
            "gives the nut no seat": bolt.across_corners + 1,
            "leaves no wall round the bolt": bolt.hole + 2 * walls.thin,
        },
        most={OUT_OF_PROPORTION: 4 * bolt.diameter + 2 * walls.thin},
    )


def as_long_as(housing: float) -> Formula:
    """It is not rounded."""
    return proportion.found(housing, "L", {"L": housing}, "as long as the housing L")


def feed_for(job: PillowJob, basis: Basis, hole: float) -> Feed:
    """The pipe thread goes by the shaft. It is the next larger if the hole needs that."""
    sizes = threads("npt" if job.thread == "unc" else "bsp")[(basis.bore > 60) + (basis.bore > 140) :]
    thread = next((each for each in sizes if each.core >= hole + 1), sizes[-1])
    return Feed(thread, hole, round_up(thread.diameter + 2 * basis.walls.thin))


def least_seat_widths(sheet: Worksheet, basis: Basis, feed: Feed) -> dict[str, float]:
    pitch = basis.lid_pitch_needed(sheet)
    return {
        "is too narrow for the lid bolts": pitch + basis.boss + 1,
        "is too narrow for the oiler": feed.boss + 1,
    }
