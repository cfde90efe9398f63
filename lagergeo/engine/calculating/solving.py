"""Solve a job whose measurements collide with what lagergeo usually chooses."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace

from lagergeo.engine.calculating.casting import LEAST_WALL
from lagergeo.engine.calculating.departure import least_departure
from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.procedure import attempt, work_out
from lagergeo.engine.calculating.search import Search
from lagergeo.engine.calculating.trial import Terms, Trial
from lagergeo.engine.reading.job import Job
from lagergeo.frozen import FrozenMap

_SHARES = [share / 16 for share in range(1, 17)]


def solved(job: Job, shaft: float) -> Design | Trial:
    """The design that departs least from the usual one, or else the trial that came nearest."""
    for search in searches(job, shaft):
        best = search.best()
        if not best.misfit:
            # Walls that a foundry would question are the last resort.
            prudent = search.on_terms(least_wall=LEAST_WALL)
            if not (sound := prudent.best()).misfit:
                search, best = prudent, sound
            best = least_departure(search, best)
            design = work_out(job.choosing(best.choices), shaft)
            return _running(job, search, best, design) if job.speed and not design.ok else design
    return best


def searches(job: Job, shaft: float) -> Iterator[Search]:
    """One in which every check must pass, and another if the user's own figures fail some in any case.

    A load that is too great, or a shell that was set too thin, is then told by its check and not refused.
    """
    yield Search(job, shaft)
    failed = _fail_anyway(job, shaft)
    if "load" in failed:
        job = replace(job, load=None)
        yield Search(job, shaft, Terms(_fail_anyway(job, shaft)))
    elif failed:
        yield Search(job, shaft, Terms(failed))


def _fail_anyway(job: Job, shaft: float) -> tuple[str, ...]:
    """The checks that fail with just those settings that collide with nothing."""
    job = replace(job, speed=None, max=FrozenMap())
    granted: dict[str, float] = {}
    design = attempt(replace(job, set=FrozenMap()), shaft)
    for name, value in job.set.items():
        if isinstance(found := attempt(replace(job, set=FrozenMap({**granted, name: value})), shaft), Design):
            granted[name], design = value, found
    if not isinstance(design, Design):
        return ()
    if job.load_direction is None:
        return design.failed
    # A trial makes the checks of the rating, which has no direction, as well as those of the user's load.
    upright = work_out(design.job.naming("load_direction", None), shaft).failed
    return tuple(dict.fromkeys((*upright, *(design.failed if job.load else ()))))


def _running(job: Job, search: Search, trial: Trial, design: Design) -> Design:
    """The search leaves out the film. Where that fails, move a lever that eases it, if that is enough."""
    for lever in search.levers:
        if lever.eases_film and (span := trial.spans.get(lever.name)):
            end = span.high if lever.eases_film > 0 else span.low
            values = [round(span.value + share * (end - span.value), 2) for share in _SHARES]
            fitting = [
                each for value in values if not (each := search.moved(trial, lever, value, hasty=True)).misfit
            ]

            def worked_out(each: Trial) -> Design:
                return work_out(job.choosing(each.choices), search.shaft)

            if end != span.value and fitting and worked_out(fitting[-1]).ok:
                return worked_out(fitting[bisect_left(fitting, True, key=lambda each: worked_out(each).ok)])
    return design
