"""What every sheet is made from, and the form in which it hands back its content."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.details import scale_for
from lagergeo.engine.drawing.drafting.elements import Element, Pattern
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.drawing.views.curves import View
from lagergeo.engine.drawing.views.projection import Projector
from lagergeo.engine.modelling.part import Part, Piece, pieces_of
from lagergeo.engine.reading.drafting import Drafting, scale_name

# Angle, and spacing as a share of the housing's. Parts that touch differ in one of them.
_HATCHING = {
    "base": (45, 1.0),
    "lid": (135, 1.0),
    "upper-shell": (45, 0.5),
    "lower-shell": (135, 0.5),
    "cover": (45, 0.5),
    "oil-ring": (135, 0.3),
    "shell": (45, 1.0),
    "sole-plate": (135, 1.0),
    "wedge": (45, 0.5),
}
_GREYS = {"upper-shell-lining": 0.7, "lower-shell-lining": 0.55, "core": 0.85, "sole-core": 0.85}


@dataclass(frozen=True)
class Content:
    main: dict[str, Figure]
    """By the names of `layout.MainViews`."""
    others: Sequence[Figure]
    notes: Sequence[Note]
    over_title_block: Sequence[Element] = field(default=())


@dataclass(frozen=True)
class Scales:
    main: float
    section: float
    """Of the sections that carry the small dimensions; never below `main`."""


class Desk:
    def __init__(self, design: Design, parts: Sequence[Part], drafting: Drafting) -> None:
        self.design, self.parts, self.drafting = design, parts, drafting
        self.sizes = design.sizes
        self.say = Language(drafting.lang, drafting.units)
        self.projector = Projector()
        self._pieces = pieces_of(parts)

    def part(self, name: str) -> Part:
        return next(part for part in self.parts if part.name == name)

    def pieces(self, without: Sequence[str] = ()) -> list[Piece]:
        return [piece for piece in self._pieces if piece.part.name not in without]

    def first_copy(self, name: str) -> list[Piece]:
        """The very pieces of the assembly, so that the projector can use its cuts again."""
        return [piece for piece in self._pieces if piece.part.name == name][: len(self.part(name).bodies)]

    def scales(self, size: float, on_paper: float) -> Scales:
        """The scales of a sheet whose sections are readable once `size` is `on_paper` long."""
        main = self.drafting.scale or scale_for(size, on_paper)
        return Scales(main, scale_for(size, on_paper, main))

    def housing_scales(self) -> Scales:
        return self.scales(self.sizes.wall_thickness, 2.7)

    def figure(self, view: View, scale: float, label: str = "") -> Figure:
        spacing = min(3.0, max(1.6, 0.4 * self.sizes.wall_thickness * scale + 0.8))
        return Figure(view, scale, self.say, partial(_pattern, round(spacing, 1)), label)

    def section(self, view: View, scales: Scales, letter: str) -> Figure:
        suffix = "" if scales.section == scales.main else f" ({scale_name(scales.section)})"
        return self.figure(view, scales.section, f"{letter}-{letter}{suffix}")

    def note(self, wording: str, *values: float | str) -> Note:
        """A note from `stated` values."""
        return Note(*self.stated(wording, *values))

    def stated(self, wording: str, *values: float | str) -> tuple[str, tuple[str, ...]]:
        """Fill in wording. A value "=name" stands for that size of the design, and is listed as stated."""
        names = tuple(value[1:] for value in values if isinstance(value, str) and value.startswith("="))
        filled = [
            self.design.values[v[1:]] if isinstance(v, str) and v.startswith("=") else v for v in values
        ]
        return self.say(wording, *filled), names

    def callout(self, figure: Figure, points: Sequence[complex], wording: str, *values: float | str) -> None:
        text, names = self.stated(wording, *values)
        figure.note(points, text, *names)


def _pattern(spacing: float, body: str) -> Pattern:
    if body in _GREYS:
        return Pattern(grey=_GREYS[body])
    angle, share = _HATCHING[body.removesuffix("-back")]
    return Pattern(angle, max(0.7, share * spacing))
