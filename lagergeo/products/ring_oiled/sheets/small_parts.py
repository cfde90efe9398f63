"""The sheets of the oil ring and the window cover."""

from lagergeo.engine.drawing.board import Content, Desk
from lagergeo.engine.drawing.drafting.details import detail
from lagergeo.engine.drawing.views.projection import SYMMETRIC, CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import ABOVE, FRONT, LEFT
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.ring_oiled.sheets import housing
from lagergeo.products.ring_oiled.sheets.housing import FITTED, PLAIN, both_sides, corners
from lagergeo.products.ring_oiled.sizing.shells import hanging_ring


def oil_ring_sheet(desk: Desk) -> Content:
    s, pieces = desk.sizes, desk.first_copy("oil-ring")
    scales, ring = desk.scales(s.ring_diameter, 45), hanging_ring(s, s.bore)
    z, middle = s.centre_height - ring.drop, s.ring_y
    inner, outer = z + ring.diameter / 2, z + ring.outer_radius
    front = desk.figure(desk.projector.outside(pieces, FRONT, SYMMETRIC), scales.main)
    front.axes(x=0, y=z)
    front.cutting_plane("A", [1j * (z - 1), 1j * (z + 1)], 1)
    front.dimension("left", centred(ring.diameter, z), "ring_diameter", wording="Ø<>")
    side = desk.figure(desk.projector.section(pieces, LEFT, CuttingPlane()), scales.main, "A-A")
    side.axes(y=z)
    side.dimension("right", centred(2 * ring.outer_radius, z), wording="(Ø<>)")

    profile = detail(
        side, "X", complex(middle, (inner + outer) / 2), 0.6 * abs(complex(s.ring_width, s.ring_thickness))
    )
    profile.dimension("top", centred(s.ring_width, middle), "ring_width")
    profile.dimension("right", (inner, outer), "ring_thickness")
    edge = s.ring_edge_radius
    profile.radius(corners(s.ring_width, s.ring_thickness, edge, complex(middle, (inner + outer) / 2)), edge)
    profile.finish([complex(middle + side * s.ring_width / 4, inner) for side in (-1, 1)], "bottom", FITTED)
    notes = [
        desk.note(
            "Make it in two halves, as a closed ring does not pass over the lower shell. Join them with "
            "half laps {} long, each with two flush pins Ø{} parallel to the axis.",
            "=ring_lap",
            "=ring_pin",
        ),
        desk.note(
            "Turn it all over after joining, Ra {} where unmarked. No step may be felt at the joints.",
            desk.say.number(housing.MACHINED),
        ),
    ]
    return Content({"front": front, "left": side}, [profile], notes)


def cover_sheet(desk: Desk) -> Content:
    s, pieces = desk.sizes, desk.first_copy("cover")
    scales, middle = desk.scales(s.cover_thickness, 2.5), s.ring_y
    seat = s.centre_height + s.window_top
    top = seat + s.cover_thickness
    length, width = s.window_length + 2 * s.window_rim, s.window_width + 2 * s.window_rim

    front = desk.figure(desk.projector.outside(pieces, FRONT, SYMMETRIC), scales.main)
    front.axes(x=0)
    front.dimension("top", centred(length))
    plan = desk.figure(desk.projector.outside(pieces, ABOVE, SYMMETRIC), scales.main)
    plan.axes(x=0, y=-middle)
    housing.mark_sections(plan, CuttingPlane(middle))
    plan.radius(
        corners(length, width, s.window_corner + s.window_rim, -1j * middle), s.window_corner + s.window_rim
    )

    across = desk.section(desk.projector.section(pieces, FRONT, CuttingPlane(middle), SYMMETRIC), scales, "A")
    across.axes(x=0)
    across.dimension("bottom", centred(s.window_length - 2 * s.cover_play))
    across.dimension("left", (seat - s.cover_lip, seat))
    across.dimension("left", (seat, top))
    across.dimension("right", (seat, top + s.knob_height))
    across.dimension("top", centred(s.knob_neck), wording="Ø<>")
    across.dimension("top", centred(s.knob_diameter), wording="Ø<>")
    across.finish(both_sides((length - s.window_rim) / 2, seat), "bottom", PLAIN)
    across.radius(both_sides(length / 2 - s.edge_radius, top - s.edge_radius), s.edge_radius)
    along = desk.section(desk.projector.section(pieces, LEFT, CuttingPlane()), scales, "B")
    along.axes(x=middle)
    along.dimension("bottom", centred(s.window_width - 2 * s.cover_play, middle))
    along.dimension("bottom", centred(width, middle))
    notes = [
        desk.note(
            "The lip has corners R{} and drops freely into the lid's window. Round the knob by eye.",
            s.window_corner - s.cover_play,
        ),
        *housing.casting_notes(desk),
    ]
    return Content({"front": front, "above": plan}, [across, along], notes)
