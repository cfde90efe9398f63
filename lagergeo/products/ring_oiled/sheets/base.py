"""The base's sheet. Heights are measured from the sole, all else about the centre lines."""

from lagergeo.engine.calculating.rounding import round_down, round_up
from lagergeo.engine.drawing import threads
from lagergeo.engine.drawing.board import Board, Content, Named
from lagergeo.engine.drawing.drafting.elements import THREAD
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.drafting.snapping import is_marked
from lagergeo.engine.drawing.marks import (
    MACHINED,
    PLAIN,
    both_sides,
    corners,
    mark_sections,
    on_circle,
    round_hole,
)
from lagergeo.engine.drawing.views.projection import CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import ABOVE, BELOW, FRONT, LEFT
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.components.foot.sheets import dimension_foot_bolts
from lagergeo.products.components.hole_notes import dimension_eyes, tapped
from lagergeo.products.components.plug import Plug
from lagergeo.products.ring_oiled.sheets import housing
from lagergeo.products.ring_oiled.sizes import Sizes


def base_sheet(board: Board[Sizes]) -> Content:
    s, scales, base = board.sizes, board.housing_scales(), board.first_copy("base")
    plane = housing.ring_plane(s, True)
    front = board.figure(
        board.projector.outside(base, FRONT, behind=s.body.ring_y + s.base.sump.width), scales.main
    )
    side = board.figure(
        board.projector.outside(base, LEFT, behind=s.base.drain_x + s.base.plug.boss_radius), scales.main
    )
    plan = board.figure(board.projector.outside(base, ABOVE), scales.main)
    sole = board.figure(board.projector.outside(base, BELOW), scales.main)
    across = board.section(board.projector.section(base, FRONT, plane), scales, "A")
    along = board.section(board.projector.section(base, LEFT, CuttingPlane()), scales, "B")
    joint = board.enlarged(plan, scales, "Joint", s.body.joint.flange_length / 2 + 0.1)
    plugs = board.section(board.projector.slice(base, LEFT, CuttingPlane(-s.base.fill_x)), scales, "C")

    housing.dimension_outside(s, front, side, "top")
    housing.dimension_hollow(board, across, along, "top")
    mark_sections(plan, plane)
    _outside(board, front, side)
    _plan(board, plan)
    _sole(board, sole)
    _foot(board, across)
    _sump(board, across, along)
    housing.dimension_joint(board, joint, in_lid=False)
    dimension_eyes(board, s.base.eyes, joint)
    _lid_bolts(board, joint, sole, across)
    _plugs(board, front, plugs)
    notes = [
        *housing.housing_notes(board, "base"),
        board.note(
            "The oil chamber must be tight: clean out all sand, test it filled with paraffin, and paint its "
            "raw faces with oil-proof paint."
        ),
        board.note(
            "Above the foot the base is {} wide. Upright corners: outside R{}, in the sump R{}.",
            Named("base_width", s.foot.pedestal.width),
            Named("base_corner", s.foot.pedestal.corner),
            Named("sump_corner", s.base.sump.corner),
        ),
    ]
    notes.append(
        board.note("The fillet R{} runs all round where the base stands on the pads.", s.foot.fillet)
    )
    if not _shows_length(s, across):
        notes.append(
            board.note("Above the foot the base is {} long.", Named("base_length", s.foot.pedestal.length))
        )
    if s.foot.pad_width < s.foot.pedestal.width:
        notes.append(
            board.note(
                "Fillet between the base's sides and the plate R{}.", Named("base_fillet", s.foot.side_fillet)
            )
        )
    main = {"front": front, "left": side, "above": plan, "below": sole}
    return Content(
        main,
        [across, along, *([] if joint is plan else [joint]), plugs, housing.spigot_detail(s, across, "top")],
        notes,
    )


def _shows_length(s: Sizes, across: Figure) -> bool:
    """The sphere may cover the ends of the base."""
    return is_marked(across.view.curves, s.foot.pedestal.length / 2)


def _outside(board: Board[Sizes], front: Figure, side: Figure) -> None:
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
    front.dimension("bottom", centred(s.foot.length), "foot_length")
    bosses = [point for hole in holes for point in round_hole(hole, 2 * s.base.plug.boss_radius)]
    text = board.say(
        "2× {}, {} deep\ndrill into the sump, boss Ø{}",
        plug.designation,
        _tapped(s.base.plug),
        2 * s.base.plug.boss_radius,
    )
    front.note(bosses, text, "plug_diameter")
    side.dimension("bottom", centred(s.foot.width), "foot_width")
    side.dimension("bottom", centred(-2 * s.base.plug_y), wording=board.say("<> over the bosses"))


def _tapped(plug: Plug) -> float:
    return round_up(plug.length + 2)


def _plugs(board: Board[Sizes], front: Figure, section: Figure) -> None:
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


def _plan(board: Board[Sizes], plan: Figure) -> None:
    s = board.sizes
    plan.axes(x=0, y=0)
    slots = dimension_foot_bolts(s.foot, plan)
    plan.dimension("bottom", centred(s.foot.pad_length))
    plan.dimension("right", centred(s.foot.pad_width), "foot_pad_width")
    sides = [slot + 0.5j * side * s.foot.slot_width for slot in slots for side in (-1, 1)]
    board.callout(
        plan,
        sides,
        "{}× slot {} × {}",
        str(len(slots)),
        Named("foot_slot_width", s.foot.slot_width),
        Named("foot_slot_length", s.foot.slot_length),
    )
    plan.radius(corners(s.foot.pad_length, s.foot.pad_width, s.foot.pad_corner), s.foot.pad_corner)
    housing.describe_flange(
        board, plan, "flange {} wide, corners R{}\ndown to {} under the joint", s.body.joint.flange_below
    )


def _sole(board: Board[Sizes], sole: Figure) -> None:
    s = board.sizes
    sole.axes(x=0, y=0)
    sole.dimension("top", centred(s.foot.strip))
    sole.dimension(
        "right",
        (s.foot.width / 2 - s.foot.rim, s.foot.width / 2),
        "sole_rim",
        wording=board.say("<> all round"),
    )
    sole.radius(corners(s.foot.length, s.foot.width, s.foot.corner), s.foot.corner)
    inner = s.foot.width - 2 * s.foot.rim
    recesses = corners(s.foot.length - 2 * s.foot.rim, inner, s.foot.recess_corner)
    sole.radius(
        recesses + corners(s.foot.strip + 4 * s.foot.recess_corner, inner, s.foot.recess_corner),
        s.foot.recess_corner,
    )


def _foot(board: Board[Sizes], across: Figure) -> None:
    s = board.sizes
    for x in centred(s.foot.bolt_spacing):
        across.centre_line(x, complex(x, s.foot.pad_top))
    across.dimension("left", (0, s.foot.relief), "sole_relief")
    across.dimension("right", (s.foot.relief, s.foot.plate_top), "foot_thickness", wording="(<>)")
    across.dimension("right", (0, s.foot.plate_top))
    across.dimension("right", (s.foot.plate_top, s.foot.pad_top), "foot_pad_height", wording="(<>)")
    across.dimension("right", (0, s.foot.pad_top))
    across.dimension(
        "right", (0, s.centre_height), "centre_height", fit=("Centre height", s.fits.centre_height)
    )
    across.radius(
        both_sides(s.foot.length / 2 - s.foot.edge_radius, s.foot.plate_top - s.foot.edge_radius),
        s.foot.edge_radius,
    )
    if _shows_length(s, across):
        across.dimension("bottom", centred(s.foot.pedestal.length), "base_length")
    fillets = both_sides(s.foot.pedestal.length / 2 + s.foot.fillet, s.foot.pad_top + s.foot.fillet)
    across.radius(fillets, s.foot.fillet, "foot_fillet")
    rim = [point for share in (0.3, 0.7) for point in both_sides(s.foot.length / 2 - share * s.foot.rim, 0)]
    across.datum([*rim, *both_sides(s.foot.strip / 4, 0)], "S")
    across.finish(rim, "bottom", MACHINED)
    beyond_slot = (s.foot.bolt_spacing + s.foot.slot_length + s.foot.pad_length) / 4
    across.finish(both_sides(beyond_slot, s.foot.pad_top), "top", PLAIN)


def _sump(board: Board[Sizes], across: Figure, along: Figure) -> None:
    s = board.sizes
    H = s.centre_height
    across.dimension("left", (0, s.base.sump.floor), "sump_floor_height")
    across.dimension("left", (0, s.base.sump.ledge))
    across.dimension("top", centred(s.base.sump.length))
    across.dimension("bottom", centred(s.base.sump.trough_length))
    trough_corners = both_sides(
        s.base.sump.trough_length / 2 - s.base.sump.corner, s.base.sump.floor + s.base.sump.corner
    )
    across.radius(trough_corners, s.base.sump.corner)
    floor, radius = H - s.base.channel_depth, s.base.channel_radius
    along.dimension("left", (0, floor))
    rib = (s.body.ring_y + s.base.sump.width / 2 + s.body.seat_width / 2) / 2
    wording = "channel R{}, {} wide, cored\nfrom each catcher to the sump"
    board.callout(along, both_sides(rib, floor), wording, radius, 2 * radius)
    seat = on_circle(1j * H, s.body.seat_diameter / 2, (215, 325))
    across.parallelism(seat, "Seat's axis, parallel to the sole", s.fits.parallelism, "S")
    if s.body.ring_y:
        roof = both_sides(s.base.passage.length / 4, s.base.sump.floor + s.base.passage.height)
        sizes = (
            Named("passage_length", s.base.passage.length),
            Named("passage_height", s.base.passage.height),
            Named("passage_corner", s.base.passage.corner),
        )
        board.callout(across, roof, "{} × {}, R{}, on the floor\nthrough the middle rib", *sizes)

    along.dimension("top", centred(s.base.sump.width, s.body.ring_y), "sump_width")
    if s.body.ring_y:
        for y in s.body.ring_planes:
            along.centre_line(complex(y, s.base.sump.floor), complex(y, H))
        along.dimension("top", centred(2 * s.body.ring_y))
    if not s.base.drain_x:
        face = complex(-s.base.plug_y, s.base.drain_z)
        along.centre_line(complex(s.body.ring_y + s.base.sump.width / 2, s.base.drain_z), face)
        threads.flanks(along, face - _tapped(s.base.plug), face, s.base.plug.thread.diameter)


def _lid_bolts(board: Board[Sizes], plan: Figure, sole: Figure, across: Figure) -> None:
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
