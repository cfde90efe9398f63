"""The checks of a stand. Each is made at the worst of its places."""

from collections.abc import Iterable, Iterator

from lagergeo.engine.calculating.formula import Formula, Inputs
from lagergeo.engine.calculating.verdict import Check
from lagergeo.products.components.duty import Duty
from lagergeo.products.components.loading import Loading
from lagergeo.products.components.sole_plate.checks import nose_check
from lagergeo.products.components.support import job, members
from lagergeo.products.components.support.sizes import Stand
from lagergeo.products.components.support.statics import Cut, bent

_PRESSURES = {job.PEDESTAL: "ground_pressure", job.CEILING_FRAME: "ceiling_pressure"}
_SHARE, _OTHER_SHARE = "u·cos(θ) + v·sin(θ)", "a·cos(θ) + b·sin(θ)"
_PULLED = "u and v are the shares that pull the anchor, of a load straight down and to the right"


def stand_checks(stand: Stand, duty: Duty, loading: Loading, ground_limit: float) -> Iterator[Check]:
    table, shape, limit = stand.table, stand.shape, duty.bending_stress_limit
    if table.noses:
        yield nose_check(table.noses, table.pad_height, table.width, loading, limit)
    lever, width = members.slot_beam(table)
    at_slots = [bent(lever * each, width, table.thickness) for each in members.foot_forces(table)]
    for place, cuts in (
        ("table", shape.table_cuts),
        ("slot", at_slots),
        ("leg", shape.leg_cuts + shape.leg_ends),
        ("flange", shape.flange_cuts),
    ):
        if cuts:
            yield Check(f"support_{place}_bending", "MPa", _stress(loading, cuts), limit)
    pressure = _worst(
        loading,
        f"max(0, {_SHARE})·P/A",
        ({**_shares(push), "A": (area, "mm²")} for push, area in shape.patches),
        "u and v are the shares that press on the face A, of a load straight down and to the right",
    )
    yield Check(_PRESSURES.get(stand.name, "wall_pressure"), "MPa", pressure, ground_limit)
    if anchors := stand.anchors:
        core: Inputs = {"A": (anchors.thread.core_area, "mm²")}
        stress = _worst(
            loading,
            f"√(max(0, {_SHARE})² + 3·({_OTHER_SHARE})²)·P/A",
            ({**_shares(pull), **_shares(shear, "ab"), **core} for pull, shear in shape.holds),
            "of a load straight down and to the right, u and v pull the anchor, and a and b shear it",
        )
        yield Check("anchor_bolt_stress", "MPa", stress, duty.bolt_stress_limit)
        if plate := anchors.back_plate:
            pressure = anchor_pull(stand, loading).inside("{}/A", {"A": (plate.area, "mm²")})
            yield Check("back_plate_pressure", "MPa", pressure, ground_limit)


def anchor_pull(stand: Stand, loading: Loading) -> Formula:
    return _worst(loading, f"max(0, {_SHARE})·P", (_shares(each.pull) for each in stand.shape.holds), _PULLED)


def _stress(loading: Loading, cuts: Iterable[Cut]) -> Formula:
    places: Iterator[Inputs] = (
        {**_shares(moment, "ab", "mm"), "W": (modulus, "mm³"), **_shares(force), "A": (area, "mm²")}
        for moment, modulus, force, area in cuts
    )
    reason = (
        "a load straight down and to the right has the levers a and b there, and pulls by the shares u and v"
    )
    return _worst(loading, f"P·(abs({_OTHER_SHARE})/W + abs({_SHARE})/A)", places, reason)


def _shares(effect: complex, symbols: str = "uv", unit: str = "") -> Inputs:
    return {symbols[0]: (0.0 - effect.imag, unit), symbols[1]: (effect.real + 0.0, unit)}


def _worst(loading: Loading, text: str, places: Iterable[Inputs], reason: str) -> Formula:
    """A stand need not be symmetric, so θ keeps its sign."""
    angles = (0, 180) if loading.direction is None else (loading.direction,)
    found = (
        loading.formula(text, {**each, "θ": (angle, "°")}, reason) for each in places for angle in angles
    )
    return max(found, key=lambda each: each.value)
