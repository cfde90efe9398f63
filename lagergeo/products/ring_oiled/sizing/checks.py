"""The checks, at the user's load or else the rated one, acting on each part in its worst direction."""

from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.products.components import rules
from lagergeo.products.ring_oiled.sizing.hanging_ring import leg
from lagergeo.products.ring_oiled.sizing.seat import usual_ring_gap
from lagergeo.products.ring_oiled.sizing.shells import hanging_ring

ZONES = (("lid", "lid_crown", "lid_bending"), ("base", "foot_corner", "foot_bending"))
"""Where finite elements look for the stress: the part, the zone, and the beam's check of that zone."""


def check_strength(sheet: Worksheet) -> None:
    s = sheet.sizes
    load = sheet.job.load or s.rated_load
    P = (load, "N")
    if sheet.job.load:
        sheet.check("load", load, s.rated_load, "N", "P, against the rated load", {"P": P})
    sheet.check(
        "bearing_pressure",
        load / (s.bore * s.bearing_length),
        sheet.limit("pressure_limit"),
        "MPa",
        "P/(d·l′)",
        {"P": P, "d": s.bore, "l′": s.bearing_length},
    )
    for place in ("lid", "foot"):
        count, area = sheet.values[f"{place}_bolt_count"], sheet.threads[place].core_area
        sheet.check(
            f"{place}_bolt_stress",
            rules.bolt_stress(load, count, area),
            sheet.limit("bolt_stress_limit"),
            "MPa",
            "P/(n·A)",
            {"P": P, "n": (count, ""), "A": (area, "mm²")},
        )
    a, outer, b, h = s.lid_bolt_spacing, s.shell_outer_diameter, s.lid_section_width, s.lid_height
    sheet.check(
        "lid_bending",
        6 * rules.lid_moment(load, a, outer) / (b * h**2),
        sheet.limit("bending_stress_limit"),
        "MPa",
        "6·(P/2)·(a/2 − d′/4)/(b·h²)",
        {"P": P, "a": a, "d′": outer, "b": b, "h": h},
    )
    sheet.check(
        "foot_bending",
        load / 2 * s.foot_lever / s.foot_section_modulus,
        sheet.limit("bending_stress_limit"),
        "MPa",
        "(P/2)·c/W",
        {"P": P, "c": s.foot_lever, "W": (s.foot_section_modulus, "mm³")},
    )
    sheet.check(
        "shell_wall",
        s.shell_thickness,
        s.shell_wall_share * s.shell_thickness_by_rule,
        "mm",
        f"the wall as built, against {s.shell_wall_share:g} of the rule's wall s",
        {"s": s.shell_thickness_by_rule},
        limit_is_least=True,
    )


def check_oiling(sheet: Worksheet) -> None:
    s, bolt = sheet.sizes, sheet.threads["lid"]
    ring = hanging_ring(s, s.bore)
    side = s.sump_length / 2 if sheet.job.bolts == "through" else (s.lid_bolt_spacing - bolt.diameter) / 2
    gaps = {
        "bolts": side - ring.reach,
        "floor": s.centre_height - s.sump_floor_height - ring.depth,
        "ledges": ring.gap_outside(s.trough_length / 2, s.centre_height - s.ledge_height),
        "lid": ring.gap_outside(s.chamber_radius, 0),
        "lower shell": min(
            ring.gap_inside(s.cut_out_x, s.cut_out_depth),
            ring.gap_inside(s.cut_out_x, leg(s.bore / 2, s.cut_out_x)),
        ),
        "slot": (s.ring_slot_width - s.ring_width) / 2,
        "bridge": s.roof_height - ring.rise,
        "noses": ring.gap_outside(s.nose_x, -s.nose_height) - s.nose_radius,
    }
    sheet.check(
        "ring_clearance",
        min(gaps.values()),
        usual_ring_gap(s.housing_size),
        "mm",
        "the least gap round the ring, tilted up to 15°",
        gaps,
        origin="proportion",
        limit_is_least=True,
    )
    sheet.check(
        "ring_dip",
        s.ring_diameter - s.bore / 2 - s.oil_level_depth,
        0.05 * s.ring_diameter,
        "mm",
        "dᵣ − d/2 − t, against 0.05·dᵣ",
        {"dᵣ": s.ring_diameter, "d": s.bore, "t": s.oil_level_depth},
        origin="proportion",
        limit_is_least=True,
    )
