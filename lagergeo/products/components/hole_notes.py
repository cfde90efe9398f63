"""What a sheet says of tapped holes, dowels and lifting eyes."""

from collections.abc import Sequence
from typing import Any

from lagergeo.engine.drawing import threads
from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import round_hole
from lagergeo.engine.modelling.shapes import centred
from lagergeo.engine.standards.fits import Limits, limits
from lagergeo.engine.standards.threads import Thread
from lagergeo.products.components.holes import BlindHole, Dowels
from lagergeo.products.components.lifting import Eyes

PLACED = Limits("", -0.1, 0.1)
"""For a pin that has half a millimetre of play."""
_ABREAST = 0.02


def tapped(board: Board[Any], count: float, thread: Thread, hole: BlindHole) -> str:
    wording = "{}× {}, {} deep\ndrill Ø{}, {} deep and its point"
    return board.say(wording, f"{count:g}", thread.designation, hole.useful, hole.drill, hole.drilled)


def _marked(view: Figure, centres: Sequence[complex], diameter: float) -> list[complex]:
    for centre in centres:
        view.centre_mark(centre, diameter / 2, diameter / 2)
    return [point for centre in centres for point in round_hole(centre, diameter)]


def dimension_dowels(board: Board[Any], dowels: Dowels | None, view: Figure, in_lid: bool) -> None:
    """On a view of the joint. The lid's is seen from below, where +Y points down the sheet."""
    if not dowels:
        return
    say, hole, y = board.say, dowels.hole, -dowels.y if in_lid else dowels.y
    centres = [complex(x, y) for x, _ in dowels.places]
    points = _marked(view, centres, hole.diameter)
    view.dimension("bottom" if in_lid else "top", centred(2 * dowels.x))
    view.dimension("right", (0, y), fit=("Dowels from the middle", PLACED))
    abreast = view.within("Dowels square to the spigot", _ABREAST)
    if in_lid:
        fit = view.limits("Dowel slots, width", hole.diameter, limits(hole.diameter, "F8"))
        points = [centre + 0.5j * side * hole.diameter for centre in centres for side in (-1, 1)]
        sizes = say(
            "2× slot {} {}\n{} long, {} deep",
            say.number(hole.diameter),
            fit,
            dowels.slot_length,
            dowels.slot_depth,
        )
    else:
        fit = view.limits("Dowel holes", hole.diameter, limits(hole.diameter, "H7"))
        sizes = say(
            "2× Ø{} {}\n{} deep, drill {} deep", say.number(hole.diameter), fit, hole.useful, hole.drilled
        )
    view.note(points, f"{sizes}\n{say('square to the spigot within {}', abreast)}")


def dimension_eyes(board: Board[Any], eyes: Eyes | None, plan: Figure) -> None:
    if not eyes:
        return
    thread, centres = eyes.bolt.thread, [complex(*place) for place in eyes.places]
    points = _marked(plan, centres, thread.core)
    for centre in centres:
        threads.end_on(plan, centre, thread.diameter)
    if eyes.x:
        plan.dimension("bottom", centred(2 * eyes.x))
    if eyes.y:
        plan.dimension("left", centred(2 * eyes.y))
    place = (
        "\n" + board.say("boss Ø{}, faced {} over the joint", eyes.boss_diameter, eyes.seat)
        if eyes.seat
        else ""
    )
    plan.note(points, f"{board.say('for eyebolts DIN 580')}\n{tapped(board, 2, thread, eyes.hole)}{place}")
