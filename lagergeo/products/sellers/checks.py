"""The checks of the Sellers block's lid, cheeks, floor and foot, on the sections that are built."""

import math
from collections.abc import Iterator

from lagergeo.engine.calculating.formula import Inputs
from lagergeo.engine.calculating.sections import Rectangle, section
from lagergeo.engine.calculating.verdict import Check
from lagergeo.products.components import rules
from lagergeo.products.components.duty import Duty
from lagergeo.products.components.foot.checks import end_bending, foot_bolt_check, sliding_check
from lagergeo.products.components.foot.sizing import bolt_lever
from lagergeo.products.components.judging import CRUSHING
from lagergeo.products.components.loading import Loading
from lagergeo.products.components.pillow.foot import bent_width
from lagergeo.products.components.pillow.sizes import Plan
from lagergeo.products.components.swivel.judging import Judge
from lagergeo.products.components.swivel.seats import cup_forces
from lagergeo.products.components.swivel.sizes import Shells
from lagergeo.products.sellers.sizes import RELIEF, Lid, SellersJob, Sizes

_ON_THE_LID = "the ball pushes the lid up with the share q, and with s against a cheek at the height z"


def judge_of(job: SellersJob, s: Sizes) -> Judge:
    def checks(loading: Loading) -> Iterator[Check]:
        shells, housing, foot, duty = s.shells, s.housing, s.foot, s.duty
        plan, lid, bolts, H = housing.plan, housing.lid, housing.lid_bolts, housing.centre_height
        inputs = {
            **_on_lid(shells, plan, lid, loading),
            "n": (bolts.count, ""),
            "A": (bolts.thread.core_area, "mm²"),
        }
        stress = loading.formula("(q + 2·s·z/a)·P/(n·A)", inputs, _ON_THE_LID)
        yield Check("lid_bolt_stress", "MPa", stress, duty.bolt_stress_limit)
        yield foot_bolt_check(foot, s.foot_bolts, duty, loading)
        yield from lid_checks(shells, plan, lid, duty, loading)
        lever = bolt_lever(foot.bolt_spacing, foot.pedestal).value
        modulus = bent_width(foot.width, foot.pedestal, lever) * foot.thickness**2 / 6
        bending = end_bending(loading, H, foot.bolt_spacing, lever, modulus)
        yield Check("foot_bending", "MPa", bending, duty.bending_stress_limit)
        yield floor_check(shells, plan, lid, H, foot.bolt_spacing, duty, loading)
        if loading.is_oblique:
            yield from cheek_checks(shells, plan, lid, bolts.thread.hole, duty, loading)
            if not (job.wedged or s.support.is_wedged):
                yield sliding_check(s.foot_bolts, loading)
        yield from s.support.checks(loading)

    return Judge(job, s, checks)


def _on_lid(shells: Shells, plan: Plan, lid: Lid, loading: Loading) -> Inputs:
    cup = cup_forces(shells, loading).upper
    return {
        "q": (cup.along, ""),
        "s": (cup.side, ""),
        "z": (shells.rim + lid.underside) / 2,
        "a": plan.bolt_spacing,
    }


def lid_checks(shells: Shells, plan: Plan, lid: Lid, duty: Duty, loading: Loading) -> Iterator[Check]:
    inputs, limit = _on_lid(shells, plan, lid, loading), duty.bending_stress_limit
    crown = loading.formula("P·(q·(a/4 − c/10) + s·z/2)", {**inputs, "c": shells.cup}, _ON_THE_LID)
    width = max(1, plan.width - shells.pipe_hole(lid.top))
    yield Check("lid_bending", "MPa", rules.rectangle_stress(crown, width, lid.top - shells.ball / 2), limit)
    lever = (plan.bolt_spacing - lid.spigot_width) / 2
    ear = loading.formula("P·(q/2 + s·z/a)·c", {**inputs, "c": lever}, _ON_THE_LID)
    thickness = max(1, lid.top - lid.underside)
    yield Check("lid_ear_bending", "MPa", rules.rectangle_stress(ear, plan.width, thickness), limit)


def floor_check(
    shells: Shells, plan: Plan, lid: Lid, height: float, spacing: float, duty: Duty, loading: Loading
) -> Check:
    """Under the ball. The ground takes what the load presses down, but not what the lid bolts add."""
    floor = max(1, height - shells.ball / 2 - RELIEF)
    moment = loading.formula(
        "P·max(q·a/4, sin(θ)·(H − f/2)/2 − cos(θ)·M/4 − q·a/4 + s·z/2)",
        {**_on_lid(shells, plan, lid, loading), "H": height, "f": floor, "M": spacing},
        "the lid bolts, a apart, bend the floor f one way, and the foot bolts, M apart, the other",
    )
    return Check(
        "base_bending", "MPa", rules.rectangle_stress(moment, plan.width, floor), duty.bending_stress_limit
    )


def cheek_checks(
    shells: Shells, plan: Plan, lid: Lid, hole: float, duty: Duty, loading: Loading
) -> Iterator[Check]:
    """One cheek takes all the side force on the lid. Its section has the bolts' holes and round corners."""
    thickness, bolt = (plan.length - lid.spigot_width) / 2, (plan.bolt_spacing - lid.spigot_width) / 2
    holes, side = len(plan.bolt_places) / 2, hole * math.sqrt(math.pi) / 2
    root = section(
        [
            Rectangle(plan.width, 0, thickness),
            Rectangle(-holes * side, bolt - side / 2, bolt + side / 2),
            Rectangle(-plan.corner, thickness - (2 - math.pi / 2) * plan.corner, thickness),
        ]
    )
    inputs: Inputs = {
        **_on_lid(shells, plan, lid, loading),
        "r": shells.rim,
        "W": (max(1, root.modulus), "mm³"),
        "b": plan.width,
        "t": lid.underside - shells.rim,
    }
    limit = duty.bending_stress_limit
    yield Check("spigot_bending", "MPa", loading.formula("s·P·(z + r)/W", inputs, _ON_THE_LID), limit)
    yield Check("spigot_pressure", "MPa", loading.formula("s·P/(b·t)", inputs, _ON_THE_LID), CRUSHING * limit)
