"""The sheets, the instructions and the report of spare shells, a series of them, and building them again."""

import json

import ezdxf
import pypdf
import pytest

import lagergeo
from tests.products.shells.cases import NAMED, built, cases
from tests.products.shells.sheet_check import faults_in, page_of
from tests.support import drawing_check as check
from tests.support.sheet_reading import Page


def instructions_of(found):
    pages = pypdf.PdfReader(found.folder / "instructions.pdf").pages
    return " ".join(" ".join(page.extract_text() for page in pages).split())


@pytest.mark.parametrize("case", cases(NAMED))
def test_the_sheets_keep_every_rule_and_state_every_size(case):
    assert faults_in(built(case)) == []


@pytest.mark.parametrize("case", cases(["flanged"]))
def test_each_paper_says_what_is_not_known_of_the_old_housing(case):
    found = built(case)
    sheets = {name: page_of(found, name).text() for name in ("assembly", "upper-shell", "lower-shell")}
    for text in sheets.values():
        assert "NOT MEASURED: Collar diameter, Lock position" in text and "no H7 bore" in text
        assert "1:5" in text and "k6" not in text
    assert "Ø70 (+0.08/+0.04)" in sheets["lower-shell"]
    report, instructions = (found.folder / "report.html").read_text(encoding="utf-8"), instructions_of(found)
    for text in (sheets["assembly"], report, instructions):
        assert "the old housing, cap and bolts are not checked" in text
    steps = ("Turn the back to Ø70", "Blue the old seat", "Bore right through to Ø50 E8", "Fill the oiler")
    assert sorted(steps, key=instructions.index) == list(steps)


@pytest.mark.parametrize("case", cases(["inch-brasses"]))
def test_a_single_square_shell_in_german_and_inches(case):
    found = built(case)
    assert 'Ersatzschalen Ø1 15/16"' in page_of(found, "assembly").text()
    # 2 11/16 in, with 0.04 and 0.08 mm more, rounded inwards.
    assert "68,2625 (+0,08/+0,04) [2,6906/2,6891]" in page_of(found, "lower-shell").text()
    instructions = instructions_of(found)
    assert "nur das Gegenstück" in instructions and "lässt sich nicht um die Welle drehen" in instructions


@pytest.mark.parametrize("case", cases(["two-rings"]))
def test_lined_shells_are_poured_before_their_back_is_finished(case):
    instructions = instructions_of(built(case))
    for text in (instructions, page_of(built(case), "lower-shell").text()):
        assert "taken to be as high as wide" in text and "regular octagon" not in text
    steps = (
        "undercut their flanks",
        "Stand the mandrel",
        "slanting flats to 146",
        "Mill each ring slot 17.5",
    )
    assert sorted(steps, key=instructions.index) == list(steps)


@pytest.mark.parametrize("case", cases(["inch-brasses", "two-rings"]))
def test_it_is_built_again_from_its_dimensions(case):
    found = built(case)
    again = lagergeo.design(found.folder / "dimensions.json")
    assert again.to_dict()["dimensions"] == found.json["dimensions"] and not again.changes


@pytest.mark.sweep
def test_a_series_has_its_table_drawing_and_grows_smoothly(tmp_path):
    shafts = [16, 25, 50, 110, 300]
    folder = lagergeo.series(
        shafts, tmp_path, product="shells", seat="octagonal", only="dxf", lang="de"
    ).folder
    stored = json.loads((folder / "series.json").read_text(encoding="utf-8"))
    assert [(each["shaft"], each["status"]) for each in stored["bearings"]] == [
        (each, "ok") for each in shafts
    ]
    assert stored["growth"] == [] and stored["patterns"] == {"shell": 5}
    page = Page(ezdxf.readfile(folder / "series.dxf"))
    assert {words.string for _, words in page.dimensions} == {"Ød", "D", "ØK", "L", "B", "C"}
    rules = check.text_is_clear, check.all_is_within_the_frame, check.dimensions_end_on_the_geometry
    assert [fault for rule in rules for fault in rule(page, None)] == []
