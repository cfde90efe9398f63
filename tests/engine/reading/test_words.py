"""One vocabulary for the command line, files and Python."""

import json
from collections import defaultdict

import pytest
from typer.testing import CliRunner

import lagergeo
from lagergeo.cli.commands import app
from lagergeo.engine.reading.words import reduced
from lagergeo.products.registry import VOCABULARY
from tests.support.lists import entries


@pytest.mark.parametrize(
    ("word", "typed", "key", "means"),
    [
        ("Lagerschale", "babbitt", "shell", "iron-lined"),
        ("Schale", "Weissmetall", "shell", "iron-lined"),
        ("shell", "Rotguß", "shell", "bronze"),
        ("Gewinde", "metrisch", "thread", "metric"),
        ("Schrauben", "Stiftschraube", "bolts", "stud"),
        ("bolts", "T head", "bolts", "t-head"),
        ("Lastart", "wechselnd", "forces", "alternating"),
        ("Untergrund", "Holz", "ground", "wood"),
        ("Drehsinn", "anti-clockwise", "rotation", "ccw"),
        ("Richtung", "nach oben", "load_direction", 180),
        ("Luft", "ruhig", "air", "still"),
        ("Produkt", "Deckellager", "product", "plain"),
        ("Sprache", "deutsch", "lang", "de"),
        ("Einheiten", "Zoll", "units", "inch"),
        ("Sohlplatte", "mit", "sole_plate", True),
        ("Achshöhe", "95", "centre_height", 95),
        ("center_height", "95", "centre_height", 95),
        ("base_to_center", "95", "centre_height", 95),
        ("Wandstärke", "12", "wall_thickness", 12),
        ("Lochabstand", "230", "foot_bolt_spacing", 230),
        ("Bund-Ø", "90", "collar_diameter", 90),
        ("ring dia", "110", "ring_diameter", 110),
    ],
)
def test_a_word_means_the_same_in_each_place(word, typed, key, means, saved):
    ways = [
        entries(saved(f"shaft;{word}\n50;{typed}")),
        entries(saved(f'shaft = 50\n{word} = "{typed}"', "job.toml")),
        entries(50, **({"set": {word: typed}} if key in VOCABULARY.settings else {key: typed})),
    ]
    for (entry,) in ways:
        assert {**vars(entry.drafting), **entry.row.job.to_dict(), **entry.row.job.set}[key] == means
    if key in VOCABULARY.job_keys:
        assert lagergeo.design(50, **{word: typed}).job == ways[0][0].row.job


def test_set_and_max_on_the_command_line():
    words = ["size", "50", "--json", "--set", "Achshöhe=95", "--max", "Bauhöhe=250", "--shell", "Rotguss"]
    given = json.loads(CliRunner().invoke(app, words).stdout)["input"]
    assert (given["set"], given["max"], given["shell"]) == (
        {"centre_height": 95},
        {"overall_height": 250},
        "bronze",
    )


def test_python_takes_german_arguments(tmp_path):
    design = lagergeo.design(Welle=50, Last="2 kN")
    assert design == lagergeo.design(50, load="2 kN")
    assert (lagergeo.build(design, tmp_path, Nur="json") / "dimensions.json").exists()
    assert (
        lagergeo.series(50, tmp_path, Nur="Tabelle", Last="2 kN").to_dict()["bearings"][0]["input"]["load"]
        == 2000
    )
    german = lagergeo.calc.journal(
        example=True, Welle=40, Drehzahl=100, material="Rotguss", Schmierung="Fett", oil="Fett"
    )
    assert german == lagergeo.calc.journal(
        example=True, shaft=40, speed=100, material="bronze", lubrication="grease", oil="grease"
    )
    with pytest.raises(lagergeo.InputError, match="load is given twice"):
        lagergeo.design(50, load="2 kN", Last="3 kN")
    with pytest.raises(TypeError, match="laod"):
        lagergeo.design(50, laod="2 kN")


@pytest.mark.parametrize(
    ("figures", "words"),
    [
        ({"Achshöhe": 95, "centre_height": 90}, "set twice"),
        ({"Last": "2 kN"}, "give it as --load"),
        ({"Gesamthöhe": 200}, "give it with --max"),
        ({"Achshohe": 95}, "did you mean centre_height"),
        ({"Stück": 2}, "unknown: The choices"),
    ],
)
def test_what_set_cannot_take(figures, words):
    with pytest.raises(lagergeo.InputError, match=words):
        lagergeo.design(50, set=figures)


def test_no_word_has_two_meanings():
    keys = defaultdict(set)
    for word, key in VOCABULARY.spellings():
        keys[reduced(word)].add(key)
    assert len(keys) > 1000 and [word for word, each in keys.items() if len(each) > 1] == []
    for option in VOCABULARY.options.values():
        words = [
            reduced(word)
            for choice in option.choices
            for word in {choice, *option.words.get(choice, choice).split(",")}
        ]
        assert len(set(words)) == len(words), option.name
