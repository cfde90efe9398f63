"""One sheet of a workbook, whatever the format of its file."""

from collections import defaultdict
from pathlib import Path

from lagergeo.engine.reading.cells import (
    MOST_COLUMNS,
    ROWS_ABOVE_HEADER,
    Merged,
    Row,
    Unreadable,
    filled_rows,
    too_many_columns,
    too_many_rows,
)
from lagergeo.engine.reading.record import MOST_ROWS
from lagergeo.engine.reading.workbooks.number_format import shown_number, shown_text

NO_RESULT = Unreadable(
    "a formula without a result: open the workbook, have it recalculate all (Ctrl+Shift+F9 in LibreOffice), "
    "and save it again"
)


def spreadsheet_error(text: str) -> Unreadable:
    return Unreadable(f"the spreadsheet's error {text}: mend the formula")


class Grid:
    """Rows and columns count from 1."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._rows: dict[int, dict[int, object]] = defaultdict(dict)
        self.looks: dict[int, str] = {}
        """By row, what makes it look as if it did not count."""

    def put(self, row: int, column: int, value: object, code: str = "General") -> None:
        """`code` is that of the number format."""
        if isinstance(value, str):
            value = shown_text(value, code)
        elif isinstance(value, int | float) and not isinstance(value, bool):
            value = shown_number(value, code)
        if value == "":
            return
        if column > MOST_COLUMNS:
            raise too_many_columns(self._path, row)
        self._rows[row][column] = value
        if len(self._rows) > MOST_ROWS + ROWS_ABOVE_HEADER:
            raise too_many_rows(self._path)

    def merge(self, top: int, bottom: int, column: int) -> None:
        if bottom > top and column in self._rows.get(top, ()):
            self._rows[top][column] = Merged(self._rows[top][column], bottom)

    def rows(self) -> list[Row]:
        numbered = (
            (number, [cells.get(column, "") for column in range(1, max(cells) + 1)])
            for number, cells in sorted(self._rows.items())
        )
        return [
            row._replace(look=self.looks.get(row.number, "")) for row in filled_rows(self._path, numbered)
        ]
