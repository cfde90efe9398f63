"""Grades of material, Unified threads, and how bought parts are named."""

import csv
import re

import pytest

import lagergeo
from lagergeo.products.components import designations
from tests.support import building
from tests.support.bearings import HOUSINGS, STANDARD_SHAFTS
from tests.support.measuring import Built

AT = 0.0980665
# From ISO 2338: each diameter with its shortest length.
PINS = {3: 8, 4: 8, 5: 10, 6: 12, 8: 14, 10: 18, 12: 22, 16: 26, 20: 35, 25: 50}


def test_the_stress_limits_go_with_the_grades():
    def limits(**grades):
        checks = lagergeo.design(50, **grades).checks
        return [checks[name].limit / AT for name in ("lid_bending", "foot_bending", "lid_bolt_stress")]

    assert limits() == pytest.approx([300, 300, 550])
    assert limits(iron="EN-GJL-150", bolt_class="5.6") == pytest.approx([225, 225, 550 * 300 / 240])
    assert limits(iron="GG 25", bolt_class="8,8") == pytest.approx([375, 375, 825])
    assert limits(iron=250, set={"bending_stress_limit": "200 at"})[:2] == pytest.approx([200, 200])


@pytest.mark.parametrize("shaft", HOUSINGS)
def test_a_weaker_iron_gets_a_bearing_that_passes(shaft):
    weak, usual = lagergeo.design(shaft, iron="EN-GJL-150"), lagergeo.design(shaft)
    assert weak.ok and weak.values["lid_height"] >= usual.values["lid_height"]


@pytest.mark.parametrize(
    ("name", "typed", "stored"),
    [
        ("iron", "en-gjl-250", "EN-GJL-250"),
        ("iron", "class 30", "EN-GJL-200"),
        ("iron", "ASTM A48 class 40", "EN-GJL-250"),
        ("bronze", "SAE 660", "CuSn7Zn4Pb7"),
        ("white_metal", "ASTM B23 no. 7", "B23-7"),
        ("white_metal", 3, "B23-3"),
        ("bolt_class", 8.8, "8.8"),
    ],
)
def test_a_grade_as_people_type_it(name, typed, stored):
    assert lagergeo.design(50, **{name: typed}).to_dict()["input"][name] == stored


def test_an_unknown_grade_is_refused_with_the_known_ones():
    with pytest.raises(
        lagergeo.InputError, match=r"'GJS-400' is not a known grade: use EN-GJL-200, EN-GJL-150"
    ):
        lagergeo.design(50, iron="GJS-400")


def test_a_lead_base_lining_is_allowed_less_rubbing():
    limits = [
        lagergeo.design(200, speed=0.5, load="10 t", white_metal=each).checks["pv"].limit for each in (2, 7)
    ]
    assert limits == pytest.approx([1.05 / 2, 0.63 / 2])


@pytest.mark.parametrize("shaft", STANDARD_SHAFTS)
def test_unified_bolts_have_inch_lengths_and_pipe_plugs(shaft):
    design = lagergeo.design(shaft, thread="unc")
    threads = design.to_dict()["threads"]
    assert (
        design.ok
        and threads["lid"].endswith("UNC")
        and threads["foot"].endswith("UNC")
        and threads["plug"].endswith("NPT")
    )
    assert design.values["lid_bolt_length"] / 6.35 == pytest.approx(
        round(design.values["lid_bolt_length"] / 6.35)
    )


def test_five_eighths_unc_has_its_published_core():
    design = lagergeo.design(50, thread="unc")
    assert design.to_dict()["threads"]["lid"] == '5/8"-11 UNC'
    assert design.checks["lid_bolt_stress"].value == pytest.approx(
        13729.31 / 2 / (0.7854 * 13.04**2), rel=1e-4
    )


@pytest.mark.parametrize("typed", ["3/4", "3/4 UNC", '3/4"-10 UNC', "3/4-10 unc", "0.75 in", 19.05])
def test_a_unified_thread_as_people_type_it(typed):
    design = lagergeo.design(50, thread="unc", set={"foot_bolt_diameter": typed, "plug_diameter": "1/4 NPT"})
    assert (design.values["foot_bolt_diameter"], design.to_dict()["threads"]["plug"]) == (19.05, "1/4 NPT")


@pytest.mark.parametrize(
    ("thread", "setting", "words"),
    [
        ("whitworth", {"foot_bolt_diameter": "3/4 UNC"}, "add --thread unc"),
        ("unc", {"foot_bolt_diameter": "3/4 BSW"}, "add --thread whitworth"),
        ("metric", {"plug_diameter": "1/4 NPT"}, "With --thread unc"),
        ("unc", {"plug_diameter": "M12"}, "the nearest is 1/4 NPT"),
    ],
)
def test_a_thread_of_another_system_is_refused(thread, setting, words):
    with pytest.raises(lagergeo.InputError, match=words):
        lagergeo.design(50, thread=thread, set=setting)


@pytest.mark.parametrize("shaft", STANDARD_SHAFTS)
def test_pins_are_ordered_in_sizes_that_are_sold(shaft):
    s = lagergeo.design(shaft).sizes
    for pin in ((s.lid.pin.diameter, s.pin_length), (s.body.dowels.hole.diameter, s.body.dowels.length)):
        diameter, length = map(
            int, re.search(r"ISO 2338, Ø(\d+) m6 × (\d+)", str(designations.parallel_pin(*pin))).groups()
        )
        assert length >= max(PINS[diameter], pin[1]) and length % (2 if length <= 32 else 5) == 0


@pytest.mark.xdist_group("fifty")
def test_the_parts_list_names_a_grade_or_a_standard_for_each_part(fifty):
    with (fifty.folder / "parts.csv").open(newline="") as file:
        rows = {row["name"]: row["designation"] for row in csv.DictReader(file)}
    assert [
        name for name, words in rows.items() if not re.search(r"EN-GJL|ASTM|ISO|DIN|BS |CuZn|G 1/4", words)
    ] == []
    assert rows["lid-bolt"] == 'stud 5/8" BSW x 155, plus end 20; nut thread 45; 4.6 / ASTM A307'


@pytest.mark.sweep
def test_a_unified_bearing_is_built_in_its_grades_and_again_from_its_file(tmp_path):
    design = lagergeo.design("2 7/16 in", thread="unc", iron=250, white_metal=7, bolt_class=8.8)
    built = Built(building.build(design, tmp_path, only="step,csv"))
    assert built.overlaps(list(built.pieces)) == []
    listed = (built.folder / "parts.csv").read_text()
    assert all(words in listed for words in ("EN-GJL-250", "B23 no. 7", "8.8", "NPT", "ASME B18.2.2"))
    assert lagergeo.design(built.folder / "dimensions.json").to_dict() == design.to_dict()
