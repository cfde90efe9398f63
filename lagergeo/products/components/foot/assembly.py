"""A foot with its bolts and its sole plate on an assembly sheet. The front view's right half is cut."""

from collections.abc import Sequence
from typing import Any

from lagergeo.engine.drawing import threads
from lagergeo.engine.drawing.board import Board, Named
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import both_sides
from lagergeo.engine.drawing.views.curves import View
from lagergeo.engine.modelling.shapes import centred
from lagergeo.engine.standards.threads import Thread
from lagergeo.products.components.foot.sheets import dimension_foot_bolts
from lagergeo.products.components.foot.sizes import Foot
from lagergeo.products.components.sole_plate.sheets import mark_anchors
from lagergeo.products.components.sole_plate.sizes import SolePlate

Places = Sequence[tuple[float, float]]


def bolted_plan(
    board: Board[Any],
    view: View,
    scale: float,
    lid_bolts: tuple[Thread, Places],
    foot: Foot,
    bolt: Thread,
    plate: SolePlate | None,
) -> Figure:
    """With the threads of all bolts."""
    bolts = lid_bolts, (bolt, foot.bolt_places + (plate.anchor_places if plate else []))
    ends = [(thread, [complex(*each) for each in places]) for thread, places in bolts]
    for thread, centres in ends:
        view = threads.without_chamfers(view, centres, thread)
    plan = board.figure(view, scale)
    for thread, centres in ends:
        for centre in centres:
            threads.end_on(plan, centre, thread.core)
    plan.axes(x=0, y=0)
    return plan


def mark_foot_threads(front: Figure, foot: Foot, bolt: Thread, top: float, plate: SolePlate | None) -> None:
    nut = bolt.washer_thickness + bolt.nut_height
    for x in centred(foot.bolt_spacing):
        front.centre_line(complex(x, 0), complex(x, top))
        threads.bolt_end(
            front, bolt, x, (foot.pad_top, foot.pad_top + nut), top, foot.pad_top / 2 if x > 0 else None
        )
    for x in centred(plate.anchor_spacing) if plate else ():
        assert plate
        front.centre_line(complex(x, plate.bottom), complex(x, plate.anchor_top))
        threads.bolt_end(front, bolt, x, (0, nut), plate.anchor_top, -bolt.diameter if x > 0 else None)


def dimension_footing(foot: Foot, plate: SolePlate | None, front: Figure, plan: Figure) -> None:
    """The connecting dimensions, and the overall height."""
    dimension_foot_bolts(foot, plan)
    plan.dimension("bottom", centred(foot.length), "foot_length")
    plan.dimension("right", centred(foot.width), "foot_width")
    front.dimension("left", (0, foot.pedestal.height), "centre_height")
    front.dimension("left", (0, round(front.box.top, 2)))
    front.dimension("right", (0, foot.pad_top))
    if plate:
        mark_anchors(plate, plan)
        plan.dimension("bottom", centred(plate.length), "sole_plate_length")
        plan.dimension("right", centred(plate.width), "sole_plate_width")
        front.dimension("left", (plate.bottom, 0))


def foot_balloons(foot: Foot, bolt: Thread, plate: SolePlate | None) -> dict[str, list[complex]]:
    """By body, the points of the front view at which its balloon may end."""
    rows = [("foot", foot.bolt_spacing / 2, foot.pad_top, foot.pad_top / 4)]
    if plate:
        rows.append(("anchor", plate.anchor_spacing / 2, 0, plate.bottom / 2))
    washer, points = bolt.washer_thickness, dict[str, list[complex]]()
    for stem, x, seat, shank in rows:
        points |= {
            f"{stem}-bolt": [complex(x + bolt.diameter / 4, shank)],
            f"{stem}-washer": both_sides(x + 0.42 * bolt.washer_diameter, seat + washer / 2),
            f"{stem}-nut": both_sides(x + 0.3 * bolt.across_flats, seat + washer + bolt.nut_height / 2),
        }
    return points


def slots_note(board: Board[Any], foot: Foot) -> Note:
    on_a_stand = "support_width" in board.design.values
    return board.note(
        "Foot slots {} × {}."
        if on_a_stand
        else "Foot slots {} × {}. The bolts' length depends on the foundation.",
        Named("foot_slot_width", foot.slot_width),
        Named("foot_slot_length", foot.slot_length),
    )
