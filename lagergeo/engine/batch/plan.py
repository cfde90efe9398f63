"""Validate every row of a series, and give each a folder of its own, before anything is built."""

import itertools
import logging
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from lagergeo.engine.catalogue.rows import Row, RowMaker
from lagergeo.engine.drawing.drafting.legibility import each_warning_once
from lagergeo.engine.ordering.order import Order, OrderReader
from lagergeo.engine.ordering.sources import encoding_in, file_named, read_records
from lagergeo.engine.quantities.display import plain, quoted
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.outputs import DRAWINGS
from lagergeo.engine.reading.record import Mistakes, Record, from_options
from lagergeo.engine.reading.values import read_name
from lagergeo.engine.reading.vocabulary import Vocabulary
from lagergeo.engine.writing.bearing import check_order
from lagergeo.engine.writing.names import folder_name
from lagergeo.errors import BuildError, InputError

_OWN_FILES = re.compile(r"index\.html|series(-\d+)?\.(csv|xlsx|json|dxf|pdf)")
_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Entry:
    row: Row
    outputs: frozenset[str]
    drafting: Drafting
    housing: int
    """Equal for entries that share the model of their housing. Not worked out for tables alone."""


@dataclass(frozen=True)
class Plan:
    name: str
    output: Path
    entries: Sequence[Entry]
    outputs: frozenset[str]
    drafting: Drafting
    """With `outputs`: for the files beside the bearings' folders."""


@each_warning_once()
def plan_series(
    vocabulary: Vocabulary,
    sources: Sequence[object],
    output: Path,
    step: object,
    options: Mapping[str, object],
) -> Plan:
    """The option `name` names the series, and starts the name of each bearing that has none."""
    mistakes = Mistakes()
    reader, given = (
        OrderReader(vocabulary, encoding_in(options), series=True),
        from_options(vocabulary, {**options, "name": None}),
    )
    with mistakes.at():
        name = None if options.get("name") is None else read_name(options["name"])
    with mistakes.at():
        outputs, drafting = reader.outputs(given.values), reader.drafting(given.values)
    with mistakes.at():
        vocabulary.named(options)
    mistakes.raise_any()
    _guard_inputs([*sources, options.get("frames")], output, mistakes)

    records = read_records(vocabulary, sources, step, options, mistakes)
    for record in records:
        if "output" in record.values:
            _log.warning(
                "%s: in a series its output folder is not used; all goes into %s", record.place, output
            )
    enlister, entries = Enlister(name, records, output, bool(outputs), _OWN_FILES), []
    for record in records:
        with mistakes.at():
            order = reader.read(record, given)
            with mistakes.at(record.place_of("name")):
                entries.append(enlister.entry(order, record))
    mistakes.raise_any()
    plan = Plan(name or entries[0].row.job.product.stem, output, entries, outputs, drafting)
    if outputs & DRAWINGS:
        from lagergeo.engine.drawing.drafting.blocks import check_letters

        # The table drawing has a title block of its own, and names every row.
        for each in (plan.name, *(entry.row.name for entry in entries)):
            check_letters(drafting, each)
    return plan


class Enlister:
    """Makes entries of orders, each with a folder of its own and the numbers of its patterns and housing.

    Some file systems take two names for one if they differ only in case or in how an umlaut is coded.
    """

    def __init__(
        self,
        stem: str | None,
        records: Iterable[Record],
        output: Path,
        all_modelled: bool,
        own_files: re.Pattern[str],
    ) -> None:
        """`own_files` are those that stand beside the folders."""
        self._stem, self._output, self._all_modelled, self._own_files = stem, output, all_modelled, own_files
        self._rows = RowMaker()
        self._housings: dict[object, int] = defaultdict(itertools.count().__next__)
        self._wanted = {
            _key(str(record.values["name"]).strip()) for record in records if "name" in record.values
        }
        self._taken: dict[str, str] = {}
        self._suffixes: dict[str, Iterator[str]] = defaultdict(
            lambda: itertools.chain([""], (f"-{number}" for number in itertools.count(2)))
        )

    def entry(self, order: Order, record: Record) -> Entry:
        order = self._named(order, record)
        _check_outputs(order, self._output)
        design = order.design
        modelled = order.outputs or self._all_modelled
        housing = self._housings[design.job.product.shared_shape(design.sizes) if modelled else None]
        return Entry(self._rows.row(design), order.outputs, order.drafting, housing)

    def _named(self, order: Order, record: Record) -> Order:
        design = order.design
        if design.job.name is None:
            stem = f"{self._stem or design.job.product.stem}-{plain(design.shaft)}"
            name = next(stem + each for each in self._suffixes[stem] if _key(stem + each) not in self._wanted)
            if name != design.name:
                design = replace(design, job=replace(design.job, name=read_name(name)))
            return replace(order, design=design)
        key = _key(design.name)
        if key in self._taken:
            raise InputError(
                f"the name {quoted(design.name)} has the folder of {self._taken[key]}: change one"
            )
        if self._own_files.fullmatch(key):
            raise InputError(
                f"the name {quoted(design.name)} is that of a file of the series or line: change it"
            )
        self._taken[key] = record.place
        return order


def _key(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()


def _check_outputs(order: Order, output: Path) -> None:
    try:
        if order.outputs:
            check_order(output / folder_name(order.design.name), order.design, order.outputs, order.drafting)
    except BuildError as error:
        raise InputError(str(error)) from error


def _guard_inputs(sources: Iterable[object], output: Path, mistakes: Mistakes) -> None:
    for path in filter(None, map(file_named, sources)):
        if _OWN_FILES.fullmatch(path.name.casefold()) and path.parent.resolve() == output.resolve():
            mistakes.add(
                "", f"the series would write over {path}: rename it, or choose another folder with -o"
            )
