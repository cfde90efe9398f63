"""What the instructions say, before they are set in type. All texts are in the sheets' language."""

from collections.abc import Sequence
from typing import NamedTuple


class Chapter(NamedTuple):
    title: str
    steps: Sequence[str]


class Instructions(NamedTuple):
    """The inspection sheet stands between the two. It is made from the drawings' tolerances."""

    making: Sequence[Chapter]
    using: Sequence[Chapter]
