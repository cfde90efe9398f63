"""The foot's bolts in a plan."""

from typing import Any

from lagergeo.engine.drawing.board import Board, Named
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.components.foot.sizes import Foot


def mark_foot_bolts(foot: Foot, plan: Figure) -> list[complex]:
    centres = [complex(*place) for place in foot.bolt_places]
    for centre in centres:
        plan.centre_mark(centre, foot.slot_length / 2, foot.slot_width / 2)
    return centres


def dimension_foot_bolts(foot: Foot, plan: Figure) -> list[complex]:
    centres = mark_foot_bolts(foot, plan)
    plan.dimension("bottom", centred(foot.bolt_spacing), "foot_bolt_spacing")
    if foot.bolt_pitch:
        plan.dimension("right", centred(foot.bolt_pitch), "foot_bolt_pitch")
    return centres


def describe_slots(board: Board[Any], foot: Foot, plan: Figure) -> None:
    """Their places and their size."""
    slots = dimension_foot_bolts(foot, plan)
    sides = [slot + 0.5j * side * foot.slot_width for slot in slots for side in (-1, 1)]
    sizes = Named("foot_slot_width", foot.slot_width), Named("foot_slot_length", foot.slot_length)
    board.callout(plan, sides, "{}× slot {} × {}", str(len(slots)), *sizes)
