"""The assembly sheet: half sections, plan, connecting dimensions, item balloons and the parts list."""

from lagergeo.engine.drawing import threads
from lagergeo.engine.drawing.board import Board, Content, Named
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import both_sides, mark_sections, parts_list
from lagergeo.engine.drawing.pictorial import exploded
from lagergeo.engine.drawing.views.curves import Span, View
from lagergeo.engine.drawing.views.projection import (
    LEFT_HALF,
    RIGHT_HALF,
    SYMMETRIC,
    WHOLE,
    CuttingPlane,
    joined,
)
from lagergeo.engine.drawing.views.regions import inner_points
from lagergeo.engine.drawing.views.viewpoints import ABOVE, FRONT, LEFT, Viewpoint
from lagergeo.engine.modelling.part import items
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.components.duty_notes import duty_notes, fit_note, lubricant_note
from lagergeo.products.components.foot.assembly import (
    bolted_plan,
    dimension_footing,
    foot_balloons,
    mark_foot_threads,
    slots_note,
)
from lagergeo.products.components.pillow.sheets import housing
from lagergeo.products.components.pillow.sizes import Block


def assembly_sheet(board: Board[Block]) -> Content:
    block, s, scales = board.sizes, board.sizes.housing, board.housing_scales()
    across, along = half_views(board)
    sections = with_lines(board, board.section(across, scales, "A"), board.section(along, scales, "B"))
    front, side = sections
    if scales.section != scales.main:
        front, side = (board.figure(_outside(board, way, SYMMETRIC), scales.main) for way in (FRONT, LEFT))
        _centre_lines(board, front, side)
    plan = plan_view(board, scales.main)
    mark_sections(plan, housing.bolt_plane(s, True))
    dimension_footing(s.foot, block.plate, front, plan)
    front.dimension("top", centred(s.plan.bolt_spacing), "lid_bolt_spacing")
    side.dimension("top", centred(block.housing_length), "housing_length")
    sections[1].dimension(
        "left",
        centred(block.bore, s.centre_height),
        "bore",
        wording=board.say("Ø<> {}", block.fit.bore.label),
    )
    if abs(block.housing_length - block.length) > 1e-6:
        sections[1].dimension("top", centred(block.length), "shell_length")
    unseen = _balloons(board, *sections)
    others = [*([] if front in sections else sections), exploded(board, unseen)]
    return Content({"front": front, "left": side, "above": plan}, others, _notes(board), parts_list(board))


def _outside(board: Board[Block], way: Viewpoint, span: Span) -> View:
    return board.projector.outside(housing.seen(board.pieces(["oil-tube"]), way), way, span)


def half_views(board: Board[Block]) -> tuple[View, View]:
    """From the front and from the left, each with one half cut."""
    pieces, projector = board.pieces(), board.projector
    across = projector.section(pieces, FRONT, housing.bolt_plane(board.sizes.housing, True), RIGHT_HALF)
    along = projector.section(pieces, LEFT, CuttingPlane(), LEFT_HALF)
    return joined(_outside(board, FRONT, LEFT_HALF), across), joined(along, _outside(board, LEFT, RIGHT_HALF))


def _centre_lines(board: Board[Block], front: Figure, side: Figure) -> None:
    block, s = board.sizes, board.sizes.housing
    for figure in (front, side):
        figure.axes(x=0, y=s.centre_height)
    for x in centred(s.plan.bolt_spacing):
        front.centre_line(complex(x, 0), complex(x, block.lid_bolt_top))


def with_lines(board: Board[Block], front: Figure, side: Figure) -> list[Figure]:
    """Add centre lines and threads to the half sections."""
    block, s = board.sizes, board.sizes.housing
    _centre_lines(board, front, side)
    bolt, seat = s.lid_bolts.thread, s.centre_height + s.lid.boss_height
    nuts = seat, seat + bolt.nut_height + bolt.lock_nut_height
    for x in centred(s.plan.bolt_spacing):
        threads.bolt_end(
            front, bolt, x, nuts, block.lid_bolt_top, seat - bolt.diameter / 2 if x > 0 else None
        )
    mark_foot_threads(front, s.foot, block.foot_bolts.thread, block.foot_bolt_top, block.plate)
    return [front, side]


def plan_view(board: Board[Block], scale: float) -> Figure:
    block, s = board.sizes, board.sizes.housing
    view = board.projector.outside(
        board.pieces(["oil-tube", "lid-nut"]), ABOVE, SYMMETRIC if not block.plate else WHOLE
    )
    lid_bolts = s.lid_bolts.thread, s.plan.bolt_places
    plan = bolted_plan(board, view, scale, lid_bolts, s.foot, block.foot_bolts.thread, block.plate)
    housing.mark_lid_bolts(s.plan, plan)
    return plan


def _balloons(board: Board[Block], front: Figure, side: Figure) -> list[str]:
    """Returns the bodies that neither section shows."""
    block, s = board.sizes, board.sizes.housing
    bolt, x, seat = s.lid_bolts.thread, s.plan.bolt_spacing / 2, s.centre_height + s.lid.boss_height
    in_nut = x + 0.3 * bolt.across_flats
    uncut = {
        "lid-bolt": [complex(x + bolt.diameter / 4, share * seat) for share in (0.4, 0.6, 0.8)],
        "lid-nut": both_sides(in_nut, seat + bolt.nut_height / 2),
        "lock-nut": both_sides(in_nut, seat + bolt.nut_height + bolt.lock_nut_height / 2),
        **foot_balloons(s.foot, block.foot_bolts.thread, block.plate),
    }
    in_cup = both_sides(block.cup.diameter / 4, s.centre_height + s.lid.feed_top + 0.7 * block.cup.height)
    unseen = []
    for number, body, _ in items(board.parts):
        if body.name in uncut:
            front.balloon(uncut[body.name], number)
        elif body.name in ("oiler", "grease-cup"):
            side.balloon(in_cup, number)
        elif cut := [
            each for each in (side, front) if any(face.body == body.name for face in each.view.faces)
        ]:
            figure = cut[-1] if body.name in ("base", "sole-plate") else cut[0]
            figure.balloon(inner_points(figure.view, body.name), number)
        else:
            unseen.append(body.name)
    return unseen


def _notes(board: Board[Block]) -> list[Note]:
    block, s = board.sizes, board.sizes.housing
    torque = board.design.values["lid_bolt_torque"], "N·m"
    clear = board.note("The lid stands {} clear of the base, and bears on the shells alone.", s.joint.gap)
    return [
        *duty_notes(board),
        fit_note(board, block.bore, block.fit),
        lubricant_note(board),
        board.note(
            "Shims {} thick lie in the joint. Take out equal layers on both sides to take up wear.",
            Named("shim_thickness", block.shims),
        ),
        *([clear] if s.joint.spigot_width else []),
        board.note("Tighten the lid nuts evenly to {}, and lock them.", torque),
        board.note("The bearing does not locate the shaft along its axis. See instructions.pdf."),
        slots_note(board, s.foot),
    ]
