"""Line charts, laid out for `templates/chart.svg`. Loading a plotting library would take too long."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

Point = tuple[float, float]
LEFT, RIGHT_MARGIN, TOP, BOTTOM = 56, 22, 12, 226
"""The plotting area, in a picture that is 270 high."""


class Curve(NamedTuple):
    label: str
    points: Sequence[Point]
    marked: Sequence[Point] = ()


@dataclass(frozen=True)
class Axis:
    title: str
    low: float
    high: float
    ticks: Sequence[float]
    logarithmic: bool = False

    def share(self, value: float) -> float:
        if self.logarithmic:
            return math.log(value / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)


def linear_axis(title: str, values: Sequence[float], from_zero: bool = True) -> Axis:
    """Round ticks that enclose the values.

    >>> linear_axis("", [12, 87]).ticks
    [0.0, 20.0, 40.0, 60.0, 80.0, 100.0]
    """
    low, high = min([*values, 0] if from_zero else values), max(values)
    rough = (high - low or abs(high) or 1) / 6
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(each * decade for each in (1, 2, 5, 10) if each * decade >= rough)
    first = math.floor(low / step + 1e-9)
    ticks = [index * step for index in range(first, max(first + 1, math.ceil(high / step - 1e-9)) + 1)]
    return Axis(title, ticks[0], ticks[-1], ticks)


@dataclass(frozen=True)
class Chart:
    title: str
    x: Axis
    y: Axis
    curves: Sequence[Curve]
    limits: Sequence[float] = ()
    band: tuple[float, float] | None = None
    """A range of x that is shaded."""
    dots: bool = False
    legend: bool = False
    """Even for a single curve."""

    width = 460

    @property
    def frame(self) -> tuple[int, int, int, int]:
        return LEFT, self.width - RIGHT_MARGIN, TOP, BOTTOM

    def across(self, x: float) -> float:
        return round(LEFT + (self.width - RIGHT_MARGIN - LEFT) * self.x.share(x), 1)

    def up(self, y: float) -> float:
        return round(BOTTOM + (TOP - BOTTOM) * self.y.share(y), 1)

    def path(self, points: Sequence[Point]) -> str:
        return " ".join(dict.fromkeys(f"{self.across(x)},{self.up(y)}" for x, y in points))
