"""What pillow blocks offer the engine alike."""

from abc import abstractmethod
from collections.abc import Hashable, Mapping, Sequence
from typing import TypeVar

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.rounding import round_down
from lagergeo.engine.product import Product, SeriesLayout, Zone
from lagergeo.engine.quantities.display import Phrase, plain
from lagergeo.errors import InputError
from lagergeo.products.components import duty, overview
from lagergeo.products.components.bolts import THREAD_SYSTEM
from lagergeo.products.components.dimensions import BORE, OVERALL_HEIGHT
from lagergeo.products.components.foot.sizes import FOOT_BOLT_DIAMETER
from lagergeo.products.components.foundry import casting, for_a_hand_mould
from lagergeo.products.components.lid import LID_BOLT_DIAMETER
from lagergeo.products.components.pillow.job import SHAFTS, PillowJob
from lagergeo.products.components.pillow.sizes import Block, Housing
from lagergeo.products.components.support.job import ZONES

J = TypeVar("J", bound=PillowJob)
B = TypeVar("B", bound=Block)


def series_layout(*own_patterns: str, seat: str) -> SeriesLayout:
    """`seat` is the dimension of the seat's diameter."""
    return SeriesLayout(
        options=("lubrication", "forces", "thread", "load", "speed"),
        results={"sliding_speed": "m/s"},
        patterns=("base", "lid", *own_patterns, "sole_plate"),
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
            "Shells and lid": ("shell_length", "lid_bolt_spacing", seat),
            "Sections and bolts": ("lid_height", "foot_thickness", "lid_bolt_diameter", "wall_thickness"),
        },
        stresses=("lid_bolt_stress", "foot_bolt_stress", "lid_bending", "foot_bending"),
        under_load=(
            *("pv", "rubbing_pressure", "rubbing_speed", "bearing_pressure", "load", "base_bending"),
            *("lid_ear_bending", "foot_sliding", "lid_sliding", "spigot_bending", "spigot_pressure"),
            "anchor_bolt_stress",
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
        },
    )


class PillowBlock(Product[J, B]):
    extents = (OVERALL_HEIGHT,)
    limits = (duty.PRESSURE_LIMIT, duty.BOLT_STRESS_LIMIT, duty.BENDING_STRESS_LIMIT)
    choices = (duty.RATING, THREAD_SYSTEM)
    shafts = SHAFTS
    main_sizes = overview.OF_A_BLOCK
    topics = overview.TOPICS
    zones = (
        Zone("lid", "lid_crown", "lid_bending"),
        Zone("base", "foot_corner", "foot_bending"),
        Zone("base", "base_seat", "base_bending"),
        *ZONES,
    )
    is_whole = mends_checks = True
    kind: str
    """In a few words, for the terminal."""

    def housing_size(self, shaft: float) -> float:
        return shaft

    def headline(self, job: J) -> str:
        return f"{self.kind}, {job.lubricant} lubrication, {job.forces} force, {job.thread} bolts"

    def summary(self, job: J, sizes: B) -> Mapping[str, Phrase]:
        lid, foot = sizes.housing.lid_bolts, sizes.foot_bolts
        return {
            "Lubrication": Phrase(job.lubricant),
            "Forces": Phrase(job.forces),
            "Lid bolts": Phrase("{}× {}", lid.count, lid.thread.designation),
            "Foot bolts": Phrase("{}× {}", foot.count, foot.thread.designation),
            "Fit": Phrase("{}/{}", sizes.fit.bore.label, sizes.fit.shaft.grade),
        }

    def designations(self, sizes: B) -> Mapping[str, str]:
        return {
            BORE.name: f"{sizes.fit.bore.label}, shaft {sizes.fit.shaft.grade}",
            LID_BOLT_DIAMETER.name: sizes.housing.lid_bolts.thread.designation,
            FOOT_BOLT_DIAMETER.name: sizes.foot_bolts.thread.designation,
            **sizes.support.designations,
        }

    def shared_shape(self, sizes: B) -> Housing:
        return sizes.housing

    def pattern_keys(self, job: J, sizes: B) -> Mapping[str, Hashable]:
        s = sizes.housing
        shapes = {
            "base": (s.centre_height, s.seat, s.joint, s.plan, s.foot),
            "lid": (s.seat, s.joint, s.plan, s.lid),
            **self.own_patterns(job, sizes),
            **sizes.support.patterns,
        }
        return {name: (shape, job.shrinkage, job.allowance, job.draft) for name, shape in shapes.items()}

    def castings(self, job: J, sizes: B) -> Sequence[Casting]:
        s, iron = sizes.housing, sizes.metals.iron
        depth, half_width = s.centre_height + s.joint.top, s.plan.width / 2
        castings = [
            casting(job, "base", iron, max(s.foot.length, s.foot.width), depth),
            casting(job, "lid", iron, max(s.plan.length, s.plan.width), half_width),
            *self.own_castings(job, sizes),
        ]
        castings = list(map(for_a_hand_mould, castings))
        thickest = round_down(sizes.bore / 3, 0.5)
        if (allowance := max(each.stock.allowance for each in castings)) > thickest:
            raise InputError(
                f"allowance {plain(allowance)} mm fills the seat: give at most {plain(thickest)} mm"
            )
        return [*castings, *sizes.support.castings(job)]

    @abstractmethod
    def own_patterns(self, job: J, sizes: B) -> Mapping[str, Hashable]:
        """Besides base, lid and support."""

    @abstractmethod
    def own_castings(self, job: J, sizes: B) -> Sequence[Casting]: ...
