"""Outside views and sections of solids."""

import math
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass

import shapely
from cadquery import Face, Plane, Shape, Solid, Vector

from lagergeo.engine.drawing.views.curves import Curve, CutFace, Line, Span, View, clipped, mirror_image
from lagergeo.engine.drawing.views.hidden_lines import Skin, visible_curves
from lagergeo.engine.drawing.views.merging import merged
from lagergeo.engine.drawing.views.regions import rims_on, within
from lagergeo.engine.drawing.views.tracing import cut_face, trace
from lagergeo.engine.drawing.views.viewpoints import Viewpoint
from lagergeo.engine.modelling.outline import Corner, face
from lagergeo.engine.modelling.part import Piece
from lagergeo.engine.modelling.shapes import common

_FAR = 5000.0
LEFT_HALF, RIGHT_HALF, WHOLE = (-_FAR, 0.0), (0.0, _FAR), (-_FAR, _FAR)
SYMMETRIC = (0.0, 2 * _FAR)
"""The whole of a view that is symmetric: the right half is worked out, and mirrored."""


@dataclass(frozen=True)
class CuttingPlane:
    """A plane square to the line of sight, by its nearness to the viewer.

    Beyond `step` on both sides of the centre line it is offset to `outer_nearness`.
    """

    nearness: float = 0.0
    step: float = math.inf
    outer_nearness: float = 0.0

    def at(self, right: float) -> float:
        return self.nearness if abs(right) < self.step else self.outer_nearness

    @property
    def steps(self) -> tuple[float, ...]:
        return (-self.step, self.step) if self.step < math.inf else ()


class Projector:
    """Makes the views of one bearing, and cuts each part only once along each plane."""

    def __init__(self) -> None:
        self._outsides: dict[Hashable, View] = {}
        self._skins: dict[Shape, Skin] = {}
        self._cuts: dict[tuple[Shape, Viewpoint, CuttingPlane], Skin] = {}

    def outside(
        self, pieces: Sequence[Piece], viewpoint: Viewpoint, span: Span = WHOLE, behind: float = _FAR
    ) -> View:
        """What is seen of the pieces, between two distances from the centre line.

        Faces that lie more than `behind` past the centre are left out, which saves time wherever the far
        side only mirrors the near one.
        """
        key = tuple(piece.name for piece in pieces), pieces[0].body, viewpoint, span, behind
        if key not in self._outsides:
            faces = [self._skin(piece.shape).facing(viewpoint, span, behind) for piece in pieces]
            self._outsides[key] = View(tuple(_in_span(visible_curves(faces, viewpoint), span)))
        return self._outsides[key]

    def section(
        self, pieces: Sequence[Piece], viewpoint: Viewpoint, plane: CuttingPlane, span: Span = WHOLE
    ) -> View:
        """What lies in and behind a cutting plane. Fasteners stay whole."""
        skins: list[Skin] = []
        faces: list[CutFace] = []
        for piece in pieces:
            skin = self._skin(piece.shape)
            across, depth = skin.extents(viewpoint.right), skin.extents(viewpoint.towards)
            if piece.part.fastener:
                if (depth.min() + depth.max()) / 2 <= plane.at((across.min() + across.max()) / 2) + 0.01:
                    skins.append(skin)
                continue
            reach = plane if max(-across.min(), across.max()) > plane.step else CuttingPlane(plane.nearness)
            if depth.max() > min(reach.at(0), reach.at(_FAR)):
                skin = self._cut(piece.shape, viewpoint, reach)
                faces += [
                    cut_face(piece.body.name, each, viewpoint) for each in _faces_in(skin, viewpoint, reach)
                ]
            skins.append(skin)
        curves = visible_curves([skin.facing(viewpoint, span, _FAR) for skin in skins], viewpoint)
        curves = [curve for curve in curves if not any(_along(curve, step) for step in plane.steps)]
        curves += [rim for step in plane.steps for rim in rims_on(faces, step)]
        left, right = WHOLE if span == SYMMETRIC else span
        return View(tuple(_in_span(curves, span)), within(faces, shapely.box(left, -_FAR, right, _FAR)))

    def slice(self, pieces: Sequence[Piece], viewpoint: Viewpoint, plane: CuttingPlane) -> View:
        """What lies in a cutting plane, and nothing behind it."""
        cut = [
            (piece.body.name, each)
            for piece in pieces
            for each in _faces_in(self._cut(piece.shape, viewpoint, plane), viewpoint, plane)
        ]
        curves = (trace(edge.wrapped, viewpoint) for _, each in cut for edge in each.Edges())
        return View(tuple(merged(filter(None, curves))), tuple(cut_face(*each, viewpoint) for each in cut))

    def _skin(self, shape: Shape) -> Skin:
        if shape not in self._skins:
            self._skins[shape] = Skin(shape)
        return self._skins[shape]

    def _cut(self, shape: Shape, viewpoint: Viewpoint, plane: CuttingPlane) -> Skin:
        key = shape, viewpoint, plane
        if key not in self._cuts:
            self._cuts[key] = Skin(common(shape, _space_behind(viewpoint, plane)))
        return self._cuts[key]


def joined(*halves: View) -> View:
    """One view from halves that meet at the centre line."""
    curves = merged(curve for half in halves for curve in half.curves)
    return View(tuple(curves), tuple(each for half in halves for each in half.faces))


def _space_behind(viewpoint: Viewpoint, plane: CuttingPlane) -> Solid:
    front = [Corner(step, plane.at(step + side)) for step in plane.steps for side in (-0.1, 0.1)]
    plan = [
        Corner(-_FAR, plane.at(_FAR)),
        *front,
        Corner(_FAR, plane.at(_FAR)),
        Corner(_FAR, -_FAR),
        Corner(-_FAR, -_FAR),
    ]
    up = Vector(viewpoint.up)
    return Solid.extrudeLinear(face(Plane(up * _FAR, viewpoint.right, -up), plan), up * (-2 * _FAR))


def _faces_in(skin: Skin, viewpoint: Viewpoint, plane: CuttingPlane) -> Iterator[Face]:
    extents = zip(skin.faces, skin.extents(viewpoint.right), skin.extents(viewpoint.towards), strict=True)
    for each, (left, right), (far, near) in extents:
        if near - far < 1e-2 and abs((near + far) / 2 - plane.at((left + right) / 2)) < 1e-3:
            yield Face(each)


def _along(curve: Curve, right: float) -> bool:
    return isinstance(curve, Line) and all(abs(point.real - right) < 1e-3 for point in curve.points())


def _in_span(curves: list[Curve], span: Span) -> list[Curve]:
    """A half view ends at the centre line, which is not an outline."""
    if span != WHOLE:
        off_centre = (curve for curve in curves if not _along(curve, 0))
        curves = clipped(off_centre, lambda point: span[0] - 1e-7 <= point.real <= span[1] + 1e-7, 10)
    curves = merged(curves)
    return merged([*curves, *map(mirror_image, curves)]) if span == SYMMETRIC else curves
