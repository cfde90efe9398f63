"""Values as people type them."""

import csv
from pathlib import Path

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lagergeo
from lagergeo.products.registry import VOCABULARY

with (Path(__file__).parent / "typed-values.csv").open(encoding="utf-8", newline="") as file:
    ROWS = [(row["field"], row["typed"], row["means"]) for row in csv.DictReader(file)]
seeded = settings(derandomize=True, deadline=None, database=None, max_examples=200)


def read(field, typed):
    return VOCABULARY.read_job({"shaft": 50, field: typed}).to_dict()[field]


@pytest.mark.parametrize(("field", "typed", "means"), ROWS)
def test_typed_value(field, typed, means):
    if means == "refused":
        with pytest.raises(lagergeo.InputError, match=field):
            read(field, typed)
    else:
        assert read(field, typed) == pytest.approx(float(means.split()[0]), rel=5e-6)


@pytest.mark.parametrize(
    ("field", "typed", "words"),
    [
        ("shaft", "5000", "'5000'.*20 to 300 mm"),
        ("shaft", "1 15/16", '"1.9375 in"'),
        ("shaft", "50 kg", "not a length"),
        ("shaft", "9" * 5000, "not a number"),
        ("load", "1.400 kg", "1.4 or 1400"),
        ("load", "1400", "needs a unit.*kN.*kgf"),
    ],
    ids=lambda each: each[:20],
)
def test_the_refusal_names_the_way_out(field, typed, words):
    with pytest.raises(lagergeo.InputError, match=words):
        read(field, typed)


@pytest.mark.parametrize(
    "value",
    [True, float("nan"), float("inf"), 10**400, [50], b"50", 50j],
    ids=lambda each: type(each).__name__,
)
def test_python_values_that_are_no_length(value):
    with pytest.raises(lagergeo.InputError):
        lagergeo.design(value)


def test_quantities_of_the_callers_registry():
    quantity = pint.UnitRegistry().Quantity
    assert read("shaft", quantity(2, "inch")) == 50.8
    assert (
        read("load", quantity(1400, "kg")) == read("load", quantity(1400, "kgf")) == pytest.approx(13729.31)
    )
    assert (
        read("pressure", quantity(20, "kg/cm**2"))
        == read("pressure", quantity(20, "at"))
        == pytest.approx(1.96133)
    )
    for speed in (
        quantity(200, "rpm"),
        quantity(200, "1/min"),
        quantity(10 / 3, "Hz"),
        quantity(20.944, "rad/s"),
    ):
        assert read("speed", speed) == pytest.approx(200, rel=1e-5)
    with pytest.raises(lagergeo.InputError, match="not a length"):
        read("shaft", quantity(50, "kg"))


@seeded
@given(
    st.integers(1, 10),
    st.integers(1, 63),
    st.sampled_from([" ", "-", " - "]),
    st.sampled_from(['"', " in", "″", " Zoll", "''"]),
)
def test_any_mixed_fraction(whole, sixty_fourths, gap, unit):
    assert read("shaft", f"{whole}{gap}{sixty_fourths}/64{unit}") == pytest.approx(
        25.4 * (whole + sixty_fourths / 64)
    )


@seeded
@given(st.integers(100_000, 99_999_999), st.sampled_from([",.", ".,", " ,", " .", "'.", "\u202f,"]))
def test_any_grouping_of_thousands(hundredths, marks):
    typed = f"{hundredths / 100:,.2f}".translate(str.maketrans(",.", marks))
    assert read("load", f"{typed} N") == pytest.approx(hundredths / 100)


@seeded
@given(st.text("0123456789 .,/-+e*\"'½⁄²minØ\n", max_size=12) | st.text(max_size=8))
def test_any_text_is_read_or_refused(text):
    try:
        assert 20 <= read("shaft", text) <= 300
    except lagergeo.InputError as error:
        assert str(error).startswith("shaft") and "\n" not in str(error)
