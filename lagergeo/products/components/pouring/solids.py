"""The tools as they stand for pouring, and the blanks from which the flat ones are cut."""

from cadquery import Face, Location, Plane, Shape, Solid, Vector, Wire

from lagergeo.engine.modelling.outline import Corner, face, rectangle
from lagergeo.engine.modelling.shapes import Span, centred, common, cut, fuse, rod_z, turned_about_z
from lagergeo.products.components.pouring.sizes import Dams, Pins, Pouring

_XY = Plane((0, 0, 0), (1, 0, 0), (0, 0, 1))


def mandrel(pouring: Pouring) -> Solid:
    sizes, length = pouring.mandrel, pouring.halves.length
    bottom, top = -sizes.lower_neck, length + sizes.upper_neck
    hollow, neck, body = sizes.hollow / 2, sizes.neck / 2, sizes.diameter / 2
    radii = hollow, neck, neck, body, body, neck, neck, hollow
    heights = bottom, bottom, 0, 0, length, length, top, top
    return turned_about_z([Corner(*each) for each in zip(radii, heights, strict=True)])


def pin_places(pins: Pins) -> list[complex]:
    return [complex(x, y) for x in (pins.x, -pins.x) for y in (pins.y, -pins.y)]


def dam_blank(dams: Dams, upper: bool) -> Face:
    """With the holes for the pins."""
    return _less(_plate(dams, upper), *(_disc(dams.pins.diameter, each) for each in pin_places(dams.pins)))


def lower_dam(pouring: Pouring) -> Shape:
    dams = pouring.dams
    return _with_pins(dams, False, (-dams.lower_thickness, 0), (-1, dams.pins.height))


def upper_dam(pouring: Pouring) -> Shape:
    dams, top = pouring.dams, pouring.halves.length
    return _with_pins(dams, True, (top, top + dams.upper_thickness), (top - dams.pins.height, top + 1))


def separator_blank(pouring: Pouring) -> Face:
    """X counts from the shaft's axis, and Y from the lower dam."""
    halves = pouring.halves
    sheet = face(_XY, rectangle(pouring.mandrel.diameter / 2, halves.reach, 0, halves.length))
    holes = [
        _disc(each.diameter, complex(each.offset, halves.length / 2 + each.place)) for each in halves.holes
    ]
    return _less(sheet, *holes) if holes else sheet


def separator(pouring: Pouring) -> Shape:
    """The one at +X."""
    sheet = _extruded(separator_blank(pouring), centred(pouring.separator_thickness))
    return sheet.rotate((0, 0, 0), (1, 0, 0), 90)


def on_end(pouring: Pouring, axis_height: float, upper: bool) -> Location:
    """Takes the upper or lower half from its place in the bearing to its place between the dams."""
    shift = axis_height + (-1 if upper else 1) * pouring.spread / 2
    return Location(0, shift, pouring.halves.length / 2, 90, 0, 0)


def _disc(diameter: float, centre: complex = 0) -> Face:
    return Face.makeFromWires(Wire.makeCircle(diameter / 2, (centre.real, centre.imag, 0), (0, 0, 1)))


def _less(whole: Face, *openings: Shape) -> Face:
    (rest,) = cut(whole, *openings).Faces()
    return rest


def _plate(dams: Dams, upper: bool) -> Face:
    far, near = dams.diameter, dams.bridge / 2
    sides = [face(_XY, rectangle(-far, far, *span)) for span in ((near, far), (-far, -near)) if upper]
    return _less(_disc(dams.diameter), _disc(dams.hole), *(common(_disc(dams.gates), each) for each in sides))


def _extruded(blank: Face, z: Span) -> Solid:
    return Solid.extrudeLinear(blank.translate(Vector(0, 0, z[0])), (0, 0, z[1] - z[0]))


def _with_pins(dams: Dams, upper: bool, plate: Span, pins: Span) -> Shape:
    rods = (rod_z(dams.pins.diameter, each.real, each.imag, pins) for each in pin_places(dams.pins))
    return fuse(_extruded(_plate(dams, upper), plate), *rods)
