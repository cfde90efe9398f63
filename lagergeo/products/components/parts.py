"""The parts that several products have, each with all that is said of it."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any

from cadquery import Location, Shape

from lagergeo.engine.drawing.board import Board, Content, DrawnPart
from lagergeo.engine.modelling.part import Body, Hatching, Part, unwrapped
from lagergeo.engine.quantities.display import Phrase
from lagergeo.engine.standards.materials import Material, material
from lagergeo.engine.standards.threads import Thread
from lagergeo.products.components import fasteners
from lagergeo.products.components.foot.sizes import Foot
from lagergeo.products.components.foundry import HOUSING_IRON
from lagergeo.products.components.sole_plate import solids as plate_solids
from lagergeo.products.components.sole_plate.sheets import sole_plate_sheet, wedge_sheet
from lagergeo.products.components.sole_plate.sizes import SolePlate

STEEL, BRASS = material("steel"), material("brass")
T_HEAD_BOLT = "T-head bolt {} × {}"


def made(
    name: str,
    shape: Shape,
    metal: Material,
    designation: Phrase,
    hatching: Hatching,
    sheet: Callable[[Board[Any]], Content],
    places: Sequence[Location] = (),
    rise: float = 0,
) -> Part:
    """`rise` is how far it goes up in the exploded view."""
    body = Body(name, unwrapped(shape), metal, designation, hatching)
    return DrawnPart(name, (body,), tuple(places) or (Location(),), away=(0, 0, rise), sheet=sheet)


def bought(
    name: str, shape: Shape, designation: Phrase, places: Iterable[tuple[float, float]], rise: float = 0
) -> Part:
    """A steel fastener that stands upright at each of the places."""
    locations = tuple(Location(x, y, 0) for x, y in places)
    return Part(name, (Body(name, unwrapped(shape), STEEL, designation),), locations, True, (0, 0, rise))


def foot_bolts(foot: Foot, thread: Thread, top: float, plate: SolePlate | None) -> list[Part]:
    """Without a sole plate a bolt shows only above the sole; the rest depends on the foundation."""
    if plate:
        shape = fasteners.t_head_bolt(thread, (plate.head_seat, top), plate.seats.head_length)
        designation = Phrase(T_HEAD_BOLT, thread.designation, top - plate.head_seat)
    else:
        shape = fasteners.plain_shank(thread, (0, top))
        designation = Phrase("bolt {}, {} above the sole", thread.designation, top)
    height = foot.pedestal.height
    return [
        bought("foot-bolt", shape, designation, foot.bolt_places),
        *_washer_and_nut("foot", thread, foot.pad_top, foot.bolt_places, (0.45 * height, 0.65 * height)),
    ]


def sole_plate(plate: SolePlate, foot: Foot, thread: Thread) -> list[Part]:
    """With its wedges, and its anchor bolts as far as they stand above the ground."""
    casting = Phrase("casting, {} × {} × {}", plate.length, plate.width, -plate.bottom)
    sheet = partial(sole_plate_sheet, plate, foot)
    parts = [
        made(
            "sole-plate", plate_solids.sole_plate(plate), HOUSING_IRON, casting, plate_solids.HATCHING, sheet
        )
    ]
    if noses := plate.noses:
        wedge = Phrase("1:20, {} × {} × {}", noses.wedge_length, noses.height, noses.wedge_thickness)
        both = [Location(), Location(0, 0, 0, 0, 0, 180)]
        parts.append(
            made(
                "wedge",
                plate_solids.wedge(noses),
                STEEL,
                wedge,
                Hatching(45, 0.5),
                partial(wedge_sheet, noses),
                both,
            )
        )
    designation = Phrase("bolt {}, {} above the ground", thread.designation, plate.anchor_top - plate.bottom)
    shank = fasteners.plain_shank(thread, (plate.bottom, plate.anchor_top))
    return [
        *parts,
        bought("anchor-bolt", shank, designation, plate.anchor_places),
        *_washer_and_nut("anchor", thread, 0, plate.anchor_places, (0, 0)),
    ]


def _washer_and_nut(
    stem: str, thread: Thread, seat: float, places: Sequence[tuple[float, float]], rises: tuple[float, float]
) -> list[Part]:
    washer = Phrase(
        "washer {} × {} × {}", thread.washer_bore, thread.washer_diameter, thread.washer_thickness
    )
    nut = fasteners.nut(thread, seat + thread.washer_thickness, thread.nut_height)
    return [
        bought(f"{stem}-washer", fasteners.washer(thread, seat), washer, places, rises[0]),
        bought(f"{stem}-nut", nut, Phrase("hexagon nut {}", thread.designation), places, rises[1]),
    ]
