"""The folder of a relining, read back as a shop would."""

import copy
import csv
import math
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import cadquery as cq
import ezdxf
import pypdf
import pytest

import lagergeo
from tests.products.relining.jobs import random_relining, relining
from tests.support import drawing_check
from tests.support.measuring import Built, cut_at_x, cut_at_y, slivers
from tests.support.sheet_reading import Page, tags_of

TOOLS = ("mandrel", "lower-dam", "upper-dam", "separator")
MUST_STATE = {
    "assembly": "bore raw_bore shell_length shell_outer_diameter shim_thickness ring_spacing",
    "new-lining": """bore raw_bore shell_length lining_thickness oil_pocket_depth shim_thickness
        ring_slot_width ring_spacing""",
    "mandrel": "mandrel_diameter",
    "lower-dam": "dam_diameter",
    "upper-dam": "dam_diameter riser_height",
    "separator": "separator_thickness",
}
pytestmark = pytest.mark.xdist_group("relining")


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    design = relining(raw_bore=60, shell_length=100)
    return Built(lagergeo.build(design, tmp_path_factory.mktemp("relining"), stl=True, patterns=True))


def solid(built, name):
    return cq.importers.importStep(str(built.folder / f"step/{name}.step")).val()


def text_of(path):
    return " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(path).pages).split())


def sheet_faults(built):
    def cut_area(sheet, letter, _):
        if sheet in TOOLS:
            return {sheet: cut_at_x(solid(built, sheet), 0).Area()}
        # With one ring A-A lies halfway between its slot and the pockets' end.
        one_ring = built.values.get("ring_count") == 1
        y = one_ring and -(built.size.ring_slot_width + math.floor(0.8 * built.size.shell_length)) / 4
        shown = {name: each for name, each in built.pieces.items() if sheet == "assembly" or "lining" in name}
        return {
            name: (cut_at_y(each, y) if letter == "A" else cut_at_x(each, 0)).Area()
            for name, each in shown.items()
        }

    faults = []
    for sheet, names in MUST_STATE.items():
        page = Page(ezdxf.readfile(built.folder / f"dxf/{sheet}.dxf"))
        known, lettered = drawing_check.Known(sheet, built.values, cut_area), copy.copy(page)
        # The rule for hatches knows lettered views alone, and so not those of the mould.
        lettered.hatches = [each for each in page.hatches if not tags_of(each.entity)[1][:2].isalpha()]
        for rule in drawing_check.RULES:
            seen = lettered if rule is drawing_check.hatches_have_the_area_of_their_cut_faces else page
            faults += [f"{sheet}: {fault}" for fault in rule(seen, known)]
        stated = Counter(name for words in page.words for name in words.tags)
        faults += [
            f"{sheet}: no {name}" for name in names.split() if built.values.get(name) and not stated[name]
        ]
        faults += [f"{sheet}: not 1:5"] * (round(page.per_mm, 6) != 5)
    return faults


def solid_faults(built):
    size, faults = built.size, built.overlaps(list(built.pieces))
    for name in ("upper-lining", "lower-lining"):
        piece, box = built.pieces[name], built.box(name)
        found = (
            piece.distance(cq.Edge.makeLine((0, -2000, 0), (0, 2000, 0))),
            box.ylen,
            max(box.zmax, -box.zmin),
        )
        if found != pytest.approx((size.bore / 2, size.shell_length, size.raw_bore / 2), abs=1e-3):
            faults.append((name, found))
    shapes = built.pieces | {name: solid(built, name) for name in TOOLS}
    return faults + [name for name, shape in shapes.items() if not shape.isValid() or slivers(shape)]


def test_tools_have_their_own_files_and_are_no_part_of_the_bearing(example):
    files = {path.relative_to(example.folder).as_posix() for path in example.folder.rglob("*.*")}
    assert {f"{kind}/{name}.{kind}" for name in TOOLS for kind in ("step", "stl", "dxf")} <= files
    assert {name for name in files if name.startswith(("flat/", "foundry/"))} == {
        f"flat/{name}.dxf" for name in TOOLS[1:]
    }
    rows = list(csv.DictReader((example.folder / "parts.csv").read_text().splitlines()))
    assert (
        {row["name"] for row in rows}
        == set(example.pieces)
        == {f"{half}-{body}" for half in ("upper", "lower") for body in ("shell", "lining")}
    )
    assert b"mandrel" not in (example.folder / "assembly.glb").read_bytes()
    sheets = pypdf.PdfReader(example.folder / "drawings.pdf").pages
    assert len(sheets) == 6 and "2.2 kg" in sheets[0].extract_text()  # π/4·100·(2800·7.2 + 1100·7.4)


def test_the_lining_fills_the_old_shells_but_for_pockets_and_groove(example):
    assert solid_faults(example) == []
    whole = math.pi / 8 * (60**2 - 50**2) * 100
    upper, lower = (example.pieces[f"{half}-lining"].Volume() for half in ("upper", "lower"))
    assert 0.96 * whole < upper < lower < 0.99 * whole


def test_the_sheets_keep_the_rules_and_warn_of_what_was_assumed(example):
    assert sheet_faults(example) == []
    for page in pypdf.PdfReader(example.folder / "drawings.pdf").pages:
        assert "only assumed: shell_outer_diameter 80 mm" in page.extract_text()


def test_the_instructions_go_from_melting_out_to_running_in(example):
    text = text_of(example.folder / "instructions.pdf")
    steps = (
        "must be dry",
        "lead",
        "Melting out",
        "280 °C",
        "Ø46",
        "150 °C and 200 °C",
        "424 °C",
        "Ø50 E8",
        "oiler",
    )
    at = 0
    for words in steps:
        assert (at := text.find(words, at)) >= 0, words
    assert "New lining Bore, clamped in the housing 50 E8 50.05 50.089" in text


def test_the_report_lists_the_tools_and_claims_no_more_than_was_checked(example):
    page = (example.folder / "report.html").read_text(encoding="utf-8")
    assert "from bar, Ø46" in page and "Only the new lining is checked" in page
    assert "beam formulas" not in page and "castings are taken" not in page


def test_patterns_and_finite_elements_are_not_for_it(example, tmp_path):
    assert any("no patterns" in each for each in example.json["warnings"])
    pytest.importorskip("ngsolve")
    with pytest.raises(lagergeo.InputError, match="relining has no housing for finite elements"):
        lagergeo.build(relining(), tmp_path, stress=True)
    assert not list(tmp_path.iterdir())


def test_a_ring_oiled_one_in_german_and_inches(tmp_path):
    options = {"lubrication": "ring", "white_metal": 7}
    design = relining(
        "2 7/16 in", options, raw_bore=66, shell_length=160, ring_spacing=80, shim_thickness=1.5
    )
    built = Built(lagergeo.build(design, tmp_path, lang="de", units="inch"))
    assert sheet_faults(built) == [] and len(built.pieces["upper-lining"].Solids()) == 3
    assert built.pieces["upper-shell"].distance(built.pieces["lower-shell"]) == pytest.approx(1.5)
    text = text_of(built.folder / "instructions.pdf") + text_of(built.folder / "drawings.pdf")
    assert 'Neuausguss Ø2 7/16"' in text and "338 °C [640,4 °F]" in text and "zu dünn" in text
    assert not {"the", "and", "with"} & set(text.split())


@pytest.mark.sweep
@pytest.mark.parametrize(("make", "number"), [(relining, 16), (relining, 300), (random_relining, 1)])
def test_other_sizes_have_sound_solids_and_sheets(make, number, tmp_path):
    built = Built(lagergeo.build(make(number), tmp_path, only="step,dxf"))
    assert solid_faults(built) + sheet_faults(built) == []


@pytest.mark.sweep
def test_a_series_has_its_table_drawing_and_needs_no_patterns(tmp_path):
    with ThreadPoolExecutor(1) as here:
        series = lagergeo.series([40, 60], tmp_path, product="relining", only="pdf", executor=here, lang="de")
    assert not series.errors
    assert "relining-60 60 70 90 120 Ø55 ASTM B23 no. 2" in text_of(series.folder / "series.pdf")
    assert "keine Gießereimodelle" in (series.folder / "index.html").read_text(encoding="utf-8")
