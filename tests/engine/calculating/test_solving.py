"""Measurements are facts: where one collides with a choice of ours, lagergeo chooses again."""

import json
import os
import re
import subprocess
import sys

import pytest
from typer.testing import CliRunner

import lagergeo
from lagergeo.cli.commands import app
from lagergeo.engine.calculating.procedure import attempt
from tests.support.bearings import SOLVED, as_it_stands, design_of, seeds
from tests.support.measurements import reachable

AT = 0.0980665


def keeps_to(design, options):
    job = design.job
    given = {name: (design.dimensions[name].value, design.dimensions[name].origin) for name in job.set}
    assert len(job.set) == len(options.get("set", {})) and len(job.max) == len(options.get("max", {}))
    assert given == {name: (pytest.approx(value), "given") for name, value in job.set.items()}
    assert all(design.values[name] <= most + 1e-6 for name, most in job.max.items())


@pytest.mark.parametrize("case", SOLVED)
def test_the_measurements_stay_every_check_passes_and_each_change_is_told(case):
    design = design_of(case)
    keeps_to(design, SOLVED[case])
    assert design.ok and design.changes
    told = [text.split()[1] for text in design.warnings if text.startswith("Changed:")]
    assert told == list(design.to_dict()["changes"])


@pytest.mark.parametrize("case", SOLVED)
def test_the_rated_load_after_the_changes_is_never_rounded_up(case):
    stored = design_of(case).to_dict()
    (told,) = re.findall(r"rated load (?:is|stays) (\d+) N", " ".join(stored["warnings"] + stored["remarks"]))
    assert -1e-6 <= stored["results"]["rated_load"]["value"] - int(told) < 1


def test_the_bearing_of_1890_gets_a_housing_of_its_own_at_its_true_height():
    arguments = ["4 in", "--set", "centre_height=4 3/4 in", "--set", "foot_bolt_spacing=15 in", "--json"]
    done = CliRunner().invoke(app, ["size", *arguments])
    stored = json.loads(done.stdout)
    heights = [stored["dimensions"][name]["value"] for name in ("bore", "centre_height", "foot_bolt_spacing")]
    assert (done.exit_code, heights) == (0, [101.6, 120.65, 381])
    assert stored["changes"]["housing_size"] == {"value": 101.6, "usual": 110, "unit": "mm"}
    # The shell of 1.6·d + 60 is rounded to 223, where that of the series has 236.
    rated, usual = (int(20 * AT * 101.6 * length) for length in (223, 236))
    assert "shares no pattern" in done.stderr and f"{rated} N, not {usual} N" in done.stderr


@pytest.mark.parametrize("case", ["of-1890", "two-inch", "seven-inch", "short"])
def test_no_change_can_be_taken_back(case):
    design = design_of(case)
    assert (
        len(design.changes) <= 4
        and min(design.values[each] for each in ("catcher_wall", "wall_thickness")) >= 4
    )
    for name in design.changes:
        fewer = design.job.choosing({key: value for key, value in design.job.chosen.items() if key != name})
        assert not getattr(attempt(fewer, design.shaft), "ok", False), name


def test_a_cheap_change_comes_before_a_loss_of_rating():
    assert design_of("seven-inch").values["rated_load"] == lagergeo.design("7 in").values["rated_load"]


def test_another_shell_is_taken_only_if_none_was_named():
    design = lagergeo.design(50, set={"shell_outer_diameter": 72})
    assert design.ok and design.to_dict()["input"]["shell"] == design.changes["shell"].value != "iron-lined"
    with pytest.raises(lagergeo.InputError, match=r"79 mm to pass.*with --shell bronze"):  # 50 + 2·0.8·18
        lagergeo.design(50, set={"shell_outer_diameter": 72}, shell="iron-lined")


def test_the_rating_is_lowered_only_if_none_was_named_and_never_below_the_load():
    room = {"max": {"lid_bolt_diameter": "3/8 in", "foot_bolt_diameter": "3/8 in"}}
    design = lagergeo.design(50, **room, load="4 kN")
    assert design.ok and 4000 <= design.values["rated_load"] < 1400 * 9.80665
    named = lagergeo.design(50, **room, pressure="20 at")
    assert "pressure" not in named.changes and named.ok


def test_an_overload_is_told_by_its_check_and_not_refused():
    design = lagergeo.design(**SOLVED["two-inch"], load="60 kN")
    assert "load" in design.failed and design.values["centre_height"] == 79.375 and design.advice


def test_a_load_alone_gets_a_shaft_that_fits_the_room():
    design = lagergeo.design(load="10 kN", max={"housing_length": 120})
    assert design.ok and design.values["housing_length"] <= 120


def test_a_wall_too_thin_for_the_foundrys_check_is_the_last_resort():
    def thinnest(design):
        return min(design.values["wall_thickness"], design.values["catcher_wall"])

    easy = lagergeo.design(25, set={"housing_length": 120, "shell_length": 108})
    tight = lagergeo.design(25, set={"housing_length": 118, "shell_length": 108})
    assert (thinnest(easy), thinnest(tight)) == (4, 3)
    assert ["--patterns" in " ".join(each.warnings) for each in (easy, tight)] == [False, True]


def test_room_that_is_ample_changes_nothing():
    design = lagergeo.design(50, max={"housing_length": 164, "overall_height": "1 m", "bore": 50})
    assert design.values == lagergeo.design(50).values and not design.changes and not design.warnings


def test_the_room_is_read_alike_on_every_way_in(tmp_path):
    expected = design_of("short").to_dict()
    assert expected["input"]["max"] == {"housing_length": 120}
    (tmp_path / "a.toml").write_text('shaft = 50\n[max]\nhousing_length = "12 cm"')
    (tmp_path / "b.toml").write_text("shaft = 50\nmax_housing_length = 120")
    for arguments in (["50", "--max", "housing_length=120"], *([str(tmp_path / f"{n}.toml")] for n in "ab")):
        assert json.loads(CliRunner().invoke(app, ["size", *arguments, "--json"]).stdout) == expected
    for heading in ("max_housing_length [cm]", "max. Gehäuselänge in cm"):
        (tmp_path / "c.csv").write_text(f"shaft;{heading}\n50;12\n", encoding="utf-8")
        (row,) = lagergeo.series(tmp_path / "c.csv", tmp_path / "out", only="json").to_dict()["bearings"]
        assert json.loads((tmp_path / "out/stehlager-50/dimensions.json").read_text()) == expected
        assert row["changes"].keys() == expected["changes"].keys()


def test_a_search_gives_the_same_in_another_process():
    command = [sys.executable, "-m", "lagergeo", "size", "50", "--set", "foot_bolt_spacing=150", "--json"]
    done = subprocess.run(command, capture_output=True, check=True, env=os.environ | {"PYTHONHASHSEED": "7"})
    assert json.loads(done.stdout) == design_of("close-bolts").to_dict()


@pytest.mark.parametrize("seed", seeds(200, quick=12))
def test_where_a_job_with_extra_settings_works_the_job_without_them_is_not_refused(seed, tmp_path):
    options, with_extras = reachable(seed)
    assert lagergeo.design(**with_extras).ok
    design = lagergeo.design(**options)
    keeps_to(design, options)
    usual = as_it_stands({key: options[key] for key in options if key not in ("set", "max")}, options["set"])
    if usual and all(usual.values[name] <= most for name, most in options["max"].items()):
        assert design.values == usual.values
    else:
        assert design.changes and design.ok
    (tmp_path / "stored.json").write_text(json.dumps(design.to_dict()))
    assert lagergeo.design(tmp_path / "stored.json").to_dict() == design.to_dict()
