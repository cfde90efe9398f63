"""The options and dimensions that pillow blocks share."""

from dataclasses import dataclass

from lagergeo.engine.reading.job import shaft_option
from lagergeo.engine.reading.settings import Dimension, Dimensions
from lagergeo.products.components import lid
from lagergeo.products.components.bolts import BoltedJob
from lagergeo.products.components.dimensions import CENTRE_HEIGHT, HOUSING_LENGTH, WALL_THICKNESS
from lagergeo.products.components.duty import STANDARD_SHAFTS, RatedJob
from lagergeo.products.components.film.options import FilmJob
from lagergeo.products.components.fits import FittedJob
from lagergeo.products.components.foot import sizes as foot
from lagergeo.products.components.foundry import CastJob
from lagergeo.products.components.lubrication import LubricatedJob
from lagergeo.products.components.shell.sizes import SHIM_THICKNESS, ForcedJob
from lagergeo.products.components.support import job as support

SHAFTS = (16, 20, *STANDARD_SHAFTS)


@dataclass(frozen=True, kw_only=True)
class PillowJob(
    CastJob,
    support.SupportJob,
    foot.FootJob,
    FilmJob,
    FittedJob,
    BoltedJob,
    ForcedJob,
    RatedJob,
    LubricatedJob,
):
    shaft: float | None = shaft_option(SHAFTS[0], SHAFTS[-1])


LID_BOLT_PITCH = Dimension(
    name="lid_bolt_pitch",
    german="Deckelschraubenteilung",
    meaning="distance between the lid bolts along the shaft; four bolts only",
    needs="needs lid_bolt_count=4",
    takes_room=False,
)

HOUSING = Dimensions()
HOUSING.part("Housing")
HOUSING.include([SHIM_THICKNESS, WALL_THICKNESS, HOUSING_LENGTH])
HOUSING.part("Lid and its bolts")
HOUSING.include(
    [
        lid.LID_HEIGHT,
        lid.LID_BOLT_COUNT,
        lid.LID_BOLT_DIAMETER,
        lid.LID_BOLT_SPACING,
        LID_BOLT_PITCH,
        lid.LID_BOLT_LENGTH,
        lid.LID_BOSS_DIAMETER,
        lid.LID_BOSS_HEIGHT,
    ]
)
HOUSING.part("Housing")
HOUSING.add(CENTRE_HEIGHT)
HOUSING.part("Foot and its bolts")
HOUSING.include(each for each in foot.DIMENSIONS.values() if each not in (foot.SOLE_RELIEF, foot.SOLE_RIM))
HOUSING.include_parts(support.DIMENSIONS)
