"""`series.json`, `series.csv` and `series.xlsx`, in mm, N and kg."""

import codecs
import csv
import datetime
import io
import json
from collections.abc import Mapping
from typing import Any

import xlsxwriter

from lagergeo.engine.catalogue.model import Catalogue
from lagergeo.engine.reading.options import options_of

_FORMULA_STARTS = ("=", "+", "-", "@")
_SHARE = "_utilisation"


def series_tables(catalogue: Catalogue) -> dict[str, bytes]:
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
        **{name + _SHARE: "" for name in catalogue.checks},
        **{f"{casting}_pattern": "" for casting in catalogue.patterns},
        **{"load_direction": "°", "permissible_load": "N", "governed_by": "", "permissible_slope": "rad"},
        "product": "",
    }
    rows = [[flat.get(name) for name in units] for flat in map(_flat, series["bearings"])]
    return {
        "series.json": series_json(series).encode(),
        "series.csv": _csv(list(units), rows),
        "series.xlsx": _xlsx(units, rows),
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
        **{name + _SHARE: value for name, value in record["utilisation"].items()},
        **{f"{casting}_pattern": number for casting, number in record["patterns"].items()},
    }


def _csv(names: list[str], rows: list[list[Any]]) -> bytes:
    """Excel needs a byte-order mark to read other letters than ASCII, and an apostrophe to see no formula."""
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


def _xlsx(units: Mapping[str, str], rows: list[list[Any]]) -> bytes:
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"constant_memory": True}) as book:
        book.set_properties({"created": datetime.datetime(2000, 1, 1)})  # The same bytes at any time.
        sheet = book.add_worksheet("series")
        heading, percent = book.add_format({"bold": True}), book.add_format({"num_format": "0%"})
        for column, (name, unit) in enumerate(units.items()):
            text = f"{name} [{unit}]" if unit else name
            width = max(len(text), 10 if column else max(len(row[0]) for row in rows)) + 4
            sheet.set_column(column, column, width, percent if name.endswith(_SHARE) else None)
            sheet.write_string(0, column, text, heading)
        for number, row in enumerate(rows, 1):
            for column, value in enumerate(row):
                if isinstance(value, str):
                    sheet.write_string(number, column, value)
                elif value is not None:
                    sheet.write_number(number, column, value)
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, len(rows), len(units) - 1)
    return stream.getvalue()
