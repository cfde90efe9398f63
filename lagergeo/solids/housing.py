"""What lid and base have in common: the body of revolution, its hollow, and the stepped joint."""

from cadquery import Shape, Solid, Vector

from lagergeo.sizing.shells import ring_planes
from lagergeo.sizing.worksheet import Sizes
from lagergeo.solids.outline import Corner, mirrored, rectangle
from lagergeo.solids.shapes import block, centred, edges_at, lengthwise, rounded, turned_about_y


def lid_bolt_places(s: Sizes) -> list[tuple[float, float]]:
    return [(x, y) for y in ring_planes(s) for x in centred(s.lid_bolt_spacing)]


def body(s: Sizes, seam: Vector) -> Solid:
    """A sphere that steps down at a rounded shoulder to an oil catcher at each end."""
    y, radius, small = s.shoulder_round_y, s.shoulder_round_radius, s.shoulder_radius
    to_sphere = s.lid_radius / (s.lid_radius - small)
    catcher, end = s.catcher_diameter / 2, s.housing_length / 2
    half = [
        Corner(y * to_sphere, radius * to_sphere, about=(0, 0)),
        Corner(y + small, radius, about=(y, radius)),
        Corner(y + small, catcher, small),
        Corner(end, catcher, s.catcher_corner + s.catcher_wall),
        Corner(end, 0),
    ]
    return turned_about_y(mirrored(half), 0, s.centre_height, seam)


def hollow(s: Sizes, seam: Vector) -> Solid:
    """The shells' seat and the inside of the oil catchers."""
    seat, inside = s.lid_width / 2, s.housing_length / 2 - s.catcher_wall
    half = [
        Corner(seat, s.shell_outer_diameter / 2),
        Corner(seat, s.catcher_inner_radius),
        Corner(inside, s.catcher_inner_radius, s.catcher_corner),
        Corner(inside, 0),
    ]
    return turned_about_y(mirrored(half), 0, s.centre_height, seam)


def shaft_openings(s: Sizes, seam: Vector) -> list[Solid]:
    end = s.housing_length / 2
    spans = (-end - 1, s.catcher_wall - end + 1), (end - s.catcher_wall - 1, end + 1)
    return [turned_about_y(rectangle(*y, 0, s.shaft_opening / 2), 0, s.centre_height, seam) for y in spans]


def flange(s: Sizes) -> Solid:
    """The flanges of lid and base as one block, not yet parted."""
    heights = (s.centre_height - s.flange_below, s.centre_height + s.flange_above)
    plain = block(centred(s.flange_length), centred(s.flange_width), heights, s.flange_corner)
    return rounded(plain, s.edge_radius, [edge for z in heights for edge in edges_at(plain, z, plain)])


def beyond_joint(s: Sizes, side: int) -> Shape:
    """All space above (+1) or below (-1) the joint, which steps up on both sides of the lid's spigot."""
    far = 2 * (s.flange_length + s.housing_length + s.centre_height)
    joint, shoulder = s.centre_height, s.centre_height + s.spigot_depth
    half = [
        Corner(s.spigot_width / 2, joint),
        Corner(s.spigot_width / 2, shoulder),
        Corner(far, shoulder),
        Corner(far, joint + side * far),
    ]
    return lengthwise(mirrored(half), centred(2 * far))
