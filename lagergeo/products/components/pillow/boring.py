"""What is cut from base and lid alike, and from the face on which the shaft runs."""

from cadquery import Shape, Solid, Vector

from lagergeo.engine.modelling.outline import Corner, mirrored
from lagergeo.engine.modelling.shapes import DOWN, UP, rod_z, turned_about_y
from lagergeo.products.components.pillow.sizes import Groove, Housing


def seat_tools(s: Housing, upper: bool) -> list[Shape]:
    """The seat with its counterbores, and the key holes of one half."""
    seat, far = s.seat, s.foot.width
    half = [Corner(far, 0), Corner(far, seat.diameter / 2)]
    if seat.facing_depth and not (upper and s.joint.spigot_width):
        outer = seat.facing_diameter / 2
        half[1:] = (
            Corner(far, outer),
            Corner(seat.width / 2, outer),
            Corner(seat.width / 2, seat.diameter / 2),
        )
    return [turned_about_y(mirrored(half), 0, s.centre_height, DOWN if upper else UP), *pegs(s, upper)]


def pegs(s: Housing, upper: bool) -> list[Solid]:
    """They begin half a millimetre within the seat, at the least."""
    if not (keys := s.seat.keys):
        return []
    radius, up = s.seat.diameter / 2, 1 if upper else -1
    start = radius - 0.5 - keys.diameter**2 / (4 * s.seat.diameter) * 1.1
    ways = [Vector(side, 0, up).normalized() for side in (-1, 1)]
    return [
        Solid.makeCylinder(
            keys.diameter / 2, radius + keys.depth - start, Vector(0, y, s.centre_height) + way * start, way
        )
        for way in ways
        for y in keys.places
    ]


def bolt_holes(s: Housing) -> list[Solid]:
    heights = -1, s.centre_height + s.lid.feed_top
    return [rod_z(s.lid_bolts.thread.hole, x, y, heights) for x, y in s.plan.bolt_places]


def oil_groove(groove: Groove, bore: float, height: float) -> Solid:
    """As a ball cutter of its `radius` leaves it."""
    radius, half = groove.radius, groove.length / 2
    centre = bore / 2 + groove.depth - radius
    if not half:
        ring = [
            Corner(radius, centre),
            Corner(0, centre + radius, about=(0, centre)),
            Corner(-radius, centre, about=(0, centre)),
        ]
        return turned_about_y(ring, 0, height, DOWN)
    end = half - groove.width / 2 + radius
    return turned_about_y(mirrored([Corner(end, radius, radius), Corner(end, 0)]), 0, height + centre, DOWN)
