"""Enlarged views: their scales, and the circle that a detail takes from its view."""

import shapely

from lagergeo.engine.drawing.drafting.elements import THIN, Box
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.views.curves import Arc, View, clipped
from lagergeo.engine.drawing.views.regions import within
from lagergeo.engine.reading.drafting import SCALES, scale_name


def scale_for(size: float, on_paper: float, at_least: float = 0) -> float:
    """The smallest standard scale at which a true size is at least `on_paper` long."""
    scales = [scale for scale in SCALES.values() if scale >= at_least]
    return next((scale for scale in scales if size * scale >= on_paper), scales[-1])


def detail(parent: Figure, letter: str, centre: complex, radius: float, across: float = 30) -> Figure:
    """Mark a circle on a figure, and return its inside at a scale that makes it at least so far `across`."""
    parent.detail_circle(letter, centre, radius)
    scale = scale_for(radius, across / 2, min(2 * parent.scale, max(SCALES.values())))

    def inside(point: complex) -> bool:
        return abs(point - centre) <= radius

    disc = shapely.Point(centre.real, centre.imag).buffer(radius, 32)
    view = View(tuple(clipped(parent.view.curves, inside, radius / 4)), within(parent.view.faces, disc))
    figure = Figure(view, scale, parent.say, parent.patterns, f"{letter} ({scale_name(scale)})")
    figure.extras.append((Arc(centre, radius), THIN))
    figure.box = Box(-radius, -radius, radius, radius).moved(centre)
    return figure
