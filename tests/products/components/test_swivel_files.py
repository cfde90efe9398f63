"""Solids, sheets, patterns and stresses of the Sellers block and the hanger, measured on the files."""

import json
import math
from collections import Counter
from functools import cache

import cadquery as cq
import ezdxf
import numpy as np
import pypdf
import pytest
import trimesh
from OCP.BRepGProp import BRepGProp
from OCP.GProp import GProp_GProps

import lagergeo
from tests.support import drawing_check as check
from tests.support.measuring import (
    FAR,
    Built,
    backward_faces,
    box,
    common,
    cut_at_x,
    cut_at_y,
    inside,
    mesh_of,
    samples,
    slivers,
    stem_of,
    way_out,
)
from tests.support.sheet_reading import Page

_BELT = {"speed": 200, "load": "3 kN", "load_direction": 70}
_FOUR = {"foot_bolt_count": 4, "shell_length": 300}
CASES = {
    "hanger-50": ({"shaft": 50, **_BELT}, {"lang": "de"}),
    "sellers-25": ({"shaft": 25, "lubrication": "grease", "load_direction": "up"}, {"lang": "de"}),
    "hanger-25": ({"shaft": 25, "thread": "metric", "reach": 180, "set": {"foot_bolt_spacing": 290}}, {}),
    "hanger-130": ({"shaft": 130, "thread": "unc", "set": _FOUR}, {"units": "inch"}),
    "sellers-50": ({"shaft": 50, "support": "wall-bracket", **_BELT}, {"lang": "de"}),
    "sellers-130": (
        {"shaft": 130, "sole_plate": True, "set": {"lid_bolt_count": 4, "foot_bolt_count": 4}},
        {},
    ),
}
QUICK = ("hanger-50", "sellers-25")
_MADE = ("hanger", "base", "lid", "upper-shell", "lower-shell", "setting-screw", "screw-nut")
_SWIVELLING = ("upper-shell", "lower-shell", "oil-pipe", "oiler", "grease-cup")


@pytest.fixture(
    scope="module",
    params=[
        pytest.param(name, marks=[pytest.mark.xdist_group(name), *[pytest.mark.sweep] * (name not in QUICK)])
        for name in CASES
    ],
)
def built(request, tmp_path_factory):
    job, options = CASES[request.param]
    design = lagergeo.design(product=request.param.split("-")[0], **job)
    options = {"only": "step,dxf,pdf", "patterns": True, **options}
    found = Built(lagergeo.build(design, tmp_path_factory.mktemp("swivel"), **options))
    found.hangs = "hanger" in found.pieces
    found.axis = -found.size.centre_height if found.hangs else found.size.centre_height
    return found


def rod(built, diameter, y=(-FAR, FAR)):
    return cq.Solid.makeCylinder(diameter / 2, y[1] - y[0], (0, y[0], built.axis), (0, 1, 0))


def test_the_parts_are_sound_and_do_not_overlap(built):
    assert all(each["ok"] for each in built.json["checks"].values())
    assert {name: found for name in built.named(*_MADE) if (found := slivers(built.pieces[name]))} == {}
    assert built.overlaps(list(built.pieces)) == []
    own = built.named(*_MADE, *_SWIVELLING, "lid-bolt")
    low, high = (
        pick([built.extent(name)[end] for name in own], 0) for end, pick in enumerate((np.min, np.max))
    )
    assert high[2] - low[2] == pytest.approx(built.size.overall_height, abs=0.01)
    assert high[1] - low[1] == pytest.approx(built.size.housing_length, abs=0.01)


def test_the_shaft_passes_with_its_collars_and_the_lubricant_reaches_it(built):
    s = built.size
    assert built.struck_by(rod(built, s.bore - 0.6)) == []
    assert built.struck_by(rod(built, 2 * s.bore, (s.shell_length / 2 + 0.01, FAR))) == []
    pressing = built.struck_by(rod(built, 2 * s.bore, (s.shell_length / 2 - 0.1, FAR)))
    assert sorted(pressing) == ["lower-shell", "upper-shell"]
    (cup,) = built.named("oiler", "grease-cup")
    feed = cq.Solid.makeCylinder(1, built.extent(cup)[1][2] - built.axis, (0, 0, built.axis), (0, 0, 1))
    assert built.struck_by(feed) == [cup]


def _swivelled(built, about, degrees):
    """What shells, pipe and oiler then strike."""
    moving, centre = built.named(*_SWIVELLING), np.array([0, 0, built.axis])
    fixed = [name for name in built.pieces if name not in (*moving, *built.named("dowel"))]
    turned = (built.pieces[name].rotate(tuple(centre), tuple(centre + about), degrees) for name in moving)
    return [name for each in turned for name in built.struck_by(each, among=fixed)]


def test_the_shells_swivel_two_degrees_each_way_but_cannot_turn_or_leave(built):
    assert built.size.permissible_slope == pytest.approx(math.radians(2), rel=1e-5)
    for about, degrees in [
        ((1, 0, 0), 2),
        ((1, 0, 0), -2),
        ((0, 0, 1), 2),
        ((0, 0, 1), -2),
        ((1, 0, 1), 2.83),
    ]:
        assert _swivelled(built, about, degrees) == []
    holders = built.named("setting-screw") or ["base", "lid"]
    turned = built.pieces["oil-pipe"].rotate((0, 0, built.axis), (0, 1, built.axis), 12)
    assert built.struck_by(turned, among=holders)
    for shell in ("upper-shell", "lower-shell"):
        assert built.struck_by(built.pieces[shell].translate((0.5, 0, 0)), among=holders)


def test_the_shaft_and_then_its_shells_can_be_put_in(built):
    s = built.size
    if not built.hangs:
        between = box(x=(-s.bore / 2, s.bore / 2), z=(built.axis - s.bore / 2, FAR))
        assert built.struck_by(between, among=["base", *built.named("lid-bolt")]) == []
        return
    frame = built.named("hanger", "setting-screw", "screw-nut", "foot-bolt", "foot-nut")
    heights = built.axis - s.bore / 2, built.axis + s.bore / 2
    assert built.struck_by(box(x=(-s.bore / 2, FAR), z=heights), among=frame) == []
    assert built.struck_by(box(x=(-FAR, 0), z=heights), among=frame) == ["hanger"]
    # With the screws drawn back the ball slides in along the shaft, and the boring bar passes the foot.
    assert built.struck_by(rod(built, s.ball_diameter), among=["hanger"]) == []
    bar = cq.Solid.makeCylinder(
        s.screw_diameter / 2, FAR, (0, 0, built.extent("screw-nut-1")[0][2]), (0, 0, 1)
    )
    assert built.struck_by(bar, among=["hanger"]) == []
    for shift in (s.screw_travel, -s.screw_travel):
        for name in built.named(*_SWIVELLING):
            assert built.struck_by(built.pieces[name].translate((0, 0, shift)), among=["hanger"]) == []
            assert built.extent(name)[1][2] + shift < 0


def _cut_at_z(shape, z):
    return common(shape, cq.Face.makePlane(2 * FAR, 2 * FAR, (0, 0, z)))


def test_the_check_uses_the_section_that_is_built(built):
    """The bow's, or that of the lid's crown."""
    s = built.size
    if not built.hangs:
        crown = common(cut_at_x(built.pieces["lid"], 0), box(z=(built.axis + s.ball_diameter / 2, FAR)))
        inputs = built.json["checks"]["lid_bending"]["inputs"]
        assert crown.Area() == pytest.approx(inputs["b"]["value"] * inputs["h"]["value"], rel=1e-4)
        return
    cut, properties = _cut_at_z(built.pieces["hanger"], built.axis), GProp_GProps()
    BRepGProp.SurfaceProperties_s(cut.wrapped, properties)
    lever, bounds = -properties.CentreOfMass().X(), cut.BoundingBox()
    stress = s.bow_force * lever * (lever + bounds.xmax) / properties.MatrixOfInertia().Value(2, 2)
    assert built.json["checks"]["bow_tension"]["value"] == pytest.approx(stress, rel=0.01)
    assert s.bow_outer_fibre == pytest.approx(-bounds.xmin - lever, rel=0.01)


def _cut_areas(built, sheet, letter):
    areas, whole = Counter(), sheet == "assembly"
    for name in built.named(*_MADE, "oil-pipe", "sole-plate", "wedge") if whole else built.named(sheet)[:1]:
        piece = built.pieces[name]
        cut = cut_at_y(piece, 0) if letter == "A" else cut_at_x(piece, 0, (0 if whole else -FAR, FAR))
        areas[stem_of(name)] += cut.Area() if cut.Faces() else 0
    return areas


def test_the_sheets_keep_the_rules_and_state_every_dimension(built):
    values, stated, faults = built.values, set(), []
    rules = [each for each in check.RULES if each is not check.each_design_dimension_stands_once]
    for path in [*built.folder.glob("dxf/*.dxf"), *built.folder.glob("foundry/*.dxf")]:
        page = Page(ezdxf.readfile(path))
        known = check.Known(
            path.stem, values, cache(lambda sheet, letter, _: _cut_areas(built, sheet, letter))
        )
        # A screw's sheet has its thread at the full diameter, and its model at the core. The frame's
        # sections are level ones.
        measured = path.stem in ("assembly", *_MADE) and path.stem not in ("setting-screw", "hanger")
        for rule in rules:
            if measured or rule is not check.hatches_have_the_area_of_their_cut_faces:
                faults += [f"{path.stem}: {fault}" for fault in rule(page, known)]
        numbers = check.numbers_in(page.text())
        names = {name for words in page.words for name in words.tags} & values.keys()
        stated |= {name for name in names if any(abs(each - values[name]) < 1e-4 for each in numbers)}
    assert faults == []
    # The others stand in the parts list, or follow from sizes that are stated.
    elsewhere = (
        "bolt_count",
        "bolt_diameter",
        "lid_bolt_length",
        "lid_boss_diameter",
        *["wall_thickness"] * (not built.hangs),
    )
    missing = {name for name in built.json["dimensions"].keys() - stated if not name.endswith(elsewhere)}
    assert {name for name in missing if not name.startswith("support_")} == set()


def test_the_instructions_have_this_bearings_figures(built):
    pages = pypdf.PdfReader(built.folder / "instructions.pdf").pages
    text = " ".join(" ".join(page.extract_text() for page in pages).split()).replace(",", ".")
    s, fit = built.size, built.json["fits"]["bore"]
    for figure in (s.bore + fit["lower"], s.bore + fit["upper"], s.ball_diameter, s.foot_bolt_torque):
        assert f"{round(figure, 4):g}" in text


def _castings(built):
    """Each with its finished part, and with the pieces of its pattern by the way that they are drawn."""
    up, along = np.array([0, 0, 1]), np.array([0, 1, 0])
    yield "shell", "upper-shell", {"pattern": up}
    if built.hangs:
        yield "hanger", "hanger", {"pattern-a": along, "pattern-b": -along}
    else:
        yield "base", "base", {"pattern": up}
        yield "lid", "lid", {"pattern": -up}


def _step(built, name):
    return cq.importers.importStep(str(built.folder / f"foundry/{name}.step")).val()


def test_the_patterns_draw(built):
    assert [path.name for path in built.folder.glob("foundry/*core.step")] == [
        "hanger-core.step"
    ] * built.hangs
    for name, _, pieces in _castings(built):
        for piece, way in pieces.items():
            mesh = trimesh.load_mesh(built.folder / f"foundry/{name}-{piece}.stl")
            moulded = (mesh.triangles @ way - (mesh.vertices @ way).min()).max(1) > 1e-3
            leaning, areas = mesh.face_normals @ way, mesh.area_faces
            if name == "shell":  # The other half of the mould has the sand in its bore.
                sand = mesh.triangles_center[moulded] + 0.1 * mesh.face_normals[moulded]
                assert not mesh.ray.intersects_any(sand, np.sign(leaning[moulded, None]) * way).any()
            else:
                assert backward_faces(_step(built, f"{name}-{piece}"), way) == [], (name, piece)
            upright = moulded & (abs(leaning) < math.sin(math.radians(0.7)))
            assert mesh.is_watertight and areas[upright].sum() < 0.08 * areas[moulded].sum(), (name, piece)


def test_each_casting_holds_its_part_with_stock_on_ball_cups_and_threads(built):
    s = built.size
    for name, part, _ in _castings(built):
        fine = 0.02 + 0.0006 * s.bore
        raw, finished = (
            mesh_of(each, deflection=fine) for each in (_step(built, f"{part}-casting"), built.pieces[part])
        )
        points, normals = samples(finished, 800)
        within = points - 4 * fine * normals
        within = within[inside(finished, within)]
        for way in (*np.eye(3), *-np.eye(3)):
            within = within[~inside(raw, within + 2 * fine * way)] if len(within) else within
        assert within.round(1).tolist() == [], part
        if part == "hanger":
            radii = np.hypot(points[:, 0], points[:, 1])
            machined = (radii < s.screw_diameter / 2) & (abs(normals[:, 2]) < 0.1)
        else:
            spokes = points - (0, 0, built.axis)
            radii = np.linalg.norm(spokes, axis=1)
            machined = (abs(2 * radii - s.ball_diameter) < 3 * fine) & (
                abs((spokes * normals).sum(1)) > 0.99 * radii
            )
        stock = way_out(raw, points[machined] - 0.3 * normals[machined], normals[machined])[0] - 0.3
        assert len(stock) > 10 and np.percentile(stock, 10) > built.values[f"{name}_allowance"] - 3 * fine, (
            part
        )


def _stressed(tmp_path, **job):
    """Under a side pull there is a German report too, which has to name each zone."""
    kinds = "stress,html" if "load_direction" in job else "stress"
    folder = lagergeo.build(lagergeo.design(**job), tmp_path, only=kinds, lang="de")
    found = json.loads((folder / "dimensions.json").read_text())
    assert all(each["ok"] for each in found["checks"].values())
    return {name: step["value"] for name, step in (found["results"] | found["checks"]).items()}


@pytest.mark.sweep
@pytest.mark.parametrize(
    "job", [{"shaft": 50, "load": "3 kN", "load_direction": 70}, {"shaft": 90, "reach": 600, "load": "15 kN"}]
)
def test_finite_elements_bear_out_the_hangers_beams(job, tmp_path):
    found = _stressed(tmp_path, product="hanger", **job)
    downwards = float(job["load"].split()[0]) * 1000 * math.cos(math.radians(job.get("load_direction", 0)))
    assert found["hanger_reaction"] == pytest.approx(-downwards, rel=2e-3)
    assert 1 < found["bow_edge_factor"] < 1.25
    # The books' straight beam leaves out the curve and the direct tension. Their low limit allows for it.
    assert 1.3 < found["bow_edge_stress"] / found["bow_tension"] < 1.8
    assert 0.7 < found["leg_factor"] < 1.4 and 1 < found["foot_corner_factor"] < 1.8
    if "load_direction" in job:
        assert 0.8 < found["screw_boss_factor"] < 1.25


@pytest.mark.sweep
def test_finite_elements_come_near_the_blocks_beams(tmp_path):
    found = _stressed(tmp_path, shaft=50, product="sellers", load="3 kN", load_direction=-100)
    assert found["base_reaction"] == pytest.approx(3000 * math.sin(math.radians(10)), rel=2e-3)
    assert 0.4 < found["lid_crown_factor"] < 2 and 0.3 < found["foot_corner_factor"] < 2
    assert 1 < found["cheek_root_stress"] / found["spigot_bending"] < 2
