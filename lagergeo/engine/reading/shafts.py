"""Ranges of shafts, such as `25..200`."""

import math
import re
from typing import TYPE_CHECKING, Any

from lagergeo.engine.quantities import numerals
from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.quantities.reading import read
from lagergeo.engine.quantities.units import LENGTH
from lagergeo.engine.reading.cells import too_many_rows
from lagergeo.engine.reading.record import MOST_ROWS
from lagergeo.errors import InputError

if TYPE_CHECKING:
    from lagergeo.engine.product import Product

_RANGE_MARK = re.compile(r"\.\.\.?|…|\bbis\b|\bto\b")
_FINEST_STEP = 0.001


def range_ends(text: str) -> list[str]:
    """One end if it is no range. A unit at the end counts for both.

    >>> range_ends("1 1/2..3 in"), range_ends("50")
    (['1 1/2 in', '3 in'], ['50'])
    """
    ends = [end.strip() for end in _RANGE_MARK.split(text, maxsplit=1)]
    first, last = (numerals.split(numerals.tidy(end[:100]))[1] for end in (ends[0], ends[-1]))
    return [f"{ends[0]} {last}", ends[1]] if last and not first else ends


def is_range(typed: object) -> bool:
    return isinstance(typed, str) and len(range_ends(typed)) == 2


def shafts_in(product: "Product[Any, Any]", text: str, step: object) -> list[float]:
    """The standard shafts of a range, or every `step` from its start."""
    low, high = map(product.read_shaft, range_ends(text))
    if low > high:
        raise InputError(f"the range {quoted(text)} runs backwards: put the smaller shaft first")
    if step is None:
        shafts = [float(shaft) for shaft in product.shafts if low <= shaft <= high]
        if not shafts:
            raise InputError(f"the range {quoted(text)} holds no standard shaft: widen it, or give --step")
        return shafts
    pace = read("step", step, LENGTH, _FINEST_STEP, product.shaft_range[1])
    count = math.floor((high - low) / pace + 1e-6) + 1
    if count > MOST_ROWS:
        raise too_many_rows(f"the range {quoted(text)} in steps of {quoted(step)}")
    return [min(high, round(low + index * pace, 8)) for index in range(count)]
