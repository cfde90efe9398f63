"""The assembly sheet: half sections, plan, connecting dimensions, item balloons and the parts list."""

from dataclasses import replace

from lagergeo.engine.drawing import threads
from lagergeo.engine.drawing.board import Content, Desk
from lagergeo.engine.drawing.drafting.blocks import Note, table
from lagergeo.engine.drawing.drafting.elements import HIDDEN, OIL, Element
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.views.conventions import with_uncut_rod
from lagergeo.engine.drawing.views.curves import View, clipped
from lagergeo.engine.drawing.views.projection import LEFT_HALF, RIGHT_HALF, CuttingPlane, joined
from lagergeo.engine.drawing.views.regions import inner_points
from lagergeo.engine.drawing.views.viewpoints import ABOVE, FRONT, LEFT
from lagergeo.engine.modelling.part import Piece, items
from lagergeo.engine.modelling.shapes import block, centred, common
from lagergeo.products.components.foot.solids import foot_bolt_places
from lagergeo.products.components.sole_plate import sheets as sole_plate
from lagergeo.products.components.sole_plate.solids import anchor_places
from lagergeo.products.ring_oiled.sheets import housing
from lagergeo.products.ring_oiled.solids.housing import lid_bolt_places


def assembly_sheet(desk: Desk) -> Content:
    scales = desk.housing_scales()
    across, along, above = views(desk)
    front, side = half_sections(
        desk, desk.figure(across, scales.main, "A-A"), desk.figure(along, scales.main, "B-B")
    )
    plan = plan_view(desk, above, scales.main)
    _dimension_plan(desk, plan)
    _dimension(desk, front, side)
    others = []
    if scales.section > scales.main:
        others = half_sections(desk, desk.section(across, scales, "A"), desk.section(along, scales, "B"))
    _balloons(desk, *(others or (front, side)))
    return Content({"front": front, "left": side, "above": plan}, others, _notes(desk), _parts_list(desk))


def _outer_pieces(desk: Desk) -> list[Piece]:
    """What is seen from outside. The kernel would let the bolts' shanks show through the catchers."""
    s = desk.sizes
    seat = s.centre_height + s.lid_boss_height
    above = block(centred(s.foot_length), centred(s.housing_length), (seat, seat + s.lid_bolt_length))
    return [
        replace(piece, shape=common(piece.shape, above)) if piece.part.name == "lid-bolt" else piece
        for piece in desk.pieces(without=("upper-shell", "lower-shell", "shell-pin", "oil-ring"))
    ]


def views(desk: Desk) -> tuple[View, View, View]:
    """From the front, the left and above. The side view is cut on the side that has the pin."""
    s, projector = desk.sizes, desk.projector
    outer = _outer_pieces(desk)
    shells = [*desk.first_copy("upper-shell"), *desk.first_copy("lower-shell")]
    shell_ends = projector.outside(shells, FRONT, LEFT_HALF, behind=0.5 - s.shell_length / 2)
    in_opening = clipped(
        shell_ends.curves, lambda point: abs(point - 1j * s.centre_height) < s.shaft_opening / 2, 1
    )
    across = projector.section(desk.pieces(), FRONT, housing.ring_plane(s, True), RIGHT_HALF)
    if desk.design.job.bolts == "stud":
        seat, radius = complex(s.lid_bolt_spacing / 2, s.lid_bolt_seat), s.lid_bolt_diameter / 2
        across = with_uncut_rod(across, seat - radius - 1j * s.stud_depth, seat + radius, open_top=True)
    along = projector.section(desk.pieces(["shell-pin"]), LEFT, CuttingPlane(), LEFT_HALF)
    along = joined(along, projector.outside(outer, LEFT, RIGHT_HALF, behind=s.drain_x + s.plug_boss_radius))
    pin = complex(-s.pin_y, s.centre_height + s.shell_outer_diameter / 2)
    return (
        joined(projector.outside(outer, FRONT, LEFT_HALF, behind=0), View(tuple(in_opening)), across),
        with_uncut_rod(
            along,
            pin - complex(s.pin_diameter / 2, s.pin_depth),
            pin + complex(s.pin_diameter / 2, s.pin_height),
        ),
        projector.outside([piece for piece in outer if piece.part.name != "lid-nut"], ABOVE),
    )


def half_sections(desk: Desk, front: Figure, side: Figure) -> list[Figure]:
    """Add centre lines, threads and the oil level."""
    s, lid, foot = desk.sizes, desk.design.threads["lid"], desk.design.threads["foot"]
    H, x, foot_x = s.centre_height, s.lid_bolt_spacing / 2, s.foot_bolt_spacing / 2
    seat, top = H + s.lid_boss_height, s.lid_bolt_seat + s.lid_bolt_length
    lid_nuts = seat, seat + lid.nut_height + lid.lock_nut_height
    foot_nut = s.pad_top, s.pad_top + foot.washer_thickness + foot.nut_height
    for figure in (front, side):
        figure.axes(x=0, y=H)
    for cut, sign in ((False, -1), (True, 1)):
        front.centre_line(
            complex(sign * x, s.lid_bolt_seat - (s.lid_bolt_diameter * 1.4) if cut else H),
            complex(sign * x, top),
        )
        front.centre_line(complex(sign * foot_x, 0), complex(sign * foot_x, s.foot_bolt_top))
        threads.bolt_end(front, lid, sign * x, lid_nuts, top, seat - lid.diameter if cut else None)
        threads.bolt_end(
            front, foot, sign * foot_x, foot_nut, s.foot_bolt_top, s.pad_top / 2 if cut else None
        )
    if desk.design.job.bolts == "stud":
        threads.flanks(
            front, complex(x, s.lid_bolt_seat - s.stud_depth), complex(x, s.lid_bolt_seat), lid.core
        )
    if desk.design.job.sole_plate:
        nut = foot.washer_thickness + foot.nut_height
        for x in centred(s.anchor_spacing):
            front.centre_line(complex(x, s.plate_bottom), complex(x, s.anchor_top))
            threads.bolt_end(front, foot, x, (0, nut), s.anchor_top, -foot.diameter if x > 0 else None)
    if s.ring_count == 2:
        side.centre_line(complex(s.ring_y, H), complex(s.ring_y, top))
    front.centre_mark(complex(s.fill_x, s.fill_z), s.plug_boss_radius, s.plug_boss_radius)
    front.line(
        1j * s.oil_level, complex(min(s.sump_length, s.lid_bolt_spacing - lid.diameter) / 2, s.oil_level), OIL
    )
    return [front, side]


def plan_view(desk: Desk, view: View, scale: float) -> Figure:
    s = desk.sizes
    anchors = anchor_places(s) if desk.design.job.sole_plate else []
    bolts = {"lid": lid_bolt_places(s), "foot": foot_bolt_places(s) + anchors}
    ends = {place: [complex(*each) for each in places] for place, places in bolts.items()}
    for place, centres in ends.items():
        view = threads.without_chamfers(view, centres, desk.design.threads[place])
    plan = desk.figure(view, scale)
    for place, centres in ends.items():
        for centre in centres:
            threads.end_on(plan, centre, desk.design.threads[place].core)
    plan.axes(x=0, y=0)
    housing.mark_lid_bolts(s, plan)
    return plan


def _dimension_plan(desk: Desk, plan: Figure) -> None:
    s = desk.sizes
    housing.mark_sections(plan, housing.ring_plane(s, True))
    housing.dimension_foot_bolts(s, plan)
    plan.dimension("bottom", centred(s.foot_length), "foot_length")
    plan.dimension("right", centred(s.foot_width), "foot_width")
    if desk.design.job.sole_plate:
        sole_plate.mark_anchors(s, plan)
        plan.dimension("bottom", centred(s.sole_plate_length), "sole_plate_length")
        plan.dimension("right", centred(s.sole_plate_width), "sole_plate_width")
    if s.ring_count == 2:
        plan.dimension("left", centred(s.ring_spacing), "ring_spacing")


def _dimension(desk: Desk, front: Figure, side: Figure) -> None:
    s = desk.sizes
    H = s.centre_height
    front.dimension("left", (0, H), "centre_height")
    front.dimension("left", (0, round(front.box.top, 2)))
    front.dimension("right", (0, s.pad_top))
    if desk.design.job.sole_plate:
        front.dimension("left", (s.plate_bottom, 0))
    front.dimension("right", (0, s.oil_level), "oil_level", wording=desk.say("oil <>"))
    front.dimension("top", centred(s.lid_bolt_spacing), "lid_bolt_spacing")
    side.dimension("left", centred(s.bore, H), "bore", wording=f"Ø<> {desk.design.fits['bore'].grade}")
    side.dimension("top", centred(s.housing_length), "housing_length")
    show_shell_end(desk, side)
    side.dimension("top", centred(s.shell_length), "shell_length")


def show_shell_end(desk: Desk, side: Figure) -> None:
    """The one that lies behind the uncut half."""
    s = desk.sizes
    end = complex(s.shell_length / 2, s.centre_height)
    side.line(end - 0.5j * s.shell_outer_diameter, end + 0.5j * s.shell_outer_diameter, HIDDEN)


def _balloons(desk: Desk, front: Figure, side: Figure) -> None:
    s, lid, foot = desk.sizes, desk.design.threads["lid"], desk.design.threads["foot"]
    H, x, foot_x = s.centre_height, s.lid_bolt_spacing / 2, s.foot_bolt_spacing / 2
    seat = H + s.lid_boss_height

    def in_nut(axis: float, across_flats: float, z: float) -> list[complex]:
        return housing.both_sides(axis + 0.3 * across_flats, z)

    uncut = {
        "shell-pin": (
            side,
            [complex(-s.pin_y - s.pin_diameter / 4, H + s.shell_outer_diameter / 2 + s.pin_height / 2)],
        ),
        "plug": (
            side,
            [
                complex(s.plug_collar_height + 0.3 * s.plug_diameter - s.plug_y, z)
                for z in (s.fill_z, s.drain_z)
            ],
        ),
        "lid-bolt": (
            front,
            [complex(x + lid.diameter / 4, H + share * s.lid_boss_height) for share in (0.3, 0.5)],
        ),
        "lid-nut": (front, in_nut(x, lid.across_flats, seat + lid.nut_height / 2)),
        "lock-nut": (front, in_nut(x, lid.across_flats, seat + lid.nut_height + lid.lock_nut_height / 2)),
        "foot-bolt": (front, [complex(foot_x + foot.diameter / 4, s.pad_top / 4)]),
        "foot-washer": (
            front,
            in_nut(foot_x, 1.4 * foot.washer_diameter, s.pad_top + foot.washer_thickness / 2),
        ),
        "foot-nut": (
            front,
            in_nut(foot_x, foot.across_flats, s.pad_top + foot.washer_thickness + foot.nut_height / 2),
        ),
    }
    if desk.design.job.sole_plate:
        anchor, washer = s.anchor_spacing / 2, foot.washer_thickness
        uncut |= {
            "anchor-bolt": (front, [complex(anchor + foot.diameter / 4, s.plate_bottom / 2)]),
            "anchor-washer": (front, in_nut(anchor, 1.4 * foot.washer_diameter, washer / 2)),
            "anchor-nut": (front, in_nut(anchor, foot.across_flats, washer + foot.nut_height / 2)),
        }
    for item in items(desk.parts):
        name = item.body.name
        figure = front if name in ("base", "oil-ring", "cover", "sole-plate", "wedge") else side
        figure, points = uncut.get(name) or (figure, inner_points(figure.view, name))
        figure.balloon(points, item.number)


def _notes(desk: Desk) -> list[Note]:
    s, design, say = desk.sizes, desk.design, desk.say
    load = say("Rated load {}, in any direction.", say.amount(s.rated_load, "N"))
    if design.job.load:
        load += " " + say("Checked for {}.", say.amount(design.job.load, "N"))
    if "least_speed" in design.results:
        speeds = (say.number(each) for each in (s.oil_grade, s.least_speed, s.greatest_speed))
        load += " " + say("With ISO VG {} this load floats and stays cool from {} to {} rpm.", *speeds)
    return [
        Note(load),
        desk.note(
            "Bore {}, shaft {}: clearance {} to {}.",
            say.limits(design.fits["bore"]),
            say.limits(design.fits["shaft"]),
            *(say.number(each) + say.inches(each, 4) for each in (s.least_clearance, s.greatest_clearance)),
        ),
        desk.note(
            "Fill with oil up to the upper plug's hole (dashed line): about {} l.",
            say.number(float(f"{s.oil_quantity:.2g}")),
        ),
        desk.note("Join the oil ring round the shaft and the lower shell. It must turn freely."),
        desk.note("Tighten the lid nuts moderately, then lock them."),
        desk.note(
            "The foot has slots {} × {}. The length of the anchor bolts depends on the foundation."
            if design.job.sole_plate
            else "The foot has slots {} × {}. "
            "The length of the foot bolts below the sole depends on the foundation.",
            "=foot_slot_width",
            "=foot_slot_length",
        ),
    ]


def _parts_list(desk: Desk) -> list[Element]:
    say = desk.say
    rows = [[Note(say(each)) for each in ("Item", "Qty", "Name", "Designation", "Material", "kg each")]]
    for number, body, quantity in items(desk.parts):
        mass = say.mass(body.mass).removesuffix(" kg")
        cells = [
            str(number),
            str(quantity),
            say(body.title),
            say.phrase(body.designation),
            say(body.material.name),
            mass,
        ]
        rows.append([Note(cell) for cell in cells])
    return table(rows, right_aligned=(0, 1, 5), widest=3)
