"""A stand as a solid, finished or as it is cast. Its pattern is parted across the shaft, in the web."""

from collections.abc import Iterator

from cadquery import Plane, Shape, Solid

from lagergeo.engine.calculating.casting import FINISHED, Casting, Stock
from lagergeo.engine.modelling.moulding import Description, Moulding, Parting, Y
from lagergeo.engine.modelling.outline import Corner, face
from lagergeo.engine.modelling.shapes import block, centred, cut, fuse, lengthwise, upright
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components.sole_plate.sizes import WEDGE_SLOPE
from lagergeo.products.components.sole_plate.solids import HATCHING
from lagergeo.products.components.support.outlines import Bend, Outline, offset
from lagergeo.products.components.support.sizes import Layer, Stand, Table


def finished(stand: Stand) -> Shape:
    table = stand.table
    length, width, heights = table.slot_length, table.seats.slot_width, (-table.thickness - 1, 1)
    slots = [block(centred(length, x), centred(width, y), heights, width / 2) for x, y in table.slot_places]
    return cut(blank(stand, FINISHED), *slots, *_anchor_holes(stand), *_sloping_noses(table))


def blank(stand: Stand, stock: Stock) -> Shape:
    """Without slots and holes."""
    whole = fuse(*(_layer(each, stock) for each in stand.shape.layers))
    return fuse(whole, whole.mirror("XZ")) if stock.draft else whole


def _layer(layer: Layer, stock: Stock) -> Shape:
    """With draft, only its half with y ≥ 0."""
    half, outline = layer.width / 2, layer.outline
    if not stock.draft:
        solid = lengthwise(_corners(outline), (-half, half))
        holes = [lengthwise(_corners(each), (-half - 1, half + 1)) for each in layer.holes]
    else:
        outline = offset(outline, [stock.allowance * (side == layer.faced) for side in range(len(outline))])
        solid = _drafted(outline, half, stock.slope)
        holes = [_drafted(each, half, -stock.slope) for each in layer.holes]
    return cut(solid, *holes) if holes else solid


def _drafted(outline: Outline, half: float, slope: float) -> Solid:
    """It has its outline at y = `half`, and grows towards the parting plane."""
    wires = [
        face(Plane((0, y, 0), (1, 0, 0), (0, -1, 0)), _corners(each)).outerWire()
        for y, each in ((0, offset(outline, slope * half)), (half, outline))
    ]
    return Solid.makeLoft(wires, ruled=True)


def _corners(outline: tuple[Bend, ...]) -> list[Corner]:
    return [Corner(at.real, at.imag, radius) for at, radius in outline]


def _anchor_holes(stand: Stand) -> Iterator[Solid]:
    for flange in stand.shape.flanges if stand.anchors else ():
        assert stand.anchors
        start, way = flange.at - flange.facing, (flange.facing.real, 0, flange.facing.imag)
        for y in flange.rows:
            yield Solid.makeCylinder(
                stand.anchors.hole / 2, flange.thickness + 2, (start.real, y, start.imag), way
            )


def _sloping_noses(table: Table) -> list[Shape]:
    """What is milled from them. The second is the first turned about Z, as are the wedges."""
    if not (noses := table.noses):
        return []
    ends = centred(table.width + 2)
    plan = [Corner(0, ends[1]), Corner(0, ends[0]), *(Corner(noses.x + WEDGE_SLOPE * y, y) for y in ends)]
    return [
        upright([Corner(side * u, side * v) for u, v, *_ in plan], (0, noses.height + 1)) for side in (1, -1)
    ]


def stand_moulding(stand: Stand, casting: Casting) -> Moulding:
    table = stand.table
    machined = [
        "pad",
        *["faces of the noses"] * bool(table.noses),
        *["faces that bear"] * bool(stand.anchors),
    ]
    description = Description(
        (casting.name,),
        None,
        0,
        HATCHING,
        ", ".join(machined),
        "slots, anchor holes" if stand.anchors else "slots",
        notes=[Phrase("Do not round the table's underside at the slots: the bolts' heads bear on it.")],
    )
    # In the table, whose halves are thick enough for their holes.
    dowels = [(share * table.pad_end, 0.0, -table.thickness / 2) for share in (-0.9, 0.7)]
    return Moulding(casting, description, blank(stand, casting.stock), Parting(Y, 0), dowels)
