"""Flags in other words, and values without their quotes."""

import json
import shlex

import pytest
from typer.main import get_command
from typer.testing import CliRunner

from lagergeo.cli.arguments import prepared
from lagergeo.cli.commands import app

PROGRAM = get_command(app)


def run(line):
    return CliRunner().invoke(app, prepared(PROGRAM, shlex.split(line)))


@pytest.mark.parametrize(
    ("typed", "same_as"),
    [
        ("size 1 15/16 in --load 2 kN", "size '1 15/16 in' --load '2 kN'"),
        ("size 2 ¼ Zoll --set centre_height=4 1/2 in", "size 57.15 --set centre_height=114.3"),
        (
            "size --welle 50 --Drehzahl=200 --last 2 kN --sohlplatte",
            "size 50 --speed 200 --load 2kN --sole-plate",
        ),
        (
            "size 50 --achshöhe 95 --max-housing-length=200",
            "size 50 --set centre_height=95 --max housing_length=200",
        ),
        (
            "size --speed 200 '15/16 in' --load_direction -90",
            "size 23.8125 --speed 200 --load-direction left",
        ),
        ("size 50 --name --drehzahl", "size 50 --name=--drehzahl"),
        ("calc journal --example --welle 40 --öl 'SAE 30'", "calc journal --example --shaft 40 --oil 100"),
        ("calc cylinder-wall --example --diameter 40 cm", "calc cylinder-wall --example --diameter 400"),
    ],
)
def test_the_same_in_other_words(typed, same_as):
    plain = CliRunner().invoke(app, [*shlex.split(same_as), "--json"])
    assert json.loads(run(f"{typed} --json").stdout) == json.loads(plain.stdout)


@pytest.mark.parametrize("typed", ["2 1/2..3 in", "2 1/2 to 3 in", "63.5 .. 76.2", "63.5 bis 76.2 mm"])
def test_a_range_without_quotes(typed, tmp_path):
    done = run(f"series {typed} 50 --step 1/2 in --only table --json -o '{tmp_path}'")
    assert sorted(each["shaft"] for each in json.loads(done.stdout)["bearings"]) == [50, 63.5, 76.2]


def test_the_shafts_of_a_series_stay_apart(tmp_path):
    done = run(f"series 45 50 1 15/16 in '7/8 in' 1..2 in --step 1/2 --only table --json -o '{tmp_path}'")
    shafts = [each["shaft"] for each in json.loads(done.stdout)["bearings"]]
    assert sorted(shafts) == [22.225, 25.4, 38.1, 45, 49.2125, 50, 50.8]


@pytest.mark.parametrize(
    "line", ["size 50 --stück 2", "size 50 --achshöhe", "size 50 --sprache de", "init --welle 50"]
)
def test_any_other_flag_is_refused(line):
    done = run(line)
    assert done.exit_code == 2 and "No such option" in done.stderr
