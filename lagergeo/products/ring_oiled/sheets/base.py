"""The base's sheet. Heights are measured from the sole, all else about the centre lines."""

from lagergeo.engine.drawing import threads
from lagergeo.engine.drawing.board import Content, Desk
from lagergeo.engine.drawing.drafting.elements import THREAD
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.views.projection import CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import ABOVE, BELOW, FRONT, LEFT
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.ring_oiled.sheets import housing
from lagergeo.products.ring_oiled.sheets.housing import MACHINED, PLAIN, both_sides, corners, round_hole
from lagergeo.products.ring_oiled.solids.base import plug_places


def base_sheet(desk: Desk) -> Content:
    s, scales, base = desk.sizes, desk.housing_scales(), desk.first_copy("base")
    plane = housing.ring_plane(s, True)
    front = desk.figure(desk.projector.outside(base, FRONT, behind=s.ring_y + s.sump_width), scales.main)
    side = desk.figure(desk.projector.outside(base, LEFT, behind=s.drain_x + s.plug_boss_radius), scales.main)
    plan = desk.figure(desk.projector.outside(base, ABOVE), scales.main)
    sole = desk.figure(desk.projector.outside(base, BELOW), scales.main)
    across = desk.section(desk.projector.section(base, FRONT, plane), scales, "A")
    along = desk.section(desk.projector.section(base, LEFT, CuttingPlane()), scales, "B")

    housing.dimension_outside(s, front, side, "top")
    housing.dimension_hollow(desk, across, along, "top")
    housing.mark_sections(plan, plane)
    _outside(desk, front, side)
    _plan(desk, plan)
    _sole(desk, sole)
    _foot(desk, across)
    _sump(desk, across, along)
    _lid_bolts(desk, plan, sole, across)
    notes = [
        *housing.housing_notes(desk),
        desk.note(
            "Walls of the oil chamber {}. "
            "It must be oil-tight: clean out all sand, and test it filled with paraffin.",
            "=wall_thickness",
        ),
        desk.note(
            "Above the foot the base is {} wide. Upright corners: outside R{}, in the sump R{}.",
            "=base_width",
            "=base_corner",
            "=sump_corner",
        ),
    ]
    if s.foot_pad_width < s.base_width:
        notes.append(desk.note("Fillet between the base's sides and the plate R{}.", "=base_fillet"))
    main = {"front": front, "left": side, "above": plan, "below": sole}
    return Content(main, [across, along, housing.spigot_detail(s, across, "top")], notes)


def _outside(desk: Desk, front: Figure, side: Figure) -> None:
    s, plug = desk.sizes, desk.design.threads["plug"]
    holes = [complex(*place) for place in plug_places(s)]
    for hole in holes:
        front.centre_mark(hole, s.plug_boss_radius, s.plug_boss_radius)
        threads.end_on(front, hole, plug.diameter)
    front.dimension("left", (0, s.fill_z))
    front.dimension("left", (0, s.centre_height), "centre_height")
    front.dimension("right", (0, s.drain_z))
    front.dimension("bottom", (s.fill_x, 0))
    if s.drain_x:
        front.dimension("bottom", (0, s.drain_x))
    front.dimension("bottom", centred(s.foot_length), "foot_length")
    bosses = [point for hole in holes for point in round_hole(hole, 2 * s.plug_boss_radius)]
    text = desk.say(
        "2× {}, {} deep\ndrill through, boss Ø{}", plug.designation, s.plug_length + 2, 2 * s.plug_boss_radius
    )
    front.note(bosses, text, "plug_diameter")
    side.dimension("bottom", centred(s.foot_width), "foot_width")
    side.dimension("bottom", (0, -s.plug_y))


def _plan(desk: Desk, plan: Figure) -> None:
    s = desk.sizes
    plan.axes(x=0, y=0)
    slots = housing.dimension_foot_bolts(s, plan)
    plan.dimension("bottom", centred(s.foot_pad_length))
    plan.dimension("right", centred(s.foot_pad_width), "foot_pad_width")
    sides = [slot + 0.5j * side * s.foot_slot_width for slot in slots for side in (-1, 1)]
    desk.callout(plan, sides, "{}× slot {} × {}", str(len(slots)), "=foot_slot_width", "=foot_slot_length")
    plan.radius(corners(s.foot_pad_length, s.foot_pad_width, s.foot_pad_corner), s.foot_pad_corner)
    housing.describe_flange(desk, plan, s.flange_below + s.spigot_depth)


def _sole(desk: Desk, sole: Figure) -> None:
    s = desk.sizes
    sole.axes(x=0, y=0)
    sole.dimension("top", centred(s.sole_strip))
    sole.dimension(
        "right",
        (s.foot_width / 2 - s.sole_rim, s.foot_width / 2),
        "sole_rim",
        wording=desk.say("<> all round"),
    )
    sole.radius(corners(s.foot_length, s.foot_width, s.foot_corner), s.foot_corner)
    inner = s.foot_width - 2 * s.sole_rim
    recesses = corners(s.foot_length - 2 * s.sole_rim, inner, s.sole_corner)
    sole.radius(recesses + corners(s.sole_strip + 4 * s.sole_corner, inner, s.sole_corner), s.sole_corner)


def _foot(desk: Desk, across: Figure) -> None:
    s = desk.sizes
    for x in centred(s.foot_bolt_spacing):
        across.centre_line(x, complex(x, s.pad_top))
    across.dimension("left", (0, s.sole_relief), "sole_relief")
    across.dimension("right", (s.sole_relief, s.plate_top), "foot_thickness")
    across.dimension("right", (s.plate_top, s.pad_top), "foot_pad_height")
    across.dimension("bottom", centred(s.base_length), "base_length")
    fillets = both_sides(s.base_length / 2 + s.foot_fillet, s.pad_top + s.foot_fillet)
    across.radius(fillets, s.foot_fillet, "foot_fillet")
    rim = [point for share in (0.3, 0.7) for point in both_sides(s.foot_length / 2 - share * s.sole_rim, 0)]
    across.datum([*rim, *both_sides(s.sole_strip / 4, 0)], "S")
    across.finish(rim, "bottom", MACHINED)
    beyond_slot = (s.foot_bolt_spacing + s.foot_slot_length + s.foot_pad_length) / 4
    across.finish(both_sides(beyond_slot, s.pad_top), "top", PLAIN)


def _sump(desk: Desk, across: Figure, along: Figure) -> None:
    s = desk.sizes
    H = s.centre_height
    across.dimension("left", (0, s.sump_floor_height), "sump_floor_height")
    across.dimension("left", (0, s.ledge_height))
    across.dimension("top", centred(s.sump_length))
    across.dimension("bottom", centred(s.trough_length))
    trough_corners = both_sides(s.trough_length / 2 - s.sump_corner, s.sump_floor_height + s.sump_corner)
    across.radius(trough_corners, s.sump_corner)
    opening = 1j * (H - s.return_depth)
    across.centre_line(opening - s.return_width / 2, opening + s.return_width / 2)
    across.dimension("left", (0, opening.imag))
    desk.callout(
        across,
        both_sides(s.return_width / 2, opening.imag),
        "slot {} × {}\nthrough all ribs",
        "=return_width",
        "=return_height",
    )
    if s.ring_count == 2:
        roof = both_sides(s.passage_length / 4, s.sump_floor_height + s.passage_height)
        sizes = "=passage_length", "=passage_height", "=passage_corner"
        desk.callout(across, roof, "{} × {}, R{}\nthrough the middle rib", *sizes)

    along.dimension("top", centred(s.sump_width, s.ring_y), "sump_width")
    rib = s.lid_width / 2 - (s.lid_width / 2 - s.ring_y - s.sump_width / 2) * 0.6
    along.parallelism(both_sides(rib, H - s.shell_outer_diameter / 2), s.parallelism, "S")
    if not s.drain_x:
        face = complex(-s.plug_y, s.drain_z)
        along.centre_line(complex(s.ring_y + s.sump_width / 2, s.drain_z), face)
        threads.flanks(along, face - s.plug_length - 2, face, s.plug_diameter)


def _lid_bolts(desk: Desk, plan: Figure, sole: Figure, across: Figure) -> None:
    s, say, bolt = desk.sizes, desk.say, desk.design.threads["lid"]
    x, seat, count = s.lid_bolt_spacing / 2, s.lid_bolt_seat, str(int(s.lid_bolt_count))
    centres = housing.mark_lid_bolts(s, plan)
    housing.dimension_lid_bolts(s, plan)
    if desk.design.job.bolts == "stud":
        for centre in centres:
            threads.end_on(plan, centre, bolt.diameter)
        for axis in (-x, x):
            end = complex(axis, seat - s.stud_depth)
            across.centre_line(complex(axis, seat - s.tapped_depth), complex(axis, seat))
            threads.flanks(across, end, complex(axis, seat), bolt.diameter)
            across.line(end - bolt.diameter / 2, end + bolt.diameter / 2, THREAD)
        text = say("{}× {}, {} deep\ndrill {} deep", count, bolt.designation, s.stud_depth, s.tapped_depth)
        across.note(both_sides(x + bolt.core / 4, seat), text, "lid_bolt_diameter")
    elif desk.design.job.bolts == "t-head":
        across.dimension("left", (0, seat))
        across.dimension("bottom", centred(2 * s.t_slot_end))
        wide = s.t_head_length + 2 * s.head_play
        points = both_sides(s.t_slot_end, (seat + s.ledge_height) / 2)
        desk.callout(across, points, "{}× T-slot, cored\nneck {}, head {} wide", count, bolt.hole, wide)
    else:
        for axis in (-x, x):
            across.centre_line(axis, complex(axis, s.centre_height))
        desk.callout(
            plan,
            [point for centre in centres for point in round_hole(centre, bolt.hole)],
            "{}× Ø{} through",
            count,
            bolt.hole,
        )
        pockets = [
            centre.conjugate() + 0.5j * side * s.head_pocket_width for centre in centres for side in (-1, 1)
        ]
        desk.callout(
            sole,
            pockets,
            "{}× pocket {} × {}, {} deep",
            count,
            "=head_pocket_length",
            "=head_pocket_width",
            seat,
        )
        if s.niche_reach:
            niche = [complex(-s.niche_reach, -s.ring_y - (s.sump_width - s.niche_width) / 2)]
            desk.callout(
                plan,
                niche,
                "niche {} wide, to {} from\nthe centre, down to the ledge",
                "=niche_width",
                "=niche_reach",
            )
