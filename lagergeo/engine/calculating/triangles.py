"""Pythagoras, as the sizing of round bodies needs it."""

import math


def other_side(hypotenuse: float, side: float) -> float:
    """The third side of a right triangle, or 0 where there is none.

    >>> other_side(5, 3)
    4.0
    """
    return math.sqrt(max(0.0, hypotenuse**2 - side**2))
