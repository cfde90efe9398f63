"""The German page refuses in German, with the figures of the English one."""

import ast
import random
import re
from pathlib import Path

import pytest

import lagergeo
from lagergeo.products.registry import VOCABULARY
from lagergeo.web import messages
from lagergeo.web.forms import forms, usual_design
from lagergeo.web.verdicts import judged
from lagergeo.web.wording import Wording

SAY = Wording("de", "si")
PLAIN = {"shaft": "50", "product": "plain"}
ENGLISH = r"\b(?:the|is|of|for|and|or|no|with|it|give|leave|least|most|fails)\b"


def told(job, lang, kind="bearing"):
    return judged(kind, job | {"lang": lang}, Path("nowhere"))["complaints"]


def figures(text):
    return set(re.findall(r"\d+(?:\.\d+)?", re.sub(r"(?<=\d),(?=\d)", ".", text)))


def assert_german(job, kind="bearing"):
    english, german = told(job, "en", kind), told(job, "de", kind)
    for one, other in zip(english, german, strict=True):
        assert (other["lang"], other["lead"], other["key"]) == ("de", "", one["key"]), one["text"]
        assert not re.search(ENGLISH, other["text"]), other["text"]
        assert figures(one["text"].replace('"2 m"', "")) == figures(other["text"])
    return german


def test_a_refusal_reads_as_a_german_would_say_it():
    assert [each["text"] for each in told({"shaft": "50", "ring_width": "0,5 mm"}, "de")] == [
        "Ringbreite 0,5 mm ist zu schmal, um Öl zu fördern; mindestens 4 mm."
    ]


@pytest.mark.parametrize(
    "job",
    [
        *({"shaft": each} for each in ("17", "1 15/16", "115/16 in", "dick", "50 kg", "1000")),
        {"load": "4000 kN", "product": "plain"},
        {"shaft": "50", "product": "hanger", "reach": "60"},
        {"shaft": "50", "product": "hanger", "reach": "300", "centre_height": "310"},
        {"shaft": "50", "product": "shells", "halves": "lower", "lock_in": "upper"},
        {"shaft": "50", "product": "shells", "lug_width": "8", "lock": "pin"},
        *(
            PLAIN | each
            for each in (
                {"centre_height": "20"},
                {"centre_height": "2,5"},
                {"max_foot_length": "90"},
                {"foot_length": "300", "max_foot_length": "250"},
                {"bore": "51"},
                {"ring_width": "8"},
                {"reach": "400"},
                {"support": "pedestal", "sole_plate": True},
                {"load": "300"},
                {"load": "1.400 kg"},
                {"speed": "schnell"},
                {"speed": "100", "ambient": "68"},
                {"load_direction": "3 m"},
                {"foot_bolt_count": "viele"},
                {"foot_bolt_diameter": "M12"},
                {"foot_bolt_diameter": "17"},
                {"fit": "H7/k6"},
                {"fit": "E8/h8", "clearance": "0,1"},
                {"oil": "VG 33"},
                {"iron": "Guss"},
                {"shrinkage": "0,01"},
                {"draft": "1/8", "shrinkage": "1/8"},
                {"name": "..."},
            )
        ),
    ],
    ids=str,
)
def test_what_is_mistyped_or_impossible(job):
    assert assert_german(job)


@pytest.mark.parametrize("shafts", ["80..40", "41..43", "a..b"])
def test_a_series(shafts):
    assert assert_german({"shafts": shafts}, "series")


@pytest.mark.parametrize(
    "tables",
    [
        *(
            {"bearing": [{"at": at} for at in ("0.3 m", each, "4.5 m", "8.7 m")]}
            for each in ("20 m", "0.3 m", "0.32 m", "0.8 m", "4")
        ),
        {"bearing": [{"at": "0.3 m"}]},
        {"bearing": [{"at": each, "locating": True} for each in ("0.3 m", "8.7 m")]},
        {"pulley": [{"at": "1 m", "diameter": "400"}]},
        {"pulley": [{"at": "1 m", "diameter": "16", "driving": True}]},
        {"pulley": [{"at": "1 m", "driving": True}]},
        {"pulley": [{"at": each, "diameter": "400", "driving": True} for each in ("1 m", "3 m")]},
        {"length": "9"},
    ],
    ids=str,
)
def test_a_line(tables):
    line = forms("en")["line"]["example"] | tables
    del line["reach"]  # With it, an overloaded hanger would be searched for a cure.
    assert assert_german(line, "line")


@pytest.mark.sweep
@pytest.mark.parametrize("product", [each for each in VOCABULARY.products if each != "ring-oiled"])
def test_seeded_measurements_that_are_far_off(product):
    chance, usual = random.Random(product), usual_design(product).dimensions
    lengths = [name for name, step in usual.items() if step.unit == "mm" and step.value > 0]
    found = []
    for name in chance.sample(lengths, 3):
        value = f"{usual[name].value * chance.choice((0.1, 6)):.1f} mm"
        found += assert_german({"shaft": "50", "product": product, name: value})
    assert found


def test_advice_and_the_reason_for_another_product():
    job = {"shaft": "50", "product": "auto", "ring_width": "8", "load": "30 kN", "lang": "de"}
    warnings = judged("bearing", job, Path("nowhere"))["warnings"]
    assert len(warnings) >= 3 and not re.search(ENGLISH, " ".join(warnings)), warnings


def test_the_users_words_stay_and_an_unknown_form_stays_english():
    typed = "'is too thin to pour; at least 1.5 mm'"
    assert (
        SAY.message(f"speed {typed} needs a unit: add rpm") == f"Drehzahl {typed} braucht eine Einheit: rpm"
    )
    assert SAY.message("centre_height 40 mm offends the eye; at least 49 mm") is None
    (found,) = told(PLAIN | {"colour": "red"}, "de")
    assert (found["lang"], found["lead"]) == ("en", "So geht es nicht.")


def nodes(package):
    for path in package.rglob("*.py"):
        yield from ast.walk(ast.parse(path.read_text("utf-8")))


def test_each_bound_of_each_product_has_its_german():
    """A reason is a key of a table of bounds or an argument, and starts with one of these verbs."""
    verbs = "is|does|needs|leaves|lets|cuts|runs|puts|gives|makes|keeps|reaches|stands|vanishes"
    reasons = set()
    for node in nodes(Path(lagergeo.__file__).parent / "products"):
        own = node.keys if isinstance(node, ast.Dict) else node.args if isinstance(node, ast.Call) else []
        reasons |= {
            each.value for each in own if isinstance(each, ast.Constant) and isinstance(each.value, str)
        }
    reasons = {each for each in reasons if re.match(f"(?:{verbs}) ", each)}
    reasons |= {each.needs for one in VOCABULARY.products.values() for each in one.dimensions.values()} - {""}
    assert len(reasons) > 200 and [each for each in reasons if not SAY.message(each)] == []


def test_each_form_has_its_gaps_in_german_too():
    for english, german in messages.forms().items():
        own, other = (sorted(set(messages.GAP.findall(each)) - {"noun"}) for each in (english, german))
        assert own == other, english
