"""The parts that several products have, each with all that is said of it."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any

from cadquery import Location, Shape

from lagergeo.engine.drawing.board import Board, Content, DrawnPart
from lagergeo.engine.modelling.part import Body, Hatching, Part, unwrapped
from lagergeo.engine.modelling.shapes import rod_z
from lagergeo.engine.quantities.display import Phrase
from lagergeo.engine.standards.materials import Material, material
from lagergeo.engine.standards.threads import Thread
from lagergeo.products.components import designations, fasteners
from lagergeo.products.components.foot.sizes import Foot
from lagergeo.products.components.grades import Metals
from lagergeo.products.components.holes import Dowels
from lagergeo.products.components.lifting import Eyes
from lagergeo.products.components.sole_plate import solids as plate_solids
from lagergeo.products.components.sole_plate.sheets import sole_plate_sheet, wedge_sheet
from lagergeo.products.components.sole_plate.sizes import Noses, Seats, SolePlate

STEEL, BRASS = material("steel"), material("brass")
STEEL_BAR, BRASS_BAR = material("steel-bar"), material("brass-bar")


def made(
    name: str,
    shape: Shape,
    metal: Material,
    designation: Phrase,
    hatching: Hatching,
    sheet: Callable[[Board[Any]], Content],
    places: Sequence[Location] = (),
    rise: float = 0,
    solids: int = 1,
) -> Part:
    """`rise` is how far it goes up in the exploded view."""
    body = Body(name, unwrapped(shape), metal, designation, hatching, solids)
    return DrawnPart(name, (body,), tuple(places) or (Location(),), away=(0, 0, rise), sheet=sheet)


def bought(
    name: str,
    shape: Shape,
    designation: Phrase,
    places: Iterable[tuple[float, float] | Location],
    rise: float = 0,
    metal: Material = STEEL,
    forward: float = 0,
) -> Part:
    """A fastener. At a place (x, y) it stands upright. `forward` is how far it goes to -Y when exploded."""
    locations = tuple(each if isinstance(each, Location) else Location(*each, 0) for each in places)
    return Part(
        name, (Body(name, unwrapped(shape), metal, designation),), locations, True, (0, -forward, rise)
    )


def dowel_pins(dowels: Dowels | None, joint: float, rise: float) -> list[Part]:
    if not dowels:
        return []
    shape = rod_z(dowels.hole.diameter, 0, 0, (joint - dowels.hole.useful, joint + dowels.height))
    return [
        bought(
            "dowel",
            shape,
            designations.parallel_pin(dowels.hole.diameter, dowels.length),
            dowels.places,
            rise,
            forward=-2 * rise,
        )
    ]


def eyebolts(eyes: Eyes | None, axis: float, rise: float) -> list[Part]:
    """Their eyes lie in the plane through both, in which the slings pull."""
    if not eyes:
        return []
    places = [Location(x, y, axis + eyes.seat, 0, 0, 90 * bool(y)) for x, y in eyes.places]
    designation = Phrase("eyebolt DIN 580, {}", eyes.bolt.thread.designation)
    return [bought("lifting-eye", fasteners.eyebolt(eyes.bolt), designation, places, rise)]


def foot_bolts(
    foot: Foot, thread: Thread, top: float, heads: tuple[Seats, float] | None, metals: Metals
) -> list[Part]:
    """`heads` are a support's seats for T-head bolts, and the height at which the heads bear.

    Without them a bolt shows only above the sole; the rest depends on the foundation.
    """
    if heads:
        # Its neck keeps it from turning in the slot. To turn the head, the neck drops into the pocket.
        seats, seat = heads
        head, neck = seats.head_length, seats.pocket_depth - thread.head_height - 1
        shape = fasteners.t_head_bolt(thread, (seat, top), head, neck)
        plain = designations.t_head_bolt(thread, top - seat, head)
        designation = Phrase("{}; square neck {} high", plain, neck)
    else:
        shape = fasteners.plain_shank(thread, (0, top))
        designation = Phrase("bolt {}, {} above the sole", thread.designation, top)
    height = foot.pedestal.height
    return [
        bought("foot-bolt", shape, designation, foot.bolt_places, metal=metals.bolts),
        *washer_and_nut("foot", thread, foot.pad_top, foot.bolt_places, (0.45 * height, 0.65 * height)),
    ]


def sole_plate(plate: SolePlate, foot: Foot, thread: Thread, metals: Metals) -> list[Part]:
    """With its wedges, and its anchor bolts as far as they stand above the ground."""
    casting = Phrase("casting, {} × {} × {}", plate.length, plate.width, -plate.bottom)
    sheet = partial(sole_plate_sheet, plate, foot)
    parts = [
        made("sole-plate", plate_solids.sole_plate(plate), metals.iron, casting, plate_solids.HATCHING, sheet)
    ]
    designation = Phrase(
        "bolt {}, {} above the plate's underside", thread.designation, plate.anchor_top - plate.bottom
    )
    shank = fasteners.plain_shank(thread, (plate.bottom, plate.anchor_top))
    return [
        *parts,
        *wedges(plate.noses),
        bought("anchor-bolt", shank, designation, plate.anchor_places, metal=metals.bolts),
        *washer_and_nut("anchor", thread, 0, plate.anchor_places, (0, 0)),
    ]


def wedges(noses: Noses | None) -> list[Part]:
    if not noses:
        return []
    sizes = Phrase("1:20, {} × {} × {}", noses.wedge_length, noses.height, noses.wedge_thickness)
    both, sheet = [Location(), Location(0, 0, 0, 0, 0, 180)], partial(wedge_sheet, noses)
    return [made("wedge", plate_solids.wedge(noses), STEEL_BAR, sizes, Hatching(45, 0.5), sheet, both)]


def washer_and_nut(
    stem: str,
    thread: Thread,
    seat: float,
    places: Sequence[tuple[float, float] | Location],
    rises: tuple[float, float],
) -> list[Part]:
    nut = fasteners.nut(thread, seat + thread.washer_thickness, thread.nut_height)
    return [
        bought(
            f"{stem}-washer", fasteners.washer(thread, seat), designations.washer(thread), places, rises[0]
        ),
        bought(f"{stem}-nut", nut, designations.nut(thread), places, rises[1]),
    ]
