"""Blind holes as a drill leaves them, and the pins that stand in such holes."""

from dataclasses import dataclass

from lagergeo.engine.calculating.rounding import round_down, round_up
from lagergeo.engine.standards.small_parts import PIN_LENGTHS, shortest_pins
from lagergeo.engine.standards.threads import Thread

POINT = 0.3
"""The length of a point of 118°, over the drill's diameter."""


@dataclass(frozen=True)
class BlindHole:
    diameter: float
    useful: float
    """The depth of full thread, or to which it is reamed."""
    drilled: float
    """Without the point."""
    drill: float
    """A tapped hole is modelled with the thread's core, which is a little less than this."""

    @property
    def total(self) -> float:
        return self.drilled + POINT * self.drill


def tapped_hole(thread: Thread, useful: float) -> BlindHole:
    """A bottoming tap needs two pitches to run out. A taper thread seals only if it is cut to full depth."""
    drill = thread.core if thread.system == "npt" else thread.diameter - thread.pitch
    return BlindHole(thread.core, useful, useful + round_up(2 * thread.pitch), round(drill, 1))


@dataclass(frozen=True)
class Dowels:
    """Two pins in the base's joint, at ±x. They enter slots in the lid that run across the shaft.

    So they locate the lid along the shaft alone, and leave the side force to the spigot.
    """

    hole: BlindHole
    height: float
    x: float
    y: float

    @property
    def length(self) -> float:
        return self.hole.useful + self.height

    @property
    def slot_length(self) -> float:
        return self.hole.diameter + 2

    @property
    def slot_depth(self) -> float:
        return self.height + 1

    @property
    def places(self) -> list[tuple[float, float]]:
        return [(-self.x, self.y), (self.x, self.y)]


def dowels_of(diameter: float, x: float, y: float) -> Dowels:
    """The shortest that are sold, with three fifths in the base."""
    length = shortest_pins()[diameter]
    height = round_down(0.4 * length)
    return Dowels(BlindHole(diameter, length - height, length - height + 2, diameter), height, x, y)


def pin_length(diameter: float, room: float) -> float:
    """The longest that is sold and has room. If there is none, a longer one is cut to `room`."""
    shortest = shortest_pins().get(diameter, room + 1)
    return max((each for each in PIN_LENGTHS if shortest <= each <= room), default=room)
