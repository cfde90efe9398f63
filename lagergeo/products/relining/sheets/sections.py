"""What the sheets of a relining share: two outside views, two sections, and the cautions."""

from collections.abc import Sequence
from typing import NamedTuple

from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.views.projection import CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import FRONT, LEFT
from lagergeo.engine.modelling.part import Piece
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.relining.sizes import Sizes


class Views(NamedTuple):
    front: Figure
    side: Figure
    across: Figure
    along: Figure

    @property
    def main(self) -> dict[str, Figure]:
        return {"front": self.front, "left": self.side}


def land(s: Sizes) -> float:
    """Where A-A cuts, clear of the rings' slots: its distance from the middle."""
    if s.slots and not s.slots.spacing:
        return (s.slots.width + s.shell.pockets.length) / 4
    return 0


def views_of(board: Board[Sizes], pieces: Sequence[Piece], on_paper: float) -> Views:
    """In the sections the bore is at least `on_paper` wide."""
    s, projector = board.sizes, board.projector
    scales = board.scales(max(s.shell.bore, s.shell.outline.length / 2.5), on_paper)
    views = Views(
        board.figure(projector.outside(pieces, FRONT), scales.main),
        board.figure(projector.outside(pieces, LEFT), scales.main),
        board.section(projector.section(pieces, FRONT, CuttingPlane(land(s))), scales, "A"),
        board.section(projector.section(pieces, LEFT, CuttingPlane()), scales, "B"),
    )
    for figure in views:
        figure.axes(x=0, y=0)
    views.side.cutting_plane("A", [land(s) - 1j, land(s) + 1j], -1)
    views.front.cutting_plane("B", [-1j, 1j], 1)
    if s.slots and s.slots.spacing:
        for y in s.slots.planes:
            views.along.centre_line(complex(y, 0), complex(y, views.along.box.top))
        views.along.dimension("top", centred(s.slots.spacing), "ring_spacing")
    return views


def caution_notes(board: Board[Sizes]) -> list[Note]:
    say = board.say
    return [Note(say("Caution: {}", say.phrase(each))) for each in board.sizes.cautions]
