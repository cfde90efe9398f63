"""The rules for every sheet. Each takes a page and what is known of the bearing, and yields faults."""

import math
import re
from collections import Counter, defaultdict
from functools import cache
from typing import NamedTuple

import cadquery as cq
import numpy as np
import shapely
from shapely import affinity

from tests.support.measuring import FAR, box, cut_at_x, cut_at_y
from tests.support.sheet_reading import tags_of

_HOUSING = """shell_outer_diameter lid_width lid_radius catcher_diameter catcher_wall housing_length
    shaft_opening flange_length spigot_width spigot_depth lid_bolt_spacing ring_spacing"""
_SHELL = """bore shell_length shell_thickness shell_outer_diameter lining_thickness raw_bore dovetail_depth
    oil_pocket_depth collar_diameter collar_width lid_width ring_slot_width ring_spacing"""
MUST_STATE = {
    "assembly": """bore centre_height oil_level shell_length housing_length lid_bolt_spacing ring_spacing
        foot_length foot_width foot_bolt_spacing foot_bolt_pitch foot_slot_width foot_slot_length""",
    "base": f"""{_HOUSING} centre_height base_length base_width sump_width sump_floor_height
        plug_diameter foot_length foot_width foot_thickness foot_fillet foot_pad_width foot_pad_height
        foot_bolt_spacing foot_bolt_pitch foot_slot_width foot_slot_length sole_relief sole_rim""",
    "lid": f"{_HOUSING} lid_height lid_boss_diameter lid_boss_height window_width window_length",
    "upper-shell": f"{_SHELL} bridge_thickness pin_diameter",
    "lower-shell": _SHELL,
    "oil-ring": "ring_diameter ring_thickness ring_width",
    "cover": "",
}
_WITH_A_PLATE = {
    "sole-plate": """sole_plate_length sole_plate_width sole_plate_thickness anchor_spacing foot_bolt_spacing
        foot_bolt_pitch plate_nose_height plate_nose_thickness""",
    "wedge": "plate_nose_height",
}
_GEOMETRY = ("OUTLINE", "CENTRE", "HIDDEN", "OIL_LEVEL")


class Known(NamedTuple):
    sheet: str
    values: dict
    cut_area: object
    """A function of the body's name and the plane: ("x" or "y", position), or "ring"."""


def numbers_in(text):
    return [
        float(each.replace(",", ".")) for each in re.findall(r"\d+(?:[.,]\d+)?", re.sub(r"\[.*?\]", "", text))
    ]


def text_is_clear(page, _):
    boxes = [words.box for words in page.words]
    for one, other in shapely.STRtree(boxes).query(boxes, "intersects").T:
        if one < other:
            yield f"{page.words[one].string!r} touches {page.words[other].string!r}"
    lines = page.drawn + page.hatches
    for one, other in shapely.STRtree([each.shape for each in lines]).query(boxes, "intersects").T:
        yield f"{page.words[one].string!r} touches a line on {lines[other].layer}"


def all_is_within_the_frame(page, _):
    frame = shapely.box(20, 10, page.paper[0] - 10, page.paper[1] - 10)
    frame = affinity.scale(frame, page.per_mm, page.per_mm, origin=(0, 0)).buffer(1e-4)
    own = ("TITLE_BLOCK", "PARTS_LIST")
    block = shapely.union_all([each.shape for each in page.on(*own)]).envelope
    for layer, shape in [(each.layer, each.shape) for each in page.drawn + page.hatches] + [
        (each.layer, each.box) for each in page.words
    ]:
        if layer not in ("PAPER_EDGE", "GRID") and not frame.covers(shape):
            yield f"something on {layer} leaves the frame"
        if layer not in (*own, "FRAME", "PAPER_EDGE", "GRID") and block.intersects(shape):
            yield f"something on {layer} enters the title block"


def text_is_large_enough(page, _):
    yield from (
        f"{each.string!r} is too small" for each in page.words if each.height / page.per_mm < 2.5 - 1e-6
    )


def dimensions_end_on_the_geometry(page, _, layers=_GEOMETRY):
    """At a corner, or on a line that runs the way of the extension line: not just anywhere on an edge."""
    shapes = [each.shape for each in page.on(*layers)]
    tree = shapely.STRtree(shapes)
    for entity, words in page.dimensions:
        slack, measured_axis = 0.05 / entity.override()["dimlfac"], int(entity.dxf.angle == 90)

        def marks(shape, end, slack=slack, axis=measured_axis):
            stretch = shape & end.buffer(8 * slack)
            return (
                shape.boundary.dwithin(end, slack)
                or stretch.bounds[axis + 2] - stretch.bounds[axis] < 2 * slack
            )

        for end in (shapely.Point(each.x, each.y) for each in (entity.dxf.defpoint2, entity.dxf.defpoint3)):
            if not any(marks(shapes[index], end) for index in tree.query(end, "dwithin", slack)):
                yield f"an end of {words.string!r} lies on nothing"


def dimensions_say_what_they_measure(page, known):
    for entity, words in page.dimensions:
        measured = entity.get_measurement() * entity.override()["dimlfac"]
        shown = numbers_in(words.string)[0]
        live = "<>" in entity.dxf.text and entity.override()["dimlfac"] == 1
        if abs(shown - measured) > (0.5 if words.string[0] == "~" else 1e-4) or not (
            live or entity.dxf.text == words.string
        ):
            yield f"{words.string!r} measures {measured}"
        for name in words.tags:
            if abs(shown - known.values[name]) > 1e-4:
                yield f"{words.string!r} is not the design's {name}, {known.values[name]}"


def radii_point_at_their_arcs(page, _):
    """Follow the leader of each radius from its shelf to its tip, where an arc of that size must lie."""
    leaders = [each for each in page.on("LEADERS") if each.entity.dxftype() == "LINE"]
    arcs = [each for each in page.on("OUTLINE") if each.entity.dxftype() in ("ARC", "CIRCLE")]
    factors = {float(tags_of(each.entity)[2]) for each in page.hatches} | {1}
    factors |= {1 / entity.override()["dimlfac"] for entity, _ in page.dimensions}
    for words in page.words:
        if re.fullmatch(r"S?R[\d.,]+( \[.*\])?", words.string):
            left, bottom, *_ = words.box.bounds
            under = shapely.Point(left + page.per_mm, bottom - page.per_mm)
            shelf = min(leaders, key=lambda each: each.shape.distance(under))
            (leader,) = (
                each
                for each in leaders
                if each is not shelf
                and shelf.shape.boundary.distance(shapely.Point(each.shape.coords[1])) < 1e-4
            )
            tip, radius = shapely.Point(leader.shape.coords[0]), numbers_in(words.string)[0]
            there = [each.entity.dxf.radius for each in arcs if each.shape.distance(tip) < 0.05 * page.per_mm]
            if not any(abs(found / factor - radius) < 0.02 for found in there for factor in factors):
                yield f"{words.string!r} points at arcs of {there}"


def each_design_dimension_stands_once(page, known):
    stated = defaultdict(list)
    for words in page.words:
        for name in words.tags:
            stated[name] += numbers_in(words.string)
    for name in (MUST_STATE | _WITH_A_PLATE).get(known.sheet, "").split():
        value = known.values.get(name)
        if value and not any(abs(number - value) < 1e-4 for number in stated[name]):
            yield f"{name} is missing"
    counts = Counter(name for _, words in page.dimensions for name in words.tags)
    yield from (f"{name} is dimensioned twice" for name, count in counts.items() if count > 1)


def hatches_have_the_area_of_their_cut_faces(page, known):
    views = defaultdict(lambda: defaultdict(list))
    for each in page.hatches:
        body, view, factor = tags_of(each.entity)
        views[view, float(factor)][body].append(each.shape)
    for (view, factor), bodies in views.items():
        if view[0] in "ABC":
            expected = known.cut_area(
                known.sheet, view[0], _plane_of_c(page, known) if view[0] == "C" else None
            )
        else:
            expected = _areas_in_detail_circle(page, views, (view, factor))
        for body in {*bodies, *expected}:
            area = sum(shape.area for shape in bodies.get(body, ())) / factor**2
            if not math.isclose(area, expected.get(body, 0), rel_tol=0.005, abs_tol=0.05):
                yield f"{body} in {view}: hatched {area:.1f} mm², cut {expected.get(body, 0):.1f} mm²"


def _plane_of_c(page, known):
    """Where the marks of C-C stand: on the base's front view, or a shell's side view, seen from the left."""
    letter = next(words for words in page.words if words.string == "C" and words.layer != "GRID")
    mark = min((each.shape for each in page.on("CUTTING_PLANE")), key=letter.box.distance)
    name, sense = ("foot_length", 1) if known.sheet == "base" else ("shell_length", -1)
    length = next(entity for entity, words in page.dimensions if name in words.tags)
    return sense * (mark.centroid.x - (length.dxf.defpoint2.x + length.dxf.defpoint3.x) / 2)


def _areas_in_detail_circle(page, views, detail):
    """What the detail's circle takes from the hatching of the view on which it is marked."""
    circles = [each.entity.dxf for each in page.on("THIN") if each.entity.dxftype() == "CIRCLE"]
    discs = [
        (circle.radius, shapely.Point(circle.center.x, circle.center.y).buffer(circle.radius, 64))
        for circle in circles
    ]
    inside = next(iter(views[detail].values()))[0].representative_point()
    radius = next(radius for radius, disc in discs if disc.contains(inside)) / detail[1]
    letter = next(words.box for words in page.words if words.string == detail[0][0])
    for (view, factor), bodies in views.items():
        marked = [disc for size, disc in discs if abs(size / factor - radius) < 1e-4]
        if view[0] in "ABC" and marked:
            disc = min(marked, key=letter.distance)
            areas = {
                body: sum((shape & disc).area for shape in shapes) / factor**2
                for body, shapes in bodies.items()
            }
            if any(areas.values()):
                return areas
    return {}


def lines_are_native_and_single(page, _):
    outlines = page.on("OUTLINE")
    for each in outlines:
        if each.entity.dxftype() not in ("LINE", "ARC", "CIRCLE") and each.shape.length > page.per_mm:
            points = np.array(each.shape.coords)
            points = points - points.mean(axis=0)
            fit = np.linalg.lstsq(
                np.c_[2 * points, np.ones(len(points))], (points**2).sum(axis=1), rcond=None
            )[0]
            round_within = np.ptp(np.hypot(*(points - fit[:2]).T))
            if min(round_within, np.linalg.svd(points)[1][-1]) < 1e-5 and len(points) > 4:
                yield f"a line or arc at {each.shape.coords[0]} is a polyline"
    shapes = [each.shape for each in outlines]
    for one, other in shapely.STRtree(shapes).query(shapes, "dwithin", 0.01).T:
        if one != other and shapes[one].length <= shapes[other].length:
            marks = shapely.line_interpolate_point(shapes[one], np.linspace(0, 1, 21), normalized=True)
            shared = shapely.dwithin(marks, shapes[other], 0.008).mean()
            if shared > 0.5 and shared * shapes[one].length > 0.5 * page.per_mm:
                yield f"the line at {shapes[one].coords[0]} is doubled"


def the_audit_finds_nothing(page, _):
    auditor = page.document.audit()
    yield from (entry.message for entry in auditor.errors + auditor.fixes)


RULES = (
    text_is_clear,
    all_is_within_the_frame,
    text_is_large_enough,
    dimensions_end_on_the_geometry,
    dimensions_say_what_they_measure,
    radii_point_at_their_arcs,
    each_design_dimension_stands_once,
    hatches_have_the_area_of_their_cut_faces,
    lines_are_native_and_single,
    the_audit_finds_nothing,
)


def faults(page, known):
    return [f"{known.sheet}: {fault}" for rule in RULES for fault in rule(page, known)]


class CutAreas:
    """The areas that the sheets' cutting planes cut in the re-imported solids, by body."""

    def __init__(self, built):
        self.built, self._known = built, {}
        self._cut = cache(lambda name, cut_at, place: cut_at(built.pieces[name], place))

    def _area(self, name, cut_at, place, span=None):
        """The assembly's half sections take their share of the parts' cuts."""
        faces = self._cut(name, cut_at, place)
        if span and faces.Faces():
            faces = faces.intersect(box(y=span) if cut_at is cut_at_x else box(x=span))
        return faces.Area() if faces.Faces() else 0

    def __call__(self, sheet, letter, position):
        if (sheet, letter) not in self._known:
            self._known[sheet, letter] = self._areas(sheet, letter, position)
        return self._known[sheet, letter]

    def _raw_areas(self, name, letter):
        """Of a casting sheet. The cores' files are enlarged for shrinkage."""
        values, folder = self.built.values, self.built.folder / "foundry"
        shrunk = 1 - values[f"{name.replace('-', '_')}_shrinkage"] / 100
        paths = {name: folder / f"{name.replace('shell', 'upper-shell')}-casting.step"}
        paths |= {path.stem.removeprefix(f"{name}-"): path for path in folder.glob(f"{name}*-core.step")}
        y = (
            values.get("foot_bolt_pitch", 0) / 2
            if name == "sole-plate"
            else self.built.ring_y or values["ring_slot_width"] / 4
        )
        areas = {}
        for body, path in paths.items():
            shape = cq.importers.importStep(str(path)).val().scale(1 if body == name else shrunk)
            areas[body] = (cut_at_y(shape, -y) if letter == "A" else cut_at_x(shape, 0.001)).Area()
        return areas

    def _areas(self, sheet, letter, position):
        if sheet.endswith("-casting"):
            return self._raw_areas(sheet.removesuffix("-casting"), letter)
        built, s, half = self.built, self.built.size, sheet == "assembly"
        names = built.named(*(MUST_STATE | _WITH_A_PLATE if half else [sheet]))
        if not half and sheet in ("oil-ring", "cover"):
            names = names[:1]
        areas = Counter()
        for name in names:
            body, span = name.rstrip("-12"), (0, FAR) if half else None
            foot_bolts = -built.values.get("foot_bolt_pitch", 0) / 2
            if letter == ("A" if sheet == "oil-ring" else "B"):
                areas[body] += self._area(name, cut_at_x, 0, span)
            elif letter == "C":
                areas[body] += self._area(name, cut_at_x if sheet == "base" else cut_at_y, position)
            elif sheet == "sole-plate":
                areas[body] += self._area(name, cut_at_y, foot_bolts)
            elif body in ("base", "sole-plate", "wedge") or (half and body == "lid"):
                # Beyond the flange the plane is offset through the foot bolts.
                step = min(s.flange_length / 2 + 1, (s.foot_bolt_spacing - s.foot_slot_length) / 2 - 0.25)
                areas[body] += self._area(name, cut_at_y, -built.ring_y, (0 if half else -step, step))
                areas[body] += self._area(name, cut_at_y, foot_bolts, (step, FAR)) * (1 if half else 2)
            else:
                areas[body] += self._area(name, cut_at_y, -built.ring_y, span)
        if half and letter == "A" and built.json["input"]["bolts"] == "stud":
            # The stud's thread covers the tapped one.
            stud = built.pieces["lid-bolt-2"]
            end = min(
                (face for face in stud.Faces() if face.geomType() == "CYLINDER"),
                key=lambda face: face.Center().z,
            )
            areas["base"] -= (s.lid_bolt_diameter - end.BoundingBox().xlen) * end.BoundingBox().zlen
        return areas
