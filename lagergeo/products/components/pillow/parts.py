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
from lagergeo.engine.standards.threads import Thread
from lagergeo.products.components import designations, fasteners
from lagergeo.products.components.grades import Metals
from lagergeo.products.components.parts import BRASS, bought, eyebolts
from lagergeo.products.components.pillow.base import base
from lagergeo.products.components.pillow.lid import lid
from lagergeo.products.components.pillow.sheets.shims import shim_sheet
from lagergeo.products.components.pillow.sizes import Block, Cup, Feed, Housing, Plan, head_pocket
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
        oiler(s.cup, housing.lid.feed, housing.centre_height + housing.lid.feed_top, 1.3 * up),
        *lid_bolts(
            housing.lid_bolts.thread,
            housing.plan,
            housing.centre_height + housing.lid.boss_height,
            s.lid_bolt_length,
            s.metals,
            up,
        ),
        *foot_parts(s.support, s.metals),
        *eyebolts(housing.lid.eyes, housing.centre_height, 1.3 * up),
        *stand_parts(s.support, s.metals),
    ]


def oiler(cup: Cup, feed: Feed, seat: float, rise: float) -> Part:
    """Or a grease cup. It stands for any that has its thread, and takes no more room."""
    thread, radius, height = feed.thread, cup.diameter / 2, cup.height
    core, stem, body = thread.core / 2, min(0.55 * thread.diameter, radius - 2), 0.3 * height
    outline = [
        *(Corner(0, -feed.tapped.useful), Corner(core, -feed.tapped.useful), Corner(core, 0)),
        *(Corner(stem, 0), Corner(stem, body), Corner(radius, body + (radius - stem) / 2)),
        *(Corner(radius, height, radius / 4), Corner(0, height)),
    ]
    greased = cup.lubricant == "grease"
    wording = "screw-down grease cup {}, at most Ø{} × {}" if greased else "drip oiler {}, at most Ø{} × {}"
    designation = Phrase(wording, thread.designation, cup.diameter, height)
    name = "grease-cup" if greased else "oiler"
    return bought(name, turned_about_z(outline), designation, [Location(0, 0, seat)], rise, BRASS)


def lid_bolts(
    thread: Thread, plan: Plan, seat: float, length: float, metals: Metals, up: float
) -> list[Part]:
    """With their nuts, which stand `seat` over the sole."""
    places, head = plan.bolt_places, head_pocket(thread).depth
    bolt = fasteners.hexagon_bolt(thread, (head, head + length))
    nut = fasteners.nut(thread, seat, thread.nut_height)
    lock_nut = fasteners.nut(thread, seat + thread.nut_height, thread.lock_nut_height)
    return [
        bought("lid-bolt", bolt, designations.hexagon_bolt(thread, length), places, 0, metals.bolts),
        bought("lid-nut", nut, designations.nut(thread), places, 1.2 * up),
        bought("lock-nut", lock_nut, designations.thin_nut(thread), places, 1.35 * up),
    ]
