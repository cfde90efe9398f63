"""How much oil the base holds."""

import math

from lagergeo.engine.calculating.formula import Formula, proportion
from lagergeo.products.ring_oiled.sizes import Housing

_GRAZING = 0.93
"""At a level below this share of its radius, the shell displaces too little to count."""


def oil_quantity(s: Housing, depth: float, shell_length: float) -> Formula:
    """In litres, with its level so far below the axis."""
    bolt, body, sump, seats = s.lid_bolts.thread, s.body, s.base.sump, s.base.seats
    count, inner = len(body.ring_planes), body.catcher.inner_radius
    rounding = (1 - math.pi / 4) * sump.corner**2
    trough = (sump.trough_length * (sump.ledge - sump.floor) - 2 * rounding) * sump.width
    bolts = 0 if seats.form == "through" else math.pi / 2 * bolt.diameter**2
    over_ledge = (sump.length * sump.width - 4 * rounding - bolts) * (s.centre_height - depth - sump.ledge)
    sumps = count * (trough + over_ledge)
    if seats.form == "t-head":
        pocket = (seats.t_head_length + 2 * seats.head_play) * (seats.height - sump.floor)
        heads = seats.t_head_length * bolt.diameter * bolt.head_height
        sumps += s.lid_bolts.count * (pocket * (seats.t_slot_end - sump.trough_length / 2) - heads)

    catchers = _segment(inner, depth) * (body.length - body.seat_width - 2 * body.catcher.wall)
    catchers -= 2 * body.facing_depth * (_segment(inner, depth) - _segment(body.facing_diameter / 2, depth))

    passage, radius = s.base.passage, s.base.channel_radius
    between = (count - 1) * passage.length * passage.height * (2 * body.ring_y - sump.width)
    dry = max(depth, body.seat_diameter / 2) - s.base.channel_depth + radius
    openings = between + _segment(radius, max(dry, -radius)) * (
        body.seat_width - 2 * body.ring_y - sump.width
    )

    volumes = {"sumps": (sumps, "mm³"), "catchers": (catchers, "mm³"), "openings": (openings, "mm³")}
    total = " + ".join(volumes)
    if depth < _GRAZING * body.seat_diameter / 2:
        in_oil = count * sump.width + shell_length - body.seat_width
        volumes["displaced"] = _segment(body.seat_diameter / 2, depth) * in_oil, "mm³"
        total += " − displaced"
    return proportion(f"({total})/1000000", volumes, "estimated from plain bodies")


def _segment(radius: float, depth: float) -> float:
    """The area of a circle that lies more than `depth` below its centre."""
    angle = 2 * math.acos(min(1, depth / radius))
    return radius**2 / 2 * (angle - math.sin(angle))
