"""The lid lies with its joint down. One core makes its inside and its windows."""

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.modelling.moulding import Description, Moulding
from lagergeo.engine.modelling.shapes import DOWN, LEFT, centred, fuse
from lagergeo.engine.modelling.tapers import Bound, hexahedron
from lagergeo.products.components.half_round import Bed
from lagergeo.products.ring_oiled.foundry.cavities import SMALLEST_CORED, narrowing, raw_opening
from lagergeo.products.ring_oiled.sizes import LidShape
from lagergeo.products.ring_oiled.solids import housing, lid


def lid_moulding(s: LidShape, casting: Casting, description: Description) -> Moulding:
    stock = casting.stock
    k, H = stock.slope, s.centre_height
    spread = k * s.lid.window_top
    bed = Bed(casting, H, s.body.joint.flange_length / 2 + spread, s.body.length / 2 + spread)
    # The core passes the window's rim into a cap, whose underside rises outwards.
    lip = s.lid.window.rim / 6
    cap_x, seat = s.lid.window.length / 2 + lip, H + s.lid.window_top + stock.allowance
    rim_top = seat + k * cap_x + 0.5
    body = bed.with_skirt(housing.body(s, LEFT, 180, across=k))
    blank = fuse(*lid.attachments(s, stock, H - bed.depth, rim_top), body, clean=False)

    across, side = centred(s.lid.window.width, s.body.ring_y), s.lid.window.width / 2 + lip
    cap = hexahedron(
        (-1, Bound(cap_x + k * seat, z=-k)),
        (
            Bound(s.body.ring_y - side - k * seat, x=k, z=k),
            Bound(s.body.ring_y + side + k * seat, x=-k, z=-k),
        ),
        (Bound(seat, x=k), Bound(rim_top + casting.margin / 2 + k * cap_x, x=-k)),
    )
    spaces = lid.ring_chamber(s, s.body.ring_y), lid.window(s, s.body.ring_y, rim_top)
    # The chamber is a fifth wider than the shells' slot, and must not get narrower than that.
    beside_ring = min(k, s.lid.window.width / 12 / s.lid.chamber_radius)
    hollows = [
        housing.hollow(s, DOWN, stock),
        *(narrowing(each, beside_ring, s.lid.chamber_radius, y=across) for each in spaces),
        cap,
    ]
    if 2 * (radius := raw_opening(s, stock)) >= SMALLEST_CORED:
        inside = s.body.length / 2 - s.body.catcher.wall - k * s.body.catcher.diameter - 2
        hollows.append(bed.tunnel(radius, (inside, bed.y + 3)))
    return bed.moulding(description, blank, hollows)
