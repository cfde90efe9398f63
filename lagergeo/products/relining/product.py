"""A relining as the engine sees it."""

from collections.abc import Hashable, Mapping, Sequence
from typing import TYPE_CHECKING

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.engine.product import MainSize, Product, SeriesLayout
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components import duty, overview
from lagergeo.products.components.dimensions import BORE
from lagergeo.products.relining import dimensions
from lagergeo.products.relining.job import ReliningJob
from lagergeo.products.relining.sizes import Sizes
from lagergeo.products.relining.sizing import size_relining

if TYPE_CHECKING:
    from lagergeo.engine.workshop import Workshop

SERIES = SeriesLayout(
    options=("white_metal", "lubrication", "load", "speed"),
    results={"mandrel_diameter": "mm", "white_metal_to_melt": "kg", "pouring_temperature": "°C"},
    patterns=(),
    columns=("raw_bore", "lining_thickness", "shell_length", "shell_outer_diameter"),
    curves={
        "Old shells": ("shell_length", "shell_outer_diameter", "raw_bore"),
        "New lining": ("lining_thickness", "oil_pocket_depth"),
    },
    stresses=(),
    under_load=(
        *("bearing_pressure", "load", "pv", "rubbing_pressure", "rubbing_speed"),
        *("film_thickness", "oil_temperature"),
    ),
    letters={"d": "bore", "D": "raw_bore", "A": "shell_outer_diameter", "L": "shell_length"},
)


class Relining(Product[ReliningJob, Sizes]):
    name = "relining"
    also = "reline, rebabbitting, Ausgießen, Neuausguss"
    stem = "relining"
    title = "Relining Ø{}"
    plural = "Relinings"
    job = ReliningJob
    dimensions = dimensions.ALL
    extents = ()
    limits = (duty.PRESSURE_LIMIT,)
    choices = ()
    shafts = (16, 20, *duty.STANDARD_SHAFTS)
    series = SERIES
    main_sizes = (
        overview.BORE,
        overview.SHELL_LENGTH,
        MainSize("raw bore", ("raw_bore",)),
        MainSize("lining", ("lining_thickness",), "{} thick"),
        MainSize("mandrel", ("mandrel_diameter",)),
        MainSize("to melt", ("white_metal_to_melt",), "{} of {designation}", "white_metal_to_melt"),
        MainSize("pour at", ("pouring_temperature",)),
        overview.OIL,
    )
    topics = overview.TOPICS
    assumptions = (
        "Only the new lining is checked. The old shells, their housing and its bolts are not, and may carry "
        "less.",
        "The lining is taken to be sound, and bonded to shells that lie fully in their seat.",
        "The old shells are shown as plain tubes. Their anchors are taken to cover a quarter of the raw "
        "bore.",
    )

    def size(self, sheet: Worksheet, job: ReliningJob, shaft: float) -> Sizes:
        return size_relining(sheet, job, shaft)

    def housing_size(self, shaft: float) -> float:
        return shaft

    def headline(self, job: ReliningJob) -> str:
        return f"new white metal in old shells, {job.lining_grade.name}, {job.lubricant} lubrication"

    def summary(self, job: ReliningJob, sizes: Sizes) -> Mapping[str, Phrase]:
        return {
            "New lining": Phrase("{}, {}", sizes.shell.white_metal.grade, (sizes.shell.lining, "mm")),
            "Lubrication": Phrase("oil ring" if job.has_film else job.lubricant),
            "Fit": Phrase("{}/{}", sizes.fits.bore.label, sizes.fits.shaft.grade),
        }

    def designations(self, sizes: Sizes) -> Mapping[str, str]:
        return {
            BORE.name: f"{sizes.fits.bore.label}, shaft {sizes.fits.shaft.grade}",
            "white_metal_to_melt": sizes.shell.white_metal.grade,
        }

    def unmeasured(self, sizes: Sizes) -> Sequence[str]:
        return sizes.unmeasured

    def shared_shape(self, sizes: Sizes) -> None:
        """Its solids are so quickly made that no two bearings share any."""

    def pattern_keys(self, job: ReliningJob, sizes: Sizes) -> Mapping[str, Hashable]:
        return {}

    def castings(self, job: ReliningJob, sizes: Sizes) -> Sequence[Casting]:
        return ()

    def workshop(self) -> "Workshop[ReliningJob, Sizes]":
        from lagergeo.products.relining.workshop import ReliningWorkshop

        return ReliningWorkshop()
