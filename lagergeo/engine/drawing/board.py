"""What every sheet is made from, and the form in which it hands back its content."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Generic, NamedTuple, TypeVar, cast

from cadquery import Face

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.details import scale_for
from lagergeo.engine.drawing.drafting.elements import Element, Pattern
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.drawing.views.curves import View
from lagergeo.engine.drawing.views.projection import Projector
from lagergeo.engine.modelling.part import Body, Hatching, Part, Piece, pieces_of
from lagergeo.engine.quantities.display import Value
from lagergeo.engine.reading.drafting import Drafting, scale_name

S = TypeVar("S", covariant=True)


class Named(NamedTuple):
    """A size in a note, with the name under which the DXF file lists it as stated."""

    name: str
    value: float


@dataclass(frozen=True)
class Content:
    main: dict[str, Figure]
    """By the names of `layout.MainViews`."""
    others: Sequence[Figure]
    notes: Sequence[Note]
    over_title_block: Sequence[Element] = field(default=())
    seen_from_below: bool = False
    """In its isometric view."""


@dataclass(frozen=True)
class Scales:
    main: float
    section: float
    """Of the sections that carry the small dimensions; never below `main`."""


class Board(Generic[S]):
    """The drawing board of one bearing. `S` is the dataclass of its product's sizes."""

    def __init__(
        self,
        design: Design,
        parts: Sequence[Part],
        drafting: Drafting,
        wall: float,
        tools: Sequence[Part] = (),
    ) -> None:
        self.design, self.parts, self.drafting, self._wall = design, parts, drafting, wall
        self.tools = tools
        self.sizes = cast(S, design.sizes)
        self.say = Language(drafting.lang, drafting.units)
        self.projector = Projector()
        self._pieces = pieces_of([*parts, *tools])

    def with_only(self, parts: Sequence[Part]) -> "Board[S]":
        """A board for some of the parts, which shares this one's projector."""
        board = Board[S](self.design, parts, self.drafting, self._wall, self.tools)
        board.projector = self.projector
        return board

    def part(self, name: str) -> Part:
        return next(part for part in (*self.parts, *self.tools) if part.name == name)

    def pieces(self, without: Sequence[str] = ()) -> list[Piece]:
        """Those of the bearing, which has no tools."""
        without = (*without, *(tool.name for tool in self.tools))
        return [piece for piece in self._pieces if piece.part.name not in without]

    def first_copy(self, name: str) -> list[Piece]:
        """The very pieces of the assembly, so that the projector can use its cuts again."""
        return [piece for piece in self._pieces if piece.part.name == name][: len(self.part(name).bodies)]

    def scales(self, size: float, on_paper: float) -> Scales:
        """The scales of a sheet whose sections are readable once `size` is `on_paper` long."""
        main = self.drafting.main_scale or scale_for(size, on_paper)
        return Scales(main, scale_for(size, on_paper, main))

    def housing_scales(self) -> Scales:
        return self.scales(self._wall, 2.7)

    def figure(self, view: View, scale: float, label: str = "", bodies: Iterable[Body] = ()) -> Figure:
        """`bodies` are those in the view, if they are not the bearing's own."""
        spacing = round(min(3.0, max(1.6, 0.4 * self._wall * scale + 0.8)), 1)
        hatchings = {body.name: body.hatching for body in bodies or (piece.body for piece in self._pieces)}
        return Figure(view, scale, self.say, partial(_pattern, spacing, hatchings), label)

    def section(self, view: View, scales: Scales, letter: str, bodies: Iterable[Body] = ()) -> Figure:
        suffix = "" if scales.section == scales.main else f" ({scale_name(scales.section)})"
        return self.figure(view, scales.section, f"{letter}-{letter}{suffix}", bodies)

    def enlarged(self, figure: Figure, scales: Scales, heading: str, reach: float = math.inf) -> Figure:
        """A main view once more at the sections' scale, or that view itself where both scales are one.

        It leaves out the lines that go further to a side than `reach`.
        """
        if scales.section == scales.main:
            return figure
        curves = (
            each for each in figure.view.curves if all(abs(point.real) < reach for point in each.points())
        )
        return self.figure(
            View(tuple(curves)), scales.section, f"{self.say(heading)} ({scale_name(scales.section)})"
        )

    def note(self, wording: str, *values: Value | Named) -> Note:
        names = tuple(value.name for value in values if isinstance(value, Named))
        return Note(
            self.say(wording, *(each.value if isinstance(each, Named) else each for each in values)), names
        )

    def callout(
        self, figure: Figure, points: Sequence[complex], wording: str, *values: Value | Named
    ) -> None:
        text, names = self.note(wording, *values)
        figure.note(points, text, *names)


@dataclass(frozen=True, kw_only=True)
class DrawnPart(Part):
    """A part that is made and not bought, and so has a sheet."""

    sheet: Callable[[Board[Any]], Content]


@dataclass(frozen=True, kw_only=True)
class FlatPart(DrawnPart):
    """One that is cut from sheet or plate, and so also comes as a DXF file to cut from."""

    blank: Face
    """What is to be cut, in the XY plane."""


def _pattern(spacing: float, hatchings: Mapping[str, Hatching], body: str) -> Pattern:
    angle, share, grey = hatchings[body]
    return Pattern(grey=grey) if grey else Pattern(angle, max(0.7, share * spacing))
