"""A stored dimensions.json gives its stored dimensions, as castings may have been made from them."""

import json

import pytest

import lagergeo
from lagergeo.engine.calculating import formula
from lagergeo.products.components import duty
from tests.support import ROOT
from tests.support.bearings import design_of

WRITTEN = [
    path for path in sorted((ROOT / "tests/release/data/written").glob("*")) if "series" not in path.name
]


def dimensions(stored):
    return {name: each["value"] for name, each in stored["dimensions"].items()}


@pytest.fixture
def saved(tmp_path):
    def save(stored, **edits):
        for name, value in edits.items():
            stored["dimensions"][name]["value"] = value
        (tmp_path / "dimensions.json").write_text(json.dumps(stored))
        return tmp_path / "dimensions.json"

    return save


@pytest.fixture
def other_defaults(monkeypatch):
    """A later release, with other proportions and other housings."""
    others = {
        "0.07·D + 4.5": "0.08·D + 6",
        "1.6·D + 60": "1.5·D + 55",
        "1.5·D": "1.7·D",
        "0.8·l − 12": "0.75·l − 10",
        "1.1·D + 20": "1.3·D + 25",
        "max(1.25·D + 27.5, roundup(x, to 5))": "max(1.5·D + 30, roundup(x, to 5))",
    }
    compute = formula.Source.__call__
    monkeypatch.setattr(
        formula.Source, "__call__", lambda source, text, *more: compute(source, others.get(text, text), *more)
    )


@pytest.mark.parametrize("path", WRITTEN, ids=lambda path: path.stem)
def test_the_released_files_keep_their_dimensions_when_defaults_change(path, other_defaults, caplog):
    assert lagergeo.design(50).values["wall_thickness"] == 10
    stored = json.loads(path.read_text(encoding="utf-8"))
    again = lagergeo.design(path).to_dict()
    assert dimensions(again) == dimensions(stored) and not caplog.text


def test_a_stored_bearing_keeps_its_housing_when_the_series_changes(monkeypatch, saved):
    stored = lagergeo.design(45).to_dict()
    monkeypatch.setattr(duty, "HOUSINGS", (30, 40, 45, 60, 300))
    assert lagergeo.design(45).values["housing_size"] == 45
    again = lagergeo.design(saved(stored))
    assert dimensions(again.to_dict()) == dimensions(stored) and again.values["housing_size"] == 50


@pytest.mark.parametrize("case", ["of-1890", "short", "close-bolts"])
def test_a_solved_bearing_is_not_searched_for_again(case, saved, monkeypatch):
    stored = design_of(case).to_dict()
    monkeypatch.delattr("lagergeo.engine.calculating.search.Search.best")
    assert lagergeo.design(saved(stored)).to_dict() == stored


def test_a_stored_dimension_holds_even_if_it_was_edited(saved, caplog):
    design = lagergeo.design(saved(lagergeo.design(50).to_dict(), centre_height=92))
    assert design.values["centre_height"] == 92 and not caplog.text
    assert "centre_height is 92 mm, not the usual 90 mm" in design.warnings[0]


def test_a_dimension_that_cannot_stay_is_named(saved, caplog):
    design = lagergeo.design(saved(lagergeo.design(50).to_dict(), shaft_opening=50))
    assert design.values["shaft_opening"] == 51
    assert "shaft_opening is 50 there, but cannot stay so and is now 51" in caplog.text


def test_an_option_overrides_the_file_and_leaves_the_rest(saved):
    path = saved(design_of("of-1890").to_dict())
    assert lagergeo.design(path, speed=100).dimensions == design_of("of-1890").dimensions
    wider = lagergeo.design(path, set={"foot_width": 150})
    assert (wider.values["foot_width"], wider.values["housing_size"]) == (150, 101.6)


@pytest.mark.parametrize("value", [None, "tall", -1, 1e300, [], True])
def test_a_damaged_dimension_gives_a_message(value, saved, caplog):
    try:
        design = lagergeo.design(saved(lagergeo.design(50).to_dict(), centre_height=value))
    except lagergeo.InputError as error:
        assert "centre_height" in str(error)
    else:
        assert design.ok and "centre_height" in caplog.text
