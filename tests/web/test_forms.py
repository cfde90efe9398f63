"""Forms, verdicts and complaints follow from the declarations. No server is needed for that."""

import asyncio
import io
import json
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace

import pytest
from matplotlib.image import imread

import lagergeo
from lagergeo.engine.reading.options import options_of
from lagergeo.products.registry import VOCABULARY
from lagergeo.web import previews
from lagergeo.web.forms import forms, usual_design
from lagergeo.web.verdicts import judged
from lagergeo.web.wording import german

WEB = Path(lagergeo.__file__).parent / "web"


def fields(form):
    return [field for group in form["groups"] for field in group["fields"]]


def awaited(work):
    """In another thread, as Playwright may be running a loop in this one."""
    with ThreadPoolExecutor(1) as thread:
        return thread.submit(asyncio.run, work).result()


def verdict(job, kind="bearing"):
    return judged(kind, job, Path("nowhere"))


@pytest.mark.parametrize("name", VOCABULARY.products)
def test_a_form_has_each_key_of_its_product_once(name):
    product = VOCABULARY.products[name]
    form = next(each for each in forms("en")["products"] if each["name"] == name)
    keys = [each["key"] for each in fields(form)]
    assert len(set(keys)) == len(keys) and keys[0] == "shaft"
    assert {*options_of(product.job), *product.settings} - set(keys) == {"bore", *product.fixed_by}
    assert not any(map(VOCABULARY.is_path, keys))
    assert [each["key"] for each in form["groups"][1]["fields"]] == ["load", "load_direction", "speed"]
    english, other = (
        verdict({"product": name, "shaft": "50", "speed": "100", "lang": each}) for each in ("en", "de")
    )
    assert english["checks"] and english["headline"] != other["headline"]
    assert english["values"]["bore"] == "50 mm"
    if (path := previews.shipped(name, "sketch.json")).exists():
        lettered, marks = set(product.series.letters.values()), set(json.loads(path.read_bytes())["marks"])
        assert lettered & set(usual_design(name).dimensions) <= marks <= lettered, "make pictures"


def test_each_word_of_the_page_has_its_german_row():
    scripts = "".join(path.read_text(encoding="utf-8") for path in WEB.glob("static/*.js"))
    page = (WEB / "static/index.html").read_text(encoding="utf-8")
    used = re.findall(r'say\("([^"]+)"', scripts) + re.findall(r'data-name="([^"]+)"', page)
    used += re.findall(r"data-say>([^<]+)", page)
    assert len(used) > 60 and [each for each in used if each not in german()] == []
    assert [each for each, row in german().items() if each.count("{}") != row.count("{}")] == []
    for english, other in zip(forms("en")["products"], forms("de")["products"], strict=True):
        assert english["title"] != other["title"]
        assert not {each["heading"] for each in english["groups"]} & {
            each["heading"] for each in other["groups"]
        }


@pytest.mark.parametrize(
    ("job", "key", "offered"),
    [
        ({"shaft": "50", "product": "plain", "centre_height": "20"}, "centre_height", "centre_height"),
        ({"shaft": "50", "product": "hanger", "reach": "60"}, "reach", "reach"),
        ({"shaft": "50", "product": "plain", "support": "pedestal", "reach": "60"}, "reach", "reach"),
        ({"shaft": "50", "product": "plain", "max_foot_length": "90"}, "max_foot_length", "max_foot_length"),
        ({"shaft": "50", "product": "shells", "shell_length": "4"}, "shell_length", "shell_length"),
        ({"shaft": "1 15/16"}, "shaft", "shaft"),
        ({"shaft": "17"}, "shaft", "product"),
        pytest.param(
            {"shaft": "50", "centre_height": "40"}, "centre_height", "product", marks=pytest.mark.sweep
        ),
        pytest.param(
            {"shaft": "50", "product": "auto", "centre_height": "20"},
            *("centre_height", "centre_height"),
            marks=pytest.mark.sweep,
        ),
        pytest.param(
            {"shaft": "30", "product": "plain", "foot_bolt_diameter": "2 in", "foot_width": "40"},
            *("foot_", "foot_"),
            marks=pytest.mark.sweep,
        ),
    ],
)
def test_a_complaint_stands_at_its_field_and_each_offer_works(job, key, offered):
    offers = [(each["key"], offer) for each in verdict(job)["complaints"] for offer in each["offers"]]
    assert any(at.startswith(key) and offer["key"].startswith(offered) for at, offer in offers)
    for _, offer in offers:
        taken = {key: value for key, value in (job | {offer["key"]: offer["value"]}).items() if value}
        assert not verdict(taken)["is_refused"], offer


def test_each_value_that_cannot_be_read_is_told_at_once():
    found = verdict({"shaft": "50", "speed": "fast", "foot_width": "a_b --c", "lang": "de"})["complaints"]
    assert [(each["key"], each["lang"]) for each in found] == [("speed", "de"), ("foot_width", "de")]
    assert "'a_b --c'" in found[1]["text"]


def test_a_lines_complaint_names_its_cell():
    line = dict(forms("en")["line"]["example"])
    line["bearing"] = [{"at": "0.3 m"}, {"at": "20 m"}]
    assert [each["key"] for each in verdict(line, "line")["complaints"]] == ["bearing.2.at"]


def test_a_refusal_of_what_holds_for_all_stands_at_that_field():
    shared = {"product": "shells", "shell_length": "5"}
    for kind, job in (("series", {"shafts": "30"}), ("line", forms("en")["line"]["example"])):
        found = verdict(job | shared, kind)["complaints"]
        assert {each["key"] for each in found if each["refuses"]} == {"shell_length"}


def test_only_what_changed_is_modelled_anew(monkeypatch):
    """Shafts of 48 and 50 mm share a housing, and a name changes no solid."""
    calls = []

    def call(_, task, design, *more):
        calls.append((task.__name__, design.shaft, *more))
        return task.__name__.encode()

    async def ask():
        own = previews.Previews(SimpleNamespace(call=call), 10)
        await own.model(lagergeo.design(50))
        while len(calls) < 2:
            await asyncio.sleep(0.01)
        await own.model(lagergeo.design(50, name="mill"))
        await own.model(lagergeo.design(48))
        own.close()

    monkeypatch.setattr(previews, "_PAUSE", 0)
    awaited(asyncio.wait_for(ask(), 20))
    assert calls == [("model", 50, None), ("housing", 50), ("model", 48, b"housing")]


@pytest.mark.sweep
def test_a_product_without_shipped_pictures_gets_them_made(monkeypatch, tmp_path):
    monkeypatch.setattr(previews, "shipped", lambda *_: tmp_path / "none")
    own = previews.Previews(SimpleNamespace(call=lambda _, task, *arguments: task(*arguments)), 10)
    picture, sketch = (awaited(own.likeness(usual_design("shells"), each)) for each in previews.LIKENESSES)
    own.close()
    pixels = imread(io.BytesIO(picture))
    red, _, blue, _ = pixels[pixels[..., 3] == 1].mean(0)
    assert 0.3 < pixels[..., 3].mean() < 0.8 and red > 2 * blue  # It is bronze.
    marks, design = json.loads(sketch)["marks"], usual_design("shells")
    spans = {name: abs(each["lines"][0][1][0] - each["lines"][0][0][0]) for name, each in marks.items()}
    assert spans["shell_length"] / spans["bore"] == pytest.approx(design.values["shell_length"] / 50, 0.01)
