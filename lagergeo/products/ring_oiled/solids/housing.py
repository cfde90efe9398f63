"""What lid and base have in common: the body of revolution, its hollow, and the stepped joint."""

from cadquery import Shape, Solid, Vector

from lagergeo.engine.calculating.worksheet import Sizes
from lagergeo.engine.modelling.outline import Corner, mirrored, rectangle
from lagergeo.engine.modelling.shapes import centred, edges_at, lengthwise, rounded, turned_about_y
from lagergeo.engine.modelling.tapers import tapering, tilted
from lagergeo.products.ring_oiled.sizing.foundry import FINISHED, Stock
from lagergeo.products.ring_oiled.sizing.shells import ring_planes


def lid_bolt_places(s: Sizes) -> list[tuple[float, float]]:
    return [(x, y) for y in ring_planes(s) for x in centred(s.lid_bolt_spacing)]


def body(s: Sizes, seam: Vector, angle: float = 360, along: float = 0.0, across: float = 0.0) -> Solid:
    """A sphere that steps down at a rounded shoulder to an oil catcher at each end.

    `along` is the slope of the draft for drawing it along the shaft, and `across` that for square to it.
    """
    y, radius, small = s.shoulder_round_y, s.shoulder_round_radius, s.shoulder_radius
    to_sphere = s.lid_radius / (s.lid_radius - small)
    catcher, end = s.catcher_diameter / 2, s.housing_length / 2
    root = catcher + along * (end - y - small)
    half = [
        Corner(y * to_sphere, radius * to_sphere, about=(0, 0)),
        Corner(y + small, radius, about=(y, radius)),
        Corner(y + small + across * (radius - root), root, min(small, radius - root - 0.5)),
        Corner(end, catcher, s.catcher_corner + s.catcher_wall),
        Corner(end + across * catcher, 0),
    ]
    return turned_about_y(mirrored(half), 0, s.centre_height, seam, angle)


def hollow(s: Sizes, seam: Vector, stock: Stock = FINISHED) -> Solid:
    """The shells' seat and the inside of the oil catchers. The seat and its ends are machined."""
    seat, inside = s.lid_width / 2 + stock.allowance, s.housing_length / 2 - s.catcher_wall
    bore, catcher = s.shell_outer_diameter / 2 - stock.allowance, s.catcher_inner_radius
    half = [
        Corner(seat, bore),
        Corner(seat + stock.slope * (catcher - bore), catcher),
        Corner(inside - stock.slope * catcher, catcher, s.catcher_corner),
        Corner(inside, 0),
    ]
    return turned_about_y(mirrored(half), 0, s.centre_height, seam)


def shaft_openings(s: Sizes, seam: Vector) -> list[Solid]:
    end = s.housing_length / 2
    spans = (-end - 1, s.catcher_wall - end + 1), (end - s.catcher_wall - 1, end + 1)
    return [turned_about_y(rectangle(*y, 0, s.shaft_opening / 2), 0, s.centre_height, seam) for y in spans]


def flange(s: Sizes, stock: Stock = FINISHED) -> Shape:
    """The flanges of lid and base as one block, not yet parted. With stock it is the base's, for y ≥ 0."""
    bottom, k = s.centre_height - s.flange_below, stock.slope
    top = s.centre_height + s.flange_above + stock.allowance + k * (s.flange_length + 2 * s.housing_length)
    width = s.flange_width + 2 * k * (top - bottom)
    plain = tapering(s.flange_length, width, (bottom, top), s.flange_corner, k)
    whole = rounded(plain, s.edge_radius, [edge for z in (bottom, top) for edge in edges_at(plain, z, plain)])
    return tilted(whole, width / 2, bottom, stock.draft)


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
