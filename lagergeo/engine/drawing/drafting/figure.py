"""A figure: one view at one scale, with all that is said about it.

A sheet states what is to be shown, in the view's true coordinates. `drawn` finds the places.
"""

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import shapely

from lagergeo.engine.drawing.drafting import symbols
from lagergeo.engine.drawing.drafting.dimensions import (
    OUTWARD,
    Measure,
    Side,
    extension_rays,
    place_dimensions,
)
from lagergeo.engine.drawing.drafting.elements import (
    CENTRE,
    OUTLINE,
    THIN,
    THREAD,
    Element,
    Hatch,
    Layer,
    Pattern,
    Stroke,
    Text,
    box_round,
    extent,
)
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.drawing.drafting.leaders import SLANTED, Leader, Tip, from_points, place_leader
from lagergeo.engine.drawing.drafting.lettering import MEDIUM
from lagergeo.engine.drawing.drafting.section_marks import cutting_marks
from lagergeo.engine.drawing.drafting.snapping import extremes, runs_along, snapped
from lagergeo.engine.drawing.drafting.space import Space, lines, polygons
from lagergeo.engine.drawing.views.curves import Arc, Curve, Line, Span, View, distance
from lagergeo.engine.drawing.views.merging import merged
from lagergeo.engine.standards.fits import Limits, Toleranced

_CENTRE_OVERSHOOT = 2.0


class Figure:
    def __init__(
        self, view: View, scale: float, say: Language, patterns: Callable[[str], Pattern], label: str = ""
    ) -> None:
        self.view, self.scale, self.say, self.patterns, self.label = view, scale, say, patterns, label
        self.box = box_round(point for curve in view.curves for point in curve.points())
        """Round the view, in true coordinates."""
        self.layer = OUTLINE
        self.extras: list[tuple[Curve, Layer]] = []
        self.tolerances: list[Toleranced] = []
        self._measures: list[Measure] = []
        self._leaders: list[Leader] = []
        self._cuts: list[tuple[str, Sequence[complex], complex]] = []

    def line(self, start: complex, end: complex, layer: Layer) -> None:
        self.extras.append((Line(start, end), layer))

    def centre_line(self, start: complex, end: complex) -> None:
        overshoot = (end - start) / abs(end - start) * _CENTRE_OVERSHOOT / self.scale
        self.line(start - overshoot, end + overshoot, CENTRE)

    def axes(self, x: float | None = None, y: float | None = None) -> None:
        """Centre lines across the whole view."""
        if x is not None:
            self.centre_line(complex(x, self.box.bottom), complex(x, self.box.top))
        if y is not None:
            self.centre_line(complex(self.box.left, y), complex(self.box.right, y))

    def centre_mark(self, centre: complex, across: float, up: float) -> None:
        self.centre_line(centre - across, centre + across)
        self.centre_line(centre - 1j * up, centre + 1j * up)

    def dimension(
        self,
        side: Side,
        span: Span,
        name: str = "",
        *,
        wording: str = "<>",
        fit: tuple[str, Limits] | None = None,
    ) -> None:
        """Measure between two positions: across the view on `top` or `bottom`, else up it.

        The ends snap to the edges or centre lines at those positions, as near to the side as they reach.
        `name` is the design's size that the dimension states. A `fit` has its words for the inspection sheet.
        """
        along = 1 if side in ("top", "bottom") else 1j
        level = getattr(self.box, side)
        marks = (
            curve
            for curve, layer in self.extras
            if layer not in (THIN, THREAD) and not (layer == CENTRE and runs_along(curve, along))
        )
        curves = [*self.view.curves, *marks]
        start, end = (snapped(curves, position, along, level) * self.scale for position in sorted(span))
        value = abs(span[1] - span[0])
        wording += f" {self.limits(fit[0], value, fit[1])}" if fit else self.say.inches(value)
        names = (name,) if name else ()
        self._measures.append(Measure(start, end, side, wording, self.say.number(value), names))

    def limits(self, what: str, size: float, fit: Limits) -> str:
        """The text of a tolerance. Each that is stated gets its row in the inspection sheet."""
        self.tolerances.append(Toleranced(what, size, fit))
        return self.say.limits(size, fit)

    def within(self, what: str, tolerance: float) -> str:
        """The same for a tolerance of position."""
        self.tolerances.append(Toleranced(what, 0, Limits("", 0, tolerance)))
        return self.say.fine(tolerance, at_most=True)

    def extent(self, side: Side) -> None:
        """The view's whole length or height, to a millimetre, as draft leaves no round figure."""
        span = extremes(self.view.curves, 1 if side in ("top", "bottom") else 1j)
        self.dimension(side, span)
        size = round(span[1] - span[0])
        self._measures[-1] = replace(self._measures[-1], wording=f"~{size}{self.say.inches(size, 2)}")

    def radius(self, centres: Sequence[complex], radius: float, name: str = "", wording: str = "R{}") -> None:
        """Dimension one of the arcs of a radius about any of the centres.

        Where a neighbouring feature has swallowed them all, there is nothing to make and nothing to state.
        """
        arcs = [
            curve
            for curve in self.view.curves
            if isinstance(curve, Arc) and abs(curve.radius - radius) < 0.01
            if any(abs(curve.centre - centre) < 0.1 for centre in centres)
        ]
        # The leader runs along a radius, and may meet the arc from either side. It is no native dimension,
        # as LibreCAD would redraw that without its leader.
        ways = tuple(
            (arc.at(share) * self.scale, math.degrees(arc.start + share * arc.sweep) + turn)
            for arc in arcs
            for share in (0.25, 0.5, 0.75)
            for turn in (0, 180)
        )
        if ways:
            self._leaders.append(
                Leader(symbols.note(self.say(wording, radius), (name,) if name else ()), ways)
            )

    def shows(self, point: complex) -> bool:
        return any(distance(curve, point) < 0.02 for curve in self.view.curves)

    def note(self, points: Sequence[complex], text: str, *names: str, tip: Tip = "arrow") -> None:
        """A text whose leader ends at one of the points."""
        self._point(symbols.note(text, names), points, tip=tip)

    def finish(self, points: Sequence[complex], outward: Side, roughness: float) -> None:
        """Mark a machined face. The leader meets it from outside the metal."""
        normal = math.degrees(cmath.phase(OUTWARD[outward]))
        angles = [normal + turn for turn in (-75, -60, -45, -30, -15, 15, 30, 45, 60, 75)]
        self._point(symbols.finish(f"Ra {self.say.number(roughness)}"), points, angles)

    def balloon(self, points: Sequence[complex], item: int, tip: Tip = "dot") -> None:
        self._point(symbols.balloon(item), points, tip=tip)

    def datum(self, points: Sequence[complex], letter: str) -> None:
        """Name a face that looks down."""
        self._point(symbols.datum(letter), points, [270], tip="datum")

    def parallelism(self, points: Sequence[complex], what: str, tolerance: float, datum: str) -> None:
        """Tolerate a face that looks up."""
        self._point(symbols.parallelism(self.within(what, tolerance), datum), points, [90])

    def _point(
        self,
        stamp: symbols.Stamp,
        points: Sequence[complex],
        angles: Sequence[float] = SLANTED,
        tip: Tip = "arrow",
    ) -> None:
        if tip != "dot":
            points = [point for point in points if self.shows(point)] or points
        self._leaders.append(
            Leader(stamp, from_points([point * self.scale for point in points], angles), tip)
        )

    def cutting_plane(self, letter: str, course: Sequence[complex], sight: complex) -> None:
        """Mark a cutting plane that runs along `course` and is seen in the direction `sight`."""
        self._cuts.append((letter, [point * self.scale for point in course], sight))

    def detail_circle(self, letter: str, centre: complex, radius: float) -> None:
        self.extras.append((Arc(centre, radius), THIN))
        ways = tuple((_polar(centre, radius, angle) * self.scale, angle) for angle in SLANTED)
        self._leaders.append(Leader(symbols.letter(letter), ways))

    def drawn(self) -> list[Element]:
        """All elements on paper, with the view's origin at 0."""
        elements: list[Element] = [
            Hatch(face.placed(self.scale, 0), self.patterns(face.body), self.label, self.scale)
            for face in self.view.faces
        ]
        elements += [Stroke(curve.placed(self.scale, 0), self.layer) for curve in self.view.curves]
        body = shapely.convex_hull(
            lines([point * self.scale for curve in self.view.curves for point in curve.points()])
        )
        for layer in dict.fromkeys(layer for _, layer in self.extras):
            curves = merged(curve for curve, each in self.extras if each == layer)
            elements += [Stroke(curve.placed(self.scale, 0), layer) for curve in curves]
        space = Space()
        space.add(elements, own=True)
        view = box_round(corner * self.scale for corner in self.box.corners())
        for letter, course, sight in self._cuts:
            elements += cutting_marks(letter, course, sight, view, space, extension_rays(self._measures))
        # A leader that must run upright has its way kept free of the dimensions' texts.
        upright = [leader.ways[0] for leader in self._leaders if leader.stamp.joint == "middle"]
        reserved = [lines([start, _polar(start, 500, angle)]) for start, angle in upright]
        dimensions = place_dimensions(self._measures, view, self.scale, space, reserved)
        elements += dimensions
        space.tiers += [
            polygons(box_round([each.start, each.end, each.line_at]).corners()) for each in dimensions
        ]
        # Those with the fewest ways to go choose first.
        for leader in sorted(self._leaders, key=lambda leader: len(leader.ways)):
            elements += place_leader(leader, body, space)
        if self.label:
            above = complex((view.left + view.right) / 2, extent(elements).top + 3)
            elements.append(Text(above, self.label, height=MEDIUM, align="centre"))
        return elements


def _polar(centre: complex, radius: float, degrees: float) -> complex:
    return centre + cmath.rect(radius, math.radians(degrees))
