"""The sheets of the sole plate and its wedges. Heights are measured from the pads."""

from lagergeo.engine.calculating.worksheet import Sizes
from lagergeo.engine.drawing.board import Content, Desk
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.views.projection import CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import ABOVE, BELOW, FRONT, LEFT
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.components.foot.solids import foot_bolt_places
from lagergeo.products.components.sole_plate.sizing import WEDGE_SLOPE
from lagergeo.products.components.sole_plate.solids import anchor_places, has_noses, pad_start
from lagergeo.products.ring_oiled.sheets import housing
from lagergeo.products.ring_oiled.sheets.housing import MACHINED, PLAIN, both_sides, corners, round_hole


def sole_plate_sheet(desk: Desk) -> Content:
    s, scales, plate = (
        desk.sizes,
        desk.scales(desk.sizes.plate_pad_height, 1.5),
        desk.first_copy("sole-plate"),
    )
    front, side, plan, under = (
        desk.figure(desk.projector.outside(plate, way), scales.main) for way in (FRONT, LEFT, ABOVE, BELOW)
    )
    across = desk.section(desk.projector.section(plate, FRONT, CuttingPlane(s.foot_bolt_y)), scales, "A")
    for figure in (front, side, across):
        figure.axes(x=0)
    plan.cutting_plane("A", [complex(end, -s.foot_bolt_y) for end in (-1, 1)], 1j)
    front.dimension("bottom", centred(s.sole_plate_length), "sole_plate_length")
    side.dimension("bottom", centred(s.sole_plate_width), "sole_plate_width")
    side.dimension("top", centred(s.plate_pad_width))
    _plan(desk, plan)
    _underside(desk, under)
    _across(s, across)
    notes = [
        desk.note(
            "Plane pads and bosses in one setting. "
            "Keep the grout out of the pockets, so that the bolts' heads can turn."
        ),
        *housing.casting_notes(desk),
    ]
    if has_noses(s):
        _noses(desk, plan, across)
        notes.append(
            desk.note(
                "The noses are alike when the plate is turned end for end. Their faces slope 1:20 in plan."
            )
        )
    return Content({"front": front, "left": side, "above": plan, "below": under}, [across], notes)


def mark_anchors(s: Sizes, plan: Figure) -> list[complex]:
    centres = [complex(*place) for place in anchor_places(s)]
    for centre in centres:
        plan.centre_mark(centre, s.anchor_hole / 2, s.anchor_hole / 2)
    plan.dimension("bottom", centred(s.anchor_spacing), "anchor_spacing")
    return centres


def _plan(desk: Desk, plan: Figure) -> None:
    s = desk.sizes
    plan.axes(x=0, y=0)
    slots, anchors = housing.dimension_foot_bolts(s, plan), mark_anchors(s, plan)
    for length in (s.sole_strip, 2 * pad_start(s), 2 * s.plate_pad_end):
        plan.dimension("top", centred(length))
    count = str(len(slots))
    sides = [slot + 0.5j * side * s.plate_slot_width for slot in slots for side in (-1, 1)]
    desk.callout(plan, sides, "{}× slot {} × {}", count, "=plate_slot_width", "=plate_slot_length")
    bosses = [point for centre in anchors for point in round_hole(centre, s.anchor_boss)]
    desk.callout(plan, bosses, "{}× Ø{} through\nboss Ø{}", count, "=anchor_hole", "=anchor_boss")


def _underside(desk: Desk, under: Figure) -> None:
    s = desk.sizes
    under.axes(x=0, y=0)
    under.radius(corners(s.sole_plate_length, s.sole_plate_width, s.plate_corner), s.plate_corner)
    pockets = [complex(*place) for place in foot_bolt_places(s)]
    sides = [pocket + 0.5j * side * s.plate_pocket_width for pocket in pockets for side in (-1, 1)]
    sizes = "=plate_pocket_length", "=plate_pocket_width", "=plate_pocket_depth"
    desk.callout(under, sides, "{}× pocket {} × {}, {} deep", str(len(pockets)), *sizes)
    arcs = [
        arc
        for pocket in pockets
        for arc in corners(s.plate_pocket_length, s.plate_pocket_width, s.thin_wall, pocket)
    ]
    under.radius(arcs, s.thin_wall)


def _across(s: Sizes, across: Figure) -> None:
    for x in (*centred(s.foot_bolt_spacing), *centred(s.anchor_spacing)):
        across.centre_line(complex(x, s.plate_bottom), x)
    across.dimension("left", (s.plate_bottom, -s.plate_pad_height), "sole_plate_thickness")
    across.dimension("right", (-s.plate_pad_height, 0))
    across.finish(both_sides(s.sole_strip / 4, 0), "top", MACHINED)
    across.finish(both_sides(s.anchor_spacing / 2 + (s.anchor_hole + s.anchor_boss) / 4, 0), "top", PLAIN)


def _noses(desk: Desk, plan: Figure, across: Figure) -> None:
    s = desk.sizes
    across.dimension("right", (0, s.plate_nose_height), "plate_nose_height")
    across.finish(
        [complex(s.plate_nose_x - WEDGE_SLOPE * s.foot_bolt_y, s.plate_nose_height / 2)], "left", MACHINED
    )
    ends = [
        side * complex(s.plate_nose_x + WEDGE_SLOPE * y, y)
        for y in centred(s.plate_pad_width / 2)
        for side in (1, -1)
    ]
    desk.callout(
        plan,
        ends,
        "noses {} apart on the centre\nline, at least {} thick",
        2 * s.plate_nose_x,
        "=plate_nose_thickness",
    )


def wedge_sheet(desk: Desk) -> Content:
    s, wedge = desk.sizes, desk.first_copy("wedge")
    scale, back = desk.scales(s.wedge_thickness, 6).section, s.foot_length / 2
    front, plan = (desk.figure(desk.projector.outside(wedge, way), scale) for way in (FRONT, ABOVE))
    front.dimension("left", (0, s.plate_nose_height), "plate_nose_height")
    plan.dimension("left", centred(s.wedge_length))
    thin, thick = centred(WEDGE_SLOPE * s.wedge_length, s.plate_nose_x)
    plan.dimension("bottom", (back, thin))
    plan.dimension("top", (back, thick))
    plan.finish([s.plate_nose_x], "right", MACHINED)
    notes = [
        desk.note(
            "Slope 1:20. Fit the flat side to the foot's end. Drive both wedges only until they sit tight."
        )
    ]
    return Content({"front": front, "above": plan}, [], notes)
