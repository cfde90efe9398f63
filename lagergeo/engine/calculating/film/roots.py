"""A root in a bracket. scipy.optimize has this, but takes longer to load than a whole design may."""

from collections.abc import Callable

from lagergeo.errors import NoSolution


def root(function: Callable[[float], float], low: float, high: float, tolerance: float) -> float:
    """Where a function is within `tolerance` of 0, by a damped regula falsi.

    >>> round(root(lambda x: x * x - 2, 0, 5, 1e-12), 9)
    1.414213562
    """
    at_low, at_high = function(low), function(high)
    if at_low * at_high > 0:
        raise NoSolution("no root lies in the bracket")
    for _ in range(100):
        if abs(at_high) <= tolerance:
            return high
        guess = high - at_high * (high - low) / (at_high - at_low)
        value = function(guess)
        if value * at_high < 0:
            low, at_low = high, at_high
        else:
            at_low *= max(1 - value / at_high, 0.5)
        high, at_high = guess, value
    raise NoSolution("the search for a root did not converge")
