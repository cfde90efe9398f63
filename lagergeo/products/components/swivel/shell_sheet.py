"""The sheet of a self-aligning shell. All is measured from the ball's centre."""

from lagergeo.engine.drawing import threads
from lagergeo.engine.drawing.board import Board, Content, Named
from lagergeo.engine.drawing.drafting.blocks import Note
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
from lagergeo.engine.standards.fits import limits
from lagergeo.products.components.hole_notes import tapped
from lagergeo.products.components.pillow.sheets.housing import diameter_note, groove_note
from lagergeo.products.components.swivel.sizes import Swivelling

BALL_FIT = "h9"
_CONCENTRIC = 0.1


def shell_sheet(upper: bool, board: Board[Swivelling]) -> Content:
    s, z, away = board.sizes.shells, board.sizes.axis, 1 if upper else -1
    scales, projector = board.scales(s.bore, 34), board.projector
    shell = board.first_copy("upper-shell" if upper else "lower-shell")
    end, side, plan = (
        board.figure(projector.outside(shell, way, SYMMETRIC), scales.main) for way in (FRONT, LEFT, ABOVE)
    )
    across, along = (
        board.section(projector.section(shell, way, CuttingPlane(), SYMMETRIC), scales, letter)
        for way, letter in ((FRONT, "A"), (LEFT, "B"))
    )
    for figure in (end, side, across, along):
        figure.axes(x=0, y=z)
    plan.axes(x=0, y=0)
    mark_sections(plan, CuttingPlane())
    joint: Side = "bottom" if upper else "top"
    back: Side = "top" if upper else "bottom"
    side.dimension(joint, centred(s.length), "shell_length")
    side.finish([complex(s.length / 2, z + away * (s.bore + s.diameter) / 4)], "right", FITTED)
    end.dimension(joint, centred(s.diameter), "shell_outer_diameter", wording="Ø<>")
    end.dimension(joint, centred(s.flats))
    _ball_and_bore(board, side, across, away, joint)
    _dowels(board, across, upper, joint)
    along.finish(both_sides(0.42 * s.length, z + away * s.bore / 2), joint, RUNNING)
    edge = s.length / 2 - 2 * s.drip_depth
    along.dimension(back, (edge, s.length / 2))
    drip = both_sides(edge - s.drip_depth, z + away * (s.diameter - s.drip_depth) / 2)
    board.callout(along, drip, "2× drip groove\n{} wide, {} deep", 2 * s.drip_depth, s.drip_depth)
    if s.slot:
        along.dimension(back, centred(s.feed.boss))
        along.dimension("left", (z, z + away * s.slot_floor))
        corners = both_sides(s.slot / 2, z + away * (s.slot_floor + 1))
        board.callout(end, corners, "2× slot {} wide, round end", s.slot)
    if upper:
        _feed(board, plan, along)
    return Content({"front": end, "left": side, "above": plan}, [across, along], _notes(board, across))


def _ball_and_bore(board: Board[Swivelling], side: Figure, across: Figure, away: int, joint: Side) -> None:
    s, centre = board.sizes.shells, 1j * board.sizes.axis
    on_ball = on_circle(centre, s.ball / 2, [away * angle for angle in (60, 65, 115, 120)])
    fit = across.limits("Ball", s.ball, limits(s.ball, BALL_FIT))
    across.note(on_ball, f"SØ{board.say.number(s.ball)} {fit}", "ball_diameter")
    side.finish(on_ball, "top" if away > 0 else "bottom", FITTED)
    in_bore = on_circle(centre, s.bore / 2, [away * angle for angle in (35, 55, 125, 145)])
    diameter_note(board, across, in_bore, "bore", s.bore, ("Bore", board.sizes.fit.bore))
    side.finish(both_sides(0.3 * s.length, board.sizes.axis), joint, MACHINED)


def _dowels(board: Board[Swivelling], across: Figure, upper: bool, joint: Side) -> None:
    s, z, say = board.sizes.shells, board.sizes.axis, board.say
    hole, away = (s.dowel_hole, 1) if upper else (s.dowels.hole, -1)
    for x, _ in s.dowels.places:
        across.centre_line(complex(x, z), complex(x, z + away * hole.total))
    across.dimension(joint, centred(2 * s.dowels.x))
    fit = across.limits("Dowel holes", hole.diameter, limits(hole.diameter, "F8" if upper else "H7"))
    text = say("2× Ø{} {}\n{} deep, drill {} deep", say.number(hole.diameter), fit, hole.useful, hole.drilled)
    across.note(both_sides(s.dowels.x + hole.diameter / 2, z + away * hole.useful / 2), text)


def _feed(board: Board[Swivelling], plan: Figure, along: Figure) -> None:
    s, z = board.sizes.shells, board.sizes.axis
    feed, pole = s.feed, z + s.ball / 2
    threads.end_on(plan, 0, feed.thread.diameter)
    threads.flanks(along, 1j * (pole - 0.5), 1j * (pole - feed.tapped.useful), feed.thread.diameter)
    text = f"{tapped(board, 1, feed.thread, feed.tapped)}\n{board.say('Ø{} through', feed.hole)}"
    along.note(both_sides(feed.thread.core / 2, pole - 2), text)
    groove_note(board, along, s.groove, z + s.bore / 2, feed.hole)


def _notes(board: Board[Swivelling], across: Figure) -> list[Note]:
    say = board.say
    concentric = across.within("Ball's centre on the bore's axis and in the joint", _CONCENTRIC)
    return [
        board.note(
            "Machine the joint faces first, and dowel the shells together. Then turn and bore them as a pair."
        ),
        board.note("The ball's centre lies on the bore's axis and in the joint, within {}.", concentric),
        board.note(
            "The ball bears in cups of Ø{}. No blowholes there.",
            Named("cup_diameter", board.sizes.shells.cup),
        ),
        board.note("Ease the bore's edges at the joint, but not at its ends. Cut no other groove."),
        board.note("Unmarked faces Ra {}. Break sharp edges. It is machined all over.", say.number(PLAIN)),
    ]
