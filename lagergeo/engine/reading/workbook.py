"""The rows of each visible sheet of an xlsx workbook."""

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

from lagergeo.engine.quantities.reading import InUnit
from lagergeo.engine.reading.cells import (
    MOST_COLUMNS,
    ROWS_ABOVE_HEADER,
    Row,
    Unreadable,
    filled_rows,
    too_many_rows,
)
from lagergeo.engine.reading.record import MOST_ROWS
from lagergeo.engine.reading.text_file import LARGEST_FILE
from lagergeo.errors import InputError

_LAST_ROW = 1_048_576
_FILLED_ROW = re.compile(rb"</(?:\w+:)?(?:v|is)>")
_ROW_END = re.compile(rb"</(?:\w+:)?row>")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGED = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)""")
_UNIT_IN_FORMAT = re.compile(r'[#0?][#0?.,/ ]*((?:"[^"]*"|\\.)+)')


def workbook_rows(path: Path, data: bytes) -> dict[str, list[Row]]:
    """By the sheet's title."""
    import openpyxl

    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        # zipfile reads no more of a member than the size that it declares.
        if sum(member.file_size for member in archive.infolist()) > LARGEST_FILE:
            raise InputError(f"{path} unpacks to more than the limit of {LARGEST_FILE / 1e6:g} MB: split it")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # About styles and extensions, which do not matter here.
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=results, keep_links=False)
                for results in (True, False)
            )
            members = _sheet_members(archive)
            return {
                sheet.title: _rows(path, archive.read(members[sheet.title]), sheet, formulas[sheet.title])
                for sheet in values.worksheets
                if sheet.sheet_state == "visible"
            }
    except InputError:
        raise
    except Exception as error:  # A damaged file raises what its parser happens to meet.
        raise InputError(
            f"{path} is not an xlsx workbook that can be read: save it as xlsx or CSV"
        ) from error


def _sheet_members(archive: zipfile.ZipFile) -> dict[str, str]:
    """By its title, the member of the archive that holds a sheet."""

    def related(member: str) -> Iterator[tuple[ElementTree.Element, str]]:
        folder, name = posixpath.split(member)
        for relation in ElementTree.fromstring(archive.read(posixpath.join(folder, "_rels", f"{name}.rels"))):
            target = posixpath.join("/", folder, relation.attrib["Target"])
            yield relation, posixpath.normpath(target).lstrip("/")

    book = next(member for each, member in related("") if each.attrib["Type"].endswith("/officeDocument"))
    members = {each.attrib["Id"]: member for each, member in related(book)}
    return {
        sheet.attrib["name"]: members[value]
        for sheet in ElementTree.fromstring(archive.read(book)).iterfind("{*}sheets/{*}sheet")
        for key, value in sheet.attrib.items()
        if key.endswith("}id") and value in members
    }


def _rows(path: Path, xml: bytes, sheet: Any, with_formulas: Any) -> list[Row]:
    """Read-only sheets tell nothing of merged cells, so those are looked up in the XML."""
    from openpyxl.utils import range_boundaries

    if sum(bool(_FILLED_ROW.search(row)) for row in _ROW_END.split(xml)) > MOST_ROWS + ROWS_ABOVE_HEADER:
        raise too_many_rows(path)
    cells = {place: _value(cell) for place, cell in _cells(path, sheet)}
    if _FORMULA.search(xml):
        for place, _ in _cells(path, with_formulas):
            cells.setdefault(
                place, Unreadable("a formula without a result: open the workbook and save it again")
            )
    for reference in islice(_MERGED.findall(xml), MOST_ROWS):
        column, top, _, bottom = (each or 0 for each in range_boundaries(reference.decode()))
        if bottom > top and cells.get((top, column), "") != "":
            cells[top, column] = Unreadable("a cell merged over several rows: give each row its own value")
    rows: dict[int, list[object]] = {}
    for (number, column), value in sorted(cells.items()):
        row = rows.setdefault(number, [])
        row += [""] * (column - 1 - len(row)) + [value]
    return list(filled_rows(path, (rows.get(number, ()) for number in range(1, max(rows, default=0) + 1))))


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


def _value(cell: Any) -> object:
    value = cell.value
    if cell.data_type == "e":
        return Unreadable(f"the spreadsheet's error {value}: mend the formula")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else value
    if "%" in cell.number_format:
        return InUnit(round(100 * value, 9), "%")
    shown = _UNIT_IN_FORMAT.match(cell.number_format)
    return InUnit(value, re.sub(r'"([^"]*)"|\\(.)', r"\1\2", shown[1]).strip() if shown else "")
