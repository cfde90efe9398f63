"""No calculator blesses nonsense: inputs have ranges, and a verdict says what it leaves out."""

import math

import numpy as np
import pytest

import lagergeo
from lagergeo import calc
from lagergeo.cli.calc import CALCULATORS
from lagergeo.engine.standards.oils import oils

each_calculator = pytest.mark.parametrize("calculator", CALCULATORS, ids=lambda each: each.name)


@each_calculator
def test_each_number_has_a_range_that_is_stated_and_held(calculator):
    numbers = [
        each for each in calculator.inputs if each.metavar not in ("KIND", "THREAD", "RECTANGLES", "GRADE")
    ]
    for each in numbers:
        low, high = each.range
        assert "From " in each.help and high < 1e13
        for value in (low - 1 if low <= 1 else low // 2, 2 * high):
            typed = f"{value:.12g} {each.unit}".replace("·", " ")
            with pytest.raises(lagergeo.InputError, match=each.name):
                calculator(example=True, **{each.name: typed})
    assert numbers


@each_calculator
def test_each_verdict_says_what_it_leaves_out(calculator):
    last = calculator(example=True).to_dict()["remarks"][-1]
    assert last.startswith("Not checked: ") and len(last) > 40


def test_a_check_that_lacks_its_inputs_is_named_as_left_out():
    assert "without --outer and --inner" in calc.collar_thrust(load="5 t", speed=200).to_dict()["remarks"][-1]
    assert "without --outer" not in calc.collar_thrust(example=True).to_dict()["remarks"][-1]


@pytest.mark.parametrize(
    ("calculator", "options", "check"),
    [
        (calc.collar_thrust, {"load": "150 kN", "collars": 1, "speed": 5}, "bearing_pressure"),
        (calc.collar_thrust, {"load": "10 N", "speed": 30_000}, "sliding_speed"),
        (calc.tilting_pad, {"speed": 1}, "film_thickness"),
        (calc.tilting_pad, {"speed": 0}, "film_thickness"),
        (calc.tilting_pad, {"speed": 46_000}, "sliding_speed"),
        (calc.tilting_pad, {"bath": 90}, "film_temperature"),
        (calc.hydrostatic, {"film": 0.002, "speed": 0}, "film_thickness"),
        (calc.hydrostatic, {"load": "500 t"}, "pump_pressure"),
        (calc.hydrostatic, {"film": 2, "speed": 20_000}, "centrifugal_share"),
        (calc.hydrostatic, {"film": 1, "viscosity": "1 mPa s"}, "reynolds_number"),
        (calc.hanger, {"tension_fibre": 1, "compression_fibre": 400}, "outer_fibre"),
        (calc.hanger, {"pressure": "90 at", "lever": 1}, "bearing_pressure"),
        (calc.sellers, {"speed": 5000}, "pv"),
        (calc.crank_journal, {"pressure": "1.1 at"}, "length_ratio"),
        (calc.eccentric, {"pin_diameter": 5, "pin_length": 5}, "adjustable_pin"),
        (calc.eccentric, {"speed": 2000}, "sliding_speed"),
    ],
    ids=lambda each: getattr(each, "name", each if isinstance(each, str) else ""),
)
def test_what_would_fail_in_the_mill_fails_here(calculator, options, check):
    found = calculator(example=True, **options)
    assert check in found.failed and not [each for each in found.to_dict()["remarks"] if "fit for" in each]


def test_a_film_may_be_endless_but_not_absurdly_long():
    assert calc.film(length_ratio="inf", eccentricity=0.5).ok
    with pytest.raises(lagergeo.InputError, match=r"length_ratio.*20"):
        calc.film(length_ratio=1e9, eccentricity=0.5)


@pytest.mark.parametrize("speed", [50, 460, 1500])
def test_the_pads_film_is_that_of_the_plane_slider(speed):
    """Reynolds' equation is integrated here for the film that is reported, in m, N and Pa."""
    found = calc.tilting_pad(example=True, speed=speed)
    v = {name: step.value for name, step in {**found.results, **found.checks}.items()}
    length, viscosity, sliding = v["pad_length"] / 1000, v["viscosity"] / 1000, v["mean_speed"]
    x = (np.arange(20_000) + 0.5) / 20_000
    gap = v["film_thickness"] / 1000 * (1 + v["taper"] * (1 - x))
    slope = 6 * viscosity * sliding * (gap - (gap**-2).sum() / (gap**-3).sum()) / gap**3
    pressure = np.cumsum(slope) * length / len(x)
    assert pressure.mean() * v["load_share"] == pytest.approx(1e6 * v["mean_pressure"], rel=0.001)
    assert (x @ pressure) / pressure.sum() == pytest.approx(v["pivot"] / v["pad_length"], abs=0.001)
    shear = (viscosity * sliding / gap + gap * slope / 2).mean()
    assert v["film_friction_power"] == pytest.approx(shear * 0.03225 * sliding, rel=0.002)
    assert viscosity == pytest.approx(oils()[68].viscosity(v["film_temperature"]))
    assert 0.35 < v["load_share"] < 0.5 and math.isclose(v["pad_length"], v["pad_width"], rel_tol=0.1)
