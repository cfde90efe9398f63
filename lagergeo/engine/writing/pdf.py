"""All sheets as one PDF: vectors at true paper size, with text that can be searched."""

import cmath
import hashlib
import io
import math
import re
from collections.abc import Sequence
from typing import Any

from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas

from lagergeo.engine.drawing.drafting import lettering
from lagergeo.engine.drawing.drafting.elements import (
    HATCH,
    PAPER_EDGE,
    Fill,
    Hatch,
    Stroke,
    Text,
    box_round,
    flattened,
)
from lagergeo.engine.drawing.drafting.layout import Sheet
from lagergeo.engine.drawing.views.curves import Arc, loop_points
from lagergeo.engine.writing.pdf_settings import own_settings

_CONDENSED = 0.9
"""Narrower letters come nearer to drawing-office lettering."""


@own_settings()
def pdf_file(title: str, sheets: Sequence[Sheet]) -> bytes:
    stream = io.BytesIO()
    font: Any = lettering.font()
    canvas = Canvas(stream, invariant=True, pageCompression=1, initialFontName=font)
    canvas.setTitle(title)
    canvas.setCreator("lagergeo")
    canvas.setAuthor("")
    canvas.setSubject("")
    canvas.setViewerPreference("PrintScaling", "None")
    for sheet in sheets:
        canvas.setPageSize((sheet.paper.width * mm, sheet.paper.height * mm))
        canvas.bookmarkPage(sheet.name)
        canvas.addOutlineEntry(sheet.title, sheet.name)
        canvas.scale(mm, mm)
        canvas.setLineCap(1)
        canvas.setLineJoin(1)
        for element in flattened(sheet.elements):
            if isinstance(element, Stroke):
                _stroke(canvas, element)
            elif isinstance(element, Fill):
                canvas.drawPath(_path(canvas, [element.corners], close=True), stroke=0, fill=1)
            elif isinstance(element, Hatch):
                _hatch(canvas, element)
            else:
                _text(canvas, element)
        canvas.showPage()
    canvas.save()
    return without_dates(stream.getvalue())


def without_dates(pdf: bytes) -> bytes:
    """reportlab always writes them, and makes the file's identifier from them.

    Replacements of the same length keep the file's offsets right.
    """
    pdf = re.sub(rb"/(Creation|Mod)Date \(D:[^)]*\)", lambda date: b" " * len(date[0]), pdf)
    body, keyword, trailer = pdf.rpartition(b"\ntrailer")
    identifier = hashlib.sha256(body).hexdigest()[:32].encode()
    return body + keyword + re.sub(rb"(?<=<)[0-9a-f]{32}(?=>)", identifier, trailer)


def _path(canvas: Canvas, runs: Sequence[Sequence[complex]], close: bool = False) -> Any:
    path = canvas.beginPath()
    for first, *others in runs:
        path.moveTo(first.real, first.imag)
        for point in others:
            path.lineTo(point.real, point.imag)
        if close:
            path.close()
    return path


def _stroke(canvas: Canvas, stroke: Stroke) -> None:
    if stroke.layer == PAPER_EDGE:
        return
    canvas.setLineWidth(stroke.layer.weight)
    dashes = [abs(dash) for dash in stroke.layer.dashes]
    if dashes:
        canvas.setDash(dashes)
    curve = stroke.curve
    if isinstance(curve, Arc):
        low, high = curve.centre - (1 + 1j) * curve.radius, curve.centre + (1 + 1j) * curve.radius
        canvas.arc(
            low.real, low.imag, high.real, high.imag, math.degrees(curve.start), math.degrees(curve.sweep)
        )
    else:
        canvas.drawPath(_path(canvas, [curve.points()]))
    if dashes:
        canvas.setDash([])


def _hatch(canvas: Canvas, hatch: Hatch) -> None:
    loops = [loop_points(loop) for loop in hatch.face.loops]
    boundary = _path(canvas, loops, close=True)
    angle, spacing, grey = hatch.pattern
    canvas.saveState()
    if spacing:
        canvas.clipPath(boundary, stroke=0)
        canvas.setLineWidth(HATCH.weight)
        turn = cmath.rect(1, math.radians(angle))
        box = box_round(point / turn for point in loops[0])
        levels = (
            index * spacing
            for index in range(math.ceil(box.bottom / spacing), math.floor(box.top / spacing) + 1)
        )
        if runs := [[complex(box.left, level) * turn, complex(box.right, level) * turn] for level in levels]:
            canvas.drawPath(_path(canvas, runs))
    else:
        canvas.setFillGray(grey)
        canvas.drawPath(boundary, stroke=0, fill=1)
    canvas.restoreState()


def _text(canvas: Canvas, text: Text) -> None:
    canvas.saveState()
    canvas.translate(text.at.real, text.at.imag)
    canvas.rotate(text.angle)
    canvas.scale(_CONDENSED, 1)
    canvas.setFont(lettering.font(), text.height / lettering.CAP_HEIGHT)
    draw = {"left": canvas.drawString, "centre": canvas.drawCentredString, "right": canvas.drawRightString}
    draw[text.align](0, 0, lettering.composed(text.string))
    canvas.restoreState()
