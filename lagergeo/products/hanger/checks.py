"""The checks of the hanger's screws, bow, legs and foot, on the sections that are built."""

import math
from collections.abc import Iterator

from lagergeo.engine.calculating.formula import Formula, Inputs, mechanics, proportion
from lagergeo.engine.calculating.sections import Rectangle, Section, section
from lagergeo.engine.calculating.verdict import Check
from lagergeo.products.components.bolts import Bolts
from lagergeo.products.components.duty import BOLT_STRESS_LIMIT, Duty
from lagergeo.products.components.foot.checks import FRICTION, PRELOAD, end_bending
from lagergeo.products.components.loading import Loading
from lagergeo.products.components.swivel import rules
from lagergeo.products.components.swivel.judging import Judge
from lagergeo.products.components.swivel.seats import cup_forces
from lagergeo.products.components.swivel.sizes import Shells
from lagergeo.products.hanger.sizes import Bosses, Bow, HangerJob, Legs, Sizes

_PEAK = 2
"""A true peak of stress may be so many times the books' limit, as in the finite elements."""


def judge_of(job: HangerJob, s: Sizes) -> Judge:
    def checks(loading: Loading) -> Iterator[Check]:
        frame, foot, duty = s.frame, s.foot, s.duty
        yield from _screw_checks(s, loading)
        yield from bow_checks(s.shells, frame.bow, duty, loading)
        leg = frame.legs.inner_bottom + frame.legs.depth / 2
        yield from boss_checks(s.shells, frame.bosses, s.screw.travel, leg, duty, loading)
        yield leg_check(frame.legs, frame.drop, foot.bolt_spacing, duty, loading)
        plan = frame.drop, foot.bolt_spacing, frame.legs.outer_top
        yield foot_check(*plan, (frame.legs.width, foot.width), foot.thickness, duty, loading)
        stress = bolt_force(s, loading).inside("{}/A", {"A": (s.foot_bolts.thread.core_area, "mm²")})
        yield Check("foot_bolt_stress", "MPa", stress, duty.bolt_stress_limit)
        if loading.is_oblique and not job.wedged:
            yield _sliding_check(s.foot_bolts, loading)

    return Judge(job, s, checks)


def bolt_force(s: Sizes, loading: Loading) -> Formula:
    """On the ceiling bolt that is pulled most."""
    inputs: Inputs = {"H": s.frame.drop, "M": s.foot.bolt_spacing, "n": (s.foot_bolts.count, "")}
    reason = "the load at the drop H tips it over the bolts, which are M apart"
    return loading.formula("max(0, 2·sin(θ)·H/M + cos(θ))·P/n", inputs, reason)


def _sliding_check(bolts: Bolts, loading: Loading) -> Check:
    inputs: Inputs = {**loading.inputs, "μ": (FRICTION, ""), "n": (bolts.count, "")}
    reason = "the preload that each bolt needs, with the friction μ"
    needed = proportion("max(0, sin(θ)/μ + cos(θ))·P/n", inputs, reason)
    return Check("foot_sliding", "N", needed, PRELOAD * bolts.thread.core_area)


def _screw_checks(s: Sizes, loading: Loading) -> Iterator[Check]:
    """A screw's force goes through the ball's centre, which may be moved away from it by the travel."""
    bosses, screw, cups = s.frame.bosses, s.screw, cup_forces(s.shells, loading)
    side: Inputs = {"s": (max(cup.side for cup in cups), "")}
    bending = loading.formula(
        "s·P·z/W",
        {**side, "z": bosses.inner + screw.travel, "W": (screw.modulus, "mm³")},
        "s is the share that pushes a screw to the side, at z from its boss",
    )
    yield Check("screw_bending", "MPa", bending, BOLT_STRESS_LIMIT.default)
    inputs: Inputs = {
        **side,
        "q": (max(cup.along for cup in cups), ""),
        "D": screw.thread.core,
        "L": bosses.length,
        "z": bosses.middle + screw.travel,
    }
    reason = "half the thread D × L bears the share q; the share s tilts the screw in it from z away"
    pressure = loading.formula("P·(2·q/π + s·(1 + 6·z/L))/(D·L)", inputs, reason)
    yield Check("screw_thread_pressure", "MPa", pressure, s.duty.bending_stress_limit)


def _tee(bow: Bow) -> list[Rectangle]:
    """Its heights are radii."""
    flange = bow.radius + bow.flange
    return [Rectangle(bow.width, bow.radius, flange), Rectangle(bow.web, flange, bow.outer_radius)]


def bow_section(bow: Bow) -> rules.BowSection:
    tee = section(_tee(bow))
    return rules.BowSection(
        tee.centroid, tee.inertia, tee.centroid - bow.radius, bow.outer_radius - tee.centroid
    )


def bow_force(shells: Shells, loading: Loading) -> float:
    """That of the lower cup. It goes through the bow's centre, so that its lever is always the same."""
    return loading.force * cup_forces(shells, loading).lower.size


def bow_checks(shells: Shells, bow: Bow, duty: Duty, loading: Loading) -> Iterator[Check]:
    force, built, limit = bow_force(shells, loading), bow_section(bow), duty.bending_stress_limit
    reason = "P is the force on the lower screw, which a side pull makes greater than the load"
    yield Check("bow_tension", "MPa", rules.bow_tension(force, built)._replace(reason=reason), limit)
    compression = rules.bow_compression(force, built)._replace(reason=rules.WHY_COMPRESSION)
    yield Check("bow_compression", "MPa", compression, rules.COMPRESSION * limit)
    area = sum(width * (top - bottom) for width, bottom, top in _tee(bow))
    neutral = area / sum(width * math.log(top / bottom) for width, bottom, top in _tee(bow))
    curved = mechanics(
        "P/A·(1 + a·(r − r₁)/((a − r)·r₁))",
        {"P": (force, "N"), "A": (area, "mm²"), "a": built.lever, "r": neutral, "r₁": bow.radius},
        "with the direct tension, as a curved beam whose neutral fibre has the radius r",
    )
    yield Check("bow_curved_tension", "MPa", curved, _PEAK * limit)


def boss_checks(
    shells: Shells, bosses: Bosses, travel: float, leg: float, duty: Duty, loading: Loading
) -> Iterator[Check]:
    """The upper boss joins the legs, which stand at ±`leg`, by the two walls beside its thread."""
    inputs = {"x": leg, "z": bosses.middle, "b": bosses.diameter - bosses.thread.diameter, "h": bosses.length}
    reason = "the walls b × h of the upper boss, at z over the axis, join legs that stand x to each side"
    stress = loading.formula("P·(abs(cos(θ))·x + sin(θ)·z)/2·6/(b·h²)", inputs, reason)
    yield Check("screw_boss_bending", "MPa", stress, duty.bending_stress_limit)
    prying: Inputs = {
        **loading.inputs,
        "s": (max(cup.side for cup in cup_forces(shells, loading)), ""),
        "z": bosses.middle + travel,
        "b": bosses.diameter - bosses.thread.core,
        "h": bosses.length,
    }
    reason = (
        "the share s tilts a screw from z away, and tears the mouth of its boss; 2.5 is from finite elements"
    )
    stress = proportion("2.5·s·P·(1 + 6·z/h)/(b·h)", prying, reason)
    yield Check("screw_boss_tension", "MPa", stress, duty.bending_stress_limit)


def leg_section(legs: Legs) -> Section:
    depth = max(legs.depth / legs.slant, 2 * legs.wall)
    return section(
        [Rectangle(legs.width, 0, depth), Rectangle(legs.wall - legs.width, legs.wall, depth - legs.wall)]
    )


def leg_check(legs: Legs, drop: float, spacing: float, duty: Duty, loading: Loading) -> Check:
    """At the worse end of a leg, in a frame that is hinged at its bolts."""
    towards, built = Loading(1, loading.direction).vector, leg_section(legs)
    inputs: Inputs = {
        "v": (abs(towards.imag) / 2 + abs(towards.real) * drop / spacing, ""),
        "c": (spacing + legs.depth) / 2 - legs.outer_top,
        "x": legs.inner_bottom + legs.depth / 2,
        "z": legs.bottom,
        "H": drop,
        "M": spacing,
        "W": (built.modulus, "mm³"),
        "A": (built.area, "mm²"),
    }
    stress = loading.formula(
        "P·(max(v·c, abs(cos(θ))·x/2 + sin(θ)·abs(z/2 − H·x/M))/W + v/A)",
        inputs,
        "a bolt pulls with the share v, at c from the leg's top; the leg's lower end lies at x and z",
    )
    return Check("leg_bending", "MPa", stress, duty.bending_stress_limit)


def foot_check(
    drop: float,
    spacing: float,
    leg: float,
    widths: tuple[float, float],
    thickness: float,
    duty: Duty,
    loading: Loading,
) -> Check:
    """Beside a leg that ends at x = `leg`. Of leg and foot, the load spreads from the first width at 45°."""
    lever = spacing / 2 - leg
    modulus = min(widths[1], widths[0] + 2 * max(0, lever)) * thickness**2 / 6
    stress = end_bending(loading, drop, spacing, lever, modulus)
    return Check("foot_bending", "MPa", stress, duty.bending_stress_limit)
