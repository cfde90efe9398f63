"""The sheets of a workbook from Excel 97 to 2003."""

import io
from pathlib import Path
from typing import Any

from lagergeo.engine.reading.cells import HIDDEN, STRUCK_OUT
from lagergeo.engine.reading.workbooks.grid import Grid, spreadsheet_error


def grids(path: Path, data: bytes) -> dict[str, Grid]:
    """The visible ones, by their titles."""
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    return {sheet.name: _grid(path, book, sheet) for sheet in book.sheets() if not sheet.visibility}


def _grid(path: Path, book: Any, sheet: Any) -> Grid:
    import xlrd

    grid = Grid(path)
    for row, cells in enumerate(sheet.get_rows(), 1):
        struck = []
        for column, cell in enumerate(cells, 1):
            if cell.value == "":
                continue
            style, value = book.xf_list[cell.xf_index], cell.value
            if cell.ctype == xlrd.XL_CELL_ERROR:
                value = spreadsheet_error(xlrd.error_text_from_code[value])
            elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
                value = bool(value)
            elif cell.ctype == xlrd.XL_CELL_DATE:
                moment = xlrd.xldate_as_datetime(value, book.datemode)
                value = moment.time() if value < 1 else moment
            grid.put(row, column, value, book.format_map[style.format_key].format_str or "General")
            struck.append(book.font_list[style.font_index].struck_out)
        if struck and all(struck):
            grid.looks[row] = STRUCK_OUT
    grid.looks |= {row + 1: HIDDEN for row, each in sheet.rowinfo_map.items() if each.hidden}
    for top, bottom, left, _ in sheet.merged_cells:
        grid.merge(top + 1, bottom, left + 1)
    return grid
