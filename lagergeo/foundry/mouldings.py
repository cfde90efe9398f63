"""All castings of a bearing that need a pattern."""

from collections.abc import Callable

from lagergeo.foundry.base import base_moulding
from lagergeo.foundry.half_round import lid_moulding, shell_moulding
from lagergeo.foundry.moulding import Moulding, Parting, Z
from lagergeo.sizing.foundry import Casting, castings_of
from lagergeo.sizing.model import Design
from lagergeo.solids.sole_plate import parting_height, plate_blank


def _plate_moulding(design: Design, casting: Casting) -> Moulding:
    s = design.sizes
    level, between_pockets = parting_height(s), (s.foot_bolt_spacing - s.plate_pocket_length) / 2
    dowels = [(share * between_pockets, 0.0, level) for share in (-0.85, 0.6)]
    return Moulding(casting, plate_blank(s, casting.stock), Parting(Z, level), dowels)


_MAKERS: dict[str, Callable[[Design, Casting], Moulding]] = {
    "base": base_moulding,
    "lid": lid_moulding,
    "shell": shell_moulding,
    "sole-plate": _plate_moulding,
}


def mouldings_of(design: Design) -> list[Moulding]:
    return [_MAKERS[casting.name](design, casting) for casting in castings_of(design)]
