"""The lid's sheet. Heights are measured from the joint face, all else about the centre lines."""

from lagergeo.engine.drawing.board import Board, Content, Named
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import PLAIN, both_sides, corners, mark_sections, round_hole
from lagergeo.engine.drawing.views.projection import SYMMETRIC, CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import ABOVE, BELOW, FRONT, LEFT
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.components.hole_notes import PLACED, dimension_eyes
from lagergeo.products.ring_oiled.sheets import housing
from lagergeo.products.ring_oiled.sizes import Sizes


def lid_sheet(board: Board[Sizes]) -> Content:
    s, scales, lid = board.sizes, board.housing_scales(), board.first_copy("lid")
    plane = housing.ring_plane(s, False)
    front = board.figure(board.projector.outside(lid, FRONT, SYMMETRIC, behind=0), scales.main)
    side = board.figure(board.projector.outside(lid, LEFT, SYMMETRIC, behind=0), scales.main)
    plan = board.figure(board.projector.outside(lid, ABOVE, SYMMETRIC), scales.main)
    under = board.figure(board.projector.outside(lid, BELOW, SYMMETRIC), scales.main)
    joint = board.enlarged(under, scales, "Joint")
    across = board.section(board.projector.section(lid, FRONT, plane, SYMMETRIC), scales, "A")
    along = board.section(board.projector.section(lid, LEFT, CuttingPlane()), scales, "B")

    housing.dimension_outside(s, front, side, "bottom")
    housing.dimension_hollow(board, across, along, "bottom")
    housing.dimension_joint(board, joint, in_lid=True)
    under.axes(x=0, y=0)
    _joint(board, joint)
    dimension_eyes(board, s.lid.eyes, plan)
    mark_sections(plan, plane)
    _plan(board, plan)
    _across(board, across)
    _along(board, along)
    notes = [
        *housing.housing_notes(board, "lid"),
        board.note(
            "The lid stands on its spigot, and {} clear of the base's shoulders, which are {} high.",
            s.body.joint.gap,
            Named("spigot_depth", s.body.joint.spigot_depth),
        ),
        board.note("Where the window is cast smaller, mill it to size for the top {}.", s.cover.lip + 1),
        board.note(
            "The crown is checked as a section {} × {}. No blowholes there.",
            Named("lid_section_width", s.crown_width),
            Named("lid_height", s.crown_height),
        ),
    ]
    main = {"front": front, "left": side, "above": plan, "below": under}
    others = [across, along, *([] if joint is under else [joint]), housing.spigot_detail(s, across, "bottom")]
    return Content(main, others, notes)


def _joint(board: Board[Sizes], joint: Figure) -> None:
    s = board.sizes
    x = (s.lid.window.length / 2 + s.body.seat_diameter / 2) / 2
    walls = both_sides(x, *centred(s.lid.window.width, s.body.ring_y))
    board.callout(
        joint, walls, "ring chamber R{}\nand window {} wide", s.lid.chamber_radius, s.lid.window.width
    )


def _plan(board: Board[Sizes], plan: Figure) -> None:
    s = board.sizes
    plan.axes(x=0, y=0)
    centres = housing.mark_lid_bolts(s, plan)
    housing.dimension_lid_bolts(s, plan)
    hole = s.lid_bolts.thread.hole
    bosses = [point for centre in centres for point in round_hole(centre, s.lid.boss_diameter)]
    board.callout(
        plan,
        bosses,
        "{}× Ø{} through\nboss Ø{}, edge R{}",
        str(len(centres)),
        hole,
        Named("lid_boss_diameter", s.lid.boss_diameter),
        s.lid.boss_edge_radius,
    )
    housing.describe_flange(
        board, plan, "flange {} wide, corners R{}\nup to {} over the joint", s.body.joint.flange_above
    )
    windows = [
        arc
        for y in s.body.ring_planes
        for arc in corners(s.lid.window.length, s.lid.window.width, s.lid.window.corner, 1j * y)
    ]
    plan.radius(windows, s.lid.window.corner)
    plan.radius(windows, s.lid.window.corner + s.lid.window.rim)


def _across(board: Board[Sizes], across: Figure) -> None:
    s = board.sizes
    H, seat, top = s.centre_height, s.centre_height + s.lid.boss_height, s.centre_height + s.lid.window_top
    for x in centred(s.body.bolt_spacing):
        across.centre_line(complex(x, H), complex(x, seat))
    across.dimension("left", (H, seat), "lid_boss_height")
    across.dimension("left", (H, top))
    across.dimension("top", centred(s.lid.window.length), "window_length")
    across.dimension("top", centred(s.lid.window.length + 2 * s.lid.window.rim))
    across.radius([1j * H], s.lid.chamber_radius)
    beside_hole = (s.body.bolt_spacing + s.lid_bolts.thread.hole) / 2 + 1
    across.finish(both_sides(beside_hole, seat), "top", PLAIN)


def _along(board: Board[Sizes], along: Figure) -> None:
    s = board.sizes
    crown, top = s.centre_height + s.body.seat_diameter / 2, s.centre_height + s.lid.window_top
    along.dimension("top", centred(s.lid.window.width, s.body.ring_y), "window_width")
    along.dimension("top", centred(s.lid.window.width + 2 * s.lid.window.rim, s.body.ring_y))
    along.finish(both_sides(s.body.ring_y + (s.lid.window.width + s.lid.window.rim) / 2, top), "top", PLAIN)
    depth, diameter = s.lid.pin.hole_depth, s.lid.pin.hole_diameter
    if s.lid.pin.y:
        along.centre_line(complex(-s.lid.pin.y, crown), complex(-s.lid.pin.y, crown + depth))
        along.dimension("bottom", (-s.lid.pin.y, 0), fit=("Pin hole from the middle", PLACED))
    board.callout(
        along,
        [complex(-s.lid.pin.y - diameter / 4, crown + depth)],
        "Ø{}, {} deep\nflat bottom",
        diameter,
        depth,
    )
