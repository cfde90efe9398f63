"""Size a pillow block round the seat that its product has settled: the lid, then down to the sole."""

import math
from dataclasses import replace

from lagergeo.engine.calculating.formula import geometry, proportion
from lagergeo.engine.calculating.rounding import round_down, round_to, round_up
from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.engine.standards.threads import Thread
from lagergeo.products.components import lid as declared
from lagergeo.products.components import rules
from lagergeo.products.components.bolts import length_step
from lagergeo.products.components.dimensions import CENTRE_HEIGHT, HOUSING_LENGTH, OVERALL_HEIGHT
from lagergeo.products.components.duty import check_load
from lagergeo.products.components.fits import running_fit
from lagergeo.products.components.foot.sizes import FOOT_THICKNESS, Pedestal
from lagergeo.products.components.foundry import warn_of_thin_walls
from lagergeo.products.components.grades import metals_of
from lagergeo.products.components.lifting import HEAVY, IRON, Eyes, eye_hole, eyebolt_for
from lagergeo.products.components.pillow.basis import Basis
from lagergeo.products.components.pillow.foot import DRAFT, LEAST_FILLET, size_foot, thinnest_foot
from lagergeo.products.components.pillow.job import LID_BOLT_PITCH, PillowJob
from lagergeo.products.components.pillow.sizes import (
    Block,
    Cup,
    Feed,
    Groove,
    Housing,
    Joint,
    Lid,
    Plan,
    Seat,
    head_pocket,
)
from lagergeo.products.components.shell.sizes import ForcedJob
from lagergeo.products.components.support.hook import Mounted, size_support

_NEAR_THE_TOP = 45
"""In degrees. A load so near to straight up would bear on a groove along the top."""
_PLAIN_HOLE = 4
"""Under the oiler's thread."""


def size_block(
    sheet: Worksheet, job: PillowJob, basis: Basis, seat: Seat, joint: Joint, feed: Feed, foot_width: float
) -> Block:
    """Where the foot is as wide as the base, the ends of both are machined flush."""
    plan = _size_plan(sheet, basis, seat, joint, feed, foot_width)
    lid = _size_lid(sheet, basis, seat, joint, plan, feed)
    H = _size_height(sheet, basis, seat, joint, plan)
    end_width = plan.boss if basis.lid_bolts.count == 2 else plan.width
    pedestal = Pedestal(plan.length, end_width, 0, H)
    foot = size_foot(sheet, basis, pedestal, foot_width, H + joint.top)
    housing = Housing(H, seat, joint, _shaped(plan, basis, foot.fillet), lid, foot, basis.lid_bolts)
    _state_length(sheet, basis.length, foot_width)
    cup = _cup(job, basis, plan, feed)
    if not sheet.searching:
        housing = replace(housing, lid=replace(lid, eyes=_eyes(housing, cup)))
    bolt_length = size_bolt_length(sheet, basis.lid_bolts.thread, H + lid.boss_height)
    tops = {"oiler": H + lid.feed_top + cup.height, "bolts": housing.pocket.depth + bolt_length}
    height = sheet.result(OVERALL_HEIGHT.name, "mm", geometry(f"max({', '.join(tops)})", tops))
    check_load(sheet, job, basis.duty)
    support = size_support(
        sheet, job, Mounted(basis.shafts, basis.duty, basis.walls, foot, basis.foot_bolts, height)
    )
    warn_of_thin_walls(sheet, {"w": basis.walls.thin})
    return Block(
        housing=housing,
        bore=basis.bore,
        length=basis.length,
        shims=basis.shims,
        groove=groove_for(job, basis.bore, basis.length),
        cup=cup,
        fit=running_fit(sheet, job, basis.bore, basis.length),
        duty=basis.duty,
        walls=basis.walls,
        metals=metals_of(job),
        lid_bolt_length=bolt_length,
        foot_bolts=basis.foot_bolts,
        support=support,
    )


def groove_for(job: ForcedJob, bore: float, face: float) -> Groove:
    """It is wider than the hole that feeds it, and stops well short of the ends of the running `face`."""
    from_top = 180 - abs(job.load_direction or 0)
    loaded = from_top < _NEAR_THE_TOP or (job.alternates and from_top > 180 - _NEAR_THE_TOP)
    width = round_to(0.05 * bore + 3)
    length = max(round_to(0.6 * face), width + 2)
    return Groove(width, min(round_to(0.01 * bore + 0.8, 0.5), 3), 0 if loaded else length)


def _size_plan(
    sheet: Worksheet, basis: Basis, seat: Seat, joint: Joint, feed: Feed, foot_width: float
) -> Plan:
    bolt, thin = basis.lid_bolts.thread, basis.walls.thin
    inside = max(seat.sideways, joint.spigot_width / 2)
    spacing = sheet.settle(
        declared.LID_BOLT_SPACING,
        basis.usual(declared.LID_BOLT_SPACING),
        least={
            "leaves no wall between bolt and seat": 2 * (inside + thin) + bolt.hole,
            "leaves no room for the oiler between the nuts": basis.boss + feed.boss + 2,
        },
        most={OUT_OF_PROPORTION: 5 * basis.bore + 100},
    )
    pitch = 0.0
    if basis.lid_bolts.count == 4:
        heads = foot_width - head_pocket(bolt).along - 2 * thin
        pitch = sheet.settle(
            LID_BOLT_PITCH,
            proportion("0.55·b", {"b": seat.width}, "each pair holds its half of the seat's width b"),
            least={"leaves no room between the lid bolts": basis.least_lid_pitch},
            most={"puts the bolts off the base": min(seat.width - basis.boss - 1, heads)},
        )
    corner = 0 if foot_width < seat.outer_width + 1 else basis.walls.edge_radius
    return Plan(spacing, pitch, basis.boss, seat.outer_width, corner, False)


def _shaped(plan: Plan, basis: Basis, fillet: float) -> Plan:
    """It has ears where the fillet round them ends on the flat of the block."""
    if basis.lid_bolts.count == 2 and plan.width > plan.boss + 2 * (fillet + plan.corner + 1):
        return replace(plan, eared=True)
    return replace(plan, corner=plan.corner and round_down(min(plan.boss, plan.width - 1) / 2, 0.5))


def crown_width(seat: Seat, feed: Feed) -> float:
    return max(1, round_down(seat.width - feed.thread.diameter))


def ear_width(plan: Plan) -> float:
    """As much of the lid as surely carries a bolt, on one side."""
    return plan.boss * (2 if plan.bolt_pitch else 1)


def ear_lever(plan: Plan, joint: Joint, seat: Seat) -> float:
    """From a bolt to where the lid grows thicker."""
    return max(plan.boss, plan.bolt_spacing - max(joint.spigot_width, seat.diameter)) / 2


def _size_lid(sheet: Worksheet, basis: Basis, seat: Seat, joint: Joint, plan: Plan, feed: Feed) -> Lid:
    d, radius, thin = basis.bore, seat.diameter / 2, basis.walls.thin
    load, limit = basis.duty.sizing_load, basis.duty.bending_stress_limit
    moment = rules.lid_moment(load, plan.bolt_spacing, seat.diameter)
    strong = rules.rectangle_height(moment, crown_width(seat, feed), limit)
    height = sheet.settle(
        declared.LID_HEIGHT,
        max(basis.usual(declared.LID_HEIGHT), strong, key=lambda each: each.value),
        least={
            "leaves no wall over the seat": seat.reach - radius + thin,
            "is cut through by the counterbores": bool(seat.facing_depth)
            * (seat.facing_diameter / 2 - radius + thin),
        },
        most={OUT_OF_PROPORTION: 1.5 * d + 40},
    )
    ear = rules.flange_moment(load, ear_lever(plan, joint, seat))
    inputs = {
        "z": joint.underside,
        "h": height,
        "e": rules.rectangle_height(ear, ear_width(plan), limit).value,
    }
    boss_height = sheet.settle(
        declared.LID_BOSS_HEIGHT,
        proportion(
            "z + max(h, e)", inputs, "over its underside z an ear is as thick as the crown h, or e by bending"
        ),
        least={
            "leaves the ears too thin": joint.underside + 2 * thin,
            "puts the nuts into the arch": other_side(radius + height, plan.arch_end),
        },
        most={OUT_OF_PROPORTION: joint.underside + 2 * d + 60},
    )
    crown = round_up(max(radius + height, boss_height + 2), 0.5)
    proud = 2 + DRAFT * plan.width / 2  # The cast crown is so much higher in the middle.
    feed_top = round_up(max(crown + proud, radius + _PLAIN_HOLE + feed.tapped.total))
    return Lid(height, boss_height, crown, feed, feed_top)


def _size_height(sheet: Worksheet, basis: Basis, seat: Seat, joint: Joint, plan: Plan) -> float:
    thin, pocket = basis.walls.thin, head_pocket(basis.lid_bolts.thread)
    facing = bool(seat.facing_depth) * (seat.facing_diameter / 2 + thin)
    foot = sheet.set_or(FOOT_THICKNESS, thinnest_foot(basis))
    return sheet.settle(
        CENTRE_HEIGHT,
        basis.usual(CENTRE_HEIGHT),
        least={
            "leaves no floor under the seat": max(seat.diameter / 2, seat.sideways) + thin,
            "lets the counterbores cut into the sole": facing,
            "lets the heads of the lid bolts cut into the seat": pocket.depth
            + other_side(max(seat.reach + thin, facing), (plan.bolt_spacing - pocket.across) / 2),
            "leaves no base above the foot": foot + LEAST_FILLET + 1 - joint.top,
        },
        most={OUT_OF_PROPORTION: 4 * basis.bore + 100},
    )


def _state_length(sheet: Worksheet, length: float, foot_width: float) -> None:
    overall = geometry("max(l, B)", {"l": length, "B": foot_width})
    apart = abs(sheet.set_or(HOUSING_LENGTH, overall.value) - overall.value)
    sheet.require(apart < 1e-4, HOUSING_LENGTH, "is not the greater of shell_length and foot_width", apart)
    sheet.derive(HOUSING_LENGTH, overall)


def size_bolt_length(sheet: Worksheet, bolt: Thread, seat: float) -> float:
    """`seat` is the height of the lid's nuts over the sole."""
    grip = seat - head_pocket(bolt).depth
    inputs = {"g": grip, "m": bolt.nut_height + bolt.lock_nut_height, "p": bolt.pitch}
    least = proportion("g + m + p", inputs, "a turn p stands over the nuts m")
    return sheet.settle(
        declared.LID_BOLT_LENGTH,
        least.inside(f"roundup({{}}, to {length_step(bolt)})"),
        least={"leaves no thread for the lock nut": least.value - bolt.pitch},
        most={OUT_OF_PROPORTION: least.value + 2 * bolt.diameter + 10},
    )


def _cup(job: PillowJob, basis: Basis, plan: Plan, feed: Feed) -> Cup:
    size = feed.thread.diameter
    between_nuts = plan.bolt_spacing - basis.lid_bolts.thread.across_corners - 2
    diameter = min(round_up(3 * size), round_down(min(between_nuts, max(basis.length, 2 * size))))
    return Cup(job.lubricant, diameter, round_up((3.5 if job.lubricant == "grease" else 5.5) * size))


def estimated_masses(s: Housing) -> tuple[float, float]:
    """Of base and lid, in kg."""
    plan, foot, radius = s.plan, s.foot, s.seat.diameter / 2
    area = plan.block_length * plan.width + plan.eared * math.pi / 4 * plan.boss**2
    hollow = (math.pi / 2 * radius**2 + s.joint.spigot_width * max(0, s.joint.top)) * plan.width
    base = area * (s.centre_height + s.joint.top - foot.thickness) + foot.length * foot.width * foot.thickness
    lid = area * (s.lid.boss_height - s.joint.underside) + plan.arch_end * plan.width * s.lid.height / 2
    return IRON * (base - hollow), IRON * lid


def _eyes(s: Housing, cup: Cup) -> Eyes | None:
    """On the crown, on both sides of the oiler. They take what room there is."""
    base, lid = estimated_masses(s)
    if 1.1 * base <= HEAVY:
        return None
    bolt = eyebolt_for(1.3 * (base + lid))
    eyes = Eyes(bolt, 0, round_up((cup.diameter + bolt.outer) / 2 + 1), s.lid.feed_top)
    across = max(s.lid.feed.boss, eyes.boss_diameter)
    fits = (
        2 * eyes.y + across + 1 <= s.lid_length
        and across / 2 + 1 <= s.plan.arch_end
        and eyes.seat - eye_hole(bolt).total - _PLAIN_HOLE >= s.seat.diameter / 2
        and bolt.height <= cup.height + max(0, s.lid.boss_height + s.lid_bolts.thread.nut_height - eyes.seat)
    )
    return eyes if fits else None
