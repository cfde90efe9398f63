"""The new lining as the oil film sees it, where an oil ring feeds it."""

import math

from lagergeo.engine.calculating.film.bore import Bore, Opening, pockets
from lagergeo.products.components.film.running import Running
from lagergeo.products.relining.job import ReliningJob
from lagergeo.products.relining.judging import rubbing
from lagergeo.products.relining.sizes import Sizes


def running(job: ReliningJob, s: Sizes) -> Running:
    slow = rubbing(job, s)
    return Running(
        bore=_bore(s),
        diameter=slow.diameter,
        length=s.shell.outline.length,
        speed=slow.speed,
        clearances={"tight": s.fits.least_clearance, "loose": s.fits.greatest_clearance},
        air=slow.air,
        ambient=slow.ambient,
        rubbing=slow.limits,
        rubbing_length=slow.length,
        direction=job.load_direction or 0,
        rotation=job.rotation,
    )


def _bore(s: Sizes) -> Bore:
    """With the oil pockets, the gap at the shims, and the slots in the upper half."""
    assert s.slots
    d, length, hollow = s.shell.bore, s.shell.outline.length, s.shell.pockets
    near, far = ((s.slots.spacing + side * s.slots.width) / length for side in (-1, 1))
    gaps = pockets(2 * math.degrees(math.asin(s.shims / d)), 1) if s.shims else ()
    return Bore(
        length / d,
        (*pockets(s.shell.pocket_arc, hollow.length / length), *gaps, Opening(90, 270, max(0, near), far)),
    )
