"""Find the header among the first rows of a table, and read the keys and units in it."""

import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.reading.cells import ROWS_ABOVE_HEADER, Row
from lagergeo.engine.reading.vocabulary import key_for, kind_of, nearest_key, suggestion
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


def find_header(rows: Iterable[Row]) -> Header | None:
    """The row that is most like a header, before the first that has a number under a known heading."""
    best: Header | None = None
    numeric: list[int] = []
    for row in islice(rows, ROWS_ABOVE_HEADER):
        if any(index < len(row.cells) and str(row.cells[index])[:1].isdigit() for index in numeric):
            break
        texts = {index: str(cell) for index, cell in enumerate(row.cells) if cell != ""}
        if re.match(r"#(\s|$)", str(row.cells[0])) and len(str(row.cells[0])) > 1:
            continue
        keys = {index: heading.key for index, text in texts.items() if (heading := _split(text))}
        has_shaft = bool({"shaft", "bore"} & set(keys.values()))
        rank = has_shaft, len(keys), len(keys) - len(texts)
        misspelt = best is None and not keys and nearest_key(next(iter(texts.values())), 0.75)
        if (keys or misspelt) and (best is None or rank >= best.rank):
            best = Header(rank, row)
            numeric = [index for index, key in keys.items() if kind_of(key)]
    return best


def read_heading(text: str) -> Heading:
    """
    >>> read_heading("Last [kN]"), read_heading("Drehzahl in U/min")
    (Heading(key='load', unit='kN'), Heading(key='speed', unit='U/min'))
    """
    heading = _split(text)
    if heading is None:
        word = bracketed[1] if (bracketed := _BRACKETED.fullmatch(text[:_LONGEST_HEADING])) else text
        raise InputError(f"{quoted(text)} is no option or dimension: {suggestion(word)}")
    return with_unit(heading.key, heading.unit)


def with_unit(key: str, unit: str) -> Heading:
    unit = unit.strip("[]() ")
    if unit.casefold() in _NO_UNIT:
        return Heading(key, "")
    kind = kind_of(key)
    if kind is None:
        raise InputError(f"{key} has no unit: leave out {quoted(unit)}")
    if not kind.unit_for(unit):
        raise InputError(f"{quoted(unit)} is not a unit of {kind.noun}: use {', '.join(kind.examples)}")
    return Heading(key, unit)


@lru_cache(1024)
def _split(text: str) -> Heading | None:
    if len(text) > _LONGEST_HEADING:
        return None
    if key := key_for(text):
        return Heading(key, "")
    if (bracketed := _BRACKETED.fullmatch(text)) and (key := key_for(bracketed[1])):
        return Heading(key, bracketed[2])
    for gap in _BEFORE_UNIT.finditer(text):
        key, unit = key_for(text[: gap.start()]), text[gap.end() :]
        if key and (kind := kind_of(key)) and kind.unit_for(unit):
            return Heading(key, unit)
    return None
