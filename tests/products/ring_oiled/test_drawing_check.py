"""Every sheet of every standard size keeps every rule, in both languages; a spoiled sheet breaks each."""

import ezdxf
import pytest

import lagergeo
from tests.support import drawing_check as check
from tests.support.bearings import SEEDS, SOLVED, STANDARD_SHAFTS, cases, design_of, seeded_names
from tests.support.building import build, exported
from tests.support.sheet_reading import Page, tags_of


def faults_in(folder, built, areas):
    return [
        fault
        for sheet in check.MUST_STATE
        for fault in check.faults(
            Page(ezdxf.readfile(folder / f"dxf/{sheet}.dxf")), check.Known(sheet, built.values, areas)
        )
    ]


@pytest.mark.parametrize("shaft", cases(STANDARD_SHAFTS))
def test_standard_size(shaft, tmp_path):
    design = design_of(shaft)
    built = exported(design)
    areas = check.CutAreas(built)
    for lang in ("en", "de"):
        assert faults_in(build(design, tmp_path / lang, only="dxf", lang=lang), built, areas) == []


OTHERS = {
    "bronze-through": {"lang": "de", "scale": "auto"},
    "bronze-lined-t-head": {"lang": "de", "units": "inch", "scale": "1:1"},
    "steel-lined-through": {"lang": "de", "units": "technical", "scale": "1:10"},
    "old-bearing": {"units": "inch", "owner": "Verein zur Erhaltung der Wassermühle Überlingen e. V."},
}


@pytest.mark.parametrize("case", cases([*OTHERS, *SOLVED, *seeded_names(SEEDS)]))
def test_other_bearing(case, tmp_path):
    built = exported(design_of(case))
    folder = build(design_of(case), tmp_path, only="dxf", **OTHERS.get(case, {}))
    assert faults_in(folder, built, check.CutAreas(built)) == []


def test_the_sheets_together_state_every_dimension():
    in_parts_list = {
        "ring_count",
        "lid_bolt_count",
        "lid_bolt_diameter",
        "lid_bolt_length",
        "foot_bolt_count",
        "foot_bolt_diameter",
    }
    # A gap between parts, the oil level from the other end, and what lies between sizes that are stated.
    not_made = {"ring_gap", "oil_level_depth", "wall_thickness"}
    on_sheets = {name for names in check.MUST_STATE.values() for name in names.split()}
    assert set(lagergeo.design(300).dimensions) - on_sheets == in_parts_list | not_made


def dimension(model, name):
    return next(each for each in model.query("DIMENSION") if name in tags_of(each))


def text(model, string):
    return next(each for each in model.query("TEXT") if each.dxf.text == string)


def longest_line(model):
    return max(model.query("LINE[layer=='OUTLINE']"), key=lambda line: line.dxf.start.distance(line.dxf.end))


def shift_end(model, name, shift):
    dimension(model, name).dxf.defpoint3 += shift


def retag(model, name, other):
    dimension(model, name).set_xdata("LAGERGEO", [(1000, other)])


def swell_hatch(model, view):
    hatch = max(
        (each for each in model.query("HATCH") if tags_of(each)[1].startswith(view)),
        key=lambda each: len(each.paths[0].vertices),
    )
    x = hatch.paths[0].vertices[0][0]
    hatch.paths[0].vertices = [
        (x + (vertex[0] - x) * 1.02, *vertex[1:]) for vertex in hatch.paths[0].vertices
    ]


SPOILED = {
    "text on text": (check.text_is_clear, lambda m: m.add_entity(text(m, "R11").copy())),
    "text on outline": (
        check.text_is_clear,
        lambda m: text(m, "R11").set_placement(longest_line(m).dxf.start - (5, 5)),
    ),
    "over the frame": (check.all_is_within_the_frame, lambda m: m.add_line((50, 300), (200, 300))),
    "in the title block": (check.all_is_within_the_frame, lambda m: m.add_line((2700, 100), (2700, 600))),
    "small text": (check.text_is_large_enough, lambda m: text(m, "R11").dxf.set("height", 12)),
    "loose end": (check.dimensions_end_on_the_geometry, lambda m: shift_end(m, "foot_length", (0, -3))),
    "end along an edge": (
        check.dimensions_end_on_the_geometry,
        lambda m: shift_end(m, "foot_length", (-5, 0)),
    ),
    "wrong measurement": (
        check.dimensions_say_what_they_measure,
        lambda m: shift_end(m, "foot_length", (0.01, 0)),
    ),
    "not the design's value": (
        check.dimensions_say_what_they_measure,
        lambda m: retag(m, "foot_length", "foot_width"),
    ),
    "wrong radius": (check.radii_point_at_their_arcs, lambda m: text(m, "R11").dxf.set("text", "R12")),
    "missing": (
        check.each_design_dimension_stands_once,
        lambda m: m.delete_entity(dimension(m, "foot_width")),
    ),
    "twice": (
        check.each_design_dimension_stands_once,
        lambda m: m.add_entity(m.doc.entitydb.duplicate_entity(dimension(m, "foot_width"))),
    ),
    "hatch too large": (check.hatches_have_the_area_of_their_cut_faces, lambda m: swell_hatch(m, "A-A")),
    "detail's hatch too large": (
        check.hatches_have_the_area_of_their_cut_faces,
        lambda m: swell_hatch(m, "X"),
    ),
    "hatch left out": (
        check.hatches_have_the_area_of_their_cut_faces,
        lambda m: m.delete_entity(m.query("HATCH")[0]),
    ),
    "doubled line": (check.lines_are_native_and_single, lambda m: m.add_entity(longest_line(m).copy())),
    "line as polyline": (
        check.lines_are_native_and_single,
        lambda m: m.add_lwpolyline(
            [(200 + 10 * step, 200) for step in range(6)], dxfattribs={"layer": "OUTLINE"}
        ),
    ),
    "unknown style": (check.the_audit_finds_nothing, lambda m: text(m, "R11").dxf.set("style", "lost")),
}


def test_each_rule_has_a_spoiled_sheet():
    assert {rule for rule, _ in SPOILED.values()} == set(check.RULES)


@pytest.mark.xdist_group("fifty")
@pytest.mark.parametrize("fault", SPOILED)
def test_a_spoiled_sheet_fails(fault, fifty):
    rule, spoil = SPOILED[fault]
    document = ezdxf.readfile(fifty.folder / "dxf/base.dxf")
    known = check.Known("base", fifty.values, check.CutAreas(fifty))
    assert list(rule(Page(document), known)) == []
    spoil(document.modelspace())
    assert list(rule(Page(document), known)) != []
