"""The sizes that meet the old housing, as the shells' sheets and the assembly state them alike."""

from lagergeo.engine.drawing.board import Board, Scales
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.views.projection import CuttingPlane
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.shells.job import ShellsJob
from lagergeo.products.shells.sizes import BackFeed, CrownFeed, Sizes, Span, free_stretches, widest_stretch
from lagergeo.products.shells.sizing.unmeasured import BEDDING, NOT_MEASURED, taken_as_regular


def scales_of(board: Board[Sizes]) -> Scales:
    s = board.sizes
    return board.scales(max(s.outside.widest, 0.6 * s.layout.length), 58)


def plain_plane(s: Sizes) -> CuttingPlane:
    """Across the seat: beside slots, lock, hole and ring grooves, and through all that is long."""
    seat, feed, grooves = s.layout.seat, s.feed, s.shell.dovetails
    beside: list[list[Span]] = [s.slots.spans if s.slots else [], [s.lock.span] if s.lock else []]
    through: list[list[Span]] = [[centred(s.shell.pockets.length - 2 * s.shell.pockets.radius)]]
    if feed:
        beside.append([centred(feed.hole if isinstance(feed, CrownFeed) else feed.width, feed.place)])
    if isinstance(feed, CrownFeed):
        through.append([centred(feed.length - feed.width, feed.place)])
    if grooves:
        beside.append([centred(grooves.width, each) for row in grooves.rows for each in row])
        through.insert(0, [(row[0], row[-1]) for row in grooves.rows])
    avoided: list[Span] = []
    for spans in (*beside, *(free_stretches(seat, each) for each in through)):
        if any(stop - start > 0.2 for start, stop in free_stretches(seat, [*avoided, *spans])):
            avoided += spans
    return CuttingPlane(round(sum(widest_stretch(seat, avoided)) / 2, 2))


def cut_place(s: Sizes, half: str) -> float | None:
    """Where a second section shows a ring slot, or the groove round the back."""
    if slots := s.slots_of(half):
        return slots.places[0]
    feed = s.feed_of(half)
    return feed.place if isinstance(feed, BackFeed) else None


def widths(s: Sizes) -> dict[str, tuple[float, str]]:
    """By name, those across the shaft with their wordings."""
    profiles = {"shell_outer_diameter": s.outside.back, "collar_diameter": s.outside.collar}
    return {name: (each.width, "Ø<>" if each.is_round else "<>") for name, each in profiles.items() if each}


def mark_seat(s: Sizes, along: Figure, heights: Span) -> None:
    """A seat's face that no collar shows gets a line to be measured from."""
    for place in s.layout.seat[s.layout.collar_count :]:
        if abs(place) < s.layout.length / 2 - 1e-4:
            along.centre_line(complex(place, heights[0]), complex(place, heights[1]))


def housing_notes(board: Board[Sizes]) -> list[Note]:
    s, say, job = board.sizes, board.say, board.design.job
    assert isinstance(job, ShellsJob)
    names = ", ".join(say.label(name, job.product) for name in s.unmeasured)
    return [
        *([board.note(NOT_MEASURED, names)] if names else []),
        *map(board.note, taken_as_regular(job)),
        board.note(BEDDING, say.fine(s.fits.shell.lower), say.fine(s.fits.shell.upper)),
    ]
