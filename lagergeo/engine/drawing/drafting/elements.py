"""The drawing model behind DXF and PDF. All lengths are mm on paper; points are complex numbers."""

import cmath
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from lagergeo.engine.drawing.drafting import lettering
from lagergeo.engine.drawing.views.curves import Curve, CutFace, Line


class Layer(NamedTuple):
    name: str
    weight: float
    colour: int
    """An AutoCAD colour number. On paper all lines are black."""
    linetype: str = "Continuous"
    dash_scale: float = 1
    """The round ends of a wide line would fill the gaps of a narrow one."""

    @property
    def dashes(self) -> tuple[float, ...]:
        return tuple(self.dash_scale * each for each in LINETYPES.get(self.linetype, ()))


# ISO 128 line group 0.5. The dashes are lengths on paper, gaps negative.
# LibreCAD goes by the names alone, and its dashes for CENTER and DASHED are longer than most of our lines.
_CHAIN, _DASHED = "CENTERTINY", "DASHEDTINY"
LINETYPES = {_CHAIN: (6.0, -0.75, 0.25, -0.75), _DASHED: (3.0, -0.75)}
OUTLINE = Layer("OUTLINE", 0.5, 7)
PICTORIAL = Layer("PICTORIAL", 0.25, 7)
THIN = Layer("THIN", 0.25, 7)
THREAD = Layer("THREAD", 0.25, 7)
HIDDEN = Layer("HIDDEN", 0.25, 7, _DASHED)
CENTRE = Layer("CENTRE", 0.25, 1, _CHAIN)
OIL = Layer("OIL_LEVEL", 0.25, 5, _DASHED)
CUTTING_PLANE = Layer("CUTTING_PLANE", 0.5, 7)
PARTING = Layer("PARTING", 0.7, 6, _CHAIN, 2)
HATCH = Layer("HATCH", 0.25, 8)
DIMENSIONS = Layer("DIMENSIONS", 0.25, 5)
LEADERS = Layer("LEADERS", 0.25, 5)
TEXT = Layer("TEXT", 0.25, 7)
TABLE = Layer("PARTS_LIST", 0.25, 7)
TITLE_BLOCK = Layer("TITLE_BLOCK", 0.25, 7)
FRAME = Layer("FRAME", 0.7, 7)
GRID = Layer("GRID", 0.35, 7)
PAPER_EDGE = Layer("PAPER_EDGE", 0.13, 8)
LAYERS = (
    *(OUTLINE, PICTORIAL, THIN, THREAD, HIDDEN, CENTRE, OIL, CUTTING_PLANE, PARTING, HATCH),
    *(DIMENSIONS, LEADERS, TEXT, TABLE, TITLE_BLOCK, FRAME, GRID, PAPER_EDGE),
)
ARROW = 2.5


@dataclass(frozen=True)
class Stroke:
    curve: Curve
    layer: Layer

    def moved(self, shift: complex) -> "Stroke":
        return Stroke(self.curve.placed(1, shift), self.layer)


@dataclass(frozen=True)
class Fill:
    """A filled triangle or quadrangle: an arrowhead or a datum's foot."""

    corners: tuple[complex, ...]
    layer: Layer

    def moved(self, shift: complex) -> "Fill":
        return Fill(tuple(corner + shift for corner in self.corners), self.layer)


class Pattern(NamedTuple):
    """Parallel lines at an angle in degrees, or, with no spacing, a solid grey from 0 (black) to 1."""

    angle: float = 45
    spacing: float = 0
    grey: float = 0


@dataclass(frozen=True)
class Hatch:
    face: CutFace
    pattern: Pattern
    view: str
    scale: float

    def moved(self, shift: complex) -> "Hatch":
        return replace(self, face=self.face.placed(1, shift))


@dataclass(frozen=True)
class Text:
    at: complex
    """On the base line."""
    string: str
    layer: Layer = TEXT
    height: float = lettering.SMALL
    align: Literal["left", "centre", "right"] = "left"
    angle: float = 0
    names: tuple[str, ...] = ()
    """The design's sizes that this text states."""

    def moved(self, shift: complex) -> "Text":
        return replace(self, at=self.at + shift)

    def corners(self, margin: float = 0) -> list[complex]:
        """Its box, with room for descenders and accents."""
        width = lettering.width(self.string, self.height)
        left = -width * {"left": 0, "centre": 0.5, "right": 1}[self.align]
        box = Box(left, -0.25 * self.height, left + width, 1.15 * self.height).grown(margin)
        return [self.at + corner * cmath.rect(1, math.radians(self.angle)) for corner in box.corners()]


@dataclass(frozen=True)
class Dimension:
    """A native linear dimension, with the lines, arrows and text that show it."""

    start: complex
    end: complex
    line_at: complex
    angle: float
    scale: float
    """Of the view that it measures."""
    wording: str
    """The text with `<>` in place of the number."""
    text: Text
    lines: tuple[Stroke | Fill, ...]

    def moved(self, shift: complex) -> "Dimension":
        return replace(
            self,
            start=self.start + shift,
            end=self.end + shift,
            line_at=self.line_at + shift,
            text=self.text.moved(shift),
            lines=tuple(line.moved(shift) for line in self.lines),
        )


Element = Stroke | Fill | Hatch | Text | Dimension


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def corners(self) -> list[complex]:
        left, bottom, right, top = self
        return [complex(left, bottom), complex(right, bottom), complex(right, top), complex(left, top)]

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def moved(self, shift: complex) -> "Box":
        return Box(
            self.left + shift.real, self.bottom + shift.imag, self.right + shift.real, self.top + shift.imag
        )

    def overlaps(self, other: "Box") -> bool:
        across = min(self.right, other.right) - max(self.left, other.left)
        return across > 1e-6 and min(self.top, other.top) - max(self.bottom, other.bottom) > 1e-6


def box_round(points: Iterable[complex]) -> Box:
    reals, imags = zip(*((point.real, point.imag) for point in points), strict=True)
    return Box(min(reals), min(imags), max(reals), max(imags))


def flattened(elements: Iterable[Element]) -> Iterator[Stroke | Fill | Hatch | Text]:
    for element in elements:
        if isinstance(element, Dimension):
            yield from (*element.lines, element.text)
        else:
            yield element


def extent(elements: Iterable[Element]) -> Box:
    points: list[complex] = []
    for element in flattened(elements):
        if isinstance(element, Stroke):
            points += element.curve.points()
        elif isinstance(element, Fill):
            points += element.corners
        elif isinstance(element, Text):
            points += element.corners()
    return box_round(points)


def moved(elements: Iterable[Element], shift: complex) -> list[Element]:
    return [element.moved(shift) for element in elements]


def strokes(layer: Layer, *points: complex) -> list[Stroke]:
    return [Stroke(Line(points[index], points[index + 1]), layer) for index in range(len(points) - 1)]


def outline_of(box: Box, layer: Layer) -> list[Stroke]:
    corners = box.corners()
    return strokes(layer, *corners, corners[0])


def arrowhead(tip: complex, direction: complex, layer: Layer, length: float = ARROW) -> Fill:
    """Closed and filled, with an angle of 15°."""
    back = tip - direction / abs(direction) * length
    side = direction / abs(direction) * 1j * length * math.tan(math.radians(7.5))
    return Fill((tip, back + side, back - side), layer)
