"""The lid, and the cover of its window."""

from cadquery import Shape, Solid

from lagergeo.engine.calculating.casting import FINISHED, Stock
from lagergeo.engine.calculating.triangles import other_side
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
from lagergeo.engine.modelling.tapers import frustum, round_boss
from lagergeo.products.components.drilling import dowel_slots, eye_holes
from lagergeo.products.ring_oiled.sizes import Cover, LidShape, Window
from lagergeo.products.ring_oiled.solids import housing


def lid(s: LidShape, bolt_hole: float) -> Shape:
    top = s.centre_height + s.lid.window_top
    flange, *others = attachments(s, FINISHED, s.centre_height, top)
    blank = fuse(flange, housing.body(s, DOWN), *others)
    chambers, windows = (
        [ring_chamber(s, y) for y in s.body.ring_planes],
        [window(s, y, top + 1) for y in s.body.ring_planes],
    )
    cored = cut(blank, housing.beyond_joint(s, -1), housing.hollow(s, DOWN), *chambers)
    fittings = *dowel_slots(s.body.dowels, s.centre_height), *eye_holes(s.lid.eyes, s.centre_height)
    return cut(cored, *windows, *_bolt_holes(s, bolt_hole), _pin_hole(s), *fittings)


def attachments(s: LidShape, stock: Stock, bottom: float, rim_top: float) -> list[Shape]:
    """Flange, bosses and window rims. With stock they widen downwards to `bottom`."""
    k, above = stock.slope, s.centre_height + s.body.joint.flange_above
    if stock == FINISHED:
        flange = housing.flange(s)
    else:
        plain = frustum(
            centred(s.body.joint.flange_length),
            centred(s.body.joint.flange_width),
            (above, bottom),
            s.body.joint.flange_corner,
            k * (above - bottom),
        )
        flange = rounded(plain, s.body.edge_radius, edges_at(plain, above, plain))
    top = s.centre_height + s.lid.boss_height + stock.allowance
    in_flange = above - s.body.edge_radius - 0.5  # At the joint a boss could just touch the sphere.
    length, width = s.lid.window.length + 2 * s.lid.window.rim, s.lid.window.width + 2 * s.lid.window.rim
    heights, corner = (rim_top, s.centre_height), s.lid.window.corner + s.lid.window.rim
    return [
        flange,
        *(
            round_boss(s.lid.boss_diameter, x, y, (in_flange, top), k, s.lid.boss_edge_radius)
            for x, y in s.body.bolt_places
        ),
        *(
            frustum(centred(length), centred(width, y), heights, corner, k * (rim_top - s.centre_height))
            for y in s.body.ring_planes
        ),
        *_eye_bosses(s, stock),
    ]


def _eye_bosses(s: LidShape, stock: Stock) -> list[Solid]:
    if not (eyes := s.lid.eyes):
        return []
    radius, top = eyes.boss_diameter / 2, s.centre_height + eyes.seat + stock.allowance
    foot = s.centre_height + other_side(s.body.sphere.radius, eyes.x + eyes.y + radius + 3) - 3
    return [round_boss(2 * radius, x, y, (foot, top), stock.slope) for x, y in eyes.places]


def _window_plan(window: Window, y: float, margin: float, z: tuple[float, float]) -> Solid:
    length, width = window.length + 2 * margin, window.width + 2 * margin
    return block(centred(length), centred(width, y), z, window.corner + margin)


def ring_chamber(s: LidShape, y: float) -> Solid:
    return rod_y(2 * s.lid.chamber_radius, 0, s.centre_height, centred(s.lid.window.width, y))


def window(s: LidShape, y: float, top: float) -> Solid:
    return _window_plan(s.lid.window, y, 0, (s.centre_height, top))


def _bolt_holes(s: LidShape, diameter: float) -> list[Solid]:
    heights = (s.centre_height - 1, s.centre_height + s.lid.boss_height + 1)
    return [rod_z(diameter, x, y, heights) for x, y in s.body.bolt_places]


def _pin_hole(s: LidShape) -> Solid:
    top = s.centre_height + s.body.seat_diameter / 2 + s.lid.pin.hole_depth
    return rod_z(s.lid.pin.hole_diameter, 0, s.lid.pin.y, (s.centre_height, top))


def window_cover(cover: Cover, y: float, seat: float) -> Shape:
    """A plate on the rim of a window, with a lip that drops into it and a knob."""
    top, knob = seat + cover.thickness, cover.knob_diameter / 2
    plate = _window_plan(cover.window, y, cover.window.rim, (seat, top))
    lip = _window_plan(cover.window, y, -cover.play, (seat - cover.lip, seat))
    neck, height = cover.knob_neck / 2, cover.knob_height
    outline = [
        Corner(0, top),
        Corner(neck, top),
        Corner(neck, top + 0.45 * height, 0.15 * height),
        Corner(knob, top + 0.65 * height, 0.1 * height),
        Corner(knob, top + height, 0.2 * height),
        Corner(0, top + height),
    ]
    return fuse(
        rounded(plate, cover.edge_radius, edges_at(plate, top, plate)), lip, turned_about_z(outline, 0, y)
    )
