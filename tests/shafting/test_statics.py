"""Loads, slopes and the shaft's results against closed forms."""

import math
import random
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from lagergeo.shafting.beam import Beam
from tests.support.arithmetic import InWords, evaluate
from tests.support.lines import (
    PER_MM,
    SHAFT,
    STIFFNESS,
    WEIGHT,
    G,
    belt,
    coupling,
    forces,
    values,
    worked_out,
)

L, P = 2000, 1000


def slopes(line):
    return [each["slope"] for each in line["bearings"]]


def test_one_span_with_a_belt_in_its_middle(tmp_path):
    line = worked_out(tmp_path, [0, L], [belt(L / 2), coupling(300)], length=L)
    found = values(line)
    assert forces(line) == (approx([P / 2] * 2), approx([WEIGHT * L / 2] * 2))
    assert slopes(line) == approx([P * L**2 / (16 * STIFFNESS)] * 2, 1e-5)
    moment, torque = math.hypot(P * L / 4, WEIGHT * L**2 / 8), P / 3 * 250
    modulus = math.pi * SHAFT**3 / 32
    assert found["bending_moment"] == approx(moment / 1000)
    assert found["bending_stress"] == approx(moment / modulus)
    assert found["torsion_stress"] == approx(torque / (2 * modulus))
    assert found["shaft_stress"] == approx(math.sqrt(moment**2 + 0.75 * torque**2) / modulus)
    sag = math.hypot(P * L**3 / 48, 5 * WEIGHT * L**4 / 384) / STIFFNESS
    assert (found["deflection"], found["deflection_per_metre"]) == approx((sag, sag / 2), 1e-4)
    per_mm = math.degrees(torque / (81_000 * math.pi * SHAFT**4 / 32))
    assert (found["twist"], found["twist_per_metre"]) == approx((700 * per_mm, 1000 * per_mm), 1e-5)


def test_two_spans(tmp_path):
    line = worked_out(tmp_path, [0, L, 2 * L], [belt(L / 2), coupling(3000)], length=2 * L)
    assert forces(line)[0] == approx([13 / 32 * P, 22 / 32 * P, -3 / 32 * P])
    assert forces(line)[1] == approx([each * WEIGHT * L for each in (3 / 8, 10 / 8, 3 / 8)])
    assert slopes(line) == approx([each * P * L**2 / (64 * STIFFNESS) for each in (3, 2, 1)], 1e-5)


def test_three_spans(tmp_path):
    pulleys = [belt(1.5 * L, direction=-90), coupling(500)]
    line = worked_out(tmp_path, [0, L, 2 * L, 3 * L], pulleys, length=3 * L)
    assert forces(line)[0] == approx([each * P / 40 for each in (3, -23, -23, 3)])
    assert forces(line)[1] == approx([each * WEIGHT * L for each in (0.4, 1.1, 1.1, 0.4)])
    moment = math.hypot(0.175 * P * L, 0.025 * WEIGHT * L**2)
    assert values(line)["bending_moment"] == approx(moment / 1000)


def test_an_overhang_lifts_the_far_bearing(tmp_path):
    a = 500
    line = worked_out(tmp_path, [0, L], [belt(L + a, direction=0), coupling(1000)], length=L + a)
    far = WEIGHT * (L**2 - a**2) / (2 * L) - P * a / L
    assert far < 0 and line["bearings"][0]["load_direction"] == 180
    assert forces(line)[1] == approx([far, P + WEIGHT * (L + a) - far])
    assert slopes(line) == approx([P * a * L / (each * STIFFNESS) for each in (6, 3)], 1e-5)
    tip = P * a**2 * (L + a) / 3 + WEIGHT * a * (4 * a**2 * L - L**3 + 3 * a**3) / 24
    assert values(line)["deflection"] == approx(tip / STIFFNESS, 1e-4)


def test_the_weights_load_the_bearings_but_add_no_slope(tmp_path):
    line = worked_out(tmp_path, [0, L], [belt(500, 0, mass="100 kg"), coupling(1500)], length=L)
    assert forces(line)[1] == approx([share * 100 * G + WEIGHT * L / 2 for share in (0.75, 0.25)])
    assert slopes(line) == [0, 0]


@pytest.mark.parametrize("spans", [1, 2, 7, 50])
def test_equal_spans_have_the_critical_speed_of_one(tmp_path, spans):
    line = worked_out(tmp_path, range(0, spans * L + 1, L), [coupling(700)], length=spans * L)
    expected = (math.pi / L) ** 2 * math.sqrt(STIFFNESS / (PER_MM / 1000)) * 30 / math.pi
    assert values(line)["critical_speed"] == approx(expected, 1e-4)


def test_a_heavy_pulley_lowers_the_critical_speed_until_the_check_fails(tmp_path):
    line = worked_out(tmp_path, [0, L], [coupling(L / 2, mass="300 kg")], length=L, speed=300)
    expected = math.sqrt(48 * STIFFNESS / L**3 / ((300 + 17 / 35 * PER_MM * L) / 1000)) * 30 / math.pi
    assert values(line)["critical_speed"] == approx(expected, 1e-4)
    assert 300 / expected > 0.75 and not line["checks"]["speed_ratio"]["ok"] and not line["ok"]


@pytest.mark.parametrize(
    "power, watts", [("3 kW", 3000), ("4 hp", 2982.7995), ("4 PS", 2941.995), ("3,5kW", 3500)]
)
def test_the_driving_pulley_supplies_the_sum(tmp_path, power, watts):
    drive = {"at": 3300, "diameter": 800, "driving": True, "belt_direction": "up"}
    pulleys = [belt(600, power=power), drive, belt(5000, power="1 kW", belt_factor=5)]
    line = worked_out(tmp_path, [200, 3000, 5800], pulleys, belt_factor=2)
    per_watt = 60 / (math.pi * 200)
    pulls = [2 * watts * per_watt / 0.5, 2 * (watts + 1000) * per_watt / 0.8, 5 * 1000 * per_watt / 0.5]
    assert [each["belt_pull"] for each in line["pulleys"]] == approx(pulls)
    assert values(line)["torque"] == approx(watts * per_watt / 2)  # The drive's torque parts to both sides.
    assert sum(forces(line)[0]) == approx(pulls[0] + pulls[2])


@pytest.mark.parametrize(
    "check, key, tight",
    [
        ("shaft_stress", "shaft_stress_limit", "100 at"),
        ("deflection_per_metre", "deflection_limit", "0.001 in/ft"),
        ("twist_per_metre", "twist_limit", "0.01 °/ft"),
        ("speed_ratio", "critical_speed_share", 0.05),
    ],
)
def test_each_limit_can_be_set_and_fails_alone(tmp_path, check, key, tight):
    line = worked_out(tmp_path, [100, L], [belt(300), coupling(1500)], length=L + 100, **{key: tight})
    assert [name for name, each in line["checks"].items() if not each["ok"]] == [check]


def test_a_journal_that_is_turned_down_counts_in_the_stress(tmp_path):
    pulleys = [belt(2400), coupling(1000)]
    whole, turned = (
        values(worked_out(tmp_path, [200, {"at": L, "shaft": each}], pulleys, length=2500))
        for each in (50, 40)
    )
    assert turned["shaft_stress"] == approx(whole["shaft_stress"] * 1.25**3)


def test_each_printed_formula_gives_its_value(tmp_path):
    line, computed = worked_out(tmp_path, [200, 3000, 5800], [belt(600), coupling(3300)]), 0
    for step in (*line["results"].values(), *line["checks"].values()):
        try:
            value = evaluate(step["formula"], {key: each["value"] for key, each in step["inputs"].items()})
        except InWords:
            continue
        assert value == approx(step["value"], 1e-5)
        computed += 1
    assert computed == 8
    assert values(line)["customary_power"] == approx((50 / 25.4) ** 3 * 200 / 50 * 0.7457)


def three_moments(supports, loads):
    """Clapeyron's equations for point loads: the reactions, and the slopes at the supports."""
    spans, count = np.diff(supports), len(supports)
    matrix, right, reactions = np.eye(count), np.zeros(count), np.zeros(count)
    starts, ends = np.zeros(count - 1), np.zeros(count - 1)
    for at, force in loads:
        if not supports[0] < at < supports[-1]:
            end = 0 if at <= supports[0] else -1
            right[end] -= force * abs(at - supports[end])
            reactions[end] += force
            continue
        index = np.searchsorted(supports, at) - 1
        a, b, span = at - supports[index], supports[index + 1] - at, spans[index]
        starts[index] += force * a * b * (span + b) / (6 * span)
        ends[index] += force * a * b * (span + a) / (6 * span)
        reactions[index : index + 2] += force * b / span, force * a / span
    for index, (before, after) in enumerate(pairwise(spans), 1):
        matrix[index, index - 1 : index + 2] = before, 2 * (before + after), after
        right[index] = -6 * (ends[index - 1] + starts[index])
    moments = np.linalg.solve(matrix, right)
    shear = np.diff(moments) / spans
    last = -ends[-1] - spans[-1] * (moments[-2] + 2 * moments[-1]) / 6
    turns = [*(starts + spans * (2 * moments[:-1] + moments[1:]) / 6), last]
    return reactions + np.append(shear, 0) - np.append(0, shear), np.array(turns) / STIFFNESS


@pytest.mark.parametrize("seed", range(12))
def test_any_line_agrees_with_the_equations_of_three_moments(seed):
    chance = random.Random(seed)
    spans = [chance.choice([60, 150, chance.uniform(500, 4000)]) for _ in range((1, 4, 49, 199)[seed % 4])]
    supports = np.cumsum([chance.choice([0, 0.01, 3, 800]), *spans])
    length = supports[-1] + chance.choice([0, 0.01, 3, 800])
    loads = [(at, chance.uniform(-P, P)) for at in [0, length, *(chance.uniform(0, length) for _ in spans)]]
    bent = Beam(length, list(supports), STIFFNESS).under(*map(np.array, zip(*loads, strict=True)))
    reactions, turns = three_moments(supports, loads)
    assert bent.reactions == approx(reactions, abs=1e-3 * P)
    assert bent.slopes == approx(turns, abs=1e-3 * abs(turns).max())
