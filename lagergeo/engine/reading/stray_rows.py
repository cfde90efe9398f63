"""Rows of a list that are no bearing, or look as if they were none."""

import logging
import math
import re
from collections.abc import Mapping, Sequence

from lagergeo.engine.quantities import numerals
from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.reading.cells import Row
from lagergeo.engine.reading.header import Heading
from lagergeo.engine.reading.vocabulary import NOTE

_COMMENT = re.compile(r"//|#(?!N/A$|NV$|[A-ZÄÖÜ/0]+[!?]$|#+$)")
"""A spreadsheet's errors start with the same sign."""
_ITEM_NUMBER = re.compile(r"# ?[0-9]")
_TOTAL = re.compile(
    r"""(?:(?:grand|sub)[- ]?)?totals? | (?:gesamt|zwischen|end|teil)?(?:summen?|ergebnis) | sum | [σ∑]
    | (?:ins)?gesamt | gesamt(?:last|zahl|gewicht) | zusammen | übertrag
    | average | avg | mean | mittelwert | durchschnitt""",
    re.VERBOSE,
)
_PERHAPS_A_TOTAL = re.compile(r"alle? | ø | (?:max|min)(?:imum)? | anzahl | count", re.VERBOSE)
_log = logging.getLogger(__name__)


def bearing_rows(place: str, headings: Mapping[int, Heading], rows: Sequence[Row]) -> list[Row]:
    """Without comments and totals. A message tells of each, and of each row that only looks like one."""
    keys = {heading.key: index for index, heading in headings.items()}
    numbered = len(rows) > 1 and all(
        _starts_with_words(headings, row) and _first(row)[1][0] == "#" for row in rows
    )
    rows = [row for row in rows if numbered or not _is_comment(place, headings, row)]
    shafts: list[float] = []
    bearings: list[Row] = []
    group = 0
    for row in rows:
        at, shaft = f"{place}, row {row.number}", _number(row.cell(keys["shaft"]))
        label, closes = _label(row, keys), row is rows[-1] and len(bearings) > 1
        is_plain = _is_only_a_total(label)
        if label and (shaft is None or _sums_up(shaft, shafts, group, is_plain) or (closes and is_plain)):
            _log.warning("%s: %s marks a row of totals, which is left out", at, quoted(label))
            group = len(shafts)
            continue
        perhaps = bearings and _PERHAPS_A_TOTAL.fullmatch(_first(row)[1].lower().strip(" :=."))
        if perhaps or is_plain or (closes and _is_bare_total(row, bearings, keys)):
            _log.warning(
                "%s looks like a row of totals, but is read as a bearing; if it is none, delete it", at
            )
        if row.look:
            _log.warning("%s is %s, but is read as a bearing; to leave it out, start it with #", at, row.look)
        bearings.append(row)
        shafts.append(shaft or 0)
    return bearings


def _first(row: Row) -> tuple[int, str]:
    return next((index, str(cell)) for index, cell in enumerate(row.cells) if cell != "")


def _starts_with_words(headings: Mapping[int, Heading], row: Row) -> str:
    """The key of its first cell, if that holds the user's own words and more cells follow."""
    index = _first(row)[0]
    key = headings[index].key if index in headings and len(row.cells) > index + 1 else ""
    return key if key in ("name", "drawing_number", NOTE) else ""


def _is_comment(place: str, headings: Mapping[int, Heading], row: Row) -> bool:
    first, key = _first(row)[1], _starts_with_words(headings, row)
    if not _COMMENT.match(first):
        return False
    at = f"{place}, row {row.number}: {quoted(first)}"
    if key and (_ITEM_NUMBER.match(first) or (key == NOTE and first[0] == "#")):
        _log.warning("%s is read as it stands, not as a comment; to leave the row out, start it with //", at)
        return False
    _log.warning("%s starts a comment, so the row is left out; to keep it, start it otherwise", at)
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


def _sums_up(shaft: float, shafts: Sequence[float], group: int, with_means: bool) -> bool:
    """Whether it is the sum of all shafts above it, or of those since the last total.

    Like shafts are common, so their mean, or the sum of one, counts only with `with_means`.
    """
    spans = [span for span in (shafts, shafts[group:]) if span]
    totals = [sum(span) for span in spans if len(span) > 1]
    means = [sum(span) / len(span) for span in spans if with_means]
    return any(abs(shaft - each) <= 0.5 for each in (*totals, *means))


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
