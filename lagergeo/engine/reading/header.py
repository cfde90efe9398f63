"""Find the header among the first rows of a table, and read the keys and units in it."""

import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.reading.cells import ROWS_ABOVE_HEADER, Row
from lagergeo.engine.reading.vocabulary import Vocabulary
from lagergeo.errors import InputError

_BRACKETED = re.compile(r"(.*?)[\[(]\s*(?:in\s+(?=\S))?(.*?)\s*[\])]\s*:?", re.DOTALL)
_BEFORE_UNIT = re.compile(r"\s+in\s+|\s*[/,]\s*|[\s_]+|(?=[\"″])", re.IGNORECASE)
_NO_UNIT = ("", "-", "–", "1", "pcs", "stk", "stück")
_LONGEST_HEADING = 100


class Heading(NamedTuple):
    key: str
    unit: str


class Header(NamedTuple):
    rank: tuple[bool, int, int]
    """The higher, the likelier that this row is the header."""
    row: Row


def find_header(vocabulary: Vocabulary, rows: Iterable[Row]) -> Header | None:
    """The row that is most like a header, before the first that has a number under a known heading."""
    best: Header | None = None
    numeric: list[int] = []
    for row in islice(rows, ROWS_ABOVE_HEADER):
        if any(index < len(row.cells) and str(row.cells[index])[:1].isdigit() for index in numeric):
            break
        texts = {index: str(cell) for index, cell in enumerate(row.cells) if cell != ""}
        if re.match(r"#(\s|$)", str(row.cells[0])) and len(str(row.cells[0])) > 1:
            continue
        keys = {index: heading.key for index, text in texts.items() if (heading := _split(vocabulary, text))}
        has_shaft = bool({"shaft", "bore"} & set(keys.values()))
        rank = has_shaft, len(keys), len(keys) - len(texts)
        first = next(iter(texts.values()))
        misspelt = (
            best is None and not keys and not first[0].isdigit() and vocabulary.nearest_key(first, 0.75)
        )
        if (keys or misspelt) and (best is None or rank >= best.rank):
            best = Header(rank, row)
            numeric = [index for index, key in keys.items() if vocabulary.quantity_of(key)]
    return best


def read_heading(vocabulary: Vocabulary, text: str) -> Heading:
    """Such as "Last [kN]" or "Drehzahl in U/min"."""
    heading = _split(vocabulary, text)
    if heading is None:
        word = bracketed[1] if (bracketed := _BRACKETED.fullmatch(text[:_LONGEST_HEADING])) else text
        raise InputError(f"{quoted(text)} is no option or dimension: {vocabulary.suggestion(word)}")
    return with_unit(vocabulary, heading.key, heading.unit)


def with_unit(vocabulary: Vocabulary, key: str, unit: str) -> Heading:
    unit = unit.strip("[]() ")
    if unit.casefold() in _NO_UNIT:
        return Heading(key, "")
    quantity = vocabulary.quantity_of(key)
    if quantity is None:
        raise InputError(f"{key} has no unit: leave out {quoted(unit)}")
    if not quantity.unit_for(unit):
        raise InputError(
            f"{quoted(unit)} is not a unit of {quantity.noun}: use {', '.join(quantity.examples)}"
        )
    return Heading(key, unit)


@lru_cache(1024)
def _split(vocabulary: Vocabulary, text: str) -> Heading | None:
    if len(text) > _LONGEST_HEADING:
        return None
    if key := vocabulary.key_for(text):
        return Heading(key, "")
    if (bracketed := _BRACKETED.fullmatch(text)) and (key := vocabulary.key_for(bracketed[1])):
        return Heading(key, bracketed[2])
    for gap in _BEFORE_UNIT.finditer(text):
        key, unit = vocabulary.key_for(text[: gap.start()]), text[gap.end() :]
        if key and (quantity := vocabulary.quantity_of(key)) and quantity.unit_for(unit):
            return Heading(key, unit)
    return None
