"""The paper and its frame, after ISO 5457."""

import math
from itertools import pairwise
from typing import NamedTuple

from lagergeo.engine.drawing.drafting.elements import (
    FRAME,
    GRID,
    PAPER_EDGE,
    Box,
    Element,
    Text,
    outline_of,
    strokes,
)
from lagergeo.engine.drawing.drafting.lettering import SMALL

_BAND, _FIELD, _INWARDS = 5.0, 50.0, 2.5
_LETTERS = "ABCDEFGHJKLMNPQRSTUV"


class Paper(NamedTuple):
    name: str
    width: float
    height: float

    @property
    def frame(self) -> Box:
        """20 mm for filing on the left, 10 mm elsewhere."""
        return Box(20, 10, self.width - 10, self.height - 10)


def frame_of(paper: Paper, block: Box) -> list[Element]:
    """With the grid's references round it, and centring marks, which keep out of the title `block`."""
    frame, middle = paper.frame, complex(paper.width, paper.height) / 2
    elements: list[Element] = [
        *outline_of(frame, FRAME),
        *outline_of(frame.grown(_BAND), GRID),
        *outline_of(Box(0, 0, paper.width, paper.height), PAPER_EDGE),
    ]
    columns, rows = (
        _fields(frame.left, middle.real, frame.right),
        _fields(frame.bottom, middle.imag, frame.top)[::-1],
    )
    numbers = [str(index) for index in range(1, len(columns))]
    sides = [
        ([complex(x, y) for x in columns], out, numbers) for y, out in ((frame.top, 1j), (frame.bottom, -1j))
    ]
    sides += [
        ([complex(x, y) for y in rows], out, list(_LETTERS))
        for x, out in ((frame.left, -1), (frame.right, 1))
    ]
    for marks, outward, names in sides:
        for (start, end), name in zip(pairwise(marks), names, strict=False):
            elements.append(
                Text((start + end + _BAND * outward - 1j * SMALL) / 2, name, GRID, align="centre")
            )
        for mark in marks[1:-1]:
            centring = mark.real == middle.real or mark.imag == middle.imag
            clear = not block.overlaps(Box(mark.real, mark.imag, mark.real, mark.imag).grown(_INWARDS))
            start = mark - _INWARDS * outward * (centring and clear)
            elements += strokes(
                GRID._replace(weight=0.7) if centring else GRID, start, mark + _BAND * outward
            )
    return elements


def _fields(low: float, middle: float, high: float) -> list[float]:
    """Their borders, counted from the middle. Those at the corners take up what is left over."""
    count = math.floor((high - middle) / _FIELD - 0.4)
    return [low, *(middle + index * _FIELD for index in range(-count, count + 1)), high]
