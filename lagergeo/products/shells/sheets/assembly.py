"""The assembly sheet: the shells as they lie in the old housing, with what must fit it."""

from lagergeo.engine.drawing.board import Board, Content
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import parts_list
from lagergeo.engine.drawing.pictorial import exploded
from lagergeo.engine.drawing.views.conventions import with_uncut_rod
from lagergeo.engine.drawing.views.curves import View
from lagergeo.engine.drawing.views.projection import SYMMETRIC, CuttingPlane
from lagergeo.engine.drawing.views.regions import inner_points
from lagergeo.engine.drawing.views.viewpoints import ABOVE, FRONT, LEFT
from lagergeo.engine.modelling.part import items
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.components.duty_notes import duty_notes, lubricant_note, oil_grade
from lagergeo.products.shells.sheets.outside import housing_notes, mark_seat, plain_plane, scales_of, widths
from lagergeo.products.shells.sizes import Sizes

_PIN = "shell-pin"
_EXPLODED_SHARE = 0.45
"""Of the size that a whole bearing gets. Two shells need less, and the sheet stays smaller."""


def assembly_sheet(board: Board[Sizes]) -> Content:
    s, scales, projector = board.sizes, scales_of(board), board.projector
    front, side, plan = (
        board.figure(projector.outside(board.pieces(), way), scales.main) for way in (FRONT, LEFT, ABOVE)
    )
    across, along = (
        board.section(across_view(board), scales, "A"),
        board.section(along_view(board), scales, "B"),
    )
    for figure in (front, across):
        figure.axes(x=0, y=0)
    for figure in (side, along):
        figure.axes(y=0)
    plan.axes(x=0)
    plan.cutting_plane("A", [complex(end, -plain_plane(s).nearness) for end in (-1, 1)], 1j)
    plan.cutting_plane("B", [-1j, 1j], 1)
    _dimension(s, across, along)
    for item in items(board.parts):
        if item.body.name != _PIN:
            across.balloon(inner_points(across.view, item.body.name), item.number)
        elif s.lock:
            top = (s.outside.back.height + s.lock.height / 2) * (1 if s.lock.half == "upper" else -1)
            along.balloon([complex(s.lock.place, top)], item.number)
    apart = exploded(board, ())
    apart.scale *= _EXPLODED_SHARE
    others = [along, across, apart]
    return Content({"front": front, "left": side, "above": plan}, others, _notes(board), parts_list(board))


def across_view(board: Board[Sizes]) -> View:
    return board.projector.section(board.pieces(), FRONT, plain_plane(board.sizes), SYMMETRIC)


def along_view(board: Board[Sizes]) -> View:
    s = board.sizes
    view = board.projector.section(board.pieces([_PIN]), LEFT, CuttingPlane())
    if not s.lock or s.lock.form != "pin":
        return view
    away, crown = (1 if s.lock.half == "upper" else -1), s.outside.back.height
    low, high = sorted((away * (crown - s.lock.depth), away * (crown + s.lock.height)))
    return with_uncut_rod(view, complex(s.lock.span[0], low), complex(s.lock.span[1], high))


def _dimension(s: Sizes, across: Figure, along: Figure) -> None:
    layout, crown = s.layout, s.outside.back.height
    heights = (-crown * ("lower" in s.halves), crown * ("upper" in s.halves))
    for name, (width, wording) in {"bore": (s.shell.bore, "Ø<>"), **widths(s)}.items():
        across.dimension("top" if s.halves == ("lower",) else "bottom", centred(width), name, wording=wording)
    if not s.outside.back.is_round:
        across.dimension("left", heights)
    mark_seat(s, along, heights)
    along.dimension("bottom", layout.seat, "lid_width")
    along.dimension("bottom", layout.ends, "shell_length")


def _notes(board: Board[Sizes]) -> list[Note]:
    s, say, design = board.sizes, board.say, board.design
    fits = s.fits
    clearances = say.fine(fits.least_clearance), say.fine(fits.greatest_clearance)
    notes = [
        *housing_notes(board),
        *duty_notes(board),
        board.note("Bore {}, shaft {}: clearance {} to {}.", fits.bore.label, fits.shaft.grade, *clearances),
    ]
    if s.slots:
        ring, oil = design.values["ring_diameter"], say.number(oil_grade(design))
        notes.append(board.note("For an oil ring of Ø{} inside, in oil of ISO VG {}.", ring, oil))
    else:
        notes.append(lubricant_note(board))
    return [*notes, board.note("The bearing does not locate the shaft along its axis. See instructions.pdf.")]
