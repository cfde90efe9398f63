"""The sheets of the sole plate and its wedges. Heights are measured from the pads."""

from typing import Any

from lagergeo.engine.drawing.board import Board, Content, Named
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import (
    MACHINED,
    PLAIN,
    both_sides,
    casting_notes,
    corners,
    round_hole,
)
from lagergeo.engine.drawing.views.projection import CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import ABOVE, BELOW, FRONT, LEFT
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.components.foot.sheets import dimension_foot_bolts
from lagergeo.products.components.foot.sizes import Foot
from lagergeo.products.components.sole_plate.sizes import WEDGE_SLOPE, Noses, SolePlate


def sole_plate_sheet(plate: SolePlate, foot: Foot, board: Board[Any]) -> Content:
    scales, pieces = board.scales(plate.pad_height, 1.5), board.first_copy("sole-plate")
    front, side, plan, under = (
        board.figure(board.projector.outside(pieces, way), scales.main) for way in (FRONT, LEFT, ABOVE, BELOW)
    )
    across = board.section(board.projector.section(pieces, FRONT, CuttingPlane(plate.bolt_y)), scales, "A")
    for figure in (front, side, across):
        figure.axes(x=0)
    plan.cutting_plane("A", [complex(end, -plate.bolt_y) for end in (-1, 1)], 1j)
    front.dimension("bottom", centred(plate.length), "sole_plate_length")
    side.dimension("bottom", centred(plate.width), "sole_plate_width")
    side.dimension("top", centred(plate.pad_width))
    _plan(board, plate, foot, plan)
    _underside(board, plate, under)
    _across(plate, across)
    notes = [
        board.note(
            "Plane pads and bosses in one setting. "
            "Keep the grout out of the pockets, so that the bolts' heads can turn."
        ),
        *casting_notes(board, "sole-plate"),
    ]
    if plate.noses:
        _noses(board, plate, plate.noses, plan, across)
        notes.append(
            board.note(
                "The noses are alike when the plate is turned end for end. Their faces slope 1:20 in plan."
            )
        )
    return Content(
        {"front": front, "left": side, "above": plan, "below": under}, [across], notes, seen_from_below=True
    )


def mark_anchors(plate: SolePlate, plan: Figure) -> list[complex]:
    centres = [complex(*place) for place in plate.anchor_places]
    for centre in centres:
        plan.centre_mark(centre, plate.seats.anchor_hole / 2, plate.seats.anchor_hole / 2)
    plan.dimension("bottom", centred(plate.anchor_spacing), "anchor_spacing")
    return centres


def _plan(board: Board[Any], plate: SolePlate, foot: Foot, plan: Figure) -> None:
    plan.axes(x=0, y=0)
    slots, anchors = dimension_foot_bolts(foot, plan), mark_anchors(plate, plan)
    for length in (plate.strip, 2 * plate.pad_start, 2 * plate.pad_end):
        plan.dimension("top", centred(length))
    count = str(len(slots))
    sides = [slot + 0.5j * side * plate.seats.slot_width for slot in slots for side in (-1, 1)]
    board.callout(
        plan,
        sides,
        "{}× slot {} × {}",
        count,
        Named("plate_slot_width", plate.seats.slot_width),
        Named("plate_slot_length", plate.seats.slot_length),
    )
    bosses = [point for centre in anchors for point in round_hole(centre, plate.seats.anchor_boss)]
    board.callout(
        plan,
        bosses,
        "{}× Ø{} through\nboss Ø{}",
        count,
        Named("anchor_hole", plate.seats.anchor_hole),
        Named("anchor_boss", plate.seats.anchor_boss),
    )


def _underside(board: Board[Any], plate: SolePlate, under: Figure) -> None:
    under.axes(x=0, y=0)
    under.radius(corners(plate.length, plate.width, plate.corner), plate.corner)
    pockets = [complex(*place) for place in plate.bolt_places]
    sides = [pocket + 0.5j * side * plate.seats.pocket_width for pocket in pockets for side in (-1, 1)]
    sizes = (
        Named("plate_pocket_length", plate.seats.pocket_length),
        Named("plate_pocket_width", plate.seats.pocket_width),
        Named("plate_pocket_depth", plate.seats.pocket_depth),
    )
    board.callout(under, sides, "{}× pocket {} × {}, {} deep", str(len(pockets)), *sizes)
    arcs = [
        arc
        for pocket in pockets
        for arc in corners(
            plate.seats.pocket_length, plate.seats.pocket_width, plate.seats.pocket_corner, pocket
        )
    ]
    under.radius(arcs, plate.seats.pocket_corner)
    for bay in plate.bays:
        for x in (bay.start, bay.end):
            under.dimension("top", centred(2 * x))
        for y in bay.rows if bay.pitch else ():
            under.centre_line(complex(bay.start, y), complex(bay.end, y))
        if bay.pitch:
            under.dimension("right", centred(bay.pitch))
        walls = both_sides(
            (bay.start + bay.end) / 2, *(edge for y in bay.rows for edge in centred(bay.width, y))
        )
        hollow = bay.width, plate.thickness - plate.deck, plate.seats.pocket_corner
        board.callout(
            under, walls, "{}× hollow {} wide\n{} deep, corners R{}", str(2 * len(bay.rows)), *hollow
        )


def _across(plate: SolePlate, across: Figure) -> None:
    for x in (*centred(plate.bolt_spacing), *centred(plate.anchor_spacing)):
        across.centre_line(complex(x, plate.bottom), x)
    across.dimension("left", (plate.bottom, -plate.pad_height), "sole_plate_thickness")
    across.dimension("right", (-plate.pad_height, 0))
    across.finish(both_sides(plate.strip / 4, 0), "top", MACHINED)
    across.finish(
        both_sides(plate.anchor_spacing / 2 + (plate.seats.anchor_hole + plate.seats.anchor_boss) / 4, 0),
        "top",
        PLAIN,
    )


def _noses(board: Board[Any], plate: SolePlate, noses: Noses, plan: Figure, across: Figure) -> None:
    across.dimension("right", (0, noses.height), "plate_nose_height")
    across.finish([complex(noses.x - WEDGE_SLOPE * plate.bolt_y, noses.height / 2)], "left", MACHINED)
    ends = [
        side * complex(noses.x + WEDGE_SLOPE * y, y) for y in centred(plate.pad_width / 2) for side in (1, -1)
    ]
    board.callout(
        plan,
        ends,
        "noses {} apart on the centre\nline, at least {} thick",
        2 * noses.x,
        Named("plate_nose_thickness", noses.thickness),
    )


def wedge_sheet(noses: Noses, board: Board[Any]) -> Content:
    wedge = board.first_copy("wedge")
    scale, back = board.scales(noses.wedge_thickness, 6).section, noses.foot_end
    front, plan = (board.figure(board.projector.outside(wedge, way), scale) for way in (FRONT, ABOVE))
    front.dimension("left", (0, noses.height), "plate_nose_height")
    plan.dimension("left", centred(noses.wedge_length))
    thin, thick = centred(WEDGE_SLOPE * noses.wedge_length, noses.x)
    plan.dimension("bottom", (back, thin))
    plan.dimension("top", (back, thick))
    plan.finish([noses.x], "right", MACHINED)
    notes = [
        board.note(
            "Drawn for a foot in the middle. Leave {} more on the flat side, and fit that to the foot's end "
            "when the bearing is aligned.",
            noses.shift,
        ),
        board.note("Slope 1:20. Drive both wedges only until they sit tight."),
    ]
    return Content({"front": front, "above": plan}, [], notes)
