"""The sheets of the oil ring and the window cover."""

import math

from lagergeo.engine.drawing.board import Board, Content
from lagergeo.engine.drawing.drafting.details import detail
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import (
    FITTED,
    MACHINED,
    PLAIN,
    both_sides,
    corners,
    mark_sections,
    on_circle,
)
from lagergeo.engine.drawing.views.projection import SYMMETRIC, CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import ABOVE, FRONT, LEFT
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.ring_oiled.sizes import Sizes


def oil_ring_sheet(board: Board[Sizes]) -> Content:
    s, pieces = board.sizes, board.first_copy("oil-ring")
    scales, ring = board.scales(s.ring.hanging.diameter, 45), s.ring.hanging
    z, middle = s.centre_height - ring.drop, s.body.ring_y
    inner, outer = z + ring.diameter / 2, z + ring.outer_radius
    front = board.figure(board.projector.outside(pieces, FRONT, SYMMETRIC), scales.main)
    front.axes(x=0, y=z)
    front.cutting_plane("A", [1j * (z - 1), 1j * (z + 1)], 1)
    front.dimension("left", centred(ring.diameter, z), "ring_diameter", wording="Ø<>")
    side = board.figure(board.projector.section(pieces, LEFT, CuttingPlane()), scales.main, "A-A")
    side.axes(y=z)
    side.dimension("right", centred(2 * ring.outer_radius, z), wording="(Ø<>)")

    profile = detail(
        side,
        "X",
        complex(middle, (inner + outer) / 2),
        0.6 * abs(complex(s.ring.width, s.ring.hanging.thickness)),
    )
    profile.dimension("top", centred(s.ring.width, middle), "ring_width")
    profile.dimension("right", (inner, outer), "ring_thickness")
    edge = s.ring.edge_radius
    profile.radius(
        corners(s.ring.width, s.ring.hanging.thickness, edge, complex(middle, (inner + outer) / 2)), edge
    )
    profile.finish([complex(middle + side * s.ring.width / 4, inner) for side in (-1, 1)], "bottom", FITTED)
    across = board.section(board.projector.slice(pieces, FRONT, CuttingPlane(middle)), scales, "B")
    across.axes(x=0, y=z)
    side.cutting_plane("B", [complex(middle, z - 1), complex(middle, z + 1)], -1)
    notes = [
        board.note(
            "Make it in two equal halves, which are screwed together round the shaft and the lower shell. "
            "File the screws flush, and lock them with a thread locker that can be undone."
        ),
        board.note(
            "Turn it all over after joining, Ra {} where unmarked. No step may be felt at the joints.",
            board.say.number(MACHINED),
        ),
    ]
    return Content({"front": front, "left": side}, [across, profile, _lap(board, across, z)], notes)


def _lap(board: Board[Sizes], across: Figure, z: float) -> Figure:
    ring = board.sizes.ring
    screw, radius = ring.screw, ring.lap_radius
    lap = detail(across, "Y", complex(radius, z), 0.65 * ring.lap)
    lap.dimension("right", centred(ring.lap, z), wording=board.say("<> each lap"))
    lap.radius([1j * z], radius)
    angle = math.degrees(math.asin(ring.lap / 4 / radius))
    ends = [
        on_circle(1j * z, each, (-angle, angle))
        for each in (ring.hanging.diameter / 2, ring.hanging.outer_radius)
    ]
    for start, end in zip(*ends, strict=True):
        lap.centre_line(start, end)
    wording = "4× M{} in the inner lap, radial, {} apart\nouter lap Ø{}, sunk 90° to Ø{}"
    text = board.say(wording, board.say.number(screw.diameter), ring.lap / 2, ring.screw_hole, screw.head)
    lap.note(ends[0], text, tip="dot")
    return lap


def cover_sheet(board: Board[Sizes]) -> Content:
    s, pieces = board.sizes, board.first_copy("cover")
    scales, middle = board.scales(s.cover.thickness, 2.5), s.body.ring_y
    seat = s.centre_height + s.lid.window_top
    top = seat + s.cover.thickness
    length, width = s.lid.window.length + 2 * s.lid.window.rim, s.lid.window.width + 2 * s.lid.window.rim

    front = board.figure(board.projector.outside(pieces, FRONT, SYMMETRIC), scales.main)
    front.axes(x=0)
    front.dimension("top", centred(length))
    plan = board.figure(board.projector.outside(pieces, ABOVE, SYMMETRIC), scales.main)
    plan.axes(x=0, y=-middle)
    mark_sections(plan, CuttingPlane(middle))
    plan.radius(
        corners(length, width, s.lid.window.corner + s.lid.window.rim, -1j * middle),
        s.lid.window.corner + s.lid.window.rim,
    )

    across = board.section(
        board.projector.section(pieces, FRONT, CuttingPlane(middle), SYMMETRIC), scales, "A"
    )
    across.axes(x=0)
    across.dimension("bottom", centred(s.lid.window.length - 2 * s.cover.play))
    across.dimension("left", (seat - s.cover.lip, seat))
    across.dimension("left", (seat, top))
    across.dimension("right", (seat, top + s.cover.knob_height))
    across.dimension("top", centred(s.cover.knob_neck), wording="Ø<>")
    across.dimension("top", centred(s.cover.knob_diameter), wording="Ø<>")
    across.finish(both_sides((length - s.lid.window.rim) / 2, seat), "bottom", PLAIN)
    across.radius(both_sides(length / 2 - s.body.edge_radius, top - s.body.edge_radius), s.body.edge_radius)
    along = board.section(board.projector.section(pieces, LEFT, CuttingPlane()), scales, "B")
    along.axes(x=middle)
    along.dimension("bottom", centred(s.lid.window.width - 2 * s.cover.play, middle))
    along.dimension("bottom", centred(width, middle))
    notes = [
        board.note(
            "The lip has corners R{} and drops freely into the lid's window. Round the knob by eye.",
            s.lid.window.corner - s.cover.play,
        ),
        board.note(
            "Mill it from bar, and turn the knob in a four-jaw chuck. Unmarked faces Ra {}.",
            board.say.number(PLAIN),
        ),
    ]
    return Content({"front": front, "above": plan}, [across, along], notes)
