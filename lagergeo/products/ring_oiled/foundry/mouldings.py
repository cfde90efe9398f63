"""All castings of the block that need a pattern, each with what its sheet says."""

from lagergeo.engine.modelling.moulding import Description, Moulding
from lagergeo.engine.modelling.part import Hatching
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components.shell import lining
from lagergeo.products.components.shell.moulding import shell_moulding
from lagergeo.products.components.sole_plate.solids import plate_moulding
from lagergeo.products.ring_oiled.castings import castings_of
from lagergeo.products.ring_oiled.foundry.base import base_moulding
from lagergeo.products.ring_oiled.foundry.lid import lid_moulding
from lagergeo.products.ring_oiled.job import RingOiledJob
from lagergeo.products.ring_oiled.parts import BASE_HATCHING, LID_HATCHING
from lagergeo.products.ring_oiled.sizes import Sizes

_OPENINGS = Phrase(
    "The shaft openings have more stock, or are solid: this housing serves smaller shafts too."
)


def mouldings_of(job: RingOiledJob, s: Sizes) -> list[Moulding]:
    base, lid, shell, *plate = castings_of(job, s)
    H, plane = s.centre_height, s.body.ring_y or s.ring.slot_width / 4
    of_base = Description(
        (base.name,),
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
        (lid.name,),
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
        base_moulding(s, s.lid_bolts.thread, base, of_base),
        lid_moulding(s, lid, of_lid),
        shell_moulding(s.shell_blank, H, shell, of_shell),
        *([plate_moulding(s.plate, *plate)] if s.plate else []),
    ]
