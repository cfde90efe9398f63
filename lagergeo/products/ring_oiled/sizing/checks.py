"""The checks, at the user's load or else the rated one, acting on each part in its worst direction."""

from lagergeo.engine.calculating.formula import Inputs, proportion, textbook
from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.products.components import rules
from lagergeo.products.components.bolts import check_bolts
from lagergeo.products.components.duty import BENDING_STRESS_LIMIT, PRESSURE_LIMIT
from lagergeo.products.components.foot.sizes import FOOT_BOLTS
from lagergeo.products.components.foot.sizing import check_foot
from lagergeo.products.components.shell.sizing import check_wall
from lagergeo.products.ring_oiled.dimensions import LID_BOLTS
from lagergeo.products.ring_oiled.sizes import Housing
from lagergeo.products.ring_oiled.sizing.base import PASSING_DIP
from lagergeo.products.ring_oiled.sizing.basis import Basis
from lagergeo.products.ring_oiled.sizing.crown import Crown
from lagergeo.products.ring_oiled.sizing.seat import usual_ring_gap
from lagergeo.products.ring_oiled.sizing.shells import Shells


def check_strength(sheet: Worksheet, basis: Basis, shells: Shells, crown: Crown, s: Housing) -> None:
    duty = basis.duty
    inputs: Inputs = {"P": (duty.load, "N"), "d": shells.shell.bore, "l′": shells.bearing_length}
    sheet.check("bearing_pressure", "MPa", textbook("P/(d·l′)", inputs), sheet.limit(PRESSURE_LIMIT))
    check_bolts(sheet, duty, LID_BOLTS, basis.lid_bolts)
    check_bolts(sheet, duty, FOOT_BOLTS, basis.foot_bolts)
    moment = rules.lid_moment(duty.load, s.body.bolt_spacing, s.body.seat_diameter)
    stress = rules.rectangle_stress(moment, crown.width, crown.height)
    sheet.check("lid_bending", "MPa", stress, sheet.limit(BENDING_STRESS_LIMIT))
    check_foot(sheet, duty, s.foot)
    check_wall(sheet, shells.wall)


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
        "noses": ring.gap_outside(bridge.nose_x, -bridge.nose_height) - bridge.nose_radius,
    }
    least = proportion(f"min({', '.join(gaps)})", gaps, "the gaps round the ring, tilted up to 15°")
    sheet.check("ring_clearance", "mm", least, usual_ring_gap(basis.shafts.largest), at_least=True)
    inputs = {"dᵣ": ring.diameter, "d": ring.shaft, "t": oil_depth}
    enough = proportion(f"{PASSING_DIP}·dᵣ", inputs, "the ring must stay wet as the level t falls")
    sheet.check("ring_dip", "mm", proportion("dᵣ − d/2 − t", inputs), enough, at_least=True)
