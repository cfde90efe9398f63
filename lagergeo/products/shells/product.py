"""Spare shells as the engine sees them."""

from collections.abc import Hashable, Mapping, Sequence
from typing import TYPE_CHECKING

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.engine.product import MainSize, Product, SeriesLayout
from lagergeo.engine.quantities.display import Phrase, plain
from lagergeo.products.components import duty, overview
from lagergeo.products.components.dimensions import BORE
from lagergeo.products.components.shell.sizes import SHELL_OUTER_DIAMETER
from lagergeo.products.shells import castings, dimensions
from lagergeo.products.shells.job import COLLARS, LINING, ShellsJob
from lagergeo.products.shells.sizes import Sizes
from lagergeo.products.shells.sizing.procedure import size_spares

if TYPE_CHECKING:
    from lagergeo.engine.workshop import Workshop

SERIES = SeriesLayout(
    options=("seat", "halves", "collars", "lock", "shell", "forces", "lubrication", "load", "speed"),
    results={"oil_grade": "", "least_speed": "rpm", "greatest_speed": "rpm"},
    patterns=("shell",),
    columns=("shell_outer_diameter", "shell_length", "lid_width", "collar_diameter", "collar_width"),
    curves={
        "Connecting dimensions": ("shell_length", "lid_width", "collar_diameter", "shell_outer_diameter"),
        "Wall and collars": ("shell_thickness", "collar_width", "lining_thickness"),
    },
    stresses=("bearing_pressure",),
    under_load=("film_thickness", "oil_temperature", "pv", "rubbing_pressure", "rubbing_speed", "load"),
    letters={
        "d": "bore",
        "D": "shell_outer_diameter",
        "K": "collar_diameter",
        "L": "shell_length",
        "B": "lid_width",
        "C": "collar_width",
    },
)
SEATS = {"round": "round seat", "square": "square seat", "octagonal": "octagonal seat"}
_HALVES = {"both": "both shells", "lower": "the lower shell", "upper": "the upper shell"}
_LOCKS = {"pin": "a pin", "lug": "a lug", "hole": "a hole for the housing's pin", "none": "no lock"}


class Shells(Product[ShellsJob, Sizes]):
    name = "shells"
    also = "spare shells, brasses, Schalen, Lagerschalen, Ersatzschalen"
    stem = "shells"
    title = "Spare shells Ø{}"
    plural = "Spare shells"
    job = ShellsJob
    dimensions = dimensions.ALL
    extents = ()
    limits = (duty.PRESSURE_LIMIT,)
    choices = (LINING, COLLARS)
    shafts = (16, 20, *duty.STANDARD_SHAFTS)
    series = SERIES
    main_sizes = (
        overview.BORE,
        overview.SHELL_LENGTH,
        MainSize("outside", ("shell_outer_diameter",)),
        MainSize("seat width", ("lid_width",)),
        MainSize("collars", ("collar_diameter", "collar_width"), "{} across, {} wide"),
        overview.OIL,
    )
    topics = overview.TOPICS
    assumptions = (
        "Only the new shells are checked. The old housing, its cap and its bolts are not, and may carry "
        "less.",
        "The shells are taken to bear on all of a stiff seat. A proportion is lagergeo's own choice.",
    )

    def size(self, sheet: Worksheet, job: ShellsJob, shaft: float) -> Sizes:
        return size_spares(sheet, job, shaft)

    def housing_size(self, shaft: float) -> float:
        return shaft

    def headline(self, job: ShellsJob) -> str:
        made = f"{_HALVES[job.halves]} for an old {SEATS[job.seat]}"
        return f"{made}, {job.shell}, {_LOCKS[job.lock_form]}, {job.lubricant} lubrication"

    def summary(self, job: ShellsJob, sizes: Sizes) -> Mapping[str, Phrase]:
        return {
            "Shells": Phrase("{}, {}", Phrase(_HALVES[job.halves]), Phrase(job.shell)),
            "Old housing": Phrase(SEATS[job.seat]),
            "Against turning": Phrase(_LOCKS[job.lock_form]),
            "Lubrication": Phrase("Oil ring" if job.has_film else job.lubricant),
            "Fit": Phrase("{}/{}", sizes.fits.bore.label, sizes.fits.shaft.grade),
        }

    def designations(self, sizes: Sizes) -> Mapping[str, str]:
        fits = sizes.fits
        full = f"+{plain(fits.shell.lower)} to +{plain(fits.shell.upper)} mm, then scraped"
        return {
            BORE.name: f"{fits.bore.label}, shaft {fits.shaft.grade}",
            SHELL_OUTER_DIAMETER.name: full,
        }

    def unmeasured(self, sizes: Sizes) -> Sequence[str]:
        return sizes.unmeasured

    def shared_shape(self, sizes: Sizes) -> Hashable:
        """There is no housing to model, so no bearing need wait for another."""
        return sizes

    def pattern_keys(self, job: ShellsJob, sizes: Sizes) -> Mapping[str, Hashable]:
        return {"shell": castings.pattern_key(job, sizes)}

    def castings(self, job: ShellsJob, sizes: Sizes) -> Sequence[Casting]:
        return [castings.shell_casting(job, sizes)]

    def workshop(self) -> "Workshop[ShellsJob, Sizes]":
        from lagergeo.products.shells.workshop import ShellsWorkshop

        return ShellsWorkshop()
