"""ISO 286 limits for sizes up to 500 mm."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from lagergeo.engine.quantities.display import Phrase
from lagergeo.engine.standards.tables import row_for

LARGEST_SIZE = 500.0
RUNNING_FIT = re.compile(r"([D-H](?:[5-9]|1[01]))/([d-h](?:[5-9]|1[01]))")
"""The pairs of bore and shaft classes that `limits` knows and that never interfere."""


@dataclass(frozen=True)
class Limits:
    """A tolerance class at one size. The deviations are in mm."""

    grade: str
    lower: float
    upper: float

    @property
    def label(self) -> Phrase:
        """The class, or the deviations of a bore that has none."""
        return Phrase("{}", self.grade) if self.grade else Phrase("(+{}/+{})", self.upper, self.lower)


class Toleranced(NamedTuple):
    """A row of the inspection sheet. A tolerance of position has the size 0."""

    what: str
    size: float
    limits: Limits


def limits(size: float, grade: str) -> Limits:
    """Deviations of a hole (D to H) or a shaft (d to h, k5 to k7, m, n, p).

    >>> limits(50, "E8")
    Limits(grade='E8', lower=0.05, upper=0.089)
    """
    row = row_for("iso286-micrometres", size)
    letter, tolerance = grade[0], int(row[f"IT{grade[1:]}"])
    if letter in "kmnp":
        lower = int(row[f"ei_{letter}"])
    else:
        shaft_upper = 0 if letter in "hH" else int(row[f"es_{letter.lower()}"])
        lower = -shaft_upper if letter.isupper() else shaft_upper - tolerance
    return Limits(grade, lower / 1000, (lower + tolerance) / 1000)
