"""Find the header among the first rows of a table, and read the keys and units in it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.quantities.units import SPEED
from lagergeo.engine.reading.cells import ROWS_ABOVE_HEADER, Row
from lagergeo.engine.reading.vocabulary import NOTE, Vocabulary
from lagergeo.errors import InputError

_BRACKETED = re.compile(r"(.*)[\[(]\s*(?:in\s+(?=\S))?([^\[\]()]*?)\s*[\])]\s*[:*]?", re.DOTALL)
_BEFORE_UNIT = re.compile(r"\s+in\s+|\s*[/,]\s*|[\s_]+|(?=[\"″])", re.IGNORECASE)
# One letter, perhaps with an index. An r is left out, as it would stand for a radius.
_SYMBOL = r"(?![rR])[^\W\d_øØ](?:_?[0-9₀-₉]|_[^\W\d_])?"
_WITH_SYMBOL = (
    re.compile(rf"(.*?)\s*[\s,=øØ⌀∅(]\s*{_SYMBOL}\)?\s*=?"),
    re.compile(rf"{_SYMBOL}\s*[\s=:(]\s*(.*?)\)?"),
)
_TWO_LANGUAGES = re.compile(r"(.+?)\s*[/|(]\s*(.+?)\)?")
_SYMBOLS_ALONE = {"n": "speed", "p": "load", "f": "load", "q": "load", "ø": "shaft", "⌀": "shaft"}
"""They count only with a unit that suits."""
_A_NUMBER = re.compile(r"(?:[Øø⌀∅]|d ?=)? ?[-+.,]?[0-9¼-¾⅐-⅞]")
_NO_UNIT = ("", "-", "–", "1", "pcs", "stk", "stück", "ja/nein", "yes/no")
_LONGEST_HEADING = 100


class Heading(NamedTuple):
    key: str
    unit: str


class Header(NamedTuple):
    rank: tuple[bool, int, int]
    """The higher, the likelier that this row is the header."""
    row: Row
    """A header of two rows is joined into one, which has the number of the second."""


def find_header(vocabulary: Vocabulary, rows: Iterable[Row]) -> Header | None:
    """The row that is most like a header, before the first that has a number under a known heading."""
    best: Header | None = None
    numeric: list[int] = []
    above: Row | None = None
    for row in islice(rows, ROWS_ABOVE_HEADER):
        if any(_is_number(row.cell(index)) for index in numeric):
            break
        if re.match(r"#\s", str(row.cells[0])):
            continue
        for candidate in (row, *_joined(vocabulary, above, row)):
            keys = _keys(vocabulary, candidate)
            texts = [str(cell) for cell in candidate.cells if cell != ""]
            rank = bool({"shaft", "bore"} & set(keys.values())), len(keys), len(keys) - len(texts)
            misspelt = not (best or keys or texts[0][0].isdigit()) and vocabulary.nearest_key(texts[0])
            if (keys or misspelt) and (best is None or rank >= best.rank):
                best = Header(rank, candidate)
                numeric = [index for index, key in keys.items() if vocabulary.quantity_of(key)]
        above = row
    return best


def read_heading(vocabulary: Vocabulary, text: str) -> Heading:
    """Such as "Last [kN]", "Drehzahl in U/min" or "Welle Ø d [mm]"."""
    heading = _split(vocabulary, text)
    if heading is None:
        word = bracketed[1] if (bracketed := _BRACKETED.fullmatch(text[:_LONGEST_HEADING])) else text
        raise InputError(
            f"{vocabulary.unknown(text, word)}. To keep a column for your own eyes, "
            f"head it {quoted(f'{NOTE} {text}')}"
        )
    return with_unit(vocabulary, heading.key, heading.unit)


def with_unit(vocabulary: Vocabulary, key: str, unit: str) -> Heading:
    unit = unit.strip("[]() ")
    if unit.casefold() in _NO_UNIT:
        return Heading(key, "")
    quantity = vocabulary.quantity_of(key)
    if quantity is None:
        raise InputError(f"{key} has no unit: leave out {quoted(unit)}")
    if meanings := quantity.meanings_of(unit):
        raise InputError(f"{quoted(unit)} can mean {meanings}. Write the one that you mean")
    if not quantity.unit_for(unit):
        raise InputError(
            f"{quoted(unit)} is not a unit of {quantity.noun}: use {', '.join(quantity.examples)}"
        )
    return Heading(key, unit)


def _is_number(cell: object) -> bool:
    return bool(_A_NUMBER.match(str(cell))) and not SPEED.unit_for(str(cell)[:_LONGEST_HEADING])


def _keys(vocabulary: Vocabulary, row: Row) -> dict[int, str]:
    headings = ((index, _split(vocabulary, str(cell))) for index, cell in enumerate(row.cells) if cell != "")
    return {index: heading.key for index, heading in headings if heading}


def _joined(vocabulary: Vocabulary, upper: Row | None, lower: Row) -> Iterator[Row]:
    """Two rows as one header, if they can be: a heading in two lines, over its symbol, or over a group."""
    if upper is None or lower.number != upper.number + 1 or any(map(_is_number, lower.cells)):
        return
    cells, group, gains = [], "", 0
    for index in range(max(len(upper.cells), len(lower.cells))):
        top, bottom = str(upper.cell(index)), str(lower.cell(index))
        group = top or group
        if bottom:
            choices = [f"{group} {bottom}".strip(), bottom, f"{bottom} {top}".strip()]
            text = next((each for each in choices if _fits(vocabulary, each)), bottom)
            gains += text != bottom
        else:
            text = top if _split(vocabulary, top) or len(_filled(upper.cells)) > 1 else ""
            gains += bool(_split(vocabulary, top))
        cells.append(text)
    known = all(_split(vocabulary, cells[index]) for index in _filled(lower.cells))
    # A lone letter under a heading is likelier a mistyped value than a symbol.
    is_lone_letter = len("".join(map(str, lower.cells))) == 1
    keys = [key for key in _keys(vocabulary, Row(0, cells)).values() if key != NOTE]
    has_more, has_twins = len(keys) > len(_keys(vocabulary, upper)), len(set(keys)) < len(keys)
    if gains and (known or has_more) and not (is_lone_letter or has_twins):
        yield lower._replace(cells=cells)


def _filled(cells: Sequence[object]) -> list[int]:
    return [index for index, cell in enumerate(cells) if cell != ""]


def _fits(vocabulary: Vocabulary, text: str) -> bool:
    """Whether it is a heading, and any unit in it suits."""
    heading = _split(vocabulary, text)
    if heading is None or heading.unit.casefold() in _NO_UNIT:
        return heading is not None
    quantity = vocabulary.quantity_of(heading.key)
    return bool(quantity and quantity.unit_for(heading.unit))


@lru_cache(1024)
def _split(vocabulary: Vocabulary, text: str) -> Heading | None:
    if len(text) > _LONGEST_HEADING:
        return None
    if key := vocabulary.key_for(text):
        return Heading(key, "")
    bracketed = _BRACKETED.fullmatch(text)
    parts = [(text[: gap.start()], text[gap.end() :]) for gap in _BEFORE_UNIT.finditer(text)]
    for word, unit in [bracketed.groups()] if bracketed else parts:
        key = _key(vocabulary, word.strip()) or _SYMBOLS_ALONE.get(word.strip().lower())
        if key and (quantity := vocabulary.quantity_of(key)) and quantity.unit_for(unit):
            return Heading(key, unit)
    if SPEED.unit_for(text.strip("[]()")):
        return Heading("speed", text)
    if key := _key(vocabulary, text):
        return Heading(key, "")
    if bracketed and (key := _key(vocabulary, bracketed[1].strip())):
        return Heading(key, bracketed[2])
    return None


def _key(vocabulary: Vocabulary, word: str) -> str | None:
    """That of a name which may have its symbol beside it, or its translation."""
    if key := vocabulary.key_for(word):
        return key
    if (
        (both := _TWO_LANGUAGES.fullmatch(word))
        and (key := vocabulary.key_for(both[1]))
        and key == vocabulary.key_for(both[2])
    ):
        return key
    names = (found[1] for pattern in _WITH_SYMBOL if (found := pattern.fullmatch(word)))
    return next(
        (key for name in names if (key := vocabulary.key_for(name)) and vocabulary.quantity_of(key)), None
    )
