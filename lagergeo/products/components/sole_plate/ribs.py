"""The ribs of a sole plate. They leave no section weaker than that through the bolts' pockets."""

from collections.abc import Iterator

from lagergeo.engine.calculating.rounding import round_down, round_up
from lagergeo.engine.calculating.sections import Rectangle, section
from lagergeo.products.components.sole_plate.sizes import Bay, SolePlate

_NOSE_SHARE = 0.25
"""A nose bends the plate's end by about this share of the greatest moment."""


def bays_of(plate: SolePlate, wall: float, modulus: float, spare_area: float) -> Iterator[Bay]:
    """`modulus` is that through the pockets, and `spare_area` what the ground can do without."""
    rib, depth = round_up(1.25 * wall), plate.thickness - plate.deck
    bolt, anchor, pocket = plate.bolt_spacing / 2, plate.anchor_spacing / 2, plate.seats.pocket_length / 2
    outer = round_up(bolt + pocket + rib)
    falling = min(1, (anchor - outer) / (anchor - bolt) + _NOSE_SHARE * bool(plate.noses))
    for start, end, share in (
        (round_up(rib / 2), round_down(bolt - pocket - rib), 1),
        (outer, round_down(anchor - plate.seats.anchor_hole / 2 - rib), falling),
    ):
        if end - start < depth / 2:
            continue
        width = round_down(min(plate.width - 3 * rib, spare_area / (2 * (end - start))), 2)
        while width > 0 and _modulus(plate, width) < share * modulus:
            width -= 2
        # Narrower sand would break off as the pattern is drawn.
        if width >= max(depth / 3, 3 * plate.seats.pocket_corner):
            rows = 2 if width > 1.5 * depth else 1
            pitch = round_down((plate.width - width) / 3 + width / 2) if rows == 2 else 0
            bay = Bay(start, end, width / rows, pitch)
            spare_area -= bay.area
            yield bay


def _modulus(plate: SolePlate, hollow: float) -> float:
    solid, roof = Rectangle(plate.width, 0, plate.thickness), plate.thickness - plate.deck
    return section([solid, Rectangle(-hollow, 0, roof)]).modulus
