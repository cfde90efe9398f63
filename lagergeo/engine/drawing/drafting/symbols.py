"""What stands at the end of a leader: a note, a balloon, a finish mark, a datum or a tolerance frame."""

from dataclasses import dataclass
from typing import Literal

from lagergeo.engine.drawing.drafting import lettering
from lagergeo.engine.drawing.drafting.elements import (
    LEADERS,
    Box,
    Element,
    Layer,
    Stroke,
    Text,
    outline_of,
    strokes,
)
from lagergeo.engine.drawing.drafting.lettering import LINE_PITCH, MEDIUM, SMALL
from lagergeo.engine.drawing.views.curves import Arc

_BALLOON = 4.0
_FRAME_HEIGHT = 6.0


@dataclass(frozen=True)
class Stamp:
    elements: tuple[Element, ...]
    box: Box
    joint: Literal["shelf", "round", "middle"]
    """A leader meets it at an end of its base line, aimed at its centre, or mid-way on top or bottom."""


def note(text: str, names: tuple[str, ...] = ()) -> Stamp:
    rows = text.split("\n")
    width = max(lettering.width(row, SMALL) for row in rows) + 2
    texts = [
        Text(complex(1, 1.1 + index * SMALL * LINE_PITCH), row, LEADERS, names=names)
        for index, row in enumerate(reversed(rows))
    ]
    top = texts[-1].at.imag + 1.2 * SMALL
    return Stamp((*strokes(LEADERS, 0, width), *reversed(texts)), Box(0, 0, width, top), "shelf")


def balloon(item: int) -> Stamp:
    number = Text(-0.5j * SMALL, str(item), LEADERS, align="centre")
    return Stamp(
        (Stroke(Arc(0, _BALLOON), LEADERS), number), Box(-_BALLOON, -_BALLOON, _BALLOON, _BALLOON), "round"
    )


def letter(text: str) -> Stamp:
    """The name of a detail."""
    return Stamp((Text(-0.5j * MEDIUM, text, LEADERS, MEDIUM, "centre"),), Box(-3, -3, 3, 3), "round")


def finish(text: str) -> Stamp:
    """The ISO 1302 mark for a surface from which material is removed."""
    tip, short, long = 2.5, 3.5, 7.5
    left, right = complex(tip - 0.577 * short, short), complex(tip + 0.577 * short, short)
    top = complex(tip + 0.577 * long, long)
    width = top.real + lettering.width(text, SMALL) + 1
    mark = [*strokes(LEADERS, right, left, tip, top, complex(width, long)), *strokes(LEADERS, 0, width)]
    words = Text(complex(top.real + 0.5, long - SMALL - 1), text, LEADERS)
    return Stamp((*mark, words), Box(0, 0, width, long), "shelf")


def datum(name: str) -> Stamp:
    box = Box(0, 0, _FRAME_HEIGHT, _FRAME_HEIGHT)
    middle = complex(_FRAME_HEIGHT / 2, (_FRAME_HEIGHT - MEDIUM) / 2)
    return Stamp((*outline_of(box, LEADERS), Text(middle, name, LEADERS, MEDIUM, "centre")), box, "middle")


def parallelism(tolerance: str, datum_letter: str) -> Stamp:
    """An ISO 1101 tolerance frame."""
    size = _FRAME_HEIGHT
    second = size + lettering.width(tolerance, SMALL) + 3
    box = Box(0, 0, second + size, size)
    base = (size - SMALL) / 2
    elements: list[Element] = [*outline_of(box, LEADERS)]
    for x in (size, second):
        elements += strokes(LEADERS, x, complex(x, size))
    for x in (1.3, 2.8):
        elements += strokes(LEADERS, complex(x, 1.3), complex(x + 1.9, size - 1.3))
    elements.append(Text(complex(size + 1.5, base), tolerance, LEADERS, names=("parallelism",)))
    elements.append(Text(complex(second + size / 2, base), datum_letter, LEADERS, align="centre"))
    return Stamp(tuple(elements), box, "middle")


def first_angle(centre: complex, layer: Layer) -> list[Element]:
    """The projection symbol: a cone, and its view from the narrow end."""
    cone = [centre + corner for corner in (-8 - 1.5j, -1.5 - 3j, -1.5 + 3j, -8 + 1.5j, -8 - 1.5j)]
    circles = [Stroke(Arc(centre + 4.5, radius), layer) for radius in (1.5, 3)]
    axes = [*strokes(layer, centre - 9, centre + 8.5), *strokes(layer, centre + 4.5 - 4j, centre + 4.5 + 4j)]
    return [*strokes(layer, *cone), *circles, *axes]
