"""The sheets of mandrel, dams and separators, and the views of all of them set up for pouring."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from lagergeo.engine.drawing.board import Board, Content, Scales
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import FITTED, MACHINED, PLAIN, both_sides, round_hole
from lagergeo.engine.drawing.views.projection import CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import ABOVE, BELOW, FRONT, LEFT
from lagergeo.engine.modelling.part import Piece, pieces_of
from lagergeo.engine.modelling.shapes import centred
from lagergeo.engine.reading.drafting import scale_name
from lagergeo.engine.standards.fits import Limits
from lagergeo.products.components.pouring.sizes import Pouring
from lagergeo.products.components.pouring.solids import on_end, pin_places

_SMALLER, _LARGER, _SHORTER = Limits("", -0.1, 0), Limits("", 0, 0.1), Limits("", -0.3, 0)
"""A neck slides in its dam, and the dams close on the halves before they touch mandrel or separators."""
_LONGEST_ON_PAPER = 330


def _scales(board: Board[Any], size: float, on_paper: float, longest: float) -> Scales:
    """As `Board.scales`, but a slender part's section is not enlarged beyond the paper."""
    wanted, most = board.scales(size, on_paper), board.scales(longest, _LONGEST_ON_PAPER / 2.5)
    return min(wanted, most, key=lambda scales: scales.section)


def mandrel_sheet(pouring: Pouring, board: Board[Any]) -> Content:
    sizes, length, pieces = pouring.mandrel, pouring.halves.length, board.first_copy("mandrel")
    bottom, top = -sizes.lower_neck, length + sizes.upper_neck
    scales = _scales(board, sizes.diameter, 22, top - bottom)
    front = board.figure(board.projector.outside(pieces, FRONT), scales.main)
    front.axes(x=0)
    plan = board.figure(board.projector.outside(pieces, ABOVE), scales.main)
    plan.axes(x=0, y=0)
    plan.cutting_plane("A", [-1j, 1j], 1)
    cut = board.section(board.projector.section(pieces, LEFT, CuttingPlane()), scales, "A")
    cut.axes(x=0)
    cut.dimension("bottom", centred(sizes.diameter), "mandrel_diameter", wording="Ø<>")
    cut.dimension("top", centred(sizes.neck), wording="Ø<>", fit=("Necks", _SMALLER))
    if sizes.hollow:
        cut.dimension("bottom", centred(sizes.hollow), wording="Ø<>")
    cut.dimension("left", (0, length), fit=("Between the shoulders", _SHORTER))
    cut.dimension("right", (bottom, 0))
    cut.dimension("right", (bottom, top))
    notes = [
        board.note(
            "Both necks are alike in diameter. Turn them and the body in one setting, and keep the "
            "shoulders' roots sharp. The body Ra {}, all else Ra {}.",
            *map(board.say.number, (FITTED, MACHINED)),
        ),
        *([board.note("Any tube with a smaller bore will do.")] if sizes.hollow else []),
        board.note("The short neck stands in the lower dam. Never tin the mandrel."),
    ]
    return Content({"front": front, "above": plan}, [cut], notes)


def dam_sheet(pouring: Pouring, upper: bool, board: Board[Any]) -> Content:
    """Its plan shows the side with the pins."""
    dams, pins, name = pouring.dams, pouring.dams.pins, "upper-dam" if upper else "lower-dam"
    pieces, scales = board.first_copy(name), board.scales(dams.diameter, 64)
    face, inwards = (pouring.halves.length, -1) if upper else (0, 1)
    back = face - inwards * (dams.upper_thickness if upper else dams.lower_thickness)
    front = board.figure(board.projector.outside(pieces, FRONT), scales.main)
    front.axes(x=0)
    plan = board.figure(board.projector.outside(pieces, BELOW if upper else ABOVE), scales.main)
    plan.cutting_plane("A", [-1j, 1j], 1)
    large = board.enlarged(plan, scales, "Side with the pins")
    for figure in dict.fromkeys((plan, large)):
        figure.axes(x=0, y=0)
    for place in pin_places(pins):
        large.centre_mark(place, pins.diameter / 2, pins.diameter / 2)
    large.dimension("bottom", centred(2 * pins.x))
    large.dimension("right", centred(2 * pins.y))
    rims = [point for place in pin_places(pins) for point in round_hole(place, pins.diameter)]
    board.callout(large, rims, "4× pin Ø{}", pins.diameter)

    cut = board.section(board.projector.section(pieces, LEFT, CuttingPlane()), scales, "A")
    cut.axes(x=0)
    cut.dimension("top" if upper else "bottom", centred(dams.diameter), "dam_diameter", wording="Ø<>")
    cut.dimension("left", (face, back), "riser_height" if upper else "")
    cut.dimension("right", (face, face + inwards * pins.height))
    rim = both_sides((dams.diameter + dams.gates) / 4, face)
    cut.finish(rim, "bottom" if upper else "top", PLAIN)
    if upper:
        cut.dimension("top", centred(dams.gates), wording="Ø<>")
        large.dimension("left", centred(dams.bridge))
    large.dimension("top", centred(dams.hole), wording="Ø<>", fit=("Hole for the mandrel", _LARGER))
    notes = [
        board.note(
            "The pins touch the raw bore, and so centre dam and mandrel. Drill their holes through, press or "
            "rivet them in flush with the back, and round their tips. If the dam will not enter, file them."
        ),
        board.note(
            "The two openings are gates and riser, one over each half. The bar between them lies along the "
            "joint. Thinner plates may be stacked to this thickness."
            if upper
            else "The mandrel's shoulder seals the hole, so the face round it must be flat and without a "
            "burr."
        ),
        _cutting_note(board, name),
    ]
    return Content(
        {"front": front, "below" if upper else "above": plan},
        [cut] if large is plan else [large, cut],
        notes,
        seen_from_below=upper,
    )


def separator_sheet(pouring: Pouring, board: Board[Any]) -> Content:
    halves, edge, pieces = pouring.halves, pouring.mandrel.diameter / 2, board.first_copy("separator")
    scales = _scales(board, pouring.separator_width, 14, halves.length)
    front = board.figure(board.projector.outside(pieces, FRONT), scales.main)
    large = board.enlarged(front, scales, "Front view")
    large.dimension("top", (edge, halves.reach))
    large.dimension("left", (0, halves.length), fit=("Length", _SHORTER))
    centres = [complex(hole.offset, halves.length / 2 + hole.place) for hole in halves.holes]
    for centre, hole in zip(centres, halves.holes, strict=True):
        large.centre_mark(centre, hole.diameter / 2, hole.diameter / 2)
    for x in sorted({centre.real for centre in centres}):
        large.dimension("bottom", (edge, x))
    for y in sorted({centre.imag for centre in centres}):
        large.dimension("right", (0, y))
    for diameter in sorted({hole.diameter for hole in halves.holes}):
        alike = [at for at, hole in zip(centres, halves.holes, strict=True) if hole.diameter == diameter]
        rims = [point for centre in alike for point in round_hole(centre, diameter)]
        board.callout(large, rims, "{}× Ø{}", str(len(alike)), diameter)
    thickness = Note(board.say("Sheet {} thick.", pouring.separator_thickness), ("separator_thickness",))
    notes = [
        thickness,
        board.note("The left edge lies against the mandrel, and must be straight. Take off every burr."),
        _cutting_note(board, "separator"),
    ]
    return Content({"front": front}, [] if large is front else [large], notes)


def _cutting_note(board: Board[Any], name: str) -> Note:
    return board.note("{} has the outline at 1:1, without allowance for the cut.", f"flat/{name}.dxf")


def set_up_views(
    board: Board[Any], pouring: Pouring, axis_height: float, lower: Sequence[Piece], upper: Sequence[Piece]
) -> list[Figure]:
    """The empty mould in two sections. `lower` and `upper` are the bare halves in the bearing."""
    pieces = [
        replace(
            piece, name=f"{piece.name} on end", shape=piece.shape.moved(on_end(pouring, axis_height, top))
        )
        for half, top in ((lower, False), (upper, True))
        for piece in half
    ]
    pieces += pieces_of(board.tools)
    length, dams, mandrel = pouring.halves.length, pouring.dams, pouring.mandrel
    scale = _scales(board, dams.diameter, 45, length + dams.upper_thickness).section
    upright, level = (
        board.figure(view, scale, f"{board.say(heading)} ({scale_name(scale)})")
        for heading, view in (
            ("Set up for pouring", board.projector.section(pieces, LEFT, CuttingPlane())),
            ("Mould, cut across", board.projector.section(pieces, ABOVE, CuttingPlane(0.55 * length))),
        )
    )
    upright.axes(x=0)
    level.axes(x=0, y=0)
    rim, gate = (dams.diameter + dams.gates) / 4, (dams.gates + max(dams.hole, dams.bridge)) / 4
    for words, points in (
        ("Lower dam", both_sides(rim, -dams.lower_thickness / 2)),
        ("Upper dam", both_sides(rim, length + dams.upper_thickness / 2)),
        ("Gate and riser", both_sides(gate, length + dams.upper_thickness / 2)),
        ("Mandrel", both_sides((mandrel.hollow + mandrel.neck) / 4, length / 2)),
    ):
        upright.note(points, board.say(words), tip="dot")
    level.note(
        both_sides((mandrel.diameter + pouring.halves.raw_bore) / 4, 0), board.say("Separator"), tip="dot"
    )
    return [upright, level]
