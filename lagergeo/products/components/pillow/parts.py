"""The parts that every pillow block has. Each rises in the exploded view by a share of `rise`."""

import io
from collections.abc import Callable
from functools import partial
from typing import Any

from cadquery import Compound, Face, Location, Shape, Solid, Vector

from lagergeo.engine.drawing.board import Board, FlatPart
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.modelling.outline import Corner
from lagergeo.engine.modelling.part import Body, Hatching, Part
from lagergeo.engine.modelling.shapes import turned_about_z
from lagergeo.engine.quantities.display import Phrase
from lagergeo.engine.standards.materials import material
from lagergeo.products.components import designations, fasteners
from lagergeo.products.components.parts import BRASS, bought, eyebolts
from lagergeo.products.components.pillow.base import base
from lagergeo.products.components.pillow.lid import lid
from lagergeo.products.components.pillow.sheets.shims import shim_sheet
from lagergeo.products.components.pillow.sizes import Block, Housing
from lagergeo.products.components.support.parts import foot_parts, stand_parts

BASE_HATCHING, LID_HATCHING = Hatching(45), Hatching(135)


def model_housing(housing: Housing) -> bytes:
    stream = io.BytesIO()
    Compound.makeCompound([base(housing), lid(housing)]).exportBin(stream)
    return stream.getvalue()


def base_and_lid(model: bytes) -> tuple[Shape, Shape]:
    lower, upper = Shape.importBin(io.BytesIO(model))
    return lower, upper


def rise(s: Block) -> float:
    """Of the lid."""
    return 0.9 * s.housing.seat.diameter + max(0, s.housing.joint.top)


def shims(s: Block, blank: Face, dimension: Callable[[Board[Any], Figure], None]) -> Part:
    """`blank` is the plan of the pack at +X."""
    pack = Solid.extrudeLinear(
        blank.translate(Vector(0, 0, s.housing.centre_height - s.shims / 2)), (0, 0, s.shims)
    )
    body = Body(
        "shims", pack, material("brass"), Phrase("pack from foil, {} thick", s.shims), Hatching(grey=0.15)
    )
    places = Location(), Location(0, 0, 0, 0, 0, 180)
    return FlatPart(
        "shims",
        (body,),
        places,
        away=(0, 0, 0.55 * rise(s)),
        sheet=partial(shim_sheet, dimension),
        blank=blank,
    )


def fittings(s: Block) -> list[Part]:
    """Oiler, bolts and support. They come last in the parts list."""
    housing, up = s.housing, rise(s)
    return [
        _cup(s),
        *_lid_bolts(s),
        *foot_parts(s.support, s.metals),
        *eyebolts(housing.lid.eyes, housing.centre_height, 1.3 * up),
        *stand_parts(s.support, s.metals),
    ]


def _cup(s: Block) -> Part:
    """It stands for any that has its thread, and takes no more room."""
    cup, lid = s.cup, s.housing.lid
    thread, radius, height = lid.feed.thread, cup.diameter / 2, cup.height
    core, stem, body = thread.core / 2, min(0.55 * thread.diameter, radius - 2), 0.3 * height
    outline = [
        *(Corner(0, -lid.feed.tapped.useful), Corner(core, -lid.feed.tapped.useful), Corner(core, 0)),
        *(Corner(stem, 0), Corner(stem, body), Corner(radius, body + (radius - stem) / 2)),
        *(Corner(radius, height, radius / 4), Corner(0, height)),
    ]
    greased = cup.lubricant == "grease"
    wording = "screw-down grease cup {}, at most Ø{} × {}" if greased else "drip oiler {}, at most Ø{} × {}"
    place = Location(0, 0, s.housing.centre_height + lid.feed_top)
    designation = Phrase(wording, thread.designation, cup.diameter, height)
    name = "grease-cup" if greased else "oiler"
    return bought(name, turned_about_z(outline), designation, [place], 1.3 * rise(s), BRASS)


def _lid_bolts(s: Block) -> list[Part]:
    housing, up = s.housing, rise(s)
    thread, places = housing.lid_bolts.thread, housing.plan.bolt_places
    seat = housing.centre_height + housing.lid.boss_height
    bolt = fasteners.hexagon_bolt(thread, (housing.pocket.depth, s.lid_bolt_top))
    nut = fasteners.nut(thread, seat, thread.nut_height)
    lock_nut = fasteners.nut(thread, seat + thread.nut_height, thread.lock_nut_height)
    return [
        bought(
            "lid-bolt", bolt, designations.hexagon_bolt(thread, s.lid_bolt_length), places, 0, s.metals.bolts
        ),
        bought("lid-nut", nut, designations.nut(thread), places, 1.2 * up),
        bought("lock-nut", lock_nut, designations.thin_nut(thread), places, 1.35 * up),
    ]
