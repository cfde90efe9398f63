"""A build neither follows nor changes what the user's own code has set in the same process."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import unusual_process

pytestmark = pytest.mark.xdist_group("unusual")


@pytest.fixture(scope="module")
def unusual(tmp_path_factory):
    folder = tmp_path_factory.mktemp("unusual")
    command = [sys.executable, "-m", unusual_process.__name__, str(folder)]
    done = subprocess.run(command, cwd=Path(__file__).parents[3], capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stderr
    return folder


def test_the_files_are_those_of_a_usual_process(unusual, tmp_path):
    unusual_process.build(tmp_path)
    names = [path.relative_to(tmp_path) for path in tmp_path.rglob("*.*")]
    assert {".step", ".stl", ".glb", ".xlsx", ".dxf", ".png", ".vtu"} <= {name.suffix for name in names}
    assert [name for name in names if (tmp_path / name).read_bytes() != (unusual / name).read_bytes()] == []


def test_the_settings_stay(unusual):
    before, after = json.loads((unusual / "settings.json").read_text())
    assert before["xstep.cascade.unit"] == "INCH" and after == before


def test_the_users_next_export_is_as_the_last(unusual):
    before, after = (
        (unusual / f"{name}.step").read_text().split("\nDATA;")[1] for name in ("before", "after")
    )
    assert "'INCH'" in after
    # The kernel numbers the products and the occurrences of all exports.
    numbers = r"(?<='mine )\d+|(?<=OCCURRENCE\(')\d+"
    assert re.sub(r"\s", "", re.sub(numbers, "", before)) == re.sub(r"\s", "", re.sub(numbers, "", after))
    assert int(re.findall(r"'mine (\d+)", after)[0]) == int(re.findall(r"'mine (\d+)", before)[0]) + 1


def test_foundry_files_are_one_product_named_for_their_bearing(unusual):
    paths = list(unusual.glob("plain-25/foundry/*.step"))
    assert paths
    for path in paths:
        assert re.findall(r"= PRODUCT\('([^']*)'", path.read_text()) == [f"plain-25 {path.stem}"]
