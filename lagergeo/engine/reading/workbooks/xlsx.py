"""The sheets of an xlsx workbook."""

import io
import posixpath
import re
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from lagergeo.engine.reading.cells import HIDDEN, MOST_COLUMNS, ROWS_ABOVE_HEADER, STRUCK_OUT, too_many_rows
from lagergeo.engine.reading.record import MOST_ROWS
from lagergeo.engine.reading.workbooks.grid import NO_RESULT, Grid, spreadsheet_error
from lagergeo.errors import InputError

_LAST_ROW = 1_048_576
_FILLED_ROW = re.compile(rb"</(?:\w+:)?(?:v|is)>")
_ROW_END = re.compile(rb"</(?:\w+:)?row>")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGED = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)""")
_HIDDEN_ROW = re.compile(rb"""<(?:\w+:)?row\s(?=[^<>]*\bhidden=["'][1t])[^<>]*\br=["'](\d+)""")


def grids(path: Path, data: bytes, archive: zipfile.ZipFile) -> dict[str, Grid]:
    """The visible ones, by their titles."""
    import openpyxl

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # About styles and extensions, which do not matter here.
        values, formulas = (
            openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=results, keep_links=False)
            for results in (True, False)
        )
        members, uncalculated = _contents(archive)
        return {
            sheet.title: _grid(
                path, archive.read(members[sheet.title]), sheet, formulas[sheet.title], uncalculated
            )
            for sheet in values.worksheets
            if sheet.sheet_state == "visible"
        }


def _contents(archive: zipfile.ZipFile) -> tuple[dict[str, str], bool]:
    """By its title the member that holds a sheet, and whether the writer left the formulas uncalculated."""

    def related(member: str) -> Iterator[tuple[ElementTree.Element, str]]:
        folder, name = posixpath.split(member)
        for relation in ElementTree.fromstring(archive.read(posixpath.join(folder, "_rels", f"{name}.rels"))):
            target = posixpath.join("/", folder, relation.attrib["Target"])
            yield relation, posixpath.normpath(target).lstrip("/")

    book = next(member for each, member in related("") if each.attrib["Type"].endswith("/officeDocument"))
    members = {each.attrib["Id"]: member for each, member in related(book)}
    root = ElementTree.fromstring(archive.read(book))
    uncalculated = any(each.get("fullCalcOnLoad") in ("1", "true") for each in root.iterfind("{*}calcPr"))
    sheets = {
        sheet.attrib["name"]: members[value]
        for sheet in root.iterfind("{*}sheets/{*}sheet")
        for key, value in sheet.attrib.items()
        if key.endswith("}id") and value in members
    }
    return sheets, uncalculated


def _grid(path: Path, xml: bytes, sheet: Any, with_formulas: Any, uncalculated: bool) -> Grid:
    """Read-only sheets tell nothing of merged cells and hidden rows, so those are looked up in the XML."""
    from openpyxl.utils import range_boundaries

    if sum(bool(_FILLED_ROW.search(row)) for row in _ROW_END.split(xml)) > MOST_ROWS + ROWS_ABOVE_HEADER:
        raise too_many_rows(path)
    grid, cells = Grid(path), dict(_cells(path, sheet))
    for (row, column), cell in cells.items():
        value = spreadsheet_error(cell.value) if cell.data_type == "e" else cell.value
        grid.put(row, column, "" if value is None else value, cell.number_format)
    for place, formula in _cells(path, with_formulas) if _FORMULA.search(xml) else ():
        # A program that cannot calculate stores nothing for a result, or a zero.
        if place not in cells or (uncalculated and formula.data_type == "f" and _is_zero(cells[place].value)):
            grid.put(*place, NO_RESULT)
    for reference in islice(_MERGED.findall(xml), MOST_ROWS):
        column, top, _, bottom = (each or 0 for each in range_boundaries(reference.decode()))
        grid.merge(top, bottom, column)
    struck = {row for (row, _), cell in cells.items() if cell.font.strike}
    struck -= {row for (row, _), cell in cells.items() if row in struck and not cell.font.strike}
    grid.looks = dict.fromkeys(struck, STRUCK_OUT) | dict.fromkeys(map(int, _HIDDEN_ROW.findall(xml)), HIDDEN)
    return grid


def _is_zero(value: object) -> bool:
    """In a cell with the format of a time, a zero is midnight."""
    return not isinstance(value, bool) and str(value) in ("0", "0.0", "00:00:00")


def _cells(path: Path, sheet: Any) -> Iterator[tuple[tuple[int, int], Any]]:
    """Those with a value, or a formula's empty text, by row and column."""
    sheet.reset_dimensions()  # Some programs state them wrongly.
    passed = 0
    for row in islice(sheet.iter_rows(), _LAST_ROW):
        passed += len(row)
        if passed > MOST_ROWS * MOST_COLUMNS:
            raise InputError(f"{path} is formatted far beyond its table: copy the table into a new workbook")
        yield from (
            ((cell.row, cell.column), cell)
            for cell in row
            if cell.value is not None or cell.data_type == "str"
        )
