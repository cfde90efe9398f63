"""Read a DXF sheet into plain geometry, with nothing of lagergeo's own drawing code."""

from functools import cache
from typing import NamedTuple

import ezdxf.path
import shapely
from ezdxf.enums import TextEntityAlignment
from ezdxf.math import Vec2
from matplotlib import font_manager, ft2font
from shapely import affinity

CAP_HEIGHT = 0.729


class Words(NamedTuple):
    string: str
    height: float
    box: shapely.Polygon
    layer: str
    tags: tuple


class Drawn(NamedTuple):
    entity: object
    shape: shapely.Geometry
    layer: str


def tags_of(entity):
    return tuple(tag.value for tag in entity.get_xdata("LAGERGEO")) if entity.has_xdata("LAGERGEO") else ()


@cache
def _font():
    font = ft2font.FT2Font(font_manager.findfont("DejaVu Sans"))
    font.set_size(1000, 72)
    return font


@cache
def _ink(string):
    """Width, depth and height of a text of height 1 in DejaVu Sans, the widest of the usual fonts."""
    _font().set_text(string, flags=ft2font.LoadFlags.NO_HINTING)
    width, height = _font().get_width_height()
    unit = 64 * 1000 * CAP_HEIGHT
    return width / unit, _font().get_descent() / unit, (height - _font().get_descent()) / unit


def is_continued(entity):
    """A text with a control code comes in pieces, and all but the last are fitted between two points."""
    return entity.dxftype() == "TEXT" and entity.get_align_enum() == TextEntityAlignment.FIT


def words_of(entity, tags=None):
    if entity.dxftype() == "TEXT":
        height, angle, share = entity.dxf.height, entity.dxf.rotation, entity.dxf.halign / 2
        at, lift = entity.get_placement()[1], 0
        share = 0 if is_continued(entity) else share
    else:
        height, angle, share = (
            entity.dxf.char_height,
            entity.get_rotation(),
            (entity.dxf.attachment_point - 4) / 2,
        )
        at, lift = entity.dxf.insert, height / 2
    width, below, above = (height * each for each in _ink(entity.plain_text()))
    if is_continued(entity):
        width = at.distance(entity.dxf.align_point)
    box = shapely.box(-share * width, -below - lift, (1 - share) * width, above - lift)
    box = affinity.translate(affinity.rotate(box, angle, origin=(0, 0)), at.x, at.y)
    string = entity.plain_text().rstrip(" ")
    return Words(string, height, box, entity.dxf.layer, tags_of(entity) if tags is None else tags)


def shape_of(entity):
    kind = entity.dxftype()
    if kind == "HATCH":
        outer, *holes = (
            [Vec2(point) for point in path.flattening(0.002)] for path in ezdxf.path.from_hatch(entity)
        )
        return shapely.make_valid(shapely.Polygon(outer, holes))
    if kind == "SOLID":
        return shapely.MultiPoint([tuple(Vec2(point)) for point in entity.vertices()]).convex_hull
    if kind == "LINE":
        points = entity.dxf.start, entity.dxf.end
    else:
        points = entity.vertices() if kind == "LWPOLYLINE" else entity.flattening(0.003)
    return shapely.LineString([(point[0], point[1]) for point in points])


class Page:
    """A sheet in model space. `per_mm` model units make a millimetre on paper."""

    def __init__(self, document):
        self.document = document
        (layout,) = (each for each in document.layouts if each.name != "Model")
        viewport = layout.viewports()[-1]
        self.per_mm = viewport.dxf.view_height / viewport.dxf.height
        self.paper = layout.dxf.paper_width, layout.dxf.paper_height
        self.words, self.drawn, self.hatches, self.dimensions = [], [], [], []
        self._continued = False
        for entity in document.modelspace():
            if entity.dxftype() == "DIMENSION":
                for part in entity.get_geometry_block():
                    self._add(part, tags_of(entity))
                self.dimensions.append((entity, self.words[-1]))
            else:
                self._add(entity)

    def _add(self, entity, tags=None):
        if entity.dxftype() in ("TEXT", "MTEXT"):
            words = words_of(entity, tags)
            if self._continued:
                start = self.words.pop()
                assert 0 < start.box.distance(words.box) < 1.5 * words.height
                words = start._replace(
                    string=start.string + words.string, box=(start.box | words.box).envelope
                )
            self.words.append(words)
            self._continued = is_continued(entity)
        else:
            group = self.hatches if entity.dxftype() == "HATCH" else self.drawn
            group.append(Drawn(entity, shape_of(entity), entity.dxf.layer))

    def on(self, *layers):
        return [each for each in self.drawn if each.layer in layers]

    def text(self):
        return " ".join(each.string for each in self.words)
