"""Projected lines against closed forms, and against a depth buffer of the same solids."""

import math

import cadquery as cq
import pytest

import lagergeo
from lagergeo.engine.drawing.drafting.elements import THREAD, Box, Dimension, Text
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.drawing.drafting.section_marks import cutting_marks
from lagergeo.engine.drawing.drafting.space import Space, lines
from lagergeo.engine.drawing.views.curves import Arc, Line, View, length
from lagergeo.engine.drawing.views.merging import merged
from lagergeo.engine.drawing.views.projection import SYMMETRIC, WHOLE, CuttingPlane, Projector
from lagergeo.engine.drawing.views.regions import polygon
from lagergeo.engine.drawing.views.viewpoints import ABOVE, BELOW, FRONT, LEFT
from lagergeo.engine.modelling.part import Body, Part
from tests.support import building
from tests.support.bearings import cases
from tests.support.measuring import FAR, box
from tests.support.raster import Picture


def pieces_of(shape):
    return Part("test", (Body("test", shape, None, None),)).pieces()


def test_a_tube_end_on_and_from_the_side():
    tube = pieces_of(cq.Workplane("XZ").circle(20).circle(12).extrude(30).val())
    end_on, side = Projector().outside(tube, FRONT).curves, Projector().outside(tube, LEFT).curves
    assert sorted((type(curve), round(length(curve) / math.pi, 6)) for curve in end_on) == [
        (Arc, 24),
        (Arc, 40),
    ]
    assert sorted((type(curve), round(length(curve), 3)) for curve in side) == [
        (Line, 30),
        (Line, 30),
        (Line, 40),
        (Line, 40),
    ]
    (cut,) = Projector().section(tube, FRONT, CuttingPlane(10)).faces
    assert polygon(cut).area == pytest.approx(math.pi * (400 - 144), rel=1e-3)


@pytest.mark.parametrize("hole_y, rims", [(20, []), (-20, [(-30, 0, 8), (30, 0, 8)])])
def test_a_step_of_the_cutting_plane_is_drawn_only_where_the_metal_ends_at_it(hole_y, rims):
    slots = cq.Workplane().pushPoints([(-32, hole_y), (32, hole_y)]).rect(16, 10).extrude(8)
    slab = cq.Workplane().rect(100, 60).extrude(12).cut(slots).val()
    view = Projector().section(pieces_of(slab), FRONT, CuttingPlane(0, 30, 20))
    found = [
        (each.start.real, *sorted((each.start.imag, each.end.imag)))
        for each in view.curves
        if abs(abs(each.start.real) - 30) + abs(each.start.real - each.end.real) < 1e-3
    ]
    assert sorted(found) == [pytest.approx(each, abs=1e-3) for each in rims]


def test_overlapping_curves_become_one():
    assert merged([Line(0, 6), Line(10, 4), Line(2, 3)]) == [Line(0, 10)]
    (circle,) = merged([Arc(1j, 5, 5.0, 3.0), Arc(1j, 5, 1.0, 4.5)])
    assert circle.is_circle


@pytest.mark.parametrize("shaft", cases([50, 140]))
def test_outlines_are_whole_and_no_hidden_line_shows(shaft):
    design = lagergeo.design(shaft)
    parts, ring = {part.name: part.pieces() for part in building.parts(design)}, design.sizes.body.ring_y
    projector, base, lid, shell = Projector(), parts["base"], parts["lid"], parts["upper-shell"]
    views = [
        (base, FRONT, projector.outside(base, FRONT), box()),
        (base, BELOW, projector.outside(base, BELOW), box()),
        (base, LEFT, projector.section(base, LEFT, CuttingPlane()), box(x=(0, FAR))),
        (lid, LEFT, projector.outside(lid, LEFT, SYMMETRIC, behind=0), box()),
        (lid, ABOVE, projector.outside(lid, ABOVE, SYMMETRIC), box()),
        (shell, FRONT, projector.section(shell, FRONT, CuttingPlane(ring), SYMMETRIC), box(y=(-ring, FAR))),
    ]
    for pieces, viewpoint, view, kept in views:
        picture = Picture([piece.shape.intersect(kept) for piece in pieces], viewpoint)
        missing, stray = picture.faults(view.curves, WHOLE)
        assert (missing.tolist(), stray.tolist()) == ([], [])
    spoiled = [*sorted(view.curves, key=length)[:-3], Line(view.curves[0].at(0), view.curves[-1].at(0.5))]
    assert all(map(len, picture.faults(spoiled, WHOLE)))


@pytest.mark.parametrize("heights", [(-3, -8), (-2, -5, -8, -11), (3, 0, -4, -8, -12)])
def test_a_sections_letter_stays_near_its_arrow_between_extension_lines(heights):
    rays = [lines([complex(20, height), complex(500, height)]) for height in heights]
    marks = cutting_marks("A", [-1, 1], 1j, Box(-20, -10, 20, 10), Space(), rays)
    letters = [each for each in marks if isinstance(each, Text)]
    assert len(letters) == 2 and all(abs(each.at.real) < 45 and abs(each.at.imag) < 22 for each in letters)


@pytest.mark.parametrize("side, along", [("bottom", 1), ("top", 1), ("left", 1j), ("right", 1j)])
def test_no_dimension_ends_on_the_tip_of_a_centre_line_or_on_a_thread(side, along):
    up = 1j if along == 1 else 1
    corners = [x * along + y * up for x, y in ((-50, -30), (50, -30), (50, 30), (-50, 30), (-50, -30))]
    figure = Figure(View(tuple(map(Line, corners, corners[1:]))), 1, Language("en", "mm"), None)
    for sign in (-1, 1):
        figure.centre_mark(20 * sign * along, 4, 4)
        # With its overshoot of 2 mm, this mark reaches just as far as the hole's centre.
        figure.centre_mark(15 * along + 25 * sign * up, 3, 3)
        figure.extras.append((Arc(-24 * along + 20 * sign * up, 4), THREAD))
    figure.dimension(side, (-20, 20))
    (dimension,) = [each for each in figure.drawn() if isinstance(each, Dimension)]
    assert [abs((end / up).real) for end in (dimension.start, dimension.end)] == pytest.approx([6, 6])
