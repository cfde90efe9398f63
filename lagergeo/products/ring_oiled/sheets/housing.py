"""What the sheets of assembly, base and lid say alike about the housing."""

import cmath
import math
from collections.abc import Iterable

from lagergeo.engine.calculating.worksheet import Sizes
from lagergeo.engine.drawing.board import Desk
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.details import detail
from lagergeo.engine.drawing.drafting.dimensions import Side
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.views.projection import CuttingPlane
from lagergeo.engine.modelling.shapes import centred
from lagergeo.engine.standards.fits import Limits
from lagergeo.products.components.foot.solids import foot_bolt_places
from lagergeo.products.ring_oiled.solids.housing import lid_bolt_places

# Roughness Ra in µm.
RUNNING, FITTED, MACHINED, PLAIN = 0.8, 1.6, 3.2, 6.3


def both_sides(x: float, *heights: float) -> list[complex]:
    return [complex(side * x, height) for height in heights for side in (1, -1)]


def on_circle(centre: complex, radius: float, angles: Iterable[float]) -> list[complex]:
    return [centre + cmath.rect(radius, math.radians(angle)) for angle in angles]


def round_hole(centre: complex, diameter: float) -> list[complex]:
    return on_circle(centre, diameter / 2, range(45, 360, 90))


def corners(length: float, width: float, radius: float, middle: complex = 0) -> list[complex]:
    """The centres of the arcs of a rounded rectangle."""
    y = width / 2 - radius
    return [middle + centre for centre in both_sides(length / 2 - radius, y, -y)]


def ring_plane(s: Sizes, through_foot_bolts: bool) -> CuttingPlane:
    """The plane of the front ring, offset through the foot bolts where they stand elsewhere."""
    if not through_foot_bolts or s.foot_bolt_y == s.ring_y:
        return CuttingPlane(s.ring_y)
    step = min(s.flange_length / 2 + 1, (s.foot_bolt_spacing - s.foot_slot_length) / 2 - 0.25)
    return CuttingPlane(s.ring_y, step, s.foot_bolt_y)


def mark_sections(plan: Figure, plane: CuttingPlane) -> None:
    """A-A across the shaft and B-B along it."""
    half = [complex(plan.box.right, -plane.at(plan.box.right))]
    if plane.step < math.inf:
        half[:0] = [complex(plane.step, -plane.nearness), complex(plane.step, -plane.outer_nearness)]
    plan.cutting_plane("A", [*(-point.conjugate() for point in reversed(half)), *half], 1j)
    plan.cutting_plane("B", [-1j, 1j], 1)


def mark_lid_bolts(s: Sizes, plan: Figure) -> list[complex]:
    centres = [complex(*place) for place in lid_bolt_places(s)]
    for centre in centres:
        plan.centre_mark(centre, s.lid_bolt_diameter / 2, s.lid_bolt_diameter / 2)
    return centres


def mark_foot_bolts(s: Sizes, plan: Figure) -> list[complex]:
    centres = [complex(*place) for place in foot_bolt_places(s)]
    for centre in centres:
        plan.centre_mark(centre, s.foot_slot_length / 2, s.foot_slot_width / 2)
    return centres


def dimension_foot_bolts(s: Sizes, plan: Figure) -> list[complex]:
    centres = mark_foot_bolts(s, plan)
    plan.dimension("bottom", centred(s.foot_bolt_spacing), "foot_bolt_spacing")
    if s.foot_bolt_count == 4:
        plan.dimension("right", centred(s.foot_bolt_pitch), "foot_bolt_pitch")
    return centres


def dimension_lid_bolts(s: Sizes, plan: Figure) -> None:
    plan.dimension("top", centred(s.lid_bolt_spacing), "lid_bolt_spacing")
    if s.ring_count == 2:
        plan.dimension("left", centred(s.ring_spacing), "ring_spacing")


def describe_flange(desk: Desk, plan: Figure, height: float) -> None:
    """It runs into the sphere, which may leave no edge from which to measure it."""
    s = desk.sizes
    heights = [share * (s.flange_width / 2 - s.flange_corner) for share in (-0.9, 0.9)]
    ends = both_sides(s.flange_length / 2, *heights)
    desk.callout(
        plan, ends, "flange {} wide\n{} high, corners R{}", "=flange_width", height, "=flange_corner"
    )


def dimension_outside(s: Sizes, front: Figure, side: Figure, joint: Side) -> None:
    """The body of revolution. `joint` is the side of the views on which the joint lies."""
    for figure in (front, side):
        figure.axes(x=0, y=s.centre_height)
    front.dimension(joint, centred(s.shaft_opening), "shaft_opening", wording="Ø<>")
    front.dimension(joint, centred(s.catcher_diameter), "catcher_diameter", wording="Ø<>")
    front.dimension(joint, centred(s.flange_length), "flange_length")
    side.dimension(joint, centred(s.housing_length), "housing_length")


def dimension_hollow(desk: Desk, across: Figure, along: Figure, joint: Side) -> None:
    """Seat, spigot and catchers, on the sections across and along the shaft."""
    s = desk.sizes
    H, away, lid = s.centre_height, -1 if joint == "top" else 1, joint == "bottom"
    for figure in (across, along):
        figure.axes(x=0, y=H)
    seat, end = s.shell_outer_diameter / 2, s.housing_length / 2
    across.dimension(
        joint, centred(2 * seat), "shell_outer_diameter", wording="Ø<>", fit=desk.design.fits["seat"]
    )
    play = Limits("", -s.spigot_tolerance, 0) if lid else Limits("", 0, s.spigot_tolerance)
    across.dimension(joint, centred(s.spigot_width), "spigot_width", fit=play)
    joint_face = both_sides((s.spigot_width + s.base_length - 2 * s.wall_thickness) / 4, H)
    across.finish(joint_face + both_sides(seat + 1, H), joint, MACHINED)

    along.dimension(joint, centred(s.lid_width), "lid_width", fit=Limits("", -s.spigot_tolerance, 0))
    along.dimension(joint, (end - s.catcher_wall, end), "catcher_wall")
    rib = (s.lid_width / 2 + s.ring_y + (s.window_width if lid else s.sump_width) / 2) / 2
    along.finish(both_sides(s.lid_width / 4 + rib / 2, H + away * seat), joint, FITTED)
    corner = s.catcher_corner + s.catcher_wall
    along.radius(both_sides(end - corner, H + away * (s.catcher_diameter / 2 - corner)), corner)


def spigot_detail(s: Sizes, across: Figure, joint: Side) -> Figure:
    H, x = s.centre_height, s.spigot_width / 2
    figure = detail(
        across, "X", complex(x, H + s.spigot_depth / 2), max(1.5 * s.wall_thickness, s.spigot_depth)
    )
    figure.dimension("right", (H, H + s.spigot_depth), "spigot_depth")
    figure.finish([complex(x, H + s.spigot_depth / 2)], "left" if joint == "top" else "right", MACHINED)
    return figure


def casting_notes(desk: Desk) -> list[Note]:
    return [
        desk.note(
            "Casting tolerances ISO 8062 CT11. "
            "The drawing shows the finished part, without allowances or draft."
        ),
        desk.note(
            "Unmarked faces stay as cast; holes and their seats Ra {}. Break sharp edges.",
            desk.say.number(PLAIN),
        ),
    ]


def housing_notes(desk: Desk) -> list[Note]:
    return [
        desk.note(
            "Machine the joint first. Then bolt lid and base together, and bore the seat and the shaft "
            "openings and face the seat's ends in one setting. Mark them as a pair."
        ),
        desk.note(
            "The body is a sphere SR{} about the bearing's centre, {} wide between its shoulders. "
            "Undimensioned radii: shoulders R{}, edges R{}.",
            "=lid_radius",
            2 * (desk.sizes.shoulder_round_y + desk.sizes.shoulder_radius),
            "=shoulder_radius",
            "=edge_radius",
        ),
        *casting_notes(desk),
    ]
