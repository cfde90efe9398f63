"""The sizing and the verdicts of the Sellers block and the hanger."""

import json
import math
import random

import numpy as np
import pytest

import lagergeo
from lagergeo import calc
from lagergeo.products.components.loading import Loading
from lagergeo.products.components.swivel.seats import cup_forces
from lagergeo.products.registry import VOCABULARY
from tests.support import ROOT

AT = 0.0980665
both = pytest.mark.parametrize("product", ["sellers", "hanger"])
SHAFTS = (25, 30, 35, 40, 45, 49.2125, 50, 55, 60, 61.9125, 70, 80, 90, 100, 110, 125, 130)
DIN_119 = {
    (200, 240): (25, 30),
    (300, 320): (25, 60),
    (400, 400): (25, 90),
    (500, 480): (35, 110),
    (600, 560): (45, 110),
    (700, 640): (70, 110),
}


@both
def test_every_shaft_has_the_books_shells_and_takes_a_side_pull(product):
    for shaft in SHAFTS:
        design = lagergeo.design(shaft, product=product)
        values = design.values
        assert design.ok and not design.changes
        assert (values["shell_length"], values["seats"]) == (round(4 * shaft), 2 if shaft <= 65 else 4)
        assert values["rated_load"] == pytest.approx(6 * AT * values["shell_length"] * shaft)
        assert values["permissible_slope"] == pytest.approx(math.radians(2))
        assert design.checks["shell_bending"].utilisation * 10 / 6 <= 1
        judge = design.job.product.workshop().judge(design.job, design.sizes)
        weakest = min(judge.capacity_towards(angle).load for angle in range(-180, 180, 10))
        assert weakest > 0.58 * values["rated_load"]


@both
@pytest.mark.parametrize("thread", ["whitworth", "metric", "unc"])
def test_the_usual_size_carries_an_ordinary_belt(product, thread):
    usual = lagergeo.design(50, product=product, thread=thread)
    for direction in (-100, -90, -60, 60, 75, 90, 100):
        design = lagergeo.design(
            50, product=product, thread=thread, load="3 kN", load_direction=direction, speed=200
        )
        assert design.ok and design.dimensions == usual.dimensions


@both
def test_the_permissible_load_is_the_greatest_that_passes(product):
    """With the sizes held, as they would otherwise grow with the load."""
    usual = lagergeo.design(50, product=product)
    held = {name: step.value for name, step in usual.dimensions.items() if not name.endswith("bolt_diameter")}
    held |= {f"{place}_bolt_diameter": thread.designation for place, thread in usual.threads.items()}
    options = {"product": product, "pressure": "6 at", "load_direction": -100, "set": held}
    most = lagergeo.design(50, load="1 kN", **options).results["permissible_load"]
    assert 3000 < most.value < 0.9 * usual.values["rated_load"]
    assert lagergeo.design(50, load=f"{most.value} N", **options).ok
    assert most.governed_by in lagergeo.design(50, load=f"{1.01 * most.value} N", **options).failed


@both
def test_a_heavier_load_makes_it_stronger_up_to_the_books_pressure(product):
    heavy = lagergeo.design(50, product=product, load="5.5 kN", load_direction=100)
    assert heavy.ok and heavy.values["foot_bolt_diameter"] > 16
    assert lagergeo.design(50, product=product, load="9.7 kN").ok
    too_much = lagergeo.design(50, product=product, load="10 kN")
    assert {"load", "bearing_pressure"} <= set(too_much.failed) and "55 mm" in too_much.advice
    assert lagergeo.design(load="10 kN", product=product).shaft == 55


def test_a_level_pull_wedges_the_cups_as_a_ball_does_that_presses_on_one_half():
    shells = lagergeo.design(50, product="hanger").sizes.shells
    # Sum up a pressure that goes with the ball's sideways shift.
    polar, around = np.meshgrid(
        (np.arange(200) + 0.5) / 200 * math.asin(shells.cup / shells.ball),
        np.linspace(-1, 1, 401) * np.pi / 2,
    )
    sideways = np.sin(polar) * np.cos(around)
    force = sideways * np.sin(polar)
    wedging = (force * np.cos(polar)).sum() / (force * sideways).sum()
    upper, lower = cup_forces(shells, Loading(1, 90))
    assert (upper.side, lower.side) == pytest.approx((0.5, 0.5))
    assert upper.along == pytest.approx(lower.along) and 1 <= upper.along / (wedging / 2) < 1.02
    for angle in range(-180, 181, 15):
        upper, lower = cup_forces(shells, Loading(1, angle))
        assert upper.side + lower.side == pytest.approx(abs(math.sin(math.radians(angle))), abs=1e-9)
        assert lower.along - upper.along == pytest.approx(math.cos(math.radians(angle)), abs=1e-9)
        assert all(cup.side * wedging <= cup.along + 1e-9 for cup in (upper, lower))


def test_the_bow_has_the_stresses_of_the_calculator():
    design = lagergeo.design(60, product="hanger", load="4 kN", load_direction=80)
    values = design.values
    found = calc.hanger(
        load=f"{values['bow_force']} N",
        lever=values["bow_lever"],
        inertia=f"{values['bow_inertia']} mm4",
        tension_fibre=values["bow_inner_fibre"],
        compression_fibre=values["bow_outer_fibre"],
    )
    assert values["bow_force"] > 1.25 * 4000
    assert design.checks["bow_tension"].value == pytest.approx(found.checks["tension"].value)
    assert design.checks["bow_compression"].value == pytest.approx(found.results["compression"].value)


@pytest.mark.parametrize(
    ("direction", "pull"),
    [("down", 1500), ("up", 0), (-90, 3000 * 500 / 480), (60, 750 + 2598.08 * 500 / 480)],
)
def test_the_ceiling_bolts_hold_the_moment_of_a_side_pull(direction, pull):
    design = lagergeo.design(50, product="hanger", reach=500, load="3 kN", load_direction=direction)
    assert design.values["foot_bolt_force"] == pytest.approx(pull, abs=0.1)
    assert design.checks["foot_bolt_stress"].value == pytest.approx(
        pull / design.values["foot_bolt_core_area"], abs=0.01
    )
    assert "The ceiling is not checked" in " ".join(design.to_dict()["remarks"])


def test_each_size_of_the_extract_is_built_as_it_is_listed():
    for (drop, spacing), (least, most) in DIN_119.items():
        for shaft in (each for each in SHAFTS if least <= each <= most):
            design = lagergeo.design(shaft, product="hanger", reach=drop)
            assert design.ok and not design.changes
            assert (design.values["centre_height"], design.values["foot_bolt_spacing"]) == (drop, spacing)
            assert design.dimensions["foot_bolt_spacing"].origin == "table"
    drops = [
        lagergeo.design(shaft, product="hanger").dimensions["centre_height"] for shaft in (30, 35, 110, 125)
    ]
    assert [(each.value, each.origin) for each in drops] == [
        *((200, "table"), (300, "table"), (500, "table"), (600, "proportion"))
    ]


def test_the_users_drop_and_spacing_are_kept_and_stored(tmp_path):
    design = lagergeo.design(
        "1 15/16 in", product="hanger", reach="10 in", set={"foot_bolt_spacing": "10 in"}
    )
    assert design.ok
    assert design.values["centre_height"] == design.values["foot_bolt_spacing"] == pytest.approx(254)
    assert design.job.product.axis_height(design) == pytest.approx(-254)
    (tmp_path / "dimensions.json").write_text(json.dumps(design.to_dict()))
    assert lagergeo.design(tmp_path / "dimensions.json").values == pytest.approx(design.values)
    assert lagergeo.design(tmp_path / "dimensions.json", reach=400).values["centre_height"] == 400


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"shaft": 20}, "25 to 130"),
        ({"shaft": 140, "product": "sellers"}, "25 to 130"),
        (
            {"reach": 400, "set": {"centre_height": 300}},
            "centre_height 300 mm differs from the reach, 400 mm",
        ),
        ({"support": "pedestal"}, "support means nothing for the product hanger"),
        ({"lubrication": "ring"}, "drip"),
        ({"product": "sellers", "fit": "E8/h8", "clearance": 0.1}, "give only one"),
    ],
)
def test_what_it_cannot_be_is_refused(options, message):
    with pytest.raises(lagergeo.InputError, match=message):
        lagergeo.design(**{"shaft": 50, "product": "hanger", **options})


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("product", "key", "value", "words"),
    [("hanger", "reach", 120, "too short a reach"), ("sellers", "centre_height", 40, "leaves no")],
)
def test_a_refusal_names_a_figure_that_works(product, key, value, words):
    with pytest.raises(lagergeo.InputError, match=words) as refusal:
        lagergeo.design(50, product=product, **{key: value})
    offered = float(str(refusal.value).split("at least ")[1].split()[0])
    assert lagergeo.design(50, product=product, **{key: offered}).values["centre_height"] == offered


def seeded(seed):
    """An old bearing's measurements, and a belt that it might have had."""
    chance = random.Random(seed)
    shaft, product = round(chance.uniform(25, 130), 1), ("sellers", "hanger")[seed % 2]
    if product == "hanger":
        drop = round(chance.uniform(3.6 * shaft + 110, 5 * shaft + 400))
        sizes = {
            "centre_height": drop,
            "foot_bolt_spacing": round(chance.uniform(0.7, 1.1) * drop + shaft + 40),
        }
    else:
        sizes = {
            "centre_height": round(chance.uniform(1.4, 2.2) * shaft + 12),
            "foot_bolt_spacing": round(chance.uniform(3.6, 5) * shaft + 50),
        }
    sizes |= {
        "shell_length": round(chance.uniform(3, 4.5) * shaft),
        "foot_bolt_count": chance.choice([2, 2, 4]),
    }
    return {
        "shaft": shaft,
        "product": product,
        "set": sizes,
        "thread": chance.choice(["whitworth", "metric", "unc"]),
        "lubrication": chance.choice(["drip", "grease"]),
        "load": f"{round(0.8 * shaft**2)} N",
        "load_direction": chance.randrange(-180, 180),
    }


@pytest.mark.parametrize("seed", range(16))
def test_measurements_are_met(seed):
    job = seeded(seed)
    design = lagergeo.design(**job)
    assert design.ok and {name: design.values[name] for name in job["set"]} == job["set"]


def test_the_manuals_loads_are_carried_and_not_far_too_low():
    page = (ROOT / "docs/self-aligning.md").read_text(encoding="utf-8")
    rows = [line.strip("|").split("|") for line in page.splitlines() if line.endswith(" kg |")]
    assert len(rows) == 4
    for row in rows:
        for product, cells in (("sellers", row[2:5]), ("hanger", row[6:9])):
            for direction, stated in zip((60, 90, 100), cells, strict=True):
                design = lagergeo.design(float(row[0]), product=product, load_direction=direction)
                assert 0.92 < 1000 * float(stated) / design.values["permissible_load"] <= 1


def test_they_align_themselves_and_are_never_chosen_unasked():
    aligning = [name for name, each in VOCABULARY.products.items() if each.aligns_itself]
    assert aligning == ["sellers", "hanger"] and VOCABULARY.automatic == ("ring-oiled", "plain", "poured")


@both
def test_a_series_grows_smoothly_and_shares_the_shells(product, tmp_path):
    series = lagergeo.series("25..130", tmp_path, product=product, only="table").to_dict()
    assert len(series["bearings"]) >= 14 and all(row["status"] == "ok" for row in series["bearings"])
    assert series["growth"] == []
    assert (
        lagergeo.design(80, product="sellers").sizes.shells
        == lagergeo.design(80, product="hanger").sizes.shells
    )
