"""What lid and base have in common: the body of revolution, its hollow, and the stepped joint."""

from cadquery import Shape, Solid, Vector

from lagergeo.engine.calculating.casting import FINISHED, Stock
from lagergeo.engine.modelling.outline import Corner, mirrored, rectangle
from lagergeo.engine.modelling.shapes import centred, edges_at, lengthwise, rounded, turned_about_y
from lagergeo.engine.modelling.tapers import tapering, tilted
from lagergeo.products.ring_oiled.sizes import BodyShape, Sizes


def body(s: BodyShape, seam: Vector, angle: float = 360, along: float = 0.0, across: float = 0.0) -> Solid:
    """A sphere that steps down at a rounded shoulder to an oil catcher at each end.

    `along` is the slope of the draft for drawing it along the shaft, and `across` that for square to it.
    """
    y, radius, small = s.body.sphere.round_y, s.body.sphere.round_radius, s.body.catcher.shoulder_radius
    to_sphere = s.body.sphere.radius / (s.body.sphere.radius - small)
    catcher, end = s.body.catcher.diameter / 2, s.body.length / 2
    root = catcher + along * (end - y - small)
    half = [
        Corner(y * to_sphere, radius * to_sphere, about=(0, 0)),
        Corner(y + small, radius, about=(y, radius)),
        Corner(y + small + across * (radius - root), root, min(small, radius - root - 0.5)),
        Corner(end, catcher, s.body.catcher.corner + s.body.catcher.wall),
        Corner(end + across * catcher, 0),
    ]
    return turned_about_y(mirrored(half), 0, s.centre_height, seam, angle)


def hollow(s: BodyShape, seam: Vector, stock: Stock = FINISHED) -> Solid:
    """The shells' seat with the counterbores at its ends, and the inside of the oil catchers."""
    body, catcher = s.body, s.body.catcher.inner_radius
    seat, inside = body.seat_width / 2, body.length / 2 - body.catcher.wall
    bore, rib = body.seat_diameter / 2 - stock.allowance, seat + max(body.facing_depth, stock.allowance)
    end = [Corner(rib, bore)]
    if body.facing_depth and stock == FINISHED:
        end = [
            Corner(seat, bore),
            Corner(seat, body.facing_diameter / 2),
            Corner(rib, body.facing_diameter / 2),
        ]
    half = [
        *end,
        Corner(rib + stock.slope * (catcher - bore), catcher),
        Corner(inside - stock.slope * catcher, catcher, s.body.catcher.corner),
        Corner(inside, 0),
    ]
    return turned_about_y(mirrored(half), 0, s.centre_height, seam)


def shaft_openings(s: Sizes, seam: Vector) -> list[Solid]:
    end = s.body.length / 2
    spans = (-end - 1, s.body.catcher.wall - end + 1), (end - s.body.catcher.wall - 1, end + 1)
    return [turned_about_y(rectangle(*y, 0, s.shaft_opening / 2), 0, s.centre_height, seam) for y in spans]


def flange(s: BodyShape, stock: Stock = FINISHED) -> Shape:
    """The flanges of lid and base as one block, not yet parted. With stock it is the base's, for y ≥ 0."""
    bottom, k = s.centre_height - s.body.joint.flange_below, stock.slope
    top = (
        s.centre_height
        + s.body.joint.flange_above
        + stock.allowance
        + k * (s.body.joint.flange_length + 2 * s.body.length)
    )
    width = s.body.joint.flange_width + 2 * k * (top - bottom)
    plain = tapering(s.body.joint.flange_length, width, (bottom, top), s.body.joint.flange_corner, k)
    whole = rounded(
        plain, s.body.edge_radius, [edge for z in (bottom, top) for edge in edges_at(plain, z, plain)]
    )
    return tilted(whole, width / 2, bottom, stock.draft)


def beyond_joint(s: BodyShape, side: int) -> Shape:
    """All space above (+1) or below (-1) the joint, which steps up on both sides of the lid's spigot."""
    far = 2 * (s.body.joint.flange_length + s.body.length + s.centre_height)
    joint, shoulder = (
        s.centre_height,
        s.centre_height + s.body.joint.spigot_depth + s.body.joint.gap * (side < 0),
    )
    half = [
        Corner(s.body.joint.spigot_width / 2, joint),
        Corner(s.body.joint.spigot_width / 2, shoulder),
        Corner(far, shoulder),
        Corner(far, joint + side * far),
    ]
    return lengthwise(mirrored(half), centred(2 * far))
