"""On the base's sheet: the holes of plugs and sight glass, and what holds the lid bolts."""

from lagergeo.engine.calculating.rounding import round_down, round_up
from lagergeo.engine.drawing import threads
from lagergeo.engine.drawing.board import Board, Named
from lagergeo.engine.drawing.drafting.elements import THREAD
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import (
    MACHINED,
    both_sides,
    round_hole,
)
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.components.hole_notes import tapped
from lagergeo.products.components.plug import Plug
from lagergeo.products.ring_oiled.sheets import housing
from lagergeo.products.ring_oiled.sizes import Sizes


def dimension_plugs(board: Board[Sizes], front: Figure, along: Figure, section: Figure) -> None:
    s = board.sizes
    plug = s.base.plug.thread
    holes = [complex(*place) for place in s.base.plug_places]
    for hole in holes:
        front.centre_mark(hole, s.base.plug.boss_radius, s.base.plug.boss_radius)
        threads.end_on(front, hole, plug.diameter)
    front.dimension("left", (0, s.base.fill_z))
    front.dimension("right", (0, s.base.drain_z))
    front.dimension("bottom", (s.base.fill_x, 0))
    if s.base.drain_x:
        front.dimension("bottom", (0, s.base.drain_x))
    bosses = [point for hole in holes for point in round_hole(hole, 2 * s.base.plug.boss_radius)]
    text = board.say(
        "2× {}, {} deep\ndrill into the sump, boss Ø{}",
        plug.designation,
        _tapped(s.base.plug),
        2 * s.base.plug.boss_radius,
    )
    front.note(bosses, text, "plug_diameter")
    if not s.base.drain_x:
        face = complex(-s.base.plug_y, s.base.drain_z)
        along.centre_line(complex(s.body.ring_y + s.base.sump.width / 2, s.base.drain_z), face)
        threads.flanks(along, face - _tapped(s.base.plug), face, plug.diameter)
    _level(board, front, section)


def _tapped(plug: Plug) -> float:
    return round_up(plug.length + 2)


def _level(board: Board[Sizes], front: Figure, section: Figure) -> None:
    """C-C goes through the filling plug and the sight glass."""
    s = board.sizes
    base, wall = s.base, s.body.ring_y + s.base.sump.width / 2
    front.cutting_plane("C", [complex(base.fill_x, z) for z in (0, s.centre_height)], 1)
    section.axes(x=0)
    for side, plug, z in ((1, base.plug, base.fill_z), (-1, base.glass, base.glass_z)):
        face = complex(-side * base.plug_y, z)
        section.centre_line(complex(side * wall, z), face)
        threads.flanks(section, face - side * _tapped(plug), face, plug.thread.diameter)
    section.dimension("left", (0, base.glass_z), "oil_level")
    mouth = [complex(base.plug_y, base.glass_z + side * base.glass.thread.core / 2) for side in (-1, 1)]
    wording = "{} for the sight glass\n{} deep, drill into the sump\nboss Ø{}"
    board.callout(
        section,
        mouth,
        wording,
        base.glass.thread.designation,
        _tapped(base.glass),
        2 * base.glass.boss_radius,
    )
    seal = (base.plug.boss_radius + base.plug.thread.diameter / 2) / 2
    section.finish([complex(-base.plug_y, base.fill_z + side * seal) for side in (-1, 1)], "right", MACHINED)


def dimension_bolt_seats(board: Board[Sizes], plan: Figure, sole: Figure, across: Figure) -> None:
    s = board.sizes
    say, bolt = board.say, s.lid_bolts.thread
    x, seat, count = s.body.bolt_spacing / 2, s.base.seats.height, str(int(s.lid_bolts.count))
    centres = housing.mark_lid_bolts(s, plan)
    housing.dimension_lid_bolts(s, plan)
    if s.base.seats.form == "stud":
        for centre in centres:
            threads.end_on(plan, centre, bolt.diameter)
        hole = s.base.seats.stud_hole
        for axis in (-x, x):
            end = complex(axis, seat - hole.useful)
            across.centre_line(complex(axis, seat - hole.total), complex(axis, seat))
            threads.flanks(across, end, complex(axis, seat), bolt.diameter)
            across.line(end - bolt.diameter / 2, end + bolt.diameter / 2, THREAD)
        floor = say("no nearer to the sole than {}", round_down(seat - hole.total, 0.1))
        text = f"{tapped(board, s.lid_bolts.count, bolt, hole)}\n{floor}"
        across.note(both_sides(x + bolt.core / 4, seat), text, "lid_bolt_diameter")
    elif s.base.seats.form == "t-head":
        across.dimension("left", (0, seat))
        across.dimension("bottom", centred(2 * s.base.seats.t_slot_end))
        wide = s.base.seats.t_head_length + 2 * s.base.seats.head_play
        points = both_sides(s.base.seats.t_slot_end, (seat + s.base.sump.ledge) / 2)
        board.callout(across, points, "{}× T-slot, cored\nneck {}, head {} wide", count, bolt.hole, wide)
    else:
        for axis in (-x, x):
            across.centre_line(axis, complex(axis, s.centre_height))
        board.callout(
            plan,
            [point for centre in centres for point in round_hole(centre, bolt.hole)],
            "{}× Ø{} through",
            count,
            bolt.hole,
        )
        pockets = [
            centre.conjugate() + 0.5j * side * s.base.seats.pocket_width
            for centre in centres
            for side in (-1, 1)
        ]
        board.callout(
            sole,
            pockets,
            "{}× pocket {} × {}, {} deep",
            count,
            Named("head_pocket_length", s.base.seats.pocket_length),
            Named("head_pocket_width", s.base.seats.pocket_width),
            seat,
        )
        if s.base.seats.niche_reach:
            niche = [
                complex(
                    -s.base.seats.niche_reach,
                    -s.body.ring_y - (s.base.sump.width - s.base.seats.niche_width) / 2,
                )
            ]
            board.callout(
                plan,
                niche,
                "2× niche {} wide, to {} from\nthe centre, down to the ledge",
                Named("niche_width", s.base.seats.niche_width),
                Named("niche_reach", s.base.seats.niche_reach),
            )
