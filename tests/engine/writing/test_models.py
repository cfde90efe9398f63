"""The structure of the STEP files, the GLB's materials and the workbooks, as other programs read them."""

import csv
import json
import re
import struct
from collections import Counter

import cadquery as cq
import openpyxl
import pytest
from OCP.Interface import Interface_Static
from OCP.Quantity import Quantity_Color, Quantity_TypeOfColor
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDF import TDF_LabelSequence
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_ColorType, XCAFDoc_DocumentTool

import lagergeo
from tests.support.measuring import stem_of

pytestmark = pytest.mark.xdist_group("fifty")


def entities(path, kind):
    """The first string of each."""
    return re.findall(rf"= {kind}\('([^']*)'", path.read_text())


def listed(folder):
    with (folder / "parts.csv").open(newline="") as file:
        return list(csv.DictReader(file))


def test_a_parts_file_is_one_product_named_for_its_bearing(fifty):
    paths = [path for path in (fifty.folder / "step").iterdir() if path.stem != "assembly"]
    assert len(paths) == 17
    for path in paths:
        assert entities(path, "PRODUCT") == [f"stehlager-50 {path.stem}"]
        assert not entities(path, "NEXT_ASSEMBLY_USAGE_OCCURRENCE")


def test_a_lined_shell_keeps_the_names_and_colours_of_its_solids(fifty):
    path = fifty.folder / "step/upper-shell.step"
    assert entities(path, "MANIFOLD_SOLID_BREP") == ["upper-shell-back", *2 * ["upper-shell-lining"]]
    reader, document = STEPCAFControl_Reader(), TDocStd_Document(TCollection_ExtendedString("XCAF"))
    Interface_Static.SetCVal_s("xstep.cascade.unit", "MM")
    reader.ReadFile(str(path))
    reader.Transfer(document)
    shapes, roots = XCAFDoc_DocumentTool.ShapeTool_s(document.Main()), TDF_LabelSequence()
    shapes.GetFreeShapes(roots)
    assert roots.Length() == 1 and not shapes.IsAssembly_s(roots.Value(1))
    reds = []
    for solid in cq.Shape.cast(shapes.GetShape_s(roots.Value(1))).Solids():
        colours, found = XCAFDoc_DocumentTool.ColorTool_s(document.Main()), Quantity_Color()
        assert colours.GetColor(solid.wrapped, XCAFDoc_ColorType.XCAFDoc_ColorSurf, found)
        reds.append(round(255 * found.Values(Quantity_TypeOfColor.Quantity_TOC_sRGB)[0]))
    assert reds == [0x8A, 0xE4, 0xE4]


def test_the_assembly_counts_its_products_as_the_parts_list_does(fifty):
    path, rows = fifty.folder / "step/assembly.step", listed(fifty.folder)
    assert entities(path, "PRODUCT") == ["stehlager-50", *(f"stehlager-50 {row['name']}" for row in rows)]
    uses = re.findall(r"OCCURRENCE\('\d+','([^']*)','',#\d+,#(\d+)", path.read_text())
    counts = Counter((stem_of(name), product) for name, product in uses)
    assert [(name, count) for (name, _), count in counts.items()] == [
        (row["name"], int(row["quantity"])) for row in rows
    ]


def test_each_instance_stands_where_the_glb_has_it(fifty):
    """The GLB has no instances: each copy has its own points."""
    scene = scene_of(fifty)
    for node in (each for each in scene["nodes"] if "mesh" in each):
        (lot,) = scene["meshes"][node["mesh"]]["primitives"]
        points, box = scene["accessors"][lot["attributes"]["POSITION"]], fifty.box(node["name"])
        x, z, y = (500 * (low + high) for low, high in zip(points["min"], points["max"], strict=True))
        assert (x, -y, z) == pytest.approx(box.center.toTuple(), abs=0.2), node["name"]


def scene_of(built):
    data = (built.folder / "assembly.glb").read_bytes()
    return json.loads(data[20 : 20 + struct.unpack_from("<I", data, 12)[0]])


def test_the_glb_is_no_mirror_and_its_colours_are_linear(fifty):
    looks = [each["pbrMetallicRoughness"] for each in scene_of(fifty)["materials"]]
    assert len(looks) == 5
    assert all(each["metallicFactor"] <= 0.3 and 0.3 <= each["roughnessFactor"] <= 0.8 for each in looks)
    housing = [((each / 255 + 0.055) / 1.055) ** 2.4 for each in (0x4F, 0x6F, 0x63)]
    assert looks[0]["baseColorFactor"] == pytest.approx([*housing, 1], abs=1e-4)


def test_the_workbook_has_the_parts_list_with_numbers_and_a_total(fifty):
    rows = listed(fifty.folder)
    headings, *cells = openpyxl.load_workbook(fifty.folder / "parts.xlsx")["Parts list"].values
    assert headings == ("Item", "Qty", "Name", "Designation", "Material", "kg each", "kg in all")
    for row, (item, quantity, name, _, material, mass, in_all) in zip(rows, cells, strict=False):
        assert (item, quantity, mass) == (int(row["item"]), int(row["quantity"]), float(row["mass_kg"]))
        assert (name.lower(), material) == (row["name"].replace("-", " "), row["material"])
        assert in_all == pytest.approx(quantity * mass)
    total = sum(int(row["quantity"]) * float(row["mass_kg"]) for row in rows)
    assert (cells[len(rows)][2], cells[len(rows)][-1]) == ("Total", pytest.approx(total))
    assert "parts.xlsx" in (fifty.folder / "report.html").read_text(encoding="utf-8")


def test_a_german_workbook_keeps_the_users_text_and_the_users_own_file(tmp_path):
    design = lagergeo.design(25, product="plain", name="=1+1", load="30 kN")
    (tmp_path / "=1+1").mkdir()
    (tmp_path / "=1+1/parts.xlsx").write_text("mine")
    folder = lagergeo.build(design, tmp_path, only="csv", lang="de", owner="=A1")
    assert (folder / "parts.kept-1.xlsx").read_text() == "mine"
    sheet = openpyxl.load_workbook(folder / "parts.xlsx")["Stückliste"]
    assert [cell.value for cell in sheet[2]][2:5:2] == ["Lagerkörper", "Grauguss"]
    assert isinstance(sheet["F2"].value, float)
    title, warning, owner = (cell.value for cell in sheet["A"][-3:])
    assert title.endswith("Ø25: =1+1") and "NACHWEIS VERFEHLT" in warning and owner == "Eigentümer: =A1"
    assert {cell.data_type for row in sheet.rows for cell in row} == {"n", "s"}


def test_a_german_series_opens_in_german_and_keeps_the_sheet_for_programs(tmp_path):
    names = ["<r>a&b</r>", "=1+1", "007"]
    rows = zip(names, ("ring-oiled", "plain", "shells"), strict=True)
    (tmp_path / "list.csv").write_text("name,shaft,product\n" + "".join(f"{a},50,{b}\n" for a, b in rows))
    lagergeo.series(tmp_path / "list.csv", tmp_path, only="table", lang="de")
    book = openpyxl.load_workbook(tmp_path / "series.xlsx")
    assert book.sheetnames == ["series", "Baureihe"] and book.active.title == "Baureihe"
    keyed, german = (
        {column[0]: list(column[1:]) for column in zip(*each.values, strict=True)} for each in book
    )
    assert len(keyed) == len(german)
    assert keyed["name"] == german["Benennung"] == names
    assert keyed["bore [mm]"] == german["Bohrung [mm]"] == [50, 50, 50]
    assert (keyed["status"][0], german["Nachweise"][0]) == ("ok", "erfüllt")
