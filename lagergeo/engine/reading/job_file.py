"""A TOML job, or a `dimensions.json`, as a record."""

import json
import logging
from collections.abc import Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.quantities.reading import InUnit, Written
from lagergeo.engine.reading.job import FORMAT, MAX
from lagergeo.engine.reading.record import Mistakes, Record, Stored
from lagergeo.engine.reading.text_file import decoded, path_in, read_bytes
from lagergeo.engine.reading.toml_file import read_toml, refuse_escapes, too_many_entries
from lagergeo.engine.reading.values import LONGEST_LENGTH
from lagergeo.engine.reading.vocabulary import NOTE, Vocabulary
from lagergeo.engine.reading.words import reduced
from lagergeo.errors import InputError

SUFFIXES = (".toml", ".json")
LARGEST_JOB, LARGEST_STORED = 500_000, 2_000_000
MOST_ENTRIES = 1000
_MOST_GUESSES = 10
"""The search for the nearest key is slow, and a file with more unknown ones is no job."""
_MEASURED, _ROOM = ("set", "masse", "gemessen", "measured", "dimensions"), ("max", "hoechstens", "maximum")
_OF_A_LINE = "bearing", "pulley"
_log = logging.getLogger(__name__)


def read_job_file(vocabulary: Vocabulary, path: Path, encoding: str | None, mistakes: Mistakes) -> Record:
    stored = path.suffix.lower() == ".json"
    document = _stored(path, encoding) if stored else read_toml(path, LARGEST_JOB, encoding, MOST_ENTRIES)
    check_format(path, document)
    if not stored and any(isinstance(document.get(key), list) for key in _OF_A_LINE):
        raise InputError(f"{path} describes a line shaft, and no single bearing: use `lagergeo line`")
    table = document["input"] if stored else document
    values = values_in(vocabulary, table, path, str(path), mistakes, stored)
    return Record(str(path), values, stored=_beside_input(path, document) if stored else None)


def check_format(path: Path, document: dict[str, Any]) -> None:
    """Takes the key out of the document."""
    version = document.pop("format", FORMAT)
    if str(version).removesuffix(".0") != str(FORMAT):
        raise InputError(f"{path} has the format {quoted(version)}, not {FORMAT}: it needs a later lagergeo")


def values_in(
    vocabulary: Vocabulary,
    table: Mapping[str, Any],
    path: Path,
    place: str,
    mistakes: Mistakes,
    stored: bool = False,
) -> dict[str, object]:
    """Those of a table in the file at `path`, by their keys."""
    values: dict[str, object] = {}
    unknown = 0
    for typed, value in _entries(table):
        key = vocabulary.key_for(typed)
        with mistakes.at(place):
            if key is None:
                unknown += 1
                raise InputError(
                    f"{vocabulary.unknown(typed, typed if unknown <= _MOST_GUESSES else '')}. "
                    f"Your own remarks go under {NOTE}"
                )
            if key in values:
                raise InputError(f"{key} is given twice: keep one")
            if value is not None and key != NOTE:
                values[key] = _value(vocabulary, path, key, value, stored)
    return values


def _value(vocabulary: Vocabulary, path: Path, key: str, value: object, stored: bool) -> object:
    if isinstance(value, dict) or (isinstance(value, list) and key != "only"):
        raise InputError(f"{key} takes one value; for several bearings use `lagergeo series`")
    if not stored and (vocabulary.is_path(key) or vocabulary.is_text(key)):
        refuse_escapes(key, value)
    if vocabulary.is_path(key):
        return path_in(path, str(value))
    quantity = vocabulary.quantity_of(key)
    if stored and quantity and isinstance(value, int | float) and not isinstance(value, bool):
        return InUnit(value, quantity.unit)
    return float(value) if isinstance(value, Written) and not (quantity or vocabulary.is_text(key)) else value


def _entries(table: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    """Dimensions may stand under `set` or beside the options, and options typed after `[set]` count too.

    A maximum stands under `max`, or has a key such as `max_housing_length`.
    """
    for typed, value in table.items():
        if reduced(typed) in _MEASURED and isinstance(value, dict):
            yield from value.items()
        elif reduced(typed) in _ROOM and isinstance(value, dict):
            yield from ((MAX + name, each) for name, each in value.items())
        else:
            yield typed, value


def _stored(path: Path, encoding: str | None) -> dict[str, Any]:
    text = decoded(path, read_bytes(path, LARGEST_STORED), encoding)
    try:
        document = json.loads(text, object_pairs_hook=partial(_without_twins, path))
    except InputError:
        raise
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not valid JSON: {error}") from error
    if not isinstance(document, dict) or not isinstance(document.get("input"), dict):
        raise InputError(f"{path} has no object input: give the dimensions.json of one bearing")
    return document


def _without_twins(path: Path, pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(pairs) > MOST_ENTRIES:
        raise too_many_entries(path, MOST_ENTRIES)
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise ValueError(f"{quoted(key)} is given twice")
        found[key] = value
    return found


def _beside_input(path: Path, document: Mapping[str, Any]) -> Stored:
    """What is no number in range counts as missing."""

    def values(group: str) -> dict[str, Any]:
        steps = document.get(group)
        steps = steps if isinstance(steps, dict) else {}
        return {name: step.get("value") if isinstance(step, dict) else None for name, step in steps.items()}

    def numbers(group: str) -> dict[str, float]:
        return {
            name: value
            for name, value in values(group).items()
            if type(value) in (int, float) and 0 <= value <= LONGEST_LENGTH and name.isidentifier()
        }

    dimensions = numbers("dimensions")
    for name in values("dimensions"):
        if name not in dimensions:
            _log.warning(
                "%s: the dimension %s has no value that can be read, and is worked out anew",
                path,
                quoted(name),
            )
    words = {name: value for name, value in values("changes").items() if isinstance(value, str)}
    return Stored(dimensions, numbers("results"), {**numbers("changes"), **words})
