"""The hanger as the engine sees it."""

from collections.abc import Hashable, Mapping, Sequence
from typing import TYPE_CHECKING

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.engine.product import MainSize, SeriesLayout, Zone
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components.foundry import casting
from lagergeo.products.components.swivel.product import LETTERS, SEATS_ASSUMED, UNDER_LOAD, SelfAligning
from lagergeo.products.hanger.sizes import DIMENSIONS, SCREW_DIAMETER, Frame, HangerJob, Sizes
from lagergeo.products.hanger.sizing import size_hanger

if TYPE_CHECKING:
    from lagergeo.engine.workshop import Workshop


class Hanger(SelfAligning[HangerJob, Sizes]):
    name = stem = "hanger"
    also = "open hanger, drop hanger, Hängelager"
    kind = "open hanger with self-aligning shells"
    title = "Hanger Ø{}"
    plural = "Hangers"
    job = HangerJob
    dimensions = DIMENSIONS
    fixed_by: Mapping[str, str] = {"centre_height": "reach"}
    main_sizes = (
        *(
            each._replace(label="drop") if "centre_height" in each.names else each
            for each in SelfAligning.main_sizes
        ),
        MainSize("setting screws", ("screw_travel",), "{designation}, travel ±{}", "screw_diameter"),
    )
    topics: Mapping[str, Sequence[str]] = {**SelfAligning.topics, "bow": ("bow_*",)}
    series = SeriesLayout(
        options=("lubrication", "forces", "thread", "load", "speed"),
        results={"sliding_speed": "m/s", "foot_bolt_force": "N"},
        patterns=("hanger", "shell"),
        columns=(
            "shell_length",
            "centre_height",
            "foot_length",
            "foot_width",
            "foot_bolt_spacing",
            "screw_diameter",
        ),
        curves={
            "Connecting dimensions": ("foot_length", "foot_bolt_spacing", "centre_height", "foot_width"),
            "Shells and screws": ("shell_length", "ball_diameter", "screw_diameter"),
            "Sections and bolts": ("bow_depth", "leg_depth", "foot_thickness", "foot_bolt_diameter"),
        },
        stresses=("bow_tension", "leg_bending", "foot_bolt_stress", "foot_bending"),
        under_load=(
            *UNDER_LOAD,
            *("screw_bending", "screw_thread_pressure", "screw_boss_bending", "screw_boss_tension"),
            *("bow_compression", "bow_curved_tension"),
        ),
        letters=LETTERS,
    )
    zones = (
        Zone("hanger", "bow_edge", "bow_curved_tension"),
        Zone("hanger", "screw_boss", "screw_boss_tension"),
        Zone("hanger", "leg", "leg_bending"),
        Zone("hanger", "foot_corner", "foot_bending"),
    )
    assumptions = (
        SEATS_ASSUMED,
        "The hanger is DIN 119 style: only the usual drops and bolt spacings come from an extract of it. The "
        "ceiling, the hanger's own weight and a force along the shaft are not checked.",
    )

    def size(self, sheet: Worksheet, job: HangerJob, shaft: float) -> Sizes:
        return size_hanger(sheet, job, shaft)

    def summary(self, job: HangerJob, sizes: Sizes) -> Mapping[str, Phrase]:
        return {**super().summary(job, sizes), "Setting screws": Phrase("{}", sizes.screw.thread.designation)}

    def designations(self, sizes: Sizes) -> Mapping[str, str]:
        return {**super().designations(sizes), SCREW_DIAMETER.name: sizes.screw.thread.designation}

    def shared_shape(self, sizes: Sizes) -> Frame:
        return sizes.frame

    def own_patterns(self, sizes: Sizes) -> Mapping[str, Hashable]:
        return {"hanger": sizes.frame}

    def own_castings(self, job: HangerJob, sizes: Sizes) -> Sequence[Casting]:
        frame = sizes.frame
        longest = max(frame.foot.length, frame.drop + frame.bosses.outer)
        return [casting(job, "hanger", sizes.metals.iron, longest, frame.foot.width / 2)]

    def workshop(self) -> "Workshop[HangerJob, Sizes]":
        from lagergeo.products.hanger.workshop import HangerWorkshop

        return HangerWorkshop()
