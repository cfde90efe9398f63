"""The base's sheet. Heights are measured from the sole, all else about the centre lines."""

from typing import Any

from lagergeo.engine.drawing.board import Board, Content, Named
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import MACHINED, PLAIN, both_sides, casting_notes, on_circle
from lagergeo.engine.modelling.shapes import centred
from lagergeo.engine.standards.fits import Limits, limits
from lagergeo.engine.standards.threads import Thread
from lagergeo.products.components.fits import height_limits, parallelism
from lagergeo.products.components.foot.sheets import describe_slots
from lagergeo.products.components.pillow.sheets import housing
from lagergeo.products.components.pillow.sizes import Block, Plan, head_pocket


def base_sheet(board: Board[Block]) -> Content:
    s, views = board.sizes.housing, housing.views_of(board, "base")
    views.front.dimension("bottom", centred(s.foot.length), "foot_length")
    views.side.dimension("bottom", centred(s.foot.width), "foot_width")
    housing.dimension_bolts(board, s.plan, s.lid_bolts.thread, views.plan)
    describe_slots(board, s.foot, views.plan)
    housing.dimension_seat(board, views, "top")
    note_pockets(board, s.plan, s.lid_bolts.thread, views.under)
    _foot(board, views.across)
    _joint(board, views.across)
    notes = [
        *casting_notes(board, "base"),
        *housing.seat_notes(board),
        board.note(
            "The pads are {} × {}, with round ends.",
            Named("foot_pad_width", s.foot.pad_width),
            s.foot.pad_length,
        ),
        board.note(
            "The fillet R{} runs wherever the base meets the foot, and ends at the foot's sides.",
            Named("foot_fillet", s.foot.fillet),
        ),
    ]
    return Content(views.main, [views.across, views.along], notes)


def note_pockets(board: Board[Any], plan: Plan, bolt: Thread, sole: Figure) -> None:
    pocket, centres = head_pocket(bolt), housing.mark_lid_bolts(plan, sole)
    sides = [centre + side * pocket.across / 2 for centre in centres for side in (-1, 1)]
    wording = "{}× pocket {} × {}, R{}\n{} deep"
    board.callout(
        sole, sides, wording, str(len(centres)), pocket.across, pocket.along, pocket.corner, pocket.depth
    )


def _foot(board: Board[Block], across: Figure) -> None:
    block, foot = board.sizes, board.sizes.housing.foot
    for x in centred(foot.bolt_spacing):
        across.centre_line(x, complex(x, foot.pad_top))
    across.dimension("right", (0, foot.plate_top), "foot_thickness")
    across.dimension("right", (foot.plate_top, foot.pad_top), "foot_pad_height", wording="(<>)")
    across.dimension("right", (0, foot.pad_top))
    height = "Centre height", height_limits(block.bore)
    across.dimension("left", (0, foot.pedestal.height), "centre_height", fit=height)
    across.radius(
        both_sides(foot.length / 2 - foot.edge_radius, foot.plate_top - foot.edge_radius), foot.edge_radius
    )
    beside_slots = (foot.bolt_spacing + foot.slot_length + foot.length) / 4
    across.datum([*both_sides(beside_slots, 0), *both_sides(block.bore / 4, 0)], "S")
    across.finish([*both_sides(block.bore / 3, 0), *both_sides(beside_slots, 0)], "bottom", MACHINED)
    on_pads = foot.bolt_spacing / 2 + (foot.slot_length + foot.pad_length) / 4
    across.finish(both_sides(on_pads, foot.pad_top), "top", PLAIN)


def _joint(board: Board[Block], across: Figure) -> None:
    block, s = board.sizes, board.sizes.housing
    H, top = s.centre_height, s.centre_height + s.joint.top
    for x in centred(s.plan.bolt_spacing):
        across.centre_line(x, complex(x, top))
    beside_hole = (s.plan.length + s.plan.bolt_spacing + s.lid_bolts.thread.hole) / 4
    if width := s.joint.spigot_width:
        across.dimension("left", (0, top))
        across.dimension(
            "top", centred(width), "spigot_width", fit=("Between the cheeks", limits(width, "H8"))
        )
        across.finish(both_sides(width / 2, (H + top) / 2)[:1], "left", MACHINED)
    else:
        across.dimension("left", (0, top), fit=("Height of the joint", Limits("", -0.1, 0.1)))
    across.finish(both_sides(beside_hole, top), "top", PLAIN if width else MACHINED)
    radius = block.bore / 2 if s.seat.keys else s.seat.diameter / 2
    level = parallelism(block.fit, block.length, s.seat.width)
    what = "Bore's axis, parallel to the sole" if s.seat.keys else "Seat's axis, parallel to the sole"
    across.parallelism(on_circle(1j * H, radius, (255, 285)), what, level, "S")
