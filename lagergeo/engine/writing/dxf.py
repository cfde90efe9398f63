"""A sheet as an editable DXF file.

Everything stands in model space, enlarged so that the main views have their true size; LibreCAD
would draw paper-space entities into the model. One paper layout holds a viewport at the sheet's
scale. A dimension in an enlarged view has a length factor and also its explicit text, because
LibreCAD ignores the factor.
"""

import io
import math
import re
from collections.abc import Callable
from typing import Any

import ezdxf
from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment

from lagergeo.engine.drawing.drafting import lettering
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

APPLICATION = "LAGERGEO"
_STYLE = "iso"
_LIBRECAD_SPACING = math.sqrt(2)
_PATTERN_TURN: dict[float, float] = {45: 0, 135: 630}
"""LibreCAD 2.2 takes the angle for radians.
630 turns a hatch by a right angle in degrees, and nearly so in radians."""
_ALIGN = {
    "left": TextEntityAlignment.LEFT,
    "centre": TextEntityAlignment.CENTER,
    "right": TextEntityAlignment.RIGHT,
}
_CONTROL_CODES = re.compile(r"[\\^]|%%")
_TEXT_GAP = 1.0
_LIBRECAD_WIDTH = 0.8
"""Figures in LibreCAD's ISO font, as a share of the room that we keep for them."""
_OWN_BLOCK, _TEXT_PLACED = 32, 128


def dxf_file(sheet: Sheet) -> bytes:
    def drawn() -> Drawing:
        document = _document(sheet)
        writer = _Writer(document, sheet.scale)
        for element in sheet.elements:
            writer.add(document.modelspace(), element)
        return document

    return reproducible(drawn)


def reproducible(drawn: Callable[[], Drawing]) -> bytes:
    """The same bytes for the same drawing: without ezdxf's time stamps and random identifiers."""
    usual = ezdxf.options.write_fixed_meta_data_for_testing
    ezdxf.options.write_fixed_meta_data_for_testing = True
    try:
        document = drawn()
        for kind in sorted(document.entitydb.dxf_types_in_use()):
            document.classes.add_class(kind)  # ezdxf would add them in the order of a set.
        stream = io.StringIO()
        document.write(stream)
    finally:
        ezdxf.options.write_fixed_meta_data_for_testing = usual
    return stream.getvalue().encode("utf-8")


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
    document.styles.add(_STYLE, font="isocpeur.ttf")
    for name, dashes in LINETYPES.items():
        document.linetypes.add(name, [sum(map(abs, dashes)), *dashes])
    for layer in LAYERS:
        document.layers.add(
            layer.name, color=layer.colour, linetype=layer.linetype, lineweight=round(layer.weight * 100)
        )
    style = document.dimstyles.add(
        _STYLE,
        dxfattribs={
            **{"dimscale": 1 / sheet.scale, "dimtxt": lettering.SMALL, "dimasz": ARROW, "dimtxsty": _STYLE},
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
    return document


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
            _tag(self._text(layout, element), *element.names)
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
                "ANSI31",
                ezdxf.const.BYLAYER,
                definition=[[angle, (0, 0), (-gap * math.sin(slope), gap * math.cos(slope)), []]],
            )
            # Most programs draw the lines just defined. LibreCAD scales and turns its own pattern instead.
            entity.dxf.pattern_scale, entity.dxf.pattern_angle = gap / _LIBRECAD_SPACING, _PATTERN_TURN[angle]
        else:
            entity.set_solid_fill(8, rgb=ezdxf.colors.RGB(*[round(255 * grey)] * 3))
        for index, loop in enumerate(hatch.face.loops):
            corners = [(*self._point(point), round(bulge, 9)) for point, bulge in loop]
            entity.paths.add_polyline_path(corners, flags=16 if index else 1)
        _tag(entity, hatch.face.body, hatch.view, f"{hatch.scale / self._scale:g}")

    def _text(self, layout: Any, text: Text) -> Any:
        if _CONTROL_CODES.search(text.string):
            return self._paragraph(layout, text)  # Only MTEXT has escapes for all of them.
        attributes = {**_on(text.layer), "style": _STYLE}
        entity = layout.add_text(
            text.string, height=self._length(text.height), rotation=text.angle, dxfattribs=attributes
        )
        return entity.set_placement(self._point(text.at), align=_ALIGN[text.align])

    def _paragraph(self, layout: Any, text: Text) -> Any:
        escaped = re.sub(r"([\\{}])", r"\\\1", text.string).replace("^", "^ ")
        escaped = re.sub(r"(?<=\\\\)(?=\w)|(?<=%)(?=%)", "{}", escaped)
        attributes = {**_on(text.layer), "style": _STYLE, "char_height": self._length(text.height)}
        attachment = {"left": 4, "centre": 5, "right": 6}[text.align]
        return layout.add_mtext(escaped, attributes).set_location(
            self._point(_half_up(text)), text.angle, attachment
        )

    def _dimension(self, layout: Any, dimension: Dimension) -> None:
        """Our own block shows it as it was laid out; a CAD program redraws it from the same points."""
        block = self._document.blocks.new_anonymous_block("D")
        for line in dimension.lines:
            self.add(block, line)
        self._paragraph(block, dimension.text)
        true_size = dimension.scale == self._scale
        attributes: dict[str, Any] = {
            **_on(DIMENSIONS),
            "dimstyle": _STYLE,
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
        _tag(entity, *dimension.text.names)


def _text_anchor(dimension: Dimension) -> complex:
    """LibreCAD pushes a text that is longer than its dimension past the second arrow: allow for that."""
    along = 1j if dimension.angle else 1
    span = ((dimension.end - dimension.start) / along).real
    width = _LIBRECAD_WIDTH * lettering.width(dimension.text.string, dimension.text.height)
    return _half_up(dimension.text) - (along * ((width + span) / 2 + _TEXT_GAP) if width > span else 0)


def _half_up(text: Text) -> complex:
    return text.at + text.height / 2 * (-1 if text.angle else 1j)


def _on(layer: Layer) -> dict[str, Any]:
    return (
        {"layer": layer.name}
        if layer in LAYERS
        else {"layer": layer.name, "lineweight": round(layer.weight * 100)}
    )


def _tag(entity: Any, *texts: str) -> None:
    if texts:
        entity.set_xdata(APPLICATION, [(1000, text) for text in texts])
