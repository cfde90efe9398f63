"""The base's sheet. Heights are measured from the sole, all else about the centre lines."""

from lagergeo.engine.drawing.board import Board, Content, Named
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.drafting.snapping import is_marked
from lagergeo.engine.drawing.marks import (
    MACHINED,
    PLAIN,
    both_sides,
    corners,
    mark_sections,
    on_circle,
)
from lagergeo.engine.drawing.views.projection import CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import ABOVE, BELOW, FRONT, LEFT
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.components.foot.sheets import describe_slots
from lagergeo.products.components.hole_notes import dimension_eyes
from lagergeo.products.ring_oiled.sheets import housing
from lagergeo.products.ring_oiled.sheets.base_holes import dimension_bolt_seats, dimension_plugs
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
    dimension_bolt_seats(board, joint, sole, across)
    dimension_plugs(board, front, along, plugs)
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
        board.note(
            "The fillet R{} runs all round where the base stands on the pads.",
            Named("foot_fillet", s.foot.fillet),
        )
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
    if s.support.is_wedged:
        notes.append(board.note("Just clean up the foot's ends, square to the sole, for the wedges."))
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
    front.dimension("bottom", centred(s.foot.length), "foot_length")
    side.dimension("bottom", centred(s.foot.width), "foot_width")
    side.dimension("bottom", centred(-2 * s.base.plug_y), wording=board.say("<> over the bosses"))


def _plan(board: Board[Sizes], plan: Figure) -> None:
    s = board.sizes
    plan.axes(x=0, y=0)
    describe_slots(board, s.foot, plan)
    plan.dimension("bottom", centred(s.foot.pad_length))
    plan.dimension("right", centred(s.foot.pad_width), "foot_pad_width")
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
