"""Give a stored bearing the dimensions that it had, as castings may have been made from them."""

import logging
from contextlib import suppress

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.selection import design_for, smallest_that_carries
from lagergeo.engine.quantities.display import plain
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.record import Stored
from lagergeo.errors import InputError

_SAME = 1e-5
_log = logging.getLogger(__name__)


def as_stored(job: Job, original: Job, stored: Stored, place: str) -> Job:
    """The job, with each choice in which the stored bearing differs from what lagergeo would now choose.

    `original` is the file's own input, and `job` has the user's further options as well.
    """
    with suppress(InputError):
        kept = _kept(original, stored)
        _tell(kept, stored, place)
        same_shaft = job.shaft == kept.shaft if job.shaft else job.load == original.load
        if same_shaft:
            chosen = {
                name: value
                for name, value in kept.job.chosen.items()
                if name not in job.set and (name not in job.named or getattr(job, name) == value)
            }
            return job.choosing(
                {name: value for name, value in chosen.items() if name != "bore" or not job.shaft}
            )
        if kept.changes:
            _log.warning("%s: for another shaft or load, its dimensions are worked out anew", place)
    return job


def _kept(job: Job, stored: Stored) -> Design:
    product = job.product
    chosen: dict[str, float | str] = {}
    for name, value in {**stored.dimensions, **stored.changes}.items():
        # An option that was chosen stands in the input too. A number counts where the input is open.
        is_open = getattr(job, name, None) == (value if isinstance(value, str) else None)
        if name in product.levers and name not in job.set and name != "bore" and is_open:
            chosen[name] = value
    shaft = job.shaft or stored.dimensions.get("bore")
    if not shaft or not product.shaft_range[0] <= shaft <= product.shaft_range[1]:
        return design_for(job)
    if (housing := stored.results.get("housing_size")) and housing != product.housing_size(shaft):
        chosen["housing_size"] = housing
    design = design_for(job.choosing(chosen if job.shaft else {**chosen, "bore": shaft}))
    if (
        not job.shaft
        and not design.changes
        and (usual := smallest_that_carries(job))
        and usual.shaft == shaft
    ):
        return usual
    return design


def _tell(design: Design, stored: Stored, place: str) -> None:
    for name, value in stored.dimensions.items():
        step = design.dimensions.get(name)
        if step is None:
            _log.warning("%s: %s is %s there, but this bearing has none", place, name, plain(value))
        elif abs(step.value - value) > _SAME:
            _log.warning(
                "%s: %s is %s there, but cannot stay so and is now %s; check the parts made from it",
                *(place, name, plain(value), plain(step.value)),
            )
