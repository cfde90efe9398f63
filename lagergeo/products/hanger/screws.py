"""Solids and sheets of the setting screws and their lock nuts. Each is built as the upper one."""

import math
from dataclasses import replace

from cadquery import Shape

from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.drawing import threads
from lagergeo.engine.drawing.board import Board, Content, Named
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import FITTED, MACHINED, PLAIN, both_sides, on_circle
from lagergeo.engine.drawing.views.projection import SYMMETRIC, CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import ABOVE, FRONT
from lagergeo.engine.modelling.outline import Corner, rectangle
from lagergeo.engine.modelling.part import Piece
from lagergeo.engine.modelling.shapes import block, centred, cut, fuse, rod_z, turned_about_z, upright
from lagergeo.products.hanger.sizes import Bosses, Sizes


def screw(s: Sizes, diameter: float) -> Shape:
    """With this `diameter` for its thread."""
    shells, bore, shoulder = s.shells, s.screw.bore / 2, s.screw.shoulder
    outline = [
        Corner(bore, other_side(shells.ball / 2, bore)),
        Corner(other_side(shells.ball / 2, shells.rim), shells.rim, about=(0, 0)),
        *(Corner(diameter / 2, shells.rim), Corner(diameter / 2, shoulder), Corner(bore, shoulder)),
    ]
    corners = on_circle(0, s.screw.hexagon / math.sqrt(3), range(30, 390, 60))
    hexagon = upright([Corner(each.real, each.imag) for each in corners], (shoulder, s.screw.end))
    return fuse(turned_about_z(outline), cut(hexagon, rod_z(2 * bore, 0, 0, (shoulder - 1, s.screw.end + 1))))


def nut(s: Bosses) -> Shape:
    """A ring with four notches for a hook spanner."""
    top, radius, (width, depth) = s.outer + s.nut_height, s.diameter / 2, s.notch
    ring = turned_about_z(rectangle(s.thread.core / 2, radius, s.outer, top))
    notch = block((radius - depth, radius + 1), centred(width), (s.outer - 1, top + 1))
    return cut(ring, *(notch.rotate((0, 0, 0), (0, 0, 1), angle) for angle in range(45, 360, 90)))


def _views(board: Board[Sizes], pieces: list[Piece]) -> tuple[Content, Figure, Figure]:
    """The sheet without its notes, and on it the section and the plan that take the sizes."""
    scales, projector = board.scales(board.sizes.screw.thread.diameter, 35), board.projector
    front, main = (
        board.figure(projector.outside(pieces, way, SYMMETRIC), scales.main) for way in (FRONT, ABOVE)
    )
    section = board.section(projector.section(pieces, FRONT, CuttingPlane(), SYMMETRIC), scales, "A")
    plan = board.enlarged(main, scales, "From above")
    for figure in (front, section):
        figure.axes(x=0)
    for figure in (main, plan):
        figure.axes(x=0, y=0)
    main.cutting_plane("A", [-1, 1], 1j)
    others = [section] if plan is main else [section, plan]
    return Content({"front": front, "above": main}, others, []), section, plan


def screw_sheet(board: Board[Sizes]) -> Content:
    """The model has the thread's core, so that it fits its hole. The sheet shows the full diameter."""
    s, z, say = board.sizes, board.sizes.axis, board.say
    shells, thread, (modelled,) = s.shells, s.screw.thread, board.first_copy("setting-screw")
    full = replace(modelled, name="turned", shape=screw(s, thread.diameter).translate((0, 0, z)))
    content, section, plan = _views(board, [full])
    rim, shoulder = z + shells.rim, z + s.screw.shoulder
    threads.flanks(section, 1j * rim, 1j * shoulder, thread.core)
    threads.end_on(plan, 0, thread.core)
    section.dimension("bottom", centred(thread.diameter), "screw_diameter", wording="Ø<>")
    section.dimension("top", centred(s.screw.bore), wording="Ø<>")
    section.dimension("left", (shoulder, z + s.screw.end))
    section.dimension("left", (rim, z + s.screw.end))
    plan.dimension("bottom", centred(s.screw.hexagon))
    section.note(both_sides(thread.diameter / 2, (rim + shoulder) / 2)[:1], thread.designation)
    middle = math.degrees(math.acos((s.screw.bore + shells.cup) / 2 / shells.ball))
    section.note(
        on_circle(1j * z, shells.ball / 2, [middle]), f"SØ{say.number(shells.ball)}", "ball_diameter"
    )
    section.finish(on_circle(1j * z, shells.ball / 2, [180 - middle]), "bottom", FITTED)
    notes = [
        board.note(
            "Turn the cup in the same setting as the thread, until its rim has Ø{}. Blue it to the shells' "
            "ball.",
            Named("cup_diameter", shells.cup),
        ),
        board.note(
            "The thread is right-handed, and must turn in its boss without shake. The STEP file shows it "
            "at its core of Ø{}.",
            thread.core,
        ),
        board.note("Unmarked faces Ra {}. Break sharp edges. It is machined all over.", say.number(PLAIN)),
    ]
    return replace(content, notes=notes, seen_from_below=True)


def nut_sheet(board: Board[Sizes]) -> Content:
    s, seat = board.sizes.frame.bosses, board.sizes.axis + board.sizes.frame.bosses.outer
    content, section, plan = _views(board, board.first_copy("screw-nut"))
    threads.flanks(section, 1j * seat, 1j * (seat + s.nut_height), s.thread.diameter)
    threads.end_on(plan, 0, s.thread.diameter)
    section.dimension("top", centred(s.diameter), wording="Ø<>")
    section.dimension("left", (seat, seat + s.nut_height))
    section.finish(both_sides((s.diameter + s.thread.diameter) / 4, seat), "bottom", MACHINED)
    inside = on_circle(0, s.thread.core / 2, (20, 160, 200, 340))
    board.callout(plan, inside, "{}\nbore to Ø{} first", s.thread.designation, s.thread.core)
    notches = on_circle(0, s.diameter / 2 - s.notch[1], range(45, 360, 90))
    board.callout(plan, notches, "4× notch {} wide, {} deep", *s.notch)
    notes = [
        board.note(
            "Face it in the same setting as the thread, of Ø{}.", Named("screw_diameter", s.thread.diameter)
        ),
        board.note(
            "Unmarked faces Ra {}. Break sharp edges. It is machined all over.", board.say.number(PLAIN)
        ),
    ]
    return replace(content, notes=notes)
