"""How base and lid of a pillow block are moulded."""

from collections.abc import Callable
from functools import partial

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.modelling.moulding import Description, Moulding, Parting, Y, Z
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components.pillow.base import raw_base
from lagergeo.products.components.pillow.lid import raw_lid
from lagergeo.products.components.pillow.parts import BASE_HATCHING, LID_HATCHING
from lagergeo.products.components.pillow.sizes import Housing


def housing_moulders(s: Housing) -> list[Callable[[Casting], Moulding]]:
    return [partial(_base, s), partial(_lid, s)]


def _base(s: Housing, casting: Casting) -> Moulding:
    description = Description(
        ("base",),
        s.centre_height,
        0,
        BASE_HATCHING,
        "sole, pads, tops and insides of the cheeks, seat"
        if s.joint.spigot_width
        else "sole, pads, joint, ends, seat",
        "all holes, foot slots, pockets" + ", counterbores" * bool(s.seat.facing_depth),
        notes=[Phrase("Keep the fillet R{} at the foot whole when machining the pads.", s.foot.fillet)],
    )
    return Moulding(
        casting, description, raw_base(s, casting.stock), Parting(Z, -casting.stock.allowance), ()
    )


def _lid(s: Housing, casting: Casting) -> Moulding:
    description = Description(
        ("lid",),
        s.centre_height,
        s.lid.feed.boss / 4,
        LID_HATCHING,
        "underside, spigot, ends, seat, seats of nuts and oiler"
        if s.joint.spigot_width
        else "joint, ends, seat, seats of nuts and oiler",
        "all holes, counterbores" if s.seat.facing_depth and not s.joint.spigot_width else "all holes",
    )
    # In the ears, where the pattern is thickest, and unevenly, so that the halves go together one way.
    middle, x = s.centre_height + (s.joint.underside + s.lid.boss_height) / 2, s.plan.bolt_spacing / 2
    dowels = [(-x, 0.0, middle), (x - s.plan.boss / 5, 0.0, middle)]
    return Moulding(casting, description, raw_lid(s, casting.stock), Parting(Y, 0), dowels)
