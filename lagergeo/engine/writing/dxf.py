"""A sheet as an editable DXF file.

Everything stands in model space, enlarged so that the main views have their true size; LibreCAD
would draw paper-space entities into the model. One paper layout holds a viewport at the sheet's
scale. A dimension in an enlarged view has a length factor and also its explicit text, because
LibreCAD ignores the factor.
"""

import math
from collections.abc import Iterator
from typing import Any

import ezdxf
import shapely
from ezdxf.document import Drawing
from shapely.ops import substring

from lagergeo.engine.drawing.drafting import lettering, librecad
from lagergeo.engine.drawing.drafting.elements import (
    ARROW,
    DIMENSIONS,
    HATCH,
    LAYERS,
    LINETYPES,
    Dimension,
    Element,
    Fill,
    Hatch,
    Layer,
    Stroke,
    Text,
)
from lagergeo.engine.drawing.drafting.layout import Sheet
from lagergeo.engine.drawing.views.curves import Arc, Line
from lagergeo.engine.writing.dxf_bytes import dxf_bytes
from lagergeo.engine.writing.dxf_text import pieces

APPLICATION = "LAGERGEO"
_DIMENSION_STYLE = "iso"
_VIEWPORTS = "VIEWPORTS"
_PATTERN, _PATTERN_SPACING = "KERPELE", 10 * math.sqrt(2)
"""LibreCAD ignores a hatch's stored lines, and scales its own pattern of that name. Its ANSI31 is 2.2 times
as close as everyone else's, so no scale suits both. This one, plain lines at 45°, is no standard pattern."""
_PATTERN_TURN: dict[float, float] = {45: 0, 135: 2430}
"""LibreCAD 2.2 takes the angle for radians.
2430 turns a hatch by a right angle in degrees, and nearly so in radians."""
_TEXT_GAP = 1.0
_OWN_BLOCK, _TEXT_PLACED = 32, 128


def dxf_file(sheet: Sheet) -> bytes:
    document = _document(sheet)
    writer = _Writer(document, sheet.scale)
    for element in sheet.elements:
        writer.add(document.modelspace(), element)
    return dxf_bytes(document)


def _document(sheet: Sheet) -> Drawing:
    document = ezdxf.new("R2010", units=ezdxf.units.MM)
    width, height = sheet.paper.width / sheet.scale, sheet.paper.height / sheet.scale
    for name, value in {
        "$MEASUREMENT": 1,
        "$LWDISPLAY": 1,
        "$LTSCALE": 1 / sheet.scale,
        "$PSLTSCALE": 0,
    }.items():
        document.header[name] = value
    document.appids.add(APPLICATION)
    text_style = _defined(document, librecad.USUAL.name)
    for name, dashes in LINETYPES.items():
        document.linetypes.add(name, [sum(map(abs, dashes)), *dashes])
    for layer in LAYERS:
        document.layers.add(
            layer.name, color=layer.colour, linetype=layer.linetype, lineweight=round(layer.weight * 100)
        )
    document.layers.add(_VIEWPORTS, plot=False)
    style = document.dimstyles.add(
        _DIMENSION_STYLE,
        dxfattribs={
            **{
                "dimscale": 1 / sheet.scale,
                "dimtxt": lettering.SMALL,
                "dimasz": ARROW,
                "dimtxsty": text_style,
            },
            **{
                "dimexo": 0,
                "dimexe": 1.5,
                "dimgap": _TEXT_GAP,
                "dimtad": 1,
                "dimtih": 0,
                "dimtoh": 0,
                "dimtofl": 1,
            },
            **{"dimlfac": 1, "dimdec": 4, "dimzin": 8, "dimdsep": ord(sheet.decimal_mark), "dimlunit": 2},
        },
    )
    style.copy_to_header(document)
    model = document.modelspace()
    model.reset_extents((0, 0, 0), (width, height, 0))
    model.reset_limits((0, 0), (width, height))
    document.set_modelspace_vport(height * 1.05, (width / 2, height / 2))

    document.layouts.rename("Layout1", sheet.paper.name)
    paper: Any = document.layouts.get(sheet.paper.name)
    size = sheet.paper.width, sheet.paper.height
    paper.page_setup(size, margins=(0, 0, 0, 0), units="mm", name=f"ISO_{sheet.paper.name}")
    paper.add_viewport((size[0] / 2, size[1] / 2), size, (width / 2, height / 2), height)
    for viewport in paper.viewports():
        viewport.dxf.layer = _VIEWPORTS
    return document


def _defined(document: Drawing, style: str) -> str:
    """LibreCAD reads a text style's name, and other programs its font."""
    if style not in document.styles:
        document.styles.add(style, font="isocpeur.ttf")
    return style


class _Writer:
    def __init__(self, document: Drawing, scale: float) -> None:
        self._document, self._scale = document, scale

    def add(self, layout: Any, element: Element) -> None:
        if isinstance(element, Stroke):
            self._stroke(layout, element)
        elif isinstance(element, Fill):
            layout.add_solid([self._point(corner) for corner in element.corners], _on(element.layer))
        elif isinstance(element, Hatch):
            self._hatch(layout, element)
        elif isinstance(element, Text):
            self._text(layout, element)
        else:
            self._dimension(layout, element)

    def _length(self, on_paper: float) -> float:
        return round(on_paper / self._scale, 7) + 0.0

    def _point(self, point: complex) -> tuple[float, float]:
        return self._length(point.real), self._length(point.imag)

    def _stroke(self, layout: Any, stroke: Stroke) -> None:
        curve, attributes = stroke.curve, _on(stroke.layer)
        if isinstance(curve, Line):
            layout.add_line(self._point(curve.start), self._point(curve.end), attributes)
        elif not isinstance(curve, Arc) and stroke.layer.dashes:
            for dash in _dashes(curve.points(), stroke.layer.dashes):
                layout.add_lwpolyline(
                    [self._point(point) for point in dash], dxfattribs=attributes | {"linetype": "Continuous"}
                )
        elif not isinstance(curve, Arc):
            layout.add_lwpolyline([self._point(point) for point in curve.points()], dxfattribs=attributes)
        elif curve.is_circle:
            layout.add_circle(self._point(curve.centre), self._length(curve.radius), attributes)
        else:
            start, end = (
                round(math.degrees(angle) % 360, 7) for angle in (curve.start, curve.start + curve.sweep)
            )
            layout.add_arc(
                self._point(curve.centre), self._length(curve.radius), start, end, dxfattribs=attributes
            )

    def _hatch(self, layout: Any, hatch: Hatch) -> None:
        entity = layout.add_hatch(ezdxf.const.BYLAYER, _on(HATCH))
        angle, spacing, grey = hatch.pattern
        if spacing:
            gap, slope = self._length(spacing), math.radians(angle)
            entity.set_pattern_fill(
                _PATTERN,
                ezdxf.const.BYLAYER,
                pattern_type=ezdxf.const.HATCH_TYPE_CUSTOM,
                definition=[[angle, (0, 0), (-gap * math.sin(slope), gap * math.cos(slope)), []]],
            )
            entity.dxf.pattern_scale, entity.dxf.pattern_angle = gap / _PATTERN_SPACING, _PATTERN_TURN[angle]
        else:
            entity.set_solid_fill(8, rgb=ezdxf.colors.RGB(*[round(255 * grey)] * 3))
        for index, loop in enumerate(hatch.face.loops):
            corners = [(*self._point(point), round(bulge, 9)) for point, bulge in loop]
            entity.paths.add_polyline_path(corners, flags=16 if index else 1)
        _tag(entity, hatch.face.body, hatch.view, f"{hatch.scale / self._scale:g}")

    def _text(self, layout: Any, text: Text) -> None:
        for piece in pieces(text):
            style = _defined(self._document, piece.style)
            entity = layout.add_text(
                piece.content,
                height=self._length(text.height),
                rotation=text.angle,
                dxfattribs={**_on(text.layer), "style": style, "width": piece.width_factor},
            )
            end = None if piece.end is None else self._point(piece.end)
            _tag(entity.set_placement(self._point(piece.start), end, piece.align), *text.names)

    def _dimension(self, layout: Any, dimension: Dimension) -> None:
        """Our own block shows it as it was laid out; a CAD program redraws it from the same points."""
        block = self._document.blocks.new_anonymous_block("D")
        for line in dimension.lines:
            self.add(block, line)
        text = dimension.text
        looks = {**_on(text.layer), "style": librecad.USUAL.name, "char_height": self._length(text.height)}
        block.add_mtext(text.string, looks).set_location(
            self._point(_half_up(text)), text.angle, ezdxf.const.MTEXT_MIDDLE_CENTER
        )
        true_size = dimension.scale == self._scale
        attributes: dict[str, Any] = {
            **_on(DIMENSIONS),
            "dimstyle": _DIMENSION_STYLE,
            "geometry": block.name,
            "text": dimension.wording if true_size else dimension.text.string,
            "text_midpoint": self._point(_text_anchor(dimension)),
            "dimtype": ezdxf.const.DIM_LINEAR | _OWN_BLOCK | _TEXT_PLACED,
            "defpoint": self._point(dimension.line_at),
            "defpoint2": self._point(dimension.start),
            "defpoint3": self._point(dimension.end),
            "angle": dimension.angle,
        }
        entity = layout.new_entity("DIMENSION", attributes)
        if not true_size:
            override = entity.override()
            override["dimlfac"] = self._scale / dimension.scale
            override.commit()
        _tag(entity, *text.names)
        for tail in _tails(dimension):
            self._stroke(layout, Stroke(tail, DIMENSIONS))


def _dashes(points: list[complex], pattern: tuple[float, ...]) -> Iterator[list[complex]]:
    """LibreCAD starts the pattern anew at each corner of a polyline, and so draws a fine one solid.

    The pattern is stretched or squeezed a little, so that the curve starts and ends with a dash.
    """
    curve = shapely.LineString([(point.real, point.imag) for point in points])
    repeats = max(0, round((curve.length - pattern[0]) / sum(map(abs, pattern))))
    steps = (*pattern * repeats, pattern[0])
    stretch, start = curve.length / sum(map(abs, steps)), 0.0
    for step in steps:
        end = start + abs(step) * stretch
        if step > 0:
            yield [complex(x, y) for x, y in substring(curve, start, end).coords]
        start = end


def _tails(dimension: Dimension) -> Iterator[Line]:
    """The dimension line beyond an arrow, where it carries the text. LibreCAD ends its own at the arrows."""
    along = 1j if dimension.angle else 1
    line = dimension.lines[0]
    assert isinstance(line, Stroke)
    head = dimension.line_at
    foot = head - along * ((dimension.end - dimension.start) / along).real
    for tip, end, outward in zip((foot, head), line.curve.points(), (-along, along), strict=True):
        if ((dimension.text.at - tip) / outward).real > 0:
            yield Line(tip, end)


def _text_anchor(dimension: Dimension) -> complex:
    """LibreCAD pushes a text that is longer than its dimension past the second arrow: allow for that."""
    along = 1j if dimension.angle else 1
    span = ((dimension.end - dimension.start) / along).real
    width = librecad.width(dimension.text.string, dimension.text.height)
    return _half_up(dimension.text) - (along * ((width + span) / 2 + _TEXT_GAP) if width > span else 0)


def _half_up(text: Text) -> complex:
    return text.at + text.height / 2 * (-1 if text.angle else 1j)


def _on(layer: Layer) -> dict[str, Any]:
    attributes: dict[str, Any] = {"layer": layer.name}
    if layer not in LAYERS:
        attributes["lineweight"] = round(layer.weight * 100)
    if layer.dash_scale != 1:
        attributes["ltscale"] = layer.dash_scale
    return attributes


def _tag(entity: Any, *texts: str) -> None:
    if texts:
        entity.set_xdata(APPLICATION, [(1000, text) for text in texts])
