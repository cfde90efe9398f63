"""The checks whose values go with the load, for a load of any direction."""

from collections.abc import Iterator

from lagergeo.engine.calculating.formula import Inputs, proportion, textbook
from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.calculating.verdict import Check
from lagergeo.products.components import rules
from lagergeo.products.components.foot.checks import foot_bending_check, foot_bolt_check, sliding_check
from lagergeo.products.components.judging import CRUSHING, lid_bolt_check, lid_moment
from lagergeo.products.components.loading import Loading, worst_checks
from lagergeo.products.ring_oiled.job import RingOiledJob
from lagergeo.products.ring_oiled.sizes import Sizes


def strength_checks(job: RingOiledJob, s: Sizes, loading: Loading) -> list[Check]:
    return worst_checks(lambda each: _checks(job, s, each), loading, job.alternates)


def _checks(job: RingOiledJob, s: Sizes, loading: Loading) -> Iterator[Check]:
    duty = s.duty
    inputs: Inputs = {"P": (loading.force, "N"), "d": s.shell.bore, "l′": s.bearing_length}
    yield Check("bearing_pressure", "MPa", textbook("P/(d·l′)", inputs), duty.pressure_limit)
    yield lid_bolt_check(s.lid_bolts, duty, loading)
    yield foot_bolt_check(s.foot, s.foot_bolts, duty, loading)
    yield _lid_bending(s, loading)
    yield foot_bending_check(s.foot, duty, loading)
    if loading.is_oblique:
        yield from _spigot(s, loading)
        yield _seat_moment(s, loading)
        if not (job.wedged or s.support.is_wedged):
            yield sliding_check(s.foot_bolts, loading)
    yield from s.support.checks(loading)


def _lid_bending(s: Sizes, loading: Loading) -> Check:
    moment = lid_moment(loading, s.body.bolt_spacing, s.body.seat_diameter)
    stress = rules.rectangle_stress(moment, s.crown_width, s.crown_height)
    return Check("lid_bending", "MPa", stress, s.duty.bending_stress_limit)


def _seat_moment(s: Sizes, loading: Loading) -> Check:
    """A side load prises the base open under its seat. The books check no section there, so the moment is
    held to that of the upward load for which they size it. The finite elements show the stress itself."""
    H, bolts, foot = s.centre_height, s.body.bolt_spacing, s.foot.bolt_spacing
    sizes = {"H": H, "M": foot, "a": bolts, "d′": s.body.seat_diameter}
    moment = proportion(
        "P·max(0, sin(θ)·(H/3 + d′/12) − cos(θ)·M/4 − u·a/4)",
        {**loading.inputs, **sizes, "u": (loading.on_lid().lift, "")},
        "about the lower third of the section under the seat, against that of the sizing load straight up",
    )
    return Check("seat_moment", "N·mm", moment, s.duty.sizing_load * (foot - bolts) / 4)


def _spigot(s: Sizes, loading: Loading) -> Iterator[Check]:
    """One shoulder of the base takes all the side force on the lid. The flange's corners round it off."""
    joint, limit = s.body.joint, s.duty.bending_stress_limit
    thickness, corner = (joint.flange_length - joint.spigot_width) / 2, joint.flange_corner
    width = joint.flange_width - 2 * (corner - other_side(corner, max(0, corner - thickness / 2)))
    inputs: Inputs = {"s": (loading.on_lid().side, ""), "b": width, "t": joint.spigot_depth, "w": thickness}
    reason = "s is the share that pushes the lid against a shoulder b × w, which is t high"
    yield Check("spigot_bending", "MPa", loading.formula("s·P·(t/2)·6/(b·w²)", inputs, reason), limit)
    yield Check("spigot_pressure", "MPa", loading.formula("s·P/(b·t)", inputs, reason), CRUSHING * limit)
