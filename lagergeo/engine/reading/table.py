"""A CSV file or workbook as records: a header of keys, and a row for each bearing."""

import logging
import re
from pathlib import Path

from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.quantities.doubts import gathering
from lagergeo.engine.quantities.units import LENGTH
from lagergeo.engine.reading.cell_values import cell_value
from lagergeo.engine.reading.cells import Row, column_letters, too_many_rows
from lagergeo.engine.reading.csv_file import csv_rows
from lagergeo.engine.reading.header import Heading, find_header, read_heading, with_unit
from lagergeo.engine.reading.record import MOST_ROWS, Mistakes, Record
from lagergeo.engine.reading.spills import tell_of_spills
from lagergeo.engine.reading.stray_rows import bearing_rows
from lagergeo.engine.reading.text_file import decoded, read_bytes
from lagergeo.engine.reading.vocabulary import Vocabulary
from lagergeo.engine.reading.workbooks import is_workbook, workbook_rows
from lagergeo.errors import InputError

_UNIT_IN_TITLE = re.compile(r"\bin (inch(?:es)?|zoll|cm)\b", re.IGNORECASE)
_log = logging.getLogger(__name__)


def read_table(
    vocabulary: Vocabulary, path: Path, encoding: str | None, mistakes: Mistakes, data: bytes | None = None
) -> list[Record]:
    """Mistakes in single cells are noted, and those cells left out. Others are raised.

    With `data` no file is opened, and `path` only names it.
    """
    place, rows = _rows(vocabulary, path, read_bytes(path) if data is None else data, encoding)
    header = find_header(vocabulary, rows)
    if header is None:
        raise InputError(
            f"{place} has no header: put a row above the values that names a column shaft, without a #"
        )
    above = [row for row in rows if row.number < header.row.number]
    below = rows[len(above) + 1 :]
    headings = _headings(vocabulary, place, header.row, mistakes)
    if below and _take_units(vocabulary, headings, below[0]):
        below = below[1:]
    if len(below) > MOST_ROWS:
        raise too_many_rows(path)
    names = {
        index: f"column {column_letters(index)} ({quoted(cell)[1:-1]})"
        for index, cell in enumerate(header.row.cells)
    }
    shaft = next((index for index, heading in headings.items() if heading.key == "shaft"), None)
    if shaft is None:
        raise InputError(f"{place}, row {header.row.number}: no column is named shaft or Wellendurchmesser")
    below = bearing_rows(place, headings, below)
    if not below:
        raise InputError(f"{place} has no rows under its header: add one for each bearing")
    tell_of_spills(vocabulary, place, headings, header.row, below)
    _tell_of_a_unit_in_the_title(vocabulary, place, headings, above)
    for row in above:
        if re.fullmatch(r'\d{1,3}([.,]\d+)?( ?mm| ?in|")?', str(row.cell(shaft))):
            mistakes.add(f"{place}, row {row.number}", "a shaft stands above the header: move it below")

    columns = {heading.key: names[index] for index, heading in headings.items()}
    records = []
    for row in below:
        values: dict[str, object] = {}
        at = f"{place}, row {row.number}"
        for index, cell in enumerate([*row.cells, *[""] * (shaft + 1 - len(row.cells))]):
            if index in headings:
                with mistakes.at(f"{at}, {names[index]}"), gathering() as doubts:
                    if (value := cell_value(vocabulary, path, headings[index], cell)) is not None:
                        values[headings[index].key] = value
                    for _, message in doubts:
                        _log.warning("%s, %s: %s", at, names[index], message)
            elif cell != "" and header.row.cell(index) == "":
                mistakes.add(
                    f"{at}, column {column_letters(index)}",
                    f"{quoted(cell)} has no heading: name its column, or quote a number with a comma",
                )
        if "shaft" in values:
            records.append(Record(at, values, columns))
    return records


def _tell_of_a_unit_in_the_title(
    vocabulary: Vocabulary, place: str, headings: dict[int, Heading], above: list[Row]
) -> None:
    bare = [key for key, unit in headings.values() if not unit and vocabulary.quantity_of(key) is LENGTH]
    for row in above if bare else ():
        if found := _UNIT_IN_TITLE.search(" ".join(map(str, row.cells))):
            _log.warning(
                "%s, row %d says %s, but titles are not read, and a bare length is in mm; "
                "if you mean otherwise, put the unit into the heading, as in %s [%s]",
                *(place, row.number, quoted(found[0]), bare[0], found[1]),
            )


def _rows(vocabulary: Vocabulary, path: Path, data: bytes, encoding: str | None) -> tuple[str, list[Row]]:
    if not is_workbook(data):
        return str(path), csv_rows(vocabulary, path, decoded(path, data, encoding))
    sheets = workbook_rows(path, data)
    headers = {title: header for title, rows in sheets.items() if (header := find_header(vocabulary, rows))}
    lists = [title for title, header in headers.items() if header.rank[0]] or list(headers)[:1]
    if len(lists) > 1:
        raise InputError(
            f"{path} has a list on each of the sheets {', '.join(map(quoted, lists))}: hide all but one"
        )
    if not lists:
        return str(path), []
    return f"{path}, sheet {quoted(lists[0])}" if len(sheets) > 1 else str(path), sheets[lists[0]]


def _headings(vocabulary: Vocabulary, place: str, header: Row, mistakes: Mistakes) -> dict[int, Heading]:
    headings: dict[int, Heading] = {}
    for index, cell in enumerate(header.cells):
        if cell == "":
            continue
        with mistakes.at(f"{place}, row {header.number}, column {column_letters(index)}"):
            heading = read_heading(vocabulary, str(cell))
            if heading.key == "output":
                raise InputError("a series has one output folder: give it with -o")
            if heading.key != "note" and heading.key in (each.key for each in headings.values()):
                raise InputError(f"{quoted(cell)} is a second column for {heading.key}: keep one")
            headings[index] = heading
    if all(heading.key != "shaft" for heading in headings.values()):
        headings |= {
            index: Heading("shaft", each.unit) for index, each in headings.items() if each.key == "bore"
        }
    return headings


def _take_units(vocabulary: Vocabulary, headings: dict[int, Heading], row: Row) -> bool:
    """A row under the header may hold nothing but the columns' units."""
    try:
        units = {
            index: with_unit(vocabulary, headings[index].key, str(cell))
            for index, cell in enumerate(row.cells)
            if cell != ""
        }
    except (InputError, KeyError):
        return False
    if any(headings[index].unit not in ("", each.unit) for index, each in units.items() if each.unit):
        return False
    headings |= {index: each for index, each in units.items() if each.unit}
    return True
