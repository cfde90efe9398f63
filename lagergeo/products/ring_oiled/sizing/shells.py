"""The shells and the oil ring that passes through them."""

import math

from lagergeo.engine.calculating.worksheet import (
    OUT_OF_PROPORTION,
    Sizes,
    Worksheet,
    round_down,
    round_to,
    round_up,
)
from lagergeo.engine.standards.fits import LARGEST_SIZE
from lagergeo.products.components import rules
from lagergeo.products.ring_oiled.sizing.hanging_ring import HangingRing, diameter_to_enclose, leg

_THINNEST_BACK = 3.0
_SMALLEST_NOSE = 1.0


def hanging_ring(s: Sizes, shaft: float) -> HangingRing:
    return HangingRing(shaft, s.ring_diameter, s.ring_thickness)


def ring_planes(s: Sizes) -> list[float]:
    """Where the rings, and the pairs of lid bolts, lie along the shaft."""
    return [-s.ring_y, s.ring_y] if s.ring_count == 2 else [0.0]


def size_lining(sheet: Worksheet) -> None:
    d = sheet.sizes.bore
    if sheet.job.shell == "bronze":
        sheet.dimension(
            "lining_thickness", 0, "none", {}, origin="rule", most={"is not for a bronze shell": 0}
        )
        surface = float(rules.line_shaft_lining(d))
    else:
        if sheet.job.shell == "iron-lined":
            proposal, formula = float(rules.line_shaft_lining(d)), "0.03·d + 3, rounded up"
        else:
            proposal, formula = rules.engine_lining(d)[1], "the upper end of the published range for d"
        lining = sheet.dimension(
            "lining_thickness",
            proposal,
            formula,
            {"d": d},
            origin="rule",
            least={"is too thin to pour": 1.5},
            most={OUT_OF_PROPORTION: 2.5 * proposal},
        )
        sheet.dimension(
            "dovetail_depth",
            lining * 2 / 3,
            "2/3 of the lining t",
            {"t": lining},
            origin="rule",
            step=0.5,
            least={"does not hold the lining": 1},
            most={OUT_OF_PROPORTION: min(lining, 0.05 * d + 3)},
        )
        surface = lining
        sheet.result("raw_bore", d + 2 * lining, "mm", "d + 2·t", {"d": d, "t": lining})
    sheet.dimension(
        "oil_pocket_depth",
        0.3 * surface,
        "0.3·t",
        {"t": surface},
        step=0.5,
        least={"holds no oil": 0.4},
        most={"cuts too deep into the shell": min(0.7 * surface, 0.05 * d + 0.5)},
    )


def size_shell_wall(sheet: Worksheet) -> None:
    s, job = sheet.sizes, sheet.job
    d, D, u = s.bore, s.housing_size, (s.shell_length - s.lid_width) / 2
    wall, formula = rules.shell_wall(job.shell, job.forces, d, u, s.rated_pressure)
    inputs = {"d": (d, "mm"), "u": (u, "mm"), "p": (s.rated_pressure, "MPa")}
    used = {symbol: amount for symbol, amount in inputs.items() if symbol in formula}
    sheet.result("shell_thickness_by_rule", wall, "mm", formula, used)
    # The published line-shaft bearing is built with 15 mm where its rule says 18.
    share = 0.8 if (job.shell, job.forces) == ("iron-lined", "steady") else 1.0
    sheet.details(shell_wall_share=share)

    behind_lining = s.lining_thickness + sheet.values.get("dovetail_depth", s.oil_pocket_depth)
    bridge = sheet.wish("bridge_thickness", _THINNEST_BACK)
    walls = {
        "leaves no metal behind the lining": behind_lining + _THINNEST_BACK,
        "leaves no bridge over the oil ring": s.ring_thickness
        + s.nose_gap
        + _SMALLEST_NOSE
        + 0.01 * D
        + bridge,
    }
    thickest = {OUT_OF_PROPORTION: (min(1.5 * D + 70, LARGEST_SIZE) - d) / 2}
    if "shell_thickness" in job.set:
        thickness = sheet.dimension("shell_thickness", 0, "", {}, least=walls, most=thickest)
        outer = sheet.wish("shell_outer_diameter", round(d + 2 * thickness, 9))
        agree = abs(d + 2 * thickness - outer) < 1e-4
        sheet.require(agree, "shell_outer_diameter", "is not the bore and twice the shell_thickness")
        sheet.fix("shell_outer_diameter", outer, "d + 2·s", {"d": d, "s": thickness}, origin="rule")
    else:
        largest_wall = rules.shell_wall(job.shell, job.forces, D, u, s.rated_pressure)[0]
        outer = sheet.dimension(
            "shell_outer_diameter",
            round_up(D + 2 * share * largest_wall, 5),
            f"D + 2·{share:g}·s, rounded up to a multiple of 5, with the rule's wall s for D",
            {"D": D, "s": largest_wall},
            step=5,
            least={reason: d + 2 * least for reason, least in walls.items()},
            most={reason: d + 2 * most for reason, most in thickest.items()},
        )
        sheet.fix("shell_thickness", (outer - d) / 2, "(d′ − d)/2", {"d′": outer, "d": d}, origin="rule")
    sheet.dimension(
        "collar_diameter",
        outer + 2 * round_to(0.04 * D + 2),
        "d′ + 2·(0.04·D + 2)",
        {"d′": outer, "D": D},
        least={"does not locate the shell": outer + 3},
        most={OUT_OF_PROPORTION: outer + 0.25 * D + 12},
    )
    pin_depth = round_down(min(s.pin_diameter, 0.7 * (s.shell_thickness - behind_lining)), 0.5)
    sheet.details(pin_depth=pin_depth)


def size_ring(sheet: Worksheet) -> None:
    s = sheet.sizes
    d, D, outer = s.bore, s.housing_size, s.shell_outer_diameter
    cut_out = round_to(0.42 * d)
    sheet.details(cut_out_x=cut_out, cut_out_depth=leg(outer / 2, cut_out))
    # A tenth of the ring's diameter hangs below the shell, so that the ring dips and the shell stays dry.
    to_dip = round_up((D + outer) / 1.8, 5)
    sheet.dimension(
        "ring_diameter",
        max(1.5 * D, to_dip),
        "1.5·D"
        if to_dip <= 1.5 * D
        else "(D + d′)/1.8, rounded up: more than 1.5·D to clear the lower shell",
        {"D": D, "d′": outer},
        origin="rule" if to_dip <= 1.5 * D else "proportion",
        step=5,
        least={
            "does not clear the lower shell": diameter_to_enclose(d, cut_out, s.cut_out_depth, s.ring_gap)
        },
        most={OUT_OF_PROPORTION: 2 * D + 30},
    )
    ring = hanging_ring(s, d)
    lowest_roof = max(ring.rise + s.nose_gap + _SMALLEST_NOSE, d / 2 + s.lining_thickness + 0.5)
    bridge = sheet.dimension(
        "bridge_thickness",
        0.8 * (outer / 2 - lowest_roof),
        "0.8 of the wall w that is left over the ring",
        {"w": outer / 2 - lowest_roof},
        step=0.5,
        least={"is too thin to hold the upper shell together": _THINNEST_BACK - 0.5},
        most={"leaves no room for the oil ring under the bridge": outer / 2 - lowest_roof},
    )
    # The roof follows the swinging ring: flat in the middle, with an arc to each side. The bridge ends
    # where it is half as thick as at the crown, or sooner, so that the window shows the ring.
    roof = outer / 2 - bridge
    arc_drop, arc_x = round_down(ring.tilted_drop, 0.5), round_up(ring.swing, 0.5)
    arc = roof + arc_drop

    def roof_at(x: float) -> float:
        return leg(arc, max(0, x - arc_x)) - arc_drop

    width = round_down(0.6 * d)
    while math.hypot(width / 2, roof_at(width / 2)) > outer / 2 - bridge / 2:
        width -= 1
    # A nose is a half-round bead across the roof, near each end of the bridge.
    nose = max(_SMALLEST_NOSE, round_down(min(roof - ring.rise - s.nose_gap, 0.45 * bridge, width / 8), 0.5))
    nose_x = round_down(width / 2 - nose - 1, 0.5)
    sheet.details(roof_height=roof, roof_arc_radius=arc, roof_flat=2 * arc_x, bridge_width=width)
    sheet.details(nose_radius=nose, nose_x=nose_x, nose_height=roof_at(nose_x))
    sheet.result(
        "bearing_length",
        s.shell_length - s.ring_count * s.ring_slot_width,
        "mm",
        "l − n·s",
        {"l": s.shell_length, "n": (s.ring_count, ""), "s": s.ring_slot_width},
    )
    _detail_running_face(sheet)


def _detail_running_face(sheet: Worksheet) -> None:
    s = sheet.sizes
    sheet.details(
        oil_pocket_radius=round_to(0.2 * s.bore),
        oil_pocket_length=s.lid_width + s.collar_width,
        wiper_length=round_to(0.4 * s.bore),
        shell_edge_radius=round_down(
            0.2 * min(s.collar_diameter - s.shell_outer_diameter, s.collar_width), 0.5
        ),
        ring_edge_radius=round_up(min(s.ring_thickness, s.ring_width) / 5, 0.5),
        ring_lap=round_to(1.5 * s.ring_width),
        ring_pin=round_to(0.4 * s.ring_thickness, 0.5),
    )
    if s.lining_thickness:
        # Flanks at 60°; the width is that of the groove's bottom.
        undercut = s.dovetail_depth * math.tan(math.radians(30))
        sheet.details(dovetail_undercut=undercut, dovetail_width=round_up(2 * undercut + 0.04 * s.bore + 2))
        sheet.require(all(dovetail_rows(s)), "dovetail_depth", "makes the grooves too wide for the shell")


def dovetail_rows(s: Sizes) -> list[list[int]]:
    """Where the ring grooves lie along the shaft: one row for each land between the ring slots."""
    margin = s.dovetail_width / 2 + s.edge_radius
    end = s.wiper_y - s.wiper_width / 2
    slots = [y + side * s.ring_slot_width / 2 for y in ring_planes(s) for side in (-1, 1)]
    edges = [-end, *slots, end]
    rows = []
    for start, stop in zip(edges[::2], edges[1::2], strict=True):
        first, last = round_up(start + margin), round_down(stop - margin)
        gaps = min(3, math.floor((last - first) / (2.2 * s.dovetail_width)))
        if gaps > 0:
            rows.append([round(first + (last - first) * index / gaps) for index in range(gaps + 1)])
        else:
            rows.append([round((first + last) / 2)] if last >= first else [])
    return rows
