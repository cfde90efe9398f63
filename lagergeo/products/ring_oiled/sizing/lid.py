"""The oil catchers and the joint, which lid and base share, and the lid's bolts, window and cover."""

import math
from dataclasses import dataclass, replace

from lagergeo.engine.calculating.formula import geometry, proportion
from lagergeo.engine.calculating.rounding import SLACK, round_down, round_to, round_up
from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.products.components.bolts import length_step
from lagergeo.products.components.dimensions import HOUSING_LENGTH
from lagergeo.products.components.foot.sizes import Pedestal
from lagergeo.products.components.shell.sizes import Outline
from lagergeo.products.components.walls import Walls
from lagergeo.products.ring_oiled import dimensions as declared
from lagergeo.products.ring_oiled.sizes import Body, Catcher, Cover, Joint, Lid, Pin, Window
from lagergeo.products.ring_oiled.sizing.basis import Basis
from lagergeo.products.ring_oiled.sizing.seat import Seat
from lagergeo.products.ring_oiled.sizing.shells import Shells

_SHORTEST_WINDOW = 12.0
_LEAST_OIL_WAY = 2
"""Between a shell and the catcher round it."""
_PLAY = 0.5
"""Round the pin and the cover's lip, which drop into their places."""


@dataclass(frozen=True)
class Enclosure:
    """What lies round the shells, before the sphere is laid over it."""

    length: float
    catcher: Catcher
    shaft_opening: float
    bolt_spacing: float
    chamber_radius: float
    window: Window
    pin: Pin


def size_enclosure(sheet: Worksheet, basis: Basis, seat: Seat, shells: Shells) -> Enclosure:
    d, D, outline = basis.shafts.bore, basis.shafts.largest, shells.shell.outline
    wall, gap = basis.catcher_wall, basis.walls.casting_gap
    # Beside a raw face there is room for the casting's tolerance, as there is with the thinnest wall.
    castable = 2 * (Walls(sheet.least_wall).casting_gap + wall)
    around, why = (
        {"c": outline.collar_diameter, "l": outline.length, "g": gap, "w": wall},
        "a casting's gap g and a wall w on each side",
    )
    diameter = sheet.settle(
        declared.CATCHER_DIAMETER,
        proportion("c + 2·(g + w)", around, why),
        least={
            "leaves the oil no way past the collars": outline.collar_diameter + 2 * (_LEAST_OIL_WAY + wall)
        },
        most={OUT_OF_PROPORTION: outline.collar_diameter + 2 * (3 * gap + wall)},
        castable=outline.collar_diameter + castable,
    )
    length = sheet.settle(
        HOUSING_LENGTH,
        proportion("l + 2·(g + w)", around, why),
        least={"leaves no oil catchers round the shells' ends": outline.length + 2 * (_LEAST_OIL_WAY + wall)},
        most={OUT_OF_PROPORTION: outline.length + 2 * (5 * gap + wall)},
        castable=outline.length + castable,
    )
    tight = outline.length + castable - length
    sheet.require(tight < SLACK, HOUSING_LENGTH, "leaves the casting no tolerance", tight)
    opening = sheet.settle(
        declared.SHAFT_OPENING,
        proportion(
            "roundup(d + 0.02·D + 1, to 0.5)", {"d": d, "D": D}, "a shaft in a worn lining still runs free"
        ),
        least={"rubs on the shaft": d + 1},
        most={"lets the oil out": outline.diameter - 2},
    )
    # The catcher's inner corner and the pin's hole both stay within the step from seat to catcher.
    step = diameter / 2 - wall - outline.diameter / 2
    corner = round_down(0.85 * min(step, (length - outline.length) / 2 - wall, gap), 0.5)
    pin = Pin(seat.pin_diameter, seat.pin_y, round_down(min(0.75 * seat.pin_allowed, step - 1), 0.5), _PLAY)
    spacing, chamber, window = _size_round_the_ring(sheet, basis, seat, shells)
    return Enclosure(length, Catcher(diameter, wall, corner), opening, spacing, chamber, window, pin)


def _size_round_the_ring(
    sheet: Worksheet, basis: Basis, seat: Seat, shells: Shells
) -> tuple[float, float, Window]:
    """The lid bolts' spacing, the radius of the ring's chamber, and the window."""
    bolt, thin, ring, outer = (
        basis.lid_bolts.thread,
        basis.walls.thin,
        shells.ring,
        shells.shell.outline.diameter,
    )
    through, rim = basis.bolt_form == "through", basis.catcher_wall
    beside_ring = ring.gap + (bolt.hole / 2 + thin if through else bolt.diameter / 2)
    reach = replace(ring.hanging, shaft=basis.shafts.smallest).reach
    beside_window = 2 * (bolt.spanner_radius + rim + 0.5)
    spacing = sheet.settle(
        declared.LID_BOLT_SPACING,
        geometry(
            "roundup(2·(r + g), to 5)",
            {"r": reach, "g": beside_ring},
            "as close as the reach r of the tilted ring allows, with g for gap and bolt",
        ),
        least={
            "leaves no room for the oil ring": 2 * (ring.hanging.reach + beside_ring),
            "puts the bolts into the shells' seat": outer + bolt.hole + 2 * thin + 2,
            "leaves no room for the window": beside_window
            + sheet.set_or(declared.WINDOW_LENGTH, _SHORTEST_WINDOW),
        },
        most={OUT_OF_PROPORTION: 3.5 * (reach + beside_ring)},
    )
    length = sheet.settle(
        declared.WINDOW_LENGTH,
        proportion("D", {"D": basis.shafts.largest}, "it shows the ring on both sides of the bridge"),
        least={"does not show the ring": _SHORTEST_WINDOW},
        most={
            "leaves no room for a spanner on the lid nuts": spacing - beside_window,
            "is longer than the chamber under it": outer - 2,
        },
    )
    # The ring's chamber in the lid leaves a sound wall to the bolt holes, or opens well into them.
    hole_edge = spacing / 2 - bolt.hole / 2
    chamber = round_up(max(reach + ring.gap + thin / 2, outer / 2 + 1))
    if through:
        chamber = min(chamber, hole_edge - thin)
    elif chamber > hole_edge - thin / 2:
        chamber = max(chamber, round_to(hole_edge + bolt.hole / 4))
    width = seat.ring.window_width
    return spacing, chamber, Window(length, width, round_down(min(width, length) / 4), rim)


def size_joint(
    sheet: Worksheet, basis: Basis, enclosure: Enclosure, radius: float, pedestal: Pedestal
) -> Joint:
    """`radius` is the sphere's."""
    wall, thin, inside = basis.walls.thickness, basis.walls.thin, max(2 * radius, pedestal.length)
    overhang = thin - 1
    widths = {
        "opens the oil chamber": max(pedestal.length - 2 * wall, enclosure.catcher.diameter) + 4,
        "cuts the bolt holes": enclosure.bolt_spacing + basis.lid_bolts.thread.hole + 4,
    }
    least_spigot = max(*widths.values(), sheet.set_or(declared.SPIGOT_WIDTH, 0))
    length = sheet.settle(
        declared.FLANGE_LENGTH,
        proportion(
            "L + 2·o", {"L": inside, "o": overhang}, "it overhangs the longer of sphere and base, L, by o"
        ),
        least={
            "is shorter than the body": inside + 2,
            "leaves no shoulders beside the spigot": least_spigot + 2 * thin,
        },
        most={OUT_OF_PROPORTION: inside + 6 * wall},
    )
    width = sheet.settle(
        declared.SPIGOT_WIDTH,
        proportion("f − 2·w", {"f": length, "w": wall}, "each shoulder on the flange f is a wall w wide"),
        least=widths,
        most={"leaves no shoulders beside the spigot": length - 2 * thin},
    )
    depth = sheet.settle(
        declared.SPIGOT_DEPTH,
        proportion("w/2", {"w": wall}, "a shoulder is half as high as wide, so that it does not break off"),
        least={"does not centre the lid": 1.5},
        most={OUT_OF_PROPORTION: 1.5 * wall},
    )
    return Joint(
        flange_length=length,
        flange_width=pedestal.width + 2 * overhang,
        flange_corner=pedestal.corner + overhang,
        flange_above=depth + wall,
        flange_below=wall,
        spigot_width=width,
        spigot_depth=depth,
        gap=0.5 if depth <= 5 else 1,  # More than the general tolerances of both steps together.
        tolerance=0.05 if length < 250 else 0.1,  # What a planer holds over that length.
    )


def size_lid(sheet: Worksheet, basis: Basis, enclosure: Enclosure, body: Body, window_top: float) -> Lid:
    bolt, x, sphere = basis.lid_bolts.thread, body.bolt_spacing / 2, body.sphere
    under = other_side(sphere.radius, math.hypot(x, body.ring_y) - bolt.spanner_radius)
    if body.ring_y + bolt.spanner_radius > sphere.round_y:
        catcher = body.catcher.diameter / 2 + body.catcher.shoulder_radius
        under = max(under, other_side(catcher, x - bolt.spanner_radius))
    height = sheet.settle(
        declared.LID_BOSS_HEIGHT,
        proportion(
            "roundup(z + 0.25)", {"z": under}, "just above the height z of the body under the spanner"
        ),
        least={
            "leaves no room for a spanner on the lid nuts": under + 0.25,
            "sinks the bosses into the flange": body.joint.flange_above + 2 * bolt.diameter,
        },
        most={OUT_OF_PROPORTION: 1.3 * sphere.radius + 2 * bolt.diameter},
    )
    edge = min(body.edge_radius, round_down((basis.boss_diameter - bolt.across_flats) / 2, 0.5))
    # Where the sphere just reaches the boss's rounded edge, it would leave a sliver.
    beside = other_side(sphere.radius, math.hypot(x, body.ring_y) - basis.boss_diameter / 2)
    if abs(height - edge - beside) < 0.1:
        edge -= 0.5
    return Lid(
        basis.boss_diameter,
        height,
        edge,
        enclosure.chamber_radius,
        enclosure.window,
        window_top,
        enclosure.pin,
    )


def size_bolt_length(sheet: Worksheet, basis: Basis, grip: float) -> float:
    bolt = basis.lid_bolts.thread
    nuts = bolt.nut_height + bolt.lock_nut_height
    return sheet.settle(
        replace(declared.LID_BOLT_LENGTH, step=length_step(bolt)),
        geometry(
            f"roundup(g + m + p, to {length_step(bolt)})",
            {"g": grip, "m": nuts, "p": bolt.pitch},
            "the grip g, both nuts m and one pitch p",
        ),
        least={"does not reach through the lock nut": grip + nuts},
        most={OUT_OF_PROPORTION: grip + nuts + 3 * bolt.diameter + 5},
    )


def cover_for(window: Window, walls: Walls) -> Cover:
    """The knob is a little narrower than the window and a little lower than wide, for finger and thumb."""
    knob = round_to(0.7 * min(window.width, window.length), 2)
    return Cover(
        window, walls.thin, walls.thin, _PLAY, walls.edge_radius, knob, knob / 2, round_to(0.85 * knob)
    )


def size_facing(enclosure: Enclosure, outline: Outline, walls: Walls) -> tuple[float, float]:
    """The diameter and depth of the counterbores for the collars. A narrow catcher is faced all over."""
    diameter, catcher = outline.collar_diameter + 2, enclosure.catcher
    room = (enclosure.length - outline.seat_width) / 2 - catcher.wall - catcher.corner - 2
    depth = min(round_up(walls.thickness / 3), 6, round_down(room))
    if catcher.inner_radius - diameter / 2 < 3 or depth < 1:
        return 2 * catcher.inner_radius, 0
    return diameter, depth
