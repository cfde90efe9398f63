"""What already stands on a figure, so that the next text and line can keep clear of it."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import shapely

from lagergeo.engine.drawing.drafting.elements import Element, Fill, Hatch, Stroke, Text, flattened
from lagergeo.engine.drawing.views.regions import polygon

TEXT_MARGIN = 0.45


def _pairs(points: Any) -> Any:
    array = np.asarray(points, dtype=complex)
    return np.stack([array.real, array.imag], axis=-1)


def polygons(corners: Any) -> Any:
    """A polygon from complex corners, or an array of them from rows of corners."""
    return shapely.polygons(_pairs(corners))


def lines(points: Any) -> Any:
    return shapely.linestrings(_pairs(points))


class Space:
    def __init__(self) -> None:
        self.outlines: list[Any] = []
        """The view's own lines and cut faces."""
        self.marks: list[Any] = []
        """Lines and arrows of dimensions and leaders."""
        self.texts: list[Any] = []
        self.tiers: list[Any] = []
        """The ground between each dimension line and what it measures."""

    def add(self, elements: Iterable[Element], own: bool = False) -> None:
        for element in flattened(elements):
            if isinstance(element, Text):
                self.texts.append(polygons(element.corners()))
            elif isinstance(element, Hatch):
                self.outlines.append(polygon(element.face))
            elif isinstance(element, Fill):
                self.marks.append(polygons(element.corners))
            elif isinstance(element, Stroke):
                (self.outlines if own else self.marks).append(lines(element.curve.points()))

    def everything(self) -> list[Any]:
        return [*self.outlines, *self.marks, *self.texts]


def hits(candidates: Any, obstacles: Any) -> Any:
    """How many obstacles each candidate touches."""
    if not len(obstacles):
        return np.zeros(len(candidates), dtype=int)
    found = shapely.STRtree(obstacles).query(candidates, "intersects")[0]
    return np.bincount(found, minlength=len(candidates))
