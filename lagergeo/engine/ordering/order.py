"""An order: one bearing's design and the files that are wanted of it, read from layers of records."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.selection import design_for
from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.reading.drafting import Drafting, read_drafting
from lagergeo.engine.reading.frames import Frames
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.options import read_job, read_shaft
from lagergeo.engine.reading.outputs import read_kinds
from lagergeo.engine.reading.record import Mistakes, Record
from lagergeo.engine.reading.vocabulary import DESIGN, DRAFTING, FILES, SETTINGS
from lagergeo.errors import InputError
from lagergeo.products.ring_oiled.sizing.basis import STANDARD_SHAFTS


@dataclass(frozen=True)
class Order:
    design: Design
    drafting: Drafting
    kinds: frozenset[str]
    output: Path


class OrderReader:
    """Reads each title block and table of frames only once, however many rows name it."""

    def __init__(self, encoding: str | None = None, series: bool = False) -> None:
        self._encoding, self._series = encoding, series
        self._draftings: dict[str, Drafting] = {}
        self._frames: dict[Path, Frames | InputError] = {}

    def read(self, *layers: Record) -> Order:
        """A later layer overrides an earlier one, and all override the table of frames."""
        values = _merged(layers)
        try:
            drafting, kinds = self.drafting(values), self.kinds(values)
            frames = self._table(Path(values["frames"])) if "frames" in values else None
            if frames:
                layers = self._with_frame(frames, layers)
            job = _job(_merged(layers))
        except InputError as error:
            self._name_each_cell(layers)
            raise _placed(layers, error) from error
        try:
            return Order(design_for(job), drafting, kinds, Path(values.get("output", "output")))
        except InputError as error:
            raise _placed(layers, error) from error

    def drafting(self, values: Mapping[str, Any]) -> Drafting:
        options = _among(values, DRAFTING)
        if (key := repr(options)) not in self._draftings:
            self._draftings[key] = read_drafting(**options)
        return self._draftings[key]

    def kinds(self, values: Mapping[str, Any]) -> frozenset[str]:
        return read_kinds(**_among(values, FILES), series=self._series)

    def _table(self, path: Path) -> Frames:
        if path not in self._frames:
            try:
                self._frames[path] = Frames(path, self._encoding)
            except InputError as error:
                self._frames[path] = error
        if isinstance(frames := self._frames[path], InputError):
            raise InputError(str(frames))
        return frames

    def _with_frame(self, frames: Frames, layers: tuple[Record, ...]) -> tuple[Record, ...]:
        values = _merged(layers)
        if "shaft" in values or "bore" in values:
            shaft = read_shaft(values.get("shaft", values.get("bore")))
        else:
            shaft = _smallest_that_carries(frames, values)
            layers = (*layers, Record("", {"shaft": shaft}))
        frames.tell(shaft)
        frame = frames.listed(shaft)
        return (frame, *layers) if frame else layers

    def _name_each_cell(self, layers: tuple[Record, ...]) -> None:
        """Read each value alone, and raise all that is wrong, each with its place."""
        mistakes, values = Mistakes(), _merged(layers)
        thread = {}
        with suppress(InputError):
            thread = {"thread": read_job(50, **_among(values, ["thread"])).thread}
        for key, value in values.items():
            place = next(layer for layer in reversed(layers) if key in layer.values).place_of(key)
            with mistakes.at("" if key == "frames" else place):
                if key == "frames":
                    self._table(Path(value))
                elif key in (*DESIGN, *SETTINGS):
                    _job({"load": "1 kN", **thread, key: value})
                else:
                    self.drafting({key: value})
                    self.kinds({key: value})
        mistakes.raise_any()


def _smallest_that_carries(frames: Frames, values: Mapping[str, Any]) -> float:
    _job(values)
    for shaft in STANDARD_SHAFTS:
        if frame := frames.listed(shaft):
            with suppress(InputError):
                if design_for(_job({**frame.values, **values, "shaft": shaft})).ok:
                    return shaft
    raise InputError(
        f"no standard shaft in {values['frames']} carries the load {quoted(values['load'])}: "
        "name a shaft to see why, or leave out --frames"
    )


def _merged(layers: tuple[Record, ...]) -> dict[str, Any]:
    return {key: value for layer in layers for key, value in layer.values.items()}


def _among(values: Mapping[str, Any], keys: tuple[str, ...] | list[str]) -> dict[str, Any]:
    return {key: values[key] for key in keys if key in values}


def _job(values: Mapping[str, Any]) -> Job:
    return read_job(**_among(values, DESIGN), set=_among(values, SETTINGS))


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
