"""The sheets of the shells and their shims. All is measured about the shaft's axis and the middle."""

from lagergeo.engine.drawing.board import Board, Content, Named
from lagergeo.engine.drawing.drafting.dimensions import Side
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import (
    FITTED,
    MACHINED,
    PLAIN,
    RUNNING,
    both_sides,
    mark_sections,
    on_circle,
)
from lagergeo.engine.drawing.views.projection import SYMMETRIC, CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import ABOVE, FRONT, LEFT
from lagergeo.engine.modelling.shapes import centred
from lagergeo.engine.standards.fits import Limits
from lagergeo.products.components.pillow.sheets.housing import diameter_note, dimension_groove
from lagergeo.products.plain.sizes import SHIM_PLAY, Sizes

_COLLARS = Limits("", 0, 0.1)


def shell_sheet(upper: bool, board: Board[Sizes]) -> Content:
    s, away = board.sizes, 1 if upper else -1
    H, outline, projector = s.housing.centre_height, s.outline, board.projector
    scales, shell = (
        board.scales(s.thickness, 7.9),
        board.first_copy("upper-shell" if upper else "lower-shell"),
    )
    end, side, plan = (
        board.figure(projector.outside(shell, way, SYMMETRIC), scales.main) for way in (FRONT, LEFT, ABOVE)
    )
    across = board.section(projector.section(shell, FRONT, CuttingPlane(), SYMMETRIC), scales, "A")
    along = board.section(projector.section(shell, LEFT, CuttingPlane(), SYMMETRIC), scales, "B")
    for figure in (end, side, across, along):
        figure.axes(x=0, y=H)
    plan.axes(x=0, y=0)
    mark_sections(plan, CuttingPlane())
    joint: Side = "bottom" if upper else "top"
    back: Side = "top" if upper else "bottom"
    side.dimension(back, centred(s.length), "shell_length")
    _across(board, across, away, joint)
    along.dimension(back, centred(s.relief_width))
    along.dimension(back, centred(outline.seat_width), "lid_width", fit=("Between the collars", _COLLARS))
    along.dimension(
        back, (outline.seat_width / 2, outline.seat_width / 2 + outline.collar_width), "collar_width"
    )
    seat = H + away * outline.diameter / 2
    along.dimension("left", (H + away * s.bore / 2, seat), "shell_thickness", wording="(<>)")
    strips = both_sides((s.relief_width + outline.seat_width) / 4, seat)
    diameter_note(
        board, along, strips, "shell_outer_diameter", outline.diameter, ("Outside diameter", s.fits.shell)
    )
    along.finish(strips, back, FITTED)
    along.finish(both_sides(0.42 * s.length, H + away * s.bore / 2), joint, RUNNING)
    if upper:
        dimension_groove(board, along)
        sizes = s.tube.socket, s.tube.depth, s.tube.bore
        hole = both_sides(s.tube.socket / 2, seat - s.tube.depth)
        board.callout(along, hole, "Ø{}, {} deep, flat bottom\nØ{} through", *sizes)
    notes = [
        board.note(
            "Machine the joint faces first. Then clamp both shells together over shims {} thick, and turn "
            "them as a pair. Each joint face lies {} off the axis.",
            Named("shim_thickness", s.shims),
            s.shims / 2,
        ),
        board.note(
            "The bore is coaxial with the outside within Ø{}. Its limits hold with the shells clamped "
            "in the housing.",
            along.within("Bore, coaxial with the outside", s.fits.coaxiality),
        ),
        board.note("Between its two fitting strips the back is relieved by {}.", s.relief_depth),
        *([board.note("Beyond its collars it has Ø{}.", outline.diameter)] if s.has_neck else []),
        board.note("Ease the bore's edges at the joint, but not at its ends. Cut no other groove."),
        board.note(
            "Unmarked faces Ra {}. Break sharp edges. It is machined all over.", board.say.number(PLAIN)
        ),
    ]
    return Content({"front": end, "left": side, "above": plan}, [along, across], notes)


def _across(board: Board[Sizes], across: Figure, away: int, joint: Side) -> None:
    s, centre = board.sizes, 1j * board.sizes.housing.centre_height
    angles = [away * each for each in (30, 50, 130, 150)]
    bore = "Bore, clamped in the housing", s.fits.bore
    diameter_note(board, across, on_circle(centre, s.bore / 2, angles), "bore", s.bore, bore)
    collar = s.outline.collar_diameter
    board.callout(across, on_circle(centre, collar / 2, angles), "Ø{}", Named("collar_diameter", collar))
    across.finish(
        both_sides((s.bore + s.outline.diameter) / 4, centre.imag + away * s.shims / 2), joint, MACHINED
    )


def dimension_shims(board: Board[Sizes], plan: Figure) -> None:
    s, outline = board.sizes, board.sizes.outline
    plan.dimension("right", centred(outline.seat_width + 2 * SHIM_PLAY))
    if s.has_neck:
        plan.dimension("right", centred(outline.seat_width + 2 * outline.collar_width))
    plan.dimension("top", (s.shim_edge, outline.diameter / 2 - SHIM_PLAY))
    plan.dimension("top", (s.shim_edge, outline.collar_diameter / 2 - SHIM_PLAY))
