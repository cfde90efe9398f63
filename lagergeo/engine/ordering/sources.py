"""What may stand where a shaft does: a shaft, a range, a job file or a list."""

import re
from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path

from lagergeo.engine.ordering.order import Order, OrderReader
from lagergeo.engine.quantities.display import plain, quoted
from lagergeo.engine.reading import job_file
from lagergeo.engine.reading.cells import too_many_rows
from lagergeo.engine.reading.record import MOST_ROWS, Mistakes, Record, from_options
from lagergeo.engine.reading.shafts import is_range, shafts_in
from lagergeo.engine.reading.table import read_table
from lagergeo.engine.reading.vocabulary import Vocabulary
from lagergeo.errors import InputError

_FILE_NAME = re.compile(r".*\.(?:[a-z]{3,4}|numbers)", re.IGNORECASE | re.DOTALL)


def file_named(source: object) -> Path | None:
    if isinstance(source, PathLike) or (isinstance(source, str) and _FILE_NAME.fullmatch(source)):
        return Path(source)
    return None


def read_order(vocabulary: Vocabulary, source: object, options: Mapping[str, object]) -> Order:
    """One bearing, from a shaft or a job file. The options override the file."""
    encoding = encoding_in(options)
    path = file_named(source)
    if is_range(source) and not path:
        raise InputError(f"{quoted(source)} is a range: give one shaft, or use `lagergeo series`")
    if path is None:
        return OrderReader(vocabulary, encoding).read(from_options(vocabulary, {"shaft": source, **options}))
    if path.suffix.lower() not in job_file.SUFFIXES:
        raise InputError(f"{path} is no job (.toml) or dimensions.json; for a list use `lagergeo series`")
    mistakes = Mistakes()
    with mistakes.at():
        record = job_file.read_job_file(vocabulary, path, encoding, mistakes)
        order = OrderReader(vocabulary, encoding).read(record, from_options(vocabulary, options))
    mistakes.raise_any()
    return order


def read_records(
    vocabulary: Vocabulary,
    sources: Iterable[object],
    step: object,
    options: Mapping[str, object],
    mistakes: Mistakes,
) -> list[Record]:
    """A record for each bearing of a series. A shaft that is typed twice counts once."""
    product, encoding = vocabulary.product(options), encoding_in(options)
    records: list[Record] = []
    typed: set[float] = set()
    ranges = False
    for source in sources:
        with mistakes.at():
            if isinstance(source, Record):
                records.append(source)
            elif (path := file_named(source)) and path.suffix.lower() in job_file.SUFFIXES:
                records.append(job_file.read_job_file(vocabulary, path, encoding, mistakes))
            elif path:
                records += read_table(vocabulary, path, encoding, mistakes)
            else:
                ranges |= is_range(source)
                shafts = dict.fromkeys(shafts_in(product, source, step))
                records += [
                    Record(f"shaft {plain(each)}", {"shaft": each}) for each in shafts if each not in typed
                ]
                typed.update(shafts)
        if len(records) > MOST_ROWS:
            raise too_many_rows("the series")
    if step is not None and not ranges:
        mistakes.add("", f"step {quoted(step)} needs a range, such as 25..100")
    if not records and not mistakes:
        mistakes.add("", "give shafts, a range such as 25..200, or a list such as shafts.csv")
    return records


def encoding_in(options: Mapping[str, object]) -> str | None:
    return str(options["encoding"]) if options.get("encoding") else None
