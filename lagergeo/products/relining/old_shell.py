"""Settle the sizes of the old shells. What is measured is a fact, and the rest is assumed."""

from typing import NamedTuple

from lagergeo.engine.calculating.formula import Formula, Inputs, geometry, proportion
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Bounds, Worksheet
from lagergeo.engine.quantities.display import Phrase
from lagergeo.engine.reading.settings import Dimension
from lagergeo.engine.standards.fits import LARGEST_SIZE
from lagergeo.products.components import rules
from lagergeo.products.components.shell.sizes import (
    DOVETAIL_DEPTH,
    LINING_THICKNESS,
    SHELL_LENGTH,
    SHELL_OUTER_DIAMETER,
    SHELL_THICKNESS,
)
from lagergeo.products.relining.dimensions import (
    RAW_BORE,
    RING_COUNT,
    RING_SLOT_WIDTH,
    RING_SPACING,
    SHIM_THICKNESS,
)
from lagergeo.products.relining.sizes import RingSlots
from lagergeo.products.relining.thickness import least_lining

_THINNEST = 1.0
"""Of a lining that can be drawn at all, and of the old shell behind it."""
_SHORTEST_LAND = 4.0
_MEASURED_BY = {
    SHELL_LENGTH: SHELL_LENGTH,
    RAW_BORE: LINING_THICKNESS,
    SHELL_OUTER_DIAMETER: SHELL_THICKNESS,
    RING_SLOT_WIDTH: RING_SLOT_WIDTH,
    RING_SPACING: RING_SPACING,
}
"""What the tools and the sheets depend on, each with the dimension that may be set in its place."""


class OldShell(NamedTuple):
    length: float
    raw_bore: float
    lining: float
    outer_diameter: float
    thickness: float
    dovetail_depth: float
    shims: float


def size_old_shell(sheet: Worksheet, d: float) -> OldShell:
    length = sheet.settle(
        SHELL_LENGTH,
        proportion("2·d", {"d": d}, "as many line-shaft bearings have it"),
        least={"is too short for a bearing on this shaft": max(8, 0.3 * d)},
        most={OUT_OF_PROPORTION: 5 * d + 60},
    )
    outside = sheet.set_or(SHELL_OUTER_DIAMETER, min(d + 2 * sheet.set_or(SHELL_THICKNESS, d), LARGEST_SIZE))
    known = sheet.is_set(SHELL_OUTER_DIAMETER) or sheet.is_set(SHELL_THICKNESS)
    behind = {"leaves no shell behind the lining": (outside - d) / 2 - _THINNEST} if known else {}
    by_rule = sheet.result("lining_thickness_by_rule", "mm", rules.line_shaft_lining(d))
    raw, lining = _ring(
        sheet,
        (RAW_BORE, LINING_THICKNESS),
        d,
        proportion("d + 2·t", {"d": d, "t": by_rule}, "as if the old lining had the rule's thickness t"),
        least={"leaves no room for a lining, unless the shells are bored out": _THINNEST},
        most={OUT_OF_PROPORTION: 0.2 * d + 15, **({} if _is_measured(sheet, RAW_BORE) else behind)},
        prudent=least_lining(d).value,
    )
    outer, thickness = _ring(
        sheet,
        (SHELL_OUTER_DIAMETER, SHELL_THICKNESS),
        d,
        proportion(
            "roundup(D + 0.1·d + 12, to 5)",
            {"D": raw, "d": d},
            "a usual back of cast iron round the raw bore D",
        ),
        least={"leaves no shell behind the lining": lining + _THINNEST},
        most={OUT_OF_PROPORTION: min(0.6 * d + 35, (LARGEST_SIZE - d) / 2)},
    )
    dovetail = sheet.settle(
        DOVETAIL_DEPTH,
        proportion(
            "2·t/3", {"t": min(lining, by_rule)}, "as if the old anchors were the books' for a lining t"
        ),
        most={"cuts through the old shell": thickness - lining - _THINNEST / 2},
    )
    shims = sheet.settle(
        SHIM_THICKNESS, proportion.found(0, "none"), most={OUT_OF_PROPORTION: 0.08 * d + 1.5}
    )
    return OldShell(length, raw, lining, outer, thickness, dovetail, shims)


def _ring(
    sheet: Worksheet,
    names: tuple[Dimension, Dimension],
    d: float,
    usual: Formula,
    least: Bounds,
    most: Bounds,
    prudent: float = 0,
) -> tuple[float, float]:
    """A diameter and its wall round the bore d, of which either may be set. The bounds are the wall's."""
    diameter, wall = names
    if sheet.is_set(wall) and not sheet.is_set(diameter):
        thickness = sheet.settle(wall, usual, least=least, most=most)
        return sheet.derive(diameter, geometry("d + 2·s", {"d": d, "s": thickness})), thickness
    low, high = ({reason: d + 2 * each for reason, each in bounds.items()} for bounds in (least, most))
    size = sheet.settle(diameter, usual, least=low, most=high, prudent=(d + 2 * prudent, LARGEST_SIZE))
    follows = geometry("(D − d)/2", {"D": size, "d": d})
    apart = abs(sheet.set_or(wall, follows.value) - follows.value)
    sheet.require(apart < 1e-4, wall, f"is not half of {diameter.name} less the bore", apart)
    return size, sheet.derive(wall, follows)


def size_slots(sheet: Worksheet, d: float, length: float) -> RingSlots:
    usual = proportion.found(2 if sheet.is_set(RING_SPACING) else 1, "one, or two where they have a spacing")
    count = sheet.select(RING_COUNT, usual, (1, 2), "is not 1 or 2")
    inputs: Inputs = {"d": d, "l": length, "n": (count, "")}
    width = sheet.settle(
        RING_SLOT_WIDTH,
        proportion("min(0.08·d + 14, 0.2·l/n)", inputs, "as in the ring-oiled block, if l allows"),
        least={"leaves no room for the oil ring": 2},
        most={
            "leaves too little running face": min(length / 2, length - (count + 1) * _SHORTEST_LAND) / count
        },
    )
    if count == 1:
        return RingSlots(width, 0)
    spacing = sheet.settle(
        RING_SPACING,
        proportion("l/2", {"l": length}, "each ring oils its half of the length l"),
        least={"leaves no running face between the rings": width + _SHORTEST_LAND},
        most={"leaves no running face outside the rings": length - width - 2 * _SHORTEST_LAND},
    )
    return RingSlots(width, spacing)


def assumed_names(sheet: Worksheet) -> tuple[str, ...]:
    settled = (each for each in _MEASURED_BY if each.name in sheet.dimensions)
    return tuple(each.name for each in settled if not _is_measured(sheet, each))


def unmeasured(sheet: Worksheet) -> list[Phrase]:
    """A warning for all that was assumed, if anything was."""
    assumed = [Phrase("{} {}", name, (sheet.dimensions[name].value, "mm")) for name in assumed_names(sheet)]
    wording = (
        "Not measured, and so only assumed: {}. Measure the old shells and use --set before you make "
        "anything."
    )
    return [Phrase(wording, Phrase("; ".join(["{}"] * len(assumed)), *assumed))] if assumed else []


def _is_measured(sheet: Worksheet, dimension: Dimension) -> bool:
    return sheet.is_set(dimension) or sheet.is_set(_MEASURED_BY[dimension])
