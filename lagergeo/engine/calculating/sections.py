"""Properties of a cross-section made of rectangles, bent about its horizontal axis."""

from collections.abc import Sequence
from typing import NamedTuple


class Rectangle(NamedTuple):
    """A negative width takes material away."""

    width: float
    bottom: float
    top: float


class Section(NamedTuple):
    area: float
    centroid: float
    inertia: float
    bottom_modulus: float
    top_modulus: float

    @property
    def modulus(self) -> float:
        """The section modulus of the fibre with the greater stress."""
        return min(self.bottom_modulus, self.top_modulus)


def section(rectangles: Sequence[Rectangle]) -> Section:
    """Area, centroid, J = ∫z² dA about the centroid, and W = J/e of both outer fibres.

    >>> section([Rectangle(6, 0, 10)]).modulus
    100.0
    """
    area = sum(width * (top - bottom) for width, bottom, top in rectangles)
    centroid = sum(width * (top**2 - bottom**2) for width, bottom, top in rectangles) / (2 * area)
    inertia = sum(w * ((top - centroid) ** 3 - (bottom - centroid) ** 3) for w, bottom, top in rectangles) / 3
    lowest = min(each.bottom for each in rectangles)
    highest = max(each.top for each in rectangles)
    return Section(area, centroid, inertia, inertia / (centroid - lowest), inertia / (highest - centroid))
