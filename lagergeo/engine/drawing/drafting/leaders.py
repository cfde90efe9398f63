"""Lay out leaders: the shortest that crosses least, with its stamp in the clear outside the view."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
import shapely

from lagergeo.engine.drawing.drafting.elements import (
    LEADERS,
    Element,
    Fill,
    Stroke,
    arrowhead,
    moved,
    strokes,
)
from lagergeo.engine.drawing.drafting.space import Space, hits, lines, polygons
from lagergeo.engine.drawing.drafting.symbols import Stamp
from lagergeo.engine.drawing.views.curves import Arc

Tip = Literal["arrow", "dot", "datum"]
SLANTED = tuple(angle for angle in range(0, 360, 15) if angle % 90)
_MARGIN = 1.0
_DOT = 0.25
# What a crossing costs, in mm of leader.
_OVER_MARK = 6.0
_OVER_OUTLINE = 1.0
_IN_TIER = 25.0


@dataclass(frozen=True)
class Leader:
    stamp: Stamp
    ways: tuple[tuple[complex, float], ...]
    """The choices: a point on paper to start from, and a direction in degrees."""
    tip: Tip = "arrow"


def place_leader(leader: Leader, body: Any, space: Space) -> list[Element]:
    """`body` is kept free of stamps."""
    obstacles = [*space.everything(), body]
    for reach in (range(6, 46, 4), range(46, 126, 5), range(126, 1000, 15)):
        starts = np.repeat([start for start, _ in leader.ways], len(reach))
        directions = np.repeat([cmath.rect(1, math.radians(angle)) for _, angle in leader.ways], len(reach))
        lengths = np.tile(reach, len(leader.ways))
        ends = starts + lengths * directions
        shifts = ends - _joints(leader.stamp, directions)
        boxes = polygons(shifts[:, None] + np.array(leader.stamp.box.grown(_MARGIN).corners()))
        free = np.flatnonzero(hits(boxes, obstacles) == 0)
        if not len(free):
            continue
        paths = lines(np.stack([starts[free] + directions[free], ends[free]], axis=1))
        over_text = hits(paths, shapely.buffer(space.texts, 0.3, join_style="mitre") if space.texts else [])
        costs = (
            lengths[free]
            + _OVER_MARK * hits(paths, space.marks)
            + _OVER_OUTLINE * hits(paths, space.outlines)
        )
        costs = costs + _IN_TIER * np.sign(hits(boxes[free], space.tiers)) + 1e6 * over_text
        if costs.min() < 1e6 or reach[-1] > 500:
            best = free[costs.argmin()]
            start, end = complex(starts[best]), complex(ends[best])
            stamp = moved(leader.stamp.elements, complex(shifts[best]))
            elements = [*strokes(LEADERS, start, end), _tip(leader, start, end), *stamp]
            space.add(elements)
            space.texts.append(polygons(leader.stamp.box.moved(complex(shifts[best])).corners()))
            return elements
    raise AssertionError("a metre from the view there is always room")


def _joints(stamp: Stamp, directions: Any) -> Any:
    """The point of the stamp at which a leader from each direction ends."""
    box = stamp.box
    if stamp.joint == "round":
        return -directions * box.width / 2
    if stamp.joint == "shelf":
        return np.where(directions.real > 0, box.left, box.right) + 0j
    return box.width / 2 + 1j * np.where(directions.imag > 0, box.bottom, box.top)


def _tip(leader: Leader, start: complex, end: complex) -> Stroke | Fill:
    direction = (end - start) / abs(end - start)
    if leader.tip == "dot":
        return Stroke(Arc(start, _DOT), LEADERS._replace(weight=0.5))
    if leader.tip == "datum":
        return Fill((start + 1.5j * direction, start - 1.5j * direction, start + 2.6 * direction), LEADERS)
    return arrowhead(start, -direction, LEADERS)


def from_points(
    points: Sequence[complex], angles: Sequence[float] = SLANTED
) -> tuple[tuple[complex, float], ...]:
    return tuple((point, angle) for point in points for angle in angles)
