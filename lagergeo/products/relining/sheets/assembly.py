"""The assembly sheet: the old shells with their new lining, and how they are set up for pouring."""

from lagergeo.engine.drawing.board import Board, Content
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.marks import parts_list
from lagergeo.engine.drawing.views.regions import inner_points
from lagergeo.engine.modelling.part import items
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.components.duty_notes import duty_notes, fit_note, lubricant_note
from lagergeo.products.components.pouring.sheets import set_up_views
from lagergeo.products.components.pouring.sizing import PREHEAT
from lagergeo.products.relining.sheets.sections import caution_notes, views_of
from lagergeo.products.relining.sizes import Sizes


def assembly_sheet(board: Board[Sizes]) -> Content:
    s, views = board.sizes, views_of(board, board.pieces(), 24)
    across, along, outline = views.across, views.along, s.shell.outline
    along.dimension("top", centred(outline.length), "shell_length")
    along.dimension("left", centred(s.shell.bore), "bore", wording="Ø<>")
    along.dimension("left", centred(s.shell.raw_bore), "raw_bore", wording="Ø<>")
    along.dimension("right", centred(outline.diameter), "shell_outer_diameter", wording="Ø<>")
    if s.shims:
        across.dimension("right", centred(s.shims), "shim_thickness")
    for item in items(board.parts):
        across.balloon(inner_points(across.view, item.body.name), item.number)
    mould = set_up_views(
        board, s.pouring, 0, board.first_copy("lower-shell"), board.first_copy("upper-shell")
    )
    return Content(views.main, [across, along, *mould], _notes(board), parts_list(board))


def _notes(board: Board[Sizes]) -> list[Note]:
    s, say, melt = board.sizes, board.say, board.sizes.pouring.melt
    return [
        *caution_notes(board),
        *duty_notes(board),
        fit_note(board, s.shell.bore, s.fits.running),
        *([] if board.design.job.has_film else [lubricant_note(board)]),
        board.note(
            "Melt {} of {}. Preheat shells and tools to between {} and {}, and pour at {}. Read the safety "
            "points in instructions.pdf first.",
            *(say.mass(melt.mass), melt.alloy.grade),
            *((each, "°C") for each in (*PREHEAT, melt.pouring)),
        ),
        board.note(
            "The old shells are shown as plain tubes, without their collars, anchors, holes and slots. Their "
            "outside is not machined."
        ),
    ]
