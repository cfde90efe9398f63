"""The checks of a pillow block under a load of any direction, and what it can carry."""

from collections.abc import Iterator

from lagergeo.engine.calculating.formula import Formula, Inputs, proportion, textbook
from lagergeo.engine.calculating.ledger import Scope
from lagergeo.engine.calculating.verdict import Capacity, Check, capacity_of, least, state_capacity
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.engine.quantities.display import AtMost
from lagergeo.products.components import rules
from lagergeo.products.components.bolts import torque_for
from lagergeo.products.components.foot.checks import FRICTION, end_bending, foot_bolt_check, sliding_check
from lagergeo.products.components.foot.sizing import bolt_lever
from lagergeo.products.components.judging import (
    CRUSHING,
    TIGHT,
    Strength,
    lid_bolt_check,
    lid_moment,
    remark_on_the_load,
)
from lagergeo.products.components.loading import Loading, conditions, worst_checks
from lagergeo.products.components.pillow.foot import bent_width
from lagergeo.products.components.pillow.job import PillowJob
from lagergeo.products.components.pillow.sizes import Block
from lagergeo.products.components.pillow.sizing import crown_width, ear_lever, ear_width
from lagergeo.products.components.rubbing import Rubbing, judge_rubbing, limits_of, rubbing_of


def judge(sheet: Worksheet, job: PillowJob, s: Block) -> None:
    """Add the checks that go with the load and the speed, and the permissible load."""
    strength = _strength(job, s)
    strength.check(sheet)
    if sheet.searching:
        return
    capacity, load = strength.capacity(sheet), s.duty.load
    words = conditions(job.load_direction, job.speed, None, job.alternates, by_film=False)
    sheet.scope = Scope(job.load or AtMost(load), words, bool(job.speed and not job.load))
    bolts = s.housing.lid_bolts
    sheet.result(
        "lid_bolt_torque", "N·m", torque_for(bolts.thread, _preload(s) / bolts.count / bolts.thread.core_area)
    )
    remark_on_the_load(sheet, job, s.foot_bolts)
    if job.oil and job.lubricant == "grease":
        sheet.warn("The oil counts for nothing, as the bearing is greased.")
    if job.speed:
        capacity = least([capacity, judge_rubbing(sheet, _rubbing(job, s), load)])
    state_capacity(sheet, capacity)


def capacity_towards(job: PillowJob, s: Block, direction: float) -> Capacity:
    return least(
        [*_strength(job, s).capacities(direction), *([_rubbing(job, s).capacity] if job.speed else [])]
    )


def _rubbing(job: PillowJob, s: Block) -> Rubbing:
    return rubbing_of(job, limits_of(job, bool(s.housing.seat.keys)), s.bore, s.bearing_length)


def _strength(job: PillowJob, s: Block) -> Strength:
    def checks(loading: Loading) -> list[Check]:
        return worst_checks(lambda each: _checks(job, s, each), loading, job.alternates)

    return Strength(job, s.duty, checks)


def _preload(s: Block) -> float:
    """Of all lid bolts together. A lid that stands clear of the base is bent by it as by a load."""
    upwards = Loading(1, None)
    bent = _lid_bending(s, upwards) if s.housing.joint.spigot_width else ()
    return TIGHT * least(capacity_of([lid_bolt_check(s.housing.lid_bolts, s.duty, upwards), *bent], 1)).load


def _checks(job: PillowJob, s: Block, loading: Loading) -> Iterator[Check]:
    duty, foot, limit = s.duty, s.housing.foot, s.duty.bending_stress_limit
    inputs: Inputs = {"P": (loading.force, "N"), "d": s.bore, "l′": s.bearing_length}
    yield Check("bearing_pressure", "MPa", textbook("P/(d·l′)", inputs), duty.pressure_limit)
    yield lid_bolt_check(s.housing.lid_bolts, duty, loading)
    yield foot_bolt_check(foot, s.foot_bolts, duty, loading)
    yield from _lid_bending(s, loading)
    lever = bolt_lever(foot.bolt_spacing, foot.pedestal).value
    modulus = bent_width(foot.width, foot.pedestal, lever) * foot.thickness**2 / 6
    bending = end_bending(loading, foot.pedestal.height, foot.bolt_spacing, lever, modulus)
    yield Check("foot_bending", "MPa", bending, limit)
    floor = rules.rectangle_stress(_base_moment(s, loading), s.housing.seat.width, s.housing.floor)
    yield Check("base_bending", "MPa", floor, limit)
    if loading.is_oblique:
        yield from _cheeks(s, loading) if s.housing.joint.spigot_width else [_lid_sliding(s, loading)]
        if not (job.wedged or s.support.is_wedged):
            yield sliding_check(s.foot_bolts, loading)
    yield from s.support.checks(loading)


def _lid_bending(s: Block, loading: Loading) -> Iterator[Check]:
    seat, plan, lid, joint = s.housing.seat, s.housing.plan, s.housing.lid, s.housing.joint
    moment, limit = lid_moment(loading, plan.bolt_spacing, seat.diameter), s.duty.bending_stress_limit
    yield Check(
        "lid_bending", "MPa", rules.rectangle_stress(moment, crown_width(seat, lid.feed), lid.height), limit
    )
    inputs: Inputs = {"u": (loading.on_lid().lift, ""), "c": ear_lever(plan, joint, seat)}
    at_the_ear = loading.formula("u·(P/2)·c", inputs, "u is the share that lifts the lid")
    stress = rules.rectangle_stress(at_the_ear, ear_width(plan), lid.boss_height - joint.underside)
    yield Check("lid_ear_bending", "MPa", stress, limit)


def _base_moment(s: Block, loading: Loading) -> Formula:
    """In the floor under the seat, between the pull of the lid bolts and that of the foot bolts."""
    housing = s.housing
    sizes = {"M": housing.foot.bolt_spacing, "a": housing.plan.bolt_spacing}
    if loading.direction is None:
        return loading.formula(
            "P·(M − a)/4", sizes, "the lid bolts pull a apart, and the foot bolts hold M apart"
        )
    inputs: Inputs = {
        **sizes,
        "H": housing.centre_height,
        "f": housing.floor,
        "u": (loading.on_lid().lift, ""),
    }
    return loading.formula(
        "P·max(0, sin(θ)·(H − f/2)/2 − cos(θ)·M/4 − u·a/4)",
        inputs,
        "about the middle of the floor f, with half the side force on each end of the sole",
    )


def _cheeks(s: Block, loading: Loading) -> Iterator[Check]:
    """One cheek takes all the side force on the lid."""
    joint, plan, limit = s.housing.joint, s.housing.plan, s.duty.bending_stress_limit
    inputs: Inputs = {
        "s": (loading.on_lid().side, ""),
        "b": s.housing.seat.width,
        "t": joint.top - joint.spigot_bottom,
        "z": (joint.top + joint.spigot_bottom) / 2,
        "w": (plan.bolt_spacing - joint.spigot_width) / 2,
    }
    reason = "s is the share that pushes the lid against a cheek b × w, over t and at the height z"
    yield Check("spigot_bending", "MPa", loading.formula("s·P·z·6/(b·w²)", inputs, reason), limit)
    yield Check("spigot_pressure", "MPa", loading.formula("s·P/(b·t)", inputs, reason), CRUSHING * limit)


def _lid_sliding(s: Block, loading: Loading) -> Check:
    shares = loading.on_lid()
    inputs: Inputs = {**loading.inputs, "s": (shares.side, ""), "u": (shares.lift, ""), "μ": (FRICTION, "")}
    needed = proportion("(s/μ + u)·P", inputs, "the preload with which the friction μ holds the lid in place")
    return Check("lid_sliding", "N", needed, _preload(s))
