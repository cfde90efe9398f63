"""What users stored with the release opens whole, and gives every key and number that it gave."""

import csv
import json
import re
import shutil
from pathlib import Path

import pytest
from typer.testing import CliRunner

import lagergeo
from lagergeo.cli.commands import app
from tests.support import building

DATA = Path(__file__).parent / "data"
WORDING = {"formula", "inputs", "warnings", "remarks", "advice"}
"""These keys stay, but what they hold is for people and may change."""
CORRECTED = re.compile(
    r"/(\w+_tight|\w+_loose|oil_grade|least_speed|greatest_speed|film_thickness|oil_temperature"
    r"|ring_clearance|oil_quantity|overall_height|ground_pressure|castable_wall|base_deflection"
    r"|\w+_draft|\w+_raw_mass)(/value)?$"
)
"""These stay numbers, and other tests check them. The release had too little cooling and too thick an oil;
the rest follows from the noses, the oil's way back, the studs' ledges, the plate's ribs and the draft."""
REPROPORTIONED = re.compile(r"/dimensions/(pin_diameter|lid_bolt_length)(/value|/origin)?$")
"""A job now gets a pin that is sold, and studs on higher ledges. A `dimensions.json` keeps its own."""


def written(name):
    return json.loads((DATA / name).read_text(encoding="utf-8"))


def losses(old, new, place=""):
    """Where `new` lacks or changes something of `old`."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            if key not in new or (key in WORDING and type(new[key]) is not type(value)):
                yield f"{place}/{key} is gone"
            elif key not in WORDING:
                yield from losses(value, new[key], f"{place}/{key}")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new, strict=True)):
            yield from losses(*pair, f"{place}/{index}")
    elif CORRECTED.search(place) and all(isinstance(each, int | float) for each in (old, new)):
        return
    elif new != (pytest.approx(old, rel=1e-5) if isinstance(old, float) else old):
        yield f"{place} was {old}, and is {new}"


@pytest.fixture
def inputs(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(DATA / "inputs", tmp_path / "inputs"))


def losses_of_a_job(old, new):
    return [each for each in losses(old, new) if not REPROPORTIONED.search(each.split(" was ")[0])]


def losses_of_a_file(old, new):
    """A size that is no longer the usual one stays, as a choice."""
    return [
        each
        for each in losses(old, new)
        if not REPROPORTIONED.search(each.split(" was rule, and is proportion")[0])
    ]


def run(*arguments):
    done = CliRunner().invoke(app, [*arguments, "--json"])
    assert done.exit_code in (0, 1), done.stderr
    return json.loads(done.stdout)


def test_a_lost_key_or_a_changed_number_is_found():
    old = {"a": [{"b": 1.5}], "formula": "x"}
    assert list(losses(old, {"a": [{"b": 1.5, "c": 2}], "formula": "y"})) == []
    assert len(list(losses(old, {"a": [{"b": 1.6}]}))) == 2
    corrected = {"oil_grade": 46}
    assert [len(list(losses(corrected, new))) for new in ({"oil_grade": 32}, {"oil_grade": None}, {})] == [
        0,
        1,
        1,
    ]


@pytest.mark.parametrize("job", ["starter", "every-key", "german", "by-load"])
def test_a_job(job, inputs):
    assert losses_of_a_job(written(f"written/{job}.json"), run("size", f"{job}.toml")) == []


@pytest.mark.parametrize("table", ["starter.csv", "german.csv", "list.xlsx"])
def test_a_list(table, inputs):
    released = written(f"written/series-of-{table.replace('.', '-')}.json")
    assert losses_of_a_job(released, run("series", table, "--only", "table")) == []


@pytest.mark.parametrize("name", "starter every-key german by-load noses failing".split())
def test_a_dimensions_file(name, caplog):
    again = run("size", str(DATA / f"written/{name}.json"))
    assert losses_of_a_file(written(f"written/{name}.json"), again) == [] and not caplog.text


@pytest.mark.parametrize("name", ["early-all-options", "early-by-load"])
def test_a_dimensions_file_from_before_the_release(name, caplog):
    stored, again = written(f"written/{name}.json"), run("size", str(DATA / f"written/{name}.json"))
    assert (
        losses_of_a_file({key: stored[key] for key in ("input", "dimensions")}, again) == []
        and not caplog.text
    )


@pytest.mark.sweep
def test_the_findings_of_foundry_and_finite_elements(tmp_path):
    path = DATA / "written/findings.json"
    stored, again = written(path), run("build", str(path), "--only", "stress,patterns", "-o", str(tmp_path))
    for group in ("results", "checks"):
        assert stored[group].keys() <= again[group].keys()
        kept = {
            name: each["value"] for name, each in stored[group].items() if not CORRECTED.search(f"/{name}")
        }
        # A mesh differs a little from one machine to the next.
        assert {name: again[group][name]["value"] for name in kept} == pytest.approx(kept, rel=0.1)


@pytest.mark.parametrize("name", written("calculators.json"))
def test_a_calculator(name):
    assert list(losses(written("calculators.json")[name], run("calc", name, "--example"))) == []


def test_the_manifests_tell_our_files_from_the_users(tmp_path):
    folder = shutil.copytree(DATA / "folder", tmp_path / "output")
    (folder / "stehlager-50/parts.csv").write_text("edited")
    assert lagergeo.series([45, 50], folder, only="json").ok
    assert not list(folder.rglob("*.kept-*"))
    assert [path.read_text() for path in folder.rglob("parts.csv")] == ["edited"]
    old, new = (
        written("folder/stehlager-45/.lagergeo-files.json"),
        folder / "stehlager-45/.lagergeo-files.json",
    )
    assert old.keys() - {"mass"} <= json.loads(new.read_text()).keys()


@pytest.mark.xdist_group("fifty")
def test_the_title_block_and_the_parts_list(inputs):
    folder = building.build(
        lagergeo.design(50), ".", only="dxf,csv", template="title-block.toml", owner="Mill"
    )
    assert "\nMill\n" in (folder / "dxf/base.dxf").read_text(encoding="utf-8")
    old, new = (
        list(csv.reader((each / "parts.csv").read_text(encoding="ascii").splitlines()))
        for each in (DATA / "folder/stehlager-50", folder)
    )
    # New parts follow the released ones, which keep their number, name and quantity.
    assert new[0] == old[0] and [row[:3] for row in new[: len(old)]] == [row[:3] for row in old]
