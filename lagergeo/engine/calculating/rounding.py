"""Rounding to a multiple of a step, without being misled by the last bits of a float."""

import math

SLACK = 1e-6


def round_up(value: float, step: float = 1) -> float:
    return math.ceil(value / step - SLACK) * step


def round_down(value: float, step: float = 1) -> float:
    return math.floor(value / step + SLACK) * step


def round_to(value: float, step: float = 1) -> float:
    """A half goes up.

    >>> round_to(12.5), round_to(12.4, 5)
    (13, 10)
    """
    return round_down(value + step / 2, step)


def ladder(start: float, end: float, step: float) -> list[float]:
    """The multiples of `step` from `start` towards `end`, and then `end` itself.

    >>> ladder(7.2, 4.5, 1)
    [7, 6, 5, 4.5]
    """
    sense = 1 if end > start else -1
    first = round_up(start, step) if sense > 0 else round_down(start, step)
    rungs = (round(first + sense * index * step, 6) for index in range(int(abs(end - first) / step) + 1))
    return [*(rung for rung in rungs if sense * (end - rung) > SLACK), end]
