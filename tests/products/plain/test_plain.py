"""The plain block against Low's rules and his figure."""

import math

import pytest

import lagergeo
from tests.support.measuring import Built, cut_at_y
from tests.support.old_bearings import INCH


@pytest.mark.parametrize("inches", range(1, 9))
def test_the_usual_sizes_are_lows(inches):
    design = lagergeo.design(f"{inches} in", product="plain")
    length = design.values["shell_length"] / INCH
    rules = {
        "centre_height": 1.05 * inches + 0.5,
        "foot_length": 3.6 * inches + 5,
        "foot_width": 0.8 * length,
        "lid_width": 0.7 * length,
        "foot_thickness": 0.3 * inches + 0.3,
        "lid_height": 0.3 * inches + 0.4,
        "lid_bolt_spacing": 1.6 * inches + 1.5,
        "foot_bolt_spacing": 2.7 * inches + 4.2,
        "shell_thickness": 0.09 * inches + 0.15,
    }
    assert design.ok and length == pytest.approx(max(inches + 1, 1.5 * inches), abs=0.02)
    for name, size in rules.items():
        assert design.values[name] == pytest.approx(INCH * size, abs=1), name
        assert design.dimensions[name].origin == "rule"
    for bolt in ("lid_bolt_diameter", "foot_bolt_diameter"):
        assert design.values[bolt] == pytest.approx(INCH * (0.25 * inches + 0.25), abs=0.01)


def test_beyond_eight_inches_his_rules_are_only_a_proportion():
    assert lagergeo.design(220, product="plain").dimensions["centre_height"].origin == "proportion"


FIGURE = {
    "centre_height": "4 3/4 in",
    "foot_length": "20 in",
    "foot_width": "4 1/2 in",
    "foot_thickness": "1 1/2 in",
    "foot_bolt_spacing": "15 in",
    "foot_bolt_diameter": "1 in",
    "foot_pad_width": "2 1/2 in",
    "foot_pad_height": "1/4 in",
    "lid_bolt_spacing": "7 1/2 in",
    "lid_bolt_diameter": "1 in",
    "lid_boss_diameter": "2 1/2 in",
    "lid_height": "1 5/8 in",
    "lid_width": "4 in",
    "shell_length": "5 1/2 in",
    "shell_thickness": "1/2 in",
    "collar_diameter": "5 3/4 in",
    "collar_width": "1/2 in",
}


def test_given_his_figures_sizes_it_has_its_shape(tmp_path):
    design = lagergeo.design("4 in", product="plain", set=FIGURE)
    assert design.ok and not design.changes
    built = Built(lagergeo.build(design, tmp_path, only="step"))
    base, lid, shell = (built.box(name) for name in ("base", "lid", "upper-shell"))
    inches = [each / INCH for each in (base.xlen, base.ylen, base.zmax, lid.xlen, lid.ylen, shell.ylen)]
    assert inches == pytest.approx([20, 4.5, 4.75 + 1.5, 7.5 + 2.5, 4, 5.5], abs=0.03)
    # The lid enters between the cheeks, and stands clear of the base.
    assert lid.zmin < base.zmax - INCH
    cheek, ear = (
        [vertex.Z for vertex in cut_at_y(built.pieces[name], 0, (4.5 * INCH, 4.9 * INCH)).Vertices()]
        for name in ("base", "lid")
    )
    assert 5 < min(ear) - max(cheek) < 13 and max(ear) - min(ear) == pytest.approx(1.625 * INCH, abs=1)
    half_ring = math.pi / 8 * ((5**2 - 4**2) * 5.5 + (5.75**2 - 5**2) * 2 * 0.5) * INCH**3
    assert built.pieces["lower-shell"].Volume() == pytest.approx(half_ring, rel=0.03)


@pytest.mark.parametrize(("lid", "foot"), [(2, 2), (2, 4), (4, 2), (4, 4)])
def test_foot_and_lid_have_their_own_counts_of_bolts(lid, foot):
    design = lagergeo.design(80, product="plain", set={"lid_bolt_count": lid, "foot_bolt_count": foot})
    assert design.ok and (design.values["lid_bolt_count"], design.values["foot_bolt_count"]) == (lid, foot)
    assert ("lid_bolt_pitch" in design.values, "foot_bolt_pitch" in design.values) == (lid == 4, foot == 4)


def test_its_shells_are_bronze_alone():
    assert lagergeo.design(50, product="plain", shell="bronze").ok
    with pytest.raises(lagergeo.InputError, match=r"iron-lined.*The choices are bronze"):
        lagergeo.design(50, product="plain", shell="iron-lined")
