"""Judge a finished bearing under its load, and find what it can carry.

The film is imported only where there is a speed, as it loads numpy and scipy.
"""

from dataclasses import replace
from functools import partial

from lagergeo.engine.calculating.ledger import Ledger, Scope
from lagergeo.engine.calculating.verdict import Capacity, least, state_capacity
from lagergeo.engine.quantities.display import AtMost
from lagergeo.products.components.bolts import torque_for
from lagergeo.products.components.film.options import warn_if_unused
from lagergeo.products.components.judging import TIGHT, Strength, remark_on_the_load
from lagergeo.products.components.loading import conditions
from lagergeo.products.ring_oiled.job import RingOiledJob
from lagergeo.products.ring_oiled.sizes import Sizes
from lagergeo.products.ring_oiled.strength import strength_checks


def strength_of(job: RingOiledJob, s: Sizes) -> Strength:
    return Strength(job, s.duty, partial(strength_checks, job, s))


def conclude(sheet: Ledger, job: RingOiledJob, s: Sizes) -> None:
    """Add the film, and the permissible load. All other checks are on the sheet already."""
    load, capacity = s.duty.load, strength_of(job, s).capacity(sheet)
    words = conditions(job.load_direction, job.speed, job.rotation, job.alternates)
    sheet.scope = Scope(job.load or AtMost(load), words, bool(job.speed and not job.load))
    preload = TIGHT * s.duty.bolt_stress_limit
    sheet.result("lid_bolt_torque", "N·m", torque_for(s.lid_bolts.thread, preload))
    remark_on_the_load(sheet, job, s.foot_bolts)
    warn_if_unused(sheet, job)
    if job.speed:
        from lagergeo.products.components.film.checks import check_film
        from lagergeo.products.ring_oiled.running import housing_surface, running

        sheet.result("housing_surface", "m²", housing_surface(s))
        capacity = check_film(sheet, running(job, s), load, job.oil, capacity)
    state_capacity(sheet, capacity)


def capacity_towards(job: RingOiledJob, s: Sizes, direction: float) -> Capacity:
    """By the checks that depend on the load."""
    capacity = least(strength_of(job, s).capacities(direction))
    if not job.speed:
        return capacity
    from lagergeo.products.components.film.checks import film_capacity
    from lagergeo.products.ring_oiled.running import running

    return film_capacity(running(replace(job, load_direction=direction), s), job.oil, capacity)[0]
