"""The sheet of the shims."""

from collections.abc import Sequence

from lagergeo.engine.drawing.board import Board, Content, Named, Scales
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.views.viewpoints import ABOVE
from lagergeo.products.components.pillow.sizes import Block

_FOILS = (0.05, 0.05, 0.1, 0.1, 0.2)
"""They make up any thickness to half a millimetre, in steps of the first."""


def shim_plan(board: Board[Block]) -> Figure:
    """It is enlarged as far as its width needs."""
    view = board.projector.outside(board.first_copy("shims"), ABOVE)
    scales: Scales = board.scales(board.sizes.length, 70)
    plan = board.figure(view, scales.section)
    plan.axes(y=0)
    return plan


def shim_content(board: Board[Block], plan: Figure, notes: Sequence[str] = ()) -> Content:
    total, say = board.sizes.shims, board.say
    rest = round(total - sum(_FOILS), 4)
    layers = " + ".join(say("{}", each) for each in (*_FOILS, rest) if each)
    return Content(
        {"front": plan},
        [],
        [
            board.note(
                "Each pack is {} thick in all. Its layers are {}.", Named("shim_thickness", total), layers
            ),
            board.note("Cut them from brass foil, clamped between two plates, and take off every burr."),
            *map(board.note, notes),
        ],
    )
