"""The finite elements, against closed forms and on the published bearing."""

import json
import math
import re

import cadquery as cq
import ngsolve as ngs
import numpy as np
import pytest
import vtk
from PIL import Image
from typer.testing import CliRunner

import lagergeo
from lagergeo.cli.commands import app
from lagergeo.engine.modelling.stress import analysis
from lagergeo.engine.modelling.stress.analysis import Case
from lagergeo.engine.modelling.stress.elasticity import MODULUS, POISSON, Load, Problem, solve
from lagergeo.engine.reading import outputs as kinds
from lagergeo.products.components.loading import Loading
from lagergeo.products.ring_oiled.load_cases import base_case, lid_case
from lagergeo.products.ring_oiled.solids.base import base
from lagergeo.products.ring_oiled.solids.lid import lid
from tests.support import building
from tests.support.bearings import cases, design_of, figures

INNER, OUTER, WIDTH = 20, 40, 4


def quarter_ring():
    """About the Y axis, from the X axis to the Z axis."""
    ring = cq.Workplane("XZ").circle(OUTER).circle(INNER).extrude(-WIDTH).val()
    return ring.intersect(cq.Solid.makeBox(99, 99, 99)).Solids()[0]


def plane(axis):
    return lambda face: abs(getattr(face.Center(), axis)) < 1e-6


def inside(face):
    return face.geomType() == "CYLINDER" and face.Center().z < 0.7 * INNER


def test_a_thick_ring_under_pressure_is_lames():
    regions = {axis: plane(axis) for axis in "xyz"} | {"load": inside}
    pressure = Load("load", (10 * ngs.CF((ngs.x, 0, ngs.z)) / INNER,))
    found = solve(Problem(quarter_ring(), regions, [pressure], sizes={"volume": 4, "load": 1.5}))
    hoop, bore = 10 * (OUTER**2 + INNER**2) / (OUTER**2 - INNER**2), found.on("load")
    assert found.principal[bore] == pytest.approx(hoop, rel=0.02)
    assert np.hypot(*found.displacement[bore][:, ::2].T) == pytest.approx(
        INNER * (hoop + POISSON * 10) / MODULUS, rel=0.005
    )


def test_a_curved_beam_in_pure_bending_is_golovins():
    """A moment opens a half ring. The far half does not feel how the moment is put on."""
    a, b, moment = INNER, OUTER, 5000
    ring = cq.Workplane("XZ").circle(b).circle(a).extrude(-WIDTH).val()
    bow = ring.intersect(cq.Solid.makeBox(99, 99, 99, (-49, 0, 0))).Solids()[0]
    regions = {
        "y": plane("y"),
        "z": lambda face: plane("z")(face) and face.Center().x > 0,
        "load": plane("z"),
        "inner": lambda face: face.geomType() == "CYLINDER" and face.Center().z < 0.7 * a,
    }
    traction = ngs.CF((0, 0, -12 * moment / (WIDTH * (b - a) ** 3) * (ngs.x + (a + b) / 2)))
    found = solve(Problem(bow, regions, [Load("load", (traction,))], sizes={"volume": 4, "inner": 1.5}))
    n = (b**2 - a**2) ** 2 - 4 * a**2 * b**2 * math.log(b / a) ** 2
    exact = 4 * moment / WIDTH / n * (2 * b**2 * math.log(b / a) - (b**2 - a**2))
    fibre = found.on("inner")
    assert found.principal[fibre[found.points[fibre, 0] > 0]] == pytest.approx(exact, rel=0.02)


@pytest.fixture(scope="module")
def stressed(tmp_path_factory):
    """With a speed too, and in German: this is also the fullest report."""
    design = lagergeo.design(50, speed=200)
    return building.build(design, tmp_path_factory.mktemp("stress"), only="html", stress=True, lang="de")


@pytest.mark.xdist_group("fifty")
def test_the_published_bearing_holds_and_its_reactions_balance(stressed):
    stored = json.loads((stressed / "dimensions.json").read_text())
    checks, results = (
        {name: each["value"] for name, each in stored[key].items()} for key in ("checks", "results")
    )
    assert (results["lid_reaction"], results["base_reaction"]) == pytest.approx(
        (1400 * 9.80665,) * 2, rel=1e-5
    )
    # The fillet raises the beam's stress, but less than in Bach's sharp corner.
    assert 1.4 < checks["foot_corner_stress"] / checks["foot_bending"] < 3
    assert 0.4 < checks["lid_crown_stress"] / checks["lid_bending"] < 1.5
    for name in ("lid_crown_stress", "foot_corner_stress"):
        check = stored["checks"][name]
        assert (
            check["ok"]
            and check["limit"] == pytest.approx(600 * 0.0980665)
            and check["inputs"]["change"]["value"] < 5
        )
    assert 0.003 < results["lid_deflection"] < 0.05 and 0.01 < results["base_deflection"] < 0.1


@pytest.mark.xdist_group("fifty")
@pytest.mark.parametrize(("part", "check"), [("lid", "lid_crown_stress"), ("base", "foot_corner_stress")])
def test_the_vtu_file_and_the_picture(stressed, part, check):
    reader = vtk.vtkXMLUnstructuredGridReader(file_name=str(stressed / f"stress/{part}.vtu"))
    reader.Update()
    fields, stress = (
        reader.GetOutput().GetPointData(),
        json.loads((stressed / "dimensions.json").read_text())["checks"][check],
    )
    assert np.abs(np.array(fields.GetArray("principal_stress")) - stress["value"]).min() < 1e-4
    assert fields.GetArray("displacement").GetNumberOfComponents() == 3
    red, _, blue = (
        np.array(Image.open(stressed / f"stress/{part}.png").convert("RGB"), int)[:500].reshape(-1, 3).T
    )
    assert (blue > red + 60).mean() > 0.1 and (red > blue + 100).any()


@pytest.mark.xdist_group("fifty")
def test_the_german_report_shows_film_and_stresses(stressed, browser):
    page = browser.open(stressed / "report.html")
    assert page.locator("figure.chart").count() == 4  # The compass, and three of the film.
    assert page.evaluate("[...document.querySelectorAll('.stress img')].map(each => each.naturalWidth)") == [
        900,
        900,
    ]
    words = page.inner_text("body")
    assert "Spannung in der Fußkehle" in words and "Öltemperatur, weit" in words and not browser.complaints
    assert not re.findall(r"\b(?:the|and|of|with|against)\b", words)


@pytest.mark.parametrize("case", cases(["bronze-through", "bronze-lined-t-head"]))
def test_other_bolts_are_anchored_where_they_pull(case):
    design = design_of(case)
    s, model = (
        figures(design),
        base_case(design.sizes, building.parts(design)[0].bodies[0].shape, Loading(4000, 180)),
    )
    found = solve(model.problem)
    assert found.reaction == pytest.approx(1000j, rel=1e-5)
    assert found.points[found.on("anchors")].mean(0)[::2] == pytest.approx(
        (s.lid_bolt_spacing / 2, design.sizes.base.seats.height), abs=s.lid_bolt_diameter / 2
    )
    assert (
        found.points[model.zones["foot_corner"](found), 0].max()
        < s.foot_bolt_spacing / 2 - s.foot_slot_length / 2
    )


@pytest.mark.xdist_group("fifty")
@pytest.mark.parametrize("direction", [-135, pytest.param(40, marks=pytest.mark.sweep)])
def test_an_oblique_load_is_held_as_statics_demand(direction):
    """The two bolts' seats must balance the load and its moment about the sole."""
    design, angle = lagergeo.design(50), math.radians(direction)
    shape = building.parts(design)[0].bodies[0].shape
    found = solve(base_case(design.sizes, shape, Loading(4000, direction)).problem)
    assert found.reaction == pytest.approx(2000 * complex(math.sin(angle), -math.cos(angle)), rel=1e-4)
    s, seats = figures(design), found.on("support")
    at_washers = [
        seats[np.hypot(found.points[seats, 0] - x, found.points[seats, 1]) < 16]
        for x in (-s.foot_bolt_spacing / 2, s.foot_bolt_spacing / 2)
    ]
    left, right = (found.displacement[each, 2].mean() for each in at_washers)
    tipping = math.sin(angle) * s.centre_height / s.foot_bolt_spacing
    assert (left - right) / (left + right) == pytest.approx(2 * tipping / -math.cos(angle), rel=0.15)


@pytest.mark.sweep
@pytest.mark.xdist_group("fifty")
def test_the_elements_take_the_direction_and_lower_the_permissible_load(tmp_path):
    design = lagergeo.design(50, load="9 kN", load_direction=177, wedged=True, set={"foot_fillet": 3})
    stored = json.loads((lagergeo.build(design, tmp_path, only="stress") / "dimensions.json").read_text())
    corner, results = stored["checks"]["foot_corner_stress"], stored["results"]
    assert results["base_reaction"]["value"] == pytest.approx(9000 * math.cos(math.radians(3)), rel=1e-4)
    assert results["permissible_load"]["governed_by"] == "foot_corner_stress"
    assert results["permissible_load"]["value"] == pytest.approx(
        9000 * corner["limit"] / corner["value"], rel=1e-4
    )
    assert results["permissible_load"]["value"] < design.values["permissible_load"]


def test_a_singularity_is_not_taken_for_a_result():
    angle = cq.Solid.makeBox(20, 2, 20).cut(cq.Solid.makeBox(20, 2, 20, (6, 0, 6))).Solids()[0]
    regions = {axis: plane(axis) for axis in "xy"} | {
        "z": lambda face: face.Center().z > 19.9,
        "load": lambda face: face.Center().x > 19.9,
        "corner": lambda face: abs(face.Center().z - 6) < 1e-6,
    }
    problem = Problem(
        angle, regions, [Load("load", (ngs.CF((0, 0, -1)),))], sizes={"volume": 4, "corner": 1.5}
    )
    _, peaks = analysis.settled_peaks(Case(problem, 1, {"corner": lambda found: found.on("corner")}))
    assert peaks["corner"].change > 0.05


@pytest.mark.sweep
def test_a_surface_that_does_not_close_is_an_error_and_no_crash(capfd):
    s = design_of("seed-101").sizes
    solids = base(s, s.lid_bolts.thread), lid(s, s.lid_bolts.thread.hole)
    with pytest.raises(ArithmeticError, match="could not be meshed"):
        for case, solid in zip((base_case, lid_case), solids, strict=True):
            solve(case(s, solid, Loading(1000, 180)).problem)
    assert capfd.readouterr() == ("", "")


def test_without_ngsolve_the_extra_is_named(monkeypatch, tmp_path):
    monkeypatch.setattr(kinds, "find_spec", lambda _: None)
    for command in (["stress"], ["build", "--stress"], ["series", "--stress"]):
        done = CliRunner().invoke(app, [*command, "50", "-o", str(tmp_path)])
        assert done.exit_code == 2 and "pip install ngsolve" in done.stderr


@pytest.mark.xdist_group("housing-30")
def test_the_command_shows_elements_beside_the_beam_and_fails_an_overload(tmp_path):
    with building.remembering(lagergeo.design(30)):
        done = CliRunner().invoke(
            app, ["stress", "30", "--load", "1500 kg", "--units", "technical", "-o", str(tmp_path)]
        )
    rows = {
        cells[0]: cells[1:]
        for cells in (re.split(r" {2,}", line.strip()) for line in done.stdout.splitlines())
    }
    assert rows["greatest stress"] == ["lid_crown", "foot_corner", "base_seat"]
    assert float(rows["elements"][1].split()[0]) > 600 > float(rows["beam formula"][1].split()[0])
    assert rows["verdict"][:2] == ["ok", "FAILS"] and done.exit_code == 1
    assert sorted(path.name for path in (tmp_path / "stehlager-30-stress/stress").iterdir()) == [
        "base.png",
        "base.vtu",
        "lid.png",
        "lid.vtu",
    ]
