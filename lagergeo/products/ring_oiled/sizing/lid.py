"""The oil catchers and the joint, which lid and base share, and the lid's bolts and window."""

import math

from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet, round_down, round_to, round_up
from lagergeo.products.ring_oiled.sizing.hanging_ring import leg
from lagergeo.products.ring_oiled.sizing.shells import hanging_ring

_SHORTEST_WINDOW = 12.0


def size_catchers(sheet: Worksheet) -> None:
    s = sheet.sizes
    wall, gap = s.catcher_wall, s.casting_gap
    diameter = sheet.dimension(
        "catcher_diameter",
        s.collar_diameter + 2 * (gap + wall),
        "collar c + 2·(gap g + wall w)",
        {"c": s.collar_diameter, "g": gap, "w": wall},
        least={"leaves the oil no way past the collars": s.collar_diameter + 2 * (2 + wall)},
        most={OUT_OF_PROPORTION: s.collar_diameter + 2 * (3 * gap + wall)},
    )
    length = sheet.dimension(
        "housing_length",
        s.shell_length + 2 * (gap + wall),
        "l + 2·(gap g + wall w)",
        {"l": s.shell_length, "g": gap, "w": wall},
        least={"leaves no oil catchers round the shells' ends": s.shell_length + 2 * (2 + wall)},
        most={OUT_OF_PROPORTION: s.shell_length + 2 * (5 * gap + wall)},
    )
    sheet.dimension(
        "shaft_opening",
        round_up(s.bore + 0.02 * s.housing_size + 1, 0.5),
        "d + 0.02·D + 1",
        {"d": s.bore, "D": s.housing_size},
        step=0.5,
        least={"rubs on the shaft": s.bore + 1},
        most={"lets the oil out": s.shell_outer_diameter - 2},
    )
    inner, seat = diameter / 2 - wall, s.shell_outer_diameter / 2
    # The return opening's floor lies a little below the catcher's, so that the catcher drains.
    floor = round_up(inner + 0.08 * wall, 0.5)
    roof = floor - round_to(floor - seat - 0.4 * (inner - seat))
    sheet.details(
        catcher_inner_radius=inner,
        catcher_corner=round_down(0.85 * min(inner - seat, (length - s.shell_length) / 2 - wall, gap), 0.5),
        shoulder_radius=wall / 2,
        return_depth=(floor + roof) / 2,
        return_height=floor - roof,
        return_width=round_down(floor - roof + 2 * min(0.12 * s.housing_size, math.sqrt(0.5 * inner * wall))),
        pin_height=round_down(min(0.75 * s.pin_diameter, inner - seat - 1), 0.5),
    )


def size_lid_bolt_spacing(sheet: Worksheet) -> None:
    s, bolt = sheet.sizes, sheet.threads["lid"]
    through = sheet.job.bolts == "through"
    beside_ring = s.ring_gap + (bolt.hole / 2 + s.thin_wall if through else bolt.diameter / 2)
    reach = hanging_ring(s, s.smallest_shaft).reach
    beside_window = 2 * (bolt.spanner_radius + s.window_rim + 0.5)
    spacing = sheet.dimension(
        "lid_bolt_spacing",
        round_up(2 * (reach + beside_ring), 5),
        "2·(reach r of the tilted ring + gap and bolt g), rounded up",
        {"r": reach, "g": beside_ring},
        origin="rule",
        step=5,
        least={
            "leaves no room for the oil ring": 2 * (hanging_ring(s, s.bore).reach + beside_ring),
            "puts the bolts into the shells' seat": s.shell_outer_diameter + bolt.hole + 2 * s.thin_wall + 2,
            "leaves no room for the window": beside_window + sheet.wish("window_length", _SHORTEST_WINDOW),
        },
        most={OUT_OF_PROPORTION: 3.5 * (reach + beside_ring)},
    )
    sheet.dimension(
        "window_length",
        s.housing_size,
        "D",
        {"D": s.housing_size},
        least={"does not show the ring": _SHORTEST_WINDOW},
        most={
            "leaves no room for a spanner on the lid nuts": spacing - beside_window,
            "is longer than the chamber under it": s.shell_outer_diameter - 2,
        },
    )
    # The ring's chamber in the lid leaves a sound wall to the bolt holes, or opens well into them.
    hole_edge = spacing / 2 - bolt.hole / 2
    chamber = round_up(max(reach + s.ring_gap + s.thin_wall / 2, s.shell_outer_diameter / 2 + 1))
    if through:
        chamber = min(chamber, hole_edge - s.thin_wall)
    elif chamber > hole_edge - s.thin_wall / 2:
        chamber = max(chamber, round_to(hole_edge + bolt.hole / 4))
    sheet.details(chamber_radius=chamber)


def size_joint(sheet: Worksheet) -> None:
    s, bolt = sheet.sizes, sheet.threads["lid"]
    wall, inside = s.wall_thickness, max(2 * s.lid_radius, s.base_length)
    overhang = s.thin_wall - 1
    widths = {
        "opens the oil chamber": max(s.base_length - 2 * wall, s.catcher_diameter) + 4,
        "cuts the bolt holes": s.lid_bolt_spacing + bolt.hole + 4,
    }
    least_spigot = max(*widths.values(), sheet.wish("spigot_width", 0))
    length = sheet.dimension(
        "flange_length",
        inside + 2 * overhang,
        "the longer of sphere and base L + 2·overhang o",
        {"L": inside, "o": overhang},
        least={
            "is shorter than the body": inside + 2,
            "leaves no shoulders beside the spigot": least_spigot + 2 * s.thin_wall,
        },
        most={OUT_OF_PROPORTION: inside + 6 * wall},
    )
    sheet.dimension(
        "spigot_width",
        length - 2 * wall,
        "flange f − 2·w",
        {"f": length, "w": wall},
        least=widths,
        most={"leaves no shoulders beside the spigot": length - 2 * s.thin_wall},
    )
    depth = sheet.dimension(
        "spigot_depth",
        wall / 2,
        "w/2",
        {"w": wall},
        least={"does not centre the lid": 1.5},
        most={OUT_OF_PROPORTION: 1.5 * wall},
    )
    sheet.details(
        flange_width=s.base_width + 2 * overhang,
        flange_corner=s.base_corner + overhang,
        flange_below=wall,
        spigot_tolerance=0.05 if length < 250 else 0.1,
        flange_above=depth + wall,
    )


def size_lid_bolts(sheet: Worksheet) -> None:
    s, bolt = sheet.sizes, sheet.threads["lid"]
    x = s.lid_bolt_spacing / 2
    body = leg(s.lid_radius, math.hypot(x, s.ring_y) - bolt.spanner_radius)
    if s.ring_y + bolt.spanner_radius > s.shoulder_round_y:
        catcher = s.catcher_diameter / 2 + s.shoulder_radius
        body = max(body, leg(catcher, x - bolt.spanner_radius))
    height = sheet.dimension(
        "lid_boss_height",
        round_up(body + 0.25),
        "the height z of the sphere under the spanner, rounded up",
        {"z": body},
        least={
            "leaves no room for a spanner on the lid nuts": body + 0.25,
            "sinks the bosses into the flange": s.flange_above + 2 * bolt.diameter,
        },
        most={OUT_OF_PROPORTION: 1.3 * s.lid_radius + 2 * bolt.diameter},
    )
    grip = s.centre_height + height - s.lid_bolt_seat
    nuts = bolt.nut_height + bolt.lock_nut_height
    sheet.dimension(
        "lid_bolt_length",
        round_up(grip + nuts + bolt.pitch, 5),
        "grip g + nuts m + one pitch p, rounded up",
        {"g": grip, "m": nuts, "p": bolt.pitch},
        origin="rule",
        step=5,
        least={"does not reach through the lock nut": grip + nuts},
        most={OUT_OF_PROPORTION: grip + nuts + 3 * bolt.diameter + 5},
    )
    knob = round_to(0.7 * min(s.window_width, s.window_length), 2)
    sheet.details(
        window_corner=round_down(min(s.window_width, s.window_length) / 4),
        cover_thickness=s.thin_wall,
        cover_lip=s.thin_wall,
        cover_play=0.5,
        knob_diameter=knob,
        knob_neck=knob / 2,
        knob_height=round_to(0.85 * knob),
        pin_play=0.5,
        boss_edge_radius=min(s.edge_radius, round_down((s.lid_boss_diameter - bolt.across_flats) / 2, 0.5)),
    )
