"""What shares the crown of a shell: the lock against turning, and the way in for oil or grease."""

from lagergeo.engine.calculating.formula import Formula, proportion
from lagergeo.engine.calculating.rounding import SLACK, round_to
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.engine.reading.settings import Dimension
from lagergeo.engine.standards.small_parts import shortest_pins
from lagergeo.products.components.shell.sizes import Shell
from lagergeo.products.shells import dimensions as declared
from lagergeo.products.shells.job import ShellsJob
from lagergeo.products.shells.sizes import (
    BackFeed,
    CrownFeed,
    Feed,
    Layout,
    Lock,
    Outside,
    Slots,
    Span,
    widest_stretch,
)
from lagergeo.products.shells.sizing.following import follow

_METAL = 0.5
"""The least that is left beside or under a hole."""
_LEAST_GRIP = 1.5
"""Of a pin in its hole, where the back is lowest."""
_TOO_SMALL = "is too small to hold the shell"


def size_lock(
    sheet: Worksheet, job: ShellsJob, shell: Shell, outside: Outside, slots: Slots | None
) -> Lock | None:
    form, layout = job.lock_form, outside.layout
    if form == "none":
        return None
    width, length, height, depth = (
        _lug(sheet, shell.bore, outside) if form == "lug" else _pin(sheet, job, shell, outside)
    )
    in_the_way = slots.spans if slots and job.locked_half == "upper" else []
    taken, feed = in_the_way, None
    if job.is_fed and job.locked_half == "upper":
        feed = layout.seat[0] + sheet.set_or(declared.OIL_HOLE_POSITION, layout.seat_width / 2)
        taken = [_about(feed, _feed_width(sheet, job, shell.bore))]
    start, stop = widest_stretch(layout.seat, taken)
    if feed is not None and stop - start < length + 2 * _METAL:
        usual = proportion("x", {"x": feed - layout.seat[0]}, "the oil comes through it, at x")
    else:
        usual = _between(layout, (start, stop))
    place = _place(sheet, declared.LOCK_POSITION, usual, layout, length / 2 + _METAL * (form != "lug"))
    lock = Lock(form, job.locked_half, place, width, length, height, depth)
    for slot in in_the_way:
        missing = _overlap(lock.span, slot)
        sheet.require(missing <= SLACK, declared.LOCK_POSITION, "lies in a ring slot", missing)
    return lock


def _lug(sheet: Worksheet, d: float, outside: Outside) -> tuple[float, float, float, float]:
    usual = proportion("0.15·d + 3", {"d": d}, "a lug of the shell's own metal is stouter than a pin")
    least = {_TOO_SMALL: 2}
    width = sheet.settle(declared.LUG_WIDTH, usual, least=least, most=_on_the_crown(outside))
    longest = {"is longer than the seat": outside.layout.seat_width}
    length = sheet.settle(declared.LUG_LENGTH, usual, least=least, most=longest)
    return width, length, _height(sheet, declared.LUG_HEIGHT, d), 0


def _pin(
    sheet: Worksheet, job: ShellsJob, shell: Shell, outside: Outside
) -> tuple[float, float, float, float]:
    d, back = shell.bore, outside.back
    sold = max(each for each in shortest_pins() if each <= 0.08 * d + 4)
    diameter = sheet.settle(
        declared.PIN_DIAMETER,
        proportion.found(sold, "the last size of ISO 2338 up to 0.08·d + 4", {"d": d}),
        least={_TOO_SMALL: 2},
        most={**_on_the_crown(outside), "is wider than the seat": outside.layout.seat_width - 2 * _METAL},
    )
    height = _height(sheet, declared.PIN_HEIGHT, d) if job.lock_form == "pin" else 0
    over_groove = job.is_fed and job.locked_half == "upper" and not job.loads_the_crown
    groove = sheet.set_or(declared.OIL_GROOVE_DEPTH, _usual_groove_depth(d).value) if over_groove else 0
    dovetails = shell.lining + shell.dovetails.depth if shell.dovetails else 0
    inputs = {"dₚ": diameter, "b": back.height - d / 2 - max(groove, dovetails)}
    depth = sheet.settle(
        declared.PIN_DEPTH,
        proportion("rounddown(min(dₚ, 0.7·b), to 0.5)", inputs, "it leaves some of the back b under the pin"),
        least={_TOO_SMALL: _METAL},
        most={"breaks through to the shaft": back.height - d / 2 - _METAL},
    )
    if (grip := depth - back.height + back.z_at(diameter / 2)) < _LEAST_GRIP:
        wording = "The pin's hole is only {} mm deep at its sides. A lug would hold so thin a shell better."
        sheet.warn(wording, round(max(0, grip), 1))
    return diameter, diameter, height, depth


def _on_the_crown(outside: Outside) -> dict[str, float]:
    back = outside.back
    widest = 0.6 * back.width if back.is_round else 2 * back.x_at(back.height) - 2 * _METAL
    return {"is too wide for the shell's crown": widest}


def _height(sheet: Worksheet, dimension: Dimension, d: float) -> float:
    return sheet.settle(
        dimension,
        proportion("0.05·d + 2", {"d": d}, "it holds only the friction"),
        least={_TOO_SMALL: 1},
        most={OUT_OF_PROPORTION: 0.5 * d + 10},
    )


def _usual_hole(d: float) -> Formula:
    return proportion("round(0.04·d + 2)", {"d": d}, "wide enough for grease")


def _usual_groove_depth(d: float) -> Formula:
    return proportion("round(0.02·d + 0.5, to 0.5)", {"d": d}, "a shallow groove holds enough")


def _feed_width(sheet: Worksheet, job: ShellsJob, d: float) -> float:
    """What the feed will take of the back, along the shaft."""
    own = declared.OIL_GROOVE_WIDTH if job.loads_the_crown else declared.OIL_HOLE_DIAMETER
    return sheet.set_or(own, _usual_hole(d).value + job.loads_the_crown)


def size_feed(sheet: Worksheet, job: ShellsJob, shell: Shell, outside: Outside, lock: Lock | None) -> Feed:
    d, layout, wall = shell.bore, outside.layout, outside.back.nearest - shell.bore / 2
    lock = lock if lock and lock.half == "upper" else None
    least, most = {"would choke": 1.5}, {OUT_OF_PROPORTION: min(0.5 * d, layout.seat_width - 2 * _METAL)}
    usual_width = proportion("h + 1", {"h": _usual_hole(d).value}, "a little wider than the hole h")
    usual_depth, shallowest = _usual_groove_depth(d), {"holds no oil": 0.4}
    if job.loads_the_crown:
        width = sheet.settle(declared.OIL_GROOVE_WIDTH, usual_width, least=least, most=most)
        back = wall - shell.lining - (shell.dovetails.depth if shell.dovetails else 0)
        deepest = {"cuts too deep into the shell": 0.5 * back}
        depth = sheet.settle(declared.OIL_GROOVE_DEPTH, usual_depth, least=shallowest, most=deepest)
        place = _feed_place(sheet, layout, lock, width, through_lock=False)
        missing = abs(place) + width / 2 + _METAL - shell.pockets.length / 2
        sheet.require(missing <= 0, declared.OIL_HOLE_POSITION, "misses the oil pockets", missing)
        return BackFeed(place, width, depth)

    hole = sheet.settle(declared.OIL_HOLE_DIAMETER, _usual_hole(d), least=least, most=most)
    place = _feed_place(sheet, layout, lock, hole, through_lock=True)
    room = layout.length - 2 * abs(place)
    width = sheet.settle(
        declared.OIL_GROOVE_WIDTH,
        usual_width.inside("{}", {"h": hole}),
        least=least,
        most={OUT_OF_PROPORTION: 0.5 * d + 1},
    )
    # The groove's floor is flat, so it is deeper at its sides than in its middle.
    sag = (width / 2) ** 2 / d
    deepest = {"cuts too deep into the shell": max(0.4, 0.7 * (shell.lining or wall) - sag)}
    depth = sheet.settle(declared.OIL_GROOVE_DEPTH, usual_depth, least=shallowest, most=deepest)
    length = sheet.settle(
        declared.OIL_GROOVE_LENGTH,
        proportion("0.6·x", {"x": room}, "it ends well inside the length x that lies evenly about the hole"),
        least={"is no longer than it is wide": max(width, hole) + 1},
        most={"lets the oil out at the shell's end": room - 2},
    )
    return CrownFeed(place, width, depth, hole, length)


def _feed_place(
    sheet: Worksheet, layout: Layout, lock: Lock | None, width: float, through_lock: bool
) -> float:
    """An oil hole may go through the middle of a lock that is large enough."""

    def missing(place: float) -> float:
        if not lock:
            return 0
        wraps = min(lock.width, lock.length) >= width + 2 * _METAL and abs(place - lock.place) < SLACK
        return 0 if through_lock and wraps else _overlap(lock.span, _about(place, width))

    usual = proportion("B/2", {"B": layout.seat_width}, "in the middle of the seat B")
    if lock and missing(layout.middle) > SLACK:
        usual = _between(layout, widest_stretch(layout.seat, [lock.span]))
    place = _place(sheet, declared.OIL_HOLE_POSITION, usual, layout, width / 2 + _METAL)
    fault = "runs into the lock against turning"
    sheet.require(missing(place) <= SLACK, declared.OIL_HOLE_POSITION, fault, missing(place))
    return place


def _between(layout: Layout, stretch: Span) -> Formula:
    start, stop = (round_to(each - layout.seat[0], 1e-6) for each in stretch)
    text = "round((a + b)/2, to 0.1)"
    return proportion(text, {"a": start, "b": stop}, "in the widest free stretch of the seat, from a to b")


def _place(sheet: Worksheet, dimension: Dimension, usual: Formula, layout: Layout, reach: float) -> float:
    """The dimension counts from the seat's near face, and the place from the shell's middle."""
    fault = "does not lie within the seat"
    return layout.seat[0] + follow(
        sheet, dimension, usual, {fault: reach}, {fault: layout.seat_width - reach}
    )


def _about(place: float, width: float) -> Span:
    return place - width / 2, place + width / 2


def _overlap(one: Span, other: Span) -> float:
    """By how much they come nearer than the metal between them allows."""
    return min(one[1] - other[0], other[1] - one[0]) + _METAL
