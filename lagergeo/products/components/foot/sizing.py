"""The foot: plate, pads, slots and sole."""

import math

from lagergeo.engine.calculating.sections import Rectangle, Section, section
from lagergeo.engine.calculating.worksheet import (
    OUT_OF_PROPORTION,
    Sizes,
    Worksheet,
    round_down,
    round_to,
    round_up,
)
from lagergeo.products.ring_oiled.sizing.hanging_ring import leg


def side_margin(s: Sizes) -> float:
    """Room on the plate beside base or pad: for a fillet, and for the plate's rounded edge."""
    return 2 * s.edge_radius + 0.5


def size_foot_bolt_spacing(sheet: Worksheet) -> None:
    s, bolt = sheet.sizes, sheet.threads["foot"]
    D, washer = s.housing_size, bolt.washer_diameter
    from_above = s.flange_length + 2 * bolt.spanner_radius + 1
    spacing = sheet.dimension(
        "foot_bolt_spacing",
        max(2.7 * D + 75, round_up(from_above, 5)),
        "2.7·D + 75, or what a spanner needs to pass the flange",
        {"D": D},
        step=5,
        least={
            "leaves no room for the foot nuts beside the base": s.base_length
            + max(2 * bolt.spanner_radius + 1, washer + 2 * sheet.wish("foot_fillet", s.edge_radius))
        },
        most={OUT_OF_PROPORTION: 6 * D + 200 + from_above / 2},
    )
    lever = sheet.result(
        "foot_lever",
        (spacing - s.base_length) / 2,
        "mm",
        "(m − base L)/2",
        {"m": spacing, "L": s.base_length},
    )
    fillet = sheet.dimension(
        "foot_fillet",
        s.wall_thickness,
        "w",
        {"w": s.wall_thickness},
        least={"makes a notch in a loaded corner": s.edge_radius},
        most={"runs under the washers": lever - washer / 2, OUT_OF_PROPORTION: 3 * s.wall_thickness},
    )
    width = sheet.dimension(
        "foot_slot_width",
        round_up(1.15 * bolt.diameter),
        "1.15·dₛ",
        {"dₛ": bolt.diameter},
        least={"does not pass the bolt": bolt.diameter + 0.5},
        most={"gives the washer no seat": 0.75 * washer},
    )
    # A short foot that the user set gets short slots.
    room = sheet.wish("foot_length", math.inf) - spacing - 2 * (s.thin_wall + side_margin(s))
    sheet.dimension(
        "foot_slot_length",
        min(width + 0.6 * bolt.diameter, room - 0.5),
        "slot b + 0.6·dₛ",
        {"b": width, "dₛ": bolt.diameter},
        least={"is no slot": width + 1},
        most={"cuts into the loaded corner": 2 * (lever - fillet) - 1, OUT_OF_PROPORTION: 3 * width},
    )


def size_foot_plan(sheet: Worksheet) -> None:
    s, bolt = sheet.sizes, sheet.threads["foot"]
    D, washer, margins = s.housing_size, bolt.washer_diameter, 2 * side_margin(s)
    four = s.foot_bolt_count == 4
    least_pitch = max(bolt.spanner_radius + bolt.across_corners / 2 + 1, washer + 2)
    pitch = max(least_pitch, sheet.wish("foot_bolt_pitch", 0)) if four else 0
    width = sheet.dimension(
        "foot_width",
        (1.25 if four else 1.1) * D + 20,
        "1.25·D + 20" if four else "1.1·D + 20",
        {"D": D},
        step=5,
        least={
            "is too narrow for the base": s.base_width + margins,
            "leaves no room for the washers": max(pitch + washer + 2, sheet.wish("foot_pad_width", 0))
            + margins,
        },
        most={OUT_OF_PROPORTION: s.housing_length + D + 50},
    )
    if four:
        pitch = sheet.dimension(
            "foot_bolt_pitch",
            width / 2,
            "half the foot's width b",
            {"b": width},
            step=5,
            least={"leaves no room for a spanner between the foot nuts": least_pitch},
            most={
                "puts the washers off the foot": min(width - margins, sheet.wish("foot_pad_width", width))
                - washer
                - 2
            },
        )
    sheet.dimension(
        "foot_pad_width",
        round_up(s.base_width + 2 * s.foot_fillet + 3) if four else width * 2 / 3,
        "base c + 2·fillet r + 3" if four else "2/3 of the foot's width b",
        {"c": s.base_width, "r": s.foot_fillet} if four else {"b": width},
        least={"gives the washers no seat": pitch + washer + 2},
        most={"is too wide for the foot": width - margins},
    )
    beyond_bolts = max(s.foot_slot_length + 2 * s.thin_wall, washer + 2) + margins
    length = sheet.dimension(
        "foot_length",
        s.foot_bolt_spacing + s.foot_slot_length + 2.2 * bolt.diameter,
        "m + slot s + 2.2·dₛ",
        {"m": s.foot_bolt_spacing, "s": s.foot_slot_length, "dₛ": bolt.diameter},
        step=5,
        least={"leaves no metal beyond the bolt slots": s.foot_bolt_spacing + beyond_bolts},
        most={OUT_OF_PROPORTION: 1.5 * s.foot_bolt_spacing + beyond_bolts + 50},
    )
    rim = sheet.dimension(
        "sole_rim",
        0.2 * width,
        "0.2·b",
        {"b": width},
        least={"is too narrow to stand on": s.thin_wall},
        most={"leaves no recess in the sole": min(0.4 * width, 0.2 * length)},
    )
    pad_corner = round_to(0.6 * bolt.diameter)
    sheet.details(
        foot_bolt_y=pitch / 2,
        foot_pad_length=length - margins,
        foot_pad_corner=pad_corner,
        foot_corner=pad_corner + margins / 2,
        sole_strip=2 * rim,
        sole_corner=round_down(min(s.thin_wall, 0.08 * width, 0.04 * length), 0.5),
        base_fillet=min(s.foot_fillet, (width - s.base_width) / 2 - s.edge_radius - 0.5),
    )


def foot_section(s: Sizes, thickness: float) -> Section:
    """The foot where it meets the base: the sole's rim, the plate less its rounded edges, and the pad."""
    plate_top, radius = s.sole_relief + thickness, s.edge_radius
    return section(
        [
            Rectangle(2 * s.sole_rim, 0, s.sole_relief),
            Rectangle(s.foot_width, s.sole_relief, plate_top),
            Rectangle(-2 * radius, plate_top - (1 - math.pi / 4) * radius, plate_top),
            Rectangle(s.foot_pad_width, plate_top, plate_top + s.foot_pad_height),
        ]
    )


def size_foot_height(sheet: Worksheet) -> None:
    s, bolt = sheet.sizes, sheet.threads["foot"]
    D = s.housing_size
    pad = sheet.dimension(
        "foot_pad_height",
        0.08 * D + 3,
        "0.08·D + 3",
        {"D": D},
        least={"vanishes when the pad is machined": s.edge_radius + 1},
        most={OUT_OF_PROPORTION: 0.3 * D + 10},
    )
    moment, limit = s.sizing_load / 2 * s.foot_lever, sheet.limit("bending_stress_limit")
    thickest = s.centre_height - s.flange_below - s.foot_fillet - pad - s.sole_relief - 2
    usual = thickness = round_to(0.22 * D + 9)
    while moment / foot_section(s, thickness).modulus > limit and thickness < thickest:
        thickness += 1
    raised = thickness > usual
    thickness = sheet.dimension(
        "foot_thickness",
        thickness,
        "the least whose section has M/W ≤ σ" if raised else "0.22·D + 9",
        {"M": (moment, "N·mm"), "σ": (limit, "MPa")} if raised else {"D": D},
        origin="rule" if raised else "proportion",
        least={"is too thin to cast": s.thin_wall + 1},
        most={"runs the foot into the joint's flange": thickest},
    )
    modulus = foot_section(s, thickness).modulus
    sheet.result("foot_section_modulus", modulus, "mm³", "J/e of rim, plate and pad", {})
    pad_top = s.sole_relief + thickness + pad
    bolt_top = round_up(pad_top + bolt.washer_thickness + bolt.nut_height + bolt.pitch)
    sheet.details(plate_top=s.sole_relief + thickness, pad_top=pad_top, foot_bolt_top=bolt_top)

    # Nuts under the flange take a ring spanner, which must lift clear of the bolt's end.
    free = s.foot_bolt_spacing / 2 - bolt.spanner_radius
    headroom = s.centre_height - bolt_top - bolt.nut_height
    sheet.require(
        free >= s.flange_length / 2 or (headroom >= s.flange_below and free >= leg(s.lid_radius, headroom)),
        "foot_bolt_spacing",
        "leaves no room for a spanner on the foot nuts",
    )
