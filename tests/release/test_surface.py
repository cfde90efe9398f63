"""Programs that were written against the release keep working. `data/` holds what it offers and writes."""

import csv
import inspect
import json
from functools import reduce
from pathlib import Path

import pytest
import typer

import lagergeo
from lagergeo.cli.commands import app
from lagergeo.products.registry import VOCABULARY

DATA = Path(__file__).parent / "data"
SURFACE = json.loads((DATA / "surface.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", SURFACE["commands"])
def test_a_command_has_its_flags_and_arguments(name):
    command = reduce(lambda group, word: group.commands[word], name.split(), typer.main.get_command(app))
    flags = {
        flag: "switch" if each.is_flag else "repeated" if each.multiple else "value"
        for each in command.params
        for flag in each.opts
        if flag[0] == "-"
    }
    released = SURFACE["commands"][name]
    assert released["flags"].items() <= flags.items()
    assert released["arguments"] == [each.name for each in command.params if each.opts[0][0] != "-"]


@pytest.mark.parametrize("name", SURFACE["functions"])
def test_a_function_has_its_arguments(name):
    parameters = inspect.signature(reduce(getattr, name.split("."), lagergeo)).parameters
    released = SURFACE["functions"][name]
    now = {
        key: {"kind": each.kind.name} | ({} if each.default is each.empty else {"default": each.default})
        for key, each in parameters.items()
    }
    assert {key: now.get(key) for key in released} == released
    by_place = [key for key, each in released.items() if each["kind"] == "POSITIONAL_OR_KEYWORD"]
    assert list(now)[: len(by_place)] == by_place


def test_the_names_and_attributes(tmp_path):
    assert set(SURFACE["names"]) <= set(lagergeo.__all__)
    design = lagergeo.design(50)
    objects = {
        "Design": design,
        "Step": design.checks["lid_bending"],
        "Calculation": lagergeo.calc.hanger(example=True),
        "Series": lagergeo.series(50, tmp_path, only="table"),
    }
    lacking = [
        (kind, name)
        for kind, names in SURFACE["attributes"].items()
        for name in names
        if not hasattr(objects[kind], name)
    ]
    assert lacking == []


def test_every_key_is_read_in_each_spelling():
    assert set(SURFACE["settings"]) <= set(VOCABULARY.settings)
    spellings = {word: key for key, words in SURFACE["spellings"].items() for word in (key, *words)}
    assert {word: VOCABULARY.key_for(word) for word in spellings} == spellings


def test_every_standard_shaft_keeps_its_dimensions_with_each_option():
    with (DATA / "dimensions.csv").open(newline="") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 23 * 9
    for row in rows:
        name, _, value = row.pop("option").partition("=")
        design = lagergeo.design(float(row["bore"]), **({name: value} if name else {}))
        released = {key: float(value) for key, value in row.items() if value}
        # The pin is now the next smaller that is sold, and the studs stand on higher ledges.
        for key, most in (("pin_diameter", 3), ("lid_bolt_length", 10)):
            assert 0 <= released.pop(key) - design.values[key] <= most
        assert {key: design.values[key] for key in released} == pytest.approx(released, abs=1e-6)
