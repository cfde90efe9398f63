"""The sole plate and its wedges. The bearing's sole stays at z = 0, on the plate's pads."""

from cadquery import Shape, Solid

from lagergeo.engine.calculating.casting import FINISHED, Casting, Stock
from lagergeo.engine.modelling.moulding import Description, Moulding, Parting, Z
from lagergeo.engine.modelling.outline import Corner
from lagergeo.engine.modelling.part import Hatching
from lagergeo.engine.modelling.shapes import block, centred, cut, fuse, rod_z, upright
from lagergeo.engine.modelling.tapers import Bound, frustum, hexahedron, round_boss
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components.sole_plate.sizes import WEDGE_SLOPE, Noses, SolePlate

HATCHING = Hatching(135)


def sole_plate(plate: SolePlate) -> Shape:
    heights = (plate.bottom - 1, 1)
    length, width = plate.seats.slot_length, plate.seats.slot_width
    slots = [block(centred(length, x), centred(width, y), heights, width / 2) for x, y in plate.bolt_places]
    return cut(
        plate_blank(plate, FINISHED),
        *slots,
        *(rod_z(plate.seats.anchor_hole, x, y, heights) for x, y in plate.anchor_places),
    )


def parting_height(plate: SolePlate) -> float:
    """Between the highest roof and the top."""
    return (max(plate.head_seat, -plate.pad_height - plate.deck) - plate.pad_height) / 2


def plate_blank(plate: SolePlate, stock: Stock) -> Shape:
    """Without slots and holes. It is drawn up and down, and the pockets need no core."""
    plan, middle, top = (
        (centred(plate.length), centred(plate.width)),
        parting_height(plate),
        -plate.pad_height,
    )
    # Both halves have the same outline at the parting plane, so the shallower one has more than its draft.
    grown = stock.slope * (middle - plate.bottom)
    halves = [frustum(*plan, (end, middle), plate.corner, grown) for end in (plate.bottom, top)]
    if not grown:
        halves = [block(*plan, (plate.bottom, top), plate.corner)]
    heights = (plate.bottom - 1, plate.head_seat)
    shrunk = -stock.slope * (heights[1] - heights[0])
    pockets = [
        frustum(
            centred(plate.seats.pocket_length, x),
            centred(plate.seats.pocket_width, y),
            heights,
            plate.seats.pocket_corner,
            shrunk,
        )
        for x, y in plate.bolt_places
    ]
    whole = fuse(*halves, *_pads(plate, stock), *_bosses(plate, stock), *_noses(plate, stock))
    return cut(whole, *pockets, *_hollows(plate, stock))


def _hollows(plate: SolePlate, stock: Stock) -> list[Solid]:
    heights = (plate.bottom - 1, -plate.pad_height - plate.deck)
    shrunk = -stock.slope * (heights[1] - heights[0])
    return [
        frustum(x, centred(bay.width, y), heights, plate.seats.pocket_corner, shrunk)
        for bay in plate.bays
        for x in ((-bay.end, -bay.start), (bay.start, bay.end))
        for y in bay.rows
    ]


def _pads(plate: SolePlate, stock: Stock) -> list[Solid]:
    heights = (stock.allowance, -plate.pad_height - 1)
    ends = [(plate.pad_start, plate.pad_end), (-plate.pad_end, -plate.pad_start)]
    grown = stock.slope * (heights[0] - heights[1])
    return [frustum(x, centred(plate.pad_width), heights, 0, grown) for x in (centred(plate.strip), *ends)]


def _bosses(plate: SolePlate, stock: Stock) -> list[Solid]:
    heights = (-plate.pad_height - 1, stock.allowance)
    return [round_boss(plate.seats.anchor_boss, x, y, heights, stock.slope) for x, y in plate.anchor_places]


def _noses(plate: SolePlate, stock: Stock) -> list[Shape]:
    """The second is the first turned about Z, and so is its wedge."""
    noses = plate.noses
    if not noses:
        return []
    top, k, side = noses.height, stock.slope, plate.pad_width / 2
    nose = hexahedron(
        (
            Bound(noses.x - stock.allowance - k * top, y=WEDGE_SLOPE, z=k),
            Bound(plate.pad_end + k * top, z=-k),
        ),
        (Bound(-side - k * top, z=k), Bound(side + k * top, z=-k)),
        (-plate.pad_height - 1, top),
    )
    return [nose, nose.rotate((0, 0, 0), (0, 0, 1), 180)]


def wedge(noses: Noses) -> Solid:
    """Between the foot's end and the nose at +X; it is driven towards -Y."""
    foot, ends = noses.foot_end, centred(noses.wedge_length)
    plan = [
        Corner(foot, ends[1]),
        Corner(foot, ends[0]),
        *(Corner(noses.x + WEDGE_SLOPE * y, y) for y in ends),
    ]
    return upright(plan, (0, noses.height))


def plate_moulding(plate: SolePlate, casting: Casting) -> Moulding:
    level = parting_height(plate)
    description = Description(
        (casting.name,),
        None,
        plate.bolt_y,
        HATCHING,
        "pads, anchor bosses, faces of the noses" if plate.noses else "pads, anchor bosses",
        "slots, anchor holes",
        notes=[Phrase("Do not round the roofs of the bolts' pockets: the heads bear on them.")],
    )
    # Under the middle pad, where the upper half is thick enough for their holes.
    dowels = [(0.0, share * plate.pad_width, level) for share in (-0.4, 0.25)]
    return Moulding(casting, description, plate_blank(plate, casting.stock), Parting(Z, level), dowels)
