"""A clearance, or a shaft's class alone, in place of a whole fit."""

import json

import pytest

import lagergeo
from lagergeo.products.registry import VOCABULARY


@pytest.mark.parametrize("product", VOCABULARY.products)
def test_a_clearance_is_the_least_one(product, tmp_path):
    design = lagergeo.design(50, product=product, clearance="3 thou", speed=100)
    stored = design.to_dict()
    # Up to 50 mm, ISO 286 has 25 µm in grade 7 and 39 µm in grade 8.
    assert [stored["fits"]["bore"][end] for end in ("lower", "upper")] == pytest.approx([0.0762, 0.1012])
    assert [design.values[f"{end}_clearance"] for end in ("least", "greatest")] == pytest.approx(
        [0.0762, 0.1402]
    )
    (tmp_path / "a.json").write_text(json.dumps(stored))
    assert lagergeo.design(tmp_path / "a.json") == design


@pytest.mark.parametrize(
    ("clearance", "is_unusual"), [(0.02, True), (0.03, False), (0.29, False), (0.5, True)]
)
def test_an_unusual_clearance_gets_a_warning(clearance, is_unusual):
    assert any("unusual" in each for each in lagergeo.design(50, clearance=clearance).warnings) == is_unusual


def test_the_bore_is_chosen_for_a_shaft_of_another_grade():
    design = lagergeo.design(50, fit="h9")
    # E starts at 50 µm, and grade 9 has 62.
    assert design.values["greatest_clearance"] == pytest.approx(0.050 + 0.039 + 0.062)
