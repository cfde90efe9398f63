"""What our xlsx files share: the same bytes at any time, and text that stays text."""

import datetime
import io
from typing import Any

import xlsxwriter


def new_workbook(stream: io.BytesIO, title: str = "", constant_memory: bool = False) -> Any:
    """Closing writes it to `stream`. With `constant_memory` its rows must be filled in order."""
    book = xlsxwriter.Workbook(stream, {"constant_memory": constant_memory, "in_memory": not constant_memory})
    book.set_properties({"created": datetime.datetime(2000, 1, 1), "title": title})
    return book


def write_cell(sheet: Any, row: int, column: int, value: str | float | None, looks: Any = None) -> None:
    """A text is never taken for a formula, a number or a link."""
    if value is None:
        sheet.write_blank(row, column, None, looks)
    elif not isinstance(value, str):
        sheet.write_number(row, column, value, looks)
    elif value.startswith("<r>") and value.endswith("</r>"):  # XlsxWriter would take it for its own XML.
        sheet.write_rich_string(row, column, value[0], value[1], value[2:], *([looks] if looks else []))
    else:
        sheet.write_string(row, column, value, looks)
