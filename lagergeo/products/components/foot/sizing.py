"""Size a foot: the bolts' places, then its plan, then its height."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from lagergeo.engine.calculating.formula import Formula, Inputs, geometry, mechanics, proportion, textbook
from lagergeo.engine.calculating.rounding import round_down, round_to, round_up
from lagergeo.engine.calculating.sections import Rectangle, section
from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.engine.standards.threads import Thread
from lagergeo.products.components import rules
from lagergeo.products.components.bolts import Bolts, spanner_pitch
from lagergeo.products.components.duty import BENDING_STRESS_LIMIT, Duty
from lagergeo.products.components.foot import sizes as declared
from lagergeo.products.components.foot.sizes import Foot, Pedestal, RimmedFoot
from lagergeo.products.components.walls import TOO_THIN, Walls


@dataclass(frozen=True)
class Carried:
    """What the foot has to know of the housing that it carries."""

    size: float
    """D."""
    pedestal: Pedestal
    length: float
    """Along the shaft."""
    flange_length: float
    flange_below: float
    """The joint's flange reaches so far below the axis."""
    radius: float
    """Of the body about the axis."""


class _Slots(NamedTuple):
    spacing: float
    fillet: float
    width: float
    length: float


class _Plan(NamedTuple):
    length: float
    width: float
    pitch: float
    pad_width: float
    rim: float


class _Profile(NamedTuple):
    """The foot where it meets the pedestal, but for its thickness."""

    relief: float
    rim: float
    width: float
    edge_radius: float
    pad_width: float
    pad_height: float


def side_margin(walls: Walls) -> float:
    """Room on the plate beside pedestal or pad: for a fillet, and for the plate's rounded edge."""
    return 2 * walls.edge_radius + 0.5


def usual_relief(D: float) -> Formula:
    return proportion("0.02·D + 2", {"D": D}, "deeper than a casting of this size is uneven; 3 as published")


def size_relief(sheet: Worksheet, D: float) -> float:
    return sheet.settle(
        declared.SOLE_RELIEF,
        usual_relief(D),
        least={"vanishes when the sole is machined": 1},
        most={OUT_OF_PROPORTION: 0.05 * D + 5},
    )


def size_foot(
    sheet: Worksheet, duty: Duty, walls: Walls, bolts: Bolts, carried: Carried, relief: float
) -> RimmedFoot:
    bolt, pedestal, margin, D = bolts.thread, carried.pedestal, side_margin(walls), carried.size
    slots = _size_slots(sheet, walls, bolt, carried)
    plan = _size_plan(sheet, walls, bolts, carried, slots)
    pad = sheet.settle(
        declared.FOOT_PAD_HEIGHT,
        proportion("0.08·D + 3", {"D": D}, "the published 7 at D = 50, and in step with the housing"),
        least={"vanishes when the pad is machined": walls.edge_radius + 1},
        most={OUT_OF_PROPORTION: 0.3 * D + 10},
    )
    profile = _Profile(relief, plan.rim, plan.width, walls.edge_radius, plan.pad_width, pad)
    pad_corner = round_to(0.6 * bolt.diameter)  # It keeps clear of the washer.
    foot = RimmedFoot(
        pedestal=pedestal,
        length=plan.length,
        width=plan.width,
        corner=pad_corner + margin,
        thickness=_size_thickness(sheet, duty, walls, carried, slots, profile),
        edge_radius=walls.edge_radius,
        fillet=slots.fillet,
        side_fillet=min(slots.fillet, (plan.width - pedestal.width) / 2 - walls.edge_radius - 0.5),
        pad_length=plan.length - 2 * margin,
        pad_width=plan.pad_width,
        pad_height=pad,
        pad_corner=pad_corner,
        bolt_spacing=slots.spacing,
        bolt_pitch=plan.pitch,
        slot_length=slots.length,
        slot_width=slots.width,
        relief=relief,
        rim=plan.rim,
        # Two of these corners fit into the narrowest recess that the rim may leave.
        recess_corner=round_down(min(walls.thin, 0.08 * plan.width, 0.04 * plan.length), 0.5),
    )
    modulus = mechanics.found(
        _modulus(profile, foot.thickness), "the section modulus J/e of rim, plate and pad"
    )
    sheet.result("foot_section_modulus", "mm³", modulus)

    # Nuts under the flange take a ring spanner, which must lift clear of the bolt's end.
    free = foot.bolt_spacing / 2 - bolt.spanner_radius
    headroom = pedestal.height - bolt_top(foot, bolt) - bolt.nut_height
    beside = carried.flange_length / 2 - free
    under = max(carried.flange_below - headroom, other_side(carried.radius, headroom) - free)
    missing = min(beside, under)
    sheet.require(
        missing <= 0, declared.FOOT_BOLT_SPACING, "leaves no room for a spanner on the foot nuts", missing
    )
    return foot


def bolt_top(foot: Foot, bolt: Thread) -> float:
    """One turn of thread stands above the nut."""
    return round_up(foot.pad_top + bolt.washer_thickness + bolt.nut_height + bolt.pitch)


def section_modulus(foot: Foot) -> float:
    profile = _Profile(foot.relief, foot.rim, foot.width, foot.edge_radius, foot.pad_width, foot.pad_height)
    return _modulus(profile, foot.thickness)


def bolt_lever(spacing: float, pedestal: Pedestal) -> Formula:
    return geometry(
        "(m − L)/2", {"m": spacing, "L": pedestal.length}, "from the bolts to the base of length L"
    )


def slot_width_for(bolt: Thread) -> Formula:
    return proportion("roundup(1.15·dₛ)", {"dₛ": bolt.diameter}, "play for bolts that stand a little off")


def size_slot_width(sheet: Worksheet, bolt: Thread) -> float:
    return sheet.settle(
        declared.FOOT_SLOT_WIDTH,
        slot_width_for(bolt),
        least={"does not pass the bolt": bolt.diameter + 0.5},
        most={"gives the washer no seat": 0.75 * bolt.washer_diameter},
    )


def usual_slot_length(width: float, bolt: Thread) -> Formula:
    return proportion(
        "b + 0.6·dₛ", {"b": width, "dₛ": bolt.diameter}, "travel for aligning, beyond the width b"
    )


def _size_slots(sheet: Worksheet, walls: Walls, bolt: Thread, carried: Carried) -> _Slots:
    D, washer = carried.size, bolt.washer_diameter
    from_above = carried.flange_length + 2 * bolt.spanner_radius + 1
    beside = max(
        2 * bolt.spanner_radius + 1, washer + 2 * sheet.set_or(declared.FOOT_FILLET, walls.edge_radius)
    )
    spacing = sheet.settle(
        declared.FOOT_BOLT_SPACING,
        proportion(
            "max(2.7·D + 75, roundup(x, to 5))",
            {"D": D, "x": from_above},
            "the published lever of 32 at D = 50, or the x at which a spanner passes the flange",
        ),
        least={"leaves no room for the foot nuts beside the base": carried.pedestal.length + beside},
        most={OUT_OF_PROPORTION: 6 * D + 200 + from_above / 2},
    )
    lever = sheet.result("foot_lever", "mm", bolt_lever(spacing, carried.pedestal))
    fillet = sheet.settle(
        declared.FOOT_FILLET,
        proportion("w", {"w": walls.thickness}, "a loaded corner is rounded by a whole wall w"),
        least={"makes a notch in a loaded corner": walls.edge_radius},
        most={"runs under the washers": lever - washer / 2, OUT_OF_PROPORTION: 3 * walls.thickness},
    )
    width = size_slot_width(sheet, bolt)
    usual = usual_slot_length(width, bolt)
    if sheet.is_set(declared.FOOT_LENGTH):  # A short foot gets short slots.
        room = sheet.set_or(declared.FOOT_LENGTH, 0) - spacing - 2 * (walls.thin + side_margin(walls))
        usual = usual.inside("min({}, x)", {"x": room - 0.5})
    length = sheet.settle(
        declared.FOOT_SLOT_LENGTH,
        usual,
        least={"is no slot": width + 1},
        most={"cuts into the loaded corner": 2 * (lever - fillet) - 1, OUT_OF_PROPORTION: 3 * width},
    )
    return _Slots(spacing, fillet, width, length)


def _size_plan(sheet: Worksheet, walls: Walls, bolts: Bolts, carried: Carried, slots: _Slots) -> _Plan:
    D, bolt, margins, four = carried.size, bolts.thread, 2 * side_margin(walls), bolts.count == 4
    seat = bolt.washer_diameter + 2
    least_pitch = max(spanner_pitch(bolt), seat)
    pitch = max(least_pitch, sheet.set_or(declared.FOOT_BOLT_PITCH, 0)) if four else 0
    width = sheet.settle(
        declared.FOOT_WIDTH,
        proportion(
            "1.25·D + 20" if four else "1.1·D + 20",
            {"D": D},
            "the published 75 at D = 50, and wider for four bolts",
        ),
        least={
            "is too narrow for the base": carried.pedestal.width + margins,
            "leaves no room for the washers": max(pitch + seat, sheet.set_or(declared.FOOT_PAD_WIDTH, 0))
            + margins,
        },
        most={OUT_OF_PROPORTION: carried.length + D + 50},
    )
    if four:
        widest_pad = min(width - margins, sheet.set_or(declared.FOOT_PAD_WIDTH, width))
        pitch = sheet.settle(
            declared.FOOT_BOLT_PITCH,
            proportion("b/2", {"b": width}, "each bolt holds the middle of its half of the foot's width b"),
            least={"leaves no room for a spanner between the foot nuts": least_pitch},
            most={"puts the washers off the foot": widest_pad - seat},
        )
        around = {"c": carried.pedestal.width, "r": slots.fillet}
        pad = proportion("roundup(c + 2·r + 3)", around, "it carries the base c with its fillets r")
    else:
        pad = proportion("2·b/3", {"b": width}, "the published share of the foot's width b")
    pad_width = sheet.settle(
        declared.FOOT_PAD_WIDTH,
        pad,
        least={"gives the washers no seat": pitch + seat},
        most={"is too wide for the foot": width - margins},
    )
    beyond_bolts = max(slots.length + 2 * walls.thin, seat) + margins
    length = sheet.settle(
        declared.FOOT_LENGTH,
        proportion(
            "m + s + 2.2·dₛ",
            {"m": slots.spacing, "s": slots.length, "dₛ": bolt.diameter},
            "a washer at the end of its slot s still lies on the pad",
        ),
        least={"leaves no metal beyond the bolt slots": slots.spacing + beyond_bolts},
        most={OUT_OF_PROPORTION: 1.5 * slots.spacing + beyond_bolts + 50},
    )
    rim = sheet.settle(
        declared.SOLE_RIM,
        proportion("0.2·b", {"b": width}, "the published share of the foot's width b"),
        least={"is too narrow to stand on": walls.thin},
        most={"leaves no recess in the sole": min(0.4 * width, 0.2 * length)},
    )
    return _Plan(length, width, pitch, pad_width, rim)


def _size_thickness(
    sheet: Worksheet, duty: Duty, walls: Walls, carried: Carried, slots: _Slots, profile: _Profile
) -> float:
    lever, limit = bolt_lever(slots.spacing, carried.pedestal).value, sheet.limit(BENDING_STRESS_LIMIT)
    thickest = (
        carried.pedestal.height
        - carried.flange_below
        - slots.fillet
        - profile.pad_height
        - profile.relief
        - 2
    )

    def strong(thickness: float, moment: float) -> float:
        while moment / _modulus(profile, thickness) > limit and thickness < thickest:
            thickness += 1
        return thickness

    formula = proportion(
        "round(0.22·D + 9)", {"D": carried.size}, "the published 20 at D = 50, and in step with the housing"
    )
    moment = rules.flange_moment(duty.sizing_load, lever).value
    if (needed := strong(formula.value, moment)) > formula.value:
        inputs: Inputs = {"M": (moment, "N·mm"), "σ": (limit, "MPa")}
        formula = textbook.found(needed, "the least whose section has M/W ≤ σ", inputs)
    thinnest = walls.thin + 1
    if sheet.searching and sheet.is_chosen(declared.FOOT_THICKNESS):
        passing = strong(thinnest, rules.flange_moment(duty.load, lever).value)
    else:
        passing = thinnest
    return sheet.settle(
        declared.FOOT_THICKNESS,
        formula,
        least={TOO_THIN: thinnest},
        most={"runs the foot into the joint's flange": thickest},
        prudent=(passing, math.inf),
    )


@lru_cache(4096)
def _modulus(profile: _Profile, thickness: float) -> float:
    """Of the sole's rim, the plate less its rounded edges, and the pad."""
    plate_top, radius = profile.relief + thickness, profile.edge_radius
    return section(
        [
            Rectangle(2 * profile.rim, 0, profile.relief),
            Rectangle(profile.width, profile.relief, plate_top),
            Rectangle(-2 * radius, plate_top - (1 - math.pi / 4) * radius, plate_top),
            Rectangle(profile.pad_width, plate_top, plate_top + profile.pad_height),
        ]
    ).modulus
