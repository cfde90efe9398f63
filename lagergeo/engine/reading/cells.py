"""The cells of a CSV file or workbook, before anything is made of them."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from lagergeo.engine.reading.record import MOST_ROWS
from lagergeo.errors import InputError

ROWS_ABOVE_HEADER = 200
MOST_COLUMNS = 500
HIDDEN, STRUCK_OUT = "hidden", "struck out"


class Unreadable(NamedTuple):
    """A cell that shows something else than it holds."""

    cause: str

    def __str__(self) -> str:
        return "?"


class Merged(NamedTuple):
    """A cell that reaches down over several rows."""

    value: object
    last_row: int

    def __str__(self) -> str:
        return " ".join(str(self.value).split())


class Row(NamedTuple):
    number: int
    """As a spreadsheet counts."""
    cells: Sequence[object]
    """Text in one line with single spaces, or what a workbook holds. An empty cell is an empty text."""
    commas: int = 0
    """How many separate its cells, the empty ones too, if it is from a file with commas for that."""
    look: str = ""
    """`HIDDEN` or `STRUCK_OUT`, if it is so."""

    def cell(self, index: int) -> object:
        return self.cells[index] if 0 <= index < len(self.cells) else ""


def too_many_rows(path: Path | str) -> InputError:
    return InputError(f"{path} has more than the limit of {MOST_ROWS:,} rows: split it")


def too_many_columns(path: Path, number: int) -> InputError:
    return InputError(
        f"{path}, row {number} has more than the limit of {MOST_COLUMNS} columns: delete what lies beyond"
    )


def filled_rows(
    path: Path, rows: Iterable[tuple[int, Sequence[object]]], with_commas: bool = False
) -> Iterator[Row]:
    """Without empty rows and trailing empty cells. Stops as soon as there are too many."""
    count = 0
    for number, row in rows:
        if row.count("") == len(row):
            continue
        cells = [
            " ".join(cell.strip("\u200b\ufeff").split()) if isinstance(cell, str) else cell for cell in row
        ]
        while cells and cells[-1] == "":
            cells.pop()
        if len(cells) > MOST_COLUMNS:
            raise too_many_columns(path, number)
        if cells:
            count += 1
            if count > MOST_ROWS + ROWS_ABOVE_HEADER:
                raise too_many_rows(path)
            yield Row(number, cells, len(row) - 1 if with_commas else 0)


def column_letters(index: int) -> str:
    """
    >>> column_letters(0), column_letters(27)
    ('A', 'AB')
    """
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
