"""The measurements are met, the checks are those of the books, and what cannot be made is refused."""

import math
import re

import pytest

import lagergeo
from lagergeo.engine.drawing.drafting.language import Language
from tests.products.shells.cases import NAMED, seeded, spares
from tests.support.arithmetic import InWords, evaluate

AT = 0.0980665
SEAT = {"shell_outer_diameter": 70, "lid_width": 60, "shell_length": 80}
IN_WORDS = """bore housing_size ring_count lining_thickness pin_diameter slot_floor_height permissible_load
    separator_thickness riser_height melting_temperature pouring_temperature tinning_temperature""".split()


@pytest.fixture(scope="module")
def designs():
    others = [
        {"speed": 100, "load": "2 kN", "oil": 68},
        {"shell": "iron-lined", "set": {"shell_outer_diameter": 59}},
        {"set": {"raw_bore": 57, "lid_width": 80, "shell_length": 80}},
        {"set": {"ring_diameter": 60}, "lock": "none"},
        {"set": {"ring_diameter": 90, "shell_outer_diameter": 70}},
        {"set": {"lid_width": 14}, "ring_slot": "open", "lubrication": "grease"},
        {"collars": "none", "collar_form": "square"},
    ]
    return [spares(**each) for each in (*map(seeded, range(120)), *NAMED.values(), *others)]


def test_seeded_old_housings_are_met_exactly(designs):
    for seed, design in enumerate(designs[:120]):
        for name, size in seeded(seed)["set"].items():
            assert (design.dimensions[name].value, design.dimensions[name].origin) == (
                pytest.approx(size, abs=1e-6),
                "given",
            ), (seed, name)
        assert not design.changes and set(design.failed) <= {"shell_wall"}, seed


def test_each_formula_gives_its_value_and_has_german_words(designs):
    say = Language("de", "si")
    for design in designs:
        for step in (*design.dimensions.values(), *design.results.values(), *design.checks.values()):
            assert say.label(step.name, design.job.product) and (not step.reason or say.reason(step.reason))
            english = set(re.findall(r"[a-z]{3,}", step.formula)) - {"max", "min"}
            assert not english & set(re.findall(r"\w+", say.formula(step.formula))), step.formula
            inputs = {symbol: value for symbol, (value, _) in step.inputs.items()}
            texts = step.formula.split(", against ") if step.origin != "given" else []
            for text, stated in zip(texts, (step.value, step.limit), strict=False):
                try:
                    assert evaluate(text, inputs) == pytest.approx(stated, abs=1e-6), step
                except InWords:
                    assert step.name in IN_WORDS, step
        assert all(say.phrase(remark.text) != str(remark.text) for remark in design.remarks)


@pytest.mark.parametrize("seat", ["round", "square", "octagonal"])
@pytest.mark.parametrize("shell", ["bronze", "iron-lined", "bronze-lined", "steel-lined"])
def test_with_nothing_measured_every_size_passes_as_usual(seat, shell):
    for shaft in (16, 20, 25, 49.2125, 110, 300):
        for oiling in ({}, {"lubrication": "ring"}, {"ring_slot": "bridged"}, {"forces": "alternating"}):
            design = spares(shaft, seat=seat, shell=shell, **oiling)
            assert design.ok and not design.changes, (shaft, oiling)


def test_what_must_fit_and_is_not_measured_is_named():
    (warning,) = spares(set=SEAT).warnings
    assert warning.startswith(
        "NOT MEASURED: collar_diameter, lock_position, pin_diameter, pin_height, oil_hole_position."
    )
    rest = {"collar_diameter": 82, "lock_position": 12, "pin_diameter": 6, "pin_height": 4}
    assert spares(set=SEAT | rest | {"oil_hole_position": 30}).warnings == ()


def test_the_verdict_leaves_the_old_housing_out_and_gives_the_seat_no_class():
    stored = spares(set=SEAT).to_dict()
    assert "the old housing, cap and bolts are not checked" in stored["verdict"]
    assert stored["results"]["permissible_load"]["value"] == pytest.approx(20 * AT * 80 * 50, abs=1)
    assert {name: fit["class"] for name, fit in stored["fits"].items()} == {
        "bore": "E8",
        "shaft": "h8",
        "shell": "",
    }


@pytest.mark.parametrize(("outer", "warns", "ok"), [(68, False, True), (63, True, True), (54, True, False)])
def test_a_thin_old_wall_is_built_and_told(outer, warns, ok):
    """For an overhang of 10 the books ask for 0.06·50 + 0.2·10 + 4 = 9 mm."""
    design = spares(set=SEAT | {"shell_outer_diameter": outer})
    assert design.values["shell_thickness"] == (outer - 50) / 2
    assert any("the books ask for 9 mm" in each for each in design.warnings) == warns
    assert design.failed == (() if ok else ("shell_wall",))


def test_the_lining_gives_way_in_a_thin_wall_unless_it_is_measured():
    thin = spares(shell="bronze-lined", set=SEAT | {"shell_outer_diameter": 62}).values
    assert (
        1.5 <= thin["lining_thickness"] <= 0.4 * 6 and thin["lining_thickness"] + thin["dovetail_depth"] <= 4
    )
    assert spares(set=SEAT | {"raw_bore": 57.3}).values["lining_thickness"] == pytest.approx(3.65)


@pytest.mark.parametrize("lubrication", ["drip", "grease"])
def test_without_a_ring_it_is_judged_by_p_and_v(lubrication):
    design = spares(set=SEAT, lubrication=lubrication, speed=400, load="6 kN")
    v = math.pi * 0.05 * 400 / 60
    assert design.checks["pv"].value == pytest.approx(6000 / (50 * 80) * v)
    assert design.failed == ("pv",)
    # Makers allow cast bronze a p·v of 2.63.
    assert design.values["permissible_load"] == pytest.approx(2.63 / 2 / v * 50 * 80, abs=1)
    assert not [name for name in (*design.checks, *design.results) if "film" in name]


def test_with_a_ring_the_film_is_that_of_the_ring_oiled_block():
    """Its shells differ only by two small slits, and a little in the pockets' length."""
    duty = {"speed": 200, "load": "5 kN", "oil": 68}
    sizes = {"shell_outer_diameter": 80, "lid_width": 100, "shell_length": 140, "ring_slot_width": 18}
    block, own = (
        lagergeo.design(50, **duty),
        spares(shell="iron-lined", ring_slot="bridged", set=sizes, **duty),
    )
    assert own.ok
    assert 1 <= own.checks["film_thickness"].value / block.checks["film_thickness"].value < 1.2


def test_a_ring_that_would_rest_on_the_shells_fails():
    """A ring of 70 on a shaft of 50 reaches 45 below the axis, and √(35² − 10²) to the side at the joint."""
    design = spares(set={"shell_outer_diameter": 70, "ring_diameter": 70})
    assert design.failed == ("ring_passage",) and design.values["permissible_load"] == 0
    assert spares(set={"shell_outer_diameter": 70, "ring_diameter": 80}, ring_slot="bridged").ok


@pytest.mark.parametrize(
    ("options", "has", "lacks"),
    [
        ({"set": {"lug_width": 9}}, "lug_height", "pin_diameter"),
        ({"set": {"ring_slot_width": 12}}, "slot_floor_height", "oil_hole_diameter"),
        ({"set": {"ring_count": 1, "bridge_thickness": 3}}, "cut_out_spacing", "slot_floor_height"),
        ({"set": {"lid_width": 80, "shell_length": 80}}, "seat_offset", "collar_width"),
        ({"halves": "lower"}, "collar_width", "pin_diameter"),
        ({"seat": "square"}, "corner_chamfer", "pin_diameter"),
        ({"load_direction": 150}, "oil_groove_width", "oil_hole_diameter"),
    ],
)
def test_the_measurements_decide_what_is_left_open(options, has, lacks):
    dimensions = spares(**options).dimensions
    assert has in dimensions and lacks not in dimensions


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"shaft": 15}, "give 16 to 300 mm"),
        ({"set": {"shell_outer_diameter": 51}}, "51 mm leaves no wall round the bore; at least 52 mm"),
        (
            {"set": SEAT | {"lid_width": 80}, "collars": "both"},
            "at most 78 mm. Or keep it, with --collars none",
        ),
        ({"set": {"lug_width": 10}, "lock": "pin"}, "lug_width 10 mm needs --lock lug; leave it out"),
        ({"set": {"back_height": 36}}, "back_height 36 mm needs --seat square or octagonal"),
        ({"set": {"ring_count": 3}}, "ring_count 3 is neither 1 nor 2"),
        ({"set": SEAT | {"ring_count": 1, "lock_position": 30}}, "lock_position 30 mm lies in a ring slot"),
        (
            {"shaft": 16, "set": {"ring_count": 1, "pin_diameter": 1.5}},
            "too small to hold the shell; at least 2",
        ),
        ({"halves": "lower", "lock_in": "upper"}, "lock_in upper names a shell that --halves lower does not"),
        ({"sole_plate": True}, "sole_plate means nothing for the product shells"),
    ],
)
def test_what_cannot_be_made_is_refused_with_a_way_out(options, message):
    with pytest.raises(lagergeo.InputError, match=re.escape(message)):
        spares(**options)


def test_a_load_picks_the_smallest_shaft_that_carries_it():
    """At 20 at, and 1.5·d + 10 long, 70 mm carry 15.8 kN and 80 mm carry 20.4."""
    assert lagergeo.design(product="shells", load="20 kN").shaft == 80
