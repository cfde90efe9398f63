"""What a calculator asks for: how each input is read and explained."""

import math
import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Any

from lagergeo.engine.quantities.display import plain, quoted
from lagergeo.engine.quantities.reading import read, read_count
from lagergeo.engine.quantities.units import NUMBER, QuantityType
from lagergeo.engine.reading.words import NO_WORDS, Words, choose
from lagergeo.errors import InputError

REQUIRED = "required"
Range = tuple[float, float]
"""In the quantity's own unit. It is wide, and shuts out only what no such part has."""
FORCES, FORCES_OR_NONE = (1, 2e7), (0, 2e7)
SPEEDS = 0.01, 50_000
STRESS_LIMITS = 1, 250
SIZES, SIZES_OR_NONE = (1, 3000), (0, 3000)
AREAS, INERTIAS = (10, 1e7), (100, 1e12)


@dataclass(frozen=True)
class Input:
    name: str
    meaning: str
    metavar: str
    unit: str
    read: Callable[[object], Any]
    example: str | None
    default: str | None = REQUIRED
    """As typed. None leaves the input open."""
    instead_of: str = ""
    """Another input that must not be given together with this one."""
    range: Range | None = None

    @property
    def help(self) -> str:
        notes = [
            self.meaning,
            self.range and f"From {plain(self.range[0], 6)} to {plain(self.range[1])} {self.unit}".rstrip(),
            "Required" if self.default == REQUIRED else self.default and f"Default: {self.default}",
            self.example and f"Example: {self.example}",
        ]
        return " ".join(f"{note}." for note in notes if note)


def measure(
    name: str,
    quantity: QuantityType,
    meaning: str,
    within: Range,
    example: str | None,
    default: str | None = REQUIRED,
    *,
    instead_of: str = "",
    endless: bool = False,
) -> Input:
    """An `endless` one may also be infinite."""

    def reader(value: object) -> float:
        if quantity is NUMBER and (ratio := re.fullmatch(r"(\d{1,4}) ?: ?(\d{1,4})", str(value).strip())):
            value = f"{ratio[1]}/{ratio[2]}"
        if endless and str(value).strip().lower() in ("inf", "infinite", "∞"):
            return math.inf
        return read(name, value, quantity, *within)

    metavar = quantity.noun.upper().replace(" ", "_")
    return Input(name, meaning, metavar, quantity.unit, reader, example, default, instead_of, within)


def count(name: str, meaning: str, most: int, example: str, default: str | None = REQUIRED) -> Input:
    def reader(value: object) -> int:
        if not 1 <= (number := read_count(name, value)) <= most:
            raise InputError(f"{name} {quoted(value)} is out of range: give 1 or more, up to {most}")
        return number

    return Input(name, meaning, "COUNT", "", reader, example, default, range=(1, most))


def choice(
    name: str,
    choices: Collection[str],
    meaning: str,
    example: str | None = None,
    *,
    is_open: bool = False,
    words: Words = NO_WORDS,
) -> Input:
    """The first is the default, unless it `is_open`."""

    def reader(value: object) -> str:
        return choose(name, value, choices, words)

    default = None if is_open else next(iter(choices))
    return Input(name, f"{meaning}: {', '.join(choices)}", "KIND", "", reader, example, default)
