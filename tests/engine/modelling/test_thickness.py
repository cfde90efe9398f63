"""Walls and heavy sections, on solids whose sizes are known."""

import cadquery as cq
import pytest

from lagergeo.engine.modelling.shapes import meshed
from lagergeo.engine.modelling.thickness import Gauge, not_enclosed


def gauge(workplane):
    return Gauge(meshed(workplane.val()))


def test_an_eccentric_tube_is_thinnest_on_one_side_and_heaviest_on_the_other():
    tube = gauge(cq.Workplane().circle(40).moveTo(6, 0).circle(30).extrude(100))
    wall, lump = tube.thinnest(1), tube.heaviest()
    assert (wall.size, wall.place[0]) == pytest.approx((4, 38), abs=0.3) and wall.size == pytest.approx(
        4, abs=0.06
    )
    assert (lump.size, lump.place[0]) == pytest.approx((16, -32), abs=0.5)


@pytest.mark.parametrize("radius, corner", [(54, 6.5), (90, 15.5), (260, 40)])
def test_a_curved_wall_loses_nothing_to_its_triangles(radius, corner):
    cup = cq.Workplane().circle(radius).extrude(radius).faces("<Z").fillet(corner).faces(">Z").shell(-4)
    assert gauge(cup).thinnest(5).size == pytest.approx(4, abs=0.01)


def test_a_drills_point_is_found():
    drill = (
        cq.Workplane("XZ")
        .polyline([(0, 2.5), (8, 7.3), (8, 31), (0, 31)])
        .close()
        .revolve(360, (0, 0), (0, 1))
    )
    wall = gauge(
        cq.Workplane().box(80, 60, 30, (True, True, False)).cut(drill.translate((7, 3, 0)))
    ).thinnest(5)
    assert (wall.size, *wall.place) == pytest.approx((2.5, 7, 3, 1.25), abs=0.05)


def test_an_edge_is_no_wall():
    wedge = cq.Workplane().polyline([(0, 0), (100, 0), (100, 20)]).close().extrude(9)
    assert gauge(wedge).thinnest(3).size == pytest.approx(9)


def test_the_heaviest_section_of_a_tee_is_the_ball_in_its_junction():
    """Between a flange and two sharp corners of a web, both t thick, its diameter is 1.25·t."""
    tee = (
        cq.Workplane().rect(100, 16).extrude(90).union(cq.Workplane().center(0, 30).rect(16, 60).extrude(90))
    )
    assert gauge(tee).heaviest().size == pytest.approx(20, rel=0.02)


def test_points_in_a_hollow_or_beside_a_solid_are_not_enclosed():
    tube = meshed(cq.Workplane().circle(40).circle(30).extrude(100).val().rotate((0, 0, 0), (1, 0, 0), 90))
    in_the_air = [(0, -50, 0), (0, -50, -41), (29, -50, 0), (35, 1, 0)]
    assert list(not_enclosed(tube, [(0, -50, -35), (0, -50, 35), (39, -1, 0), *in_the_air])) == in_the_air
