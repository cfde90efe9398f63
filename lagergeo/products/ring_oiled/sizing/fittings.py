"""Dowels and lifting eyes. They take what room the housing has, and never change it."""

import math
from dataclasses import replace

from lagergeo.engine.calculating.casting import LEAST_WALL
from lagergeo.engine.calculating.rounding import round_down, round_to, round_up
from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.standards.small_parts import Eyebolt, shortest_pins
from lagergeo.products.components.holes import Dowels, dowels_of
from lagergeo.products.components.lifting import HEAVY, IRON, Eyes, eye_hole, eyebolt_for
from lagergeo.products.ring_oiled.sizes import Housing

_DOUBT = 1.1
"""The masses are estimates."""


def with_fittings(s: Housing, overall_height: float) -> Housing:
    s = replace(s, body=replace(s.body, dowels=_dowels(s)))
    lid, base, shells = (_DOUBT * each for each in estimated_masses(s))
    if max(lid, base) <= HEAVY:
        return s
    bolt = eyebolt_for(lid + base + shells)
    on_lid = _lid_eyes(s, bolt, overall_height - s.centre_height)
    return replace(s, lid=replace(s.lid, eyes=on_lid), base=replace(s.base, eyes=_base_eyes(s, bolt)))


def estimated_masses(s: Housing) -> tuple[float, float, float]:
    """Of lid, base, and the shells with all else, in kg."""
    body, foot, catcher = s.body, s.foot, s.body.catcher
    width, seat = 2 * body.sphere.round_y, body.seat_diameter / 2
    zone = math.pi / 2 * width * (body.sphere.radius**2 - width**2 / 12 - seat**2)
    catchers = math.pi / 2 * catcher.diameter * catcher.wall * (body.length - width + catcher.diameter / 3)
    half = zone + catchers
    under = foot.length * (foot.width * foot.thickness + foot.pad_width * foot.pad_height)
    return IRON * 0.9 * half, IRON * (0.7 * half + 0.85 * under), IRON * 2.2 * seat**2 * body.length


def _outer_rib(s: Housing, depth: float) -> tuple[float, float, float, float]:
    """On the joint: its middle along the shaft, its half width, and where it begins and ends across it."""
    near = s.body.ring_y + max(s.base.sump.width, s.lid.window.width) / 2
    far = min(s.body.seat_width / 2, s.body.sphere.round_y)
    y = round_to((near + far) / 2)
    end = other_side(s.body.sphere.radius, math.hypot(far + y, 2 * depth) / 2)
    return y, min(y - near, far - y), s.body.seat_diameter / 2, min(end, s.body.joint.spigot_width / 2)


def _dowels(s: Housing) -> Dowels | None:
    """Both on one side, so that the lid goes on only one way round."""
    for diameter, length in reversed(shortest_pins().items()):
        y, half_width, start, end = _outer_rib(s, length)
        reach = diameter / 2 + LEAST_WALL
        x = round_up(max(start + reach + 1, start + (end - start) / 4))
        if diameter <= max(4, 0.4 * s.lid_bolts.thread.diameter) and reach <= min(half_width, end - x - 1):
            return dowels_of(diameter, x, y)
    return None


def _base_eyes(s: Housing, bolt: Eyebolt) -> Eyes | None:
    """In the joint, for the lid's eyebolts while the lid is off."""
    y, half_width, start, end = _outer_rib(s, eye_hole(bolt).total)
    reach, dowels = bolt.thread.diameter / 2 + LEAST_WALL, s.body.dowels
    x = round_up((dowels.x + dowels.hole.diameter / 2 if dowels else start) + bolt.outer / 2)
    return Eyes(bolt, x, y, 0) if reach <= min(half_width, end - x) else None


def _lid_eyes(s: Housing, bolt: Eyebolt, highest: float) -> Eyes | None:
    """On bosses beside the window, or between two. They stay under the bearing's highest part."""
    body, window, radius = s.body, s.lid.window, s.body.sphere.radius
    boss, swept = Eyes(bolt, 0, 0, 0).boss_diameter / 2, bolt.outer / 2 + 1
    beside_bolts = swept + max(s.lid.boss_diameter / 2, s.lid_bolts.thread.spanner_radius)
    farthest = other_side(radius, body.seat_diameter / 2) if body.ring_y else body.sphere.round_y
    for distance in range(int(radius / 4), int(farthest - boss - 1), 2):
        x, y = (distance, 0) if body.ring_y else (0, distance)
        seat = round_up(other_side(radius, distance - boss) + 1)
        beyond = x - window.length / 2, abs(y - body.ring_y) - window.width / 2
        from_window = (
            math.hypot(*(max(0, each + window.corner) for each in beyond)) - window.corner - window.rim
        )
        if (
            seat + bolt.height <= highest
            and from_window >= swept
            and math.hypot(x - body.bolt_spacing / 2, y - body.ring_y) >= beside_bolts
            and seat - eye_hole(bolt).total - LEAST_WALL
            >= round_down(body.seat_diameter / 2 + s.lid.pin.height)
        ):
            return Eyes(bolt, x, y, seat)
    return None
