"""The general rules against the published example: one housing for shafts of 45 and 50 mm."""

import pytest

import lagergeo
from lagergeo.engine.calculating.sections import Rectangle, section
from lagergeo.products.components import rules
from tests.support.bearings import figures

KGF = 9.80665
AT = KGF / 100


@pytest.mark.parametrize(
    ("name", "printed"),
    {
        "shell_length": 140,
        "rated_load": 1400 * KGF,
        "lining_thickness": 5,
        "raw_bore": 60,
        "shell_thickness_by_rule": 18,
        "shell_thickness": 15,
        "shell_outer_diameter": 80,
        "ring_diameter": 75,
        "ring_slot_width": 18,
        "bearing_length": 122,
        "bearing_pressure": 23 * AT,
        "lid_bolt_diameter": 5 / 8 * 25.4,
        "lid_bolt_core_area": 131.1,
        "lid_bolt_stress": 534 * AT,
        "lid_bolt_spacing": 110,
        "lid_bolt_length": 155,
        "lid_width": 100,
        "window_width": 22,
        "lid_section_width": 78,
        "lid_height": 29,
        "lid_bending": 224 * AT,
        "foot_bolt_count": 2,
        "foot_bolt_diameter": 5 / 8 * 25.4,
        "foot_lever": 32,
        "foot_width": 75,
        "foot_thickness": 20,
        "foot_pad_width": 50,
        "foot_pad_height": 7,
        "sole_relief": 3,
        "sole_rim": 30 / 2,
    }.items(),
)
def test_figure_at_50(name, printed):
    design = lagergeo.design(50)
    assert {**design.dimensions, **design.results, **design.checks}[name].value == pytest.approx(
        printed, rel=0.005
    )


def test_the_foot():
    printed = section([Rectangle(30, 0, 3), Rectangle(75, 3, 23), Rectangle(50, 23, 30)])
    assert (printed.centroid, printed.top_modulus, printed.bottom_modulus) == pytest.approx(
        (14.9, 7960, 8060), rel=0.002
    )
    assert 250 < lagergeo.design(50).checks["foot_bending"].value / AT < 300


def test_the_shaft_of_45():
    sizes = figures(lagergeo.design(45))
    assert (sizes.lining_thickness, sizes.raw_bore, sizes.shell_outer_diameter) == (5, 55, 80)


@pytest.mark.parametrize("thread", ["whitworth", "metric"])
@pytest.mark.parametrize(("bolts", "spacing"), [("stud", 110), ("t-head", 110), ("through", 120)])
def test_lid_bolt_spacing(bolts, spacing, thread):
    assert lagergeo.design(50, bolts=bolts, thread=thread).values["lid_bolt_spacing"] == spacing


@pytest.mark.parametrize(
    ("shell", "forces", "flush", "overhanging"),
    [
        ("bronze", "steady", 6 + 5, 6 + 4 + 4),
        ("bronze", "alternating", 8 + 6, 8 + 4 + 5),
        ("bronze-lined", "steady", 8 + 8, 8 + 4 + 7),
        ("bronze-lined", "alternating", 10 + 8, 10 + 4 + 7),
        ("steel-lined", "steady", 0.04 * 100 + 15, 0.04 * 160 + 15),
        ("steel-lined", "alternating", 0.04 * 100 + 15, 0.04 * 160 + 15),
        ("iron-lined", "steady", 24, 24),
        ("iron-lined", "alternating", (26 + 32) / 2, (26 + 32) / 2),
    ],
)
def test_shell_wall_for_100_mm_at_30_at(shell, forces, flush, overhanging):
    walls = [rules.shell_wall(shell, forces, 100, u, 30 * AT).value for u in (0, 4, 20)]
    assert (walls[0], walls[2]) == pytest.approx((flush, overhanging))
    assert walls[1] >= flush
