"""The calculator for a bearing that exists, with the questions that people ask."""

import math
import random

import pytest
from typer.testing import CliRunner

import lagergeo
from lagergeo import calc
from lagergeo.cli.commands import app
from tests.support.bearings import seeds

IRON = {"shaft": "1 3/8 in", "length": "3 in", "speed": 800, "material": "iron"}


def said(found):
    return " ".join([*found.warnings, *found.to_dict()["remarks"]])


def test_the_question_as_it_is_asked_gets_an_answer_first():
    done = CliRunner().invoke(app, ["calc", "journal", *(f"--{key}={value}" for key, value in IRON.items())])
    assert done.exit_code == 0 and done.stdout.startswith("It can carry ")
    assert all(
        words in done.stdout
        for words in ("at 800 rpm", "The shaft floats", "oil runs at", "without --clearance")
    )


@pytest.mark.parametrize(("ratio", "eccentricity", "sommerfeld"), [(0.25, 0.6, 1.07), (1, 0.6, 0.121)])
def test_a_film_is_a_little_thinner_than_in_raimondi_and_boyds_unbroken_bore(ratio, eccentricity, sommerfeld):
    def with_load(load):
        options = {"shaft": 100, "length": 100 * ratio, "clearance": 0.2, "speed": 200, "oil": "SAE 20W"}
        return calc.journal(load=f"{load} N", material="bronze", **options).results

    load = 100
    for _ in range(6):
        load = 500**2 * with_load(load)["viscosity"].value / 1000 * 200 / 60 / sommerfeld * 0.01 * ratio
    found = with_load(load)
    assert eccentricity - 0.005 < found["eccentricity"].value < eccentricity + 0.04
    rise = found["oil_temperature"].value - 20
    assert found["friction_power"].value == pytest.approx((35 + 0.44 * rise) * math.pi * 0.01 * ratio * rise)


@pytest.mark.parametrize(
    ("clearance", "failed", "words"),
    [
        ("0.0003 in", "clearance_not_tight", "too tight"),
        ("0.003 in", None, "in order"),
        ("1/32 in", "clearance_not_worn", "worn out"),
    ],
)
def test_a_measured_clearance_is_judged(clearance, failed, words):
    found = calc.journal(clearance=clearance, load="50 lbf", **IRON)
    assert words in said(found) and (failed in found.failed if failed else found.ok)
    assert (found.results["permissible_load"].value == 0) == (words == "too tight")


@pytest.mark.parametrize(
    ("material", "pv"), [("white metal", 1.05), ("babbitt", 1.05), ("bronze", 2.63), ("wood", 0.42)]
)
def test_with_grease_it_carries_half_the_makers_pv_and_no_film_is_claimed(material, pv):
    found = calc.journal(shaft=50, length=100, speed=300, oil="grease", material=material)
    assert found.results["permissible_load"].value == pytest.approx(pv / 2 / (math.pi * 0.25) * 5000)
    assert "does not float" in said(found) and not [
        name for name in {**found.results, **found.checks} if "film" in name
    ]


def test_wood_and_drip_oil_never_float_and_grease_has_a_top_speed():
    for options in ({"material": "wood", "oil": 68}, {"lubrication": "drip"}):
        assert "does not float" in said(calc.journal(shaft=50, length=100, speed=100, **options))
    assert calc.journal(shaft=50, length=100, speed=3000, oil="grease").failed[0] == "rubbing_speed"


def test_a_water_wheels_bearing_passes_and_wears():
    found = calc.journal(shaft=150, length=200, speed=6, load="5 t", material="bronze", oil="SAE 30")
    assert found.ok and "will wear" in found.warnings[0]


def test_too_fast_is_too_hot():
    assert "oil_temperature" in calc.journal(load="100 lbf", **IRON | {"speed": 6000}).failed


@pytest.mark.parametrize("seed", seeds(40, quick=8))
def test_what_it_can_carry_passes_and_more_fails(seed):
    rng = random.Random(seed)
    shaft = round(15 * 20 ** rng.random())
    options = {
        "shaft": shaft,
        "length": shaft * rng.choice([0.25, 1, 2.5, 4, 8]),
        "clearance": 0.0015 * shaft + 0.06,
        "speed": rng.choice([0.1, 0.4, 1, 1.5]) * 60_000 / math.pi / shaft,
        "material": rng.choice(["white-metal", "bronze", "cast-iron", "wood"]),
        "oil": rng.choice(["grease", "SAE 10W", "VG 68", "80W-90"]),
        "load_direction": rng.choice([0, rng.uniform(-180, 180)]),
    }
    most = calc.journal(**options).results["permissible_load"]
    assert calc.journal(load=f"{0.999 * most.value} N", **options).ok
    assert most.governed_by in calc.journal(load=f"{1.002 * most.value} N", **options).failed


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"length": 8}, "length 8 mm is out of range: give 8.73"),
        ({"clearance": 10}, "the bore less the shaft"),
        ({"oil": "olive"}, "olive.*SAE"),
        ({"oil": "grease", "lubrication": "ring"}, "leave out one"),
        ({"material": "nylon"}, "bronze"),
    ],
)
def test_the_impossible_is_refused(options, words):
    with pytest.raises(lagergeo.InputError, match=words):
        calc.journal(**IRON | options)
