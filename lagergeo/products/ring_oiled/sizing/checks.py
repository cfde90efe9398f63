"""The checks of the oil ring, which do not depend on the load."""

from lagergeo.engine.calculating.formula import geometry, proportion
from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.products.ring_oiled.sizes import Housing
from lagergeo.products.ring_oiled.sizing.base import PASSING_DIP
from lagergeo.products.ring_oiled.sizing.basis import Basis
from lagergeo.products.ring_oiled.sizing.seat import usual_ring_gap
from lagergeo.products.ring_oiled.sizing.shells import Shells


def check_oiling(sheet: Worksheet, basis: Basis, shells: Shells, s: Housing, oil_depth: float) -> None:
    ring, bridge, sump, x = shells.ring.hanging, shells.bridge, s.base.sump, shells.ring.cut_out_x
    through = basis.bolt_form == "through"
    side = sump.length / 2 if through else (s.body.bolt_spacing - s.lid_bolts.thread.diameter) / 2
    gaps = {
        "bolts": side - ring.reach,
        "floor": s.centre_height - sump.floor - ring.depth,
        "ledges": ring.gap_outside(sump.trough_length / 2, s.centre_height - sump.ledge),
        "lid": ring.gap_outside(s.lid.chamber_radius, 0),
        "underside": min(
            ring.gap_inside(x, other_side(size / 2, x)) for size in (s.body.seat_diameter, ring.shaft)
        ),
        "slot": (shells.ring.slot_width - shells.ring.width) / 2,
        "bridge": bridge.roof_height - ring.rise,
    }
    least = proportion(f"min({', '.join(gaps)})", gaps, "the gaps round the ring, tilted up to 15°")
    sheet.check("ring_clearance", "mm", least, usual_ring_gap(basis.shafts.largest), at_least=True)
    inputs = {"dᵣ": ring.diameter, "d": ring.shaft, "t": oil_depth}
    enough = proportion(f"{PASSING_DIP}·dᵣ", inputs, "the ring must stay wet as the level t falls")
    sheet.check("ring_dip", "mm", proportion("dᵣ − d/2 − t", inputs), enough, at_least=True)
    over_ring = {"h": bridge.nose_height, "r": ring.outer_radius, "e": ring.drop, "x": bridge.nose_gap / 2}
    sheet.result(
        "nose_gap",
        "mm",
        geometry("√((h + e)² + x²) − r", over_ring, "between a nose and the ring as it hangs"),
    )
