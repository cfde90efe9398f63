"""Strength under a load of any direction, the permissible load, and what the verdicts say of themselves."""

import json
import math
import random

import numpy as np
import pytest
from typer.testing import CliRunner

import lagergeo
from lagergeo.cli.commands import app
from tests.support.bearings import CHOICES, figures, seeds

SMALL_BOLTS = {"shaft": "1 15/16 in", "set": {"foot_bolt_diameter": "1/2"}}
CORE_OF_5_8 = 131.1


def checks(direction, load=10_000, **options):
    design = lagergeo.design(50, load=f"{load} N", load_direction=direction, **options)
    return {name: check.value for name, check in design.checks.items()}


def size(*arguments):
    return CliRunner().invoke(app, ["size", *arguments])


def test_an_oblique_pull_puts_two_thirds_on_one_foot_bolt():
    s = figures(lagergeo.design(50))
    shares = {}
    for from_up in range(0, 181, 5):
        angle = math.radians(from_up)
        shares[from_up] = checks(180 - from_up)["foot_bolt_stress"] * CORE_OF_5_8 / 10_000
        closed = math.cos(angle) / 2 + math.sin(angle) * s.centre_height / s.foot_bolt_spacing
        assert shares[from_up] == pytest.approx(max(0, closed), rel=0.002, abs=1e-9)
    assert (shares[0], max(shares.values())) == pytest.approx((0.5, 0.66), abs=0.005)


@pytest.mark.parametrize("direction", [0, 20, 45, 90, 120, 160, 180])
def test_the_lid_takes_its_part_of_a_cosine_pressure(direction):
    angles = np.linspace(0, 2 * math.pi, 36_000, endpoint=False)
    pressure = np.maximum(0, np.cos(angles - math.radians(direction)))
    push = pressure * (np.sin(angles) - 1j * np.cos(angles))
    on_lid = 10_000 * push[np.cos(angles) < 0].sum() / abs(push.sum())
    design = lagergeo.design(50, load="10 kN", load_direction=direction)
    assert design.checks["lid_bolt_stress"].value * 2 * CORE_OF_5_8 == pytest.approx(
        on_lid.imag, rel=0.002, abs=2
    )
    if direction % 180:
        spigot = design.checks["spigot_pressure"]
        assert spigot.value * spigot.inputs["b"][0] * spigot.inputs["t"][0] == pytest.approx(
            on_lid.real, abs=2
        )


@pytest.mark.xdist_group("fifty")
def test_the_spigot_is_checked_on_no_more_than_the_built_shoulder(fifty):
    inputs = lagergeo.design(50, load_direction=90).checks["spigot_pressure"].inputs
    (shoulder,) = (
        face
        for face in fifty.pieces["base"].Faces()
        if face.geomType() == "PLANE"
        and face.normalAt().x < -0.99
        and face.Center().z > 90
        and face.Center().x > 0
    )
    assert 0.7 < inputs["b"][0] * inputs["t"][0] / shoulder.Area() <= 1


def test_straight_up_is_the_books_case_and_both_sides_are_alike():
    books = {name: check.value for name, check in lagergeo.design(50, load="10 kN").checks.items()}
    assert checks("up") == pytest.approx(books) and checks(-130) == checks(130) == checks(230)
    assert checks(179.9)["lid_bending"] == pytest.approx(books["lid_bending"], rel=0.005)


def test_an_alternating_load_is_checked_both_ways():
    there, back = checks(30, forces="alternating"), checks(-150, forces="alternating")
    assert there == pytest.approx(back) and there["foot_bolt_stress"] > 0 == checks(30)["foot_bolt_stress"]


def test_the_foot_slides_unless_friction_or_wedges_hold_it():
    """Level, each of two bolts must press with P/(2·μ)."""
    sliding = lagergeo.design(50, load="6 kN", load_direction="side")
    assert sliding.failed == ("foot_sliding",) and "--wedged" in sliding.warnings[0]
    assert sliding.checks["foot_sliding"].value == pytest.approx(6000 / 0.3)
    assert checks(8)["foot_sliding"] == 0 < checks(9)["foot_sliding"]
    assert lagergeo.design(50, load="6 kN", load_direction="side", wedged=True).ok
    assert "nose_bending" in (noses := lagergeo.design(140, load_direction=60, sole_plate=True).checks)
    assert "foot_sliding" not in noses


def test_a_sole_plate_is_tipped_too():
    down, level = (checks(each, sole_plate=True) for each in (0, 90))
    s = figures(lagergeo.design(50, sole_plate=True))
    assert down["anchor_bolt_stress"] == 0 < level["anchor_bolt_stress"]
    pull = level["anchor_bolt_stress"] * CORE_OF_5_8
    height = pull * s.anchor_spacing / 10_000
    assert s.centre_height + s.sole_plate_thickness <= height < s.centre_height + 2 * s.sole_plate_thickness
    assert level["ground_pressure"] / down["ground_pressure"] == pytest.approx(
        6 * height / s.sole_plate_length, rel=0.002
    )


def test_small_bolts_lower_the_permissible_load_and_not_the_rated_one():
    design = lagergeo.design(**SMALL_BOLTS)
    stated = design.to_dict()["results"]["permissible_load"]
    assert design.values["rated_load"] == pytest.approx(13_513, abs=1)
    assert stated["value"] == pytest.approx(2 * 78.4 * 550 * 0.0980665, rel=0.002)
    assert stated["governed_by"] == "foot_bolt_stress"
    closing = size("1 15/16 in", "--set", "foot_bolt_diameter=1/2", "--load", "13 kN").stdout.splitlines()[-1]
    assert closing.startswith("Permissible load: 845") and closing.endswith("foot_bolt_stress.")


@pytest.mark.parametrize("seed", seeds(60, quick=12))
def test_the_printed_permissible_load_passes_and_a_little_more_fails_the_named_check(seed):
    rng = random.Random(seed)
    shaft = round(20 * 15 ** rng.random(), 1)
    options = {name: rng.choice(choices) for name, choices in CHOICES.items()} | {
        "load_direction": rng.choice([None, *(rng.uniform(-180, 180) for _ in range(3))]),
        "speed": rng.choice([None, 0.1, 0.45, 1, 2.5]),
        "wedged": rng.random() < 0.5,
        "sole_plate": rng.random() < 0.3,
    }
    options["speed"] = options["speed"] and round(options["speed"] * 60_000 / math.pi / shaft, 1)
    stored = lagergeo.design(shaft, **options).to_dict()
    if "It can carry no load" in stored["verdict"]:
        governing = stored["results"]["permissible_load"]["governed_by"]
        assert governing in lagergeo.design(shaft, load="1 N", **options).failed
        return
    load = float(stored["verdict"].split("Permissible load: ")[1].split()[0])
    if options["speed"]:
        options["oil"] = stored["results"]["permissible_oil_grade"]["value"]
    assert lagergeo.design(shaft, load=f"{load} N", **options).ok
    failed = lagergeo.design(shaft, load=f"{1.003 * load} N", **options).failed
    assert stored["results"]["permissible_load"]["governed_by"] in failed


def test_a_fault_that_no_load_mends_leaves_no_permissible_load():
    done = size("50", "--speed", "15000")
    assert done.stdout.startswith("It can carry no load, straight down, at 15000 rpm") and done.exit_code == 1


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("", "13729 N, straight up or down, speed not checked"),
        ("--load 2kN --load-direction 40", "2000 N, 40° from straight down, speed not checked"),
        ("--load 2kN --speed 250", "2000 N, straight down, at 250 rpm."),
        (
            "--load 1kN --speed 90 --load-direction -30 --rotation cw",
            "-30° from straight down, at 90 rpm clockwise",
        ),
        ("--load 99kN --load-direction up", "99000 N, straight up, speed not checked"),
    ],
)
def test_each_verdict_names_its_load_direction_and_speed(options, words):
    said, stored = (size("50", *options.split(), *more).stdout for more in ((), ["--json"]))
    assert words in said.splitlines()[-2] and words in json.loads(stored)["verdict"]
    assert "any direction" not in said


def test_with_a_speed_and_no_load_the_first_thing_said_is_what_it_carries():
    assert size("50", "--speed", "250").stdout.startswith("It can carry 13729 N, straight down, at 250 rpm")
    assert "It can carry" not in size("50", "--speed", "250", "--load", "1 kN").stdout


def test_a_load_picks_a_shaft_that_carries_it_in_its_direction():
    upright, oblique = (
        lagergeo.design(load="13 kN", load_direction=each, wedged=True) for each in (180, 140)
    )
    assert upright.shaft == 50 < oblique.shaft and oblique.ok


def test_what_gives_way_to_a_measurement_holds_the_load_as_it_acts():
    options = {"set": {"foot_bolt_spacing": 170}, "load": "9 kN", "load_direction": 135, "wedged": True}
    design = lagergeo.design(50, **options)
    assert design.changes and design.ok


@pytest.mark.parametrize(("shaft", "least_clearance"), [(25, 0.020), (50, 0.050), (200, 0.170)])
def test_the_permissible_slope_is_that_at_which_the_tightest_fit_binds(shaft, least_clearance):
    s = figures(lagergeo.design(shaft))
    assert s.permissible_slope == pytest.approx(least_clearance / s.shell_length)
