"""The features that make it a ring-oiled bearing, and the files other than sheets, at 50 mm."""

import json
import struct

import cadquery as cq
import numpy as np
import pytest

import lagergeo
from tests.support.building import build, remembering
from tests.support.measuring import Built, box, cut_at_x, stem_of

pytestmark = pytest.mark.xdist_group("fifty")
AXIS = (0, 0, 90), (0, 1, 90)


@pytest.mark.parametrize(
    ("piece", "move", "holder"),
    [
        ("lid", lambda shape: shape.translate((0.2, 0, 2)), "base"),
        ("lid", lambda shape: shape.translate((-0.2, 0, 2)), "base"),
        ("lid", lambda shape: shape.translate((0, 0.1, 1)), "dowel-1"),
        ("lower-shell-back", lambda shape: shape.translate((0, 0.2, 0)), "base"),
        ("upper-shell-back", lambda shape: shape.translate((0, -0.2, 0)), "lid"),
        ("shell-pin", lambda shape: shape.rotate(*AXIS, 2), "lid"),
        ("lower-shell-lining", lambda shape: shape.translate((0, 0, 1)), "lower-shell-back"),
        ("upper-shell-lining", lambda shape: shape.rotate(*AXIS, 2), "upper-shell-back"),
        ("cover", lambda shape: shape.translate((1, 0, 0)), "lid"),
    ],
    ids=[
        "spigot right",
        "spigot left",
        "dowel",
        "lower collar",
        "upper collar",
        "pin",
        "ring grooves",
        "long grooves",
        "lip",
    ],
)
def test_what_must_not_move_is_held(fifty, piece, move, holder):
    assert fifty.struck_by(move(fifty.pieces[piece]), among=[holder]) == [holder]


def test_no_groove_crosses_the_loaded_zone(fifty):
    """Only the two wipers near the ends break the lower running face within 45° of the bottom."""
    for angle in (0, 20, 45):
        probe = cq.Edge.makeLine((0, -60, 64.9), (0, 60, 64.9)).rotate(*AXIS, angle)
        assert sum(
            edge.Length() for edge in probe.intersect(fifty.pieces["lower-shell-lining"]).Edges()
        ) == pytest.approx(120)
    assert len(cut_at_x(fifty.pieces["lower-shell-lining"], 0).Faces()) == 3


def test_the_upper_shell_bridges_the_ring_with_two_noses(fifty):
    back = fifty.pieces["upper-shell-back"]
    in_slot = back.intersect(box(y=(-8.9, 8.9)))
    assert len(in_slot.Solids()) == 1
    roof = in_slot.intersect(box(x=(-1, 1))).BoundingBox().zmin
    assert roof > 90 + 25 + fifty.size.ring_thickness + 2
    assert len(in_slot.intersect(box(z=(0, in_slot.BoundingBox().zmin + 0.3))).Solids()) == 2


def test_the_ring_is_two_equal_halves_that_only_its_screws_hold_together(fifty):
    lower, upper = sorted(fifty.pieces["oil-ring"].Solids(), key=lambda half: half.Center().z)
    assert lower.Volume() == pytest.approx(upper.Volume())
    assert lower.Volume() + upper.Volume() == pytest.approx(np.pi * 78.5 * 3.5 * 12, rel=0.03)
    screws = fifty.named("ring-screw")
    for half in (lower, upper):
        assert fifty.struck_by(half.translate((0, 0.5, 0)), among=screws) == screws
    for step in (0.5, 3):  # Without the screws, the laps part across the shaft.
        assert upper.translate((step, 0, 0)).intersect(lower).Volume() < 1e-3


def test_oil_pockets_lie_along_the_joint_and_are_closed_at_the_ends(fifty):
    for name, z in (("upper-shell-lining", 90.5), ("lower-shell-lining", 89.5)):
        for x in (-25.7, 25.7):
            assert [fifty.pieces[name].isInside((x, y, z)) for y in (-66, -30, 30, 66)] == [
                True,
                False,
                False,
                True,
            ]


def test_the_sole_is_a_rim_and_a_strip(fifty):
    (sole,) = [face for face in fifty.pieces["base"].Faces() if face.BoundingBox().zmax < 1e-3]
    assert len(sole.innerWires()) == 2
    assert cut_at_x(fifty.pieces["base"], 73).intersect(box(z=(0, 3))).Area() == pytest.approx(30 * 3)


def test_each_part_file_stands_in_assembly_position(fifty):
    files = {path.stem for path in (fifty.folder / "step").iterdir()} - {"assembly"}
    assert {
        "base",
        "lid",
        "upper-shell",
        "lower-shell",
        "oil-ring",
        "cover",
        "plug",
        "lid-bolt",
        "lid-nut",
        "lock-nut",
    } <= files
    for part in files:
        path = fifty.folder / f"step/{part}.step"
        shape = cq.importers.importStep(str(path)).val()
        pieces = [
            fifty.pieces[name] for name in fifty.named(part) if name == stem_of(name) or name.endswith("-1")
        ]
        assert shape.isValid() and len(shape.Solids()) == sum(len(piece.Solids()) for piece in pieces)
        assert (shape.Center() - cq.Compound.makeCompound(pieces).Center()).Length < 1e-3
        assert "SI_UNIT(.MILLI.,.METRE.)" in path.read_text()


def test_the_assembly_has_names_and_colours(fifty):
    colours = {child.name: child.color.toTuple() for child in fifty.assembly.children if child.color}
    assert fifty.assembly.name == "stehlager-50"
    assert colours["base"] == colours["lid"]
    assert (
        len(
            {
                colours[name]
                for name in ("base", "upper-shell-back", "lower-shell-lining", "plug-1", "lid-nut-1")
            }
        )
        == 5
    )
    assert colours["plug-1"][:3] == pytest.approx((0xD4 / 255, 0xAF / 255, 0x37 / 255), abs=0.01)


def test_the_glb_is_in_metres_with_y_up(fifty):
    data = (fifty.folder / "assembly.glb").read_bytes()
    magic, _, size, text_size = struct.unpack_from("<4sIII", data)
    scene = json.loads(data[20 : 20 + text_size])
    assert (magic, size) == (b"glTF", len(data))
    assert {node["name"] for node in scene["nodes"] if "mesh" in node} == set(fifty.pieces)
    mesh = scene["meshes"][next(node["mesh"] for node in scene["nodes"] if node["name"] == "base")]
    corners = scene["accessors"][mesh["primitives"][0]["attributes"]["POSITION"]]
    assert np.subtract(corners["max"], corners["min"]) == pytest.approx([0.275, 0.094, 0.164], abs=1e-4)


def test_each_stl_is_closed_and_has_the_solids_volume(fifty):
    paths = list((fifty.folder / "stl").iterdir())
    assert len(paths) == len(set(map(stem_of, fifty.pieces)))
    for path in paths:
        facets = np.frombuffer(path.read_bytes(), np.dtype("3f4, (3,3)f4, u2"), offset=84)["f1"].astype(float)
        solid = fifty.pieces.get(path.stem) or fifty.pieces[f"{path.stem}-1"]
        assert np.linalg.det(facets).sum() / 6 == pytest.approx(solid.Volume(), rel=0.01), path.name


def test_python_gets_ordinary_cadquery_objects(fifty):
    design = lagergeo.design("50 mm")
    with remembering(design):
        lid, whole = lagergeo.parts(design)["lid"], lagergeo.assembly(design)
    assert lid.Volume() == pytest.approx(fifty.pieces["lid"].Volume(), rel=1e-4)
    assert [child.name for child in whole.children] == list(fifty.pieces)


def test_a_name_stays_text_in_step(tmp_path):
    name = "Gehäuse 'A' \\P #12; 轴承"
    assert Built(build(lagergeo.design(50, name=name), tmp_path, only="step")).assembly.name == name
