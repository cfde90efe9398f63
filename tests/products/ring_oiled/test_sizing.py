"""Properties of the calculation over the whole range of shafts and options."""

import csv
import dataclasses
import itertools
import json
import math
import pickle
from pathlib import Path

import pressfit
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lagergeo
from lagergeo.engine.standards.fits import limits
from tests.support.bearings import CHOICES, HOUSINGS, OLD_BEARING, STANDARD_SHAFTS, figures

AT = 0.0980665
ALL_OPTIONS = [dict(zip(CHOICES, values, strict=True)) for values in itertools.product(*CHOICES.values())]
OF_THE_SHAFT = {
    "bore",
    "shell_thickness",
    "lining_thickness",
    "dovetail_depth",
    "oil_pocket_depth",
    "bridge_thickness",
    "shaft_opening",
}
seeded = settings(derandomize=True, deadline=None, database=None, max_examples=150)


def values(design, but=()):
    return {name: step.value for name, step in design.dimensions.items() if name not in but}


@seeded
@given(st.floats(20, 300), st.sampled_from(ALL_OPTIONS))
def test_any_shaft_gets_a_sound_design(shaft, options):
    design = lagergeo.design(shaft, **options)
    assert design.ok, design.failed
    assert design.dimensions["bore"].origin == "given"
    for name, step in design.dimensions.items():
        assert step.origin in ("given", "rule", "table", "proportion")
        assert step.value > 0 or (name, options["shell"]) == ("lining_thickness", "bronze")
        assert step.formula or step.origin == "given"


@pytest.mark.parametrize("options", ALL_OPTIONS, ids=lambda options: "-".join(options.values()))
def test_the_shafts_of_a_housing_share_it(options):
    for smallest, largest in zip((20, *(size + 0.001 for size in HOUSINGS)), HOUSINGS, strict=False):
        small, large = lagergeo.design(smallest, **options), lagergeo.design(largest, **options)
        assert small.ok and large.ok
        assert values(small, but=OF_THE_SHAFT) == values(large, but=OF_THE_SHAFT)


def test_the_main_dimensions_grow_with_the_shaft():
    names = """shell_length shell_outer_diameter ring_diameter lid_width lid_height lid_radius
        lid_bolt_spacing centre_height housing_length base_length base_width foot_length foot_width
        foot_thickness foot_bolt_spacing wall_thickness"""
    series = [values(lagergeo.design(shaft)) for shaft in STANDARD_SHAFTS]
    for name in names.split():
        column = [each[name] for each in series]
        assert column == sorted(column), name


@pytest.mark.parametrize(("thread", "largest_pair"), [("whitworth", 31.751), ("metric", 30)])
@pytest.mark.parametrize("shaft", HOUSINGS)
def test_bolts_are_the_smallest_that_pass(shaft, thread, largest_pair):
    with (Path(lagergeo.__file__).parent / f"engine/standards/data/{thread}.csv").open() as file:
        table = [
            (float(row.get("major_mm") or row["size"][1:]), float(row["core_mm"]))
            for row in csv.DictReader(file)
        ]
    s = figures(lagergeo.design(shaft, thread=thread))
    load = 20 * AT * s.shell_length * shaft

    def smallest(count):
        return next(
            (size for size, core in table if load / (count * math.pi / 4 * core**2) <= 550 * AT), math.inf
        )

    count = 2 if smallest(2) <= largest_pair else 4
    assert (s.lid_bolt_count, s.foot_bolt_count) == (count, count)
    assert (s.lid_bolt_diameter, s.foot_bolt_diameter) == (smallest(count), smallest(count))
    assert s.ring_count == (2 if s.shell_length > 250 else 1)


@pytest.mark.parametrize("size", [3, 8, 10.5, 25, 30, 49.2125, 50, 50.1, 80, 110, 180, 250, 300, 380, 500])
@pytest.mark.parametrize("shaft", ["d8", "e8", "f7", "g6", "h8", "h11", "k6", "m6"])
def test_limits_against_pressfit(size, shaft):
    other = pressfit.fit(f"H8/{shaft}", size)
    ours, hole = limits(size, shaft), limits(size, "H8")
    assert (ours.upper * 1000, ours.lower * 1000) == pytest.approx((other.shaft_es_um, other.shaft_ei_um))
    assert (hole.upper * 1000, hole.lower) == pytest.approx((other.hole_es_um, 0))


@pytest.mark.parametrize("shaft", [20, *STANDARD_SHAFTS])
def test_the_running_fit(shaft):
    """F8/h8 has the clearance of H8/f8, and so on, which is the form that pressfit knows."""
    clearances = {letter: pressfit.fit(f"H8/{letter.lower()}8", shaft).clearance_um for letter in "FED"}
    letter = next((letter for letter, (least, _) in clearances.items() if least >= 0.8 * shaft), "D")
    design = lagergeo.design(shaft)
    assert (design.fits["bore"].grade, design.fits["shaft"].grade) == (f"{letter}8", "h8")
    assert (
        figures(design).least_clearance * 1000,
        figures(design).greatest_clearance * 1000,
    ) == pytest.approx(clearances[letter])


def test_a_fit_of_the_users_own():
    assert figures(lagergeo.design(50, fit="h7/F7")).least_clearance == pytest.approx(0.025)
    for fit in ("H7/h6", "H7/k6", "Z9/h8", "tight"):
        with pytest.raises(lagergeo.InputError, match="E8/h8"):
            lagergeo.design(50, fit=fit)


@seeded
@given(st.floats(1000, 247_000))
def test_a_load_alone_picks_the_smallest_shaft_that_carries_it(load):
    def rated(shaft):
        largest = next(size for size in HOUSINGS if size >= shaft)
        return 20 * AT * shaft * min(1.6 * largest + 60, 0.8 * largest + 180)

    design = lagergeo.design(load=f"{load:.2f} N")
    assert design.ok
    assert figures(design).bore == next(shaft for shaft in STANDARD_SHAFTS if rated(shaft) >= round(load, 2))


def test_too_great_a_load_fails_and_names_the_size_that_carries_it():
    design = lagergeo.design(50, load="2800 kg")
    assert {
        "load",
        "bearing_pressure",
        "lid_bolt_stress",
        "lid_bending",
        "foot_bolt_stress",
        "foot_bending",
    } == set(design.failed)
    assert design.checks["lid_bending"].value == pytest.approx(2 * 224 * AT, rel=0.005)
    assert design.advice.endswith("is 80 mm")  # 70 mm is rated 20·17.2·7 = 2408 kgf, 80 mm 3008 kgf.
    assert values(design) == values(lagergeo.design(50))
    assert lagergeo.design(50, load="13729.31 N").ok


def test_a_load_that_no_size_carries():
    assert "no standard shaft" in lagergeo.design(50, load="900 kN").advice
    with pytest.raises(lagergeo.InputError, match="300 mm, is rated 247128 N"):
        lagergeo.design(load="900 kN")


@pytest.mark.parametrize(
    ("wishes", "check"),
    [
        ({"pressure_limit": "20 at"}, "bearing_pressure"),
        ({"lid_bolt_diameter": "1/2 in"}, "lid_bolt_stress"),
        ({"foot_bolt_diameter": "1/2 BSW"}, "foot_bolt_stress"),
        ({"lid_height": 20}, "lid_bending"),
        ({"foot_thickness": 12}, "foot_bending"),
        ({"shell_thickness": 13}, "shell_wall"),
        ({"ring_gap": 0.3, "lid_bolt_spacing": 109, "ring_diameter": 78}, "ring_clearance"),
        ({"oil_level_depth": 47.5}, "ring_dip"),
    ],
)
def test_each_check_can_fail(wishes, check):
    assert lagergeo.design(50, set=wishes).failed == (check,)


def test_lower_limits_make_stronger_parts():
    usual = figures(lagergeo.design(50))
    design = lagergeo.design(50, set={"bolt_stress_limit": "300 at", "bending_stress_limit": "150 at"})
    assert design.ok
    assert design.checks["lid_bending"].limit == pytest.approx(150 * AT)
    assert figures(design).lid_bolt_diameter == pytest.approx(
        7 / 8 * 25.4, abs=0.01
    )  # 700 kgf need 2.33 cm².
    assert (
        figures(design).lid_height > usual.lid_height
        and figures(design).foot_thickness > usual.foot_thickness
    )


def test_an_old_bearing_is_replaced():
    design, usual = lagergeo.design(**OLD_BEARING), lagergeo.design(50)
    assert design.ok
    assert (figures(design).centre_height, figures(design).foot_bolt_spacing) == (88.9, 225)
    assert {name for name, step in design.dimensions.items() if step.origin == "given"} == {
        "bore",
        *OLD_BEARING["set"],
    }
    assert figures(design).foot_length == figures(usual).foot_length + 15
    assert figures(design).foot_thickness > figures(usual).foot_thickness


@pytest.mark.parametrize(
    "options", [{"shaft": 50}, {"shaft": 200, "thread": "metric"}, {"shaft": 25, "shell": "bronze"}]
)
def test_every_dimension_can_be_set(options):
    design = lagergeo.design(**options)
    for name, value in values(design).items():
        again = lagergeo.design(**options, set={name: value})
        assert (values(again), again.dimensions[name].origin) == (values(design), "given"), name
    assert values(lagergeo.design(**options, set=values(design))) == values(design)


def test_the_stored_input_gives_the_same_bearing():
    design = lagergeo.design(
        load="2 t",
        speed=200,
        pressure="15 at",
        bolts="through",
        fit="D9/h9",
        name="Mühle",
        set={"foot_width": "5 in"},
    )
    stored = json.loads(json.dumps(design.to_dict()))["input"]
    stored |= {"load": f"{stored['load']} N", "pressure": f"{stored['pressure']} MPa"}
    assert lagergeo.design(**stored) == design
    assert figures(design).sliding_speed == pytest.approx(math.pi * figures(design).bore / 1000 * 200 / 60)


def test_a_design_is_frozen_and_can_travel():
    design = lagergeo.design(50)
    with pytest.raises(dataclasses.FrozenInstanceError):
        design.advice = ""
    with pytest.raises(TypeError):
        design.dimensions["bore"] = None
    copy = pickle.loads(pickle.dumps(design))
    assert copy == design and hash(copy) == hash(design)
