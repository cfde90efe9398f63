"""The checks of a foot, or of a plate, that is bolted down at both ends while the load acts above it."""

from lagergeo.engine.calculating.formula import Formula, Inputs, proportion
from lagergeo.engine.calculating.verdict import Check
from lagergeo.products.components import rules
from lagergeo.products.components.bolts import Bolts, bolt_check, torque_for
from lagergeo.products.components.duty import Duty
from lagergeo.products.components.foot.sizes import Foot
from lagergeo.products.components.foot.sizing import bolt_lever, section_modulus
from lagergeo.products.components.loading import Loading

FRICTION = 0.15
"""Of a machined sole that has oil on it."""
PRELOAD = 120.0
"""In MPa on a foot bolt's core: about half of what mild steel takes before it yields."""


def overturning_check(
    place: str, bolts: Bolts, duty: Duty, loading: Loading, height: float, spacing: float
) -> Check:
    """`height` is that of the shaft's axis over the face that is bolted down."""
    reason = "the load at the height H tips it over the bolts, which are M apart"
    share = "max(0, 2·sin(θ)·H/M − cos(θ))"
    return bolt_check(place, bolts, duty, loading, share, {"H": height, "M": spacing}, reason)


def end_bending(loading: Loading, height: float, spacing: float, lever: float, modulus: float) -> Formula:
    """The end with the greater force, whether its bolts pull it or the ground pushes."""
    if loading.direction is None:
        moment = rules.flange_moment(loading.force, lever)
    else:
        inputs = {"H": height, "M": spacing, "c": lever}
        reason = "as a beam on its bolts, which are M apart, with the load at the height H"
        moment = loading.formula("P·(abs(cos(θ))/2 + sin(θ)·H/M)·c", inputs, reason)
    return moment.inside("{}/W", {"W": (modulus, "mm³")})


def foot_bolt_check(foot: Foot, bolts: Bolts, duty: Duty, loading: Loading) -> Check:
    return overturning_check("foot", bolts, duty, loading, foot.pedestal.height, foot.bolt_spacing)


def foot_bending_check(foot: Foot, duty: Duty, loading: Loading) -> Check:
    lever = bolt_lever(foot.bolt_spacing, foot.pedestal).value
    stress = end_bending(loading, foot.pedestal.height, foot.bolt_spacing, lever, section_modulus(foot))
    return Check("foot_bending", "MPa", stress, duty.bending_stress_limit)


def sliding_check(bolts: Bolts, loading: Loading) -> Check:
    """The slots lie across the shaft, so that only friction holds the foot against a side force."""
    inputs: Inputs = {**loading.inputs, "μ": (FRICTION, ""), "n": (bolts.count, "")}
    needed = proportion(
        "max(0, sin(θ)/μ − cos(θ))·P/n", inputs, "the preload that each bolt needs, with the friction μ"
    )
    return Check("foot_sliding", "N", needed, PRELOAD * bolts.thread.core_area)


def tightening_torque(bolts: Bolts) -> Formula:
    return torque_for(bolts.thread, PRELOAD)
