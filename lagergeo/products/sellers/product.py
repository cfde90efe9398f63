"""The Sellers block as the engine sees it."""

from collections.abc import Hashable, Mapping, Sequence
from typing import TYPE_CHECKING

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.engine.product import SeriesLayout, Zone
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components.foundry import casting
from lagergeo.products.components.lid import LID_BOLT_DIAMETER
from lagergeo.products.components.support.job import ZONES
from lagergeo.products.components.swivel.product import LETTERS, SEATS_ASSUMED, UNDER_LOAD, SelfAligning
from lagergeo.products.sellers.sizes import DIMENSIONS, Housing, SellersJob, Sizes
from lagergeo.products.sellers.sizing import size_sellers

if TYPE_CHECKING:
    from lagergeo.engine.workshop import Workshop


class Sellers(SelfAligning[SellersJob, Sizes]):
    name = stem = "sellers"
    also = "self-aligning, Sellers bearing, Sellerslager"
    kind = "self-aligning plummer block"
    title = "Sellers bearing Ø{}"
    plural = "Sellers bearings"
    job = SellersJob
    dimensions = DIMENSIONS
    series = SeriesLayout(
        options=("lubrication", "forces", "thread", "load", "speed"),
        results={"sliding_speed": "m/s"},
        patterns=("base", "lid", "shell", "sole_plate"),
        columns=(
            "shell_length",
            "centre_height",
            "foot_length",
            "foot_width",
            "foot_bolt_spacing",
            "ball_diameter",
        ),
        curves={
            "Connecting dimensions": ("foot_length", "foot_bolt_spacing", "centre_height", "foot_width"),
            "Shells and lid": ("shell_length", "lid_bolt_spacing", "ball_diameter"),
            "Sections and bolts": ("lid_height", "foot_thickness", "lid_bolt_diameter", "wall_thickness"),
        },
        stresses=("lid_bolt_stress", "foot_bolt_stress", "lid_bending", "foot_bending"),
        under_load=(
            *UNDER_LOAD,
            *("base_bending", "lid_ear_bending", "spigot_bending", "spigot_pressure", "anchor_bolt_stress"),
        ),
        letters={**LETTERS, "E": "lid_bolt_spacing"},
    )
    zones = (
        Zone("lid", "lid_crown", "lid_bending"),
        Zone("base", "foot_corner", "foot_bending"),
        Zone("base", "cheek_root"),
        *ZONES,
    )
    assumptions = (SEATS_ASSUMED,)

    def size(self, sheet: Worksheet, job: SellersJob, shaft: float) -> Sizes:
        return size_sellers(sheet, job, shaft)

    def summary(self, job: SellersJob, sizes: Sizes) -> Mapping[str, Phrase]:
        bolts = sizes.housing.lid_bolts
        return {
            **super().summary(job, sizes),
            "Lid bolts": Phrase("{}× {}", bolts.count, bolts.thread.designation),
        }

    def designations(self, sizes: Sizes) -> Mapping[str, str]:
        return {
            **super().designations(sizes),
            LID_BOLT_DIAMETER.name: sizes.housing.lid_bolts.thread.designation,
            **sizes.support.designations,
        }

    def shared_shape(self, sizes: Sizes) -> Housing:
        return sizes.housing

    def own_patterns(self, sizes: Sizes) -> Mapping[str, Hashable]:
        s = sizes.housing
        return {
            "base": s,
            "lid": (s.cups, s.plan, s.lid),
            **sizes.support.patterns,
        }

    def own_castings(self, job: SellersJob, sizes: Sizes) -> Sequence[Casting]:
        s, iron = sizes.housing, sizes.metals.iron
        return [
            casting(job, "base", iron, max(s.foot.length, s.trays.length), s.centre_height + s.lid.underside),
            casting(job, "lid", iron, s.plan.length, s.lid.top - s.cups.rim),
            *sizes.support.castings(job),
        ]

    def workshop(self) -> "Workshop[SellersJob, Sizes]":
        from lagergeo.products.sellers.workshop import SellersWorkshop

        return SellersWorkshop()
