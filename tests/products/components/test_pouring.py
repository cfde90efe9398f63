"""The tools for pouring close the mould, centre the mandrel, and are cut from their flat files."""

import io
import math
import random

import cadquery as cq
import ezdxf
import ezdxf.path
import pytest
import shapely

import lagergeo
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.drawing_set import Title, composed
from lagergeo.engine.reading.drafting import read_drafting
from lagergeo.engine.standards.materials import grades
from lagergeo.engine.writing.dxf import dxf_file
from lagergeo.engine.writing.flat import flat_file
from lagergeo.products.components.pouring.instructions import pouring_chapter
from lagergeo.products.components.pouring.sizes import BoltHole, Halves
from lagergeo.products.components.pouring.sizing import size_pouring
from lagergeo.products.components.pouring.tools import pouring_tools
from tests.support.drawing_check import Known, faults
from tests.support.sheet_reading import Page

LOOSE = Halves(bore=50, raw_bore=60, length=100, face=80, reach=40)
BOLTED = Halves(
    bore=60,
    raw_bore=70,
    length=120,
    face=92,
    reach=68,
    holes=(BoltHole(53, -30, 14), BoltHole(53, 30, 14)),
    gap=2,
    tinned=False,
)


def poured(halves):
    return size_pouring(Ledger(), halves, grades("white-metal")["B23-2"])


def random_halves(seed):
    chance = random.Random(seed)
    bore = round(16 * (300 / 16) ** chance.random(), 1)
    raw = round(bore + 2 * chance.uniform(1, 0.1 * bore + 8), 1)
    face = round(raw + 2 * chance.uniform(1, 0.1 * bore + 10))
    length = round(bore * chance.uniform(0.5, 4))
    return Halves(
        bore=bore, raw_bore=raw, length=length, face=face, reach=face / 2, gap=chance.choice((0, 0.3, 2))
    )


def outlines(tool):
    document = ezdxf.read(io.StringIO(flat_file(tool.blank).decode()))
    entities = list(document.modelspace())
    assert document.units == ezdxf.units.MM
    assert all(
        each.dxftype() == "CIRCLE" or (each.dxftype() == "LWPOLYLINE" and each.closed) for each in entities
    )
    return [
        shapely.Polygon([(p.x, p.y) for p in ezdxf.path.make_path(each).flattening(0.002)])
        for each in entities
    ]


def old_halves(halves):
    """On end, with their joint faces on the separators."""
    tube = cq.Workplane().circle(halves.face / 2).circle(halves.raw_bore / 2).extrude(halves.length).val()
    half = tube.intersect(cq.Solid.makeBox(1000, 500, 2000, (-500, halves.gap / 2, -1)))
    half = half.translate((0, (max(1, halves.gap) - halves.gap) / 2, 0))
    return half, half.rotate((0, 0, 0), (0, 0, 1), 180)


@pytest.mark.parametrize(
    "halves",
    [LOOSE, BOLTED, *(pytest.param(random_halves(seed), marks=pytest.mark.sweep) for seed in range(3))],
)
def test_the_tools_fit_together_and_the_metal_fills_the_mould(halves):
    pouring = poured(halves)
    tools = {piece.name: piece.shape for tool in pouring_tools(pouring) for piece in tool.pieces()}
    backs = old_halves(halves)
    solids = [*tools.values(), *backs]
    for index, one in enumerate(solids):
        assert all(one.intersect(other).Volume() < 1e-3 for other in solids[:index])
    assert tools["separator-1"].distance(tools["mandrel"]) < 1e-6
    for dam in (tools["lower-dam"], tools["upper-dam"]):
        for shift in ((0.3, 0, 0), (-0.3, 0, 0), (0, 0.3, 0), (0, -0.3, 0)):
            moved = dam.translate(shift)
            assert moved.intersect(tools["mandrel"]).Volume() > 1e-3
            assert any(moved.intersect(back).Volume() > 1e-4 for back in backs)

    # But for the neck's play, the free room is the two linings with their risers.
    top = tools["upper-dam"].BoundingBox().zmax
    play = cq.Solid.makeCylinder(pouring.dams.hole / 2 + 0.01, top)
    room = cq.Solid.makeCylinder((halves.raw_bore + halves.face) / 4 + 0.05, top).cut(*solids, play).Solids()
    filled = [each for each in room if each.BoundingBox().zmin < 1e-3 and abs(each.Center().y) > 1]
    assert len(filled) == 2 and all(each.BoundingBox().zmax == pytest.approx(top) for each in filled)
    assert 1.15 < pouring.melt.mass / (sum(each.Volume() for each in filled) * 7.4e-6) < 1.4


def test_the_flat_files_hold_the_blanks_at_full_size():
    _, lower, upper, separator = pouring_tools(pouring := poured(BOLTED))
    sheet, *holes = outlines(separator)
    assert sheet.bounds == pytest.approx((55 / 2, 0, 68, 120))
    centres = sorted((round(each.centroid.x, 2), round(each.centroid.y, 2)) for each in holes)
    assert centres == [(53, 30), (53, 90)] and holes[0].area == pytest.approx(math.pi * 7**2, rel=1e-3)
    for dam in (lower, upper):
        disc, *openings = outlines(dam)
        assert disc.bounds[2] >= 92 / 2 and all(disc.contains_properly(each) for each in openings)
        pins = sorted(openings, key=lambda each: each.area)[:4]
        reach = [max(math.hypot(*point) for point in each.exterior.coords) for each in pins]
        assert reach == pytest.approx([35 - 0.03] * 4, abs=0.03)
        face = max(dam.bodies[0].shape.Faces(), key=lambda each: each.Area() * (each.geomType() == "PLANE"))
        assert disc.area - sum(each.area for each in openings) == pytest.approx(face.Area(), rel=0.02)
    assert flat_file(upper.blank) == flat_file(pouring_tools(pouring)[2].blank)


def test_in_any_size_the_pins_stand_clear_and_the_gates_stay_open():
    for halves in map(random_halves, range(1000)):
        pouring = poured(halves)
        dams, pins, mandrel = pouring.dams, pouring.dams.pins, pouring.mandrel
        assert math.hypot(pins.x, pins.y) - pins.diameter / 2 > mandrel.diameter / 2
        assert max(1, halves.gap) / 2 < pins.y - pins.diameter / 2 < dams.bridge / 2 - pins.diameter - 1
        assert halves.raw_bore <= dams.gates < halves.face <= dams.diameter
        assert dams.gates - max(dams.bridge, dams.hole) >= 2 * 3 and mandrel.hollow <= mandrel.neck - 8


def test_a_bolted_pair_has_its_holes_on_the_sheet_and_its_own_steps():
    pouring = poured(BOLTED)
    tools = pouring_tools(pouring)
    board = Board(lagergeo.design(60), [], read_drafting({"lang": "de"}), 8, tools)
    sheet = composed(board, "separator", tools[-1].sheet(board), Title("", "Part drawing", "", 1), 1, 1)
    page = Page(ezdxf.read(io.StringIO(dxf_file(sheet).decode())))
    assert faults(page, Known("separator", {}, None)) == []
    assert {"2× Ø14", "30", "90", "25,5", "40,5"} <= {each.string for each in page.words}
    steps = " ".join(pouring_chapter(board, pouring).steps)
    assert "verschrauben" in steps and "hämmern" in steps and "verzinnen" not in steps
