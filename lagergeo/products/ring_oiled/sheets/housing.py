"""What the sheets of assembly, base and lid say alike about the housing."""

from lagergeo.engine.drawing.board import Board, Named
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.details import detail
from lagergeo.engine.drawing.drafting.dimensions import Side
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import FITTED, MACHINED, both_sides, casting_notes, on_circle
from lagergeo.engine.drawing.views.projection import CuttingPlane
from lagergeo.engine.modelling.shapes import centred
from lagergeo.engine.standards.fits import Limits
from lagergeo.products.components.hole_notes import dimension_dowels
from lagergeo.products.ring_oiled.sizes import Sizes


def ring_plane(s: Sizes, through_foot_bolts: bool) -> CuttingPlane:
    """The plane of the front ring, offset through the foot bolts where they stand elsewhere."""
    if not through_foot_bolts or s.foot.bolt_y == s.body.ring_y:
        return CuttingPlane(s.body.ring_y)
    step = min(s.body.joint.flange_length / 2 + 1, (s.foot.bolt_spacing - s.foot.slot_length) / 2 - 0.25)
    return CuttingPlane(s.body.ring_y, step, s.foot.bolt_y)


def mark_lid_bolts(s: Sizes, plan: Figure) -> list[complex]:
    centres = [complex(*place) for place in s.body.bolt_places]
    for centre in centres:
        plan.centre_mark(centre, s.lid_bolts.thread.diameter / 2, s.lid_bolts.thread.diameter / 2)
    return centres


def dimension_lid_bolts(s: Sizes, plan: Figure) -> None:
    plan.dimension("top", centred(s.body.bolt_spacing), "lid_bolt_spacing")
    if s.body.ring_y:
        plan.dimension("left", centred(2 * s.body.ring_y), "ring_spacing")


def describe_flange(board: Board[Sizes], plan: Figure, wording: str, height: float) -> None:
    """It runs into the sphere, which may leave no edge from which to measure it."""
    s = board.sizes
    heights = [share * (s.body.joint.flange_width / 2 - s.body.joint.flange_corner) for share in (-0.9, 0.9)]
    ends = both_sides(s.body.joint.flange_length / 2, *heights)
    board.callout(
        plan,
        ends,
        wording,
        Named("flange_width", s.body.joint.flange_width),
        Named("flange_corner", s.body.joint.flange_corner),
        height,
    )


def dimension_outside(s: Sizes, front: Figure, side: Figure, joint: Side) -> None:
    """The body of revolution. `joint` is the side of the views on which the joint lies."""
    for figure in (front, side):
        figure.axes(x=0, y=s.centre_height)
    front.dimension(joint, centred(s.shaft_opening), "shaft_opening", wording="Ø<>")
    front.dimension(joint, centred(s.body.catcher.diameter), "catcher_diameter", wording="Ø<>")
    front.dimension(joint, centred(s.body.joint.flange_length), "flange_length")
    side.dimension(joint, centred(s.body.length), "housing_length")
    front.radius([1j * s.centre_height], s.body.sphere.radius, wording="SR{}")


def dimension_hollow(board: Board[Sizes], across: Figure, along: Figure, joint: Side) -> None:
    """Seat, spigot and catchers, on the sections across and along the shaft."""
    s = board.sizes
    H, away, lid, body = s.centre_height, -1 if joint == "top" else 1, joint == "bottom", s.body
    for figure in (across, along):
        figure.axes(x=0, y=H)
    seat, end = body.seat_diameter / 2, body.length / 2
    across.dimension(
        joint, centred(2 * seat), "shell_outer_diameter", wording="Ø<>", fit=("Seat, diameter", s.fits.seat)
    )
    play = Limits("", -body.joint.tolerance, 0) if lid else Limits("", 0, body.joint.tolerance)
    across.dimension(joint, centred(body.joint.spigot_width), "spigot_width", fit=("Spigot, width", play))
    joint_face = both_sides((body.joint.spigot_width + s.foot.pedestal.length - 2 * s.walls.thickness) / 4, H)
    across.finish(joint_face + both_sides(seat + 1, H), joint, MACHINED)
    across.finish(on_circle(1j * H, seat, [away * each for each in (50, 65, 115, 130)]), joint, FITTED)

    along.dimension(joint, (end - body.catcher.wall, end), "catcher_wall")
    catcher, shoulder = body.catcher, body.catcher.shoulder_radius
    corner = catcher.corner + catcher.wall
    for radius in (corner, catcher.corner):
        along.radius(both_sides(end - corner, H + away * (catcher.diameter / 2 - corner)), radius)
    along.radius(both_sides(body.sphere.round_y, H + away * body.sphere.round_radius), shoulder)


def dimension_joint(board: Board[Sizes], view: Figure, in_lid: bool) -> None:
    """The view of the joint shows the seat's ends and the inside of the catchers."""
    body = board.sizes.body
    view.axes(x=0, y=0)
    side: Side = "top" if in_lid else "bottom"
    seat, depth = body.seat_width / 2, body.facing_depth
    view.dimension(
        "left", centred(2 * seat), "lid_width", fit=("Seat, width", Limits("", -body.joint.tolerance, 0))
    )
    view.dimension(side, centred(2 * body.catcher.inner_radius), wording="Ø<>")
    x = (body.seat_diameter + body.facing_diameter) / 4
    view.finish(both_sides(x, seat), "top", MACHINED)
    if depth:
        view.dimension(side, centred(body.facing_diameter), wording="Ø<>")
        view.dimension("left", centred(2 * (seat + depth)), wording=board.say("<> as cast"))
    dimension_dowels(board, body.dowels, view, in_lid)


def spigot_detail(s: Sizes, across: Figure, joint: Side) -> Figure:
    H, x = s.centre_height, s.body.joint.spigot_width / 2
    figure = detail(
        across,
        "X",
        complex(x, H + s.body.joint.spigot_depth / 2),
        max(1.5 * s.walls.thickness, s.body.joint.spigot_depth),
    )
    if joint == "top":
        figure.dimension("right", (H, H + s.body.joint.spigot_depth), "spigot_depth")
    else:
        figure.dimension("right", (H, H + s.body.joint.spigot_depth + s.body.joint.gap))
    figure.finish(
        [complex(x, H + s.body.joint.spigot_depth / 2)], "left" if joint == "top" else "right", MACHINED
    )
    return figure


def housing_notes(board: Board[Sizes], part: str) -> list[Note]:
    s = board.sizes
    return [
        board.note(
            "Machine the joint first. Then bolt lid and base together, and bore shaft openings, seat and its "
            "ends in one setting, with a line bar through the openings. Lift the lid only to set the tool, "
            "and mark both as a pair. See instructions.pdf."
        ),
        board.note(
            "The body is a sphere SR{} about the bearing's centre, {} wide. Undimensioned radii: where it "
            "steps down to the catchers R{}, raw edges R{}. The joint's steps are sharp.",
            Named("lid_radius", s.body.sphere.radius),
            2 * (s.body.sphere.round_y + s.body.catcher.shoulder_radius),
            Named("shoulder_radius", s.body.catcher.shoulder_radius),
            Named("edge_radius", s.body.edge_radius),
        ),
        *casting_notes(board, part),
    ]
