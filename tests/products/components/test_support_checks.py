"""The calculation of wall bracket, pedestal, ceiling frame and wall box, against statics by hand."""

import json
import math
import random
import re

import pytest

import lagergeo
from lagergeo.engine.calculating.sections import Section
from lagergeo.products.components.support.statics import Frame, Load, acting

STANDS = ("wall-bracket", "pedestal", "ceiling-frame", "wall-box")
BLOCKS = ("ring-oiled", "plain", "poured", "sellers")
AT = 0.0980665


def of_the_support(design):
    starts = ("support_", "anchor_", "back_plate", "wall_pressure", "ground_", "ceiling_", "nose_bending")
    return {name: check for name, check in design.checks.items() if name.startswith(starts)}


def test_a_square_ring_has_the_textbooks_moments():
    """Pressed at the middles of two sides, it has 3·P·L/16 there and P·L/16 in its corners."""
    side, slender = 160, Section(1e9, 0, 1, 1, 1)
    nodes = [0j, side, side * (1 + 1j), side * 1j]
    bottom, top = side / 2, side / 2 + side * 1j
    frame = Frame(
        nodes, [slender] * 4, [Load(0, bottom, acting(bottom, 0, 1)), Load(2, top, acting(top, 0, -1))]
    )
    places = (0, bottom), (2, top), (0, 0j), (1, side + 50j)
    assert [abs(frame.cut(*each).moment) for each in places] == pytest.approx([30, 30, 10, 10])
    assert abs(frame.cut(1, side + 50j).force) == pytest.approx(0.5)


@pytest.mark.parametrize("direction", [0, 60, 100, 180, -80])
def test_a_brackets_anchors_and_wall_take_the_loads_moment(direction):
    design = lagergeo.design(50, support="wall-bracket", reach=400, load="3000 N", load_direction=direction)
    head, tail = design.sizes.support.stand.shape.flanges
    out, down = (3000 * each(math.radians(direction)) for each in (math.sin, math.cos))
    spacing = design.values["support_anchor_spacing"]
    upper = (400 * down + (90 - tail.at.imag) * out) / spacing
    lower = out - upper
    assert head.at.imag - tail.at.imag == spacing
    assert design.values["anchor_pull"] == pytest.approx(max(upper / 2, lower))
    core = math.pi / 4 * 18.611**2  # 7/8 in Whitworth.
    assert design.checks["anchor_bolt_stress"].value == pytest.approx(
        math.hypot(max(upper / 2, lower), math.sqrt(3) * down / 3) / core
    )
    pressure = max(-upper / (head.length * head.width), -lower / (tail.length * tail.width), 0)
    assert design.checks["wall_pressure"].value == pytest.approx(pressure, rel=0.04)
    assert design.checks["wall_pressure"].limit == pytest.approx(5 * AT)


@pytest.mark.parametrize(("support", "hangs"), [("pedestal", -1), ("ceiling-frame", 1)])
@pytest.mark.parametrize("direction", [0, 90, -130, 180])
def test_the_feet_of_a_frame_share_weight_and_moment(support, hangs, direction):
    design = lagergeo.design(50, support=support, reach=500, load="2000 N", load_direction=direction)
    side, down = (2000 * each(math.radians(direction)) for each in (math.sin, math.cos))
    foot = hangs * down / 2 + abs(side) * 500 / design.values["support_anchor_spacing"]
    assert design.values["anchor_pull"] == pytest.approx(max(0, foot) / 2, abs=1e-6)


@pytest.mark.parametrize("support", STANDS)
@pytest.mark.parametrize("product", BLOCKS)
def test_a_belts_pull_passes_and_keeps_the_casting(support, product):
    usual = lagergeo.design(50, product=product, support=support, reach=400)
    assert usual.ok and usual.values["reach"] == 400 and "support_width" in usual.dimensions
    for load, direction in (("2 kN", 60), ("3 kN", -100), ("3 kN", "up")):
        options = {"load": load, "load_direction": direction, "wedged": True}
        design = lagergeo.design(50, product=product, support=support, reach=400, **options)
        assert all(check.ok for check in of_the_support(design).values())
        assert design.sizes.support.patterns == usual.sizes.support.patterns


@pytest.mark.parametrize("seed", range(8))
def test_any_stand_carries_the_rated_load_in_any_direction(seed):
    dice = random.Random(seed)
    for support in STANDS:
        shaft = dice.uniform(25, 130)
        design = lagergeo.design(
            shaft,
            product=dice.choice(BLOCKS),
            support=support,
            reach=dice.choice([None, dice.randint(round(4 * shaft) + 150, 1500)]),
            thread=dice.choice(["metric", "whitworth", "unc"]),
            ground=dice.choice([None, "grout", "wood"]),
            load_direction=dice.uniform(-180, 180),
            wedged=True,
        )
        checks = of_the_support(design)
        assert len(checks) >= 5 and [name for name, check in checks.items() if not check.ok] == []
        assert ("nose_bending" in checks) == (shaft > 90)


@pytest.mark.parametrize(
    ("support", "setting", "check"),
    [
        ("wall-bracket", {"support_anchor_diameter": "1/2"}, "anchor_bolt_stress"),
        ("wall-bracket", {"support_table_depth": 75}, "support_table_bending"),
        ("pedestal", {"support_flange_thickness": 16}, "support_flange_bending"),
        ("ceiling-frame", {"support_leg_depth": 60}, "support_leg_bending"),
        ("wall-box", {"support_leg_depth": 36}, "support_leg_bending"),
    ],
)
def test_a_weak_support_bounds_the_permissible_load(support, setting, check):
    options = {"support": support, "set": setting, "load_direction": 100, "wedged": True}
    step = lagergeo.design(50, load="1000 N", **options).results["permissible_load"]
    assert step.governed_by == check
    assert lagergeo.design(50, load=f"{0.999 * step.value:.0f} N", **options).ok
    assert lagergeo.design(50, load=f"{1.01 * step.value:.0f} N", **options).failed == (check,)


def test_the_sole_plate_is_the_same_by_either_option():
    one, other = lagergeo.design(110, sole_plate=True), lagergeo.design(110, support="Sohlplatte")
    assert (one.values, one.checks, one.sizes) == (other.values, other.checks, other.sizes)
    assert lagergeo.design(110, sole_plate=True, support="sole-plate").values == one.values


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"reach": 400}, "reach 400 mm needs a support that has one: give --support wall-bracket"),
        ({"reach": 400, "sole_plate": True}, "reach 400 mm needs a support"),
        ({"support": "pedestal", "sole_plate": True}, "takes the place of the sole plate"),
        ({"set": {"support_width": 200}}, "needs a --support other than sole-plate"),
        ({"support": "wall-box", "product": "hanger"}, "support means nothing for the product hanger"),
    ],
)
def test_what_would_be_ignored_is_refused(options, message):
    with pytest.raises(lagergeo.InputError, match=message):
        lagergeo.design(50, **options)


@pytest.mark.parametrize(
    "support", [pytest.param(each, marks=[pytest.mark.sweep] * (each != "ceiling-frame")) for each in STANDS]
)
def test_a_reach_that_is_too_short_names_one_that_works(support):
    with pytest.raises(lagergeo.InputError, match="reach 50 mm leaves no room") as refusal:
        lagergeo.design(60, product="plain", support=support, reach=50)
    least = float(re.search(r"at least (\d+) mm", str(refusal.value))[1])
    design = lagergeo.design(
        60, product="plain", support=support, reach=least, load_direction=135, wedged=True
    )
    assert not design.changes and all(check.ok for check in of_the_support(design).values())


def test_another_mistake_does_not_blame_the_reach():
    with pytest.raises(lagergeo.InputError, match="needs a unit") as refusal:
        lagergeo.design(50, support="pedestal", reach=400, load=3000)
    assert "reach" not in str(refusal.value)


@pytest.mark.parametrize(("shaft", "reach", "listed"), [(50, 400, True), (50, 900, False), (30, 600, False)])
def test_a_bracket_outside_the_extract_is_built_and_said_to_be(shaft, reach, listed):
    design = lagergeo.design(shaft, support="wall-bracket", reach=reach)
    assert design.ok and design.values["reach"] == reach
    assert any("DIN 117" in each for each in design.warnings) != listed


def test_anchors_beyond_the_table_of_threads_fail_and_say_so():
    design = lagergeo.design(220, support="wall-bracket", thread="metric")
    assert design.failed == ("anchor_bolt_stress",) and "too weak an anchor" in " ".join(design.warnings)
    assert design.values["permissible_load"] < design.values["rated_load"]


def test_a_series_shares_a_pattern_between_bearings_of_one_housing(tmp_path):
    rows = "a,45,1000,60,400\nb,50,3000,180,400\nc,50,3000,180,500\nd,60,3000,0,400\n"
    (tmp_path / "list.csv").write_text("name,shaft,load [N],load_direction,reach\n" + rows)
    lagergeo.series(tmp_path / "list.csv", tmp_path, only="table", support="wall-bracket")
    series = json.loads((tmp_path / "series.json").read_text())
    assert [each["patterns"]["wall_bracket"] for each in series["bearings"]] == [1, 1, 2, 3]
    assert series["patterns"]["wall_bracket"] == 3 and "pedestal" not in series["patterns"]


@pytest.mark.parametrize("support", STANDS)
def test_a_stored_bearing_gets_its_support_again(support, tmp_path):
    design = lagergeo.design(70, support=support, set={"support_rib_thickness": 16})
    folder = lagergeo.build(design, tmp_path, only="json")
    again = lagergeo.design(folder / "dimensions.json")
    assert again.sizes == design.sizes and not again.changes
