"""What the sheets say, and how other programs see them."""

import codecs
import csv
import os
import random
import re
import shutil
import subprocess
from importlib.metadata import version
from pathlib import Path

import ezdxf
import pypdf
import pytest

import lagergeo
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.reading.drafting import read_drafting
from lagergeo.engine.reading.title_block import template_path
from lagergeo.engine.standards.fits import limits
from tests.support.bearings import OLD_BEARING
from tests.support.building import build
from tests.support.drawing_check import MUST_STATE
from tests.support.sheet_reading import Page, tags_of

on_fifty = pytest.mark.xdist_group("fifty")
HOSTILE = r"=1+1 <b> \P %%c ^J {\C1;x}"


def pages(folder):
    return {sheet: Page(ezdxf.readfile(folder / f"dxf/{sheet}.dxf")) for sheet in MUST_STATE}


def stating(page, name):
    return next((entity, words.string) for entity, words in page.dimensions if name in words.tags)


@pytest.fixture(scope="module")
def sheets(fifty):
    return pages(fifty.folder)


@on_fifty
def test_main_views_are_true_size_in_cad_and_one_fifth_on_paper(sheets):
    for page in sheets.values():
        assert (page.document.header["$INSUNITS"], page.document.header["$MEASUREMENT"], page.per_mm) == (
            4,
            1,
            5,
        )
    # The assembly with its exploded view and the base with its joint need A2.
    assert [sheet for sheet, page in sheets.items() if page.paper[0] > 420] == ["assembly", "base"]
    assert max(page.paper for page in sheets.values()) == (594, 420)
    for sheet, name, size in (
        ("assembly", "foot_length", 275),
        ("upper-shell", "shell_length", 140),
        ("lid", "housing_length", 164),
    ):
        entity, _ = stating(sheets[sheet], name)
        assert (entity.get_measurement(), entity.override()["dimlfac"]) == (pytest.approx(size), 1)


@on_fifty
def test_a_fit_stands_on_an_enlarged_view_and_each_section_once(sheets):
    for page in sheets.values():
        assert all(
            entity.override()["dimlfac"] < 1
            for entity, words in page.dimensions
            if re.search(r"\([-+0]|±", words.string) and not words.string.startswith("(")
        )
        labels = [words.string[:3] for words in page.words if re.match(r"([A-C])-\1", words.string)]
        assert len(labels) == len(set(labels))


@on_fifty
def test_each_sheet_has_a_picture_its_unit_and_the_frames_grid(sheets):
    for sheet, page in sheets.items():
        assert ("Exploded view" if sheet == "assembly" else "Isometric view") in page.text()
        assert sum(each.shape.length for each in page.on("PICTORIAL")) > 200 * page.per_mm
        assert "Sizes in mm" in page.text() and f"lagergeo {version('lagergeo')}" in page.text()
        # ISO 5457: the fields along and up each size of paper.
        columns, rows = {594: (12, 8), 420: (8, 6), 297: (6, 4), 210: (4, 6)}[page.paper[0]]
        names = [*map(str, range(1, columns + 1)), *"ABCDEFGH"[:rows]]
        assert sorted(words.string for words in page.words if words.layer == "GRID") == sorted(2 * names)
        assert sum(each.entity.dxf.lineweight == 70 for each in page.on("GRID")) == 4


@pytest.mark.parametrize("seed", range(20))
def test_inch_limits_lie_just_inside_those_in_mm(seed):
    rng = random.Random(seed)
    size, grade = round(rng.uniform(3, 400), 4), rng.choice(["H7", "k6", "E8", "F8", "h8"])
    fit = limits(size, grade)
    high, low = (
        25.4 * float(each)
        for each in re.search(r"\[(.*)/(.*)\]", Language("en", "inch").limits(size, fit)).groups()
    )
    assert 0 <= low - size - fit.lower + 1e-9 < 0.00254 and 0 <= size + fit.upper - high + 1e-9 < 0.00254


@on_fifty
def test_the_views_stand_in_first_angle(sheets):
    page = sheets["assembly"]
    front, side, plan = (
        stating(page, name)[0].dxf for name in ("lid_bolt_spacing", "housing_length", "foot_bolt_spacing")
    )
    assert plan.defpoint2.y < front.defpoint2.y and side.defpoint2.x > front.defpoint3.x
    assert plan.defpoint2.x + plan.defpoint3.x == pytest.approx(front.defpoint2.x + front.defpoint3.x)
    axis = stating(page, "centre_height")[0].dxf.defpoint3.y
    assert axis < side.defpoint2.y < axis + 56  # On the catchers, level with the front view.


@on_fifty
def test_neighbours_are_hatched_differently_and_fasteners_not_at_all(sheets):
    looks = {}
    for each in sheets["assembly"].hatches:
        dxf = each.entity.dxf
        if tags_of(each.entity)[2] != "1":
            looks[each] = (dxf.solid_fill, dxf.pattern_angle, dxf.pattern_scale, dxf.get("true_color"))
    bodies = {each: tags_of(each.entity)[0] for each in looks}
    assert not {body for body in bodies.values() if re.search("bolt|nut|washer|pin|plug", body)}
    assert {body for each, body in bodies.items() if looks[each][0]} == {
        "upper-shell-lining",
        "lower-shell-lining",
    }
    touching = [
        (a, b) for a in looks for b in looks if bodies[a] != bodies[b] and a.shape.distance(b.shape) < 0.1
    ]
    assert len(touching) >= 10 and all(looks[a] != looks[b] for a, b in touching)


@on_fifty
def test_each_item_has_a_balloon_and_a_row(sheets, fifty):
    with (fifty.folder / "parts.csv").open(newline="") as file:
        rows = list(csv.DictReader(file))
    page = sheets["assembly"]
    balloons = sorted(
        int(words.string) for words in page.words if words.layer == "LEADERS" and words.string.isdigit()
    )
    assert balloons == [int(row["item"]) for row in rows]
    table = " ".join(words.string for words in page.words if words.layer == "PARTS_LIST")
    for row in rows:
        assert f"{row['item']} {row['quantity']} {row['name'].replace('-', ' ').capitalize()}" in table
    assert 'stud 5/8" BSW × 155' in table
    assert f"about {fifty.size.oil_quantity:.2g} l" in page.text()


@on_fifty
@pytest.mark.parametrize(
    ("sheet", "words"),
    [
        (
            "assembly",
            [
                "Permissible load: 13729 N, straight up or down, speed not checked",
                "Permissible slope of the shaft: 0.0003571 rad",  # 0.05 over 140
                *("E8 (+0.089/+0.05)", "h8 (0/-0.039)", "A-A", "B-B", "1:5"),
            ],
        ),
        (
            "base",
            [
                "Ø80 H7 (+0.03/0)",
                '2× 5/8" BSW',
                "2× M10",
                "Ra 1.6",
                "ISO 8062",
                "ISO 2768-mK",
                "grey cast iron",
                " kg",
            ],
        ),
        ("lid", ["bolt lid and base together", "X (2:1)"]),
        (
            "lower-shell",
            [
                "Ø50 E8 (+0.089/+0.05)",
                "Ø80 k6 (+0.021/+0.002)",
                "Ø60",
                "Raw bore before lining",
                "white metal",
            ],
        ),
    ],
)
def test_a_sheet_says_what_the_shop_must_know(sheets, sheet, words):
    assert [each for each in words if each not in sheets[sheet].text()] == []


@on_fifty
def test_the_pdf_is_vectors_and_text_at_paper_size_with_no_date(sheets, fifty):
    reader = pypdf.PdfReader(fifty.folder / "drawings.pdf")
    assert not {"/CreationDate", "/ModDate"} & set(reader.metadata)
    for page, sheet in zip(reader.pages, sheets.values(), strict=True):
        assert [float(side) * 25.4 / 72 for side in page.mediabox[2:]] == pytest.approx(sheet.paper, abs=0.01)
        assert not page.images
        text = re.sub(r"\s", "", page.extract_text())
        assert [words.string for words in sheet.words if words.string.replace(" ", "") not in text] == []
        assert not re.search(r"20\d\d-\d\d", sheet.text())


@pytest.mark.xdist_group("old-bearing")
def test_a_german_sheet_in_inches_with_a_failed_check_and_the_users_words(tmp_path):
    design = lagergeo.design(**OLD_BEARING, load="20 kN", name=HOSTILE)
    own = {
        "owner": "Mühlenverein",
        "author": HOSTILE,
        "drawing_number": "M-7/3",
        "date": "3.5.1924",
        "revision": "C2",
        "approver": "Bauamt",
    }
    folder = build(design, tmp_path, only="dxf,pdf", lang="de", units="inch", **own)
    german = pages(folder)
    for page, printed in zip(german.values(), pypdf.PdfReader(folder / "drawings.pdf").pages, strict=True):
        strings = [words.string for words in page.words]
        assert set(own.values()) <= set(strings) and strings.count(HOSTILE) == 2
        assert "NACHWEIS VERFEHLT: load" in page.text() and HOSTILE in printed.extract_text()
        assert not re.search(r"\d\.\d", re.sub(r"3.5.1924|lagergeo \S+|4\.6", "", page.text()))
    assert stating(german["lower-shell"], "bore")[1] == "Ø49,2125 E8 (+0,089/+0,05) [1,9410/1,9395]"
    assert 'Stehlager Ø1 15/16"' in german["assembly"].text()
    assert stating(german["assembly"], "centre_height")[1] == "88,9 [3,500]"


def test_the_german_wording_has_the_same_blanks():
    tables = [path.read_text(encoding="utf-8") for path in Path(lagergeo.__file__).parent.rglob("german.tsv")]
    rows = [line.split("\t") for table in tables for line in table.splitlines()[1:]]
    assert len(dict(rows)) == len(rows) > 300
    assert [english for english, german in rows if english.count("{}") != german.count("{}")] == []


@pytest.mark.xdist_group("housing-110")
@pytest.mark.sweep
def test_a_scale_that_no_paper_holds_is_refused(tmp_path):
    with pytest.raises(lagergeo.InputError, match=r"does not fit on A0.*--scale auto"):
        build(lagergeo.design(110), tmp_path, only="dxf", scale="5:1")
    assert os.listdir(tmp_path) == []


@pytest.mark.xdist_group("housing-30")
@pytest.mark.sweep
def test_a_template_of_the_users_own(tmp_path):
    template = tmp_path / "mine.toml"
    template.write_text('[[cell]]\nbox = [0, 0, 120, 15]\nlabel = "Works"\ntext = "{Owner}: {title}"\n')
    folder = build(lagergeo.design(30), tmp_path, only="dxf", template=template, owner="{name}")
    block = [words.string for words in pages(folder)["lid"].words if words.layer == "TITLE_BLOCK"]
    assert block == ["Works", "{name}: Lid"]


@pytest.mark.parametrize(
    "save",
    [
        lambda t: codecs.BOM_UTF8 + t.encode(),
        lambda t: t.encode("utf-16"),
        lambda t: t.encode("cp1252"),
        lambda t: t.replace("\n", "\r\n").encode(),
    ],
)
def test_a_template_as_windows_saves_it(save, tmp_path):
    (tmp_path / "t.toml").write_bytes(save(template_path("title-block.toml").read_text(encoding="utf-8")))
    assert read_drafting({"template": tmp_path / "t.toml", "lang": "de"}) == read_drafting({"lang": "de"})


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", r"at least one \[\[cell\]\]"),
        (b"[[cell]\n", "line 1"),
        (b'[[cell]]\nlabel = "Ma\x81stab"', "line 2.*UTF-8"),
        (b"[[cell]]\nbox = [0, 0, 10]", "cell 1: box"),
        (b"[[cell]]\nbox = [0, 0, 500, 10]", "beyond 180"),
        (b"[[cell]]\nbox = [0, 0, 50, 10]\nsize = 1", "at least 2.5"),
        (b"[[cell]]\nbox = [0, 0, 50, 10]\nlable = 'x'", "did you mean label"),
        (b"[[cell]]\nbox = [0, 0, 50, 10]\ntext = '{autor}'", "did you mean author"),
        (b"[[cell]]\nbox = [0, 0, 50, 10]\nlabel = {de = 'x'}", "language en"),
    ],
)
def test_a_bad_template_is_refused_with_its_cause(data, words, tmp_path):
    (tmp_path / "t.toml").write_bytes(data)
    with pytest.raises(lagergeo.InputError, match=f"t.toml.*{words}"):
        read_drafting({"template": tmp_path / "t.toml"})


@on_fifty
@pytest.mark.skipif(
    not shutil.which("librecad") and not os.environ.get("CI"), reason="LibreCAD is not installed"
)
def test_librecad_opens_each_sheet_and_draws_it_whole(fifty, sheets, tmp_path):
    files = [shutil.copy(fifty.folder / f"dxf/{sheet}.dxf", tmp_path) for sheet in sheets]
    environment = os.environ | {
        "QT_QPA_PLATFORM": "offscreen",
        "HOME": str(tmp_path),
        "XDG_RUNTIME_DIR": str(tmp_path),
    }
    subprocess.run(
        ["librecad", "dxf2pdf", "-a", *files], cwd=tmp_path, env=environment, check=True, timeout=300
    )
    for sheet, page in sheets.items():
        drawn = pypdf.PdfReader(tmp_path / f"{sheet}.pdf").pages[0].get_contents().get_data()
        letters = sum(len(words.string.replace(" ", "")) for words in page.words)
        assert len(re.findall(rb" m\s", drawn)) > len(page.drawn) + letters, sheet
