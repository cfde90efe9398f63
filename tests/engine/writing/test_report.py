"""The report and the other pages, in headless Chromium."""

import io
from importlib.metadata import version
from itertools import pairwise

import numpy as np
import pypdf
import pytest
from PIL import Image
from typer.testing import CliRunner

import lagergeo
from lagergeo.cli.commands import app
from tests.support import building

pytestmark = pytest.mark.xdist_group("fifty")


def model(page):
    return np.array(Image.open(io.BytesIO(page.locator("#model").screenshot())).convert("RGB"), int)


def painted(picture):
    red, green, _ = picture.transpose(2, 0, 1)
    return green > red + 15


@pytest.mark.sweep
def test_the_model_shows_and_can_be_turned_exploded_and_cut(fifty, browser):
    page = browser.open(fifty.folder / "report.html")
    whole = model(page)
    rows = np.flatnonzero(painted(whole).sum(1) > 8)
    assert painted(whole).mean() > 0.08 and rows[0] > 5 and rows[-1] < len(whole) - 8
    seen = [whole]
    for slider in ("cut-y", "cut-x", "explode"):
        page.fill(f"#{slider}", "50")
        seen.append(model(page))
    assert painted(seen[2]).sum() < 0.9 * painted(seen[1]).sum() < 0.8 * painted(whole).sum()
    box = page.locator("#model").bounding_box()
    page.mouse.move(box["x"] + 300, box["y"] + 200)
    page.mouse.down()
    page.mouse.move(box["x"] + 420, box["y"] + 180)
    page.mouse.up()
    seen.append(model(page))
    assert all((painted(one) != painted(other)).mean() > 0.02 for one, other in pairwise(seen))
    assert browser.complaints == []


@pytest.mark.parametrize("width", [380, pytest.param(1400, marks=pytest.mark.sweep)])
def test_the_model_is_whole_in_its_frame_and_fills_it(fifty, browser, width):
    page = browser.open(fifty.folder / "report.html")
    page.set_viewport_size({"width": width, "height": 900})
    page.reload()
    iron = painted(model(page))
    rows, columns = np.flatnonzero(iron[:, 80:].sum(1) > 3), np.flatnonzero(iron[:-100].sum(0) > 3)
    assert rows[0] > 8 and rows[-1] < iron.shape[0] - 8 and columns[0] > 8 and columns[-1] < iron.shape[1] - 8
    assert max(np.ptp(rows) / iron.shape[0], np.ptp(columns) / iron.shape[1]) > 0.65


def test_the_report_starts_with_its_verdict_states_each_step_and_prints(fifty, browser):
    page = browser.open(fifty.folder / "report.html")
    assert page.inner_text("h1 + *").startswith("All checks pass.") and "not checked" in page.inner_text(
        "#verdict"
    )
    for name in fifty.json["dimensions"] | fifty.json["results"] | fifty.json["checks"]:
        assert f'title="{name}"' in (fifty.folder / "report.html").read_text(encoding="utf-8")
    assert page.locator("tr:has([title=lid_bending])").inner_text().split("\t") == [
        "Lid bending",
        "(P/2)·(a/2 − d′/4)·6/(b·h²)\nSource: German machine-design textbooks of the early twentieth century",
        "P = 13729 N; a = 110 mm; d′ = 80 mm; b = 78 mm; h = 29 mm",
        "21.98 MPa",
        "≤ 29.42 MPa",
        "75 % ✓",
    ]
    footings = page.inner_text("#footings")
    assert (
        "29.42 MPa\tEN-GJL-200" in footings
        and "53.94 MPa\t4.6" in footings
        and "German textbooks" in footings
    )
    assert f"lagergeo {version('lagergeo')}" in page.inner_text("body")
    assert page.text_content("details pre").count("Permission is hereby granted") == 2
    printed = pypdf.PdfReader(io.BytesIO(page.pdf(format="A4", prefer_css_page_size=True))).pages
    text = " ".join(" ".join(each.extract_text().split()) for each in printed)
    assert len(printed) <= 8 and all(
        words in text for words in ("Signature", "Lock nut", "Assembly drawing", "75 %")
    )
    assert [each.mediabox.width > each.mediabox.height for each in printed].count(True) == 1


def test_the_compass_is_drawn_to_its_rings_and_states_what_each_direction_gives(fifty, browser):
    page = browser.open(fifty.folder / "report.html")
    corners = [
        complex(*map(float, each.split(",")))
        for each in page.get_attribute("#compass polygon", "points").split()
    ]
    outer = float(page.locator("#compass circle.grid").last.get_attribute("r"))
    per_unit = float(page.locator("#compass .ring").last.text_content().split()[0]) / outer
    rows = [row.split("\t") for row in page.locator("#compass tbody tr").all_inner_texts()]
    assert len(rows) == 12
    for angle, load, _ in rows:
        direction, load = int(angle[:-1]), float(load.split()[0])
        assert lagergeo.design(50, load=f"{load} N", load_direction=direction).ok
        assert not lagergeo.design(50, load=f"{load + 2} N", load_direction=direction).ok
        # The page's y points down.
        place = load / per_unit * complex(np.sin(np.radians(direction)), np.cos(np.radians(direction)))
        assert min(abs(place - each) for each in corners) < 0.2


@pytest.mark.sweep
def test_failures_come_first_and_the_users_words_stay_text(tmp_path, browser):
    name = "</script><b>{{ 7 }}&amp;"
    design = lagergeo.design(50, load="30 kN", speed=0.05, name=name)
    page = browser.open(
        building.build(design, tmp_path, only="html", owner="<i>x", units="inch") / "report.html"
    )
    verdict = page.inner_text("#verdict")
    assert (
        verdict.startswith("These checks fail:")
        and "Film thickness: no solution" in verdict
        and "6744 lbf" in verdict
    )
    assert (
        name in page.title() and name in page.text_content(".sheet") and "<i>x" in page.inner_text(".signing")
    )
    assert page.locator("h1 b, .signing i, .sheet b").count() == 0 and browser.complaints == []


def test_the_pages_of_a_series_and_a_calculator(tmp_path, browser):
    lagergeo.series("25..60", tmp_path, only="table", speed=200, lang="de")
    assert browser.open(tmp_path / "index.html").locator("tbody tr").count() == 8
    (tmp_path / "c.html").write_text("mine")
    for _ in range(2):
        CliRunner().invoke(
            app,
            [
                "calc",
                "crank-journal",
                "--example",
                "--units",
                "technical",
                "--html",
                str(tmp_path / "c.html"),
            ],
        )
    assert (
        "32·P₀·a/(π·d₁³)" in browser.open(tmp_path / "c.html").inner_text("body") and browser.complaints == []
    )
    assert [path.read_text() for path in tmp_path.glob("c.kept*")] == ["mine"]
