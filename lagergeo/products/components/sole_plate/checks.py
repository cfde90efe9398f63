"""The checks of a sole plate, and the sections that they use."""

import math
from collections.abc import Iterator

from lagergeo.engine.calculating.formula import Formula, Inputs, textbook
from lagergeo.engine.calculating.sections import Rectangle, section
from lagergeo.engine.calculating.verdict import Check
from lagergeo.products.components import rules
from lagergeo.products.components.bolts import Bolts
from lagergeo.products.components.duty import Duty
from lagergeo.products.components.foot.checks import end_bending, overturning_check
from lagergeo.products.components.loading import Loading
from lagergeo.products.components.sole_plate.sizes import Noses, Seats, SolePlate


def plate_checks(
    plate: SolePlate, bolts: Bolts, duty: Duty, loading: Loading, centre_height: float, ground_limit: float
) -> Iterator[Check]:
    limit, height, spacing = duty.bending_stress_limit, centre_height - plate.bottom, plate.anchor_spacing
    if plate.noses:
        yield nose_check(plate.noses, plate.pad_height, plate.pad_width, loading, limit)
    through_pockets = modulus(plate.seats, bolts.count, plate.width, plate.thickness)
    stress = end_bending(loading, height, spacing, (spacing - plate.bolt_spacing) / 2, through_pockets)
    yield Check("plate_bending", "MPa", stress, limit)
    hollow = openings(plate.seats, bolts.count, plate.corner) + sum(bay.area for bay in plate.bays)
    area: Inputs = {"A": (plate.length * plate.width - hollow, "mm²")}
    if loading.direction is None:
        yield Check("ground_pressure", "MPa", textbook("P/A", {**loading.inputs, **area}), ground_limit)
        return
    at_the_edge = loading.formula(
        "max(0, cos(θ) + 6·sin(θ)·H/L)·P/A",
        {**area, "H": height, "L": plate.length},
        "at the end of the plate's length L, with the load at the height H",
    )
    yield Check("ground_pressure", "MPa", at_the_edge, ground_limit)
    yield overturning_check("anchor", bolts, duty, loading, height, spacing)


def nose_check(noses: Noses, pad_height: float, width: float, loading: Loading, limit: float) -> Check:
    lever = noses.height + pad_height
    aimed = loading.formula("P·sin(θ)·a", {"a": lever})
    moment = nose_moment(loading.force, lever) if loading.direction is None else aimed
    return Check("nose_bending", "MPa", rules.rectangle_stress(moment, width, noses.thickness), limit)


def nose_moment(load: float, lever: float) -> Formula:
    return textbook("P·a", {"P": (load, "N"), "a": lever})


def modulus(seats: Seats, bolt_count: float, width: float, thickness: float) -> float:
    """Through the slots and pockets, and without the pads."""
    rows, pocket = bolt_count / 2, seats.pocket_depth
    return section(
        [
            Rectangle(width, 0, thickness),
            Rectangle(-rows * seats.pocket_width, 0, pocket),
            Rectangle(-rows * seats.slot_width, pocket, thickness),
        ]
    ).modulus


def openings(seats: Seats, bolt_count: float, corner: float) -> float:
    """What pockets, anchor holes and round corners take from the plate's underside."""
    each = seats.pocket_width * seats.pocket_length + math.pi / 4 * seats.anchor_hole**2
    return bolt_count * each + (4 - math.pi) * corner**2
