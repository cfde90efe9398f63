"""The lid's sheet. Heights are measured from the joint face, all else about the centre lines."""

from lagergeo.engine.drawing.board import Content, Desk
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.views.projection import SYMMETRIC, CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import ABOVE, FRONT, LEFT
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.ring_oiled.sheets import housing
from lagergeo.products.ring_oiled.sheets.housing import PLAIN, both_sides, corners, round_hole
from lagergeo.products.ring_oiled.sizing.shells import ring_planes


def lid_sheet(desk: Desk) -> Content:
    s, scales, lid = desk.sizes, desk.housing_scales(), desk.first_copy("lid")
    plane = housing.ring_plane(s, False)
    front = desk.figure(desk.projector.outside(lid, FRONT, SYMMETRIC, behind=0), scales.main)
    side = desk.figure(desk.projector.outside(lid, LEFT, SYMMETRIC, behind=0), scales.main)
    plan = desk.figure(desk.projector.outside(lid, ABOVE, SYMMETRIC), scales.main)
    across = desk.section(desk.projector.section(lid, FRONT, plane, SYMMETRIC), scales, "A")
    along = desk.section(desk.projector.section(lid, LEFT, CuttingPlane()), scales, "B")

    housing.dimension_outside(s, front, side, "bottom")
    housing.dimension_hollow(desk, across, along, "bottom")
    housing.mark_sections(plan, plane)
    _plan(desk, plan)
    _across(desk, across)
    _along(desk, along)
    notes = [
        *housing.housing_notes(desk),
        desk.note(
            "The crown is checked as a section {} × {}. No blowholes there.",
            "=lid_section_width",
            "=lid_height",
        ),
    ]
    main = {"front": front, "left": side, "above": plan}
    return Content(main, [across, along, housing.spigot_detail(s, across, "bottom")], notes)


def _plan(desk: Desk, plan: Figure) -> None:
    s = desk.sizes
    plan.axes(x=0, y=0)
    centres = housing.mark_lid_bolts(s, plan)
    housing.dimension_lid_bolts(s, plan)
    hole = desk.design.threads["lid"].hole
    bosses = [point for centre in centres for point in round_hole(centre, s.lid_boss_diameter)]
    desk.callout(plan, bosses, "{}× Ø{} through\nboss Ø{}", str(len(centres)), hole, "=lid_boss_diameter")
    housing.describe_flange(desk, plan, s.flange_above)
    windows = [
        arc
        for y in ring_planes(s)
        for arc in corners(s.window_length, s.window_width, s.window_corner, 1j * y)
    ]
    plan.radius(windows, s.window_corner)


def _across(desk: Desk, across: Figure) -> None:
    s = desk.sizes
    H, seat, top = s.centre_height, s.centre_height + s.lid_boss_height, s.centre_height + s.window_top
    for x in centred(s.lid_bolt_spacing):
        across.centre_line(complex(x, H), complex(x, seat))
    across.dimension("left", (H, seat), "lid_boss_height")
    across.dimension("left", (H, top))
    across.dimension("top", centred(s.window_length), "window_length")
    across.dimension("top", centred(s.window_length + 2 * s.window_rim))
    across.radius([1j * H], s.chamber_radius)
    beside_hole = (s.lid_bolt_spacing + desk.design.threads["lid"].hole) / 2 + 1
    across.finish(both_sides(beside_hole, seat), "top", PLAIN)


def _along(desk: Desk, along: Figure) -> None:
    s = desk.sizes
    crown, top = s.centre_height + s.shell_outer_diameter / 2, s.centre_height + s.window_top
    along.dimension("top", centred(s.window_width, s.ring_y), "window_width")
    along.dimension("top", centred(s.window_width + 2 * s.window_rim, s.ring_y))
    along.finish(both_sides(s.ring_y + (s.window_width + s.window_rim) / 2, top), "top", PLAIN)
    depth, diameter = s.pin_height + s.pin_play, s.pin_diameter + 2 * s.pin_play
    if s.pin_y:
        along.centre_line(complex(-s.pin_y, crown), complex(-s.pin_y, crown + depth))
        along.dimension("bottom", (-s.pin_y, 0))
    desk.callout(along, [complex(-s.pin_y - diameter / 4, crown + depth)], "Ø{}, {} deep", diameter, depth)
