"""A line of text as TEXT entities that every program reads letter for letter.

DXF has control codes, and LibreCAD knows none of the escapes for them. So a text that happens to hold one
is cut in two in the middle of the code, and the pieces stand side by side.
"""

import cmath
import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from ezdxf.enums import TextEntityAlignment

from lagergeo.engine.drawing.drafting import lettering, librecad
from lagergeo.engine.drawing.drafting.elements import Text

_ALIGN = {
    "left": TextEntityAlignment.LEFT,
    "centre": TextEntityAlignment.CENTER,
    "right": TextEntityAlignment.RIGHT,
}
_WITHIN_A_CODE = re.compile(
    r"""(?<=\\)(?=[P~]|[UuMm]\+)  # a new line, a hard space, a letter by its number
    | (?<=\{)(?=\\)               # a change of font, height or colour
    | (?<=%)(?=[%<])              # a sign such as %%c, or a field
    | (?<=\^)(?=\S)               # the caret's own escape is a space, which LibreCAD would show
    """,
    re.VERBOSE,
)
_LETTER_GAP = 0.25
"""Between two pieces, as a share of their height."""


class Piece(NamedTuple):
    content: str
    style: str
    width_factor: float
    align: TextEntityAlignment
    start: complex
    end: complex | None = None
    """A piece that another follows is fitted between two points, so that they meet in any font."""


def pieces(text: Text) -> Iterator[Piece]:
    string = lettering.composed(text.string)
    font = librecad.font_for(string)
    *leading, last = _WITHIN_A_CODE.split(string)
    at, align = text.at, _ALIGN[text.align]
    if leading:
        along = cmath.rect(1, math.radians(text.angle))
        share = {"left": 0, "centre": 0.5, "right": 1}[text.align]
        at, align = at - along * share * lettering.width(string, text.height), TextEntityAlignment.LEFT
        for each in leading:
            gap = _LETTER_GAP * text.height
            step = min(lettering.width(each, text.height), librecad.width(each, text.height) + gap)
            end = at + along * (step - gap)
            yield Piece(_escaped(each), font.name, 1, TextEntityAlignment.FIT, at, end)
            at += along * step
    yield Piece(_escaped(last), font.name, _width_factor(last, font), align, at)


def _escaped(string: str) -> str:
    """ezdxf drops a caret at the end of a text, even an escaped one, so a space follows that."""
    return string.replace("^", "^ ") + (" " if string.endswith("^") else "")


def _width_factor(string: str, font: librecad.Font) -> float:
    """A few signs, such as the slash, are wider in LibreCAD than the room that is kept for them."""
    room, needed = lettering.width(string, 1), librecad.width(_escaped(string).rstrip(), 1)
    return round(font.narrowing * (room / needed if needed > room else 1), 3)
