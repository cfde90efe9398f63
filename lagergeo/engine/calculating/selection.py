"""From a job to its design: choose the shaft for a load, solve what collides, or refuse."""

from collections.abc import Iterable
from dataclasses import replace

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.procedure import attempt, work_out
from lagergeo.engine.calculating.refusal import explain
from lagergeo.engine.calculating.solving import solved
from lagergeo.engine.calculating.trial import Trial
from lagergeo.engine.calculating.worksheet import Conflict
from lagergeo.engine.quantities.display import plain, shown
from lagergeo.engine.reading.job import Job
from lagergeo.errors import InputError, Refusal, remedies_of
from lagergeo.frozen import FrozenMap

_OF_THE_SPEED = {"film_thickness", "oil_temperature", "pv", "rubbing_pressure", "rubbing_speed"}
_MOST_SHAFTS_SEARCHED = 3


def design_for(job: Job) -> Design:
    """A job that builds with the usual choices keeps them, even if a check then fails, unless its
    product `mends_checks`."""
    shaft = job.shaft or float(job.chosen.get("bore", 0))
    if not shaft:
        return _design_for_load(job)
    design = _design_at(job, shaft)
    if job.load is None or not job.product.is_whole or set(design.failed) <= _OF_THE_SPEED:
        return design
    return replace(design, advice=_advice(job))


def design_or_nearest(job: Job) -> Design | Trial:
    """In place of a refusal, which takes long to explain, the trial that came nearest."""
    return _outcome_at(job, job.shaft) if job.shaft else design_for(job)


def smallest_solved(candidates: Iterable[tuple[Job, float]]) -> Design | None:
    """Of jobs with their shafts, the few that come nearest to fitting are solved, the smallest first."""
    nearest = sorted(candidates, key=lambda each: Trial(replace(each[0], speed=None), each[1]).misfit)
    for job, shaft in sorted(nearest[:_MOST_SHAFTS_SEARCHED], key=lambda each: each[1]):
        if isinstance(attempt(replace(job, speed=None), shaft), Conflict):
            job = job if job.shaft else job.choosing({"bore": shaft})
            if isinstance(design := solved(job, shaft), Design) and set(design.failed) <= _OF_THE_SPEED:
                return design
    return None


def smallest_that_carries(job: Job) -> Design | None:
    """If none also floats and stays cool, the smallest that is strong enough, with those checks failing."""
    standing, strong = replace(job, speed=None), None
    for shaft in job.product.shafts:
        if isinstance(design := attempt(standing, shaft), Design) and design.ok:
            design = work_out(job, shaft) if job.speed else design
            if design.ok:
                return design
            strong = strong or design
    return strong


def _outcome_at(job: Job, shaft: float) -> Design | Trial:
    design = attempt(job, shaft)
    return _mended(job, design) if isinstance(design, Design) else solved(job, shaft)


def _design_at(job: Job, shaft: float) -> Design:
    if isinstance(outcome := _outcome_at(job, shaft), Design):
        return outcome
    raise explain(job, shaft, outcome)


def _mended(job: Job, design: Design) -> Design:
    """Where other choices cannot mend its checks either, the usual design stays, and tells what fails."""
    failed = set(design.failed) - _OF_THE_SPEED
    if not (failed and job.product.mends_checks and _without_measurements(job) != job.as_usual()):
        return design
    other = solved(job, design.shaft)
    return other if isinstance(other, Design) and set(other.failed) <= _OF_THE_SPEED else design


def _without_measurements(job: Job) -> Job:
    limits = FrozenMap((name, value) for name, value in job.set.items() if name not in job.product.dimensions)
    return replace(job.as_usual(), set=limits, max=FrozenMap())


def _advice(job: Job) -> str:
    """Dimensions that were set for one size rarely suit another, so the advice leaves them out."""
    free = _without_measurements(job)
    design = smallest_that_carries(free)
    if design is None:
        return _none_carries(free)
    proviso = "" if free == job else ", with no dimension set,"
    return f"the smallest standard shaft that carries this load{proviso} is {plain(design.shaft)} mm"


def _none_carries(job: Job) -> str:
    assert job.load is not None
    text = f"no standard shaft carries a load of {shown(job.load, 'N')}"
    largest = attempt(replace(job, speed=None), job.product.shafts[-1])
    if isinstance(largest, Conflict):
        return f"{text} with these options"
    if largest.checks["load"].ok:
        return (
            f"{text}: even the largest fails {', '.join(largest.failed)}; lower --pressure or raise the limit"
        )
    rated = shown(largest.values["rated_load"], "N")
    way_out = "share the load among more bearings"
    return f"{text}: the largest, {plain(largest.shaft)} mm, is rated {rated}; {way_out}"


def _design_for_load(job: Job) -> Design:
    if design := smallest_that_carries(job):
        return design
    free = _without_measurements(job)
    usual = smallest_that_carries(free)
    if usual is None:
        raise InputError(_none_carries(free))
    if design := smallest_solved((job, shaft) for shaft in job.product.shafts):
        return design
    try:
        design = _design_at(job.choosing({"bore": usual.shaft}), usual.shaft)
    except InputError as error:
        why, remedies = str(error), remedies_of(error)
    else:
        if set(design.failed) <= _OF_THE_SPEED:
            return design
        why, remedies = f"{', '.join(design.failed)} fails", []
    raise Refusal(
        f"no standard shaft carries this load with the dimensions that are set. "
        f"The load needs {plain(usual.shaft)} mm, and there {why}",
        remedies,
    )
