"""`series.json`, `series.csv` and `series.xlsx`, in mm, N and kg."""

import codecs
import csv
import io
import json
from collections.abc import Mapping, Sequence
from typing import Any

from lagergeo.engine.catalogue.model import Catalogue
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.options import options_of
from lagergeo.engine.writing.series_wording import PATTERN, UTILISATION, heading, worded
from lagergeo.engine.writing.workbooks import new_workbook, write_cell

_FORMULA_STARTS = ("=", "+", "-", "@")
_Records = Sequence[Mapping[str, Any]]


def series_tables(catalogue: Catalogue, drafting: Drafting) -> dict[str, bytes]:
    series = catalogue.to_dict()
    options = {
        name: options_of(each.job)[name].quantity
        for each in catalogue.products
        for name in each.series.options
    }
    units = {
        **{"name": "", "shaft": "mm", "status": "", "housing_size": "mm", "rated_load": "N", "mass": "kg"},
        **{name: quantity.unit if quantity else "" for name, quantity in options.items()},
        **{name: unit for each in catalogue.products for name, unit in each.series.results.items()},
        **{name: each.unit for name, each in catalogue.dimensions.items()},
        **{name + UTILISATION: "" for name in catalogue.checks},
        **{casting + PATTERN: "" for casting in catalogue.patterns},
        **{"load_direction": "°", "permissible_load": "N", "governed_by": "", "permissible_slope": "rad"},
        "product": "",
    }
    records = [_flat(each) for each in series["bearings"]]
    rows = [[record.get(name) for name in units] for record in records]
    return {
        "series.json": series_json(series).encode(),
        "series.csv": named_rows_csv(list(units), rows),
        "series.xlsx": _xlsx(catalogue, units, records, Language(drafting.lang, drafting.units)),
    }


def series_json(series: Mapping[str, Any]) -> str:
    """A line for each bearing: indenting every value would take longer than working them all out."""
    head = json.dumps({**series, "bearings": []}, indent=2).removesuffix("]\n}")
    return head + ",".join(f"\n    {json.dumps(each)}" for each in series["bearings"]) + "\n  ]\n}\n"


def _flat(record: Mapping[str, Any]) -> dict[str, Any]:
    return {
        **record["input"],
        **record,
        **record["dimensions"],
        **{name + UTILISATION: value for name, value in record["utilisation"].items()},
        **{casting + PATTERN: number for casting, number in record["patterns"].items()},
    }


def named_rows_csv(names: list[str], rows: list[list[Any]]) -> bytes:
    """Only the first cell of a row may be the user's text.

    Excel needs a byte-order mark to read other letters than ASCII, and an apostrophe to see no formula.
    """
    stream = io.StringIO()
    writer = csv.writer(stream)
    writer.writerow(names)
    for name, *values in rows:
        if ";" in name:  # A spreadsheet that splits at semicolons would start a new cell.
            quoted = _as_text(name).replace('"', '""')
            stream.write(f'"{quoted}",')
            writer.writerow(values)
        else:
            writer.writerow([_as_text(name), *values])
    text = stream.getvalue()
    return (b"" if text.isascii() else codecs.BOM_UTF8) + text.encode()


def _as_text(name: str) -> str:
    return f"'{name}" if name.startswith(_FORMULA_STARTS) else name


def _xlsx(catalogue: Catalogue, units: Mapping[str, str], records: _Records, say: Language) -> bytes:
    """The first sheet is the same in every language, for programs. In German it opens at a second."""
    stream = io.BytesIO()
    with new_workbook(stream, constant_memory=True) as book:
        keys = {name: f"{name} [{unit}]" if unit else name for name, unit in units.items()}
        _sheet(book, "series", keys, records)
        if say.code != "en":
            words = {name: heading(catalogue, name, unit, say) for name, unit in units.items()}
            rows = [worded(row, cells, say) for row, cells in zip(catalogue.rows, records, strict=True)]
            _sheet(book, say("Series"), words, rows).activate()
    return stream.getvalue()


def _sheet(book: Any, title: str, headings: Mapping[str, str], records: _Records) -> Any:
    sheet = book.add_worksheet(title)
    bold, percent = book.add_format({"bold": True}), book.add_format({"num_format": "0%"})
    for column, (name, text) in enumerate(headings.items()):
        longest = max((len(cell) for each in records if isinstance(cell := each.get(name), str)), default=10)
        width = max(len(text), longest) + 4
        sheet.set_column(column, column, width, percent if name.endswith(UTILISATION) else None)
        write_cell(sheet, 0, column, text, bold)
    for number, record in enumerate(records, 1):
        for column, name in enumerate(headings):
            write_cell(sheet, number, column, record.get(name))
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, len(records), len(headings) - 1)
    return sheet
