"""The running faces as the oil film sees them, and the housing's surface that gives off its heat."""

import math

from lagergeo.engine.calculating.film.journal import Land
from lagergeo.engine.calculating.formula import Formula, proportion
from lagergeo.engine.calculating.triangles import other_side
from lagergeo.products.components.film.checks import Face, Running, near_joint
from lagergeo.products.components.shell.sizes import Shell
from lagergeo.products.ring_oiled.job import RingOiledJob
from lagergeo.products.ring_oiled.sizes import Sizes


def running(job: RingOiledJob, s: Sizes) -> Running:
    faces = loaded_faces(s, job.load_direction or 0)
    return Running(job, s.shell.bore, s.shell.outline.length, s.fits, faces, housing_surface(s), s.duty.load)


def loaded_faces(s: Sizes, direction: float) -> list[Face]:
    """For a load at an angle from straight down: one, or one for each sense of rotation."""
    shells = [(_lower(s), direction), (_upper(s), direction - 180)]
    shells.sort(key=lambda shell: abs(shell[1]))
    length = sum(count * width for _, width, count in shells[0][0])
    return [
        Face(
            tuple(
                Land(arc, width / s.shell.bore, sense * offset, count * width / length)
                for lands, offset in shells[: 1 + near_joint(direction)]
                for arc, width, count in lands
            ),
            length,
        )
        for sense in ((1, -1) if direction % 180 else (1,))
    ]


def pocket_arc(shell: Shell) -> float:
    """In degrees, between the edges of the oil pockets."""
    radius, pocket = shell.bore / 2, shell.pockets.radius
    centre = radius + shell.pockets.depth - pocket
    return 2 * math.degrees(math.asin(min(1, (radius**2 + centre**2 - pocket**2) / (2 * radius * centre))))


def _lower(s: Sizes) -> list[tuple[float, float, int]]:
    """Arc, width and count. The land lies between the wiper slits.

    The ring's cut-outs shorten its arc over a part of its length. The mean of both arcs carries a little
    less than the face with its real openings.
    """
    arc, at_cut_outs = pocket_arc(s.shell), 2 * math.degrees(math.asin(2 * s.ring.cut_out_x / s.shell.bore))
    return [((arc + min(at_cut_outs, arc)) / 2, 2 * s.wipers.y - s.wipers.width, 1)]


def _upper(s: Sizes) -> list[tuple[float, float, int]]:
    arc, slot, y = pocket_arc(s.shell), s.ring.slot_width, s.body.ring_y
    outer = (arc, (s.shell.outline.length - slot) / 2 - y, 2)
    return [outer, (arc, 2 * y - slot, 1)] if y else [outer]


def housing_surface(s: Sizes) -> Formula:
    """In m². Lid and base from outside, without the sole."""
    sphere, catcher, foot, base = s.body.sphere.radius, s.body.catcher.diameter / 2, s.foot, s.foot.pedestal
    zone = 2 * (s.body.sphere.round_y + s.body.catcher.shoulder_radius)
    body = 2 * math.pi * (sphere * zone + s.body.sphere.round_radius**2 + catcher * (s.body.length - zone))
    body -= math.pi / 2 * s.shaft_opening**2
    # The pedestal takes the place of the sphere's lower half over its width, and adds its corners.
    height = s.centre_height - foot.plate_top
    body -= math.pi * sphere * min(base.width, zone)
    side = other_side(sphere, min(base.width, zone) / 2)
    boss = s.lid.boss_height - other_side(sphere, math.hypot(s.body.bolt_spacing / 2, s.body.ring_y)) / 2
    areas = {
        "body": body,
        "pedestal": 2 * height * base.width + 2 * max(0, height * base.length - math.pi / 2 * side**2),
        "foot": foot.length * foot.width
        - base.length * base.width
        + 2 * (foot.length + foot.width) * foot.pad_top,
        "bosses": s.lid_bolts.count * 2 * s.lid.boss_diameter * boss,
    }
    inputs = {name: (area, "mm²") for name, area in areas.items()}
    return proportion(f"({' + '.join(areas)})/1000000", inputs, "estimated from plain bodies")
