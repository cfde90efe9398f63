"""What the assembly sheets and the table drawings of block and hanger have in common."""

from collections.abc import Sequence
from typing import NamedTuple

from lagergeo.engine.drawing.board import Board, Content
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import mark_sections, parts_list
from lagergeo.engine.drawing.pictorial import exploded
from lagergeo.engine.drawing.views.curves import View
from lagergeo.engine.drawing.views.projection import LEFT_HALF, RIGHT_HALF, CuttingPlane, joined
from lagergeo.engine.drawing.views.regions import inner_points
from lagergeo.engine.drawing.views.viewpoints import FRONT, LEFT
from lagergeo.engine.modelling.part import Piece, items
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.components.duty_notes import duty_notes, fit_note, lubricant_note
from lagergeo.products.components.swivel.sizes import Swivelling


class Views(NamedTuple):
    """Unless the user asks for a small scale, the sections are the main views."""

    front: Figure
    side: Figure
    across: Figure
    along: Figure


def sections(board: Board[Swivelling], pieces: Sequence[Piece]) -> tuple[View, View]:
    """The whole across the shaft, and one half along it."""
    projector = board.projector
    along = projector.section(pieces, LEFT, CuttingPlane(), LEFT_HALF)
    return projector.section(pieces, FRONT, CuttingPlane()), joined(
        along, projector.outside(pieces, LEFT, RIGHT_HALF)
    )


def assembly_views(board: Board[Swivelling], pieces: Sequence[Piece]) -> Views:
    scales, cuts = board.housing_scales(), sections(board, pieces)
    across, along = board.section(cuts[0], scales, "A"), board.section(cuts[1], scales, "B")
    front, side = across, along
    if scales.section != scales.main:
        front, side = (
            board.figure(board.projector.outside(pieces, way), scales.main) for way in (FRONT, LEFT)
        )
    for figure in {front, side, across, along}:
        figure.axes(x=0, y=board.sizes.axis)
    return Views(front, side, across, along)


def assembly_content(board: Board[Swivelling], views: Views, plan: Figure, notes: Sequence[Note]) -> Content:
    """With the shells' dimensions, the balloons, the exploded view, and the notes on the load."""
    s, length = board.sizes.shells, board.design.values["housing_length"]
    mark_sections(plan, CuttingPlane())
    views.side.dimension("bottom", centred(length), "housing_length")
    if abs(length - s.length) > 1e-6:
        views.along.dimension("top", centred(s.length), "shell_length")
    wording = board.say("Ø<> {}", board.sizes.fit.bore.label)
    views.along.dimension("left", centred(s.bore, board.sizes.axis), "bore", wording=wording)
    unseen = []
    for number, body, _ in items(board.parts):
        order = (
            (views.along, views.across)
            if body.name.endswith(("shell", "pipe"))
            else (views.across, views.along)
        )
        if cut := [each for each in order if any(face.body == body.name for face in each.view.faces)]:
            cut[0].balloon(inner_points(cut[0].view, body.name), number)
        else:
            unseen.append(body.name)
    others = [*([] if views.front is views.across else views[2:]), exploded(board, unseen)]
    common = [*duty_notes(board), fit_note(board, s.bore, board.sizes.fit), lubricant_note(board)]
    collars = board.note("Set collars may run against the shells' faced ends. See instructions.pdf.")
    main = {"front": views.front, "left": views.side, "above": plan}
    return Content(main, others, [*common, *notes, collars], parts_list(board))
