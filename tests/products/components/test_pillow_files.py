"""Solids, sheets and patterns of the plain and the poured block, measured on the files."""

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

import lagergeo
from tests.support import drawing_check as check
from tests.support.measuring import (
    FAR,
    Built,
    backward_faces,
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

_FOUR_AND_FOUR = {"lid_bolt_count": 4, "foot_bolt_count": 4, "centre_height": 33, "foot_bolt_spacing": 115}
CASES = {
    "plain-50": (
        lambda: lagergeo.design(50, product="plain", speed=100, load="2 kN", load_direction=40),
        "de",
    ),
    "plain-16": (
        lambda: lagergeo.design(16, product="plain", lubrication="grease", load_direction="up"),
        "en",
    ),
    "plain-300": (lambda: lagergeo.design(300, product="plain", thread="unc", sole_plate=True), "de"),
    "plain-tight": (
        lambda: lagergeo.design(
            30, product="plain", load="450 N", set=_FOUR_AND_FOUR, max={"housing_length": 66}
        ),
        "en",
    ),
    "poured-20": (
        lambda: lagergeo.design(20, product="poured", forces="alternating", set={"centre_height": 17}),
        "en",
    ),
    "poured-60": (
        lambda: lagergeo.design(
            60, product="poured", set={"shell_length": 90, "housing_length": 110, "foot_bolt_count": 4}
        ),
        "de",
    ),
    "poured-250": (lambda: lagergeo.design(250, product="poured", lubrication="grease"), "de"),
}
_ELSEWHERE = {"wall_thickness", "lining_thickness", "spigot_depth", "lid_boss_diameter", "lid_bolt_length"}
"""They follow from sizes that are stated, or stand in the parts list, as do the bolts' counts and threads."""


@pytest.fixture(
    scope="module",
    params=[
        pytest.param(name, marks=[pytest.mark.xdist_group(name), *[pytest.mark.sweep] * (name != "plain-50")])
        for name in CASES
    ],
)
def built(request, tmp_path_factory):
    design, lang = CASES[request.param]
    kinds = None if request.param in ("plain-50", "poured-60") else "step,dxf,pdf"
    units = "inch" if request.param == "plain-300" else "si"
    options = {"only": kinds, "lang": lang, "units": units, "patterns": True}
    return Built(lagergeo.build(design(), tmp_path_factory.mktemp("pillow"), **options))


def test_the_parts_are_sound_and_do_not_overlap(built):
    assert all(each["ok"] for each in built.json["checks"].values())
    assert (
        built.json["checks"]["castable_wall"]["inputs"]["w"]["value"]
        > math.ceil(built.size.wall_thickness / 2) - 0.15
    )
    made = built.named("base", "lid", "upper-shell", "lower-shell", "shims")
    assert {name: found for name in made if (found := slivers(built.pieces[name]))} == {}
    assert built.overlaps(list(built.pieces)) == []
    assert built.size.overall_height == pytest.approx(
        max(built.extent(name)[1][2] for name in built.pieces), abs=0.01
    )


def test_the_shaft_passes_and_the_lubricant_reaches_it(built):
    s = built.size
    shaft = cq.Solid.makeCylinder(s.bore / 2 - 0.3, 2 * FAR, (0, -FAR, s.centre_height), (0, 1, 0))
    feed = cq.Solid.makeCylinder(1, s.overall_height, (0, 0, s.centre_height), (0, 0, 1))
    assert built.struck_by(shaft) == []
    assert built.struck_by(feed) == [
        "grease-cup" if built.json["input"]["lubrication"] == "grease" else "oiler"
    ]


def test_the_lid_can_follow_when_the_shims_are_out_and_no_bolt_can_turn(built):
    lowered = built.pieces["lid"].translate((0, 0, 0.01 - built.size.shim_thickness))
    assert built.struck_by(lowered, among=["base"]) == []
    bolt = built.pieces["lid-bolt-1"]
    x, y, _ = bolt.Center().toTuple()
    assert built.struck_by(bolt.rotate((x, y, 0), (x, y, 1), 25), among=["base"]) == ["base"]
    assert built.extent("lid-bolt-1")[0][2] > 0.5


def test_the_sheets_keep_the_rules_and_state_every_dimension(built):
    values, stated, faults = built.values, set(), []
    rules = [each for each in check.RULES if each is not check.each_design_dimension_stands_once]
    for path in [*built.folder.glob("dxf/*.dxf"), *built.folder.glob("foundry/*.dxf")]:
        page, own = (
            Page(ezdxf.readfile(path)),
            built.named(path.stem) and path.stem not in ("sole-plate", "wedge"),
        )
        known = check.Known(
            path.stem, values, cache(lambda sheet, letter, _: _cut_areas(built, sheet, letter))
        )
        for rule in rules:
            if own or path.stem == "assembly" or rule is not check.hatches_have_the_area_of_their_cut_faces:
                faults += [f"{path.stem}: {fault}" for fault in rule(page, known)]
        numbers = check.numbers_in(page.text())
        names = {name for words in page.words for name in words.tags} & values.keys()
        stated |= {name for name in names if any(abs(each - values[name]) < 1e-4 for each in numbers)}
    assert faults == []
    missing = built.json["dimensions"].keys() - stated - _ELSEWHERE
    assert {name for name in missing if not name.endswith(("bolt_count", "bolt_diameter"))} == set()


def _cut_areas(built, sheet, letter):
    s, half, areas = built.size, sheet == "assembly", Counter()
    shown = ("base", "lid", "upper-shell", "lower-shell", "shims", "oil-tube", "sole-plate", "wedge")
    inner, outer = (-built.values.get(f"{each}_bolt_pitch", 0) / 2 for each in ("lid", "foot"))
    step = (s.lid_bolt_spacing + s.lid_boss_diameter) / 2 + s.foot_fillet + 0.25
    for name in built.named(*(shown if half else [sheet])):
        piece = built.pieces[name]
        if letter == "B":
            cuts = [cut_at_x(piece, 0, (0 if half else -FAR, FAR))]
        elif sheet.endswith("shell"):
            cuts = [cut_at_y(piece, 0)]
        else:
            cuts = [cut_at_y(piece, inner, (0, step)), cut_at_y(piece, outer, (step, FAR))] * (2 - half)
        areas[stem_of(name)] += sum(each.Area() for each in cuts if each.Faces())
    return areas


def test_the_instructions_have_this_bearings_figures_and_no_film(built):
    pages = pypdf.PdfReader(built.folder / "instructions.pdf").pages
    text = " ".join(" ".join(page.extract_text() for page in pages).split()).replace(",", ".")
    fit = built.json["fits"]["bore"]
    for figure in (
        built.size.bore + fit["lower"],
        built.size.bore + fit["upper"],
        built.size.lid_bolt_torque,
    ):
        assert f"{round(figure, 4):g}" in text
    assert "µm" not in text and "oil ring" not in text and "Schmierring" not in text


def _castings(built):
    """Each with its finished part, and with the pieces of its pattern by the way that they are drawn."""
    up, along = np.array([0, 0, 1]), np.array([0, 1, 0])
    yield "base", "base", {"pattern": up}
    yield "lid", "lid", {"pattern-a": along, "pattern-b": -along}
    if "upper-shell" in built.pieces:
        yield "shell", "upper-shell", {"pattern": up}


def test_the_patterns_draw_without_a_core(built):
    assert list(built.folder.glob("foundry/*core*")) == []
    for name, _, pieces in _castings(built):
        for piece, way in pieces.items():
            mesh = trimesh.load_mesh(built.folder / f"foundry/{name}-{piece}.stl")
            heights = mesh.triangles @ way - (mesh.vertices @ way).min()
            leaning, areas = mesh.face_normals @ way, mesh.area_faces
            moulded = heights.max(1) > 1e-3
            if name == "shell":  # The other half of the mould has the sand in its bore.
                facing = np.sign(leaning[moulded, None]) * way
                sand = mesh.triangles_center[moulded] + 0.1 * mesh.face_normals[moulded]
                assert not mesh.ray.intersects_any(sand, facing).any()
            else:
                solid = cq.importers.importStep(str(built.folder / f"foundry/{name}-{piece}.step")).val()
                assert backward_faces(solid, way) == [], (name, piece)
            upright = moulded & (abs(leaning) < math.sin(math.radians(0.7)))
            assert mesh.is_watertight and areas[upright].sum() < 0.08 * areas[moulded].sum(), (name, piece)


def test_each_casting_holds_its_part_with_stock_on_the_seat(built):
    s = built.size
    for name, part, _ in _castings(built):
        raw = cq.importers.importStep(str(built.folder / f"foundry/{part}-casting.step")).val()
        fine = 0.02 + 0.0006 * s.bore
        raw, finished = mesh_of(raw, deflection=fine), mesh_of(built.pieces[part], deflection=fine)
        points, normals = samples(finished, 800)
        within = points - 4 * fine * normals
        within = within[inside(finished, within)]
        for way in (*np.eye(3), *-np.eye(3)):
            within = within[~inside(raw, within + 2 * fine * way)] if len(within) else within
        assert within.round(1).tolist() == [], part
        radius = np.hypot(points[:, 0], points[:, 2] - s.centre_height)
        seat = (
            abs(2 * radius - built.values.get("shell_outer_diameter", 0) - built.values.get("raw_bore", 0))
            < 3 * fine
        )
        seat &= abs(normals[:, 1]) < 0.1
        stock = way_out(raw, points[seat] - 0.3 * normals[seat], normals[seat])[0] - 0.3
        assert np.percentile(stock, 10) > built.values[f"{name}_allowance"] - 3 * fine, part


@pytest.mark.parametrize(
    ("product", "direction"), [("plain", None), pytest.param("poured", 130, marks=pytest.mark.sweep)]
)
def test_finite_elements_come_near_the_beams(product, direction, tmp_path):
    design = lagergeo.design(40, product=product, load="1 kN", load_direction=direction)
    found = json.loads((lagergeo.build(design, tmp_path, only="stress") / "dimensions.json").read_text())
    assert all(each["ok"] for each in found["checks"].values())
    factors = [
        found["results"][f"{zone}_factor"]["value"] for zone in ("lid_crown", "foot_corner", "base_seat")
    ]
    assert all(0.3 < each < 2.2 for each in factors), factors
    if direction is None:
        assert found["results"]["base_reaction"]["value"] == pytest.approx(1000, rel=1e-3)
