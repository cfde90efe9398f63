"""The base above its foot: the sump, what holds the lid bolts, the oil level and the centre height."""

import math

from lagergeo.engine.calculating.worksheet import (
    OUT_OF_PROPORTION,
    Sizes,
    Worksheet,
    round_down,
    round_to,
    round_up,
)
from lagergeo.products.components.foot.sizing import side_margin
from lagergeo.products.ring_oiled.sizing.hanging_ring import leg
from lagergeo.products.ring_oiled.sizing.shells import hanging_ring

LEAST_DIP = 2.0
"""The oil stands at least this far above the lowest point of the ring's inside."""


def size_floor(sheet: Worksheet) -> None:
    """The floor is a trough for the ring, between two ledges that hold the lid bolts."""
    s, bolt, plug = sheet.sizes, sheet.threads["lid"], sheet.threads["plug"]
    D, wall = s.housing_size, s.wall_thickness
    relief = sheet.dimension(
        "sole_relief",
        0.02 * D + 2,
        "0.02·D + 2",
        {"D": D},
        least={"vanishes when the sole is machined": 1},
        most={OUT_OF_PROPORTION: 0.05 * D + 5},
    )
    boss = plug.diameter + 0.5
    floor = sheet.dimension(
        "sump_floor_height",
        relief + wall,
        "relief r + w",
        {"r": relief, "w": wall},
        least={
            "leaves no floor under the oil": relief + s.thin_wall,
            "leaves no room for the drain plug": max(relief + boss + 1, plug.spanner_radius) - plug.core / 2,
        },
        most={OUT_OF_PROPORTION: 2 * D + 50},
    )
    corner = min(2 * wall, s.lid_boss_diameter / 2)
    sump_corner = round_down(min(max(corner - wall, 0.4 * wall), 0.4 * s.least_sump_width), 0.5)
    trough = s.lid_bolt_spacing / 2 - bolt.diameter / 2 - s.thin_wall
    lowest_ledge = floor + round_up(sump_corner + 1)
    if sheet.job.bolts == "stud":
        sheet.details(stud_depth=round_to(1.25 * bolt.diameter))
        sheet.details(tapped_depth=s.stud_depth + round_to(bolt.pitch))
        seat = ledge = max(lowest_ledge, relief + wall + s.tapped_depth)
    elif sheet.job.bolts == "t-head":
        seat = floor + bolt.head_height + 2
        ledge = max(lowest_ledge, seat + bolt.head_height)
    else:
        seat = relief + bolt.head_height
        ledge = max(lowest_ledge, seat + wall)
        trough = s.lid_bolt_spacing / 2 - bolt.across_flats / 2 - 0.5 - s.thin_wall
    sheet.details(
        base_corner=corner,
        sump_corner=sump_corner,
        lid_bolt_seat=seat,
        ledge_height=ledge,
        trough_length=round_down(2 * trough),
        plug_boss_radius=boss,
        drain_z=round_up(floor + plug.core / 2 + 0.1),
        plug_radius=s.catcher_diameter / 2 + plug.spanner_radius + 1,
    )


def size_centre_height(sheet: Worksheet) -> None:
    s, plug = sheet.sizes, sheet.threads["plug"]
    D = s.housing_size
    # Under a low centre height that the user set, the oil stands higher on the ring.
    over_ledge = sheet.wish("centre_height", math.inf) - s.ledge_height - 1
    level = sheet.dimension(
        "oil_level_depth",
        min(0.89 * s.ring_diameter - D / 2, round_down(min(over_ledge, s.ring_diameter))),
        "ring dᵣ − D/2, less a dip of 0.11·dᵣ; not below the ledges",
        {"dᵣ": s.ring_diameter, "D": D},
        least={"lets the oil out at the shaft openings": s.shaft_opening / 2 + s.thin_wall},
        most={"leaves the oil ring dry": s.ring_diameter - s.bore / 2 - LEAST_DIP},
    )
    drain_x = s.trough_length / 2 - plug.core / 2 - 1.5
    height = sheet.dimension(
        "centre_height",
        max(1.25 * D + 27.5, round_up(_height_for_ring(s, s.smallest_shaft), 5)),
        "1.25·D + 27.5, or what the oil ring needs",
        {"D": D},
        step=5,
        least={
            "leaves no room for the oil ring": _height_for_ring(s, s.bore),
            "leaves no room for the oil catchers": s.sump_floor_height + s.catcher_diameter / 2,
            "puts the oil level under the lid bolts' ledges": s.ledge_height + 1 + level,
            "leaves no room for the drain plug": s.drain_z + leg(s.plug_radius, drain_x),
        },
        most={OUT_OF_PROPORTION: 4 * D + 150},
    )
    sheet.result("oil_level", height - level, "mm", "H − depth t", {"H": height, "t": level}, "proportion")
    # The filling plug's lower edge marks the oil level. Both plugs keep clear of the catcher and each other.
    fill_z = round_up(s.oil_level + plug.core / 2)
    sheet.details(
        fill_z=fill_z,
        fill_x=-round_up(max(leg(s.plug_radius, height - fill_z), 2 * plug.spanner_radius + 1)),
        drain_x=round_up(leg(s.plug_radius, height - s.drain_z)),
    )


def _height_for_ring(s: Sizes, shaft: float) -> float:
    ring, gap = hanging_ring(s, shaft), s.ring_gap + s.thin_wall / 2
    over_floor = s.sump_floor_height + ring.depth + gap
    return max(over_floor, s.ledge_height + ring.depth_of_step(s.trough_length / 2, gap))


def size_sump(sheet: Worksheet) -> None:
    s, bolt, plug = sheet.sizes, sheet.threads["lid"], sheet.threads["plug"]
    wall, spacing, rings = s.wall_thickness, s.lid_bolt_spacing, 2 * s.ring_y
    for_plug = 2 * (-s.fill_x + max(s.plug_boss_radius + 1, plug.core / 2 + 1 + wall))
    length = sheet.dimension(
        "base_length",
        spacing + s.lid_boss_diameter,
        "a + boss b",
        {"a": spacing, "b": s.lid_boss_diameter},
        least={
            "does not carry the bolt bosses": spacing + s.lid_boss_diameter,
            "leaves no wall beside the lid bolts": spacing + bolt.diameter + 2 + 2 * wall,
            "leaves no room for the filling plug": for_plug,
        },
        most={OUT_OF_PROPORTION: max(for_plug, spacing + s.lid_boss_diameter) + 6 * wall},
    )
    widest_base = min(
        sheet.wish("base_width", math.inf), sheet.wish("foot_width", math.inf) - 2 * side_margin(s)
    )
    share = 0.46 if s.ring_count == 1 else 0.27
    width = sheet.dimension(
        "sump_width",
        round_down(min(share * s.lid_width, widest_base - rings - 2 * wall)),
        f"{share}·B, or what the foot's width allows",
        {"B": s.lid_width},
        least={"leaves no room for the oil ring and the lid bolts": s.least_sump_width},
        most={
            "leaves no ribs to carry the shell": min(
                s.lid_width - rings - 2 * wall, (rings or math.inf) - wall
            )
        },
    )
    sheet.dimension(
        "base_width",
        rings + width + 2 * wall,
        "ring spacing r + sump s + 2·w",
        {"r": rings, "s": width, "w": wall},
        least={
            "leaves no wall round the sump": rings + width + 2 * wall,
            "does not carry the bolt bosses": rings + s.lid_boss_diameter,
        },
        most={"is wider than the shells' seat": s.lid_width},
    )
    through = sheet.job.bolts == "through"
    sheet.details(
        sump_length=spacing - bolt.hole - 2 * s.thin_wall if through else length - 2 * wall,
        passage_length=round_to(0.4 * s.trough_length),
        passage_height=round_to(0.5 * (s.centre_height - s.catcher_inner_radius - s.sump_floor_height)),
        head_play=0.5,
        head_pocket_length=round_up(bolt.across_flats + 0.5),
        head_pocket_width=round_up(bolt.across_corners + 0.5),
        t_slot_end=round_up((spacing + bolt.hole) / 2, 0.5),
    )
    sheet.details(passage_corner=round_down(min(s.sump_corner, s.passage_height / 3), 0.5))
    reach = round_up(-s.fill_x + plug.core / 2 + 1)
    # Through bolts shorten the sump. Where the filling plug then lies beyond it, a niche leads past the bolt.
    sheet.details(niche_reach=reach if through and reach > s.sump_length / 2 - s.sump_corner else 0)
    _add_oil_quantity(sheet)


def _add_oil_quantity(sheet: Worksheet) -> None:
    s, bolt = sheet.sizes, sheet.threads["lid"]
    over_ledge = s.oil_level - s.ledge_height
    rounding = (1 - math.pi / 4) * s.sump_corner**2
    trough = (s.trough_length * (s.ledge_height - s.sump_floor_height) - 2 * rounding) * s.sump_width
    bolts = 0 if sheet.job.bolts == "through" else math.pi / 2 * bolt.diameter**2
    sumps = s.ring_count * (trough + (s.sump_length * s.sump_width - 4 * rounding - bolts) * over_ledge)
    angle = 2 * math.acos(min(1, s.oil_level_depth / s.catcher_inner_radius))
    segment = s.catcher_inner_radius**2 / 2 * (angle - math.sin(angle))
    catchers = segment * (s.housing_length - s.lid_width - 2 * s.catcher_wall)
    passage = (s.ring_count - 1) * s.passage_length * s.passage_height * (2 * s.ring_y - s.sump_width)
    wetted = min(s.return_height, max(0, s.return_depth + s.return_height / 2 - s.oil_level_depth))
    ribs = s.lid_width - s.ring_count * s.sump_width
    openings = passage + wetted * (s.return_width - 0.2 * s.return_height) * ribs
    if sheet.job.bolts == "t-head":
        pocket = (s.t_head_length + 2 * s.head_play) * (s.lid_bolt_seat - s.sump_floor_height)
        heads = s.t_head_length * bolt.diameter * bolt.head_height
        sumps += s.lid_bolt_count * (pocket * (s.t_slot_end - s.trough_length / 2) - heads)
    volumes = {"sumps": sumps, "catchers": catchers, "openings": openings}
    inputs = {name: (volume, "mm³") for name, volume in volumes.items()}
    sheet.result("oil_quantity", sum(volumes.values()) / 1e6, "l", " + ".join(volumes), inputs, "proportion")


def size_plug_bosses(sheet: Worksheet) -> None:
    """Both bosses end in one plane, beyond everything that would stand in a spanner's way."""
    s = sheet.sizes
    face = round_up(max(s.shoulder_round_y + 2 * s.shoulder_radius, s.flange_width / 2, s.foot_width / 2) + 2)
    sheet.details(
        plug_y=-face,
        plug_length=min(s.plug_diameter, face - s.ring_y - s.sump_width / 2),
        plug_collar_radius=s.plug_boss_radius - 0.5,
        plug_collar_height=round_to(0.25 * s.plug_diameter, 0.5),
    )
