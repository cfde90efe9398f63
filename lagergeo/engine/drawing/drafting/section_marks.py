"""The marks of a cutting plane: wide strokes at its ends and bends, arrows, and letters."""

import itertools
from collections.abc import Iterator, Sequence
from typing import Any

from lagergeo.engine.drawing.drafting.elements import (
    CUTTING_PLANE,
    THIN,
    Box,
    Element,
    Text,
    arrowhead,
    strokes,
)
from lagergeo.engine.drawing.drafting.lettering import MEDIUM
from lagergeo.engine.drawing.drafting.space import TEXT_MARGIN, Space, hits, polygons

_CLEAR = 2.0
_STROKE = 4.0
_ARROW = 6.0
_BEND = 1.5


def cutting_marks(
    letter: str, course: Sequence[complex], sight: complex, view: Box, space: Space, reserved: Sequence[Any]
) -> list[Element]:
    """The ends of `course` are drawn out to just beyond the view. The letters keep off `reserved`."""
    marks: list[Element] = []
    for before, bend, after in zip(course, course[1:], course[2:], strict=False):
        legs = [bend + (end - bend) * min(0.5, _BEND / abs(end - bend)) for end in (before, after)]
        marks += strokes(CUTTING_PLANE, legs[0], bend, legs[1])
    ends = []
    for end, inner in ((course[0], course[1]), (course[-1], course[-2])):
        outward = (end - inner) / abs(end - inner)
        start = end + outward * (max(((corner - end) / outward).real for corner in view.corners()) + _CLEAR)
        tip = start + outward * _STROKE / 2
        marks += strokes(CUTTING_PLANE, start, start + outward * _STROKE)
        marks += [*strokes(THIN, tip - sight * _ARROW, tip), arrowhead(tip, sight, THIN, 3.5)]
        ends.append((tip, outward))
    space.add(marks)
    for tip, outward in ends:
        for back, out in _letter_places():
            text = Text(
                tip - sight * back + outward * out - 0.5j * MEDIUM, letter, height=MEDIUM, align="centre"
            )
            if not hits([polygons(text.corners(TEXT_MARGIN))], [*space.everything(), *reserved])[0]:
                break
        space.add([text])
        marks.append(text)
    return marks


def _letter_places() -> Iterator[tuple[float, float]]:
    """Back along the arrow, and outwards. Extension lines may close all ways out beside the arrow."""
    yield from ((back, 4 + 1.5 * step) for step in range(8) for back in (3.5, 6, 8.5))
    for step in itertools.count():
        yield from ((3.5 + 1.25 * back, 4 + 1.5 * step) for back in sorted(range(-6, 8 + step), key=abs))
