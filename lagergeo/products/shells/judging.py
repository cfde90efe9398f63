"""Judge the shells under their load, and find what they can carry. The old housing is not judged.

The film is imported only where it is needed, as it loads numpy and scipy.
"""

from dataclasses import replace

from lagergeo.engine.calculating.formula import textbook
from lagergeo.engine.calculating.ledger import Ledger, Scope
from lagergeo.engine.calculating.verdict import Capacity, Check, least, state_capacity
from lagergeo.engine.quantities.display import AtMost, Phrase
from lagergeo.products.components.film.options import warn_if_unused
from lagergeo.products.components.judging import Strength
from lagergeo.products.components.loading import conditions
from lagergeo.products.components.rubbing import Rubbing, judge_rubbing, limits_of, rubbing_of
from lagergeo.products.shells.job import ShellsJob
from lagergeo.products.shells.sizes import CrownFeed, Sizes


def pressure_check(s: Sizes, load: float) -> Check:
    pressure = textbook("P/(l·d)", {"P": (load, "N"), "l": s.bearing_length, "d": s.shell.bore})
    return Check("bearing_pressure", "MPa", pressure, s.duty.pressure_limit)


def rubbing(job: ShellsJob, s: Sizes) -> Rubbing:
    return rubbing_of(job, limits_of(job, bool(s.shell.lining)), s.shell.bore, s.bearing_length)


def conclude(sheet: Ledger, job: ShellsJob, s: Sizes) -> None:
    """Add the film or p·v, and the permissible load. All other checks are on the sheet already."""
    load, capacity = s.duty.load, _at_rest(job, s).capacity(sheet)
    # Without a direction, a load straight up counts only where a new crown without a groove would take it.
    takes_it = "upper" in s.halves and not isinstance(s.feed, CrownFeed)
    direction = job.load_direction if takes_it else job.load_direction or 0
    words = conditions(direction, job.speed, job.rotation if job.has_film else None, job.alternates)
    words = Phrase("{} (the old housing, cap and bolts are not checked)", words)
    sheet.scope = Scope(job.load or AtMost(load), words, bool(job.speed and not job.load))
    if job.speed and not job.load:
        sheet.remark("No load is given, so the checks are made for the rated load.")
    if job.has_film:
        warn_if_unused(sheet, job)
    elif job.oil or job.rotation:
        sheet.warn("The oil's grade and the sense of rotation are checked only with --lubrication ring.")
    if job.speed and job.has_film:
        from lagergeo.products.components.film.checks import check_film
        from lagergeo.products.shells.running import running

        capacity = check_film(sheet, running(job, s), load, job.oil, capacity)
    elif job.speed:
        capacity = least([capacity, judge_rubbing(sheet, rubbing(job, s), load)])
    state_capacity(sheet, capacity)


def capacity_towards(job: ShellsJob, s: Sizes, direction: float) -> Capacity:
    """By the checks that depend on the load."""
    capacity, job = least(_at_rest(job, s).capacities(direction)), replace(job, load_direction=direction)
    if isinstance(s.feed, CrownFeed) and job.loads_the_crown:
        return Capacity(0, "groove_under_load")
    if job.speed and job.has_film:
        from lagergeo.products.components.film.checks import film_capacity
        from lagergeo.products.shells.running import running

        return film_capacity(running(job, s), job.oil, capacity)[0]
    return least([capacity, rubbing(job, s).capacity]) if job.speed else capacity


def _at_rest(job: ShellsJob, s: Sizes) -> Strength:
    return Strength(job, s.duty, lambda loading: [pressure_check(s, loading.force)])
