"""Every printed formula gives the number beside it, says where it comes from, and has German words."""

import contextlib
import re
from dataclasses import replace
from functools import cache

import pytest

import lagergeo
from lagergeo.cli.calc import CALCULATORS
from lagergeo.engine.calculating.formula import proportion
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.products.ring_oiled.castings import check_castings
from tests.support.arithmetic import InWords, evaluate
from tests.support.bearings import SOLVED, STANDARD_SHAFTS, WITH_OPTIONS, design_of, random_options
from tests.support.old_bearings import replacing, seeded

# A table, a count or a search gives these, so that they are described in words.
IN_WORDS = """bore housing_size lining_thickness lid_radius lid_bolt_count lid_bolt_diameter plug_diameter
    foot_thickness foot_bolt_count foot_bolt_diameter foot_section_modulus sole_plate_thickness
    plate_section_modulus oil_grade viscosity eccentricity attitude_angle least_speed greatest_speed
    wedge_bolt_diameter diameter bolt_diameter sommerfeld friction_variable flow_variable side_flow_ratio
    pressure_ratio area centroid inertia seats least_lining greatest_lining wall_brackets hangers
    permissible_load permissible_oil_grade taper pin_diameter melting_temperature pouring_temperature
    support_anchor_diameter support_table_depth support_leg_depth
    tinning_temperature riser_height ring_count shim_thickness""".split()
IN_WORDS += """centre_height foot_bolt_spacing lid_height lid_bolt_spacing bow_depth leg_depth
    screw_boss_length bow_lever bow_inertia bow_inner_fibre bow_outer_fibre bow_force""".split()


@cache
def designs():
    options = [
        *map(random_options, range(30)),
        *({"shaft": each, "speed": 100, "sole_plate": True} for each in STANDARD_SHAFTS),
        {"load": "2 kN", "speed": 200, "load_direction": "up"},
        {"shaft": 50, "pressure": "60 at", "sole_plate": True},
        {"shaft": 50, "load": "2 kN", "speed": 200, "load_direction": 42, "oil": 68, "sole_plate": True},
        {"shaft": 140, "load": "50 kN", "speed": 5, "load_direction": -100, "sole_plate": True},
        {"shaft": 50, "speed": 9000, "load_direction": 90, "rotation": "cw"},
    ]
    found = [*(lagergeo.design(**each) for each in options), *map(design_of, [*SOLVED, *WITH_OPTIONS])]
    for index, design in enumerate(found):
        check_castings(ledger := Ledger(), design.sizes)
        found[index] = design.with_findings(ledger)
    return [*found, *_of_the_other_products()]


def _of_the_other_products():
    for product in ("plain", "poured", "shells", "relining"):
        for shaft in (16, 50, 300):
            yield lagergeo.design(shaft, product=product)
            yield lagergeo.design(
                shaft, product=product, speed=20, load="1 kN", load_direction=130, lubrication="grease"
            )
    for product in ("plain", "poured"):
        yield lagergeo.design(
            100, product=product, sole_plate=True, pressure="30 at", set={"housing_length": 222.2}
        )
        yield from (replacing(seeded(seed), product) for seed in range(6))
    yield lagergeo.design(
        50, product="shells", shell="bronze-lined", seat="octagonal", lubrication="ring", speed=200
    )
    yield lagergeo.design(18, product="auto")
    for support in ("wall-bracket", "pedestal", "ceiling-frame", "wall-box"):
        yield lagergeo.design(20, support=support)
        yield lagergeo.design(
            50, product="plain", support=support, reach=220, load="2 kN", load_direction=-70
        )
        yield lagergeo.design(140, support=support, reach=900)
    for product in ("sellers", "hanger"):
        for shaft in (25, 50, 130):
            yield lagergeo.design(shaft, product=product, pressure="9 at")
            yield lagergeo.design(shaft, product=product, speed=20, load="1 kN", load_direction=130)
    yield lagergeo.design(50, product="hanger", reach=450, set={"foot_bolt_count": 4, "housing_length": 180})


def calculations():
    for calculator in CALCULATORS:
        yield calculator(example=True)
        for each in calculator.inputs:
            for choice in each.meaning.rpartition(": ")[2].split(", ") if each.metavar == "KIND" else ():
                with contextlib.suppress(lagergeo.InputError):  # Some need further inputs.
                    yield calculator(example=True, **{each.name: choice})


def steps_of(found):
    steps = (*getattr(found, "dimensions", {}).values(), *found.results.values(), *found.checks.values())
    return [step for step in steps if step.origin != "given" and step.solved]


def faults_of(step):
    inputs = {symbol: value for symbol, (value, _) in step.inputs.items()}
    for text, stated in zip(step.formula.split(", against "), (step.value, step.limit), strict=False):
        try:
            value = evaluate(text, inputs)
        except InWords:
            if re.sub("_(tight|loose)$", "", step.name) not in IN_WORDS and not text.startswith("chosen in"):
                yield f"{step.name}: {text} is no formula"
        else:
            if value != pytest.approx(stated, rel=1e-9, abs=1e-6):
                yield f"{step.name}: {text} gives {value}, not {stated}"
            if step.origin == "proportion" and re.search(r"\d\.\d|[3-9]", text) and not step.reason:
                yield f"{step.name}: the factors of {text} have no reason"
    if step.origin in ("rule", "table") and not step.source:
        yield f"{step.name} names no source"


@pytest.mark.parametrize("source", [designs, calculations])
def test_each_formula_gives_its_value_and_has_a_source_or_a_reason(source):
    steps = [step for found in source() for step in steps_of(found)]
    assert len({step.formula for step in steps}) > 100
    assert sorted({fault for step in steps for fault in faults_of(step)}) == []


@pytest.mark.parametrize("text", ["roundup(22·dₛ, to 2)", "2.2·dₛ", "twice the bolt"])
def test_a_text_that_disagrees_is_found(text):
    step = lagergeo.design(50).dimensions["lid_boss_diameter"]
    assert not list(faults_of(step)) and list(faults_of(replace(step, formula=text)))


def test_the_rounding_is_printed():
    step = lagergeo.design(50, thread="metric", set={"lid_bolt_diameter": "M12"}).dimensions[
        "lid_boss_diameter"
    ]
    assert (step.formula, step.inputs["dₛ"], step.value) == ("roundup(2.2·dₛ, to 2)", (12, "mm"), 28)


@pytest.mark.parametrize(
    ("text", "value"),
    [("a − b − 1", 0), ("a/b·2", 8 / 3), ("−a² + b³", 11), ("√(a² + b²)", 5), ("round(a/b, to 0.5)", 1.5)],
)
def test_the_signs_bind_as_in_a_book(text, value):
    inputs = {"a": 4, "b": 3}
    assert proportion(text, inputs).value == evaluate(text, inputs) == pytest.approx(value)


def test_every_step_and_remark_has_german_words():
    say = Language("de", "si")
    for design in designs():
        for step in steps_of(design):
            assert say.label(step.name, design.job.product) and (say.reason(step.reason) or not step.reason)
            for text in (step.formula, *step.inputs):
                english = set(re.findall(r"[a-z]{3,}", text)) - {"max", "min", "sin", "cos", "abs"}
                assert not english & set(re.findall(r"\w+", say.formula(text))), text
        assert all(say.phrase(remark.text) != str(remark.text) for remark in design.remarks)
        assert all(say(lever.cost) for lever in design.job.product.levers.values() if lever.cost)
