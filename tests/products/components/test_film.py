"""The oil film and its heat, against published tables, closed forms and the solids."""

import cmath
import csv
import json
import math
import random
from pathlib import Path

import cadquery as cq
import numpy as np
import pytest
from lagergeo.engine.calculating.film.journal import Land, equilibrium
from typer.testing import CliRunner

import lagergeo
from lagergeo.cli.commands import app
from lagergeo.engine.calculating.film.balance import Journal
from lagergeo.engine.calculating.film.curves import curve_of
from lagergeo.engine.calculating.film.reynolds import solve
from lagergeo.engine.calculating.film.roots import root
from lagergeo.engine.standards.oils import oils
from lagergeo.products.ring_oiled.running import loaded_faces, pocket_arc
from tests.support.bearings import figures

with (Path(__file__).parent / "full-journal.csv").open(newline="") as file:
    RAIMONDI_BOYD = [row for row in csv.DictReader(file) if float(row["eps"]) <= 0.9]


def bare(**options):
    return {name: step.value for name, step in lagergeo.calc.film(**options).results.items()}


@pytest.mark.parametrize("row", RAIMONDI_BOYD, ids=lambda row: f"{row['l_d']}-{row['eps']}")
def test_the_full_journal_of_raimondi_and_boyd(row):
    found = bare(length_ratio=row["l_d"], eccentricity=row["eps"])
    assert found["sommerfeld"] == pytest.approx(float(row["S"]), rel=0.015)
    assert found["attitude_angle"] == pytest.approx(float(row["phi_deg"]), abs=0.6)
    assert found["friction_variable"] == pytest.approx(float(row["rc_f"]), rel=0.01)
    assert found["side_flow_ratio"] == pytest.approx(float(row["Qs_Q"]), abs=0.02)
    assert found["pressure_ratio"] == pytest.approx(float(row["P_pmax"]), rel=0.03)
    if row["l_d"] != "inf":
        assert found["flow_variable"] == pytest.approx(float(row["Q_rcNl"]), rel=0.01)


@pytest.mark.parametrize(
    ("eccentricity", "sommerfeld"), [(0.2, 0.669), (0.4, 0.277), (0.6, 0.128), (0.8, 0.0462), (0.9, 0.0192)]
)
def test_an_arc_of_180_degrees(eccentricity, sommerfeld):
    assert bare(length_ratio=1, eccentricity=eccentricity, arc=180)["sommerfeld"] == pytest.approx(
        sommerfeld, rel=0.015
    )


def test_a_very_short_bearing_is_ocvirks():
    e, ratio = 0.5, 0.05
    expected = (1 - e**2) ** 2 / (math.pi * ratio**2 * e * math.sqrt(math.pi**2 * (1 - e**2) + 16 * e**2))
    assert bare(length_ratio=ratio, eccentricity=e)["sommerfeld"] == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize(
    ("eccentricity", "land"), [(0.6, Land(360, 1)), (0.3, Land(130, 2.5)), (0.9, Land(150, 0.5))]
)
def test_the_error_falls_to_a_quarter_with_each_finer_grid(eccentricity, land):
    coarse, usual, fine = (equilibrium(eccentricity, [land], (48 * k, 8 * k)).sommerfeld for k in (1, 2, 4))
    assert 2.8 < (coarse - usual) / (usual - fine) < 5.5 and usual == pytest.approx(fine, rel=0.002)


@pytest.mark.parametrize("seed", range(12))
def test_the_cached_curves_are_the_solvers_between_their_rows(seed):
    rng = random.Random(seed)
    arc, ratio, odds = rng.uniform(100, 180), 0.125 * 60 ** rng.random(), rng.uniform(-6, 4.5)
    lands = (Land(arc, ratio),) if seed % 2 else (Land(arc, ratio, 0, 0.6), Land(arc, 1.4 * ratio, 0, 0.4))
    cached = curve_of(lands).at(odds)
    solved = equilibrium(cached.eccentricity, lands)
    assert cached.sommerfeld == pytest.approx(solved.sommerfeld, rel=0.01)
    assert cached.attitude_angle == pytest.approx(solved.attitude_angle, abs=1.5)
    assert (cached.peak_ratio, cached.inflow) == pytest.approx((solved.peak_ratio, solved.inflow), rel=0.02)


def test_the_textbooks_heat_balance():
    def viscosity(celsius):
        return 0.0136e-6 * math.exp(1271.6 / (1.8 * celsius + 32 + 95)) * 6894.757

    journal = Journal(
        curve_of((Land(360, 1),)),
        50.8,
        0.0254,
        50.8,
        50.8,
        444.82,
        15.3 * 40 * 0.0254**2,
        (70 - 32) / 1.8,
        viscosity,
    )
    assert journal.running_at(900).temperature == pytest.approx((193.4 - 32) / 1.8, abs=3)


def test_the_oils_pass_through_their_two_viscosities():
    assert oils()[68].viscosity(40) == pytest.approx(68e-6 * 874 * (1 - 0.00065 * 25))
    assert oils()[220].viscosity(100) == pytest.approx(19e-6 * 890 * (1 - 0.00065 * 85))


@pytest.mark.parametrize("shaft", [25, 50, 110, 200, 300])
@pytest.mark.parametrize("eccentricity", [0.5, 0.9])
def test_the_lower_land_carries_a_little_less_than_the_face_with_its_openings(shaft, eccentricity):
    design = lagergeo.design(shaft)
    s, ring, wipers = figures(design), design.sizes.ring, design.sizes.wipers
    half_arc = math.radians(pocket_arc(design.sizes.shell)) / 2

    def force(attitude):
        def drained(angle, position):
            x, y = s.bore / 2 * abs(np.sin(angle + attitude)), position * s.shell_length / 2
            cut_out = (x > ring.cut_out_x) & (abs(y - design.sizes.body.ring_y) < s.ring_slot_width / 2)
            return cut_out | ((x < wipers.length / 2) & (abs(y - wipers.y) < wipers.width / 2))

        middle = math.pi - attitude
        return solve(
            eccentricity, middle - half_arc, middle + half_arc, s.shell_length / s.bore, (60, 48), drained
        ).force

    attitude = root(lambda angle: cmath.phase(-force(angle) * cmath.rect(1, angle)), 0.2, 1.2, 1e-3)
    (face,) = loaded_faces(design.sizes, 0)
    assumed = face.length / equilibrium(eccentricity, face.lands).sommerfeld
    assert 0.85 < assumed / (s.shell_length * 6 * math.pi * abs(force(attitude))) < 1.02


@pytest.mark.xdist_group("fifty")
def test_the_arc_is_that_of_the_built_lining(fifty):
    bore = max(
        (
            face
            for face in fifty.pieces["upper-shell-lining"].Faces()
            if face.geomType() == "CYLINDER" and face.distance(cq.Vertex.makeVertex(0, 30, 115)) < 1e-6
        ),
        key=lambda face: face.Area(),
    )
    edge = min(vertex.Z for vertex in bore.Vertices() if abs(vertex.Y - 9) < 1e-6)
    assert lagergeo.design(50, speed=100, load_direction="up").results["eccentricity_tight"].inputs["β"][
        0
    ] == pytest.approx(2 * math.degrees(math.acos((edge - 90) / 25)), abs=0.01)


@pytest.mark.parametrize("seed", range(20))
def test_a_result_keeps_the_books_of_heat_and_film(seed):
    rng = random.Random(seed)
    shaft, speed, ambient = round(25 * 8 ** rng.random()), rng.uniform(80, 250), rng.uniform(0, 30)
    load, grade = shaft**2 * rng.uniform(0.2, 2), rng.choice([46, 68, 100])
    design = lagergeo.design(
        shaft, speed=speed, load=f"{load:.1f} N", oil=f"VG {grade}", ambient=ambient, air="moving"
    )
    v = {name: step.value for name, step in design.results.items()}
    for fit, clearance in (("tight", v["least_clearance"]), ("loose", v["greatest_clearance"])):
        temperature, e = v[f"oil_temperature_{fit}"], v[f"eccentricity_{fit}"]
        assert v[f"friction_power_{fit}"] == pytest.approx(
            33.5 * v["housing_surface"] * (temperature - ambient) / 2
        )
        viscosity = oils()[grade].viscosity(temperature)
        assert v[f"viscosity_{fit}"] == pytest.approx(1000 * viscosity, rel=1e-5)
        assert v[f"film_thickness_{fit}"] == pytest.approx(clearance / 2 * (1 - e))
        petroff = (
            viscosity
            * (math.pi * shaft * speed / 60e3) ** 2
            * math.pi
            * shaft
            * design.values["shell_length"]
            / (clearance / 2)
            / 1e3
        )
        assert (
            petroff / math.sqrt(1 - e**2) < v[f"friction_power_{fit}"] < 2.5 * petroff / math.sqrt(1 - e**2)
        )
        assert 1.3 < v[f"peak_pressure_{fit}"] / (load / shaft / design.values["shell_length"]) < 8
    assert design.checks["film_thickness"].limit == pytest.approx(0.005 + 0.00004 * shaft)


@pytest.mark.parametrize(
    "options",
    [
        {"shaft": 50},
        {"shaft": 50, "load": "5 kN", "oil": 32},
        {"shaft": 200, "load": "30 kN", "load_direction": "up"},
    ],
)
def test_the_range_of_speeds_ends_where_a_check_fails(options):
    found = figures(lagergeo.design(speed=150, **options))
    options = options | {"oil": found.oil_grade}
    speeds = 0.98 * found.least_speed, found.least_speed, found.greatest_speed, 1.02 * found.greatest_speed
    assert [lagergeo.design(speed=speed, **options).ok for speed in speeds] == [False, True, True, False]


@pytest.mark.parametrize(
    ("shaft", "speed", "load"), [(50, 300, "8 kN"), (30, 1200, "1 kN"), (140, 40, "60 kN")]
)
def test_no_oil_has_more_margin_than_the_recommended_one(shaft, speed, load):
    def used(oil):
        checks = lagergeo.design(shaft, speed=speed, load=load, oil=oil).checks
        return max(checks["film_thickness"].utilisation, checks["oil_temperature"].utilisation)

    assert used(None) == min(map(used, oils()))


def test_the_film_is_thinner_upwards_and_aslant_and_the_joint_is_warned_of():
    def running(direction):
        return lagergeo.design(50, speed=200, load="3 kN", oil=68, load_direction=direction)

    down, nearly, aslant, up = (
        running(each).checks["film_thickness"].value for each in ("down", 0.5, -20, "up")
    )
    assert nearly == pytest.approx(down, rel=0.02) and aslant < nearly < down and up < down
    assert not running("up").warnings and "joint" in running("side").warnings[0]


@pytest.mark.parametrize(("speed", "cause"), [("0.5", "does not float"), ("15000", "hotter than 150")])
def test_no_solution_is_said_and_no_number_is_shown(speed, cause, tmp_path):
    done = CliRunner().invoke(app, ["size", "50", "--speed", speed, "--oil", "VG 46", "--json"])
    stored = json.loads(done.stdout)
    assert done.exit_code == 1 and cause in done.stderr and "film_thickness fails: no solution" in done.stderr
    assert [
        (stored["checks"][name]["value"], stored["checks"][name]["ok"])
        for name in ("film_thickness", "oil_temperature")
    ] == [(None, False)] * 2
    assert (
        not [name for name in stored["results"] if name.endswith("_loose")]
        and "rated load" in stored["remarks"][0]
    )
    assert "no solution" in CliRunner().invoke(app, ["size", "50", "--speed", speed]).stdout
    lagergeo.series(50, tmp_path, speed=speed, only="table")
    assert (
        json.loads((tmp_path / "series.json").read_text())["bearings"][0]["utilisation"]["film_thickness"]
        is None
    )


def test_a_load_with_a_speed_picks_a_shaft_that_floats_or_else_one_that_holds():
    assert lagergeo.design(load="13 kN").shaft == 50
    slow = lagergeo.design(load="13 kN", speed=15)
    assert slow.ok and slow.shaft > 50
    fast = lagergeo.design(load="13 kN", speed=5000)
    assert fast.shaft == 50 and "oil_temperature" in fast.failed


def test_oil_and_air_are_read_as_typed_and_stored(tmp_path):
    design = lagergeo.design(
        50, speed=200, oil="iso vg68", ambient="23 °F", air="Shaft stirred", load_direction="UP"
    )
    assert (design.job.oil, design.job.ambient, design.job.load_direction) == (68, pytest.approx(-5), 180)
    (tmp_path / "a.json").write_text(json.dumps(design.to_dict()))
    assert lagergeo.design(tmp_path / "a.json") == design
    for options, words in (
        ({"oil": "SAE 30"}, "VG 22, 32"),
        ({"ambient": 400}, "-30 to 100"),
        ({"load_direction": "upp"}, "did you mean up"),
    ):
        with pytest.raises(lagergeo.InputError, match=words):
            lagergeo.design(50, speed=200, **options)
    assert "only with a speed" in lagergeo.design(50, oil=68).warnings[0]
