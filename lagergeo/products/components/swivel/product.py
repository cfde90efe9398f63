"""What self-aligning bearings offer the engine alike."""

from abc import abstractmethod
from collections.abc import Hashable, Mapping, Sequence
from typing import TypeVar

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.rounding import round_down
from lagergeo.engine.product import MainSize, Product
from lagergeo.engine.quantities.display import Phrase, plain
from lagergeo.errors import InputError
from lagergeo.products.components import duty, overview
from lagergeo.products.components.bolts import THREAD_SYSTEM
from lagergeo.products.components.dimensions import BORE, OVERALL_HEIGHT
from lagergeo.products.components.foot.sizes import FOOT_BOLT_DIAMETER
from lagergeo.products.components.foundry import casting, for_a_hand_mould
from lagergeo.products.components.swivel.sizes import SHAFTS, SwivelJob, Swivelling

J = TypeVar("J", bound=SwivelJob)
S = TypeVar("S", bound=Swivelling)

UNDER_LOAD = (
    *("pv", "rubbing_pressure", "rubbing_speed", "bearing_pressure", "load"),
    *("shell_bending", "seat_pressure", "foot_sliding"),
)
LETTERS = {
    "d": "bore",
    "L": "shell_length",
    "H": "centre_height",
    "A": "foot_length",
    "B": "foot_width",
    "C": "pad_top",
    "M": "foot_bolt_spacing",
    "N": "foot_bolt_pitch",
}
SEATS_ASSUMED = (
    "The ball seats are taken to have no friction, so that a side force wedges the cups apart. The shells' "
    "length and pressure are the books'. A proportion is lagergeo's own choice."
)


class SelfAligning(Product[J, S]):
    extents = (OVERALL_HEIGHT,)
    limits = (duty.PRESSURE_LIMIT, duty.BOLT_STRESS_LIMIT, duty.BENDING_STRESS_LIMIT)
    choices = (duty.RATING, THREAD_SYSTEM)
    shafts = SHAFTS
    main_sizes: Sequence[MainSize] = (*overview.OF_A_BLOCK, overview.SHELL_LENGTH)
    topics: Mapping[str, Sequence[str]] = {"ball seats": ("seats", "seat_angle"), **overview.TOPICS}
    is_whole = mends_checks = aligns_itself = True
    is_automatic = False
    kind: str
    """In a few words, for the terminal."""

    def housing_size(self, shaft: float) -> float:
        return shaft

    def axis_height(self, design: Design) -> float:
        assert isinstance(design.sizes, Swivelling)
        return design.sizes.axis

    def headline(self, job: J) -> str:
        return f"{self.kind}, {job.lubricant} lubrication, {job.forces} force, {job.thread} bolts"

    def summary(self, job: J, sizes: S) -> Mapping[str, Phrase]:
        return {
            "Lubrication": Phrase(job.lubricant),
            "Forces": Phrase(job.forces),
            "Foot bolts": Phrase("{}× {}", sizes.foot_bolts.count, sizes.foot_bolts.thread.designation),
            "Fit": Phrase("{}/{}", sizes.fit.bore.label, sizes.fit.shaft.grade),
        }

    def designations(self, sizes: S) -> Mapping[str, str]:
        return {
            BORE.name: f"{sizes.fit.bore.label}, shaft {sizes.fit.shaft.grade}",
            FOOT_BOLT_DIAMETER.name: sizes.foot_bolts.thread.designation,
        }

    def pattern_keys(self, job: J, sizes: S) -> Mapping[str, Hashable]:
        s = sizes.shells
        shell = s.bore, s.length, s.diameter, s.ball, s.flats, job.shell_shrinkage
        shapes = {**self.own_patterns(sizes), "shell": shell}
        return {name: (shape, job.shrinkage, job.allowance, job.draft) for name, shape in shapes.items()}

    def castings(self, job: J, sizes: S) -> Sequence[Casting]:
        s = sizes.shells
        shell = casting(job, "shell", sizes.shell_metal, s.length, s.ball / 2, job.shell_shrinkage)
        castings = list(map(for_a_hand_mould, [shell, *self.own_castings(job, sizes)]))
        thickest = round_down(s.bore / 3, 0.5)
        if (job.allowance or 0) > thickest:
            raise InputError(
                f"allowance {plain(job.allowance or 0)} mm fills the bore: give at most {plain(thickest)} mm"
            )
        return castings

    @abstractmethod
    def own_patterns(self, sizes: S) -> Mapping[str, Hashable]:
        """Besides the shell's."""

    @abstractmethod
    def own_castings(self, job: J, sizes: S) -> Sequence[Casting]: ...
