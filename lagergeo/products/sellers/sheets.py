"""The sheets of base and lid. Heights are measured from the sole or the spigot."""

import math

from lagergeo.engine.drawing.board import Board, Content, Named
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import (
    FITTED,
    MACHINED,
    PLAIN,
    both_sides,
    casting_notes,
    corners,
    mark_sections,
    on_circle,
    round_hole,
)
from lagergeo.engine.drawing.views.projection import SYMMETRIC, CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import ABOVE, BELOW, FRONT, LEFT
from lagergeo.engine.modelling.shapes import centred
from lagergeo.engine.standards.fits import limits
from lagergeo.products.components.foot.sheets import describe_slots
from lagergeo.products.components.pillow.sheets.base import note_pockets
from lagergeo.products.components.pillow.sheets.housing import Views, dimension_bolts
from lagergeo.products.sellers.sizes import FITTING_STOCK, RELIEF, Sizes


def _views(board: Board[Sizes], name: str) -> Views:
    s, scales, pieces, projector = (
        board.sizes.housing,
        board.housing_scales(),
        board.first_copy(name),
        board.projector,
    )
    outside = (
        board.figure(projector.outside(pieces, way, SYMMETRIC), scales.main)
        for way in (FRONT, LEFT, ABOVE, BELOW)
    )
    cut = (
        board.section(projector.section(pieces, way, CuttingPlane(), SYMMETRIC), scales, letter)
        for way, letter in ((FRONT, "A"), (LEFT, "B"))
    )
    views = Views(*outside, *cut)
    for figure in views:
        level = 0 if figure in (views.plan, views.under) else s.centre_height if name == "base" else None
        figure.axes(x=0, y=level)
    mark_sections(views.plan, CuttingPlane())
    dimension_bolts(board, s.plan, s.lid_bolts.thread, views.plan)
    return views


def _cup(board: Board[Sizes], views: Views, up: int) -> None:
    s = board.sizes.housing
    middle = up * math.degrees(math.acos((s.cups.hole + s.cups.diameter) / 2 / s.cups.ball))
    points = on_circle(1j * s.centre_height, s.cups.ball / 2, (middle, 180 - middle))
    views.across.note(points, f"SØ{board.say.number(s.cups.ball)}", "ball_diameter")
    views.along.finish(points, "bottom" if up > 0 else "top", FITTED)


def _cup_note(board: Board[Sizes]) -> Note:
    return board.note(
        "Sink the cup until its rim has Ø{}, in the middle of the spigot's width. Blue it to the shells' "
        "ball.",
        Named("cup_diameter", board.sizes.shells.cup),
    )


def base_sheet(board: Board[Sizes]) -> Content:
    s, views = board.sizes.housing, _views(board, "base")
    foot, trays, H = s.foot, s.trays, s.centre_height
    views.front.dimension("bottom", centred(foot.length), "foot_length")
    views.side.dimension("bottom", centred(foot.width), "foot_width")
    views.side.dimension("top", centred(s.plan.width), "lid_width")
    describe_slots(board, foot, views.plan)
    note_pockets(board, s.plan, s.lid_bolts.thread, views.under)
    views.under.dimension("top", centred(trays.width))
    views.under.radius(corners(trays.width, trays.length, trays.corner), trays.corner)
    _cup(board, views, -1)
    _cheeks_and_foot(board, views.across)
    views.along.dimension("bottom", centred(trays.length), "housing_length")
    views.along.dimension("left", (0, trays.height))
    views.along.dimension("right", (0, H - s.cups.ball / 2 - RELIEF))
    relief = both_sides(s.cups.hole / 4, H - s.cups.ball / 2 - RELIEF)
    board.callout(views.along, relief, "Ø{}, flat bottom", s.cups.hole)
    notes = [
        *casting_notes(board, "base"),
        _cup_note(board),
        board.note("The trays have floors and walls of {}, towards the foot too.", trays.wall),
        board.note(
            "The pads are {} × {}, with round ends.", Named("foot_pad_width", foot.pad_width), foot.pad_length
        ),
        board.note(
            "The fillet R{} runs wherever the base meets the foot, and ends at the foot's sides.",
            Named("foot_fillet", foot.fillet),
        ),
    ]
    return Content(views.main, [views.across, views.along], notes)


def _cheeks_and_foot(board: Board[Sizes], across: Figure) -> None:
    s = board.sizes.housing
    foot, H, width = s.foot, s.centre_height, s.lid.spigot_width
    floor, top = H - s.cups.rim, H + s.lid.underside
    across.dimension("left", (0, floor))
    across.dimension("left", (0, H), "centre_height")
    across.dimension("left", (0, top))
    across.dimension("right", (0, foot.plate_top), "foot_thickness")
    across.dimension("right", (foot.plate_top, foot.pad_top), "foot_pad_height")
    across.dimension("top", centred(width), "spigot_width", fit=("Between the cheeks", limits(width, "H8")))
    across.radius(both_sides(width / 2 - s.root_radius, floor + s.root_radius), s.root_radius)
    across.finish([complex(width / 2, H + s.cups.rim / 2)], "left", MACHINED)
    across.finish(both_sides(s.plan.length / 2 - 2, top), "top", MACHINED)
    across.finish(both_sides(s.cups.diameter / 3, 0), "bottom", MACHINED)
    across.finish(
        both_sides(foot.bolt_spacing / 2 + (foot.slot_length + foot.pad_length) / 4, foot.pad_top),
        "top",
        PLAIN,
    )


def lid_sheet(board: Board[Sizes]) -> Content:
    s, views = board.sizes.housing, _views(board, "lid")
    H, width, across = s.centre_height, s.lid.spigot_width, views.across
    bottom, underside, top = H + s.cups.rim, H + s.lid.underside, H + s.lid.top
    views.side.dimension("top", centred(s.plan.width), "lid_width")
    board.callout(views.under, round_hole(0, s.cups.hole), "Ø{} through", s.cups.hole)
    _cup(board, views, 1)
    across.dimension("left", (bottom, top))
    across.dimension("right", (bottom, underside), "spigot_depth")
    across.dimension("bottom", centred(width), "spigot_width", fit=("Spigot", limits(width, "f7")))
    across.finish([complex(-width / 2, (bottom + underside) / 2)], "left", MACHINED)
    across.finish(both_sides(s.plan.length / 2 - 2, underside), "bottom", MACHINED)
    across.finish(both_sides(width / 3, top), "top", PLAIN)
    notes = [
        *casting_notes(board, "lid"),
        _cup_note(board),
        board.note(
            "Leave {} on the ears' underside, and take it off when the shells are fitted.", FITTING_STOCK
        ),
        board.note(
            "The crown is checked as a section {} × {}. No blowholes there.",
            s.plan.width - s.cups.hole,
            Named("lid_height", s.lid.top - s.cups.ball / 2),
        ),
    ]
    return Content(views.main, [views.across, views.along], notes, seen_from_below=True)
