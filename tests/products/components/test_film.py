"""A bearing at its speed: film, heat, oil and slow shafts, and that no verdict contradicts another."""

import json
import math
import random
from itertools import pairwise

import cadquery as cq
import pytest
from typer.testing import CliRunner

import lagergeo
from lagergeo.cli.commands import app
from lagergeo.engine.standards.oils import oils
from lagergeo.products.ring_oiled.running import bore_of
from tests.support.bearings import figures, seeds, sweep_unless

FILM_CHECKS = "film_thickness", "oil_temperature"


def floats(design):
    return all(design.checks[name].ok and not design.checks[name].waived for name in FILM_CHECKS)


def contradictions(design):
    v, words = figures(design), " ".join(design.warnings)
    in_range = getattr(v, "least_speed", math.inf) <= design.job.speed <= getattr(v, "greatest_speed", 0)
    claims = {
        "it floats just within its range of speeds": floats(design) == in_range,
        "a pass has no word against it": not (design.ok and ("no speed" in words or "No solution" in words)),
        "a pass without floating warns of wear": not design.ok or floats(design) != ("will wear" in words),
        "only a slow shaft is excused": "will wear" not in words or v.sliding_speed < 0.5,
        "it passes just up to its permissible load": design.ok == (design.job.load <= v.permissible_load),
    }
    return [claim for claim, holds in claims.items() if not holds]


@pytest.mark.xdist_group("fifty")
def test_the_solved_bore_has_the_openings_of_the_built_lining(fifty):
    bore, rng = bore_of(lagergeo.design(50).sizes), random.Random(1)
    linings = [fifty.pieces[f"{half}-shell-lining"] for half in ("upper", "lower")]
    faces = cq.Compound.makeCompound([face for each in linings for face in each.Faces()])
    wrong, opened = [], 0
    for _ in range(300):
        angle, along = rng.uniform(0, 360), rng.uniform(-0.97, 0.97)
        x, z = 25 * math.sin(math.radians(angle)), 90 - 25 * math.cos(math.radians(angle))
        built = faces.distance(cq.Vertex.makeVertex(x, 70 * along, z)) < 1e-4
        solved = not any(
            (angle - start) % 360 <= end - start and near <= abs(along) <= far
            for start, end, near, far in bore.openings
        )
        opened += not built
        wrong += [(angle, along)] * (built != solved)
    assert bore.length_ratio == 2.8 and opened > 40 and len(wrong) <= 2, wrong


@pytest.mark.parametrize("seed", range(20))
def test_a_result_keeps_the_books_of_heat_and_film(seed):
    rng = random.Random(seed)
    shaft, speed, ambient = round(25 * 8 ** rng.random()), rng.uniform(80, 250), rng.uniform(0, 30)
    load, grade = shaft**2 * rng.uniform(0.2, 2), rng.choice([46, 68, 100])
    air, k = rng.choice([("still", 11.4), ("shaft-stirred", 15.3), ("moving", 33.5)])
    design = lagergeo.design(shaft, speed=speed, load=f"{load:.1f} N", oil=grade, ambient=ambient, air=air)
    v = design.values
    face = math.pi * shaft * v["shell_length"] / 1e6
    for fit, clearance in (("tight", v["least_clearance"]), ("loose", v["greatest_clearance"])):
        temperature, e, power = (
            v[f"{name}_{fit}"] for name in ("oil_temperature", "eccentricity", "friction_power")
        )
        rise, viscosity = temperature - ambient, oils()[grade].viscosity(temperature)
        assert power == pytest.approx(k / 11.4 * (35 + 0.44 * rise) * face * rise)
        assert v[f"viscosity_{fit}"] == pytest.approx(1000 * viscosity, rel=1e-5)
        assert v[f"film_thickness_{fit}"] == pytest.approx(clearance / 2 * (1 - e))
        petroff = viscosity * (math.pi * shaft * speed / 60e3) ** 2 * face / (clearance / 2e3)
        assert 1 < power / petroff * math.sqrt(1 - e**2) < 2.5
        assert 1.3 < v[f"peak_pressure_{fit}"] / (load / shaft / v["shell_length"]) < 8
    assert design.checks["film_thickness"].limit == pytest.approx(0.005 + 0.00004 * shaft)


@pytest.mark.parametrize(
    "options",
    [
        {"shaft": 50},
        {"shaft": 50, "load": "5 kN", "oil": 32},
        {"shaft": 50, "load": "300 N", "load_direction": 30},
        {"shaft": 200, "load": "30 kN", "load_direction": "up"},
    ],
)
def test_the_range_of_speeds_ends_where_the_shaft_stops_floating_or_gets_hot(options):
    found = figures(lagergeo.design(speed=150, **options))
    options = options | {"oil": found.oil_grade}
    speeds = 0.98 * found.least_speed, found.least_speed, found.greatest_speed, 1.02 * found.greatest_speed
    assert [floats(lagergeo.design(speed=speed, **options)) for speed in speeds] == [False, True, True, False]


@pytest.mark.parametrize("direction", [30, 40, 46, 60, 90, 135])
def test_a_light_belt_pull_passes_in_any_direction(direction):
    design = lagergeo.design(50, speed=250, load="300 N", load_direction=direction)
    assert design.ok and floats(design) and contradictions(design) == []


@pytest.mark.parametrize(
    ("shaft", "load", "step"),
    [
        pytest.param(*each, marks=sweep_unless(each[0] == 50))
        for each in ((50, 300, 6), (25, 200, 3), (200, 20e3, 3))
    ],
)
def test_round_the_compass_nothing_leaps_or_contradicts_itself(shaft, load, step):
    """Where a result changes fast, halving the angle must split the change, which a leap would not."""

    def running(direction):
        options = {"load": f"{load} N", "oil": 68, "rotation": "ccw", "wedged": True}
        design = lagergeo.design(shaft, speed=1800 / math.sqrt(shaft), load_direction=direction, **options)
        assert contradictions(design) == [], direction
        return design.checks["film_thickness"].value, design.values["permissible_load"]

    def change(one, other):
        return max(abs(math.log(a / b)) for a, b in zip(one, other, strict=True))

    def follow(first, last):
        (start, one), (end, other) = first, last
        if change(one, other) > 0.25:
            assert end - start > 0.3, f"a leap at {start}°"
            middle = (start + end) / 2, running((start + end) / 2)
            follow(first, middle)
            follow(middle, last)

    for first, last in pairwise((each, running(each)) for each in range(-180, 181, step)):
        follow(first, last)


@pytest.mark.parametrize("seed", seeds(24, quick=4))
def test_over_load_and_speed_the_film_is_monotonic_and_the_verdicts_agree(seed):
    rng = random.Random(seed)
    shaft = round(25 * 10 ** rng.random())
    options = {
        "load_direction": rng.choice([rng.uniform(-60, 60), rng.uniform(-180, 180)]),
        "rotation": rng.choice(["cw", "ccw", None]),
        "oil": rng.choice([None, 32, 68, 220]),
        "wedged": rng.random() < 0.5,
    }
    for sliding in (0.05, 0.45, 0.55, 2, 6):
        speed = sliding * 60_000 / math.pi / shaft
        row = [
            lagergeo.design(shaft, speed=speed, load=f"{shaft**2 * 0.02 * 2.2**step:.0f} N", **options)
            for step in range(8)
        ]
        assert [(each.job.load, speed, fault) for each in row for fault in contradictions(each)] == []
        assert len({each.values["permissible_load"] for each in row}) == 1
        if options["oil"]:
            films = [each.checks["film_thickness"].value for each in row]
            assert films == sorted(films, reverse=True)


def test_the_other_sense_of_rotation_is_the_mirror_image_and_an_unknown_one_the_worse():
    def film(direction, rotation=None):
        options = {"load": "2 kN", "oil": 68, "load_direction": direction, "rotation": rotation}
        return lagergeo.design(50, speed=200, **options).checks["film_thickness"].value

    # The narrowest gap lies ahead of the load. Counter-clockwise that is towards the pocket on the right.
    assert film(45) == film(45, "ccw") == film(-45, "cw") < 0.8 * film(45, "cw")
    assert film(0.5) == pytest.approx(film("down"), rel=0.02) and film("up") < film("down")


def test_the_joint_and_a_direction_that_matters_are_warned_of():
    def warnings(direction, load):
        return lagergeo.design(
            50, speed=200, load=load, oil=68, load_direction=direction, wedged=True
        ).warnings

    assert not warnings("up", "3 kN") and "joint" in warnings("side", "300 N")[0]
    most = lagergeo.design(50, speed=200, oil=68, load_direction=42, wedged=True).values["permissible_load"]
    assert "too much at 47°" in warnings(42, f"{0.95 * most} N")[0] and not warnings(42, f"{most / 20} N")


@pytest.mark.parametrize(
    ("shaft", "speed", "load"), [(25, 300, 200), (50, 300, 8000), (30, 1200, 1000), (140, 80, 50_000)]
)
def test_the_recommended_oil_is_the_thinnest_with_both_margins(shaft, speed, load):
    def has_margins(oil):
        heavier, own = (lagergeo.design(shaft, speed=speed, load=f"{k * load} N", oil=oil) for k in (1.5, 1))
        film = heavier.checks["film_thickness"]
        return film.value >= film.limit and own.checks["oil_temperature"].value <= 65

    recommended = lagergeo.design(shaft, speed=speed, load=f"{load} N").values["oil_grade"]
    assert recommended == next(filter(has_margins, oils())) and (recommended <= 32 or shaft > 25)


def test_a_water_wheel_passes_by_pressure_and_pv_and_is_told_that_it_wears():
    design = lagergeo.design(140, speed=5, load="60 kN", oil=68)
    pressure = design.checks["bearing_pressure"].value
    assert design.ok and not floats(design) and "will wear" in design.warnings[0]
    assert design.checks["pv"].value == pytest.approx(pressure * math.pi * 0.14 * 5 / 60)
    assert design.to_dict()["checks"]["film_thickness"]["waived"] is True
    assert "pv" not in lagergeo.design(140, speed=5, load="1 kN", oil=680).checks


def test_rubbing_excuses_neither_a_fast_shaft_nor_too_great_a_pv():
    def rubbing(sliding, load):
        speed = sliding * 60_000 / math.pi / 50
        return lagergeo.design(50, speed=speed, load=load, oil=22, load_direction=60, wedged=True).failed

    assert (rubbing(0.49, "4 kN"), rubbing(0.51, "4 kN")) == ((), ("film_thickness",))
    assert "pv" in rubbing(0.49, "8 kN")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--speed 200 --load-direction 70 --oil 22 --ambient 65", "does not float"),
        ("--speed 15000 --oil 46", "hotter than 150"),
    ],
)
def test_no_solution_is_said_and_no_number_is_shown(options, cause, tmp_path):
    done = CliRunner().invoke(app, ["size", "50", *options.split(), "--json"])
    stored = json.loads(done.stdout)
    assert done.exit_code == 1 and cause in done.stderr and "film_thickness fails: no solution" in done.stderr
    assert [(stored["checks"][name]["value"], stored["checks"][name]["ok"]) for name in FILM_CHECKS] == [
        (None, False)
    ] * 2
    assert not [name for name in stored["results"] if name.endswith("_loose")]
    assert stored["remarks"][0].startswith("It can carry") and "rated load" in stored["remarks"][1]
    assert "no solution" in CliRunner().invoke(app, ["size", "50", *options.split()]).stdout
    CliRunner().invoke(app, ["series", "50", *options.split(), "--only", "table", "-o", str(tmp_path)])
    (row,) = json.loads((tmp_path / "series.json").read_text())["bearings"]
    assert row["utilisation"]["film_thickness"] is None


def test_a_load_with_a_speed_picks_a_shaft_that_runs_or_else_one_that_holds():
    assert lagergeo.design(load="13 kN").shaft == 50
    thin = lagergeo.design(load="13 kN", speed=200, oil=22)
    assert thin.ok and thin.shaft > 50
    fast = lagergeo.design(load="13 kN", speed=5000)
    assert fast.shaft == 50 and "oil_temperature" in fast.failed


def test_oil_and_air_are_read_as_typed_and_stored(tmp_path):
    design = lagergeo.design(
        50,
        speed=200,
        oil="iso vg68",
        ambient="23 °F",
        air="Shaft stirred",
        load_direction="UP",
        rotation="CW",
    )
    assert (design.job.oil, design.job.ambient, design.job.load_direction) == (68, pytest.approx(-5), 180)
    (tmp_path / "a.json").write_text(json.dumps(design.to_dict()))
    assert lagergeo.design(tmp_path / "a.json") == design
    for options, words in (
        ({"oil": "SAE 35"}, "VG 22, 32.*SAE 5W"),
        ({"rotation": "left"}, "cw, ccw|cw or ccw"),
        ({"ambient": 400}, "-30 to 100"),
        ({"load_direction": "upp"}, "did you mean up"),
    ):
        with pytest.raises(lagergeo.InputError, match=words):
            lagergeo.design(50, speed=200, **options)
    assert "only with a speed" in lagergeo.design(50, oil=68).warnings[0]
