"""The direction of the load, and how the checks that depend on it are gathered."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from lagergeo.engine.calculating.formula import Formula, Inputs, mechanics
from lagergeo.engine.calculating.verdict import Check
from lagergeo.engine.quantities.display import Phrase
from lagergeo.engine.reading.values import turned

ROTATIONS = {"cw": "clockwise", "ccw": "counter-clockwise"}
ROTATION_WORDS = {
    "cw": "clockwise, rechts, Rechtslauf, rechtsdrehend, Uhrzeigersinn, im Uhrzeigersinn",
    "ccw": "counter-clockwise, anticlockwise, acw, links, Linkslauf, linksdrehend, Gegenuhrzeigersinn, "
    "gegen den Uhrzeigersinn",
}


@dataclass(frozen=True)
class Loading:
    force: float
    direction: float | None
    """In degrees from straight down towards +X. None is the books' case: each part has it up or down,
    whichever is worse."""

    @property
    def inputs(self) -> Inputs:
        return {"P": (self.force, "N"), "θ": (abs(self.direction or 0), "°")}

    @property
    def is_oblique(self) -> bool:
        return bool((self.direction or 0) % 180)

    @property
    def vector(self) -> complex:
        """In N, as x + i·z."""
        angle = math.radians(self.direction or 0)
        return self.force * complex(math.sin(angle) * self.is_oblique, -math.cos(angle))

    def formula(self, text: str, more: Inputs, reason: str = "") -> Formula:
        return mechanics(text, {**self.inputs, **more}, reason)

    def on_lid(self) -> "LidShares":
        """The shell presses on its seat as the cosine of the angle from the load."""
        angle = math.radians(abs(180 if self.direction is None else self.direction))
        sine = math.sin(angle) if self.is_oblique else 0
        return LidShares(
            lift=max(0, sine - angle * math.cos(angle)) / math.pi,
            side=angle * sine / math.pi,
            far_half=max(0, angle - math.pi / 2) * abs(math.cos(angle)) / math.pi,
        )


@dataclass(frozen=True)
class LidShares:
    """Of the load. Even a level one lifts the lid, by 1/π."""

    lift: float
    side: float
    far_half: float
    """The part of the lift on that half of the lid from which the load points away."""


def directions_of(direction: float, alternating: bool) -> tuple[float, ...]:
    return (direction, turned(direction + 180)) if alternating else (direction,)


def most_pulling(force: float, direction: float | None, alternating: bool) -> Loading:
    """Of the job's directions, the one that is nearest to straight up."""
    return Loading(force, max(directions_of(180 if direction is None else direction, alternating), key=abs))


def worst_checks(
    checks: Callable[[Loading], Iterable[Check]], loading: Loading, alternating: bool
) -> list[Check]:
    """Under an alternating load, each check in the worse of its two directions."""
    if loading.direction is None:
        return list(checks(loading))
    found = [checks(Loading(loading.force, each)) for each in directions_of(loading.direction, alternating)]
    return [max(same, key=lambda each: each.formula.value) for same in zip(*found, strict=True)]


def conditions(
    direction: float | None,
    speed: float | None,
    rotation: str | None = None,
    alternating: bool = False,
    by_film: bool = True,
) -> Phrase:
    """In words, for a verdict. Only a film minds the sense of rotation, and takes no direction as down."""
    if direction is None and not (speed and by_film):
        where = Phrase("straight up or down")
    else:
        angle = direction or 0
        words = {0.0: "straight down", 180.0: "straight up"}.get(round(angle, 4))
        where = Phrase(words) if words else Phrase("{}° from straight down", angle)
        where = Phrase("{} and opposite", where) if alternating else where
    if not speed:
        return Phrase("{}, speed not checked", where)
    if not (by_film and (direction or 0) % 180):
        return Phrase("{}, at {} rpm", where, speed)
    return Phrase("{}, at {} rpm {}", where, speed, Phrase(ROTATIONS.get(rotation or "", "either way round")))
