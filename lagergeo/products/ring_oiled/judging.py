"""Judge a finished bearing under its load, and find what it can carry.

The film is imported only where there is a speed, as it loads numpy and scipy.
"""

from dataclasses import replace

from lagergeo.engine.calculating.ledger import Ledger, Scope
from lagergeo.engine.calculating.verdict import RATING, Capacity, capacity_of, least, state_capacity
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.engine.quantities.display import AtMost
from lagergeo.products.components.bolts import torque_for
from lagergeo.products.components.film.options import warn_if_unused
from lagergeo.products.components.foot.checks import tightening_torque
from lagergeo.products.components.loading import Loading, conditions
from lagergeo.products.ring_oiled.job import RingOiledJob
from lagergeo.products.ring_oiled.sizes import Sizes
from lagergeo.products.ring_oiled.strength import strength_checks

_TIGHT = 1.25
"""The lid bolts' preload over the most that a load may put on them, so that the joint never opens."""


def check_strength(sheet: Worksheet, job: RingOiledJob, s: Sizes) -> None:
    loadings = [Loading(s.duty.load, job.load_direction)]
    if sheet.searching and job.load_direction is not None:
        # What a search chooses must hold the rating as the books see it, and the user's load as it acts.
        loadings = [
            Loading(s.duty.load, None),
            *([Loading(job.load, job.load_direction)] if job.load else []),
        ]
    for loading in loadings:
        for check in strength_checks(job, s, loading):
            sheet.check(*check)


def conclude(sheet: Ledger, job: RingOiledJob, s: Sizes) -> None:
    """Add the film, and the permissible load. All other checks are on the sheet already."""
    load, direction = s.duty.load, job.load_direction
    loaded = _strength_capacities(job, s, direction)
    others = sheet.checks.keys() - {each.governed_by for each in loaded}
    faults = [Capacity(0, name) for name, check in sheet.checks.items() if name in others and not check.ok]
    capacity = least([*faults, *loaded])
    words = conditions(direction, job.speed, job.rotation, job.alternates)
    sheet.scope = Scope(job.load or AtMost(load), words, bool(job.speed and not job.load))
    preload = _TIGHT * s.duty.bolt_stress_limit
    sheet.result("lid_bolt_torque", "N·m", torque_for(s.lid_bolts.thread, preload))
    _remark_on_the_load(sheet, job, s)
    warn_if_unused(sheet, job)
    if job.speed:
        from lagergeo.products.components.film.checks import check_film
        from lagergeo.products.ring_oiled.running import housing_surface, running

        sheet.result("housing_surface", "m²", housing_surface(s))
        capacity = check_film(sheet, running(job, s), load, job.oil, capacity)
    state_capacity(sheet, capacity)


def capacity_towards(job: RingOiledJob, s: Sizes, direction: float) -> Capacity:
    """By the checks that depend on the load."""
    capacity = least(_strength_capacities(job, s, direction))
    if not job.speed:
        return capacity
    from lagergeo.products.components.film.checks import film_capacity
    from lagergeo.products.ring_oiled.running import running

    return film_capacity(running(replace(job, load_direction=direction), s), job.oil, capacity)[0]


def _strength_capacities(job: RingOiledJob, s: Sizes, direction: float | None) -> list[Capacity]:
    checks = strength_checks(job, s, Loading(1, direction))
    return [Capacity(s.duty.rated_load, RATING), *capacity_of(checks, 1)]


def _remark_on_the_load(sheet: Ledger, job: RingOiledJob, s: Sizes) -> None:
    if not job.load and (job.speed or job.load_direction is not None):
        sheet.remark("No load is given, so the checks are made for the rated load.")
    if job.speed and job.load_direction is None:
        sheet.remark("No direction is given. Bolts, lid and foot are checked for a load straight up as well.")
    torque = sheet.result("foot_bolt_torque", "N·m", tightening_torque(s.foot_bolts))
    if sliding := sheet.checks.get("foot_sliding"):
        if sliding.ok:
            sheet.remark(
                "Friction holds the foot against the side force: tighten its bolts to {}.", (torque, "N·m")
            )
        else:
            sheet.warn(
                "The foot would slide in its slots. Hold it between stops or wedges, and say --wedged."
            )
