"""The running faces as the oil film sees them, and the housing's surface that gives off its heat."""

import math
from typing import NamedTuple

from lagergeo.engine.calculating.film.journal import Land
from lagergeo.engine.calculating.worksheet import Sizes
from lagergeo.products.ring_oiled.sizing.hanging_ring import leg

NEAR_JOINT = 45
"""A load within this many degrees of the joint presses on both shells."""


class Face(NamedTuple):
    lands: tuple[Land, ...]
    length: float
    """In mm, of the loaded shell's lands together."""


def near_joint(direction: float) -> bool:
    return abs(direction - 90) < NEAR_JOINT


def loaded_faces(s: Sizes, direction: float) -> list[Face]:
    """For a load at an angle from straight down: one, or one for each sense of rotation."""
    shells = [(_lower(s), direction), (_upper(s), direction - 180)]
    shells.sort(key=lambda shell: abs(shell[1]))
    length = sum(count * width for _, width, count in shells[0][0])
    return [
        Face(
            tuple(
                Land(arc, width / s.bore, sense * offset, count * width / length)
                for lands, offset in shells[: 1 + near_joint(direction)]
                for arc, width, count in lands
            ),
            length,
        )
        for sense in ((1, -1) if direction % 180 else (1,))
    ]


def pocket_arc(s: Sizes) -> float:
    """In degrees, between the edges of the oil pockets."""
    radius, pocket = s.bore / 2, s.oil_pocket_radius
    centre = radius + s.oil_pocket_depth - pocket
    return 2 * math.degrees(math.asin(min(1, (radius**2 + centre**2 - pocket**2) / (2 * radius * centre))))


def _lower(s: Sizes) -> list[tuple[float, float, int]]:
    """Arc, width and count. The land lies between the wiper slits.

    The ring's cut-outs shorten its arc over a part of its length. The mean of both arcs carries a little
    less than the face with its real openings.
    """
    at_cut_outs = 2 * math.degrees(math.asin(2 * s.cut_out_x / s.bore))
    return [((pocket_arc(s) + min(at_cut_outs, pocket_arc(s))) / 2, 2 * s.wiper_y - s.wiper_width, 1)]


def _upper(s: Sizes) -> list[tuple[float, float, int]]:
    outer = (pocket_arc(s), (s.shell_length - s.ring_slot_width) / 2 - s.ring_y, 2)
    return [outer, (pocket_arc(s), 2 * s.ring_y - s.ring_slot_width, 1)] if s.ring_count == 2 else [outer]


def housing_surface(s: Sizes) -> dict[str, float]:
    """In mm², by part. Lid and base from outside, without the sole."""
    sphere, catcher = s.lid_radius, s.catcher_diameter / 2
    zone = 2 * (s.shoulder_round_y + s.shoulder_radius)
    shoulder = s.shoulder_round_radius
    body = 2 * math.pi * (sphere * zone + shoulder**2 + catcher * (s.housing_length - zone))
    body -= math.pi / 2 * s.shaft_opening**2
    # The pedestal takes the place of the sphere's lower half over its width, and adds its corners.
    height = s.centre_height - s.plate_top
    body -= math.pi * sphere * min(s.base_width, zone)
    side = leg(sphere, min(s.base_width, zone) / 2)
    pedestal = 2 * height * s.base_width + 2 * max(0, height * s.base_length - math.pi / 2 * side**2)
    foot = (
        s.foot_length * s.foot_width
        - s.base_length * s.base_width
        + 2 * (s.foot_length + s.foot_width) * s.pad_top
    )
    boss = s.lid_boss_height - leg(sphere, math.hypot(s.lid_bolt_spacing / 2, s.ring_y)) / 2
    bosses = s.lid_bolt_count * 2 * s.lid_boss_diameter * boss
    return {"body": body, "pedestal": pedestal, "foot": foot, "bosses": bosses}
