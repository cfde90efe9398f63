"""All castings of a bearing that need a pattern."""

from collections.abc import Callable

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.modelling.moulding import Moulding, Parting, Z
from lagergeo.products.components.sole_plate.solids import parting_height, plate_blank
from lagergeo.products.ring_oiled.foundry.base import base_moulding
from lagergeo.products.ring_oiled.foundry.half_round import lid_moulding, shell_moulding
from lagergeo.products.ring_oiled.sizing.foundry import Casting, castings_of


def _plate_moulding(design: Design, casting: Casting) -> Moulding:
    s = design.sizes
    level = parting_height(s)
    # Under the middle pad, where the upper half is thick enough for their holes.
    dowels = [(0.0, share * s.plate_pad_width, level) for share in (-0.4, 0.25)]
    return Moulding(casting, plate_blank(s, casting.stock), Parting(Z, level), dowels)


_MAKERS: dict[str, Callable[[Design, Casting], Moulding]] = {
    "base": base_moulding,
    "lid": lid_moulding,
    "shell": shell_moulding,
    "sole-plate": _plate_moulding,
}


def mouldings_of(design: Design) -> list[Moulding]:
    return [_MAKERS[casting.name](design, casting) for casting in castings_of(design)]
