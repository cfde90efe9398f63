"""Where commas separate the cells of a list, 1,200 or 47,5 without quotes falls into two."""

import logging
import re
from collections.abc import Mapping, Sequence

from lagergeo.engine.quantities import numerals
from lagergeo.engine.quantities.display import plain, quoted
from lagergeo.engine.quantities.units import FORCE
from lagergeo.engine.reading.cells import Row, column_letters
from lagergeo.engine.reading.header import Heading
from lagergeo.engine.reading.vocabulary import NOTE, Vocabulary

_START = re.compile(r"[Øø⌀]? ?(-?[0-9]{1,4})")
_REST = re.compile(r"(?!(?:18|19|20)[0-9]{2}$)([0-9]{1,4}(?:\.[0-9]+)?) ?([^0-9].*|)")
"""A year is none."""
_THOUSANDS = re.compile(r"[0-9]{3}(?![0-9])")
_LIGHTEST_LOAD = 20
"""In N, kg or lb. A bare shaft weighs as much."""
_log = logging.getLogger(__name__)


def tell_of_spills(
    vocabulary: Vocabulary, place: str, headings: Mapping[int, Heading], header: Row, rows: Sequence[Row]
) -> None:
    """Of the likeliest in each row."""
    if not header.commas:
        return
    all_longer = len(rows) > 1 and len({row.commas for row in rows}) == 1
    wordy = {index for index, each in headings.items() if _takes_words(vocabulary, each, index, header, rows)}
    for row in rows:
        too_long = row.commas > header.commas and not all_longer
        found = []
        for index, heading in headings.items():
            quantity, second = vocabulary.quantity_of(heading.key), str(row.cell(index + 1))
            start, rest = _START.fullmatch(str(row.cell(index))), _REST.fullmatch(second)
            if not (quantity and start and rest) or (rest[2] and not quantity.unit_for(rest[2])):
                continue
            in_thousands = bool(_THOUSANDS.match(second))
            is_light = FORCE.unit_for(heading.unit) in ("N", "kgf", "lbf") and int(start[1]) <= _LIGHTEST_LOAD
            telling = (in_thousands and is_light) or bool(re.match("0[0-9]", second))
            if telling or too_long or index + 1 in wordy:
                found.append((not telling, not in_thousands, index, f"{start[1]},{rest[1]}"))
        if found:
            *_, index, number = min(found)
            _log.warning(
                "%s, row %d: %s is read in column %s and %s in column %s, but a number may have spilled "
                "into the next column; if you mean %s, write that",
                *(place, row.number, quoted(row.cell(index)), column_letters(index)),
                *(quoted(row.cell(index + 1)), column_letters(index + 1)),
                " or ".join(map(plain, numerals.split(number)[0])) or "one number",
            )


def _takes_words(
    vocabulary: Vocabulary, heading: Heading, index: int, header: Row, rows: Sequence[Row]
) -> bool:
    """Names may all be numbers, and so may a note that says what it holds, such as "note quantity"."""
    if heading.key == NOTE and str(header.cell(index)).isalpha():
        return True
    numbered = len(rows) > 1 and all(str(row.cell(index))[:1].isdigit() for row in rows)
    return (heading.key == NOTE or vocabulary.is_text(heading.key)) and not numbered
