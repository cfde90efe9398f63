"""The permissible load in every direction, laid out for `templates/compass.html`."""

import cmath
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.verdict import Capacity
from lagergeo.engine.drawing.charts import Axis, linear_axis
from lagergeo.engine.quantities.display import AtMost, converted
from lagergeo.engine.reading.job import Job

_RADIUS = 150
_SPOKES = range(-150, 181, 30)
_STRENGTH_STEP, _FILM_STEP = 2, 10
"""In degrees. The film takes a thousand times as long."""


class Outline(NamedTuple):
    label: str
    loads: Mapping[float, Capacity]
    """By direction."""


@dataclass(frozen=True)
class Compass:
    """Its middle is at 0, 0. It is seen as the front view is."""

    outlines: list[Outline]
    """The first counts."""
    rings: Axis
    """In the user's unit."""
    per_newton: float
    checked: tuple[float, float]
    """The direction and the load."""

    spokes = _SPOKES
    radius = _RADIUS

    def at(self, direction: float, radius: float) -> tuple[float, float]:
        point = cmath.rect(radius, math.radians(direction))
        return round(point.imag, 1), round(point.real, 1)

    def place(self, direction: float, load: float) -> tuple[float, float]:
        return self.at(direction, _RADIUS * self.rings.share(load * self.per_newton))

    def path(self, outline: Outline) -> str:
        return " ".join("{},{}".format(*self.place(key, each.load)) for key, each in outline.loads.items())


def compass_of(design: Design, capacity: Callable[[Job, float], Capacity], units: str) -> Compass:
    assert design.scope
    job, direction = design.job, design.job.load_direction or 0

    def outline(label: str, job: Job, step: int) -> Outline:
        found = {each: capacity(job, each) for each in sorted({direction, *range(step - 180, 181, step)})}
        return Outline(label, {key: each._replace(load=AtMost(each.load)) for key, each in found.items()})

    running = (
        ("Strength, oil film and heat", _FILM_STEP) if job.has_film else ("Strength and p·v", _STRENGTH_STEP)
    )
    outlines = [outline(running[0], job, running[1])] if job.speed else []
    outlines.append(outline("Strength alone", replace(job, speed=None), _STRENGTH_STEP))
    per_newton, unit = converted(1, "N", units)
    loads = [design.scope.load, *(each.load for each in outlines[-1].loads.values())]
    rings = linear_axis(unit, [per_newton * each for each in loads])
    return Compass(outlines, rings, per_newton, (direction, design.scope.load))
