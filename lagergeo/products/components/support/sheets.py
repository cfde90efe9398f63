"""The sheet of a stand. Heights are measured from its pad."""

from typing import Any

from lagergeo.engine.drawing.board import Board, Content, Named
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.dimensions import Side
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import MACHINED, PLAIN, casting_notes, round_hole
from lagergeo.engine.drawing.views.projection import CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import ABOVE, FRONT, LEFT
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.components.sole_plate.sizes import NOSE_HEIGHT, NOSE_THICKNESS
from lagergeo.products.components.support import job
from lagergeo.products.components.support.outlines import Outline, centre_of
from lagergeo.products.components.support.sizes import Anchors, Stand, Table


def stand_sheet(stand: Stand, board: Board[Any]) -> Content:
    table, pieces = stand.table, board.first_copy(stand.name)
    scales = board.scales(max(stand.extent), 115)
    front, side = (board.figure(board.projector.outside(pieces, way), scales.main) for way in (FRONT, LEFT))
    along = board.section(board.projector.slice(pieces, LEFT, CuttingPlane(-table.rib)), scales, "B")
    if stand.name == job.WALL_BOX:  # Its arch hides the table from above.
        level = table.centre_height
        plan = board.figure(board.projector.section(pieces, ABOVE, CuttingPlane(level)), scales.main, "A-A")
        plan.dimension("left", centred(table.width))
        front.cutting_plane("A", [complex(end, level) for end in (-1, 1)], -1j)
    else:
        plan = board.figure(board.projector.outside(pieces, ABOVE), scales.main)
        along.dimension("top", centred(table.width))
        start, end = (each.at.real for each in stand.shape.layers[0].outline[:2])
        plan.dimension("top", (-stand.reach if stand.name == job.BRACKET else start, end))
    for figure in (front, side, along):
        figure.axes(x=0)
    plan.axes(x=0, y=0)
    plan.cutting_plane("B", [table.rib - 1j, table.rib + 1j], 1)
    side.dimension("bottom", centred(stand.width), job.WIDTH.name)
    _table(board, table, front, plan)
    _flanges(stand, front, side)
    if stand.anchors:
        _holes(board, stand, stand.anchors, side if stand.name == job.BRACKET else plan)
        dimension_anchors(stand, front)
    for outline in filter(None, (stand.shape.outline, stand.shape.window)):
        for radius in sorted({each.radius for each in outline} - {0}):
            centres = [centre_of(outline, at) for at, each in enumerate(outline) if each.radius == radius]
            front.radius(centres, radius)
    notes = [*_notes(board, stand), *casting_notes(board, stand.name)]
    return Content({"front": front, "left": side, "above": plan}, [along], notes)


def dimension_anchors(stand: Stand, front: Figure) -> None:
    if not stand.anchors:
        return
    one, other = stand.shape.flanges
    for flange in (one, other):
        front.centre_line(flange.at, flange.at + flange.facing * flange.thickness)
    if stand.name == job.BRACKET:
        front.dimension("left", (one.at.imag, other.at.imag), job.ANCHOR_SPACING.name)
    else:
        side: Side = "bottom" if one.facing == 1j else "top"
        front.dimension(side, (one.at.real, other.at.real), job.ANCHOR_SPACING.name)


def _table(board: Board[Any], table: Table, front: Figure, plan: Figure) -> None:
    front.dimension("right", (-table.thickness, 0), job.TABLE_THICKNESS.name)
    front.finish([table.pad_end * share for share in (-0.2, 0.2, -0.5, 0.5)], "top", MACHINED)
    plan.dimension("top", table.pad)
    slots = [complex(*each) for each in table.slot_places]
    for slot in slots:
        plan.centre_mark(slot, table.slot_length / 2, table.seats.slot_width / 2)
    plan.dimension("bottom", table.slots, "foot_bolt_spacing")
    if table.bolt_pitch:
        plan.dimension("right", centred(table.bolt_pitch), "foot_bolt_pitch")
    if table.outwards != table.inwards:
        plan.dimension("bottom", (0, table.slots[1]))
        plan.dimension("top", (0, table.pad[1]))
    sides = [slot + 0.5j * side * table.seats.slot_width for slot in slots for side in (-1, 1)]
    board.callout(plan, sides, "{}× slot {} × {}", str(len(slots)), table.seats.slot_width, table.slot_length)
    if noses := table.noses:
        front.dimension("right", (0, noses.height), NOSE_HEIGHT.name)
        board.callout(
            plan,
            [noses.x, -noses.x],
            "noses {} apart on the centre\nline, at least {} thick",
            2 * noses.x,
            Named(NOSE_THICKNESS.name, noses.thickness),
        )


def _flanges(stand: Stand, front: Figure, side: Figure) -> None:
    one, other = stand.shape.flanges
    if stand.name == job.BRACKET:
        wall = one.at.real
        front.dimension("top", (wall, 0), "reach")
        front.dimension("bottom", (wall, wall + one.thickness), job.FLANGE_THICKNESS.name)
        front.dimension("left", (one.at.imag, 0))
        side.dimension("bottom", centred(other.width))
        for flange in (one, other):
            side.dimension("right", centred(flange.length, flange.at.imag))
    else:
        level = one.at.imag
        edge: Side = "bottom" if one.facing == 1j else "top"
        front.dimension("left", (level, 0))
        front.dimension(
            "right", (level, (one.at + one.facing * one.thickness).imag), job.FLANGE_THICKNESS.name
        )
        front.dimension(edge, centred(other.length, other.at.real))
        front.dimension(edge, centred(2 * other.at.real + other.length))
    if stand.anchors:
        points = [x.at + 1j * x.facing * share * x.length for x in (one, other) for share in (-0.3, 0.3)]
        front.finish(points, "left" if one.facing == 1 else "bottom" if one.facing == 1j else "top", PLAIN)


def _holes(board: Board[Any], stand: Stand, anchors: Anchors, view: Figure) -> None:
    on_a_wall = stand.name == job.BRACKET
    centres = [
        complex(y, each.at.imag) if on_a_wall else complex(each.at.real, y)
        for each in stand.shape.flanges
        for y in each.rows
    ]
    for centre in centres:
        view.centre_mark(centre, anchors.hole / 2, anchors.hole / 2)
    view.dimension("top" if on_a_wall else "left", centred(anchors.pitch), job.ANCHOR_PITCH.name)
    rims = [point for centre in centres for point in round_hole(centre, anchors.hole)]
    seat = anchors.thread.washer_diameter + 2
    board.callout(view, rims, "{}× Ø{} through\nspot-faced Ø{}", str(len(centres)), anchors.hole, seat)


def _notes(board: Board[Any], stand: Stand) -> list[Note]:
    table, shape, values = stand.table, stand.shape, board.design.values
    rib, leg = Named(job.RIB.name, table.rib), Named(job.LEG_DEPTH.name, values[job.LEG_DEPTH.name])
    if stand.name == job.WALL_BOX:
        notes = [
            board.note("Walls, floor, web and ribs are {} thick. A side with its rib is {} deep.", rib, leg)
        ]
    else:
        wording = "Web and flanges are {} thick, and the flanges {} wide."
        notes = [board.note(wording, rib, table.flange_width)]
    notes.append(board.note("The pad stands {} over the table.", table.pad_height))
    if table.has_pockets:
        wording = (
            "Under each slot a pocket {} long passes through the web, down to {} under the pad. "
            "For {} round it the web is {} thick."
        )
        notes.append(board.note(wording, table.pocket_length, table.pocket_floor, *table.bead))
    wording = "Corners before rounding, as x/z in mm from the pad under the shaft. Outline: {}."
    notes.append(board.note(wording, _corners(board, shape.outline)))
    if shape.window:
        notes.append(board.note("Corners of the opening: {}.", _corners(board, shape.window)))
    notes.append(board.note("Face the table's underside beside the slots, where the bolts' heads bear."))
    if table.noses:
        wording = "The noses are alike when the table is turned end for end. Their faces slope 1:20 in plan."
        notes.append(board.note(wording))
    return notes


def _corners(board: Board[Any], outline: Outline) -> str:
    def figure(value: float) -> str:
        return board.say.number(round(value, 1) + 0.0)

    return "; ".join(f"{figure(at.real)}/{figure(at.imag)}" for at, _ in outline)
