"""Ring-oiled spare shells as the oil film sees them."""

import math

from lagergeo.engine.calculating.film.bore import Bore, Opening, pockets
from lagergeo.products.components.film.running import Running
from lagergeo.products.shells.job import ShellsJob
from lagergeo.products.shells.judging import rubbing
from lagergeo.products.shells.sizes import BridgedSlots, OpenSlots, Sizes


def running(job: ShellsJob, s: Sizes) -> Running:
    """The film is worked out for a symmetric bore. So only what lies evenly about the rings counts."""
    limits, diameter, net_length, speed, air, ambient = rubbing(job, s)
    length = s.layout.length - 2 * abs(s.layout.middle)
    return Running(
        bore=Bore(length / diameter, _openings(s, length)),
        clearances={"tight": s.fits.least_clearance, "loose": s.fits.greatest_clearance},
        diameter=diameter,
        length=length,
        rubbing=limits,
        rubbing_length=net_length,
        air=air,
        ambient=ambient,
        speed=speed,
        rotation=job.rotation,
        direction=job.load_direction or 0,
        alternating=job.alternates,
    )


def _openings(s: Sizes, length: float) -> tuple[Opening, ...]:
    slots, d = s.slots, s.shell.bore
    if isinstance(slots, BridgedSlots):
        start = math.degrees(math.asin(slots.cut_out_spacing / d))
    else:
        assert isinstance(slots, OpenSlots)
        start = 90 + math.degrees(math.asin(2 * slots.floor / d))
    near, far = (max(0, 2 * (edge - s.layout.middle) / length) for edge in slots.spans[-1])
    return (
        *pockets(s.shell.pocket_arc, min(1, s.shell.pockets.length / length)),
        Opening(start, 360 - start, near, far),
    )
