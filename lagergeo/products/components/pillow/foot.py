"""Size the foot of a pillow block. It has a flat sole, and an oval pad under each nut."""

import math

from lagergeo.engine.calculating.formula import Formula, proportion
from lagergeo.engine.calculating.rounding import round_up
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Bounds, Worksheet
from lagergeo.products.components import rules
from lagergeo.products.components.bolts import spanner_pitch
from lagergeo.products.components.foot import sizes as declared
from lagergeo.products.components.foot.sizes import Foot, Pedestal
from lagergeo.products.components.foot.sizing import (
    bolt_lever,
    size_slot_width,
    slot_width_for,
    usual_slot_length,
)
from lagergeo.products.components.pillow.basis import Basis
from lagergeo.products.components.pillow.sizes import head_pocket

LEAST_FILLET = 1.5
DRAFT = 0.03
"""The share of its depth in the mould by which a cast face spreads, with a little to spare."""


def thinnest_foot(basis: Basis) -> float:
    return head_pocket(basis.lid_bolts.thread).depth + basis.walls.thin


def size_foot_width(sheet: Worksheet, basis: Basis, usual: Formula, least: Bounds) -> float:
    """`least` is what the base needs."""
    thin, lid = basis.walls.thin, basis.lid_bolts
    lid_pitch = basis.lid_pitch_needed(sheet)
    pad = max(_least_pad(basis), sheet.set_or(declared.FOOT_PAD_WIDTH, 0))
    four = basis.foot_bolts.count == 4
    pitch = max(_least_pitch(basis, pad), sheet.set_or(declared.FOOT_BOLT_PITCH, 0)) if four else 0
    return sheet.settle(
        declared.FOOT_WIDTH,
        usual,
        least={
            **least,
            "leaves no room for the washers": pitch + pad + 1,
            "leaves no wall beside the heads of the lid bolts": lid_pitch
            + head_pocket(lid.thread).along
            + 2 * thin,
        },
        most={OUT_OF_PROPORTION: 2 * basis.length + basis.bore + 100},
    )


def size_foot(sheet: Worksheet, basis: Basis, pedestal: Pedestal, width: float, top: float) -> Foot:
    """`top` is the height of the base's top over the sole."""
    d, bolt, walls = basis.bore, basis.foot_bolts.thread, basis.walls
    slot_width, pitch, pad_width = size_slot_width(sheet, bolt), *_size_pads(sheet, basis, width)
    beside_pad = pad_width / 2 + 1
    turning = bolt.across_corners / 2 + 1 + DRAFT * top
    spacing = sheet.settle(
        declared.FOOT_BOLT_SPACING,
        basis.usual(declared.FOOT_BOLT_SPACING),
        least={
            "leaves no room for the foot nuts beside the base": pedestal.length
            + 2 * max(turning, beside_pad + sheet.set_or(declared.FOOT_FILLET, LEAST_FILLET))
        },
        most={OUT_OF_PROPORTION: 9 * d + 200},
    )
    lever = sheet.result("foot_lever", "mm", bolt_lever(spacing, pedestal))
    fillet = sheet.settle(
        declared.FOOT_FILLET,
        proportion("w", {"w": walls.thickness}, "a loaded corner is rounded by a whole wall w"),
        least={"makes a notch in a loaded corner": LEAST_FILLET},
        most={
            "runs under the washers": lever - beside_pad,
            "reaches the top of the base": top
            - sheet.set_or(declared.FOOT_THICKNESS, thinnest_foot(basis))
            - 1,
            OUT_OF_PROPORTION: 3 * walls.thickness,
        },
    )
    # A pad is as much longer than wide as its slot is.
    beyond = max(pad_width + 2 * walls.edge_radius + 1, slot_width + 2 * walls.thin)
    travel = sheet.set_or(declared.FOOT_LENGTH, math.inf) - spacing - beyond
    slot_length = sheet.settle(
        declared.FOOT_SLOT_LENGTH,
        usual_slot_length(slot_width, bolt),
        least={"is no slot": slot_width + 1},
        most={
            "cuts into the loaded corner": slot_width + 2 * (lever - fillet - beside_pad) + 1,
            "is too long for the foot_length": slot_width + max(1, travel),
            OUT_OF_PROPORTION: 3 * slot_width,
        },
    )
    shortest = spacing + beyond + slot_length - slot_width
    usual = basis.usual(declared.FOOT_LENGTH, {"m": spacing, "s": slot_length, "dₛ": bolt.diameter})
    length = sheet.settle(
        declared.FOOT_LENGTH,
        usual if usual.value >= shortest else usual.inside("roundup(max({}, lo))", {"lo": shortest}),
        least={"leaves no metal beyond the bolt slots": shortest},
        most={OUT_OF_PROPORTION: 1.5 * shortest + d + 50},
    )
    usual = basis.usual(declared.FOOT_THICKNESS)
    moment = rules.flange_moment(basis.duty.sizing_load, lever)
    strong = rules.rectangle_height(
        moment, bent_width(width, pedestal, lever), basis.duty.bending_stress_limit
    )
    thickness = sheet.settle(
        declared.FOOT_THICKNESS,
        max(usual, strong, key=lambda each: each.value),
        least={"leaves no metal over the heads of the lid bolts": thinnest_foot(basis)},
        most={"reaches the top of the base": top - fillet - 1},
    )
    pad_height = sheet.settle(
        declared.FOOT_PAD_HEIGHT,
        proportion("0.045·d + 1.5", {"d": d}, "a quarter of an inch on the published block for 4 in"),
        least={"vanishes when the pad is machined": 1},
        most={OUT_OF_PROPORTION: 0.3 * d + 10},
    )
    return Foot(
        pedestal=pedestal,
        length=length,
        width=width,
        thickness=thickness,
        edge_radius=walls.edge_radius,
        fillet=fillet,
        pad_length=pad_width + slot_length - slot_width,
        pad_width=pad_width,
        pad_height=pad_height,
        bolt_spacing=spacing,
        bolt_pitch=pitch,
        slot_length=slot_length,
        slot_width=slot_width,
        relief=0,
        rim=round(spacing / 10),  # A sole plate bears under the shaft on a strip of twice this.
    )


def bent_width(width: float, pedestal: Pedestal, lever: float) -> float:
    """The load spreads from the pedestal's end at 45° to each side."""
    return min(width, pedestal.width + 2 * max(0, lever))


def _least_pad(basis: Basis) -> float:
    bolt = basis.foot_bolts.thread
    return max(bolt.washer_diameter + 1, slot_width_for(bolt).value + 2 * basis.walls.thin)


def _least_pitch(basis: Basis, pad: float) -> float:
    return round_up(max(spanner_pitch(basis.foot_bolts.thread), pad + 1), 0.5)


def _size_pads(sheet: Worksheet, basis: Basis, width: float) -> tuple[float, float]:
    """Their pitch along the shaft, and their width."""
    pitch, least = 0.0, _least_pad(basis)
    if basis.foot_bolts.count == 4:
        least = max(least, sheet.set_or(declared.FOOT_PAD_WIDTH, 0))
        pitch = sheet.settle(
            declared.FOOT_BOLT_PITCH,
            proportion("b/2", {"b": width}, "each bolt holds the middle of its half of the foot's width b"),
            least={"leaves no room for a spanner between the foot nuts": _least_pitch(basis, least)},
            most={"puts the washers off the foot": width - least - 1},
        )
    washer = basis.foot_bolts.thread.washer_diameter
    return pitch, sheet.settle(
        declared.FOOT_PAD_WIDTH,
        proportion(
            "1.05·w + 1.5", {"w": washer}, "the washer w keeps its seat if the casting is a little off"
        ),
        least={"gives the washers no seat": _least_pad(basis)},
        most={"is too wide for the foot": min(width - pitch - 1, pitch - 1 if pitch else math.inf)},
    )
