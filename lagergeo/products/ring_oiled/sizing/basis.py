"""What all parts depend on: the shells' length, the load, the walls and the bolts."""

from dataclasses import dataclass

from lagergeo.engine.calculating.formula import proportion
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.engine.standards.threads import Thread
from lagergeo.products.components.bolts import Bolts, size_bolts, too_heavy_for_two
from lagergeo.products.components.duty import Duty, Shafts, choose_housing, rate
from lagergeo.products.components.foot.sizes import FOOT_BOLTS
from lagergeo.products.components.lid import LID_BOLTS
from lagergeo.products.components.plug import choose_plug
from lagergeo.products.components.shell.sizes import SHELL_LENGTH
from lagergeo.products.components.walls import TOO_THIN, Walls, size_walls
from lagergeo.products.ring_oiled.dimensions import CATCHER_WALL, LID_BOSS_DIAMETER, RING_COUNT
from lagergeo.products.ring_oiled.job import RingOiledJob

_LONGEST_SHELL_FOR_ONE_RING = 250
_LARGEST_WITH_LONG_SHELLS = 150


@dataclass(frozen=True)
class Basis:
    shafts: Shafts
    shell_length: float
    duty: Duty
    walls: Walls
    catcher_wall: float
    bolt_form: str
    lid_bolts: Bolts
    foot_bolts: Bolts
    boss_diameter: float
    plug: Thread

    @property
    def ring_count(self) -> float:
        return self.lid_bolts.count / 2


def size_basis(sheet: Worksheet, job: RingOiledJob, shaft: float) -> Basis:
    shafts = choose_housing(sheet, job, shaft)
    D = shafts.largest
    length = sheet.settle(
        SHELL_LENGTH,
        proportion(
            "1.6·D + 60" if D <= _LARGEST_WITH_LONG_SHELLS else "0.8·D + 180",
            {"D": D},
            "the published 140 at D = 50; the books have about 2·d up to 150, and less above",
        ),
        least={"leaves no running face beside the oil ring": D / 2},
        most={OUT_OF_PROPORTION: 4 * D + 60},
    )
    duty, walls = rate(sheet, job, shafts, length), size_walls(sheet, D)
    catcher_wall = sheet.settle(
        CATCHER_WALL,
        proportion(
            "0.75·w", {"w": walls.thickness}, "thinner than the wall w, as the catchers carry no load"
        ),
        least={TOO_THIN: max(3, 0.4 * walls.thickness)},
        most={"is thicker than the oil chamber's wall": walls.thickness},
        castable=sheet.least_wall,
    )
    lid_bolts, foot_bolts = _size_bolts(sheet, job, duty, length)
    bolt = lid_bolts.thread
    boss = sheet.settle(
        LID_BOSS_DIAMETER,
        proportion("roundup(2.2·dₛ, to 2)", {"dₛ": bolt.diameter}, "a little wider than the nut's corners"),
        least={"gives the nut no seat": bolt.across_corners + 2},
        most={OUT_OF_PROPORTION: 3.5 * bolt.diameter},
    )
    return Basis(
        shafts,
        length,
        duty,
        walls,
        catcher_wall,
        job.bolts,
        lid_bolts,
        foot_bolts,
        boss,
        choose_plug(sheet, job.thread, D),
    )


def _size_bolts(sheet: Worksheet, job: RingOiledJob, duty: Duty, length: float) -> tuple[Bolts, Bolts]:
    """A ring hangs in the plane of each pair of lid bolts, so four bolts and two rings go together."""
    heavy, rule = too_heavy_for_two(sheet, job, duty), "two, or four above 1 1/4″ or M30"
    rings = sheet.set_or(RING_COUNT, 2 if heavy or length > _LONGEST_SHELL_FOR_ONE_RING else 1)
    sheet.require(rings in (1, 2), RING_COUNT, "is neither 1 nor 2")
    usual = proportion.found(2 if rings < 2 else 4, f"{rule} or a shell of {_LONGEST_SHELL_FOR_ONE_RING} mm")
    lid = size_bolts(sheet, job, duty, LID_BOLTS, usual)
    pairs = proportion("n/2", {"n": (lid.count, "")}, "one for each pair of lid bolts")
    sheet.require(
        sheet.set_or(RING_COUNT, pairs.value) == pairs.value,
        RING_COUNT,
        "is not one for each pair of lid bolts",
    )
    sheet.derive(RING_COUNT, pairs)
    return lid, size_bolts(sheet, job, duty, FOOT_BOLTS, proportion.found(4 if heavy else 2, rule))
