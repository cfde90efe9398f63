"""Along the shaft: the shell's length, the seat, the collars and the ring slots."""

from lagergeo.engine.calculating.formula import proportion
from lagergeo.engine.calculating.rounding import round_to
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.products.components.dimensions import LID_WIDTH
from lagergeo.products.components.shell.sizes import SHELL_LENGTH
from lagergeo.products.components.shell.sizing import usual_collar_width
from lagergeo.products.shells.dimensions import (
    COLLAR_WIDTH,
    RING_COUNT,
    RING_SLOT_WIDTH,
    RING_SPACING,
    SEAT_OFFSET,
)
from lagergeo.products.shells.job import ShellsJob
from lagergeo.products.shells.sizes import Layout, Slots
from lagergeo.products.shells.sizing.following import follow

_THINNEST_COLLAR = 1
_NARROWEST_LAND = 2
_LONGEST_FOR_ONE_RING = 250
_FLUSH = 1.6
"""A collar may be so many times as wide as usual, if it then reaches the shell's end."""


def count_rings(sheet: Worksheet, job: ShellsJob) -> int:
    if not job.has_film:
        return int(sheet.select(RING_COUNT, proportion.found(0, "none"), (0,), "needs --lubrication ring"))
    two = sheet.is_set(RING_SPACING) or sheet.set_or(SHELL_LENGTH, 0) > _LONGEST_FOR_ONE_RING
    usual = proportion.found(1 + two, "one, or two for a measured spacing or a shell over 250 mm")
    return int(sheet.select(RING_COUNT, usual, (1, 2), "is neither 1 nor 2, as a ring-oiled shell has"))


def size_slot_width(sheet: Worksheet, d: float) -> float:
    return sheet.settle(
        RING_SLOT_WIDTH,
        proportion("0.1·d + 8", {"d": d}, "room for a light ring to wander"),
        least={"leaves no room for the oil ring": 3},
        most={OUT_OF_PROPORTION: 0.6 * d + 25},
    )


def size_layout(sheet: Worksheet, job: ShellsJob, d: float, slots: float) -> Layout:
    """`slots` is the width of all ring slots together."""
    count = job.collar_count
    usual = sheet.set_or(COLLAR_WIDTH, round_to(usual_collar_width(d).value)) if count else 0
    length, width = _length_and_seat(sheet, d, slots, count, usual)
    spare = length - width
    collar = _collar_width(sheet, d, count, spare) if count else 0
    if count == 1:
        offset = proportion("b", {"b": collar}, "the collar b is at the shell's end")
    else:
        offset = proportion("(l − B)/2", {"l": length, "B": width}, "the seat B is in the middle")
    near = follow(
        sheet,
        SEAT_OFFSET,
        offset,
        {"leaves no room for the collar": collar},
        {"pushes the seat or its collar beyond the shell's far end": spare - collar * (count == 2)},
    )
    return Layout(length, (near - length / 2, near - length / 2 + width), count, collar)


def _length_and_seat(
    sheet: Worksheet, d: float, slots: float, count: int, collar: float
) -> tuple[float, float]:
    def ends(each: float) -> float:
        """What lies outside the seat, with collars of this width."""
        return sheet.set_or(SEAT_OFFSET, each) + each * (count == 2)

    usual, least = ends(collar), ends(sheet.set_or(COLLAR_WIDTH, _THINNEST_COLLAR) if count else 0)
    apart = sheet.set_or(RING_SPACING, 0) + slots / 2 + 2 * _NARROWEST_LAND
    narrowest = max(0.2 * d + 2, slots and slots + 3 * _NARROWEST_LAND)
    shortest = {"is too short for a bearing": 0.4 * d + 4}
    longest = {OUT_OF_PROPORTION: 6 * d + 60}
    if sheet.is_set(LID_WIDTH):
        inputs = {"B": sheet.set_or(LID_WIDTH, 0), "e": usual}
        formula = proportion("B + e", inputs, "the seat B, and what the ends e need beside it")
        length = follow(sheet, SHELL_LENGTH, formula, shortest, longest)
    else:
        formula = proportion(
            "1.5·d + 10 + s", {"d": d, "s": slots}, "makers take about 1.5·d; s is for the ring slots"
        )
        shortest["leaves no room for the seat"] = max(narrowest, apart) + (
            usual if apart > narrowest else least
        )
        length = sheet.settle(SHELL_LENGTH, formula, least=shortest, most=longest)
    width = follow(
        sheet,
        LID_WIDTH,
        proportion("l − e", {"l": length, "e": usual}, "all of the length l that the ends e leave"),
        {"leaves no metal beside the ring slots" if slots else "is too narrow to hold the shell": narrowest},
        {"leaves no room for the collars" if count else "is more than the shell has": length - least},
    )
    return length, width


def _collar_width(sheet: Worksheet, d: float, count: int, spare: float) -> float:
    """`spare` is what the shell is longer than its seat."""
    room, usual = spare / count, usual_collar_width(d)
    if sheet.is_set(SEAT_OFFSET):
        near = sheet.set_or(SEAT_OFFSET, 0)
        room = max(_THINNEST_COLLAR, min(near, spare - near if count == 2 else spare))
    least = {"is too thin to locate the shell": _THINNEST_COLLAR}
    most = {"is more than the shell has beside its seat": room}
    if room > _FLUSH * usual.value:
        return sheet.settle(COLLAR_WIDTH, usual, least=least, most=most)
    flush = proportion("u", {"u": room}, "the collar takes all of the overhang u")
    return follow(sheet, COLLAR_WIDTH, flush, least, most)


def place_slots(sheet: Worksheet, layout: Layout, count: int, width: float) -> Slots:
    """They lie evenly about the middle of the seat."""
    if count == 1:
        return Slots(width, (layout.middle,))
    spacing = sheet.settle(
        RING_SPACING,
        proportion("B/2", {"B": layout.seat_width}, "each ring oils about its half of the seat B"),
        least={"runs the ring slots into each other": width + _NARROWEST_LAND},
        most={"leaves no seat outside the ring slots": layout.seat_width - width - 2 * _NARROWEST_LAND},
    )
    return Slots(width, (layout.middle - spacing / 2, layout.middle + spacing / 2))
