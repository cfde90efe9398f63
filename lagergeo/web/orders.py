"""Read a request as a bearing, a series or a line. Nothing in a request can name a file or a folder here."""

import base64
import json
import logging
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Any, Literal

from lagergeo.engine.batch.plan import Plan, plan_series
from lagergeo.engine.ordering.order import Order, OrderReader
from lagergeo.engine.ordering.sources import file_named, read_records
from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.reading.job_file import MOST_ENTRIES, check_format, values_in
from lagergeo.engine.reading.record import Mistakes, Record
from lagergeo.engine.reading.table import read_table
from lagergeo.engine.reading.vocabulary import Vocabulary
from lagergeo.engine.writing.bearing import check_order
from lagergeo.errors import InputError
from lagergeo.products.registry import VOCABULARY
from lagergeo.shafting.planning import LinePlan, plan_line
from lagergeo.shafting.reading import line_in
from lagergeo.web.limits import LARGEST_LIST, MOST_BEARINGS

Kind = Literal["bearing", "series", "line"]
Document = Mapping[str, Any]
"""What a job file or a line's file holds. A series has a job's keys, and `shafts`, `step` and `list`."""
JOB, LINE = "the job", "line.toml"
"""The places with which the engine starts its messages."""
_LONGEST_RANGE = 1000


class _WithoutFiles(Vocabulary):
    """It leaves a path as text, so that no reader looks for it on the disk before it is refused."""

    def is_path(self, key: str) -> bool:
        return False


_VOCABULARY = _WithoutFiles(*VOCABULARY.products.values())


def document_in(body: bytes) -> Document:
    try:
        document = json.loads(body, object_pairs_hook=_table)
        json.dumps(document, ensure_ascii=False).encode()  # Half of a surrogate pair could never be shown.
    except InputError:
        raise
    except (ValueError, RecursionError) as error:
        raise InputError(f'the request is not valid JSON ({error}): send such as {{"shaft": 50}}') from error
    if not isinstance(document, dict):
        raise InputError('the request is no JSON object: send such as {"shaft": 50}')
    return document


def _table(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(pairs) > MOST_ENTRIES:
        raise InputError(f"the request has more than the limit of {MOST_ENTRIES} keys in one object")
    table: dict[str, Any] = {}
    for key, value in pairs:
        if key in table:
            raise InputError(f"{key[:60]!a} is given twice: keep one")
        table[key] = value
    return table


def values_of(document: Document) -> dict[str, object]:
    """Those of a job, by their keys."""
    table, mistakes = dict(document), Mistakes()
    check_format(Path(JOB), table)
    values = values_in(_VOCABULARY, table, Path(JOB), "", mistakes)
    _refuse_files([Record("", values)], mistakes)
    return values


def bearing(document: Document, with_places: bool = False) -> Order:
    """`with_places` starts each message with the key that it concerns, as `the job, shaft: `."""
    values = values_of(document)
    record = Record(JOB, values, {key: key for key in values}) if with_places else Record("", values)
    return OrderReader(_VOCABULARY).read(record)


def series(document: Document, output: Path) -> Plan:
    job, mistakes = dict(document), Mistakes()
    shafts, step, upload = (job.pop(key, None) for key in ("shafts", "step", "list"))
    options = values_of(job)
    if shafts is not None and (file_named(str(shafts)) or len(str(shafts)) > _LONGEST_RANGE):
        raise InputError(
            f"shafts {quoted(shafts)} is no shaft or range: give such as 40..80, or upload a list"
        )
    sources: list[object] = [] if shafts is None else [str(shafts)]
    if upload is not None:
        name, data = _uploaded(upload)
        with mistakes.at():
            sources += read_table(_VOCABULARY, name, None, mistakes, data)
        mistakes.raise_any()
    records = read_records(_VOCABULARY, sources, step, options, mistakes)
    _refuse_files(records, mistakes)
    _refuse_many(len(records))
    return plan_series(_VOCABULARY, records, output, None, options)


def line(document: Document, output: Path) -> LinePlan:
    given = Record("", {"output": output})
    job = line_in(_VOCABULARY, document, Path(LINE), given)
    _refuse_files([job.shared, *(each.record for each in job.places)], Mistakes())
    _refuse_many(len(job.places))
    return plan_line(_VOCABULARY, job, given)


def count_bearings(kind: Kind, document: Document, output: Path) -> int:
    """Raises all that can be known before anything is built."""
    with warnings_told():
        if kind == "bearing":
            order = bearing(document)
            check_order(output, order.design, order.outputs, order.drafting)
            return 1
        return len(
            (series(document, output) if kind == "series" else line(document, output).building).entries
        )


def _uploaded(upload: Any) -> tuple[Path, bytes]:
    """The name only serves the messages."""
    try:
        name, data = str(upload["name"]), base64.b64decode(upload["data"], validate=True)
    except (KeyError, TypeError, ValueError) as error:
        raise InputError("list needs a name, and its content in Base64 as data") from error
    if len(data) > LARGEST_LIST:
        raise InputError(f"list is larger than the limit of {LARGEST_LIST / 1e6:g} MB: use `lagergeo series`")
    return Path(re.sub(r"[^\w.-]", "_", name[-60:]).strip(".") or "list"), data


def _refuse_files(records: Iterable[Record], mistakes: Mistakes) -> None:
    """Raises the other mistakes too."""
    for record in records:
        for key in filter(VOCABULARY.is_path, record.values):
            why = f"{key} names a file or folder, which a request may not: use the command line"
            mistakes.add(record.place_of(key), why)
    mistakes.raise_any()


def _refuse_many(count: int) -> None:
    if count > MOST_BEARINGS:
        raise InputError(
            f"{count} bearings are more than the page's limit of {MOST_BEARINGS}: use the command line"
        )


class _Listener(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        told = _told.get()
        if told is not None and record.getMessage() not in told:
            told.append(record.getMessage())


_told: ContextVar[list[str] | None] = ContextVar("told", default=None)
_LISTENER = _Listener(logging.WARNING)


@contextmanager
def warnings_told() -> Iterator[list[str]]:
    """Yields what this thread logs in the block, such as a value that has two readings."""
    logging.getLogger("lagergeo").addHandler(_LISTENER)  # It stays, as other threads may be listening.
    told: list[str] = []
    token = _told.set(told)
    try:
        yield told
    finally:
        _told.reset(token)
