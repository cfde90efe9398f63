"""The cells of a CSV file or workbook, before anything is made of them."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from lagergeo.engine.reading.record import MOST_ROWS
from lagergeo.errors import InputError

ROWS_ABOVE_HEADER = 200
MOST_COLUMNS = 500


class Unreadable(NamedTuple):
    """A cell that shows something else than it holds."""

    cause: str

    def __str__(self) -> str:
        return "?"


class Row(NamedTuple):
    number: int
    """As a spreadsheet counts."""
    cells: Sequence[object]
    """Text in one line with single spaces, or what a workbook holds. An empty cell is an empty text."""


def too_many_rows(path: Path | str) -> InputError:
    return InputError(f"{path} has more than the limit of {MOST_ROWS:,} rows: split it")


def filled_rows(path: Path, rows: Iterable[Sequence[object]]) -> Iterator[Row]:
    """Without empty rows and trailing empty cells. Stops as soon as there are too many."""
    count = 0
    for number, row in enumerate(rows, 1):
        if row.count("") == len(row):
            continue
        cells = [
            " ".join(cell.strip("\u200b\ufeff").split()) if isinstance(cell, str) else cell for cell in row
        ]
        while cells and cells[-1] == "":
            cells.pop()
        if len(cells) > MOST_COLUMNS:
            raise InputError(f"{path}, row {number} has more than the limit of {MOST_COLUMNS} columns")
        if cells:
            count += 1
            if count > MOST_ROWS + ROWS_ABOVE_HEADER:
                raise too_many_rows(path)
            yield Row(number, cells)


def column_letters(index: int) -> str:
    """
    >>> column_letters(0), column_letters(27)
    ('A', 'AB')
    """
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
