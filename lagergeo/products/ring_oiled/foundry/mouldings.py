"""All castings of the block that need a pattern, each with what its sheet says."""

from collections.abc import Callable
from functools import partial

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.modelling.moulding import Description, Moulding
from lagergeo.engine.modelling.part import Hatching
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components.shell import lining
from lagergeo.products.components.shell.moulding import shell_moulding
from lagergeo.products.components.support.workshop import support_moulders
from lagergeo.products.ring_oiled.foundry.base import base_moulding
from lagergeo.products.ring_oiled.foundry.lid import lid_moulding
from lagergeo.products.ring_oiled.parts import BASE_HATCHING, LID_HATCHING
from lagergeo.products.ring_oiled.sizes import Sizes

_OPENINGS = Phrase(
    "The shaft openings have more stock, or are solid: this housing serves smaller shafts too."
)


def moulders_of(s: Sizes) -> list[Callable[[Casting], Moulding]]:
    H, plane = s.centre_height, s.body.ring_y or s.ring.slot_width / 4
    of_base = Description(
        ("base",),
        H,
        plane,
        BASE_HATCHING,
        machined="sole, pads, joint and shoulders, seat, shaft openings, plug bosses",
        left_solid="all holes, foot slots, the counterbores at the seat's ends",
        notes=[
            Phrase(
                "The pads' allowance runs out in the loaded corner: keep R{} there when machining.",
                s.foot.fillet,
            ),
            _OPENINGS,
        ],
    )
    of_lid = Description(
        ("lid",),
        H,
        plane,
        LID_HATCHING,
        machined="joint, seat, shaft openings, tops of the bosses, window rim",
        left_solid="all holes, the steps beside the spigot, the counterbores at the seat's ends",
        notes=[_OPENINGS],
    )
    of_shell = Description(
        ("upper-shell", "lower-shell"),
        H,
        plane,
        Hatching(),
        keeps_skin=False,
        machined="all faces",
        left_solid="ring slots, cut-outs, grooves, pin hole",
        notes=[lining.note(s.shell)] if s.shell.lining else [],
    )
    return [
        partial(base_moulding, s, s.lid_bolts.thread, description=of_base),
        partial(lid_moulding, s, description=of_lid),
        partial(shell_moulding, s.shell_blank, H, description=of_shell),
        *support_moulders(s.support),
    ]
