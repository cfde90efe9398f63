"""The assembly sheet: half sections, plan, connecting dimensions, item balloons and the parts list."""

from dataclasses import replace

from lagergeo.engine.drawing import threads
from lagergeo.engine.drawing.board import Board, Content
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.elements import HIDDEN, OIL
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import (
    both_sides,
    mark_sections,
    parts_list,
)
from lagergeo.engine.drawing.pictorial import exploded
from lagergeo.engine.drawing.views.conventions import with_uncut_rod
from lagergeo.engine.drawing.views.curves import Span, View, clipped
from lagergeo.engine.drawing.views.projection import LEFT_HALF, RIGHT_HALF, CuttingPlane, joined
from lagergeo.engine.drawing.views.regions import inner_points
from lagergeo.engine.drawing.views.viewpoints import ABOVE, FRONT, LEFT, Viewpoint
from lagergeo.engine.modelling.part import Piece, items
from lagergeo.engine.modelling.shapes import block, centred, common
from lagergeo.products.components.duty_notes import duty_notes, fit_note, oil_grade
from lagergeo.products.components.foot.assembly import (
    bolted_plan,
    dimension_footing,
    foot_balloons,
    mark_foot_threads,
    slots_note,
)
from lagergeo.products.ring_oiled.sheets import housing
from lagergeo.products.ring_oiled.sizes import Sizes

_ONLY_WHEN_EXPLODED = ("sight-glass", "dowel", "lifting-eye")


def assembly_sheet(board: Board[Sizes]) -> Content:
    scales = board.housing_scales()
    across, along, above = views(board)
    sections = half_sections(board, board.section(across, scales, "A"), board.section(along, scales, "B"))
    front, side = sections if scales.section == scales.main else _outside_views(board, scales.main)
    plan = plan_view(board, above, scales.main)
    _dimension_outside(board, front, side, plan)
    _dimension_inside(board, *sections)
    _balloons(board, *sections)
    others = [*([] if front in sections else sections), exploded(board, _ONLY_WHEN_EXPLODED)]
    return Content({"front": front, "left": side, "above": plan}, others, _notes(board), parts_list(board))


def _outside_views(board: Board[Sizes], scale: float) -> list[Figure]:
    """For a small bearing, whose sections are enlarged."""
    s = board.sizes
    front, side = (
        board.figure(joined(*(_outer_half(board, way, half) for half in (LEFT_HALF, RIGHT_HALF))), scale)
        for way in (FRONT, LEFT)
    )
    for figure in (front, side):
        figure.axes(x=0, y=s.centre_height)
    for x in centred(s.body.bolt_spacing):
        front.centre_line(complex(x, s.centre_height), complex(x, s.base.seats.height + s.lid_bolt_length))
    return [front, side]


def _outer_pieces(board: Board[Sizes]) -> list[Piece]:
    """What is seen from outside. The kernel would let the bolts' shanks show through the catchers."""
    s = board.sizes
    seat = s.centre_height + s.lid.boss_height
    above = block(centred(s.foot.length), centred(s.body.length), (seat, seat + s.lid_bolt_length))
    return [
        replace(piece, shape=common(piece.shape, above)) if piece.part.name == "lid-bolt" else piece
        for piece in board.pieces(
            without=("upper-shell", "lower-shell", "shell-pin", "oil-ring", "ring-screw", "dowel")
        )
    ]


def _outer_half(board: Board[Sizes], way: Viewpoint, half: Span) -> View:
    base = board.sizes.base
    behind = 0 if way == FRONT else base.drain_x + base.plug.boss_radius
    return board.projector.outside(_outer_pieces(board), way, half, behind)


def views(board: Board[Sizes]) -> tuple[View, View, View]:
    """From the front, the left and above. The side view is cut on the side that has the pin."""
    s, projector = board.sizes, board.projector
    outer = _outer_pieces(board)
    shells = [*board.first_copy("upper-shell"), *board.first_copy("lower-shell")]
    shell_ends = projector.outside(shells, FRONT, LEFT_HALF, behind=0.5 - s.shell.outline.length / 2)
    in_opening = clipped(
        shell_ends.curves, lambda point: abs(point - 1j * s.centre_height) < s.shaft_opening / 2, 1
    )
    across = projector.section(
        board.pieces(["dowel", "sight-glass"]), FRONT, housing.ring_plane(s, True), RIGHT_HALF
    )
    if s.base.seats.form == "stud":
        seat, radius = complex(s.body.bolt_spacing / 2, s.base.seats.height), s.lid_bolts.thread.diameter / 2
        across = with_uncut_rod(
            across, seat - radius - 1j * s.base.seats.stud_hole.useful, seat + radius, open_top=True
        )
    along = projector.section(
        board.pieces(["shell-pin", "dowel", "ring-screw"]), LEFT, CuttingPlane(), LEFT_HALF
    )
    along = joined(along, _outer_half(board, LEFT, RIGHT_HALF))
    pin = complex(-s.lid.pin.y, s.centre_height + s.body.seat_diameter / 2)
    return (
        joined(_outer_half(board, FRONT, LEFT_HALF), View(tuple(in_opening)), across),
        with_uncut_rod(
            along,
            pin - complex(s.lid.pin.diameter / 2, s.pin_depth),
            pin + complex(s.lid.pin.diameter / 2, s.pin_length - s.pin_depth),
        ),
        projector.outside([piece for piece in outer if piece.part.name != "lid-nut"], ABOVE),
    )


def half_sections(board: Board[Sizes], front: Figure, side: Figure) -> list[Figure]:
    """Add centre lines, threads and the oil level."""
    s = board.sizes
    lid, foot = s.lid_bolts.thread, s.foot_bolts.thread
    H, x = s.centre_height, s.body.bolt_spacing / 2
    seat, top = H + s.lid.boss_height, s.base.seats.height + s.lid_bolt_length
    lid_nuts = seat, seat + lid.nut_height + lid.lock_nut_height
    for figure in (front, side):
        figure.axes(x=0, y=H)
    for cut, sign in ((False, -1), (True, 1)):
        front.centre_line(
            complex(sign * x, s.base.seats.height - (s.lid_bolts.thread.diameter * 1.4) if cut else H),
            complex(sign * x, top),
        )
        threads.bolt_end(front, lid, sign * x, lid_nuts, top, seat - lid.diameter if cut else None)
    mark_foot_threads(front, s.foot, foot, s.foot_bolt_top, s.plate)
    if s.base.seats.form == "stud":
        threads.flanks(
            front,
            complex(x, s.base.seats.height - s.base.seats.stud_hole.useful),
            complex(x, s.base.seats.height),
            lid.core,
        )
    if s.body.ring_y:
        side.centre_line(complex(s.body.ring_y, H), complex(s.body.ring_y, top))
    front.centre_mark(complex(s.base.fill_x, s.base.fill_z), s.base.plug.boss_radius, s.base.plug.boss_radius)
    front.line(
        1j * s.oil_level,
        complex(min(s.base.sump.length, s.body.bolt_spacing - lid.diameter) / 2, s.oil_level),
        OIL,
    )
    return [front, side]


def plan_view(board: Board[Sizes], view: View, scale: float) -> Figure:
    s = board.sizes
    lid_bolts = s.lid_bolts.thread, s.body.bolt_places
    plan = bolted_plan(board, view, scale, lid_bolts, s.foot, s.foot_bolts.thread, s.plate)
    housing.mark_lid_bolts(s, plan)
    return plan


def _dimension_outside(board: Board[Sizes], front: Figure, side: Figure, plan: Figure) -> None:
    s = board.sizes
    mark_sections(plan, housing.ring_plane(s, True))
    dimension_footing(s.foot, s.plate, front, plan)
    if s.body.ring_y:
        plan.dimension("left", centred(2 * s.body.ring_y), "ring_spacing")
    front.dimension("top", centred(s.body.bolt_spacing), "lid_bolt_spacing")
    side.dimension("top", centred(s.body.length), "housing_length")


def _dimension_inside(board: Board[Sizes], front: Figure, side: Figure) -> None:
    s = board.sizes
    front.dimension("right", (0, s.oil_level), "oil_level", wording=board.say("oil <>"))
    side.dimension(
        "left", centred(s.shell.bore, s.centre_height), "bore", wording=board.say("Ø<> {}", s.fits.bore.label)
    )
    show_shell_end(board, side)
    side.dimension("top", centred(s.shell.outline.length), "shell_length")


def show_shell_end(board: Board[Sizes], side: Figure) -> None:
    """The one that lies behind the uncut half."""
    s = board.sizes
    end = complex(s.shell.outline.length / 2, s.centre_height)
    side.line(end - 0.5j * s.body.seat_diameter, end + 0.5j * s.body.seat_diameter, HIDDEN)


def _balloons(board: Board[Sizes], front: Figure, side: Figure) -> None:
    s = board.sizes
    lid, foot = s.lid_bolts.thread, s.foot_bolts.thread
    H, x = s.centre_height, s.body.bolt_spacing / 2
    seat = H + s.lid.boss_height

    def in_nut(axis: float, across_flats: float, z: float) -> list[complex]:
        return both_sides(axis + 0.3 * across_flats, z)

    uncut = {
        "shell-pin": (
            side,
            [
                complex(
                    -s.lid.pin.y - s.lid.pin.diameter / 4, H + s.body.seat_diameter / 2 + s.lid.pin.height / 2
                )
            ],
        ),
        "plug": (
            side,
            [
                complex(s.base.plug.collar_height + 0.3 * s.base.plug.thread.diameter - s.base.plug_y, z)
                for z in (s.base.fill_z, s.base.drain_z)
            ],
        ),
        "ring-screw": (front, [complex(s.ring.lap_radius, H - s.ring.hanging.drop + s.ring.lap / 4)]),
        "lid-bolt": (
            front,
            [complex(x + lid.diameter / 4, H + share * s.lid.boss_height) for share in (0.3, 0.5)],
        ),
        "lid-nut": (front, in_nut(x, lid.across_flats, seat + lid.nut_height / 2)),
        "lock-nut": (front, in_nut(x, lid.across_flats, seat + lid.nut_height + lid.lock_nut_height / 2)),
    }
    uncut |= {name: (front, points) for name, points in foot_balloons(s.foot, foot, s.plate).items()}
    for item in items(board.parts):
        name = item.body.name
        if name in _ONLY_WHEN_EXPLODED:
            continue
        figure = front if name in ("base", "oil-ring", "cover", "sole-plate", "wedge") else side
        figure, points = uncut.get(name) or (figure, inner_points(figure.view, name))
        figure.balloon(points, item.number)


def _notes(board: Board[Sizes]) -> list[Note]:
    s, say = board.sizes, board.say
    return [
        *duty_notes(board),
        fit_note(board, s.shell.bore, s.fits.running),
        board.note(
            "Fill with ISO VG {} to the middle of the sight glass (dashed line): about {} l.",
            say.number(oil_grade(board.design)),
            say.number(float(f"{s.oil_quantity:.2g}")),
        ),
        board.note("Join the oil ring round the shaft and the lower shell. It must turn freely."),
        board.note(
            "Seal the joint thinly, with no gasket. Tighten the lid nuts to {}, and lock them.",
            (board.design.values["lid_bolt_torque"], "N·m"),
        ),
        board.note("The bearing does not locate the shaft along its axis. See instructions.pdf."),
        slots_note(board, s.foot),
    ]
