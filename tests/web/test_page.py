"""The page in Chromium."""

import io
from pathlib import Path

import numpy as np
import pytest
from matplotlib.image import imread
from playwright.sync_api import expect

from tests.web.serving import command, differing, files_in, unpacked

pytestmark = pytest.mark.xdist_group("page")
PATIENCE = 120_000
MARKUP = "<img src=x onerror=alert(1)><b>"


@pytest.fixture
def visit(chromium, server):
    """Opens the page, and fails the test on any error in it or any request to another address."""
    context, complaints = chromium.new_context(locale="en"), []
    context.set_default_timeout(PATIENCE)
    expect.set_options(timeout=PATIENCE / 4)
    own = (server.address, "data:", "blob:")

    def open_page(job="", width=1200, height=800):
        page = context.new_page()
        page.set_viewport_size({"width": width, "height": height})
        page.on("console", lambda message: message.type == "error" and complaints.append(message.text))
        page.on("pageerror", lambda error: complaints.append(error))
        page.on("dialog", lambda dialog: complaints.append(dialog.message))
        page.on("request", lambda request: request.url.startswith(own) or complaints.append(request.url))
        page.goto(server.address + job)
        page.wait_for_selector("#verdict h2")
        return page

    yield open_page
    context.close()
    assert complaints == []


def tab_to(page, selector):
    for _ in range(80):
        if page.evaluate("(selector) => document.activeElement.matches(selector)", selector):
            return
        page.keyboard.press("Tab")
    pytest.fail(f"the keyboard does not reach {selector}")


def downloaded(page, action):
    with page.expect_download() as waiting:
        action()
    return waiting.value.suggested_filename, Path(waiting.value.path()).read_bytes()


def model(page):
    """Where the model is darker than its ground."""
    page.wait_for_selector("#solid:not(.outdated) canvas")
    picture = page.locator("#scene").screenshot(animations="disabled")
    return imread(io.BytesIO(picture))[..., :3].min(2) < 0.7


def test_by_keyboard_from_an_empty_form_to_the_command_lines_files(visit, tmp_path):
    page = visit()
    keys, verdict = page.keyboard, page.locator("#verdict")
    expect(page.locator("#build")).to_be_disabled()
    tab_to(page, "[name=product]")
    keys.press("ArrowRight")
    tab_to(page, "[name=shaft]")
    keys.type("1 15/16 in")
    expect(verdict).to_contain_text("Plain block Ø49.2125: All checks pass.")
    keys.press("Tab")
    expect(page.locator("#drawing text")).to_have_text("H")
    keys.type("20")
    expect(page.locator("[name=centre_height]")).to_have_attribute("aria-invalid", "true")
    tab_to(page, "#notes-centre_height button")
    keys.press("Enter")
    expect(verdict).to_contain_text("Plain block")
    expect(page.locator("[name=centre_height]")).to_be_focused()
    height = page.input_value("[name=centre_height]")

    tab_to(page, "#build")
    keys.press("Enter")
    name, data = downloaded(page, lambda: expect(page.locator("#progress")).to_be_visible())
    tab_to(page, "#job")
    (job := tmp_path / "job.toml").write_bytes(downloaded(page, lambda: keys.press("Enter"))[1])
    words = "1 15/16 in", "--product", "plain", "--set", f"centre_height={height}"
    command("build", *words, "-o", tmp_path)
    files = unpacked(data)
    assert name == "plain-49.2125.zip" and "plain-49.2125/drawings.pdf" in files
    assert differing(files, files_in(tmp_path / "plain-49.2125")) == []
    assert command("size", job, "--json").stdout.encode() == files["plain-49.2125/dimensions.json"]

    said = verdict.inner_text()
    page.reload()
    expect(verdict).to_have_text(said, use_inner_text=True)


def test_on_a_phone_in_german(visit):
    page = visit("#lang=de&units=inch", 360, 700)
    page.get_by_label("Ersatzschalen").check()
    page.get_by_label("Wellendurchmesser").fill("2")
    page.get_by_role("button", name="2 in übernehmen").click()
    expect(page.locator("#brief")).to_contain_text("nur angenommen")
    expect(page.locator("#verdict")).to_contain_text("lbf")
    page.get_by_label("Drehzahl", exact=True).focus()
    for each in ("#sketch", "#brief", "[name=speed]"):
        expect(page.locator(each)).to_be_in_viewport(ratio=0.99)
    for kind in ("Lager", "Baureihe", "Transmission"):
        page.get_by_role("radio", name=kind, exact=True).check()
        page.wait_for_selector({"Lager": "[name=load]", "Baureihe": "[name=shafts]"}.get(kind, "#example"))
        assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_a_list_gives_a_series_and_its_text_stays_text(visit):
    page = visit(f"#kind=series&only=table&{MARKUP}=1")
    expect(page.locator("#verdict")).to_contain_text(f"leaves it out: {MARKUP[:8]}")
    text = f"shaft,name,product,load\n40,{MARKUP},plain,1 kN\n45,,hanger,90 kN\n"
    page.set_input_files(
        "#field-list", {"name": f"{MARKUP}.csv", "mimeType": "text/csv", "buffer": text.encode()}
    )
    expect(page.locator("#verdict")).to_contain_text("1 of 2 bearings are in order.")
    expect(page.locator("#panel tbody th")).to_have_text([MARKUP, "hanger-45"])
    assert "plain/series.csv" in unpacked(downloaded(page, lambda: page.click("#build"))[1])
    page.fill("[name=speed]", MARKUP)
    expect(page.locator("#notes-speed")).to_contain_text(MARKUP)
    assert page.locator("b, img[src=x]").count() == 0


def test_a_line_is_entered_as_a_table(visit):
    page = visit("#kind=line&shaft=50&length=4+m&speed=200&product=hanger")
    page.get_by_role("button", name="Add a bearing").click()
    cells = {"Bearing 1: At": "0", "Bearing 2: At": "9 m", "Bearing 3: At": "4 m", "Pulley 1: At": "1 m"}
    for label, value in (cells | {"Pulley 1: Diameter": "500", "Pulley 1: Mass": "100 kg"}).items():
        page.get_by_label(label, exact=True).fill(value)
    page.get_by_label("Pulley 1: Driving").check()
    expect(page.locator("[aria-invalid]")).to_have_attribute("name", "bearing.2.at")
    page.get_by_role("button", name="Remove Bearing 2").click()
    expect(page.locator("#panel tbody th")).to_have_text(["B1", "B2"])
    loads = [float(each) for each in page.locator("#panel tbody td:nth-child(4)").all_inner_texts()]
    half_the_shaft = 9.81 * 7850 * np.pi * 0.025**2 * 2
    assert loads == pytest.approx([half_the_shaft + 981 * share for share in (0.75, 0.25)], 0.01)
    page.reload()
    expect(page.get_by_label("Bearing 2: At")).to_have_value("4 m")


@pytest.mark.sweep
def test_the_model_follows_and_can_be_turned_cut_and_exploded(visit):
    page = visit("#product=shells&shaft=50")
    seen = [model(page)]
    assert seen[0].mean() > 0.05

    def changes():
        seen.append(model(page))
        return (seen[-1] != seen[-2]).mean() > 0.02

    page.fill("[name=shell_length]", "200")
    expect(page.locator("#solid")).to_have_class("card outdated")
    assert changes()
    page.press("#model", "ArrowLeft")
    page.press("#model", "ArrowLeft")
    assert changes()
    for slider in ("cut-y", "cut-x", "explode"):
        page.fill(f"#{slider}", "50")
        assert changes(), slider


@pytest.mark.sweep
def test_sheets_are_previewed_and_show_what_the_sketch_lacks(visit):
    page = visit(f"#product=plain&shaft=50&owner={MARKUP[-3:]}")
    page.get_by_role("radio", name="Sheets").check()
    page.select_option("#sheets", index=1)
    expect(page.locator("#sheet")).to_have_attribute("alt", "Base")
    assert page.evaluate("document.getElementById('sheet').decode().then(() => true)")
    assert "%26lt%3Bb%26gt%3B" in page.get_attribute("#sheet", "src")
    page.get_by_text("Shells", exact=True).click()
    page.focus("[name=collar_diameter]")
    expect(page.locator("#caption")).to_contain_text("for a shaft of 50 mm", timeout=PATIENCE)
    expect(page.locator("#drawing polygon.mark")).to_be_in_viewport()
