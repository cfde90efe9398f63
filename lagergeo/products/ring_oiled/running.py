"""The bore as the oil film sees it, and the housing's surface."""

import math

from lagergeo.engine.calculating.film.bore import Bore, Opening, pockets
from lagergeo.engine.calculating.formula import Formula, proportion
from lagergeo.engine.calculating.triangles import other_side
from lagergeo.products.components.film.heat import AIR, AMBIENT
from lagergeo.products.components.film.running import Running
from lagergeo.products.components.rubbing import limits_of
from lagergeo.products.ring_oiled.job import RingOiledJob
from lagergeo.products.ring_oiled.sizes import Sizes


def running(job: RingOiledJob, s: Sizes) -> Running:
    assert job.speed
    return Running(
        bore=bore_of(s),
        diameter=s.shell.bore,
        length=s.shell.outline.length,
        clearances={"tight": s.fits.least_clearance, "loose": s.fits.greatest_clearance},
        speed=job.speed,
        direction=job.load_direction or 0,
        rotation=job.rotation,
        alternating=job.alternates,
        air=AIR[job.air or "still"],
        ambient=AMBIENT if job.ambient is None else job.ambient,
        rubbing=limits_of(job, bool(s.shell.lining)),
        rubbing_length=s.bearing_length,
    )


def bore_of(s: Sizes) -> Bore:
    """With the oil pockets, the ring's slot and cut-outs, and the wiper slits."""
    d, length = s.shell.bore, s.shell.outline.length

    def along(middle: float, width: float) -> tuple[float, float]:
        return max(0, 2 * middle - width) / length, (2 * middle + width) / length

    cut_out, wiper = (math.degrees(math.asin(x / d)) for x in (2 * s.ring.cut_out_x, s.wipers.length))
    openings = (
        *pockets(s.shell.pocket_arc, s.shell.pockets.length / length),
        Opening(cut_out, 360 - cut_out, *along(s.body.ring_y, s.ring.slot_width)),
        Opening(-wiper, wiper, *along(s.wipers.y, s.wipers.width)),
    )
    return Bore(length / d, openings)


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
