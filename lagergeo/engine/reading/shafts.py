"""The shafts that one word of a series stands for: a shaft, several, or a range such as `25..200`."""

import math
import re
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from lagergeo.engine.quantities import numerals
from lagergeo.engine.quantities.display import plain, quoted
from lagergeo.engine.quantities.doubts import doubt, gathering
from lagergeo.engine.quantities.reading import read, unit_in
from lagergeo.engine.quantities.units import LENGTH, convert
from lagergeo.engine.reading.cells import too_many_rows
from lagergeo.engine.reading.record import MOST_ROWS
from lagergeo.errors import InputError

if TYPE_CHECKING:
    from lagergeo.engine.product import Product

_RANGE_MARK = re.compile(r"\.\.\.?|…|\bbis\b|\bto\b")
FINEST_STEP = 0.001
_BETWEEN_SHAFTS = (re.compile(r"\s*[;+]\s*|,\s+|,$"), re.compile(r"\s*[,;]\s*"), re.compile(r"[,;\s]+"))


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


def shafts_in(product: "Product[Any, Any]", typed: object, step: object) -> list[float]:
    """A text that is neither a shaft nor a range may be several of them, as 45,50,60 is."""
    try:
        return _shafts_of_one(product, typed, step)
    except InputError as error:
        text = typed if isinstance(typed, str) else ""
        for between in _BETWEEN_SHAFTS:
            words = [word for word in between.split(text) if word]
            if (
                words
                and words != [text]
                and all(_is_shaft(product, end) for word in words for end in range_ends(word))
            ):
                return [shaft for word in words for shaft in _shafts_of_one(product, word, step)]
        spelt = re.sub(r" ?[-–:] ?", "..", text[:100], count=1)
        if spelt != text and all(_is_shaft(product, end) for end in range_ends(spelt)):
            raise InputError(f"{error}; for a range write {spelt}") from error
        raise


def _shafts_of_one(product: "Product[Any, Any]", typed: object, step: object) -> list[float]:
    return _range(product, str(typed), step) if is_range(typed) else [_shaft(product, typed)]


def _shaft(product: "Product[Any, Any]", typed: object) -> float:
    shaft = product.read_shaft(typed)
    if isinstance(typed, str) and (pair := re.fullmatch(r"([0-9]+),([1-9][0-9]*)(.*)", typed.strip())):
        first, second = (f"{number}{pair[3]}" for number in pair.groups()[:2])
        if _is_shaft(product, first) and _is_shaft(product, second):
            doubt(
                "shaft",
                f"shaft {quoted(typed)} is read as one shaft of {plain(shaft)} mm; "
                f"if you mean two shafts, write {pair[1]}{pair[3]} {pair[2]}{pair[3]}",
            )
    return shaft


def _is_shaft(product: "Product[Any, Any]", text: str) -> bool:
    with gathering(), suppress(InputError):
        return bool(product.read_shaft(text))
    return False


def _read_step(step: object, unit: str, span: float, most: float) -> float:
    """A bare fraction, or a bare figure under 1, is in the `unit` of the range. Any other is in mm."""
    known = LENGTH.unit_for(unit) or LENGTH.unit
    if known == LENGTH.unit or unit_in(step, LENGTH):
        return read("step", step, LENGTH, FINEST_STEP, most)
    with gathering():
        number = read("step", step, LENGTH, FINEST_STEP, most)
    in_unit, is_fraction = convert(number, known, LENGTH.unit), "/" in numerals.tidy(str(step))
    typed = f"step {quoted(step)} is read as {plain(number)}"
    if is_fraction and known == "inch":
        return in_unit
    if number < 1 and in_unit <= span + 1e-6:
        doubt("step", f'{typed} {unit}, the unit of its range; if you mean mm, write "{plain(number)} mm"')
        return in_unit
    if in_unit <= span + 1e-6:
        doubt("step", f'{typed} mm; if you mean the unit of its range, write "{plain(number)} {known}"')
    return number


def _range(product: "Product[Any, Any]", text: str, step: object) -> list[float]:
    """Its standard shafts, or every `step` from its start."""
    low, high = (_shaft(product, end) for end in range_ends(text))
    if low > high:
        raise InputError(f"the range {quoted(text)} runs backwards: put the smaller shaft first")
    if step is None:
        shafts = [float(shaft) for shaft in product.shafts if low <= shaft <= high]
        if not shafts:
            raise InputError(f"the range {quoted(text)} holds no standard shaft: widen it, or give --step")
        return shafts
    pace = _read_step(step, unit_in(range_ends(text)[1], LENGTH), high - low, product.shaft_range[1])
    count = math.floor((high - low) / pace + 1e-6) + 1
    if count > MOST_ROWS:
        raise too_many_rows(f"the range {quoted(text)} in steps of {quoted(step)}")
    return [min(high, round(low + index * pace, 8)) for index in range(count)]
