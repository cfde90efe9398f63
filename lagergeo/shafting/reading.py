"""A line's file as the shaft, its pulleys and the places of its bearings. Nothing is calculated yet."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from lagergeo.engine.quantities.display import plain, quoted
from lagergeo.engine.quantities.doubts import gathering
from lagergeo.engine.quantities.reading import unit_in
from lagergeo.engine.quantities.units import LENGTH
from lagergeo.engine.reading.job import Job, shaft_option
from lagergeo.engine.reading.job_file import LARGEST_JOB, check_format, values_in
from lagergeo.engine.reading.options import options_of
from lagergeo.engine.reading.record import Mistakes, Record
from lagergeo.engine.reading.toml_file import read_toml, refuse_escapes
from lagergeo.engine.reading.values import read_name
from lagergeo.engine.reading.vocabulary import NOTE, Vocabulary
from lagergeo.engine.reading.words import nearest, reduced
from lagergeo.errors import InputError
from lagergeo.shafting.keys import BearingKeys, PulleyKeys, ShaftKeys

K = TypeVar("K", ShaftKeys, BearingKeys, PulleyKeys)
MOST = 200
"""Of bearings, and of pulleys."""
_LISTS = {
    "bearing": ("bearing", "bearings", "lager"),
    "pulley": ("pulley", "pulleys", "scheibe", "scheiben", "riemenscheibe", "riemenscheiben"),
}
_SHAFT = replace(shaft_option(16, 300).metadata["option"], name="shaft")
_log = logging.getLogger(__name__)


class Place(NamedTuple):
    """A bearing as it was typed."""

    at: float
    locating: bool
    record: Record


class TypedPulley(NamedTuple):
    at: float
    diameter: float
    keys: PulleyKeys
    place: str


@dataclass(frozen=True)
class LineJob:
    name: str
    shaft: float
    length: float
    speed: float
    keys: ShaftKeys
    places: Sequence[Place]
    pulleys: Sequence[TypedPulley]
    """Both in their order along the shaft."""
    shared: Record
    """The keys of a job that the file gives for all bearings."""


def read_line(vocabulary: Vocabulary, path: Path, given: Record, encoding: str | None) -> LineJob:
    """`given` overrides the file."""
    if path.suffix.lower() != ".toml":
        raise InputError(
            f"{path} is no line's file (.toml): `lagergeo init line.toml` writes one to start from"
        )
    return line_in(vocabulary, read_toml(path, LARGEST_JOB, encoding), path, given)


def line_in(vocabulary: Vocabulary, document: Mapping[str, Any], path: Path, given: Record) -> LineJob:
    """From the content of a file."""
    mistakes, top, file = Mistakes(), dict(document), str(path)
    check_format(path, top)
    bearings, pulleys = (_tables(top, kind, file, mistakes) for kind in _LISTS)
    keys, rest = _own_keys(ShaftKeys, top, file, mistakes, required=("length",))
    shared = Record(file, values_in(vocabulary, rest, path, file, mistakes))
    name, shaft, speed = _of_the_whole(path, shared, given, mistakes)

    places, typed = [], []
    for place, table in bearings:
        own, rest = _own_keys(BearingKeys, table, place, mistakes, ("at",), keys.length)
        record = Record(place, values_in(vocabulary, rest, path, place, mistakes))
        places.append(Place(own.at or 0, own.locating, record))
    for place, table in pulleys:
        pulley, rest = _own_keys(PulleyKeys, table, place, mistakes, ("at", "diameter"), keys.length)
        for word in rest:
            if vocabulary.key_for(word) != NOTE:
                mistakes.add(place, _unknown(word))
        typed.append(TypedPulley(pulley.at or 0, pulley.diameter or 0, pulley, place))
    mistakes.raise_any()
    along = (sorted(places, key=lambda each: each.at), sorted(typed, key=lambda each: each.at))
    return LineJob(name, shaft, keys.length or 0, speed, keys, *along, shared)


def _tables(top: dict[str, Any], kind: str, file: str, mistakes: Mistakes) -> list[tuple[str, Any]]:
    """Takes them out of `top`. Each comes with its place in the file."""
    found = [top.pop(word) for word in list(top) if reduced(word) in _LISTS[kind]]
    tables = [each for listed in found for each in (listed if isinstance(listed, list) else [listed])]
    if not all(isinstance(each, dict) for each in tables):
        mistakes.add(file, f'{kind} is no list of tables: start each with [[{kind}]], and give it at = "2 m"')
        return []
    if len(tables) > MOST:
        raise InputError(f"{file} has more than the limit of {MOST} {kind}s: divide the line at a coupling")
    return [(f"{file}, {kind} {number}", table) for number, table in enumerate(tables, 1)]


def _own_keys(
    holder: type[K],
    table: Mapping[str, Any],
    place: str,
    mistakes: Mistakes,
    required: Sequence[str],
    length: float | None = None,
) -> tuple[K, dict[str, Any]]:
    """Those that `holder` declares, and the rest of the table. `length` is the shaft's."""
    options, spellings = options_of(holder), _spellings(holder)
    typed: dict[str, Any] = {}
    values: dict[str, Any] = {}
    rest = {}
    for word, value in table.items():
        if (key := spellings.get(reduced(word[:100]))) is None:
            rest[word] = value
            continue
        with mistakes.at(place), gathering() as doubts:
            if key in typed:
                raise InputError(f"{key} is given twice: keep one")
            typed[key] = value
            if isinstance(value, dict | list):
                raise InputError(f"{key} takes one value")
            if options[key].is_text:
                refuse_escapes(key, value)
            values[key] = options[key].read(value)
        for doubt in doubts:
            _log.warning("%s: %s", place, doubt.message)
    for key in required:
        if key not in typed:
            mistakes.add(place, f"{key} is missing: add such as {key} = {options[key].example!r}")
    if length and 0 < values.get("at", 0) <= length / 1000 and not unit_in(typed["at"], LENGTH):
        at = plain(values["at"])
        _log.warning('%s: at %s is read as %s mm; if you mean metres, write "%s m"', place, at, at, at)
    return holder(**values), rest


def _spellings(holder: type) -> dict[str, str]:
    return {
        reduced(word): name
        for name, each in options_of(holder).items()
        for word in (name, each.german, *each.also)
    }


def _unknown(word: str) -> str:
    guess = f"did you mean {near}? " if (near := nearest(word, _spellings(PulleyKeys))) else ""
    return (
        f"{quoted(word)} is no key of a pulley: {guess}The keys are {', '.join(options_of(PulleyKeys))}. "
        "Those of the whole line stand above the first table"
    )


def _of_the_whole(path: Path, shared: Record, given: Record, mistakes: Mistakes) -> tuple[str, float, float]:
    """The line's name, shaft and speed."""
    values, options = {**shared.values, **given.values}, options_of(Job)
    found: dict[str, Any] = {"name": "line", "shaft": 0.0, "speed": 0.0}
    for key in found:
        with mistakes.at("" if key in given.values else shared.place), gathering():  # The bearings tell them.
            if key == "name":
                found[key] = read_name(values.get(key, path.stem))
            elif key not in values:
                raise InputError(f"{key} is missing: add such as {key} = {options[key].example!r}")
            else:
                found[key] = (_SHAFT if key == "shaft" else options[key]).read(values[key])
    for record in (shared, given):
        for key in {"load", "load_direction", "bore"} & record.values.keys():
            way = "give shaft" if key == "bore" else "it follows from the pulleys"
            mistakes.add(record.place, f"{key} cannot be given for a whole line: {way}")
    return found["name"], found["shaft"], found["speed"]
