"""The published rules for self-aligning shells and open hangers. The calculators use them too."""

from typing import NamedTuple

from lagergeo.engine.calculating.formula import Formula, Inputs, textbook

SHAFT_RANGE = 25, 130
PRESSURES = 6, 10
"""In at, the least and the most that the books allow the cast-iron shells."""
COMPRESSION = 3
WHY_COMPRESSION = "cast iron bears three times its tension in compression"
_LARGEST_WITH_TWO_SEATS = 65


def shell_length(shaft: float) -> Formula:
    return textbook("4·d", {"d": shaft})


def seats(shaft: float) -> Formula:
    """
    >>> seats(65).value, seats(70).value
    (2, 4)
    """
    words = f"two up to d = {_LARGEST_WITH_TWO_SEATS}, else four"
    return textbook.found(2 if shaft <= _LARGEST_WITH_TWO_SEATS else 4, words, {"d": shaft})


def capacity(allowed: float, length: float, shaft: float) -> Formula:
    return textbook("p·l·d", {"p": (allowed, "MPa"), "l": length, "d": shaft})


def pressure(load: float, length: float, shaft: float) -> Formula:
    return textbook("P/(l·d)", {"P": (load, "N"), "l": length, "d": shaft})


class BowSection(NamedTuple):
    lever: float
    """From the load's line to the centroid."""
    inertia: float
    inner_fibre: float
    outer_fibre: float

    def under(self, load: float) -> Inputs:
        return {
            "P": (load, "N"),
            "a": self.lever,
            "J": (self.inertia, "mm⁴"),
            "e₁": self.inner_fibre,
            "e₂": self.outer_fibre,
        }


def bow_tension(load: float, bow: BowSection) -> Formula:
    """At the inner edge, as in a straight beam and without the direct tension.

    >>> round(bow_tension(1110, BowSection(10.5, 122, 2.3, 6.1)).value)  # The books' case, in kgf and cm.
    220
    """
    return textbook("P·a·e₁/J", bow.under(load))


def bow_compression(load: float, bow: BowSection) -> Formula:
    return textbook("P·a·e₂/J", bow.under(load))
