"""An order: one bearing's design and the files that are wanted of it, read from layers of records."""

import logging
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.procedure import attempt
from lagergeo.engine.calculating.selection import design_for, smallest_solved
from lagergeo.engine.ordering.automatic import JobOf, first_that_passes, other_that_passes
from lagergeo.engine.ordering.inches import doubt_bare_lengths, speaks_of_inches
from lagergeo.engine.ordering.stored import as_stored
from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.quantities.doubts import Doubt, gathering
from lagergeo.engine.reading.drafting import Drafting, read_drafting
from lagergeo.engine.reading.frames import Frames
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.options import options_of
from lagergeo.engine.reading.outputs import read_outputs
from lagergeo.engine.reading.record import Mistakes, Record
from lagergeo.engine.reading.vocabulary import AUTO, Vocabulary
from lagergeo.errors import InputError, Refusal, Remedy

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Order:
    design: Design
    drafting: Drafting
    outputs: frozenset[str]
    output: Path


class OrderReader:
    """Reads each title block and table of frames only once, however many rows name it."""

    def __init__(self, vocabulary: Vocabulary, encoding: str | None = None, series: bool = False) -> None:
        self._vocabulary, self._encoding, self._series = vocabulary, encoding, series
        self._draftings: dict[str, Drafting] = {}
        self._frames: dict[tuple[str, Path], Frames | InputError] = {}
        self._told: set[str] = set()

    def read(self, *layers: Record) -> Order:
        """A later layer overrides an earlier one, and all override the table of frames."""
        values = _merged(layers)
        with gathering() as doubts:
            if in_inches := speaks_of_inches(self._vocabulary, values):
                doubt_bare_lengths(self._vocabulary, values)
            try:
                order = self._order(layers)
            except InputError as error:
                if hints := _with_places(layers, doubts):
                    raise InputError("\n".join([str(error), *hints])) from error
                if not in_inches:  # Nothing speaks for inches but the refusal, so this is no part of it.
                    doubt_bare_lengths(self._vocabulary, values)
                    self._tell(_with_places(layers, doubts))
                raise
        self._tell(_with_places(layers, doubts))
        return order

    def _tell(self, lines: Iterable[str]) -> None:
        for line in lines:
            if line not in self._told:
                self._told.add(line)
                _log.warning("%s", line)

    def _order(self, layers: tuple[Record, ...]) -> Order:
        values = _merged(layers)
        with self._blaming_cells(layers):
            drafting, outputs = self.drafting(values), self.outputs(values)
            name = self._vocabulary.named(values)
        output, whole = Path(values.get("output", "output")), self._vocabulary.automatic

        def job_of(product: str) -> Job:
            return self._job(self._framed((*layers, Record("", {"product": product}))))

        try:
            return Order(
                self._automatic(layers, job_of) if name == AUTO else self._design(layers),
                drafting,
                outputs,
                output,
            )
        except InputError as error:
            others = [each for each in whole if each != name] if name in whole else []
            if other := other_that_passes(job_of, others):
                message = f"{error}. --product {other} meets this as it is, and passes"
                raise Refusal(message, [Remedy("product", other)]) from error
            raise

    def _design(self, layers: tuple[Record, ...]) -> Design:
        with self._blaming_cells(layers):
            layers = self._framed(layers)
        with self._blaming_cells(layers):
            job = self._job(layers)
        try:
            return design_for(job)
        except InputError as error:
            raise _placed(layers, error) from error

    def _automatic(self, layers: tuple[Record, ...], job_of: JobOf) -> Design:
        with self._blaming_cells(layers):
            return first_that_passes(job_of, self._vocabulary.automatic)

    @contextmanager
    def _blaming_cells(self, layers: tuple[Record, ...]) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self._name_each_cell(layers)
            raise _placed(layers, error) from error

    def _framed(self, layers: tuple[Record, ...]) -> tuple[Record, ...]:
        values = _merged(layers)
        return self._with_frame(self._table(values), layers) if "frames" in values else layers

    def _job(self, layers: tuple[Record, ...]) -> Job:
        job = self._vocabulary.read_job(_merged(layers))
        for layer in layers:
            if layer.stored:
                with suppress(InputError):  # The file's own input may be wrong, and mended by an option.
                    original = self._vocabulary.read_job(layer.values)
                    if original.product == job.product:
                        job = as_stored(job, original, layer.stored, layer.place)
        return job

    def drafting(self, values: Mapping[str, Any]) -> Drafting:
        options = {key: values[key] for key in options_of(Drafting) if key in values}
        if (key := repr(options)) not in self._draftings:
            self._draftings[key] = read_drafting(options)
        return self._draftings[key]

    def outputs(self, values: Mapping[str, Any]) -> frozenset[str]:
        return read_outputs(values, self._series)

    def _table(self, values: Mapping[str, Any]) -> Frames:
        product, path = self._vocabulary.product(values), Path(values["frames"])
        if (key := (product.name, path)) not in self._frames:
            try:
                self._frames[key] = Frames(self._vocabulary, product, path, self._encoding)
            except InputError as error:
                self._frames[key] = error
        if isinstance(frames := self._frames[key], InputError):
            raise InputError(str(frames))
        return frames

    def _with_frame(self, frames: Frames, layers: tuple[Record, ...]) -> tuple[Record, ...]:
        values = _merged(layers)
        if "shaft" in values or "bore" in values:
            shaft = self._vocabulary.product(values).read_shaft(values.get("shaft", values.get("bore")))
        else:
            shaft = self._smallest_that_carries(frames, values)
            layers = (*layers, Record("", {"shaft": shaft}))
        frames.tell(shaft)
        frame = frames.listed(shaft)
        return (frame, *layers) if frame else layers

    def _smallest_that_carries(self, frames: Frames, values: Mapping[str, Any]) -> float:
        candidates = []
        for shaft in self._vocabulary.read_job(values).product.shafts:
            if frame := frames.listed(shaft):
                with suppress(InputError):
                    job = self._vocabulary.read_job({**frame.values, **values, "shaft": shaft})
                    if isinstance(design := attempt(job, shaft), Design) and design.ok:
                        return shaft
                    candidates.append((job, shaft))
        if (solution := smallest_solved(candidates)) and solution.ok:
            return solution.shaft
        raise InputError(
            f"no standard shaft in {values['frames']} carries the load {quoted(values['load'])}: "
            "name a shaft to see why, or leave out --frames"
        )

    def _name_each_cell(self, layers: tuple[Record, ...]) -> None:
        """Read each value alone, and raise all that is wrong, each with its place."""
        mistakes, values = Mistakes(), _merged(layers)
        context: dict[str, Any] = {"load": "1 kN"}
        for key in ("product", "thread"):  # How other values are read depends on these.
            with suppress(InputError, KeyError):
                self._vocabulary.read_job({**context, key: values[key]})
                context[key] = values[key]
        for key, value in values.items():
            place = next(layer for layer in reversed(layers) if key in layer.values).place_of(key)
            with mistakes.at("" if key == "frames" else place):
                if key == "frames":
                    self._table({**context, key: value})
                elif key in self._vocabulary.job_keys:
                    self._vocabulary.read_job({**context, key: value})
                else:
                    self.drafting({key: value})
                    self.outputs({key: value})
        mistakes.raise_any()


def _merged(layers: tuple[Record, ...]) -> dict[str, Any]:
    return {key: value for layer in layers for key, value in layer.values.items()}


def _with_places(layers: tuple[Record, ...], doubts: Iterable[Doubt]) -> list[str]:
    """One doubt of each value. A table of frames has told of its own."""
    places = {key: layer.place_of(key) for layer in layers for key in layer.values}
    return [
        f"{places[key]}: {text}".removeprefix(": ")
        for key, text in dict(list(doubts)).items()
        if key in places
    ]


def _placed(layers: tuple[Record, ...], error: InputError) -> InputError:
    """A conflict's message starts with the dimension at fault, which tells its cell."""
    lines = []
    for line in str(error).splitlines():
        key = line.split()[0]
        cells = [layer.place_of(key) for layer in layers if key in layer.values][-1:]
        rows = [layer.place for layer in layers if layer.place][-1:]
        places = [place for place in cells if place]
        if rows and not any(place.startswith(rows[0]) for place in places):
            places.insert(0, rows[0])
        lines.append(f"{', with '.join(places)}: {line}" if places else line)
    return InputError("\n".join(lines))
