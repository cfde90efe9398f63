"""The sheet of the shims."""

from collections import Counter
from collections.abc import Callable
from typing import Any

from lagergeo.engine.drawing.board import Board, Content, Named
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.views.viewpoints import ABOVE
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.components.pillow.sizes import Block

_FOILS = (0.05, 0.05, 0.1, 0.1, 0.2)
"""They make up any thickness to half a millimetre, in steps of the first."""


def shim_sheet(dimension: Callable[[Board[Any], Figure], None], board: Board[Block]) -> Content:
    """`dimension` puts the product's own sizes on the plan, which is enlarged as far as they need."""
    scales = board.scales(board.sizes.length, 70)
    main = board.figure(board.projector.outside(board.first_copy("shims"), ABOVE), scales.main)
    plan = board.enlarged(main, scales, "Shims")
    plan.axes(y=0)
    plan.dimension("left", centred(board.sizes.length), "shell_length")
    dimension(board, plan)
    total, say = board.sizes.shims, board.say
    halves, rest = divmod(round(total - sum(_FOILS), 4), 0.5)
    counts = Counter([*_FOILS, *[0.5] * int(halves), round(rest, 4)])
    layers = ", ".join(say("{}× {}", str(count), each) for each, count in counts.items() if each)
    return Content(
        {"front": main},
        [] if plan is main else [plan],
        [
            board.note(
                "Each pack is {} thick in all. Its layers are {}.", Named("shim_thickness", total), layers
            ),
            board.note("Cut them from brass foil, clamped between two plates, and take off every burr."),
        ],
    )
