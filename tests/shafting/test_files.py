"""The files of a whole line, measured as they were written."""

import csv
import json
from collections import Counter
from functools import partial
from itertools import combinations

import cadquery as cq
import ezdxf
import openpyxl
import pytest
from pytest import approx

import lagergeo
from lagergeo.products.registry import VOCABULARY
from lagergeo.shafting.room import Journal
from tests.support import drawing_check
from tests.support.lines import belt, coupling, toml
from tests.support.measuring import common
from tests.support.sheet_reading import Page

RULES = (
    drawing_check.text_is_clear,
    drawing_check.all_is_within_the_frame,
    drawing_check.text_is_large_enough,
    partial(drawing_check.dimensions_end_on_the_geometry, layers=("PICTORIAL", "CENTRE")),
    drawing_check.dimensions_say_what_they_measure,
    drawing_check.the_audit_finds_nothing,
)
PLACES = [200, 1500, 2800]
pytestmark = pytest.mark.xdist_group("line")


@pytest.fixture(scope="module")
def line(tmp_path_factory):
    """Two bearings are alike, and the locating one has a journal that is turned down."""
    path = tmp_path_factory.mktemp("line") / "shop.toml"
    bearings = [200, {"at": 1500, "shaft": 46}, 2800]
    pulleys = [belt(350, 600, name="Säge", width=120), coupling(1600)]
    path.write_text(toml(bearings, pulleys, length=3000, name="Mühle"), encoding="utf-8")
    return lagergeo.line(path, path.parent, only="step,csv,dxf,html")


def placed(assembly, place=None):
    """Its solids and those of its children, where they stand."""
    place = (place or cq.Location()) * assembly.loc
    own = assembly.obj.moved(place).Solids() if assembly.obj else []
    return own + [solid for child in assembly.children for solid in placed(child, place)]


def faults(path):
    page = Page(ezdxf.readfile(path))
    return page, [fault for rule in RULES for fault in rule(page, drawing_check.Known("layout", {}, None))]


def test_the_step_has_everything_in_its_place_and_nothing_overlaps(line):
    children = {
        each.name.removeprefix("Mühle "): placed(each)
        for each in cq.Assembly.importStep(str(line.folder / "line.step")).children
    }
    shapes = {name: cq.Compound.makeCompound(solids) for name, solids in children.items()}
    boxes = {name: shape.BoundingBox() for name, shape in shapes.items()}
    middles = {name: box.center.y for name, box in boxes.items()}
    collars = middles.pop("set-collar-1"), middles.pop("set-collar-2")
    bearings = {f"bearing-{number}": at for number, at in enumerate(PLACES, 1)}
    assert middles == approx({"shaft": 1500, "pulley-1": 350, "pulley-2": 1600, **bearings}, abs=1e-3)
    assert (boxes["shaft"].ylen, boxes["shaft"].xlen, boxes["shaft"].center.z) == approx(
        (3000, 50, 0), abs=1e-3
    )
    assert (boxes["pulley-1"].zlen, boxes["pulley-1"].ylen) == approx((500, 120))
    assert sum(collars) / 2 == approx(1500)
    assert boxes["bearing-2"].ymin - boxes["set-collar-1"].ymax == approx(0.25, abs=1e-3)
    for one, other in combinations(shapes, 2):
        if boxes[one].ymin < boxes[other].ymax and boxes[other].ymin < boxes[one].ymax:
            shared = (common(a, b).Solids() for a in children[one] for b in children[other])
            assert sum(solid.Volume() for solids in shared for solid in solids) < 1e-3, (one, other)
    for name in bearings:
        assert shapes[name].distance(shapes["shaft"]) < 0.1
    assert all(solid.isValid() for solids in children.values() for solid in solids)


def test_the_list_is_the_sum_of_the_bearings_lists(line):
    def counted(path):
        counts = Counter()
        for row in csv.DictReader(path.read_text().splitlines()):
            counts[row["name"], row["designation"], row["mass_kg"]] += int(row["quantity"])
        return counts

    parts = sum((counted(line.folder / name / "parts.csv") for name in line.built), Counter())
    ordered = counted(line.folder / "order.csv")
    assert sorted(line.built) == ["Mühle-1", "Mühle-2", "Mühle-3"] and not parts - ordered
    assert [(name, count) for (name, *_), count in (ordered - parts).items()] == [("set-collar", 2)]
    rows = list(openpyxl.load_workbook(line.folder / "order.xlsx").active.values)
    assert [(row[1], *row[7:]) for row in rows if row[2] == "Base"] == [
        (2, "1, 3", "Mühle-1"),
        (1, "2", "Mühle-2"),
    ]
    total = next(row[6] for row in rows if row[2] == "Total")
    assert total == approx(sum(float(mass) * count for (*_, mass), count in ordered.items()))


def test_the_layout_states_the_positions_and_the_collars(line):
    page, found = faults(line.folder / "layout.dxf")
    assert found == []
    between = json.loads((line.folder / "Mühle-2/dimensions.json").read_text())["dimensions"][
        "housing_length"
    ]
    stated = sorted(float(words.string.lstrip("Ø")) for _, words in page.dimensions)
    assert stated == sorted([200, 1300, 1300, 200, 3000, 150, 100, between["value"] + 0.5, 18, 80])
    assert {"Säge", "B1", "B2", "B3", "P1", "P2", "Set collar"} <= {each.string for each in page.words}


def test_the_report_shows_the_layout_and_leads_to_each_folder(line, browser):
    page = browser.open(line.folder / "report.html")
    assert page.evaluate("document.querySelector('img.layout').naturalWidth") > 0
    assert browser.complaints == []
    page.locator("a", has_text="JSON").last.click()
    assert '"shaft": 50' in page.content()


def test_a_second_run_builds_nothing_and_a_table_takes_nothing_away(line):
    def files():
        return {each: each.read_bytes() for each in line.folder.glob("[lo][ar]*")}

    before, path = files(), line.folder.parent / "shop.toml"
    assert lagergeo.line(path, path.parent, only="table").built == () and files() == before
    assert lagergeo.line(path, path.parent, only="step,csv,dxf,html").built == () and files() == before


@pytest.mark.sweep
@pytest.mark.parametrize("product", VOCABULARY.products)
def test_each_product_has_its_bore_on_the_axis_and_keeps_within_its_room(product):
    design = lagergeo.design(40, product=product)
    journal, axis = Journal.of(0, design), design.job.product.axis_height(design)
    shapes = list(lagergeo.parts(design).values())
    box = cq.Compound.makeCompound(shapes).BoundingBox()
    assert max(-box.ymin, box.ymax) <= journal.length / 2 + 0.01
    rod = cq.Solid.makeCylinder(19.9, 2000, (0, -1000, axis), (0, 1, 0))
    assert min(each.distance(rod) for each in shapes) == approx(0.1, abs=0.06)
    if product in ("shells", "relining"):
        return
    for side in (1, -1):
        start, way = (0, side * (journal.faces / 2 + 0.25), axis), (0, side, 0)
        collar = cq.Solid.makeCylinder(33.5, 16, start, way)
        assert min(each.distance(collar) for each in shapes) == approx(0.25, abs=0.01)


@pytest.mark.sweep
def test_a_long_line_goes_on_over_several_german_sheets_with_inches(tmp_path):
    places = range(500, 24000, 2500)
    bearings = [{"at": at, "only": "table"} for at in places]
    bearings[4] |= {"support": "wall-box", "locating": True}  # It must not hide the collars.
    pulleys = [*(belt(at + 400, 300, 30) for at in places), coupling(9000)]
    path = tmp_path / "long.toml"
    path.write_text(toml(bearings, pulleys, length=24000, lang="de", units="inch", only="dxf,csv"))
    sheets = sorted(lagergeo.line(path, tmp_path).folder.glob("layout*.dxf"))
    pages = [faults(each) for each in sheets]
    assert len(sheets) == 3 and [found for _, found in pages] == [[]] * 3
    words = {each.string for page, _ in pages for each in page.words}
    assert {f"B{number}" for number in range(1, 11)} | {f"P{number}" for number in range(1, 12)} <= words
