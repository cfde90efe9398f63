"""From a job to its design: choose the shaft for a load, and refuse what is impossible."""

from dataclasses import replace

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.refusal import explain
from lagergeo.engine.calculating.worksheet import Conflict
from lagergeo.engine.quantities.display import plain, shown
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.settings import LIMITS
from lagergeo.errors import InputError
from lagergeo.frozen import FrozenMap
from lagergeo.products.ring_oiled.sizing.basis import STANDARD_SHAFTS
from lagergeo.products.ring_oiled.sizing.procedure import attempt, work_out

_OF_THE_SPEED = {"film_thickness", "oil_temperature"}


def design_for(job: Job) -> Design:
    if job.shaft is None:
        return _design_for_load(job)
    design = attempt(job, job.shaft)
    if isinstance(design, Conflict):
        raise InputError(explain(job, job.shaft, design))
    if job.load is None or set(design.failed) <= _OF_THE_SPEED:
        return design
    return replace(design, advice=_advice(job))


def _smallest_that_carries(job: Job) -> Design | None:
    """If none also floats and stays cool, the smallest that is strong enough, with those checks failing."""
    standing, strong = replace(job, speed=None), None
    for shaft in STANDARD_SHAFTS:
        if isinstance(design := attempt(standing, shaft), Design) and design.ok:
            design = work_out(job, shaft) if job.speed else design
            if design.ok:
                return design
            strong = strong or design
    return strong


def _without_set_dimensions(job: Job) -> Job:
    return replace(job, set=FrozenMap((name, value) for name, value in job.set.items() if name in LIMITS))


def _advice(job: Job) -> str:
    """Dimensions that were set for one size rarely suit another, so the advice leaves them out."""
    free = _without_set_dimensions(job)
    design = _smallest_that_carries(free)
    if design is None:
        return _none_carries(free)
    proviso = "" if free == job else ", with no dimension set,"
    return f"the smallest standard shaft that carries this load{proviso} is {plain(design.sizes.bore)} mm"


def _none_carries(job: Job) -> str:
    assert job.load is not None
    text = f"no standard shaft carries a load of {shown(job.load, 'N')}"
    largest = attempt(replace(job, speed=None), STANDARD_SHAFTS[-1])
    if isinstance(largest, Conflict):
        return f"{text} with these options"
    if largest.checks["load"].ok:
        return (
            f"{text}: even the largest fails {', '.join(largest.failed)}; lower --pressure or raise the limit"
        )
    rated = shown(largest.sizes.rated_load, "N")
    return (
        f"{text}: the largest, {STANDARD_SHAFTS[-1]} mm, is rated {rated}; share the load among more bearings"
    )


def _design_for_load(job: Job) -> Design:
    if design := _smallest_that_carries(job):
        return design
    free = _without_set_dimensions(job)
    usual = _smallest_that_carries(free)
    if usual is None:
        raise InputError(_none_carries(free))
    shaft = usual.sizes.bore
    outcome = attempt(job, shaft)
    why = (
        explain(job, shaft, outcome)
        if isinstance(outcome, Conflict)
        else f"{', '.join(outcome.failed)} fails"
    )
    raise InputError(
        f"no standard shaft carries this load with the dimensions that are set. "
        f"The load needs {plain(shaft)} mm, and there {why}"
    )
