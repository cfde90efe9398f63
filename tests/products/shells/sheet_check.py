"""Hold the sheets of spare shells to the rules for every sheet."""

from functools import cache

import ezdxf

from tests.support import drawing_check as check
from tests.support.measuring import cut_at_x, cut_at_y
from tests.support.sheet_reading import Page

# The check of a shell's sheet knows only the ring-oiled block's dimensions and cutting planes.
_RULES = [
    rule
    for rule in check.RULES
    if rule not in (check.each_design_dimension_stands_once, check.hatches_have_the_area_of_their_cut_faces)
]


def page_of(built, sheet):
    folder = "foundry" if sheet.endswith("casting") else "dxf"
    return Page(ezdxf.readfile(built.folder / folder / f"{sheet}.dxf"))


def faults_in(built):
    """Of the assembly's sheet, each shell's and the casting's, and of all together."""
    halves = [path.stem for path in sorted(built.folder.glob("dxf/*-shell.dxf"))]
    casting = [path.stem for path in built.folder.glob("foundry/*.dxf")]
    stated, faults = set(), []
    for sheet in ["assembly", *halves, *casting]:
        page, known = page_of(built, sheet), check.Known(sheet, built.values, None)
        faults += [f"{sheet}: {fault}" for rule in _RULES for fault in rule(page, known)]
        if sheet in halves:
            faults += [f"{sheet}: {fault}" for fault in _wrong_hatching(built, page, sheet)]
            stated |= _stated(page, built.values)
    return faults + [f"{name} is on no shell's sheet" for name in sorted(_to_be_made(built) - stated)]


def _stated(page, values):
    """A note of several lines has its names on the first."""
    numbers = check.numbers_in(page.text())
    names = {name for words in page.words for name in words.tags}
    return {name for name in names if any(abs(each - values[name]) < 1e-4 for each in numbers)}


def _to_be_made(built):
    """The ring is the old one, and a wall follows from two diameters."""
    values, job = built.values, built.json["input"]
    others = {"ring_count", "ring_diameter", "ring_thickness", "shell_thickness"}
    if job["halves"] == "lower":
        others |= {"slot_floor_height", "bridge_thickness"}
        others |= set() if "cut_out_spacing" in values else {"ring_slot_width", "ring_spacing"}
    if job["halves"] == "upper":
        others.add("cut_out_spacing")
    if job["collars"] == "one" and values["seat_offset"] == values["collar_width"]:
        others.add("seat_offset")
    return {name for name in built.json["dimensions"] if values[name]} - others


def _reaches(solid, y):
    places = [vertex.Y for vertex in solid.Vertices()]
    return min(places) < y < max(places)


def _wrong_hatching(built, page, sheet):
    """Each section is cut again in the STEP file, where the marks on the outside views put it."""
    bodies = [solid for name in built.named(sheet) for solid in built.pieces[name].Solids()]
    outlines = [each.shape for each in page.on("OUTLINE")]
    sense = 1 if sheet == "lower-shell" else -1

    @cache
    def cut(letter):
        if letter == "B":
            return sum(cut_at_x(each, 0).Area() for each in bodies)
        level = letter == "A"
        strokes = [each.shape for each in page.on("CUTTING_PLANE")]
        letters = [words.box for words in page.words if words.string == letter and words.layer != "GRID"]
        own = [each for each in strokes if (abs(each.bounds[1] - each.bounds[3]) < 1e-6) == level]
        ends = [min(own, key=box.distance).centroid for box in letters]
        (x0, x1), (y0, y1) = sorted(end.x for end in ends), sorted(end.y for end in ends)
        reach, axis = built.size.shell_length + 1e-3, int(level)
        low, high = ((x0, y0 - reach), (x1, y1 + reach)) if level else ((x0 - reach, y0), (x1 + reach, y1))
        # The view between the two marks is as long as the shell, and its middle is the shell's.
        at = ends[0].coords[0][axis]
        spans = [
            (each.bounds[axis], each.bounds[axis + 2])
            for each in outlines
            if low[0] <= each.bounds[0] and each.bounds[2] <= high[0]
            if low[1] <= each.bounds[1] and each.bounds[3] <= high[1]
        ]
        corners = {round(end, 3) for span in spans for end in span}
        length = built.size.shell_length
        start = next(
            each
            for each in sorted(corners)
            if each < at < each + length and any(abs(other - each - length) < 0.005 for other in corners)
        )
        offset = at - start - length / 2
        y = sense * offset if level else -offset
        return sum(cut_at_y(each, y).Area() for each in bodies if _reaches(each, y))

    hatched = {}
    for each in page.hatches:
        _, view, factor = check.tags_of(each.entity)
        hatched[view[0]] = hatched.get(view[0], 0) + each.shape.area / float(factor) ** 2
    for letter in {"A", "B"} | (hatched.keys() & {"C"}):
        if abs(hatched[letter] / cut(letter) - 1) > 0.005:
            yield f"{letter}-{letter} hatches {hatched[letter]:.1f} mm², and cuts {cut(letter):.1f} mm²"
