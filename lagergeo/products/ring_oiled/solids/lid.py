"""The lid, and the cover of its window."""

from cadquery import Shape, Solid

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.worksheet import Sizes
from lagergeo.engine.modelling.outline import Corner
from lagergeo.engine.modelling.shapes import (
    DOWN,
    block,
    centred,
    cut,
    edges_at,
    fuse,
    rod_y,
    rod_z,
    rounded,
    turned_about_z,
)
from lagergeo.engine.modelling.tapers import frustum
from lagergeo.products.ring_oiled.sizing.foundry import FINISHED, Stock
from lagergeo.products.ring_oiled.sizing.patterns import Housing
from lagergeo.products.ring_oiled.sizing.shells import ring_planes
from lagergeo.products.ring_oiled.solids import housing


def lid(casting: Housing) -> Shape:
    s = casting.sizes
    top = s.centre_height + s.window_top
    flange, *others = attachments(s, FINISHED, s.centre_height, top)
    blank = fuse(flange, housing.body(s, DOWN), *others)
    chambers, windows = (
        [ring_chamber(s, y) for y in ring_planes(s)],
        [window(s, y, top + 1) for y in ring_planes(s)],
    )
    cored = cut(blank, housing.beyond_joint(s, -1), housing.hollow(s, DOWN), *chambers)
    return cut(cored, *windows, *_bolt_holes(s, casting.lid_bolt.hole), _pin_hole(s))


def attachments(s: Sizes, stock: Stock, bottom: float, rim_top: float) -> list[Shape]:
    """Flange, bolt bosses and window rims. With stock they widen downwards to `bottom`."""
    k, above = stock.slope, s.centre_height + s.flange_above
    if stock == FINISHED:
        flange = housing.flange(s)
    else:
        plain = frustum(
            centred(s.flange_length),
            centred(s.flange_width),
            (above, bottom),
            s.flange_corner,
            k * (above - bottom),
        )
        flange = rounded(plain, s.edge_radius, edges_at(plain, above, plain))
    radius, top = s.lid_boss_diameter / 2, s.centre_height + s.lid_boss_height + stock.allowance
    in_flange = above - s.edge_radius - 0.5  # At the joint a boss could just touch the sphere.
    outline = [
        Corner(0, in_flange),
        Corner(radius + k * (top - in_flange), in_flange),
        Corner(radius, top, s.boss_edge_radius),
        Corner(0, top),
    ]
    length, width = s.window_length + 2 * s.window_rim, s.window_width + 2 * s.window_rim
    heights, corner = (rim_top, s.centre_height), s.window_corner + s.window_rim
    return [
        flange,
        *(turned_about_z(outline, x, y) for x, y in housing.lid_bolt_places(s)),
        *(
            frustum(centred(length), centred(width, y), heights, corner, k * (rim_top - s.centre_height))
            for y in ring_planes(s)
        ),
    ]


def _window_plan(s: Sizes, y: float, margin: float, z: tuple[float, float]) -> Solid:
    length, width = s.window_length + 2 * margin, s.window_width + 2 * margin
    return block(centred(length), centred(width, y), z, s.window_corner + margin)


def ring_chamber(s: Sizes, y: float) -> Solid:
    return rod_y(2 * s.chamber_radius, 0, s.centre_height, centred(s.window_width, y))


def window(s: Sizes, y: float, top: float) -> Solid:
    return _window_plan(s, y, 0, (s.centre_height, top))


def _bolt_holes(s: Sizes, diameter: float) -> list[Solid]:
    heights = (s.centre_height - 1, s.centre_height + s.lid_boss_height + 1)
    return [rod_z(diameter, x, y, heights) for x, y in housing.lid_bolt_places(s)]


def _pin_hole(s: Sizes) -> Solid:
    top = s.centre_height + s.shell_outer_diameter / 2 + s.pin_height + s.pin_play
    return rod_z(s.pin_diameter + 2 * s.pin_play, 0, s.pin_y, (s.centre_height, top))


def cover(design: Design) -> Shape:
    """A plate on the rim of the first window, with a lip that drops into it and a knob."""
    s = design.sizes
    y, seat = ring_planes(s)[0], s.centre_height + s.window_top
    top, knob = seat + s.cover_thickness, s.knob_diameter / 2
    plate = _window_plan(s, y, s.window_rim, (seat, top))
    lip = _window_plan(s, y, -s.cover_play, (seat - s.cover_lip, seat))
    neck, height = s.knob_neck / 2, s.knob_height
    outline = [
        Corner(0, top),
        Corner(neck, top),
        Corner(neck, top + 0.45 * height, 0.15 * height),
        Corner(knob, top + 0.65 * height, 0.1 * height),
        Corner(knob, top + height, 0.2 * height),
        Corner(0, top + height),
    ]
    return fuse(
        rounded(plate, s.edge_radius, edges_at(plate, top, plate)), lip, turned_about_z(outline, 0, y)
    )
