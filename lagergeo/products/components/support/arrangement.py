"""The bearing on its stand, as a figure of the assembly sheet."""

from typing import Any

from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.details import scale_for
from lagergeo.engine.drawing.drafting.elements import THIN
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.views.viewpoints import FRONT
from lagergeo.engine.modelling.part import items
from lagergeo.engine.reading.drafting import scale_name
from lagergeo.products.components.support import job
from lagergeo.products.components.support.sheets import dimension_anchors
from lagergeo.products.components.support.sizes import Stand

_OF_THE_BEARING = ("base", "lid", "foot-bolt", "foot-washer", "foot-nut")
_STYLES = {
    job.BRACKET: "The wall bracket is in the style of DIN 117; its sizes are not the standard's.",
    job.PEDESTAL: "The pedestal is in the style of DIN 195; its sizes are not the standard's.",
    job.CEILING_FRAME: "The ceiling frame is in the style of the period, and follows no standard.",
    job.WALL_BOX: "The wall box is in the style of DIN 193; its sizes are not the standard's.",
}


def arrangement(board: Board[Any], stand: Stand) -> Figure:
    names = [each.name for each in board.parts]
    own, table = names[names.index(stand.name) :], stand.table
    pieces = [each for each in board.pieces() if each.part.name in (*_OF_THE_BEARING, *own)]
    scale, H = scale_for(max(stand.extent), 70), table.centre_height
    label = f"{board.say('Arrangement')} ({scale_name(scale)})"
    figure = board.figure(board.projector.outside(pieces, FRONT), scale, label)
    figure.centre_line(0j, 2j * H)
    figure.centre_line(complex(-table.pad_end, H), complex(table.pad_end, H))
    first, plate = stand.shape.flanges[0], stand.anchors and stand.anchors.back_plate
    on_a_wall = stand.name == job.BRACKET
    faces = [first.at, *([first.at - first.facing * plate.grip] if plate else [])]
    box = figure.box.grown(4 / scale)
    for at in faces:
        if on_a_wall:
            figure.line(complex(at.real, box.bottom), complex(at.real, box.top), THIN)
        else:
            figure.line(complex(box.left, at.imag), complex(box.right, at.imag), THIN)
    if on_a_wall:
        figure.dimension("top", (first.at.real, 0), "reach")
        figure.dimension("top", (faces[1].real, first.at.real), job.ANCHOR_GRIP.name)
        figure.dimension("right", (first.at.imag, H))
    else:
        figure.dimension("right", (first.at.imag, H), "reach")
        if plate:
            figure.dimension("right", (first.at.imag, faces[1].imag), job.ANCHOR_GRIP.name)
    dimension_anchors(stand, figure)
    points = _balloons(stand)
    for number, body, _ in items(board.parts):
        if body.name in own:
            figure.balloon(points[body.name], number)
    return figure


def _balloons(stand: Stand) -> dict[str, list[complex]]:
    table, flanges = stand.table, stand.shape.flanges
    middle = -0.5j * (table.pad_height + table.thickness)
    points = {stand.name: [middle + table.pad_end, *(x.at + x.facing * x.thickness / 2 for x in flanges)]}
    if noses := table.noses:
        points["wedge"] = [
            complex(side * (noses.foot_end + noses.x) / 2, noses.height / 2) for side in (1, -1)
        ]
    if anchors := stand.anchors:
        thread, plate, seat = anchors.thread, anchors.back_plate, flanges[0].thickness
        nut = seat + thread.washer_thickness
        places = {
            "anchor-washer": (seat + thread.washer_thickness / 2, 0.42 * thread.washer_diameter),
            "anchor-nut": (nut + thread.nut_height / 2, 0.3 * thread.across_flats),
            "anchor-bolt": (
                -plate.grip / 2 if plate else nut + thread.nut_height + thread.pitch / 2,
                thread.core / 4,
            ),
            **({"back-plate": (-plate.grip - plate.thickness / 2, 0.4 * plate.length)} if plate else {}),
        }
        points |= {
            name: [x.at + x.facing * complex(along, side * beside) for x in flanges for side in (1, -1)]
            for name, (along, beside) in places.items()
        }
    return points


def arrangement_notes(board: Board[Any], stand: Stand) -> list[Note]:
    notes, values = [board.note(_STYLES[stand.name])], board.design.values
    if stand.anchors:
        wording = "The checked load pulls an anchor with up to {}. Tighten the anchors to {}."
        notes.append(board.note(wording, (values["anchor_pull"], "N"), (values["anchor_torque"], "N·m")))
    return [*notes, board.note("The building that carries it has not been checked.")]
