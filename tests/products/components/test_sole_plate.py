"""The sole plate under its bearing, and the sheets of both it and the castings."""

import contextlib
import csv
import math
import re
import shlex

import cadquery as cq
import ezdxf
import numpy as np
import pypdf
import pytest
import trimesh
from typer.testing import CliRunner

import lagergeo
from lagergeo.cli.commands import app
from lagergeo.engine.modelling.shapes import meshed
from lagergeo.engine.modelling.thickness import Gauge
from tests.support import ROOT, building, drawing_check
from tests.support.bearings import STANDARD_SHAFTS, cases, random_options
from tests.support.measuring import (
    FAR,
    Built,
    box,
    cut_at_x,
    cut_at_y,
    inside,
    mesh_of,
    section_modulus,
    way_out,
)
from tests.support.sheet_reading import Page, tags_of

AT = 0.0980665
GUIDE = (ROOT / "docs/guide.md").read_text(encoding="utf-8")


@pytest.fixture(scope="module", params=cases(["guide", 140]))
def built(request, tmp_path_factory):
    output = tmp_path_factory.mktemp("plate")
    if request.param == 140:
        return Built(building.with_noses())
    with contextlib.chdir(output):
        for line in re.findall(r"^lagergeo (.*)", GUIDE, re.MULTILINE):
            assert CliRunner().invoke(app, shlex.split(line)).exit_code == 0
    return Built(output / "output/mill")


def test_the_files_that_the_guide_names_are_there(built):
    patterns = re.findall(r"`([\w/*?-]+\.(?:pdf|stl|step|dxf|csv))`", GUIDE)
    assert len(patterns) == 10 and all(list(built.folder.glob(pattern)) for pattern in patterns)


def test_it_fits_under_the_foot_whose_sole_stays_at_the_origin(built):
    s, plate = built.size, built.pieces["sole-plate"]
    near = built.named(
        "base",
        "sole-plate",
        "wedge",
        *(f"{place}-{part}" for place in ("foot", "anchor") for part in ("bolt", "washer", "nut")),
    )
    assert built.overlaps(near) == []
    assert built.extent("base")[0, 2] == pytest.approx(0, abs=1e-3) and built.box(
        "sole-plate"
    ).xlen == pytest.approx(s.sole_plate_length)
    assert built.struck_by(plate.translate((0, 0, 0.1)), among=["base"]) == ["base"]
    for name in built.named("foot-bolt"):
        bolt = built.pieces[name]
        assert built.struck_by(bolt.translate((0, 0, 0.5)), among=["sole-plate"]), "the head does not hold"
        centre = built.box(name).center
        turned = bolt.rotate(centre, centre + cq.Vector(0, 0, 1), 20)
        assert built.struck_by(turned, among=["sole-plate"]), "the bolt turns with its nut"
        on_the_ground = built.extent("sole-plate")[0, 2] - built.extent(name)[0, 2]
        for turn, lift in ((45, on_the_ground), (90, on_the_ground), (90, s.sole_plate_thickness / 2)):
            moved = bolt.rotate(centre, centre + cq.Vector(0, 0, 1), turn).translate((0, 0, lift))
            assert not built.struck_by(moved, among=["sole-plate"]), "the head cannot be put in and turned"
    with (built.folder / "parts.csv").open(newline="") as file:
        listed = {row["name"]: int(row["quantity"]) for row in csv.DictReader(file)}
    assert (listed["sole-plate"], listed["anchor-nut"], listed.get("wedge")) == (
        1,
        s.foot_bolt_count,
        2 if s.bore > 90 else None,
    )


def test_the_checks_use_the_sections_that_are_built(built):
    s, plate, checks = built.size, built.pieces["sole-plate"], built.json["checks"]
    load = built.json["input"]["load"] or s.rated_load
    moment = load / 2 * (s.anchor_spacing - s.foot_bolt_spacing) / 2
    for x in (0, s.foot_bolt_spacing / 4, s.foot_bolt_spacing / 2):
        assert moment / section_modulus(cut_at_x(plate, x)) <= checks["plate_bending"]["value"] <= 300 * AT
    for share in (0.25, 0.5, 0.75):  # Towards the anchors the moment falls.
        x = s.anchor_spacing / 2 - share * (s.anchor_spacing - s.foot_bolt_spacing) / 2
        assert share * moment / section_modulus(cut_at_x(plate, x)) <= checks["plate_bending"]["value"]
    if s.bore > 90:
        assert plate.Volume() < 0.75 * s.sole_plate_length * s.sole_plate_width * s.sole_plate_thickness, (
            "no ribs"
        )
    ground = min(plate.Faces(), key=lambda face: face.Center().z)
    # A load that acts aslant at the height H tips the plate, which presses hardest with one end.
    angle, height = (
        math.radians(built.json["input"]["load_direction"] or 0),
        s.centre_height - ground.Center().z,
    )
    at_the_end = math.cos(angle) + 6 * math.sin(angle) * height / s.sole_plate_length
    assert checks["ground_pressure"]["value"] == pytest.approx(at_the_end * load / ground.Area(), rel=0.005)
    if s.bore > 90:
        nose = plate.intersect(box(x=(0, FAR), z=(0.5, FAR))).BoundingBox()
        root = min(
            cut_at_y(plate.intersect(box(x=(0, FAR), z=(0.5, 1.5))), y).Area()
            for y in (nose.ymin + 0.1, nose.ymax - 0.1)
        )
        assert 6 * load * nose.zmax / (nose.ylen * root**2) <= checks["nose_bending"]["value"] <= 300 * AT
        for name, drive in zip(built.named("wedge"), (-2, 2), strict=True):
            assert built.struck_by(built.pieces[name].translate((0, drive, 0)), among=["sole-plate"]), (
                "the wedge does not bite"
            )


def test_the_sheets_keep_the_rules(built):
    paths = [
        *(built.folder / "foundry").glob("*.dxf"),
        *(
            path
            for path in (built.folder / "dxf").iterdir()
            if path.stem in ("assembly", "sole-plate", "wedge")
        ),
    ]
    assert (
        len(paths) == 6 + (built.size.bore > 90)
        and len(pypdf.PdfReader(built.folder / "foundry/castings.pdf").pages) == 4
    )
    areas = drawing_check.CutAreas(built)
    faults = []
    for path in paths:
        page, known = Page(ezdxf.readfile(path)), drawing_check.Known(path.stem, built.values, areas)
        faults += drawing_check.faults(page, known)
    assert faults == []


@pytest.mark.parametrize("name", ["base", "lid", "shell", "sole-plate"])
def test_a_casting_sheet_tells_the_foundry_what_it_needs(built, name):
    page, stem = Page(ezdxf.readfile(built.folder / f"foundry/{name}-casting.dxf")), name.replace("-", "_")
    numbers = drawing_check.numbers_in(page.text())
    for figure in ("allowance", "draft", "shrinkage", "raw_mass"):
        assert pytest.approx(built.values[f"{stem}_{figure}"], rel=0.012) in numbers, figure
    marks = (
        ("größte Anhäufung Ø", "dünnste Wand ")
        if built.size.bore > 90
        else ("heaviest section Ø", "thinnest wall ")
    )
    heaviest, thinnest = (
        float(re.search(rf"{each}([\d.,]+)", page.text())[1].replace(",", ".")) for each in marks
    )
    assert 4 <= thinnest < heaviest
    assert "CT11" in page.text() and len(page.on("PARTING")) == 2 and page.on("HIDDEN")
    assert {tags_of(each.entity)[0] for each in page.hatches} - {name} == {
        "base": {"core", "sole-core"},
        "sole-plate": set(),
    }.get(name, {"core"})


@pytest.mark.parametrize("name", ["base", "lid", "shell", "sole-plate"])
def test_the_heaviest_section_is_a_ball_that_just_fits_into_the_metal(built, name):
    text = Page(ezdxf.readfile(built.folder / f"foundry/{name}-casting.dxf")).text()
    stated = int(re.search(r"(?:section|Anhäufung) Ø(\d+)", text)[1])
    path = built.folder / f"foundry/{name.replace('shell', 'upper-shell')}-casting.step"
    raw = cq.importers.importStep(str(path)).val()
    centre, ways = np.array([Gauge(meshed(raw)).heaviest().place]), trimesh.creation.icosphere(3).vertices
    mesh = mesh_of(raw, deflection=0.1)
    assert inside(mesh, centre).all()
    reach = way_out(mesh, centre.repeat(len(ways), 0), ways)[0]
    assert stated == pytest.approx(2 * reach.min(), rel=0.04, abs=1)


@pytest.mark.parametrize(
    "options",
    [*({"shaft": shaft} for shaft in STANDARD_SHAFTS), *map(random_options, range(10))],
    ids=lambda each: str(each["shaft"]),
)
def test_a_plate_suits_every_bearing_and_changes_none(options):
    bare, mounted = lagergeo.design(**options), lagergeo.design(**options, sole_plate=True, ground="wood")
    assert mounted.failed == bare.failed and dict(bare.dimensions).items() <= dict(mounted.dimensions).items()
    assert ("nose_bending" in mounted.checks) == (options["shaft"] > 90)


def test_ground_and_set_dimensions():
    limits = [
        lagergeo.design(50, sole_plate=True, ground=ground).checks["ground_pressure"].limit
        for ground in (None, "masonry", "wood")
    ]
    assert limits == pytest.approx([10 * AT, 5 * AT, 5 * AT])
    assert "ground_pressure" in lagergeo.design(50, sole_plate=True, ground="wood", load="20 kN").failed
    assert lagergeo.design(110, sole_plate=True, set={"plate_nose_thickness": 20}).failed == ("nose_bending",)
    for options, words in (
        ({}, "needs --sole-plate"),
        ({"sole_plate": True}, "spanner on the anchor nuts; at least"),
    ):
        with pytest.raises(lagergeo.InputError, match=words):
            lagergeo.design(50, set={"anchor_spacing": 280, "foot_length": 275}, **options)
