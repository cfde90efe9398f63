"""The ring-oiled block as the engine sees it."""

from collections.abc import Hashable, Mapping, Sequence
from typing import TYPE_CHECKING

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.engine.product import Product, SeriesLayout, Zone
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components import duty, overview
from lagergeo.products.components.bolts import THREAD_SYSTEM
from lagergeo.products.components.dimensions import BORE, OVERALL_HEIGHT
from lagergeo.products.components.foot.sizes import FOOT_BOLT_DIAMETER
from lagergeo.products.components.plug import PLUG_DIAMETER
from lagergeo.products.components.shell.sizes import SHELL_METAL, SHELL_OUTER_DIAMETER
from lagergeo.products.components.support.job import ZONES
from lagergeo.products.ring_oiled import castings, dimensions
from lagergeo.products.ring_oiled.job import LID_BOLT_FORM, RingOiledJob
from lagergeo.products.ring_oiled.sizes import Housing, Sizes
from lagergeo.products.ring_oiled.sizing.procedure import size_block

if TYPE_CHECKING:
    from lagergeo.engine.workshop import Workshop

SERIES = SeriesLayout(
    options=("shell", "forces", "thread", "bolts", "load", "speed"),
    results={"oil_grade": "", "least_speed": "rpm", "greatest_speed": "rpm"},
    patterns=("base", "lid", "shell", "cover", "sole_plate"),
    from_bar=("cover",),
    columns=(
        "shell_length",
        "centre_height",
        "foot_length",
        "foot_width",
        "foot_bolt_spacing",
        "lid_bolt_spacing",
    ),
    curves={
        "Connecting dimensions": ("foot_length", "foot_bolt_spacing", "centre_height", "foot_width"),
        "Shells and lid": ("shell_length", "lid_bolt_spacing", "shell_outer_diameter", "ring_diameter"),
        "Sections and bolts": ("lid_height", "foot_thickness", "lid_bolt_diameter", "wall_thickness"),
    },
    stresses=("lid_bolt_stress", "foot_bolt_stress", "lid_bending", "foot_bending"),
    under_load=(
        *("film_thickness", "oil_temperature", "pv", "rubbing_pressure", "bearing_pressure", "load"),
        *("foot_sliding", "spigot_bending", "spigot_pressure", "seat_moment", "anchor_bolt_stress"),
    ),
    letters={
        "d": "bore",
        "L": "shell_length",
        "H": "centre_height",
        "A": "foot_length",
        "B": "foot_width",
        "C": "pad_top",
        "M": "foot_bolt_spacing",
        "N": "foot_bolt_pitch",
        "E": "lid_bolt_spacing",
        "F": "housing_length",
    },
)


class RingOiled(Product[RingOiledJob, Sizes]):
    name = "ring-oiled"
    also = "plummer block, ring oiler, ring oiling, Stehlager, Ringschmierlager, Ringschmierung"
    stem = "stehlager"
    title = "Plummer block Ø{}"
    plural = "Plummer blocks"
    job = RingOiledJob
    dimensions = dimensions.ALL
    extents = (OVERALL_HEIGHT,)
    limits = (duty.PRESSURE_LIMIT, duty.BOLT_STRESS_LIMIT, duty.BENDING_STRESS_LIMIT)
    choices = (duty.OWN_HOUSING, duty.RATING, SHELL_METAL, LID_BOLT_FORM, THREAD_SYSTEM)
    shafts = duty.STANDARD_SHAFTS
    series = SERIES
    is_whole = True
    main_sizes = overview.OF_A_BLOCK
    topics = overview.TOPICS
    zones = (
        Zone("lid", "lid_crown", "lid_bending"),
        Zone("base", "foot_corner", "foot_bending"),
        Zone("base", "base_seat"),
        *ZONES,
    )
    assumptions = (
        "The style is that of DIN 118; the dimensions are not taken from the standard. "
        "A proportion is lagergeo's own choice.",
    )

    def size(self, sheet: Worksheet, job: RingOiledJob, shaft: float) -> Sizes:
        return size_block(sheet, job, shaft)

    def housing_size(self, shaft: float) -> float:
        return duty.housing_size(shaft)

    def headline(self, job: RingOiledJob) -> str:
        features = f"{job.shell} shells, {job.forces} force, {job.thread} {job.bolts} bolts"
        return f"DIN 118 style plummer block, {features}"

    def summary(self, job: RingOiledJob, sizes: Sizes) -> Mapping[str, Phrase]:
        lid, foot = sizes.lid_bolts, sizes.foot_bolts
        return {
            "Shells": Phrase(job.shell),
            "Forces": Phrase(job.forces),
            "Lid bolts": Phrase("{}× {}, {}", lid.count, lid.thread.designation, Phrase(job.bolts)),
            "Foot bolts": Phrase("{}× {}", foot.count, foot.thread.designation),
            "Fit": Phrase("{}/{}", sizes.fits.bore.label, sizes.fits.shaft.grade),
        }

    def designations(self, sizes: Sizes) -> Mapping[str, str]:
        fits = sizes.fits
        return {
            BORE.name: f"{fits.bore.label}, shaft {fits.shaft.grade}",
            SHELL_OUTER_DIAMETER.name: f"{fits.shell.grade}, seat {fits.seat.grade}",
            dimensions.LID_BOLT_DIAMETER.name: sizes.lid_bolts.thread.designation,
            FOOT_BOLT_DIAMETER.name: sizes.foot_bolts.thread.designation,
            PLUG_DIAMETER.name: sizes.base.plug.thread.designation,
            **sizes.support.designations,
        }

    def shared_shape(self, sizes: Sizes) -> Housing:
        return sizes.housing

    def pattern_keys(self, job: RingOiledJob, sizes: Sizes) -> Mapping[str, Hashable]:
        return castings.pattern_keys(job, sizes)

    def castings(self, job: RingOiledJob, sizes: Sizes) -> Sequence[Casting]:
        return castings.castings_of(job, sizes)

    def workshop(self) -> "Workshop[RingOiledJob, Sizes]":
        from lagergeo.products.ring_oiled.workshop import RingOiledWorkshop

        return RingOiledWorkshop()
