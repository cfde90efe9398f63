"""The sheets of an OpenDocument spreadsheet.

The libraries for it either drop the number formats, and would read a cell that shows 20 kN as 20, or
are no longer kept up.
"""

import datetime
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from lagergeo.engine.reading.cells import HIDDEN, MOST_COLUMNS, STRUCK_OUT
from lagergeo.engine.reading.record import MOST_ROWS
from lagergeo.engine.reading.workbooks.grid import NO_RESULT, Grid, spreadsheet_error
from lagergeo.errors import InputError

_DURATION = re.compile(r"PT(\d+)H(\d+)M(\d+)(?:\.\d+)?S")
_DEEPEST_STYLE = 20


def grids(path: Path, archive: zipfile.ZipFile) -> dict[str, Grid]:
    """The visible ones, by their titles."""
    roots = [
        _parsed(archive.read(name)) for name in ("styles.xml", "content.xml") if name in archive.namelist()
    ]
    styles = _Styles(roots)
    return {
        table.attrib["name"]: _grid(path, table, styles)
        for table in roots[-1].iterfind("body/spreadsheet/table")
        if styles.property(table.get("style-name"), "table-properties", "display") != "false"
    }


def _parsed(xml: bytes) -> Element:
    """Without namespaces. LibreOffice repeats `value-type` in its own, where it marks errors."""
    root = ElementTree.fromstring(xml)
    for each in root.iter():
        each.tag = each.tag.rpartition("}")[2]
        attributes = sorted(each.attrib.items(), key=lambda item: "calcext" in item[0])
        each.attrib = {name.rpartition("}")[2]: value for name, value in attributes}
    return root


class _Styles:
    def __init__(self, roots: list[Element]) -> None:
        self._styles: dict[str | None, Element] = {}
        self._formats: dict[str | None, Element] = {}
        self._codes: dict[str | None, str] = {}
        for root in roots:
            for each in (*root.iterfind("styles/*[@name]"), *root.iterfind("automatic-styles/*[@name]")):
                (self._styles if each.tag == "style" else self._formats)[each.attrib["name"]] = each

    def property(self, style: str | None, group: str, name: str) -> str | None:
        groups = (each.find(f"{group}[@{name}]") for each in self._lineage(style))
        return next((each.get(name) for each in groups if each is not None), None)

    def code(self, style: str | None) -> str:
        """Its number format, as Excel writes it."""
        if style not in self._codes:
            names = filter(None, (each.get("data-style-name") for each in self._lineage(style)))
            own = self._formats.get(next(names, None))
            self._codes[style] = "General" if own is None else ";".join(self._sections(own))
        return self._codes[style]

    def _lineage(self, style: str | None) -> Iterator[Element]:
        for _ in range(_DEEPEST_STYLE):
            if style not in self._styles:
                return
            yield self._styles[style]
            style = self._styles[style].get("parent-style-name")

    def _sections(self, own: Element) -> Iterator[str]:
        for each in own.iterfind("map"):
            condition = each.attrib["condition"].removeprefix("value()").replace("!=", "<>")
            yield f"[{condition}]{_section(self._formats[each.attrib['apply-style-name']])}"
        yield _section(own)


def _section(style: Element) -> str:
    code = ""
    for each in style:
        if each.tag in ("text", "currency-symbol"):
            scales = style.tag == "percentage-style"
            code += "".join(char if char == "%" and scales else f"\\{char}" for char in each.text or " ")
        elif each.tag in ("number", "scientific-number"):
            decimals = int(each.get("min-decimal-places", each.get("decimal-places", "0")))
            thousands = (len(f"{float(each.get('display-factor', '1')):.0f}") - 1) // 3
            whole = "0" * min(int(each.get("min-integer-digits", "1")), 20) or "#"
            for inner in sorted(each.iterfind("embedded-text"), key=lambda one: -int(one.attrib["position"])):
                places = min(int(inner.attrib["position"]), 20)
                whole = whole.rjust(places + 1, "#")
                cut = len(whole) - places
                whole = whole[:cut] + "".join(f"\\{char}" for char in inner.text or " ") + whole[cut:]
            code += f"{whole}.{'0' * min(decimals, 20)}{',' * thousands}"
        else:
            code += {"fraction": "# ?/?", "text-content": "@"}.get(each.tag, "")
    return code


def _grid(path: Path, table: Element, styles: _Styles) -> Grid:
    grid, number, filled = Grid(path), 1, 0
    by_column = {
        column: each.get("default-cell-style-name")
        for columns, each in _with_columns(list(table.iter("table-column")))
        for column in columns
    }
    for row in table.iter("table-row"):
        cells = [
            (
                column,
                value,
                cell,
                cell.get("style-name") or row.get("default-cell-style-name") or by_column.get(column),
            )
            for columns, cell in _with_columns(list(row))
            if cell.tag == "table-cell" and (value := _value(cell)) != ""
            for column in columns
        ]
        count = int(row.get("number-rows-repeated", "1"))
        lines = [styles.property(each[-1], "text-properties", "text-line-through-style") for each in cells]
        for each in range(number, number + count) if cells else ():
            if (filled := filled + len(cells)) > 50 * MOST_ROWS:
                raise InputError(f"{path} is filled far beyond its table: copy the table into a new workbook")
            for column, value, cell, style in cells:
                grid.put(each, column, value, styles.code(style))
                grid.merge(each, each + int(cell.get("number-rows-spanned", "1")) - 1, column)
            if row.get("visibility", "visible") != "visible":
                grid.looks[each] = HIDDEN
            elif all(line not in (None, "none") for line in lines):
                grid.looks[each] = STRUCK_OUT
        number += count
    return grid


def _with_columns(elements: list[Element]) -> Iterator[tuple[range, Element]]:
    """One element may stand for many columns. One beyond the limit is enough to be refused."""
    start = 1
    for each in elements:
        end = start + int(each.get("number-columns-repeated", "1"))
        yield range(start, min(end, max(start, MOST_COLUMNS + 1) + 1)), each
        start = end


def _value(cell: Element) -> object:
    kind, text = cell.get("value-type"), " ".join(map(_text, cell.iterfind("p")))
    if kind in ("float", "percentage", "currency"):
        return float(cell.attrib["value"])
    if kind == "boolean":
        return cell.get("boolean-value") == "true"
    if kind == "date":
        return datetime.datetime.fromisoformat(cell.attrib["date-value"])
    if kind == "time" and (parts := _DURATION.fullmatch(cell.attrib["time-value"])):
        hours, minutes, seconds = map(int, parts.groups())
        return datetime.time(hours, minutes, seconds) if hours < 24 else datetime.timedelta(hours=hours)
    if kind == "error":
        return spreadsheet_error(text)
    if kind is None and "formula" in cell.attrib and cell.find("p") is None:
        return NO_RESULT
    return cell.get("string-value") or text


def _text(element: Element) -> str:
    inside = (
        (" " if each.tag in ("s", "tab", "line-break") else _text(each)) + (each.tail or "")
        for each in element
    )
    return (element.text or "") + "".join(inside)
