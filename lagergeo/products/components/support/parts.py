"""The parts under a bearing: its foot bolts, and its sole plate or stand with the anchors."""

from functools import partial

from cadquery import Location

from lagergeo.engine.calculating.rounding import round_up
from lagergeo.engine.modelling.part import Part
from lagergeo.engine.modelling.shapes import block, centred, cut, rod_z
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components import designations, fasteners
from lagergeo.products.components.grades import Metals
from lagergeo.products.components.parts import bought, foot_bolts, made, sole_plate, washer_and_nut, wedges
from lagergeo.products.components.sole_plate.solids import HATCHING
from lagergeo.products.components.support.hook import Support
from lagergeo.products.components.support.sheets import stand_sheet
from lagergeo.products.components.support.sizes import Anchors, Stand
from lagergeo.products.components.support.solids import finished

_TURNED = {1j: (0, 0, 0), 1: (0, 90, 0), -1j: (180, 0, 0)}
"""By a flange's facing, what turns an upright bolt into it."""


def foot_parts(support: Support, metals: Metals) -> list[Part]:
    """The foot bolts, and any sole plate."""
    foot, thread = support.block.foot, support.block.bolts.thread
    return [
        *foot_bolts(foot, thread, support.foot_bolt_top, support.heads, metals),
        *(sole_plate(support.plate, foot, thread, metals) if support.plate else ()),
    ]


def stand_parts(support: Support, metals: Metals) -> list[Part]:
    """They must come last in the parts list."""
    if not (stand := support.stand):
        return []
    length, height = map(round, stand.extent)
    casting = Phrase("casting, {} × {} × {}", length, stand.width, height)
    return [
        made(stand.name, finished(stand), metals.iron, casting, HATCHING, partial(stand_sheet, stand)),
        *wedges(stand.table.noses),
        *(_anchors(stand, stand.anchors, metals) if stand.anchors else ()),
    ]


def _anchors(stand: Stand, anchors: Anchors, metals: Metals) -> list[Part]:
    """One in a floor shows only above it; the rest depends on the foundation."""
    thread, plate, flanges = anchors.thread, anchors.back_plate, stand.shape.flanges
    places = [Location(x.at.real, y, x.at.imag, *_TURNED[x.facing]) for x in flanges for y in x.rows]
    seat = flanges[0].thickness
    top = round_up(seat + thread.washer_thickness + thread.nut_height + thread.pitch)
    nuts = washer_and_nut("anchor", thread, seat, places, (0, 0))
    if not plate:
        designation = Phrase("bolt {}, {} above the floor", thread.designation, top)
        shank = fasteners.plain_shank(thread, (0, top))
        return [bought("anchor-bolt", shank, designation, places, metal=metals.bolts), *nuts]
    head = -plate.grip - plate.thickness
    length = round_up(top - head, 10)
    designation = Phrase(
        "through bolt {} × {}; thread {}", thread.designation, length, designations.threaded_length(thread)
    )
    bolt = fasteners.hexagon_bolt(thread, (head, head + length))
    blank = block(centred(plate.length), centred(plate.width), (head, -plate.grip))
    drilled = cut(blank, rod_z(anchors.hole, 0, 0, (head - 1, 0)))
    sizes = Phrase("plate {} × {} × {}, hole Ø{}", plate.length, plate.width, plate.thickness, anchors.hole)
    return [
        bought("anchor-bolt", bolt, designation, places, metal=metals.bolts),
        *nuts,
        bought("back-plate", drilled, sizes, places),
    ]
