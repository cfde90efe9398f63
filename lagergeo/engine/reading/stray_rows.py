"""Rows of a list that are no bearing, or may not be what they seem."""

import logging
import math
import re
from collections.abc import Mapping, Sequence

from lagergeo.engine.quantities import numerals
from lagergeo.engine.quantities.display import plain, quoted
from lagergeo.engine.reading.cells import Row, column_letters
from lagergeo.engine.reading.header import Heading
from lagergeo.engine.reading.vocabulary import NOTE, Vocabulary

_COMMENT = re.compile(r"//|#(?!N/A$|NV$|[A-ZÄÖÜ/0]+[!?]$|#+$)")
"""A spreadsheet's errors start with the same sign."""
_ITEM_NUMBER = re.compile(r"# ?[0-9]")
_TOTAL = re.compile(
    r"""(?:(?:grand|sub)[- ]?)?totals? | (?:gesamt|zwischen|end|teil)?(?:summen?|ergebnis) | sum | [σ∑]
    | (?:ins)?gesamt | zusammen | übertrag | average | avg | mean | mittel(?:wert)? | durchschnitt""",
    re.VERBOSE,
)
_log = logging.getLogger(__name__)


def bearing_rows(place: str, headings: Mapping[int, Heading], rows: Sequence[Row]) -> list[Row]:
    """Without comments and totals. A message tells of each, and of each row that only looks like one."""
    keys = {heading.key: index for index, heading in headings.items()}
    numbered = len(rows) > 1 and all(_is_item_number(headings, row) for row in rows)
    rows = [row for row in rows if numbered or not _is_comment(place, headings, row)]
    shafts: list[float] = []
    bearings: list[Row] = []
    group = 0
    for row in rows:
        at, shaft = f"{place}, row {row.number}", _number(row.cell(keys["shaft"]))
        label, closes = _label(row, keys), row is rows[-1] and len(bearings) > 1
        if label and (
            shaft is None or _sums_up(shaft, shafts, group) or (closes and _is_only_a_total(label))
        ):
            _log.warning("%s: %s marks a row of totals, which is left out", at, quoted(label))
            group = len(shafts)
            continue
        if _is_only_a_total(label) or (closes and _is_bare_total(row, bearings, keys)):
            _log.warning(
                "%s looks like a row of totals, but is read as a bearing; if it is none, delete it", at
            )
        if row.look:
            _log.warning("%s is %s, but is read as a bearing; to leave it out, start it with #", at, row.look)
        bearings.append(row)
        shafts.append(shaft or 0)
    return bearings


def tell_of_spills(
    vocabulary: Vocabulary, place: str, headings: Mapping[int, Heading], header: Row, rows: Sequence[Row]
) -> None:
    """Where commas separate the cells, 1,200 or 47,5 without quotes falls into two."""
    all_longer = len(rows) > 1 and len({row.commas for row in rows}) == 1
    for index, heading in headings.items() if header.commas else ():
        quantity, neighbour = vocabulary.quantity_of(heading.key), headings.get(index + 1)
        if not quantity or not neighbour:
            continue
        numbered = (
            len(rows) > 1 and neighbour.key != NOTE and all(_number(row.cell(index + 1)) for row in rows)
        )
        takes_words = neighbour.key == NOTE or (vocabulary.is_text(neighbour.key) and not numbered)
        for row in rows:
            first, second = str(row.cell(index)), str(row.cell(index + 1))
            rest = re.fullmatch(r"([0-9]{1,4}(?:\.[0-9]+)?) ?(.*)", second)
            if not rest or not re.fullmatch(r"[Øø⌀]? ?-?[0-9]{1,4}", first):
                continue
            has_unit = bool(rest[2]) and bool(quantity.unit_for(rest[2]))
            too_long = row.commas > header.commas and not all_longer
            is_year = len(rest[1]) == 4 and rest[1][:2] in ("18", "19", "20")
            if (has_unit or not rest[2]) and (
                too_long or (takes_words and not is_year) or re.match("0[0-9]", second)
            ):
                whole = " or ".join(
                    map(plain, numerals.split(numerals.tidy(f"{first},{rest[1]}").lstrip("Øø⌀ "))[0])
                )
                _log.warning(
                    "%s, row %d: %s is read in column %s and %s in column %s, but a number may have spilled "
                    "into the next column; if you mean %s, write that",
                    *(place, row.number, quoted(first), column_letters(index)),
                    *(quoted(second), column_letters(index + 1), whole or "one number"),
                )


def _first(row: Row) -> tuple[int, str]:
    return next((index, str(cell)) for index, cell in enumerate(row.cells) if cell != "")


def _is_item_number(headings: Mapping[int, Heading], row: Row) -> bool:
    """Such as the name #3."""
    index, first = _first(row)
    in_words = index in headings and headings[index].key in ("name", "drawing_number", NOTE)
    return in_words and bool(_ITEM_NUMBER.match(first)) and len(row.cells) > index + 1


def _is_comment(place: str, headings: Mapping[int, Heading], row: Row) -> bool:
    first = _first(row)[1]
    if not _COMMENT.match(first):
        return False
    if _is_item_number(headings, row):
        _log.warning(
            "%s, row %d: %s is read as a number, not as a comment; to leave the row out, start it with //",
            *(place, row.number, quoted(first)),
        )
        return False
    _log.warning("%s, row %d: %s starts a comment, so the row is left out", place, row.number, quoted(first))
    return True


def _label(row: Row, keys: Mapping[str, int]) -> str:
    """The cell that starts or ends with a word for a total."""
    first = _first(row)[1]
    name = row.cell(keys.get("name", -1))
    for cell in (first, name or row.cell(keys.get(NOTE, -1))):
        words = re.findall(r"[\w∑-]+", str(cell)[:100].lower())
        is_remark = cell is not first and not name and len(words) > 1
        if not is_remark and any(_TOTAL.fullmatch(word) for word in words[:1] + words[-1:]):
            return str(cell)
    return ""


def _is_only_a_total(label: str) -> bool:
    return bool(_TOTAL.fullmatch(label.lower().strip(" :=.")))


def _sums_up(shaft: float, shafts: Sequence[float], group: int) -> bool:
    """Whether it is the sum or the rounded mean of all shafts above it, or of those since the last total."""
    spans = (span for span in (shafts, shafts[group:]) if span)
    return any(abs(shaft - sum(span) / count) <= 0.5 for span in spans for count in (1, len(span)))


def _is_bare_total(row: Row, above: Sequence[Row], keys: Mapping[str, int]) -> bool:
    """40, 50 and 90 are ordinary shafts. It takes a second sum, or a missing name, to make them doubtful."""
    numbers = {index: number for index, cell in enumerate(row.cells) if (number := _number(cell))}
    sums = [
        index
        for index, number in numbers.items()
        if math.isclose(number, sum(_number(each.cell(index)) or 0 for each in above))
    ]
    name = keys.get("name", -1)
    nameless = row.cell(name) == "" and all(each.cell(name) != "" for each in above)
    return keys["shaft"] in sums and (nameless or len(sums) > 1)


def _number(cell: object) -> float | None:
    readings = numerals.split(numerals.tidy(str(cell)[:60]).lstrip("Øø⌀∅ "))[0]
    return readings[0] if readings else None
