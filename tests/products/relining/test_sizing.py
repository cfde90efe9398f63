"""What a relining says of its lining, its metal and its load."""

import json
import math
import re
import subprocess
import sys
from contextlib import suppress

import pytest

import lagergeo
from lagergeo.engine.drawing.drafting.language import Language
from tests.products.relining.jobs import random_relining, relining
from tests.support.arithmetic import InWords, evaluate

MEASURED = {"raw_bore": 60, "shell_length": 100, "shell_outer_diameter": 80}


def test_the_measurements_are_kept_and_nothing_is_assumed():
    design = relining(**MEASURED)
    assert {name: (design.values[name], design.dimensions[name].origin) for name in MEASURED} == {
        name: (value, "given") for name, value in MEASURED.items()
    }
    assert (design.values["lining_thickness"], design.values["shell_thickness"]) == (5, 15)
    assert design.ok and not design.warnings and set(design.fits) == {"bore", "shaft"}


def test_a_wall_may_be_given_in_place_of_its_diameter():
    design = relining(lining_thickness=4, shell_thickness=12, shell_length=90)
    assert (design.values["raw_bore"], design.values["shell_outer_diameter"]) == (58, 74)
    assert not design.warnings and relining(raw_bore="2.5 in").values["raw_bore"] == 63.5


def test_what_is_not_measured_is_assumed_and_named():
    design = relining(options={"lubrication": "ring"}, shell_length=100)
    (warning,) = design.warnings
    assert re.findall(r"(\w+) \d+ mm", warning) == ["raw_bore", "shell_outer_diameter", "ring_slot_width"]
    assert design.dimensions["raw_bore"].origin == "proportion"


@pytest.mark.parametrize(
    ("measured", "ok", "words"),
    [
        ({"raw_bore": 53}, False, "too thin: 1.5 mm, where it needs 2.5 mm. For 4 mm, .* raw_bore of 58 mm"),
        ({"raw_bore": 53, "shell_outer_diameter": 62}, False, "For 2.5 mm, .* raw_bore of 55 mm"),
        ({"raw_bore": 53, "shell_outer_diameter": 58}, False, "too thin to be bored out.*--product shells"),
        ({"raw_bore": 55}, True, "is thin: 2.5 mm, where the books have at least 4 mm"),
        ({"raw_bore": 72}, True, "needlessly thick: 11 mm, where 5 mm would do"),
    ],
)
def test_a_thickness_that_is_amiss_is_told_with_the_way_out(measured, ok, words):
    design = relining(**MEASURED | measured)
    (warning,) = design.warnings
    assert re.search(words, warning)
    assert design.failed == (() if ok else ("lining_wall",))
    assert bool(design.values["permissible_load"]) == ok


@pytest.mark.parametrize(
    ("options", "measured", "words"),
    [
        ({}, {"raw_bore": 48}, r"raw_bore 48 mm leaves no room .* at least 52 mm \(55 mm to pass"),
        ({}, {"raw_bore": 600}, "raw_bore 600 mm is out of proportion"),
        ({}, {"raw_bore": 60, "shell_outer_diameter": 60}, "leaves no shell behind the lining; at least 62"),
        ({}, {"raw_bore": 60, "lining_thickness": 4}, "lining_thickness 4 mm is not half"),
        ({}, {"ring_slot_width": 12}, "needs --lubrication ring"),
        ({}, {"centre_height": 90}, "means nothing for the product relining"),
        ({"iron": "GG20"}, {}, "iron means nothing"),
    ],
)
def test_what_cannot_be_is_refused(options, measured, words):
    with pytest.raises(lagergeo.InputError, match=words):
        relining(50, options, **measured)


@pytest.mark.parametrize(
    ("alloy", "melting", "pouring"),
    [(1, 223, 441), (2, 241, 424), (3, 240, 491), (7, 240, 338), (8, 237, 341)],
)
def test_the_temperatures_are_those_of_astm_b23(alloy, melting, pouring):
    values = relining(options={"white_metal": alloy}).values
    assert (values["melting_temperature"], values["pouring_temperature"]) == (melting, pouring)
    assert 150 <= values["preheat_temperature"] <= 200


@pytest.mark.parametrize(("lubrication", "alloy", "pv"), [("drip", 2, 1.05), ("grease", 7, 0.63)])
def test_without_a_ring_half_the_makers_pv_counts_and_no_film_is_stated(lubrication, alloy, pv):
    options = {"lubrication": lubrication, "white_metal": alloy, "speed": 300, "load": "1 kN"}
    design, speed = relining(50, options, **MEASURED), math.pi * 0.05 * 300 / 60
    assert design.checks["pv"].value == pytest.approx(1000 / (50 * 100) * speed)
    assert design.values["permissible_load"] == pytest.approx(pv / 2 / speed * 50 * 100)
    stored = design.to_dict()
    assert "film_thickness" not in json.dumps(stored)
    assert "the old shells and their housing are not checked" in stored["verdict"]


def test_with_a_ring_the_film_is_that_of_a_half_bearing():
    """Between the pockets less than 180° carry, so the film is somewhat thinner than the published one."""
    options = {"lubrication": "ring", "speed": 300, "load": "2 kN", "oil": 68}
    values = relining(50, options, raw_bore=60, shell_length=50, ring_slot_width=4).values
    published = {0.6: 0.128, 0.8: 0.0462, 0.9: 0.0192}
    eccentricity = values["eccentricity_loose"]
    low, high = (0.6, 0.8) if eccentricity < 0.8 else (0.8, 0.9)
    share = (eccentricity - low) / (high - low)
    assert 0 <= share <= 1
    expected = published[low] ** (1 - share) * published[high] ** share
    assert values["sommerfeld_loose"] == pytest.approx(expected, rel=0.15)


@pytest.mark.parametrize("lubrication", ["grease", "ring"])
def test_the_permissible_load_passes_and_a_greater_one_fails(lubrication):
    options = {"lubrication": lubrication, "speed": 250, "load_direction": 40}
    load = relining(50, options, **MEASURED).values["permissible_load"]
    outcomes = [relining(50, options | {"load": f"{k * load} N"}, **MEASURED).ok for k in (0.999, 1.02)]
    assert outcomes == [True, False]


def test_any_old_shells_get_sound_figures_in_both_languages():
    say = Language("de", "inch")
    for design in map(random_relining, range(150)):
        v = design.values
        assert not design.changes and all(v[name] == value for name, value in design.job.set.items())
        assert 1.5 <= (design.shaft - v["mandrel_diameter"]) / 2 <= 5
        density = 7.4 if design.job.white_metal < "B23-7" else 9.7
        poured = math.pi / 4 * (v["raw_bore"] ** 2 - v["mandrel_diameter"] ** 2) * v["shell_length"]
        assert 1.2 < v["white_metal_to_melt"] / (poured * density / 1e6) < 2.5
        assert design.ok == (v["lining_thickness"] >= math.ceil(0.03 * design.shaft + 3 - 1e-9) / 2 - 1e-9)
        assert all(say.phrase(each.text) != str(each.text) for each in design.remarks)
        for step in (*design.dimensions.values(), *design.results.values(), *design.checks.values()):
            assert say.label(step.name, design.job.product) and (say.reason(step.reason) or not step.reason)
            english = set(re.findall(r"[a-z]{3,}", step.formula)) - {"max", "min"}
            assert not english & set(re.findall(r"\w+", say.formula(step.formula)))
            with suppress(InWords):
                if step.origin != "given":
                    inputs = {symbol: value for symbol, (value, _) in step.inputs.items()}
                    assert evaluate(step.formula.split(", against ")[0], inputs) == pytest.approx(step.value)


def test_a_stored_relining_comes_back_the_same(tmp_path):
    for design in (random_relining(3), relining(options={"max": {"raw_bore": 56}})):
        (path := tmp_path / "dimensions.json").write_text(json.dumps(design.to_dict()))
        assert lagergeo.design(path).to_dict() == design.to_dict()


@pytest.mark.sweep
def test_it_is_sized_without_the_cad_kernel():
    code = "import sys, lagergeo; lagergeo.design(50, product='relining'); print('OCP' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "False\n"
