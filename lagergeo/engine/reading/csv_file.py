"""The rows of a CSV file, with whichever separator shows a header."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from lagergeo.engine.reading.cells import Row, filled_rows
from lagergeo.engine.reading.header import find_header
from lagergeo.engine.reading.vocabulary import Vocabulary
from lagergeo.errors import InputError

_SEPARATORS = "\t;,|"
"""A table of one column takes the first, so that its decimal commas stay in their cells."""
_ONLY_SEPARATORS = re.compile(f"^[{_SEPARATORS} ]+$", re.MULTILINE)
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|html|table)\b", re.IGNORECASE)
_END = "\x1a"


def csv_rows(vocabulary: Vocabulary, path: Path, text: str) -> list[Row]:
    if _MARKUP.match(text):
        raise InputError(
            f"{path} is a web page or XML, and no table: open it, and save it as xlsx, ods or CSV"
        )
    text = _ONLY_SEPARATORS.sub("", text)
    ranks = {}
    for separator in _SEPARATORS:
        with suppress(InputError):
            if header := find_header(vocabulary, filled_rows(path, _split(path, text[:200_000], separator))):
                ranks[separator] = header.rank
    separator = max(ranks, key=ranks.__getitem__, default=",")
    rows = list(filled_rows(path, _split(path, f"{text}\n{_END}", separator), separator == ","))
    if rows[-1].cells != [_END]:
        raise _open_quote(path, rows[-1].number)
    return rows[:-1]


def _split(path: Path, text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    count = 0
    try:
        for cells in csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True):
            count += 1
            yield count, cells
    except csv.Error as error:
        raise _open_quote(path, count + 1) from error


def _open_quote(path: Path, number: int) -> InputError:
    return InputError(f"{path}, row {number}: a cell does not end; close its quotation mark, or shorten it")
