"""`--product auto` replaces old bearings, and a refusal names another product."""

import csv
import json
from concurrent.futures import ThreadPoolExecutor

import pypdf
import pytest
from typer.testing import CliRunner

import lagergeo
from lagergeo.cli.commands import app
from tests.support.old_bearings import PUBLISHED, assert_it_replaces, by_lows_rules, replacing, seeded

OLD = {
    **PUBLISHED,
    **{f"low-{inches}": by_lows_rules(inches) for inches in range(1, 9)},
    **{f"seed-{seed}": seeded(seed) for seed in range(4)},
    "lowest": {
        "shaft": 40,
        "centre_height": 34,
        "foot_bolt_spacing": 112,
        "foot_bolt_count": 4,
        "housing_length": 52,
    },
}


@pytest.mark.parametrize(
    "name", [each if each == "lowest" else pytest.param(each, marks=pytest.mark.sweep) for each in OLD]
)
def test_an_old_bearing_is_replaced(name, tmp_path):
    design = replacing(OLD[name])
    assert design.ok
    assert_it_replaces(OLD[name], lagergeo.build(design, tmp_path, only="step"))


@pytest.mark.parametrize(
    "first", [0, pytest.param(20, marks=pytest.mark.sweep), pytest.param(40, marks=pytest.mark.sweep)]
)
def test_the_last_product_meets_any_seeded_bearing(first):
    for old in map(seeded, range(first, first + 20)):
        design = replacing(old, "poured")
        assert design.ok, old
        for name, value in old.items():
            found = design.values["bore" if name == "shaft" else name]
            assert found <= value + 1e-6 if name.endswith("length") else found == value, old


def test_the_usual_bearing_stays_the_ring_oiled_one():
    assert lagergeo.design(50, product="auto").to_dict() == lagergeo.design(50).to_dict()


@pytest.mark.parametrize(
    ("options", "product", "reasons"),
    [
        ({"shaft": 16}, "plain", {"ring-oiled": "20"}),
        ({"shaft": 50, "lubrication": "grease"}, "plain", {"ring-oiled": "grease"}),
        (
            {"shaft": 50, "set": {"key_hole_depth": 4}},
            "poured",
            {"ring-oiled": "key_hole_depth", "plain": "key_hole_depth"},
        ),
        (
            {"shaft": 50, "set": {"centre_height": 34}},
            "poured",
            {"ring-oiled": "centre_height 34", "plain": "centre_height 34"},
        ),
    ],
)
def test_it_says_why_it_passed_over_the_others(options, product, reasons):
    design = lagergeo.design(product="auto", **options)
    stored = design.to_dict()
    assert design.ok and stored["input"]["product"] == product
    assert list(stored["passed_over"]) == list(reasons)
    for other, word in reasons.items():
        assert word in stored["passed_over"][other]
        assert any(f"not {other}" in each and word in each for each in design.warnings)


def test_a_product_that_fits_but_fails_is_passed_over():
    hot = {"speed": 200, "load": "2 kN", "oil": 22, "ambient": "65 C"}
    assert not lagergeo.design(50, **hot).ok
    design = lagergeo.design(50, product="auto", **hot)
    assert design.ok and design.to_dict()["passed_over"]["ring-oiled"].startswith("it fails")


def test_if_none_passes_the_checks_that_fail_are_told():
    result = CliRunner().invoke(app, ["size", "50", "--product", "auto", "--load", "60 kN", "--json"])
    stored = json.loads(result.stdout)
    assert result.exit_code == 1 and not stored["checks"]["load"]["ok"] and len(stored["passed_over"]) == 2


def test_if_none_fits_each_names_its_nearest_figure():
    with pytest.raises(lagergeo.InputError) as refusal:
        lagergeo.design(50, product="auto", set={"centre_height": 26})
    first, *lines = str(refusal.value).splitlines()
    assert first == "no product meets these measurements"
    assert [line.split(":")[0] for line in lines] == ["as ring-oiled", "as plain", "as poured"]
    least = float(lines[-1].split("at least ")[1].split()[0])
    assert (
        lagergeo.design(50, product="auto", set={"centre_height": least}).to_dict()["input"]["product"]
        == "poured"
    )


def test_a_value_that_no_product_can_read_is_refused_once():
    with pytest.raises(lagergeo.InputError, match=r"^centre_height [^\n]*tall[^\n]*$"):
        lagergeo.design(50, product="auto", set={"centre_height": "tall"})


@pytest.mark.parametrize(
    ("options", "other"),
    [({"shaft": 16}, "plain"), ({"shaft": 50, "product": "plain", "set": {"centre_height": 34}}, "poured")],
)
def test_a_refusal_names_another_product_that_fits(options, other):
    with pytest.raises(lagergeo.InputError, match=f"--product {other} "):
        lagergeo.design(**options)
    assert lagergeo.design(**options | {"product": other}).ok


def test_a_refusal_names_no_product_that_would_refuse_too():
    with pytest.raises(lagergeo.InputError) as refusal:
        lagergeo.design(50, product="plain", set={"centre_height": 26})
    assert "--product" not in str(refusal.value)


@pytest.mark.sweep
def test_each_product_of_a_list_has_its_table_drawing_and_its_curves(tmp_path):
    (tmp_path / "mill.csv").write_text("name,shaft,product\na,30,plain\nb,40,relining\nc,35,plain\n")
    with ThreadPoolExecutor(1) as executor:
        folder = lagergeo.series(
            tmp_path / "mill.csv", tmp_path / "out", only="pdf", executor=executor
        ).folder
    first, second = (page.extract_text() for page in pypdf.PdfReader(folder / "series.pdf").pages)
    assert "Plain blocks" in first and "Plain blocks" not in second
    assert "Plain blocks: Connecting dimensions" in (folder / "index.html").read_text(encoding="utf-8")
    with (folder / "series.csv").open(encoding="utf-8-sig") as file:
        assert [row["product"] for row in csv.DictReader(file)] == ["plain", "relining", "plain"]


def test_a_list_may_mix_products_and_each_file_rebuilds_its_bearing(tmp_path):
    (tmp_path / "mill.csv").write_text(
        "name,shaft,Produkt,centre_height\na,50,auto,\nb,18,auto,\nc,50,poured,43\nd,50,plain,\n"
    )
    series = lagergeo.series(tmp_path / "mill.csv", tmp_path / "out", only="json", jobs=1)
    assert series.ok
    for name, product in zip("abcd", ("ring-oiled", "plain", "poured", "plain"), strict=True):
        path = tmp_path / "out" / name / "dimensions.json"
        stored, again = json.loads(path.read_text()), lagergeo.design(path).to_dict()
        assert stored["input"]["product"] == product and ("passed_over" in stored) == (name == "b")
        assert (again["dimensions"], again["checks"]) == (stored["dimensions"], stored["checks"])
