"""The sheet of the finished lining: both halves, without the old shells."""

from lagergeo.engine.drawing.board import Board, Content, Named
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.details import detail
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import MACHINED, RUNNING, both_sides
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.relining.sheets.sections import Views, caution_notes, views_of
from lagergeo.products.relining.sizes import Sizes


def lining_sheet(board: Board[Sizes]) -> Content:
    s, views = board.sizes, views_of(board, board.first_copy("new-lining"), 32)
    across, along, shell = views.across, views.along, s.shell
    bore, raw, length = shell.bore / 2, shell.raw_bore / 2, shell.outline.length
    fit = "Bore, clamped in the housing", s.fits.bore
    along.dimension("left", centred(shell.bore), "bore", wording="Ø<>", fit=fit)
    along.dimension("right", centred(shell.raw_bore), "raw_bore", wording="(Ø<>)")
    along.dimension("bottom", centred(length), "shell_length")
    along.finish(
        [each for share in (0.2, 0.35) for each in both_sides(share * length, -bore)], "top", RUNNING
    )
    across.dimension("left", (-raw, -bore), "lining_thickness", wording="(<>)")
    if s.shims:
        across.dimension("left", centred(s.shims), "shim_thickness")
    _feed(board, views)
    notes = [
        *caution_notes(board),
        board.note(
            "Bore both halves together, clamped with shims of {}."
            if s.shims
            else "Bore both halves together.",
            s.shims,
        ),
        board.note(
            "The bore is coaxial with the old shells' seat within Ø{}. Its limits hold with the shells "
            "clamped in the housing.",
            along.within("Bore, coaxial with the outside", s.fits.coaxiality),
        ),
        board.note("Round the oil pockets' edges and ends into the bore. Cut no groove in the loaded zone."),
        _feed_note(board),
        board.note(
            "Ends and joint faces flush with the old shells, Ra {}. Break the bore's edges. The metal in the "
            "old anchors is not shown.",
            board.say.number(MACHINED),
        ),
    ]
    return Content(views.main, [across, along, _pocket(board, across)], notes)


def _pocket(board: Board[Sizes], across: Figure) -> Figure:
    shell, pockets = board.sizes.shell, board.sizes.shell.pockets
    bottom = shell.bore / 2 + pockets.depth
    figure = detail(across, "X", complex(shell.bore / 2, 0), max(1.2 * shell.lining, 0.2 * shell.bore))
    figure.radius([complex(bottom - pockets.radius, 0)], pockets.radius)
    board.callout(
        figure,
        [complex(bottom, side * board.sizes.shims / 2) for side in (-1, 1)],
        "2× oil pocket\n{} deep, {} long",
        Named("oil_pocket_depth", pockets.depth),
        pockets.length,
    )
    return figure


def _feed(board: Board[Sizes], views: Views) -> None:
    """The rings' slots, or the groove."""
    s, along = board.sizes, views.along
    if slots := s.slots:
        along.dimension("top", centred(slots.width, slots.planes[0]), "ring_slot_width")
    if groove := s.groove:
        along.dimension("top", centred(groove.length))
        roof = both_sides(groove.width / 4, s.shell.bore / 2 + groove.depth)
        board.callout(
            views.across, roof, "oil groove, ends round\n{} wide, {} deep", groove.width, groove.depth
        )


def _feed_note(board: Board[Sizes]) -> Note:
    if board.sizes.slots:
        return board.note(
            "Cut the rings' slots, and every other opening, where the old shells have them. Leave the bottom "
            "of the lower half unbroken."
        )
    if board.sizes.groove:
        return board.note(
            "Drill the old oil hole through the lining. Move the groove, if it must, to meet it."
        )
    return board.note("Lead the lubricant into a pocket at the joint, and leave the upper half unbroken.")
