"""The calculators against every printed figure, in kgf and cm, and their properties."""

import contextlib
import json
import random

import pint
import pytest
from typer.testing import CliRunner

import lagergeo
from lagergeo import calc
from lagergeo.calculators.frame_notch import weighted_stress
from lagergeo.cli.calc import CALCULATORS
from lagergeo.cli.commands import app

KGF, AT = 9.80665, 0.0980665
OLD_UNITS = {"N": KGF, "MPa": AT, "mm": 10, "mm²": 100, "mm⁴": 1e4, "N·mm": 10 * KGF, "W": KGF, "MPa·m/s": AT}
each_calculator = pytest.mark.parametrize("calculator", CALCULATORS, ids=lambda each: each.name)


def figures(calculation):
    steps = {**calculation.results, **calculation.checks}
    return {name: step.value / OLD_UNITS.get(step.unit, 1) for name, step in steps.items()}


def as_printed(text):
    """Within 1 %, or the rounding of the print."""
    return pytest.approx(float(text), rel=0.01, abs=0.5 * 10 ** -len(text.partition(".")[2]))


PRINTED = [
    (calc.hanger, {}, "load=1110 tension=220 compression=582"),
    (calc.sellers, {}, "length=24 cautious_capacity=864 capacity=1440 seats=2"),
    (calc.sellers, {"shaft": 65}, "seats=2"),
    (calc.sellers, {"shaft": 70}, "seats=4"),
    (calc.crank_journal, {}, "projected_area=897 diameter=25.0 length=36.0 lever=43.5 bending=584"),
    (calc.crank_journal, {}, "piston_force=11800 vertical_force=2360 net_dead_centre_force=16070"),
    (
        calc.frame_notch,
        {},
        "centroid=5.3 straight_bending=566 tension=105 weighted_stress=760 curved_stress=2055",
    ),
    (calc.frame_notch, {}, "test_bar_stress=2309"),
    (
        calc.crank_cap,
        {},
        "wedge_core_area=4.83 wedge_bolt_diameter=2.858 wedge_bolt_stress=537 cap_bolt_force=4195",
    ),
    (calc.crank_cap, {}, "crown=304 rim_bending=432 rim_tension=63 shoulder_bending=465 shoulder_tension=76"),
    (calc.crank_cap, {}, "middle_bending=316 middle_tension=59"),
    (
        calc.eccentric,
        {},
        "steam_load=4025.6 valve_load=4830.7 friction_force=500 valve_speed=0.817",
    ),
    (
        calc.eccentric,
        {},
        "inertia_force=226 running_force=726 strength_force=1226 pin_pressure=33 sheave_wall=4.5",
    ),
    (
        calc.eccentric,
        {},
        "sheave_diameter=44.0 usual_width=5.9 running_width=4.7 width=7.0 bolt_diameter=2.858",
    ),
    (
        calc.eccentric,
        {},
        "acceleration=11.1 bolt_stress=136 bolt_spacing=51.2 strap_moment=4495 strap_height=6.2",
    ),
    (
        calc.eccentric,
        {"strap": "unlined", "pin": "fixed", "pin_diameter": 70, "pin_length": 100},
        "running_width=9.4 fixed_pin=10",
    ),
    (
        calc.cylinder_wall,
        {"diameter": 500, "pressure": "3 at"},
        "wall_for_casting=2.30 wall=2.50 least_flange=3.25 greatest_flange=3.50",
    ),
    (
        calc.cylinder_wall,
        {"diameter": 500, "pressure": "8 at", "cast": "lying"},
        "wall_for_casting=2.75 wall=3.10",
    ),
    (calc.collar_thrust, {}, "pressure=9.83 mean_speed=3.79 pv=37.3 root_bending=85"),
    (
        calc.collar_thrust,
        {"load": "5000 kg", "speed": 200, "collars": 1, "duty": "continuous"},
        "width_needed=5.55",
    ),
    (calc.hydrostatic, {}, "supply_pressure=27.6 flow=0.0136 recess_load=671 shear_force=17.6 torque=198.2"),
    (
        calc.hydrostatic,
        {},
        "friction_coefficient=0.00352 mean_pressure=11.39 mean_speed=2.26",
    ),
    (calc.hydrostatic, {}, "friction_power=41.5 temperature_rise=19.8"),
    (calc.hydrostatic, {"film": 0.2}, "supply_pressure=27.6 flow=0.1088 shear_force=8.8 torque=99.1"),
    (
        calc.hydrostatic,
        {"film": 0.2},
        "friction_coefficient=0.00176 friction_power=20.7 temperature_rise=1.24",
    ),
    (calc.hydrostatic, {"supply": "20 at"}, "outer_radius=15.75 supply_pressure=20.00"),
    (calc.tilting_pad, {}, "mean_pressure=28"),
    (calc.tilting_pad, {"load": "6800 kg", "speed": 455}, "mean_pressure=21"),
    (
        calc.shell,
        {},
        "bronze_crown=1.40 bronze_lined_crown=1.90 steel_lined_crown=1.98",
    ),
    (calc.shell, {}, "iron_lined_crown=2.40 iron_lined_joint=1.60"),
    (calc.shell, {"overhang": 0}, "bronze_crown=1.10 bronze_lined_crown=1.60"),
    (calc.shell, {"overhang": 4, "forces": "alternating"}, "bronze_crown=1.40 bronze_lined_crown=1.80"),
    (
        calc.shell,
        {"forces": "alternating"},
        "bronze_crown=1.70 bronze_lined_crown=2.10 iron_lined_least=2.60 iron_lined_greatest=3.20",
    ),
]


@pytest.mark.parametrize(
    ("calculator", "options", "printed"), PRINTED, ids=lambda each: getattr(each, "name", "")
)
def test_a_printed_figure(calculator, options, printed):
    expected = dict(pair.split("=") for pair in printed.split())
    found = figures(calculator(example=True, **options))
    assert {name: found[name] for name in expected} == {
        name: as_printed(text) for name, text in expected.items()
    }


def test_the_crank_journals_candidates():
    rows = calc.crank_journal(example=True).tables["candidates"]
    printed = [(240, 374, 433, 658), (250, 359, 432, 580), (260, 345, 431, 515)]
    for row, expected in zip(rows, printed, strict=True):
        assert (
            row["diameter"][0],
            row["length"][0],
            row["lever"][0],
            row["bending"][0] / AT,
        ) == pytest.approx(expected, rel=0.005)
    assert [row["choice"] for row in rows] == ["", "chosen", ""]


def test_bachs_frames_broke_at_a_third_of_the_bars_strength():
    weighted = weighted_stress(572, 105, 1.79).value, weighted_stress(502.3, 117.5, 1.76).value
    assert weighted == pytest.approx((760, 709), abs=0.5)
    assert 2343 / figures(calc.frame_notch(example=True))["weighted_stress"] == pytest.approx(3.1, abs=0.05)


def test_the_range_of_linings():
    shafts = (40, 60, 80, 100, 120, 140, 160, 180, 200, 250, 300, 400)
    found = [calc.shell(shaft=shaft).results for shaft in shafts]
    assert [each["least_lining"].value for each in found] == [3.5, 4, 4, 5, 5, 5, 5, 6, 6, 6, 7, 7]
    assert [each["greatest_lining"].value for each in found] == [4, 5, 5, 6, 7, 7, 7, 7, 7, 8, 9, 10]
    assert found[3]["dovetail_depth"].value == pytest.approx(4)


def test_the_extracts_of_brackets_and_hangers():
    def suits(table, key, reach, wanted):
        shafts = [
            d
            for d in range(20, 150, 5)
            if any(row[key][0] == wanted for row in calc.support(shaft=d, reach=reach).tables.get(table, ()))
        ]
        return shafts[0], shafts[-1]

    assert [suits("wall_brackets", "reach_from", low + 50, low) for low in range(200, 800, 100)] == [
        (25, 50),
        (25, 80),
        (35, 110),
        (35, 140),
        (45, 140),
        (55, 140),
    ]
    spacings = {200: 240, 300: 320, 400: 400, 500: 480, 600: 560, 700: 640}
    assert [suits("hangers", "bolt_spacing", *each) for each in spacings.items()] == [
        (25, 30),
        (25, 60),
        (25, 90),
        (35, 110),
        (45, 110),
        (70, 110),
    ]
    assert [calc.support(shaft=d, reach=500).tables["on_the_floor"][0]["form"][:7] for d in (90, 100)] == [
        "without",
        "with no",
    ]
    assert [row["drop"][0] for row in calc.support(shaft=60, reach=450).tables["hangers"]] == [500, 600]


def test_the_duty_that_a_collar_allows():
    assert "intermittent duty only" in calc.collar_thrust(example=True).to_dict()["remarks"][0]
    assert calc.collar_thrust(example=True, duty="continuous").failed == ("pv",)
    assert calc.collar_thrust(example=True, duty="continuous", speed=800).ok
    assert list(calc.collar_thrust(load="5 t", speed=200).results) == ["width_needed", "area_needed"]


def test_the_pads_add_up_to_their_area():
    found = figures(calc.tilting_pad(load="9 t", speed=460, inner=150, pressure="30 at"))
    assert found["pads"] * found["pad_length"] * found["pad_width"] == pytest.approx(300)
    assert found["outer_diameter"] == pytest.approx(15 + 2 * found["pad_width"])
    assert found["friction_power"] == pytest.approx(
        0.0015 * 9000 * 3.14159 * (15 + found["pad_width"]) / 100 * 460 / 60
    )
    assert 0.5 < found["pivot"] / found["pad_length"] < 0.65
    both = figures(calc.tilting_pad(example=True, rotation="both ways"))
    assert (both["pivot"], both["machined_wedge_depth"], both["scraped_wedge_depth"]) == pytest.approx(
        [both["pad_length"] * share for share in (0.5, 0.0075, 0.00075)]
    )


OTHER_UNITS = {
    "mm": ("in", 25.4),
    "N": ("lbf", 4.4482216152605),
    "MPa": ("psi", 0.00689475729317),
    "rpm": ("rad/s", 9.54929658551),
    "mm²": ("in²", 645.16),
    "mm⁴": ("in^4", 416231.4256),
    "kg": ("lb", 0.45359237),
    "Pa·s": ("cP", 0.001),
    "kg/m³": ("g/cm³", 1000),
    "J/(kg·K)": ("kJ/(kg K)", 1000),
}


@each_calculator
def test_the_result_is_the_same_in_any_units(calculator):
    example = calculator(example=True)
    amounts = {
        name: cell
        for name, cell in example.input.items()
        if (cell[1:] and cell[1] in OTHER_UNITS and name != "pressure")
        or (name == "pressure" and calculator is not calc.tilting_pad)
    }
    typed = {
        name: f"{value / OTHER_UNITS[unit][1]:.12e} {OTHER_UNITS[unit][0]}"
        for name, (value, unit) in amounts.items()
    }
    assert figures(calculator(example=True, **typed)) == pytest.approx(figures(example), rel=1e-6)


def test_pint_quantities_and_fahrenheit():
    units = pint.UnitRegistry()
    own = calc.hydrostatic(
        example=True,
        viscosity=196.133 * units("mPa*s"),
        film=100 * units.micrometer,
        inlet=units.Quantity(68, "degF"),
        limit="158 °F",
    )
    assert (
        figures(own) == pytest.approx(figures(calc.hydrostatic(example=True)))
        and own.checks["outlet_temperature"].limit == 70
    )


@pytest.mark.parametrize("seed", range(10))
def test_the_hydrostatic_flow_goes_with_the_cube_of_the_film(seed):
    rng = random.Random(seed)
    case, film, factor = (
        {"example": True, "outer_radius": rng.uniform(90, 300)},
        rng.uniform(0.02, 0.2),
        rng.uniform(1.1, 4),
    )
    thin, thick = (figures(calc.hydrostatic(film=each, **case)) for each in (film, factor * film))
    assert (thick["flow"] / thin["flow"], thin["torque"] / thick["torque"]) == pytest.approx(
        (factor**3, factor)
    )


@pytest.mark.parametrize("seed", range(10))
def test_the_curved_beam_tends_to_the_straight_one(seed):
    rng = random.Random(seed)
    web = rng.randint(20, 100)
    section = [f"{rng.randint(10, 200)} x {web}", f"{rng.randint(10, 200)} x {rng.randint(5, 50)} at {web}"]
    factors = [
        figures(calc.frame_notch(section=section, radius=radius, force="1 kN", lever=500))["notch_factor"]
        for radius in (5, 50, 500, 5000, 500_000)
    ]
    assert (
        factors == sorted(factors, reverse=True)
        and factors[0] > 1.5
        and factors[-1] == pytest.approx(1, abs=1e-3)
    )


@pytest.mark.parametrize(
    ("calculator", "options", "words"),
    [
        (calc.sellers, {"shaft": 150}, "25 to 130 mm"),
        (calc.sellers, {"pressure": "15 at"}, "6 to 10 at"),
        (calc.shell, {"shaft": 20}, "40 to 400 mm"),
        (calc.support, {"reach": 900}, "200 to 800 mm"),
        (calc.crank_journal, {"web_ratio": 0.9}, "0.6 to 0.7"),
        (calc.tilting_pad, {"pressure": "50 at"}, "25 to 35 at"),
    ],
)
def test_outside_a_rules_range_it_warns(calculator, options, words):
    assert words in calculator(example=True, **options).warnings[0] and not calculator(example=True).warnings


@pytest.mark.parametrize(
    ("calculator", "options", "words"),
    [
        (calc.hydrostatic, {"inner_radius": 140}, "inner_radius 140 mm.*under 136"),
        (calc.hydrostatic, {"shaft_radius": 90}, "at most 80"),
        (calc.hydrostatic, {"film": 0}, "film '0' is out of range"),
        (calc.hydrostatic, {"supply": "900 at"}, "supply .* out of range"),
        (calc.hydrostatic, {"supply": "20 at", "outer_radius": 150}, "only one of"),
        (calc.collar_thrust, {"inner": 90}, "under 85"),
        (calc.collar_thrust, {"speed": 0}, "speed '0' is out of range"),
        (calc.collar_thrust, {"collars": 0}, "1 or more"),
        (calc.frame_notch, {"voids": "200 x 10 at 20"}, "no metal from 20 to 30"),
        (calc.frame_notch, {"section": "wide"}, "no rectangle"),
        (calc.crank_journal, {"rod": 500}, "fills the piston"),
        (calc.crank_cap, {"cap_bolt": "M17"}, "nearest"),
        (calc.eccentric, {"exhaust_pressure": "8 at"}, "lifts the valve"),
        (calc.film, {"eccentricity": 1}, "0.001 to 0.99"),
        (calc.hanger, {"levre": 5}, "did you mean lever"),
        (calc.hanger, {"example": False}, "needs --lever, --inertia"),
    ],
)
def test_the_impossible_is_refused(calculator, options, words):
    with pytest.raises(lagergeo.InputError, match=words):
        calculator(**{"example": True, **options})


@each_calculator
def test_any_numbers_give_finite_results_or_a_refusal(calculator):
    rng = random.Random(calculator.name)
    numbers = [each for each in calculator.inputs if each.metavar not in ("KIND", "THREAD", "RECTANGLES")]
    answered = 0
    for _ in range(15 if calculator is calc.film else 150):
        odd = {
            each.name: f"{rng.choice([0, 1e-6, 0.02, 0.5, 1, 30, 359, 2e4, 1e8]):g} {each.unit}".replace(
                "·", " "
            )
            for each in rng.sample(numbers, rng.randint(1, 2))
        }
        with contextlib.suppress(lagergeo.InputError):
            stored = calculator(example=True, **odd).to_dict()
            answered += bool(json.dumps(stored, allow_nan=False))
    assert answered


@each_calculator
def test_the_command(calculator):
    def run(*arguments):
        done = CliRunner().invoke(app, ["calc", *arguments])
        assert (done.exit_code, done.stderr) == (0, "")
        return done.stdout

    assert calculator.name in run()
    helped = run(calculator.name, "--help")
    assert all(
        f"--{each.name.replace('_', '-')} " in helped and len(each.meaning) > 5 for each in calculator.inputs
    )
    stored = json.loads(run(calculator.name, "--example", "--json", "--units", "inch"))
    assert stored == calculator(example=True).to_dict()
    shown = run(calculator.name, "--example", "--units", "technical")
    assert all(name in shown for name in stored["results"] | stored["checks"]) and "…" not in shown


def test_an_option_overrides_the_example_and_a_failed_check_gives_status_1():
    done = CliRunner().invoke(
        app, ["calc", "hanger", "--example", "--load", "2220 kg", "--units", "technical"]
    )
    assert done.exit_code == 1 and "tension fails: 439.5 kgf/cm²" in done.stderr
