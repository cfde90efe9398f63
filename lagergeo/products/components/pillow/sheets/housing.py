"""What the sheets of base and lid have in common."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from lagergeo.engine.drawing.board import Board, Named
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.dimensions import Side
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import (
    FITTED,
    MACHINED,
    RUNNING,
    both_sides,
    corners,
    mark_sections,
    on_circle,
    round_hole,
)
from lagergeo.engine.drawing.views.projection import SYMMETRIC, CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import ABOVE, BELOW, FRONT, LEFT, Viewpoint
from lagergeo.engine.modelling.part import Piece
from lagergeo.engine.modelling.shapes import centred
from lagergeo.engine.standards.fits import Limits, limits
from lagergeo.engine.standards.threads import Thread
from lagergeo.products.components.pillow.sizes import Block, Groove, Housing, Plan

SEAT_WIDTH = Limits("", -0.1, 0)
"""The collars have the same above it."""


class Views(NamedTuple):
    front: Figure
    side: Figure
    plan: Figure
    under: Figure
    across: Figure
    along: Figure

    @property
    def main(self) -> dict[str, Figure]:
        return {"front": self.front, "left": self.side, "above": self.plan, "below": self.under}


def bolt_plane(s: Housing, through_foot: bool) -> CuttingPlane:
    """Through the front lid bolts, and beyond the base through the front foot bolts."""
    inner, outer = s.plan.bolt_pitch / 2, s.foot.bolt_y
    if not through_foot or inner == outer:
        return CuttingPlane(inner)
    return CuttingPlane(inner, s.plan.length / 2 + s.foot.fillet + 0.25, outer)


def seen(pieces: Sequence[Piece], way: Viewpoint) -> list[Piece]:
    """From the side no lining shows, and the kernel would take seconds over its pegs in their holes."""
    return [each for each in pieces if way != LEFT or not each.body.name.endswith("-lining")]


def views_of(board: Board[Block], name: str) -> Views:
    """With their centre lines and cutting planes."""
    s, scales, pieces = board.sizes.housing, board.housing_scales(), board.first_copy(name)
    plane, projector = bolt_plane(s, name == "base"), board.projector
    front, side = (
        board.figure(projector.outside(seen(pieces, way), way, SYMMETRIC), scales.main)
        for way in (FRONT, LEFT)
    )
    plan, under = (
        board.figure(projector.outside(pieces, way, SYMMETRIC), scales.main) for way in (ABOVE, BELOW)
    )
    across = board.section(projector.section(pieces, FRONT, plane, SYMMETRIC), scales, "A")
    along = board.section(projector.section(pieces, LEFT, CuttingPlane(), SYMMETRIC), scales, "B")
    for figure in (front, side, across, along):
        figure.axes(x=0, y=s.centre_height)
    for figure in (plan, under):
        figure.axes(x=0, y=0)
    mark_sections(plan, plane)
    return Views(front, side, plan, under, across, along)


def mark_lid_bolts(s: Plan, plan: Figure) -> list[complex]:
    centres = [complex(*place) for place in s.bolt_places]
    for centre in centres:
        plan.centre_mark(centre, s.boss / 2, s.boss / 2)
    return centres


def dimension_bolts(board: Board[Any], s: Plan, bolt: Thread, plan: Figure) -> None:
    """The lid bolts, and the outline round them."""
    centres = mark_lid_bolts(s, plan)
    plan.dimension("top", centred(s.bolt_spacing), "lid_bolt_spacing")
    if s.bolt_pitch:
        plan.dimension("left", centred(s.bolt_pitch), "lid_bolt_pitch")
    plan.dimension("top", centred(s.length), wording="(<>)" if s.eared else "<>")
    holes = [point for centre in centres for point in round_hole(centre, bolt.hole)]
    board.callout(plan, holes, "{}× Ø{} through", str(len(centres)), bolt.hole)
    if s.eared:
        plan.radius(centres, s.boss / 2)
    plan.radius(corners(s.block_length, s.width, s.corner), s.corner)


def dimension_seat(board: Board[Block], views: Views, joint: Side) -> None:
    """`joint` is the side of the sheet towards the other half."""
    block, s = board.sizes, board.sizes.housing
    seat, H, away = s.seat, s.centre_height, 1 if joint == "bottom" else -1
    across, along, back = views.across, views.along, H + away * seat.diameter / 2
    if seat.keys:
        bore = "Bore, with the lid bolted on its shims", block.fit.bore
        diameter_note(
            board,
            across,
            on_circle(1j * H, block.bore / 2, [away * 35, away * 145]),
            "bore",
            block.bore,
            bore,
        )
        lining = on_circle(1j * H, seat.diameter / 2, [away * 15, away * 165])
        board.callout(across, lining, "Ø{} before lining", Named("raw_bore", seat.diameter))
        along.finish(both_sides(0.4 * seat.width, H + away * block.bore / 2), joint, RUNNING)
        along.dimension(joint, centred(seat.width), "shell_length")
    else:
        fit = "Seat", limits(seat.diameter, "H7")
        arc = on_circle(1j * H, seat.diameter / 2, [away * angle for angle in (50, 70, 110, 130)])
        diameter_note(board, across, arc, "shell_outer_diameter", seat.diameter, fit)
        along.finish(both_sides(0.3 * seat.width, back), joint, FITTED)
        along.dimension(joint, centred(seat.width), "lid_width", fit=("Width of the seat", SEAT_WIDTH))
    if away > 0 and s.joint.spigot_width:
        along.finish([complex(seat.width / 2, back + s.lid.height / 2)], "right", MACHINED)
    elif seat.facing_depth:
        along.dimension(joint, centred(seat.outer_width))
        rim = both_sides(seat.width / 2, (back + H + away * seat.facing_diameter / 2) / 2)
        board.callout(
            along, rim, "2× counterbore Ø{}, Ra {}", seat.facing_diameter, board.say.number(MACHINED)
        )


def diameter_note(
    board: Board[Any],
    figure: Figure,
    points: Sequence[complex],
    name: str,
    size: float,
    fit: tuple[str, Limits],
) -> None:
    """A half has no two ends of a diameter to measure between, so it stands on a leader."""
    figure.note(points, f"Ø{board.say.number(size)} {figure.limits(fit[0], size, fit[1])}", name)


def seat_notes(board: Board[Block]) -> list[Note]:
    block, s = board.sizes, board.sizes.housing
    keys = s.seat.keys
    ends = [
        board.note("The block ends at the bolts' centres, and only the ears go on beyond.")
    ] * s.plan.eared
    if not keys:
        wording = "Bore the seat and face its ends with the lid bolted on, over two packing pieces {} thick."
        return [*ends, board.note(wording, s.joint.gap)]
    row = (
        board.say("{} holes, {} apart about the middle", str(keys.count), keys.pitch)
        if keys.pitch
        else board.say("one hole, in the middle")
    )
    return [
        *ends,
        board.note(
            "Bore with the lid bolted on, first coarsely over packing {} thick, and after lining to size "
            "over the shims.",
            Named("shim_thickness", block.shims),
        ),
        board.note(
            "Key holes for the lining: Ø{}, {} deep, flat bottom, radial at 45° to the joint. On each side "
            "{}.",
            Named("key_hole_diameter", keys.diameter),
            Named("key_hole_depth", keys.depth),
            row,
        ),
        board.note(
            "Machine both ends flat, Ra {}. Ease the bore's edges at the joint.", board.say.number(MACHINED)
        ),
    ]


def dimension_groove(board: Board[Block], along: Figure) -> None:
    """On the section along the shaft, of what has the upper running face."""
    block = board.sizes
    groove_note(
        board, along, block.groove, block.housing.centre_height + block.bore / 2, block.housing.lid.feed.hole
    )


def groove_note(board: Board[Any], along: Figure, groove: Groove, face: float, hole: float) -> None:
    """`face` is the height of the running face, and `hole` feeds the groove."""
    top = face + groove.depth
    if groove.length:
        place = both_sides((groove.length / 2 - groove.width / 2 + hole / 2) / 2, top)
        wording, sizes = (
            "groove R{}, {} deep, {} long\nedges rounded",
            (groove.radius, groove.depth, groove.length),
        )
    else:
        place = both_sides(groove.width / 2, top - groove.depth)
        wording, sizes = (
            "groove R{}, {} deep, from joint to joint\nedges rounded",
            (groove.radius, groove.depth, 0),
        )
    board.callout(along, place, wording, *sizes)
