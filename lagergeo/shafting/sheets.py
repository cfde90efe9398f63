"""The layout drawing: where each bearing, pulley and set collar stands. A long line takes several sheets."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from lagergeo.engine.drawing.drafting.blocks import Note, notes_block, open_table, title_block
from lagergeo.engine.drawing.drafting.details import detail
from lagergeo.engine.drawing.drafting.elements import PICTORIAL, Element, Pattern
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.drafting.frame import Paper
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.drawing.drafting.layout import MainViews, Sheet, arrange
from lagergeo.engine.drawing.views.curves import Span, View
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.title_block import FIELDS
from lagergeo.engine.release import version
from lagergeo.errors import BuildError
from lagergeo.shafting import wording
from lagergeo.shafting.model import Bearing, Layout
from lagergeo.shafting.pulleys import Pulley
from lagergeo.shafting.room import PLAY, Collars
from lagergeo.shafting.solids import Kind
from lagergeo.shafting.views import LineViews

_REDUCTIONS = 5, 10, 20, 50, 100, 200, 500, 1000
_ON_PAPER = 520.0
"""The longest that a stretch of the shaft is drawn, which suits A2."""
_STRETCH = 20 * _ON_PAPER
_MOST_PULLEYS = 25
_END_VIEWS = 10
"""Their reduction."""


class Stretch(NamedTuple):
    """What one sheet shows. It shares its last bearing with the next."""

    span: Span
    bearings: Sequence[Bearing]
    pulleys: Sequence[Pulley]

    @property
    def reduction(self) -> int:
        return next(each for each in _REDUCTIONS if self.span[1] - self.span[0] <= each * _ON_PAPER)


def layout_sheets(layout: Layout, kinds: Sequence[Kind], drafting: Drafting) -> list[Sheet]:
    views, stretches = LineViews(layout, kinds), list(_stretches(layout))
    return [
        _sheet(layout, views, each, drafting, number, len(stretches))
        for number, each in enumerate(stretches, 1)
    ]


def _stretches(layout: Layout) -> Iterator[Stretch]:
    def between(start: float, end: float) -> Stretch:
        return Stretch(
            (start, end),
            [each for each in layout.bearings if start <= each.journal.at <= end],
            [each for each in layout.pulleys if start <= each.at <= end],
        )

    cuts = [0, *(each.journal.at for each in layout.bearings[1:-1]), layout.shaft.length]
    start = 0.0
    for here, following in pairwise(cuts[1:]):
        if following - start > _STRETCH or len(between(start, following).pulleys) > _MOST_PULLEYS:
            yield between(start, here)
            start = here
    yield between(start, cuts[-1])


def _sheet(
    layout: Layout, views: LineViews, stretch: Stretch, drafting: Drafting, number: int, count: int
) -> Sheet:
    say = Language(drafting.lang, drafting.units)
    side = _side_view(views, stretch, say)
    figures, collars = [], layout.collars
    if collars and (locating := layout.bearings[collars.bearing]) in stretch.bearings:
        figures.append(_collar_detail(side, views.with_collars(locating), collars, locating))
    figures += _end_views(views, stretch, say)
    tables = [open_table(wording.bearing_rows(stretch.bearings, say), left_aligned=(0, 1, 2, 8))]
    if stretch.pulleys:
        tables.append(open_table(wording.pulley_rows(stretch.pulleys, say), left_aligned=(0, 1)))
    notes = notes_block(wording.warning(layout, say), [Note(each) for each in _notes(layout, stretch, say)])
    fields = dict.fromkeys(FIELDS, "-") | drafting.fields(layout.name)
    fields |= {
        "title": wording.title(layout, say),
        "document_type": say("Layout drawing"),
        "scale": f"1:{stretch.reduction}",
        "sheet": str(number),
        "sheets": str(count),
        "units": "mm [inch]" if say.units == "inch" else "mm",
        "version": version(),
        "status": say("checks pass" if layout.ok else "Check fails"),
    }

    def corner_block(paper: Paper) -> list[Element]:
        return title_block(drafting.title_block, fields | {"paper": paper.name})

    others = [*(each.drawn() for each in figures), *tables, notes]
    if not (arranged := arrange(MainViews(side.drawn()), others, corner_block)):
        raise BuildError("the layout does not fit on A0: divide the line, or leave out dxf, pdf and html")
    name = "layout" if number == 1 else f"layout-{number}"
    return Sheet(
        name, f"{fields['title']} {number}", arranged[0], side.scale, say.decimal_mark, tuple(arranged[1])
    )


def _figure(view: View, reduction: float, say: Language, label: str = "") -> Figure:
    """In narrow lines, as wide ones would blot a bearing at these scales."""
    figure = Figure(view, 1 / reduction, say, lambda _: Pattern(), label)
    figure.layer = PICTORIAL
    return figure


def _side_view(views: LineViews, stretch: Stretch, say: Language) -> Figure:
    figure = _figure(views.side(stretch.bearings, stretch.pulleys, stretch.span), stretch.reduction, say)
    figure.axes(y=0)
    for bearing in stretch.bearings:
        at, (low, high) = bearing.journal.at, views.heights(bearing)
        figure.centre_line(complex(at, low), complex(at, high))
        figure.note([complex(at, high), complex(at, low)], f"B{bearing.number}")
    for pulley in stretch.pulleys:
        at, radius = pulley.at, pulley.diameter / 2
        figure.centre_line(complex(at, -radius), complex(at, radius))
        rim = [complex(at + side * pulley.width / 2, up * radius) for up in (-0.7, 0.7) for side in (1, -1)]
        figure.note(rim, f"P{pulley.number}")
        nearest = min((each.journal.at for each in stretch.bearings), key=lambda each: abs(each - at))
        figure.dimension("top", (nearest, at))
    marks = sorted({*stretch.span, *(each.journal.at for each in stretch.bearings)})
    for span in dict.fromkeys([*pairwise(marks), stretch.span]):
        figure.dimension("bottom", span)
    return figure


def _collar_detail(side: Figure, view: View, collars: Collars, bearing: Bearing) -> Figure:
    at = bearing.journal.at
    radius = abs(complex(collars.overall, collars.diameter)) / 2 + 10
    side.detail_circle("X", complex(at), radius)
    figure = detail(_figure(view, round(1 / side.scale), side.say), "X", complex(at), radius, across=50)
    figure.layer = PICTORIAL
    figure.centre_line(at - radius, at + radius)
    inner = at - collars.between / 2, at + collars.between / 2
    figure.note([complex(inner[0] - collars.width / 2, collars.diameter / 2)], side.say("Set collar"))
    figure.dimension("bottom", inner)
    figure.dimension("bottom", (inner[1], inner[1] + collars.width))
    figure.dimension("right", (-collars.diameter / 2, collars.diameter / 2), wording="Ø<>")
    return figure


def _end_views(views: LineViews, stretch: Stretch, say: Language) -> Iterator[Figure]:
    for kind in views.kinds:
        if shown := [each.number for each in kind.bearings if each in stretch.bearings]:
            label = f"B {wording.numbers(shown)} (1:{_END_VIEWS})"
            figure = _figure(views.end(kind), _END_VIEWS, say, label)
            figure.centre_mark(0j, kind.design.shaft, kind.design.shaft)
            yield figure


def _notes(layout: Layout, stretch: Stretch, say: Language) -> Iterator[str]:
    yield say(
        "Positions count from the shaft's start, which lies to the left. The end views are seen from there."
    )
    yield say(wording.SEEN_FROM)
    yield say.phrase(layout.checked_for)
    yield say(
        "Set all bearings to one straight line, with the shaft and its pulleys in place and the belts off. "
        "The slope is what the belts then add."
    )
    if collars := layout.collars:
        yield say(
            "Bearing B{} locates the shaft, between two set collars with {} of play in all. Face its ends "
            "where the collars touch, and oil them. Keep pulleys and collars clear of all other bearings.",
            str(collars.bearing + 1),
            PLAY,
        )
    else:
        yield say("No bearing has room for two set collars, so nothing holds the shaft lengthwise.")
    if any(each.assumed for each in stretch.pulleys):
        yield say("Figures in round brackets are only assumed.")
    yield say("Each bearing's own drawings give its bolts, and how it is fixed.")
