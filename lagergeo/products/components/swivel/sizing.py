"""Size the self-aligning shells, their oil pipe, and the foot bolts of what holds them."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from lagergeo.engine.calculating.formula import Formula, Inputs, geometry, mechanics, proportion
from lagergeo.engine.calculating.rounding import round_down, round_to, round_up
from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.calculating.verdict import Check
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.engine.quantities.units import AT
from lagergeo.engine.standards.small_parts import shortest_pins
from lagergeo.engine.standards.threads import threads
from lagergeo.products.components.bolts import BoltGroup, Bolts, size_bolts
from lagergeo.products.components.dimensions import HOUSING_LENGTH, WALL_THICKNESS
from lagergeo.products.components.duty import PRESSURE_LIMIT, Duty, Shafts, own_housing, rate
from lagergeo.products.components.fits import RunningFit, running_fit
from lagergeo.products.components.foot.checks import FRICTION, PRELOAD
from lagergeo.products.components.foot.sizes import FOOT_BOLTS
from lagergeo.products.components.holes import dowels_of
from lagergeo.products.components.loading import Loading, directions_of
from lagergeo.products.components.pillow.basis import as_long_as
from lagergeo.products.components.pillow.sizes import Cup, Feed, Groove
from lagergeo.products.components.pillow.sizing import groove_for
from lagergeo.products.components.shell.sizes import SHELL_LENGTH, SHELL_OUTER_DIAMETER
from lagergeo.products.components.swivel import rules
from lagergeo.products.components.swivel.seats import seat_angle
from lagergeo.products.components.swivel.sizes import (
    BALL_DIAMETER,
    CUP_DIAMETER,
    GAP,
    ROOM,
    SWIVEL,
    TILT,
    Pipe,
    Shells,
    SwivelJob,
)
from lagergeo.products.components.walls import TOO_THIN, Walls

SIDE_SHARE = 0.6
"""Of the rated load. The usual sizes carry so much in any direction, as belts pull to the side."""
_SIDE_PULLS = 45, 60, 75, 90, 105, 120


@dataclass(frozen=True)
class Start:
    """What is settled before the housing."""

    shafts: Shafts
    shells: Shells
    duty: Duty
    walls: Walls
    loadings: tuple[Loading, ...]
    """All that the housing is sized for."""

    def strong(
        self, usual: Formula, most: float, checks: Callable[[float, Loading], Iterable[Check]]
    ) -> Formula:
        """The usual size, or the next whole one with which these checks pass."""
        size = first = round_to(usual.value)
        for loading in self.loadings:
            while size < most and any(each.formula.value > each.limit for each in checks(size, loading)):
                size += 1
        return usual if size == first else mechanics.found(size, "the least that passes its checks")

    def greatest(self, share: Callable[[Loading], float]) -> float:
        """Of a force that is this share of the load."""
        return max(each.force * share(each) for each in self.loadings)


def size_shells(sheet: Worksheet, job: SwivelJob, shaft: float, beyond: float, wall: Formula) -> Start:
    """The housing is `beyond` longer than the shells, and usually has this `wall`."""
    shafts = own_housing(sheet, job, shaft)
    length = _size_length(sheet, job, shaft, beyond)
    cautious, greatest = (each * AT for each in rules.PRESSURES)
    duty = rate(sheet, job, shafts, length, cautious, greatest)
    duty = replace(duty, pressure_limit=job.set.get(PRESSURE_LIMIT.name, greatest))
    shells = _size_ball(sheet, job, shaft, length, groove_for(job, shaft, length))
    sheet.result("seat_angle", "°", seat_angle(shells))
    thickness = sheet.settle(
        WALL_THICKNESS,
        wall,
        least={TOO_THIN: 0.03 * shaft + 4.5},
        most={OUT_OF_PROPORTION: 0.2 * shaft + 8},
        castable=sheet.least_wall and 7,
    )
    return Start(shafts, shells, duty, Walls(thickness), _loadings(job, duty))


def _size_length(sheet: Worksheet, job: SwivelJob, shaft: float, beyond: float) -> float:
    overall, room = sheet.set_or(HOUSING_LENGTH, math.inf), job.max.get(HOUSING_LENGTH.name, math.inf)
    shortest = 1.6 * shaft + 20
    room = math.inf if sheet.is_set(SHELL_LENGTH) else max(room, shortest + beyond)
    return sheet.settle(
        SHELL_LENGTH,
        as_long_as(overall - beyond) if sheet.is_set(HOUSING_LENGTH) else rules.shell_length(shaft),
        least={"is too short for the ball and the drip edges": shortest},
        most={
            OUT_OF_PROPORTION: 6 * shaft,
            "stands out of the housing_length": min(overall, room) - beyond,
        },
    )


def _size_ball(sheet: Worksheet, job: SwivelJob, d: float, length: float, groove: Groove) -> Shells:
    thread = threads("npt" if job.thread == "unc" else "bsp")[d > 60]
    feed = Feed(thread, min(groove.width - 1, round_down(thread.core - 3)), round_up(thread.diameter + 10))
    drip = round_to(0.015 * d + 1, 0.5)
    outer = sheet.settle(
        SHELL_OUTER_DIAMETER,
        proportion("round(1.32·d + 5)", {"d": d}, "the overhanging ends then carry the books' 10 at"),
        least={
            "leaves the shells no wall behind their grooves": d + 2 * max(groove.depth + 3.5, 0.08 * d + 2)
        },
        most={OUT_OF_PROPORTION: 1.6 * d + 15},
    )
    # The rim of a cup stays clear of the tube as far out as 0.4 of the ball's diameter and 8 mm.
    clear = outer / 2 + GAP + 8 * TILT
    ball = sheet.settle(
        BALL_DIAMETER,
        proportion("1.44·d′", {"d′": outer}, "cups of 40° then stay clear of the tube d′"),
        least={
            "leaves the cups too shallow": clear / (0.425 - 0.4 * TILT),
            "leaves no room for the oil pipe's thread": d + 2 * (groove.depth + feed.tapped.total + 0.5),
        },
        most={
            OUT_OF_PROPORTION: 2 * outer,
            "reaches the drip edges": math.hypot(outer, max(0, length - 8 * drip - 2)),
        },
    )
    cup = sheet.settle(
        CUP_DIAMETER,
        proportion("0.64·D", {"D": ball}, "40° of the ball D to each side"),
        least={"is too small to hold the ball": max(0.5 * ball, feed.boss + 4)},
        most={"keeps the shells from swivelling": other_side(ball, 2 * (clear + 0.4 * TILT * ball))},
    )
    cup = min(cup, 0.9 * ball)  # Only a trial goes so far.
    swept = ball * math.sin(math.asin(cup / ball) + math.radians(ROOM))
    flats = round_up(max(outer + 2 * max(3, 0.04 * d), swept))
    pin = max(each for each in shortest_pins() if each <= max(3, (flats - d) / 5))
    slotted = sheet.result("seats", "", rules.seats(d)) == 4
    dowels = dowels_of(pin, round_to((flats + d) / 4, 0.5), 0)
    slot = slotted * round_to(0.25 * cup, 2)
    return Shells(d, length, outer, ball, cup, flats, slot, groove, feed, dowels, drip)


def _loadings(job: SwivelJob, duty: Duty) -> tuple[Loading, ...]:
    rated = duty.sizing_load
    found = [
        Loading(rated, 0),
        Loading(rated, 180),
        *(Loading(SIDE_SHARE * rated, each) for each in _SIDE_PULLS),
    ]
    if job.load and job.load_direction is not None:
        directions = directions_of(job.load_direction, job.alternates)
        found += [Loading(min(job.load, rated), each) for each in directions]
    return tuple(found)


def pipe_to(job: SwivelJob, shells: Shells, height: float) -> Pipe:
    """Its socket stands a little over a part of this height."""
    size, depth = shells.feed.thread.diameter, shells.feed.tapped.useful
    cup = Cup(job.lubricant, round_up(3 * size), round_up((3.5 if job.lubricant == "grease" else 5.5) * size))
    return Pipe(round_up(height + 3), round_up(size + 4), 2 * depth + 3, cup)


def size_group(
    sheet: Worksheet, job: SwivelJob, start: Start, group: BoltGroup, pull: float, rule: str, reason: str
) -> Bolts:
    """Of the `rule` for two bolts, or so that one side's bolts hold this `pull`."""

    def by_rule(count: float) -> Formula:
        return proportion(f"({rule})·√(2/n)", {"d": start.shells.bore, "n": (count, "")}, reason)

    duty = replace(start.duty, sizing_load=2 * pull)
    return size_bolts(sheet, job, duty, group, proportion.found(2, "two"), by_rule)


def size_foot_bolts(sheet: Worksheet, job: SwivelJob, start: Start, tipping: float, hangs: bool) -> Bolts:
    """`tipping` is the centre height over the bolts' spacing. They must also keep the foot from sliding."""

    def pull(loading: Loading) -> float:
        towards = Loading(1, loading.direction).vector
        side, away = abs(towards.real), towards.imag * (-1 if hangs else 1)
        gripping = (side / FRICTION + away) / 2 * start.duty.bolt_stress_limit / PRELOAD
        return max(away / 2 + side * tipping, 0 if job.wedged else gripping)

    reason = "they also hold the foot by friction against a belt"
    return size_group(sheet, job, start, FOOT_BOLTS, start.greatest(pull), "0.25·d + 4", reason)


def state_length(sheet: Worksheet, text: str, inputs: Inputs) -> None:
    overall = geometry(text, inputs)
    apart = abs(sheet.set_or(HOUSING_LENGTH, overall.value) - overall.value)
    sheet.require(apart < 1e-4, HOUSING_LENGTH, "does not follow from shell_length and foot_width", apart)
    sheet.derive(HOUSING_LENGTH, overall)


def swivelling_fit(sheet: Worksheet, job: SwivelJob, shells: Shells) -> RunningFit:
    """The shells follow the shaft, so its slope does not depend on the clearance."""
    fit = running_fit(sheet, job, shells.bore, shells.length)
    reason = "the shells swivel by φ to each side, and have room for 1° more"
    sheet.result("permissible_slope", "rad", proportion("φ·π/180", {"φ": (SWIVEL, "°")}, reason))
    return fit
