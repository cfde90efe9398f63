"""Sheets for the page: each as a picture, with the place where it states each dimension."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from lagergeo.engine.drawing.drafting.elements import Dimension, Element, Stroke, Text, extent, moved
from lagergeo.engine.drawing.drafting.frame import Paper
from lagergeo.engine.drawing.drafting.layout import MainViews, Sheet
from lagergeo.engine.writing.pages.sheet import sheet_file

_GAP, _MARGIN = 6, 3
_LETTER = 4.2
"""Its height in a sketch, which is shown smaller than a sheet is printed. It still fits between two tiers."""


def marked(sheet: Sheet) -> dict[str, Any]:
    """A mark has the runs of its `lines` and the corners of its `text`. Y points down from the top."""

    def points(run: Sequence[complex]) -> list[list[float]]:
        return [[round(each.real, 2), round(sheet.paper.height - each.imag, 2)] for each in run]

    marks: dict[str, Any] = {}
    for element in sheet.elements:
        text = element.text if isinstance(element, Dimension) else element
        parts = element.lines if isinstance(element, Dimension) else ()
        if not isinstance(text, Text):
            continue
        lines = [points(each.curve.points() if isinstance(each, Stroke) else each.corners) for each in parts]
        for name in text.names:
            if name not in marks or (lines and not marks[name]["lines"]):
                marks[name] = {"lines": lines, "text": points(text.corners(0.8))}
    return {
        "name": sheet.name,
        "title": sheet.title,
        "size": [sheet.paper.width, sheet.paper.height],
        "svg": sheet_file(sheet).decode(),
        "marks": marks,
    }


def sketch_sheet(views: MainViews) -> Sheet:
    """The views of a table drawing, without frame and table. The plan stands where it takes least room."""
    placed = list(views.front)
    if views.left:
        placed += moved(views.left, extent(placed).right + _GAP - extent(views.left).left)
    if plan := views.above or views.below:
        box, own = extent(placed), extent(plan)
        under = 1j * (box.bottom - _GAP - own.top)
        beside = complex(box.right + _GAP - own.left, box.top - own.top)
        placed += moved(plan, under if box.width > box.height else beside)
    placed = [_with_large_letter(each) for each in placed]
    box = extent(placed).grown(_MARGIN)
    paper = Paper("", round(box.width), round(box.height))
    return Sheet("sketch", "", paper, 1, ".", tuple(moved(placed, -complex(box.left, box.bottom))))


def _with_large_letter(element: Element) -> Element:
    if isinstance(element, Dimension):
        return replace(element, text=replace(element.text, height=_LETTER))
    return element
