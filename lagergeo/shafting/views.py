"""A line seen from its side and from its start. Each kind of bearing is projected only once."""

from collections.abc import Iterator, Sequence

from lagergeo.engine.drawing.drafting.elements import Box, box_round
from lagergeo.engine.drawing.views.curves import Curve, Line, Span, View
from lagergeo.engine.drawing.views.merging import merged
from lagergeo.engine.drawing.views.projection import Projector
from lagergeo.engine.drawing.views.viewpoints import FRONT, RIGHT
from lagergeo.engine.modelling.part import pieces_of
from lagergeo.shafting.model import Bearing, Layout
from lagergeo.shafting.pulleys import Pulley
from lagergeo.shafting.solids import Kind, collar_part, shaft_part


class LineViews:
    """The shaft's axis is at the height 0."""

    def __init__(self, layout: Layout, kinds: Sequence[Kind]) -> None:
        self.layout, self.kinds, self._projector = layout, kinds, Projector()
        self._sides: dict[object, list[Curve]] = {}

    def end(self, kind: Kind) -> View:
        view = self._projector.outside(pieces_of(kind.parts), FRONT)
        return View(tuple(each.placed(1, -1j * kind.axis) for each in view.curves))

    def side(self, bearings: Sequence[Bearing], pulleys: Sequence[Pulley], span: Span) -> View:
        curves = [curve.placed(1, each.journal.at) for each in bearings for curve in self._bearing(each)]
        for each in pulleys:
            corners = Box(0, 0, each.width, each.diameter).moved(
                each.at - complex(each.width, each.diameter) / 2
            )
            curves += [Line(corners.corners()[index - 1], corners.corners()[index]) for index in range(4)]
        hidden = [(each.at - each.width / 2, each.at + each.width / 2) for each in pulleys]
        hidden += [self._near(each) for each in bearings]
        up = 0.5j * self.layout.shaft.diameter
        for start, end in _between(span, hidden):
            curves += [Line(start + side, end + side) for side in (up, -up)]
            curves += [Line(at - up, at + up) for at in (start, end) if at in (0, self.layout.shaft.length)]
        return View(tuple(merged(curves)))

    def with_collars(self, bearing: Bearing) -> View:
        """In its place and without its support, which may hide them."""
        curves = self._bearing(bearing, without=getattr(bearing.row.job, "support", None))
        at, up, (start, end) = bearing.journal.at, 0.5j * self.layout.shaft.diameter, self._near(bearing)
        further = (0, start), (end, self.layout.shaft.length)
        shaft = (Line(one + side, other + side) for one, other in further for side in (up, -up))
        return View(tuple(merged([*(curve.placed(1, at) for curve in curves), *shaft])))

    def heights(self, bearing: Bearing) -> Span:
        box = box_round(point for curve in self._bearing(bearing) for point in curve.points())
        return box.bottom, box.top

    def _near(self, bearing: Bearing) -> Span:
        """The stretch of the shaft that is projected with it."""
        journal, collars = bearing.journal, self.layout.collars
        with_collars = collars.overall if collars and self.layout.is_locating(bearing) else 0
        half = max(journal.with_support, with_collars) / 2 + 1
        return max(0, journal.at - half), min(self.layout.shaft.length, journal.at + half)

    def _bearing(self, bearing: Bearing, without: str | None = None) -> list[Curve]:
        layout, at, near = self.layout, bearing.journal.at, self._near(bearing)
        kind = next(each for each in self.kinds if bearing in each.bearings)
        cuts = tuple(round(each - at, 6) for each in near if 0 < each < layout.shaft.length)
        key = id(kind), cuts, round(near[1] - near[0], 6), layout.is_locating(bearing), without
        if key not in self._sides:
            parts = [
                shaft_part(layout, near, at, kind.axis),
                *(each for each in kind.parts if each.name != without),
            ]
            if layout.collars and layout.is_locating(bearing):
                parts.append(collar_part(layout.collars, 0, kind.axis))
            self._sides[key] = [
                curve.placed(1, -1j * kind.axis)
                for curve in self._projector.outside(pieces_of(parts), RIGHT).curves
                if not any(all(abs(point.real - cut) < 1e-3 for point in curve.points()) for cut in cuts)
            ]
        return self._sides[key]


def _between(span: Span, taken: Sequence[Span]) -> Iterator[Span]:
    """
    >>> list(_between((0, 9), [(5, 7), (-1, 2), (6, 8)]))
    [(2, 5), (8, 9)]
    """
    start = span[0]
    for low, high in (*sorted(taken), (span[1], span[1])):
        if low > start:
            yield start, low
        start = max(start, high)
