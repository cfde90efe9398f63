"""All parts of the block, in the order of the parts list.

Each has its solid, material, designation, hatching and sheet, and rises in the exploded view by so many
centre heights that it clears the parts under it.
"""

from cadquery import Location, Shape

from lagergeo.engine.drawing.board import DrawnPart
from lagergeo.engine.modelling.part import Body, Hatching, Part, unwrapped
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components import fasteners
from lagergeo.products.components.foundry import HOUSING_IRON
from lagergeo.products.components.parts import BRASS, STEEL, T_HEAD_BOLT, bought, foot_bolts, made, sole_plate
from lagergeo.products.components.shell.lining import WHITE_METAL
from lagergeo.products.ring_oiled.sheets.base import base_sheet
from lagergeo.products.ring_oiled.sheets.lid import lid_sheet
from lagergeo.products.ring_oiled.sheets.shells import lower_shell_sheet, upper_shell_sheet
from lagergeo.products.ring_oiled.sheets.small_parts import cover_sheet, oil_ring_sheet
from lagergeo.products.ring_oiled.sizes import Sizes
from lagergeo.products.ring_oiled.solids import shells
from lagergeo.products.ring_oiled.solids.castings import bored
from lagergeo.products.ring_oiled.solids.lid import window_cover

BASE_HATCHING, LID_HATCHING = Hatching(45), Hatching(135)


def parts_of(s: Sizes, housing: bytes) -> list[Part]:
    """`housing` is what `model_housing` made."""
    return [
        *_housing(s, housing),
        *_shells(s),
        *_oiling(s),
        *_lid_bolts(s),
        *foot_bolts(s.foot, s.foot_bolts.thread, s.foot_bolt_top, s.plate),
        *(sole_plate(s.plate, s.foot, s.foot_bolts.thread) if s.plate else ()),
    ]


def _housing(s: Sizes, model: bytes) -> list[Part]:
    seat = Phrase("casting, seat Ø{} {} × {}", s.body.seat_diameter, s.fits.seat.grade, s.body.seat_width)
    base, lid = bored(model, s)
    return [
        made("base", base, HOUSING_IRON, seat, BASE_HATCHING, base_sheet),
        made("lid", lid, HOUSING_IRON, seat, LID_HATCHING, lid_sheet, rise=2 * s.centre_height),
    ]


def _shells(s: Sizes) -> list[Part]:
    shell, H = s.shell, s.centre_height
    casting = Phrase("casting, Ø{} {} × {}", shell.outline.diameter, s.fits.shell.grade, shell.outline.length)
    poured = Phrase("cast in, Ø{} {}, {} thick", shell.bore, s.fits.bore.grade, shell.lining)
    upper, lower = shells.shells(s)
    parts: list[Part] = []
    for name, (back, lining), sheet, angle, grey, lands, rise in (
        ("upper-shell", upper, upper_shell_sheet, 45, 0.7, len(s.body.ring_planes) + 1, 1.3),
        ("lower-shell", lower, lower_shell_sheet, 135, 0.55, 1, 0.7),
    ):
        bodies = [
            Body(
                f"{name}-back" if lining else name,
                unwrapped(back),
                shell.metal,
                casting,
                Hatching(angle, 0.5),
            )
        ]
        if lining:
            bodies.append(
                Body(f"{name}-lining", unwrapped(lining), WHITE_METAL, poured, Hatching(grey=grey), lands)
            )
        parts.append(DrawnPart(name, tuple(bodies), away=(0, 0, rise * H), sheet=sheet))
    designation = Phrase("parallel pin Ø{} m6 × {}", s.lid.pin.diameter, s.pin_depth + s.lid.pin.height)
    pin = Body("shell-pin", unwrapped(shells.pin(s)), STEEL, designation)
    return [*parts, Part(pin.name, (pin,), fastener=True, away=(0, 0, 1.55 * H))]


def _oiling(s: Sizes) -> list[Part]:
    H, first, hanging = s.centre_height, s.body.ring_planes[0], s.ring.hanging
    planes = [Location(0, y - first, 0) for y in s.body.ring_planes]
    ring = Phrase("Ø{} × {} × {}, in halves", hanging.diameter, hanging.thickness, s.ring.width)
    window = Phrase("casting, for window {} × {}", s.lid.window.length, s.lid.window.width)
    cover = window_cover(s.cover, first, H + s.lid.window_top)
    designation = Phrase("screw plug {} × {}", s.base.plug.thread.designation, s.base.plug.length)
    plug = Body("plug", unwrapped(fasteners.screw_plug(s.base.plug)), BRASS, designation)
    plugs = tuple(Location(x, s.base.plug_y, z, 90, 0, 0) for x, z in s.base.plug_places)
    return [
        made(
            "oil-ring", shells.oil_ring(s), BRASS, ring, Hatching(135, 0.3), oil_ring_sheet, planes, 1.1 * H
        ),
        made("cover", cover, HOUSING_IRON, window, Hatching(45, 0.5), cover_sheet, planes, 2.4 * H),
        Part(plug.name, (plug,), plugs, fastener=True, away=(0, -0.5 * H, 0)),
    ]


def _lid_bolts(s: Sizes) -> list[Part]:
    thread, places, H = s.lid_bolts.thread, s.body.bolt_places, s.centre_height
    size, seat = thread.designation, H + s.lid.boss_height
    nut = fasteners.nut(thread, seat, thread.nut_height)
    lock_nut = fasteners.nut(thread, seat + thread.nut_height, thread.lock_nut_height)
    return [
        bought("lid-bolt", *_lid_bolt(s), places, 0.5 * H),
        bought("lid-nut", nut, Phrase("hexagon nut {}", size), places, 2.3 * H),
        bought("lock-nut", lock_nut, Phrase("thin hexagon nut {}", size), places, 2.5 * H),
    ]


def _lid_bolt(s: Sizes) -> tuple[Shape, Phrase]:
    thread, seats, length = s.lid_bolts.thread, s.base.seats, s.lid_bolt_length
    shank, size = (seats.height, seats.height + length), thread.designation
    if seats.form == "stud":
        designation = Phrase("stud {} × {}, end {}", size, length, seats.stud_depth)
        return fasteners.stud(thread, shank, seats.stud_depth), designation
    if seats.form == "t-head":
        return fasteners.t_head_bolt(thread, shank, seats.t_head_length), Phrase(T_HEAD_BOLT, size, length)
    return fasteners.hexagon_bolt(thread, shank), Phrase("hexagon bolt {} × {}", size, length)
