"""All parts of the block, in the order of the parts list.

Each has its solid, material, designation, hatching and sheet, and rises in the exploded view by so many
centre heights that it clears the parts under it.
"""

from collections.abc import Callable
from typing import Any

from cadquery import Location, Shape

from lagergeo.engine.drawing.board import DrawnPart
from lagergeo.engine.modelling.lanes import side_by_side
from lagergeo.engine.modelling.part import Body, Hatching, Part, unwrapped
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components import designations, fasteners
from lagergeo.products.components.parts import (
    BRASS,
    BRASS_BAR,
    STEEL_BAR,
    bought,
    dowel_pins,
    eyebolts,
    made,
)
from lagergeo.products.components.support.parts import foot_parts, stand_parts
from lagergeo.products.ring_oiled.sheets.base import base_sheet
from lagergeo.products.ring_oiled.sheets.lid import lid_sheet
from lagergeo.products.ring_oiled.sheets.shells import lower_shell_sheet, upper_shell_sheet
from lagergeo.products.ring_oiled.sheets.small_parts import cover_sheet, oil_ring_sheet
from lagergeo.products.ring_oiled.sizes import Sizes
from lagergeo.products.ring_oiled.solids import ring, shells
from lagergeo.products.ring_oiled.solids.castings import bored, joined, model_base, model_lid
from lagergeo.products.ring_oiled.solids.lid import window_cover

BASE_HATCHING, LID_HATCHING = Hatching(45), Hatching(135)


def parts_of(s: Sizes, housing: bytes) -> list[Part]:
    """`housing` is what `model_housing` made."""
    return [*_housing(s, housing), *_others(s)]


def parts_side_by_side(s: Sizes) -> list[Part]:
    """The base takes as long as all the rest."""
    tasks: list[Callable[[], Any]] = [
        lambda: (model_lid(s.housing), _others(s)),
        lambda: model_base(s.housing),
    ]
    (lid, others), base = side_by_side(tasks)
    return [*_housing(s, joined(base, lid)), *others]


def _others(s: Sizes) -> list[Part]:
    return [
        *_shells(s),
        *_oiling(s),
        *_lid_bolts(s),
        *foot_parts(s.support, s.metals),
        *_fittings(s),
        *stand_parts(s.support, s.metals),
    ]


def _housing(s: Sizes, model: bytes) -> list[Part]:
    seat = Phrase("casting, seat Ø{} {} × {}", s.body.seat_diameter, s.fits.seat.grade, s.body.seat_width)
    base, lid = bored(model, s)
    return [
        made("base", base, s.metals.iron, seat, BASE_HATCHING, base_sheet),
        made("lid", lid, s.metals.iron, seat, LID_HATCHING, lid_sheet, rise=2 * s.centre_height),
    ]


def _shells(s: Sizes) -> list[Part]:
    shell, H = s.shell, s.centre_height
    casting = Phrase("casting, Ø{} {} × {}", shell.outline.diameter, s.fits.shell.grade, shell.outline.length)
    poured = Phrase("cast in, Ø{} {}, {} thick", shell.bore, s.fits.bore.label, shell.lining)
    upper, lower = shells.shells(s)
    parts: list[Part] = []
    for name, (back, lining), sheet, angle, grey, lands, rise in (
        (
            "upper-shell",
            upper,
            upper_shell_sheet,
            45,
            0.7,
            1 if s.lined_noses else len(s.body.ring_planes) + 1,
            1.3,
        ),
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
                Body(
                    f"{name}-lining", unwrapped(lining), shell.white_metal, poured, Hatching(grey=grey), lands
                )
            )
        parts.append(DrawnPart(name, tuple(bodies), away=(0, 0, rise * H), sheet=sheet))
    designation = designations.parallel_pin(s.lid.pin.diameter, s.pin_length)
    return [*parts, bought("shell-pin", shells.pin(s), designation, [(0, 0)], 1.55 * H)]


def _oiling(s: Sizes) -> list[Part]:
    H, first, hanging = s.centre_height, s.body.ring_planes[0], s.ring.hanging
    planes = [Location(0, y - first, 0) for y in s.body.ring_planes]
    halves = Phrase("Ø{} × {} × {}, in halves", hanging.diameter, hanging.thickness, s.ring.width)
    window = Phrase("from bar, for window {} × {}", s.lid.window.length, s.lid.window.width)
    oil_ring, cover = (
        ring.oil_ring(s.ring, first, H - hanging.drop),
        window_cover(s.cover, first, H + s.lid.window_top),
    )
    plug, plugs = s.base.plug, [Location(x, s.base.plug_y, z, 90, 0, 0) for x, z in s.base.plug_places]
    return [
        made("oil-ring", oil_ring, BRASS_BAR, halves, Hatching(135, 0.3), oil_ring_sheet, planes, 1.1 * H, 2),
        made("cover", cover, STEEL_BAR, window, Hatching(45, 0.5), cover_sheet, planes, 2.4 * H),
        bought("plug", fasteners.screw_plug(plug), designations.plug(plug), plugs, 0, BRASS, 0.5 * H),
    ]


def _fittings(s: Sizes) -> list[Part]:
    H, glass, hanging = s.centre_height, s.base.glass, s.ring.hanging
    screws = [place for y in s.body.ring_planes for place in ring.screw_places(s.ring, y, H - hanging.drop)]
    screw = designations.ring_screw(s.ring.screw, hanging.thickness)
    behind = Location(s.base.fill_x, -s.base.plug_y, s.base.glass_z, -90, 0, 0)
    return [
        bought("ring-screw", ring.ring_screw(s.ring), screw, screws, 1.1 * H, BRASS),
        bought(
            "sight-glass",
            fasteners.sight_glass(glass),
            designations.sight_glass(glass),
            [behind],
            0,
            BRASS,
            -0.5 * H,
        ),
        *dowel_pins(s.body.dowels, H, 0.3 * H),
        *eyebolts(s.lid.eyes, H, 2.4 * H),
    ]


def _lid_bolts(s: Sizes) -> list[Part]:
    thread, places, H = s.lid_bolts.thread, s.body.bolt_places, s.centre_height
    seat = H + s.lid.boss_height
    nut = fasteners.nut(thread, seat, thread.nut_height)
    lock_nut = fasteners.nut(thread, seat + thread.nut_height, thread.lock_nut_height)
    return [
        bought("lid-bolt", *_lid_bolt(s), places, 0.5 * H, s.metals.bolts),
        bought("lid-nut", nut, designations.nut(thread), places, 2.3 * H),
        bought("lock-nut", lock_nut, designations.thin_nut(thread), places, 2.5 * H),
    ]


def _lid_bolt(s: Sizes) -> tuple[Shape, Phrase]:
    thread, seats, length = s.lid_bolts.thread, s.base.seats, s.lid_bolt_length
    shank, end, head = (seats.height, seats.height + length), seats.stud_hole.useful, seats.t_head_length
    if seats.form == "stud":
        return fasteners.stud(thread, shank, end), designations.stud(thread, length, end)
    if seats.form == "t-head":
        return fasteners.t_head_bolt(thread, shank, head), designations.t_head_bolt(thread, length, head)
    return fasteners.hexagon_bolt(thread, shank), designations.hexagon_bolt(thread, length)
