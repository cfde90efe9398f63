"""The verdicts of the plain and the poured block."""

import json
import math

import pytest

import lagergeo
from tests.support.old_bearings import replacing, seeded

each_product = pytest.mark.parametrize("product", ["plain", "poured"])
AT = 0.0980665


@each_product
@pytest.mark.parametrize("thread", ["whitworth", "metric", "unc"])
def test_every_standard_shaft_passes_with_the_usual_choices(product, thread, tmp_path):
    series = lagergeo.series(
        "16..300", tmp_path, product=product, thread=thread, sole_plate=True, only="table"
    )
    bearings = series.to_dict()["bearings"]
    assert len(bearings) == 25 and series.ok and not any(each["changes"] for each in bearings)


@each_product
def test_the_checks_are_those_of_the_books(product):
    design = lagergeo.design(60, product=product, load="5 kN", thread="metric")
    s, checks = design.values, {name: step.value for name, step in design.checks.items()}
    seat = s.get("shell_outer_diameter") or s["raw_bore"]
    width = s.get("lid_width") or s["shell_length"]
    core = {12: 9.853, 16: 13.546, 20: 16.933}[s["lid_bolt_diameter"]]
    assert checks["lid_bolt_stress"] == pytest.approx(2500 / (math.pi / 4 * core**2))
    oiler = {"plain": 13.157, "poured": 9.728}[product]  # G 1/4 and G 1/8
    crown = 2500 * (s["lid_bolt_spacing"] / 2 - seat / 4) * 6 / ((width - oiler) * s["lid_height"] ** 2)
    assert checks["lid_bending"] == pytest.approx(crown, rel=0.02)
    floor = (
        2500
        * (s["foot_bolt_spacing"] - s["lid_bolt_spacing"])
        / 2
        * 6
        / (width * (s["centre_height"] - seat / 2) ** 2)
    )
    assert checks["base_bending"] == pytest.approx(floor)
    assert 1 < checks["bearing_pressure"] / (5000 / (60 * s["shell_length"])) < 1.08


@each_product
@pytest.mark.parametrize("seed", range(6))
def test_the_permissible_load_passes_and_more_fails(product, seed):
    options = {
        "product": product,
        "pressure": "20 at",
        "load_direction": 67 * seed - 160,
        "speed": (None, 30, 110)[seed % 3],
    }
    shaft = seeded(seed)["shaft"]
    most = lagergeo.design(shaft, **options).results["permissible_load"]
    assert lagergeo.design(shaft, load=f"{most.value} N", **options).ok
    assert most.governed_by in lagergeo.design(shaft, load=f"{1.01 * most.value + 1} N", **options).failed


@pytest.mark.parametrize(("product", "pv", "speed"), [("plain", 2.63, 3.8), ("poured", 1.05, 7.1)])
@pytest.mark.parametrize("lubrication", ["drip", "grease"])
def test_it_is_judged_by_half_the_makers_limits_and_states_no_film(product, pv, speed, lubrication):
    design = lagergeo.design(50, product=product, lubrication=lubrication, speed=300, load="1 kN")
    checks, v = design.checks, math.pi * 50 * 300 / 60000
    assert (checks["pv"].limit, checks["rubbing_speed"].limit) == pytest.approx((pv / 2, speed / 2))
    assert checks["rubbing_speed"].value == pytest.approx(v)
    assert checks["pv"].value == pytest.approx(v * checks["bearing_pressure"].value)
    assert "film_thickness" not in json.dumps(design.to_dict())
    fast = lagergeo.design(
        50, product=product, lubrication=lubrication, speed=1.01 * 300 / v * speed / 2, load="10 N"
    )
    assert fast.failed == ("rubbing_speed",) and fast.values["permissible_load"] == 0


@each_product
def test_a_load_raises_the_rating_as_far_as_the_books_pressure(product):
    def pressure(load):
        values = lagergeo.design(50, product=product, load=load, set={"shell_length": 100}).values
        return values["rated_load"] / 5000 / AT

    assert [pressure(each) for each in ("1 kN", "8 kN", "20 kN")] == pytest.approx([12, 1.6 / AT, 20])


@each_product
def test_measurements_that_only_fail_a_check_are_solved_too(product):
    design = lagergeo.design(100, product=product, set={"centre_height": 88, "foot_bolt_spacing": 650})
    assert design.ok and design.changes


@each_product
def test_a_stored_bearing_is_built_again_as_it_was(product, tmp_path):
    design = replacing(seeded(3) | {"foot_bolt_spacing": 115}, product, lubrication="grease")
    again = lagergeo.design(lagergeo.build(design, tmp_path, only="json") / "dimensions.json")
    assert design.changes and again.values == pytest.approx(design.values)


@each_product
@pytest.mark.parametrize(
    ("direction", "forces", "along"),
    [(0, "steady", True), (100, "steady", True), (150, "steady", False), (20, "alternating", False)],
)
def test_the_groove_keeps_out_of_the_loaded_zone(product, direction, forces, along):
    groove = lagergeo.design(50, product=product, load_direction=direction, forces=forces).sizes.groove
    assert bool(groove.length) == along
