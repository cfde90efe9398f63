"""The body of revolution that lid and base share, and the lid's own features."""

import math
from itertools import pairwise

from lagergeo.sizing import rules
from lagergeo.sizing.hanging_ring import leg
from lagergeo.sizing.sections import Rectangle, section
from lagergeo.sizing.shells import hanging_ring
from lagergeo.sizing.worksheet import OUT_OF_PROPORTION, Sizes, Worksheet, round_down, round_to, round_up

_SHORTEST_WINDOW = 12.0
_STRIPS = 12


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


def size_crown(sheet: Worksheet) -> None:
    s = sheet.sizes
    D = s.housing_size
    width = sheet.result(
        "lid_section_width",
        s.lid_width - s.ring_count * s.window_width,
        "mm",
        "B − n·window w",
        {"B": s.lid_width, "n": (s.ring_count, ""), "w": s.window_width},
    )
    moment = rules.lid_moment(s.sizing_load, s.lid_bolt_spacing, s.shell_outer_diameter)
    limit = sheet.limit("bending_stress_limit")
    needed = round_up(math.sqrt(6 * moment / (width * limit)))
    raised = needed > round_to(0.4 * D + 9)
    height = sheet.dimension(
        "lid_height",
        needed if raised else 0.4 * D + 9,
        "√(6·M/(b·σ)), rounded up" if raised else "0.4·D + 9",
        {"M": (moment, "N·mm"), "b": width, "σ": (limit, "MPa")} if raised else {"D": D},
        origin="rule" if raised else "proportion",
        least={"is thinner than the housing's wall": s.thin_wall},
        most={OUT_OF_PROPORTION: D + 30},
    )

    window_edge = s.ring_y + s.window_width / 2
    zone = max(window_edge, 0.3 * s.lid_width)
    radii = {
        "leaves no shoulder over the oil catchers": s.shoulder_radius + math.hypot(_lowest_round(s), zone),
        "leaves no wall over the oil ring": math.hypot(s.chamber_radius + s.wall_thickness, window_edge),
    }
    modulus = width * height**2 / 6
    radius = round_up(max(radii.values()))
    while _crown_modulus(s, radius) < modulus:
        radius += max(1, round_down(radius / 150))
    radius = sheet.dimension(
        "lid_radius",
        radius,
        "the sphere whose crown is as strong as the rectangle b × h",
        {"b": width, "h": height},
        least=radii,
        most={OUT_OF_PROPORTION: 1.4 * radius},
    )
    strong = _crown_modulus(s, radius) >= modulus
    sheet.require(strong, "lid_radius", "makes the crown weaker than its lid_height says")
    round_y, round_radius = _shoulder_round(s, radius)
    sheet.details(
        shoulder_round_y=round_y, shoulder_round_radius=round_radius, window_top=_window_top(s, radius)
    )


def _lowest_round(s: Sizes) -> float:
    """Least distance from the axis to the centre of the shoulder's round; the fillet lies under it."""
    return s.catcher_diameter / 2 + s.shoulder_radius + 0.5


def _shoulder_round(s: Sizes, radius: float) -> tuple[float, float]:
    """Centre of the round that ends the sphere: along the shaft, and from its axis."""
    inner = radius - s.shoulder_radius
    y = min(s.lid_width / 2 - s.shoulder_radius, round_down(leg(inner, _lowest_round(s))))
    return y, leg(inner, y)


def _window_top(s: Sizes, radius: float) -> float:
    return round_up(leg(radius, max(0, s.ring_y - s.window_width / 2 - s.window_rim)) + s.edge_radius)


def _crown_modulus(s: Sizes, radius: float) -> float:
    """Section modulus of the lid as built at x = 0: the lesser of that with and without the catchers."""
    seat, outer = s.shell_outer_diameter / 2, s.catcher_diameter / 2
    window, rim = s.window_width / 2, s.window_width / 2 + s.window_rim
    round_y, round_radius = _shoulder_round(s, radius)

    def top(y: float) -> float:
        if abs(y - s.ring_y) < rim:
            return _window_top(s, radius)
        if y < round_y:
            return leg(radius, y)
        return round_radius if y < round_y + s.shoulder_radius else outer

    edges = {0, s.lid_width / 2, round_y, round_y + s.shoulder_radius}
    edges |= {abs(s.ring_y + offset) for offset in (-rim, -window, window, rim)}
    edges |= {round_y * index / _STRIPS for index in range(_STRIPS)}
    ys = sorted(edges)
    half = [
        Rectangle(end - start, seat, top((start + end) / 2))
        for start, end in pairwise(ys)
        if abs((start + end) / 2 - s.ring_y) > window
    ]
    over_seat = [*half, *half, Rectangle(-s.pin_diameter - 1, seat, seat + s.pin_height + 0.5)]
    catchers = [
        Rectangle(s.housing_length - s.lid_width - 2 * s.catcher_wall, s.catcher_inner_radius, outer),
        # The smallest opening leaves the deepest end walls, which every shaft of the housing must bear.
        Rectangle(2 * s.catcher_wall, s.smallest_shaft / 2, outer - s.catcher_wall / 2),
    ]
    return min(section(over_seat).modulus, section(over_seat + catchers).modulus)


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
