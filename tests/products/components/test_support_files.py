"""Solids, sheets and patterns of the four stands as they are in the files, and the bracket's stresses."""

import csv
import json
import math

import cadquery as cq
import ezdxf
import numpy as np
import pypdf
import pytest

import lagergeo
from lagergeo.engine.modelling.stress.analysis import settled_peaks
from lagergeo.products.components.loading import Loading
from lagergeo.products.components.support.load_case import bracket_case
from lagergeo.products.components.support.solids import finished
from tests.support import drawing_check as check
from tests.support.measuring import (
    FAR,
    Built,
    backward_faces,
    box,
    common,
    cut_at_x,
    cut_at_y,
    cylinders,
    inside,
    mesh_of,
    samples,
    section_modulus,
    slivers,
    way_out,
)
from tests.support.sheet_reading import Page

_PULLED = {"load": "3 kN", "load_direction": 80}
CASES = {
    "wall-bracket": ({"shaft": 50, "product": "plain", "reach": 400, **_PULLED}, {"lang": "de"}),
    "pedestal": ({"shaft": 110, "product": "plain", "thread": "unc"}, {"units": "inch"}),
    "ceiling-frame": ({"shaft": 70, "product": "plain", "set": {"foot_bolt_count": 4}}, {"lang": "de"}),
    "wall-box": ({"shaft": 30, "product": "sellers"}, {"lang": "de"}),
}
_NUMBERS = {"wall-bracket": 3, "pedestal": 4, "ceiling-frame": 4, "wall-box": 0}


@pytest.fixture(
    scope="module",
    params=[
        pytest.param(
            name, marks=[pytest.mark.xdist_group(name), *[pytest.mark.sweep] * (name != "wall-bracket")]
        )
        for name in CASES
    ],
)
def built(request, tmp_path_factory):
    options, drafting = CASES[request.param]
    design = lagergeo.design(support=request.param, **options)
    folder = tmp_path_factory.mktemp("support")
    found = Built(lagergeo.build(design, folder, only="step,csv,dxf,pdf", patterns=True, **drafting))
    found.support, found.stand = request.param, found.pieces[request.param]
    return found


def _centre(piece):
    return piece.BoundingBox().center.toTuple()


def test_it_is_sound_and_lies_at_its_reach(built):
    s, bounds = built.size, built.stand.BoundingBox()
    assert all(each["ok"] for each in built.json["checks"].values())
    assert (built.folder / f"step/{built.support}.step").exists() and slivers(built.stand) == []
    reach = {"wall-bracket": -bounds.xmin, "ceiling-frame": bounds.zmax - s.centre_height}
    assert reach.get(built.support, s.centre_height - bounds.zmin) == pytest.approx(s.reach, abs=1e-3)
    assert (bounds.ymin, bounds.ymax) == pytest.approx((-s.support_width / 2, s.support_width / 2), abs=1e-3)
    own = built.named(built.support, "wedge", "back-plate", "anchor-bolt", "anchor-washer", "anchor-nut")
    assert built.overlaps([*own, *built.named("base", "foot-bolt", "foot-nut")]) == []


def test_the_whole_foot_stands_on_the_pad_and_the_bearing_has_room(built):
    s = built.size
    ends, sides = (-s.foot_length / 2, s.foot_length / 2), (-s.foot_width / 2, s.foot_width / 2)
    under = common(built.stand, box(ends, sides, (-1, 0))).BoundingBox()
    assert (under.xlen, under.ylen, under.zmax) == pytest.approx((s.foot_length, s.foot_width, 0), abs=1e-3)
    # With the lid lifted by the shaft's diameter.
    assert built.struck_by(box(ends, z=(0.01, s.overall_height + s.bore)), among=[built.support]) == []


def test_the_t_heads_go_in_turn_and_hold(built):
    for name in built.named("foot-bolt"):
        bolt = built.pieces[name]
        x, y, _ = _centre(bolt)

        def strikes(turn, rise, bolt=bolt, x=x, y=y):
            moved = bolt.rotate((x, y, 0), (x, y, 1), turn).translate((0, 0, rise))
            return bool(built.struck_by(moved, among=[built.support]))

        neck = built.size.wall_thickness / 2
        assert [strikes(90, 10), strikes(45, -neck), strikes(45, 0), strikes(0, 0.5)] == [
            False,
            False,
            True,
            True,
        ]


def test_a_spanner_reaches_each_anchor_and_all_are_listed(built):
    nuts, count = built.named("anchor-nut"), _NUMBERS[built.support]
    way = np.array({"wall-bracket": (1, 0, 0), "ceiling-frame": (0, 0, -1)}.get(built.support, (0, 0, 1)))
    for name in nuts:
        bounds = built.pieces[name].BoundingBox()
        height, flats, _ = sorted((bounds.xlen, bounds.ylen, bounds.zlen))
        start = np.array(_centre(built.pieces[name])) - way * height / 2
        socket = cq.Solid.makeCylinder(0.75 * flats, 2 * height, tuple(start), tuple(way))
        assert built.struck_by(socket, among=[built.support]) == []
    with (built.folder / "parts.csv").open(newline="") as file:
        listed = {row["name"]: row["quantity"] for row in csv.DictReader(file)}
    assert len(nuts) == count == int(listed.get("anchor-bolt", 0))
    assert int(listed.get("back-plate", 0)) == count * (built.support != "pedestal")
    assert listed[built.support] == "1"


def test_the_sheets_keep_the_rules_and_state_the_dimensions(built):
    values, stated, faults, name = built.values, set(), [], built.support
    rules = [each for each in check.RULES if each is not check.each_design_dimension_stands_once]
    raw = cq.importers.importStep(str(built.folder / f"foundry/{name}-casting.step")).val()

    def cut_areas(sheet, letter, _):
        if sheet == name and letter == "A":
            level = built.size.centre_height
            return {name: common(built.stand, box(z=(level - 0.5, level + 0.5))).Volume()}
        if sheet == name:
            return {name: cut_at_x(built.stand, built.size.support_rib_thickness).Area()}
        return {name: (cut_at_y(raw, 0.001) if letter == "A" else cut_at_x(raw, 0.001)).Area()}

    for path in ("dxf/assembly", f"dxf/{name}", f"foundry/{name}-casting"):
        page, sheet = Page(ezdxf.readfile(built.folder / f"{path}.dxf")), path.split("/")[1]
        for rule in rules:
            if sheet != "assembly" or rule is not check.hatches_have_the_area_of_their_cut_faces:
                faults += [f"{sheet}: {fault}" for fault in rule(page, check.Known(sheet, values, cut_areas))]
        stated |= {tag for words in page.words for tag in words.tags}
    assert faults == []
    # The two depths follow from the corners that the notes list, and the thread stands in the parts list.
    elsewhere = {"support_table_depth", "support_leg_depth", "support_anchor_diameter"}
    assert {
        "reach",
        *(each for each in built.json["dimensions"] if each.startswith("support_")),
    } - stated <= elsewhere


def test_the_instructions_say_how_it_is_put_up(built):
    pages = pypdf.PdfReader(built.folder / "instructions.pdf").pages
    text = " ".join(" ".join(page.extract_text() for page in pages).split())
    words = {"wall-bracket": "Wandarm", "ceiling-frame": "Hängebock", "wall-box": "Mauerkasten"}
    assert words.get(built.support, "Tilt the pedestal") in text
    assert not _NUMBERS[built.support] or f"{built.size.anchor_torque:g} N·m" in text


def test_the_pattern_draws_without_a_core_and_has_stock_on_the_pad(built):
    name = built.support
    assert list(built.folder.glob(f"foundry/{name}*core*")) == []
    for half, way in (("a", np.array([0, 1, 0])), ("b", np.array([0, -1, 0]))):
        solid = cq.importers.importStep(str(built.folder / f"foundry/{name}-pattern-{half}.step")).val()
        assert backward_faces(solid, way) == []
        upright = [each for each in solid.Faces() if abs(each.normalAt().y) < math.sin(math.radians(1.45))]
        assert [each.geomType() for each in upright] == ["CYLINDER"] * 2  # The dowels' holes.
    raw = mesh_of(cq.importers.importStep(str(built.folder / f"foundry/{name}-casting.step")).val())
    points, normals = samples(mesh_of(built.stand), 600)
    within = points - normals
    assert inside(raw, within[inside(mesh_of(built.stand), within)]).all()
    on_pad = (
        (abs(points[:, 2]) < 1e-3) & (normals[:, 2] > 0.99) & (abs(points[:, 0]) < built.size.foot_length / 2)
    )
    stock = way_out(raw, points[on_pad], normals[on_pad])[0]
    assert stock.min() > built.values[f"{name.replace('-', '_')}_allowance"] - 0.01


@pytest.mark.parametrize(("reach", "inwards"), [(400, 50), (200, 20)])
def test_a_brackets_slots_give_100_mm_of_reach_as_far_as_the_wall_allows(reach, inwards):
    design = lagergeo.design(50, support="wall-bracket", reach=reach)
    ends = sorted({round(x, 3) for _, (x, _, _) in cylinders(finished(design.sizes.support.stand), 2)})
    assert ends == pytest.approx([bolt - inwards + travel for bolt in (-105, 105) for travel in (0, 100)])
    assert f"from {reach - inwards} to {reach - inwards + 100} mm" in " ".join(design.to_dict()["remarks"])


@pytest.mark.parametrize("options", [{}, {"set": {"foot_bolt_count": 4}}])
def test_the_table_is_checked_with_the_section_that_is_built(options):
    """Under a load straight down, a ceiling frame's table is a beam with half the load at each foot bolt."""
    design = lagergeo.design(110, product="poured", support="ceiling-frame", load_direction=0, **options)
    values, inputs = design.values, design.checks["support_table_bending"].inputs
    bolt = values["foot_bolt_spacing"] / 2
    built = section_modulus(cut_at_x(finished(design.sizes.support.stand), bolt, (-FAR, FAR)))
    assert 0.8 * built < inputs["W"][0] <= 1.001 * built
    plain_beam = (values["support_anchor_spacing"] / 2 - bolt) / 2
    # Two bolts have pockets in the web, over which the shear adds a moment.
    assert abs(inputs["a"][0]) / plain_beam == pytest.approx(
        1 if options else 1.3, abs=1e-6 if options else 0.2
    )


@pytest.mark.parametrize(
    ("product", "reach", "direction", "zone", "beam", "ratios"),
    [
        ("ring-oiled", 400, 180, "bracket_strut", "support_leg_bending", (0.85, 1.15)),
        *(
            pytest.param(*each, marks=pytest.mark.sweep)
            for each in (
                ("ring-oiled", 400, 90, "bracket_table", "support_table_bending", (0.6, 1)),
                ("sellers", 800, 100, "bracket_table", "support_table_bending", (0.6, 1.2)),
            )
        ),
    ],
)
def test_finite_elements_come_near_the_brackets_beams(product, reach, direction, zone, beam, ratios):
    """They give the greatest tension, so each case has the beam's worst fibre in tension."""
    options = {"product": product, "reach": reach, "load": "3 kN", "load_direction": direction}
    design = lagergeo.design(50, support="wall-bracket", **options)
    stand, loading = design.sizes.support.stand, Loading(3000, direction)
    solution, peaks = settled_peaks(bracket_case(stand, finished(stand), loading))
    assert 2 * solution.reaction == pytest.approx(loading.vector, abs=0.1)
    assert peaks[zone].change < 0.05
    assert ratios[0] < peaks[zone].stress / design.checks[beam].value < ratios[1]


@pytest.mark.sweep
def test_stress_reports_the_bracket_in_german(tmp_path):
    design = lagergeo.design(40, product="poured", support="wall-bracket")
    folder = lagergeo.build(design, tmp_path, only="html,stress", lang="de")
    found = json.loads((folder / "dimensions.json").read_text())
    assert found["checks"]["bracket_table_stress"]["ok"] and found["checks"]["bracket_strut_stress"]["ok"]
    assert found["results"]["wall_bracket_reaction"]["value"] == pytest.approx(
        design.values["rated_load"], rel=1e-3
    )
    assert (folder / "stress/wall-bracket.png").exists()
    assert "Spannung in der Strebe des Wandarms" in (folder / "report.html").read_text(encoding="utf-8")
