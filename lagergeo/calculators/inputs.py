"""What a calculator asks for: how each input is read and explained."""

import math
import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Any

from lagergeo.calculators.quantity_types import NUMBER
from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.quantities.reading import read, read_count
from lagergeo.engine.quantities.units import QuantityType
from lagergeo.engine.reading.values import choose
from lagergeo.errors import InputError

REQUIRED = "required"
_SMALLEST, _LARGEST = 1e-6, 1e12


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

    @property
    def help(self) -> str:
        notes = [f"Default: {self.default}."] if self.default not in (None, REQUIRED) else []
        notes += ["Required."] * (self.default == REQUIRED) + [f"Example: {self.example}."] * bool(
            self.example
        )
        return " ".join([f"{self.meaning}.", *notes])


def measure(
    name: str,
    quantity: QuantityType,
    meaning: str,
    example: str | None,
    default: str | None = REQUIRED,
    *,
    least: float = _SMALLEST,
    most: float | None = None,
    instead_of: str = "",
) -> Input:
    """By default above zero, and up to what no bearing exceeds."""
    top = most or _USUAL_MOST.get(quantity.unit, _LARGEST)

    def reader(value: object) -> float:
        if quantity is NUMBER and (ratio := re.fullmatch(r"(\d{1,4}) ?: ?(\d{1,4})", str(value).strip())):
            value = f"{ratio[1]}/{ratio[2]}"
        if top == math.inf and str(value).strip().lower() in ("inf", "infinite", "∞"):
            return math.inf
        return read(name, value, quantity, least, min(top, _LARGEST))

    return Input(
        name,
        meaning,
        quantity.noun.upper().replace(" ", "_"),
        quantity.unit,
        reader,
        example,
        default,
        instead_of,
    )


_USUAL_MOST = {"mm": 20_000, "N": 1e8, "MPa": 2000, "rpm": 100_000, "": 100}


def count(name: str, meaning: str, example: str, default: str | None = REQUIRED) -> Input:
    def reader(value: object) -> int:
        if not (number := read_count(name, value)):
            raise InputError(f"{name} {quoted(value)} is too few: give 1 or more")
        return number

    return Input(name, meaning, "COUNT", "", reader, example, default)


def choice(name: str, choices: Collection[str], meaning: str, example: str | None = None) -> Input:
    """The first is the default."""
    meaning = f"{meaning}: {', '.join(choices)}"
    return Input(
        name, meaning, "KIND", "", lambda value: choose(name, value, choices), example, next(iter(choices))
    )
