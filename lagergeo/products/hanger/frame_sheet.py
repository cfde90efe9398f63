"""The sheet of the hanger's frame. Heights are measured from the sole and from the shaft's axis."""

from lagergeo.engine.drawing import threads
from lagergeo.engine.drawing.board import Board, Content, Named
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import MACHINED, PLAIN, both_sides, casting_notes, round_hole
from lagergeo.engine.drawing.views.projection import SYMMETRIC, CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import ABOVE, FRONT, LEFT
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.components.foot.sheets import describe_slots
from lagergeo.products.hanger.sizes import STEP_BACK, Sizes

_IN_LINE = 0.1


def frame_sheet(board: Board[Sizes]) -> Content:
    s, scales, projector = board.sizes.frame, board.housing_scales(), board.projector
    pieces, z = board.first_copy("hanger"), -s.drop
    front, plan = (board.figure(projector.outside(pieces, way), scales.main) for way in (FRONT, ABOVE))
    along = board.figure(projector.section(pieces, LEFT, CuttingPlane(), SYMMETRIC), scales.main, "B-B")
    for figure in (front, along):
        figure.axes(x=0, y=z)
    plan.axes(x=0, y=0)
    plan.cutting_plane("B", [-1j, 1j], 1)
    _outline(board, front)
    _bosses(board, along)
    describe_slots(board, s.foot, plan)
    plan.dimension("bottom", centred(s.foot.length), "foot_length")
    plan.dimension("right", centred(s.foot.width), "foot_width")
    board.callout(plan, round_hole(0, s.bosses.foot_hole), "Ø{} through", s.bosses.foot_hole)

    levels = {"A": z, "C": z + round(sum(s.legs.pocket) / 2)}
    bow, legs = (
        board.section(projector.slice(pieces, ABOVE, CuttingPlane(level)), scales, letter)
        for letter, level in levels.items()
    )
    for letter, level in levels.items():
        front.cutting_plane(letter, [complex(x, level) for x in (-1, 1)], -1j)
    _bow(board, bow)
    _legs(board, legs, levels["C"] - z)
    return Content({"front": front, "left": along, "above": plan}, [bow, legs], _notes(board, along))


def _outline(board: Board[Sizes], front: Figure) -> None:
    s = board.sizes.frame
    foot, legs, z = s.foot, s.legs, -s.drop
    for x in centred(foot.bolt_spacing):
        front.centre_line(x, complex(x, -foot.pad_top))
    front.dimension("left", (z, 0), "centre_height")
    front.dimension("right", (-foot.pad_top, 0))
    front.dimension("left", (-foot.thickness, 0), "foot_thickness")
    front.dimension("top", centred(foot.length - 2 * foot.pad_length))
    front.dimension("bottom", centred(2 * legs.inner_bottom))
    front.dimension("bottom", centred(2 * (legs.inner_bottom + legs.depth)))
    front.radius([1j * z], s.bow.radius)
    front.radius([1j * z], s.bow.outer_radius)
    corner = complex(
        legs.inner_bottom + legs.depth - s.head_radius, z + s.bosses.inner + STEP_BACK + s.head_radius
    )
    front.radius([corner], s.head_radius)
    front.finish(both_sides(0.3 * foot.length, 0), "top", MACHINED)
    front.finish(both_sides(foot.length / 2 - foot.pad_length / 4, -foot.pad_top), "bottom", PLAIN)


def _bosses(board: Board[Sizes], along: Figure) -> None:
    s, z = board.sizes.frame.bosses, -board.sizes.frame.drop
    for side in (-1, 1):
        threads.flanks(along, 1j * (z + side * s.inner), 1j * (z + side * s.outer), s.thread.diameter)
    along.dimension("left", centred(2 * s.inner, z))
    along.dimension("left", (z - s.outer, z - s.inner), "screw_boss_length")
    along.dimension("left", centred(2 * s.outer, z))
    along.dimension("bottom", centred(s.diameter), "screw_boss_diameter", wording="Ø<>")
    in_thread = [complex(s.thread.core / 2, z + side * s.middle) for side in (-1, 1)]
    board.callout(along, in_thread, "2× {}\nbore to Ø{} first", s.thread.designation, s.thread.core)
    face = (s.diameter + s.thread.diameter) / 4
    along.finish([complex(face, z + s.outer)], "top", MACHINED)
    along.finish([complex(face, z - s.outer)], "bottom", MACHINED)


def _bow(board: Board[Sizes], cut: Figure) -> None:
    bow = board.sizes.frame.bow
    cut.axes(y=0)
    cut.dimension("top", (-bow.radius - bow.flange, -bow.radius), "bow_flange")
    cut.dimension("bottom", (-bow.outer_radius, -bow.radius), "bow_depth")
    cut.dimension("right", centred(bow.width), "frame_width")
    cut.dimension("left", centred(bow.web), "wall_thickness")
    root = complex(-bow.radius - bow.flange - bow.fillet, bow.web / 2 + bow.fillet)
    cut.radius([root, root.conjugate()], bow.fillet)


def _legs(board: Board[Sizes], cut: Figure, height: float) -> None:
    legs = board.sizes.frame.legs
    cut.axes(x=0, y=0)
    cut.dimension("top", (legs.inner(height), legs.inner(height) + legs.depth), "leg_depth")
    cut.dimension("right", centred(legs.width))
    web = both_sides(legs.inner(height) + legs.depth / 2, legs.wall / 2, -legs.wall / 2)
    board.callout(cut, web, "web and flanges {} thick", legs.wall)


def _notes(board: Board[Sizes], along: Figure) -> list[Note]:
    s = board.sizes.frame
    in_line = along.within("Threads on one axis", _IN_LINE)
    return [
        *casting_notes(board, "hanger"),
        board.note(
            "Bore and thread both bosses in one setting, through the hole in the foot. They lie on one axis "
            "within {}, square to the sole.",
            in_line,
        ),
        board.note(
            "The legs are straight. Their outer edges would meet the foot {} apart, and run into it with "
            "R{}; the inner ones with R{}.",
            2 * s.legs.outer_top,
            Named("foot_fillet", s.foot.fillet),
            s.legs.fillet,
        ),
        board.note(
            "Each boss stands {} out of the frame at both ends. The legs' pockets end {} short of head and "
            "foot.",
            STEP_BACK,
            s.legs.wall,
        ),
        board.note(
            "The pads stand {} out of the foot, across its whole width.",
            Named("foot_pad_height", s.foot.pad_height),
        ),
    ]
