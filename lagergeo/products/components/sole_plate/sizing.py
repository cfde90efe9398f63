"""The sole plate: it is grouted in, holds the foot by T-head bolts, and takes side load on its noses."""

import math

from lagergeo.engine.calculating.sections import Rectangle, section
from lagergeo.engine.calculating.worksheet import (
    OUT_OF_PROPORTION,
    Sizes,
    Worksheet,
    round_down,
    round_to,
    round_up,
)
from lagergeo.engine.quantities.units import AT
from lagergeo.engine.reading.job import GROUNDS
from lagergeo.products.components import rules

WEDGE_SLOPE = 0.05


def size_sole_plate(sheet: Worksheet) -> None:
    if not sheet.job.sole_plate:
        if sheet.job.ground:
            sheet.warn("The ground counts only with a sole plate.")
        return
    s, bolt = sheet.sizes, sheet.threads["foot"]
    head = round_to(2.2 * bolt.diameter)
    slot = head + round_up(bolt.hole)
    sheet.details(
        plate_pad_height=s.sole_relief + 2,
        plate_head_length=head,
        plate_slot_width=bolt.hole,
        plate_slot_length=slot,
        # The head goes in lengthwise through the slot, and is turned in the pocket.
        plate_pocket_width=round_up(math.hypot(head, bolt.diameter) + 4),
        plate_pocket_length=slot + round_up(bolt.diameter / 2),
        plate_pocket_depth=bolt.head_height + s.thin_wall,
        plate_corner=s.wall_thickness,
        anchor_boss=bolt.washer_diameter + 4,
        anchor_hole=round_up(1.25 * bolt.diameter),
    )
    _size_width(sheet)
    _size_noses(sheet)
    _size_length(sheet)
    _size_thickness(sheet)
    _check(sheet)


def _ground_limit(sheet: Worksheet) -> float:
    return GROUNDS[sheet.job.ground or "grout"] * AT


def _openings(s: Sizes) -> float:
    """What pockets, anchor holes and round corners take from the plate's underside."""
    each = s.plate_pocket_width * s.plate_pocket_length + math.pi / 4 * s.anchor_hole**2
    return s.foot_bolt_count * each + (4 - math.pi) * s.plate_corner**2


def _size_width(sheet: Worksheet) -> None:
    s = sheet.sizes
    area = s.sizing_load / _ground_limit(sheet) + _openings(s)
    shortest = s.foot_length + 2 * (s.anchor_boss + s.wall_thickness + 2 * s.thin_wall)
    sheet.dimension(
        "sole_plate_width",
        round_up(max(s.foot_width + 2 * s.wall_thickness, area / shortest), 5),
        "max(b + 2·w, A/L)",
        {"b": s.foot_width, "w": s.wall_thickness, "A": (area, "mm²"), "L": shortest},
        step=5,
        least={
            "is narrower than the foot": s.foot_width + 2 * s.thin_wall,
            "leaves no wall beside the bolts' pockets": 2 * (s.foot_bolt_y + s.wall_thickness)
            + s.plate_pocket_width,
        },
        most={OUT_OF_PROPORTION: 3 * s.foot_width + 50},
    )
    sheet.details(plate_pad_width=min(s.sole_plate_width - s.thin_wall, s.foot_width + s.thin_wall))


def _size_noses(sheet: Worksheet) -> None:
    s = sheet.sizes
    if s.bore <= rules.LARGEST_WITHOUT_NOSES:
        sheet.details(plate_pad_end=s.foot_length / 2 + s.thin_wall)
        return
    highest = round_down(s.plate_top - s.edge_radius)
    height = sheet.dimension(
        "plate_nose_height",
        0.7 * s.plate_top,
        "0.7·h",
        {"h": s.plate_top},
        least={"gives the wedge no hold": s.wall_thickness},
        most={"reaches over the foot's end": highest},
    )
    lever, width = height + s.plate_pad_height, s.plate_pad_width
    limit = sheet.limit("bending_stress_limit")
    thickness = sheet.dimension(
        "plate_nose_thickness",
        round_up(math.sqrt(6 * s.sizing_load * lever / (width * limit))),
        "√(6·M/(b·σ)), rounded up",
        {"M": (s.sizing_load * lever, "N·mm"), "b": width, "σ": (limit, "MPa")},
        origin="rule",
        least={"is too thin to cast": s.wall_thickness},
        most={OUT_OF_PROPORTION: 2 * s.housing_size + 50},
    )
    length = round_up(1.25 * width, 20)
    wedge = round_up(s.wall_thickness + WEDGE_SLOPE * length / 2)
    # The face slopes in plan; the nose has its thickness at the thinner end.
    face = s.foot_length / 2 + wedge
    sheet.details(wedge_length=length, wedge_thickness=wedge, plate_nose_x=face)
    sheet.details(plate_pad_end=round_up(face + WEDGE_SLOPE * width / 2 + thickness))


def _size_length(sheet: Worksheet) -> None:
    s, bolt = sheet.sizes, sheet.threads["foot"]
    boss = s.anchor_boss
    room = 2 * (s.plate_pad_end + max(bolt.spanner_radius, boss / 2) + s.thin_wall)
    spacing = sheet.dimension(
        "anchor_spacing",
        round_up(room, 5),
        "2·(x + r)",
        {"x": s.plate_pad_end, "r": room / 2 - s.plate_pad_end},
        step=5,
        least={"leaves no room for a spanner on the anchor nuts": room},
        most={OUT_OF_PROPORTION: 2 * room},
    )
    sheet.dimension(
        "sole_plate_length",
        round_up(spacing + boss + 2 * s.wall_thickness, 5),
        "m + b + 2·w",
        {"m": spacing, "b": boss, "w": s.wall_thickness},
        step=5,
        least={"leaves no metal beyond the anchor holes": spacing + boss + 2 * s.thin_wall},
        most={OUT_OF_PROPORTION: 1.5 * spacing + boss},
    )
    sheet.result(
        "plate_lever",
        (spacing - s.foot_bolt_spacing) / 2,
        "mm",
        "(m′ − m)/2",
        {"m′": spacing, "m": s.foot_bolt_spacing},
    )


def _modulus(s: Sizes, thickness: float) -> float:
    """Through the slots and pockets, and without the pads."""
    rows, pocket = s.foot_bolt_count / 2, s.plate_pocket_depth
    return section(
        [
            Rectangle(s.sole_plate_width, 0, thickness),
            Rectangle(-rows * s.plate_pocket_width, 0, pocket),
            Rectangle(-rows * s.plate_slot_width, pocket, thickness),
        ]
    ).modulus


def _size_thickness(sheet: Worksheet) -> None:
    s, bolt = sheet.sizes, sheet.threads["foot"]
    moment, limit = s.sizing_load / 2 * s.plate_lever, sheet.limit("bending_stress_limit")
    least = thickness = round_up(s.plate_pocket_depth + bolt.diameter)
    most = least + 2 * s.housing_size + 50
    while moment / _modulus(s, thickness) > limit and thickness < most:
        thickness += 1
    thickness = sheet.dimension(
        "sole_plate_thickness",
        thickness,
        "the least whose section has M/W ≤ σ",
        {"M": (moment, "N·mm"), "σ": (limit, "MPa")},
        origin="rule",
        least={"leaves too little metal over the bolts' heads": least},
        most={OUT_OF_PROPORTION: most},
    )
    bottom = -s.plate_pad_height - thickness
    seat = bottom + s.plate_pocket_depth
    anchor_top = round_up(bolt.washer_thickness + bolt.nut_height + bolt.pitch)
    sheet.details(plate_bottom=bottom, plate_head_seat=seat, anchor_top=anchor_top)
    sheet.details(foot_bolt_top=seat + round_up(s.foot_bolt_top - seat, 5))
    sheet.result("plate_section_modulus", _modulus(s, thickness), "mm³", "J/e", {})


def _check(sheet: Worksheet) -> None:
    s = sheet.sizes
    load, limit = sheet.job.load or s.rated_load, sheet.limit("bending_stress_limit")
    P = (load, "N")
    if "plate_nose_height" in sheet.dimensions:
        a, b, h = s.plate_nose_height + s.plate_pad_height, s.plate_pad_width, s.plate_nose_thickness
        sheet.check(
            "nose_bending",
            6 * load * a / (b * h**2),
            limit,
            "MPa",
            "6·P·a/(b·h²)",
            {"P": P, "a": a, "b": b, "h": h},
        )
    c, modulus = s.plate_lever, s.plate_section_modulus
    sheet.check(
        "plate_bending",
        load / 2 * c / modulus,
        limit,
        "MPa",
        "(P/2)·c/W",
        {"P": P, "c": c, "W": (modulus, "mm³")},
    )
    area, allowed = s.sole_plate_length * s.sole_plate_width - _openings(s), _ground_limit(sheet)
    sheet.check("ground_pressure", load / area, allowed, "MPa", "P/A", {"P": P, "A": (area, "mm²")})
