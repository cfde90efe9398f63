"""All parts of a bearing, in the order of the parts list."""

from collections.abc import Iterable, Sequence

from cadquery import Assembly, Location, Shape

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.modelling.part import Body, Part, Piece, unwrapped
from lagergeo.engine.quantities.display import Phrase
from lagergeo.engine.standards.materials import SHELL_MATERIALS, material
from lagergeo.errors import kernel_errors
from lagergeo.products.components import fasteners
from lagergeo.products.components.foot.solids import foot_bolt_places
from lagergeo.products.components.sole_plate import solids as sole_plate
from lagergeo.products.ring_oiled.sizing.patterns import housing_of
from lagergeo.products.ring_oiled.sizing.shells import ring_planes
from lagergeo.products.ring_oiled.solids import shells
from lagergeo.products.ring_oiled.solids.base import plug_places
from lagergeo.products.ring_oiled.solids.castings import bored, model_housing
from lagergeo.products.ring_oiled.solids.housing import lid_bolt_places
from lagergeo.products.ring_oiled.solids.lid import cover

_LID_BOLTS = {
    "stud": "stud {} × {}, end {}",
    "t-head": "T-head bolt {} × {}",
    "through": "hexagon bolt {} × {}",
}


def model_bearing(design: Design, housing: bytes | None = None) -> list[Part]:
    """`housing` is what `model_housing` made for this design, or for another with the same housing."""
    with kernel_errors(design.name):
        parts = [
            *_housing(design, housing or model_housing(housing_of(design))),
            *_shells(design),
            *_oiling(design),
            *_lid_bolts(design),
            *_foot_bolts(design),
            *(_sole_plate(design) if design.job.sole_plate else ()),
        ]
    for part in parts:
        for body in part.bodies:
            body.verify()
    return parts


def as_assembly(name: str, pieces: Iterable[Piece]) -> Assembly:
    assembly = Assembly(name=name)
    for piece in pieces:
        assembly.add(piece.shape, name=piece.name, color=piece.body.colour)
    return assembly


def _part(
    name: str,
    shape: Shape,
    made_of: str,
    designation: Phrase,
    places: Sequence[Location] = (),
    fastener: bool = False,
) -> Part:
    body = Body(name, unwrapped(shape), material(made_of), designation)
    return Part(name, (body,), tuple(places) or (Location(),), fastener)


def _housing(design: Design, model: bytes) -> list[Part]:
    s = design.sizes
    seat = Phrase("casting, seat Ø{} {} × {}", s.shell_outer_diameter, design.fits["seat"].grade, s.lid_width)
    base, lid = bored(model, s)
    return [_part("base", base, "housing-iron", seat), _part("lid", lid, "housing-iron", seat)]


def _shells(design: Design) -> list[Part]:
    s, fits = design.sizes, design.fits
    casting = Phrase("casting, Ø{} {} × {}", s.shell_outer_diameter, fits["shell"].grade, s.shell_length)
    poured = Phrase("cast in, Ø{} {}, {} thick", s.bore, fits["bore"].grade, s.lining_thickness)
    metal = SHELL_MATERIALS[design.job.shell]
    parts = []
    for name, (back, lining) in zip(("upper-shell", "lower-shell"), shells.shells(design), strict=True):
        if lining is None:
            parts.append(_part(name, back, metal, casting))
        else:
            lands = int(s.ring_count) + 1 if name == "upper-shell" else 1
            bodies = (
                Body(f"{name}-back", unwrapped(back), material(metal), casting),
                Body(f"{name}-lining", unwrapped(lining), material("white-metal"), poured, lands),
            )
            parts.append(Part(name, bodies))
    pin = Phrase("parallel pin Ø{} m6 × {}", s.pin_diameter, s.pin_depth + s.pin_height)
    return [*parts, _part("shell-pin", shells.pin(design), "steel", pin, fastener=True)]


def _oiling(design: Design) -> list[Part]:
    s = design.sizes
    planes = [Location(0, y - ring_planes(s)[0], 0) for y in ring_planes(s)]
    ring = Phrase("Ø{} × {} × {}, in halves", s.ring_diameter, s.ring_thickness, s.ring_width)
    window = Phrase("casting, for window {} × {}", s.window_length, s.window_width)
    plug = Phrase("screw plug {} × {}", design.threads["plug"].designation, s.plug_length)
    plugs = [Location(x, s.plug_y, z, 90, 0, 0) for x, z in plug_places(s)]
    return [
        _part("oil-ring", shells.oil_ring(design), "brass", ring, planes),
        _part("cover", cover(design), "housing-iron", window, planes),
        _part("plug", fasteners.plug(design), "brass", plug, plugs, fastener=True),
    ]


def _fasteners(places: Iterable[tuple[float, float]], *items: tuple[str, Shape, Phrase]) -> list[Part]:
    locations = [Location(x, y, 0) for x, y in places]
    return [
        _part(name, shape, "steel", designation, locations, fastener=True)
        for name, shape, designation in items
    ]


def _lid_bolts(design: Design) -> list[Part]:
    s, thread = design.sizes, design.threads["lid"]
    size, seat = thread.designation, s.centre_height + s.lid_boss_height
    end = [s.stud_depth] if design.job.bolts == "stud" else []
    lock_nut = fasteners.nut(thread, seat + thread.nut_height, thread.lock_nut_height)
    return _fasteners(
        lid_bolt_places(s),
        (
            "lid-bolt",
            fasteners.lid_bolt(design),
            Phrase(_LID_BOLTS[design.job.bolts], size, s.lid_bolt_length, *end),
        ),
        ("lid-nut", fasteners.nut(thread, seat, thread.nut_height), Phrase("hexagon nut {}", size)),
        ("lock-nut", lock_nut, Phrase("thin hexagon nut {}", size)),
    )


def _foot_bolts(design: Design) -> list[Part]:
    s, size = design.sizes, design.threads["foot"].designation
    if design.job.sole_plate:
        designation = Phrase(_LID_BOLTS["t-head"], size, s.foot_bolt_top - s.plate_head_seat)
    else:
        designation = Phrase("bolt {}, {} above the sole", size, s.foot_bolt_top)
    bolt = "foot-bolt", fasteners.foot_bolt(design), designation
    return _fasteners(foot_bolt_places(s), bolt, *_washer_and_nut(design, "foot", s.pad_top))


def _washer_and_nut(design: Design, place: str, seat: float) -> list[tuple[str, Shape, Phrase]]:
    thread = design.threads["foot"]
    washer = Phrase(
        "washer {} × {} × {}", thread.washer_bore, thread.washer_diameter, thread.washer_thickness
    )
    nut = fasteners.nut(thread, seat + thread.washer_thickness, thread.nut_height)
    return [
        (f"{place}-washer", fasteners.washer(thread, seat), washer),
        (f"{place}-nut", nut, Phrase("hexagon nut {}", thread.designation)),
    ]


def _sole_plate(design: Design) -> list[Part]:
    s = design.sizes
    casting = Phrase("casting, {} × {} × {}", s.sole_plate_length, s.sole_plate_width, -s.plate_bottom)
    parts = [_part("sole-plate", sole_plate.sole_plate(s), "housing-iron", casting)]
    if sole_plate.has_noses(s):
        wedge = Phrase("1:20, {} × {} × {}", s.wedge_length, s.plate_nose_height, s.wedge_thickness)
        parts.append(
            _part("wedge", sole_plate.wedge(s), "steel", wedge, [Location(), Location(0, 0, 0, 0, 0, 180)])
        )
    designation = Phrase(
        "bolt {}, {} above the ground", design.threads["foot"].designation, s.anchor_top - s.plate_bottom
    )
    bolt = "anchor-bolt", fasteners.anchor_bolt(design), designation
    return parts + _fasteners(sole_plate.anchor_places(s), bolt, *_washer_and_nut(design, "anchor", 0))
