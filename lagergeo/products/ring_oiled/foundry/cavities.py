"""What the cores of base and lid share. Their boxes are parted along the shaft, at x = 0."""

from cadquery import Shape

from lagergeo.engine.calculating.casting import Stock
from lagergeo.engine.modelling.moulding import FAR
from lagergeo.engine.modelling.shapes import Span, common
from lagergeo.engine.modelling.tapers import Bound, hexahedron
from lagergeo.products.ring_oiled.sizes import BodyShape

SMALLEST_CORED = 30
"""A narrower hole is drilled from the solid."""


def narrowing(
    space: Shape,
    slope: float,
    reach: float,
    y: Span | None = None,
    floor: float | None = None,
    roof: float | None = None,
) -> Shape:
    """The part of a hollow from just before x = 0 to `reach`, with the given flat faces drawn in outwards."""
    return common(
        space,
        hexahedron(
            (-1.5, reach + 1),
            (Bound(y[0], x=slope), Bound(y[1], x=-slope)) if y else (-FAR, FAR),
            (
                -FAR if floor is None else Bound(floor, x=slope),
                FAR if roof is None else Bound(roof, x=-slope),
            ),
        ),
    )


def raw_opening(s: BodyShape, stock: Stock) -> float:
    """The radius of the shaft openings as cast, from which each shaft of the housing can be bored."""
    return s.body.smallest_shaft / 2 - stock.allowance
