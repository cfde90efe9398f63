"""What nothing fits is refused, with the conflict and with values and options that really work."""

import random
import re

import pytest

import lagergeo
from tests.support.bearings import CHOICES, seeds


def refusal(shaft=50, **options):
    with pytest.raises(lagergeo.InputError) as caught:
        lagergeo.design(shaft, **options)
    return str(caught.value)


def test_a_low_centre_height():
    message = refusal(set={"centre_height": 40})
    least = float(
        re.fullmatch(
            r"centre_height 40 mm leaves no room for the oil ring; at least (\d+) mm\. --product plain .*",
            message,
        )[1]
    )
    assert least > 25 + 0.8 * 18  # The shell alone reaches that far below the axis.
    assert lagergeo.design(50, set={"centre_height": least}).ok
    assert "centre_height" in refusal(set={"centre_height": least - 1})


def test_a_value_that_builds_but_fails_a_check_gets_both_figures():
    # 6·700·3.5/(7.8·h²) = 300 gives h = 2.51 cm.
    assert refusal(set={"lid_height": 1, "wall_thickness": 8}).endswith(
        "at least 4 mm (26 mm to pass every check)"
    )
    assert refusal(set={"lid_height": 1}).endswith("3 mm (26 mm to pass every check with the usual choices)")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"set": {"foot_bolt_spacing": 120}}, "foot nuts.*at least"),
        (
            {"set": {"shell_thickness": 20, "shell_outer_diameter": 80}},
            "twice the shell_thickness; at least 90 mm",
        ),
        ({"set": {"foot_length": 240, "foot_bolt_spacing": 230}}, "foot_length 240 mm .* slots; at least"),
        ({"set": {"ring_count": 1, "lid_bolt_count": 4}}, "pair of lid bolts; at least 2"),
        ({"set": {"ring_spacing": 50, "lid_bolt_count": 2}}, "needs ring_count=2; leave it out"),
        ({"set": {"lining_thickness": 3}, "shell": "bronze"}, "not for a bronze shell; at most 0 mm"),
        ({"set": {"bore": 55}}, "differs from the shaft"),
        ({"set": {"centre_hieght": 90}}, "did you mean centre_height"),
        ({"set": {"centre_height": 90, "Centre-Height": 95}}, "set twice"),
        ({"set": {"lid_bolt_diameter": 17}}, 'nearest is 5/8" BSW'),
        ({"set": {"lid_bolt_diameter": "M16"}}, "--thread metric"),
        ({"set": {"lid_bolt_diameter": "3/4 in"}, "thread": "metric"}, "--thread whitworth"),
        ({"set": {"foot_bolt_count": 2.5}}, "whole number"),
        ({"max": {"housing_length": 30}}, "max_housing_length 30 mm is too little room; at least"),
        ({"max": {"foot_length": 200}, "set": {"foot_length": 300}}, "more than its --max of 200"),
        ({"max": {"overall_hieght": 200}}, "did you mean overall_height"),
        ({"max": {"foot_length": "long"}}, "max_foot_length 'long'"),
        ({"set": {"overall_height": 200}}, "give it with --max"),
        ({"shell": "tin"}, "iron-lined, bronze, bronze-lined, steel-lined"),
    ],
)
def test_the_message_names_the_way_out(options, words):
    assert re.search(words, refusal(**options))


def test_several_mistakes_are_listed_together():
    lines = refusal(set={"centre_height": 40, "foot_bolt_spacing": 100}).splitlines()
    assert [line.split()[0] for line in lines] == ["centre_height", "foot_bolt_spacing"]


@pytest.mark.parametrize(
    ("named", "figures", "other"),
    [
        ({"shell": "bronze", "pressure": "20 at"}, {"foot_bolt_spacing": 130}, "--pressure"),
        ({"shell": "iron-lined"}, {"shell_outer_diameter": 72}, "--shell bronze"),
    ],
)
def test_each_other_option_that_is_named_would_do(named, figures, other):
    offers = re.findall(r"(with|without) (--[\w-]+)(?: (?!or)([\w-]+))?", refusal(**named, set=figures))
    assert other in [f"{flag} {value}".strip() for _, flag, value in offers]
    for _, flag, value in offers:
        assert lagergeo.design(50, **named | {flag[2:]: value or None}, set=figures).ok


@pytest.mark.parametrize("seed", seeds(60, quick=4))
def test_following_the_advice_gives_a_bearing(seed):
    rng = random.Random(seed)
    options = {name: rng.choice(choices) for name, choices in CHOICES.items()} | {
        "shaft": round(20 * 15 ** rng.random(), 1)
    }
    usual = lagergeo.design(**options).dimensions
    lengths = [
        name
        for name in usual
        if name != "bore" and not name.endswith(("count", "bolt_diameter", "plug_diameter"))
    ]
    wishes = {
        name: round(usual[name].value * rng.choice([0.3, 0.7, 0.9, 1.2, 2]), 1)
        for name in rng.sample(lengths, rng.randint(0, 3))
    }
    wishes[rng.choice(lengths)] = rng.choice([0.1, 4999])
    for line in refusal(**options, set=wishes).splitlines():
        name, advice = line.split()[0], re.search(r"; at (?:least|most) ([\d.]+)", line)
        if advice:
            wishes[name] = float(advice[1])
        else:
            assert line.endswith("leave it out")
            del wishes[name]
    design = lagergeo.design(**options, set=wishes)
    assert {name: design.dimensions[name].value for name in wishes} == wishes
