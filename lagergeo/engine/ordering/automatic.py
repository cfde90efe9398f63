"""Choose among products, and find one that fits where another is refused."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.selection import design_for, design_or_nearest
from lagergeo.engine.calculating.trial import Trial
from lagergeo.engine.calculating.worksheet import NO_ROOM
from lagergeo.engine.quantities.display import Phrase, shown
from lagergeo.engine.reading.job import MAX, Job
from lagergeo.engine.reading.options import options_of
from lagergeo.errors import InputError, Refusal, remedies_of
from lagergeo.frozen import FrozenMap

_MANY_CHANGES = 8
"""With so many, it is worth telling of a later product that needs half as many."""
JobOf = Callable[[str], Job]
"""Reads what the user gave as a job of the product that is named. Raises `InputError`."""


class _Tried(NamedTuple):
    product: str
    design: Design | None
    fault: Phrase | None


def first_that_passes(job_of: JobOf, products: Iterable[str]) -> Design:
    """If none passes, the one that fits and fails by least. Its job says why the others were passed over."""
    tried, trying = list[_Tried](), _trying(job_of, products)
    for each in trying:
        tried.append(each)
        if not each.fault:
            break
    fitting = [each.design for each in tried if each.design]
    if not fitting:
        raise _refusal(job_of, [each.product for each in tried])
    design = min(
        fitting, key=lambda each: (not each.ok, max(step.utilisation for step in each.checks.values()))
    )
    others = FrozenMap(
        (each.product, each.fault) for each in tried if each.fault and each.design is not design
    )
    job = replace(design.job, passed_over=others)
    if len(design.changes) >= _MANY_CHANGES:
        later = [
            (len(each.design.changes), each.product) for each in trying if each.design and not each.fault
        ]
        if later and 2 * min(later)[0] <= len(design.changes):
            job = replace(job, nearer=min(later))
    return design_for(job)


def other_that_passes(job_of: JobOf, products: Iterable[str]) -> str | None:
    return next((each.product for each in _trying(job_of, products) if not each.fault), None)


def _trying(job_of: JobOf, products: Iterable[str]) -> Iterator[_Tried]:
    for product in products:
        try:
            outcome = design_or_nearest(job_of(product))
        except InputError as error:
            yield _Tried(
                product, None, Phrase("{}", str(error).splitlines()[0].removesuffix(": leave it out"))
            )
            continue
        if isinstance(outcome, Trial):
            yield _Tried(product, None, _misfit(outcome))
        else:
            yield _Tried(
                product, outcome, None if outcome.ok else Phrase("it fails {}", ", ".join(outcome.failed))
            )


def _misfit(nearest: Trial) -> Phrase:
    """Those of the user's figures that its nearest design misses, or else all of them together."""
    job = nearest.job

    def figure(name: str, value: float, prefix: str = "") -> str:
        declared = job.product.settings.get(name) or job.product.bounded[name]
        return f"{prefix}{name} {shown(value, declared.unit)}"

    missed = {
        figure(name, job.max[name], MAX) if reason == NO_ROOM else figure(name, job.set[name]): reason
        for name, reason in nearest.faults
        if reason == NO_ROOM or name in job.set
    }
    missed |= {
        f"{name} {shown(getattr(job, name), 'mm')}": reason
        for name, reason in nearest.faults
        if name in options_of(type(job))
    }
    if missed:
        said = (f"{each} {'is too little room' if why == NO_ROOM else why}" for each, why in missed.items())
        return Phrase("{}", "; ".join(said))
    figures = [
        *(figure(*each) for each in job.set.items()),
        *(figure(*each, MAX) for each in job.max.items()),
    ]
    return Phrase("it cannot meet {}", ", ".join(figures) or "--pressure")


def _refusal(job_of: JobOf, products: list[str]) -> Refusal:
    """Each product's own, with the nearest figures that work. What all say is said once."""
    said, remedies = {}, []
    for product in products:
        try:
            design_for(job_of(product))
        except InputError as error:
            said[product] = str(error)
            remedies += remedies_of(error)
    if len(set(said.values())) == 1:
        return Refusal(said[products[0]], remedies)
    lines = (f"as {product}: {line}" for product, text in said.items() for line in text.splitlines())
    return Refusal("\n".join(["no product meets these measurements", *lines]), remedies)
