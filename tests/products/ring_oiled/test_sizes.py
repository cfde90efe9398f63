"""The typed sizes: mypy finds a misspelt one, and they tell which castings can share a pattern."""

import subprocess
import sys

import pytest

import lagergeo
from lagergeo.products.ring_oiled.castings import pattern_keys
from tests.support import ROOT


@pytest.mark.sweep
def test_mypy_finds_a_misspelt_size(tmp_path):
    (tmp_path / "use.py").write_text(
        "from lagergeo.products.ring_oiled.sizes import LidShape, Sizes\n"
        "def use(s: Sizes, lid: LidShape) -> object:\n"
        "    return s.wipers.length, s.wipers.lenght, lid.foot\n"
    )
    command = [sys.executable, "-m", "mypy", tmp_path / "use.py"]  # Other flags would void the cache.
    said = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False).stdout
    assert '"lenght"' in said and '"foot"' in said and "Found 2 errors" in said


@pytest.mark.parametrize(
    ("name", "value", "differing"),
    [
        ("shell_length", 142, {"shell", "base", "lid"}),
        ("collar_width", 8, {"shell"}),
        ("lining_thickness", 3, {"shell"}),
        ("oil_pocket_depth", 2, set()),
        ("foot_length", 280, {"base"}),
        ("window_length", 46, {"lid", "cover"}),
        ("shaft_opening", 53, set()),
    ],
)
def test_a_dimension_changes_just_the_patterns_that_have_it(name, value, differing):
    usual, other = (
        pattern_keys(design.job, design.sizes)
        for design in (lagergeo.design(50), lagergeo.design(50, set={name: value}))
    )
    assert {part for part in usual if usual[part] != other[part]} == differing
