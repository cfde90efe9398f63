"""Judge the new lining under its load. Nothing is known of the strength of the old shells or their housing.

The film is imported only where it is checked, as it loads numpy and scipy.
"""

from dataclasses import replace

from lagergeo.engine.calculating.formula import Inputs, textbook
from lagergeo.engine.calculating.ledger import Ledger, Scope
from lagergeo.engine.calculating.verdict import Capacity, Check, least, state_capacity
from lagergeo.engine.quantities.display import AtMost, Phrase
from lagergeo.products.components.film.options import warn_if_unused
from lagergeo.products.components.judging import Strength
from lagergeo.products.components.loading import Loading, conditions
from lagergeo.products.components.rubbing import Rubbing, judge_rubbing, limits_of, rubbing_of
from lagergeo.products.relining.job import ReliningJob
from lagergeo.products.relining.sizes import Sizes


def strength(job: ReliningJob, s: Sizes) -> Strength:
    def checks(loading: Loading) -> list[Check]:
        inputs: Inputs = {"P": (loading.force, "N"), "d": s.shell.bore, "l′": s.bearing_length}
        return [Check("bearing_pressure", "MPa", textbook("P/(d·l′)", inputs), s.duty.pressure_limit)]

    return Strength(job, s.duty, checks)


def rubbing(job: ReliningJob, s: Sizes) -> Rubbing:
    return rubbing_of(job, limits_of(job, lined=True), s.shell.bore, s.bearing_length)


def conclude(sheet: Ledger, job: ReliningJob, s: Sizes) -> None:
    """Add the checks of the speed, and the permissible load. All others are on the sheet already."""
    load, capacity = s.duty.load, strength(job, s).capacity(sheet)
    # A crown that has a groove is not meant to carry.
    direction = job.load_direction or 0 if s.groove else job.load_direction
    words = conditions(direction, job.speed, job.rotation, by_film=job.has_film)
    alone = Phrase("{}, for the lining alone (the old shells and their housing are not checked)", words)
    sheet.scope = Scope(job.load or AtMost(load), alone, bool(job.speed and not job.load))
    _remark(sheet, job, s)
    if job.speed and job.has_film:
        from lagergeo.products.components.film.checks import check_film
        from lagergeo.products.relining.running import running

        capacity = check_film(sheet, running(job, s), load, job.oil, capacity)
    elif job.speed:
        capacity = least([capacity, judge_rubbing(sheet, rubbing(job, s), load)])
    state_capacity(sheet, capacity)


def capacity_towards(job: ReliningJob, s: Sizes, direction: float) -> Capacity:
    """By the checks that depend on the load."""
    standing = least(strength(job, s).capacities(direction))
    if not job.speed:
        return standing
    if not job.has_film:
        return least([standing, rubbing(job, s).capacity])
    from lagergeo.products.components.film.checks import film_capacity
    from lagergeo.products.relining.running import running

    return film_capacity(running(replace(job, load_direction=direction), s), job.oil, standing)[0]


def _remark(sheet: Ledger, job: ReliningJob, s: Sizes) -> None:
    for caution in s.cautions:
        sheet.warn(caution.wording, *caution.values)
    melt = s.pouring.melt
    sheet.remark(
        "Melt {} of {}, and pour it at {} round a mandrel of {}.",
        *((melt.mass, "kg"), melt.alloy.grade, (melt.pouring, "°C"), (s.pouring.mandrel.diameter, "mm")),
    )
    if not job.load and (job.speed or job.load_direction is not None):
        sheet.remark("No load is given, so the checks are made for the rated load.")
    if not job.has_film and not s.groove:
        sheet.warn(
            "The load bears on the upper half, so that gets no oil groove. Stop an oil hole in the crown, "
            "and feed the lubricant into a pocket at the joint."
        )
    if not job.has_film and (job.oil or job.rotation):
        sheet.warn("The oil's grade and the sense of rotation enter the checks only with --lubrication ring.")
    else:
        warn_if_unused(sheet, job)
